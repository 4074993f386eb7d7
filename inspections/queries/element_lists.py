"""A structure's listed elements, and what they are in a set of models."""

from collections import Counter, defaultdict
from functools import cached_property

from django.db.models import QuerySet

from inspections.models import Element, IfcModel, ListedElement, Structure


class ElementList:
    """It looks each thing up once."""

    def __init__(self, rows: QuerySet[ListedElement], models: QuerySet[IfcModel]) -> None:
        self._rows, self._models = rows, models

    @classmethod
    def of(cls, structure: Structure, models: QuerySet[IfcModel] | None = None) -> "ElementList":
        """Without `models`, the matches are those in the current ones."""
        current = structure.ifc_models.filter(current=True)
        return cls(structure.listed_elements.all(), current if models is None else models)

    @cached_property
    def by_element(self) -> dict[int, ListedElement]:
        """All rows in walking order, with the removed ones."""
        return {row.element_id: row for row in self._rows.select_related("element")}

    @cached_property
    def present(self) -> list[ListedElement]:
        return [row for row in self.by_element.values() if row.is_present]

    @cached_property
    def matches(self) -> dict[int, list[Element]]:
        """By a listed element's `element_id`, what it is matched to in these models."""
        if not self.by_element:
            return {}
        links = ListedElement.matches.through.objects.filter(
            listedelement__in=self._rows, element__in_models__model__in=self._models
        )
        owners = {row.pk: row.element_id for row in self.by_element.values()}
        found = defaultdict(list)
        ordered = links.order_by("element__name", "element__global_id")
        for link in ordered.select_related("element").distinct():
            found[owners[link.listedelement_id]].append(link.element)
        return dict(found)

    @cached_property
    def stand_ins(self) -> dict[int, Element]:
        """By a listed element's `element_id`, the model's element that is the very same one.

        Only then does what lies on it move over. From a part of an element, or from several, a
        finding would lose or gain a precision that nobody gave it.
        """
        present = {row.element_id for row in self.present}
        links = [(pk, element) for pk, own in self.matches.items() for element in own]
        uses = Counter(element.pk for _pk, element in links)
        present_uses = Counter(element.pk for pk, element in links if pk in present)
        # A removed one keeps its stand-in, but holds no other back.
        return {
            pk: element
            for pk, element in links
            if len(self.matches[pk]) == 1
            and (present_uses if pk in present else uses)[element.pk] == 1
        }

    def in_use(self) -> list[ListedElement]:
        """List those that can be chosen, as no element of a model has taken their place."""
        return [row for row in self.present if row.element_id not in self.stand_ins]

    def drawn_as(self) -> dict[str, list[str]]:
        """Map the GlobalId of each matched element to those of the model's."""
        return {
            self.by_element[pk].element.global_id: [element.global_id for element in own]
            for pk, own in self.matches.items()
        }


def with_predecessors(structure: Structure, global_id: str) -> list[str]:
    """List an element's GlobalId, and those of the listed ones that are matched to it."""
    listed = structure.listed_elements.filter(matches__global_id=global_id)
    return [global_id, *listed.values_list("element__global_id", flat=True)]
