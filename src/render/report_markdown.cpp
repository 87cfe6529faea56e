#include "render/report_markdown.h"

#include "report/json_text.h"
#include "report/report_json.h"

namespace vsp {

std::string renderMarkdown(const Report& report) {
    return "```json\n" + writeJson(toValue(report)) + "\n```\n";
}

}  // namespace vsp
