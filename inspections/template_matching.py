"""Translate an English sentence that lacks its message, by finding the template that fits it.

Release 0.1.0 stored its sentences so, and a record that comes in an IFC file has them so.
"""

import functools
import re
from collections.abc import Iterable
from pathlib import Path

from django.utils.translation import gettext, to_locale

from inspections import languages
from inspections.messages import PLACEHOLDER

_LOCALE = Path(__file__).parent / "locale"
_FIGURE = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
_MOST_LETTERS = 2000


def translate(text: str) -> str:
    """Try every template of the reader's catalog. The text stays as it is if none fits."""
    if languages.is_english() or len(text) > _MOST_LETTERS:
        return text
    return _translated(text, languages.current())


def translate_by(text: str, templates: Iterable[str]) -> str:
    """Try only these templates."""
    for template in templates:
        if found := _pattern(template).fullmatch(text):
            return _filled(gettext(template), found.groupdict())
    return text


@functools.lru_cache(maxsize=4096)
def _translated(text: str, language: str) -> str:
    if "%" not in text and (plain := gettext(text)) != text:
        return plain
    likely = [template for words, template in _templates(language) if words in text]
    return translate_by(text, likely)


@functools.cache
def _templates(language: str) -> list[tuple[str, str]]:
    """List each template after its longest run of words, the most specific template first."""
    import polib

    path = _LOCALE / to_locale(language) / "LC_MESSAGES" / "django.mo"
    entries = polib.mofile(str(path)) if path.exists() else []
    runs = {
        entry.msgid: PLACEHOLDER.sub("\0", entry.msgid) for entry in entries if "%(" in entry.msgid
    }
    ordered = sorted(runs, key=lambda template: (template.startswith("%("), -len(runs[template])))
    return [
        (max(runs[template].split("\0"), key=len).replace("%%", "%"), template)
        for template in ordered
    ]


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


def _filled(template: str, values: dict[str, str]) -> str:
    def shown(found: re.Match[str]) -> str:
        name, form = found.groups()
        nested = dict.fromkeys(("cause", "support", "what"), translate)
        inner = {**nested, "type": languages.entry_name}.get(name, str)
        return inner(values[name]) if form == "s" else languages.decimal(values[name])

    return PLACEHOLDER.sub(shown, template.replace("%%", "%"))
