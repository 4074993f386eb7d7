"""What a client may send. Only known fields pass on to the others."""

import json
import time
from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _

from inspections.errors import Invalid, TooLarge
from inspections.representations.fields import is_vector

MAX_MESSAGE_BYTES = 64 * 1024
MAX_MESSAGES_PER_SECOND = 120
MAX_BURST = 2000

Check = Callable[[Any], bool]


def _optional(check: Check) -> Check:
    return lambda value: value is None or check(value)


def _is_id(value: Any) -> bool:
    return type(value) is int and value >= 0


def _is_global_id(value: Any) -> bool:
    return isinstance(value, str) and len(value) <= 64


_FIELDS: dict[str, dict[str, Check]] = {
    "ping": {},
    "camera": {"position": is_vector, "target": is_vector},
    "selection": {
        "finding": _optional(_is_id),
        "group": _optional(_is_id),
        "element": _optional(_is_global_id),
        "rating": _optional(lambda value: isinstance(value, bool)),
    },
}


def parse(text: str | None) -> dict[str, Any]:
    if text is not None and len(text.encode()) > MAX_MESSAGE_BYTES:
        raise TooLarge(_("A message may have at most 64 KB."))
    try:
        message = json.loads(text or "")
        fields = _FIELDS[message["type"]]
    except (ValueError, RecursionError, KeyError, TypeError):
        raise Invalid(
            _("A message is a JSON object whose “type” is one of: %(types)s.")
            % {"types": ", ".join(_FIELDS)}
        ) from None
    for name, check in fields.items():
        if not check(message.get(name)):
            raise Invalid(_("The message's “%(field)s” is missing or wrong.") % {"field": name})
    return {name: message[name] for name in ("type", *fields) if name in message}


class Allowance:
    """A token bucket for one socket."""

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
