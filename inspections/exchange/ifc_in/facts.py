"""What a file says of a damage: its type, measurements, rating, date and documents."""

import contextlib
import datetime
import math
import re
from dataclasses import dataclass, field
from typing import Any

from inspections.ifc.defects import MARK, labels, looks_like_damage
from inspections.ifc.details import Value, ValueReader
from inspections.ifc.step import FAULTS, Entity
from inspections.messages import gettext_noop
from inspections.ratings.measurements import unit_called
from inspections.text_normalisation import element_label, fold

from .relations import LeaveOut, Ties

MAX_MEASUREMENTS = 100

_IMAGE = re.compile(r"(?i)\.(jpe?g|png|hei[cf]|webp|tiff?|mpo|bmp|gif)$")
_PREFIX = re.compile(r"(?i)^\W*(element[\W_]*)?(defect|damage)s?(?![a-z])([\W_]*type\b)?[\W_]*")
#: Sets that an authoring tool gives to every product, and those that carry our own record.
_BOILERPLATE = re.compile(r"(?i)Pset_(\w+Common|EnvironmentalImpact\w+)$|DIM_")
_MEANINGS = {
    fold(name): meaning
    for meaning, names in {
        "type": ("catalog type of damage", "damage type", "defect type", "type", "Schadensart"),
        "rating": (
            "assessment condition",
            "assesment condition",
            "condition rating",
            "rating",
            "condition class",
            "Zustandsklasse",
        ),
        "date": ("assessment date", "inspection date", "Prüfdatum"),
        "text": ("description", "assessment description", "comments", "Beschreibung"),
    }.items()
    for name in names
}
_UNITS = {
    "foot": "ft",
    "square foot": "ft²",
    "cubic foot": "ft³",
    "square inch": "in²",
    "degree": "°",
    "percent": "%",
    "dm³": "l",
    "litre": "l",
}


def tidy(text: str) -> str:
    """Without the line breaks of a file that was wrapped."""
    return " ".join(text.split())


@dataclass
class Said:
    """The content of a product's property sets."""

    measurements: list[dict[str, Any]] = field(default_factory=list)
    type: str = ""
    code: str = ""
    rating: float | str | None = None
    date: str | None = None
    texts: list[str] = field(default_factory=list)


def read_sets(product: Entity, ties: Ties, reader: ValueReader, leave_out: LeaveOut) -> Said:
    """Its own values come before those of its type."""
    said, seen = Said(), set()
    definitions = list(ties.sets)
    for kind in ties.types:
        with contextlib.suppress(*FAULTS):
            definitions += kind.many(5)
    for definition in definitions:
        name = tidy(labels(definition, 2)[0])
        if _BOILERPLATE.match(name):
            continue
        known = definition.kind in ("IFCPROPERTYSET", "IFCELEMENTQUANTITY")
        if not known:
            leave_out(product, gettext_noop("The set “%(name)s” is not understood."), name=name)
        for entity in definition.children() if known else []:
            if entity.kind == "IFCOWNERHISTORY":
                continue
            values = []
            with contextlib.suppress(*FAULTS):
                values = reader.values([entity])
            if not values:
                text = gettext_noop("The property #%(number)d is not understood.")
                leave_out(product, text, number=entity.id)
            for value in values:
                if value.value not in (None, "") and (name, value.name) not in seen:
                    seen.add((name, value.name))
                    _take(said, value, entity, name)
    if len(said.measurements) > MAX_MEASUREMENTS:
        text = gettext_noop("Only the first %(count)d of its properties are kept.")
        leave_out(product, text, count=MAX_MEASUREMENTS)
        del said.measurements[MAX_MEASUREMENTS:]
    return said


def _take(said: Said, value: Value, entity: Entity, set_name: str) -> None:
    meaning, given = _MEANINGS.get(fold(value.name)), value.value
    shown = f"{given:.10g}" if type(given) is float else tidy(str(given))
    if meaning == "type" and not (said.type or said.code):
        # Isailović has the code as the value, and its name as the property's description.
        coded = re.fullmatch(r"[A-Z]{0,2}[\d.]+|\\", shown)
        said.code, said.type = (shown, tidy(labels(entity, 1)[0])) if coded else ("", shown)
    elif meaning == "rating" and said.rating is None:
        number = re.fullmatch(r"\d{1,3}([.,]\d+)?", shown)
        said.rating = float(shown.replace(",", ".")) if number else shown[:200]
    elif meaning == "date" and not said.date and date_in(shown):
        said.date = date_in(shown)
    elif meaning == "text":
        said.texts.append(str(given).strip())
    else:
        said.measurements.append(_measurement(value, shown, set_name))
        if len(shown) > 200:
            said.texts.append(f"{value.name}: {given}")


