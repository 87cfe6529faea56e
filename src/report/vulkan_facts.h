// Facts about Vulkan that both a live probe and the readers of reports need.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "report/report.h"

namespace vsp {

/// "1.3.239" for a version packed by VK_MAKE_API_VERSION.
std::string apiVersionText(std::uint32_t packed);

/// The device's `driverVersion` as its vendor spells it; NVIDIA, and Intel on Windows, pack it in their own ways.
std::optional<std::string> driverVersionText(const Device& device, bool onWindows);

/// Whether a device extension bears on swapchains, presenting or displays. Reports list only those.
bool concernsPresentation(std::string_view deviceExtension);

/// The SRGB sibling of a UNORM format, or the other way round.
std::optional<Enumerant> twinOf(const Enumerant& format);

/// SHARED_DEMAND_REFRESH or SHARED_CONTINUOUS_REFRESH.
bool isSharedMode(const Enumerant& presentMode);

}  // namespace vsp
