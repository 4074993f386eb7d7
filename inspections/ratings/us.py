"""Derive the US health index from element condition states, and Good, Fair or Poor."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from inspections.messages import BadInput, Message, gettext_noop

from .fields import Field, Values, missing
from .measurements import SPALL_ACROSS_MM, SPALL_DEPTH_MM, Readings
from .scales import Band, Scale, StockScale
from .scheme import (
    Basis,
    Derivation,
    Evidence,
    Intervals,
    Proposal,
    Scheme,
    Sheet,
    StockRating,
    filled_in,
    listed,
)

_INCH_MM = 25.4
_QUANTITY = (0, 10**9)
_STATES = ("cs1", "cs2", "cs3", "cs4")
_GOOD, _FAIR, _POOR = gettext_noop("Good"), gettext_noop("Fair"), gettext_noop("Poor")
_STATE_BANDS = [
    Band(1, _GOOD, 1),
    Band(2, _FAIR, 2),
    Band(3, _POOR, 4),
    Band(4, gettext_noop("Severe"), 5),
]


def _check_sum(row: Values) -> None:
    parts = sum(row.get(state, 0) for state in _STATES)
    # Quantities are often rounded one by one.
    tolerance = min(2, 0.01 * row["total"]) + 1e-9
    if abs(parts - row["total"]) > tolerance:
        raise BadInput(
            gettext_noop("The four states add up to %(parts).10g, but the total is %(total).10g."),
            parts=parts,
            total=row["total"],
        )


_ELEMENTS = Sheet(
    gettext_noop("Element quantities"),
    (
        Field("element", gettext_noop("Element"), aliases=("EN", "element number", "element name")),
        Field(
            "total",
            gettext_noop("Total"),
            range=_QUANTITY,
            aliases=("TOTALQTY", "total quantity", "quantity"),
        ),
        *(
            Field(
                f"cs{n}",
                f"CS {n}",
                range=_QUANTITY,
                required=False,
                aliases=(f"state {n}", f"condition state {n}", f"Q{n}"),
            )
            for n in (1, 2, 3, 4)
        ),
        Field("weight", gettext_noop("Weight"), range=_QUANTITY, required=False, aliases=("w",)),
    ),
    check=_check_sum,
)
_COMPONENT_NAMES = {
    "deck": [gettext_noop("Deck")],
    "superstructure": [gettext_noop("Superstructure")],
    "substructure": [gettext_noop("Substructure")],
    "culvert": [gettext_noop("Culvert")],
}
_COMPONENTS = Sheet(
    gettext_noop("Component ratings"),
    (
        Field("component", gettext_noop("Component"), _COMPONENT_NAMES),
        Field("rating", gettext_noop("Rating"), {value: [] for value in range(10)}),
    ),
    template=[{"component": name} for name in _COMPONENT_NAMES],
)
#: What a rating sheet calls the quantities of the FHWA's element records.
QUANTITIES = {"TOTALQTY": "total", "CS1": "cs1", "CS2": "cs2", "CS3": "cs3", "CS4": "cs4"}

#: The National Bridge Inventory compares structures on this scale.
COMPONENT_SCALE = StockScale(
    gettext_noop("Lowest US component rating"),
    low=0,
    high=9,
    digits=0,
    bands=[Band(4, _POOR, 4), Band(6, _FAIR, 3), Band(9, _GOOD, 1)],
    key="nbi",
    scheme="us",
    grade_labels=(
        gettext_noop("Good, 8 or 9"),
        gettext_noop("Good, 7"),
        gettext_noop("Fair, 5 or 6"),
        gettext_noop("Poor, 4"),
        gettext_noop("Poor, 3 or less"),
    ),
    higher_is_worse=False,
    grade_floors=(8, 7, 5, 4),
)
_INDEX_BANDS = [
    Band(49.995, gettext_noop("Under 50"), 5),
    Band(64.995, gettext_noop("50 to under 65"), 4),
    Band(79.995, gettext_noop("65 to under 80"), 3),
    Band(89.995, gettext_noop("80 to under 90"), 2),
    Band(100, gettext_noop("90 or more"), 1),
]


def records_of(sheet: Iterable[Mapping[str, Any]]) -> list[dict[str, str]]:
    """Return a sheet's rows as FHWA records. `EN` is blank unless a name starts with a number."""
    return [
        {
            "EN": number[1] if (number := re.match(r"(\d{1,4})\b", row.get("element", ""))) else "",
            **{tag: f"{row.get(key, 0):.10g}" for tag, key in QUANTITIES.items()},
        }
        for row in sheet
    ]


