"""What a check finds."""

from dataclasses import dataclass, field

from inspections.messages import Message

#: Of one rule. All are counted.
MOST_LISTED = 1000


@dataclass(frozen=True)
class Subject:
    step_id: int
    global_id: str | None
    ifc_class: str
    name: str
    #: The GlobalId of what to show for it: for a damage, its element.
    element: str | None


@dataclass
class RuleResult:
    name: str
    checked: int = 0
    failed: int = 0
    #: A failure without a subject is the whole file's.
    failures: list[tuple[Subject | None, Message]] = field(default_factory=list)

    def fail(self, subject: Subject | None, *reasons: Message) -> None:
        self.failed += 1
        if self.failed <= MOST_LISTED:
            self.failures += [(subject, reason) for reason in reasons]
