"""What our own BCF leaves of a finding on another site, until the IFC file brings its record."""

from dataclasses import dataclass, field
from typing import Any

from inspections import languages
from inspections.exchange.bcf.description_block import Said
from inspections.models import Observation, Outcome, Topic
from inspections.serializers.findings import entered_fields

#: The fields that a topic gives, by the parts that are merged as one.
FIELDS = {
    "text": ("description",),
    "type": ("type",),
    "status": ("outcome", "merged_into"),
    "place": ("element", "position", "normal"),
}


@dataclass
class StandIn:
    """It is stored in `Topic.stand_in`."""

    #: The finding as it was exported. A text that the topic no longer has is blank.
    day: str
    number: int | None
    text_digest: str
    named_type: str
    outcome: str
    #: The lines of facts that were added to the description here.
    facts: str
    #: Release 0.1.0 named no GlobalIds, so the IFC file has to supply them.
    lacks_key: bool
    inspection_lacks_key: bool
    #: The parts that another tool had changed.
    changed: list[str]
    #: The fields as the import left them.
    values: dict[str, Any] = field(default_factory=dict)
    #: The checksum of each reduced copy of a photo, by the GUID of its viewpoint.
    photos: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, topic: Topic | None) -> "StandIn | None":
        return cls(**topic.stand_in) if topic and topic.stand_in else None

    def remember(self, observation: Observation) -> None:
        fields = entered_fields(observation)
        self.values = {name: fields[name] for names in FIELDS.values() for name in names}
        self.values["description"] = self.without_facts(observation.description)

    def without_facts(self, description: str) -> str:
        has_facts = self.facts and description.endswith(self.facts)
        return description.removesuffix(self.facts).strip() if has_facts else description


def exported_outcome(said: Said) -> str:
    """Return the outcome that the facts under a topic of ours name, or a blank."""
    with languages.english():
        named = (outcome for outcome in Outcome if said.outcome.startswith(str(outcome.label)))
        return next((outcome.value for outcome in named), "")
