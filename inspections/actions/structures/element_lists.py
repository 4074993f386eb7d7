"""List a structure's elements from a template, and edit that list.

No row is ever deleted, so an element that comes back has its GlobalId and its history.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db.models import Q
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import side_effects
from inspections.actions.core.changes import check_values, lock_structure
from inspections.element_lists import templates, words
from inspections.errors import Invalid
from inspections.exchange import native_format
from inspections.models import Element, ListedElement, Structure, User
from inspections.models.global_ids import new_global_id

from . import element_matches

MOST_LISTED = 12_000
_IN_USE = ("observations", "ratings", "segments", "documents", "coverage")


def follow_template(user: User, structure: Structure) -> None:
    """Add what the template has and the list lacks, and withdraw what it no longer has.

    What a person has edited, removed or recorded anything on stays. Hold the structure's lock.
    """
    if structure.template and len(structure.spans) > templates.MOST_SPANS:
        text = _("A template takes at most %(count)d spans.") % {"count": templates.MOST_SPANS}
        raise Invalid(text, field="spans")
    proposals = {proposed.key: proposed for proposed in proposals_for(structure)}
    rows = list(structure.listed_elements.select_related("element"))
    if not (proposals or rows):
        return
    names = {row.pk: row.element.name for row in rows}
    known = {row.key: row for row in rows if row.key}
    added = _add(structure, [proposed for key, proposed in proposals.items() if key not in known])
    used = _used_elements(structure)
    for row in known.values():
        is_kept = row.edited or row.element_id in used
        row.withdrawn = row.key not in proposals and (row.withdrawn or not is_kept)
        if row.key in proposals:
            _reword(row, proposals[row.key])
    ordered = _with_added(rows, added, list(proposals))
    store_order(ordered, "withdrawn", "wording", "given_name")
    renamed = [row.element_id for row in rows if row.element.name != names[row.pk]]
    element_matches.after_change(user, structure, renamed)


def proposals_for(structure: Structure) -> list[templates.Proposed]:
    if not structure.template:
        return []
    spans = min(len(structure.spans), templates.MOST_SPANS)
    return templates.elements_of(structure.template, spans, structure.girders)


def is_outdated(structure: Structure) -> bool:
    """Tell whether `follow_template` would add or withdraw any, as after an import of spans."""
    proposed = {proposed.key for proposed in proposals_for(structure)}
    rows = list(structure.listed_elements.filter(withdrawn=False).exclude(key=""))
    if not proposed <= {row.key for row in rows}:
        return True
    spare = {row.element_id for row in rows if row.key not in proposed and not row.edited}
    return bool(spare and spare - _used_elements(structure))


def _name_of(proposed: templates.Proposed) -> str:
    return words.capitalised(proposed.wording.text(_))


def _reword(row: ListedElement, proposed: templates.Proposed) -> None:
    """Give it the name that another template has for it, unless a person has named it."""
    if row.wording != proposed.wording.as_dict():
        if row.element.name == row.given_name:
            row.element.name = _name_of(proposed)
            row.element.save(update_fields=["name"])
        row.wording, row.given_name = proposed.wording.as_dict(), _name_of(proposed)


def _add(structure: Structure, proposals: list[templates.Proposed]) -> list[ListedElement]:
    # Each site that has this structure gives them the same GlobalIds.
    wanted = {
        native_format.global_id(structure.global_id, "listed", proposed.key): proposed
        for proposed in proposals
    }
    Element.objects.bulk_create(
        [
            Element(structure=structure, global_id=key, ifc_class="", name=_name_of(proposed))
            for key, proposed in wanted.items()
        ],
        ignore_conflicts=True,
    )
    elements = list(structure.elements.filter(global_id__in=wanted).order_by("pk"))
    rows = []
    for element in elements:
        proposed = wanted[element.global_id]
        element.ifc_class = words.class_of(proposed.kind)
        element.name = element.name or _name_of(proposed)
        given = {name: getattr(proposed, name) for name in ("key", "section", "kind", "side")}
        row = ListedElement(structure=structure, element=element, number=proposed.number, **given)
        row.wording, row.given_name = proposed.wording.as_dict(), _name_of(proposed)
        rows.append(row)
    Element.objects.bulk_update(elements, ["ifc_class", "name"], 200)
    return ListedElement.objects.bulk_create(rows)


def _used_elements(structure: Structure) -> set[int]:
    """Find the elements on which anything is recorded, or was before it moved to a model's."""
    listed = structure.elements.exclude(listing=None)
    return {
        pk
        for name in (*_IN_USE, "moved_observations", "moved_ratings")
        for pk in listed.filter(Q(**{f"{name}__isnull": False})).values_list("pk", flat=True)
    }


def _with_added(
    rows: list[ListedElement], added: list[ListedElement], keys: list[str]
) -> list[ListedElement]:
    """Put each new row after the one before it in the template, and leave people's order alone."""
    new, known = {row.key: row for row in added}, {row.key: row for row in rows if row.key}
    ends = {row.section: row for row in rows}
    following: dict[int, list[ListedElement]] = {}
    previous: ListedElement | None = None
    for key in keys:
        if key in new:
            # A new section begins after all of the one before, with what people have added to it.
            is_elsewhere = previous and previous.section != new[key].section
            anchor = ends[previous.section] if previous and is_elsewhere else previous
            following.setdefault(anchor.pk if anchor else 0, []).append(new[key])
        else:
            previous = known[key]
    return [
        *following.get(0, []),
        *(placed for row in rows for placed in (row, *following.get(row.pk, []))),
    ]


