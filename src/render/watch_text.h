#pragma once

#include <string>

#include "report/report.h"

namespace vsp {

/// One line of `watch`.
std::string renderWatchLine(std::int64_t elapsedMilliseconds, const Surface& surface);

}  // namespace vsp
