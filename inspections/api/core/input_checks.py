"""What is refused in any field, before its serializer looks at it."""

import re
from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

#: PostgreSQL stores no NUL, and UTF-8 no half of a surrogate pair. JSON can carry both.
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_USUAL = serializers.ListField.default_error_messages["max_length"]


def screen(form: serializers.Serializer) -> None:
    if not isinstance(form.initial_data, Mapping):
        return
    for name, field in form.fields.items():
        value = form.initial_data.get(name)
        if limit := _exceeded_length(field, value):
            text = _("This list may have at most %(limit)d entries.") % {"limit": limit}
            own = field.error_messages.get("max_length")
            if own not in (None, _USUAL) and limit == getattr(field, "max_length", None):
                text = str(own).format(max_length=limit)
            raise serializers.ValidationError({name: text})
        if _has_unstorable_text(value):
            text = _("Null characters (NUL) and halves of surrogate pairs are not allowed in text.")
            raise serializers.ValidationError({name: text})


def _exceeded_length(field: Any, value: Any) -> int | None:
    """The framework validates every entry before it counts them, which may take a minute."""
    if isinstance(field, serializers.Serializer) and isinstance(value, dict):
        parts = [(child, value.get(name)) for name, child in field.fields.items()]
    elif isinstance(field, serializers.ListField) and isinstance(value, list):
        if field.max_length is not None and len(value) > field.max_length:
            return field.max_length
        parts = [(field.child, entry) for entry in value if isinstance(entry, list | dict)]
    else:
        return None
    return next(filter(None, (_exceeded_length(*part) for part in parts)), None)


def _has_unstorable_text(value: Any) -> bool:
    waiting = [value]
    while waiting:
        value = waiting.pop()
        if isinstance(value, str) and _UNSTORABLE.search(value):
            return True
        if isinstance(value, dict):
            waiting += [*value, *value.values()]
        elif isinstance(value, list):
            waiting += value
    return False
