"""Serve the routes that draw the model, and that tie a drawing to it."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.drawings import model_views, ties
from inspections.api.core.base import Resource, Started
from inspections.geometry.page_fitting import MAX_PAIRS
from inspections.geometry.view_frames import VIEWS
from inspections.models import Drawing, Structure
from inspections.serializers.described import Ids
from inspections.serializers.drawings import DrawingSerializer, TiePairSerializer


class TieSerializer(serializers.Serializer):
    view = serializers.ChoiceField(VIEWS, help_text="`right` and `left` are the elevations.")
    pairs = serializers.ListField(
        child=TiePairSerializer(),
        max_length=MAX_PAIRS,
        help_text="Two or more. None removes the tie of this view.",
    )


class TiedSerializer(serializers.Serializer):
    drawing = DrawingSerializer()
    placed = serializers.IntegerField(
        help_text="Of the findings that are marked on it in the latest inspection, if that is open."
    )
    unplaced = Ids(help_text="The numbers of the others, whose marks miss the model.")


class ModelViews(Resource[Structure]):
    table = Structure
    serializer_class = DrawingSerializer

    @extend_schema(request=None, responses={202: Started})
    @action(detail=True, methods=["post"], url_path="draw-model")
    def draw_model(self, request: Request, pk: str) -> Response:
        """Draw the plan, the underside and both elevations. They then follow the model."""
        job = model_views.ask_for_views(self.user, self.get_object())
        return Response({"job": job.pk}, status=202)


class Ties(Resource[Drawing]):
    table = Drawing
    serializer_class = TiedSerializer

    @extend_schema(request=TieSerializer)
    @action(detail=True, methods=["post"])
    def tie(self, request: Request, pk: str) -> Response:
        """Tie one view on this sheet to the model. Marks on it then give places in 3D."""
        drawing = self.get_object()
        tied = ties.tie_drawing(self.user, drawing, **self.body(TieSerializer))
        return Response(TiedSerializer(tied).data)


router = SimpleRouter()
router.register("structures", ModelViews, "structure-views")
router.register("drawings", Ties, "drawing-tie")
