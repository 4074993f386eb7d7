from rest_framework import serializers

from inspections.models import Photo

from .fields import FileUrl
from .photo_layers import LayersSerializer


class MediaSerializer(serializers.Serializer):
    """What photos and the files in an inbox have in common."""

    NAMES = (
        *("id", "kind", "file_name", "checksum", "size", "media_type", "width", "height"),
        *("duration_s", "capture", "original_url", "preview_url", "thumbnail_url"),
    )

    kind = serializers.CharField(help_text="`image`, `video` or, in an inbox, `document`.")
    capture = serializers.JSONField(
        help_text="Those that the file gives of `taken_at` (with an offset only if it is known), "
        "`camera`, `latitude`, `longitude`, `accuracy_m`, `altitude_m`, `above_start_m`, and "
        "`heading_deg`, `pitch_deg` and `roll_deg` for the camera and, after `flight_`, the drone."
    )


class PhotoSerializer(LayersSerializer, MediaSerializer, serializers.ModelSerializer):
    finding = serializers.IntegerField(source="observation.finding_id")
    original_url = FileUrl("photo-original")
    preview_url = FileUrl("photo-preview")
    thumbnail_url = FileUrl("photo-thumbnail")

    class Meta:
        model = Photo
        fields = [*MediaSerializer.NAMES, "finding", *LayersSerializer.LAYERS]


class DuplicateSerializer(serializers.Serializer):
    exact = serializers.BooleanField(help_text="The same bytes, and not only the same picture.")
    file_name = serializers.CharField()
    inspection = serializers.IntegerField()
    day = serializers.CharField()
    finding = serializers.IntegerField(allow_null=True)
    finding_number = serializers.IntegerField(allow_null=True)
    inbox_file = serializers.IntegerField(allow_null=True)


class PhotoDuplicatesSerializer(serializers.Serializer):
    photo = serializers.IntegerField()
    duplicates = DuplicateSerializer(many=True)
