#include "render/style.h"

#include "report/text.h"

namespace vsp {

std::string TextStyle::paint(Tone tone, std::string_view words) const {
    constexpr const char* codes[] = {"32", "33", "31", "36", "1", "2"};
    return color ? text("\x1B[{}m{}\x1B[0m", codes[static_cast<int>(tone)], words) : std::string(words);
}

}  // namespace vsp
