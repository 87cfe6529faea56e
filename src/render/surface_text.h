#pragma once

#include <string>

#include "render/style.h"
#include "report/report.h"

namespace vsp {

/// The rows under a surface's heading. Surfaces that answer alike give the same text.
std::string surfaceRows(const Surface& surface, Detail detail);

/// The same for the answers that need no surface.
std::string surfacelessRows(const SurfaceAnswers& answers);

}  // namespace vsp
