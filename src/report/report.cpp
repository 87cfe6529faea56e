#include "report/report.h"

namespace vsp {

Report::Report() : tool(thisTool()) {}
Report::Report(const Report& other) = default;
Report::Report(Report&& other) noexcept = default;
Report& Report::operator=(const Report& other) = default;
Report& Report::operator=(Report&& other) noexcept = default;
Report::~Report() = default;

Tool thisTool() {
    return {"vksurfaceprobe", VSP_VERSION};
}

}  // namespace vsp
