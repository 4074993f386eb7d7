"""The child that works on stored geometry. `request.json` in its folder says what to do."""

import json
import sys
from pathlib import Path

from manifold3d import ManifoldError

from inspections.child_process import Record, Send, serve
from inspections.damage.cutting import Cut, together
from inspections.damage.placing import Placed
from inspections.damage.site import Member as Element
from inspections.damage.stored import Stored
from inspections.geometry.glb_reading import bodies_in
from inspections.layout.contacts import HOVERING_M, TOUCHING_M, seats_of
from inspections.layout.parts import parts_of
from inspections.messages import BadInput, gettext_noop

from .member import Member
from .problem import Problem


def _element(stored: Stored) -> tuple[Element, Cut | None]:
    element = stored.site.by_id.get(stored.request["element"])
    if element is None:
        raise BadInput(gettext_noop("This element is not in the inspection's models."))
    cuts = []
    for shape in stored.request["shapes"]:
        if not isinstance(placed := stored.placed(shape), Placed):
            raise BadInput(
                gettext_noop(
                    "A shape of finding %(number)d does not lie on this revision of the model. "
                    "Draw it again."
                ),
                number=shape["finding"],
            )
        cuts += [mark.cut for mark in placed.marks if mark.cut and mark.member is element]
    return element, together(cuts) if cuts else None


def _sections(stored: Stored, send: Send) -> Record:
    from .sections import describe

    element, cut = _element(stored)
    return describe(Member(element.solid, cut, element.upright, stored.request["crosswise"]))


def _hand_over(stored: Stored, send: Send) -> Record:
    from .hand_over import HandOver, Wishes

    element, cut = _element(stored)
    wishes = Wishes(**stored.request["wishes"])
    HandOver(element.solid, cut, wishes, is_column=element.upright).write(stored.folder / "file")
    return {}


def _check(stored: Stored, send: Send) -> Record:
    from . import fields
    from .checking import Check

    element, cut = _element(stored)
    problem, seats = Problem.of(stored.request["problem"]), []
    if problem.preset == "resting":
        own, *others = parts_of(
            [one.body for one in (element, *stored.site.members) if not one.is_bar]
        )
        others = [one for one in others if one.body is not own.body]
        seats = seats_of(own, others, TOUCHING_M) or seats_of(own, others, HOVERING_M)
    check = Check(
        Member(element.solid, cut, element.upright, problem.crosswise),
        problem,
        [seat.points + seat.upper.origin for seat in seats],
        lambda fraction: send({"progress": fraction}),
    )
    return {**check.result(), "scales": fields.write(check, stored.folder)}


def _zones(folder: Path) -> Record:
    from inspections.enrichment.bridges.role_search import told
    from inspections.layout.bridges import bridges_in

    from .zoning import propose

    request = json.loads((folder / "request.json").read_text("utf-8"))
    bridges = bridges_in(bodies_in(request["chunks"]), backwards=request["backwards"])
    known = [told(bridge, request["roles"]) for bridge in bridges]
    return {
        "zones": [
            zone
            for bridge in known
            for zone in propose(
                bridge, request["roles"], request["numbers"], backwards=request["backwards"]
            )
        ]
    }


def _run(task: str, folder: Path, send: Send) -> None:
    tasks = {"sections": _sections, "hand_over": _hand_over, "check": _check}
    try:
        send(_zones(folder) if task == "zones" else tasks[task](Stored(folder), send))
    except ManifoldError as error:
        raise BadInput(gettext_noop("The element's geometry is too faulty for this.")) from error


if __name__ == "__main__":
    serve(lambda send: _run(sys.argv[1], Path(sys.argv[2]), send))
