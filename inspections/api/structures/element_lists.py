"""Serve a structure's list of elements, and its matching to the models."""

from collections.abc import Sequence
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.structures import element_lists, element_matches
from inspections.api.core.base import Resource, SeenValues
from inspections.element_lists import matching, words
from inspections.element_lists.templates import TEMPLATES
from inspections.models import IfcModel, ListedElement, ModelElement, Structure
from inspections.queries.element_lists import ElementList
from inspections.queries.places import Roles
from inspections.ratings.registry import SCHEMES
from inspections.serializers.element_lists import ElementListSerializer, ListedElementSerializer
from inspections.serializers.fields import Id, Line
from inspections.text_normalisation import fold

from .element_roles import MAX_ELEMENTS, RolesQuery

Json = dict[str, Any]


class GlobalIds(serializers.ListField):
    child = serializers.CharField(max_length=64)

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=MAX_ELEMENTS, **options)


class NewListedElementSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200)
    kind = serializers.ChoiceField(list(words.KINDS))
    section = Line(16, help_text="One of the list's `sections`. By default the whole structure.")
    side = serializers.ChoiceField(words.SIDES, required=False, allow_blank=True)


class ListedElementChangeSerializer(NewListedElementSerializer, SeenValues):
    name = serializers.CharField(max_length=200, required=False)
    kind = serializers.ChoiceField(list(words.KINDS), required=False)
    removed = serializers.BooleanField(required=False, help_text="It keeps its history.")
    after = Id(required=False, help_text="The element that it is to follow, or 0 for the start.")


class MatchChoiceSerializer(serializers.Serializer):
    element = serializers.CharField(max_length=64, help_text="A listed element's GlobalId.")
    matches = GlobalIds(allow_null=True, help_text="Empty for none. Null leaves it to the rules.")
    seen = GlobalIds(required=False, help_text="Its matches as you read them. If others: 409.")


class MatchChoicesSerializer(serializers.Serializer):
    elements = serializers.ListField(
        child=MatchChoiceSerializer(), max_length=element_lists.MOST_LISTED
    )


class ListedFirst:
    """The listed elements that are in use and then the models', as a paginator wants them."""

    def __init__(self, listed: ElementList, modelled: QuerySet[ModelElement], search: str) -> None:
        self._modelled = modelled
        self._listed = [
            ModelElement(
                element=row.element,
                name=row.element.name,
                ifc_class=row.element.ifc_class,
                model_id=0,
                step_id=0,
                bounds=[],
            )
            for row in listed.in_use()
            if _has_words(row, search.split())
        ]

    def count(self) -> int:
        return len(self._listed) + self._modelled.count()

    def __getitem__(self, part: slice) -> list[ModelElement]:
        start, stop = (max(0, at - len(self._listed)) for at in (part.start, part.stop))
        return [*self._listed[part], *self._modelled[start:stop]]


def _has_words(row: ListedElement, wanted: Sequence[str]) -> bool:
    text = fold(f"{row.element.name} {row.element.ifc_class} {_(words.KINDS.get(row.kind, ''))}")
    return all(fold(word) in text or word == row.element.global_id for word in wanted)


def _described(row: ListedElement, listed: ElementList) -> Json:
    return {
        **element_lists.values_of(row),
        "id": row.pk,
        "global_id": row.element.global_id,
        "ifc_class": row.element.ifc_class,
        "matches": listed.matches.get(row.element_id, []),
        "matched_by_hand": row.matched_by_hand,
        "replaced": row.element_id in listed.stand_ins,
    }


def _one(row: ListedElement, status: int = 200) -> Response:
    described = _described(row, ElementList.of(row.structure))
    return Response(ListedElementSerializer(described).data, status=status)


def _notices(structure: Structure, models: QuerySet[IfcModel]) -> list[str]:
    found = list(Roles(models).enrichments.values())
    if not found:
        return [_("The elements are matched once the model's roles have been found.")]
    _bridge, notices = matching.choose_bridge(structure.spans, found[-1].layout)
    return [notice.text(_) for notice in notices]


