"""List what an inspection has to look at, in walking order, and say how far it has."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from django.db.models import Q

from inspections.element_lists import coverage as rules
from inspections.element_lists.matching import sections_in_model
from inspections.element_lists.words import KINDS, TOP, section_name, sections_of
from inspections.enrichment.bridges.places import support_name
from inspections.enrichment.bridges.words import ROLES
from inspections.enrichment.results import OTHER
from inspections.geometry.meshes import MESH_CLASS
from inspections.ifc.styles import REINFORCEMENT, SPACES
from inspections.messages import Message, gettext_noop, joined
from inspections.models import OPEN, SEEN, Coverage, Inspection, ListedElement, ModelElement
from inspections.ratings.registry import SCHEMES
from inspections.text_normalisation import element_label

from .element_lists import ElementList
from .places import Roles

Json = dict[str, Any]

_ON_TOP = ("kerb", "railing", "pavement")


def coverage_of(inspection: Inspection) -> list[Json]:
    """List each element to inspect with its state, as `CoveredElementSerializer` has it."""
    elements: list[Any] = _Walk(inspection).elements()
    if not elements:
        return []
    said = inspection.coverage.values_list("element__global_id", "state", "reason")
    open_ones = inspection.observations.filter(removed=False, outcome__in=OPEN)
    findings = open_ones.exclude(element=None).values_list(
        "element__global_id", "outcome", "position"
    )
    states = rules.states_of(
        elements,
        {key: rules.Entered(state, reason) for key, state, reason in said},
        (rules.OpenFinding(key, outcome in SEEN, at) for key, outcome, at in findings),
    )
    return [element | state._asdict() for element, state in zip(elements, states, strict=True)]


def earlier_reasons(inspection: Inspection) -> dict[str, str]:
    """By GlobalId, why an element was not accessible when that was last entered for it."""
    rows = Coverage.objects.filter(inspection__in=inspection.earlier()).exclude(reason="")
    ordered = rows.order_by("inspection__date", "inspection_id")
    return dict(ordered.values_list("element__global_id", "reason"))


def fully_inspected_groups(inspection: Inspection) -> set[str]:
    """Name the scheme's groups of which the structure has elements, and all were inspected."""
    by_role = SCHEMES[inspection.scheme].by_role
    if not by_role or not inspection.coverage.exists():
        return set()
    complete: dict[str, bool] = {}
    for element in coverage_of(inspection):
        if group := by_role.get(element["kind"], {}).get("group"):
            was_seen = element["state"] in (rules.NO_DAMAGE, rules.WITH_FINDINGS)
            complete[group] = complete.get(group, True) and was_seen and not element["reason"]
    return {group for group, is_complete in complete.items() if is_complete}


def with_unrated_groups(inspection: Inspection, assessment: Json) -> Json:
    """Add the groups that have no rating, with the value of one without damage.

    Programs read each group by its name. Only those stay away that the elements show to be absent.
    """
    scheme, rated = SCHEMES[inspection.scheme], assessment["groups"]
    unrated = [name for name in scheme.group_names if name not in rated]
    if unrated and scheme.by_role:
        kinds = {element["kind"] for element in _Walk(inspection).elements()} - {"", OTHER}
        could_show = {values["group"] for kind, values in scheme.by_role.items() if kind in ROLES}
        present = {scheme.by_role[kind]["group"] for kind in kinds & scheme.by_role.keys()}
        unrated = [name for name in unrated if not kinds or name not in could_show - present]
    groups = rated | dict.fromkeys(unrated, scheme.undamaged_group)
    return {**assessment, "groups": groups, "unrated_groups": unrated}


