"""Check what a person enters about findings, and put it into their observations."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypedDict

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections.errors import Invalid, as_invalid
from inspections.geometry.drawing_marks import Mark, widest_area_m
from inspections.merging import Values
from inspections.models import (
    OPEN,
    CatalogKind,
    Element,
    Inspection,
    Observation,
    Outcome,
    Structure,
    User,
)
from inspections.models.observation_fields import (
    ENTERED,
    PURPOSES,
    Purpose,
    column_of,
    fields_for,
)
from inspections.queries.marked_drawings import MarkedDrawings
from inspections.queries.places import Roles
from inspections.ratings import fields, marked
from inspections.ratings.measurements import Readings, check_possible, unit_called
from inspections.ratings.registry import SCHEMES
from inspections.serializers.findings import findings_data

from . import provenance
from .catalog import Choices
from .drawing_marks import as_carried, enter_marks, measure_marks, renew_measurements
from .following_shapes import ShapeMover, place_of, set_drawing
from .marked_places import carry_note, is_placed_by_hand, with_places
from .segments import check_segments as check_segments

if TYPE_CHECKING:
    from inspections.queries.mark_places import MarkPlaces
    from inspections.queries.revised_places import Place

    from .changes import Change

_STORED = [name for name in PURPOSES if name != "id"]
#: No reader sees these, so a row gains them without that being a change.
UNSEEN = ("place_message", "imported_row", "shape_history")
TELLING_A_CHANGE = [column_of(name) for name in _STORED if name not in UNSEEN]
#: These are checked, tidied or looked up. Any other entered value is stored as it is given.
_WITH_OWN_RULES = {"type", "severity", "measurements", "outcome", *fields_for(Purpose.LOCATION)}


class Details(TypedDict, total=False):
    """What a person enters about a finding. `type` is a catalog code and `element` a GlobalId."""

    type: str
    description: str
    part: str
    element: str | None
    position: list[float] | None
    normal: list[float] | None
    outcome: str
    merged_into: int | None
    part_of: int | None
    causes: list[int]
    measurements: list[dict[str, Any]]
    severity: dict[str, Any]
    on_drawings: list[Mark]
    #: The keys of carried values that were found again as they are, such as `measurements.Width`.
    confirmed: list[str]


def element_of(structure: Structure, global_id: str) -> Element:
    element = structure.elements.filter(global_id=global_id).first()
    if element is None:
        raise Invalid(
            _("The structure has no element with the GlobalId “%(id)s”.") % {"id": global_id},
            field="element",
        )
    return element


def field_values(observation: Observation, names: Iterable[str] | None = None) -> list[Any]:
    """List the values of these columns, or of all, so that a later list shows any change."""
    return [getattr(observation, name) for name in names or TELLING_A_CHANGE]


def save_all(observations: list[Observation]) -> None:
    """Insert the new observations and update the others, in a few queries."""
    Observation.objects.bulk_create(
        observations, update_conflicts=True, unique_fields=["id"], update_fields=_STORED
    )


def with_known_units(measurements: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Spell each unit as it is stored."""
    return [
        {**measurement, "unit": unit_called(measurement["unit"]) or measurement["unit"]}
        for measurement in measurements
    ]


