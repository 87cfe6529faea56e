#pragma once

#include <functional>
#include <utility>

namespace vsp {

/// The owner of a Vulkan handle.
template <class Handle>
class Owned {
public:
    Owned() = default;
    Owned(Handle handle, std::function<void(Handle)> destroy) : handle_(handle), destroy_(std::move(destroy)) {}
    Owned(Owned&& other) noexcept { *this = std::move(other); }
    Owned& operator=(Owned&& other) noexcept {
        reset();
        handle_ = std::exchange(other.handle_, Handle{});
        destroy_.swap(other.destroy_);
        return *this;
    }
    ~Owned() { reset(); }

    Handle get() const { return handle_; }
    explicit operator bool() const { return handle_ != Handle{}; }

    void reset() {
        if (*this) destroy_(std::exchange(handle_, Handle{}));
    }

private:
    Handle handle_{};
    std::function<void(Handle)> destroy_;
};

}  // namespace vsp
