"""Frame an import of past inspections, which end as closed records."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.utils.translation import gettext as _

from inspections.actions.approval import closing
from inspections.models import Structure, User
from inspections.queries import closed_records

from .visits import ImportReport


@contextmanager
def as_history(user: User, structure: Structure, report: ImportReport) -> Iterator[closing.History]:
    """Let the block write closed records, and close the inspections that it reports."""
    with closing.changing_history(user, structure) as history:
        # Asked beforehand, since the import makes a draft look as if it had come from a file.
        objections = {
            draft.pk: closed_records.objection_to_origin(user, history.held, draft)
            for draft in structure.inspections.all()
            if not draft.is_locked
        }
        yield history
        written = structure.inspections.filter(pk__in=[row["id"] for row in report.inspections])
        for inspection in written.reverse():
            if report.problems or inspection.is_locked:
                continue
            objection = objections.get(inspection.pk)
            if objection := objection or closed_records.objection_to_content(
                history.held, inspection
            ):
                raise closing.refusal(inspection, objection)
            if inspection.pk in objections:
                text = _("The draft of %(day)s is closed with all that it holds.")
                report.note(text % {"day": inspection.day})
            history.close(inspection)
    for caution in closed_records.cautions(structure, history.changed):
        report.warn(caution)
