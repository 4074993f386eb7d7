from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions import ratings
from inspections.models import Rating, RatingLevel
from inspections.representations.fields import Id, Text
from inspections.representations.inspections import RatingSerializer

from .base import Resource


class NewRatingSerializer(serializers.Serializer):
    level = serializers.ChoiceField(RatingLevel.choices)
    value = serializers.IntegerField(help_text="1 to 5, or 9 for not inspectable.")
    reason = Text(default="", allow_blank=True, help_text="Needed to depart from the proposal.")
    group = Id(required=False, allow_null=True)
    element = serializers.CharField(required=False, allow_null=True, max_length=64)
    revision = Id(required=False, help_text="Of the rating that you saw; 0 if you saw none.")


class ResultSerializer(serializers.Serializer):
    value = serializers.IntegerField(allow_null=True)
    proposed = serializers.IntegerField(allow_null=True)
    outdated = serializers.BooleanField()


class AssessmentSerializer(serializers.Serializer):
    structure = ResultSerializer()
    elements = serializers.DictField(child=ResultSerializer())


class Ratings(Resource[Rating]):
    table = Rating
    serializer_class = RatingSerializer

    def destroy(self, request: Request, pk: str) -> Response:
        """Withdraw a rating, so that the proposal counts again."""
        ratings.withdraw_rating(self.user, self.get_object())
        return Response(status=204)
