#include "import/import.h"

#include "report/json_text.h"
#include "report/report_json.h"

namespace vsp {

Report importReport(std::string bytes) {
    return readSavedReport(importJson(std::move(bytes)));
}

Value importJson(std::string bytes) {
    return parseJson(bytes);
}

}  // namespace vsp