def _measurement(value: Value, shown: str, set_name: str) -> dict[str, Any]:
    given, unit = value.value, value.unit
    # Tools without typed values write "0.3 mm".
    written = re.fullmatch(r"(-?\d+(?:\.\d+|,\d{1,2})?) ?(\D\S{0,4})", shown)
    if isinstance(given, str) and written and unit_called(written[2]):
        given, unit = float(written[1].replace(",", ".")), written[2]
    if type(given) is float and math.isfinite(given) and abs(given) <= 1e9:
        given = int(given) if given.is_integer() else given
    elif not isinstance(given, bool):
        given = shown[:200]
    unit = _UNITS.get(unit.replace("_", " ")) or unit_called(unit) or unit
    name = tidy(value.name)[:80] or "?"
    return {"name": name, "value": given, "unit": unit[:16], "set": set_name[:60]}


def date_in(text: str) -> str | None:
    with contextlib.suppress(ValueError):
        if re.match(r"\d{4}-\d\d-\d\d", text):
            date = datetime.date.fromisoformat(text[:10])
            return date.isoformat() if date.year >= 1800 else None
    return None


def type_of(product: Entity, ties: Ties, classes: list[Entity], said: Said) -> tuple[str, str]:
    """The words for its type, and its code in a catalog. `classes` are its own and its type's."""
    code, texts = said.code, [said.type]
    for reference in classes[:1]:
        if reference.kind == "IFCCLASSIFICATIONREFERENCE":
            own, name = labels(reference, 1, 2)
            code, texts = own or code, [name, *texts]
    name, object_type = labels(product, 2, 4)
    given = [*(labels(kind, 2)[0] for kind in ties.types), object_type]
    if product.kind == "IFCBUILDINGELEMENTPROXY":  # Its family is often just "Generic Model".
        given = [text for text in given if MARK.search(text) or looks_like_damage(text)]
    texts += [_PREFIX.sub("", element_label(text)) for text in given]
    # Numbers tell one damage from the next, and would make each its own type.
    unnumbered = re.sub(r"(?<![^\W_])\d+(?![^\W_])|\d+$", " ", element_label(name))
    texts += [] if code else [_PREFIX.sub("", unnumbered).strip(" _-:#.")]
    text = next((one for one in map(tidy, texts) if one and fold(one) != "inspectionfinding"), "")
    return (text.replace("_", " ").capitalize() if text.isupper() else text)[:200], tidy(code)[:64]


def visit_of(task: Entity) -> tuple[str | None, str]:
    """An inspection's date, as it took place or else as it was planned, and its type."""
    dates = [
        date_in(text)
        for time in task.children()
        if time.kind.startswith("IFCTASKTIME")
        for text in labels(time, 16, 17, 15, 5, 6, *range(7, 15), 18)
    ]
    kind = tidy(labels(task, 4)[0])
    return next(filter(None, dates), None), "" if fold(kind) == "inspection" else kind


def document(name: str, location: str, *, image: bool = False) -> dict[str, Any]:
    location = re.sub(r"\s*[\r\n]\s*", "", location.strip())
    name = tidy(name) or re.split(r"[/\\]", location)[-1]
    return {"name": name, "location": location, "image": image or bool(_IMAGE.search(location))}


def read_document(entity: Entity) -> dict[str, Any]:
    """A reference and the information behind it may each have the name or the location."""
    names, locations = [], []
    for one in (entity, *entity.children()):
        if one.kind == "IFCDOCUMENTREFERENCE":
            location, code, name = labels(one, 0, 1, 2)
        elif one.kind == "IFCDOCUMENTINFORMATION":
            code, name, location = labels(one, 0, 1, 3)
        else:
            continue
        names.append(name or code)
        locations.append(location)
    return document(next(filter(None, names), ""), next(filter(None, locations), ""))
