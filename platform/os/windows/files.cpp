#include "platform/os/files.h"

#include <array>

#include "platform/os/windows/handle.h"
#include "platform/os/windows/wide_text.h"
#include "report/input_error.h"
#include "report/text.h"

namespace vsp::os {
namespace {

[[noreturn]] void throwLastError() {
    throw InputError(errorText());
}

std::wstring resolvedFile(const std::string& path) {
    if (path.empty()) throw InputError(errorText(ERROR_PATH_NOT_FOUND));
    const std::optional<std::wstring> full = fullPath(path);
    if (!full) throwLastError();
    return *full;
}

bool isDeviceOrPipe(const std::wstring& full) {
    return full.starts_with(LR"(\\.\)");
}

/// Null if there is no such file. Opening a folder gives "Access is denied", which would mislead.
Handle openExisting(const std::wstring& full, DWORD access) {
    Handle file = openFile(full.c_str(), access);
    const DWORD error = GetLastError();
    if (file || error == ERROR_FILE_NOT_FOUND) return file;
    const DWORD attributes = GetFileAttributesW(full.c_str());
    const bool folder = attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    throw InputError(folder ? "Is a directory" : errorText(error));
}

bool writePieces(HANDLE file, const Pieces& next) {
    for (std::string_view piece = next(); !piece.empty(); piece = next()) {
        if (!writeAll(file, piece)) return false;
    }
    return true;
}

/// A temporary file beside its destination. Until it is committed, Windows deletes it however the process ends.
class StagedFile {
public:
    explicit StagedFile(std::wstring destination) : destination_(std::move(destination)) {
        if (const Handle existing = openExisting(destination_, GENERIC_WRITE)) {
            // Following links first keeps them links.
            const auto target = [&](wchar_t* buffer, DWORD size) {
                return GetFinalPathNameByHandleW(existing.get(), buffer, size, 0);
            };
            destination_ = filledString(target).value_or(destination_);
        }
        name_ = destination_.substr(0, destination_.rfind(L'\\') + 1) +
                widen(text(".vksurfaceprobe-{}-{}", GetCurrentProcessId(), GetTickCount64()));
        file_ = openFile(name_.c_str(), GENERIC_WRITE | DELETE, CREATE_NEW);
        if (!file_) throwLastError();
        deleteOnClose(true);
    }

    void commit(const Pieces& contents) {
        if (!writePieces(file_.get(), contents) || !FlushFileBuffers(file_.get()) || !deleteOnClose(false)) {
            throwLastError();
        }
        file_.reset();
        if (MoveFileExW(name_.c_str(), destination_.c_str(), MOVEFILE_REPLACE_EXISTING)) return;
        const DWORD error = GetLastError();
        DeleteFileW(name_.c_str());
        throw InputError(errorText(error));
    }

private:
    bool deleteOnClose(bool wanted) {
        FILE_DISPOSITION_INFO disposition{wanted};
        return SetFileInformationByHandle(file_.get(), FileDispositionInfo, &disposition, sizeof disposition) != FALSE;
    }

    std::wstring destination_;
    std::wstring name_;
    Handle file_;
};

std::string readToEnd(HANDLE file, std::size_t limit) {
    const auto tooLarge = [&] { return InputError(text("larger than {} MiB", limit >> 20U)); };
    std::string contents;
    LARGE_INTEGER size{};
    if (GetFileType(file) == FILE_TYPE_DISK && GetFileSizeEx(file, &size)) {
        if (static_cast<std::uint64_t>(size.QuadPart) > limit) throw tooLarge();
        contents.reserve(static_cast<std::size_t>(size.QuadPart));
    }
    std::array<char, 32768> buffer;
    DWORD count = 0;
    while (ReadFile(file, buffer.data(), DWORD{buffer.size()}, &count, nullptr)) {
        if (count == 0) return contents;
        if (count > limit - contents.size()) throw tooLarge();
        contents.append(buffer.data(), count);
    }
    // This is how a Windows pipe ends.
    if (GetLastError() != ERROR_BROKEN_PIPE) throwLastError();
    return contents;
}

}  // namespace

std::string readFile(const std::string& path, std::size_t limit) {
    if (path == "-") return readToEnd(GetStdHandle(STD_INPUT_HANDLE), limit);
    const Handle file = openExisting(resolvedFile(path), GENERIC_READ);
    if (!file) throw InputError(errorText(ERROR_FILE_NOT_FOUND));
    return readToEnd(file.get(), limit);
}

void checkWritable(const std::string& path) {
    // A trial would use up the one connection that a named pipe may have.
    const std::wstring full = resolvedFile(path);
    if (!isDeviceOrPipe(full)) const StagedFile trial(full);
}

void writeFileAtomically(const std::string& path, const Pieces& contents) {
    const std::wstring full = resolvedFile(path);
    if (!isDeviceOrPipe(full)) return StagedFile(full).commit(contents);
    const Handle stream = openFile(full.c_str(), GENERIC_WRITE);
    if (!stream || !writePieces(stream.get(), contents)) throwLastError();
}

}  // namespace vsp::os
