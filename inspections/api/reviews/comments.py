"""Serve the routes for comments."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.reviews import comments
from inspections.api.core.base import Resource, SeenRevision
from inspections.models import Comment
from inspections.serializers.fields import Id, Line, Number, Text
from inspections.serializers.reviews import CommentSerializer
from inspections.serializers.saved_views import (
    MAX_SKETCH_POINTS,
    MAX_STROKES,
    LookSerializer,
    lies_over,
)


class StrokeSerializer(serializers.Serializer):
    points = serializers.ListField(
        child=serializers.ListField(child=Number(min_value=-1e9), min_length=2, max_length=3),
        min_length=1,
        max_length=MAX_SKETCH_POINTS,
        help_text="In pixels if the view has a photo, and else in the model's coordinates.",
    )


class Mentions(serializers.ListField):
    child = Id()

    def __init__(self) -> None:
        super().__init__(max_length=100, required=False, help_text="Of `inspections/{id}/people/`.")


class NewCommentSerializer(serializers.Serializer):
    text = Text()
    finding = Id(required=False, allow_null=True)
    group = Id(required=False, allow_null=True)
    thread = Id(required=False, allow_null=True, help_text="The comment that this answers.")
    review = Id(required=False, allow_null=True, help_text="Puts it into that review's minutes.")
    item = Id(
        required=False,
        allow_null=True,
        help_text="Of that review's agenda. By default, that of its thread, finding or group.",
    )
    mentions = Mentions()
    view = LookSerializer(required=False, allow_null=True)
    sketch = serializers.ListField(child=StrokeSerializer(), max_length=MAX_STROKES, default=list)
    key = Line(64, help_text="Your own name for it. Sending it again then adds nothing.")

    def validate(self, body: dict[str, Any]) -> dict[str, Any]:
        points = [point for stroke in body["sketch"] for point in stroke["points"]]
        view = body.get("view") or {}
        fits_view = all(lies_over(view, point) for point in points)
        if len(points) > MAX_SKETCH_POINTS or not fits_view:
            text = _(
                "A sketch lies over its view's photo, drawing or model, "
                "with at most %(count)d points."
            )
            raise serializers.ValidationError({"sketch": text % {"count": MAX_SKETCH_POINTS}})
        return body


class CommentChangeSerializer(SeenRevision):
    text = Text()
    mentions = Mentions()


class ResolutionSerializer(serializers.Serializer):
    resolved = serializers.BooleanField(default=True)


class Comments(Resource[Comment]):
    table = Comment
    serializer_class = CommentSerializer

    @extend_schema(request=CommentChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change your own comment. The history keeps its earlier text."""
        comment = self.get_object()
        body = self.body(CommentChangeSerializer)
        return self.one(comments.edit_comment(self.user, comment, **body))

    @extend_schema(request=ResolutionSerializer)
    @action(detail=True, methods=["post"])
    def resolve(self, request: Request, pk: str) -> Response:
        """Resolve or reopen the comment's thread. Answers with its first comment."""
        comment = self.get_object()
        return self.one(comments.resolve(self.user, comment, **self.body(ResolutionSerializer)))
