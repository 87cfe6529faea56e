// Vulkan's count-then-fill enumeration, for a driver that is not trusted.
#pragma once

#include <vulkan/vulkan_core.h>

#include <algorithm>
#include <string_view>
#include <vector>

#include "report/report.h"
#include "report/text.h"
#include "report/utf8.h"

namespace vsp {

/// Far more than any real list has, and few enough to keep a report small.
inline constexpr std::uint32_t longestList = 2048;

inline Failure failureOf(std::string_view call, VkResult result) {
    return {.call = std::string(call), .result = enumerant(Vocabulary::Result, result)};
}

/// Fills `items` through `query(&count, pointer)`; each item starts as a copy of `blank`. Leaves them empty on failure.
template <class Item, class Query>
std::optional<Failure> enumerate(std::string_view call, std::vector<Item>& items, Query query, const Item& blank = {}) {
    // The list may grow between the two calls, which gives VK_INCOMPLETE. It cannot grow for ever.
    constexpr int attempts = 4;
    VkResult result = VK_INCOMPLETE;
    for (int attempt = 0; attempt < attempts && result == VK_INCOMPLETE; ++attempt) {
        std::uint32_t count = 0;
        result = query(&count, static_cast<Item*>(nullptr));
        if (result < 0) break;
        if (count > longestList) {
            items.clear();
            return Failure{.call = std::string(call), .message = text("it gave an absurd count, {}", count)};
        }
        items.assign(count, blank);
        if (count > 0) result = query(&count, items.data());
        items.resize(std::min<std::size_t>(count, items.size()));
    }
    if (result == VK_SUCCESS) return std::nullopt;
    items.clear();
    return failureOf(call, result);
}

/// A driver's fixed-size string, which may lack its terminator or be no UTF-8.
template <std::size_t Size>
std::string driverString(const char (&characters)[Size]) {
    return validUtf8(
        {characters, static_cast<std::size_t>(std::find(characters, characters + Size, '\0') - characters)});
}

/// The plainest choice from a mask of transforms or alpha modes: IDENTITY or OPAQUE where that is in it.
inline VkFlags lowestBitOf(VkFlags mask) {
    return mask == 0 ? 1U : mask & (~mask + 1U);
}

inline Extent extentOf(VkExtent2D extent) {
    return {extent.width, extent.height};
}

}  // namespace vsp
