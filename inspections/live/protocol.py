"""Check what a client sends. Only known fields pass on to the others."""

import json
import time
from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections.errors import Invalid, TooLarge
from inspections.geometry.drawing_marks import is_on_page
from inspections.serializers import saved_views
from inspections.serializers.fields import is_vector

MAX_MESSAGE_BYTES = 64 * 1024
MAX_MESSAGES_PER_SECOND = 120
MAX_BURST = 2000
#: The lists of hidden and isolated elements can outgrow one message, so they come in parts.
MAX_PARTS = 120

Check = Callable[[Any], bool]


def _optional(check: Check) -> Check:
    return lambda value: value is None or check(value)


def _is_id(value: Any) -> bool:
    return type(value) is int and value >= 0


def _is_flag(value: Any) -> bool:
    return isinstance(value, bool)


def _is_name(value: Any) -> bool:
    return isinstance(value, str) and len(value) <= 64


def _between(low: float, high: float) -> Check:
    return lambda value: type(value) in (int, float) and low <= value <= high


def _are_names(value: Any) -> bool:
    return isinstance(value, list) and all(map(_is_name, value))


def _is_part(value: Any) -> bool:
    return _is_id(value) and value <= MAX_PARTS


def _is_on_drawing(value: Any) -> bool:
    has_keys = isinstance(value, dict) and value.keys() == {"id", "at"}
    return has_keys and _is_id(value["id"]) and is_on_page(value["at"])


_FIELDS: dict[str, dict[str, Check]] = {
    "ping": {},
    "pointer": {"point": _optional(is_vector), "drawing": _optional(_is_on_drawing)},
    "editing": {"subject": _optional(_is_name)},
    "camera": {
        "position": is_vector,
        "target": is_vector,
        "aspect": _optional(_between(0.05, 20)),
        "fov": _optional(_between(1, 170)),
    },
    "selection": {
        "finding": _optional(_is_id),
        "group": _optional(_is_id),
        "element": _optional(_is_name),
        "rating": _optional(_is_flag),
        "item": _optional(_is_id),
        "meaning": _optional(_is_flag),
        "zone": _optional(_is_id),
        "analysis": _optional(_is_id),
        "sections": _optional(_is_name),
        "comment": _optional(_is_id),
        "large_photo": _optional(_is_id),
    },
    "visibility": {"part": _is_part, "hidden": _are_names, "isolated": _are_names},
}


class _DisplayMessage(saved_views.DisplaySerializer):
    parts = serializers.IntegerField(min_value=0, max_value=MAX_PARTS, default=0)
    drawing = saved_views.drawing_look()


class _PhotoMessage(serializers.Serializer):
    open = saved_views.PhotoLookSerializer(allow_null=True, default=None)


#: These are rarer, and are what a comment's view holds too.
_FORMS: dict[str, type[serializers.Serializer]] = {
    "display": _DisplayMessage,
    "photo": _PhotoMessage,
}


def topic_of(message: dict[str, Any]) -> str:
    """Return the message's topic. A message replaces the one before it on the same topic."""
    return f"{message['type']}{message.get('part', '')}"


def parse(text: str | None) -> dict[str, Any]:
    if text is not None and len(text.encode()) > MAX_MESSAGE_BYTES:
        raise TooLarge(_("A message may have at most 64 KB."))
    try:
        message = json.loads(text or "")
        form = _FORMS.get(message["type"])
        fields = {} if form else _FIELDS[message["type"]]
    except (ValueError, RecursionError, KeyError, TypeError):
        raise Invalid(
            _("A message is a JSON object whose “type” is one of: %(types)s.")
            % {"types": ", ".join([*_FIELDS, *_FORMS])}
        ) from None
    if form is None:
        wrong = [name for name, check in fields.items() if not check(message.get(name))]
        known = {name: message[name] for name in fields if name in message}
    else:
        checked = form(data=message)
        wrong = [] if checked.is_valid() else list(checked.errors)
        known = checked.validated_data
    if wrong:
        raise Invalid(_("The message's “%(field)s” is missing or wrong.") % {"field": wrong[0]})
    return {"type": message["type"], **known}


class RateLimit:
    """This token bucket limits how many messages one socket may send."""

    def __init__(self) -> None:
        self._tokens = float(MAX_BURST)
        self._at = time.monotonic()

    def spend(self) -> None:
        now = time.monotonic()
        self._tokens = min(MAX_BURST, self._tokens + (now - self._at) * MAX_MESSAGES_PER_SECOND)
        self._at = now
        if self._tokens < 1:
            raise Invalid(
                _("Send at most %(count)d messages a second.") % {"count": MAX_MESSAGES_PER_SECOND}
            )
        self._tokens -= 1


Allowance = RateLimit  # This is its name in release 0.1.0.
