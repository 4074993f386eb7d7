"""Describe the minutes that `queries/minutes.py` takes."""

from rest_framework import serializers

from .described import Texts
from .drawing_marks import DrawingMarkSerializer, PinnedDrawingSerializer
from .inspections import InspectionSerializer, QuestionSerializer
from .reviews import (
    ActionItemSerializer,
    CommentSerializer,
    ItemSerializer,
    NamedSerializer,
    ReviewSerializer,
)
from .schemes import SchemeSerializer


class MinutedSchemeSerializer(SchemeSerializer):
    """The scheme as it was. Minutes of release 0.1.0 say less of it."""

    sometimes_absent = ("severity_by_role", "inventory_fields")


class AttendanceSerializer(NamedSerializer):
    roles = Texts()
    came_at = serializers.DateTimeField()
    left_at = serializers.DateTimeField(allow_null=True)


class MinutedMarksSerializer(serializers.Serializer):
    """A finding without marks on drawings has neither of these."""

    number = serializers.IntegerField(required=False)
    on_drawings = DrawingMarkSerializer(many=True, required=False)


class MinutedFindingSerializer(MinutedMarksSerializer):
    id = serializers.IntegerField()
    title = serializers.CharField()
    description = serializers.CharField()


class MinutedPhotoSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    checksum = serializers.CharField()


class MinutedItemSerializer(ItemSerializer):
    rating = serializers.FloatField(allow_null=True)
    findings = MinutedFindingSerializer(many=True)
    photo = MinutedPhotoSerializer(allow_null=True)
    opening_rating = serializers.FloatField(
        allow_null=True, help_text="When it was put on the agenda."
    )
    rated_group = serializers.IntegerField(
        allow_null=True, help_text="The damage group that holds its rating."
    )

    sometimes_absent = (*ItemSerializer.sometimes_absent, "opening_rating", "rated_group")

    class Meta(ItemSerializer.Meta):
        fields = [
            *ItemSerializer.Meta.fields,
            "rating",
            "findings",
            "photo",
            "opening_rating",
            "rated_group",
        ]


class MinutedCommentSerializer(CommentSerializer):
    finding_number = serializers.IntegerField(source="finding.number", allow_null=True)
    group_number = serializers.IntegerField(source="group.number", allow_null=True)
    edited_at = serializers.DateTimeField(allow_null=True)
    marked = MinutedMarksSerializer(
        required=False, help_text="Its finding's marks, if it was made on a drawing."
    )

    sometimes_absent = (
        *CommentSerializer.sometimes_absent,
        "finding_number",
        "group_number",
        "edited_at",
    )

    class Meta(CommentSerializer.Meta):
        fields = [
            *CommentSerializer.Meta.fields,
            "finding_number",
            "group_number",
            "edited_at",
            "marked",
        ]


class ApprovalStepSerializer(serializers.Serializer):
    kind = serializers.CharField(help_text="That of its event, such as `inspection.returned`.")
    by = NamedSerializer()
    at = serializers.DateTimeField()
    reason = serializers.CharField(allow_blank=True)


class MinutesSerializer(serializers.Serializer):
    format = serializers.IntegerField()
    organisation = serializers.CharField()
    structure = serializers.CharField()
    scheme = MinutedSchemeSerializer()
    inspection = InspectionSerializer()
    review = ReviewSerializer()
    attendance = AttendanceSerializer(many=True)
    items = MinutedItemSerializer(many=True)
    comments = MinutedCommentSerializer(many=True)
    drawings = PinnedDrawingSerializer(
        many=True, required=False, help_text="Those that its pictures show, as they were."
    )
    actions = ActionItemSerializer(many=True)
    questions = QuestionSerializer(
        many=True, required=False, help_text="Those asked or answered during the review."
    )
    approval_steps = ApprovalStepSerializer(many=True, required=False)
    addenda = MinutedCommentSerializer(
        many=True,
        required=False,
        help_text="Comments that arrived or were changed after the close. The rest never changes.",
    )
