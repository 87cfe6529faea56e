#pragma once

#include <vulkan/vulkan_core.h>

#include <map>
#include <memory>
#include <mutex>
#include <optional>

namespace vsp {

/// Allocation callbacks that keep count, and refuse one allocation on request. Drivers call them from any thread.
class CountingAllocator {
public:
    /// `refused` is the number, from 0, of the allocation to refuse.
    explicit CountingAllocator(std::optional<std::size_t> refused);
    CountingAllocator(const CountingAllocator&) = delete;
    CountingAllocator& operator=(const CountingAllocator&) = delete;

    const VkAllocationCallbacks* callbacks() const { return &callbacks_; }

    struct Tally {
        std::size_t requests = 0;
        bool refusedOne = false;
        /// Not counting what was allocated for as long as the device, the instance or a cache lives.
        std::size_t leakedBlocks = 0;
        std::size_t leakedBytes = 0;
        /// Frees of what it never gave out, or has had back already.
        std::size_t badFrees = 0;
    };
    Tally tally() const;

private:
    struct Block {
        std::unique_ptr<unsigned char[]> storage;
        std::size_t size = 0;
        VkSystemAllocationScope scope{};
    };

    /// Allocates, resizes or frees, as `realloc` does.
    void* reallocate(void* original, std::size_t size, std::size_t alignment, VkSystemAllocationScope scope);

    VkAllocationCallbacks callbacks_;
    std::optional<std::size_t> refused_;
    mutable std::mutex mutex_;
    std::map<void*, Block> blocks_;
    Tally tally_;
};

}  // namespace vsp
