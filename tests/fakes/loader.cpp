// The system's loader behind a front that has no entry point for any window system, like one built without them.
#include <dlfcn.h>
#include <vulkan/vulkan_core.h>

extern "C" __attribute__((visibility("default"))) PFN_vkVoidFunction vkGetInstanceProcAddr(VkInstance instance,
                                                                                           const char* name) {
    static void* const loader = dlopen("libvulkan.so.1", RTLD_LAZY | RTLD_LOCAL);
    return reinterpret_cast<PFN_vkGetInstanceProcAddr>(dlsym(loader, __func__))(instance, name);
}
