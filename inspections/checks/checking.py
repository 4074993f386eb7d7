"""Check a model in a child process."""

import json
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from inspections.child_process import Limits, Record, run_child
from inspections.ifc import source
from inspections.messages import Message

from .levels import Level

_CHILD = "inspections.checks.child"
LIMITS = Limits(seconds=1800, memory_bytes=16 * 2**30)

MAX_IDS_BYTES = 5 * 2**20
Translate = Callable[[str], str]


def title_of(ids_file: Path) -> str:
    """Raises BadInput unless it is a valid IDS file."""
    request = json.dumps({"model": "", "ids": [str(ids_file)]})
    (answer,) = run_child(_CHILD, [request], Limits(60, 2**30))
    return answer["title"]


def check(
    model: Path,
    level: Level | None,
    ids_files: Sequence[Path],
    translate: Translate,
    *,
    limit_bytes: int = source.MAX_BYTES,
    on_tick: Callable[[], None] = lambda: None,
) -> dict[str, Any]:
    """`{passed, level, rules, failures, warnings}`."""
    source.check(model, limit_bytes)
    with tempfile.TemporaryDirectory() as folder:
        request = {
            "model": str(model),
            "folder": folder,
            "limit": limit_bytes,
            "level": level and level.key,
            "ids": list(map(str, ids_files)),
        }
        records = list(run_child(_CHILD, [json.dumps(request)], LIMITS, on_tick))
    rules = [record["rule"] for record in records if "rule" in record]
    return {
        "passed": not any(rule["failed"] for rule in rules),
        "level": request["level"],
        "rules": [
            {"name": translate(rule["name"]), "checked": rule["checked"], "failed": rule["failed"]}
            for rule in rules
        ],
        "failures": [
            {
                "rule": translate(rule["name"]),
                "rule_number": number,
                "message": _text(reason, translate),
                **_named(subject or {}),
            }
            for number, rule in enumerate(rules)
            for subject, reason in rule["failures"]
        ],
        "warnings": [_text(one["warning"], translate) for one in records if "warning" in one],
    }


def _named(subject: Record) -> Record:
    names = ("step_id", "global_id", "name", "element")
    return {**{name: subject.get(name) for name in names}, "class": subject.get("ifc_class")}


def _text(message: Record, translate: Translate) -> str:
    values = {
        name: _text(value, translate) if isinstance(value, dict) else value
        for name, value in message["values"].items()
    }
    return Message(message["template"], values).text(translate)
