"""Remember what accepting candidates changed in a finding, and undo that."""

from typing import Any, TypedDict

from django.utils.translation import gettext as _

from inspections.actions.core import provenance
from inspections.actions.core.changes import Change
from inspections.actions.core.observations import Details, ObservationUpdater, check_relations
from inspections.actions.record import findings
from inspections.errors import Conflict
from inspections.models import Observation
from inspections.serializers.findings import finding_data


class State(TypedDict):
    """The parts of an observation that an acceptance may change, and the signs of other work."""

    shapes: list[dict[str, Any]]
    quantities: dict[str, Any] | None
    drawn_on: str
    element: str | None
    position: list[float] | None
    outcome: str
    merged_into: int | None
    unlisted: bool
    entered: list[str]
    photos: int


class Acceptance(TypedDict):
    #: The ids of all that were accepted together.
    candidates: list[int]
    #: None if the inspection did not have the finding.
    before: State | None
    after: State


def state_of(observation: Observation) -> State:
    return State(
        shapes=observation.shapes,
        quantities=observation.quantities,
        drawn_on=observation.drawn_on,
        element=observation.element.global_id if observation.element else None,
        position=observation.position,
        outcome=observation.outcome,
        merged_into=observation.merged_into_id,
        unlisted=observation.unlisted,
        entered=sorted(provenance.entered_keys(observation)),
        photos=observation.photos.filter(removed=False).count(),
    )


def undo(change: Change, observation: Observation, accepted: Acceptance) -> None:
    """Put back what the acceptance changed. What anyone has entered since then stays."""
    before, after, now = accepted["before"], accepted["after"], state_of(observation)
    if now["shapes"] != after["shapes"]:
        text = _("The shapes of finding %(number)d have changed since. Edit them there.")
        raise Conflict(text % {"number": observation.finding.number})
    if before is None:
        findings.remove_finding(change.user, observation)
        change.inspection.refresh_from_db()
        return
    shown = finding_data(observation)
    updater = ObservationUpdater(change.user, change.inspection)
    updater.draw(observation, before["shapes"], before["quantities"])
    if before["shapes"]:
        # They date from when they were drawn, whatever the inspection before has by now.
        observation.entered = [key for key in observation.entered if key != "shapes"]
        observation.drawn_on = before["drawn_on"]
        updater.redate(observation, observation.previous)
    if before["position"] is None and now["position"] == after["position"]:
        updater.describe(observation, {"element": before["element"], "position": None})
    has_own_work = (
        now["outcome"] != after["outcome"]
        or now["photos"] > before["photos"]
        or any(map(provenance.needs_a_visit, {*now["entered"]} - {*before["entered"], "shapes"}))
    )
    if not has_own_work:
        updater.describe(
            observation, {"outcome": before["outcome"], "merged_into": before["merged_into"]}
        )
        observation.unlisted = before["unlisted"]
    observation.revision += 1
    observation.save()
    links = {observation.finding_id: Details(merged_into=observation.merged_into_id)}
    check_relations(change.inspection, links)
    change.emit("finding.updated", finding_data(observation), shown)
