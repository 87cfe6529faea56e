#pragma once

#include "platform/window_system.h"

namespace vsp {

WindowSystem headlessWindowSystem();

}  // namespace vsp
