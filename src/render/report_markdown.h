#pragma once

#include <string>

#include "report/report.h"

namespace vsp {

/// The report as a comment for a GitHub issue, with the JSON folded in so that `show` can read the comment back.
std::string renderMarkdown(const Report& report);

}  // namespace vsp
