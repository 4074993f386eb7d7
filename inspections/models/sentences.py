"""Store our own sentences with their templates and values, wherever they stand in JSON."""

import json
from typing import Any

from django.db import models

from inspections.messages import Sentence

_TEXT, _MESSAGE = "$text", "$message"
#: Most values are of these types, and are spared a call.
_PLAIN = {str, int, float, bool, type(None)}


def _packed(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: part if type(part) in _PLAIN else _packed(part) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [part if type(part) in _PLAIN else _packed(part) for part in value]
    if isinstance(value, Sentence):
        return {_TEXT: value, _MESSAGE: value.message.as_dict()}
    return value


def _unpacked(value: dict[str, Any]) -> Any:
    is_sentence = _TEXT in value and isinstance(value.get(_MESSAGE), dict)
    return Sentence.restored(value[_TEXT], value[_MESSAGE]) if is_sentence else value


class SentenceJSONField(models.JSONField):
    """A `Sentence` in it comes back as one. Answers and checksums see only its English text."""

    def get_prep_value(self, value: Any) -> Any:
        return super().get_prep_value(_packed(value))

    def from_db_value(self, value: str | None, expression: Any, connection: Any) -> Any:
        if isinstance(value, str) and _MESSAGE in value:
            return json.loads(value, object_hook=_unpacked)
        return super().from_db_value(value, expression, connection)
