#pragma once

#include <string>

namespace vsp {

/// A file's bytes as valid UTF-8 with no byte-order mark. UTF-16 and UTF-32 are recognised with or without their
/// mark, and a byte that is no part of a UTF-8 character is read as Windows-1252.
/// Throws InputError for what is empty or no text.
std::string decodeText(std::string bytes);

}  // namespace vsp