def _is_direction_unchecked(
    structure: Structure, models: QuerySet[IfcModel], listed: ElementList
) -> bool:
    """It is asked until an owner, who is asked too, has approved an inspection on these models."""
    if all(row.matched_by_hand or row.element_id not in listed.matches for row in listed.present):
        return False
    found = list(Roles(models).enrichments.values())
    if not found or matching.shows_direction(structure.spans, found[-1].layout):
        return False
    return models.filter(mesh__isnull=True, seals=None).exists()


def _whole_list(structure: Structure, models: QuerySet[IfcModel], scheme: str) -> Json:
    listed = ElementList.of(structure, models)
    rows = [row for row in listed.by_element.values() if not row.withdrawn]
    modelled = ModelElement.objects.filter(model__in=models.filter(mesh__isnull=True))
    can_match = bool(rows) and modelled.exists()
    return {
        **{name: getattr(structure, name) for name in ("template", "girders", "spans")},
        "outdated": element_lists.is_outdated(structure),
        "elements": [_described(row, listed) for row in rows],
        "can_match": can_match,
        "notices": _notices(structure, models) if can_match else [],
        "direction_unchecked": _is_direction_unchecked(structure, models, listed),
        "templates": [{"key": key, "name": _(own.label)} for key, own in TEMPLATES.items()],
        "kinds": [
            {
                "key": key,
                "name": _(label),
                "likely_types": words.LIKELY_BY_KIND.get(key, []),
                "severity": SCHEMES[scheme].by_role.get(key, {}),
            }
            for key, label in words.KINDS.items()
        ],
        "sections": [
            {
                "key": key,
                "name": words.capitalised(words.section_name(key, structure.template).text(_)),
            }
            for key in element_lists.sections_for(structure)
        ],
    }


class StructureElements(Resource[Structure]):
    table = Structure
    serializer_class = ElementListSerializer

    def _list(self, structure: Structure, query: Json) -> Response:
        visit = structure.inspections.filter(pk=query.get("inspection", 0)).first()
        models = self.models_in_use(structure, query)
        return self.one(_whole_list(structure, models, (visit or structure).scheme))

    @extend_schema(parameters=[RolesQuery])
    @action(detail=True, url_path="element-list")
    def element_list(self, request: Request, pk: str) -> Response:
        """The elements that need no model, with their kinds and their matches."""
        return self._list(self.get_object(), self.query(RolesQuery))

    @extend_schema(request=NewListedElementSerializer, responses={201: ListedElementSerializer})
    @element_list.mapping.post
    def add_listed_element(self, request: Request, pk: str) -> Response:
        """Add an element to the list. For a template, PATCH the structure."""
        structure, body = self.get_object(), self.body(NewListedElementSerializer)
        return _one(element_lists.add_element(self.user, structure, **body), 201)

    @extend_schema(request=MatchChoicesSerializer)
    @action(detail=True, methods=["post"], url_path="element-matches")
    def element_matches(self, request: Request, pk: str) -> Response:
        """Correct or undo what listed elements are in the current models."""
        structure, rows = self.get_object(), self.body(MatchChoicesSerializer)["elements"]
        element_matches.set_matches(
            self.user,
            structure,
            {row["element"]: row["matches"] for row in rows},
            {row["element"]: row["seen"] for row in rows if "seen" in row},
        )
        return self._list(structure, {})


class ListedElements(Resource[ListedElement]):
    table = ListedElement
    serializer_class = ListedElementSerializer

    @extend_schema(request=ListedElementChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Rename, move, remove or bring back a listed element, or change its kind."""
        row, body = self.get_object(), self.body(ListedElementChangeSerializer)
        return _one(element_lists.edit_element(self.user, row, **body))


router = SimpleRouter()
router.register("structures", StructureElements, "structure-list")
router.register("listed-elements", ListedElements, "listed-element")
