#pragma once

#include "isolation/inquiry.h"

namespace vsp {

/// The report of an inquiry whose main worker was `run`. It is not scrubbed or judged yet.
Report assembleReport(const Inquiry& inquiry, const WorkerRun& run);

}  // namespace vsp
