#pragma once

#include "platform/window_system.h"

namespace vsp {

WindowSystem displayWindowSystem();

}  // namespace vsp
