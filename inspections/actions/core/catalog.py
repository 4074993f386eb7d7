"""Keep an organisation's catalogs."""

import functools
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.core.files import File
from django.db.models import Model, QuerySet
from django.utils.translation import gettext as _

from inspections import access, languages
from inspections.access import Permission
from inspections.errors import Conflict, Invalid
from inspections.exchange import catalog_tables
from inspections.models import (
    LOCKED,
    CatalogEntry,
    CatalogKind,
    Condition,
    DamageCount,
    DamageGroup,
    Inspection,
    Observation,
    Organisation,
    User,
)
from inspections.queries.stock.due import inspected_among
from inspections.ratings.measurements import OFFERS
from inspections.ratings.registry import DEFAULT_SCHEME, SCHEMES

from . import side_effects
from .uploads import receiving

#: By kind: the table that uses its entries, the field, and the way to the inspection's status.
_USES: dict[str, tuple[type[Model], str, str]] = {
    CatalogKind.FINDING: (Observation, "type", "inspection__status"),
    CatalogKind.PROCESS: (DamageGroup, "process", "inspection__status"),
    CatalogKind.INSPECTION: (Inspection, "type", "status"),
}
#: By the code of a shipped inspection type: which of each scheme's intervals it has.
_STANDARD_INTERVALS = {"LI1": "main", "LI2": "minor"}


class Choices:
    """One catalog, read once."""

    def __init__(self, organisation: int, kind: str) -> None:
        self.rows = CatalogEntry.objects.filter(
            organisation=organisation, kind=kind, successor=None
        )
        self._found: dict[str, CatalogEntry | None] = {}

    @functools.cached_property
    def by_id(self) -> dict[int, CatalogEntry]:
        return {entry.pk: entry for entry in self.rows}

    def find(self, code: str, field: str) -> CatalogEntry:
        if code not in self._found:
            self._found[code] = self.rows.filter(code__iexact=code).first()
        if entry := self._found[code]:
            return entry
        raise Invalid(_("The catalog has no code “%(code)s”.") % {"code": code}, field=field)

    def choose(self, code: str, field: str, kept: CatalogEntry | None = None) -> CatalogEntry:
        """Look up a code. `kept` is the entry in use so far, which may stay though retired."""
        entry = self.find(code, field)
        if kept and kept.current_id == entry.pk:
            return kept
        if not entry.selectable:
            text = _("“%(name)s” is a heading. Choose a type below it.")
            text = _("“%(name)s” is retired. Choose another.") if entry.retired else text
            raise Invalid(text % {"name": entry.label}, field=field)
        return entry


def add_standard_entries(organisation: Organisation) -> None:
    entries: dict[str, CatalogEntry] = {}
    waiting: list[CatalogEntry] = []
    for row in map(dict, languages.shipped_entries()):
        links = {name: entries.get(row.pop(name)) for name in ("parent", "process")}
        if any(link and link.pk is None for link in links.values()):
            CatalogEntry.objects.bulk_create(waiting)
            waiting = []
        often = {
            "complete": bool(row.pop("complete")),
            "interval_months": row.pop("interval_months") or None,
            "standard_interval": _STANDARD_INTERVALS.get(row["code"], ""),
        }
        entries[row["code"]] = CatalogEntry(organisation=organisation, **often, **links, **row)
        waiting.append(entries[row["code"]])
    CatalogEntry.objects.bulk_create(waiting)


def in_tree_order(entries: QuerySet[CatalogEntry]) -> list[tuple[int, CatalogEntry]]:
    """List each entry with its depth, below its parent."""
    rows = list(entries.select_related("parent", "process"))
    ids = {entry.pk for entry in rows}
    children: dict[int | None, list[CatalogEntry]] = {}
    for entry in reversed(rows):
        children.setdefault(entry.parent_id if entry.parent_id in ids else None, []).append(entry)
    ordered, waiting = [], [(0, entry) for entry in children.get(None, [])]
    while waiting:
        depth, entry = waiting.pop()
        ordered.append((depth, entry))
        waiting += [(depth + 1, child) for child in children.get(entry.pk, [])]
    return ordered


def create_entry(user: User, organisation: Organisation, kind: str, **details: Any) -> CatalogEntry:
    entry = CatalogEntry(organisation=organisation, kind=kind, selection="+", source="local")
    return update_entry(user, entry, **details)


@contextmanager
def _changing(user: User, organisation: Organisation, kind: str) -> Iterator[side_effects.Step]:
    """Change a catalog in one step, which announces the inspections that it makes less due."""
    access.require(user, Permission.MANAGE_CATALOG, organisation)
    has_intervals = kind == CatalogKind.INSPECTION
    # No catalog changes these dates, so nobody need wait while a large stock's are read.
    structures = inspected_among(organisation.structures.all()) if has_intervals else {}
    with side_effects.step(user) as step:
        if has_intervals:
            side_effects.watch_types(organisation.pk, structures)
        yield step


