#include "render/findings_text.h"

#include "render/layout.h"
#include "render/rows.h"
#include "report/report_json.h"
#include "report/text.h"
#include "report/utf8.h"

namespace vsp {

std::string placesText(const Places& places) {
    Words devices;
    for (const auto& [device, platforms] : places) {
        devices.push_back(text("GPU {}{}{}", device, platforms.empty() ? "" : " on ", join(distinct(platforms), ", ")));
    }
    return join(devices, "; ");
}

std::vector<FindingGroup> groupFindings(const std::vector<Finding>& findings) {
    std::vector<FindingGroup> groups;
    for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Note}) {
        std::map<std::string, std::size_t> positions;
        for (const Finding& finding : findings) {
            if (finding.severity != severity) continue;
            const auto [position, isNew] =
                positions.emplace(join({finding.id, finding.message, finding.advice}, "\n"), groups.size());
            if (isNew) groups.push_back({&finding, {}});
            if (!finding.device) continue;
            Words& platforms = groups[position->second].places[*finding.device];
            if (finding.platform) platforms.push_back(*finding.platform);
        }
    }
    return groups;
}

std::string findingTag(Severity severity, std::string_view id, const TextStyle& style) {
    const Tone tone = severity == Severity::Error     ? Tone::Bad
                      : severity == Severity::Warning ? Tone::Caution
                                                      : Tone::Info;
    return style.paint(tone, text("{}[{}]", wordFor(severity), printable(id)));
}

std::string renderFindings(const std::vector<Finding>& findings, const TextStyle& style) {
    std::string lines;
    for (const FindingGroup& group : groupFindings(findings)) {
        const Finding& finding = *group.first;
        if (finding.severity == Severity::Note && style.detail == Detail::Brief) continue;
        lines += wrapped(findingTag(finding.severity, finding.id, style) + ' ', finding.message, 4);
        if (!finding.advice.empty()) lines += wrapped("  ", finding.advice, 4);
        Words footnote;
        if (!group.places.empty()) footnote.push_back(placesText(group.places));
        if (finding.reference && (finding.reference->starts_with("VUID-") || style.detail == Detail::Everything)) {
            footnote.push_back(*finding.reference);
        }
        if (!footnote.empty()) lines += wrappedItems("  " + style.paint(Tone::Faint, "→") + ' ', footnote, " ·", 4);
    }
    return lines;
}

}  // namespace vsp
