// The findings about window systems that could not be used.
#pragma once

#include "isolation/inquiry.h"

namespace vsp {

/// Whether some surface works on the server that this platform talks to, through it or through another platform.
bool serverIsUsable(const Report& report, const WindowSystem& system);

std::vector<Finding> windowFindings(const Plan& plan, const Report& report, const std::vector<WindowOutcome>& windows);

}  // namespace vsp
