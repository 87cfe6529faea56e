#include "report/verdict.h"

#include <algorithm>

#include "report/lookup.h"

namespace vsp {
namespace {

bool headlessCounts(const Report& report) {
    if (report.source.requestedPlatforms && contains(*report.source.requestedPlatforms, "headless")) return true;
    // A probe lists a window, working or not, for each window system that is configured.
    return std::all_of(report.windows.begin(), report.windows.end(), [](const Window& window) {
        return window.platform == "headless" || window.platform == "display";
    });
}

}  // namespace

bool hasErrors(const Report& report) {
    return std::any_of(report.findings.begin(), report.findings.end(),
                       [](const Finding& finding) { return finding.severity == Severity::Error; });
}

Verdict verdictOf(const Report& report) {
    const bool headless = headlessCounts(report);
    const bool usable = std::any_of(report.surfaces.begin(), report.surfaces.end(), [&](const Surface& surface) {
        return surface.status == Status::Ok && (headless || surface.platform != "headless");
    });
    return !usable ? Verdict::Unusable : hasErrors(report) ? Verdict::Degraded : Verdict::Ok;
}

}  // namespace vsp
