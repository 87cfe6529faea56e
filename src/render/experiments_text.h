#pragma once

#include <string>

#include "render/style.h"
#include "report/report.h"

namespace vsp {

/// A line for each experiment and outcome; with `Detail::Everything`, also what was expected and seen.
std::string renderExperiments(const Report& report, const TextStyle& style);

}  // namespace vsp
