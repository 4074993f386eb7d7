from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access, storage
from inspections.actions.analysis import analyses
from inspections.analysis import problem
from inspections.api.core.base import BINARY, M, OfElement, OfInspection, Resource
from inspections.api.core.files import send_file
from inspections.errors import NotFound
from inspections.models import Analysis, Inspection, Structure
from inspections.queries import analysis_input
from inspections.reports import elements
from inspections.serializers.analyses import (
    AnalysisSerializer,
    CrossSectionsSerializer,
    ProblemSerializer,
    StationSerializer,
    analyses_of,
)
from inspections.serializers.fields import Line


class OfState(serializers.Serializer):
    state = serializers.ChoiceField(["intact", "damaged"], default="damaged")


class HandOverQuery(OfElement, OfState):
    kind = serializers.ChoiceField(problem.FORMATS)
    unit = serializers.ChoiceField(list(problem.UNITS), default="m", help_text="STEP is in mm.")
    fineness = serializers.ChoiceField(list(problem.FINENESS), default="normal")


class SectionsQuery(OfElement):
    crosswise = serializers.BooleanField(default=False, help_text="Along its shorter side.")


class _Elements(Resource[M]):
    @extend_schema(parameters=[HandOverQuery], responses={(200, BINARY): bytes})
    @action(detail=True, url_path="hand-over")
    def hand_over(self, request: Request, pk: str) -> HttpResponseBase:
        """An element as a solid, a surface or a mesh of quadratic tetrahedra."""
        where: Any = self.get_object()
        query = self.query(HandOverQuery)
        path, name = elements.hand_over(
            analysis_input.subject_in(where, query.pop("element")), **query
        )
        return send_file(request, path, BINARY, download_as=name)


class StructureElements(_Elements[Structure]):
    table = Structure


class InspectionElements(_Elements[Inspection]):
    table = Inspection

    @extend_schema(parameters=[SectionsQuery], responses=CrossSectionsSerializer)
    @action(detail=True)
    def sections(self, request: Request, pk: str) -> HttpResponseBase:
        """An element's area, second moments and section moduli along it, intact and damaged."""
        inspection, query = self.get_object(), self.query(SectionsQuery)
        subject = analysis_input.subject_in(inspection, query["element"])
        return send_file(
            request, elements.sections(subject, crosswise=query["crosswise"]), "application/json"
        )


class NewAnalysisSerializer(OfInspection, OfElement):
    title = Line(default="")
    problem = ProblemSerializer()


class CurrentAnalysisSerializer(AnalysisSerializer):
    outdated = serializers.BooleanField(help_text="Its damage or its model has changed since.")

    class Meta(AnalysisSerializer.Meta):
        fields = [*AnalysisSerializer.Meta.fields, "outdated"]


def _current(inspection: Inspection, rows: list[Any]) -> list[Any]:
    outdated = analysis_input.outdated_in(inspection)
    for row in rows:
        row.outdated = row.pk in outdated
    return rows


class Analyses(Resource[Analysis]):
    table = Analysis
    serializer_class = CurrentAnalysisSerializer

    def _one(self, analysis: Analysis, status: int = 200) -> Response:
        return self.one(_current(analysis.inspection, [analysis])[0], status)

    def _present(self) -> Analysis:
        if (analysis := self.get_object()).removed:
            raise NotFound
        return analysis

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """An inspection's structural checks."""
        inspection = self.queried_inspection()
        return self.page(_current(inspection, [*analyses_of(inspection)]))

    @extend_schema(request=NewAnalysisSerializer, responses={202: CurrentAnalysisSerializer})
    def create(self, request: Request) -> Response:
        """Solve an element intact and damaged, uncracked and linear elastic. Its `job` does it."""
        body = self.body(NewAnalysisSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        return self._one(analyses.start_analysis(self.user, inspection, **body), 202)

    def retrieve(self, request: Request, pk: str) -> Response:
        """A structural check: what it was asked, and its result."""
        return self._one(self._present())

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a structural check, and cancel its job. It can be restored."""
        analyses.set_removed(self.user, self.get_object(), removed=True)
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring a removed structural check back."""
        return self._one(analyses.set_removed(self.user, self.get_object(), removed=False))

    @extend_schema(responses=StationSerializer(many=True))
    @action(detail=True, pagination_class=None)
    def stations(self, request: Request, pk: str) -> Response:
        """The bending moment and the nominal stress along the element."""
        return Response(StationSerializer(self._present().stations, many=True).data)

    @extend_schema(parameters=[OfState], responses={(200, BINARY): bytes})
    @action(detail=True)
    def field(self, request: Request, pk: str) -> HttpResponseBase:
        """Displacement and stress on the surface, as docs/structural-check.md describes them."""
        checksum = getattr(self._present(), f"{self.query(OfState)['state']}_field")
        if not checksum:
            raise NotFound
        return send_file(request, storage.path_of(storage.original_key(checksum)), BINARY)


router = SimpleRouter()
router.register("analyses", Analyses, "analysis")
router.register("inspections", InspectionElements, "inspection-element")
router.register("structures", StructureElements, "structure-element")
