"""Stale and frozen displays, and windows that are not there."""

from concurrent.futures import ThreadPoolExecutor

import pytest

import servers
from machine import ALL_OK, statuses
from servers import LAVAPIPE, wait_until
from tool import finding, problems
from x11_tools import foreign_window

TIMEOUT = ("--timeout", "2")


def window_statuses(report):
    return {window["platform"]: window["status"] for window in report["windows"]}


def probe_interrupted_by(machine, interruption, *arguments):
    """Probes with the fake driver, which waits in its first support query until `interruption` has run."""
    meeting = machine.folder / "meeting"
    machine.with_fake_driver(f"vkGetPhysicalDeviceSurfaceSupportKHR@xcb meet {meeting}")
    with ThreadPoolExecutor() as pool:
        probing = pool.submit(machine.probe, *arguments)
        wait_until(meeting.exists, "the query")
        interruption()
        (machine.folder / "libfake.so.script").write_text("")
        meeting.unlink()
        return probing.result()


@pytest.mark.parametrize("variable, value, left", [("DISPLAY", "nonsense", {"wayland"}),
                                                   ("WAYLAND_DISPLAY", "wayland-gone", {"xcb", "xlib"})])
def test_a_stale_variable(machine, variable, value, left):
    result = machine.with_driver(LAVAPIPE).with_variables(**{variable: value}).probe()
    assert (result.code, problems(result.report)) == (0, ["display-unreachable"])
    assert f"{variable} is {value}" in finding(result.report, "display-unreachable")["message"]
    assert statuses(result.report) == dict.fromkeys(left, "ok")


def test_an_x_server_that_has_ended(machine):
    with servers.xvfb() as server:
        machine.with_driver(LAVAPIPE).with_variables(**server.env)
    assert problems(machine.probe().report) == ["display-unreachable"]


@pytest.mark.parametrize("start, frozen", [(servers.xvfb, {"xcb", "xlib"}), (servers.weston, {"wayland"})])
def test_a_frozen_server(machine, start, frozen):
    with start() as server:
        server.freeze()
        report = machine.with_driver(LAVAPIPE).with_variables(**server.env).probe(*TIMEOUT).report
    assert problems(report) == ["display-hung"]
    assert window_statuses(report) == {**ALL_OK, **dict.fromkeys(frozen, "timeout")}
    assert statuses(report) == dict.fromkeys(ALL_OK.keys() - frozen, "ok")


def test_a_layer_that_waits_for_a_frozen_server_is_not_blamed(machine):
    machine.with_driver(LAVAPIPE).with_fake_layer("vkCreateInstance run xwininfo -root")
    with servers.xvfb() as server:
        server.freeze()
        report = machine.with_variables(**server.env).probe(*TIMEOUT, "--platform", "wayland").report
    assert problems(report) == ["display-hung"] and statuses(report) == {"wayland": "ok"}


def test_a_server_that_freezes_during_a_query_is_not_the_drivers_fault(machine):
    with servers.xvfb() as server:
        report = probe_interrupted_by(machine.with_variables(**server.env), server.freeze, *TIMEOUT).report
    assert problems(report) == ["display-hung"] and statuses(report) == {"wayland": "ok"}


def test_a_server_that_ends_during_a_query_is_not_the_drivers_fault(machine):
    def end():
        server.process.terminate()
        server.process.wait()

    with servers.xvfb() as server:
        report = probe_interrupted_by(machine.with_variables(**server.env), end).report
    assert problems(report) == ["display-unreachable"] and statuses(report)["wayland"] == "ok"


def test_a_missing_window_library(machine, tmp_path):
    (tmp_path / "libX11.so.6").write_text("")
    report = machine.with_driver(servers.SWIFTSHADER).with_variables(LD_LIBRARY_PATH=tmp_path).probe().report
    missing = finding(report, "window-library-missing")
    assert (missing["platform"], missing["severity"], statuses(report)["xcb"]) == ("xlib", "note", "ok")


@pytest.mark.parametrize("window", ["0x7fffff", "0", "0x100000001"])
def test_a_window_that_does_not_exist(machine, window):
    result = machine.with_driver(LAVAPIPE).probe("--window", window)
    assert (result.code, problems(result.report), result.report["surfaces"]) == (1, ["window-invalid"], [])
    assert result.report["devices"]


def test_a_window_that_closes_during_the_probe(machine, x11):
    def close():
        owner.terminate()
        owner.wait()

    with foreign_window(x11, "200x100") as (window, owner):
        result = probe_interrupted_by(machine, close, "--window", window)
    assert (result.code, problems(result.report)) == (1, ["window-invalid"])
