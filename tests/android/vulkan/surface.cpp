// The answers are those that Android 15 gives for an image reader's window.
#include "library.h"
// After the core header, on which it relies.
#include <vulkan/vulkan_android.h>

using namespace stand_in;

namespace {

constexpr VkColorSpaceKHR srgb = VK_COLOR_SPACE_SRGB_NONLINEAR_KHR;
constexpr std::initializer_list<VkSurfaceFormatKHR> surfaceFormats{{VK_FORMAT_R8G8B8A8_UNORM, srgb},
                                                                   {VK_FORMAT_R8G8B8A8_SRGB, srgb},
                                                                   {VK_FORMAT_R5G6B5_UNORM_PACK16, srgb},
                                                                   {VK_FORMAT_R16G16B16A16_SFLOAT, srgb},
                                                                   {VK_FORMAT_A2B10G10R10_UNORM_PACK32, srgb}};

}  // namespace

VkSurfaceCapabilitiesKHR stand_in::capabilitiesOf(const ANativeWindow& window) {
    constexpr unsigned usualLimit = 4096;
    return {.minImageCount = window.maxImages + 3,
            .maxImageCount = mostImages,
            .currentExtent = {window.width, window.height},
            .minImageExtent = {1, 1},
            .maxImageExtent = {std::max(window.width, usualLimit), std::max(window.height, usualLimit)},
            .maxImageArrayLayers = 1,
            .supportedTransforms = 0x1FF,
            .currentTransform = VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
            .supportedCompositeAlpha = VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR,
            .supportedUsageFlags = 0x9F};
}

VkResult vkCreateAndroidSurfaceKHR(VkInstance /*instance*/, const VkAndroidSurfaceCreateInfoKHR* pCreateInfo,
                                   const VkAllocationCallbacks* pAllocator, VkSurfaceKHR* pSurface) {
    require(pCreateInfo->sType == VK_STRUCTURE_TYPE_ANDROID_SURFACE_CREATE_INFO_KHR, "sType is set");
    if (const char* result = std::getenv("STAND_IN_SURFACE_RESULT")) return static_cast<VkResult>(std::atoi(result));
    auto* surface = allocate<VkSurfaceKHR_T>(pAllocator);
    if (!surface) return VK_ERROR_OUT_OF_HOST_MEMORY;
    ANativeWindow* window = surface->window = pCreateInfo->window;
    const bool counts = !fault("takes-no-reference");
    if (counts) window->incRef(window);
    if (window->connections > 0 && !fault("vulkan-shares-window")) {
        if (counts) window->decRef(window);
        release(surface, pAllocator);
        return VK_ERROR_NATIVE_WINDOW_IN_USE_KHR;
    }
    ++window->connections;
    record("surface created");
    *pSurface = surface;
    return VK_SUCCESS;
}

void vkDestroySurfaceKHR(VkInstance /*instance*/, VkSurfaceKHR surface, const VkAllocationCallbacks* pAllocator) {
    if (!surface) return;
    require(!surface->swapchain, "a swapchain is destroyed before its surface");
    ANativeWindow* window = surface->window;
    if (!fault("keeps-connection")) --window->connections;
    if (!fault("takes-no-reference") && !fault("keeps-reference")) window->decRef(window);
    record("surface destroyed");
    release(surface, pAllocator);
}

VkResult vkGetPhysicalDeviceSurfaceSupportKHR(VkPhysicalDevice /*physicalDevice*/, uint32_t /*queueFamilyIndex*/,
                                              VkSurfaceKHR /*surface*/, VkBool32* pSupported) {
    *pSupported = VK_TRUE;
    return VK_SUCCESS;
}

VkResult vkGetPhysicalDeviceSurfaceCapabilitiesKHR(VkPhysicalDevice /*physicalDevice*/, VkSurfaceKHR surface,
                                                   VkSurfaceCapabilitiesKHR* pSurfaceCapabilities) {
    *pSurfaceCapabilities = capabilitiesOf(*surface->window);
    return VK_SUCCESS;
}

