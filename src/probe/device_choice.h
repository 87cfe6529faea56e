#pragma once

#include <vector>

#include "probe/plan.h"

namespace vsp {

/// What a device has in common with itself in another worker.
std::string identityOf(const Device& device);

Plan::DeviceKey keyOf(const std::vector<Device>& devices, std::uint32_t index);

/// The indexes of the devices that the plan is about.
std::vector<std::uint32_t> chosenDevices(const Plan& plan, const std::vector<Device>& devices);

}  // namespace vsp
