#pragma once

#include "probe/present_queue.h"

namespace vsp {

/// A request that is valid for a surface with these answers: FIFO, an 8-bit format if there is one, and the current
/// extent or else `size`, clamped.
VkSwapchainCreateInfoKHR swapchainRequest(VkSurfaceKHR surface, const SurfaceAnswers& answers, Extent size);

class Swapchain {
public:
    /// Records what fills an image, and leaves the image in the layout for presenting.
    using Painter = std::function<void(VkCommandBuffer commands, std::uint32_t imageIndex)>;

    explicit Swapchain(const PresentQueue& queue) : queue_(queue) {}

    /// Replaces the swapchain that it holds, if any.
    std::optional<Failure> create(VkSwapchainCreateInfoKHR request, const VkAllocationCallbacks* allocator = nullptr);
    void destroy() { handle_.reset(); }

    const VkSwapchainCreateInfoKHR& request() const { return request_; }
    const std::vector<VkImage>& images() const { return images_; }

    /// One colour where the images can be cleared; otherwise their contents stay undefined.
    Painter fillWith(Color color) const;
    bool canBeFilled() const;

    /// Acquires, paints and presents one image. Gives the first call that did not return VK_SUCCESS.
    std::optional<Failure> presentFrame(const Painter& painter);

    /// The two halves of `presentFrame`.
    VkResult acquire();
    std::optional<Failure> paintAndPresent(const Painter& painter);

private:
    const PresentQueue& queue_;
    VkSwapchainCreateInfoKHR request_{};
    Owned<VkSwapchainKHR> handle_;
    std::vector<VkImage> images_;
    std::uint32_t acquired_ = 0;
};

VkClearColorValue clearValueOf(Color color);

/// Whether it says only that the swapchain no longer fits its window: VK_SUBOPTIMAL_KHR or VK_ERROR_OUT_OF_DATE_KHR.
bool isStale(const Failure& failure);

}  // namespace vsp
