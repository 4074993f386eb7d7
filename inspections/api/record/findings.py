from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.media import documents, photos
from inspections.actions.record import finding_ratings, findings, queued_changes
from inspections.api.core.base import (
    MAX_FINDINGS,
    FindingIds,
    OfInspection,
    OnConflictChoice,
    Resource,
    SearchQuery,
    SeenRevision,
)
from inspections.api.core.resumable_uploads import FILE_PARSERS, FileSerializer, takes_upload
from inspections.errors import NotFound
from inspections.models import SEEN, Finding, Inspection, Observation, Outcome, Structure
from inspections.queries import lists, timeline
from inspections.search.refresh import LATEST_FIRST
from inspections.search.tables import FINDING_ORDERS
from inspections.serializers.conflicts import HeldBackSerializer
from inspections.serializers.drawing_marks import DrawingMarks
from inspections.serializers.fields import Id, Line, MeasurementSerializer, Text, Vector
from inspections.serializers.findings import (
    DocumentSerializer,
    FindingSerializer,
    TimelineSerializer,
    attachment_data,
    finding_data,
    for_display,
)
from inspections.serializers.photos import PhotoSerializer


class InInspection(serializers.Serializer):
    inspection = Id(required=False, help_text="By default the finding's latest.")


class DetailsSerializer(serializers.Serializer):
    type = serializers.CharField(required=False, max_length=32, help_text="A catalog code.")
    description = Text(required=False, allow_blank=True)
    element = serializers.CharField(
        required=False, allow_null=True, max_length=64, help_text="A GlobalId."
    )
    position = Vector(required=False, allow_null=True)
    normal = Vector(required=False, allow_null=True, help_text="Where the surface faces.")
    part = Line(help_text="The place in words.")
    outcome = serializers.ChoiceField(Outcome.choices, required=False)
    merged_into = Id(required=False, allow_null=True, help_text="With the outcome `merged`.")
    part_of = Id(required=False, allow_null=True)
    causes = serializers.ListField(child=Id(), max_length=200, required=False)
    measurements = serializers.ListField(
        child=MeasurementSerializer(), max_length=100, required=False
    )
    severity = serializers.DictField(
        required=False, help_text="What `schemes/` lists for the scheme."
    )
    on_drawings = DrawingMarks(required=False, help_text="All its marks. They merge by drawing.")


class NewObservationSerializer(DetailsSerializer):
    inspection = Id()


class ClassSerializer(serializers.Serializer):
    rating = serializers.IntegerField(
        required=False,
        allow_null=True,
        help_text="A condition class, where the scheme rates damage groups. It rates the finding's "
        "group, or forms one of this finding alone. Null withdraws it.",
    )


class SeenRatingSerializer(serializers.Serializer):
    value = serializers.IntegerField(allow_null=True)
    shared_with = FindingIds(default=list, help_text="The group's other open findings.")


class NewFindingSerializer(NewObservationSerializer, ClassSerializer):
    type = serializers.CharField(max_length=32, help_text="A catalog code.")
    client_key = Line(
        64, help_text="A random text. Sent again, it answers 200 with the finding that it made."
    )


class FindingChangeSerializer(DetailsSerializer, InInspection, OnConflictChoice, ClassSerializer):
    seen_rating = SeenRatingSerializer(
        required=False, help_text="The class as you saw it. A change since then is a conflict."
    )
    revision = Id(help_text="The revision that you saw. Changes since then are merged by value.")
    base = DetailsSerializer(
        required=False, help_text="The fields as you saw them, if no revision has them so."
    )
    client_key = Line(64, help_text="A random text. Sent again, the change is not made again.")
    follows = serializers.ListField(
        child=serializers.CharField(max_length=64),
        max_length=200,
        default=list,
        help_text="The keys of your earlier changes that `base` includes and `revision` does not.",
    )
    undoes = Line(
        64, help_text="The key of a change of yours to take back. The other fields are ignored."
    )
    confirmed = serializers.ListField(
        child=serializers.CharField(max_length=200),
        max_length=200,
        required=False,
        help_text="Keys of `carried_from` whose values you have found again as they are.",
    )


