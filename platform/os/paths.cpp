#include "platform/os/files.h"

namespace vsp::os {

std::filesystem::path nativePath(std::string_view utf8) {
    return std::u8string(utf8.begin(), utf8.end());
}

std::string pathText(const std::filesystem::path& path) {
    const std::u8string utf8 = path.u8string();
    return {utf8.begin(), utf8.end()};
}

std::string fileNameOf(std::string_view path) {
    return pathText(nativePath(path).filename());
}

}  // namespace vsp::os
