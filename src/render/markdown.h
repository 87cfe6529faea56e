// The pieces of GitHub's Markdown that the renderers share.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "report/value.h"

namespace vsp {

/// Text from a driver or a file, made to stay text within a line: it can start no HTML, link, emphasis, mention or
/// table cell. Put words of your own before it, since a line that it starts could still be a heading or a list.
std::string markdownText(std::string_view words);

using MarkdownRow = std::vector<std::string>;

/// A table whose first row is its header, with a final newline. The cells are plain text, and are escaped here.
std::string markdownTable(const std::vector<MarkdownRow>& rows);

/// A closed `<details>` block that holds the JSON in a code fence. The summary is our own.
std::string markdownFoldedJson(std::string_view summary, const Value& document);

}  // namespace vsp
