#include "report/utf8.h"

namespace vsp {
namespace {

constexpr std::string_view replacementCharacter = "\xEF\xBF\xBD";

bool steersTheTerminal(std::string_view character) {
    const bool c0 = character < " " || character == "\x7F";
    const bool c1 = character >= "\xC2\x80" && character <= "\xC2\x9F";
    // U+2028 to U+202E and U+2066 to U+2069: line separators, embeddings, overrides and isolates.
    const auto last = static_cast<unsigned char>(character.back());
    const bool layout = (character.starts_with("\xE2\x80") && last >= 0xA8 && last <= 0xAE) ||
                        (character.starts_with("\xE2\x81") && last >= 0xA6 && last <= 0xA9);
    return c0 || c1 || layout;
}

std::string withReplacements(std::string_view bytes, bool replaceControls) {
    std::string clean;
    clean.reserve(bytes.size());
    while (!bytes.empty()) {
        const std::size_t length = utf8CharacterLength(bytes);
        const std::string_view character = bytes.substr(0, length == 0 ? 1 : length);
        if (length != 0 && !(replaceControls && steersTheTerminal(character))) {
            clean += character;
        } else {
            clean += character == "\t" || character == "\n" || character == "\r" ? " " : replacementCharacter;
        }
        bytes.remove_prefix(character.size());
    }
    return clean;
}

}  // namespace

std::size_t utf8CharacterLength(std::string_view bytes) {
    if (bytes.empty()) return 0;
    const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(bytes[index]); };
    const unsigned lead = byte(0);
    if (lead < 0x80) return 1;
    const std::size_t length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || bytes.size() < length) return 0;
    // The range of the second byte rules out overlong forms, surrogates and all above U+10FFFF.
    const unsigned lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (byte(1) < lowest || byte(1) > highest) return 0;
    for (std::size_t index = 2; index < length; ++index) {
        if ((byte(index) & 0xC0U) != 0x80) return 0;
    }
    return length;
}

std::string validUtf8(std::string_view bytes) {
    return withReplacements(bytes, false);
}

std::string printable(std::string_view bytes) {
    return withReplacements(bytes, true);
}

}  // namespace vsp
