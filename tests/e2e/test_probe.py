"""The probe on real drivers and display servers."""

import re
import subprocess

import pytest

import servers
from machine import ALL_OK, Machine, device_named, statuses, surface
from servers import LAVAPIPE, NEWER_LOADER, SWIFTSHADER
from tool import TOOL, environment, extent, finding, findings, problems, run
from x11_tools import foreign_window, x_command

SPECIAL = extent(0xFFFFFFFF, 0xFFFFFFFF)
EXTENTS = ("currentExtent", "minImageExtent", "maxImageExtent")
both_drivers = pytest.mark.parametrize("driver", [LAVAPIPE, SWIFTSHADER], ids=["lavapipe", "swiftshader"])


def between(text, start, end):
    return text[text.index(start):text.index(end, text.index(start))]


def names(text, pattern):
    return ["VK_" + name for name in re.findall(pattern, text)]


def as_vulkaninfo_says(block):
    """One surface's block of vulkaninfo's text, read without the tool's own importer."""
    text = between(block, "VkSurfaceCapabilitiesKHR:", "\n\tVk")
    capabilities = {key: int(re.search(rf"{key} += (\d+)", text)[1])
                    for key in ("minImageCount", "maxImageCount", "maxImageArrayLayers")}
    for key in EXTENTS:
        capabilities[key] = extent(*map(int, re.search(rf"{key}:\s+width += (\d+)\s+height += (\d+)", text).groups()))
    for key in ("supportedTransforms", "supportedCompositeAlpha", "supportedUsageFlags"):
        capabilities[key] = names(re.search(rf"{key}:.*((?:\n\t\t\t.*)*)", text)[1], r"\w+")
    (capabilities["currentTransform"],) = names(text, r"currentTransform += (\w+)")
    formats = list(zip(names(block, r"format = (\w+)"), names(block, r"colorSpace = (\w+)")))
    return capabilities, formats, names(between(block, "Present Modes:", "VkSurface"), r"PRESENT_MODE_\w+")


@both_drivers
def test_every_value_agrees_with_vulkaninfo(machine, driver):
    machine.with_driver(driver)
    text = subprocess.run(["vulkaninfo"], env=environment(machine.env), capture_output=True, check=True).stdout.decode()
    report = machine.probe("--size", "256x256").report  # The size of vulkaninfo's windows.

    assert report["loader"]["apiVersion"] == re.search(r"Instance Version: (\S+)", text)[1]
    extensions = re.findall(r"(VK_\w+) +: extension revision (\d+)", between(text, "Instance Extensions", "Layers:"))
    assert sorted((each["name"], str(each["specVersion"])) for each in report["instance"]["extensions"]) == extensions
    assert sorted(layer["name"] for layer in report["instance"]["layers"]) == re.findall(r"^VK_LAYER_\w+", text, re.M)

    (device,) = report["devices"]
    properties = text[text.index("Device Properties and Extensions"):]
    stated = dict(reversed(re.findall(r"^\t(\w+) += ?(.*)$", properties, re.M)))
    for key in ("deviceName", "driverName", "driverInfo"):
        assert device[key] == stated[key]
    for key in ("deviceType", "driverID"):
        assert device[key] == "VK_" + stated[key]
    assert (device["vendorID"], device["deviceID"]) == (int(stated["vendorID"], 16), int(stated["deviceID"], 16))
    assert stated["apiVersion"].startswith(device["apiVersion"] + " ")
    assert stated["driverVersion"].endswith(f"({device['driverVersion']})")
    for each in device["extensions"]:
        assert re.search(rf"{each['name']} +: extension revision {each['specVersion']}\n", properties)

    compared = []
    for block in between(text, "Presentable Surfaces", "Device Groups").split("GPU id")[1:]:
        for platform in re.findall(r"VK_KHR_(\w+)_surface", block):
            ours = surface(report, platform)
            formats = [(entry["format"], entry["colorSpace"]) for entry in ours["formats"]]
            assert (ours["capabilities"], formats, ours["presentModes"]) == as_vulkaninfo_says(block)
            if protected := re.search(r"supportsProtected = (\w+)", block):
                assert ours["extended"]["VkSurfaceProtectedCapabilitiesKHR"] == {
                    "supportsProtected": protected[1] == "true"}
            assert ours["deviceGroupPresentModes"] == names(text, r"DEVICE_GROUP_PRESENT_MODE_\w+")
            compared.append(platform)
    assert {"xcb", "wayland"} <= set(compared)


@both_drivers
def test_the_size_gives_all_three_extents_on_x11_and_the_special_one_on_wayland(machine, driver):
    report = machine.with_driver(driver).probe("--size", "801x333").report
    for platform in ("xcb", "xlib") if driver == LAVAPIPE else ("xcb",):
        answers = surface(report, platform)
        assert [answers["capabilities"][key] for key in EXTENTS] == [extent(801, 333)] * 3
        assert answers["presentRectangles"] == [{"offset": {"x": 0, "y": 0}, "extent": extent(801, 333)}]
        assert answers["presentQueueFamilies"] == answers["platformPresentQueueFamilies"] == [0]
    assert surface(report, "wayland")["capabilities"]["currentExtent"] == SPECIAL
    assert all(window["size"] == extent(801, 333) for window in report["windows"])


