#include "platform/os/system_facts.h"

#include <sys/system_properties.h>
#include <sys/utsname.h>

#include <array>

#include "platform/os/environment.h"
#include "report/text.h"

namespace vsp::os {
namespace {

/// The shell may read serial numbers too, so every property that is reported is named in this file.
std::optional<std::string> systemProperty(const char* name) {
    std::array<char, PROP_VALUE_MAX> value{};
    if (__system_property_get(name, value.data()) <= 0) return std::nullopt;
    // What Android's build system writes where the vendor gave nothing.
    if (std::string_view(value.data()) == "unknown") return std::nullopt;
    return value.data();
}

/// The ro.soc properties came with Android 12; before that the board's platform is the nearest thing.
std::optional<std::string> systemOnChip() {
    const std::optional<std::string> maker = systemProperty("ro.soc.manufacturer");
    std::optional<std::string> model = systemProperty("ro.soc.model");
    if (!model) return systemProperty("ro.board.platform");
    return maker ? *maker + ' ' + *model : model;
}

}  // namespace

System systemFacts() {
    System system{.os = "android",
                  .manufacturer = systemProperty("ro.product.manufacturer"),
                  .model = systemProperty("ro.product.model"),
                  .soc = systemOnChip(),
                  .androidRelease = systemProperty("ro.build.version.release"),
                  .abi = systemProperty("ro.product.cpu.abi")};
    if (system.androidRelease) system.osVersion = "Android " + *system.androidRelease;
    if (const auto level = parseInteger(systemProperty("ro.build.version.sdk").value_or(""))) {
        system.apiLevel = static_cast<std::uint32_t>(*level);
    }
    // Not the kernel's release: a home-built one often ends in its builder's name.
    if (utsname names = {}; uname(&names) == 0) system.arch = names.machine;
    return system;
}

Identity identity() {
    // Every device has the same user, "shell", and a host name that is its model's code name, so neither tells
    // anything. A terminal app has a home of its own.
    Identity self;
    if (const auto home = environmentVariable("HOME"); home && *home != "/") self.homes.push_back(*home);
    // Read only so that they can be struck from whatever a driver prints.
    for (const char* name : {"ro.serialno", "ro.boot.serialno"}) {
        if (const auto serial = systemProperty(name)) self.hosts.push_back(*serial);
    }
    return self;
}

}  // namespace vsp::os
