"""Measure shapes that are stored already, after a step that has moved some or taken some away."""

from inspections import storage
from inspections.messages import Message

from . import damage_geometry, shape_requests
from .shape_requests import Json

#: What the child works out for a shape, and would hold it to its old place.
_DERIVED = ("elements", "path", "centre")


def quantities_of(models: list[int], shapes: list[Json]) -> Json | None:
    """Return what the shapes measure together. One that is off the models is not counted."""
    return _quantities(_ask("measuring", models, shapes)) if shapes else None


def laid(models: list[int], shapes: list[Json]) -> tuple[list[Json], Json] | None:
    """Return the shapes as they lie on the models and what they measure, or None if one is off."""
    loose = [{k: v for k, v in shape.items() if k not in _DERIVED} for shape in shapes]
    answer = _ask("drawing", models, loose)
    if "fault" in answer:
        return None
    pairs = zip(loose, answer["shapes"], strict=True)
    return [{**shape, **settled} for shape, settled in pairs], _quantities(answer)


def _ask(task: str, models: list[int], shapes: list[Json]) -> Json:
    own = damage_geometry.labelled(0, shapes)
    with storage.scratch_folder() as folder:
        request = {"drawing": own, "others": None}
        return shape_requests.run_on_models(task, folder, models, own, request)


def _quantities(answer: Json) -> Json:
    notes = dict.fromkeys(Message.of(note).sentence() for note in answer["notes"])
    return {**answer["quantities"], "notes": list(notes)}
