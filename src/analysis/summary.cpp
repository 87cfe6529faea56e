#include "analysis/summary.h"

#include <algorithm>

#include "report/report_json.h"

namespace vsp {
namespace {

void addToTally(Tally& tally, Acceptance acceptance) {
    ++(acceptance == Acceptance::Accepted   ? tally.accepted
       : acceptance == Acceptance::Rejected ? tally.rejected
                                            : tally.unanswered);
}

Value tallyToValue(const Tally& tally) {
    return Value::Object{{"accepted", tally.accepted}, {"rejected", tally.rejected}, {"unanswered", tally.unanswered}};
}

Value requestToValue(const PlatformSummary& platform) {
    Value::Array members;
    for (const auto& [member, tally] : platform.members) {
        Value entry = tallyToValue(tally);
        entry.object()->insert(entry.object()->begin(), {"member", member});
        members.push_back(std::move(entry));
    }
    Value request = tallyToValue(platform.request);
    request.set("members", std::move(members));
    request.set("rejectedBy", Value::Array(platform.rejectedBy.begin(), platform.rejectedBy.end()));
    return request;
}

}  // namespace

Digest digestOf(const Report& report, const ReceptionByPlatform& receptions) {
    Digest digest;
    for (const Surface& surface : report.surfaces) digest[surface.platform];
    std::set<FindingKey> everywhere;
    for (const Finding& finding : report.findings) {
        (finding.platform ? digest[*finding.platform].findings : everywhere).emplace(finding.severity, finding.id);
    }
    if (digest.empty()) digest["none"];
    // Only a made-up file has more platforms than this, and copying to each would take quadratic time.
    constexpr std::size_t mostPlatforms = 16;
    std::size_t copies = 0;
    for (auto& [platform, part] : digest) {
        if (++copies <= mostPlatforms) part.findings.insert(everywhere.begin(), everywhere.end());
        if (const auto found = receptions.find(platform); found != receptions.end()) part.reception = found->second;
    }
    return digest;
}

void addToSummary(Summary& summary, const std::string& path, const Digest& digest) {
    bool hasError = false;
    for (const auto& [name, part] : digest) {
        PlatformSummary& platform = summary.platforms[name];
        ++platform.reports;
        for (const FindingKey& finding : part.findings) {
            ++platform.findings[finding];
            hasError |= finding.first == Severity::Error;
        }
        const Reception reception = part.reception.value_or(Reception{.whole = Acceptance::Unanswered});
        addToTally(platform.request, reception.whole);
        for (const auto& [member, acceptance] : reception.members) addToTally(platform.members[member], acceptance);
        if (reception.whole == Acceptance::Rejected) platform.rejectedBy.push_back(path);
        // A report that could not be asked about a member leaves it open, so that every row adds up to the reports.
        for (auto& [member, tally] : platform.members) {
            tally.unanswered = platform.reports - tally.accepted - tally.rejected;
        }
    }
    ++summary.reports;
    if (hasError) ++summary.reportsWithErrors;
}

std::vector<std::pair<FindingKey, std::size_t>> rankedFindings(const PlatformSummary& platform) {
    std::vector<std::pair<FindingKey, std::size_t>> ranked(platform.findings.begin(), platform.findings.end());
    std::sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) {
        return a.first.first != b.first.first || a.second == b.second ? a.first < b.first : a.second > b.second;
    });
    return ranked;
}

Value summaryToValue(const Summary& summary) {
    Value::Array platforms;
    for (const auto& [name, platform] : summary.platforms) {
        Value::Array findings;
        for (const auto& [key, reports] : rankedFindings(platform)) {
            findings.emplace_back(
                Value::Object{{"id", key.second}, {"severity", wordFor(key.first)}, {"reports", reports}});
        }
        Value entry =
            Value::Object{{"platform", name}, {"reports", platform.reports}, {"findings", std::move(findings)}};
        if (summary.hasRequest) entry.set("request", requestToValue(platform));
        platforms.push_back(std::move(entry));
    }
    return Value::Object{{"reports", summary.reports},
                         {"reportsWithErrors", summary.reportsWithErrors},
                         {"unreadable", summary.unreadable},
                         {"platforms", std::move(platforms)}};
}

}  // namespace vsp
