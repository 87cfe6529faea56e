// Stands in for Android 15's libvulkan.so with a driver behind it. Its parts define Vulkan's functions under their
// own names, and vkGetInstanceProcAddr finds them among the library's exports.
#pragma once

#undef VK_NO_PROTOTYPES
#include <vulkan/vulkan_core.h>

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <new>

#include "../stand_in.h"

struct VkSurfaceKHR_T {
    ANativeWindow* window = nullptr;
    VkSwapchainKHR swapchain = VK_NULL_HANDLE;
};

namespace stand_in {

constexpr std::uint32_t mostImages = 64;

VkSurfaceCapabilitiesKHR capabilitiesOf(const ANativeWindow& window);

/// Answers a count-then-fill query. `store` puts one item into the caller's array.
template <class Item, class Output, class Store>
VkResult list(std::initializer_list<Item> items, std::uint32_t* count, Output* outputs, Store store) {
    const auto total = static_cast<std::uint32_t>(items.size());
    *count = outputs ? std::min(*count, total) : total;
    for (std::uint32_t index = 0; outputs && index < *count; ++index) store(outputs[index], items.begin()[index]);
    return *count < total ? VK_INCOMPLETE : VK_SUCCESS;
}

template <class Item>
VkResult list(std::initializer_list<Item> items, std::uint32_t* count, Item* outputs) {
    return list(items, count, outputs, [](Item& output, const Item& item) { output = item; });
}

/// The struct of this type in a pNext chain, or null.
template <class Struct>
Struct* chained(const void* chain, VkStructureType type) {
    auto* link = static_cast<VkBaseOutStructure*>(const_cast<void*>(chain));
    while (link && link->sType != type) link = link->pNext;
    return reinterpret_cast<Struct*>(link);
}

/// Null if the application's allocator refuses.
template <class Object>
Object* allocate(const VkAllocationCallbacks* allocator) {
    void* memory = allocator ? allocator->pfnAllocation(allocator->pUserData, sizeof(Object), alignof(Object),
                                                        VK_SYSTEM_ALLOCATION_SCOPE_OBJECT)
                             : std::malloc(sizeof(Object));
    return memory ? new (memory) Object() : nullptr;
}

inline void release(void* object, const VkAllocationCallbacks* allocator) {
    if (!allocator) {
        std::free(object);
    } else if (!fault("leaks-allocations")) {
        allocator->pfnFree(allocator->pUserData, object);
    }
}

}  // namespace stand_in
