from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions import reviews
from inspections.models import Inspection, Review
from inspections.representations.inspections import ReviewSerializer

from .base import Resource
from .groups import OfInspection


class Reviews(Resource[Review]):
    table = Review
    serializer_class = ReviewSerializer

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """The reviews of an inspection."""
        inspection = self.queried_inspection()
        return self.page(inspection.reviews.select_related("presenter"))

    @extend_schema(request=OfInspection)
    def create(self, request: Request) -> Response:
        """Start a review, as its presenter. Its socket is `/ws/reviews/{id}/?after=SEQ`."""
        inspection = access.get(self.user, Inspection, self.body(OfInspection)["inspection"])
        return self.one(reviews.start_review(self.user, inspection), 201)

    def retrieve(self, request: Request, pk: str) -> Response:
        """One review."""
        return self.one(self.get_object())

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def lead(self, request: Request, pk: str) -> Response:
        """Become the presenter."""
        return self.one(reviews.take_lead(self.user, self.get_object()))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def close(self, request: Request, pk: str) -> Response:
        """End the review."""
        return self.one(reviews.close_review(self.user, self.get_object()))
