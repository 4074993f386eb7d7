"""Find the drawn elements that an assembly, a storey, a group or any other container stands for."""

import re
from collections.abc import Set

from .products import identify
from .relations import Relations
from .step import StepFile

#: With a body of its own, such as a site's terrain, one of these stands for that body alone.
_PLACE = re.compile(r"IFC(SITE|SPACE|SPATIALZONE|BUILDING(STOREY)?|BRIDGE(PART)?|FACILITY\w*)")


def parts_of(file: StepFile, global_ids: Set[str], drawn: Set[str]) -> dict[str, list[str]]:
    """Return the drawn elements in each of these that is a container. All are GlobalIds."""
    members = Relations(file).members
    parts = {}
    for row in members:
        container = file.at(row)
        global_id = identify(container).global_id
        stands_for_itself = global_id in drawn and _PLACE.fullmatch(container.kind)
        if global_id in global_ids and not stands_for_itself:
            inside = (identify(file.at(member)).global_id for member in _within(row, members))
            parts[global_id] = [part for part in inside if part in drawn]
    return parts


def _within(container: int, members: dict[int, list[int]]) -> list[int]:
    """List the container's row, and those in it at any depth. A file may have circles."""
    rows, seen = [container], {container}
    for row in rows:
        for member in members.get(row, []):
            if member not in seen:
                seen.add(member)
                rows.append(member)
    return rows
