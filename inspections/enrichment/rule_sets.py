"""The kinds of structure that we have rules for."""

import importlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar

from inspections.messages import Message, gettext_noop

from .results import Enriched, Json

if TYPE_CHECKING:
    from .rewriting import Rewriting
    from .rule_files import Rule
    from .sources import Source
    from .subjects import Subject

#: By name: its package, whose `rule_set.RULE_SET` is light to import, and its label.
#: The first that recognises a model is used.
_SETS = {"tbm": ("tunnels", gettext_noop("Tunnel")), "bridge": ("bridges", gettext_noop("Bridge"))}
NAMES = list(_SETS)
LABELS = {name: label for name, (_package, label) in _SETS.items()}
#: Of an owner's rules.
MAX_CHARACTERS = 100_000


class RuleSet:
    name: ClassVar[str]
    #: Each with its label, in the order in which they are listed.
    roles: ClassVar[Mapping[str, str]]
    #: By role, the codes of the finding types that are offered first.
    likely_types: ClassVar[Mapping[str, Sequence[str]]] = {}
    #: The ways in which it writes IFC, each with its label. The first is the default.
    forms: ClassVar[Mapping[str, str]] = {"standard": gettext_noop("IFC4X3")}

    @property
    def shipped(self) -> str:
        return (Path(__file__).parent / "rules" / f"{self.name}.toml").read_text("utf-8")

    def rules(self, own: str = "") -> "list[Rule]":
        """Raises BadInput if the owner's rules are faulty."""
        from .rule_files import read_rules

        return read_rules(own, self.shipped, self.subject(), self.roles)

    def subject(self) -> "type[Subject]":
        raise NotImplementedError

    def counting_backwards(self) -> "RuleSet":
        """The same, but it numbers from the structure's other end, if it has a choice."""
        return self

    def recognises(self, sources: "Sequence[Source]") -> bool:
        """Whether these models are its kind, for a structure where nobody has said."""
        return True

    def find(
        self, sources: "Sequence[Source]", rules: "Sequence[Rule]", given: Mapping[str, str]
    ) -> Enriched:
        """One result for each body. `given` has engineers' corrections by GlobalId."""
        raise NotImplementedError

    def write(self, rewriting: "Rewriting", enriched: Enriched, form: str) -> None:
        """`enriched` has only the elements of this one model, with their corrected roles."""
        raise NotImplementedError

    def place(
        self,
        layout: Json,
        role: str,
        details: Json,
        position: Sequence[float] | None,
        normal: Sequence[float] | None,
    ) -> list[Message]:
        """Where a point on an element is, from the general to the particular. Quick."""
        raise NotImplementedError

    def landmarks(self, layout: Json) -> list[tuple[Message, Sequence[float]]]:
        """What places are counted from, to be labelled in the 3D view."""
        return []

    def summary(self, layout: Json) -> list[Message]:
        """Sentences on the whole."""
        raise NotImplementedError


def rule_set(name: str) -> RuleSet:
    return importlib.import_module(f"{__package__}.{_SETS[name][0]}.rule_set").RULE_SET
