// JSON: the scanner against the parser, and then the readers of Viewer files, vulkaninfo's JSON and saved reports.
#include "import/json_outline.h"
#include "report/input_error.h"
#include "report/json_text.h"
#include "report/utf8.h"
#include "tests/fuzz/fuzz_target.h"

namespace {

bool accepts(const auto& read) {
    try {
        return read();
    } catch (const vsp::InputError&) {
        return false;
    }
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string json = vsp::validUtf8({reinterpret_cast<const char*>(data), size});
    // Decoding leaves neither of these, and the parser passes over both.
    if (json.find('\0') != std::string::npos || json.starts_with("\xEF\xBB\xBF")) return 0;
    const bool scanned = accepts([&] { return vsp::JsonOutline::of(json).has_value(); });
    const bool parsed = accepts([&] {
        vsp::parseJson(json);
        return true;
    });
    vsp::require(scanned == parsed, "the scanner accepts what the parser does");
    if (scanned) vsp::importAndCheck(json);
    return 0;
}
