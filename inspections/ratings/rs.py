"""Derive the Roads of Serbia's R: the sum of importance times rating, in four groups."""

from collections.abc import Mapping
from decimal import ROUND_HALF_UP, Decimal

from inspections.messages import Message, gettext_noop, joined

from .fields import Field, Values
from .scales import Band, Scale, StockScale
from .scheme import Basis, Derivation, Evidence, Intervals, Scheme, Sheet, filled_in, listed

#: The upper limits of classes 1 to 5, by group. Their sums as limits for R are our inference.
_LIMITS = {
    1: (83, 115, 161, 221, 322),
    2: (29, 40, 57, 78, 113),
    3: (39, 54, 76, 104, 151),
    4: (29, 41, 56, 77, 114),
}
_LIMITS_OF_R = [sum(limits) for limits in zip(*_LIMITS.values(), strict=True)]
_CLASSES = (
    (gettext_noop("class 1, regular maintenance"), 1),
    (gettext_noop("class 2, regular maintenance and control"), 2),
    (gettext_noop("class 3, intense maintenance"), 2),
    (gettext_noop("class 4, investment maintenance"), 3),
    (gettext_noop("class 5, rehabilitation planning"), 4),
    (gettext_noop("class 6, immediate rehabilitation"), 5),
)
_MOST = 100_000
#: Each element with its group and its importance.
_STANDARD = (
    (gettext_noop("Abutment foundations"), 1, 11.3),
    (gettext_noop("Pier foundations"), 1, 11.3),
    (gettext_noop("Abutments with embedded wings"), 1, 11.3),
    (gettext_noop("Free standing wings"), 2, 8),
    (gettext_noop("Piers"), 1, 11.3),
    (gettext_noop("Bearings"), 1, 11.3),
    (gettext_noop("Main girders"), 1, 11.3),
    (gettext_noop("Cross girders"), 1, 11.3),
    (gettext_noop("Bracings"), 1, 11.3),
    (gettext_noop("Deck slab and consoles"), 1, 11.3),
    (gettext_noop("Hydroinsulation"), 2, 5.65),
    (gettext_noop("Expansion joints"), 2, 5.65),
    (gettext_noop("Driveway"), 3, 5.65),
    (gettext_noop("Watercourse or the area under the bridge"), 2, 5.65),
    (gettext_noop("General impression"), 2, 5.65),
    (gettext_noop("Cups"), 3, 5.65),
    (gettext_noop("Approach slabs"), 3, 4),
    (gettext_noop("Semi-retaining abutment"), 3, 4),
    (gettext_noop("Railings"), 3, 4),
    (gettext_noop("Curbs"), 3, 4),
    (gettext_noop("Sidewalks"), 3, 4),
    (gettext_noop("Drainage system"), 2, 4),
    (gettext_noop("Installations"), 3, 2),
    (gettext_noop("Signalization"), 3, 2),
    (gettext_noop("Position of the bridge in the network"), 4, 2),
    (gettext_noop("Bridge geometry"), 4, 2),
    (gettext_noop("Traffic load"), 4, 2),
)
_ELEMENTS = Sheet(
    gettext_noop("Element ratings"),
    (
        Field("element", gettext_noop("Element"), aliases=("element name", "name")),
        Field(
            "group",
            gettext_noop("Group"),
            {
                1: [gettext_noop("Safety"), "R1"],
                2: [gettext_noop("Risk of further damage"), "R2"],
                3: [gettext_noop("Functionality"), "R3"],
                4: [gettext_noop("Priority"), "R4"],
            },
            aliases=("grupa",),
        ),
        Field(
            "importance", gettext_noop("Importance"), range=(0, 100), aliases=("importance factor",)
        ),
        Field(
            "rating", gettext_noop("Rating"), range=(0, 100), aliases=("condition rating", "ocena")
        ),
    ),
    template=[dict(zip(("element", "group", "importance"), row, strict=True)) for row in _STANDARD],
)


def _product(row: Values) -> Decimal:
    return Decimal(str(row["importance"])) * Decimal(str(row["rating"]))


def _sum(rows: list[Values]) -> float:
    return float(sum(map(_product, rows), Decimal()).quantize(Decimal("0.01"), ROUND_HALF_UP))


class RoadsOfSerbia(Scheme):
    key = "rs"
    name = gettext_noop("Characteristic number R (Serbia)")
    scale = Scale(
        "R",
        0,
        _MOST,
        2,
        bands=[
            Band(up_to, *rest) for up_to, rest in zip([*_LIMITS_OF_R, _MOST], _CLASSES, strict=True)
        ],
    )
    sheets = {"elements": _ELEMENTS}
    basis = Basis.SHEETS
    table = _ELEMENTS
    groups_label = gettext_noop("R by group")
    undamaged_group = 0.0
    group_names = tuple(map(str, _LIMITS))
    figure_labels = {"class": gettext_noop("Class")}
    currency = "RSD"
    # The principal and the regular inspection.
    intervals = Intervals(main=72, minor=24)

    def stock_scales(self) -> list[StockScale]:
        scale = self.own_stock_scale(
            name=gettext_noop("Serbian number R"),
            grade_labels=(
                gettext_noop("Class 1"),
                gettext_noop("Class 2 or 3"),
                gettext_noop("Class 4"),
                gettext_noop("Class 5"),
                gettext_noop("Class 6"),
            ),
        )
        return [scale]

    def rate_table(self, rows: Mapping[int, Values]) -> Derivation:
        """Programs expect a value for each group."""
        sheets = {"elements": list(rows.values())}
        return self.rate(Evidence(sheets=sheets, inspected=self.group_names))

    def rate(self, evidence: Evidence) -> Derivation:
        derivation = Derivation()
        rows = list(evidence.sheets.get("elements", []))
        if not filled_in(_ELEMENTS, rows, derivation):
            return derivation
        for group, limits in _LIMITS.items():
            group_rows = [row for row in rows if row["group"] == group]
            if not group_rows and str(group) not in evidence.inspected:
                continue
            derivation.groups[str(group)] = value = _sum(group_rows)
            terms = [
                Message(
                    "%(importance)g \N{MULTIPLICATION SIGN} %(rating)g (%(element)s)", dict(row)
                )
                for row in group_rows
                if _product(row)
            ]
            derivation.step(
                gettext_noop(
                    "R%(group)d = %(terms)s = %(value).2f, in class %(level)d of its group."
                ),
                group=group,
                terms=joined(terms, " + ") if terms else "0",
                value=value,
                level=1 + sum(value > limit for limit in limits),
            )
        derivation.rating = _sum(rows)
        derivation.figures["class"] = level = 1 + sum(
            derivation.rating > limit for limit in _LIMITS_OF_R
        )
        derivation.step(
            gettext_noop("R = %(terms)s = %(value).2f: class %(level)d of 6 (limits %(limits)s)."),
            terms=joined([Message("%(r).2f", {"r": r}) for r in derivation.groups.values()], " + "),
            value=derivation.rating,
            level=level,
            limits=listed(_LIMITS_OF_R),
        )
        largest = sorted(rows, key=_product, reverse=True)[:3]
        derivation.driving_groups = [row["element"] for row in largest if _product(row)]
        return derivation
