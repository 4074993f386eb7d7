"""Check what is said of findings, and put it into their observations."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypedDict

from django.db.models import F, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections.errors import Invalid, as_invalid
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
from inspections.queries.places import Roles
from inspections.ratings import fields
from inspections.ratings.measurements import Readings, unit_called
from inspections.ratings.registry import SCHEMES
from inspections.serializers.findings import findings_data

from .catalog import Choices

if TYPE_CHECKING:
    from .changes import Change

_PLACE = ("element_id", "position", "normal")
#: What is said of the damage itself, which nobody can do without having seen it.
_CONTENT = ("type_id", "description", "measurements", "severity")
_COLUMNS = [one for one in Observation._meta.concrete_fields if not one.primary_key]


class Details(TypedDict, total=False):
    """What is said of a finding. `type` is a catalog code and `element` a GlobalId."""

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


def element_of(structure: Structure, global_id: str) -> Element:
    element = structure.elements.filter(global_id=global_id).first()
    if element is None:
        raise Invalid(
            _("The structure has no element with the GlobalId “%(id)s”.") % {"id": global_id},
            field="element",
        )
    return element


def contents(observation: Observation, names: Iterable[str] | None = None) -> list[Any]:
    """To tell whether it has changed."""
    return [getattr(observation, name) for name in names or (one.attname for one in _COLUMNS)]


def save_all(observations: list[Observation]) -> None:
    Observation.objects.bulk_create(
        observations,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=[one.name for one in _COLUMNS],
    )


class Describer:
    """Changes observations of one inspection in memory. It looks each thing up once."""

    def __init__(self, user: User, inspection: Inspection) -> None:
        self.user, self.inspection = user, inspection
        self.scheme = SCHEMES[inspection.scheme]
        self.types = Choices(inspection.structure.organisation_id, CatalogKind.FINDING)
        self.elements: dict[str, Element] = {}
        self.roles = Roles(inspection.ifc_models.all())

    def describe(self, observation: Observation, details: Details) -> None:
        was, content = observation.outcome, contents(observation, _CONTENT)
        self._place(observation, details)
        if "type" in details:
            kept = observation.type if observation.type_id else None
            observation.type = self.types.choose(details["type"], "type", kept)
        if "severity" in details:
            with as_invalid("severity"):
                observation.severity = fields.clean(self.scheme.severity, details["severity"])
        if observation.severity and details.keys() & {"severity", "element"}:
            observation.severity = {**self._by_role(observation), **observation.severity}
        measurements = [
            {**one, "unit": unit_called(one["unit"]) or one["unit"]}
            for one in details.get("measurements", observation.measurements)
        ]
        if measurements != observation.measurements:
            observation.measurements, observation.measured_on = measurements, ""
        observation.description = details.get("description", observation.description)
        observation.part = details.get("part", observation.part)
        observation.part_of_id = details.get("part_of", observation.part_of_id)
        observation.causes = sorted(set(details.get("causes", observation.causes)))
        observation.merged_into_id = details.get("merged_into", observation.merged_into_id)
        looked = was == Outcome.NOT_REVISITED and contents(observation, _CONTENT) != content
        self._conclude(observation, details.get("outcome", Outcome.SEEN if looked else was))
        self.derive(observation)

    def inherit(self, observation: Observation, source: Observation) -> None:
        """Make it say what the finding's last record says."""
        observation.type = self.types.by_id[source.type.current_id]
        for name in ("description", "part", "part_of_id", "causes", "measurements"):
            setattr(observation, name, getattr(source, name))
        for name in () if observation.placed_here else _PLACE:
            setattr(observation, name, getattr(source, name))
        measured_on = source.measured_on or source.inspection.day
        observation.measured_on = measured_on if source.measurements else ""
        observation.shapes, observation.quantities = source.shapes, source.quantities
        observation.drawn_on = (source.drawn_on or source.inspection.day) if source.shapes else ""
        same_scheme = source.inspection.scheme == self.inspection.scheme
        observation.severity = source.severity if same_scheme else {}
        observation.recorded_by_id = source.recorded_by_id
        observation.recorded_at = source.recorded_at
        self.derive(observation)

    def _by_role(self, observation: Observation) -> fields.Values:
        row = self.scheme.by_role and self.roles.row_of(observation.element_id)
        return self.scheme.by_role.get(self.roles.role_of(row), {}) if row else {}

    def derive(self, observation: Observation) -> None:
        observation.set_place(self.roles.place(*contents(observation, _PLACE)))
        observation.score = self.scheme.score(observation.severity)
        proposal = self.scheme.propose(
            Readings(observation.type.measurements, observation.measurements)
        )
        observation.proposal = proposal and {
            "severity": proposal.severity,
            "reason": proposal.reason.sentence(),
        }

    def _place(self, observation: Observation, details: Details) -> None:
        before = contents(observation, _PLACE)
        if "element" in details:
            global_id = details["element"] or ""
            if global_id and global_id not in self.elements:
                self.elements[global_id] = element_of(self.inspection.structure, global_id)
            observation.element = self.elements.get(global_id)
        if details.get("position", observation.position) != observation.position:
            observation.position, observation.normal = details["position"], None
        observation.normal = details.get("normal", observation.normal)
        observation.placed_here |= contents(observation, _PLACE) != before

    def _conclude(self, observation: Observation, outcome: str) -> None:
        was = observation.outcome
        known = observation.previous_id is not None or bool(observation.last_seen)
        if outcome != was and outcome in OPEN and (outcome == Outcome.NEW) == known:
            text = _("An earlier inspection has this finding, so it is not new.")
            raise Invalid(
                text if known else _("No earlier inspection has this finding."), field="outcome"
            )
        if outcome != Outcome.MERGED:
            observation.merged_into_id = None
        elif observation.merged_into_id is None:
            raise Invalid(_("Name the finding that it has merged into."), field="merged_into")
        observation.outcome = outcome
        observation.unlisted &= outcome == was
        if outcome == Outcome.NOT_REVISITED != was and observation.previous:
            if observation.previous.outcome not in OPEN:
                raise Invalid(_("This finding was closed before. Remove it."), field="outcome")
            self.inherit(observation, observation.previous)
        elif was == Outcome.NOT_REVISITED != outcome:
            observation.recorded_by, observation.recorded_at = self.user, timezone.now()


def word_places(change: "Change") -> None:
    """After the roles have changed. No finding gets a new revision, so nobody's edit is stale."""
    roles, changed = Roles(change.inspection.ifc_models.all()), []
    for one in change.inspection.observations.exclude(element=None):
        if (place := roles.place(*contents(one, _PLACE))) != one.place:
            one.set_place(place)
            changed.append(one)
    Observation.objects.bulk_update(changed, ["place", "place_message"], 500)
    change.emit_many("findings.located", findings_data([one for one in changed if not one.removed]))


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


def check_segments(observations: QuerySet[Observation]) -> None:
    strays = observations.filter(group__segment__element__isnull=False, element__isnull=False)
    if stray := strays.exclude(element=F("group__segment__element")).first():
        raise Invalid(
            _("Finding %(number)d would lie on another element than its damage group's segment.")
            % {"number": stray.finding.number},
            field="segment",
        )
