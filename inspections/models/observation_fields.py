"""Say once what each of an observation's fields is for.

Editing, carrying forward, comparing, exporting and the phone's queue take their lists of fields
from here. A test fails while a column of `Observation` is missing.
"""

from collections.abc import Mapping
from enum import Enum, auto
from typing import Any

from .findings import Observation


class Purpose(Enum):
    #: Entered and carried forward. Nobody can say it without having seen the damage.
    DAMAGE = auto()
    #: Entered and carried forward. It can be put right at the desk.
    CONTEXT = auto()
    #: Entered, and carried forward until the finding is placed anew.
    LOCATION = auto()
    #: Entered for this inspection alone.
    OUTCOME = auto()
    #: Drawn on the model, and carried forward.
    DRAWING = auto()
    #: From when, from whom or from which file the values are. It travels in exports.
    PROVENANCE = auto()
    #: Worked out from the other fields, or from the observation before.
    DERIVED = auto()
    #: The row's identity, its ties within this site, and what is kept for an undo or a merge.
    BOOKKEEPING = auto()


PURPOSES = {
    "type": Purpose.DAMAGE,
    "description": Purpose.DAMAGE,
    "measurements": Purpose.DAMAGE,
    "severity": Purpose.DAMAGE,
    "part": Purpose.CONTEXT,
    "part_of": Purpose.CONTEXT,
    "causes": Purpose.CONTEXT,
    "on_drawings": Purpose.CONTEXT,
    "element": Purpose.LOCATION,
    "position": Purpose.LOCATION,
    "normal": Purpose.LOCATION,
    "outcome": Purpose.OUTCOME,
    "merged_into": Purpose.OUTCOME,
    "shapes": Purpose.DRAWING,
    "quantities": Purpose.DRAWING,
    "last_seen": Purpose.PROVENANCE,
    "measured_on": Purpose.PROVENANCE,
    "drawn_on": Purpose.PROVENANCE,
    "entered": Purpose.PROVENANCE,
    "carried_from": Purpose.PROVENANCE,
    "placed_here": Purpose.PROVENANCE,
    "unlisted": Purpose.PROVENANCE,
    "import_key": Purpose.PROVENANCE,
    "recorded_by": Purpose.PROVENANCE,
    "recorded_at": Purpose.PROVENANCE,
    "place": Purpose.DERIVED,
    "place_message": Purpose.DERIVED,
    "drawing_quantities": Purpose.DERIVED,
    "score": Purpose.DERIVED,
    "proposal": Purpose.DERIVED,
    "previous": Purpose.DERIVED,
    "earlier_photo": Purpose.DERIVED,
    "id": Purpose.BOOKKEEPING,
    "finding": Purpose.BOOKKEEPING,
    "inspection": Purpose.BOOKKEEPING,
    "group": Purpose.BOOKKEEPING,
    "listed_element": Purpose.BOOKKEEPING,
    "entered_outcome": Purpose.BOOKKEEPING,
    "set_aside": Purpose.BOOKKEEPING,
    "shape_history": Purpose.BOOKKEEPING,
    "imported_row": Purpose.BOOKKEEPING,
    "revision": Purpose.BOOKKEEPING,
    "removed": Purpose.BOOKKEEPING,
}


def fields_for(*purposes: Purpose) -> tuple[str, ...]:
    """List the fields by the names that the model and the API share."""
    return tuple(name for name, purpose in PURPOSES.items() if purpose in purposes)


def with_later_fields(finding: Mapping[str, Any]) -> dict[str, Any]:
    """Complete a finding from an event or a seal, which an earlier release may have written."""
    return {"on_drawings": [], "drawing_quantities": [], **finding}


def column_of(name: str) -> str:
    """Name the attribute that holds a field's stored value, such as `type_id` for `type`."""
    return f"{name}_id" if Observation._meta.get_field(name).is_relation else name


def columns_for(*purposes: Purpose) -> tuple[str, ...]:
    return tuple(map(column_of, fields_for(*purposes)))


#: What a person can say of a finding, in a form, on the phone or by an import.
ENTERED = fields_for(Purpose.DAMAGE, Purpose.CONTEXT, Purpose.LOCATION, Purpose.OUTCOME)
#: What the comparison with the last approval looks at. The outcome has rules of its own there.
COMPARED = fields_for(Purpose.DAMAGE, Purpose.CONTEXT, Purpose.LOCATION)
#: What our own exports hold, so that another site gets the same record.
EXPORTED = (*ENTERED, *fields_for(Purpose.DRAWING, Purpose.PROVENANCE))
