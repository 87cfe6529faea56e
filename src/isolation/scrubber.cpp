#include "isolation/scrubber.h"

#include <algorithm>

#include "report/lookup.h"
#include "report/text.h"

namespace vsp {
namespace {

/// These tell nobody apart, and are words that messages and our own replacements need.
constexpr std::string_view genericNames[] = {"root", "user", "localhost", "host", "uuid"};

std::string comparable(std::string_view source) {
    std::string folded = lowercase(source);
    std::replace(folded.begin(), folded.end(), '\\', '/');
    return folded;
}

bool isSmallLetter(char character) {
    return character >= 'a' && character <= 'z';
}

bool isNameCharacter(char character) {
    return isSmallLetter(character) || (character >= '0' && character <= '9');
}

bool startsWithUuid(std::string_view folded) {
    constexpr std::string_view shape = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
    return folded.size() >= shape.size() &&
           std::equal(shape.begin(), shape.end(), folded.begin(), [](char want, char c) {
               return want == '-' ? c == '-' : (c >= '0' && c <= '9') || (c >= 'a' && c <= 'f');
           });
}

/// Whether the span is all letters and stands between spaces, but for a sentence's punctuation.
bool isPlainWord(std::string_view folded, std::size_t start, std::size_t end) {
    const std::string_view word = folded.substr(start, end - start);
    while (end < folded.size() && std::string_view(".,;:)").find(folded[end]) != std::string_view::npos) ++end;
    return std::all_of(word.begin(), word.end(), isSmallLetter) && (start == 0 || folded[start - 1] == ' ') &&
           (end == folded.size() || folded[end] == ' ');
}

/// The length of the name in "/home/<name>" or "/Users/<name>" that starts at `at`. It may be anybody's.
std::size_t accountFolderAt(std::string_view folded, std::size_t at) {
    const std::string_view before = folded.substr(0, at);
    if (!before.ends_with("/home/") && !before.ends_with("/users/")) return 0;
    return std::min(folded.find_first_of("/ \"':;,)<", at), folded.size()) - at;
}

}  // namespace

Scrubber::Scrubber(const os::Identity& identity) {
    const auto add = [&](std::string_view secret, std::string_view replacement) {
        std::string spelling = comparable(secret);
        while (spelling.ends_with('/')) spelling.pop_back();
        const bool generic = spelling.size() < 2 || contains(genericNames, spelling);
        if (!generic) secrets_.push_back({std::move(spelling), replacement});
    };
    for (const std::string& home : identity.homes) add(home, "~");
    for (const std::string& user : identity.users) add(user, "<user>");
    for (const std::string& host : identity.hosts) {
        add(host, "<host>");
        if (host.find_first_not_of("0123456789.") != std::string::npos) add(host.substr(0, host.find('.')), "<host>");
    }
    std::stable_sort(secrets_.begin(), secrets_.end(),
                     [](const Secret& a, const Secret& b) { return a.spelling.size() > b.spelling.size(); });
}

std::string Scrubber::replaceSecrets(std::string_view source, bool sparePlainWords) const {
    const std::string lower = comparable(source);
    const std::string_view folded = lower;
    const auto secretAt = [&](std::size_t at) -> std::pair<std::size_t, std::string_view> {
        const bool insideAName = at > 0 && isNameCharacter(folded[at - 1]) && isNameCharacter(folded[at]);
        if (insideAName) return {};
        for (const Secret& secret : secrets_) {
            const std::size_t end = at + secret.spelling.size();
            if (!folded.substr(at).starts_with(secret.spelling)) continue;
            if (end < folded.size() && isNameCharacter(folded[end])) continue;
            if (!sparePlainWords || !isPlainWord(folded, at, end)) return {secret.spelling.size(), secret.replacement};
        }
        if (startsWithUuid(folded.substr(at))) return {36, "<uuid>"};
        return {accountFolderAt(folded, at), "<user>"};
    };
    std::string clean;
    for (std::size_t at = 0; at < source.size();) {
        const auto [length, replacement] = secretAt(at);
        clean += length > 0 ? replacement : source.substr(at, 1);
        at += std::max<std::size_t>(length, 1);
    }
    return clean;
}

std::string Scrubber::scrub(std::string_view data) const {
    return replaceSecrets(data, false);
}

std::string Scrubber::scrubProse(std::string_view prose) const {
    return replaceSecrets(prose, true);
}

void Scrubber::scrub(std::optional<Failure>& failure) const {
    if (failure && failure->message) failure->message = scrubProse(*failure->message);
}

void Scrubber::scrub(Report& report) const {
    const auto data = [&](std::optional<std::string>& value) {
        if (value) value = scrub(*value);
    };
    const auto prose = [&](std::optional<std::string>& value) {
        if (value) value = scrubProse(*value);
    };
    const auto each = [](auto& list, const auto& action) {
        if (list) std::for_each(list->begin(), list->end(), action);
    };

    for (Finding& finding : report.findings) {
        finding.message = scrubProse(finding.message);
        finding.advice = scrubProse(finding.advice);
    }
    if (report.system) {
        data(report.system->kernel);
        if (report.system->environment) {
            for (Member& variable : *report.system->environment->object())
                variable.value = scrub(*variable.value.string());
        }
    }
    if (report.loader) data(report.loader->path);
    each(report.drivers, [&](Driver& driver) {
        driver.manifest = scrub(driver.manifest);
        data(driver.library);
        prose(driver.message);
    });
    if (report.instance) {
        each(report.instance->layers, [&](Layer& layer) {
            layer.name = scrub(layer.name);
            data(layer.description);
        });
    }
    for (Device& device : report.devices) {
        prose(device.deviceName);
        prose(device.driverInfo);
        data(device.driverManifest);
    }
    for (Window& window : report.windows) scrub(window.error);
    for (Surface& surface : report.surfaces) scrub(surface.error);
}

}  // namespace vsp
