"""Released functions that we no longer call. `moved` offers them in their old modules."""

from typing import Any

from inspections import stored_translation
from inspections.stored_translation import entry_name, person_name, place, sentence, title

_USUAL_FIELDS = {
    "type_name": entry_name,
    "process_name": entry_name,
    "place": place,
    "proposal": {"reason": sentence},
    "notes": sentence,
    "warnings": sentence,
    "message": sentence,
    "title": title,
    "name": person_name,
    "actor_name": person_name,
}


def retell(data: Any) -> Any:
    """Translate JSON whose serializer is not known, by the usual names of its keys."""
    if isinstance(data, list | tuple):
        return [retell(item) for item in data]
    if not isinstance(data, dict):
        return data
    return stored_translation.translate(
        {name: retell(part) for name, part in data.items()}, _USUAL_FIELDS
    )
