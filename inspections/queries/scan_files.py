"""The files that are derived from a scan."""

import functools
import json
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from inspections import storage
from inspections.errors import NotFound, Refusal
from inspections.models import Scan

#: The last is stored last, and so says that all are there.
CLOUD_FILES = ("origin.json", "points.npy", "colours.npy", "source.json", "nodes.json")


class NotDerived(Refusal):
    status = 410
    code = "file_missing"

    def __init__(self) -> None:
        super().__init__(_("What was worked out from this scan is not stored. Compare it again."))


def cloud_key(checksum: str, facts: dict[str, Any], name: str) -> str:
    """Each version of the reader has its own points, since a fit rests on those that it had."""
    folder = f"{checksum}-{facts['reader']}" if "reader" in facts else checksum
    return storage.scan_key(folder, name)


def cloud_folder(scan: Scan) -> Path | None:
    facts = scan.facts or {}
    is_stored = {"colours.npy": facts.get("coloured"), "source.json": "reader" in facts}
    wanted = [name for name in CLOUD_FILES if is_stored.get(name, True)]
    paths = [storage.path_of(cloud_key(scan.checksum, facts, name)) for name in wanted]
    return paths[0].parent if scan.facts and all(path.exists() for path in paths) else None


def compared_file(scan: Scan, name: str) -> Path | None:
    path = storage.path_of(storage.scan_key(scan.version, name)) if scan.version else None
    return path if path and path.exists() else None


def required(path: Path | None) -> Path:
    if path is None:
        raise NotDerived
    return path


@functools.lru_cache(16)
def _nodes(folder: Path) -> list[dict[str, Any]]:
    return json.loads((folder / "nodes.json").read_text("utf-8"))


def nodes_of(scan: Scan) -> list[dict[str, Any]]:
    return _nodes(required(cloud_folder(scan)))


def points_of(scan: Scan, node: int) -> bytes:
    from inspections.scans.cloud import Cloud
    from inspections.scans.levels import packed

    folder = required(cloud_folder(scan))
    if node >= len(nodes := _nodes(folder)):
        raise NotFound
    deviation = required(compared_file(scan, "deviation.npy")) if scan.version else None
    change = compared_file(scan, "change.npy") if scan.earlier_id else None
    return packed(Cloud.load(folder), nodes[node], [deviation, change])
