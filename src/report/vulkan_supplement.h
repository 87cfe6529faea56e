// What the probe uses of Vulkan that is newer than the oldest supported headers, 1.3.239.
//
// It all lives in a namespace of its own, so it compiles beside headers of any age. The build reads the enums below
// into the name tables ahead of the system's header, which keeps these spellings the same whatever built the tool.
#pragma once

#include <vulkan/vulkan_core.h>

#include <cstdint>

namespace vsp::newer {

// The name generator reads one enumerant a line.
// clang-format off
enum VkResult {
    VK_ERROR_VALIDATION_FAILED = -1000011001,
    VK_ERROR_PRESENT_TIMING_QUEUE_FULL_EXT = -1000208000,
};

enum VkFormat {
    VK_FORMAT_A1B5G5R5_UNORM_PACK16 = 1000470000,
    VK_FORMAT_A8_UNORM = 1000470001,
};

enum VkPresentModeKHR {
    VK_PRESENT_MODE_FIFO_LATEST_READY_KHR = 1000361000,
    VK_PRESENT_MODE_FIFO_LATEST_READY_EXT = VK_PRESENT_MODE_FIFO_LATEST_READY_KHR,
};

enum VkDriverId {
    VK_DRIVER_ID_MESA_NVK = 24,
    VK_DRIVER_ID_IMAGINATION_OPEN_SOURCE_MESA = 25,
    VK_DRIVER_ID_MESA_HONEYKRISP = 26,
    VK_DRIVER_ID_VULKAN_SC_EMULATION_ON_VULKAN = 27,
    VK_DRIVER_ID_MESA_KOSMICKRISP = 28,
    VK_DRIVER_ID_MESA_GFXSTREAM = 29,
};

enum VkImageUsageFlagBits {
    VK_IMAGE_USAGE_HOST_TRANSFER_BIT = 0x00400000,
    VK_IMAGE_USAGE_HOST_TRANSFER_BIT_EXT = VK_IMAGE_USAGE_HOST_TRANSFER_BIT,
    VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM = 0x00800000,
    VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR = 0x02000000,
    VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR = 0x04000000,
    VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM = 0x08000000,
};

enum VkPresentScalingFlagBitsKHR {
    VK_PRESENT_SCALING_ONE_TO_ONE_BIT_KHR = 0x00000001,
    VK_PRESENT_SCALING_ASPECT_RATIO_STRETCH_BIT_KHR = 0x00000002,
    VK_PRESENT_SCALING_STRETCH_BIT_KHR = 0x00000004,
};

enum VkPresentGravityFlagBitsKHR {
    VK_PRESENT_GRAVITY_MIN_BIT_KHR = 0x00000001,
    VK_PRESENT_GRAVITY_MAX_BIT_KHR = 0x00000002,
    VK_PRESENT_GRAVITY_CENTERED_BIT_KHR = 0x00000004,
};

enum VkPresentStageFlagBitsEXT {
    VK_PRESENT_STAGE_QUEUE_OPERATIONS_END_BIT_EXT = 0x00000001,
    VK_PRESENT_STAGE_REQUEST_DEQUEUED_BIT_EXT = 0x00000002,
    VK_PRESENT_STAGE_IMAGE_FIRST_PIXEL_OUT_BIT_EXT = 0x00000004,
    VK_PRESENT_STAGE_IMAGE_FIRST_PIXEL_VISIBLE_BIT_EXT = 0x00000008,
};

enum VkSwapchainCreateFlagBitsKHR {
    VK_SWAPCHAIN_CREATE_DEFERRED_MEMORY_ALLOCATION_BIT_KHR = 0x00000008,
    VK_SWAPCHAIN_CREATE_PRESENT_ID_2_BIT_KHR = 0x00000040,
    VK_SWAPCHAIN_CREATE_PRESENT_WAIT_2_BIT_KHR = 0x00000080,
    VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT = 0x00000100,
    VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT = 0x00000200,
};
// clang-format on

/// Structure types as plain numbers: they lie outside what old headers declare for `VkStructureType`.
enum StructureType : std::int32_t {
    SurfaceCapabilitiesPresentId2 = 1000479000,
    SurfaceCapabilitiesPresentWait2 = 1000480000,
    PresentTimingSurfaceCapabilities = 1000208008,
    LatencySurfaceCapabilities = 1000505008,
    SwapchainFlagsSurfaceCapabilities = 1000616001,
    ImageUsageFlags2CreateInfo = 1000668002,
    SharedPresentSurfaceCapabilities2 = 1000668006,
};

}  // namespace vsp::newer
