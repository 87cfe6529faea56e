"""`diff`: what it pairs, what it reports, and what it passes over."""

import copy
import json

import pytest

from attachments import FIXTURES, attachment, show
from tool import extent, run

FLAT, NESTED, VIEWER = (FIXTURES / name for name in ("vulkaninfo-1.0.txt", "vulkaninfo-1.4.txt", "capsviewer-4.0.json"))


@pytest.fixture
def a():
    """A probe of two GPUs on three platforms."""
    return {**run("show", NESTED).report, "source": {"kind": "probe"}}


@pytest.fixture
def b(a):
    return copy.deepcopy(a)


@pytest.fixture
def diff(tmp_path):
    def compare(first, second, *options):
        (tmp_path / "a.json").write_text(json.dumps(first))
        return run("diff", tmp_path / "a.json", "-", *options, stdin=json.dumps(second).encode())
    return compare


def changes(result):
    listed = [(each["what"], each["a"], each["b"]) for each in result.json["differences"]]
    assert result.code == (1 if listed else 0)
    return listed


@pytest.mark.parametrize("path", sorted(FIXTURES.glob("vulkaninfo-*")) + sorted(FIXTURES.glob("capsviewer-*")),
                         ids=lambda path: path.name)
def test_a_file_does_not_differ_from_its_own_report(path):
    assert changes(run("diff", path, "-", stdin=run("show", path).out.encode())) == []


def test_times_order_spelling_and_what_one_side_states_are_no_difference(diff, a, b):
    b["source"]["createdAt"] = "2030-01-01T00:00:00Z"
    wayland = b["surfaces"][2]
    wayland["presentModes"] = [2, 1]
    wayland["formats"][1:] = reversed(wayland["formats"][1:])
    wayland["presentModeDetails"][0]["supportedPresentScaling"] = ["VK_PRESENT_SCALING_STRETCH_BIT_EXT"]
    del wayland["capabilities"]["minImageCount"], wayland["extended"], b["instance"]["layers"]
    for entry in b["surfaces"][0]["formats"]:
        del entry["colorSpace"]
    for items in (b["surfaces"], b["devices"], b["instance"]["extensions"]):
        items.reverse()
    for device in b["devices"]:
        device["index"] = 1 - device["index"]
    for surface in b["surfaces"]:
        surface["device"] = 1 - surface["device"]
    assert changes(diff(a, b)) == []


def test_a_difference_says_what_where_and_each_sides_value(diff, a, b):
    b["surfaces"][2]["capabilities"]["minImageCount"] = 2
    b["surfaces"][2]["presentModes"][0] = "VK_PRESENT_MODE_IMMEDIATE_KHR"
    place = {"device": 0, "platform": "wayland"}
    assert diff(a, b).json == {"surfacesCompared": 6, "differences": [
        {"what": "capabilities.minImageCount", "a": 4, "b": 2, "kind": "value", "inA": place, "inB": place},
        {"what": "presentModes", "a": ["VK_PRESENT_MODE_MAILBOX_KHR"], "b": ["VK_PRESENT_MODE_IMMEDIATE_KHR"],
         "kind": "list", "inA": place, "inB": place}]}


def test_layers_extensions_drivers_flags_and_the_first_format(diff, a, b):
    b["instance"]["layers"] = [{"name": "VK_LAYER_EXAMPLE_capture"}]
    b["devices"][0]["extensions"].pop(0)
    b["devices"][1]["driverVersion"] += 1 << 22
    xcb = b["surfaces"][0]
    xcb["capabilities"]["supportedUsageFlags"].pop(0)
    xcb["formats"].reverse()
    b["surfaces"][2]["extended"]["VkSurfaceProtectedCapabilitiesKHR"]["supportsProtected"] = True
    b["surfaces"][2]["presentModeDetails"][0]["minImageCount"] = 2
    assert changes(diff(a, b)) == [
        ("instance.layers", ["VK_LAYER_EXAMPLE_overlay"], ["VK_LAYER_EXAMPLE_capture"]),
        ("extensions", ["VK_KHR_present_wait"], []),
        ("capabilities.supportedUsageFlags", ["VK_IMAGE_USAGE_TRANSFER_DST_BIT"], []),
        ("formats[0]", a["surfaces"][0]["formats"][0], a["surfaces"][0]["formats"][1]),
        ("presentModeDetails.fifo.minImageCount", 3, 2),
        ("extended.VkSurfaceProtectedCapabilitiesKHR.supportsProtected", False, True),
        ("driverVersion", "550.54.14", "551.54.14")]


