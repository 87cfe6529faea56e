#pragma once

#include <optional>
#include <string>

namespace vsp::os {

/// The variable's value in UTF-8; nullopt if it is not set.
std::optional<std::string> environmentVariable(const std::string& name);

/// Sets a variable for a child process, or with no value removes it.
struct EnvironmentChange {
    std::string name;
    std::optional<std::string> value;
};

}  // namespace vsp::os
