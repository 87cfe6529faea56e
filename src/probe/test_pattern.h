#pragma once

#include "probe/swapchain.h"

namespace vsp {

/// Colour bars inside a white frame, drawn by clearing rectangles, which needs no shader and suits every format.
/// A missing edge shows that the image is cropped. It must not outlive the swapchain's images.
class TestPattern {
public:
    explicit TestPattern(const PresentQueue& queue) : queue_(queue) {}

    std::optional<Failure> create(const Swapchain& swapchain);
    void paint(VkCommandBuffer commands, std::uint32_t imageIndex) const;

private:
    const PresentQueue& queue_;
    VkExtent2D extent_{};
    Owned<VkRenderPass> pass_;
    std::vector<Owned<VkImageView>> views_;
    std::vector<Owned<VkFramebuffer>> framebuffers_;
};

}  // namespace vsp
