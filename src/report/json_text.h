// Between JSON text and Value.
#pragma once

#include <string>
#include <string_view>

#include "report/value.h"

namespace vsp {

inline constexpr std::size_t maxJsonDepth = 64;

/// Throws InputError, with the line and column, for broken JSON, and for nesting deeper than `maxJsonDepth`.
Value parseJson(std::string_view json);

enum class JsonLayout { OneLine, Indented };

/// Always valid UTF-8, whatever the strings hold, and with no raw control character. There is no final newline.
std::string writeJson(const Value& value, JsonLayout layout = JsonLayout::OneLine);

}  // namespace vsp
