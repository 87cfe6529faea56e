#include "render/report_text.h"

#include "report/report_json.h"

namespace vsp {

std::string renderText(const Report& report, const TextStyle& style) {
    return renderVerdict(report, style);
}

std::string renderVerdict(const Report& report, const TextStyle& style) {
    return style.paint(Tone::Strong, wordFor(report.verdict)) + '\n';
}

}  // namespace vsp
