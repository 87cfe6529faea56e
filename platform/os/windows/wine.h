#pragma once

#include <optional>
#include <string>

namespace vsp::os {

/// Nullopt on Windows itself.
std::optional<std::string> wineVersion();

}  // namespace vsp::os
