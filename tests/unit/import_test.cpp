#include "import/import.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "platform/os/files.h"
#include "report/input_error.h"
#include "report/json_text.h"
#include "report/report_json.h"
#include "tests/unit/recorded.h"

namespace vsp {
namespace {

/// Whether all that `part` states is in `whole` too. Only lists of devices, surfaces and the like may be shorter.
bool statesNoMoreThan(const Value& part, const Value& whole, std::string_view key = {}) {
    if (const Value::Object* members = part.object()) {
        return std::all_of(members->begin(), members->end(), [&](const Member& member) {
            const Value* other = whole.find(member.key);
            return member.key == "findings" || member.key == "verdict" ||
                   (other && statesNoMoreThan(member.value, *other, member.key));
        });
    }
    if (key != "devices" && key != "windows" && key != "surfaces" && key != "presentModeDetails") return part == whole;
    return std::all_of(part.array()->begin(), part.array()->end(), [&](const Value& item) {
        return std::any_of(whole.array()->begin(), whole.array()->end(),
                           [&](const Value& other) { return statesNoMoreThan(item, other); });
    });
}

bool warnsOfTruncation(const Report& report) {
    return !report.findings.empty() && report.findings.front().id == "input-truncated";
}

TEST(Import, NoTruncationOfAVulkaninfoTextStatesAnythingFalseOrGoesUnnoticed) {
    std::mt19937 random(1);
    const char* const endings[] = {"", "\n", "\n```\nThanks\n"};
    for (const std::string name : {"1.0", "1.1", "1.4"}) {
        const std::string page = os::readFile(VSP_FIXTURES "/vulkaninfo-" + name + ".txt", maxInputBytes);
        const Value whole = toValue(recorded(importReport(page)));
        const std::size_t last = page.rfind("VkPhysicalDeviceFeatures");
        for (std::size_t length = page.find("Instance Extensions") + 1; length < last; ++length) {
            // Every cut at or near the end of a line, and a sample of the others.
            if (page.find('\n', length - 1) > length + 1 && length % 11 != 0) continue;
            const bool inAName = page.compare(page.rfind('\n', length) + 1, 11, "\tdeviceName") == 0;
            const Report cut = importReport(page.substr(0, length) + (inAName ? "" : endings[random() % 3]));
            ASSERT_TRUE(statesNoMoreThan(toValue(cut), whole)) << name << " cut at " << length;
            ASSERT_TRUE(warnsOfTruncation(cut)) << name << " cut at " << length;
        }
    }
}

TEST(Import, NoTruncationOfJsonIsAccepted) {
    const std::string json = os::readFile(VSP_FIXTURES "/capsviewer-4.0.json", maxInputBytes);
    for (std::size_t length = 1; length < json.rfind('}'); ++length) {
        try {
            importReport(json.substr(0, length));
            FAIL() << "accepted a cut at " << length;
        } catch (const InputError& error) {
            ASSERT_TRUE(std::string_view(error.what()).starts_with("broken JSON at line")) << length << error.what();
        }
    }
}

TEST(Import, AnyJsonIsReadInTheFormsThatReportsAre) {
    EXPECT_EQ(writeJson(importJson("Try:\r\n> ```json\r\n> {\"a\":\r\n> \"\xE9\"}\r\n> ```\r\n")), "{\"a\":\"é\"}");
    EXPECT_EQ(writeJson(importJson(std::string("\xFF\xFE\"\0\x3D\xD8\x00\xDE\"\0", 10))), "\"\xF0\x9F\x98\x80\"");
    EXPECT_THROW(importJson("{\"a\": 1}}"), InputError);
}

}  // namespace
}  // namespace vsp
