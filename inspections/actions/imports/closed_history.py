"""Frame an import of past inspections, which end as closed records."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db.models import Q
from django.utils.translation import gettext as _

from inspections.actions.approval import closing
from inspections.models import InspectionStatus, Observation, Structure, User
from inspections.queries import closed_records
from inspections.ratings.scheme import listed

from .visits import ImportReport


@contextmanager
def as_history(user: User, structure: Structure, report: ImportReport) -> Iterator[closing.History]:
    """Let the block write closed records, and close the inspections that it reports."""
    with closing.changing_history(user, structure) as history:
        # Asked beforehand, since the import makes a draft look as if it had come from a file.
        present = structure.inspections.exclude(status=InspectionStatus.APPROVED).in_bulk()
        objections = {
            pk: closed_records.objection_to_origin(user, history.held, inspection)
            for pk, inspection in present.items()
        }
        recorded_here = _recorded_here(structure)
        yield history
        written = structure.inspections.filter(pk__in=[row["id"] for row in report.inspections])
        for inspection in written.reverse():
            if report.problems:
                break
            objection = objections.get(inspection.pk)
            if inspection.is_locked:
                if objection and inspection.record_seq != present[inspection.pk].record_seq:
                    raise closing.refusal(inspection, objection)
                continue
            if objection := objection or closed_records.objection_to_content(
                history.held, inspection
            ):
                raise closing.refusal(inspection, objection)
            if inspection.pk in objections:
                text = _("The draft of %(day)s is closed with all that it holds.")
                report.note(text % {"day": inspection.day})
            history.close(inspection)
            for entry in report.inspections:
                if entry["id"] == inspection.pk:
                    entry["newly_closed"] = True
        _warn_of_shared_numbers(recorded_here, report)
    for caution in closed_records.cautions(structure, history.changed):
        report.warn(caution)


def _recorded_here(structure: Structure) -> set[int]:
    """List the findings that no file has brought."""
    present = Observation.objects.filter(inspection__in=structure.inspections.all(), removed=False)
    is_from_a_file = ~Q(import_key="") | ~Q(inspection__provenance="")
    own = present.exclude(finding__in=present.filter(is_from_a_file).values("finding"))
    return set(own.values_list("finding", flat=True))


def _warn_of_shared_numbers(recorded_here: set[int], report: ImportReport) -> None:
    """An old report counts its damage from 1, as this site has done since."""
    started = [entry["id"] for entry in report.inspections if entry["new"]]
    rows = Observation.objects.filter(inspection__in=started).exclude(import_key="")
    pairs = rows.values_list("finding", "finding__number")
    if numbers := sorted({number for finding, number in pairs if finding in recorded_here}):
        text = _(
            "These numbers are taken for findings that were recorded here: %(numbers)s. If the "
            "file means other damage, give it other numbers."
        )
        report.warn(text % {"numbers": listed(numbers)})
