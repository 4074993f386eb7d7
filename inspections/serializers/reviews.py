from typing import Any

from django.db.models import Prefetch, QuerySet
from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections import stored_translation
from inspections.models import (
    ActionItem,
    AgendaItem,
    Ballot,
    Comment,
    Inspection,
    ItemKind,
    Review,
    Vote,
)
from inspections.stored_translation import person_name

from .described import Numbers, Stored, Values, Word
from .fields import PersonSerializer, RatingValue
from .saved_views import StoredLookSerializer


class NamedSerializer(serializers.Serializer):
    """A person, as they were called at the time."""

    id = serializers.IntegerField()
    name = serializers.CharField()

    translated = {"name": person_name}


class ReviewSerializer(serializers.ModelSerializer):
    chair = PersonSerializer()
    presenter = PersonSerializer()
    asking = NamedSerializer(many=True, help_text="Who asks for the lead.")
    agenda = serializers.ListField(child=serializers.IntegerField())

    class Meta:
        model = Review
        fields = [
            "id",
            "inspection",
            "chair",
            "presenter",
            "asking",
            "agenda",
            "item",
            "started_at",
            "closed_at",
        ]


class VoteSerializer(serializers.ModelSerializer):
    voter = PersonSerializer()
    value = RatingValue()
    severity = Stored(Values())

    class Meta:
        model = Vote
        fields = ["voter", "value", "severity", "note"]


class BallotSerializer(serializers.ModelSerializer):
    """The one place where votes are read out."""

    voters = serializers.SerializerMethodField()
    votes = serializers.SerializerMethodField(help_text="Null until they are revealed.")

    translated = {"voters": PersonSerializer, "votes": VoteSerializer}

    class Meta:
        model = Ballot
        fields = ["id", "voters", "votes"]

    @extend_schema_field(PersonSerializer(many=True))
    def get_voters(self, ballot: Ballot) -> Any:
        return PersonSerializer([vote.voter for vote in ballot.votes.all()], many=True).data

    @extend_schema_field(VoteSerializer(many=True, allow_null=True))
    def get_votes(self, ballot: Ballot) -> Any:
        return VoteSerializer(ballot.votes.all(), many=True).data if ballot.revealed_at else None


class DecidedGroupSerializer(serializers.Serializer):
    """A damage group, as it was when a decision rated it."""

    id = serializers.IntegerField()
    number = serializers.IntegerField()
    name = serializers.CharField(allow_blank=True)
    finding_numbers = serializers.ListField(child=serializers.IntegerField())


class DecisionSerializer(serializers.Serializer):
    value = RatingValue()
    severity = Values()
    before = RatingValue(allow_null=True, help_text="The rating that it replaced.")
    reason = serializers.CharField()
    by = NamedSerializer()
    at = serializers.CharField()
    ballot = serializers.IntegerField(
        required=False, allow_null=True, help_text="The last round of votes before it."
    )
    group = DecidedGroupSerializer(required=False, allow_null=True)


class ObjectionSerializer(serializers.Serializer):
    by = NamedSerializer()
    text = serializers.CharField()


class EarlierDecisionSerializer(DecisionSerializer):
    objections = ObjectionSerializer(many=True)


class ItemSerializer(serializers.ModelSerializer):
    title = serializers.CharField(source="title_sentence", max_length=300)
    last_rating = RatingValue(allow_null=True, help_text="In the inspection before.")
    trend = Word("Trend", ["", "worse", "new", "not_revisited"])
    view = Stored(StoredLookSerializer(), allow_null=True)
    picture_url = serializers.SerializerMethodField()
    ballots = BallotSerializer(many=True)
    decision = DecisionSerializer(allow_null=True)
    objections = ObjectionSerializer(many=True, help_text="To `decision`.")
    earlier_decisions = EarlierDecisionSerializer(many=True, help_text="Oldest first.")

    sometimes_absent: tuple[str, ...] = ("earlier_decisions",)

    class Meta:
        model = AgendaItem
        fields = [
            "id",
            "review",
            "kind",
            "finding",
            "group",
            "title",
            "trend",
            "last_rating",
            "view",
            "picture",
            "picture_url",
            "opened_at",
            "ballots",
            "decision",
            "objections",
            "earlier_decisions",
        ]

    @staticmethod
    def translated(item: dict[str, Any]) -> dict[str, Any]:
        """A saved view's title is the name that someone gave it."""
        return {} if item.get("kind") == ItemKind.VIEW else {"title": stored_translation.title}

    def get_picture_url(self, item: AgendaItem) -> str | None:
        if not item.picture:
            return None
        return f"{reverse('api:item-picture', args=[item.pk])}?{item.picture[:12]}"


def items_for_display(items: QuerySet[AgendaItem]) -> QuerySet[AgendaItem]:
    return items.prefetch_related(Prefetch("ballots__votes", Vote.objects.select_related("voter")))


def item_data(item: AgendaItem) -> dict[str, Any]:
    """As it is stored now."""
    return ItemSerializer(items_for_display(AgendaItem.objects.all()).get(pk=item.pk)).data


class ActionItemSerializer(serializers.ModelSerializer):
    person = PersonSerializer()

    class Meta:
        model = ActionItem
        fields = ["id", "review", "item", "text", "person", "due", "done", "revision"]


class AuthorSerializer(serializers.Serializer):
    id = serializers.IntegerField(
        source="author_id", allow_null=True, help_text="Null for someone named in a BCF file."
    )
    name = serializers.CharField(source="recorded_author_name")

    translated = {"name": person_name}


class SketchStrokeSerializer(serializers.Serializer):
    points = serializers.ListField(
        child=Numbers(),
        help_text="In pixels over a photo, as [u, v] on a drawing, and else in the model's "
        "coordinates.",
    )


class CommentSerializer(serializers.ModelSerializer):
    view = Stored(StoredLookSerializer(), allow_null=True)
    sketch = Stored(SketchStrokeSerializer(many=True))
    author = AuthorSerializer(source="*")
    mentions = PersonSerializer(many=True)
    resolved_by = PersonSerializer(allow_null=True)
    late = serializers.BooleanField(
        help_text="It arrived after its review had ended, and is in the minutes' `addenda`."
    )

    sometimes_absent: tuple[str, ...] = ("late",)

    class Meta:
        model = Comment
        fields = [
            "id",
            "inspection",
            "finding",
            "group",
            "thread",
            "review",
            "item",
            "late",
            "text",
            "mentions",
            "view",
            "sketch",
            "resolved_by",
            "revision",
            "key",
            "author",
            "created_at",
        ]


def comments_for_display(comments: QuerySet[Comment]) -> QuerySet[Comment]:
    return comments.select_related("author", "resolved_by").prefetch_related("mentions")


def meetings_of(inspection: Inspection) -> dict[str, Any]:
    present = {"review__inspection": inspection, "removed": False}
    return {
        "comments": comments_for_display(inspection.comments.all()),
        "reviews": inspection.reviews.select_related("chair", "presenter"),
        "items": items_for_display(AgendaItem.objects.filter(**present)),
        "actions": ActionItem.objects.filter(**present).select_related("person"),
    }
