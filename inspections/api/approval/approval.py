"""Serve the routes for seals, the owner's questions, and what waits for each person."""

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.approval import questions
from inspections.api.core.base import OfInspection, Resource
from inspections.api.core.files import send_bytes
from inspections.models import Inspection, Question, Seal
from inspections.queries import seals, todo
from inspections.serializers.fields import Text
from inspections.serializers.inspections import QuestionSerializer, SealSerializer


class VerdictSerializer(serializers.Serializer):
    intact = serializers.BooleanField()
    faults = serializers.ListField(child=serializers.CharField())


class Seals(Resource[Seal]):
    table = Seal
    serializer_class = SealSerializer

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """List the approved revisions of an inspection, latest first."""
        inspection = self.queried_inspection()
        return self.page(inspection.seals.defer("snapshot"))

    @extend_schema(responses={(200, "application/json"): dict})
    @action(detail=True)
    def snapshot(self, request: Request, pk: str) -> HttpResponse:
        """Download what was approved. The SHA-256 of these bytes is the checksum."""
        sealed = self.get_object()
        name = f"inspection-{sealed.inspection_id}-revision-{sealed.revision}.json"
        return send_bytes(sealed.snapshot.encode(), name)

    @extend_schema(responses=VerdictSerializer)
    @action(detail=True)
    def verify(self, request: Request, pk: str) -> Response:
        """Check the snapshot, and every file that it names, against their checksums."""
        faults = seals.faults(self.get_object())
        return Response({"intact": not faults, "faults": faults})


class AnswerSerializer(serializers.Serializer):
    text = Text()


class NewQuestionSerializer(OfInspection, AnswerSerializer):
    subject = serializers.CharField(
        max_length=300,
        help_text="`structure`, `element:GLOBALID`, `group:ID`, `finding:ID` or `part:NAME`.",
    )


class Questions(Resource[Question]):
    table = Question
    serializer_class = QuestionSerializer

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """List the owner's questions about an inspection's ratings."""
        inspection = self.queried_inspection()
        return self.page(inspection.questions.select_related("asked_by", "answered_by"))

    @extend_schema(request=NewQuestionSerializer)
    def create(self, request: Request) -> Response:
        """Question one rating, without returning the inspection."""
        body = self.body(NewQuestionSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        return self.one(questions.ask(self.user, inspection, **body), 201)

    @extend_schema(request=AnswerSerializer)
    @action(detail=True, methods=["post"])
    def answer(self, request: Request, pk: str) -> Response:
        """Answer a question."""
        question = self.get_object()
        return self.one(questions.answer(self.user, question, **self.body(AnswerSerializer)))


class TaskSerializer(serializers.Serializer):
    kind = serializers.CharField(
        help_text="`approve`, `answer`, `rate`, `rework`, `finish`, `action` or `mention`."
    )
    url = serializers.CharField(help_text="The page on which it is done.")
    text = serializers.CharField()
    inspection = serializers.IntegerField(source="inspection.pk")
    day = serializers.CharField(source="inspection.day")
    structure_name = serializers.CharField(source="inspection.structure.name")


class Todo(Resource[Inspection]):
    table = Inspection
    serializer_class = TaskSerializer

    def list(self, request: Request) -> Response:
        """List the inspections, action items and mentions that wait for you."""
        return self.page(todo.waiting_for(self.user))
