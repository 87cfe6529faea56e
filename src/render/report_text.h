#pragma once

#include <string>

#include "render/rows.h"
#include "render/style.h"
#include "report/report.h"

namespace vsp {

/// The report for a terminal: the verdict first, and one screen for a healthy machine.
std::string renderText(const Report& report, const TextStyle& style);

/// Where the report comes from: its source, file, system and loader.
Words titleParts(const Report& report);

/// The verdict's line alone.
std::string renderVerdict(const Report& report, const TextStyle& style);

}  // namespace vsp
