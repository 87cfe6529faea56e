#pragma once

#include <string>
#include <string_view>

namespace vsp {

/// The length in bytes of the well-formed character that `bytes` starts with, or 0 if there is none.
std::size_t utf8CharacterLength(std::string_view bytes);

/// `bytes` with U+FFFD in place of each byte that belongs to no well-formed character.
std::string validUtf8(std::string_view bytes);

/// Valid UTF-8 that is safe on one line of a terminal: control characters and bidirectional overrides are replaced.
std::string printable(std::string_view bytes);

}  // namespace vsp
