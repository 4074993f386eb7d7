"""Define the interface of a rating scheme, with the evidence it takes and the results it gives."""

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, NamedTuple

from inspections.messages import Message, gettext_noop

from .fields import Field, Values, missing
from .measurements import Readings
from .scales import GRADES, Scale, StockScale
from .scales import Band as Band


@dataclass(frozen=True)
class Sheet:
    """A table that people fill in for a whole inspection."""

    label: str
    fields: Sequence[Field]
    #: The rows that an empty sheet is offered with.
    template: Sequence[Values] = ()
    #: Raises BadInput for a complete row whose values contradict each other.
    check: Callable[[Values], None] = lambda row: None


class Damage(NamedTuple):
    """An open finding, or a row of a table."""

    number: int
    severity: Values
    element: str | None = None


@dataclass(frozen=True)
class Given:
    """A person's rating, and what was proposed when they gave it."""

    value: float
    proposed: float | None = None


@dataclass(frozen=True)
class RatedGroup:
    value: float
    #: The elements that its findings lie on; None stands for a finding on no element.
    elements: frozenset[str | None]
    findings: tuple[int, ...] = ()


@dataclass(frozen=True)
class Evidence:
    """What an inspection has recorded, as far as a scheme needs it."""

    damages: Sequence[Damage] = ()
    sheets: Mapping[str, Sequence[Values]] = field(default_factory=dict)
    groups: Sequence[RatedGroup] = ()
    elements: Mapping[str, Given] = field(default_factory=dict)
    #: The elements' names, by their GlobalIds.
    names: Mapping[str, str] = field(default_factory=dict)
    #: The scheme's groups that the structure has, and whose elements were all inspected.
    inspected: Collection[str] = ()


@dataclass(frozen=True)
class Result:
    value: float | None
    proposed: float | None
    #: The rating departs from a proposal that its author never saw.
    outdated: bool = False


def result_of(given: Given | None, proposed: float | None) -> Result:
    """Return the rating that counts: a person's if there is one, and else the proposal."""
    if given is None:
        return Result(proposed, proposed)
    departs = proposed is not None and proposed != given.value
    proposal_is_new = proposed != given.proposed
    return Result(given.value, proposed, outdated=departs and proposal_is_new)


@dataclass
class Derivation:
    """A structure's rating, with the steps and the parts that explain it."""

    rating: float | None = None
    steps: list[Message] = field(default_factory=list)
    #: The ratings of the scheme's parts, by name.
    groups: dict[str, float] = field(default_factory=dict)
    #: The scheme's further results.
    figures: dict[str, float | str] = field(default_factory=dict)
    #: The ratings of the model's elements, on the scale of damages.
    elements: dict[str, Result] = field(default_factory=dict)
    #: The numbers of the findings that decide the rating, and the names of the parts that do.
    drivers: list[int] = field(default_factory=list)
    driving_groups: list[str] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)

    def step(self, template: str, /, **values: object) -> None:
        self.steps.append(Message(template, values))

    def warn(self, template: str, /, **values: object) -> None:
        self.warnings.append(Message(template, values))


def filled_in(sheet: Sheet, rows: Sequence[Values], out: Derivation) -> bool:
    """Tell whether all rows are complete. A partial sum would flatter the bridge."""
    if blank := [row.get("element", "?") for row in rows if missing(sheet.fields, row)]:
        text = gettext_noop("There is no rating until these are filled in: %(all)s.")
        out.warn(text, all=listed(blank))
    return bool(rows) and not blank


class Proposal(NamedTuple):
    """A severity that measurements imply."""

    severity: Values
    reason: Message


class StockRating(NamedTuple):
    """An approved inspection's rating on one of the stock's scales."""

    value: float
    #: What the stock keeps beside the value, as JSON.
    details: dict[str, Any]


class Intervals(NamedTuple):
    """The months after which an inspection is due again. None if the scheme has no such one."""

    main: int
    minor: int | None


class Basis(Enum):
    """What the structure's rating rests on. The less that is, the less each change has to read."""

    EVERYTHING = auto()
    SHEETS = auto()
    #: How many open findings have each weight, as `weigh` and `rate_tally` have it.
    TALLY = auto()
    #: The worst damage group of each element that has a rating, and the worst of all others.
    WORST_GROUPS = auto()


