from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.core import outbox
from inspections.api.core.base import Resource
from inspections.models import Mail, MailFault, MailStatus, Organisation
from inspections.serializers.fields import Id, PersonSerializer


class MailSerializer(serializers.ModelSerializer):
    recipient = PersonSerializer(allow_null=True)
    fault = serializers.ChoiceField(
        MailFault.choices, allow_blank=True, help_text="Why the last attempt failed, if one did."
    )
    cause = serializers.CharField(source="get_fault_display", help_text="The fault in words.")
    answer = serializers.CharField(help_text="What the mail server or the token server said.")
    due_at = serializers.DateTimeField(
        allow_null=True, help_text="The next attempt. Null once the mail has failed."
    )

    class Meta:
        model = Mail
        fields = [
            "id",
            "kind",
            "organisation",
            "recipient",
            "address",
            "subject",
            "status",
            "created_at",
            "attempts",
            "tried_at",
            "due_at",
            "retry_until",
            "fault",
            "cause",
            "answer",
        ]


class MailQuery(serializers.Serializer):
    organisation = Id(required=False)
    status = serializers.ChoiceField(MailStatus.choices, required=False)


class AllMailSerializer(serializers.Serializer):
    organisation = Id()


class Outbox(Resource[Mail]):
    table = Mail
    serializer_class = MailSerializer

    @extend_schema(parameters=[MailQuery])
    def list(self, request: Request) -> Response:
        """The waiting and failed mail of the organisations that you manage, without its text."""
        query, mails = self.query(MailQuery), self.get_queryset()
        if organisation := self.named_organisation(query):
            mails &= access.mail_of([organisation])
        return self.page(mails.filter(**query).select_related("recipient"))

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"], url_path="send-again")
    def send_again(self, request: Request, pk: str) -> Response:
        """Have a mail tried within seconds, and for three more days."""
        outbox.send_again(self.get_object())
        return Response(status=204)

    @extend_schema(
        request=AllMailSerializer,
        responses=inline_serializer("MailCount", {"count": serializers.IntegerField()}),
    )
    @action(detail=False, methods=["post"], url_path="send-all-again")
    def send_all_again(self, request: Request) -> Response:
        """Do so with all the mail of an organisation."""
        chosen = self.body(AllMailSerializer)["organisation"]
        organisation = access.get(self.user, Organisation, chosen)
        return Response({"count": outbox.send_all_again(self.user, organisation)})

    def destroy(self, request: Request, pk: str) -> Response:
        """Discard a mail unsent."""
        outbox.discard(self.get_object())
        return Response(status=204)
