"""The generated man page and completions, tried in the real programs against the tool's own help."""

import os
import pty
import re
import select
import subprocess

import pytest

from servers import started
from tool import BUILD, environment, run

GENERATED = BUILD / "packaging"


def commands():
    return re.findall(r"^  (\w+)  ", run("--help").out.split("\nOptions")[0], re.MULTILINE)


def options_of(command):
    return set(re.findall(r"^  (?:-\w, )?(--[\w-]+)", run(command, "--help").out, re.MULTILINE))


def output_of(command, folder):
    env = environment({"HOME": folder.parent, "MANWIDTH": 200})
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True, check=True)
    assert done.stderr == ""
    return done.stdout


def bash(line, folder):
    script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _vksurfaceprobe; printf "%s\\n" "${COMPREPLY[@]}"'
    return set(output_of(["bash", "-c", script, GENERATED / "vksurfaceprobe.bash", *line.split(" ")], folder).split())


def fish(line, folder):
    script = "source $argv[1]; complete -C $argv[2]"
    offered = output_of(["fish", "--no-config", "-c", script, GENERATED / "vksurfaceprobe.fish", line], folder)
    return {row.split("\t")[0] for row in offered.splitlines()}


def zsh(line, folder):
    """zsh completes only on a terminal. Ctrl-T puts every match on the line, and Enter has the command print them."""
    (folder.parent / ".zshrc").write_text(f"""
        fpath=({GENERATED} $fpath); autoload -U compinit; compinit -u -D
        zle -C all complete-word _generic; bindkey '^T' all
        zstyle ':completion:all:*' completer _all_matches _complete; zstyle ':completion:all:*' insert true
        vksurfaceprobe() {{ print -r -- "<<$*>>" }}
    """)
    ours, theirs = pty.openpty()
    env = {"ZDOTDIR": folder.parent, "TERM": "vt100"}
    with started(["zsh", "-d", "-i"], env, stdin=theirs, stdout=theirs, stderr=theirs, cwd=folder,
                 start_new_session=True) as shell, os.fdopen(ours, "r+b", buffering=0) as terminal:
        os.close(theirs)
        terminal.write(f"{line}\x14\n".encode())
        screen = b""
        while not (printed := re.search(rb"<<(.*)>>", screen)):
            assert select.select([terminal], [], [], 60)[0], screen
            screen += terminal.read(4096)
        shell.kill()
    return {word.rstrip("=") for word in printed[1].decode().split()[line.count(" ") - 1:]}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "work").mkdir()
    (tmp_path / "work" / "report.json").touch()
    return tmp_path / "work"


@pytest.fixture(params=[bash, fish, zsh])
def complete(request, folder):
    return lambda words: request.param(f"vksurfaceprobe {words}", folder)


def test_the_commands_are_offered(complete):
    assert "probe" in commands()
    assert complete("") == set(commands())


def test_each_command_offers_exactly_its_own_options(complete):
    for command in commands():
        assert complete(f"{command} --") == options_of(command)
    assert complete("--") == options_of("probe")


def test_values_and_operands_are_offered(complete):
    assert complete("--format js") == {"json", "jsonl"}
    assert complete("check --present-mode fifo_") == {"fifo_relaxed", "fifo_latest_ready"}
    assert complete("schema re") == {"report", "request"}
    assert complete("show re") == complete("-o re") == {"report.json"}
    assert complete("--size ") == set()


def test_a_list_is_completed_after_its_last_comma(complete):
    assert {word.rstrip(",") for word in complete("--platform xcb,wa")} == {"xcb,wayland"}


def test_a_value_is_not_taken_for_the_command(complete):
    assert complete("-o check --ex") == {"--exercise", "--experiments"}
    assert "--request" not in complete("-o check --re")


def test_the_man_page_has_every_command_and_option_and_the_version(folder):
    page = output_of(["man", "--warnings", "--local-file", GENERATED / "vksurfaceprobe.1"], folder)
    assert run("--version").out.strip() in page
    described = set(re.findall(r"^ {7}(?:-\w, )?([\w-]+)", page, re.MULTILINE))
    for command in commands():
        assert {command, *options_of(command)} <= described
