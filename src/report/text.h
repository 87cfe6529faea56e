// Formatting and the few string operations that the standard library lacks. All text is UTF-8.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vsp {

std::string formatArguments(fmt::string_view pattern, fmt::format_args arguments);

/// `fmt::format`, with the formatting code compiled once, in text.cpp, and not in every caller.
template <class... Args>
std::string text(fmt::format_string<Args...> pattern, Args&&... arguments) {
    return formatArguments(pattern, fmt::make_format_args(arguments...));
}

std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// The non-empty pieces between separators.
std::vector<std::string> split(std::string_view list, char separator);

std::string_view trim(std::string_view padded);

/// Lowers ASCII letters only.
std::string lowercase(std::string_view mixed);

bool containsIgnoringCase(std::string_view whole, std::string_view part);

/// A whole decimal or `0x` hexadecimal number, and nothing else.
std::optional<std::int64_t> parseInteger(std::string_view digits);

/// "1 problem", "2 problems".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace vsp
