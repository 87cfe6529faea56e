// From the options that say what to probe to a probe of this machine. `probe`, `check` and `watch` share it.
#pragma once

#include "cli/arguments.h"
#include "cli/log.h"
#include "isolation/runner.h"

namespace vsp {

Plan planFrom(const Arguments& arguments);
Supervision supervisionFrom(const Arguments& arguments, Log& log);

/// The report has the findings that only a live probe can make. It has not been judged yet.
Report probeThisMachine(const Arguments& arguments, Log& log);

}  // namespace vsp
