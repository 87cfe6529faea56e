"""Validation against the project's JSON Schemas. As a program, it validates a file of reports, one a line."""

import functools
import json
import sys
from pathlib import Path

import jsonschema

ROOT = Path(__file__).resolve().parents[2]


@functools.cache
def validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def valid_report(text):
    """Parses a report, and raises unless it matches the schema."""
    report = json.loads(text)
    validator("report").validate(report)
    return report


if __name__ == "__main__":
    reports = [valid_report(line) for line in set(Path(sys.argv[1]).read_bytes().splitlines())]
    assert reports, "no report was recorded"
    print(f"{len(reports)} reports match the schema")
