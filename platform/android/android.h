#pragma once

#include "platform/window_system.h"

namespace vsp {

WindowSystem androidWindowSystem();

}  // namespace vsp
