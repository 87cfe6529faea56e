"""The files of tests/fixtures, which are invented but laid out as the real ones are."""

from schemas import ROOT
from tool import run

FIXTURES = ROOT / "tests" / "fixtures"


def attachment(name):
    return (FIXTURES / name).read_text(encoding="utf-8")


def changed(name, old, new):
    text = attachment(name)
    assert old in text
    return text.replace(old, new)


def show(content, *options):
    """Runs `show` on text or bytes."""
    return run("show", "-", *options, stdin=content.encode() if isinstance(content, str) else content)
