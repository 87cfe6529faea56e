#pragma once

#include "probe/gpu.h"

namespace vsp {

/// A device, its presenting queue, and what it takes to submit to that queue and wait.
class PresentQueue {
public:
    explicit PresentQueue(const Gpu& owner) : gpu(owner), vk(owner.instance.vk) {}
    PresentQueue(const PresentQueue&) = delete;
    PresentQueue& operator=(const PresentQueue&) = delete;

    /// Takes one of these families, a graphics one if possible.
    std::optional<Failure> create(const std::vector<std::uint32_t>& presentFamilies);

    VkDevice device() const { return device_.get(); }
    VkQueue queue() const { return queue_; }
    VkFence fence() const { return fence_.get(); }
    bool canDraw() const { return canDraw_; }

    /// Waits for the fence and resets it. The supervisor's deadline is the only limit.
    std::optional<Failure> awaitFence() const;

    /// Records commands, submits them and waits until they are done.
    std::optional<Failure> execute(const std::function<void(VkCommandBuffer)>& record) const;

    const Gpu& gpu;
    const InstanceFunctions& vk;

private:
    Owned<VkDevice> device_;
    Owned<VkCommandPool> pool_;
    Owned<VkFence> fence_;
    VkQueue queue_ = VK_NULL_HANDLE;
    VkCommandBuffer commands_ = VK_NULL_HANDLE;
    bool canDraw_ = false;
};

/// Creates an object of a device with one function, for the other to destroy.
template <class Handle>
std::optional<Failure> createOwned(VkDevice device, const auto& create, const auto& destroy, const auto& info,
                                   Owned<Handle>& owner) {
    Handle handle{};
    if (auto failure = create.attempt(device, &info, nullptr, &handle)) return failure;
    owner = {handle, [device, &destroy](Handle owned) { destroy(device, owned, nullptr); }};
    return std::nullopt;
}

}  // namespace vsp
