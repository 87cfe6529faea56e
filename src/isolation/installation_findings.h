// What became of each driver and layer manifest.
#pragma once

#include "isolation/inquiry.h"

namespace vsp {

/// The report's `drivers`.
std::vector<Driver> driverFates(const Inquiry& inquiry, const WorkerRun& run);

/// The findings about broken manifests and libraries that cannot be loaded.
std::vector<Finding> installationFindings(const Inquiry& inquiry, const WorkerRun& run,
                                          const std::vector<Driver>& drivers);

}  // namespace vsp