class ObservationUpdater:
    """Changes observations of one inspection in memory. It looks each thing up once."""

    def __init__(self, user: User, inspection: Inspection) -> None:
        self.user, self.inspection = user, inspection
        self.scheme = SCHEMES[inspection.scheme]
        self.elements: dict[str, Element] = {}
        self.mover = ShapeMover(inspection)
        self.drawings = MarkedDrawings(inspection.structure_id)

    @cached_property
    def types(self) -> Choices:
        return Choices(self.inspection.structure.organisation_id, CatalogKind.FINDING)

    @cached_property
    def roles(self) -> Roles:
        return Roles(self.inspection.ifc_models.all())

    @cached_property
    def mark_places(self) -> "MarkPlaces":
        from inspections.queries.mark_places import MarkPlaces

        return MarkPlaces(self.inspection)

    def describe(
        self, observation: Observation, details: Details, *, keep_marks: bool = False
    ) -> None:
        """Put in what a person has entered, and work out what follows from it."""
        details = enter_marks(self, observation, details)
        if not keep_marks:
            details = with_places(self, observation, details)
        is_placed = bool(details.keys() & {"element", "position"})
        may_move_shapes = is_placed and (observation.shapes or self.mover.has_photos(observation))
        former_place = place_of(observation) if may_move_shapes else None
        former_shapes, former_sizes = observation.shapes, marked.sizes_of(vars(observation))
        with self._entering(observation, details):
            self._set_location(observation, details)
            if "type" in details:
                present_type = observation.type if observation.type_id else None
                observation.type = self.types.choose(details["type"], "type", present_type)
            self._set_severity(observation, details)
            self._set_measurements(observation, details)
            for name, value in details.items():
                if name in ENTERED and name not in _WITH_OWN_RULES:
                    setattr(observation, column_of(name), value)
            observation.causes = sorted(set(observation.causes))
        if "on_drawings" in details and marked.sizes_of(vars(observation)) != former_sizes:
            with self._entering(observation, {}):
                renew_measurements(observation, former_sizes)
        # A change of outcome may have brought other shapes, which are in place already.
        if former_place and observation.shapes == former_shapes:
            self._move_shapes(observation, former_place)

    def _move_shapes(self, observation: Observation, former_place: "Place") -> None:
        """Take the shapes along. That is done at the desk, so it does not count as seeing them."""
        source, place = observation.previous, place_of(observation)
        is_put_back = source and place != former_place and place == place_of(source)
        if not observation.drawn_on:
            if drawing := self.mover.moved(observation, former_place):
                self.draw(observation, *drawing)
        elif source and is_put_back:
            if self.mover.has_photos(observation):
                self.mover.moved(observation, former_place)
            self.mover.forget_move(observation)
            observation.shapes, observation.quantities = source.shapes, source.quantities
        elif drawing := self.mover.moved(observation, former_place):
            self.mover.move_carried(observation, drawing)
        self.derive(observation)

    def draw(self, observation: Observation, shapes: list[Any], quantities: Any) -> None:
        """Put in what a person has drawn. Whoever draws a finding has seen it."""
        with self._entering(observation, {}):
            set_drawing(observation, shapes, quantities)

    def transfer(self, observation: Observation, position: list[float], normal: Any) -> None:
        """Give it the coordinates that its spot has in another frame, and move nothing else."""
        with self._entering(observation, {}):
            observation.position, observation.normal = position, normal

    def mark_seen(self, observation: Observation) -> None:
        """Note that someone has seen a finding that was only carried, and has said no more."""
        if provenance.is_only_carried(observation):
            observation.set_aside = None
            self.describe(observation, {"outcome": Outcome.SEEN})

    @contextmanager
    def _entering(self, observation: Observation, details: Details) -> Iterator[None]:
        """Mark the values that the block changes as entered, and settle the outcome."""
        before, entered = provenance.values_of(observation), provenance.entered_keys(observation)
        yield
        after, source = provenance.values_of(observation), observation.previous
        source = source and as_carried(self.drawings, source)
        offered = self._offered_by(source)
        confirmed = after.keys() & set(details.get("confirmed", []))
        edited = {key for key in before | after if before.get(key) != after.get(key)}
        # A value that is put back to the earlier one is carried again, so that Undo is exact.
        put_back = {key for key in edited if source and after.get(key) == offered.get(key)}
        fresh = (edited - put_back) | confirmed
        entered = (entered - put_back) | fresh
        outcome = details.get("outcome", observation.outcome)
        if "outcome" not in details and provenance.is_only_carried(observation):
            has_now_looked = any(map(provenance.needs_a_visit, edited | confirmed))
            if has_now_looked:
                outcome, observation.set_aside = Outcome.SEEN, None
        entered = self._set_outcome(observation, outcome, entered, fresh)
        provenance.mark(observation, entered, source, offered)
        if source and "position" in put_back:
            _carry_listed_element(observation, source)
        self.derive(observation)

    def _offered_by(self, source: Observation | None) -> Values:
        """List what can be carried from the source, on the elements that this inspection has."""
        offered = provenance.offered_by(source, self.inspection.scheme)
        if source and source.element_id:
            element = self.roles.stand_in(source.listed_element_id or source.element_id)
            offered["position"] = [element, *offered["position"][1:]]
        return offered

    def inherit(self, observation: Observation, source: Observation) -> None:
        """Give the observation the values of the finding's last record, but for entered ones."""
        self._carry(observation, source, provenance.entered_keys(observation))

    def redate(self, observation: Observation, source: Observation | None) -> None:
        """Date anew what a finding that was seen still carries. The values stay as they are."""
        source = source and as_carried(self.drawings, source)
        offered = self._offered_by(source)
        provenance.mark(observation, provenance.entered_keys(observation), source, offered)

    def _carry(self, observation: Observation, source: Observation, entered: set[str]) -> None:
        source = as_carried(self.drawings, source)
        offered = self._offered_by(source)
        former_drawing = observation.shapes, observation.quantities
        provenance.take_over(observation, offered, keeping=entered)
        if "position" not in entered:
            _carry_listed_element(observation, source)
            carry_note(observation, source)
        has_its_type = observation.type_id == source.type_id
        observation.type = source.type if has_its_type else self.types.by_id[observation.type_id]
        observation.recorded_by_id = source.recorded_by_id
        observation.recorded_at = source.recorded_at
        provenance.mark(observation, entered, source, offered)
        if "shapes" not in entered:
            self.mover.carry(observation, source, former_drawing)
        self.derive(observation)

    def derive(self, observation: Observation) -> None:
        """Work out the place in words, the marks' sizes, the score, and the suggested rating."""
        measure_marks(self.drawings, observation)
        observation.set_place(_worded_place(self.roles, observation))
        observation.score = self.scheme.score(observation.severity)
        readings = Readings(
            observation.type.measurements,
            observation.measurements,
            observation.shapes,
            observation.quantities,
            widest_area_m(marks, self.drawings.pages) if (marks := observation.on_drawings) else 0,
        )
        proposal = self.scheme.propose(readings)
        observation.proposal = proposal and {
            "severity": proposal.severity,
            "reason": proposal.reason.sentence(),
        }

    def _set_location(self, observation: Observation, details: Details) -> None:
        element_before, position_before, listed = observation.element_id, observation.position, None
        if "element" in details:
            global_id = details["element"] or ""
            if global_id and global_id not in self.elements:
                self.elements[global_id] = element_of(self.inspection.structure, global_id)
            observation.element = self.elements.get(global_id)
            if (stand_in := self.roles.stand_in(observation.element_id)) != observation.element_id:
                listed, observation.element_id = observation.element_id, stand_in
        if "position" in details and details["position"] != observation.position:
            observation.position, observation.normal = details["position"], None
        observation.normal = details.get("normal", observation.normal)
        is_placed = observation.position != position_before and is_placed_by_hand(observation)
        if listed or is_placed or observation.element_id != element_before:
            observation.listed_element_id = listed

    def _set_severity(self, observation: Observation, details: Details) -> None:
        if "severity" in details:
            with as_invalid("severity"):
                observation.severity = fields.clean(self.scheme.severity, details["severity"])
        if observation.severity and ("severity" in details or "element" in details):
            observation.severity = {**self._severity_by_role(observation), **observation.severity}

    def _severity_by_role(self, observation: Observation) -> fields.Values:
        """Find what the element's role implies, such as the German scheme's component group."""
        by_role = self.scheme.by_role
        return by_role.get(self.roles.kind_of(observation.element_id), {}) if by_role else {}

    def _set_measurements(self, observation: Observation, details: Details) -> None:
        given = with_known_units(details.get("measurements", observation.measurements))
        with as_invalid("measurements"):
            check_possible(given, stored=observation.measurements)
        observation.measurements = given

    def _set_outcome(
        self, observation: Observation, outcome: str, entered: set[str], fresh: set[str]
    ) -> set[str]:
        """Return the keys that count as entered afterwards. `fresh` ones come with this edit."""
        if outcome != Outcome.MERGED:
            observation.merged_into_id = None
        elif observation.merged_into_id is None:
            raise Invalid(_("Name the finding that it has merged into."), field="merged_into")
        if outcome == observation.outcome:
            return entered
        _check_fits_history(observation, outcome)
        if outcome == Outcome.NOT_REVISITED and observation.previous:
            entered = self.back_to_checklist(observation, observation.previous, entered, fresh)
        elif observation.outcome == Outcome.NOT_REVISITED:
            observation.recorded_by, observation.recorded_at = self.user, timezone.now()
            if provenance.is_an_undo(self.user, observation, outcome):
                entered = self.bring_back(observation, entered)
        observation.outcome, observation.entered_outcome, observation.unlisted = outcome, "", False
        return entered

    def back_to_checklist(
        self, observation: Observation, source: Observation, entered: set[str], fresh: set[str]
    ) -> set[str]:
        """Set aside what was seen on site, and carry the source's values in its place."""
        offered = self._offered_by(source)
        provenance.set_aside(self.user, observation, entered, offered)
        kept = {key for key in entered if key in fresh or not provenance.needs_a_visit(key)}
        self._carry(observation, source, kept)
        return kept

    def bring_back(self, observation: Observation, entered: set[str]) -> set[str]:
        """Undo `back_to_checklist`. A type that has left the catalog meanwhile stays away."""
        carried_type = observation.type
        entered = provenance.bring_back(observation, entered)
        observation.type = self.types.by_id.get(observation.type_id, carried_type)
        return entered


