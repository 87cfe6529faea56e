// The experiments on how a surface claims an ANativeWindow: second-surface, egl-conflict and window-reference.
#include "probe/experiments/experiments.h"
#include "probe/experiments/rig.h"

namespace vsp {
namespace {

/// Creates a surface and destroys it again. Fails the experiment unless the result is the expected one.
bool expectCreation(Rig& rig, std::string_view key, VkResult expected, std::string_view when) {
    Owned<VkSurfaceKHR> surface;
    const VkResult result = createSurface(rig.gpu, rig.system, rig.window, surface);
    rig.observe(key, resultName(result));
    if (result != expected) {
        rig.fail(text("{}, {} returned {}, not {}.", when, rig.system.createCall,
                      fullName(enumerant(Vocabulary::Result, result)),
                      fullName(enumerant(Vocabulary::Result, expected))));
    }
    return result == expected;
}

Value eglOutcome(const EglSurface& surface) {
    return surface.error() ? Value(text("EGL error {:#x}", *surface.error())) : Value("created");
}

}  // namespace

void trySecondSurface(Rig& rig) {
    if (!rig.openSurface()) return;
    expectCreation(rig, "besideTheFirst", VK_ERROR_NATIVE_WINDOW_IN_USE_KHR, "While the window had a surface");
    rig.surface.reset();
    // Android gives the same code for every failure to connect, so the refusal means nothing without this.
    expectCreation(rig, "afterTheFirst", VK_SUCCESS, "After the first surface was destroyed");
}

void tryEglConflict(Rig& rig) {
    // EGL goes first, on the free window, which shows that it works here at all.
    std::unique_ptr<EglSurface> egl = rig.window.createEglSurface();
    if (!egl || egl->error()) {
        rig.skip("EGL cannot make a surface on this window even when it is free.");
        return;
    }
    expectCreation(rig, "vulkanBesideEgl", VK_ERROR_NATIVE_WINDOW_IN_USE_KHR, "While the window had an EGLSurface");
    egl.reset();
    if (!expectCreation(rig, "vulkanAfterEgl", VK_SUCCESS, "After the EGLSurface was destroyed") || !rig.openSurface())
        return;

    if ((egl = rig.window.createEglSurface())) {
        rig.observe("eglBesideVulkan", eglOutcome(*egl));
        if (!egl->error()) rig.fail("While the window had a VkSurfaceKHR, eglCreateWindowSurface succeeded.");
    }
    egl.reset();
    rig.surface.reset();
    if ((egl = rig.window.createEglSurface())) {
        rig.observe("eglAfterVulkan", eglOutcome(*egl));
        if (egl->error()) {
            rig.fail(
                text("After the VkSurfaceKHR was destroyed, eglCreateWindowSurface failed with {:#x}.", *egl->error()));
        }
    }
}

void tryWindowReference(Rig& rig) {
    const std::optional<int> atFirst = rig.window.referenceBalance();
    if (!atFirst) {
        rig.skip("This ANativeWindow has a layout whose references cannot be counted.");
        return;
    }
    if (!rig.openSurface()) return;
    const int taken = rig.window.referenceBalance().value_or(*atFirst) - *atFirst;
    rig.surface.reset();
    const int left = rig.window.referenceBalance().value_or(*atFirst) - *atFirst;
    rig.observe("referencesTaken", taken);
    rig.observe("referencesLeft", left);
    if (taken < 1) rig.fail(text("{} took no reference to the ANativeWindow.", rig.system.createCall));
    if (left != 0)
        rig.fail(text("After vkDestroySurfaceKHR, the ANativeWindow's reference count is off by {:+}.", left));
}

}  // namespace vsp
