#include "platform/os/posix/prefault.h"

#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

namespace vsp::os {

// All of it is advice. Where a call fails, as the last does before Linux 5.14, the heap works as it always does.
void prefaultHeapInBackground() {
#if defined(__GLIBC__) && defined(MADV_POPULATE_WRITE)
    constexpr int size = 8 << 20;
    // With these two settings the block comes from the heap, and stays part of it when it is freed.
    mallopt(M_MMAP_THRESHOLD, 2 * size);
    mallopt(M_TRIM_THRESHOLD, 8 * size);
    void* volatile block = std::malloc(size);
    auto* const start =
        reinterpret_cast<void*>(reinterpret_cast<std::uintptr_t>(block) / getpagesize() * getpagesize());
    std::free(block);
    madvise(start, size, MADV_HUGEPAGE);

    const auto populate = [](void* first) -> void* {
        // Piece by piece, because each call holds up the dynamic linker's own mmap calls.
        constexpr int piece = size / 32;
        for (int at = 0; at < size; at += piece) madvise(static_cast<char*>(first) + at, piece, MADV_POPULATE_WRITE);
        return nullptr;
    };
    pthread_t thread{};
    if (pthread_create(&thread, nullptr, populate, start) == 0) pthread_detach(thread);
#endif
}

}  // namespace vsp::os