def update_entry(user: User, entry: CatalogEntry, **details: Any) -> CatalogEntry:
    """Change an entry. `parent` and `process` are given as codes.

    `intervals` has months by scheme. An `interval_months` that differs from the present one holds
    for every scheme that it omits.
    """
    with _changing(user, entry.organisation, entry.kind):
        # A client that sends back all that it has read means only what it has changed.
        if details.get("interval_months", entry.interval_months) == entry.interval_months:
            details.pop("interval_months", None)
        else:
            given, present = details.get("intervals", {}), entry.intervals
            details["intervals"] = {key: given[key] for key in given if given[key] != present[key]}
        _edit(entry, details)
    return entry


def delete_entry(user: User, entry: CatalogEntry) -> None:
    """Put an entry that was never used into the bin."""
    with _changing(user, entry.organisation, entry.kind):
        # During a correction, only the stock may still have the type that was approved.
        holders = [
            _uses(entry),
            CatalogEntry.objects.filter(successor=entry),
            Condition.objects.filter(type=entry),
            DamageCount.objects.filter(type=entry),
        ]
        if _is_other(entry) or any(rows.exists() for rows in holders):
            raise Conflict(_("This entry is in use, so it stays. It can be retired."))
        if entry.children.exists():
            raise Conflict(_("This entry has others below it. Move or delete those first."))
        finding_types = CatalogEntry._base_manager.filter(process=entry)
        entry.was_usual_for = list(finding_types.values_list("pk", flat=True))
        entry.save(update_fields=["was_usual_for"])
        finding_types.update(process=None)
        entry.mark_binned(user)


def restore_entry(user: User, entry: CatalogEntry) -> None:
    """Take an entry out of the bin, with the entries above it."""
    with _changing(user, entry.organisation, entry.kind):
        if Choices(entry.organisation_id, entry.kind).rows.filter(code__iexact=entry.code).exists():
            text = _("Another entry has the code “%(code)s” now. Change that one's code first.")
            raise Conflict(text % {"code": entry.code})
        if entry.parent and entry.parent.binned_at:
            restore_entry(user, entry.parent)
        finding_types = CatalogEntry._base_manager.filter(pk__in=entry.was_usual_for, process=None)
        finding_types.update(process=entry)
        entry.mark_restored()


@dataclass
class Imported:
    added: int
    changed: int
    retired: int
    notes: list[str]


def import_catalog(
    user: User,
    organisation: Organisation,
    kind: str,
    file: File,
    *,
    rename: bool = False,
    retire_others: bool = False,
    encoding: str = "",
) -> Imported:
    """Add a table's entries and change those whose code exists, wholly or not at all."""
    access.require(user, Permission.MANAGE_CATALOG, organisation)
    rows, notes = read_rows(file, encoding)
    done = import_rows(user, organisation, kind, rows, rename=rename, retire_others=retire_others)
    done.notes += notes
    return done


def read_rows(file: File, encoding: str) -> tuple[list[catalog_tables.EntryRow], list[str]]:
    """Return a table's entries, and notes on how the file was read."""
    with receiving(file, settings.MAX_CATALOG_BYTES) as received:
        rows, notes = catalog_tables.read_catalog(received.path, encoding)
    return rows, [note.text(_) for note in notes]


def import_rows(
    user: User,
    organisation: Organisation,
    kind: str,
    rows: list[catalog_tables.EntryRow],
    *,
    rename: bool,
    retire_others: bool,
) -> Imported:
    """As `import_catalog`, for a table that has been read. The notes tell its side effects."""
    notes = []
    with _changing(user, organisation, kind) as step:
        entries = {entry.code.lower(): entry for entry in Choices(organisation.pk, kind).rows}
        before = {code: _described(entry) for code, entry in entries.items()}
        listed = {row.code.lower(): row for row in rows}
        # Parents last, since one may come below its child in the file.
        for parents in (False, True):
            for code, row in listed.items():
                details: dict[str, Any] = {**row.details, "code": row.code}
                parent = details.pop("parent", None)
                if parents and parent is None and code not in before:
                    parent = catalog_tables.parent_by_code(code, entries) or ""
                entry = entries.setdefault(
                    code,
                    CatalogEntry(
                        organisation=organisation, kind=kind, selection="+", source="local"
                    ),
                )
                try:
                    if not parents:
                        notes += _keep_intervals(entry, details)
                        _edit(entry, details if rename else _keeping_name(entry, details))
                    elif parent is not None:
                        _edit(entry, {"parent": parent})
                except Invalid as error:
                    text = _("Row %(row)s: %(cause)s") % {"row": row.row, "cause": error}
                    raise Invalid(text, field="file") from error
        others = [e for code, e in entries.items() if code not in listed and not _is_other(e)]
        retiring = [entry.pk for entry in others if retire_others and not entry.retired]
        CatalogEntry.objects.filter(pk__in=retiring).update(retired=True)
    changed = sum(_described(entries[code]) != old for code, old in before.items())
    return Imported(len(entries) - len(before), changed, len(retiring), [*step.effects, *notes])


