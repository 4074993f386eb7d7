"""Put the sentences that the record holds in English into the reader's language.

Events, seals and minutes are shared by all readers and never rewritten, so what we write into them
is English. On the way out, such a sentence is matched with the template that it was made from.
People's own text is never touched: only the places named in `_retold` are looked at.
"""

import functools
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from django.utils.translation import gettext, to_locale

from inspections import languages
from inspections.messages import PLACEHOLDER, gettext_noop

FINDING_TITLE = gettext_noop("Finding %(number)s: %(type)s")
GROUP_TITLE = gettext_noop("Damage group %(number)s")
STRUCTURE_TITLE = gettext_noop("Rating of the structure")
GUEST_NAME = gettext_noop("%(name)s (guest)")

_LOCALE = Path(__file__).parent / "locale"
_FIGURE = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
_MOST_LETTERS = 2000


def retell(data: Any) -> Any:
    """JSON of ours, for the reader."""
    return data if languages.is_english() else _retold(data)


def _retold(data: Any) -> Any:
    if isinstance(data, list | tuple):
        return [_retold(one) if isinstance(one, dict | list) else one for one in data]
    if not isinstance(data, dict):
        return data
    told = {}
    for key, value in data.items():
        if isinstance(value, str):
            value = _text(key, value, data) if value else value
        elif key in ("notes", "warnings") and isinstance(value, list):
            value = [sentence(one) if isinstance(one, str) else one for one in value]
        elif value and isinstance(value, dict | list | tuple):
            value = _retold(value)
        told[key] = value
    return told


def _text(key: Any, text: str, beside: dict[str, Any]) -> str:
    # An IFC element's details have a `type_name` too, which is the file's.
    if key in ("type_name", "process_name") and "object_type" not in beside:
        return languages.entry_name(text)
    is_proposal, is_fit = "severity" in beside and len(beside) == 2, "rms_m" in beside
    if (key == "reason" and is_proposal) or (key == "message" and is_fit):
        return sentence(text)
    if key == "place" and "element_class" in beside:
        return place(text)
    if key == "title" and "trend" in beside and beside["kind"] != "view":
        return title(text)
    if key == "actor_name" or (key == "name" and "id" in beside):
        return _among(text, [GUEST_NAME])
    return text


def title(text: str) -> str:
    """Of an agenda's item. A damage group's own name stays."""
    return _among(text, [FINDING_TITLE, GROUP_TITLE, STRUCTURE_TITLE])


def place(text: str) -> str:
    """Of a finding, as in "span 2, girder 3"."""
    return ", ".join(map(sentence, text.split(", ")))


def sentence(text: str) -> str:
    """A note or a warning. It stays as it is if no template fits."""
    if languages.is_english() or len(text) > _MOST_LETTERS:
        return text
    return _sentence(text, languages.current())


@functools.lru_cache(maxsize=4096)
def _sentence(text: str, language: str) -> str:
    if "%" not in text and (plain := gettext(text)) != text:
        return plain
    return _among(text, [one for words, one in _templates(language) if words in text])


@functools.cache
def _templates(language: str) -> list[tuple[str, str]]:
    """Each with its longest run of words. Those that leave least to a value come first."""
    import polib

    path = _LOCALE / to_locale(language) / "LC_MESSAGES" / "django.mo"
    entries = polib.mofile(str(path)) if path.exists() else []
    runs = {one.msgid: PLACEHOLDER.sub("\0", one.msgid) for one in entries if "%(" in one.msgid}
    ordered = sorted(runs, key=lambda one: (one.startswith("%("), -len(runs[one])))
    return [(max(runs[one].split("\0"), key=len).replace("%%", "%"), one) for one in ordered]


@functools.cache
def _pattern(template: str) -> re.Pattern[str]:
    parts, seen = PLACEHOLDER.split(template), set()
    pattern = ""
    for words, name, form in zip(parts[::3], parts[1::3], parts[2::3], strict=False):
        value = ".*?" if form == "s" else _FIGURE
        pattern += re.escape(words.replace("%%", "%"))
        pattern += f"(?P={name})" if name in seen else f"(?P<{name}>{value})"
        seen.add(name)
    return re.compile(pattern + re.escape(parts[-1].replace("%%", "%")), re.DOTALL)


def _among(text: str, templates: Iterable[str]) -> str:
    for template in templates:
        if found := _pattern(template).fullmatch(text):
            return _filled(gettext(template), found.groupdict())
    return text


def _filled(template: str, values: dict[str, str]) -> str:
    def shown(found: re.Match[str]) -> str:
        name, form = found.groups()
        nested = dict.fromkeys(("cause", "support", "what"), sentence)
        inner = {**nested, "type": languages.entry_name}.get(name, str)
        return inner(values[name]) if form == "s" else languages.decimal(values[name])

    return PLACEHOLDER.sub(shown, template.replace("%%", "%"))
