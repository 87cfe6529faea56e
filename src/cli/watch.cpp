#include <chrono>

#include "cli/commands.h"
#include "cli/live.h"
#include "cli/output.h"
#include "platform/os/console.h"
#include "render/watch_text.h"
#include "report/input_error.h"
#include "report/json_text.h"
#include "report/lookup.h"
#include "report/report_json.h"
#include "report/text.h"
#include "report/verdict.h"

namespace vsp {
namespace {

void explainWhyNothingIsWatched(const Report& report, Log& log) {
    for (const Finding& finding : report.findings) {
        if (finding.severity == Severity::Error)
            log.error(text("[{}] {} {}", finding.id, finding.message, finding.advice));
    }
    log.error("there is no usable surface to watch");
}

}  // namespace

int runWatch(const Arguments& arguments) {
    Output output(arguments);
    if (output.format() == Format::Markdown)
        throw InputError("--format: watch has no markdown; choose from text, json, jsonl");
    Log log(arguments);
    os::catchInterrupts();
    // The probe comes first because it finds a surface that works, and what has to be left out to reach it.
    Plan plan = planFrom(arguments);
    plan.job = Plan::Job::Surfaces;
    Supervisor supervisor(plan, supervisionFor(log));
    const Report report = probeWith(supervisor, arguments);
    if (os::interrupted()) return 0;
    if (verdictOf(report) == Verdict::Unusable) {
        explainWhyNothingIsWatched(report, log);
        return 1;
    }
    const Surface& first = *std::find_if(report.surfaces.begin(), report.surfaces.end(),
                                         [](const Surface& surface) { return surface.status == Status::Ok; });
    log.debug(text("watching {} on {}", deviceLabel(report, first.device), first.platform));

    const auto start = std::chrono::steady_clock::now();
    const std::vector<std::string> troubles = supervisor.watch(first, [&](const Surface& surface) {
        const std::int64_t elapsed =
            std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start).count();
        const Value line = Value::Object{{"elapsedMs", elapsed}, {"surface", toValue(surface)}};
        output.write(output.format() == Format::Text ? renderWatchLine(elapsed, surface) : writeJson(line) + '\n');
    });
    output.finish();
    for (const std::string& trouble : troubles) log.error(trouble);
    return troubles.empty() ? 0 : 1;
}

}  // namespace vsp
