from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions import inspections, ratings, reviews, revisions
from inspections.actions.assessment import assess
from inspections.models import Inspection, InspectionStatus, Observation, Structure
from inspections.representations.element_details import MisplacedSerializer
from inspections.representations.fields import Id, Text
from inspections.representations.findings import FindingSerializer, for_display
from inspections.representations.inspections import (
    CommentSerializer,
    EventSerializer,
    InspectionSerializer,
    RatingSerializer,
    StateSerializer,
    inspections_for_display,
    state_data,
)

from .base import Resource
from .ratings import AssessmentSerializer, NewRatingSerializer


class InspectionDateSerializer(serializers.Serializer):
    date = serializers.DateField()


class NewInspectionSerializer(InspectionDateSerializer):
    structure = Id()


class InspectionQuery(serializers.Serializer):
    structure = Id(required=False)
    status = serializers.ChoiceField(InspectionStatus.choices, required=False)


class ApprovalSerializer(serializers.Serializer):
    seq = Id(help_text="The last event that you saw.")


class ReturnSerializer(serializers.Serializer):
    reason = Text()


class NewCommentSerializer(serializers.Serializer):
    text = Text()
    finding = Id(default=None, allow_null=True)


class EventQuery(serializers.Serializer):
    after = Id(default=0)


class Inspections(Resource[Inspection]):
    table = Inspection
    serializer_class = InspectionSerializer

    @extend_schema(parameters=[InspectionQuery])
    def list(self, request: Request) -> Response:
        """Inspections, latest first."""
        query = self.query(InspectionQuery)
        if "structure" in query:
            access.get(self.user, Structure, query["structure"])
        return self.page(inspections_for_display(self.get_queryset().filter(**query)))

    @extend_schema(request=NewInspectionSerializer)
    def create(self, request: Request) -> Response:
        """Start an inspection."""
        body = self.body(NewInspectionSerializer)
        structure = access.get(self.user, Structure, body["structure"])
        return self.one(inspections.start_inspection(self.user, structure, body["date"]), 201)

    def retrieve(self, request: Request, pk: str) -> Response:
        """One inspection."""
        return self.one(self.get_object())

    @extend_schema(request=InspectionDateSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Correct the date."""
        inspection = self.get_object()
        date = self.body(InspectionDateSerializer)["date"]
        return self.one(inspections.change_date(self.user, inspection, date))

    def destroy(self, request: Request, pk: str) -> Response:
        """Delete a draft in which nothing was ever recorded."""
        inspections.discard_empty(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(responses=MisplacedSerializer(many=True))
    @action(detail=True)
    def misplaced(self, request: Request, pk: str) -> Response:
        """The findings to place again after a new revision. PATCH one to accept its proposal."""
        return self.page(revisions.misplaced(self.get_object()), MisplacedSerializer)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"], url_path="use-current-models")
    def use_current_models(self, request: Request, pk: str) -> Response:
        """Move the inspection to the structure's current models."""
        return self.one(revisions.use_current_models(self.user, self.get_object()))

    @extend_schema(responses=StateSerializer)
    @action(detail=True)
    def state(self, request: Request, pk: str) -> Response:
        """The inspection with its findings, groups, ratings, comments and reviews."""
        return Response(state_data(self.get_object()))

    @extend_schema(parameters=[EventQuery], responses=EventSerializer(many=True))
    @action(detail=True)
    def events(self, request: Request, pk: str) -> Response:
        """The history: who changed what, in order."""
        events = self.get_object().events.filter(seq__gt=self.query(EventQuery)["after"])
        return self.page(events, EventSerializer)

    @extend_schema(responses=FindingSerializer(many=True))
    @action(detail=True)
    def earlier(self, request: Request, pk: str) -> Response:
        """The observations of the structure's earlier inspections."""
        inspection = self.get_object()
        earlier = Observation.objects.filter(
            finding__structure=inspection.structure_id,
            inspection__date__lte=inspection.date,
            removed=False,
        ).exclude(inspection__date=inspection.date, inspection__gte=inspection.pk)
        return self.page(for_display(earlier), FindingSerializer)

    @extend_schema(responses=RatingSerializer(many=True))
    @action(detail=True)
    def ratings(self, request: Request, pk: str) -> Response:
        """The ratings that people gave."""
        given = (
            self.get_object()
            .ratings.exclude(group__removed=True)
            .select_related("group", "element", "rated_by")
        )
        return self.page(given, RatingSerializer)

    @extend_schema(request=NewRatingSerializer, responses={201: RatingSerializer})
    @ratings.mapping.post
    def rate(self, request: Request, pk: str) -> Response:
        """Rate a damage group, an element or the structure, replacing its rating if it has one."""
        rating = ratings.rate(self.user, self.get_object(), **self.body(NewRatingSerializer))
        return Response(RatingSerializer(rating).data, status=201)

    @extend_schema(responses=AssessmentSerializer)
    @action(detail=True)
    def assessment(self, request: Request, pk: str) -> Response:
        """The rating and the proposal for the structure, and for each element by GlobalId."""
        return Response(AssessmentSerializer(assess(self.get_object())).data)

    @extend_schema(responses=CommentSerializer(many=True))
    @action(detail=True)
    def comments(self, request: Request, pk: str) -> Response:
        """The discussion."""
        return self.page(self.get_object().comments.select_related("author"), CommentSerializer)

    @extend_schema(request=NewCommentSerializer, responses={201: CommentSerializer})
    @comments.mapping.post
    def comment(self, request: Request, pk: str) -> Response:
        """Comment on the inspection or on a finding. This also works after approval."""
        inspection = self.get_object()
        comment = reviews.add_comment(self.user, inspection, **self.body(NewCommentSerializer))
        return Response(CommentSerializer(comment).data, status=201)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def submit(self, request: Request, pk: str) -> Response:
        """Hand a draft to the owner."""
        return self.one(inspections.submit(self.user, self.get_object()))

    @extend_schema(request=ApprovalSerializer)
    @action(detail=True, methods=["post"])
    def approve(self, request: Request, pk: str) -> Response:
        """Approve and lock. Answers 409 if the record changed after `seq`."""
        inspection = self.get_object()
        seq = self.body(ApprovalSerializer)["seq"]
        return self.one(inspections.approve(self.user, inspection, seq))

    @extend_schema(request=ReturnSerializer)
    @action(detail=True, methods=["post"], url_path="return", url_name="return")
    def return_to_draft(self, request: Request, pk: str) -> Response:
        """Send a submitted inspection back, with a reason."""
        inspection = self.get_object()
        reason = self.body(ReturnSerializer)["reason"]
        return self.one(inspections.return_to_draft(self.user, inspection, reason))
