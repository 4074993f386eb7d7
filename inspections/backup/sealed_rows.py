"""Compare the rows of an approved inspection with its snapshot."""

import json
from collections.abc import Iterator
from datetime import datetime
from typing import Any

from django.utils.translation import gettext as _

from inspections.models import Drawing, Inspection, Seal
from inspections.queries.marked_drawings import PICTURE
from inspections.queries.seals import Snapshot
from inspections.serializers.inspections import RecordSerializer, SealSerializer, record_of

#: These describe something outside the record, which may change after the approval.
_MAY_CHANGE = {"element_name", "element_class", "client_key"}
#: The approval's own event sets these, after the snapshot was taken.
_SET_AFTERWARDS = ("seq", "checksum")
_JSON_COLUMNS = ("severity", "rows", "shapes", "marks", "capture", "on_drawings")
_SHOWN_LETTERS = 80


def seal_differences(sealed: Seal, snapshot: Snapshot) -> Iterator[str]:
    approved = snapshot["inspection"]
    expected = {
        **{name: approved[name] for name in ("revision", "rating", "approved_at", "models")},
        "inspection": approved["id"],
        "reason": approved["correction_reason"],
        "approved_by": approved["approved_by"]["name"],
    }
    models = list(sealed.ifc_models.through.objects.filter(seal=sealed).values_list("ifcmodel"))
    stored = {**SealSerializer(sealed).data, "models": sorted(pk for (pk,) in models)}
    return _differences(expected, stored, "seal")


def drawing_differences(snapshot: Snapshot) -> Iterator[str]:
    """Check that each marked drawing is still that picture. Its name, turn and scale may change."""
    sealed = [
        {name: row[name] for name in ("id", *PICTURE)} for row in snapshot.get("drawings", [])
    ]
    rows = Drawing.objects.filter(pk__in=[row["id"] for row in sealed])
    return _differences(sealed, list(rows.values("id", *PICTURE)), "drawings")


def record_differences(inspection: Inspection, snapshot: Snapshot) -> Iterator[str]:
    live = json.loads(json.dumps(RecordSerializer(record_of(inspection)).data))
    live["models"] = list(inspection.ifc_models.values())
    live["inspection"] |= {name: snapshot["inspection"][name] for name in _SET_AFTERWARDS}
    for part in live.keys() & snapshot.keys():
        yield from _differences(snapshot[part], live[part], part)


def _differences(sealed: Any, live: Any, place: str, *, stored: bool = False) -> Iterator[str]:
    """Say where the live values differ from the sealed ones.

    A serializer of a later release may add fields. A JSON column (`stored`) must not.
    """
    if isinstance(sealed, dict) and isinstance(live, dict):
        for name in sorted(sealed.keys() | live.keys() if stored else sealed):
            was, now = sealed.get(name), live.get(name)
            if stored or not _same_after_all(name, was, now):
                inner = stored or name in _JSON_COLUMNS
                yield from _differences(was, now, f"{place}.{name}", stored=inner)
    elif not stored and _are_rows(sealed) and _are_rows(live):
        before, after = ({row["id"]: row for row in rows} for rows in (sealed, live))
        for pk in sorted(before.keys() | after.keys()):
            row = f"{place}[id {pk}]"
            if pk not in after:
                yield _("%(place)s was approved, and is gone.") % {"place": row}
            elif pk not in before:
                yield _("%(place)s was added after the approval.") % {"place": row}
            else:
                yield from _differences(before[pk], after[pk], row)
    elif isinstance(sealed, list) and isinstance(live, list) and len(sealed) == len(live):
        for index, pair in enumerate(zip(sealed, live, strict=True)):
            yield from _differences(*pair, f"{place}[{index}]", stored=stored)
    elif sealed != live and not _same_number(sealed, live):
        text = _("%(place)s is %(live)s, but %(sealed)s was approved.")
        yield text % {"place": place, "live": _shown(live), "sealed": _shown(sealed)}


def _same_after_all(name: str, was: Any, now: Any) -> bool:
    if name in _MAY_CHANGE or name.endswith("url"):
        return True
    if name.endswith("_by") and isinstance(was, dict) and isinstance(now, dict):
        return bool(was["id"] == now["id"])
    if name.endswith("_at") and isinstance(was, str) and isinstance(now, str):
        # They are written in the site's time zone, which is a setting.
        return datetime.fromisoformat(was) == datetime.fromisoformat(now)
    return False


def _same_number(sealed: Any, live: Any) -> bool:
    """Compare as floats, because PostgreSQL gives 1e23 back as an integer."""
    return {type(sealed), type(live)} == {int, float} and float(sealed) == float(live)


def _are_rows(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(row, dict) and "id" in row for row in value)


def _shown(value: Any) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= _SHOWN_LETTERS else text[:_SHOWN_LETTERS] + "…"
