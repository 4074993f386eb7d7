"""A list of structures as a table, and their element quantities as FHWA XML."""

from collections.abc import Iterator

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inspections.errors import Conflict
from inspections.exchange import fhwa
from inspections.exchange.writing import Rows
from inspections.models import Condition, Structure

#: The headers, which an import reads again, and where each value is.
_COLUMNS = {
    **{
        name: name
        for name in (
            "inventory_id",
            "name",
            "road",
            "chainage",
            "location",
            "latitude",
            "longitude",
            "material",
            "year_built",
            "deck_area_m2",
            "importance",
            "interval_months",
        )
    },
    "scale": "standing__scale",
    "rating": "standing__value",
}


def table(structures: QuerySet[Structure]) -> Rows:
    rows = structures.values_list(*_COLUMNS.values(), "standing__date", "standing__year_only")
    return [
        [*_COLUMNS, "date"],
        *(
            [*row, date and date.isoformat()[: 4 if year_only else 10]]
            for *row, date, year_only in rows.iterator()
        ),
    ]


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

    return fhwa.xml_bytes(list(records()), left_out)
