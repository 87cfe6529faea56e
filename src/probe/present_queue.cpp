#include "probe/present_queue.h"

namespace vsp {

std::optional<Failure> PresentQueue::create(const std::vector<std::uint32_t>& presentFamilies) {
    const auto draws = [&](std::uint32_t family) {
        return (gpu.queueFamilies[family].queueFlags & VK_QUEUE_GRAPHICS_BIT) != 0;
    };
    const auto graphics = std::find_if(presentFamilies.begin(), presentFamilies.end(), draws);
    canDraw_ = graphics != presentFamilies.end();
    const std::uint32_t family = canDraw_ ? *graphics : presentFamilies.front();
    if (auto failure = createDevice(gpu, family, device_)) return failure;
    vk.vkGetDeviceQueue(device(), family, 0, &queue_);

    const VkCommandPoolCreateInfo poolInfo{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                           .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT,
                                           .queueFamilyIndex = family};
    if (auto failure = createOwned(device(), vk.vkCreateCommandPool, vk.vkDestroyCommandPool, poolInfo, pool_))
        return failure;
    const VkFenceCreateInfo fenceInfo{.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO};
    if (auto failure = createOwned(device(), vk.vkCreateFence, vk.vkDestroyFence, fenceInfo, fence_)) return failure;
    const VkCommandBufferAllocateInfo bufferInfo{
        .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool_.get(), .commandBufferCount = 1};
    return vk.vkAllocateCommandBuffers.attempt(device(), &bufferInfo, &commands_);
}

std::optional<Failure> PresentQueue::awaitFence() const {
    VkFence handle = fence();
    if (auto failure = vk.vkWaitForFences.attempt(device(), 1, &handle, VK_TRUE, UINT64_MAX)) return failure;
    return vk.vkResetFences.attempt(device(), 1, &handle);
}

std::optional<Failure> PresentQueue::execute(const std::function<void(VkCommandBuffer)>& record) const {
    const VkCommandBufferBeginInfo begin{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                         .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
    if (auto failure = vk.vkBeginCommandBuffer.attempt(commands_, &begin)) return failure;
    record(commands_);
    if (auto failure = vk.vkEndCommandBuffer.attempt(commands_)) return failure;
    const VkSubmitInfo submit{
        .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands_};
    if (auto failure = vk.vkQueueSubmit.attempt(queue_, 1, &submit, fence())) return failure;
    return awaitFence();
}

}  // namespace vsp
