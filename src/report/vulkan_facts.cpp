#include "report/vulkan_facts.h"

#include <vulkan/vulkan_core.h>

#include <utility>

#include "report/text.h"

namespace vsp {

std::string apiVersionText(std::uint32_t packed) {
    return text("{}.{}.{}", VK_API_VERSION_MAJOR(packed), VK_API_VERSION_MINOR(packed), VK_API_VERSION_PATCH(packed));
}

std::optional<std::string> driverVersionText(const Device& device, bool onWindows) {
    if (!device.driverVersion) return std::nullopt;
    const std::uint32_t packed = *device.driverVersion;
    constexpr std::uint32_t nvidia = 0x10DE;
    constexpr std::uint32_t intel = 0x8086;
    if (device.driverID ? *device.driverID == VK_DRIVER_ID_NVIDIA_PROPRIETARY : device.vendorID == nvidia) {
        const std::uint32_t patch = (packed >> 6U) & 0xFFU;
        return text("{}.{:02}{}", packed >> 22U, (packed >> 14U) & 0xFFU, patch != 0 ? text(".{:02}", patch) : "");
    }
    if (device.driverID ? *device.driverID == VK_DRIVER_ID_INTEL_PROPRIETARY_WINDOWS
                        : onWindows && device.vendorID == intel) {
        return text("{}.{}", packed >> 14U, packed & 0x3FFFU);
    }
    return text("{}.{}.{}", packed >> 22U, (packed >> 12U) & 0x3FFU, packed & 0xFFFU);
}

bool concernsPresentation(std::string_view deviceExtension) {
    // Words, not a list of names, so that extensions newer than this program are kept too.
    for (const std::string_view word :
         {"swapchain", "present", "display", "surface", "hdr_", "full_screen", "latency", "anti_lag", "portability",
          "_device_group", "image_compression_control", "extended_flags", "frame_token", "physical_device_drm"}) {
        const std::size_t at = deviceExtension.find(word);
        // "present" is no word of VK_NV_representative_fragment_test.
        if (at != std::string_view::npos && at > 0 && (word[0] == '_' || deviceExtension[at - 1] == '_')) return true;
    }
    return false;
}

std::optional<Enumerant> twinOf(const Enumerant& format) {
    for (const auto& [from, to] :
         {std::pair<std::string_view, std::string_view>{"_UNORM", "_SRGB"}, {"_SRGB", "_UNORM"}}) {
        const std::size_t at = format.name.find(from);
        if (at == std::string::npos) continue;
        Enumerant twin = enumerantNamed(Vocabulary::Format, std::string(format.name).replace(at, from.size(), to));
        if (twin.value) return twin;
    }
    return std::nullopt;
}

bool isSharedMode(const Enumerant& presentMode) {
    return presentMode.isAnyOf(
        {VK_PRESENT_MODE_SHARED_DEMAND_REFRESH_KHR, VK_PRESENT_MODE_SHARED_CONTINUOUS_REFRESH_KHR});
}

}  // namespace vsp
