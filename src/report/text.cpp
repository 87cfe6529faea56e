#define FMT_HEADER_ONLY
#include "report/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace vsp {

std::string formatArguments(fmt::string_view pattern, fmt::format_args arguments) {
    return fmt::vformat(pattern, arguments);
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string whole;
    for (const std::string& part : parts) {
        if (&part != &parts.front()) whole += separator;
        whole += part;
    }
    return whole;
}

std::vector<std::string> split(std::string_view list, char separator) {
    std::vector<std::string> pieces;
    while (!list.empty()) {
        const std::size_t end = std::min(list.find(separator), list.size());
        if (end > 0) pieces.emplace_back(list.substr(0, end));
        list.remove_prefix(std::min(end + 1, list.size()));
    }
    return pieces;
}

std::string_view trim(std::string_view padded) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = padded.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return padded.substr(first, padded.find_last_not_of(blanks) - first + 1);
}

std::string lowercase(std::string_view mixed) {
    std::string lower(mixed);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

bool containsIgnoringCase(std::string_view whole, std::string_view part) {
    return lowercase(whole).find(lowercase(part)) != std::string::npos;
}

std::optional<std::int64_t> parseInteger(std::string_view digits) {
    const bool hexadecimal = digits.starts_with("0x") || digits.starts_with("0X");
    if (hexadecimal) digits.remove_prefix(2);
    if (digits.empty() || (hexadecimal && digits.front() == '-')) return std::nullopt;
    std::int64_t number = 0;
    const char* end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, number, hexadecimal ? 16 : 10);
    if (error != std::errc{} || stop != end) return std::nullopt;
    return number;
}

std::string counted(std::size_t count, std::string_view noun) {
    return text("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace vsp
