// From the options that say what to probe to a probe of this machine. `probe`, `check` and `watch` share it.
#pragma once

#include "cli/arguments.h"
#include "cli/log.h"
#include "isolation/supervisor.h"

namespace vsp {

Plan planFrom(const Arguments& arguments);
Supervision supervisionFor(Log& log);

/// The report has the findings that only a live probe can make. It has not been judged yet.
Report probeWith(Supervisor& supervisor, const Arguments& arguments);
Report probeThisMachine(const Arguments& arguments, Log& log);

}  // namespace vsp
