from typing import Any

from django.http import HttpResponse, HttpResponseBase
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access, storage
from inspections.actions.scans import candidates, scans
from inspections.api.core.base import BINARY, OfElement, OfInspection, Resource, Started
from inspections.api.core.files import send_file
from inspections.api.core.resumable_uploads import FILE_PARSERS, FileSerializer, takes_upload
from inspections.exchange.pair_tables import MAX_PAIRS
from inspections.models import Candidate, CandidateStatus, Finding, Inspection, Scan
from inspections.queries import scan_files
from inspections.scans import UNITS
from inspections.serializers.described import Numbers
from inspections.serializers.fields import Id, Number, Text
from inspections.serializers.findings import FindingSerializer, finding_data
from inspections.serializers.scans import CandidateSerializer, ScanSerializer, scans_of

VERSION = OpenApiParameter(
    "v", str, description="The scan's `version`, to tell answers apart in a cache."
)


class ComparisonWishes(serializers.Serializer):
    pairs = serializers.ListField(
        child=serializers.ListField(
            child=Number(min_value=-1e12, max_value=1e12), min_length=6, max_length=6
        ),
        max_length=MAX_PAIRS,
        default=list,
        help_text="Each is x, y, z in the scan and then in the model. None: by its coordinates.",
    )
    scale = serializers.BooleanField(default=False, help_text="Fit the scale too.")
    unit = serializers.ChoiceField(list(UNITS), default="", allow_blank=True)
    earlier = Id(
        required=False,
        allow_null=True,
        help_text="The scan to show growth since. By default the latest of an earlier inspection.",
    )


class SlicingSerializer(OfElement):
    interval_m = Number(min_value=0.05, max_value=1000, default=1.0)


class NodeSerializer(serializers.Serializer):
    parent = serializers.IntegerField(allow_null=True)  # type: ignore[assignment]
    count = serializers.IntegerField()
    box = Numbers(6)


class InspectionScans(Resource[Inspection]):
    table = Inspection
    serializer_class = ScanSerializer

    @extend_schema(request=FileSerializer, responses={202: ScanSerializer})
    @action(detail=True, methods=["post"], parser_classes=FILE_PARSERS)
    @takes_upload
    def scans(self, request: Request, pk: str) -> Response:
        """Upload a LAS, LAZ, E57, PLY, PTS, PTX, XYZ, OBJ or GLB file, zipped or not.

        Its `job` reads it.
        """
        inspection = self.get_object()
        return self.one(
            scans.upload_scan(self.user, inspection, self.body(FileSerializer)["file"]), 202
        )


class Scans(Resource[Scan]):
    table = Scan
    serializer_class = ScanSerializer

    def present(self) -> Scan:
        return scans.present(self.get_object())

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """An inspection's scans."""
        return self.page(scans_of(self.queried_inspection())["scans"])

    def retrieve(self, request: Request, pk: str) -> Response:
        """A scan, and how it fits the model."""
        return self.one(self.present())

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a scan with its candidates. Its file and its findings stay."""
        scans.set_removed(self.user, self.get_object(), removed=True)
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring a removed scan back."""
        return self.one(scans.set_removed(self.user, self.get_object(), removed=False))

    @extend_schema(request=ComparisonWishes, responses={202: ScanSerializer})
    @action(detail=True, methods=["post"])
    def compare(self, request: Request, pk: str) -> Response:
        """Lay the scan on the model, and look for missing material."""
        scan = self.present()
        return self.one(scans.compare_scan(self.user, scan, dict(self.body(ComparisonWishes))), 202)

    @extend_schema(request=SlicingSerializer, responses={202: Started})
    @action(detail=True, methods=["post"])
    def sections(self, request: Request, pk: str) -> Response:
        """Fit an element's sections to the scan. They are the job's `result`."""
        job = scans.slice_element(self.user, self.present(), **self.body(SlicingSerializer))
        return Response({"job": job.pk}, status=202)

    @extend_schema(request=OfElement, responses={202: Started})
    @action(detail=True, methods=["post"], url_path="as-built")
    def as_built(self, request: Request, pk: str) -> Response:
        """Revise the model with a prism's fitted profile. The job's `result` is `{model, job}`."""
        job = scans.accept_as_built(self.user, self.present(), **self.body(OfElement))
        return Response({"job": job.pk}, status=202)

    @extend_schema(responses={(200, BINARY): bytes})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        """The file as it was uploaded."""
        scan = self.get_object()
        path = storage.path_of(storage.original_key(scan.checksum))
        return send_file(request, path, BINARY, download_as=scan.file_name)

    @extend_schema(responses=NodeSerializer(many=True))
    @action(detail=True, pagination_class=None)
    def nodes(self, request: Request, pk: str) -> Response:
        """The levels of detail. Each node adds points to its parent's, which it follows."""
        return Response(NodeSerializer(scan_files.nodes_of(self.present()), many=True).data)

    @extend_schema(
        parameters=[OpenApiParameter("node", int, "path"), VERSION],
        responses={(200, BINARY): bytes},
    )
    @action(detail=True, url_path="points/(?P<node>[0-9]{1,9})")
    def points(self, request: Request, pk: str, node: str) -> HttpResponse:
        """A node's points, as docs/scans.md describes them."""
        scan = self.present()
        lasting = request.query_params.get("v") == scan.version
        headers = {"Cache-Control": f"private, {'max-age=86400' if lasting else 'no-store'}"}
        return HttpResponse(scan_files.points_of(scan, int(node)), BINARY, headers=headers)

    @extend_schema(parameters=[VERSION], responses={(200, BINARY): bytes})
    @action(detail=True)
    def unseen(self, request: Request, pk: str) -> HttpResponseBase:
        """Points on the model that the scan did not see, as docs/scans.md describes them."""
        path = scan_files.required(scan_files.compared_file(self.present(), "unseen.bin"))
        return send_file(request, path, BINARY)


