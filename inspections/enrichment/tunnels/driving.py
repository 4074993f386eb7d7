"""Run `drive_child`, and word what it found. Light to import."""

import json
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from inspections.child_process import Record, run_child
from inspections.enrichment.running import LIMITS
from inspections.messages import Message

CHILD = "inspections.enrichment.tunnels.drive_child"
STATE, SCENE, FILE = "state.json", "scene.glb.gz", "drive.ifc"
MAX_DRIVEN_M, MAX_ABOVE_M = 100_000, 100


@dataclass(frozen=True)
class Setting:
    driven_m: float = 0.0
    #: The key of an axis. By default the table, else the first alignment, else the rings.
    axis: str = ""
    points: list[list[float]] = field(default_factory=list)
    reverse: bool = False
    #: The tunnel's centre is so far above the axis, as it is above a track's.
    above_m: float = 0.0


def run(request: Record, folder: Path) -> Record:
    """Leaves `STATE` in the folder and, if there is a state, `SCENE` or with a `form` `FILE`."""
    (folder / "request.json").write_text(json.dumps(request), "utf-8")
    list(run_child(CHILD, [folder], LIMITS))
    return json.loads((folder / STATE).read_text("utf-8"))


def worded(described: Record, translate: Callable[[str], str]) -> Record:
    def text(message: Record) -> str:
        return Message.of(message).text(translate)

    return {
        "axes": [{**one, "label": text(one["label"])} for one in described["axes"]],
        "state": described["state"],
        "problem": described["problem"] and text(described["problem"]),
        "warnings": list(map(text, described["warnings"])),
    }
