#include <dlfcn.h>

#include "library.h"

using namespace stand_in;

struct VkPhysicalDevice_T {};

struct VkInstance_T {
    VkPhysicalDevice_T device;
};

PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance /*instance*/, const char* pName) {
    static void* const self = dlopen("libvulkan.so", RTLD_LAZY | RTLD_NOLOAD);
    return reinterpret_cast<PFN_vkVoidFunction>(dlsym(self, pName));
}

PFN_vkVoidFunction vkGetDeviceProcAddr(VkDevice /*device*/, const char* pName) {
    return vkGetInstanceProcAddr(VK_NULL_HANDLE, pName);
}

VkResult vkEnumerateInstanceVersion(uint32_t* pApiVersion) {
    *pApiVersion = VK_API_VERSION_1_3;
    return VK_SUCCESS;
}

VkResult vkEnumerateInstanceLayerProperties(uint32_t* pPropertyCount, VkLayerProperties* pProperties) {
    return list({}, pPropertyCount, pProperties);
}

VkResult vkEnumerateInstanceExtensionProperties(const char* /*pLayerName*/, uint32_t* pPropertyCount,
                                                VkExtensionProperties* pProperties) {
    return list({{"VK_KHR_surface", 25},
                 {"VK_KHR_surface_protected_capabilities", 1},
                 {"VK_KHR_android_surface", 6},
                 {"VK_KHR_get_surface_capabilities2", 1},
                 {"VK_EXT_surface_maintenance1", 1}},
                pPropertyCount, pProperties);
}

VkResult vkCreateInstance(const VkInstanceCreateInfo* /*pCreateInfo*/, const VkAllocationCallbacks* pAllocator,
                          VkInstance* pInstance) {
    if (fault("prints-serial")) std::printf("GPU of %s\n", std::getenv("STAND_IN_ro.serialno"));
    *pInstance = allocate<VkInstance_T>(pAllocator);
    return VK_SUCCESS;
}

void vkDestroyInstance(VkInstance instance, const VkAllocationCallbacks* pAllocator) {
    release(instance, pAllocator);
}

VkResult vkEnumeratePhysicalDevices(VkInstance instance, uint32_t* pPhysicalDeviceCount,
                                    VkPhysicalDevice* pPhysicalDevices) {
    // Where the GPU has no Vulkan driver, Android falls back on one that has no devices.
    if (fault("no-driver")) return list({}, pPhysicalDeviceCount, pPhysicalDevices);
    return list({&instance->device}, pPhysicalDeviceCount, pPhysicalDevices);
}

void vkGetPhysicalDeviceProperties(VkPhysicalDevice /*physicalDevice*/, VkPhysicalDeviceProperties* pProperties) {
    *pProperties = {.apiVersion = VK_API_VERSION_1_1, .deviceType = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU};
    std::strcpy(pProperties->deviceName, "Stand-in GPU");
}

void vkGetPhysicalDeviceProperties2(VkPhysicalDevice physicalDevice, VkPhysicalDeviceProperties2* pProperties) {
    vkGetPhysicalDeviceProperties(physicalDevice, &pProperties->properties);
}

void vkGetPhysicalDeviceQueueFamilyProperties(VkPhysicalDevice /*physicalDevice*/, uint32_t* pQueueFamilyPropertyCount,
                                              VkQueueFamilyProperties* pQueueFamilyProperties) {
    list({{.queueFlags = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT, .queueCount = 1}}, pQueueFamilyPropertyCount,
         pQueueFamilyProperties);
}

VkResult vkEnumerateDeviceExtensionProperties(VkPhysicalDevice /*physicalDevice*/, const char* /*pLayerName*/,
                                              uint32_t* pPropertyCount, VkExtensionProperties* pProperties) {
    return list({{"VK_KHR_swapchain", 70}}, pPropertyCount, pProperties);
}

void vkGetPhysicalDeviceFormatProperties(VkPhysicalDevice /*physicalDevice*/, VkFormat /*format*/,
                                         VkFormatProperties* pFormatProperties) {
    *pFormatProperties = {.optimalTilingFeatures = VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT};
}

VkResult vkGetPhysicalDeviceImageFormatProperties(VkPhysicalDevice /*physicalDevice*/, VkFormat /*format*/,
                                                  VkImageType /*type*/, VkImageTiling /*tiling*/,
                                                  VkImageUsageFlags /*usage*/, VkImageCreateFlags /*flags*/,
                                                  VkImageFormatProperties* pImageFormatProperties) {
    *pImageFormatProperties = {.maxExtent = {16384, 16384, 1}, .maxMipLevels = 1, .maxArrayLayers = 1};
    return VK_SUCCESS;
}