def test_a_healthy_machine_costs_one_worker_and_has_no_problem(machine):
    result = machine.probe("-v")  # The system's own manifests, three of which are for absent hardware.
    assert (result.code, result.report["verdict"], problems(result.report)) == (0, "ok", [])
    assert statuses(result.report, "llvmpipe") == ALL_OK
    assert result.err.count("worker for") == 1
    assert {driver["fate"] for driver in result.report["drivers"]} <= {"loaded", "wrong-architecture"}


@pytest.mark.parametrize("spelling", [str, hex])
def test_another_programs_window_is_measured_and_left_alone(machine, x11, spelling):
    with foreign_window(x11, "417x259") as (window, _):
        def state():
            return x_command(x11, "xwininfo", "-all", "-id", window) + x_command(x11, "xprop", "-id", window)

        before = state()
        report = machine.with_driver(LAVAPIPE).probe("--window", spelling(window), "--exercise").report
        assert state() == before
    assert [(each["platform"], each["kind"], each["size"]) for each in report["windows"]] == [
        ("xcb", "existing", extent(417, 259)), ("xlib", "existing", extent(417, 259))]
    assert [each["capabilities"]["currentExtent"] for each in report["surfaces"]] == [extent(417, 259)] * 2
    assert {experiment["outcome"] for experiment in report["experiments"]} == {"skipped"}
    assert "foreign" not in str(report)


def test_the_test_window_is_never_mapped(tmp_path):
    with servers.xvfb() as server, open(tmp_path / "events", "w") as log:
        with servers.started(["stdbuf", "-oL", "xev", "-root", "-event", "substructure"], server.env, stdout=log):
            servers.wait_until(lambda: "SubstructureNotify" in x_command(server.env, "xwininfo", "-root", "-events"),
                               "xev")
            Machine(tmp_path, server.env).with_driver(LAVAPIPE).probe()
            servers.wait_until(lambda: (tmp_path / "events").read_text().count("DestroyNotify") >= 2, "both windows")
    assert "MapNotify" not in (tmp_path / "events").read_text()


@both_drivers
@pytest.mark.parametrize("loader", [(), ("--loader", NEWER_LOADER)], ids=["system", "newer"])
def test_our_own_calls_are_valid(machine, driver, loader):
    report = machine.with_driver(driver).probe("--validate", *loader).report
    assert findings(report, "validation") == []
    assert surface(report, "xcb")["status"] == "ok"


def test_validation_messages_become_findings(machine):
    # The layer of Debian 12 does not know the structs of these extensions.
    report = machine.with_fake_driver("quirk new-extensions").probe("--validate", "--platform", "xcb").report
    references = [each["reference"] for each in findings(report, "validation")]
    assert "VUID-VkSurfaceCapabilities2KHR-pNext-pNext" in references


def test_a_missing_validation_layer_is_said(machine):
    report = machine.with_driver(LAVAPIPE).with_variables(VK_LAYER_PATH="/nonexistent").probe("--validate").report
    assert "Nothing was validated" in finding(report, "validation")["message"]
    assert statuses(report) == ALL_OK


def test_another_loader_is_used_and_allows_the_null_surface(machine):
    machine.with_driver(SWIFTSHADER)
    own, other = machine.probe().report, machine.probe("--loader", NEWER_LOADER).report
    assert other["loader"]["path"] == NEWER_LOADER
    assert other["loader"]["apiVersion"] != own["loader"]["apiVersion"]
    assert "surfaceless" not in own["devices"][0]
    assert other["devices"][0]["surfaceless"]["capabilities"]["currentExtent"] == SPECIAL


def test_each_present_mode_has_its_own_details(machine):
    answers = surface(machine.with_driver(SWIFTSHADER).probe().report, "xcb")
    assert [details["presentMode"] for details in answers["presentModeDetails"]] == answers["presentModes"]
    for details in answers["presentModeDetails"]:
        assert details["presentMode"] in details["compatiblePresentModes"]
        assert (details["minImageCount"], details["maxScaledImageExtent"]) == (1, extent(640, 480))


