#pragma once

#include <string>

#include "render/style.h"
#include "report/report.h"

namespace vsp {

/// Each device with its surfaces. Surfaces with the same answers are shown once.
std::string renderDevices(const Report& report, const TextStyle& style);

}  // namespace vsp
