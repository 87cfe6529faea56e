#pragma once

#include "platform/window_system.h"

namespace vsp {

WindowSystem win32WindowSystem();

}  // namespace vsp
