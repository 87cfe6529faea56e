"""Runs the built tool. Every report that it prints is validated against the schema."""

import json
import os
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from schemas import ROOT, valid_report

BUILD = Path(os.environ.get("VSP_BUILD_DIR", ROOT / "build" / "release")).resolve()
TOOL = BUILD / "vksurfaceprobe"

EMPTY_HOME = tempfile.TemporaryDirectory(prefix="vsp-home-")

# Nothing of the developer's own desktop or Vulkan set-up reaches a test. The sanitizers leave a driver's signals
# alone, so that a crash looks the same in every build.
BASE_ENVIRONMENT = {
    "PATH": os.environ["PATH"],
    "HOME": EMPTY_HOME.name,
    "LC_ALL": "C.UTF-8",
    "MESA_SHADER_CACHE_DISABLE": "true",
    "ASAN_OPTIONS": "exitcode=99:handle_segv=0:handle_sigbus=0:handle_sigfpe=0",
    "UBSAN_OPTIONS": "exitcode=99:print_stacktrace=1",
}


@dataclass
class Result:
    code: int
    out: str
    err: str
    reports: list = field(default_factory=list)

    @property
    def report(self):
        assert len(self.reports) == 1, f"expected one report, got exit code {self.code}:\n{self.out}\n{self.err}"
        return self.reports[0]

    @property
    def json(self):
        return json.loads(self.out)

    def refusal(self):
        """The one line that goes with exit code 2."""
        assert (self.code, self.out) == (2, "")
        assert len(self.err.splitlines()) == 1, self.err
        return self.err


def reports_in(text):
    documents = [text] if text.startswith("{\n") else [line for line in text.split("\n") if line.startswith("{")]
    return [valid_report(document) for document in documents if "schemaVersion" in json.loads(document)]


def environment(changes=None):
    """The base environment with changes; None removes a variable."""
    return {name: str(value) for name, value in {**BASE_ENVIRONMENT, **(changes or {})}.items() if value is not None}


def run(*arguments, env=None, stdin=b"", command=(TOOL,), **options):
    done = subprocess.run([*command, *map(str, arguments)], env=environment(env), input=stdin, capture_output=True,
                          timeout=300, **options)
    out, err = done.stdout.decode("utf-8"), done.stderr.decode("utf-8")
    for sign in ("AddressSanitizer", "runtime error:", "internal error"):
        assert sign not in out + err, out + err
    return Result(done.returncode, out, err, reports_in(out))


def findings(report, id=None, severity=None):
    return [finding for finding in report["findings"]
            if id in (None, finding["id"]) and severity in (None, finding["severity"])]


def finding(report, id):
    """The only finding with this id."""
    found = findings(report, id)
    assert len(found) == 1, report["findings"]
    return found[0]


def problems(report):
    """The ids of the errors and warnings."""
    return sorted(finding["id"] for finding in report["findings"] if finding["severity"] != "note")


def extent(width, height):
    return {"width": width, "height": height}
