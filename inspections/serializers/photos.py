from rest_framework import serializers

from inspections.models import Photo

from .described import Stored, Word
from .fields import FileUrl
from .photo_layers import LayersSerializer


class CaptureSerializer(serializers.Serializer):
    """What the camera wrote into the file. The angles after `flight_` are the drone's."""

    taken_at = serializers.CharField(required=False, help_text="With an offset if that is known.")
    camera = serializers.CharField(required=False)
    latitude = serializers.FloatField(required=False)
    longitude = serializers.FloatField(required=False)
    accuracy_m = serializers.FloatField(required=False)
    altitude_m = serializers.FloatField(required=False)
    above_start_m = serializers.FloatField(required=False)
    heading_deg = serializers.FloatField(required=False)
    pitch_deg = serializers.FloatField(required=False)
    roll_deg = serializers.FloatField(required=False)
    flight_heading_deg = serializers.FloatField(required=False)
    flight_pitch_deg = serializers.FloatField(required=False)
    flight_roll_deg = serializers.FloatField(required=False)


class MediaSerializer(serializers.Serializer):
    """What photos, attachments and the files in an inbox have in common."""

    NAMES = (
        "id",
        "kind",
        "file_name",
        "checksum",
        "size",
        "media_type",
        "width",
        "height",
        "duration_s",
        "capture",
        "original_url",
        "preview_url",
        "thumbnail_url",
    )

    kind = Word(
        "MediaKind", ["image", "video", "document"], help_text="A finding's is no document."
    )
    capture = Stored(CaptureSerializer())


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
