"""Options, output forms and refusals."""

import os
import resource
import subprocess

import pytest

from schemas import valid_report
from terminal import on_terminal
from tool import TOOL, environment, run


@pytest.mark.parametrize("arguments, words", [
    (["--platform", "xbc"], ["xbc", "xcb, xlib, wayland, headless, display"]),
    (["--platform", ""], ["--platform", "xcb"]),
    (["--size", "0x0"], ["0x0", "1x1"]),
    (["--size", "40000x10"], ["40000x10", "32767"]),
    (["--size", "big"], ["big", "WxH"]),
    (["--device", "5"], ["'5'", "0 (llvmpipe"]),
    (["--device", "geforce"], ["geforce", "0 (llvmpipe"]),
    (["--window", "xterm"], ["xterm", "0x"]),
    (["--window", "1", "--platform", "wayland"], ["wayland", "xcb, xlib"]),
    (["--timeout", "0"], ["--timeout", "seconds"]),
    (["--timeout", "nan"], ["--timeout", "seconds"]),
    (["--format", "yaml"], ["yaml", "text, json, jsonl, markdown"]),
    (["--json", "--format", "text"], ["contradicts"]),
    (["--color", "red"], ["red", "always"]),
    (["--experiments", "presnt"], ["presnt", "present, resize"]),
    (["-o", "/nonexistent/report.json"], ["/nonexistent/report.json", "No such file"]),
    (["-o", "/"], ["Is a directory"]),
    (["-o", "/dev/full"], ["No space"]),
    (["--size"], ["--size"]),
    (["--frobnicate"], ["--frobnicate", "--help"]),
    (["prob"], ["prob", "probe, watch"]),
    (["probe", "extra"], ["extra"]),
    (["watch", "--format", "markdown"], ["text, json"]),
])
def test_wrong_usage_gets_one_line_with_the_cause_and_the_choices(desktop, arguments, words):
    line = run(*arguments, env=desktop).refusal()
    assert all(word in line for word in words), line


def test_a_pipe_gets_json_and_a_terminal_one_screen_of_text(desktop):
    assert run(env=desktop).report["verdict"] == "ok"
    lines = on_terminal("--color", "never", env=desktop).splitlines()
    assert "Can present" in "".join(lines[:4])
    assert len(lines) <= 24 and max(map(len, lines)) <= 80


def test_jsonl_is_one_line(desktop):
    result = run("--format", "jsonl", env=desktop)
    assert result.out.count("\n") == 1 and result.report["surfaces"] and result.err == ""


def test_colour_follows_the_terminal_the_option_and_no_color(desktop):
    assert "\x1b[" in on_terminal(env=desktop)
    assert "\x1b[" not in on_terminal(env={**desktop, "NO_COLOR": "1"})
    assert "\x1b[" not in run("--format", "text", env=desktop).out
    assert "\x1b[" in run("--format", "text", "--color", "always", env=desktop).out


def test_a_file_gets_json_and_the_terminal_the_verdict(desktop, tmp_path):
    shown = on_terminal("-o", tmp_path / "report.json", env=desktop)
    assert "Can present" in shown and "{" not in shown
    assert valid_report((tmp_path / "report.json").read_text())["verdict"] == "ok"
    assert on_terminal("-q", "-o", tmp_path / "report.json", env=desktop) == ""
    assert os.listdir(tmp_path) == ["report.json"]


def test_a_file_that_cannot_be_written_whole_keeps_what_it_had(desktop, tmp_path):
    path = tmp_path / "report.json"
    path.write_text("earlier")
    result = run("-o", path, env=desktop, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (512, 512)))
    assert "File too large" in result.refusal()
    assert (path.read_text(), os.listdir(tmp_path)) == ("earlier", ["report.json"])


def test_a_link_stays_a_link_and_the_mode_stays(desktop, tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.touch(0o600)
    link.symlink_to(target)
    assert run("-o", link, env=desktop).code == 0
    assert link.is_symlink() and target.stat().st_mode & 0o777 == 0o600 and valid_report(target.read_text())


def test_closed_standard_streams_do_not_confuse_the_worker(desktop, tmp_path):
    script = 'exec "$0" -o "$1" <&- >&- 2>&-'
    subprocess.run(["sh", "-c", script, TOOL, tmp_path / "report.json"], env=environment(desktop), check=True)
    assert valid_report((tmp_path / "report.json").read_text())["verdict"] == "ok"


def test_only_a_probe_loads_vulkan(desktop, tmp_path):
    def loads_vulkan(*arguments):
        # The dynamic linker writes a file for each process, the workers included.
        assert run(*arguments, env={**desktop, "LD_DEBUG": "files", "LD_DEBUG_OUTPUT": tmp_path / "trace"}).code == 0
        traces = list(tmp_path.glob("trace.*"))
        loaded = any("libvulkan" in trace.read_text() for trace in traces)
        for trace in traces:
            trace.unlink()
        return loaded

    report = tmp_path / "report.json"
    assert loads_vulkan("-o", report)
    for arguments in (["--help"], ["explain", "mailbox"], ["schema"], ["show", report], ["check", report],
                      ["diff", report, report]):
        assert not loads_vulkan(*arguments), arguments