class _Walk:
    def __init__(self, inspection: Inspection) -> None:
        self._structure, self._models = inspection.structure, inspection.ifc_models.all()
        self._roles = Roles(self._models)
        self._list = ElementList.of(self._structure, self._models)
        layouts = [enrichment.layout for enrichment in self._roles.enrichments.values()]
        self._bridges: list[Json] = layouts[-1].get("bridges", []) if layouts else []
        self._names: dict[tuple[int, str], str] = {}

    def elements(self) -> list[Json]:
        """Put what only a model has after the last listed element of its section."""
        modelled, listed = self._modelled(), self._list.present
        last = {row.section: row for row in listed}
        found = []
        for row in listed:
            found.append(self._listed(row))
            if last[row.section] is row and len(self._bridges) <= 1:
                found += modelled.pop((len(self._bridges), row.section), [])
        return [*found, *(element for section in modelled.values() for element in section)]

    def _listed(self, row: ListedElement) -> Json:
        matches = self._list.matches.get(row.element_id, [])
        return {
            "global_id": row.element.global_id,
            "name": row.element.name,
            "kind": row.kind,
            "section": section_name(row.section, self._structure.template).sentence(),
            "group": "",
            "stands_for": [element.global_id for element in matches],
            "between": self._ends_of(row.section) if matches else None,
        }

    def _ends_of(self, section: str) -> list[float] | None:
        kind, _space, number = section.partition(" ")
        if kind != "span" or len(self._bridges) != 1:
            return None
        ends = self._bridges[0]["supports"][int(number) - 1 : int(number) + 1]
        return [*ends[0]["position"][:2], *ends[1]["position"][:2]] if len(ends) == 2 else None

    def _modelled(self) -> dict[tuple[int, str], list[Json]]:
        """Sort the elements that no listed one stands for by their bridge and section."""
        order = [
            (number, section)
            for number, bridge in enumerate(self._bridges, 1)
            for section in (*sections_of(len(bridge["spans_m"])), "")
        ]
        found: dict[tuple[int, str], list[tuple[Any, Json]]] = defaultdict(list)
        ranks = {kind: rank for rank, kind in enumerate(KINDS)}
        for key, name, ifc_class, kind, label, details in self._unmatched():
            where = self._section_of(kind, details)
            element: Json = {
                "global_id": key,
                "name": element_label(name) or _class_words(ifc_class),
                "kind": kind,
                "section": self._section_name(*where),
                "group": label or _class_words(ifc_class),
                "stands_for": [],
                "between": None,
            }
            across = details.get("number") or details.get("side") == "right"
            found[where].append(((ranks.get(kind, len(ranks)), element["group"], across), element))
        return {
            where: _told_apart(
                [own for _rank, own in sorted(found[where], key=lambda pair: pair[0])]
            )
            for where in (*order, (0, ""))
            if where in found
        }

    def _unmatched(self) -> Iterator[tuple[str, str, str, str, str, Json]]:
        hidden = Q(ifc_class=MESH_CLASS)
        for start in (*REINFORCEMENT, *SPACES):
            hidden |= Q(ifc_class__startswith=start)
        rows = ModelElement.objects.filter(model__in=self._models).exclude(hidden)
        matches = self._list.matches
        taken = {
            element.global_id
            for row in self._list.present
            for element in matches.get(row.element_id, [])
        }
        labels = {
            model: {role: Message(label).sentence() for role, label in roles.items()}
            for model, roles in self._roles.labels().items()
        }
        columns = ("element__global_id", "name", "ifc_class", "model", "role", "details")
        for *row, corrected in rows.values_list(*columns, "element__corrected_role").iterator():
            key, name, ifc_class, model, role, details = row
            known = labels.get(model, {})
            kind = corrected if corrected in known else role
            # The ground, the road ahead and the like are no part of the bridge.
            stands_apart = kind == OTHER and self._bridges and "spans" not in details
            if key not in taken and not stands_apart:
                taken.add(key)
                label = known.get(kind, "") if kind != OTHER else ""
                yield key, name, ifc_class, kind, label, details

    def _section_of(self, kind: str, details: Json) -> tuple[int, str]:
        number = details.get("bridge", 0)
        if not 0 < number <= len(self._bridges):
            return 0, ""
        if kind in _ON_TOP:
            return number, TOP
        sections = sections_in_model(details, len(self._bridges[number - 1]["spans_m"]))
        return number, sections[0] if len(sections) == 1 else ""

    def _section_name(self, number: int, section: str) -> str:
        if (number, section) not in self._names:
            words = section_name(section, self._structure.template)
            if number and not self._list.present:
                # A model may end on a pier, and then counts its supports in another way.
                supports = self._bridges[number - 1]["supports"]
                at_supports = sections_of(len(supports) - 1)[:-1:2]
                if section in at_supports:
                    words = support_name(supports[at_supports.index(section)])
            if number and len(self._bridges) > 1:
                bridge = Message(gettext_noop("bridge %(number)d"), {"number": number})
                words = joined([bridge, words], ", ")
            self._names[number, section] = words.sentence()
        return self._names[number, section]


def _told_apart(elements: list[Json]) -> list[Json]:
    """Number those that share a name, as a model's often do, in their order from the left."""
    repeats, counted = Counter(element["name"] for element in elements), Counter[str]()
    for element in elements:
        if repeats[name := element["name"]] > 1:
            counted[name] += 1
            element["name"] = f"{name} ({counted[name]})"
    return elements


def _class_words(ifc_class: str) -> str:
    """Make "Building element proxy" of "IfcBuildingElementProxy"."""
    name = re.sub(r"^Ifc|(Standard|Elemented)Case$", "", ifc_class)
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).capitalize()
