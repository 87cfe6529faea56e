#include "tests/unit/recorded.h"

#include <cstdio>
#include <cstdlib>
#include <memory>

#include "report/json_text.h"
#include "report/report_json.h"

namespace vsp {

Report recorded(Report report) {
    static const char* const path = std::getenv("VSP_RECORDED_REPORTS");
    static const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(path ? std::fopen(path, "w") : nullptr,
                                                                      std::fclose);
    if (file) std::fputs((writeJson(toValue(report)) + '\n').c_str(), file.get());
    return report;
}

}  // namespace vsp
