"""The spatial tree: the drawn elements, and all that they are listed under."""

from .products import identify
from .relations import Relations

#: STEP id, the parent's STEP id, GlobalId, class, name, and the layer if it is drawn itself.
Row = tuple[int, int | None, str, str, str, str | None]


def tree_rows(relations: Relations, drawn: dict[int, str]) -> list[Row]:
    """`drawn` gives the layer by STEP id. A parent comes before its children."""
    file, rows = relations.file, []
    listed: set[int] = set()
    for step_id in sorted(drawn):
        path: list[int] = []
        row = file.row_of(step_id)
        while row is not None and row not in listed and row not in path:
            path.append(row)
            row = relations.parents.get(row)
        parent = file.ids[row] if row is not None and row in listed else None
        for row in reversed(path):
            who = identify(file.at(row))
            rows.append(
                (
                    who.step_id,
                    parent,
                    who.global_id,
                    who.ifc_class,
                    who.name,
                    drawn.get(who.step_id),
                )
            )
            listed.add(row)
            parent = who.step_id
    return rows
