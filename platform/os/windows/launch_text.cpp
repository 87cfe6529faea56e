#include "platform/os/windows/launch_text.h"

#include <algorithm>
#include <memory>

#include "platform/os/windows/wide_text.h"

namespace vsp::os {
namespace {

/// Backslashes are literal except before a quote, where each has to be doubled.
std::wstring quotedArgument(std::wstring_view word) {
    std::wstring quoted = L"\"";
    std::size_t backslashes = 0;
    for (const wchar_t unit : word) {
        if (unit == L'"') quoted.append(backslashes + 1, L'\\');
        backslashes = unit == L'\\' ? backslashes + 1 : 0;
        quoted += unit;
    }
    return quoted.append(backslashes, L'\\') + L'"';
}

/// Orders two `NAME=value` entries by name, whatever its case. A name may itself begin with `=`.
int compareVariables(const std::wstring& first, const std::wstring& second) {
    const auto nameLength = [](const std::wstring& entry) {
        return static_cast<int>(std::min(entry.find(L'=', 1), entry.size()));
    };
    return CompareStringOrdinal(first.c_str(), nameLength(first), second.c_str(), nameLength(second), TRUE);
}

}  // namespace

std::wstring commandLine(const std::wstring& program, const std::vector<std::string>& arguments) {
    std::wstring line = L'"' + program + L'"';
    for (const std::string& argument : arguments) line += L' ' + quotedArgument(widen(argument));
    return line;
}

std::wstring environmentBlock(const std::vector<EnvironmentChange>& changes) {
    std::vector<std::wstring> entries;
    const std::unique_ptr<wchar_t, decltype(&FreeEnvironmentStringsW)> current(GetEnvironmentStringsW(),
                                                                               FreeEnvironmentStringsW);
    for (const wchar_t* entry = current.get(); entry && *entry; entry += entries.back().size() + 1) {
        entries.emplace_back(entry);
    }
    for (const EnvironmentChange& change : changes) {
        const std::wstring changed = widen(change.name + '=' + change.value.value_or(""));
        std::erase_if(entries, [&](const auto& entry) { return compareVariables(entry, changed) == CSTR_EQUAL; });
        if (change.value) entries.push_back(changed);
    }
    std::sort(entries.begin(), entries.end(),
              [](const auto& first, const auto& second) { return compareVariables(first, second) == CSTR_LESS_THAN; });
    std::wstring block;
    for (const std::wstring& entry : entries) block.append(entry).push_back(L'\0');
    return block + L'\0';
}

}  // namespace vsp::os
