// The search is that of "Driver Discovery on Windows" and "Windows Layer Discovery" in the loader's documentation.
#include "platform/os/vulkan_setup.h"

#include <windows.h>
// After windows.h, on which it relies.
#include <cfgmgr32.h>

#include <algorithm>
#include <array>
#include <memory>

#include "platform/os/windows/wide_text.h"
#include "platform/os/windows/wine.h"

namespace vsp::os {
namespace {

struct KeyCloser {
    void operator()(HKEY key) const { RegCloseKey(key); }
};
using RegistryKey = std::unique_ptr<std::remove_pointer_t<HKEY>, KeyCloser>;
using WideStrings = std::vector<std::wstring>;

/// The strings of a buffer in which each ends with a null.
WideStrings stringsIn(std::wstring_view buffer) {
    WideStrings strings;
    for (std::size_t start = 0; start < buffer.size();) {
        const std::size_t end = std::min(buffer.find(L'\0', start), buffer.size());
        if (end > start) strings.emplace_back(buffer.substr(start, end - start));
        start = end + 1;
    }
    return strings;
}

bool isSoftwareComponent(DEVINST device) {
    std::array<wchar_t, MAX_GUID_STRING_LEN + 1> guid{};
    ULONG size = sizeof guid;
    return CM_Get_DevNode_Registry_PropertyW(device, CM_DRP_CLASSGUID, nullptr, guid.data(), &size, 0) == CR_SUCCESS &&
           lstrcmpiW(guid.data(), L"{5c4c3332-344d-483c-8739-259e934c9cc8}") == 0;
}

/// The display adapters that are present, each followed by its software components.
std::vector<DEVINST> graphicsDevices() {
    constexpr const wchar_t* displayClass = L"{4d36e968-e325-11ce-bfc1-08002be10318}";
    constexpr ULONG filter = CM_GETIDLIST_FILTER_CLASS | CM_GETIDLIST_FILTER_PRESENT;
    ULONG size = 0;
    if (CM_Get_Device_ID_List_SizeW(&size, displayClass, filter) != CR_SUCCESS) return {};
    std::wstring ids(size, L'\0');
    if (CM_Get_Device_ID_ListW(displayClass, ids.data(), size, filter) != CR_SUCCESS) return {};

    std::vector<DEVINST> devices;
    for (std::wstring& id : stringsIn(ids)) {
        DEVINST adapter = 0;
        if (CM_Locate_DevNodeW(&adapter, id.data(), CM_LOCATE_DEVNODE_NORMAL) != CR_SUCCESS) continue;
        devices.push_back(adapter);
        DEVINST child = 0;
        for (CONFIGRET found = CM_Get_Child(&child, adapter, 0); found == CR_SUCCESS;
             found = CM_Get_Sibling(&child, child, 0)) {
            if (isSoftwareComponent(child)) devices.push_back(child);
        }
    }
    return devices;
}

/// The paths in one value of a device's driver key, which is a string or a list of them.
WideStrings deviceManifests(DEVINST device, const std::wstring& value) {
    HKEY opened = nullptr;
    if (CM_Open_DevNode_Key(device, KEY_QUERY_VALUE, 0, RegDisposition_OpenExisting, &opened, CM_REGISTRY_SOFTWARE) !=
        CR_SUCCESS) {
        return {};
    }
    const RegistryKey key(opened);
    DWORD bytes = 0;
    const auto query = [&](void* data) {
        constexpr DWORD types = RRF_RT_REG_SZ | RRF_RT_REG_MULTI_SZ;
        return RegGetValueW(key.get(), nullptr, value.c_str(), types, nullptr, data, &bytes) == ERROR_SUCCESS;
    };
    if (!query(nullptr)) return {};
    std::wstring paths(bytes / sizeof(wchar_t) + 1, L'\0');
    return query(paths.data()) ? stringsIn(paths) : WideStrings{};
}

/// Under the Khronos keys each value's name is a path, and any data but a DWORD of 0 disables it. Windows itself
/// redirects a 32-bit program to WOW6432Node.
WideStrings registeredManifests(HKEY hive, const wchar_t* path) {
    HKEY opened = nullptr;
    if (RegOpenKeyExW(hive, path, 0, KEY_QUERY_VALUE, &opened) != ERROR_SUCCESS) return {};
    const RegistryKey key(opened);
    constexpr DWORD longestName = 16384;
    std::wstring name(longestName, L'\0');
    WideStrings manifests;
    for (DWORD index = 0;; ++index) {
        DWORD length = longestName;
        DWORD disabled = 1;
        DWORD bytes = sizeof disabled;
        const LSTATUS status = RegEnumValueW(key.get(), index, name.data(), &length, nullptr, nullptr,
                                             reinterpret_cast<BYTE*>(&disabled), &bytes);
        if (status == ERROR_MORE_DATA) continue;
        if (status != ERROR_SUCCESS) return manifests;
        if (bytes == sizeof disabled && disabled == 0) manifests.push_back(name.substr(0, length));
    }
}

/// The loader keeps a user's own layers out of a process that runs as administrator.
bool runsElevated() {
    TOKEN_ELEVATION elevation{};
    DWORD size = 0;
    return GetTokenInformation(GetCurrentProcessToken(), TokenElevation, &elevation, sizeof elevation, &size) &&
           elevation.TokenIsElevated != 0;
}

}  // namespace

std::vector<std::string> loaderNames() {
    return {"vulkan-1.dll"};
}

std::string vulkanInstallAdvice() {
    if (wineVersion()) return "Wine uses the host's Vulkan: install the loader and your GPU's driver on the host.";
    return "Install the current graphics driver from your GPU's maker (AMD, Intel or NVIDIA), which includes Vulkan.";
}

bool loaderReadsManifests() {
    return !wineVersion();
}

char pathListSeparator() {
    return ';';
}

std::vector<std::string> manifestLocations(ManifestKind kind) {
    std::vector<std::string> locations;
    const auto add = [&](const WideStrings& paths) {
        for (const std::wstring& path : paths) {
            const std::string utf8 = narrow(path);
            if (std::find(locations.begin(), locations.end(), utf8) == locations.end()) locations.push_back(utf8);
        }
    };
    const bool drivers = kind == ManifestKind::Driver;
    std::wstring value = drivers ? L"VulkanDriverName" : L"VulkanImplicitLayers";
    BOOL wow = FALSE;
    if (IsWow64Process(GetCurrentProcess(), &wow) && wow) value += L"Wow";
    for (const DEVINST device : graphicsDevices()) add(deviceManifests(device, value));

    const wchar_t* key = drivers ? LR"(SOFTWARE\Khronos\Vulkan\Drivers)" : LR"(SOFTWARE\Khronos\Vulkan\ImplicitLayers)";
    add(registeredManifests(HKEY_LOCAL_MACHINE, key));
    if (!drivers && !runsElevated()) add(registeredManifests(HKEY_CURRENT_USER, key));
    return locations;
}

std::vector<EnvironmentChange> hideLayerManifests(const std::vector<std::string>& /*manifests*/) {
    // They are listed in the registry, which is not ours to change.
    return {};
}

}  // namespace vsp::os
