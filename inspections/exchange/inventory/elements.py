"""FHWA element XML, as structures with their health index."""

from collections import defaultdict

from inspections.exchange import fhwa
from inspections.exchange.tables import Problem
from inspections.exchange.values import Numbers
from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings import us
from inspections.ratings.fields import Values, clean, missing

from . import MAX_ROWS
from .entries import Choices, Entry, Inventory, Rating
from .export_marks import XML_REMARK

_SHEET = us.HealthIndex.table
_NUMBERS = Numbers([], ",")


def read_elements(text: bytes | str, choices: Choices) -> Inventory:
    """A problem's row is the number of its record. It leaves its whole structure out."""
    found = Inventory("elements", fhwa.SCALE, needs=[] if choices.date else ["date"])
    found.is_own_xml = XML_REMARK.encode() in (text.encode() if isinstance(text, str) else text)
    structures: dict[tuple[str, str], dict[int, fhwa.Record]] = defaultdict(dict)
    for row, record in enumerate(fhwa.read_records(text), 1):
        structures[record.get("STATE", ""), record.get("STRUCNUM", "")][row] = record
    if len(structures) > MAX_ROWS:
        raise BadInput(
            gettext_noop("A file may have at most %(count)d structures."), count=MAX_ROWS
        )
    for (state, number), records in structures.items():
        row, rows = min(records), []
        try:
            if not 0 < len(number) <= 64 or len(state) > 3:
                raise BadInput(gettext_noop("It has no structure number."))
            for row, record in records.items():  # noqa: B007 - a problem names it
                rows += [_quantities(record)] * (not fhwa.is_defect(record))
            found.add(entry := Entry(min(records), {"inventory_id": number, "state_code": state}))
        except BadInput as error:
            found.problems.append(Problem(row, error.about(number[:64]).message))
            continue
        kept = [
            {tag: one[tag] for tag in fhwa.ELEMENT_TAGS if one.get(tag)} for one in records.values()
        ]
        if (index := us.health_index(rows)) is None:
            note = gettext_noop("%(name)s has no quantities, and so no health index.")
            found.notes.append(Message(note, {"name": number}))
        else:
            entry.ratings.append(
                Rating(fhwa.SCALE, index, choices.day, details={"elements": kept, "number": number})
            )
    return found


def _quantities(record: fhwa.Record) -> Values:
    given = {
        key: _NUMBERS.read(record[tag]) for tag, key in fhwa.QUANTITIES.items() if record.get(tag)
    }
    values = clean(_SHEET.fields, {"element": record.get("EN"), **given})
    if absent := missing(_SHEET.fields, values):
        raise BadInput(gettext_noop("It has no %(names)s."), names=", ".join(absent))
    if not fhwa.is_defect(record):
        _SHEET.check(values)
    return values
