"""What rules can ask about an element.

A rule set subclasses `Subject`. Its members marked `@fact` are measured once, when a rule first
needs them. One that gives a list of subjects is a relation. A `@question` takes texts.
"""

import functools
import re
import typing
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from inspections.geometry.meshes import Body
from inspections.text_normalisation import element_label

from .sources import Said, Source

Kind = Literal["number", "flag", "text", "relation", "question"]
_T = TypeVar("_T")
_Asking = TypeVar("_Asking", bound=Callable[..., bool])
_KINDS: dict[Any, Kind] = {float: "number", int: "number", bool: "flag", str: "text"}


class fact(functools.cached_property[_T]):
    pass


def question(method: _Asking) -> _Asking:
    method.is_question = True  # type: ignore[attr-defined]
    return method


@dataclass(frozen=True)
class Term:
    kind: Kind
    meaning: str


@functools.lru_cache(20_000)
def plain_words(text: str) -> str:
    """Lower case, without accents, and with one space around each word."""
    apart = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=\d)(?=\D)|(?<=\D)(?=\d)", " ", text).casefold()
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", apart) if not unicodedata.combining(c)
    )
    return " ".join(["", *re.findall(r"[^\W_]+", letters), ""])


def holds_words(text: str, wanted: str) -> bool:
    """Whole words. A star at either end stands for any letters."""
    words = plain_words(wanted)
    words = words[wanted.startswith("*") : len(words) - wanted.endswith("*")]
    return bool(words.strip()) and words in plain_words(text)


class Subject:
    def __init__(self, source: Source, body: Body) -> None:
        self.source, self.body = source, body

    @functools.cached_property
    def said(self) -> Said:
        return self.source.said(self.body.step_id)

    @fact
    def name(self) -> str:
        """Its name in the model."""
        return self.body.name

    @fact
    def label(self) -> str:
        """Its name as it is shown, or else its type's."""
        return element_label(self.body.name) or self.said.type_name or self.said.object_type

    @fact
    def ifc_class(self) -> str:
        """Its class, such as IfcBeam."""
        return self.body.ifc_class

    @fact
    def predefined_type(self) -> str:
        """Its own or its type's, such as PIERCAP."""
        return self.said.predefined_type

    @functools.cached_property
    def _names(self) -> str:
        said = self.said
        return " 0 ".join([self.body.name, said.object_type, said.type_name, said.description])

    @question
    def named(self, *words: str) -> bool:
        """Whether its name, type or description has one of these words. A * is any letters."""
        return any(holds_words(self._names, one) for one in words)

    @question
    def part_of(self, *words: str) -> bool:
        """Whether the name of an assembly that holds it has one of these words."""
        return any(holds_words(name, one) for name in self.said.wholes for one in words)

    @question
    def is_a(self, *classes: str) -> bool:
        """Whether it is of one of these IFC classes."""
        own = self.ifc_class.casefold().removesuffix("standardcase")
        return own in (one.casefold() for one in classes)

    @question
    def has_property(self, name: str, *words: str) -> bool:
        """Whether it has the property named first, with any further words in its value."""
        return any(
            not words or any(holds_words(_text(one.value), word) for word in words)
            for one in self.said.properties
            if holds_words(one.name, name)
        )

    @question
    def classified(self, *words: str) -> bool:
        """Whether the code or name of one of its classifications has one of these words."""
        return any(holds_words(code, one) for code in self.said.codes for one in words)


def _text(value: Any) -> str:
    return f"{value:g}" if isinstance(value, float) else "" if value is None else str(value)


def terms_of(subject: type[Subject]) -> dict[str, Term]:
    terms = {}
    for owner in reversed(subject.__mro__):
        for name, member in vars(owner).items():
            if isinstance(member, fact):
                kind = _KINDS.get(typing.get_type_hints(member.func)["return"], "relation")
                terms[name] = Term(kind, member.__doc__ or "")
            elif hasattr(member, "is_question"):
                terms[name] = Term("question", member.__doc__ or "")
    return terms
