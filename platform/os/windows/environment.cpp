#include "platform/os/environment.h"

#include "platform/os/windows/wide_text.h"

namespace vsp::os {

std::optional<std::string> environmentVariable(const std::string& name) {
    const std::wstring wideName = widen(name);
    const auto value = filledString(
        [&](wchar_t* buffer, DWORD size) { return GetEnvironmentVariableW(wideName.c_str(), buffer, size); });
    return value ? std::optional(narrow(*value)) : std::nullopt;
}

}  // namespace vsp::os