class SomeCandidates(OfInspection):
    candidates = serializers.ListField(child=Id(), min_length=1, max_length=2000)


class AcceptanceSerializer(SomeCandidates):
    finding = Id(required=False, allow_null=True, help_text="Of which they are a new observation.")
    type = serializers.CharField(max_length=32, required=False, help_text="By default spalling.")
    description = Text(required=False, allow_blank=True)
    add = serializers.BooleanField(
        required=False, help_text="Keep that finding's shapes too. By default they are replaced."
    )
    revision = Id(required=False, help_text="Of that finding, so that nothing is replaced unseen.")


class Candidates(Resource[Candidate]):
    table = Candidate
    serializer_class = CandidateSerializer

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """The places where an inspection's scans show material to be missing."""
        return self.page(scans_of(self.queried_inspection())["candidates"])

    @extend_schema(responses={(200, "model/obj"): bytes})
    @action(detail=True)
    def mesh(self, request: Request, pk: str) -> HttpResponseBase:
        """The lost solid, as a closed OBJ mesh in the model's coordinates."""
        row = self.get_object()
        path = storage.path_of(storage.original_key(row.lost))
        return send_file(request, path, "model/obj", download_as=f"{row}.obj")

    @extend_schema(request=AcceptanceSerializer, responses=FindingSerializer)
    @action(detail=False, methods=["post"])
    def accept(self, request: Request) -> Response:
        """Make one finding of these candidates, or make them the shapes of a finding."""
        body = dict(self.body(AcceptanceSerializer))
        inspection, ids = (
            access.get(self.user, Inspection, body.pop("inspection")),
            body.pop("candidates"),
        )
        finding = access.get(self.user, Finding, pk) if (pk := body.pop("finding", None)) else None
        add, revision = body.pop("add", False), body.pop("revision", None)
        details: Any = body
        seen = candidates.accept(
            self.user, inspection, ids, finding, details, add=add, revision=revision
        )
        return Response(finding_data(seen))

    @extend_schema(request=SomeCandidates, responses={204: None})
    @action(detail=False, methods=["post"], url_path="take-back")
    def take_back(self, request: Request) -> Response:
        """Undo an acceptance. Its finding gets its earlier shapes back, or is removed if new."""
        body = self.body(SomeCandidates)
        inspection = access.get(self.user, Inspection, body["inspection"])
        candidates.take_back(self.user, inspection, body["candidates"])
        return Response(status=204)

    def _set(self, status: str) -> Response:
        body = self.body(SomeCandidates)
        inspection = access.get(self.user, Inspection, body["inspection"])
        candidates.set_status(self.user, inspection, body["candidates"], status)
        return Response(status=204)

    @extend_schema(request=SomeCandidates, responses={204: None})
    @action(detail=False, methods=["post"])
    def reject(self, request: Request) -> Response:
        """These are no damage."""
        return self._set(CandidateStatus.REJECTED)

    @extend_schema(request=SomeCandidates, responses={204: None})
    @action(detail=False, methods=["post"])
    def reopen(self, request: Request) -> Response:
        """Take back a rejection, or an acceptance whose finding was removed."""
        return self._set(CandidateStatus.OPEN)


router = SimpleRouter()
router.register("candidates", Candidates, "candidate")
router.register("inspections", InspectionScans, "inspection-scan")
router.register("scans", Scans, "scan")
