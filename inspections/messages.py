"""Text for users from code that runs without Django.

A `Message` keeps its template apart from its values, so it can leave a child process as JSON and
be translated where Django is loaded.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any


def gettext_noop(template: str) -> str:
    """Mark a template for `makemessages`."""
    return template


@dataclass(frozen=True)
class Message:
    template: str
    values: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, data: dict[str, Any]) -> "Message":
        """Undo `asdict`, also for the messages within."""
        values = data["values"].items()
        return cls(
            data["template"], {k: cls.of(v) if isinstance(v, dict) else v for k, v in values}
        )

    def text(self, translate: Callable[[str], str] = str) -> str:
        return translate(self.template) % {
            name: value.text(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }


class BadInput(Exception):
    """A file or setting that cannot be used. The message names the cause."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.message = Message(template, values)
        super().__init__(self.message.text())

    def about(self, subject: str | Message) -> "BadInput":
        """The same complaint, after the name of the column or file that it concerns."""
        return BadInput(gettext_noop("%(subject)s: %(cause)s"), subject=subject, cause=self.message)

    def in_row(self, row: int | None) -> "BadInput":
        return BadInput(gettext_noop("Row %(row)s: %(cause)s"), row=row, cause=self.message)