def test_extents_that_follow_a_window_count_only_if_both_windows_have_a_size(diff, a, b):
    names = ("currentExtent", "minImageExtent", "maxImageExtent")
    b["surfaces"][0]["capabilities"].update(dict.fromkeys(names, extent(640, 480)))
    b["windows"][0]["size"] = extent(640, 480)
    assert changes(diff(a, b)) == []
    a["windows"][0]["size"] = extent(256, 256)
    assert changes(diff(a, b)) == [(f"capabilities.{name}", extent(256, 256), extent(640, 480)) for name in names]


def test_a_missing_device_or_platform_counts_only_where_it_would_have_been_listed(diff, a, b):
    b["devices"].pop()
    b["windows"].pop()
    b["surfaces"] = b["surfaces"][:2]
    assert changes(diff(a, b)) == [("devices", ["Example Compute Card"], []), ("platforms", ["wayland"], [])]
    b["source"]["requestedPlatforms"] = ["xcb", "xlib"]
    assert changes(diff(a, b)) == [("devices", ["Example Compute Card"], [])]
    b["source"] = {"kind": "capsviewer"}
    assert changes(diff(a, b)) == []


def test_a_window_that_did_not_open_is_one_difference(diff, a, b):
    b["windows"][2].update(status="unavailable", error={"call": "wl_display_connect"})
    b["surfaces"] = [each for each in b["surfaces"] if each["platform"] != "wayland"]
    assert changes(diff(a, b)) == [("status", "ok", "unavailable")]


def test_what_a_truncated_text_lacks_is_no_difference(diff):
    text = attachment(NESTED.name)
    cut = show(text[:text.index("\t\tPRESENT_MODE_FIFO_KHR")]).report
    assert changes(diff(show(text).report, cut)) == []
    assert "cut short" in diff(show(text).report, cut, "--format", "text").out


def test_machines_with_nothing_in_common_are_still_compared():
    differences = run("diff", FLAT, VIEWER).json["differences"]
    alpha, = [each for each in differences if each["what"] == "capabilities.supportedCompositeAlpha"]
    assert (alpha["inA"]["platform"], alpha["inB"]["platform"]) == ("xcb", "android")
    assert (alpha["a"], alpha["b"]) == (["VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR"], ["VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR"])


def test_hardware_is_paired_with_hardware(diff, a, b):
    a["devices"] = [{"index": 0, "deviceType": "VK_PHYSICAL_DEVICE_TYPE_CPU", "deviceName": "software"},
                    {"index": 1, "deviceType": "VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU", "deviceName": "card"}]
    b["devices"] = [{"index": 0, "deviceType": "VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU", "deviceName": "chip"}]
    a["surfaces"] = b["surfaces"] = []
    assert changes(diff(a, b))[:2] == [("devices", ["software"], []), ("deviceName", "card", "chip")]


def test_text_and_markdown_show_like_platforms_once(diff, a, b):
    b["devices"][0]["deviceName"] = "<b>|\x1b"
    for surface in b["surfaces"][:2]:
        surface["capabilities"]["maxImageCount"] = 3
        surface["presentModes"].pop(0)
    assert diff(a, b, "--format", "text").out == """\
3 differences
A  a.json
B  standard input

GPU 0
  deviceName
    A       Example® Graphics (Gen 2)
    B       <b>|\ufffd

GPU 0 on xcb, xlib
  maxImageCount
    A       0 (no limit)
    B       3
  presentModes
    only A  immediate
"""
    comment = diff(a, b, "--format", "markdown").out
    assert "| GPU 0 | deviceName | Example® Graphics (Gen 2) | &lt;b&gt;\\|\ufffd |\n" in comment
    assert "|  | presentModes | only here: immediate |  |\n" in comment
    assert json.loads(comment.split("```")[1].removeprefix("json")) == diff(a, b).json


def test_no_difference_between_files_without_surfaces_says_so():
    summary = FIXTURES / "vulkaninfo-summary.txt"
    assert "no two surfaces to compare" in run("diff", summary, summary, "--format", "text").out


def test_refusals_name_the_file(tmp_path):
    assert "missing.json" in run("diff", FLAT, tmp_path / "missing.json").refusal()
    assert "standard input" in run("diff", "-", "-").refusal()
