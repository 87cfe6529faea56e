#include "report/names.h"

#include <algorithm>
#include <utility>

#include "report/text.h"

namespace vsp {
namespace {

struct NameRow {
    Vocabulary vocabulary;
    std::string_view name;
    std::int64_t value;
};

constexpr NameRow nameRows[] = {
#include "vulkan_names.inc"
};

std::string_view prefixOf(Vocabulary vocabulary) {
    switch (vocabulary) {
        case Vocabulary::Result: return "ERROR_";
        case Vocabulary::Format: return "FORMAT_";
        case Vocabulary::ColorSpace: return "COLOR_SPACE_";
        case Vocabulary::PresentMode: return "PRESENT_MODE_";
        case Vocabulary::DeviceType: return "PHYSICAL_DEVICE_TYPE_";
        case Vocabulary::DriverId: return "DRIVER_ID_";
        case Vocabulary::SharingMode: return "SHARING_MODE_";
        case Vocabulary::Transform: return "SURFACE_TRANSFORM_";
        case Vocabulary::CompositeAlpha: return "COMPOSITE_ALPHA_";
        case Vocabulary::ImageUsage: return "IMAGE_USAGE_";
        case Vocabulary::DeviceGroupPresentMode: return "DEVICE_GROUP_PRESENT_MODE_";
        case Vocabulary::PresentScaling: return "PRESENT_SCALING_";
        case Vocabulary::PresentGravity: return "PRESENT_GRAVITY_";
        case Vocabulary::PresentStage: return "PRESENT_STAGE_";
        case Vocabulary::SwapchainCreate: return "SWAPCHAIN_CREATE_";
        case Vocabulary::SurfaceCounter: return "SURFACE_COUNTER_";
        case Vocabulary::ImageCompression: return "IMAGE_COMPRESSION_";
        case Vocabulary::ImageCompressionFixedRate: return "IMAGE_COMPRESSION_FIXED_RATE_";
    }
    return {};
}

/// What is left of an upper-case name without the parts that people leave out.
std::string_view stemOf(Vocabulary vocabulary, std::string_view name) {
    for (const std::string_view prefix : {std::string_view("VK_"), prefixOf(vocabulary)}) {
        if (name.starts_with(prefix)) name.remove_prefix(prefix.size());
    }
    for (const std::string_view suffix : {"_KHR", "_EXT", "_AMD", "_NV", "_QCOM", "_ARM", "_HUAWEI", "_IMG", "_BIT"}) {
        if (name.ends_with(suffix)) name.remove_suffix(suffix.size());
    }
    return name;
}

/// Upper case with underscores. The `x` of the block formats, as in ASTC_4x4, stays small.
std::string inVulkanCase(std::string_view spelling) {
    std::string name = lowercase(trim(spelling));
    const bool blockFormat = name.find("astc") != std::string::npos;
    char previous = 0;
    for (char& letter : name) {
        const bool times = blockFormat && letter == 'x' && previous >= '0' && previous <= '9';
        if (letter == '-') letter = '_';
        if (letter >= 'a' && letter <= 'z' && !times) letter = static_cast<char>(letter - 'a' + 'A');
        previous = letter;
    }
    return name;
}

}  // namespace

bool Enumerant::isAnyOf(std::initializer_list<std::int64_t> numbers) const {
    return std::find(numbers.begin(), numbers.end(), value) != numbers.end();
}

Enumerant enumerant(Vocabulary vocabulary, std::int64_t value) {
    for (const NameRow& row : nameRows) {
        if (row.vocabulary == vocabulary && row.value == value) return {value, std::string(row.name)};
    }
    return {value, {}};
}

Enumerant enumerantNamed(Vocabulary vocabulary, std::string_view name) {
    for (const NameRow& row : nameRows) {
        if (row.vocabulary == vocabulary && row.name == name) return {row.value, std::string(name)};
    }
    return {std::nullopt, std::string(name)};
}

std::optional<Enumerant> parseEnumerant(Vocabulary vocabulary, std::string_view spelling) {
    if (const auto number = parseInteger(trim(spelling))) return enumerant(vocabulary, *number);
    const std::string name = inVulkanCase(spelling);
    const std::string_view stem = stemOf(vocabulary, name);
    for (const NameRow& row : nameRows) {
        if (row.vocabulary == vocabulary && stemOf(vocabulary, row.name) == stem)
            return enumerant(vocabulary, row.value);
    }
    return std::nullopt;
}

std::vector<Enumerant> enumerantsOf(Vocabulary vocabulary) {
    std::vector<Enumerant> all;
    for (const NameRow& row : nameRows) {
        if (row.vocabulary == vocabulary && std::find(all.begin(), all.end(), row.value) == all.end()) {
            all.push_back({row.value, std::string(row.name)});
        }
    }
    std::sort(all.begin(), all.end(), [](const Enumerant& a, const Enumerant& b) { return a.value < b.value; });
    return all;
}

Flags flagsOf(Vocabulary vocabulary, std::uint64_t mask) {
    Flags flags;
    for (std::uint64_t bit = 1; bit != 0; bit <<= 1U) {
        if ((mask & bit) != 0) flags.push_back(enumerant(vocabulary, static_cast<std::int64_t>(bit)));
    }
    return flags;
}

std::uint64_t maskOf(const Flags& flags) {
    std::uint64_t mask = 0;
    for (const Enumerant& bit : flags) mask |= static_cast<std::uint64_t>(bit.value.value_or(0));
    return mask;
}

std::string fullName(const Enumerant& enumerant) {
    return enumerant.name.empty() && enumerant.value ? std::to_string(*enumerant.value) : enumerant.name;
}

std::string shortName(Vocabulary vocabulary, const Enumerant& enumerant) {
    return std::string(stemOf(vocabulary, fullName(enumerant)));
}

}  // namespace vsp
