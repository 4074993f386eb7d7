from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from inspections.enrichment.results import Enriched, Json
from inspections.enrichment.rule_sets import RuleSet
from inspections.messages import Message, gettext_noop, joined

from .words import LIKELY_TYPES, ROLES

if TYPE_CHECKING:
    from inspections.enrichment.rewriting import Rewriting
    from inspections.enrichment.rule_files import Rule
    from inspections.enrichment.sources import Source
    from inspections.enrichment.subjects import Subject


class Bridges(RuleSet):
    name = "bridge"
    roles = ROLES
    likely_types = LIKELY_TYPES

    def __init__(self, *, backwards: bool = False) -> None:
        self._backwards = backwards

    def counting_backwards(self) -> RuleSet:
        return Bridges(backwards=True)

    def subject(self) -> "type[Subject]":
        from .members import Member

        return Member

    def find(
        self, sources: "Sequence[Source]", rules: "Sequence[Rule]", given: Mapping[str, str]
    ) -> Enriched:
        from .role_search import find

        return find(sources, rules, given, self._backwards)

    def write(self, rewriting: "Rewriting", enriched: Enriched, form: str) -> None:
        from .writing import write

        write(rewriting, enriched)

    def place(
        self,
        layout: Json,
        role: str,
        details: Json,
        position: Sequence[float] | None,
        normal: Sequence[float] | None,
    ) -> list[Message]:
        from .places import place

        return list(place(layout, role, details, position, normal))

    def landmarks(self, layout: Json) -> list[tuple[Message, Sequence[float]]]:
        from .places import support_name

        supports = (one for bridge in layout["bridges"] for one in bridge["supports"])
        return [(support_name(one), one["position"]) for one in supports]

    def summary(self, layout: Json) -> list[Message]:
        lines = []
        for number, bridge in enumerate(layout["bridges"], 1):
            spans = [Message("%(metres).1f m", {"metres": one}) for one in bridge["spans_m"]]
            values = {"number": number, "spans": joined(spans, " + ")}
            several = gettext_noop("Spans of bridge %(number)d: %(spans)s.")
            one = gettext_noop("Spans: %(spans)s.")
            lines.append(Message(several if len(layout["bridges"]) > 1 else one, values))
            if not all(support["modelled"] for support in bridge["supports"]):
                text = gettext_noop(
                    "Where the model has no support, one is taken at the girders' ends."
                )
                lines.append(Message(text))
        seen = gettext_noop("Left and right are as seen from the start of span 1.")
        return [*lines, Message(seen)] if lines else []


RULE_SET = Bridges()
