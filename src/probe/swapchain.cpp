#include "probe/swapchain.h"

#include "report/lookup.h"

namespace vsp {
namespace {

constexpr VkImageSubresourceRange wholeImage{VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};

const SurfaceFormat& ordinaryFormat(const std::vector<SurfaceFormat>& formats) {
    constexpr VkFormat ordinary[] = {VK_FORMAT_B8G8R8A8_UNORM, VK_FORMAT_B8G8R8A8_SRGB, VK_FORMAT_R8G8B8A8_UNORM,
                                     VK_FORMAT_R8G8B8A8_SRGB};
    for (const SurfaceFormat& entry : formats) {
        if (entry.colorSpace == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR && contains(ordinary, entry.format)) return entry;
    }
    return formats.front();
}

std::uint32_t clampedTo(std::uint32_t value, std::uint32_t lowest, std::uint32_t highest) {
    return std::min(std::max(value, lowest), highest);
}

}  // namespace

VkSwapchainCreateInfoKHR swapchainRequest(VkSurfaceKHR surface, const SurfaceAnswers& answers, Extent size) {
    const Capabilities& limits = *answers.capabilities;
    const SurfaceFormat& format = ordinaryFormat(*answers.formats);
    if (limits.currentExtent != specialExtent) size = *limits.currentExtent;
    const auto alpha = static_cast<VkFlags>(maskOf(*limits.supportedCompositeAlpha));
    const auto usage = static_cast<VkFlags>(maskOf(*limits.supportedUsageFlags));
    return {.sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
            .surface = surface,
            .minImageCount =
                clampedTo(2, *limits.minImageCount, *limits.maxImageCount == 0 ? UINT32_MAX : *limits.maxImageCount),
            .imageFormat = static_cast<VkFormat>(*format.format.value),
            .imageColorSpace = static_cast<VkColorSpaceKHR>(*format.colorSpace->value),
            .imageExtent = {clampedTo(size.width, limits.minImageExtent->width, limits.maxImageExtent->width),
                            clampedTo(size.height, limits.minImageExtent->height, limits.maxImageExtent->height)},
            .imageArrayLayers = 1,
            .imageUsage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | (usage & VK_IMAGE_USAGE_TRANSFER_DST_BIT),
            .preTransform = static_cast<VkSurfaceTransformFlagBitsKHR>(*limits.currentTransform->value),
            .compositeAlpha = static_cast<VkCompositeAlphaFlagBitsKHR>(lowestBitOf(alpha)),
            .presentMode = VK_PRESENT_MODE_FIFO_KHR,
            // Not clipped, so that every pixel can be read back.
            .clipped = VK_FALSE};
}

std::optional<Failure> Swapchain::create(VkSwapchainCreateInfoKHR request, const VkAllocationCallbacks* allocator) {
    const InstanceFunctions& vk = queue_.vk;
    request.oldSwapchain = handle_.get();
    request_ = request;
    VkSwapchainKHR created = VK_NULL_HANDLE;
    std::optional<Failure> failure = vk.vkCreateSwapchainKHR.attempt(queue_.device(), &request, allocator, &created);
    // The old one is retired whether that worked or not.
    handle_.reset();
    if (failure) return failure;
    handle_ = {created, [&queue = queue_, allocator](VkSwapchainKHR owned) {
                   queue.vk.vkDeviceWaitIdle(queue.device());
                   queue.vk.vkDestroySwapchainKHR(queue.device(), owned, allocator);
               }};
    return vk.vkGetSwapchainImagesKHR.list(images_, queue_.device(), created);
}

bool Swapchain::canBeFilled() const {
    return queue_.canDraw() && (request_.imageUsage & VK_IMAGE_USAGE_TRANSFER_DST_BIT) != 0;
}

Swapchain::Painter Swapchain::fillWith(Color color) const {
    return [this, color](VkCommandBuffer commands, std::uint32_t imageIndex) {
        VkImageMemoryBarrier barrier{.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                     .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                     .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                     .image = images_[imageIndex],
                                     .subresourceRange = wholeImage};
        const auto moveTo = [&](VkImageLayout layout, VkAccessFlags access) {
            barrier.oldLayout = std::exchange(barrier.newLayout, layout);
            barrier.srcAccessMask = std::exchange(barrier.dstAccessMask, access);
            queue_.vk.vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                                           VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 0, nullptr, 0, nullptr, 1, &barrier);
        };
        if (canBeFilled()) {
            moveTo(VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, VK_ACCESS_TRANSFER_WRITE_BIT);
            const VkClearColorValue value = clearValueOf(color);
            queue_.vk.vkCmdClearColorImage(commands, barrier.image, barrier.newLayout, &value, 1, &wholeImage);
        }
        moveTo(VK_IMAGE_LAYOUT_PRESENT_SRC_KHR, 0);
    };
}

VkResult Swapchain::acquire() {
    return queue_.vk.vkAcquireNextImageKHR(queue_.device(), handle_.get(), UINT64_MAX, VK_NULL_HANDLE, queue_.fence(),
                                           &acquired_);
}

std::optional<Failure> Swapchain::paintAndPresent(const Painter& painter) {
    const InstanceFunctions& vk = queue_.vk;
    if (acquired_ >= images_.size()) {
        return Failure{.call = vk.vkAcquireNextImageKHR.name(),
                       .message = text("it gave image {} of {}", acquired_, images_.size())};
    }
    // Waiting on the host for each step needs no semaphores, and speed is not the point.
    if (auto failure = queue_.awaitFence()) return failure;
    if (auto failure = queue_.execute([&](VkCommandBuffer commands) { painter(commands, acquired_); })) return failure;
    VkSwapchainKHR handle = handle_.get();
    const VkPresentInfoKHR info{.sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
                                .swapchainCount = 1,
                                .pSwapchains = &handle,
                                .pImageIndices = &acquired_};
    const VkResult result = vk.vkQueuePresentKHR(queue_.queue(), &info);
    return result == VK_SUCCESS ? std::nullopt : std::optional(failureOf(vk.vkQueuePresentKHR.name(), result));
}

std::optional<Failure> Swapchain::presentFrame(const Painter& painter) {
    const VkResult acquired = acquire();
    const Failure ofAcquire = failureOf(queue_.vk.vkAcquireNextImageKHR.name(), acquired);
    if (acquired != VK_SUCCESS && acquired != VK_SUBOPTIMAL_KHR) return ofAcquire;
    std::optional<Failure> failure = paintAndPresent(painter);
    return failure || acquired == VK_SUCCESS ? failure : ofAcquire;
}

VkClearColorValue clearValueOf(Color color) {
    const auto unit = [](std::uint8_t channel) { return static_cast<float>(channel) / 255.0F; };
    return {{unit(color.red), unit(color.green), unit(color.blue), 1.0F}};
}

bool isStale(const Failure& failure) {
    return failure.result && failure.result->isAnyOf({VK_SUBOPTIMAL_KHR, VK_ERROR_OUT_OF_DATE_KHR});
}

}  // namespace vsp
