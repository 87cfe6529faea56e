"""Private display servers, and the real drivers' manifests."""

import contextlib
import os
import platform
import signal
import subprocess
import tempfile
import time
from pathlib import Path

from tool import environment

LAVAPIPE = f"/usr/share/vulkan/icd.d/lvp_icd.{platform.machine()}.json"
SWIFTSHADER = "/usr/lib/chromium/vk_swiftshader_icd.json"
NEWER_LOADER = "/usr/lib/chromium/libvulkan.so.1"


def wait_until(condition, what, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.02)
    return result


@contextlib.contextmanager
def started(command, env=None, **options):
    """A background process that is ended when the block is left."""
    options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, **options}
    with subprocess.Popen([str(word) for word in command], env=environment(env), **options) as process:
        try:
            yield process
        finally:
            process.send_signal(signal.SIGCONT)
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                process.kill()


class Server:
    """A running display server. `env` has the variables that lead to it."""

    def __init__(self, process, env):
        self.process = process
        self.env = env

    def freeze(self):
        self.process.send_signal(signal.SIGSTOP)


@contextlib.contextmanager
def xvfb():
    reading, writing = os.pipe()
    # Without -noreset the server restarts when its first client leaves, and drops the next one.
    command = ["Xvfb", "-displayfd", writing, "-noreset", "-nolisten", "tcp", "-screen", "0", "1280x1024x24"]
    with started(command, pass_fds=[writing]) as process, os.fdopen(reading) as pipe:
        os.close(writing)
        number = pipe.readline().strip()
        assert number, "Xvfb did not start"
        yield Server(process, {"DISPLAY": f":{number}"})


@contextlib.contextmanager
def openbox(x_server):
    def manages_the_screen():
        query = ["xprop", "-root", "_NET_SUPPORTING_WM_CHECK"]
        return b"window id" in subprocess.check_output(query, env=environment(x_server.env))

    with started(["openbox"], x_server.env) as process:
        wait_until(manages_the_screen, "openbox")
        yield process


@contextlib.contextmanager
def weston():
    # Not pytest's folder: a socket's path has to be short.
    with tempfile.TemporaryDirectory(prefix="vsp-") as runtime:
        env = {"XDG_RUNTIME_DIR": runtime}
        command = ["weston", "--backend=headless-backend.so", "--use-pixman", "--idle-time=0", "--socket=wayland-test",
                   "--no-config"]
        with started(command, env) as process:
            wait_until(Path(runtime, "wayland-test").exists, "weston")
            yield Server(process, {**env, "WAYLAND_DISPLAY": "wayland-test"})
