"""For each file in an inbox: its series, the findings that it may show, and its duplicates."""

import datetime
from collections import Counter
from collections.abc import Iterable
from typing import Any

from django.db.models import F
from django.utils.translation import gettext as _

from inspections.imaging import sorting
from inspections.imaging.sorting import Clue, Shot
from inspections.models import Inspection, Outcome

from .duplicates import duplicates_of, shown_photos

Capture = dict[str, Any]


def advise(inspection: Inspection, zone: datetime.tzinfo) -> list[dict[str, Any]]:
    """In the order of time. `zone` is that of a camera's clock, unless the photos know better."""
    files = list(inspection.inbox.filter(removed=False).order_by("file_name", "pk"))
    if not files:
        return []
    findings = inspection.observations.filter(removed=False).exclude(outcome=Outcome.MERGED)
    photos = (
        shown_photos(inspection.structure)
        .filter(observation__finding__in=findings.values("finding"))
        .values("file_name", "capture", finding=F("observation__finding"))
        .annotate(visit=F("observation__inspection"))
    )
    own = [photo["capture"] for photo in photos if photo["visit"] == inspection.pk]
    zone = _usual_zone([*own, *(file.capture for file in files if file.kind == "image")]) or zone
    days = {one.pk: one.day for one in inspection.structure.inspections.exclude(pk=inspection.pk)}
    # What is carried forward or imported was not recorded at the damage.
    recorded = findings.filter(import_key="", unlisted=False).exclude(outcome=Outcome.NOT_REVISITED)
    clues = sorting.Clues(
        [
            *(
                Clue(
                    p["finding"],
                    _shot(p["capture"], zone),
                    p["file_name"],
                    days.get(p["visit"], ""),
                )
                for p in photos
            ),
            *(
                Clue(finding, Shot(time.timestamp()))
                for finding, time in recorded.values_list("finding", "recorded_at")
            ),
        ]
    )
    shots = [_shot(file.capture, zone) for file in files]
    duplicates = duplicates_of(inspection.structure, files)
    return [
        {
            "file": files[n].pk,
            "series": series,
            "suggestions": [
                {
                    "finding": one.finding,
                    "score": one.score,
                    "reason": " ".join(reason.text(_) for reason in one.reasons),
                }
                for one in clues.suggest(shots[n])
            ],
            "duplicates": duplicates[files[n].pk],
        }
        for n, series in sorting.series_of(shots).items()
    ]


def _taken(capture: Capture) -> datetime.datetime | None:
    return datetime.datetime.fromisoformat(capture["taken_at"]) if "taken_at" in capture else None


def _usual_zone(captures: Iterable[Capture]) -> datetime.tzinfo | None:
    """A phone on the same visit tells the local time. UTC may be a video's, which tells nothing."""
    zones = Counter(time.tzinfo for time in map(_taken, captures) if time and time.utcoffset())
    return zones.most_common(1)[0][0] if zones else None


def _shot(capture: Capture, zone: datetime.tzinfo) -> Shot:
    time = _taken(capture)
    placed = "latitude" in capture and capture.get("accuracy_m", 0) <= sorting.WORST_ACCURACY_M
    return Shot(
        seconds=time.replace(tzinfo=time.tzinfo or zone).timestamp() if time else None,
        place=(capture["latitude"], capture["longitude"]) if placed else None,
        above_start_m=capture.get("above_start_m"),
    )
