from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access, storage
from inspections.actions.structures import model_checks, structures
from inspections.api.core.base import OfStructure, Resource, UploadSerializer
from inspections.api.core.files import send_file
from inspections.api.record.findings import Findings, InInspection
from inspections.checks.levels import LEVELS
from inspections.errors import Invalid
from inspections.models import Finding, IfcModel, Inspection, ModelCheck, RuleSet
from inspections.queries.detail_levels import detail_of
from inspections.serializers.fields import FileUrl, Id, Line


class NewCheckSerializer(serializers.Serializer):
    model = Id(required=False)
    inspection = Id(required=False, help_text="In place of `model`: checks its IFC export.")
    level = Line(32, help_text=f"One of: {', '.join(LEVELS)}.")
    rule_set = Id(required=False, help_text="In place of `level`.")


class CheckSerializer(serializers.ModelSerializer):
    status = serializers.CharField(source="job.status")
    created_at = serializers.DateTimeField(source="job.created_at")

    class Meta:
        model = ModelCheck
        fields = ["id", "job", "model", "inspection", "level", "title", "status", "created_at"]


class Checks(Resource[ModelCheck]):
    table = ModelCheck
    serializer_class = CheckSerializer

    @extend_schema(parameters=[OfStructure])
    def list(self, request: Request) -> Response:
        """The checks of a structure's models and inspections, latest first."""
        made = self.get_queryset().filter(job__structure=self.queried_structure())
        return self.page(made.select_related("job").defer("job__result"))

    @extend_schema(request=NewCheckSerializer, responses={202: CheckSerializer})
    def create(self, request: Request) -> Response:
        """Check a model or an inspection. The job's `result` is `{passed, rules, failures}`."""
        body = self.body(NewCheckSerializer)
        if ("model" in body) == ("inspection" in body):
            raise Invalid(_("Give either a model or an inspection."), field="model")
        subject: IfcModel | Inspection = (
            access.get(self.user, IfcModel, body["model"])
            if "model" in body
            else access.get(self.user, Inspection, body["inspection"])
        )
        return self.one(
            model_checks.start_check(
                self.user, subject, body.get("level", ""), body.get("rule_set")
            ),
            202,
        )


class RuleSetSerializer(serializers.ModelSerializer):
    url = FileUrl("rule-set-original")

    class Meta:
        model = RuleSet
        fields = ["id", "organisation", "title", "file_name", "checksum", "url"]


class InOrganisation(serializers.Serializer):
    organisation = Id(required=False, help_text="By default your only one.")


class NewRuleSetSerializer(UploadSerializer, InOrganisation):
    pass


class RuleSets(Resource[RuleSet]):
    table = RuleSet
    serializer_class = RuleSetSerializer
    parser_classes = [MultiPartParser]

    @extend_schema(parameters=[InOrganisation])
    def list(self, request: Request) -> Response:
        """Your organisations' own IDS files."""
        return self.page(self.get_queryset().filter(**self.query(InOrganisation)))

    @extend_schema(request=NewRuleSetSerializer)
    def create(self, request: Request) -> Response:
        """Add an IDS 1.0 file."""
        body = self.body(NewRuleSetSerializer)
        organisation = structures.chosen_organisation(self.user, self.named_organisation(body))
        return self.one(model_checks.add_rule_set(self.user, organisation, body["file"]), 201)

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a rule set. The results of its checks stay."""
        model_checks.remove_rule_set(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(responses={(200, "application/octet-stream"): bytes})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        """The file as it was uploaded."""
        rule_set = self.get_object()
        path = storage.path_of(storage.original_key(rule_set.checksum))
        return send_file(request, path, "application/octet-stream", download_as=rule_set.file_name)


class DetailSerializer(serializers.Serializer):
    level = serializers.CharField(allow_null=True, help_text="DMG100 to DMG400, or null below.")
    next = serializers.CharField(allow_null=True)
    lacks = serializers.ListField(child=serializers.CharField(), help_text="For the next level.")


class FindingDetail(Resource[Finding]):
    table = Finding
    serializer_class = DetailSerializer

    @extend_schema(parameters=[InInspection])
    @action(detail=True)
    def level(self, request: Request, pk: str) -> Response:
        """The finding's DMG level, and what the next one lacks."""
        return self.one(detail_of(Findings(request=request, kwargs=self.kwargs).observation()))


router = SimpleRouter()
router.register("checks", Checks, "check")
router.register("findings", FindingDetail, "detail")
router.register("rule-sets", RuleSets, "rule-set")
