"""Other programs' windows, and what the X server says about windows."""

import contextlib
import re
import subprocess

from servers import started, wait_until
from tool import environment


def x_command(env, *command):
    return subprocess.run([str(word) for word in command], env=environment(env), capture_output=True).stdout.decode()


def find_window(env, name):
    """The id of the visible window of that name, once there is one."""
    search = ("xdotool", "search", "--onlyvisible", "--name", f"^{name}$")
    return int(wait_until(lambda: x_command(env, *search).split(), f"a window called {name}")[0])


@contextlib.contextmanager
def foreign_window(env, geometry, name="foreign"):
    with started(["xlogo", "-geometry", geometry, "-bw", "0", "-title", name], env) as process:
        yield find_window(env, name), process


def top_level_windows(env):
    return re.findall(r"^ +(0x[0-9a-f]+) ", x_command(env, "xwininfo", "-root", "-children"), re.MULTILINE)
