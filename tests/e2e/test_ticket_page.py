"""The commands of docs/ticket.md print what the page shows."""

import re
import shlex

from attachments import FIXTURES
from schemas import ROOT
from tool import run


def test_each_command_prints_what_the_page_shows():
    page = (ROOT / "docs" / "ticket.md").read_text(encoding="utf-8")
    sessions = re.findall(r"```console\n\$ vksurfaceprobe (.*?)\n(.*?)```", page, re.DOTALL)
    assert {command.split()[0] for command, _ in sessions} == {"show", "diff", "check"}
    for command, shown in sessions:
        assert run(*shlex.split(command), "--format", "text", cwd=FIXTURES).out == shown, command
