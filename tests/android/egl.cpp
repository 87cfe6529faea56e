// Stands in for Android's libEGL.so, whose window surfaces use the same single connection as Vulkan's.
#include <EGL/egl.h>

#include <utility>

#include "stand_in.h"

namespace {

EGLint lastError = EGL_SUCCESS;
bool initialized = false;

}  // namespace

EGLDisplay eglGetDisplay(EGLNativeDisplayType /*display_id*/) {
    return &initialized;
}

EGLBoolean eglInitialize(EGLDisplay /*dpy*/, EGLint* /*major*/, EGLint* /*minor*/) {
    initialized = !stand_in::fault("no-egl");
    return initialized ? EGL_TRUE : EGL_FALSE;
}

EGLBoolean eglChooseConfig(EGLDisplay dpy, const EGLint* /*attrib_list*/, EGLConfig* configs, EGLint /*config_size*/,
                           EGLint* num_config) {
    stand_in::require(initialized, "the EGL display is initialised");
    *configs = dpy;
    *num_config = 1;
    return EGL_TRUE;
}

EGLSurface eglCreateWindowSurface(EGLDisplay /*dpy*/, EGLConfig /*config*/, EGLNativeWindowType win,
                                  const EGLint* /*attrib_list*/) {
    auto* window = reinterpret_cast<ANativeWindow*>(win);
    if (window->connections > 0 && !stand_in::fault("egl-shares-window")) {
        lastError = EGL_BAD_ALLOC;
        return EGL_NO_SURFACE;
    }
    ++window->connections;
    window->incRef(window);
    return window;
}

EGLBoolean eglDestroySurface(EGLDisplay /*dpy*/, EGLSurface surface) {
    auto* window = static_cast<ANativeWindow*>(surface);
    --window->connections;
    window->decRef(window);
    return EGL_TRUE;
}

EGLint eglGetError() {
    return std::exchange(lastError, EGL_SUCCESS);
}
