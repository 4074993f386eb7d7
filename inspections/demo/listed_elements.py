"""The elements of the demo's bridge without a model, and the walks through them."""

from inspections.actions.record import coverage
from inspections.actions.structures import structures
from inspections.element_lists.coverage import LEFT_OUT, NO_DAMAGE, NOT_ACCESSIBLE, Entered
from inspections.models import Inspection, Structure, User
from inspections.queries.coverage import coverage_of


def list_elements(engineer: User, structure: Structure) -> None:
    from .general_arrangement import GIRDERS

    structures.update_structure(engineer, structure, {}, template="girder", girders=len(GIRDERS))


def walk_through(inspector: User, inspection: Inspection, up_to: str) -> None:
    """Enter the coverage of the elements before the one of this name."""
    wishes = []
    for element in coverage_of(inspection):
        if element["name"] == up_to:
            break
        entered = Entered(NO_DAMAGE, "")
        if element["kind"] == "foundation":
            is_in_the_brook = element["section"].startswith("pier")
            entered = Entered(NOT_ACCESSIBLE, "Under water" if is_in_the_brook else "Buried")
        if element["state"] == LEFT_OUT:
            wishes.append(coverage.Wish(element["global_id"], entered))
    coverage.set_coverage(inspector, inspection, wishes)
