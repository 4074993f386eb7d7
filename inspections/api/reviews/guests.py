"""Serve the routes for guest links and guests."""

from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.reviews import guests
from inspections.api.core.base import OfReview, Resource
from inspections.models import Guest, GuestLink, Review
from inspections.serializers.fields import Line, Number


class GuestSerializer(serializers.ModelSerializer):
    name = serializers.CharField(source="user.full_name")

    class Meta:
        model = Guest
        fields = ["id", "user", "name"]


class GuestLinkSerializer(serializers.ModelSerializer):
    guests = serializers.SerializerMethodField()

    class Meta:
        model = GuestLink
        fields = ["id", "review", "may_comment", "note", "expires_at", "guests"]

    @extend_schema_field(GuestSerializer(many=True))
    def get_guests(self, link: GuestLink) -> Any:
        admitted = link.guests.filter(removed=False).select_related("user")
        return GuestSerializer(admitted, many=True).data


class IssuedGuestLinkSerializer(GuestLinkSerializer):
    url = serializers.CharField(help_text="Shown only now.")

    class Meta(GuestLinkSerializer.Meta):
        fields = [*GuestLinkSerializer.Meta.fields, "url"]


class NewGuestLinkSerializer(OfReview):
    hours = Number(min_value=0.0001, max_value=30 * 24, default=24, help_text="Until it expires.")
    may_comment = serializers.BooleanField(default=False)
    note = Line(150, help_text="For whom it is.")


class GuestLinks(Resource[GuestLink]):
    table = GuestLink
    serializer_class = GuestLinkSerializer

    @extend_schema(parameters=[OfReview])
    def list(self, request: Request) -> Response:
        """List the working guest links of a review, each with those who came by it."""
        return self.page(guests.links_of(self.user, self.queried_review()))

    @extend_schema(request=NewGuestLinkSerializer, responses={201: IssuedGuestLinkSerializer})
    def create(self, request: Request) -> Response:
        """Make a link by which guests watch, or also comment. It ends with the review."""
        body = self.body(NewGuestLinkSerializer)
        review = access.get(self.user, Review, body.pop("review"))
        link, url = guests.issue_link(self.user, review, **body)
        return Response({**GuestLinkSerializer(link).data, "url": url}, status=201)

    def destroy(self, request: Request, pk: str) -> Response:
        """Revoke a link, and turn out all who came by it."""
        guests.revoke_link(self.user, self.get_object())
        return Response(status=204)


class Guests(Resource[Guest]):
    table = Guest
    serializer_class = GuestSerializer

    def destroy(self, request: Request, pk: str) -> Response:
        """Turn out one guest. Their link still admits, until it is revoked."""
        guests.remove_guest(self.user, self.get_object())
        return Response(status=204)
