#pragma once

#include <map>
#include <string_view>

#include "report/report.h"

namespace vsp {

/// `findDevice` and `findWindow` for callers that ask once for each surface, so that their time stays linear
/// however many of each a file lists. The report's devices and windows must outlive it.
class ReportIndex {
public:
    explicit ReportIndex(const Report& report);

    const Device* device(std::uint32_t index) const;
    const Window* window(std::string_view platform) const;

    /// The size that the surface's window had during the capabilities query.
    std::optional<Extent> windowSize(const Surface& surface) const;

private:
    std::map<std::uint32_t, const Device*> devices_;
    std::map<std::string_view, const Window*> windows_;
};

}  // namespace vsp
