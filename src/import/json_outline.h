// Checking JSON and finding its parts without building them. Most of a Capability Viewer file is of no use to a
// report, and passing over it is several times faster than even tokenising it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "report/value.h"

namespace vsp {

struct JsonScan {
    bool valid = false;
    /// Up to the end of the value, or up to the fault.
    std::size_t length = 0;
};

/// Checks the value that valid UTF-8 starts with. Throws InputError for nesting deeper than `maxJsonDepth`.
JsonScan scanJson(std::string_view utf8);

/// Throws the InputError, with line and column, for JSON that is known to be broken.
[[noreturn]] void refuseJson(std::string_view json);

/// A valid JSON value, with the text of each of its members or items. The text must outlive it.
class JsonOutline {
public:
    struct Part {
        /// As spelled between the quotes. Empty in an array.
        std::string_view key;
        std::string_view json;
    };

    /// Nothing unless the text is one valid value.
    static std::optional<JsonOutline> of(std::string_view utf8);

    std::string_view json() const { return json_; }
    const std::vector<Part>& parts() const { return parts_; }

    bool has(std::string_view key) const { return find(key) != nullptr; }

    /// The outline of the member at a dotted path, such as `core12.properties`.
    std::optional<JsonOutline> child(std::string_view path) const;

    /// An object of only these members, parsed.
    Value pick(std::initializer_list<std::string_view> keys) const;

private:
    const Part* find(std::string_view key) const;

    std::string_view json_;
    std::vector<Part> parts_;
};

}  // namespace vsp