def test_structs_newer_than_the_headers_are_read(machine):
    answers = surface(machine.with_fake_driver("quirk new-extensions").probe("--platform", "xcb").report, "xcb")
    color = "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT"
    assert answers["extended"] == {
        "VkSurfaceProtectedCapabilitiesKHR": {"supportsProtected": False},
        "VkSharedPresentSurfaceCapabilitiesKHR": {
            "sharedPresentSupportedUsageFlags": ["VK_IMAGE_USAGE_TRANSFER_SRC_BIT", color]},
        "VkSharedPresentSurfaceCapabilities2KHR": {"sharedPresentSupportedUsageFlags": [color]},
        "VkImageUsageFlags2CreateInfoKHR": {"usage": [color, 1 << 32]},
        "VkDisplayNativeHdrSurfaceCapabilitiesAMD": {"localDimmingSupport": True},
        "VkSurfaceCapabilitiesPresentBarrierNV": {"presentBarrierSupported": False},
        "VkSurfaceCapabilitiesPresentId2KHR": {"presentId2Supported": True},
        "VkSurfaceCapabilitiesPresentWait2KHR": {"presentWait2Supported": True},
        "VkPresentTimingSurfaceCapabilitiesEXT": {
            "presentTimingSupported": True, "presentAtAbsoluteTimeSupported": False,
            "presentAtRelativeTimeSupported": True,
            "presentStageQueries": ["VK_PRESENT_STAGE_QUEUE_OPERATIONS_END_BIT_EXT",
                                    "VK_PRESENT_STAGE_IMAGE_FIRST_PIXEL_OUT_BIT_EXT"]},
        "VkSwapchainFlagsSurfaceCapabilitiesEXT": {
            "swapchainSupportedFlags": ["VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT"]},
        "VkLatencySurfaceCapabilitiesNV": {"presentModes": ["VK_PRESENT_MODE_MAILBOX_KHR"]},
    }
    assert answers["invalidBooleans"] == [
        {"member": "VkSurfaceCapabilitiesPresentWait2KHR::presentWait2Supported", "value": 7}]
    rates = {entry["format"]: entry["extended"]["VkImageCompressionPropertiesEXT"]["imageCompressionFixedRateFlags"]
             for entry in answers["formats"]}
    assert rates == {"VK_FORMAT_B8G8R8A8_SRGB": [],
                     "VK_FORMAT_B8G8R8A8_UNORM": ["VK_IMAGE_COMPRESSION_FIXED_RATE_2BPC_BIT_EXT"]}


def test_a_missing_twin_is_asked_whether_it_is_renderable(machine):
    report = machine.with_fake_driver("quirk formats unorm-only").probe("--platform", "xcb").report
    assert [entry["twinRenderable"] for entry in surface(report, "xcb")["formats"]] == [True]
    assert problems(report) == ["srgb-twin-missing"]


@pytest.mark.parametrize("driver, code, severity", [(LAVAPIPE, 1, "error"), (SWIFTSHADER, 0, "note")])
def test_with_no_display_the_report_still_has_the_devices(driver, code, severity):
    result = run(env={"VK_DRIVER_FILES": driver})
    assert (result.code, finding(result.report, "no-display")["severity"]) == (code, severity)
    assert result.report["instance"]["extensions"] and len(result.report["devices"]) == 1


def test_a_headless_surface_does_not_hide_that_every_window_failed():
    env = {"VK_DRIVER_FILES": SWIFTSHADER, "WAYLAND_DISPLAY": "/nonexistent"}
    assert (run(env=env).code, run("--platform", "headless,wayland", env=env).code) == (1, 0)


@pytest.mark.parametrize("choice", ["LLVMPIPE", "256"])
def test_a_device_is_chosen_by_name_or_index(machine, choice):
    machine.with_driver(LAVAPIPE).with_fake_driver()
    chosen = device_named(machine.probe("--device", choice).report, "")
    assert chosen["deviceName"].startswith("llvmpipe")
    report = machine.probe("--device", 1 - chosen["index"]).report
    assert statuses(report) == ALL_OK and device_named(report, "")["deviceName"] == "fake GPU"


def test_a_display_plane_is_probed_when_asked_for_or_when_nothing_else_is_there(machine):
    machine.with_fake_driver("quirk display")
    assert "display" not in statuses(machine.probe().report)
    asked = machine.probe("--platform", "display", "--exercise")
    alone = machine.with_variables(DISPLAY=None, WAYLAND_DISPLAY=None).probe()
    for result in (asked, alone):
        assert (result.code, problems(result.report)) == (0, [])
        (device,) = result.report["devices"]
        assert device["displays"][0]["displayName"] == "Fake monitor"
        assert device["displays"][0]["modes"][1] == {"visibleRegion": extent(1280, 720), "refreshRate": 59940}
        assert [plane["supportedDisplays"] for plane in device["displayPlanes"]] == [[], [0]]
        assert surface(result.report, "display")["capabilities"]["currentExtent"] == extent(1920, 1080)
    assert [experiment["name"] for experiment in asked.report["experiments"]] == ["enumeration"]


def test_a_device_without_a_display_cannot_present_to_one(machine):
    result = machine.probe("--platform", "display", "--device", "llvmpipe")
    assert (result.code, problems(result.report)) == (1, ["cannot-present"])


def test_no_vulkan_or_window_library_is_linked():
    assert not re.search("vulkan|xcb|X11|wayland", subprocess.check_output(["ldd", TOOL]).decode())
