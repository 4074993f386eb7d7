"""Find the files of a structure that are the same, or show the same picture.

They are looked for when asked, so no record changes when a copy comes or goes.
"""

import datetime
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from django.db.models import F, QuerySet

from inspections.imaging import perceptual_hash
from inspections.models import Document, InboxFile, Photo, Structure

#: For one file. The exact ones come first.
MOST_LISTED = 10
_ON_FINDING = {
    "visit": F("observation__inspection"),
    "finding": F("observation__finding"),
    "number": F("observation__finding__number"),
}
_NAMES = ("pk", "file_name", "checksum")
_PICTURE = (*_NAMES, "kind", "width", "height", "capture", "likeness")

Row = dict[str, Any]


@dataclass(frozen=True)
class Duplicate:
    exact: bool
    file_name: str
    inspection: int
    day: str
    finding: int | None
    finding_number: int | None
    inbox_file: int | None


def shown_photos(structure: Structure) -> QuerySet[Photo]:
    return Photo.objects.filter(
        observation__inspection__structure=structure, observation__removed=False, removed=False
    )


def duplicates_of(
    structure: Structure, files: Sequence[Photo | InboxFile]
) -> dict[int, list[Duplicate]]:
    """By the id of each file."""
    rows = _everything(structure) if files else []
    days = {inspection.pk: inspection.day for inspection in structure.inspections.all()}
    by_checksum = defaultdict(list)
    for row in rows:
        by_checksum[row["checksum"]].append(row)
    images = [row for row in rows if row.get("kind") == "image"]
    ours = [bytes(one.likeness) for one in files]
    alike = perceptual_hash.alike(ours, [bytes(row["likeness"]) for row in images])
    found = {}
    for file, indices in zip(files, alike, strict=True):
        others = [
            *(row for row in by_checksum[file.checksum] if not _is_itself(file, row)),
            *(images[n] for n in sorted(indices) if _could_be_copy(file, images[n])),
        ]
        found[file.pk] = [
            Duplicate(
                exact=row["checksum"] == file.checksum,
                file_name=row["file_name"],
                inspection=row["visit"],
                day=days[row["visit"]],
                finding=row.get("finding"),
                finding_number=row.get("number"),
                inbox_file=None if "finding" in row else row["pk"],
            )
            for row in others[:MOST_LISTED]
        ]
    return found


def _everything(structure: Structure) -> list[Row]:
    documents = Document.objects.filter(
        structure=structure, removed=False, observation__removed=False
    )
    waiting = InboxFile.objects.filter(inspection__in=structure.inspections.all(), removed=False)
    return [
        *shown_photos(structure).values(*_PICTURE, **_ON_FINDING),
        *documents.values(*_NAMES, **_ON_FINDING),
        *waiting.values(*_PICTURE, visit=F("inspection")),
    ]


def _is_itself(file: Photo | InboxFile, row: Row) -> bool:
    return row["pk"] == file.pk and ("finding" in row) == isinstance(file, Photo)


def _could_be_copy(file: Photo | InboxFile, row: Row) -> bool:
    """A second exposure from the same spot looks alike too, and is no copy."""
    if file.kind != "image" or row["checksum"] == file.checksum:
        return False
    (short, long), (other_short, other_long) = (
        sorted(size) for size in ((file.width, file.height), (row["width"], row["height"]))
    )
    times = [capture.get("taken_at") for capture in (file.capture, row["capture"])]
    same_time = None in times or len({_clock(time) for time in times}) == 1
    return same_time and abs(short / long - other_short / other_long) < 0.02


def _clock(taken_at: str) -> datetime.datetime:
    """Some programs drop the zone when they save."""
    return datetime.datetime.fromisoformat(taken_at).replace(tzinfo=None)
