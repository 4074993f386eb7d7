"""Which language a person gets, and figures and shipped names in it."""

import csv
import functools
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from importlib import resources
from typing import Any

from django.conf import settings
from django.http import HttpRequest, parse_cookie
from django.utils import translation
from django.utils.translation import gettext, pgettext

from inspections.messages import with_mark
from inspections.text_normalisation import search_form, search_spellings


def current() -> str:
    return translation.get_language() or settings.LANGUAGE_CODE


def is_english() -> bool:
    return current() == settings.LANGUAGE_CODE


@contextmanager
def english() -> Iterator[None]:
    """For what is sealed, or read by a machine. As a decorator, it is safe across threads."""
    with translation.override(settings.LANGUAGE_CODE):
        yield


def offered(code: str) -> str | None:
    """Our language for a code such as `en` or `de-CH`."""
    try:
        return translation.get_supported_language_variant(code.lower())
    except LookupError:
        return None


def wanted_by(request: HttpRequest, user: Any) -> str:
    """The user's choice, else the one made in this browser, else `Accept-Language`."""
    return offered(getattr(user, "language", "")) or translation.get_language_from_request(request)


def wanted_in(scope: Mapping[str, Any], user: Any = None) -> str:
    """The same for a socket, or before Django has made a request."""
    headers = {name: value.decode("latin-1") for name, value in scope["headers"]}
    request = HttpRequest()
    request.COOKIES = parse_cookie(headers.get(b"cookie", ""))
    request.META["HTTP_ACCEPT_LANGUAGE"] = headers.get(b"accept-language", "")
    return wanted_by(request, None if b"authorization" in headers else user)


def mailed_to(user: Any) -> translation.override:
    code = offered(user.language or user.signed_in_language)
    return translation.override(code or settings.LANGUAGE_CODE)


def decimal(figure: str) -> str:
    """A number that Python has spelled, with the reader's decimal mark."""
    return with_mark(figure, gettext)


def entry_name(name: str) -> str:
    """Of a catalog entry. One that an owner has named has no translation, and so stays."""
    return name and pgettext("catalog", name)


def entry_names(name: str) -> list[str]:
    """In every language, so that what an import reads does not depend on who started it."""
    names = [name]
    for code, _label in settings.LANGUAGES:
        with translation.override(code):
            names.append(entry_name(name))
    return list(dict.fromkeys(names))


@functools.cache
def shipped_entries() -> list[dict[str, str]]:
    text = resources.files("inspections").joinpath("data/catalog.csv").read_text("utf-8")
    return list(csv.DictReader(text.splitlines()))


def entries_called(word: str) -> list[str]:
    """The stored names of the shipped entries whose translation holds the word."""
    names = [] if is_english() else [row["name"] for row in shipped_entries()]
    spellings = [search_form(spelling) for spelling in search_spellings(word)]
    return [
        name
        for name in names
        if any(spelling in search_form(entry_name(name)) for spelling in spellings)
    ]


def measurement_word(word: str) -> str:
    return word and pgettext("measurement", word)
