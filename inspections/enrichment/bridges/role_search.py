"""Apply the rules to each bridge in the models."""

from collections.abc import Iterator, Mapping, Sequence

from inspections.enrichment.engine import Conclusion, conclude
from inspections.enrichment.results import CORRECTED, OTHER, Enriched, Found, Json
from inspections.enrichment.rule_files import Rule
from inspections.enrichment.sources import Source
from inspections.ifc.stream import layer_of
from inspections.layout.bridge import Bridge
from inspections.layout.bridges import bridges_in
from inspections.layout.parts import Part
from inspections.messages import Message, gettext_noop

from .members import Member, Scene
from .numbering import Numbering
from .words import BELOW

_CARRYING = {"deck", "girder", "arch", "chord"}
_APART = Message(
    gettext_noop("It is reinforcement, a space or ground, or it stands apart from the bridge.")
)
_NO_BRIDGE = Message(gettext_noop("No bridge was found: nothing in the model spans."))


def told(bridge: Bridge, roles: Mapping[str, str]) -> Bridge:
    """With the supports and carriers that follow from these roles, by GlobalId."""

    def having(*wanted: str) -> set[Part]:
        return {part for part in bridge.parts if roles.get(part.body.global_id) in wanted}

    girders, decks = having("girder"), having("deck")
    girders |= {part for part in having("chord") if bridge.extents[part][0, 2] < 0}
    if not girders and not decks:
        return bridge
    return bridge.told(girders, decks, having("cross_girder"), having(*BELOW))


def _conclusions(
    sources: Sequence[Source], rules: Sequence[Rule], given: Mapping[str, str], backwards: bool
) -> Iterator[tuple[Bridge, dict[Member, Conclusion]]]:
    owners = {id(body): source for source in sources for body in source.bodies}
    bodies = [body for source in sources for body in source.bodies if layer_of(body) == "structure"]
    for bridge in bridges_in(bodies, backwards=backwards):
        found = conclude(Scene(bridge, owners).members, rules, given)
        yield told(bridge, {one.body.global_id: end.role for one, end in found.items()}), found


def find(
    sources: Sequence[Source], rules: Sequence[Rule], given: Mapping[str, str], backwards: bool
) -> Enriched:
    layouts: list[Json] = []
    results: dict[int, tuple[str, Message, Json]] = {}
    for bridge, found in _conclusions(sources, rules, given, backwards):
        roles = {one: end.role for one, end in found.items()}
        numbering = Numbering(bridge, roles)
        spans = len(bridge.supports) > 1 and not _CARRYING.isdisjoint(roles.values())
        layouts += [numbering.layout()] if spans else []
        for one, end in found.items():
            details = {"bridge": len(layouts), **numbering.details(one)} if spans else {}
            results[id(one.body)] = end.role, end.reason, details
    elements = []
    for number, source in enumerate(sources):
        for body in source.bodies:
            key = body.global_id
            apart = (given[key], CORRECTED) if key in given else (OTHER, _APART)
            role, reason, details = results.get(id(body), (*apart, {}))
            elements.append(Found(number, body.step_id, key, role, reason, details))
    return Enriched(
        "bridge",
        elements,
        {"bridges": layouts, "backwards": backwards},
        [] if layouts else [_NO_BRIDGE],
    )
