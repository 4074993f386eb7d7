"""Serve the route that moves marks to a drawing's new revision."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.drawings import moving_marks
from inspections.api.core.base import Resource
from inspections.geometry.page_fitting import MAX_PAIRS
from inspections.models import Drawing
from inspections.queries.mark_moves import marks_to_move
from inspections.serializers.described import Ids
from inspections.serializers.drawing_marks import PagePoint


class SamePointSerializer(serializers.Serializer):
    source = PagePoint(help_text="On the earlier revision.")  # type: ignore[assignment]
    target = PagePoint(help_text="The same spot on this one.")


class MoveMarksSerializer(serializers.Serializer):
    pairs = serializers.ListField(
        child=SamePointSerializer(),
        max_length=MAX_PAIRS,
        default=list,
        help_text="Two or more if the sheet has shifted. With none, marks keep their place.",
    )


class MarksToMoveSerializer(serializers.Serializer):
    source = serializers.IntegerField(  # type: ignore[assignment]
        source="source.pk", allow_null=True, help_text="The earlier revision to move them from."
    )
    findings = serializers.IntegerField(help_text="How many have marks there.")
    is_moved = serializers.BooleanField(help_text="There is a move to undo.")
    needs_pairs = serializers.BooleanField(help_text="The two pages differ in shape.")


class MovedMarksSerializer(serializers.Serializer):
    findings = serializers.IntegerField(help_text="How many had their marks moved.")
    left_behind = Ids(
        help_text="The numbers of those whose marks would leave the page, or that have some on it."
    )
    residual_px = serializers.FloatField(help_text="How far the worst pair is off.")
    took_scale = serializers.BooleanField(help_text="It had no scale, and got the earlier one's.")


class MarkMoves(Resource[Drawing]):
    table = Drawing
    serializer_class = MarksToMoveSerializer

    @action(detail=True, url_path="move-marks")
    def waiting(self, request: Request, pk: str) -> Response:
        """Count the findings whose marks lie on an earlier revision of this drawing."""
        return Response(MarksToMoveSerializer(marks_to_move(self.get_object())).data)

    @extend_schema(request=MoveMarksSerializer, responses=MovedMarksSerializer)
    @waiting.mapping.post
    def move(self, request: Request, pk: str) -> Response:
        """Move them here: in unapproved inspections, and whenever they are carried forward."""
        drawing = self.get_object()
        moved = moving_marks.move_marks(self.user, drawing, **self.body(MoveMarksSerializer))
        return Response(MovedMarksSerializer(moved).data)

    @extend_schema(responses={204: None})
    @waiting.mapping.delete
    def undo(self, request: Request, pk: str) -> Response:
        """Move them back, but for those that someone has changed since."""
        moving_marks.undo_moves(self.user, self.get_object())
        return Response(status=204)


router = SimpleRouter()
router.register("drawings", MarkMoves, "drawing-marks")
