"""Merge what another tool has changed in a topic with what has been edited here since."""

from typing import Any

from django.utils.translation import gettext as _

from inspections import merging
from inspections.actions.core import provenance
from inspections.actions.core.observations import Details
from inspections.actions.imports.conflicts import Conflicts
from inspections.actions.imports.stand_ins import FIELDS, StandIn, exported_outcome
from inspections.exchange.bcf.description_block import is_digest_of, letters
from inspections.exchange.bcf.topics import means_closed
from inspections.models import OPEN, SEEN, CatalogEntry, Observation, Outcome
from inspections.queries import bcf_identifiers
from inspections.serializers.fields import MAX_TEXT
from inspections.serializers.findings import entered_fields

from .arrivals import PARTS, Arrival


def description_in(arrival: Arrival, text: str) -> str:
    """Drop the title that we made up, where the block that tells it from a tool's was deleted."""
    title = arrival.topic.title
    is_made_up = arrival.finding and title.startswith(
        bcf_identifiers.title_start(arrival.finding.number)
    )
    return text.removeprefix(title).strip() if is_made_up and not arrival.new else text


def wanted_outcome(arrival: Arrival, observation: Observation) -> str | None:
    """Return the outcome that the topic's status asks for, or None if it asks for no other."""
    if not (arrival.said.status and arrival.is_news("status")):
        return None
    is_closed, exported = means_closed(arrival.said.status), exported_outcome(arrival.said)
    if not arrival.is_first_sight and is_closed == (_outcome_seen(arrival) not in OPEN):
        return None  # Such as from Open to In progress.
    is_known = observation.previous_id or observation.last_seen
    if arrival.is_first_sight and is_known and not is_closed and exported in SEEN:
        return Outcome.SEEN if exported == Outcome.NEW else exported
    if is_closed != (observation.outcome in OPEN):
        return None
    if is_closed:
        return Outcome.NOT_FOUND if exported == Outcome.NOT_FOUND else Outcome.REPAIRED
    return Outcome.SEEN if is_known else Outcome.NEW


def merged(
    arrival: Arrival, observation: Observation, wanted: Details, conflicts: Conflicts
) -> Details:
    """Return those of the wanted changes that the record takes, and note the conflicts."""
    if arrival.is_first_sight:
        return wanted
    now = entered_fields(observation)
    base: dict[str, Any] = {}
    if "description" in wanted and not _has_the_text_seen(arrival, observation):
        base["description"] = None
    if "type" in wanted and not _has_the_type_seen(arrival, observation):
        base["type"] = None
    if "outcome" in wanted and not _has_the_outcome_seen(arrival, observation):
        base |= {"outcome": _outcome_seen(arrival), "merged_into": None}
    result = merging.merge_finding(base, wanted, now, conflicts.on_conflict)
    name = _("Finding %(number)d") % {"number": observation.finding.number}
    conflicts.add("finding", observation.finding_id, name, result.clashes)
    if conflicts.on_conflict != "mine":
        keys = {clash.key for clash in result.clashes}
        arrival.refused = {part for part in PARTS if FIELDS[part][0] in keys}
    details: Any = result.changes
    return details


def _has_the_text_seen(arrival: Arrival, observation: Observation) -> bool:
    """Tell whether the record still has the description that the other tool has changed."""
    stand_in, text = StandIn.of(arrival.earlier), observation.description
    text = stand_in.without_facts(text) if stand_in else text
    if "text" not in arrival.last:
        written = arrival.said.written.get("text")
        return is_digest_of(written, text) if written else not text
    return letters(text) == letters(description_in(arrival, arrival.last["text"])[:MAX_TEXT])


def _has_the_type_seen(arrival: Arrival, observation: Observation) -> bool:
    code = observation.type.code
    if code in (CatalogEntry.OTHER, arrival.last.get("code")):
        return True
    if "code" in arrival.last:
        return False
    # Release 0.1.0 kept only the topic's own words.
    named = arrival.said.named_type or arrival.last.get("type", "")
    spellings = {text.casefold() for text in observation.type.spellings}
    return named.startswith(f"{code} ") or named.casefold() in spellings


def _has_the_outcome_seen(arrival: Arrival, observation: Observation) -> bool:
    seen, stand_in = _outcome_seen(arrival), StandIn.of(arrival.earlier)
    is_as_imported = stand_in and observation.outcome == stand_in.values["outcome"]
    says_no_more = seen in SEEN and observation.outcome in (Outcome.NEW, Outcome.SEEN)
    is_carried = provenance.is_only_carried(observation)
    return bool(observation.outcome == seen or is_as_imported or says_no_more or is_carried)


def _outcome_seen(arrival: Arrival) -> str:
    """Return the outcome that the topic stood for when the file and the record last agreed."""
    exported = exported_outcome(arrival.said) or Outcome.NEW
    if "status" not in arrival.last:
        return exported
    was_closed = means_closed(arrival.last["status"])
    if was_closed == (exported not in OPEN):
        return exported
    return Outcome.REPAIRED if was_closed else Outcome.NEW
