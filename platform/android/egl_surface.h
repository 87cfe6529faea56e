#pragma once

#include "platform/window_system.h"

struct ANativeWindow;

namespace vsp {

/// See `NativeWindow::createEglSurface`.
std::unique_ptr<EglSurface> connectEgl(ANativeWindow* window);

}  // namespace vsp
