#pragma once

#include <string>
#include <string_view>

namespace vsp {

inline constexpr std::size_t lineWidth = 80;

/// Characters, not counting colour escapes.
std::size_t columnsOf(std::string_view line);

/// `lead` and then `words`, broken at spaces to fit the line, with later lines indented, and a final newline.
/// `lead` is our own and may be painted. `words` may come from a driver or a file, and are made printable.
std::string wrapped(std::string_view lead, std::string_view words, std::size_t indent);

}  // namespace vsp
