from collections import defaultdict
from functools import cached_property
from typing import Any

from django.db.models import Q
from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.structures import element_roles as actions
from inspections.api.core.base import IFC_TEXT, Resource, SeenRevision, Started
from inspections.api.core.downloads import send_download, start_download, starts_download
from inspections.enrichment.results import CORRECTED
from inspections.enrichment.rule_sets import LABELS, MAX_CHARACTERS, rule_set
from inspections.messages import Message
from inspections.models import IfcModel, ModelElement, Organisation, OwnRules, Structure
from inspections.queries.places import Roles
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scheme import Scheme
from inspections.reports import downloads
from inspections.serializers.element_roles import (
    ElementRoleSerializer,
    OwnRulesSerializer,
    RolesSerializer,
)
from inspections.serializers.fields import Id, Line

Json = dict[str, Any]

MAX_ELEMENTS = 10_000


class RolesQuery(serializers.Serializer):
    inspection = Id(required=False, help_text="For its models, in place of the current ones.")


class ElementRoleQuery(RolesQuery):
    element = Line(64, help_text="A GlobalId.")
    role = Line(64)


class SearchSerializer(serializers.Serializer):
    rules = serializers.ChoiceField(
        list(LABELS),
        required=False,
        allow_blank=True,
        help_text="Kept. Blank lets the models decide.",
    )
    backwards = serializers.BooleanField(
        required=False, allow_null=True, help_text="Kept. Count a bridge from its other end."
    )


class CorrectionSerializer(serializers.Serializer):
    elements = serializers.ListField(
        child=serializers.CharField(max_length=64), min_length=1, max_length=MAX_ELEMENTS
    )
    role = serializers.CharField(
        max_length=64, allow_null=True, allow_blank=True, help_text="Null leaves it to the rules."
    )


class _Neighbours:
    def __init__(self, found: Roles) -> None:
        self._found = found

    @cached_property
    def _carried(self) -> dict[str, list[str]]:
        carried = defaultdict(list)
        for key, details in self._found.elements().values_list("element__global_id", "details"):
            for under in details.get("rests_on", []):
                carried[under].append(key)
        return dict(carried)

    def _named(self, row: ModelElement) -> Json:
        who = {"global_id": row.element.global_id, "ifc_class": row.ifc_class, "name": row.name}
        return {**who, "where": self._found.place_of(row).text(_)}

    def described(self, rows: list[ModelElement]) -> list[Json]:
        ties = [
            {"rests_on": row.details.get("rests_on", []), "carries": self._carried.get(key, [])}
            for row in rows
            for key in [row.element.global_id]
        ]
        wanted = {key for tie in ties for keys in tie.values() for key in keys}
        others = self._found.elements().filter(element__global_id__in=wanted)
        named = {row.element.global_id: self._named(row) for row in others}
        return [
            {
                **self._named(row),
                **self._role(row),
                **{
                    name: [named[key] for key in keys if key in named] for name, keys in tie.items()
                },
            }
            for row, tie in zip(rows, ties, strict=True)
        ]

    def _role(self, row: ModelElement) -> Json:
        corrected, element = self._found.is_corrected(row), row.element
        return {
            "role": self._found.role_of(row),
            "reason": (CORRECTED if corrected else Message.of(row.reason or {})).text(_),
            "corrected_by": element.corrected_by if corrected else None,
            "corrected_at": element.corrected_at if corrected else None,
            "details": row.details,
        }


def _overview(found: Roles, scheme: Scheme) -> Json:
    *_earlier, whole = found.enrichments.values()
    rules, by_role, corrected = rule_set(whole.rules), defaultdict(list), []
    listed = found.elements().values_list("element__global_id", "role", "element__corrected_role")
    for key, role, given in listed:
        if given in rules.roles:
            corrected.append(key)
        by_role[given if given in rules.roles else role].append(key)
    return {
        "rules": whole.rules,
        "layout": whole.layout,
        "corrected": corrected,
        "summary": [one.text(_) for one in rules.summary(whole.layout)],
        "notices": [Message.of(one).text(_) for one in whole.warnings],
        "landmarks": [
            {"name": name.text(_), "position": at} for name, at in rules.landmarks(whole.layout)
        ],
        "forms": {form: _(label) for form, label in rules.forms.items()},
        "roles": [
            {
                **{"key": key, "name": _(label), "elements": by_role[key]},
                "likely_types": rules.likely_types.get(key, []),
                "severity": scheme.by_role.get(key, {}),
            }
            for key, label in rules.roles.items()
        ],
    }


