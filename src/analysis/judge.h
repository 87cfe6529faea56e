#pragma once

#include "report/report.h"

namespace vsp {

/// Replaces the findings that can be derived from the report with today's, keeps all others, and sets the verdict.
void judge(Report& report);

}  // namespace vsp
