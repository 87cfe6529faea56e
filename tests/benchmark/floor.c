// The least that any program must do to query an XCB, an Xlib and a Wayland surface: one process, libraries linked
// directly, no list of layers or extensions, no VkDevice and no report. The benchmark holds the probe against it.
#define VK_USE_PLATFORM_WAYLAND_KHR
#define VK_USE_PLATFORM_XCB_KHR
#define VK_USE_PLATFORM_XLIB_KHR
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vulkan.h>
#include <wayland-client.h>

static void require(int condition, const char* what) {
    if (condition) return;
    fprintf(stderr, "floor: %s failed\n", what);
    exit(1);
}

static VkSurfaceKHR xcbSurface(VkInstance instance) {
    xcb_connection_t* connection = xcb_connect(NULL, NULL);
    require(!xcb_connection_has_error(connection), "xcb_connect");
    const xcb_screen_t* screen = xcb_setup_roots_iterator(xcb_get_setup(connection)).data;
    const VkXcbSurfaceCreateInfoKHR info = {.sType = VK_STRUCTURE_TYPE_XCB_SURFACE_CREATE_INFO_KHR,
                                            .connection = connection,
                                            .window = xcb_generate_id(connection)};
    xcb_create_window(connection, 0, info.window, screen->root, 0, 0, 640, 480, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT,
                      screen->root_visual, 0, NULL);
    VkSurfaceKHR surface;
    require(vkCreateXcbSurfaceKHR(instance, &info, NULL, &surface) == VK_SUCCESS, "vkCreateXcbSurfaceKHR");
    return surface;
}

static VkSurfaceKHR xlibSurface(VkInstance instance) {
    XInitThreads();
    Display* display = XOpenDisplay(NULL);
    require(display != NULL, "XOpenDisplay");
    const VkXlibSurfaceCreateInfoKHR info = {
        .sType = VK_STRUCTURE_TYPE_XLIB_SURFACE_CREATE_INFO_KHR,
        .dpy = display,
        .window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 640, 480, 0, 0, 0)};
    VkSurfaceKHR surface;
    require(vkCreateXlibSurfaceKHR(instance, &info, NULL, &surface) == VK_SUCCESS, "vkCreateXlibSurfaceKHR");
    return surface;
}

static void onGlobal(void* compositor, struct wl_registry* registry, uint32_t name, const char* interface,
                     uint32_t version) {
    (void)version;
    if (strcmp(interface, wl_compositor_interface.name) == 0) {
        *(struct wl_compositor**)compositor = wl_registry_bind(registry, name, &wl_compositor_interface, 1);
    }
}

static VkSurfaceKHR waylandSurface(VkInstance instance) {
    static const struct wl_registry_listener listener = {.global = onGlobal};
    static struct wl_compositor* compositor;
    struct wl_display* display = wl_display_connect(NULL);
    require(display != NULL, "wl_display_connect");
    wl_registry_add_listener(wl_display_get_registry(display), &listener, &compositor);
    require(wl_display_roundtrip(display) >= 0 && compositor, "wl_display_roundtrip");
    const VkWaylandSurfaceCreateInfoKHR info = {.sType = VK_STRUCTURE_TYPE_WAYLAND_SURFACE_CREATE_INFO_KHR,
                                                .display = display,
                                                .surface = wl_compositor_create_surface(compositor)};
    VkSurfaceKHR surface;
    require(vkCreateWaylandSurfaceKHR(instance, &info, NULL, &surface) == VK_SUCCESS, "vkCreateWaylandSurfaceKHR");
    return surface;
}

static void query(VkInstance instance, VkPhysicalDevice device, VkSurfaceKHR surface) {
    VkBool32 supported = VK_FALSE;
    VkSurfaceCapabilitiesKHR capabilities;
    VkSurfaceFormatKHR formats[64];
    VkPresentModeKHR modes[16];
    uint32_t formatCount = 64;
    uint32_t modeCount = 16;
    vkGetPhysicalDeviceSurfaceSupportKHR(device, 0, surface, &supported);
    require(supported == VK_TRUE, "vkGetPhysicalDeviceSurfaceSupportKHR");
    vkGetPhysicalDeviceSurfaceCapabilitiesKHR(device, surface, &capabilities);
    vkGetPhysicalDeviceSurfaceFormatsKHR(device, surface, &formatCount, formats);
    vkGetPhysicalDeviceSurfacePresentModesKHR(device, surface, &modeCount, modes);
    printf("%u images, %u formats, %u modes\n", capabilities.minImageCount, formatCount, modeCount);
    vkDestroySurfaceKHR(instance, surface, NULL);
}

int main(void) {
    const char* extensions[] = {"VK_KHR_surface", "VK_KHR_xcb_surface", "VK_KHR_xlib_surface",
                                "VK_KHR_wayland_surface"};
    const VkInstanceCreateInfo info = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                       .enabledExtensionCount = 4,
                                       .ppEnabledExtensionNames = extensions};
    VkInstance instance;
    require(vkCreateInstance(&info, NULL, &instance) == VK_SUCCESS, "vkCreateInstance");
    VkPhysicalDevice device;
    uint32_t count = 1;
    require(vkEnumeratePhysicalDevices(instance, &count, &device) >= 0 && count == 1, "vkEnumeratePhysicalDevices");
    query(instance, device, xcbSurface(instance));
    query(instance, device, xlibSurface(instance));
    query(instance, device, waylandSurface(instance));
    vkDestroyInstance(instance, NULL);
    return 0;
}
