#pragma once

#include "report/report.h"

namespace vsp {

bool hasErrors(const Report& report);

/// A headless surface counts as usable only when it was asked for or no display is configured, so that it cannot
/// hide that every real window failed.
Verdict verdictOf(const Report& report);

}  // namespace vsp
