#include "report/report_index.h"

namespace vsp {

ReportIndex::ReportIndex(const Report& report) {
    for (const Device& each : report.devices) devices_.emplace(each.index, &each);
    for (const Window& each : report.windows) windows_.emplace(each.platform, &each);
}

const Device* ReportIndex::device(std::uint32_t index) const {
    const auto found = devices_.find(index);
    return found == devices_.end() ? nullptr : found->second;
}

const Window* ReportIndex::window(std::string_view platform) const {
    const auto found = windows_.find(platform);
    return found == windows_.end() ? nullptr : found->second;
}

std::optional<Extent> ReportIndex::windowSize(const Surface& surface) const {
    const Window* own = window(surface.platform);
    return surface.windowSize || !own ? surface.windowSize : own->size;
}

}  // namespace vsp
