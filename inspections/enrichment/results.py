"""What the rules found. It is plain data, which crosses from a child and is stored as it is."""

from dataclasses import asdict, dataclass, field
from typing import Any

from inspections.messages import Message, gettext_noop

Json = dict[str, Any]

OTHER = "other"
CORRECTED = Message(gettext_noop("An engineer gave it this role."))


@dataclass(frozen=True)
class Found:
    #: Which of the models it is in, counted from 0.
    source: int
    step_id: int
    global_id: str
    role: str
    reason: Message
    #: The rule set's own, such as an element's span and what it rests on.
    details: Json = field(default_factory=dict)


@dataclass(frozen=True)
class Enriched:
    rules: str
    elements: list[Found]
    #: The rule set's own, such as a bridge's axis and supports.
    layout: Json = field(default_factory=dict)
    warnings: list[Message] = field(default_factory=list)

    def as_json(self) -> Json:
        return asdict(self)

    @classmethod
    def of(cls, data: Json) -> "Enriched":
        elements = [
            Found(**{**one, "reason": Message.of(one["reason"])}) for one in data["elements"]
        ]
        return cls(data["rules"], elements, data["layout"], list(map(Message.of, data["warnings"])))
