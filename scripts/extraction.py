"""Find all text for users: in Python, templates, TypeScript, and the entries that we ship."""

import ast
import csv
import re
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
APP = ROOT / "inspections"

#: What each function's first arguments are.
_CALLS = {
    **dict.fromkeys(("_", "gettext", "gettext_lazy", "gettext_noop"), ("text",)),
    **dict.fromkeys(("pgettext", "pgettext_lazy"), ("context", "text")),
    **dict.fromkeys(("ngettext", "ngettext_lazy"), ("text", "plural")),
}
_STRING = r"""u?(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')"""
_CALL = re.compile(rf"(?<![\w.])({'|'.join(_CALLS)})\(\s*({_STRING})(?:,\s*({_STRING}))?")


class Text(NamedTuple):
    text: str
    context: str | None = None
    plural: str | None = None


def _in_python(source: str) -> Iterator[Text]:
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        roles = _CALLS.get(getattr(call.func, "id", getattr(call.func, "attr", "")), ())
        given = [one.value for one in call.args[: len(roles)] if isinstance(one, ast.Constant)]
        if roles and len(given) == len(roles):
            yield Text(**dict(zip(roles, map(str, given), strict=True)))


def _in_script(source: str) -> Iterator[Text]:
    """A call's text must be one plain string, whose escapes TypeScript shares with Python."""
    for name, *strings in _CALL.findall(source):
        pairs = zip(_CALLS[name], strings, strict=False)
        yield Text(**{role: ast.literal_eval(string) for role, string in pairs})


def _in_template(source: str) -> Iterator[Text]:
    from django.utils.translation.template import templatize

    return _in_script(templatize(source))


def _shipped() -> Iterator[tuple[Text, Path]]:
    sys.path.insert(0, str(ROOT))
    from inspections.enrichment.templates import template_of
    from inspections.ratings import measurements

    table = APP / "data" / "catalog.csv"
    for row in csv.DictReader(table.read_text("utf-8").splitlines()):
        yield Text(row["name"], "catalog"), table
    for word in measurements.WORDS:
        yield Text(word, "measurement"), APP / "ratings" / "measurements.py"
    for path in sorted((APP / "enrichment" / "rules").glob("*.toml")):
        for rule in tomllib.loads(path.read_text("utf-8"))["rule"]:
            if "because" in rule:
                yield Text(template_of(rule["because"])), path


def texts_of(domain: str) -> dict[Text, list[str]]:
    """Each text of `django` or `djangojs`, with the files that have it."""
    sources = {
        "django": [(APP, "*.py", _in_python), (APP / "templates", "*.html", _in_template)],
        "djangojs": [(ROOT / "viewer_static" / "src", "*.ts*", _in_script)],
    }[domain]
    found = [
        (text, path)
        for folder, pattern, read in sources
        for path in sorted(folder.rglob(pattern))
        # Commands stay English.
        if not path.is_relative_to(APP / "management")
        for text in read(path.read_text("utf-8"))
    ]
    places: dict[Text, dict[str, None]] = {}
    for text, path in [*found, *(_shipped() if domain == "django" else ())]:
        places.setdefault(text, {})[path.relative_to(ROOT).as_posix()] = None
    return {text: list(files) for text, files in places.items()}
