#include "platform/android/egl_surface.h"

#include <EGL/egl.h>

#include "platform/os/shared_library.h"

namespace vsp {
namespace {

struct EglFunctions {
    decltype(&eglGetDisplay) getDisplay = nullptr;
    decltype(&eglInitialize) initialize = nullptr;
    decltype(&eglChooseConfig) chooseConfig = nullptr;
    decltype(&eglCreateWindowSurface) createWindowSurface = nullptr;
    decltype(&eglDestroySurface) destroySurface = nullptr;
    decltype(&eglGetError) getError = nullptr;

    bool load() {
        const os::SharedLibrary library("libEGL.so");
        return library.load(getDisplay, "eglGetDisplay") && library.load(initialize, "eglInitialize") &&
               library.load(chooseConfig, "eglChooseConfig") &&
               library.load(createWindowSurface, "eglCreateWindowSurface") &&
               library.load(destroySurface, "eglDestroySurface") && library.load(getError, "eglGetError");
    }
};

/// Never made current, which would put off its destruction.
class EglWindowSurface final : public EglSurface {
public:
    EglWindowSurface(const EglFunctions& egl, EGLDisplay display, EGLConfig config, ANativeWindow* window)
        : destroy_(egl.destroySurface),
          display_(display),
          surface_(egl.createWindowSurface(display, config, reinterpret_cast<EGLNativeWindowType>(window), nullptr)) {
        if (surface_ == EGL_NO_SURFACE) error_ = egl.getError();
    }
    EglWindowSurface(const EglWindowSurface&) = delete;
    EglWindowSurface& operator=(const EglWindowSurface&) = delete;
    ~EglWindowSurface() override {
        if (surface_ != EGL_NO_SURFACE) destroy_(display_, surface_);
    }

    std::optional<std::int32_t> error() const override { return error_; }

private:
    decltype(&eglDestroySurface) destroy_;
    EGLDisplay display_;
    EGLSurface surface_;
    std::optional<std::int32_t> error_;
};

}  // namespace

std::unique_ptr<EglSurface> connectEgl(ANativeWindow* window) {
    EglFunctions egl;
    if (!egl.load()) return nullptr;
    // The default display belongs to the process and stays initialised: a GPU's GL and Vulkan drivers share state,
    // and terminating one under the other is a risk that the experiment is not about.
    EGLDisplay display = egl.getDisplay(EGL_DEFAULT_DISPLAY);
    if (display == EGL_NO_DISPLAY || !egl.initialize(display, nullptr, nullptr)) return nullptr;
    constexpr EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_WINDOW_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_NONE};
    EGLConfig config = nullptr;
    EGLint count = 0;
    if (!egl.chooseConfig(display, wanted, &config, 1, &count) || count == 0) return nullptr;
    return std::make_unique<EglWindowSurface>(egl, display, config, window);
}

}  // namespace vsp
