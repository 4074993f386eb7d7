"""Uploads in parts, and the way in which a route takes one in place of a multipart file."""

import base64
import functools
import hashlib
import json
import re
from collections.abc import Callable, Mapping
from datetime import datetime
from typing import IO, Any, TypeVar, cast

from django.core.files import File
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.parsers import JSONParser, MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.media import finished_uploads, resumable_uploads
from inspections.errors import Invalid
from inspections.models import Upload, UploadPurpose
from inspections.serializers.fields import Id, Line

from .base import Resource, UploadSerializer

View = TypeVar("View", bound=Callable[..., Response])
FILE_PARSERS = [MultiPartParser, JSONParser]


class FileSerializer(UploadSerializer):
    """The body of a route that is marked with `takes_upload`."""

    file = serializers.FileField(allow_empty_file=True, max_length=255, required=False)
    upload = Id(required=False, help_text="A finished upload, in place of `file`.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if ("file" in attrs) == ("upload" in attrs):
            text = _("Send the file as the multipart field “file”, or name an “upload”.")
            raise serializers.ValidationError({"file": text})
        if attrs.pop("upload", None) is not None:
            attrs["file"] = self.context["assembled"]
        return attrs


class OfUpload(serializers.Serializer):
    upload = Id(required=False)


def takes_upload(view: View) -> View:
    """Let a route's `file` be a finished upload. The same request again gets the same answer."""

    @functools.wraps(view)
    def taking(self: Resource[Any], request: Request, **path: str) -> Response:
        if path:
            self.get_object()
        if (chosen := self.body(OfUpload).get("upload")) is None:
            return view(self, request, **path)

        def action(file: File) -> finished_uploads.Answer:
            self.body_context = {"assembled": file}
            response = view(self, request, **path)
            return response.status_code, response.data

        upload = access.get(self.user, Upload, chosen)
        status, data = finished_uploads.use(upload, _digest(request), action)
        return Response(data, status)

    return cast(View, taking)


def _digest(request: Request) -> str:
    fields = {name: str(value) for name, value in cast(Mapping[str, Any], request.data).items()}
    asked = json.dumps([request.get_full_path(), fields], sort_keys=True)
    return hashlib.sha256(asked.encode()).hexdigest()


class NewResumableSerializer(serializers.Serializer):
    purpose = serializers.ChoiceField(UploadPurpose.choices, help_text="Decides the limit.")
    name = serializers.CharField(max_length=255, help_text="The file's name, without a folder.")
    size = serializers.IntegerField(min_value=1, help_text="Bytes.")
    client_key = Line(64, help_text="Sent again, it answers 200 with the upload that it began.")

    def validate_name(self, name: str) -> str:
        if re.search(r"[/\\]", name) or name in (".", ".."):
            raise serializers.ValidationError(_("Give the file's name without a folder."))
        return "".join(letter for letter in name if letter.isprintable()) or "file"


class ResumableSerializer(serializers.ModelSerializer):
    offset = serializers.IntegerField(help_text="How many bytes are stored.")
    used = serializers.BooleanField(help_text="A route has taken the file.")
    expires_at = serializers.SerializerMethodField()

    class Meta:
        model = Upload
        fields = ["id", "purpose", "name", "size", "offset", "client_key", "used", "expires_at"]

    def get_expires_at(self, upload: Upload) -> datetime:
        return upload.touched_at + resumable_uploads.KEPT_FOR


def _offset(request: Request) -> int:
    if not re.fullmatch(r"[0-9]{1,18}", text := request.headers.get("Upload-Offset", "")):
        raise Invalid(_("The header Upload-Offset must say at which byte the part begins."))
    return int(text)


def _checksum(request: Request) -> str | None:
    if (text := request.headers.get("Upload-Checksum")) is None:
        return None
    if not re.fullmatch(r"sha256 [A-Za-z0-9+/]{43}=", text):
        raise Invalid(_("The header Upload-Checksum must be “sha256” and the digest in Base64."))
    return base64.b64decode(text.split()[1]).hex()


class Uploads(Resource[Upload]):
    table = Upload
    serializer_class = ResumableSerializer

    def one(self, row: Upload, status: int = 200) -> Response:
        response = super().one(row, status)
        response["Upload-Offset"], response["Upload-Length"] = row.offset, row.size
        response["Cache-Control"] = "no-store"
        return response

    def list(self, request: Request) -> Response:
        """Your uploads that no route has taken yet. They count against your quota."""
        return self.page(self.get_queryset().filter(answer_status=None))

    @extend_schema(
        request=NewResumableSerializer,
        responses={200: ResumableSerializer, 201: ResumableSerializer},
    )
    def create(self, request: Request) -> Response:
        """Begin to send a large file in parts. Its limit and your quota are checked now."""
        upload, is_new = resumable_uploads.begin(self.user, **self.body(NewResumableSerializer))
        return self.one(upload, 201 if is_new else 200)

    def retrieve(self, request: Request, pk: str) -> Response:
        """How much has arrived."""
        return self.one(self.get_object())

    @extend_schema(
        request={"application/offset+octet-stream": bytes},
        parameters=[
            OpenApiParameter("Upload-Offset", int, "header", required=True),
            OpenApiParameter("Upload-Checksum", str, "header", description="`sha256 BASE64`"),
        ],
    )
    def partial_update(self, request: Request, pk: str) -> Response:
        """Send the next part as the body. At any other offset than the upload's, 409."""
        # The framework's own stream is empty for a chunked request.
        upload, body = self.get_object(), cast(IO[bytes], request._request)
        return self.one(
            resumable_uploads.append(upload, _offset(request), body, _checksum(request))
        )

    def destroy(self, request: Request, pk: str) -> Response:
        """Cancel an upload, and delete its parts."""
        resumable_uploads.cancel(self.get_object())
        return Response(status=204)
