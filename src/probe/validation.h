#pragma once

#include <vulkan/vulkan_core.h>

#include "probe/observer.h"

namespace vsp {

inline constexpr const char* validationLayerName = "VK_LAYER_KHRONOS_validation";

/// For a messenger that turns the validation layer's warnings and errors into findings.
VkDebugUtilsMessengerCreateInfoEXT validationMessengerInfo(Observer& observer);

/// Says that `--validate` could check nothing, so that silence is not taken for a clean result.
Finding validationUnavailable(std::string_view reason);

}  // namespace vsp
