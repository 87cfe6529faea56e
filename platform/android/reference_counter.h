#pragma once

#include <memory>

struct ANativeWindow;

namespace vsp {

/// Counts the references that are taken to a window and given back while this object lives. No public call reads the
/// count, so it stands in for the two function pointers through which every reference goes.
class ReferenceCounter {
public:
    /// Null if the window does not begin as every ANativeWindow from Android 8 to 16 does.
    static std::unique_ptr<ReferenceCounter> attach(ANativeWindow* window);

    ReferenceCounter(const ReferenceCounter&) = delete;
    ReferenceCounter& operator=(const ReferenceCounter&) = delete;
    ~ReferenceCounter();

    int balance() const;

private:
    struct NativeBase;
    using ReferenceFunction = void (*)(NativeBase*);

    explicit ReferenceCounter(NativeBase* base);

    template <int Change>
    static void countAndForward(NativeBase* base);

    NativeBase* base_;
    ReferenceFunction originalIncRef_;
    ReferenceFunction originalDecRef_;
    int balance_ = 0;
};

}  // namespace vsp
