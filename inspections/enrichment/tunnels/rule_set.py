from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from inspections.enrichment.results import Enriched, Json
from inspections.enrichment.rule_sets import RuleSet
from inspections.messages import Message, gettext_noop

from . import places
from .roles import HEAD_LABELS, LIKELY_TYPES, ROLES

if TYPE_CHECKING:
    from inspections.enrichment.rewriting import Rewriting
    from inspections.enrichment.rule_files import Rule
    from inspections.enrichment.sources import Source
    from inspections.enrichment.subjects import Subject


class Tunnels(RuleSet):
    name = "tbm"
    roles = ROLES
    likely_types = LIKELY_TYPES
    forms = {**RuleSet.forms, "paper": gettext_noop("IFC4X3 with IfcTbm entities")}

    def subject(self) -> "type[Subject]":
        from .subject import TunnelSubject

        return TunnelSubject

    def recognises(self, sources: "Sequence[Source]") -> bool:
        from .role_search import is_tunnel

        return is_tunnel(sources)

    def find(
        self, sources: "Sequence[Source]", rules: "Sequence[Rule]", given: Mapping[str, str]
    ) -> Enriched:
        from .role_search import find

        return find(sources, rules, given)

    def write(self, rewriting: "Rewriting", enriched: Enriched, form: str) -> None:
        from .writing import write

        write(rewriting, enriched, form)

    def place(
        self,
        layout: Json,
        role: str,
        details: Json,
        position: Sequence[float] | None,
        normal: Sequence[float] | None,
    ) -> list[Message]:
        return places.place(layout, role, details, position)

    def summary(self, layout: Json) -> list[Message]:
        said = _of_machine(layout["machine"]) if layout["machine"] else []
        if chamber := layout["excavation_chamber"]:
            text = gettext_noop(
                "The excavation chamber is %(length_m).2f m long and holds %(volume_m3).1f m³. "
                "Of that, %(free_volume_m3).1f m³ is free of parts."
            )
            names = ("length_m", "volume_m3", "free_volume_m3")
            said.append(Message(text, {name: chamber[name] for name in names}))
        if rings := layout["rings"]:
            text = gettext_noop(
                "Rings in the lining: %(count)d. Their inner diameter is %(size).2f m."
            )
            size = 2 * sorted(ring["inner_radius_m"] for ring in rings)[len(rings) // 2]
            said.append(Message(text, {"count": len(rings), "size": size}))
        return said


def _of_machine(machine: Json) -> list[Message]:
    text = gettext_noop(
        "Parts of the machine: %(head)d in its head, %(backup)d in its backup equipment."
    )
    said = [Message(text, {"head": machine["head_parts"], "backup": machine["backup_parts"]})]
    if kind := machine["head_type"]:
        said.append(
            Message(gettext_noop("Head type: %(type)s."), {"type": Message(HEAD_LABELS[kind])})
        )
    if size := machine["excavation_diameter_m"]:
        measured = gettext_noop("Excavation diameter: %(size).2f m, as measured on the model.")
        given = gettext_noop("Excavation diameter: %(size).2f m.")
        said.append(Message(measured if machine["diameter_is_measured"] else given, {"size": size}))
    if maker := machine["manufacturer"]:
        said.append(Message(gettext_noop("Manufacturer: %(name)s"), {"name": maker}))
    return said


RULE_SET = Tunnels()
