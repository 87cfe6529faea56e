#include "probe/experiments/counting_allocator.h"

#include <algorithm>
#include <cstring>

namespace vsp {

CountingAllocator::CountingAllocator(std::optional<std::size_t> refused) : refused_(refused) {
    // Functions and not lambdas, for the calling convention that Vulkan has on 32-bit Windows and ARM.
    struct Callbacks {
        static VKAPI_ATTR void* VKAPI_CALL reallocate(void* self, void* original, std::size_t size,
                                                      std::size_t alignment, VkSystemAllocationScope scope) {
            return static_cast<CountingAllocator*>(self)->reallocate(original, size, alignment, scope);
        }
        static VKAPI_ATTR void* VKAPI_CALL allocate(void* self, std::size_t size, std::size_t alignment,
                                                    VkSystemAllocationScope scope) {
            return reallocate(self, nullptr, std::max<std::size_t>(size, 1), alignment, scope);
        }
        static VKAPI_ATTR void VKAPI_CALL free(void* self, void* memory) { reallocate(self, memory, 0, 1, {}); }
    };
    callbacks_ = {this, Callbacks::allocate, Callbacks::reallocate, Callbacks::free, nullptr, nullptr};
}

void* CountingAllocator::reallocate(void* original, std::size_t size, std::size_t alignment,
                                    VkSystemAllocationScope scope) {
    const std::lock_guard lock(mutex_);
    const auto old = blocks_.find(original);
    if (original && old == blocks_.end()) ++tally_.badFrees;
    void* memory = nullptr;
    if (size > 0) {
        if (tally_.requests++ == refused_) {
            tally_.refusedOne = true;
            return nullptr;
        }
        alignment = std::max<std::size_t>(alignment, 1);
        std::size_t space = size + alignment;
        Block block{std::make_unique<unsigned char[]>(space), size, scope};
        memory = block.storage.get();
        std::align(alignment, size, memory, space);
        if (old != blocks_.end()) std::memcpy(memory, original, std::min(size, old->second.size));
        blocks_.emplace(memory, std::move(block));
    }
    if (old != blocks_.end()) blocks_.erase(old);
    return memory;
}

CountingAllocator::Tally CountingAllocator::tally() const {
    const std::lock_guard lock(mutex_);
    Tally now = tally_;
    for (const auto& [memory, block] : blocks_) {
        if (block.scope != VK_SYSTEM_ALLOCATION_SCOPE_COMMAND && block.scope != VK_SYSTEM_ALLOCATION_SCOPE_OBJECT)
            continue;
        ++now.leakedBlocks;
        now.leakedBytes += block.size;
    }
    return now;
}

}  // namespace vsp