def store_order(rows: list[ListedElement], *columns: str) -> None:
    for position, row in enumerate(rows):
        row.position = position
    ListedElement.objects.bulk_create(
        rows, update_conflicts=True, unique_fields=["id"], update_fields=["position", *columns]
    )


def may_edit(held: set[Permission]) -> bool:
    """An inspector may, as it is they who see on site what the structure has."""
    return bool(held & {Permission.RECORD, Permission.MANAGE_STRUCTURES})


@contextmanager
def _editing(user: User, structure: Structure, *edited: int) -> Iterator[None]:
    if not may_edit(access.permissions(user, structure)):
        raise access.refusal(Permission.TAKE_PART)
    with side_effects.step(user):
        lock_structure(structure.pk)
        yield
        element_matches.after_change(user, structure, edited)


def add_element(
    user: User, structure: Structure, name: str, kind: str, section: str = "", side: str = ""
) -> ListedElement:
    """Add it after the last one of its kind in its section, or else at the section's end."""
    with _editing(user, structure):
        rows = list(structure.listed_elements.all())
        if len(rows) >= MOST_LISTED:
            raise Invalid(_("A list has at most %(count)d elements.") % {"count": MOST_LISTED})
        _check_section(structure, section)
        _check_name(structure, name)
        element = structure.elements.create(
            global_id=new_global_id(), name=name, ifc_class=words.class_of(kind)
        )
        added = structure.listed_elements.create(
            element=element, kind=kind, section=section, side=side, edited=True
        )
        store_order(_in_its_section(rows, added))
    return added


def _in_its_section(others: list[ListedElement], row: ListedElement) -> list[ListedElement]:
    near = [at for at, other in enumerate(others) if other.section == row.section]
    alike = [at for at in near if others[at].kind == row.kind]
    after = (alike or near or [len(others)])[-1] + 1
    return [*others[:after], row, *others[after:]]


def values_of(row: ListedElement) -> dict[str, Any]:
    own = {name: getattr(row, name) for name in ("kind", "section", "side")}
    return {**own, "name": row.element.name, "removed": not row.is_present}


def edit_element(
    user: User, listed: ListedElement, seen: dict[str, Any], **changes: Any
) -> ListedElement:
    """Change, move, remove or bring back one. `after` is the id of the one before it, or 0."""
    structure = listed.structure
    with _editing(user, structure, listed.element_id):
        rows = list(structure.listed_elements.select_related("element"))
        row = next(row for row in rows if row.pk == listed.pk)
        others, before = [other for other in rows if other is not row], values_of(row)
        check_values(before, {name: seen[name] for name in seen.keys() & changes.keys()})
        now = before | {name: changes[name] for name in before.keys() & changes.keys()}
        if now["section"] != row.section:
            _check_section(structure, now["section"])
        if now["name"] != before["name"] and not now["removed"]:
            _check_name(structure, now["name"], apart_from=row)
        row.kind, row.section, row.side = now["kind"], now["section"], now["side"]
        row.element.name, row.element.ifc_class = now["name"], words.class_of(row.kind)
        row.element.save(update_fields=["name", "ifc_class"])
        if now["removed"] != before["removed"]:
            row.edited |= row.withdrawn
            row.removed, row.withdrawn = now["removed"], False
        row.edited |= any(now[name] != before[name] for name in now.keys() - {"removed"})
        row.save()
        if "after" in changes:
            store_order(_after(others, row, changes["after"]))
        elif now["section"] != before["section"]:
            store_order(_in_its_section(others, row))
    return row


def _after(others: list[ListedElement], row: ListedElement, after: int) -> list[ListedElement]:
    ids = [0, *(other.pk for other in others)]
    if after not in ids:
        raise Invalid(_("It can only follow another element of this list."), field="after")
    return [*others[: ids.index(after)], row, *others[ids.index(after) :]]


def sections_for(structure: Structure) -> list[str]:
    """List the sections of the present spans, and any other in which an element still stands."""
    spans = min(max(len(structure.spans), 1), templates.MOST_SPANS)
    still_used = structure.listed_elements.filter(withdrawn=False).values_list("section", flat=True)
    return list(dict.fromkeys([*words.sections_of(spans, structure.template), *still_used, ""]))


def _check_section(structure: Structure, section: str) -> None:
    if section not in sections_for(structure):
        raise Invalid(_("The structure has no such span or support."), field="section")


def _check_name(structure: Structure, name: str, apart_from: ListedElement | None = None) -> None:
    """Tables name an element by its name alone."""
    present = structure.listed_elements.filter(removed=False, withdrawn=False)
    same = present.filter(element__name__iexact=name).exclude(pk=apart_from.pk if apart_from else 0)
    if same.exists():
        raise Invalid(_("Another element of the list has this name."), field="name")