class StructureRoles(Resource[Structure]):
    table = Structure
    serializer_class = RolesSerializer

    @extend_schema(parameters=[RolesQuery])
    @action(detail=True)
    def roles(self, request: Request, pk: str) -> Response:
        """Which elements have which role, and the layout."""
        structure, query = self.get_object(), self.query(RolesQuery)
        found = Roles(self.models_in_use(structure, query))
        searches = structure.jobs.filter(kind=actions.SEARCH)
        answer: Json = {
            "chosen_rules": structure.role_rules,
            "backwards": structure.backwards,
            "rule_sets": {name: _(label) for name, label in LABELS.items()},
            "job": None if self.user.is_guest else searches.last(),
            "models": list(found.enrichments),
            **{"rules": None, "roles": [], "corrected": [], "summary": [], "notices": []},
            **{"layout": {}, "forms": {}, "landmarks": []},
        }
        if found.enrichments:
            visit = structure.inspections.filter(pk=query.get("inspection", 0)).first()
            answer |= _overview(found, SCHEMES[(visit or structure).scheme])
        return self.one(answer)

    @extend_schema(request=SearchSerializer, responses={202: Started})
    @roles.mapping.post
    def find_roles(self, request: Request, pk: str) -> Response:
        """Run the rules on the current models. Corrections stay."""
        structure = self.get_object()
        job = actions.ask_for_roles(self.user, structure, **self.body(SearchSerializer))
        return Response({"job": job.pk}, status=202)

    @extend_schema(parameters=[ElementRoleQuery], responses=ElementRoleSerializer(many=True))
    @action(detail=True, url_path="element-roles")
    def element_roles(self, request: Request, pk: str) -> Response:
        """Each element's role, the reason for it, and what it rests on."""
        structure, query = self.get_object(), self.query(ElementRoleQuery)
        found = Roles(self.models_in_use(structure, query))
        rows: Any = found.elements().select_related("element__corrected_by")
        if key := query.get("element"):
            rows = rows.filter(element__global_id=key)
        if role := query.get("role"):
            rows = rows.filter(
                Q(element__corrected_role=role) | Q(element__corrected_role="", role=role)
            )
        shown: Any = self.paginate_queryset(rows)
        described = _Neighbours(found).described(shown)
        return self.get_paginated_response(ElementRoleSerializer(described, many=True).data)

    @extend_schema(request=CorrectionSerializer, responses={202: Started})
    @action(detail=True, methods=["post"], url_path="correct-roles")
    def correct_roles(self, request: Request, pk: str) -> Response:
        """Give elements a role in all revisions. The job lets the rules build on it."""
        structure, body = self.get_object(), self.body(CorrectionSerializer)
        job = actions.correct_roles(self.user, structure, body["elements"], body["role"] or "")
        return Response({"job": job.pk}, status=202)


class WhichRules(serializers.Serializer):
    rules = serializers.ChoiceField(list(LABELS), default="bridge")


class OwnRulesChangeSerializer(SeenRevision, WhichRules):
    text = serializers.CharField(max_length=MAX_CHARACTERS, allow_blank=True, trim_whitespace=False)


class OrganisationRules(Resource[Organisation]):
    table = Organisation
    serializer_class = OwnRulesSerializer

    def _shown(self, row: OwnRules) -> Response:
        from inspections.enrichment.subjects import terms_of

        rules = rule_set(row.rules)
        terms = [
            {"name": name, "is_a": term.kind, "meaning": term.meaning}
            for name, term in terms_of(rules.subject()).items()
        ]
        own = {
            name: getattr(row, name) for name in ("text", "revision", "changed_by", "changed_at")
        }
        return self.one({**own, "built_in": rules.shipped, "terms": terms})

    @extend_schema(parameters=[WhichRules])
    @action(detail=True, url_path="role-rules")
    def role_rules(self, request: Request, pk: str) -> Response:
        """The organisation's own rules for roles, and the built-in ones."""
        return self._shown(actions.own_rules(self.get_object().pk, self.query(WhichRules)["rules"]))

    @extend_schema(request=OwnRulesChangeSerializer)
    @role_rules.mapping.put
    def set_role_rules(self, request: Request, pk: str) -> Response:
        """Set its own. They count from each structure's next search."""
        organisation, body = self.get_object(), self.body(OwnRulesChangeSerializer)
        return self._shown(actions.set_own_rules(self.user, organisation, **body))


class FormQuery(serializers.Serializer):
    form = serializers.CharField(max_length=32, default="standard")


class EnrichedModels(Resource[IfcModel]):
    table = IfcModel

    @extend_schema(parameters=[FormQuery], responses={(200, IFC_TEXT): bytes})
    def enriched_ifc(self, request: Request, pk: int) -> HttpResponseBase:
        """The model as IFC4X3, with the classes and parts that follow from its roles."""
        return send_download(request, self._enriched())

    @starts_download(FormQuery)
    def start_enriched_ifc(self, request: Request, pk: int) -> Response:
        return start_download(self._enriched())

    def _enriched(self) -> downloads.EnrichedModel:
        return downloads.EnrichedModel(self.user, self.get_object(), self.query(FormQuery))


router = SimpleRouter()
router.register("structures", StructureRoles, "structure-role")
router.register("organisations", OrganisationRules, "organisation-role")
