"""Serve the routes for a review's action items."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.reviews import action_items
from inspections.api.core.base import OfReview, OnConflictChoice, Resource, SeenRevision
from inspections.models import ActionItem, Review
from inspections.serializers.fields import Id, Text
from inspections.serializers.reviews import ActionItemSerializer


class NewActionItemSerializer(OfReview):
    item = Id(allow_null=True, default=None, help_text="Of the agenda.")
    text = Text()
    person = Id()
    due = serializers.DateField()


class ActionItemChangeSerializer(OnConflictChoice, SeenRevision):
    text = Text(required=False)
    person = Id(required=False)
    due = serializers.DateField(required=False)
    done = serializers.BooleanField(required=False)


class ActionItems(Resource[ActionItem]):
    table = ActionItem
    serializer_class = ActionItemSerializer

    @extend_schema(parameters=[OfReview])
    def list(self, request: Request) -> Response:
        """List the action items of a review."""
        items = self.queried_review().action_items.filter(removed=False)
        return self.page(items.select_related("person"))

    @extend_schema(request=NewActionItemSerializer)
    def create(self, request: Request) -> Response:
        """Note who does what by when."""
        body = self.body(NewActionItemSerializer)
        review = access.get(self.user, Review, body.pop("review"))
        return self.one(
            action_items.add_action_item(self.user, review, body.pop("item"), body), 201
        )

    @extend_schema(request=ActionItemChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change an action item, or mark it as done. The minutes keep what was agreed."""
        item, body = self.get_object(), self.body(ActionItemChangeSerializer)
        revision, on_conflict = body.pop("revision"), body.pop("on_conflict")
        changed = action_items.update_action_item(self.user, item, revision, body, on_conflict)
        return self.one(changed)

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove an action item while its review is open. It can be restored."""
        action_items.set_removed(self.user, self.get_object(), removed=True)
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed action item."""
        return self.one(action_items.set_removed(self.user, self.get_object(), removed=False))
