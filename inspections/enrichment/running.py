"""Run `child`, which describes the request."""

import json
from collections.abc import Callable
from pathlib import Path

from inspections.child_process import Limits, Record, run_child

from .results import Enriched

LIMITS = Limits(seconds=1800, memory_bytes=16 * 2**30)
CHILD, OUTPUT = "inspections.enrichment.child", "enriched.ifc"


def run(request: Record, folder: Path, on_tick: Callable[[], None] = lambda: None) -> Enriched:
    """With a `form`, it also leaves `OUTPUT` in the folder."""
    (folder / "request.json").write_text(json.dumps(request), "utf-8")
    (found,) = run_child(CHILD, [folder], LIMITS, on_tick)
    return Enriched.of(found)
