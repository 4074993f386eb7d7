"""A list of structures as a table, and their element quantities as FHWA XML."""

from collections.abc import Iterator

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inspections.errors import Conflict
from inspections.exchange import fhwa
from inspections.exchange.inventory import export_marks
from inspections.exchange.writing import Rows
from inspections.models import Condition, Structure

#: The fields of a standing that the table has or needs.
_STANDING = ("scale", "value", "date", "year_only")


def table(structures: QuerySet[Structure]) -> Rows:
    """Return a row for each structure, under the headers that an import reads again."""
    described = (*export_marks.DESCRIPTION, "state_code")
    standing = [f"standing__{name}" for name in _STANDING]
    rows = [
        [*export_marks.DESCRIPTION, "scale", "rating", "date", "state_code", export_marks.COLUMN]
    ]
    for structure in structures.values("pk", "global_id", *described, *standing).iterator():
        scale, value, date, year_only = (structure[name] for name in standing)
        mark = export_marks.Mark(
            export_marks.structure_digest(structure["pk"], structure["global_id"]),
            export_marks.description_digest(structure),
            export_marks.rating_digest(scale, value, date) if scale else "",
        )
        day = date and date.isoformat()[: 4 if year_only else 10]
        description = [structure[name] for name in export_marks.DESCRIPTION]
        rows.append([*description, scale, value, day, structure["state_code"], str(mark)])
    return rows


def element_xml(structures: QuerySet[Structure]) -> bytes:
    """The latest quantities of each, approved or imported."""
    rows = Condition.objects.filter(
        structure__in=structures.order_by().values("pk"), scale=fhwa.SCALE
    )
    columns = (
        "structure",
        "structure__state_code",
        "structure__inventory_id",
        "structure__name",
        "details",
    )
    latest = {
        pk: rest for pk, *rest in rows.values_list(*columns).iterator() if rest[-1].get("elements")
    }
    if not latest:
        raise Conflict(_("None of these structures has approved or imported element quantities."))
    left_out: list[str] = []

    def records() -> Iterator[fhwa.Record]:
        for state, inventory_id, name, details in latest.values():
            number = details.get("number") or inventory_id
            whole = [one for one in details["elements"] if number and one["EN"]]
            if lacking := len(details["elements"]) - len(whole):
                left_out.append(
                    f"{name}: {lacking} rows lack an inventory id or an element number."
                )
            yield from ({"STATE": state, "STRUCNUM": number, **one} for one in whole)

    return fhwa.xml_bytes(list(records()), [*left_out, export_marks.XML_REMARK])
