// The findings about surfaces that are unsupported, unavailable or failed. Crashes and hangs have theirs already.
#pragma once

#include "isolation/inquiry.h"

namespace vsp {

std::vector<Finding> surfaceFindings(const Inquiry& inquiry, const WorkerRun& run, const Report& report);

}  // namespace vsp
