#pragma once

#include "probe/functions.h"
#include "probe/plan.h"

namespace vsp {

struct VulkanLoader {
    GlobalFunctions vk;
    std::uint32_t version = VK_API_VERSION_1_0;
};

/// Opens the loader of the plan, or the system's. The observer hears of it either way.
std::optional<VulkanLoader> openLoader(const Plan& plan, Observer& observer);

/// Learns which of the plan's drivers and layers the loader has loaded.
class LibraryCensus {
public:
    LibraryCensus(const Plan& plan, Observer& observer) : waiting_(plan.libraries), observer_(observer) {}

    /// Loaders differ in when they load a driver and when they drop it again, so this is called more than once.
    void noteLoaded();

    /// Opens each library that was never seen loaded, for the system's own reason why it cannot be.
    void explainTheRest();

    std::size_t loadedDrivers() const { return loadedDrivers_; }

private:
    std::vector<Plan::Library> waiting_;
    Observer& observer_;
    std::size_t loadedDrivers_ = 0;
};

}  // namespace vsp
