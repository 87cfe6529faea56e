#include "platform/os/environment.h"

#include <cstdlib>

namespace vsp::os {

std::optional<std::string> environmentVariable(const std::string& name) {
    const char* value = std::getenv(name.c_str());
    return value ? std::optional<std::string>(value) : std::nullopt;
}

}  // namespace vsp::os
