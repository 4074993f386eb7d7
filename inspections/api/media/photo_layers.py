from django.http import HttpResponse, HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.media import photo_layers, traced_lines
from inspections.api.core.base import Resource, SeenRevision
from inspections.api.core.files import send_file
from inspections.models import Photo
from inspections.queries import derived_photos
from inspections.serializers.described import Word
from inspections.serializers.fields import Id, Vector
from inspections.serializers.findings import FindingSerializer, finding_data
from inspections.serializers.photo_layers import (
    MAX_POINTS_OF_MARK,
    KnownLengthSerializer,
    Marks,
    MarkSerializer,
    PlacementSerializer,
    pixels,
    placed_url,
)
from inspections.serializers.photos import PhotoSerializer
from inspections.serializers.shapes import TraceSerializer

MAX_CLICKS = 20


class TileQuery(serializers.Serializer):
    level = Id(help_text="0 has the original's pixels, and each further one half as many a side.")
    column = Id()
    row = Id()


class WithScale(serializers.Serializer):
    scale = KnownLengthSerializer(required=False, allow_null=True)


class LayersChangeSerializer(SeenRevision, WithScale):
    marks = Marks(required=False)
    placement = PlacementSerializer(required=False, allow_null=True)


class MeasuringSerializer(WithScale):
    marks = Marks()


class TracingSerializer(WithScale):
    points = pixels(2, MAX_CLICKS)


class PhotoLineSerializer(serializers.Serializer):
    points = pixels(2, MAX_POINTS_OF_MARK)


class DrawnCrackSerializer(PhotoLineSerializer):
    mode = serializers.ChoiceField(
        ["replace", "add", "remove"],
        default="replace",
        help_text="Whether it replaces the finding's lines or adds to them. `remove` undoes that.",
    )


class ModelLineSerializer(serializers.Serializer):
    kind = Word("ModelLineKind", ["line"])
    element = serializers.CharField()
    points = serializers.ListField(child=Vector())
    normals = serializers.ListField(child=Vector())
    trace = TraceSerializer()


class DecalSerializer(serializers.Serializer):
    origin = Vector()
    positions = serializers.ListField(
        child=serializers.FloatField(), help_text="Three a vertex, relative to the origin."
    )
    uv = serializers.ListField(
        child=serializers.FloatField(), help_text="Two a vertex, from the texture's lower left."
    )
    triangles = serializers.ListField(child=serializers.IntegerField())
    texture_url = serializers.CharField()


class PhotoLayers(Resource[Photo]):
    table = Photo
    serializer_class = PhotoSerializer

    @extend_schema(parameters=[TileQuery], responses={(200, "image/jpeg"): bytes})
    @action(detail=True)
    def tile(self, request: Request, pk: str) -> HttpResponseBase:
        """A piece of the upright photo, of at most 512 pixels a side."""
        content = derived_photos.tile(self.get_object(), **self.query(TileQuery))
        headers = {"Cache-Control": "private, max-age=3600"}
        return HttpResponse(content, content_type="image/jpeg", headers=headers)

    @extend_schema(request=LayersChangeSerializer)
    @action(detail=True, methods=["patch"])
    def layers(self, request: Request, pk: str) -> Response:
        """Replace the marks, the known length or the placement. The marks are measured anew."""
        photo, body = self.get_object(), self.body(LayersChangeSerializer)
        return self.one(photo_layers.update_layers(self.user, photo, body.pop("revision"), body))

    @extend_schema(request=MeasuringSerializer, responses=MeasuringSerializer)
    @action(detail=True, methods=["post"])
    def measure(self, request: Request, pk: str) -> Response:
        """Measure marks without saving them."""
        photo = self.get_object()
        return Response({"marks": photo_layers.measure(photo, self.body(MeasuringSerializer))})

    @extend_schema(request=TracingSerializer, responses=MarkSerializer)
    @action(detail=True, methods=["post"])
    def trace(self, request: Request, pk: str) -> Response:
        """Follow a crack through its ends, and any points between. Nothing is saved."""
        photo, body = self.get_object(), self.body(TracingSerializer)
        return Response(photo_layers.trace_crack(photo, body.pop("points"), body))

    @extend_schema(request=PhotoLineSerializer, responses=ModelLineSerializer)
    @action(detail=True, methods=["post"])
    def line(self, request: Request, pk: str) -> Response:
        """Turn a line in a placed photo into a shape on the model. Nothing is saved."""
        photo = self.get_object()
        return Response(photo_layers.line_on_model(photo, **self.body(PhotoLineSerializer)))

    @extend_schema(request=DrawnCrackSerializer, responses=FindingSerializer)
    @action(detail=True, methods=["post"], url_path="draw-crack")
    def draw_crack(self, request: Request, pk: str) -> Response:
        """Draw the photo's crack with these points on the model. The line then follows its mark."""
        photo, body = self.get_object(), self.body(DrawnCrackSerializer)
        return Response(finding_data(traced_lines.draw_crack(self.user, photo, **body)))

    @extend_schema(responses=DecalSerializer)
    @action(detail=True)
    def decal(self, request: Request, pk: str) -> Response:
        """The mesh on which a placed photo lies."""
        photo = self.get_object()
        mesh = vars(derived_photos.decal_of(photo))
        lists = {name: values.ravel().tolist() for name, values in mesh.items()}
        return Response({**lists, "texture_url": placed_url(photo, "rectified")})

    @extend_schema(responses={(200, "image/webp"): bytes})
    @action(detail=True)
    def rectified(self, request: Request, pk: str) -> HttpResponseBase:
        """A placed photo, face-on and unrolled, and transparent where the photo does not reach."""
        return send_file(request, derived_photos.rectified_path(self.get_object()), "image/webp")


router = SimpleRouter()
router.register("photos", PhotoLayers, "layers")
