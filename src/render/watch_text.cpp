#include "render/watch_text.h"

#include "report/lookup.h"
#include "report/text.h"
#include "report/utf8.h"

namespace vsp {

std::string renderWatchLine(std::int64_t elapsedMilliseconds, const Surface& surface) {
    const std::string lead = text("{:8.3f} s  GPU {} {}  ", static_cast<double>(elapsedMilliseconds) / 1000,
                                  surface.device, surface.platform);
    if (surface.error) return printable(lead + failureText(surface.status, *surface.error)) + '\n';

    const Capabilities& now = *surface.capabilities;
    const auto spelled = [](Extent extent) { return extent == specialExtent ? "0xFFFFFFFF" : extentText(extent); };
    const std::string window = surface.windowSize ? text("window {}, ", extentText(*surface.windowSize)) : "";
    const std::string firstFormat =
        surface.formats->empty() ? ""
                                 : text(" ({} first)", shortName(Vocabulary::Format, surface.formats->front().format));
    return text("{}{}current {}, min {}, max {}, transform {}, {}{}\n", lead, window, spelled(*now.currentExtent),
                spelled(*now.minImageExtent), spelled(*now.maxImageExtent),
                lowercase(shortName(Vocabulary::Transform, *now.currentTransform)),
                counted(surface.formats->size(), "format"), firstFormat);
}

}  // namespace vsp
