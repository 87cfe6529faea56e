#pragma once

#include <string>
#include <string_view>

namespace vsp {

enum class Detail { Brief, Normal, Everything };

enum class Tone { Good, Caution, Bad, Info, Strong, Faint };

struct TextStyle {
    bool color = false;
    Detail detail = Detail::Normal;

    /// Wraps words of our own in escapes, if colour is on.
    std::string paint(Tone tone, std::string_view words) const;
};

}  // namespace vsp
