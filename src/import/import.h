#pragma once

#include <string>

#include "report/report.h"

namespace vsp {

inline constexpr std::size_t maxInputBytes = std::size_t{64} << 20U;

/// Reads a saved report, a vulkaninfo text or a Capability Viewer file, whichever the bytes turn out to be.
/// Throws InputError with the cause. The caller sets `source.file`, and judges a report that has no `original`.
Report importReport(std::string bytes);

/// A JSON document of any shape, as people save one: in any encoding that `importReport` reads.
Value importJson(std::string bytes);

}  // namespace vsp
