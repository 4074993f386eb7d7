from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.approval import approval
from inspections.actions.core import carry_forward
from inspections.actions.rating import ratings, sheets
from inspections.actions.record import inspections
from inspections.actions.reviews import comments
from inspections.actions.structures import model_revisions
from inspections.actions.trash import soft_delete
from inspections.api.core.base import Resource, SeenValues
from inspections.api.rating.ratings import (
    NewRatingSerializer,
    NewSheetSerializer,
    WithdrawnRatingSerializer,
)
from inspections.api.reviews.comments import NewCommentSerializer
from inspections.models import Comment, Inspection, InspectionStatus, Observation, Structure
from inspections.queries import checklist, comparison, lists, seals
from inspections.queries.coverage import with_unrated_groups
from inspections.queries.guest_view import guest_view
from inspections.serializers.changes import ChangesSerializer
from inspections.serializers.checklist import ChecklistEntrySerializer
from inspections.serializers.element_details import MisplacedSerializer
from inspections.serializers.events import EventSerializer
from inspections.serializers.fields import DayField, Id, Line, PersonSerializer, Text
from inspections.serializers.findings import FindingSerializer, for_display
from inspections.serializers.inspections import (
    InspectionSerializer,
    RatingSerializer,
    SheetSerializer,
    StateSerializer,
    inspections_for_display,
    ratings_of,
    state_data,
)
from inspections.serializers.reviews import CommentSerializer, comments_for_display
from inspections.serializers.schemes import AssessmentSerializer
from inspections.stored_translation import entry_name, translate


class VisitSerializer(serializers.Serializer):
    date = DayField(required=False)
    type = Line(32, allow_null=True, help_text="A catalog code.")
    campaign = Id(required=False, allow_null=True)
    team = Line(500)
    equipment = Line(500)
    weather = Line(500)


class NewInspectionSerializer(VisitSerializer):
    date = DayField()
    structure = Id()


class VisitChangeSerializer(VisitSerializer, SeenValues):
    pass


class InspectionQuery(serializers.Serializer):
    structure = Id(required=False)
    campaign = Id(required=False)
    status = serializers.ChoiceField(InspectionStatus.choices, required=False)


class ApprovalSerializer(serializers.Serializer):
    seq = Id(help_text="The last event that you saw.")


