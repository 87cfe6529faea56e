#include "platform/os/windows/wine.h"

#include "platform/os/shared_library.h"

namespace vsp::os {

std::optional<std::string> wineVersion() {
    const char* (*getVersion)() = nullptr;
    if (!SharedLibrary("ntdll.dll").load(getVersion, "wine_get_version")) return std::nullopt;
    return getVersion();
}

}  // namespace vsp::os
