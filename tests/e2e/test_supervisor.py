"""What the tool leaves behind, shows while waiting, and gives away."""

import os
import resource
import signal
import socket
import subprocess
from pathlib import Path

import pytest

import servers
from machine import Machine
from servers import LAVAPIPE, started, wait_until
from terminal import on_terminal
from tool import TOOL, finding, run
from x11_tools import top_level_windows


def is_alive(pid):
    stat = Path(f"/proc/{pid}/stat")
    try:
        return stat.read_text().rsplit(")", 1)[1].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


def children_of(pid):
    return subprocess.run(["pgrep", "-P", str(pid)], capture_output=True).stdout.decode().split()


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_ending_the_tool_leaves_no_worker_window_or_file(tmp_path, ending):
    meeting, output = tmp_path / "meeting", tmp_path / "output"
    output.mkdir()
    with servers.xvfb() as server:
        machine = Machine(tmp_path, {**server.env, "TMPDIR": output})
        machine.with_fake_driver(f"vkGetPhysicalDeviceSurfaceFormatsKHR meet {meeting}")
        with started([TOOL, "--timeout", "600", "-o", output / "report.json"], machine.env,
                     preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as tool:
            wait_until(meeting.exists, "the query")
            (worker,) = children_of(tool.pid)
            assert top_level_windows(server.env)
            tool.send_signal(ending)
            assert tool.wait() == -ending
        wait_until(lambda: not is_alive(worker), "the worker to end")
        wait_until(lambda: not top_level_windows(server.env), "the windows to go")
    assert os.listdir(output) == []


def test_a_crashing_worker_leaves_no_core_file(machine, tmp_path):
    def allow_cores():
        hard = resource.getrlimit(resource.RLIMIT_CORE)[1]
        resource.setrlimit(resource.RLIMIT_CORE, (hard, hard))

    folder = tmp_path / "current"
    folder.mkdir()
    report = machine.with_fake_driver("vkCreateInstance abort").probe(cwd=folder, preexec_fn=allow_cores).report
    assert finding(report, "driver-crashed") and os.listdir(folder) == []


def test_a_long_wait_shows_progress_on_a_terminal_only(machine):
    machine.with_fake_driver("vkGetPhysicalDeviceSurfaceFormatsKHR hang")
    arguments = ("--timeout", "1.5", "--platform", "xcb")
    assert "Waiting for vkGetPhysicalDeviceSurfaceFormatsKHR" in on_terminal(*arguments, env=machine.env)
    assert machine.probe(*arguments).err == ""


def test_the_report_is_safe_to_post(tmp_path, x11):
    user, host, uuid = "zebulonq", "quokka-laptop", "0f3c9a52-7b1e-4c6d-9e21-5a8b7c6d5e4f"
    home = tmp_path / "people" / "z q"
    home.mkdir(parents=True)
    real_host = socket.gethostname()
    machine = Machine(home, {**x11, "HOME": home, "USER": user, "HOSTNAME": f"{host}.example.org", "TOKEN": "hunter2",
                             "WAYLAND_DISPLAY": f"{home}/{user}-socket"})
    machine.with_fake_driver(f"load print {user} on {host} or {real_host} reads {home}/a and /home/neighbour/b {uuid}",
                             "vkGetPhysicalDeviceSurfaceSupportKHR print refused for " + user, "quirk support 0")
    machine.with_fake_driver("load crash", name="other").with_manifest("gone.json", f"/opt/{user}/libgone.so")
    machine.with_fake_layer("vkCreateInstance crash").with_driver(LAVAPIPE)

    for form in ("json", "text", "markdown"):
        out = run("-v", "--format", form, env=machine.env).out
        for secret in (user, host, uuid, str(home), "neighbour", "hunter2"):
            assert secret not in out
    report = machine.probe().report
    assert report["drivers"][0]["manifest"] == "~/fake_icd.json"
    assert "/opt/<user>/libgone.so" in finding(report, "driver-library-missing")["message"]
    expected_host = real_host if real_host == "localhost" else "<host>"
    assert f"<user> on <host> or {expected_host} reads ~/a and /home/<user>/b <uuid>" in report["log"]