VkResult vkGetPhysicalDeviceSurfaceCapabilities2KHR(VkPhysicalDevice /*physicalDevice*/,
                                                    const VkPhysicalDeviceSurfaceInfo2KHR* pSurfaceInfo,
                                                    VkSurfaceCapabilities2KHR* pSurfaceCapabilities) {
    const auto& plain = pSurfaceCapabilities->surfaceCapabilities = capabilitiesOf(*pSurfaceInfo->surface->window);
    void* outputs = pSurfaceCapabilities->pNext;
    if (auto* protection =
            chained<VkSurfaceProtectedCapabilitiesKHR>(outputs, VK_STRUCTURE_TYPE_SURFACE_PROTECTED_CAPABILITIES_KHR)) {
        protection->supportsProtected = VK_TRUE;
    }
    if (auto* scaling = chained<VkSurfacePresentScalingCapabilitiesEXT>(
            outputs, VK_STRUCTURE_TYPE_SURFACE_PRESENT_SCALING_CAPABILITIES_EXT)) {
        scaling->supportedPresentScaling = VK_PRESENT_SCALING_STRETCH_BIT_EXT;
        scaling->minScaledImageExtent = plain.minImageExtent;
        scaling->maxScaledImageExtent = plain.maxImageExtent;
    }
    if (auto* compatible = chained<VkSurfacePresentModeCompatibilityEXT>(
            outputs, VK_STRUCTURE_TYPE_SURFACE_PRESENT_MODE_COMPATIBILITY_EXT)) {
        auto* mode = chained<VkSurfacePresentModeEXT>(pSurfaceInfo->pNext, VK_STRUCTURE_TYPE_SURFACE_PRESENT_MODE_EXT);
        require(mode != nullptr, "the compatible modes are asked about one mode");
        if (mode) list({mode->presentMode}, &compatible->presentModeCount, compatible->pPresentModes);
    }
    return VK_SUCCESS;
}

VkResult vkGetPhysicalDeviceSurfaceFormatsKHR(VkPhysicalDevice /*physicalDevice*/, VkSurfaceKHR /*surface*/,
                                              uint32_t* pSurfaceFormatCount, VkSurfaceFormatKHR* pSurfaceFormats) {
    return list(surfaceFormats, pSurfaceFormatCount, pSurfaceFormats);
}

VkResult vkGetPhysicalDeviceSurfaceFormats2KHR(VkPhysicalDevice /*physicalDevice*/,
                                               const VkPhysicalDeviceSurfaceInfo2KHR* /*pSurfaceInfo*/,
                                               uint32_t* pSurfaceFormatCount, VkSurfaceFormat2KHR* pSurfaceFormats) {
    return list(surfaceFormats, pSurfaceFormatCount, pSurfaceFormats,
                [](VkSurfaceFormat2KHR& output, VkSurfaceFormatKHR format) { output.surfaceFormat = format; });
}

VkResult vkGetPhysicalDeviceSurfacePresentModesKHR(VkPhysicalDevice /*physicalDevice*/, VkSurfaceKHR /*surface*/,
                                                   uint32_t* pPresentModeCount, VkPresentModeKHR* pPresentModes) {
    return list({VK_PRESENT_MODE_MAILBOX_KHR, VK_PRESENT_MODE_FIFO_KHR}, pPresentModeCount, pPresentModes);
}

VkResult vkGetPhysicalDevicePresentRectanglesKHR(VkPhysicalDevice /*physicalDevice*/, VkSurfaceKHR surface,
                                                 uint32_t* pRectCount, VkRect2D* pRects) {
    return list({{.extent = capabilitiesOf(*surface->window).currentExtent}}, pRectCount, pRects);
}

VkResult vkGetDeviceGroupSurfacePresentModesKHR(VkDevice /*device*/, VkSurfaceKHR /*surface*/,
                                                VkDeviceGroupPresentModeFlagsKHR* pModes) {
    *pModes = VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR;
    return VK_SUCCESS;
}
