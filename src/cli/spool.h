#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace vsp {

/// Bytes that are first all written and then all read. Past a few megabytes they go to a temporary file that has no
/// name, so that neither memory grows nor Ctrl-C leaves anything behind. Throws InputError with the system's reason.
class Spool {
public:
    void append(std::string_view bytes);

    /// Empty at the end. A piece is valid until the next call.
    std::string_view nextPiece();

private:
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> overflow_{nullptr, nullptr};
    bool reading_ = false;
    /// What follows the file's contents.
    std::string tail_;
    std::string piece_;
};

}  // namespace vsp