def _keep_intervals(entry: CatalogEntry, details: dict[str, Any]) -> list[str]:
    """Leave the intervals by scheme to a row that only repeats `interval_months`, with a note."""
    if "intervals" in details or details.get("interval_months", 0) != entry.interval_months:
        return []
    del details["interval_months"]
    if len(set(entry.intervals.values())) == 1:
        return []
    text = _("“%(name)s” keeps its own interval for each rating scheme.")
    return [text % {"name": entry.label}]


def catalog_rows(entries: QuerySet[CatalogEntry]) -> list[list[str]]:
    """Write the catalog as a table that `import_catalog` reads."""
    listed = [entry for _depth, entry in in_tree_order(entries)]
    has_intervals = any(entry.kind == CatalogKind.INSPECTION for entry in listed)
    schemes = [key for key in SCHEMES if has_intervals and key != DEFAULT_SCHEME]
    header = [
        "selection",
        "code",
        "name",
        "parent",
        "measurements",
        "process",
        "complete",
        "retired",
        "interval_months",
        *map(catalog_tables.interval_column, schemes),
    ]
    return [header] + [
        [
            e.selection,
            e.code,
            e.name,
            e.parent.code if e.parent else "",
            e.measurements,
            e.process.code if e.process else "",
            "yes" * e.complete,
            "yes" * e.retired,
            str(e.interval_months or ""),
            *(str(e.intervals[key] or "") for key in schemes),
        ]
        for e in listed
    ]


def _keeping_name(entry: CatalogEntry, details: dict[str, Any]) -> dict[str, Any]:
    """Leave the entry its name.

    Another catalog may use its code for something else, which would falsify the findings.
    """
    if not entry.pk:
        return details
    if details["name"].casefold() not in map(str.casefold, languages.entry_names(entry.name)):
        raise Invalid(
            _("The code %(code)s stands for “%(name)s”. Allow renaming if it means the same.")
            % {"code": entry.code, "name": entry.label}
        )
    return {**details, "name": entry.name, "code": entry.code}


def _described(entry: CatalogEntry) -> list[Any]:
    return [getattr(entry, field.attname) for field in CatalogEntry._meta.concrete_fields]


def _is_other(entry: CatalogEntry) -> bool:
    return (entry.kind, entry.code) == (CatalogKind.FINDING, CatalogEntry.OTHER)


def _uses(entry: CatalogEntry) -> QuerySet[Model]:
    table, field, _status = _USES[entry.kind]
    return table._base_manager.filter(**{field: entry})


def _edit(entry: CatalogEntry, details: dict[str, Any]) -> None:
    was_other, old = _is_other(entry), {"code": entry.code, "name": entry.name}
    source = entry.source
    if details.get("name") == entry.label:  # A form sends back the translation that it showed.
        details = {**details, "name": entry.name}
    intervals = entry.intervals
    if "interval_months" in details:
        intervals = dict.fromkeys(SCHEMES, details["interval_months"])
    entry.set_intervals(intervals | details.get("intervals", {}))
    for name, value in details.items():
        if name in ("interval_months", "intervals"):
            continue
        if name in ("parent", "process"):
            kind = entry.kind if name == "parent" else CatalogKind.PROCESS
            value = Choices(entry.organisation_id, kind).find(value, name) if value else None
        setattr(entry, name, value)
    _check(entry)
    if was_other and not (_is_other(entry) and entry.selectable):
        raise Invalid(_("This entry takes what fits no other, so it must stay selectable."))
    if entry.pk and old != {"code": entry.code, "name": entry.name}:
        entry.source = "local"
        _table, field, status = _USES[entry.kind]
        locked = _uses(entry).filter(**{f"{status}__in": LOCKED})
        if locked.exists():
            copy = entry.organisation.catalog.create(
                **old,
                **{
                    name: getattr(entry, name)
                    for name in ("kind", "selection", "measurements", "complete")
                },
                source=source,
                successor=entry,
            )
            locked.update(**{field: copy})
    entry.save()


def _check(entry: CatalogEntry) -> None:
    if not 1 <= len(entry.code) <= 32:
        raise Invalid(_("A code has 1 to 32 characters."), field="code")
    if not 1 <= len(entry.name) <= 200:
        raise Invalid(_("A name has 1 to 200 characters."), field="name")
    if entry.selection not in catalog_tables.SELECTIONS:
        raise Invalid(_("The selection code is -, + or *."), field="selection")
    if entry.measurements not in ("", *OFFERS):
        text = _("The measurements are one of: %(kinds)s.") % {"kinds": ", ".join(OFFERS)}
        raise Invalid(text, field="measurements")
    same = Choices(entry.organisation_id, entry.kind).rows.filter(code__iexact=entry.code)
    if same.exclude(pk=entry.pk).exists():
        raise Invalid(_("The code “%(code)s” is taken.") % {"code": entry.code}, field="code")
    above = entry.parent
    while above:
        if above.pk == entry.pk:
            raise Invalid(_("An entry cannot be below itself."), field="parent")
        above = above.parent
