#pragma once

#include <string>
#include <string_view>

#include "platform/os/system_facts.h"

namespace vsp {

/// Makes text safe to post: a home directory becomes `~`, and user names, host names and UUIDs become `<user>`,
/// `<host>` and `<uuid>`.
class Scrubber {
public:
    explicit Scrubber(const os::Identity& identity);

    /// For paths, variables and whatever a driver printed.
    std::string scrub(std::string_view data) const;

    /// For sentences. A plain word is left alone, because a user may be called "test" or "window".
    std::string scrubProse(std::string_view prose) const;

    void scrub(Report& report) const;
    void scrub(std::optional<Failure>& failure) const;

private:
    struct Secret {
        /// In lower case, with forward slashes.
        std::string spelling;
        std::string_view replacement;
    };

    std::string replaceSecrets(std::string_view source, bool sparePlainWords) const;

    /// Longest first, so that a home goes before the user name in it.
    std::vector<Secret> secrets_;
};

}  // namespace vsp
