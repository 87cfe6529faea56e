"""The text form of a report."""

import json

from made_up import (ANDROID_FORMATS, FIFO, MAILBOX, STRETCH, alpha, details, device, machine, mode, pair, surface,
                     unsupported)
from tool import extent, run


def text(report, *options):
    result = run("show", "-", "--format", "text", *options, stdin=json.dumps(report).encode())
    assert (result.code, result.err) == (0, "")
    return result.out


def assert_one_screen(shown):
    assert len(shown.splitlines()) <= 24 and max(map(len, shown.splitlines())) <= 80, shown


def problem(id, severity, **more):
    return {"id": id, "severity": severity, "message": f"About {id}.", "advice": f"Mend {id}.", **more}


def test_a_healthy_desktop_is_one_screen_with_equal_surfaces_shown_once():
    surfaces = [surface(platform, device=index, maxImageCount=0)
                for index in (0, 1) for platform in ("xcb", "xlib", "wayland")]
    assert text(machine(*surfaces)) == """\
vksurfaceprobe 0.1.0

✓ Can present

GPU 0  Example 0
  ✓ xcb, xlib   window 640x480
      extent    current 640x480, min 640x480, max 640x480
      images    3 or more (maxImageCount 0: no limit)
      modes     mailbox, fifo
      formats   B8G8R8A8_SRGB, B8G8R8A8_UNORM
  ✓ wayland     window 640x480
      extent    current 0xFFFFFFFF (app decides), min 1x1, max 4096x4096
      images    3 or more (maxImageCount 0: no limit)
      modes     mailbox, fifo
      formats   B8G8R8A8_SRGB, B8G8R8A8_UNORM
GPU 1  Example 1
  ✓ xcb, xlib   window 640x480, answers like xcb on GPU 0
  ✓ wayland     window 640x480, answers like wayland on GPU 0
"""


def test_a_phone_with_sixty_formats_is_one_screen_and_verbose_has_them_all():
    names = ["R8G8B8A8_UNORM", "R8G8B8A8_SRGB", "R5G6B5_UNORM_PACK16", "R16G16B16A16_SFLOAT",
             "A2B10G10R10_UNORM_PACK32", "R10X6G10X6B10X6A10X6_UNORM_4PACK16"]
    formats = ANDROID_FORMATS + [pair(name, 1000104001 + space) for name in names for space in range(10)]
    modes = [MAILBOX, FIFO, mode("SHARED_DEMAND_REFRESH"), mode("SHARED_CONTINUOUS_REFRESH")]
    phone = machine(surface("android", formats=formats, presentModes=modes, supportedCompositeAlpha=[alpha("INHERIT")]),
                    window={"kind": "image-reader"})
    assert_one_screen(text(phone))
    for words in ("image-reader 640x480", "alpha     inherit", "and 2 more", "and 9 more"):
        assert words in text(phone)
    assert text(phone, "-v").count(" in ") == 63


def test_faults_and_problems():
    crashed = surface("xlib", status="crashed", error={"call": "vkGetFormats", "signal": "SIGSEGV"})
    findings = [problem("slow", "note"), problem("odd", "warning"), problem("bad", "error", device=0, platform="xcb"),
                problem("bad", "error", device=0, platform="xlib")]
    report = machine(surface(), crashed, unsupported("wayland"), findings=findings, verdict="degraded")
    for words in ("✗ xlib", "vkGetFormats crashed with SIGSEGV", "cannot present here", "note[slow] About slow."):
        assert words in text(report)
    assert text(report, "-q") == """\
! Can present, with 2 problems
error[bad] About bad.
  Mend bad.
  → GPU 0 on xcb, xlib
warning[odd] About odd.
  Mend odd.
"""


def test_only_a_probe_can_show_that_nothing_presents():
    assert text(machine(verdict="unusable"), "-q") == "✗ Cannot present\n"
    assert text(machine(verdict="unusable", source="vulkaninfo"), "-q") == "? No surface data in this file\n"


def everything(word):
    """A report in which `word` stands for each text that a driver or a file may choose."""
    answers = surface(extended={f"{word}Struct": {f"{word}Member": word}}, presentModes=[FIFO, f"{word}Mode"],
                      formats=[pair(f"{word}Format", f"{word}Space")],
                      presentModeDetails=[details(minImageCount=77, supportedPresentScaling=[STRETCH])])
    display = {"displayName": f"{word}Display", "modes": [{"visibleRegion": extent(8, 6), "refreshRate": 59940}]}
    gpu = device(deviceName=f"{word}Device", driverInfo=f"{word}Info", extensions=[{"name": f"{word}DeviceExtension"}],
                 displays=[display], displayPlanes=[{"currentDisplay": 0}], surfaceless={"presentModes": [FIFO]})
    return machine(
        answers, devices=[gpu], log=[f"{word}Log"], findings=[problem(f"{word}Id", "note", reference=f"VUID-{word}")],
        system={"osVersion": f"{word}System", "environment": {"DISPLAY": f"{word}Variable"}},
        drivers=[{"manifest": f"{word}Manifest", "fate": "loaded"}],
        instance={"extensions": [{"name": f"{word}Extension"}], "layers": [{"name": f"{word}Layer"}]},
        experiments=[{"name": f"{word}Experiment", "platform": "xcb", "device": 0, "outcome": "noted",
                      "reason": f"{word}Reason", "expected": f"{word}Expected", "observed": {"seen": [f"{word}Seen"]}}])


def test_verbose_shows_everything():
    shown = text(everything("a"), "-v")
    for name in ("Struct Member Format Space Display Device Info DeviceExtension Log Id System Variable Manifest "
                 "Extension Layer Experiment Reason Expected Seen").split():
        assert f"a{name}" in shown
    for words in ("at least 77", "stretch", "8x6 at 59.940 Hz", "plane 0", "without a surface", "color_attachment"):
        assert words in shown


def test_no_escape_from_a_driver_or_a_file_reaches_the_terminal():
    hostile = "\x1b]0;title\x07\x9b2J\r\nforged\u202e"
    report = everything(hostile)
    for options in ([], ["-v"]):
        shown = text(report, *options)
        assert "forged" in shown and "\nforged" not in shown
        assert not set(shown) & set("\x1b\x07\x9b\r\u202e")


def test_colour_changes_nothing_but_colour():
    report = everything("a")
    painted = text(report, "-v", "--color", "always")
    assert "\x1b[32m✓" in painted
    for code in (0, 1, 2, 31, 32, 33, 36):
        painted = painted.replace(f"\x1b[{code}m", "")
    assert painted == text(report, "-v")
