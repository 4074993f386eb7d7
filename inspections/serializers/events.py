"""Every kind of event, and what its `data` and `before` hold.

A kind is a subject and a verb, such as `finding.created`. With the subject in the plural, such as
`findings.imported`, both are `{rows}`. `before` is null where the event does not keep it.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from drf_spectacular.utils import inline_serializer
from rest_framework import serializers

from inspections.models import Event
from inspections.stored_translation import Declaration, person_name

from .analyses import AnalysisSerializer
from .attachments import AttachmentSerializer
from .described import Variant
from .drawings import DrawingSerializer
from .element_lists import CoverageSerializer
from .findings import DocumentSerializer, FindingSerializer
from .groups import GroupSerializer
from .inbox import InboxFileSerializer
from .inspections import (
    InspectionSerializer,
    MeasureSerializer,
    QuestionSerializer,
    RatingSerializer,
    SheetSerializer,
    SummarySerializer,
)
from .photos import PhotoSerializer
from .repairs import RepairSerializer
from .reviews import (
    ActionItemSerializer,
    CommentSerializer,
    ItemSerializer,
    ReviewSerializer,
)
from .scans import CandidateSerializer, ScanSerializer
from .topics import TopicSerializer
from .zones import ZoneSerializer


class Subject(NamedTuple):
    serializer: type[serializers.Serializer]
    verbs: Sequence[str] = ()
    #: Those of events about many rows.
    plural_verbs: Sequence[str] = ()


SUBJECTS = {
    "action": Subject(ActionItemSerializer, ["created", "updated", "removed", "restored"]),
    "analysis": Subject(AnalysisSerializer, ["started", "solved", "removed", "restored"]),
    "attachment": Subject(
        AttachmentSerializer, ["added", "updated", "removed", "restored"], ["added", "removed"]
    ),
    "candidate": Subject(
        CandidateSerializer, [], ["found", "updated", "decided", "removed", "restored"]
    ),
    "comment": Subject(
        CommentSerializer, ["created", "updated", "resolved", "reopened"], ["imported"]
    ),
    "coverage": Subject(CoverageSerializer, [], ["set", "imported", "updated", "removed"]),
    "document": Subject(DocumentSerializer, ["added", "removed", "restored"], ["added", "removed"]),
    "drawing": Subject(DrawingSerializer, [], ["added", "updated", "removed", "restored"]),
    "finding": Subject(
        FindingSerializer,
        ["created", "observed", "updated", "removed", "restored"],
        [
            "carried",
            "imported",
            "located",
            "marks_moved",
            "remeasured",
            "updated",
            "removed",
            "restored",
        ],
    ),
    "group": Subject(
        GroupSerializer,
        ["created", "updated", "removed", "restored"],
        ["carried", "imported", "updated", "removed"],
    ),
    "inspection": Subject(
        InspectionSerializer,
        [
            "started",
            "updated",
            "models_changed",
            "elements_changed",
            "submitted",
            "returned",
            "approved",
            "reopened",
            "closed",
            "unlocked",
            "binned",
            "restored",
        ],
    ),
    "item": Subject(
        ItemSerializer,
        [
            "added",
            "opened",
            "viewed",
            "vote_opened",
            "voted",
            "revealed",
            "decided",
            "objected",
            "removed",
            "restored",
        ],
        ["added"],
    ),
    "measure": Subject(MeasureSerializer, ["created", "updated", "removed", "restored"]),
    "photo": Subject(
        PhotoSerializer, ["added", "updated", "removed", "restored"], ["added", "removed"]
    ),
    "question": Subject(QuestionSerializer, ["asked", "answered"]),
    "rating": Subject(
        RatingSerializer,
        ["set", "removed", "restored"],
        ["carried", "imported", "updated", "removed"],
    ),
    "repair": Subject(RepairSerializer, ["updated"]),
    "review": Subject(
        ReviewSerializer,
        [
            "started",
            "chair_taken",
            "lead_asked",
            "lead_taken",
            "lead_handed_over",
            "lead_passed",
            "reordered",
            "moved_on",
            "closed",
        ],
    ),
    "scan": Subject(ScanSerializer, ["added", "started", "updated", "removed", "restored"]),
    "sheet": Subject(SheetSerializer, ["set", "carried"]),
    "topic": Subject(TopicSerializer, [], ["imported"]),
    "upload": Subject(InboxFileSerializer, ["added"], ["added", "sorted", "removed"]),
    "zone": Subject(
        ZoneSerializer,
        ["created", "updated", "removed", "restored"],
        ["proposed", "carried", "imported", "updated", "removed"],
    ),
}


#: What a guest gets in place of an event that they may not see. It is never stored.
WITHHELD = "event.withheld"


class WithheldSerializer(serializers.Serializer):
    withheld = serializers.BooleanField(help_text="Always true.")


class RemovedRepairSerializer(RepairSerializer):
    done_on = serializers.DateField(allow_null=True, help_text="Null if it is no longer done.")


def variants() -> list[Variant]:
    """Return one variant for each subject in the singular, and one for each in the plural."""
    removed_repair = {
        "data": RemovedRepairSerializer(),
        "before": RepairSerializer(allow_null=True),
    }
    nothing = {"data": WithheldSerializer(), "before": WithheldSerializer(allow_null=True)}
    found = [
        Variant("RemovedRepairEvent", ["repair.removed"], removed_repair),
        Variant("WithheldEvent", [WITHHELD], nothing),
    ]
    for name, subject in SUBJECTS.items():
        many = inline_serializer(f"{name.title()}Rows", {"rows": subject.serializer(many=True)})
        for noun, verbs, serializer in (
            (name, subject.verbs, subject.serializer),
            (f"{name}s", subject.plural_verbs, type(many)),
        ):
            if verbs:
                fields = {"data": serializer(), "before": serializer(allow_null=True)}
                kinds = [f"{noun}.{verb}" for verb in verbs]
                found.append(Variant(f"{noun.title()}Event", kinds, fields))
    return found


class EventSerializer(serializers.ModelSerializer):
    actor = serializers.IntegerField(source="actor_id")
    summary = SummarySerializer()

    class Meta:
        model = Event
        fields = ["seq", "kind", "actor", "actor_name", "at", "before", "data", "summary"]

    @staticmethod
    def translated(event: dict[str, Any]) -> dict[str, Any]:
        """The data of a kind that another program has written stays as it is."""
        noun = event["kind"].partition(".")[0]
        change: Declaration = {}
        if subject := SUBJECTS.get(noun):
            change = subject.serializer
        elif subject := SUBJECTS.get(noun.removesuffix("s")):
            change = {"rows": subject.serializer}
        return {"actor_name": person_name, "before": change, "data": change}
