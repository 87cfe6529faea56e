#include "platform/android/reference_counter.h"

#include <cstddef>
#include <mutex>
#include <vector>

namespace vsp {

/// android_native_base_t of the platform's nativebase.h, which the NDK does not have.
struct ReferenceCounter::NativeBase {
    int magic;
    int size;
    void* reserved[4];
    ReferenceFunction incRef;
    ReferenceFunction decRef;
};

namespace {

/// The two function pointers carry no context, so the counter of a window has to be found from the window.
struct AttachedCounters {
    std::mutex mutex;
    std::vector<ReferenceCounter*> counters;
};

AttachedCounters& attachedCounters() {
    static AttachedCounters attached;
    return attached;
}

}  // namespace

std::unique_ptr<ReferenceCounter> ReferenceCounter::attach(ANativeWindow* window) {
    static_assert(offsetof(NativeBase, incRef) == (sizeof(void*) == 8 ? 40 : 24));
    constexpr int windowMagic = 0x5F776E64;  // "_wnd"
    auto* base = reinterpret_cast<NativeBase*>(window);
    if (base->magic != windowMagic || base->size < static_cast<int>(sizeof(NativeBase))) return nullptr;
    return std::unique_ptr<ReferenceCounter>(new ReferenceCounter(base));
}

ReferenceCounter::ReferenceCounter(NativeBase* base)
    : base_(base), originalIncRef_(base->incRef), originalDecRef_(base->decRef) {
    const std::lock_guard lock(attachedCounters().mutex);
    attachedCounters().counters.push_back(this);
    base_->incRef = countAndForward<1>;
    base_->decRef = countAndForward<-1>;
}

ReferenceCounter::~ReferenceCounter() {
    const std::lock_guard lock(attachedCounters().mutex);
    base_->incRef = originalIncRef_;
    base_->decRef = originalDecRef_;
    std::erase(attachedCounters().counters, this);
}

int ReferenceCounter::balance() const {
    const std::lock_guard lock(attachedCounters().mutex);
    return balance_;
}

template <int Change>
void ReferenceCounter::countAndForward(NativeBase* base) {
    std::unique_lock lock(attachedCounters().mutex);
    // If a driver's thread comes just as the counter goes, the window has its own functions again.
    ReferenceFunction original = Change > 0 ? base->incRef : base->decRef;
    for (ReferenceCounter* counter : attachedCounters().counters) {
        if (counter->base_ != base) continue;
        counter->balance_ += Change;
        original = Change > 0 ? counter->originalIncRef_ : counter->originalDecRef_;
    }
    lock.unlock();
    original(base);
}

}  // namespace vsp
