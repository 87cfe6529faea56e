#pragma once

#include "probe/gpu.h"
#include "probe/open_window.h"

namespace vsp {

/// Asks one device everything about a surface on one window, in the order that the specification requires.
/// `device` is made when the first query needs it, and serves that GPU's other windows too.
void probeSurface(Gpu& gpu, OpenWindow& window, Owned<VkDevice>& device);

/// The same for the null surface of VK_GOOGLE_surfaceless_query, where the instance allows it.
void probeSurfaceless(Gpu& gpu);

}  // namespace vsp
