from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.accounts import tokens
from inspections.api.core.base import Resource
from inspections.models import ApiToken


class TokenSerializer(serializers.ModelSerializer):
    class Meta:
        model = ApiToken
        fields = ["id", "name", "created_at", "last_used_at"]


class TokenNameSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200, help_text="What uses the token.")


class IssuedTokenSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="token.pk")
    name = serializers.CharField(source="token.name")
    token = serializers.CharField(source="secret", help_text="Is not shown again.")


class Tokens(Resource[ApiToken]):
    table = ApiToken
    serializer_class = TokenSerializer

    def list(self, request: Request) -> Response:
        """Your API tokens, newest first."""
        return self.page(self.get_queryset())

    @extend_schema(request=TokenNameSerializer, responses={201: IssuedTokenSerializer})
    def create(self, request: Request) -> Response:
        """Make a token that can do all that you can."""
        issued = tokens.issue(self.user, self.body(TokenNameSerializer)["name"])
        return Response(IssuedTokenSerializer(issued).data, status=201)

    @extend_schema(request=TokenNameSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Rename a token."""
        token = self.get_object()
        tokens.rename(token, self.body(TokenNameSerializer)["name"])
        return self.one(token)

    def destroy(self, request: Request, pk: str) -> Response:
        """Revoke a token, and close the sockets that it opened."""
        tokens.revoke(self.get_object())
        return Response(status=204)
