"""One element's cross-sections, and its geometry for other programs."""

import json
import logging
import re
import unicodedata
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from inspections.child_process import ChildCrashed, Limits
from inspections.errors import Conflict, as_invalid
from inspections.queries.analysis_input import Subject
from inspections.text_normalisation import element_label

from .export_cache import kept_export

log = logging.getLogger(__name__)

_LIMITS = Limits(seconds=300, memory_bytes=6 * 2**30)


def _made(subject: Subject, task: str, request: dict[str, Any]) -> Path:
    def make(folder: Path) -> Path:
        with as_invalid("element"):
            try:
                (answer,) = subject.ask(task, folder, request, _LIMITS)
            except ChildCrashed as error:
                log.error("%s failed: %s\n%s", task, error, error.log)
                text = _(
                    "This element is too large or too faulty to be worked out in five minutes."
                )
                raise Conflict(text) from error
        if answer:
            (folder / "file").write_text(json.dumps(answer), "utf-8")
        return folder / "file"

    return kept_export([task, subject.basis, request], make)


def sections(subject: Subject, *, crosswise: bool) -> Path:
    return _made(subject, "sections", {"crosswise": crosswise})


def hand_over(
    subject: Subject, kind: str, state: str, unit: str, fineness: str
) -> tuple[Path, str]:
    """The file, and a name for it."""
    damaged = state == "damaged" and bool(subject.shapes)
    name = (
        f"{element_label(subject.name) or subject.global_id}, {'damaged' if damaged else 'intact'}"
    )
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    wishes = {
        "format": kind,
        "unit": "mm" if kind == "step" else unit,
        "title": re.sub(r"[^\w ,.()-]", " ", plain)
        + f" (GlobalId {re.sub(r'[^0-9A-Za-z_$]', '', subject.global_id)})",
        "damaged": damaged,
        "fineness": fineness,
    }
    return _made(subject, "hand_over", {"wishes": wishes}), f"{name}, {wishes['unit']}.{kind}"
