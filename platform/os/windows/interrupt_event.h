#pragma once

#include <windows.h>

namespace vsp::os {

/// Signalled once for each interrupt that `catchInterrupts` catches, so that a wait can end early.
HANDLE interruptEvent();

}  // namespace vsp::os
