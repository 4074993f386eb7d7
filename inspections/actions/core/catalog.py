"""Keep an organisation's catalogs."""

import functools
from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.db.models import Model, QuerySet
from django.utils.translation import gettext as _

from inspections import access, languages
from inspections.access import Permission
from inspections.errors import Conflict, Invalid
from inspections.exchange import catalog_tables
from inspections.models import (
    CatalogEntry,
    CatalogKind,
    DamageGroup,
    Inspection,
    InspectionStatus,
    Observation,
    Organisation,
    User,
)
from inspections.ratings.measurements import OFFERS

from .uploads import receiving

#: By kind: the table that uses its entries, the field, and the way to the inspection's status.
_USES: dict[str, tuple[type[Model], str, str]] = {
    CatalogKind.FINDING: (Observation, "type", "inspection__status"),
    CatalogKind.PROCESS: (DamageGroup, "process", "inspection__status"),
    CatalogKind.INSPECTION: (Inspection, "type", "status"),
}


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


@transaction.atomic
def update_entry(user: User, entry: CatalogEntry, **details: Any) -> CatalogEntry:
    """Change an entry. `parent` and `process` are given as codes."""
    access.require(user, Permission.MANAGE_CATALOG, entry.organisation)
    _edit(entry, details)
    return entry


@transaction.atomic
def delete_entry(user: User, entry: CatalogEntry) -> None:
    access.require(user, Permission.MANAGE_CATALOG, entry.organisation)
    copies = CatalogEntry.objects.filter(successor=entry)
    if _is_other(entry) or copies.exists() or _uses(entry).exists():
        raise Conflict(_("This entry is in use, so it stays. It can be retired."))
    if entry.children.exists():
        raise Conflict(_("This entry has others below it. Move or delete those first."))
    entry.delete()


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
    with receiving(file, settings.MAX_CATALOG_BYTES) as received:
        rows, notes = catalog_tables.read_catalog(received.path, encoding)
    with transaction.atomic():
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
    return Imported(
        len(entries) - len(before), changed, len(retiring), [note.text(_) for note in notes]
    )


def catalog_rows(entries: QuerySet[CatalogEntry]) -> list[list[str]]:
    """Write the catalog as a table that `import_catalog` reads."""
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
        ]
        for _depth, e in in_tree_order(entries)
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
    for name, value in details.items():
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
        approved = _uses(entry).filter(**{status: InspectionStatus.APPROVED})
        if approved.exists():
            copy = entry.organisation.catalog.create(
                **old,
                **{
                    name: getattr(entry, name)
                    for name in ("kind", "selection", "measurements", "complete")
                },
                source=source,
                successor=entry,
            )
            approved.update(**{field: copy})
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
