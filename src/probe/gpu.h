#pragma once

#include "probe/instance.h"

namespace vsp {

/// A physical device, and what it said about itself.
struct Gpu {
    const VulkanInstance& instance;
    VkPhysicalDevice handle = VK_NULL_HANDLE;
    Device description;
    /// The lower of its own version and the instance's.
    std::uint32_t version = VK_API_VERSION_1_0;
    std::vector<VkQueueFamilyProperties> queueFamilies;
    std::vector<std::string> extensions;

    bool has(std::string_view extension) const;
    /// Whether the structs of its device extensions may be chained to queries, before any VkDevice exists.
    bool takesChainedStructs() const;
    bool hasDeviceGroups() const;
    SurfaceContext surfaceContext() const;
};

/// Lists and describes every device. Nullopt if the listing fails. The observer hears of it either way.
std::optional<std::vector<Gpu>> listGpus(const VulkanInstance& instance);

/// Creates a VkDevice with VK_KHR_swapchain and one queue.
std::optional<Failure> createDevice(const Gpu& gpu, std::uint32_t queueFamily, Owned<VkDevice>& device);

/// Creates a surface on the window.
VkResult createSurface(const Gpu& gpu, const WindowSystem& system, NativeWindow& window, Owned<VkSurfaceKHR>& surface,
                       const VkAllocationCallbacks* allocator = nullptr);

}  // namespace vsp
