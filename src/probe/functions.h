// Vulkan's functions, each of which announces itself before it is called.
#pragma once

#include <vulkan/vulkan_core.h>

#include <type_traits>

#include "platform/enumerate.h"
#include "probe/observer.h"

namespace vsp {

/// Looks functions up for an instance, or with none, the global ones. Device functions are found this way too.
struct FunctionSource {
    Observer* observer = nullptr;
    PFN_vkGetInstanceProcAddr getInstanceProcAddr = nullptr;
    VkInstance instance = VK_NULL_HANDLE;

    /// `asExtension` asks for the name that the function had before it became core.
    PFN_vkVoidFunction find(const char* name, bool asExtension) const;
};

template <class Pointer>
class Function;

template <class Result, class... Parameters>
class Function<Result(VKAPI_PTR*)(Parameters...)> {
public:
    Function(const FunctionSource& source, const char* name, bool asExtension = false)
        : name_(name),
          observer_(source.observer),
          pointer_(reinterpret_cast<decltype(pointer_)>(source.find(name, asExtension))) {}

    explicit operator bool() const { return pointer_ != nullptr; }
    const char* name() const { return name_; }

    /// A function that is not there does nothing, and fails if it can.
    Result operator()(Parameters... arguments) const {
        observer_->announce(name_);
        if (pointer_) return pointer_(arguments...);
        if constexpr (std::is_same_v<Result, VkResult>) return VK_ERROR_EXTENSION_NOT_PRESENT;
    }

    /// Calls it, and turns an error into a Failure.
    std::optional<Failure> attempt(Parameters... arguments) const {
        const VkResult result = (*this)(arguments...);
        return result < 0 ? std::optional(failureOf(name_, result)) : std::nullopt;
    }

    /// Enumerates with it. `leading` are the arguments before the count.
    template <class Item, class... Leading>
    std::optional<Failure> list(std::vector<Item>& items, Leading... leading) const {
        return enumerate(name_, items, [&](std::uint32_t* count, Item* array) {
            if constexpr (std::is_void_v<Result>) {
                (*this)(leading..., count, array);
                return VK_SUCCESS;
            } else {
                return (*this)(leading..., count, array);
            }
        });
    }

    /// Like `list`, but first tries one call with room for `likelyMost` items. For the lists that the loader builds
    /// anew from manifests and drivers on every call, that halves the cost.
    template <class Item, class... Leading>
    std::optional<Failure> listInOneCall(std::uint32_t likelyMost, std::vector<Item>& items, Leading... leading) const {
        items.assign(likelyMost, Item{});
        std::uint32_t count = likelyMost;
        const VkResult result = (*this)(leading..., &count, items.data());
        const bool whole = result == VK_SUCCESS && count <= likelyMost;
        items.resize(whole ? count : 0);
        if (result < 0) return failureOf(name_, result);
        return whole ? std::nullopt : list(items, leading...);
    }

private:
    const char* name_;
    Observer* observer_;
    Result(VKAPI_PTR* pointer_)(Parameters...);
};

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name being declared.
#define VSP_FUNCTION(name) Function<PFN_##name> name = {source, #name}

struct GlobalFunctions {
    FunctionSource source;

    VSP_FUNCTION(vkCreateInstance);
    VSP_FUNCTION(vkEnumerateInstanceExtensionProperties);
    VSP_FUNCTION(vkEnumerateInstanceLayerProperties);
    VSP_FUNCTION(vkEnumerateInstanceVersion);
};

struct InstanceFunctions {
    FunctionSource source;
    /// Whether the instance is of Vulkan 1.0, where the functions that 1.1 took over end in KHR.
    bool beforeVersion11 = false;

    VSP_FUNCTION(vkCreateDebugUtilsMessengerEXT);
    VSP_FUNCTION(vkDestroyDebugUtilsMessengerEXT);
    VSP_FUNCTION(vkDestroyInstance);
    VSP_FUNCTION(vkDestroySurfaceKHR);
    VSP_FUNCTION(vkEnumerateDeviceExtensionProperties);
    VSP_FUNCTION(vkEnumeratePhysicalDevices);
    VSP_FUNCTION(vkGetPhysicalDeviceFormatProperties);
    VSP_FUNCTION(vkGetPhysicalDeviceImageFormatProperties);
    VSP_FUNCTION(vkGetPhysicalDevicePresentRectanglesKHR);
    VSP_FUNCTION(vkGetPhysicalDeviceProperties);
    VSP_FUNCTION(vkGetPhysicalDeviceQueueFamilyProperties);
    VSP_FUNCTION(vkGetPhysicalDeviceSurfaceCapabilities2EXT);
    VSP_FUNCTION(vkGetPhysicalDeviceSurfaceCapabilities2KHR);
    VSP_FUNCTION(vkGetPhysicalDeviceSurfaceCapabilitiesKHR);
    VSP_FUNCTION(vkGetPhysicalDeviceSurfaceFormats2KHR);
    VSP_FUNCTION(vkGetPhysicalDeviceSurfaceFormatsKHR);
    VSP_FUNCTION(vkGetPhysicalDeviceSurfacePresentModesKHR);
    VSP_FUNCTION(vkGetPhysicalDeviceSurfaceSupportKHR);
    Function<PFN_vkGetPhysicalDeviceFeatures2> vkGetPhysicalDeviceFeatures2{source, "vkGetPhysicalDeviceFeatures2",
                                                                            beforeVersion11};
    Function<PFN_vkGetPhysicalDeviceProperties2> vkGetPhysicalDeviceProperties2{
        source, "vkGetPhysicalDeviceProperties2", beforeVersion11};

    VSP_FUNCTION(vkAcquireNextImageKHR);
    VSP_FUNCTION(vkAllocateCommandBuffers);
    VSP_FUNCTION(vkBeginCommandBuffer);
    VSP_FUNCTION(vkCmdClearColorImage);
    VSP_FUNCTION(vkCmdPipelineBarrier);
    VSP_FUNCTION(vkCreateCommandPool);
    VSP_FUNCTION(vkCreateDevice);
    VSP_FUNCTION(vkCreateFence);
    VSP_FUNCTION(vkCreateSwapchainKHR);
    VSP_FUNCTION(vkDestroyCommandPool);
    VSP_FUNCTION(vkDestroyDevice);
    VSP_FUNCTION(vkDestroyFence);
    VSP_FUNCTION(vkDestroySwapchainKHR);
    VSP_FUNCTION(vkDeviceWaitIdle);
    VSP_FUNCTION(vkEndCommandBuffer);
    VSP_FUNCTION(vkGetDeviceGroupSurfacePresentModesKHR);
    VSP_FUNCTION(vkGetDeviceQueue);
    VSP_FUNCTION(vkGetSwapchainImagesKHR);
    VSP_FUNCTION(vkQueuePresentKHR);
    VSP_FUNCTION(vkQueueSubmit);
    VSP_FUNCTION(vkResetFences);
    VSP_FUNCTION(vkWaitForFences);

    VSP_FUNCTION(vkCmdBeginRenderPass);
    VSP_FUNCTION(vkCmdClearAttachments);
    VSP_FUNCTION(vkCmdEndRenderPass);
    VSP_FUNCTION(vkCreateFramebuffer);
    VSP_FUNCTION(vkCreateImageView);
    VSP_FUNCTION(vkCreateRenderPass);
    VSP_FUNCTION(vkDestroyFramebuffer);
    VSP_FUNCTION(vkDestroyImageView);
    VSP_FUNCTION(vkDestroyRenderPass);
};

}  // namespace vsp
