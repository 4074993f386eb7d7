"""Put the text that the record holds in English into the reader's language.

Events, seals and minutes are shared by all readers and never rewritten, so what we write into them
is English. A serializer declares which of its fields are ours to translate, and how:

    translated = {"type_name": entry_name, "proposal": {"reason": sentence}}

Nothing else is looked at, so people's own text is never touched.
"""

import functools
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext
from rest_framework.serializers import BaseSerializer

from inspections import languages, template_matching
from inspections.messages import Sentence, gettext_noop

FINDING_TITLE = gettext_noop("Finding %(number)s: %(type)s")
GROUP_TITLE = gettext_noop("Damage group %(number)s")
STRUCTURE_TITLE = gettext_noop("Rating of the structure")
GUEST_NAME = gettext_noop("%(name)s (guest)")

#: What is translated in a value: a serializer, a function that translates a text, or one of
#: these for each key. A list is translated item by item.
Declaration = type[BaseSerializer] | Callable[[str], str] | dict[str, Any]


def translate(data: Any, declaration: Declaration) -> Any:
    """Return a copy of the JSON in which the declared fields are in the reader's language."""
    if not data or languages.is_english():
        return data
    return _translated(data, declaration)


def _translated(data: Any, declaration: Declaration) -> Any:
    if isinstance(data, list | tuple):
        return [item and _translated(item, declaration) for item in data]
    if isinstance(declaration, type):
        return _translated_by_serializer(data, declaration)
    if callable(declaration):
        return declaration(data) if isinstance(data, str) else data
    if not isinstance(data, dict):
        return data
    present = {name: inner for name, inner in declaration.items() if data.get(name)}
    return {**data, **{name: _translated(data[name], inner) for name, inner in present.items()}}


def _translated_by_serializer(data: Any, serializer: Any) -> Any:
    """`translated` may be a function of the data, where that decides which fields are ours."""
    own = getattr(serializer, "translated", {})
    return _translated(data, _nested_in(serializer) | (own(data) if callable(own) else own))


@functools.cache
def _nested_in(serializer: Any) -> dict[str, Declaration]:
    """Find the nested serializers that have anything to translate, by their fields' names."""
    nested: dict[str, Declaration] = {}
    for name, field in getattr(serializer, "_declared_fields", {}).items():
        inner: Any = type(getattr(field, "child", field))
        if hasattr(inner, "translated") or _nested_in(inner):
            nested[name] = inner
    return nested


def translate_answer(data: Any) -> Any:
    """Translate each part of an answer that is the `data` of a serializer."""
    if languages.is_english():
        return data
    if serializer := getattr(data, "serializer", None):
        return translate(data, type(getattr(serializer, "child", serializer)))
    if isinstance(data, dict):
        return {name: translate_answer(part) for name, part in data.items()}
    return [translate_answer(item) for item in data] if isinstance(data, list) else data


def _by_message(text: str) -> str | None:
    """Checksums cover only the English text, so a message counts only if it gives that text."""
    if not isinstance(text, Sentence) or text.message.text() != text:
        return None
    message = text.message
    if message.template == FINDING_TITLE:
        message = replace(message, values=translate(message.values, {"type": entry_name}))
    return message.text(gettext)


def sentence(text: str) -> str:
    """Translate a note, a warning or a reason."""
    return _by_message(text) or template_matching.translate(text)


def place(text: str) -> str:
    """Translate a finding's place, as in "span 2, girder 3"."""
    return _by_message(text) or ", ".join(map(template_matching.translate, text.split(", ")))


def title(text: str) -> str:
    """Translate the title of an agenda's item. A damage group's own name stays."""
    templates = [FINDING_TITLE, GROUP_TITLE, STRUCTURE_TITLE]
    return _by_message(text) or template_matching.translate_by(text, templates)


def entry_name(name: str) -> str:
    """Translate the name of a catalog entry that we ship."""
    return languages.entry_name(name)


def person_name(name: str) -> str:
    """Translate the word that marks a guest."""
    return template_matching.translate_by(name, [GUEST_NAME])


def messages_in(data: Any) -> dict[str, Any]:
    """Collect each sentence's message by its text, for JSON that is stored as plain text."""
    return {text: text.message.as_dict() for text in _sentences_in(data)}


def _sentences_in(data: Any) -> Iterator[Sentence]:
    if isinstance(data, Sentence):
        yield data
    elif isinstance(data, dict | list | tuple):
        for part in data.values() if isinstance(data, dict) else data:
            yield from _sentences_in(part)


def with_messages(data: Any, messages: dict[str, Any]) -> Any:
    """Make sentences again of the texts whose messages `messages_in` has collected."""
    if isinstance(data, str):
        return Sentence.restored(data, messages.get(data))
    if isinstance(data, dict):
        return {name: with_messages(part, messages) for name, part in data.items()}
    return [with_messages(item, messages) for item in data] if isinstance(data, list) else data
