#pragma once

#include <windows.h>

#include <algorithm>
#include <memory>
#include <string_view>

namespace vsp::os {

struct HandleCloser {
    void operator()(HANDLE handle) const { CloseHandle(handle); }
};

/// Owns a kernel object.
using Handle = std::unique_ptr<void, HandleCloser>;

/// CreateFileW, with failure as an empty handle. GetLastError says why.
inline Handle openFile(const wchar_t* path, DWORD access, DWORD disposition = OPEN_EXISTING) {
    HANDLE file = CreateFileW(path, access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                              disposition, FILE_ATTRIBUTE_NORMAL, nullptr);
    return Handle(file == INVALID_HANDLE_VALUE ? nullptr : file);
}

/// On false, GetLastError says why.
inline bool writeAll(HANDLE file, std::string_view bytes) {
    while (!bytes.empty()) {
        const auto portion = static_cast<DWORD>(std::min<std::size_t>(bytes.size(), 1U << 20U));
        DWORD written = 0;
        if (!WriteFile(file, bytes.data(), portion, &written, nullptr)) return false;
        bytes.remove_prefix(written);
    }
    return true;
}

}  // namespace vsp::os
