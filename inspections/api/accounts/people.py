from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.accounts import (
    account_removal,
    one_time_links,
    people,
    two_factor,
    two_factor_requirement,
)
from inspections.api.core.base import Resource
from inspections.errors import NotFound
from inspections.models import Grant, Link, LinkKind, Organisation, Role, Structure, User
from inspections.serializers.fields import Id, PersonSerializer


class OrganisationSerializer(serializers.ModelSerializer):
    class Meta:
        model = Organisation
        fields = ["id", "name"]


class NewRequirementSerializer(serializers.Serializer):
    required = serializers.BooleanField()  # type: ignore[assignment]


class RequirementSerializer(NewRequirementSerializer):
    members_without = PersonSerializer(many=True, help_text="Who has no second factor.")


class GrantSerializer(serializers.ModelSerializer):
    user = PersonSerializer()

    class Meta:
        model = Grant
        fields = ["id", "user", "organisation", "structure", "role"]


class InvitationSerializer(serializers.ModelSerializer):
    role = serializers.ChoiceField(Role.choices)

    class Meta:
        model = Link
        fields = ["id", "organisation", "structure", "role", "note", "expires_at"]


class IssuedLinkSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="link.pk")
    url = serializers.URLField(help_text="Works once, and is not shown again.")
    expires_at = serializers.DateTimeField(source="link.expires_at")


class RoleSerializer(serializers.Serializer):
    organisation = Id()
    role = serializers.ChoiceField(Role.choices)
    structure = Id(default=None, allow_null=True, help_text="Limits the role to one structure.")


class NewGrantSerializer(RoleSerializer):
    user = Id()


class NewInvitationSerializer(RoleSerializer):
    note = serializers.CharField(max_length=150, default="", allow_blank=True)


def _scope(user: User, body: dict[str, Any]) -> tuple[Organisation, Structure | None]:
    organisation = access.get(user, Organisation, body["organisation"])
    access.require(user, access.Permission.MANAGE_PEOPLE, organisation)
    chosen = body["structure"]
    return organisation, None if chosen is None else access.get(user, Structure, chosen)


class Organisations(Resource[Organisation]):
    table = Organisation
    serializer_class = OrganisationSerializer

    def list(self, request: Request) -> Response:
        """The organisations in which you have a role."""
        return self.page(self.get_queryset())

    @extend_schema(responses=RequirementSerializer)
    @action(detail=True, url_path="two-factor")
    def two_factor(self, request: Request, pk: str) -> Response:
        """Whether the organisation requires the second factor, and whom that shuts out."""
        organisation = self.get_object()
        access.require(self.user, access.Permission.MANAGE_PEOPLE, organisation)
        requirement = {
            "required": organisation.requires_two_factor,
            "members_without": two_factor_requirement.members_without(organisation),
        }
        return Response(RequirementSerializer(requirement).data)

    @extend_schema(request=NewRequirementSerializer, responses=RequirementSerializer)
    @two_factor.mapping.put
    def require_two_factor(self, request: Request, pk: str) -> Response:
        """Require it, as an admin who has it, or make it optional again."""
        organisation = self.get_object()
        access.require(self.user, access.Permission.MANAGE_PEOPLE, organisation)
        required = self.body(NewRequirementSerializer)["required"]
        two_factor_requirement.set_required(self.user, organisation, required)
        return self.two_factor(request, pk)


class Grants(Resource[Grant]):
    table = Grant
    serializer_class = GrantSerializer

    def list(self, request: Request) -> Response:
        """Who has which role, in the organisations that you manage."""
        return self.page(self.get_queryset().select_related("user"))

    @extend_schema(request=NewGrantSerializer)
    def create(self, request: Request) -> Response:
        """Give a member another role."""
        body = self.body(NewGrantSerializer)
        organisation, structure = _scope(self.user, body)
        person = access.get(self.user, User, body["user"])
        grant = people.grant_role(self.user, organisation, person, body["role"], structure)
        return self.one(grant, 201)

    def destroy(self, request: Request, pk: str) -> Response:
        """Take a role away."""
        people.revoke_role(self.user, self.get_object())
        return Response(status=204)


class Invitations(Resource[Link]):
    table = Link
    serializer_class = InvitationSerializer

    def get_queryset(self) -> QuerySet[Link]:
        return super().get_queryset() & one_time_links.usable(LinkKind.INVITATION)

    def list(self, request: Request) -> Response:
        """Invitations that are still open."""
        return self.page(self.get_queryset())

    @extend_schema(request=NewInvitationSerializer, responses={201: IssuedLinkSerializer})
    def create(self, request: Request) -> Response:
        """Make a link that gives one person a role."""
        body = self.body(NewInvitationSerializer)
        organisation, structure = _scope(self.user, body)
        issued = people.invite(self.user, organisation, body["role"], structure, body["note"])
        return Response(IssuedLinkSerializer(issued).data, status=201)

    def destroy(self, request: Request, pk: str) -> Response:
        """Withdraw an invitation."""
        if not (invitation := self.get_queryset().filter(pk=pk).first()):
            raise NotFound
        people.revoke_invitation(self.user, invitation)
        return Response(status=204)


class Users(Resource[User]):
    table = User
    serializer_class = PersonSerializer

    @action(detail=False)
    def me(self, request: Request) -> Response:
        """Who you are."""
        return self.one(self.user)

    @extend_schema(request=None, responses={201: IssuedLinkSerializer})
    @action(detail=True, methods=["post"], url_path="password-link")
    def password_link(self, request: Request, pk: str) -> Response:
        """Make a link with which a member chooses a new password."""
        issued = people.issue_password_link(self.user, self.get_object())
        return Response(IssuedLinkSerializer(issued).data, status=201)

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"], url_path="reset-two-factor")
    def reset_two_factor(self, request: Request, pk: str) -> Response:
        """Let a member who lost their second factor sign in without it."""
        two_factor.reset_for(self.user, self.get_object())
        return Response(status=204)

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a member's account for good. Their name stays on all that they recorded."""
        account_removal.remove_member(self.user, self.get_object())
        return Response(status=204)
