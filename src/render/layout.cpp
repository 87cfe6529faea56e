#include "render/layout.h"

#include "report/text.h"
#include "report/utf8.h"

namespace vsp {

std::size_t columnsOf(std::string_view line) {
    std::size_t columns = 0;
    bool inEscape = false;
    for (const char byte : line) {
        if (byte == '\x1B') inEscape = true;
        if (!inEscape && (static_cast<unsigned char>(byte) & 0xC0U) != 0x80) ++columns;
        if (byte == 'm') inEscape = false;
    }
    return columns;
}

std::string wrapped(std::string_view lead, std::string_view words, std::size_t indent) {
    std::string lines(lead);
    std::size_t column = columnsOf(lead);
    bool first = true;
    for (const std::string& word : split(printable(words), ' ')) {
        const std::size_t columns = columnsOf(word);
        if (!first) {
            const bool fits = column + 1 + columns <= lineWidth;
            lines += fits ? " " : '\n' + std::string(indent, ' ');
            column = fits ? column + 1 : indent;
        }
        lines += word;
        column += columns;
        first = false;
    }
    return lines + '\n';
}

}  // namespace vsp
