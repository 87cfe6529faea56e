#include "render/markdown.h"

#include "report/json_text.h"
#include "report/text.h"
#include "report/utf8.h"

namespace vsp {
namespace {

bool isAsciiAlphanumeric(char letter) {
    return (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

/// Whether GitHub would make a mention, a reference or a link of the text at this character. It looks for those after
/// escapes are undone, so only an invisible word joiner stops it.
bool startsAutomaticLink(std::string_view words, std::size_t at) {
    const std::string_view rest = words.substr(at);
    if (rest.size() < 2) return false;
    return rest.starts_with("://") || (rest[0] == '.' && words.substr(0, at).ends_with("www")) ||
           (rest[0] == '@' && isAsciiAlphanumeric(rest[1])) || (rest[0] == '#' && rest[1] >= '0' && rest[1] <= '9');
}

}  // namespace

std::string markdownText(std::string_view words) {
    const std::string plain = printable(words);
    std::string escaped;
    for (std::size_t at = 0; at < plain.size(); ++at) {
        const char letter = plain[at];
        // Inside a word an underscore is no emphasis, and Vulkan's names stay readable in the source without escapes.
        const bool insideWord = at > 0 && isAsciiAlphanumeric(plain[at - 1]) && isAsciiAlphanumeric(plain[at + 1]);
        if (letter == '<' || letter == '>' || letter == '&') {
            escaped += letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : "&amp;";
        } else if (std::string_view("\\`*[]|~$").find(letter) != std::string_view::npos ||
                   (letter == '_' && !insideWord)) {
            escaped.append(1, '\\').append(1, letter);
        } else {
            escaped += letter;
            if (startsAutomaticLink(plain, at)) escaped += "&#8288;";
        }
    }
    return escaped;
}

std::string markdownTable(const std::vector<MarkdownRow>& rows) {
    std::string table;
    for (const MarkdownRow& row : rows) {
        for (const std::string& cell : row) table += text("| {} ", markdownText(cell));
        table += "|\n";
        if (&row == &rows.front()) {
            for (std::size_t column = 0; column < row.size(); ++column) table += "|---";
            table += "|\n";
        }
    }
    return table;
}

std::string markdownFoldedJson(std::string_view summary, const Value& document) {
    // One line keeps a report under GitHub's limit for a comment. These characters occur only inside strings, and as
    // escapes they can close neither the fence nor the block, whatever displays the comment.
    std::string json;
    for (const char letter : writeJson(document)) {
        if (letter == '`' || letter == '<') {
            json += letter == '`' ? "\\u0060" : "\\u003c";
        } else {
            json += letter;
        }
    }
    return text("<details><summary>{}</summary>\n\n```json\n{}\n```\n\n</details>\n", summary, json);
}

}  // namespace vsp
