#pragma once

#include "isolation/inquiry.h"

namespace vsp {

/// Runs the plan's experiments on each surface of the report, one worker at a time since they show windows, and adds
/// their results and the findings about crashes and hangs.
void runExperiments(Inquiry& inquiry, Report& report);

}  // namespace vsp
