"""Serve the routes for rating schemes and ratings."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import ViewSet

from inspections.actions.rating import ratings
from inspections.actions.rating.sheets import MAX_ROWS
from inspections.api.core.base import OnConflictChoice, Resource
from inspections.models import Rating, RatingLevel
from inspections.ratings.registry import SCHEMES
from inspections.serializers.fields import Id, Number, Text
from inspections.serializers.inspections import RatingSerializer
from inspections.serializers.schemes import SchemeListSerializer, scheme_data


class NewRatingSerializer(serializers.Serializer):
    level = serializers.ChoiceField(RatingLevel.choices)
    value = Number(help_text="On the scale of the inspection's scheme.")
    reason = Text(default="", allow_blank=True, help_text="Needed to depart from the proposal.")
    group = Id(required=False, allow_null=True)
    element = serializers.CharField(required=False, allow_null=True, max_length=64)
    revision = Id(required=False, help_text="Of the rating that you saw; 0 if you saw none.")


class WithdrawnRatingSerializer(serializers.Serializer):
    rating = Id(help_text="The id that the rating had.")


class NewSheetSerializer(OnConflictChoice):
    name = serializers.CharField(max_length=32)
    rows = serializers.ListField(
        child=serializers.DictField(), max_length=MAX_ROWS, help_text="See `schemes/`."
    )
    revision = Id(required=False, help_text="Of the sheet that you saw; 0 if you saw none.")
    origins = serializers.ListField(
        child=serializers.IntegerField(min_value=0, allow_null=True),
        max_length=MAX_ROWS,
        required=False,
        help_text="Each row's position in the revision that you saw, from 0, or null if you added "
        "it. Without this, rows are recognised by their cells.",
    )


class Schemes(ViewSet):
    @extend_schema(operation_id="schemes_retrieve", responses=SchemeListSerializer)
    def list(self, request: Request) -> Response:
        """List the rating schemes: their scales, what a finding states, and their sheets."""
        schemes = [scheme_data(scheme) for scheme in SCHEMES.values()]
        return Response({"count": len(schemes), "next": None, "results": schemes})


class Ratings(Resource[Rating]):
    table = Rating
    serializer_class = RatingSerializer

    def destroy(self, request: Request, pk: str) -> Response:
        """Withdraw a rating, so that the proposal counts again."""
        ratings.withdraw_rating(self.user, self.get_object())
        return Response(status=204)
