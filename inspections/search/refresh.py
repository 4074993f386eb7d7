"""Copy the marked structures' rows anew, and keep the tallies in step."""

import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import OperationalError, connection, transaction
from django.db.models import Case, Count, F, Q, QuerySet, Value, When, Window
from django.db.models.functions import Coalesce, RowNumber, Upper

from inspections.models import SEEN, Inspection, Observation, Structure

from . import text_index
from .tables import NAMES, TALLIES, TYPES, Listed, ListedInspection, ListedStructure, Stale

#: Marks in one transaction, which is also the most that a reader works off.
BATCH = 200
LATEST_FIRST = ("-inspection__date", "-inspection_id")
_LOCK = 0x44494D4C
_READER_WAIT_MS = 500

_Copy = tuple[QuerySet[Any], dict[str, Any]]


def _structures(ids: set[int]) -> _Copy:
    return Structure.objects.filter(pk__in=ids), {
        "organisation": F("organisation"),
        "structure": F("pk"),
        "name": F("name"),
        "text": text_index.text_of(text_index.STRUCTURE_FIELDS),
    }


def _inspections(ids: set[int]) -> _Copy:
    return Inspection.objects.filter(structure__in=ids, structure__binned_at=None), {
        "organisation": F("structure__organisation"),
        "name": F("structure__name"),
        "campaign": Coalesce("campaign_id", -1, output_field=Listed._meta.pk),
        **{name: F(name) for name in ("structure", "date", "status")},
    }


def _findings(ids: set[int]) -> _Copy:
    def is_first(rank: str, *more: Q) -> Case:
        return Case(When(Q(*more, **{rank: 1}), then=1), default=0)

    seen = Q(outcome__in=SEEN)
    inspections, _columns = _inspections(ids)
    ranked = Observation.objects.filter(inspection__in=inspections, removed=False).alias(
        rank=Window(RowNumber(), ["finding"], LATEST_FIRST),
        rank_alike=Window(
            RowNumber(), ["finding", Case(When(seen, then=1), default=0)], LATEST_FIRST
        ),
    )
    return ranked, {
        "organisation": F("inspection__structure__organisation"),
        "structure": F("inspection__structure"),
        "last": is_first("rank"),
        "last_seen": is_first("rank_alike", seen),
        "number": F("finding__number"),
        "outcome": F("outcome"),
        "score": F("score"),
        "code": Upper("type__code"),
        "type": F("type__name"),
        "element": Coalesce("element__global_id", Value("")),
        "text": text_index.text_of(text_index.FINDING_FIELDS, number="finding__number"),
    }


def _insert(table: type[Listed], ids: set[int]) -> None:
    source = {ListedStructure: _structures, ListedInspection: _inspections}.get(table, _findings)
    rows, columns = source(ids)
    copied = {f"as_{name}": value for name, value in {"id": F("pk"), **columns}.items()}
    select, values = rows.order_by().values(**copied).query.sql_with_params()
    names = ", ".join(map(connection.ops.quote_name, ["id", *columns]))
    # In the order of SQLite's text index, which takes them many times faster so.
    ending = "ORDER BY as_organisation, as_id"
    if "last" in columns:
        ending = "WHERE as_last + as_last_seen > 0 ORDER BY as_organisation, as_last_seen, as_id"
    with connection.cursor() as cursor:
        cursor.execute(
            f"INSERT INTO {table._meta.db_table} ({names}) "
            f"SELECT {', '.join(copied)} FROM ({select}) AS copied {ending}",
            values,
        )


def _copy(table: type[Listed], ids: set[int]) -> None:
    tally, rows = TALLIES[table], table.objects.filter(structure__in=ids)
    columns = tally.columns()

    def counted() -> Counter[tuple[Any, ...]]:
        groups = rows.values_list(*columns).annotate(Count("pk"))
        return Counter({group[:-1]: group[-1] for group in groups})

    before = counted()
    rows.delete()
    _insert(table, ids)
    change = counted()
    change.subtract(before)
    tallies = tally.objects.filter(organisation__in={key[0] for key in change})
    known = {row[2:]: row[:2] for row in tallies.values_list("pk", "size", *columns)}
    changed = {key: known.get(key, (0, 0)) for key, more in change.items() if more}
    tally.objects.filter(pk__in=[pk for pk, _size in changed.values()]).delete()
    tally.objects.bulk_create(
        tally(**dict(zip(columns, key, strict=True)), size=size + change[key])
        for key, (_pk, size) in changed.items()
        if size + change[key]
    )


def _marks(table: type[Listed]) -> QuerySet[Any]:
    names = [NAMES[table], *[TYPES] * (NAMES[table] == "findings")]
    return Stale.objects.filter(listing__in=names)


@transaction.atomic
def _work_off(table: type[Listed]) -> bool:
    """One batch. Returns whether that was all."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(%s, %s)", [_LOCK, [*NAMES].index(table)])
    # The marks are read before the record, so a later change keeps its own.
    marks = list(_marks(table)[:BATCH])
    Stale.objects.filter(pk__in=[mark.pk for mark in marks]).delete()
    if structures := {mark.subject for mark in marks if mark.listing != TYPES}:
        _copy(table, structures)
    types = [mark.subject for mark in marks if mark.listing == TYPES]
    users = Observation._base_manager.filter(type__in=types).values_list("finding__structure")
    more = Stale.objects.bulk_create(
        (Stale(listing=NAMES[table], subject=pk, writer=0) for (pk,) in users.distinct()), 1000
    )
    return len(marks) < BATCH and not more


@contextmanager
def _impatient() -> Iterator[None]:
    """SQLite has one writer at a time, and a list must not wait for an import."""
    if connection.vendor != "sqlite":
        yield
        return
    with connection.cursor() as cursor:
        (usual,) = cursor.execute("PRAGMA busy_timeout").fetchone()
        cursor.execute(f"PRAGMA busy_timeout = {_READER_WAIT_MS}")
        try:
            yield
        finally:
            cursor.execute(f"PRAGMA busy_timeout = {usual}")


def is_current(table: type[Listed]) -> bool:
    """Make it so, if that takes little. It may not, with a busy database or a full disk."""
    if not _marks(table).exists():
        return True
    try:
        with _impatient():
            return _work_off(table)
    except OperationalError:
        return False


def catch_up(pause_seconds: float = 0) -> None:
    """Work off all marks. The pause after each batch lets SQLite's other writers in."""
    for table in NAMES:
        while _marks(table).exists() and not _work_off(table):
            time.sleep(pause_seconds)
