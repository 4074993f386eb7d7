"""The roles that a set of models has, and the readable places that follow from them."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from django.db.models import QuerySet

from inspections.enrichment.rule_sets import RuleSet, rule_set
from inspections.messages import Message, joined
from inspections.models import Enrichment, IfcModel, ListedElement, ModelElement

from .element_lists import ElementList

#: Beyond this many elements, one query for all is quicker.
_ONE_BY_ONE = 20


class Roles:
    """It looks each thing up once."""

    def __init__(self, models: QuerySet[IfcModel]) -> None:
        self._models = models
        self._rows: dict[int, ModelElement | None] = {}
        self._whole = False
        self._list: ElementList | None = None

    @cached_property
    def enrichments(self) -> dict[int, Enrichment]:
        found = Enrichment.objects.filter(model__in=self._models).order_by("model")
        return {enrichment.model_id: enrichment for enrichment in found}

    def elements(self) -> QuerySet[ModelElement]:
        rows = ModelElement.objects.filter(model__in=list(self.enrichments)).exclude(role="")
        return rows.select_related("element")

    def row_of(self, element_id: int | None) -> ModelElement | None:
        if element_id is None or not self.enrichments:
            return None
        if element_id not in self._rows and not self._whole:
            self._whole = len(self._rows) >= _ONE_BY_ONE
            rows = self.elements() if self._whole else self.elements().filter(element=element_id)
            self._rows |= {element_id: None, **{row.element_id: row for row in rows}}
        return self._rows.get(element_id)

    def listed(self, element_id: int | None) -> ListedElement | None:
        """Return the element's row in its structure's own list, if it is no model's."""
        if element_id is None or self.row_of(element_id):
            return None
        if self._list is None:
            rows = ListedElement.objects.filter(structure__elements=element_id)
            self._list = ElementList(rows, self._models)
        return self._list.by_element.get(element_id)

    def stand_in(self, element_id: int | None) -> int | None:
        """Return the id of the element that has taken a listed one's place, or else its own."""
        row = self.listed(element_id)
        found = self._list.stand_ins.get(row.element_id) if row and self._list else None
        return found.pk if found else element_id

    def kind_of(self, element_id: int | None) -> str:
        """Return the role of a model's element or the kind of a listed one. It may be blank."""
        if row := self.row_of(element_id):
            return self.role_of(row)
        listed = self.listed(element_id)
        return listed.kind if listed else ""

    def labels(self) -> dict[int, Mapping[str, str]]:
        """By a model's id, what its roles are called."""
        return {model: rule_set(found.rules).roles for model, found in self.enrichments.items()}

    def rules_of(self, row: ModelElement) -> RuleSet:
        return rule_set(self.enrichments[row.model_id].rules)

    def is_corrected(self, row: ModelElement) -> bool:
        return row.element.corrected_role in self.rules_of(row).roles

    def role_of(self, row: ModelElement) -> str:
        return row.element.corrected_role if self.is_corrected(row) else row.role

    def place_of(
        self,
        row: ModelElement,
        position: Sequence[float] | None = None,
        normal: Sequence[float] | None = None,
    ) -> Message:
        layout, role = self.enrichments[row.model_id].layout, self.role_of(row)
        # Its number was counted among those of the role that it had.
        details = {k: v for k, v in row.details.items() if k != "number" or role == row.role}
        return joined(self.rules_of(row).place(layout, role, details, position, normal), ", ")

    def place(
        self,
        element_id: int | None,
        position: Sequence[float] | None,
        normal: Sequence[float] | None,
    ) -> str:
        """Word a point's place for the record. It is blank where the element has no role."""
        if row := self.row_of(element_id):
            return self.place_of(row, position, normal).sentence()
        listed = self.listed(element_id)
        return listed.place if listed else ""