def _carry_listed_element(observation: Observation, source: Observation) -> None:
    home = source.listed_element_id or source.element_id
    observation.listed_element_id = None if observation.element_id == home else home


def _check_fits_history(observation: Observation, outcome: str) -> None:
    """Refuse an outcome that the earlier inspections contradict."""
    is_known = observation.previous_id is not None or bool(observation.last_seen)
    if outcome == Outcome.NEW and is_known:
        text = _("An earlier inspection has this finding, so it is not new.")
        raise Invalid(text, field="outcome")
    if outcome in OPEN and outcome != Outcome.NEW and not is_known:
        raise Invalid(_("No earlier inspection has this finding."), field="outcome")
    previous = observation.previous if outcome == Outcome.NOT_REVISITED else None
    if previous and previous.outcome not in OPEN:
        raise Invalid(_("This finding was closed before. Remove it."), field="outcome")


def _worded_place(roles: Roles, observation: Observation) -> str:
    return roles.place(observation.element_id, observation.position, observation.normal)


def word_places(change: "Change") -> None:
    """Word the findings' places anew, after the elements' roles have changed.

    No finding gets a new revision, so nobody's edit becomes stale.
    """
    roles, changed = Roles(change.inspection.ifc_models.all()), []
    for observation in change.inspection.observations.exclude(element=None):
        place = _worded_place(roles, observation)
        if place != observation.place:
            observation.set_place(place)
            changed.append(observation)
    Observation.objects.bulk_update(changed, ["place", "place_message"], 500)
    shown = [observation for observation in changed if not observation.removed]
    change.emit_many("findings.located", findings_data(shown))


