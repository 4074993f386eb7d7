"""Merge an imported list of elements, and an imported inspection's coverage, into the record."""

from typing import Any

from django.utils.translation import gettext as _

from inspections.actions.record import coverage
from inspections.actions.structures import element_lists, element_matches
from inspections.element_lists import templates
from inspections.element_lists.coverage import Entered
from inspections.merging import Clash
from inspections.models import Coverage, ListedElement
from inspections.serializers.element_lists import CoverageSerializer, entered_coverage
from inspections.serializers.native_element_lists import LISTED

from .files import FileRestorer
from .references import Links
from .restoring import Restoring, assign

Json = dict[str, Any]

_DESCRIBING = ("kind", "section", "side")


def write_list(links: Links, files: FileRestorer, given: Json | None) -> None:
    """Add the elements that the list lacks. What a person has edited here stays."""
    if not given:
        return
    structure = files.structure
    rows = list(structure.listed_elements.select_related("element"))
    if not any(row.key for row in rows):
        structure.template, structure.girders = given["template"], given["girders"]
        structure.save(update_fields=["template", "girders"])
    known = {row.key: row for row in rows if row.key} | {row.element.global_id: row for row in rows}
    wordings, renamed, count = _wordings(given["template"]), [], len(rows)
    previous = None
    for theirs in given["elements"]:
        row = known.get(theirs["element"]) or known.get(theirs["key"])
        if row is None:
            row = known[theirs["element"]] = _add(links, files, theirs, wordings)
            rows.insert(rows.index(previous) + 1 if previous else 0, row)
        else:
            # Two sites may each have applied the template.
            links.take_for(theirs["element"], row.element)
            renamed += [row.element_id] if _take_edits(files, row, theirs) else []
        previous = row
    if renamed or len(rows) > count:
        element_lists.store_order(rows)
        element_matches.after_change(files.user, structure, renamed)


def _wordings(template: str) -> dict[str, Json]:
    """A file's own messages are not taken, since they would be filled in and shown to readers."""
    return {
        proposed.key: proposed.wording.as_dict()
        for girders in ((1, 2, templates.MOST_GIRDERS) if template else ())
        for proposed in templates.elements_of(template, templates.MOST_SPANS, girders)
    }


def _add(
    links: Links, files: FileRestorer, given: Json, wordings: dict[str, Json]
) -> ListedElement:
    element = links.element(given)
    assert element
    row = files.structure.listed_elements.create(
        element=element,
        wording=wordings.get(given["key"]),
        **{name: given[name] for name in LISTED},
    )
    row.matches.set(filter(None, map(links.element, given["matches"])))
    return row


def _take_edits(files: FileRestorer, row: ListedElement, given: Json) -> bool:
    """Say whether it has changed."""
    values = {name: given[name] for name in _DESCRIBING}
    ours = {name: getattr(row, name) for name in _DESCRIBING}
    if given["removed"] and row.is_present:
        text = _("The file no longer has it. An import removes nothing, so remove it by hand.")
        files.report.leave_out(str(row), text)
    if not given["edited"] or (values, given["element_name"]) == (ours, row.element.name):
        return False
    if row.edited:
        files.report.leave_out(str(row), _("It was edited here too, and stays as it is."))
        return False
    assign(row, {**values, "edited": True})
    assign(row.element, {"name": given["element_name"], "ifc_class": given["element_class"]})
    row.save()
    row.element.save()
    return True


def write_coverage(restoring: Restoring) -> None:
    change, links = restoring.change, restoring.links
    stored = {row.element_id: row for row in entered_coverage(change.inspection)}
    seen = {row["element"]: row for row in restoring.base.rows("coverage")}
    changed, before = [], []
    for given in {row["element"]: row for row in restoring.given["coverage"]}.values():
        element = links.element(given)
        assert element
        row, base = stored.get(element.pk), seen.pop(given["element"], None)
        saw, wanted, now = map(_entered, (base, given, vars(row) if row else None))
        if wanted in (saw, now):
            continue
        if now != saw:
            clash = Clash("coverage", coverage.in_words(wanted), coverage.in_words(now))
            restoring.conflicts.add("coverage", row.pk if row else 0, str(element), [clash])
            if restoring.conflicts.on_conflict != "mine":
                continue
        before += [CoverageSerializer(row).data] if row else []
        row = row or Coverage(inspection=change.inspection, element=element)
        row.state, row.reason = wanted
        row.recorded_by = links.person(given["recorded_by"], row.recorded_by if row.pk else None)
        row.recorded_at = given["recorded_at"]
        changed.append(row)
    coverage.store(change, changed, list(before), "imported")
    for row in stored.values():
        if row.element.global_id in seen:
            restoring.note_removal(f"{row.element}, {_('Coverage')}")
    _note_moves(restoring)


def _entered(row: Json | None) -> Entered:
    return Entered(row["state"], row["reason"]) if row else coverage.NOTHING


def _note_moves(restoring: Restoring) -> None:
    """Let findings and ratings follow a correction of the matching here, as they would there."""
    inspection = restoring.change.inspection
    if not restoring.given["moved"] or restoring.base.is_the_files_own:
        return
    listed = dict(inspection.structure.listed_elements.values_list("element__global_id", "element"))
    for given in restoring.given["moved"]:
        finding = restoring.findings.get(given["finding"])
        rows = inspection.observations.filter(finding=finding) if finding else inspection.ratings
        if home := listed.get(given["listed_element"]):
            rows.filter(element__global_id=given["element"]).update(listed_element=home)
