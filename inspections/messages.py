"""Text for users from code that runs without Django.

A `Message` keeps its template apart from its values, so it can leave a child process as JSON and
be translated where Django is loaded.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

#: Its name, and its form, such as `s` or `.2f`.
PLACEHOLDER = re.compile(r"%\((\w+)\)(\.?\d*[a-z])")


def gettext_noop(template: str) -> str:
    """Mark a template for `scripts/translations.py`."""
    return template


def with_mark(figure: str, translate: Callable[[str], str]) -> str:
    """Swap the decimal point for the mark that the language writes in this example."""
    return figure.replace(".", translate(gettext_noop("0.5"))[1])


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

    def as_dict(self) -> dict[str, Any]:
        """Return what `asdict` does, in a fraction of its time."""
        values = self.values.items()
        plain = {k: v.as_dict() if isinstance(v, Message) else v for k, v in values}
        return {"template": self.template, "values": plain}

    def text(self, translate: Callable[[str], str] = str) -> str:
        def shown(place: re.Match[str]) -> str:
            value = self.values[place[1]]
            text = f"%{place[2]}" % (
                value.text(translate) if isinstance(value, Message) else value,
            )
            is_figure = isinstance(value, int | float)
            return with_mark(text, translate) if is_figure else text

        return PLACEHOLDER.sub(shown, translate(self.template).replace("%%", "%"))

    def sentence(self) -> "Sentence":
        """Return the English text for the record, in a form that readers can have translated."""
        return Sentence(self.text(), self)


class Sentence(str):
    """English text that still knows its message. To all other code it is an ordinary string."""

    message: Message

    def __new__(cls, text: str, message: Message) -> "Sentence":
        sentence = super().__new__(cls, text)
        sentence.message = message
        return sentence

    def __getnewargs__(self) -> tuple[str, Message]:  # type: ignore[override]
        return super().__str__(), self.message

    def __str__(self) -> str:
        """Stay a sentence in a serializer's `CharField`, which calls `str`."""
        return self

    @classmethod
    def restored(cls, text: str, message: dict[str, Any] | None) -> str:
        """Join a text to the message that was stored beside it, if there is one."""
        return cls(text, Message.of(message)) if message else text


def joined(parts: Sequence[Message], between: str) -> Message:
    values = {f"part{n}": part for n, part in enumerate(parts)}
    return Message(between.join(f"%({name})s" for name in values), values)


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
