#include "cli/spool.h"

#include <cerrno>
#include <system_error>
#include <utility>

#include "report/input_error.h"

namespace vsp {
namespace {

constexpr std::size_t pieceBytes = std::size_t{4} << 20U;

[[noreturn]] void throwSpoolFailure() {
    throw InputError("in a temporary file: " + std::generic_category().message(errno));
}

}  // namespace

void Spool::append(std::string_view bytes) {
    tail_ += bytes;
    if (tail_.size() < pieceBytes) return;
    if (!overflow_) overflow_ = {std::tmpfile(), [](std::FILE* file) { return std::fclose(file); }};
    // Where the system has no temporary file to give, memory has to do.
    if (!overflow_) return;
    if (std::fwrite(tail_.data(), 1, tail_.size(), overflow_.get()) != tail_.size()) throwSpoolFailure();
    tail_.clear();
}

std::string_view Spool::nextPiece() {
    if (overflow_) {
        if (!std::exchange(reading_, true) && std::fseek(overflow_.get(), 0, SEEK_SET) != 0) throwSpoolFailure();
        piece_.resize(pieceBytes);
        piece_.resize(std::fread(piece_.data(), 1, piece_.size(), overflow_.get()));
        if (std::ferror(overflow_.get()) != 0) throwSpoolFailure();
        if (!piece_.empty()) return piece_;
    }
    piece_ = std::exchange(tail_, {});
    return piece_;
}

}  // namespace vsp
