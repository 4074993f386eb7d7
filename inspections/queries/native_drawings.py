"""A structure's drawings and a finding's marks, as they mean the same on any site."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from inspections import merging
from inspections.models import Structure
from inspections.serializers.native_drawings import DRAWING

from .drawings import listed
from .marked_drawings import MarkedDrawings

Json = dict[str, Any]


def keys_of(structure_id: int) -> dict[int, str]:
    """List the GlobalId of each drawing that an export has, by its id."""
    return dict(listed(structure_id).values_list("pk", "global_id"))


def drawings_of(structure: Structure, keys: Mapping[int, str]) -> list[Json]:
    """List them with their earlier revisions, each after the one that it replaces."""
    moves = defaultdict(list)
    for move in MarkedDrawings(structure.pk).moves if keys else ():
        if move.source_id in keys:
            moved = {"drawing": keys[move.source_id], "transform": move.transform}
            moves[move.target_id].append(moved)
    return [
        {
            "key": drawing.global_id,
            **{name: getattr(drawing, name) for name in DRAWING},
            "replaces": keys.get(drawing.replaces_id or 0),
            "moves": moves[drawing.pk],
        }
        for drawing in structure.drawings.filter(pk__in=keys).order_by("revision", "id")
    ]


def with_drawings_renamed(finding: Json, names: Mapping[Any, Any]) -> Json:
    """Return the finding with other names for its drawings, and without what has no such name.

    An export puts GlobalIds for ids, and an import ids for GlobalIds.
    """
    as_text = {str(old): new for old, new in names.items()}

    def renamed(key: str) -> str | None:
        if merging.field_of(key) != "on_drawings":
            return key
        new = as_text.get(key.partition(".")[2])
        return None if new is None else f"on_drawings.{new}"

    changed = dict(finding)
    if "on_drawings" in finding:
        known = (mark for mark in finding["on_drawings"] if mark["drawing"] in names)
        changed["on_drawings"] = [{**mark, "drawing": names[mark["drawing"]]} for mark in known]
    if "entered" in finding:
        changed["entered"] = sorted(filter(None, map(renamed, finding["entered"])))
    if "carried_from" in finding:
        days = finding["carried_from"].items()
        changed["carried_from"] = {new: day for key, day in days if (new := renamed(key))}
    return changed
