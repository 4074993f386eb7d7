"""One topic on its way into the record."""

from dataclasses import dataclass, field
from typing import Any

from inspections.actions.core.uploads import Received
from inspections.actions.imports.stand_ins import StandIn
from inspections.actions.media.media_files import Examined
from inspections.exchange.bcf import topics
from inspections.exchange.bcf.description_block import Said, letters
from inspections.exchange.bcf.viewpoint_targets import Aim
from inspections.models import Finding, Observation, Topic
from inspections.queries import bcf_identifiers

#: What a topic says of its finding, as `Said` names it.
PARTS = ("text", "type", "status")
_UP_TO_MINUTES = len("2026-06-01T12:00")


@dataclass
class Arrival:
    topic: topics.Topic
    said: Said
    #: One for each viewpoint.
    aims: list[Aim]
    #: By their names in the zip.
    files: dict[str, Examined | Received]
    observation: Observation | None = None
    #: Whether the import has added the observation.
    new: bool = False
    #: What was stored when the topic last came.
    earlier: Topic | None = None
    #: Its element and position, and whether the record has taken what it says.
    place: dict[str, Any] | None = None
    taken: bool = False
    #: Those of the files that its finding got.
    attached: list[str] = field(default_factory=list)
    #: What it adds or changes, in a few words each.
    holds: list[str] = field(default_factory=list)
    #: The drawn elements in each container that the file names, by GlobalId.
    containers: dict[str, list[str]] = field(default_factory=dict)
    finding: Finding | None = None
    #: What this site calls the topic, if the site that wrote the file calls it otherwise.
    own_guid: str = ""
    #: It is there if the topic is ours, and tells of an observation that this site did not have.
    stand_in: StandIn | None = None
    #: The parts in which the record has kept a conflicting value.
    refused: set[str] = field(default_factory=set)
    #: The catalog code that the import has given its finding.
    code: str = ""

    @property
    def name(self) -> str:
        return self.topic.title or self.topic.guid

    @property
    def guid(self) -> str:
        return self.own_guid or self.topic.guid

    @property
    def number(self) -> int | None:
        """The number that its finding had, if we exported it. Tools may renumber the index."""
        number = bcf_identifiers.number_in(self.topic.title) or self.topic.number or 0
        return number if self.said.is_ours and 0 < number <= 10**8 else None

    @property
    def is_first_sight(self) -> bool:
        return self.new or self.stand_in is not None

    @property
    def last(self) -> dict[str, Any]:
        return self.earlier.taken.get(self.said.reference, {}) if self.earlier else {}

    def is_older_than(self, moment: str) -> bool:
        return (self.topic.modified or self.topic.created or moment) < moment

    @property
    def outdated(self) -> bool:
        """A later state of the same file has come before."""
        return self.is_older_than(self.last.get("modified", ""))

    @property
    def is_as_exported(self) -> bool:
        """It says what we wrote, and not because a tool has since taken its changes back."""
        is_saved_since = bool(self.last) and self._was_saved_after(self.last["modified"])
        return self.said.untouched >= set(PARTS) and not (is_saved_since or self.is_first_sight)

    def _was_saved_after(self, moment: str) -> bool:
        """Our export names no editor, and only seems later if a tool has cut or lost its time."""
        if self.topic.modified_by:
            return self.topic.modified > moment
        return bool(moment) and self.topic.modified[:_UP_TO_MINUTES] > moment[:_UP_TO_MINUTES]

    def is_news(self, part: str) -> bool:
        """Whether another tool changed it. What was only edited here since must stay."""
        if self.is_first_sight:
            return True
        if self.outdated or self.is_as_exported:
            return False
        if part in self.last:
            return letters(self.last[part]) != letters(getattr(self.said, part))
        return part not in self.said.untouched

    def checksum(self, member: str) -> str:
        file = self.files.get(member)
        return (file.file if isinstance(file, Examined) else file).checksum if file else ""

    @property
    def views(self) -> list[tuple[topics.Viewpoint, Aim]]:
        return list(zip(self.topic.viewpoints, self.aims, strict=True))
