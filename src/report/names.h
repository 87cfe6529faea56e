// Vulkan's enumerants and their names.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace vsp {

/// A Vulkan enum or flag-bits type. cmake/VulkanNames.cmake says which.
enum class Vocabulary {
    Result,
    Format,
    ColorSpace,
    PresentMode,
    DeviceType,
    DriverId,
    SharingMode,
    Transform,
    CompositeAlpha,
    ImageUsage,
    DeviceGroupPresentMode,
    PresentScaling,
    PresentGravity,
    PresentStage,
    SwapchainCreate,
    SurfaceCounter,
    ImageCompression,
    ImageCompressionFixedRate,
};

/// One enum value or flag bit. A driver may give a number that our headers cannot name, and a file may give a name
/// that they cannot number, so either half may be missing. Aliases compare equal.
struct Enumerant {
    std::optional<std::int64_t> value;
    std::string name;

    bool operator==(const Enumerant& other) const {
        return value && other.value ? value == other.value : !value && !other.value && name == other.name;
    }
    /// Lets one write `mode == VK_PRESENT_MODE_FIFO_KHR`.
    bool operator==(std::int64_t number) const { return value == number; }
    bool isAnyOf(std::initializer_list<std::int64_t> numbers) const;
};

/// The bits of a mask, one enumerant each.
using Flags = std::vector<Enumerant>;

Enumerant enumerant(Vocabulary vocabulary, std::int64_t value);

/// The enumerant of a full name, spelled as given. It has no value if the name is unknown.
Enumerant enumerantNamed(Vocabulary vocabulary, std::string_view name);

/// Reads a name in full, short (`mailbox`, `PRESENT_MODE_MAILBOX_KHR`), in any case, or a number.
std::optional<Enumerant> parseEnumerant(Vocabulary vocabulary, std::string_view spelling);

/// Every named value, without aliases.
std::vector<Enumerant> enumerantsOf(Vocabulary vocabulary);

Flags flagsOf(Vocabulary vocabulary, std::uint64_t mask);

/// The bits whose values are known.
std::uint64_t maskOf(const Flags& flags);

/// The name, or the number where there is none.
std::string fullName(const Enumerant& enumerant);

/// `MAILBOX` for `VK_PRESENT_MODE_MAILBOX_KHR`: the name less its prefix, `_BIT` and vendor tag.
std::string shortName(Vocabulary vocabulary, const Enumerant& enumerant);

}  // namespace vsp