class ReasonSerializer(serializers.Serializer):
    reason = Text()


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
        shown = inspections_for_display(self.get_queryset())
        return self.page(lists.inspections(self.user, shown, query))

    @extend_schema(request=NewInspectionSerializer)
    def create(self, request: Request) -> Response:
        """Start an inspection. It carries the open findings forward as `not_revisited`."""
        body = self.body(NewInspectionSerializer)
        structure = access.get(self.user, Structure, body.pop("structure"))
        return self.one(inspections.start_inspection(self.user, structure, body), 201)

    def retrieve(self, request: Request, pk: str) -> Response:
        """One inspection."""
        response = self.one(self.get_object())
        if guest := guest_view(self.user):
            response.data.update(guest.inspection(response.data))
        return response

    @extend_schema(request=VisitChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Describe the visit."""
        inspection, body = self.get_object(), self.body(VisitChangeSerializer)
        return self.one(inspections.describe_visit(self.user, inspection, body, body.pop("seen")))

    def destroy(self, request: Request, pk: str) -> Response:
        """Move a draft or a closed record to the bin, with all that it holds."""
        soft_delete.bin_inspection(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(responses=MisplacedSerializer(many=True))
    @action(detail=True)
    def misplaced(self, request: Request, pk: str) -> Response:
        """The findings to place again after a new revision. PATCH one to accept its proposal."""
        return self.page(model_revisions.misplaced(self.get_object()), MisplacedSerializer)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"], url_path="use-current-models")
    def use_current_models(self, request: Request, pk: str) -> Response:
        """Move the inspection to the structure's current models."""
        return self.one(model_revisions.use_current_models(self.user, self.get_object()))

    @extend_schema(responses=StateSerializer)
    @action(detail=True)
    def state(self, request: Request, pk: str) -> Response:
        """The inspection with all that belongs to it."""
        state = state_data(self.get_object())
        if guest := guest_view(self.user):
            # In place, since the data knows its serializer, by which it is translated.
            state.update(guest.state(state))
        return Response(state)

    @extend_schema(parameters=[EventQuery], responses=EventSerializer(many=True))
    @action(detail=True)
    def events(self, request: Request, pk: str) -> Response:
        """The history: who changed what, in order."""
        events = self.get_object().events.filter(seq__gt=self.query(EventQuery)["after"])
        if (guest := guest_view(self.user)) is None:
            return self.page(events, EventSerializer)
        response = self.page(events.filter(seq__gt=guest.history_seq), EventSerializer)
        for event in response.data["results"]:
            event.update(guest.event(event))
        return response

    @extend_schema(responses=FindingSerializer(many=True))
    @action(detail=True)
    def earlier(self, request: Request, pk: str) -> Response:
        """The last record of each finding that earlier inspections have, and this one has not."""
        inspection = self.get_object()
        here = inspection.observations.filter(removed=False).values("finding")
        last = Observation.objects.filter(pk__in=carry_forward.last_records(inspection))
        return self.page(for_display(last.exclude(finding__in=here)), FindingSerializer)

    @extend_schema(responses=ChecklistEntrySerializer(many=True))
    @action(detail=True)
    def checklist(self, request: Request, pk: str) -> Response:
        """The findings in the order of a walk along the structure, with all earlier photos."""
        return self.page(checklist.checklist(self.get_object()), ChecklistEntrySerializer)

    @extend_schema(responses=RatingSerializer(many=True))
    @action(detail=True)
    def ratings(self, request: Request, pk: str) -> Response:
        """The ratings that people gave."""
        return self.page(ratings_of(self.get_object()), RatingSerializer)

    @extend_schema(request=NewRatingSerializer, responses={201: RatingSerializer})
    @ratings.mapping.post
    def rate(self, request: Request, pk: str) -> Response:
        """Rate a damage group, an element or the structure, replacing its rating if it has one."""
        rating = ratings.rate(self.user, self.get_object(), **self.body(NewRatingSerializer))
        return Response(RatingSerializer(rating).data, status=201)

    @extend_schema(request=WithdrawnRatingSerializer, responses=RatingSerializer)
    @action(detail=True, methods=["post"], url_path="restore-rating")
    def restore_rating(self, request: Request, pk: str) -> Response:
        """Bring back a withdrawn rating as it was."""
        inspection, body = self.get_object(), self.body(WithdrawnRatingSerializer)
        rating = ratings.restore_rating(self.user, inspection, body["rating"])
        return Response(RatingSerializer(rating).data)

    @extend_schema(responses=AssessmentSerializer)
    @action(detail=True)
    def assessment(self, request: Request, pk: str) -> Response:
        """The rating, its parts, the steps that lead to it, and the findings that drive it."""
        inspection = self.get_object()
        return Response(with_unrated_groups(inspection, seals.current_assessment(inspection)))

    @extend_schema(request=NewSheetSerializer, responses=SheetSerializer)
    @action(detail=True, methods=["post"])
    def sheets(self, request: Request, pk: str) -> Response:
        """Fill in or replace one of the scheme's rating sheets."""
        sheet = sheets.set_sheet(self.user, self.get_object(), **self.body(NewSheetSerializer))
        return Response(SheetSerializer(sheet).data)

    @extend_schema(responses=ChangesSerializer)
    @action(detail=True)
    def changes(self, request: Request, pk: str) -> Response:
        """What has changed since the last approval."""
        changes = comparison.compare(self.get_object())
        return Response(translate(changes, {"findings": {"type_name": entry_name}}))

    @extend_schema(responses=CommentSerializer(many=True))
    @action(detail=True)
    def comments(self, request: Request, pk: str) -> Response:
        """The discussion."""
        shown = access.visible(self.user, Comment).filter(inspection=self.get_object())
        return self.page(comments_for_display(shown), CommentSerializer)

    @extend_schema(request=NewCommentSerializer, responses={201: CommentSerializer})
    @comments.mapping.post
    def comment(self, request: Request, pk: str) -> Response:
        """Begin a thread, or answer in one. This also works after approval."""
        inspection, body = self.get_object(), self.body(NewCommentSerializer)
        comment = comments.add_comment(self.user, inspection, body.pop("text"), body)
        return Response(CommentSerializer(comment).data, status=201)

    @extend_schema(responses=PersonSerializer(many=True))
    @action(detail=True)
    def people(self, request: Request, pk: str) -> Response:
        """Who can be mentioned, or given an action item or the lead."""
        people = access.people_who_may(access.Permission.TAKE_PART, self.get_object().structure)
        return self.page(people.order_by("full_name", "id"), PersonSerializer)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def submit(self, request: Request, pk: str) -> Response:
        """Hand a draft to the owner."""
        return self.one(approval.submit(self.user, self.get_object()))

    @extend_schema(request=ApprovalSerializer)
    @action(detail=True, methods=["post"])
    def approve(self, request: Request, pk: str) -> Response:
        """Approve, lock and seal. Answers 409 if the record changed after `seq`."""
        inspection = self.get_object()
        seq = self.body(ApprovalSerializer)["seq"]
        return self.one(approval.approve(self.user, inspection, seq))

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], url_path="return", url_name="return")
    def return_to_draft(self, request: Request, pk: str) -> Response:
        """Send a submitted inspection back, with a reason."""
        inspection = self.get_object()
        reason = self.body(ReasonSerializer)["reason"]
        return self.one(approval.return_to_draft(self.user, inspection, reason))

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"])
    def correct(self, request: Request, pk: str) -> Response:
        """Begin a new revision of an approved inspection, as a draft. The sealed one stays."""
        inspection = self.get_object()
        reason = self.body(ReasonSerializer)["reason"]
        return self.one(approval.open_correction(self.user, inspection, reason))
