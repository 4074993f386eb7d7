"""Serve the routes for a review's agenda and its votes."""

from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.media import media_files
from inspections.actions.reviews import agenda, votes
from inspections.api.core.base import OfReview, Resource, UploadSerializer
from inspections.api.core.files import send_file
from inspections.errors import NotFound
from inspections.models import AgendaItem, Review
from inspections.serializers.fields import Id, Number, Text
from inspections.serializers.reviews import (
    ItemSerializer,
    ReviewSerializer,
    item_data,
    items_for_display,
)
from inspections.serializers.saved_views import LookSerializer


class NewItemSerializer(OfReview):
    finding = Id(required=False)
    group = Id(required=False)
    view = Id(required=False, help_text="A saved view.")


class PlaceSerializer(serializers.Serializer):
    before = Id(allow_null=True, default=None, help_text="Another item. Null is the end.")


class OpinionSerializer(serializers.Serializer):
    value = Number(required=False, help_text="On the scheme's scale.")
    severity = serializers.DictField(
        required=False, help_text="In place of `value`, for a finding that the scheme rates so."
    )


class NewVoteSerializer(OpinionSerializer):
    note = Text(default="", allow_blank=True, help_text="Revealed with the vote.")
    ballot = Id(required=False, help_text="The round that you mean. If another is open: 409.")


class NewDecisionSerializer(OpinionSerializer):
    reason = Text()
    rating = Number(
        required=False, allow_null=True, help_text="The one that you saw. If it changed: 409."
    )


class NewObjectionSerializer(serializers.Serializer):
    text = Text(allow_blank=True)
    decision = Id(
        required=False, help_text="Which of the item's decisions, from 1. By default, the last."
    )


class Items(Resource[AgendaItem]):
    table = AgendaItem
    serializer_class = ItemSerializer

    def one(self, row: Any, status: int = 200) -> Response:
        return Response(item_data(row), status=status)

    @extend_schema(parameters=[OfReview])
    def list(self, request: Request) -> Response:
        """List a review's agenda, in order."""
        review = self.queried_review()
        items = items_for_display(review.items.all()).in_bulk(review.agenda)
        return self.page([items[pk] for pk in review.agenda])

    @extend_schema(request=NewItemSerializer)
    def create(self, request: Request) -> Response:
        """Put a finding, a damage group or a saved view on the agenda."""
        body = self.body(NewItemSerializer)
        review = access.get(self.user, Review, body.pop("review"))
        return self.one(agenda.add_item(self.user, review, **body), 201)

    def destroy(self, request: Request, pk: str) -> Response:
        """Take an item off the agenda. It can be restored."""
        agenda.remove_item(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=PlaceSerializer)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed item."""
        item = self.get_object()
        return self.one(agenda.restore_item(self.user, item, **self.body(PlaceSerializer)))

    @extend_schema(request=PlaceSerializer, responses=ReviewSerializer)
    @action(detail=True, methods=["post"])
    def move(self, request: Request, pk: str) -> Response:
        """Reorder the agenda."""
        review = agenda.move_item(self.user, self.get_object(), **self.body(PlaceSerializer))
        return Response(ReviewSerializer(review).data)

    @extend_schema(request=LookSerializer)
    @action(detail=True, methods=["post"])
    def view(self, request: Request, pk: str) -> Response:
        """Keep how the item was looked at."""
        return self.one(agenda.keep_view(self.user, self.get_object(), self.body(LookSerializer)))

    @extend_schema(responses={(200, "image/jpeg"): bytes})
    @action(detail=True, parser_classes=[MultiPartParser])
    def picture(self, request: Request, pk: str) -> HttpResponseBase:
        """Download the picture of the item's view."""
        if not (checksum := self.get_object().picture):
            raise NotFound
        return send_file(request, media_files.preview_path(checksum, "preview"), "image/jpeg")

    @extend_schema(request=UploadSerializer)
    @picture.mapping.post
    def keep_picture(self, request: Request, pk: str) -> Response:
        """Keep a picture of its view, of at most 2 MB, for the minutes."""
        item = self.get_object()
        return self.one(agenda.keep_picture(self.user, item, **self.body(UploadSerializer)))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def ballot(self, request: Request, pk: str) -> Response:
        """As the chair, open a round of blind rating."""
        return self.one(votes.open_ballot(self.user, self.get_object()))

    @extend_schema(request=NewVoteSerializer)
    @action(detail=True, methods=["post"])
    def vote(self, request: Request, pk: str) -> Response:
        """Rate unseen. Until the reveal no route tells the vote, not even to you."""
        item, body = self.get_object(), self.body(NewVoteSerializer)
        note, ballot = body.pop("note"), body.pop("ballot", None)
        return self.one(votes.cast_vote(self.user, item, body, note, ballot))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def reveal(self, request: Request, pk: str) -> Response:
        """As the chair, end the round and show its votes."""
        return self.one(votes.reveal(self.user, self.get_object()))

    @extend_schema(request=NewDecisionSerializer)
    @action(detail=True, methods=["post"])
    def decide(self, request: Request, pk: str) -> Response:
        """As the chair, record the decision. It becomes the rating, and earlier ones are kept."""
        item, body = self.get_object(), self.body(NewDecisionSerializer)
        seen = {"rating": body.pop("rating")} if "rating" in body else {}
        return self.one(votes.decide(self.user, item, body, body.pop("reason"), seen))

    @extend_schema(request=NewObjectionSerializer)
    @action(detail=True, methods=["post"])
    def dissent(self, request: Request, pk: str) -> Response:
        """Put your dissent from the decision into the minutes. A blank text withdraws it."""
        item = self.get_object()
        return self.one(votes.object_to(self.user, item, **self.body(NewObjectionSerializer)))
