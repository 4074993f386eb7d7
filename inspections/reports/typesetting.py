"""Turn a document's content into a PDF, with Typst in child processes."""

import functools
import json
import logging
import re
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from inspections.child_process import ChildCrashed, Limits, Record, run_child
from inspections.errors import Conflict

from . import long_lists
from .progress import OnProgress, between
from .wording import Json

log = logging.getLogger(__name__)

_LIMITS = Limits(seconds=900, memory_bytes=6 * 2**30)
#: Control characters, and the overrides of direction that would mirror the figures beside them.
_UNPRINTED = re.compile("[\x00-\x08\x0b-\x1f\u202a-\u202e\u2066-\u2069]")
_VIEWS = "labelled_views.typ"
#: The most pages of drawings that are typeset with the document, and in a run of their own.
VIEWS_IN_DOCUMENT, _VIEWS_IN_PART = 2, 6
#: What only the pictures need.
_PICTURE_KEYS = ("files", "chunks", "marks", "cut_outs", "sheet_marks")


def typeset_in(folder: Path, template: str, content: Json, on_progress: OnProgress) -> Path:
    """`content["files"]` has the path of each picture, by the name that the content uses."""
    try:
        return _Typesetter(folder, template, on_progress).document(content)
    except ChildCrashed as error:
        log.error("%s failed for %s: %s\n%s", template, content["name"], error, error.log)
        raise Conflict(_("The PDF could not be made. The server's log has the cause.")) from error


@functools.cache
def template_text(template: str) -> str:
    """Return the template with what it imports, so that a new layout outdates kept drafts."""
    files = (Path(__file__).with_name(name) for name in (template, "common.typ", _VIEWS))
    return "".join(file.read_text("utf-8") for file in files)


class _Typesetter:
    def __init__(self, folder: Path, template: str, on_progress: OnProgress) -> None:
        self._folder, self._template, self._on_progress = folder, template, on_progress
        self._fraction = 0.0

    def document(self, content: Json) -> Path:
        text = _printable({key: content[key] for key in content if key not in _PICTURE_KEYS})
        # Scaling a photo takes about as long as typesetting ten findings.
        photos = 10 * (len(content["files"]) + len(content.get("cut_outs", {})))
        typesetting_from = 0.05 + 0.8 * photos / (1 + photos + len(content.get("findings", [])))
        wanted = {key: content[key] for key in (*_PICTURE_KEYS, "decimal_mark") if key in content}
        text |= self._run(wanted, ["pictures"], between(self._advance, 0, typesetting_from))
        self._typeset_views(text)
        whole = long_lists.in_parts(text, self._part, between(self._advance, typesetting_from, 0.9))
        self._run(whole, ["document", self._template, "document.pdf"], self._advance)
        return self._folder / "document.pdf"

    def _typeset_views(self, text: Json) -> None:
        """Put finished pictures in place of many drawings, which Typst would hold unpacked."""
        views = [view for layout in text["layouts"] if layout for view in layout["pages"]]
        for start in range(0, len(views) * (len(views) > VIEWS_IN_DOCUMENT), _VIEWS_IN_PART):
            own, file = views[start : start + _VIEWS_IN_PART], f"views-{start}.pdf"
            plain = {key: part for key, part in text.items() if not isinstance(part, list)}
            alone = {**plain, "views_alone": own, "is_part": True}
            self._run(alone, ["document", _VIEWS, file], self._advance)
            for page, view in enumerate(own, 1):
                view.update(typeset=(file, page), labels=[], outlines=[])

    def _part(self, content: Json, file: str) -> list[long_lists.Start]:
        return self._run(content, ["part", self._template, file], self._advance)["starts"]

    def _advance(self, fraction: float) -> None:
        self._fraction = fraction

    def _run(self, content: Json, arguments: list[str], advance: OnProgress) -> Record:
        """Have a child take one step, and return its last word."""
        self._on_progress(self._fraction)  # A quick child ends before its first tick.
        (self._folder / "content.json").write_text(json.dumps(content), "utf-8")
        for record in run_child(
            "inspections.reports.typeset_child",
            [self._folder, *arguments],
            _LIMITS,
            on_tick=lambda: self._on_progress(self._fraction),
        ):
            if "fraction" in record:
                advance(record["fraction"])
        return record


def _printable(node: Any) -> Any:
    if isinstance(node, str):
        return node if node.isprintable() else _UNPRINTED.sub("", node)
    if isinstance(node, dict):
        return {key: _printable(part) for key, part in node.items()}
    return list(map(_printable, node)) if isinstance(node, list | tuple) else node
