"""Capability Viewer files of the size and shape of real ones, for when none are given."""

import json
import random
from pathlib import Path

FIXTURE = Path(__file__).resolve().parents[1] / "fixtures" / "capsviewer-4.0.json"


def made_up_file(seed):
    """The small fixture with the bulk of a real file added: about 65 KB, most of it formats and extension lists."""
    chance = random.Random(seed)
    report = json.loads(FIXTURE.read_text())
    report["formats"] = [[number, {"bufferFeatures": chance.getrandbits(7), "format": number, "supported": True,
                                   "linearTilingFeatures": chance.getrandbits(17),
                                   "optimalTilingFeatures": chance.getrandbits(17)}] for number in range(184)]
    report["extensions"] += [{"extensionName": f"VK_EXT_made_up_number_{number}", "specVersion": 1}
                             for number in range(150)]
    report["extended"] = {part: [{"extension": f"VK_EXT_made_up_number_{number}", "name": f"someMember{number}",
                                  "value": str(chance.getrandbits(16))} for number in range(150)]
                          for part in ("devicefeatures2", "deviceproperties2")}
    return json.dumps(report, separators=(",", ":"), sort_keys=True)


def write_samples(folder, count=50):
    folder.mkdir()
    for seed in range(count):
        (folder / f"{seed}.json").write_text(made_up_file(seed))
    return folder