class Scheme:
    """One way of rating. Forms, tables, colours, reports and the stock follow from its members."""

    #: It is stored with the record, and has at most 8 characters.
    key: str
    name: str
    scale: Scale
    #: The scale of findings, and of the elements that they lie on. Higher values are worse.
    damage_scale: Scale | None = None
    #: What each finding states.
    severity: Sequence[Field] = ()
    #: What of that follows from the role of its element, unless it is stated.
    by_role: Mapping[str, Values] = {}
    sheets: Mapping[str, Sheet] = {}
    #: Whether people rate damage groups and elements.
    rates_groups = False
    basis = Basis.EVERYTHING
    #: The columns of a table for `dim rate`.
    table: Sheet
    #: What its parts are called, and the labels of its further results.
    groups_label: str
    #: What one of them has without any damage, if the scheme gives that a value.
    undamaged_group: float | None = None
    #: Their names, if they are the same for every structure.
    group_names: Sequence[str] = ()
    figure_labels: Mapping[str, str] = {}
    currency: str
    #: They hold until an admin sets others in the catalog.
    intervals = Intervals(main=60, minor=30)
    #: Whether `dim rate` may rate the rows of several structures as one.
    pools_structures = False
    #: The keys of a structure's inventory data that only this scheme asks for.
    inventory_fields: Sequence[str] = ()

    @property
    def group_rating(self) -> Field:
        """Return the column for a damage group's class, in a scheme that rates groups."""
        classes = {int(band.up_to): [band.label] for band in self.scale.bands}
        return Field("rating", self.scale.name, classes)

    def stock_scales(self) -> list[StockScale]:
        """Return the scales that compare this scheme's structures. One has the scheme's key."""
        return [self.own_stock_scale()]

    def own_stock_scale(self, **differences: Any) -> StockScale:
        """Return the scheme's scale as one for the stock, with each grade named after a band."""
        labels = {band.colour: band.label for band in reversed(self.scale.bands)}
        usual = {
            **vars(self.scale),
            "key": self.key,
            "scheme": self.key,
            "grade_labels": tuple(labels.get(grade, "\N{EN DASH}") for grade in GRADES),
            "classes": self.group_rating if self.rates_groups else None,
        }
        return StockScale(**usual | differences)

    def stock_ratings(
        self, rating: float, sheets: Mapping[str, Sequence[Values]]
    ) -> dict[str, StockRating]:
        """Return what an approved inspection adds to the stock, by the keys of the scales."""
        return {self.key: StockRating(rating, {})}

    def rate(self, evidence: Evidence) -> Derivation:
        """Return the structure's rating, with the steps that lead to it."""
        raise NotImplementedError

    def weigh(self, severity: Values) -> Hashable:
        """Return all of a finding's severity that `rate_tally` needs."""
        raise NotImplementedError

    def rate_tally(self, tally: Mapping[Any, int]) -> float | None:
        """Return the rating that `rate` would, from the number of findings of each weight."""
        raise NotImplementedError

    def rate_table(self, rows: Mapping[int, Values]) -> Derivation:
        """Rate the complete rows of `table`, given by their numbers."""
        return self.rate(Evidence(sheets={"elements": list(rows.values())}))

    def score(self, severity: Values) -> float | None:
        """Return a finding's value on the scale of damages, or None if it has none."""
        return None

    def propose(self, readings: Readings) -> Proposal | None:
        """Return the severity that a finding's measurements imply, if they imply one."""
        return None

    def allows(self, value: float) -> bool:
        """Tell whether a person may give this value as a rating."""
        return self.scale.allows(value)

    def worst_by_element(self, damages: Sequence[Damage]) -> dict[str, Result]:
        worst: dict[str, float] = {}
        for damage in damages:
            if damage.element and (score := self.score(damage.severity)):
                worst[damage.element] = max(score, worst.get(damage.element, 0))
        return {element: Result(score, score) for element, score in worst.items()}


def listed(items: Sequence[object], most: int = 8) -> str:
    return ", ".join(map(str, items[:most])) + (", …" if len(items) > most else "")
