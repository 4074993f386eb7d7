from collections.abc import Mapping
from typing import Any, TypeVar, cast

from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponseBase
from django.utils import translation
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import inline_serializer
from rest_framework import serializers
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from inspections import access, languages
from inspections.actions.core.side_effects import asking_first
from inspections.models import IfcModel, Inspection, Organisation, Review, Structure, User
from inspections.serializers.fields import Id

from .input_checks import screen

M = TypeVar("M", bound=Model)
#: In one request.
MAX_FINDINGS = 10_000
BINARY, IFC_TEXT = "application/octet-stream", "application/x-step"
Started = inline_serializer("Started", {"job": Id()})


class Resource(GenericViewSet[M]):
    """Routes for the rows of one table that the user may see."""

    table: type[M]
    serializer_class: type[serializers.BaseSerializer]
    lookup_value_regex = r"[0-9]{1,18}"
    body_context: Mapping[str, Any] = {}
    #: A device sends to these routes what has waited on it.
    takes_queued_work = False

    def dispatch(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponseBase:
        with asking_first(request.headers.get("X-Ask-First") == "1"):
            return super().dispatch(request, *arguments, **options)

    def check_permissions(self, request: Request) -> None:
        """Tabs share a session, so what one person queued could be sent as the next to sign in."""
        super().check_permissions(request)
        author = request.headers.get("X-Recorded-By")
        if self.takes_queued_work and author not in (None, str(self.user.pk)):
            raise AuthenticationFailed(_("Someone else is signed in on this device."))

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    def get_queryset(self) -> QuerySet[M]:
        if getattr(self, "swagger_fake_view", False):
            return self.table._default_manager.none()
        return access.visible(self.user, self.table)

    def get_object(self) -> M:
        return access.get(self.user, self.table, self.kwargs["pk"])

    def body(self, form: type[serializers.Serializer]) -> Any:
        return _validated(form(data=self.request.data, context=dict(self.body_context)))

    def query(self, form: type[serializers.Serializer]) -> Any:
        return _validated(form(data=self.request.query_params))

    def queried_language(self) -> translation.override:
        return translation.override(self.query(LanguageQuery).get("language", languages.current()))

    def queried_inspection(self) -> Inspection:
        return access.get(self.user, Inspection, self.query(OfInspection)["inspection"])

    def queried_review(self) -> Review:
        return access.get(self.user, Review, self.query(OfReview)["review"])

    def queried_structure(self) -> Structure:
        return access.get(self.user, Structure, self.query(OfStructure)["structure"])

    def named_organisation(self, body: dict[str, Any]) -> Organisation | None:
        """Takes it out of the body. None leaves the choice to the action."""
        named = body.pop("organisation", None)
        return None if named is None else access.get(self.user, Organisation, named)

    def models_of(self, structure: Structure) -> QuerySet[IfcModel]:
        return access.visible(self.user, IfcModel).filter(structure=structure)

    def models_in_use(self, structure: Structure, query: Mapping[str, Any]) -> QuerySet[IfcModel]:
        """Those of the query's `inspection`, or else the current ones."""
        used = {"inspections": query["inspection"]} if "inspection" in query else {"current": True}
        return self.models_of(structure).filter(**used)

    def one(self, row: Any, status: int = 200) -> Response:
        return Response(self.serializer_class(row).data, status=status)

    def page(self, rows: Any, form: type[serializers.BaseSerializer] | None = None) -> Response:
        shown = self.paginate_queryset(rows)
        return self.get_paginated_response((form or self.serializer_class)(shown, many=True).data)


def _validated(form: serializers.Serializer) -> Any:
    screen(form)
    form.is_valid(raise_exception=True)
    return form.validated_data


class OfInspection(serializers.Serializer):
    inspection = Id()


class OfElement(serializers.Serializer):
    element = serializers.CharField(max_length=64, help_text="A GlobalId.")


class OfReview(serializers.Serializer):
    review = Id()


class OfStructure(serializers.Serializer):
    structure = Id()


class SearchQuery(serializers.Serializer):
    search = serializers.CharField(max_length=200, default="", allow_blank=True)


class LanguageQuery(serializers.Serializer):
    language = serializers.CharField(
        max_length=16, required=False, help_text="`en` or `de`. By default, the reader's."
    )

    def validate_language(self, code: str) -> str:
        if offered := languages.offered(code):
            return offered
        raise serializers.ValidationError(_("This language is not offered."))


class SeenRevision(serializers.Serializer):
    revision = Id(
        help_text="The revision that you saw. A change that conflicts with a later one gets 409."
    )


class OnConflictChoice(serializers.Serializer):
    on_conflict = serializers.ChoiceField(
        ["refuse", "mine", "theirs"],
        default="refuse",
        help_text="Where you both changed one value: answer 409, or whose value counts.",
    )


class SeenValues(serializers.Serializer):
    seen = serializers.DictField(
        default=dict, help_text="Fields as you read them. If one has changed since: 409."
    )


class FindingIds(serializers.ListField):
    child = Id()

    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=MAX_FINDINGS, **options)


class UploadSerializer(serializers.Serializer):
    file = serializers.FileField(
        allow_empty_file=True,
        max_length=255,
        error_messages={"required": _("Send the file as the multipart field “file”.")},
    )
