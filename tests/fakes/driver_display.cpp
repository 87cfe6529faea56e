// The quirk `display`: VK_KHR_display with one monitor and two planes, of which only the second can show on it.
// Lavapipe knows nothing of the plane surface, so with this quirk the driver answers every surface query itself.
#include "tests/fakes/driver.h"

namespace fake {
namespace {

constexpr VkExtent2D resolution{1920, 1080};

template <class Handle>
Handle token(std::uint64_t number) {
    return reinterpret_cast<Handle>(number);
}

void installDisplayQueries() {
    vkGetPhysicalDeviceDisplayPropertiesKHR::replacement = [](VkPhysicalDevice, std::uint32_t* count,
                                                              VkDisplayPropertiesKHR* array) {
        return answerWith(
            {{token<VkDisplayKHR>(1), "Fake monitor", {520, 290}, resolution, VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR}},
            count, array);
    };
    vkGetDisplayModePropertiesKHR::replacement = [](VkPhysicalDevice, VkDisplayKHR, std::uint32_t* count,
                                                    VkDisplayModePropertiesKHR* array) {
        return answerWith(
            {{token<VkDisplayModeKHR>(2), {resolution, 60000}}, {token<VkDisplayModeKHR>(3), {{1280, 720}, 59940}}},
            count, array);
    };
    vkGetPhysicalDeviceDisplayPlanePropertiesKHR::replacement = [](VkPhysicalDevice, std::uint32_t* count,
                                                                   VkDisplayPlanePropertiesKHR* array) {
        return answerWith({{VK_NULL_HANDLE, 0}, {token<VkDisplayKHR>(1), 1}}, count, array);
    };
    vkGetDisplayPlaneSupportedDisplaysKHR::replacement = [](VkPhysicalDevice, std::uint32_t plane, std::uint32_t* count,
                                                            VkDisplayKHR* array) {
        return answerWith(std::vector(plane, token<VkDisplayKHR>(1)), count, array);
    };
    vkGetDisplayPlaneCapabilitiesKHR::replacement = [](VkPhysicalDevice, VkDisplayModeKHR, std::uint32_t,
                                                       VkDisplayPlaneCapabilitiesKHR* capabilities) {
        capabilities->supportedAlpha = VK_DISPLAY_PLANE_ALPHA_PER_PIXEL_BIT_KHR;
        return VK_SUCCESS;
    };
}

void installPlaneSurface() {
    vkCreateDisplayPlaneSurfaceKHR::replacement = [](VkInstance, const VkDisplaySurfaceCreateInfoKHR* info,
                                                     const VkAllocationCallbacks*, VkSurfaceKHR* surface) {
        *surface = token<VkSurfaceKHR>(4);
        const bool valid = info->planeIndex == 1 && info->planeStackIndex == 1 &&
                           info->alphaMode == VK_DISPLAY_PLANE_ALPHA_PER_PIXEL_BIT_KHR;
        return valid ? VK_SUCCESS : VK_ERROR_INITIALIZATION_FAILED;
    };
    vkDestroySurfaceKHR::replacement = [](VkInstance, VkSurfaceKHR, const VkAllocationCallbacks*) {};
    vkGetPhysicalDeviceSurfaceSupportKHR::replacement = [](VkPhysicalDevice, std::uint32_t, VkSurfaceKHR,
                                                           VkBool32* supported) {
        *supported = VK_TRUE;
        return VK_SUCCESS;
    };
    vkGetPhysicalDeviceSurfaceCapabilitiesKHR::replacement = [](VkPhysicalDevice, VkSurfaceKHR,
                                                                VkSurfaceCapabilitiesKHR* capabilities) {
        *capabilities = {2,
                         3,
                         resolution,
                         {1, 1},
                         resolution,
                         1,
                         VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
                         VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR,
                         VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR,
                         VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT};
        return VK_SUCCESS;
    };
    vkGetPhysicalDeviceSurfaceFormatsKHR::replacement = [](VkPhysicalDevice, VkSurfaceKHR, std::uint32_t* count,
                                                           VkSurfaceFormatKHR* array) {
        return answerWith({{VK_FORMAT_B8G8R8A8_SRGB}, {VK_FORMAT_B8G8R8A8_UNORM}}, count, array);
    };
    vkGetPhysicalDeviceSurfacePresentModesKHR::replacement = [](VkPhysicalDevice, VkSurfaceKHR, std::uint32_t* count,
                                                                VkPresentModeKHR* array) {
        return answerWith({VK_PRESENT_MODE_FIFO_KHR}, count, array);
    };
}

}  // namespace

void installDisplay() {
    vkEnumerateInstanceExtensionProperties::replacement = [](const char*, std::uint32_t* count,
                                                             VkExtensionProperties* array) {
        return answerWith({extension(VK_KHR_SURFACE_EXTENSION_NAME), extension(VK_KHR_DISPLAY_EXTENSION_NAME)}, count,
                          array);
    };
    vkCreateInstance::replacement = [](const VkInstanceCreateInfo* info, const VkAllocationCallbacks* allocator,
                                       VkInstance* instance) {
        VkInstanceCreateInfo plain = *info;
        plain.enabledExtensionCount = 0;
        return vkCreateInstance::real(&plain, allocator, instance);
    };
    // With no VK_KHR_swapchain, nothing can set a mode.
    vkEnumerateDeviceExtensionProperties::replacement = [](VkPhysicalDevice, const char*, std::uint32_t* count,
                                                           VkExtensionProperties* array) {
        return answerWith({}, count, array);
    };
    installDisplayQueries();
    installPlaneSurface();
}

}  // namespace fake
