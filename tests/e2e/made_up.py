"""Reports of invented machines. Each is healthy until a test changes something."""

import json

from tool import extent, run

ABSENT = object()
MAX = 0xFFFFFFFF
SPECIAL = extent(MAX, MAX)
SRGB = "VK_COLOR_SPACE_SRGB_NONLINEAR_KHR"
P3 = "VK_COLOR_SPACE_DISPLAY_P3_NONLINEAR_EXT"


def mode(name):
    return f"VK_PRESENT_MODE_{name}_KHR"


def transform(name):
    return f"VK_SURFACE_TRANSFORM_{name}_BIT_KHR"


def alpha(name):
    return f"VK_COMPOSITE_ALPHA_{name}_BIT_KHR"


def usage(*names):
    return [f"VK_IMAGE_USAGE_{name}_BIT" for name in names]


def pair(name, space=SRGB, **more):
    return present({"format": f"VK_FORMAT_{name}", "colorSpace": space, **more})


def present(members):
    return {key: value for key, value in members.items() if value is not ABSENT}


def extents(current, low=None, high=None):
    return {"currentExtent": current, "minImageExtent": low or current, "maxImageExtent": high or current}


FIFO, MAILBOX, IMMEDIATE, SHARED = map(mode, ["FIFO", "MAILBOX", "IMMEDIATE", "SHARED_DEMAND_REFRESH"])
STRETCH = "VK_PRESENT_SCALING_STRETCH_BIT_KHR"
DESKTOP_FORMATS = [pair("B8G8R8A8_SRGB"), pair("B8G8R8A8_UNORM")]
ANDROID_FORMATS = [pair("R8G8B8A8_UNORM"), pair("R8G8B8A8_SRGB"), pair("R5G6B5_UNORM_PACK16")]
BLANK = {"minImageCount": 0, "maxImageCount": 0, "maxImageArrayLayers": 0, **extents(extent(0, 0)),
         "supportedTransforms": [], "currentTransform": 0, "supportedCompositeAlpha": [], "supportedUsageFlags": []}


def surface(platform="xcb", **changes):
    """Changes may name a member of the surface or of its capabilities."""
    size = extent(640, 480)
    sizes = (extents(size) if platform in ("win32", "xcb", "xlib") else
             extents(SPECIAL if platform in ("wayland", "headless") else size, extent(1, 1), extent(4096, 4096)))
    capabilities = {
        "minImageCount": 3, "maxImageCount": 8, "maxImageArrayLayers": 1, **sizes,
        "supportedTransforms": [transform("IDENTITY")], "currentTransform": transform("IDENTITY"),
        "supportedCompositeAlpha": [alpha("OPAQUE")], "supportedUsageFlags": usage("TRANSFER_DST", "COLOR_ATTACHMENT")}
    capabilities.update({key: changes.pop(key) for key in capabilities.keys() & changes.keys()})
    return present({"platform": platform, "device": 0, "status": "ok", "presentQueueFamilies": [0, 1],
                    "capabilities": present(capabilities), "presentModes": [MAILBOX, FIFO],
                    "formats": ANDROID_FORMATS if platform == "android" else DESKTOP_FORMATS, **changes})


def unsupported(platform="xcb", device=0):
    return {"platform": platform, "device": device, "status": "unsupported", "presentQueueFamilies": []}


def details(name=FIFO, **members):
    return {"presentMode": name, "compatiblePresentModes": [name], **members}


def device(index=0, **changes):
    return present({"index": index, "deviceName": f"Example {index}", "queueFamilyCount": 2,
                    "deviceType": "VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU", **changes})


def machine(*surfaces, window=None, source="probe", **changes):
    """`window` changes the window of each platform; ABSENT lists none."""
    windows = [] if window is ABSENT else [
        present({"platform": platform, "kind": "test", "status": "ok", "size": extent(640, 480), **(window or {})})
        for platform in dict.fromkeys(each["platform"] for each in surfaces)]
    return {"schemaVersion": 1, "tool": {"name": "vksurfaceprobe", "version": "0.1.0"}, "source": {"kind": source},
            "verdict": "ok", "findings": [], "windows": windows, "surfaces": list(surfaces),
            "devices": [device(index) for index in sorted({each["device"] for each in surfaces})], **changes}


def check(report, *options):
    return run("check", "-", *options, stdin=json.dumps(report).encode())


def save(path, document):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(document))
    return path


def ids(report):
    return [finding["id"] for finding in report["findings"]]
