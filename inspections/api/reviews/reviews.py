"""Serve the routes for reviews and their minutes."""

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access, languages
from inspections.actions.reviews import agenda, reviews
from inspections.api.core.base import LanguageQuery, OfInspection, Resource
from inspections.api.core.downloads import send_download, start_download, starts_download
from inspections.models import Inspection, Review
from inspections.queries import minutes
from inspections.reports import downloads
from inspections.serializers.fields import Id
from inspections.serializers.minutes import MinutesSerializer
from inspections.serializers.reviews import ReviewSerializer
from inspections.stored_translation import translate


class LeadSerializer(serializers.Serializer):
    person = Id(required=False, help_text="To whom you hand it. Without this, you take it.")


class AskingSerializer(serializers.Serializer):
    asking = serializers.BooleanField(default=True)


class GoSerializer(serializers.Serializer):
    item = Id()


class Reviews(Resource[Review]):
    table = Review
    serializer_class = ReviewSerializer

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """List the reviews of an inspection."""
        inspection = self.queried_inspection()
        return self.page(inspection.reviews.select_related("chair", "presenter"))

    @extend_schema(request=OfInspection)
    def create(self, request: Request) -> Response:
        """Start a review, as chair and presenter. Its socket is `/ws/reviews/{id}/?after=SEQ`."""
        inspection = access.get(self.user, Inspection, self.body(OfInspection)["inspection"])
        return self.one(reviews.start_review(self.user, inspection), 201)

    def retrieve(self, request: Request, pk: str) -> Response:
        """Get one review."""
        return self.one(self.get_object())

    @extend_schema(request=LeadSerializer)
    @action(detail=True, methods=["post"])
    def lead(self, request: Request, pk: str) -> Response:
        """Become the presenter or, as presenter or chair, make someone else the presenter."""
        review, person = self.get_object(), self.body(LeadSerializer).get("person")
        if person is None:
            return self.one(reviews.take_lead(self.user, review))
        return self.one(reviews.hand_over(self.user, review, person))

    @extend_schema(request=AskingSerializer)
    @action(detail=True, methods=["post"])
    def ask(self, request: Request, pk: str) -> Response:
        """Ask for the lead, or stop asking."""
        review = self.get_object()
        return self.one(reviews.ask_for_lead(self.user, review, **self.body(AskingSerializer)))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def chair(self, request: Request, pk: str) -> Response:
        """Become the chair."""
        return self.one(reviews.take_chair(self.user, self.get_object()))

    @extend_schema(request=GoSerializer)
    @action(detail=True, methods=["post"])
    def go(self, request: Request, pk: str) -> Response:
        """Take everyone to an item of the agenda."""
        review = self.get_object()
        return self.one(agenda.go_to(self.user, review, **self.body(GoSerializer)))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def close(self, request: Request, pk: str) -> Response:
        """End the review, which writes its minutes. Unrevealed votes stay secret."""
        return self.one(reviews.close_review(self.user, self.get_object()))

    @extend_schema(responses=MinutesSerializer)
    @action(detail=True)
    def minutes(self, request: Request, pk: str) -> Response:
        """Get the minutes, as JSON. They are a draft while the review is open."""
        return Response(translate(minutes.minutes_of(self.get_object()), minutes.TRANSLATED))

    @extend_schema(parameters=[LanguageQuery], responses={(200, "application/pdf"): bytes})
    def minutes_pdf(self, request: Request, pk: int) -> HttpResponseBase:
        """Download the minutes. While the review is open, each page is marked as a draft."""
        return send_download(request, self._minutes())

    @starts_download(LanguageQuery)
    def start_minutes_pdf(self, request: Request, pk: int) -> Response:
        return start_download(self._minutes())

    def _minutes(self) -> downloads.Minutes:
        review = self.get_object()
        options = {"language": languages.current(), **self.query(LanguageQuery)}
        return downloads.Minutes(self.user, review, options)
