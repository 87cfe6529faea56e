#pragma once

#include <vector>

#include "report/report.h"

namespace vsp {

/// What follows from a report without any rule being broken: that only software renders, and, for another tool's
/// file, that a device cannot present or that a surface is none.
std::vector<Finding> machineFindings(const Report& report);

}  // namespace vsp