def check_relations(inspection: Inspection, said: dict[int, Details]) -> None:
    """Check, once they are stored, the links and places that were given for these findings."""
    present = inspection.observations.filter(removed=False)
    if moved := [finding for finding, details in said.items() if details.get("element")]:
        check_segments(present.filter(finding__in=moved))
    links = ("part_of", "causes", "merged_into")
    if not any(details.get(name) for details in said.values() for name in links):
        return
    rows = present.values_list("finding", "part_of", "merged_into")
    chains = {
        "part_of": {finding: whole for finding, whole, _merged in rows},
        "merged_into": {finding: merged for finding, _whole, merged in rows},
    }
    still_open = set(present.filter(outcome__in=OPEN).values_list("finding", flat=True))
    ours = set(inspection.structure.findings.values_list("pk", flat=True))
    for finding, details in said.items():
        if any(cause == finding or cause not in ours for cause in details.get("causes", [])):
            raise Invalid(_("A cause must be another finding of this structure."), field="causes")
        if (merged := details.get("merged_into")) and merged not in still_open:
            raise Invalid(_("It can only merge into another open finding."), field="merged_into")
        if (whole := details.get("part_of")) and whole not in ours:
            raise Invalid(_("The whole must be a finding of this structure."), field="part_of")
        for name, chain in chains.items():
            passed, step = {finding}, chain.get(finding)
            while step and details.get(name):
                if step in passed:
                    raise Invalid(_("These links would form a circle."), field=name)
                passed.add(step)
                step = chain.get(step)
