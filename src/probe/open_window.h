#pragma once

#include "probe/observer.h"
#include "probe/plan.h"

namespace vsp {

/// A window that opened, and its entry in the report.
struct OpenWindow {
    const WindowSystem* system = nullptr;
    std::unique_ptr<NativeWindow> native;
    Window entry;

    /// Measures it again. If it is gone, the observer hears so, and this returns false from then on.
    bool stillExists(Observer& observer);
};

/// Makes or adopts the plan's window. The observer gets its entry either way.
std::optional<OpenWindow> openWindow(const WindowSystem& system, const Plan& plan, Observer& observer);

}  // namespace vsp