def _sound(row: Values) -> float:
    """Return the sound quantity: all of state 1, ⅔ of state 2 and ⅓ of state 3."""
    return sum(row.get(state, 0) * (3 - n) / 3 for n, state in enumerate(_STATES))


def _sums(rows: Sequence[Values], *, weighted: bool = True) -> tuple[float, float]:
    weights = [row.get("weight", 1) if weighted else 1 for row in rows]
    pairs = list(zip(weights, rows, strict=True))
    return sum(w * _sound(row) for w, row in pairs), sum(w * row["total"] for w, row in pairs)


def health_index(rows: Sequence[Values], *, weighted: bool = True) -> float | None:
    sound, total = _sums(rows, weighted=weighted)
    return min(100.0, round(100 * sound / total, 2)) if total else None


class HealthIndex(Scheme):
    key = "us"
    name = gettext_noop("Element condition states (United States)")
    scale = Scale(gettext_noop("Health index"), 0, 100, 2, [Band(100, gettext_noop("of 100"), 0)])
    damage_scale = Scale(gettext_noop("Condition state"), 1, 4, 0, _STATE_BANDS)
    severity = (
        Field(
            "state",
            damage_scale.name,
            {int(band.up_to): [band.label, f"CS{band.up_to}"] for band in _STATE_BANDS},
            aliases=("CS",),
        ),
    )
    sheets = {"elements": _ELEMENTS, "components": _COMPONENTS}
    basis = Basis.SHEETS
    table = _ELEMENTS
    groups_label = gettext_noop("Health index by element")
    figure_labels = {"condition": gettext_noop("Bridge condition")}
    currency = "USD"
    # The routine inspection covers the whole bridge, and no lesser one lies between two.
    intervals = Intervals(main=24, minor=None)
    pools_structures = True
    inventory_fields = ("state_code",)

    def stock_scales(self) -> list[StockScale]:
        index_scale = self.own_stock_scale(
            name=gettext_noop("US health index"),
            bands=_INDEX_BANDS,
            grade_labels=tuple(band.label for band in reversed(_INDEX_BANDS)),
            higher_is_worse=False,
            column_names=["health index"],
            yields_to=COMPONENT_SCALE.key,
            note=gettext_noop("The health index has no official bands. These are an assumption."),
        )
        return [COMPONENT_SCALE, index_scale]

    def stock_ratings(
        self, rating: float, sheets: Mapping[str, Sequence[Values]]
    ) -> dict[str, StockRating]:
        elements = records_of(sheets.get("elements", []))
        ratings = {self.key: StockRating(rating, {"elements": elements})}
        rows = [row for row in sheets.get("components", []) if not missing(_COMPONENTS.fields, row)]
        if rows:
            lowest = min(row["rating"] for row in rows)
            components = {row["component"]: row["rating"] for row in rows}
            ratings[COMPONENT_SCALE.key] = StockRating(lowest, {"components": components})
        return ratings

    def score(self, severity: Values) -> float | None:
        return severity.get("state")

    def rate(self, evidence: Evidence) -> Derivation:
        derivation = Derivation(elements=self.worst_by_element(evidence.damages))
        rows = evidence.sheets.get("elements", [])
        if filled_in(_ELEMENTS, rows, derivation):
            self._index(derivation, rows)
            self._compare(derivation, rows, evidence)
        components = evidence.sheets.get("components", [])
        if marks := [row["rating"] for row in components if not missing(_COMPONENTS.fields, row)]:
            lowest = min(marks)
            derivation.figures["condition"] = (
                _GOOD if lowest >= 7 else _FAIR if lowest >= 5 else _POOR
            )
            derivation.step(
                gettext_noop(
                    "The lowest component rating is %(value)d: 7 to 9 is Good, 5 or 6 is Fair, "
                    "and 0 to 4 is Poor."
                ),
                value=lowest,
            )
        return derivation

    def _index(self, derivation: Derivation, rows: Sequence[Values]) -> None:
        by_name: dict[str, list[Values]] = defaultdict(list)
        for row in rows:
            by_name[row["element"]].append(row)
        losses = {}
        for name, element_rows in by_name.items():
            if (index := health_index(element_rows, weighted=False)) is None:
                continue
            derivation.groups[name] = index
            sound, total = _sums(element_rows)
            losses[name] = total - sound
            derivation.step(
                gettext_noop(
                    "Element %(name)s: %(cs1).10g + ⅔ of %(cs2).10g + ⅓ of %(cs3).10g, out of "
                    "%(total).10g. Weighted: %(sound).2f of %(weighted).2f."
                ),
                **{
                    key: sum(row.get(key, 0) for row in element_rows) for key in ("total", *_STATES)
                },
                name=name,
                sound=sound,
                weighted=total,
            )
        derivation.rating = health_index(rows)
        if derivation.rating is None:
            derivation.warn(
                gettext_noop("All quantities or weights are 0, so there is no health index.")
            )
            return
        sound, total = _sums(rows)
        derivation.step(
            gettext_noop("Health index: %(sound).2f out of %(total).2f is %(value).2f of 100."),
            sound=sound,
            total=total,
            value=derivation.rating,
        )
        largest = sorted(losses, key=lambda name: -losses[name])[:3]
        derivation.driving_groups = [name for name in largest if losses[name] > 1e-9]

    def _compare(self, derivation: Derivation, rows: Sequence[Values], evidence: Evidence) -> None:
        used = [n for n, state in enumerate(_STATES, 1) if any(row.get(state) for row in rows)]
        worst = max(used, default=1)
        worse = [
            damage.number for damage in evidence.damages if damage.severity.get("state", 0) > worst
        ]
        if worse:
            derivation.warn(
                gettext_noop("No quantity is in a state as bad as that of no. %(all)s."),
                all=listed(worse),
            )

    def propose(self, readings: Readings) -> Proposal | None:
        """Propose a state from 1 to 3. State 4 is an engineer's decision."""
        by_crack, by_spall = _crack_state(readings), _spall_state(readings)
        if readings.kind != "spall":
            return by_crack
        # A fine crack in a spall says nothing good about the spall.
        return by_crack if by_crack and by_crack.severity["state"] == 3 else by_spall


def _crack_state(readings: Readings) -> Proposal | None:
    if (width := readings.crack_width) is None:
        return None
    low, high = (0.004, 0.009) if readings.prestressed else (0.012, 0.05)
    inches = round(width / _INCH_MM, 7)
    text = gettext_noop("A crack of %(width).3g in. State 2 is %(low)g to %(high)g in.")
    reason = Message(text, {"width": inches, "low": low, "high": high})
    return Proposal({"state": 1 + (inches >= low) + (inches > high)}, reason)


def _spall_state(readings: Readings) -> Proposal | None:
    depth, diameter = readings.spall_size
    is_deep = depth is not None and depth > SPALL_DEPTH_MM
    is_wide = diameter is not None and diameter > SPALL_ACROSS_MM
    if not (is_deep or is_wide) and None in (depth, diameter):
        return None
    text = gettext_noop("A spall is in state 2 up to 1 in deep and 6 in across.")
    return Proposal({"state": 3 if is_deep or is_wide else 2}, Message(text))