class FindingEditSerializer(DetailsSerializer, SeenRevision):
    id = Id()


class BulkEditSerializer(OfInspection, OnConflictChoice):
    findings = serializers.ListField(child=FindingEditSerializer(), max_length=MAX_FINDINGS)


class BulkRemovalSerializer(OfInspection):
    findings = FindingIds()
    restore = serializers.BooleanField(default=False)


class NewAttachmentSerializer(FileSerializer, InInspection):
    pass


class FindingQuery(SearchQuery):
    inspection = Id(required=False)
    structure = Id(required=False)
    outcome = serializers.ChoiceField(
        [*lists.OUTCOMES, *Outcome.values],
        default="observed",
        help_text="`observed` is all that were seen.",
    )
    type = Line(32)
    element = Line(64)
    ordering = serializers.ChoiceField(
        [*FINDING_ORDERS, *(f"-{name}" for name in FINDING_ORDERS)], default="number"
    )


class Findings(Resource[Finding]):
    table = Finding
    serializer_class = FindingSerializer
    takes_queued_work = True

    def observation(
        self, inspection: int | None = None, *, or_removed: bool = False
    ) -> Observation:
        """The finding as seen in the inspection named in the body or the query, else its latest."""
        present = self.get_object().observations.filter(inspection__binned_at=None)
        observations = present.order_by(*LATEST_FIRST)
        if inspection is None:
            inspection = self.query(InInspection).get("inspection")
        if inspection is not None:
            observations = observations.filter(inspection=inspection)
        else:
            observations = observations.exclude(outcome=Outcome.NOT_REVISITED)
        if not or_removed:
            observations = observations.filter(removed=False)
        if found := observations.first():
            return found
        raise NotFound

    @extend_schema(parameters=[FindingQuery])
    def list(self, request: Request) -> Response:
        """The findings of an inspection or, without one, each finding as last observed."""
        query = self.query(FindingQuery)
        scope = {name: query.pop(name) for name in ("structure", "inspection") if name in query}
        shown = for_display(access.visible(self.user, Observation))
        wanted = lists.FindingFilter(**query)
        if "structure" in scope:
            structure = access.get(self.user, Structure, scope["structure"])
            shown = shown.filter(inspection__structure=structure)
        if "inspection" in scope:
            inspection = access.get(self.user, Inspection, scope["inspection"])
            return self.page(lists.observations(shown.filter(inspection=inspection), wanted))
        if scope:
            return self.page(lists.last_observations(shown, wanted))
        return self.page(lists.findings(self.user, shown, wanted))

    @extend_schema(request=BulkEditSerializer, responses={204: None})
    @action(detail=False, methods=["post"], url_path="bulk-edit")
    def bulk_edit(self, request: Request) -> Response:
        """Change many findings of one inspection. All change, or none."""
        body = self.body(BulkEditSerializer)
        inspection = access.get(self.user, Inspection, body["inspection"])
        edits = {edit.pop("id"): (edit.pop("revision"), edit) for edit in body["findings"]}
        findings.update_findings(self.user, inspection, edits, body["on_conflict"])
        return Response(status=204)

    @extend_schema(request=BulkRemovalSerializer, responses={204: None})
    @action(detail=False, methods=["post"], url_path="bulk-remove")
    def bulk_remove(self, request: Request) -> Response:
        """Remove many findings from one inspection, or restore them."""
        body = self.body(BulkRemovalSerializer)
        inspection = access.get(self.user, Inspection, body["inspection"])
        findings.set_removed(self.user, inspection, body["findings"], removed=not body["restore"])
        return Response(status=204)

    @extend_schema(
        request=NewFindingSerializer, responses={200: FindingSerializer, 201: FindingSerializer}
    )
    def create(self, request: Request) -> Response:
        """Record a new finding, with its first observation."""
        body = self.body(NewFindingSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        key, rating = body.pop("client_key", ""), body.pop("rating", None)
        observation, new = finding_ratings.record_once(self.user, inspection, body, key, rating)
        return Response(finding_data(observation), 201 if new else 200)

    @extend_schema(parameters=[InInspection])
    def retrieve(self, request: Request, pk: str) -> Response:
        """A finding, as observed in one inspection."""
        return Response(finding_data(self.observation()))

    @extend_schema(
        request=FindingChangeSerializer, responses={200: FindingSerializer, 409: HeldBackSerializer}
    )
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change one observation of a finding."""
        self.get_object()
        body = self.body(FindingChangeSerializer)
        inspection = body.pop("inspection", None)
        seen = self.observation(inspection, or_removed=inspection is not None)
        if undone := body.pop("undoes", ""):
            return Response(finding_data(queued_changes.undo(self.user, seen, undone)))
        key, base = body.pop("client_key", ""), body.pop("base", None)
        how = {name: body.pop(name) for name in ("revision", "follows", "on_conflict")}
        seen_rating = body.pop("seen_rating", None)
        if "rating" in body:
            how["rating"] = finding_ratings.GivenRating(body.pop("rating"), seen_rating)
        edit = queued_changes.Edit(body, base=base, **how)
        return Response(finding_data(queued_changes.update_once(self.user, seen, edit, key)))

    @extend_schema(parameters=[InInspection])
    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a finding from one inspection. It can be restored."""
        findings.remove_finding(self.user, self.observation())
        return Response(status=204)

    @extend_schema(request=InInspection)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed finding, with its photos."""
        seen = self.observation(self.body(InInspection).get("inspection"), or_removed=True)
        return Response(finding_data(findings.restore_finding(self.user, seen)))

    @extend_schema(responses=FindingSerializer(many=True))
    @action(detail=True)
    def observations(self, request: Request, pk: str) -> Response:
        """The finding in each inspection that saw it, oldest first."""
        seen = self.get_object().observations.filter(removed=False, outcome__in=SEEN)
        return self.page(for_display(seen))

    @extend_schema(responses=TimelineSerializer(many=True))
    @action(detail=True)
    def timeline(self, request: Request, pk: str) -> Response:
        """The finding in every inspection that has it, seen or not, with KUBA's state."""
        return self.page(timeline.timeline(self.get_object()), TimelineSerializer)

    @extend_schema(request=NewObservationSerializer, responses={201: FindingSerializer})
    @observations.mapping.post
    def observe(self, request: Request, pk: str) -> Response:
        """Record that a known finding was seen in another inspection."""
        finding = self.get_object()
        body = self.body(NewObservationSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        seen = findings.observe_again(self.user, finding, inspection, body)
        return Response(finding_data(seen), status=201)

    @extend_schema(request=NewAttachmentSerializer, responses={201: PhotoSerializer})
    @action(detail=True, methods=["post"], parser_classes=FILE_PARSERS)
    @takes_upload
    def photos(self, request: Request, pk: str) -> Response:
        """Add a photo or a video, whose URLs work at once. A PDF is answered as a document."""
        body = self.body(NewAttachmentSerializer)
        photo = photos.add_photo(self.user, self.observation(body.get("inspection")), body["file"])
        return Response(attachment_data(photo), status=201)

    @extend_schema(request=NewAttachmentSerializer, responses={201: DocumentSerializer})
    @action(detail=True, methods=["post"], parser_classes=FILE_PARSERS)
    @takes_upload
    def documents(self, request: Request, pk: str) -> Response:
        """Add a document, such as a test report."""
        structure, body = self.get_object().structure, self.body(NewAttachmentSerializer)
        seen = self.observation(body.get("inspection"))
        document = documents.add_document(self.user, structure, body["file"], observation=seen)
        return Response(DocumentSerializer(document).data, status=201)
