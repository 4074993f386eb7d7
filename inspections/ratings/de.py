"""Derive the German Zustandsnote (RI-EBW-PRÜF). All arithmetic is in whole tenths."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from inspections.messages import Message, gettext_noop

from .fields import Field, Values, missing
from .measurements import Readings, grade
from .scales import Band, Scale, StockScale
from .scheme import Basis, Damage, Derivation, Evidence, Intervals, Proposal, Scheme, Sheet, listed

#: A damage's value in tenths, indexed by D, then S, then V.
_TABLE = (
    ((10, 11, 20, 25), (12, 13, 21, 26), (21, 22, 23, 27), (30, 32, 34, 36)),
    ((11, 13, 21, 26), (15, 17, 22, 27), (22, 23, 24, 28), (31, 33, 35, 37)),
    ((18, 21, 22, 27), (22, 23, 24, 28), (23, 25, 26, 29), (32, 34, 36, 38)),
    ((25, 26, 27, 28), (27, 28, 29, 30), (28, 30, 31, 32), (33, 35, 37, 39)),
    ((30, 31, 32, 33), (32, 33, 34, 35), (33, 35, 36, 37), (34, 36, 38, 40)),
)
_EXTENTS = {"small": -1, "medium": 0, "large": 1}
GROUPS = {
    "Überbau": ["superstructure"],
    "Unterbau": ["substructure"],
    "Bauwerk": ["structure"],
    "Vorspannung": ["prestressing"],
    "Gründung": ["Gründungen", "foundation"],
    "Erd- und Felsanker": ["Erd- u. Felsanker", "anchors"],
    "Brückenseile": ["Brückenseile und -kabel", "cables"],
    "Lager": ["bearings"],
    "Fahrbahnübergang": ["Fahrbahnübergänge", "expansion joint"],
    "Abdichtung": ["Abdichtungen", "waterproofing"],
    "Beläge": ["Belag", "surfacing"],
    "Kappen": ["Kappe", "edge beams"],
    "Schutzeinrichtung": ["Schutzeinrichtungen", "safety equipment"],
    "Sonstiges": ["Sonstige", "other"],
}
_GROUP_ROLES = {
    "Überbau": ("deck", "girder", "cross_girder", "arch", "spandrel", "chord", "web_member"),
    "Unterbau": ("pier", "pier_cap", "abutment", "wing_wall", "pylon"),
    "Bauwerk": ("wall",),
    "Gründung": ("foundation",),
    "Brückenseile": ("hanger", "cable"),
    "Lager": ("bearing",),
    "Fahrbahnübergang": ("joint",),
    "Beläge": ("pavement",),
    "Kappen": ("kerb",),
    "Schutzeinrichtung": ("railing",),
    "Sonstiges": ("drainage",),
}
_MARKS: dict[int, list[str]] = {mark: [] for mark in range(5)}
_FIELDS = (
    Field(
        "group",
        gettext_noop("Component group"),
        {name: [name, *others] for name, others in GROUPS.items()},
        aliases=("Gruppe", "Bauteilgruppe"),
    ),
    Field("S", gettext_noop("Stability (S)"), _MARKS, aliases=("stability", "Standsicherheit")),
    Field(
        "V",
        gettext_noop("Traffic safety (V)"),
        _MARKS,
        aliases=("traffic safety", "Verkehrssicherheit"),
    ),
    Field("D", gettext_noop("Durability (D)"), _MARKS, aliases=("durability", "Dauerhaftigkeit")),
    Field(
        "extent",
        gettext_noop("Extent"),
        {
            "small": [gettext_noop("small extent"), "small", "klein", "gering"],
            "medium": [gettext_noop("medium extent"), "medium", "mittel"],
            "large": [gettext_noop("large extent"), "large", "groß"],
        },
        required=False,
        aliases=("Umfang", "Schadensumfang", "Ausmaß"),
    ),
)
#: A damage's component group, and its value in tenths.
Weight = tuple[str, int]
_HARMLESS = ("", 10)


def _corrected(tenths: int, correction: int) -> int:
    return min(40, max(10, tenths + correction))


def _by_count(count: int, fewest: int, most: int) -> int:
    """Return the correction in tenths: -1 below the range, +1 above it, and else 0."""
    return (count > most) - (count < fewest)


def _by_damages(group: str, count: int) -> int:
    return _by_count(count, 5, 15) if group == "Überbau" else _by_count(count, 3, 5)


def _by_groups(count: int) -> int:
    return _by_count(count, 4, 7)


def _table_value(severity: Values) -> int:
    s, v, d = severity["S"], severity["V"], severity["D"]
    return 40 if 4 in (s, v) else _TABLE[d][s][v]


def _extent(severity: Values) -> int:
    return _EXTENTS[severity.get("extent", "medium")]


def _counts(severity: Values) -> bool:
    return any(severity[mark] for mark in "SVD")


def _tenths(severity: Values) -> int:
    return _corrected(_table_value(severity), _extent(severity)) if _counts(severity) else 10


def _sum(start: int, correction: int) -> Message:
    sign = "\N{MINUS SIGN}" if correction < 0 else "+"
    end = _corrected(start, correction)
    link = "=" if end == start + correction else "→"
    values = {"start": start / 10, "by": abs(correction) / 10, "end": end / 10}
    return Message(f"%(start).1f {sign} %(by).1f {link} %(end).1f", values)


def _note(damages: Sequence[Damage]) -> Derivation:
    derivation = Derivation(rating=1.0)
    counted: dict[str, list[Damage]] = defaultdict(list)
    for damage in damages:
        if _counts(damage.severity):
            counted[damage.severity["group"]].append(damage)
    if harmless := [damage.number for damage in damages if not _counts(damage.severity)]:
        derivation.step(
            gettext_noop("Rated 0, 0, 0 and not counted: no. %(all)s."), all=listed(harmless)
        )
    if not counted:
        derivation.step(gettext_noop("No damage counts, so the Zustandsnote is 1.0."))
        return derivation
    notes, deciding = {}, {}
    for name in filter(counted.__contains__, GROUPS):
        members = counted[name]
        values = [_tenths(damage.severity) for damage in members]
        top = max(values)
        deciding[name] = [damage for damage in members if _tenths(damage.severity) == top]
        first = deciding[name][0]
        correction = _by_damages(name, len(members))
        notes[name] = _corrected(top, correction)
        derivation.groups[name] = notes[name] / 10
        derivation.step(
            gettext_noop(
                "%(group)s: the worst damage is no. %(number)d (S %(S)d, V %(V)d, D %(D)d). With "
                "its extent: %(damage)s. With the group's count of %(count)d: %(note)s."
            ),
            **{mark: first.severity[mark] for mark in ("group", *"SVD")},
            number=first.number,
            damage=_sum(_table_value(first.severity), _extent(first.severity)),
            count=len(members),
            note=_sum(top, correction),
        )
    top, correction = max(notes.values()), _by_groups(len(notes))
    derivation.rating = _corrected(top, correction) / 10
    derivation.driving_groups = [name for name, note in notes.items() if note == top]
    derivation.drivers = sorted(
        damage.number for name in derivation.driving_groups for damage in deciding[name]
    )
    derivation.step(
        gettext_noop(
            "Structure: the worst group is %(group)s. With the count of %(count)d damaged groups: "
            "%(note)s."
        ),
        group=listed(derivation.driving_groups),
        count=len(notes),
        note=_sum(top, correction),
    )
    return derivation


class Zustandsnote(Scheme):
    key = "de"
    name = gettext_noop("Zustandsnote (Germany)")
    scale = damage_scale = Scale(
        "Zustandsnote",
        1,
        4,
        1,
        bands=[
            Band(1.4, "sehr gut", 1),
            Band(1.9, "gut", 1),
            Band(2.4, "befriedigend", 2),
            Band(2.9, "ausreichend", 3),
            Band(3.4, "nicht ausreichend", 4),
            Band(4.0, "ungenügend", 5),
        ],
    )
    severity = _FIELDS
    basis = Basis.TALLY
    by_role = {role: {"group": name} for name, roles in _GROUP_ROLES.items() for role in roles}
    table = Sheet(gettext_noop("Damages"), _FIELDS)
    groups_label = gettext_noop("Component groups")
    undamaged_group = 1.0
    group_names = tuple(GROUPS)
    figure_labels = {"substanzkennzahl": "Substanzkennzahl"}
    currency = "EUR"
    # DIN 1076: the Hauptprüfung, and the Einfache Prüfung three years after it.
    intervals = Intervals(main=72, minor=36)

    def stock_scales(self) -> list[StockScale]:
        scale = self.own_stock_scale(
            name=gettext_noop("Zustandsnote"),
            grade_labels=(
                "sehr gut, gut",
                "befriedigend",
                "ausreichend",
                "nicht ausreichend",
                "ungenügend",
            ),
            column_names=["Zustandsnote"],
        )
        return [scale]

    def score(self, severity: Values) -> float | None:
        return None if missing(_FIELDS, severity) else _tenths(severity) / 10

    def rate(self, evidence: Evidence) -> Derivation:
        rated = [damage for damage in evidence.damages if not missing(_FIELDS, damage.severity)]
        none_is_rated = bool(evidence.damages) and not rated
        derivation = Derivation() if none_is_rated else _note(rated)
        if unrated := [
            damage.number for damage in evidence.damages if missing(_FIELDS, damage.severity)
        ]:
            derivation.warn(
                gettext_noop("Not counted, for want of a group or of S, V and D: no. %(all)s."),
                all=listed(unrated),
            )
        if derivation.rating is None:
            return derivation
        substance = _note(
            [damage._replace(severity={**damage.severity, "V": 0}) for damage in rated]
        )
        derivation.figures["substanzkennzahl"] = substance.rating or 1.0
        derivation.step(
            gettext_noop("The same steps with every V at 0 give the Substanzkennzahl %(value).1f."),
            value=substance.rating,
        )
        derivation.elements = self.worst_by_element(rated)
        # A group without damage is sound only if it exists and was looked at. A finding that is
        # not rated yet may belong to any.
        sound = {damage.severity["group"] for damage in rated}.union(
            () if unrated else evidence.inspected
        )
        derivation.groups = {
            name: derivation.groups.get(name, 1.0) for name in GROUPS if name in sound
        }
        return derivation

    def weigh(self, severity: Values) -> Weight | None:
        if missing(_FIELDS, severity):
            return None
        return (severity["group"], _tenths(severity)) if _counts(severity) else _HARMLESS

    def rate_tally(self, tally: Mapping[Weight | None, int]) -> float | None:
        if tally.keys() == {None}:
            return None
        tops: dict[str, int] = defaultdict(int)
        counts: dict[str, int] = defaultdict(int)
        for weight, count in tally.items():
            if weight and weight[0] in GROUPS:
                name, tenths = weight
                tops[name], counts[name] = max(tops[name], tenths), counts[name] + count
        notes = [_corrected(top, _by_damages(name, counts[name])) for name, top in tops.items()]
        return _corrected(max(notes), _by_groups(len(notes))) / 10 if notes else 1.0

    def rate_table(self, rows: Mapping[int, Values]) -> Derivation:
        """A table says nothing of the bridge's parts, and programs expect a value for each."""
        damages = [Damage(number, row) for number, row in rows.items()]
        return self.rate(Evidence(damages, inspected=GROUPS))

    def propose(self, readings: Readings) -> Proposal | None:
        graded = grade(readings)
        return graded and Proposal({"D": max(1, graded[0])}, graded[1])
