from rest_framework import serializers

from inspections.models import Attachment

from .fields import FileUrl, PersonSerializer
from .photos import MediaSerializer


class AttachmentSerializer(MediaSerializer, serializers.ModelSerializer):
    """An overview photo, a video or a document. Only a document with `pages` has a preview."""

    original_url = FileUrl("attachment-original")
    preview_url = FileUrl("attachment-preview")
    thumbnail_url = FileUrl("attachment-thumbnail")
    added_by = PersonSerializer()

    class Meta:
        model = Attachment
        fields = [
            *MediaSerializer.NAMES,
            "structure",
            "inspection",
            "pages",
            "caption",
            "date",
            "added_by",
            "added_at",
        ]
