"""What each damage and each group is related to."""

import contextlib
import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from inspections.ifc.defects import SPATIAL, labels
from inspections.ifc.names import class_name
from inspections.ifc.step import FAULTS, Entity, StepFile
from inspections.messages import gettext_noop

#: Takes what is left out, a message's template, and its values.
LeaveOut = Callable[..., None]

#: Where a relation has its relating object, and where its related ones.
_ENDS = {
    **dict.fromkeys(("AGGREGATES", "NESTS", "VOIDSELEMENT"), (4, 5)),
    **dict.fromkeys(("ADHERESTOELEMENT", "PROJECTSELEMENT"), (4, 5)),
    **dict.fromkeys(("ASSIGNSTOPRODUCT", "ASSIGNSTOPROCESS", "ASSIGNSTOGROUP"), (6, 4)),
    **dict.fromkeys(("DEFINESBYTYPE", "DEFINESBYPROPERTIES"), (5, 4)),
    **dict.fromkeys(("ASSOCIATESDOCUMENT", "ASSOCIATESCLASSIFICATION"), (5, 4)),
}
_LISTS = {
    "DEFINESBYTYPE": "types",
    "DEFINESBYPROPERTIES": "sets",
    "ASSOCIATESDOCUMENT": "documents",
    "ASSOCIATESCLASSIFICATION": "classes",
    "ASSIGNSTOPROCESS": "tasks",
    "ASSIGNSTOGROUP": "groups",
}
#: These say where a product is listed and how it is painted, and nothing of the damage.
_IDLE = re.compile(r"IFCREL(\w+INSPATIALSTRUCTURE|DECLARES|ASSOCIATESMATERIAL)")
_CAUSE = re.compile(r"(?i)\b(cause[sd]?|reason|ursache)\b")


@dataclass
class Ties:
    elements: list[Entity] = field(default_factory=list)
    #: Whether it is cut out of them.
    voids: bool = False
    groups: list[Entity] = field(default_factory=list)
    whole: Entity | None = None
    causes: list[Entity] = field(default_factory=list)
    types: list[Entity] = field(default_factory=list)
    sets: list[Entity] = field(default_factory=list)
    documents: list[Entity] = field(default_factory=list)
    classes: list[Entity] = field(default_factory=list)
    tasks: list[Entity] = field(default_factory=list)


class Web:
    """`of` has the ties of any row. Only those of damage, its groups and its types are known."""

    def __init__(
        self, file: StepFile, damages: set[int], groups: set[int], leave_out: LeaveOut
    ) -> None:
        self._file, self._leave_out = file, leave_out
        self._damages, self._groups = damages, groups
        self.of: dict[int, Ties] = defaultdict(Ties)
        self._read(damages | groups)
        around = {one.row for ties in self.of.values() for one in ties.types + ties.groups}
        self._read(around - groups, only_facts=True)

    def _read(self, rows: set[int], *, only_facts: bool = False) -> None:
        wanted = np.zeros(len(self._file.ids), bool)
        wanted[list(rows)] = True
        for relation in map(self._file.at, self._file.referring_to(wanted).tolist()):
            kind = relation.kind.removeprefix("IFCREL")
            if _IDLE.fullmatch(relation.kind):
                continue
            if only_facts and kind not in _LISTS:
                continue
            pairs = []
            with contextlib.suppress(*FAULTS):
                firsts, seconds = map(relation.many, _ENDS[kind])
                pairs = [(first, second) for first in firsts for second in seconds]
            if not pairs:
                text = gettext_noop("Its relation #%(number)d (%(kind)s) is not understood.")
                subject = next(one for one in relation.children() if one.row in rows)
                self._leave_out(subject, text, number=relation.id, kind=class_name(relation.kind))
            for relating, related in pairs:
                if kind not in _LISTS:
                    self._join(relation, relating, related)
                elif related.row in rows:
                    getattr(self.of[related.row], _LISTS[kind]).append(relating)

    def _join(self, relation: Entity, relating: Entity, related: Entity) -> None:
        ours = [one.row in self._damages or one.row in self._groups for one in (relating, related)]
        if not any(ours) or relating.row == related.row:
            return
        assigned = relation.kind == "IFCRELASSIGNSTOPRODUCT"
        name = labels(relation, 2)[0]
        if assigned and _CAUSE.search(name):
            if relating.row in self._damages and related.row in self._damages:
                self.of[related.row].causes.append(relating)
            else:
                text = gettext_noop("Its cause or effect is no single damage, and is left out.")
                self._leave_out(related if ours[1] else relating, text)
        elif not all(ours):
            damage, element = (related, relating) if ours[1] else (relating, related)
            if not SPATIAL.fullmatch(element.kind):
                ties, voids = self.of[damage.row], relation.kind == "IFCRELVOIDSELEMENT"
                ties.elements.append(element)
                ties.voids |= voids
        elif relating.row in self._groups:
            self.of[related.row].groups.insert(0, relating)
        elif not assigned or re.search(r"(?i)\bpart", name):
            self.of[related.row].whole = relating
        else:
            text = gettext_noop("Its relation “%(name)s” to other damage is not understood.")
            self._leave_out(related, text, name=name[:60])

    def lineage(self, product: Entity) -> list[Entity]:
        """Itself, and then the wholes and groups that it is in, the nearest first."""
        found = {product.row: product}
        while True:
            ties = self.of[product.row]
            above = next(filter(None, [*ties.groups[:1], ties.whole]), None)
            if above is None or above.row in found:
                return list(found.values())
            found[above.row] = product = above
