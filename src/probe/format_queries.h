// What the device can do with each format that a surface lists.
#pragma once

#include "probe/gpu.h"

namespace vsp {

/// Fills each format's `twinRenderable` and `imageUsage`.
void queryFormatSupport(const Gpu& gpu, SurfaceAnswers& answers);

/// Fills each format's VkImageCompressionPropertiesEXT, where the device has that.
std::optional<Failure> queryFormatCompression(const Gpu& gpu, VkSurfaceKHR handle, SurfaceAnswers& answers);

}  // namespace vsp
