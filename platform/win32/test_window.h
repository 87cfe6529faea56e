#pragma once

#include "platform/window_system.h"

namespace vsp {

/// A hidden top-level window of this thread, whose client area is `size`.
OpenedWindow openWin32TestWindow(Extent size, const Announce& announce);

}  // namespace vsp
