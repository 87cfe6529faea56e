#pragma once

#include "report/report.h"

namespace vsp {

/// Returns the report, and notes it down for the test that validates all reports against the schema.
/// Pass every report that the code under test has produced through this.
Report recorded(Report report);

}  // namespace vsp
