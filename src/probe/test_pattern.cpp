#include "probe/test_pattern.h"

namespace vsp {

std::optional<Failure> TestPattern::create(const Swapchain& swapchain) {
    const InstanceFunctions& vk = queue_.vk;
    VkDevice device = queue_.device();
    const VkFormat format = swapchain.request().imageFormat;
    extent_ = swapchain.request().imageExtent;

    const VkAttachmentDescription attachment{.format = format,
                                             .samples = VK_SAMPLE_COUNT_1_BIT,
                                             .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                             .storeOp = VK_ATTACHMENT_STORE_OP_STORE,
                                             .finalLayout = VK_IMAGE_LAYOUT_PRESENT_SRC_KHR};
    const VkAttachmentReference reference{0, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
    const VkSubpassDescription subpass{.colorAttachmentCount = 1, .pColorAttachments = &reference};
    const VkRenderPassCreateInfo passInfo{.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                          .attachmentCount = 1,
                                          .pAttachments = &attachment,
                                          .subpassCount = 1,
                                          .pSubpasses = &subpass};
    if (auto failure = createOwned(device, vk.vkCreateRenderPass, vk.vkDestroyRenderPass, passInfo, pass_))
        return failure;

    for (VkImage image : swapchain.images()) {
        const VkImageViewCreateInfo viewInfo{.sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
                                             .image = image,
                                             .viewType = VK_IMAGE_VIEW_TYPE_2D,
                                             .format = format,
                                             .subresourceRange = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1}};
        if (auto failure =
                createOwned(device, vk.vkCreateImageView, vk.vkDestroyImageView, viewInfo, views_.emplace_back())) {
            return failure;
        }
        VkImageView view = views_.back().get();
        const VkFramebufferCreateInfo info{.sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                                           .renderPass = pass_.get(),
                                           .attachmentCount = 1,
                                           .pAttachments = &view,
                                           .width = extent_.width,
                                           .height = extent_.height,
                                           .layers = 1};
        if (auto failure = createOwned(device, vk.vkCreateFramebuffer, vk.vkDestroyFramebuffer, info,
                                       framebuffers_.emplace_back())) {
            return failure;
        }
    }
    return std::nullopt;
}

void TestPattern::paint(VkCommandBuffer commands, std::uint32_t imageIndex) const {
    constexpr Color bars[] = {{255, 0, 0},   {0, 255, 0},   {0, 0, 255},  {255, 255, 0},
                              {0, 255, 255}, {255, 0, 255}, {64, 64, 64}, {0, 0, 0}};
    constexpr auto barCount = static_cast<std::uint32_t>(std::size(bars));
    constexpr std::uint32_t frame = 4;

    const VkClearValue white{clearValueOf({255, 255, 255})};
    const VkRenderPassBeginInfo begin{.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                      .renderPass = pass_.get(),
                                      .framebuffer = framebuffers_[imageIndex].get(),
                                      .renderArea = {{}, extent_},
                                      .clearValueCount = 1,
                                      .pClearValues = &white};
    queue_.vk.vkCmdBeginRenderPass(commands, &begin, VK_SUBPASS_CONTENTS_INLINE);
    const bool hasRoom = extent_.width >= 2 * frame + barCount && extent_.height > 2 * frame;
    for (std::uint32_t bar = 0; hasRoom && bar < barCount; ++bar) {
        const auto edge = [&](std::uint32_t index) { return frame + (extent_.width - 2 * frame) * index / barCount; };
        const VkClearAttachment color{VK_IMAGE_ASPECT_COLOR_BIT, 0, {clearValueOf(bars[bar])}};
        const VkRect2D area{{static_cast<std::int32_t>(edge(bar)), frame},
                            {edge(bar + 1) - edge(bar), extent_.height - 2 * frame}};
        const VkClearRect rectangle{area, 0, 1};
        queue_.vk.vkCmdClearAttachments(commands, 1, &color, 1, &rectangle);
    }
    queue_.vk.vkCmdEndRenderPass(commands);
}

}  // namespace vsp
