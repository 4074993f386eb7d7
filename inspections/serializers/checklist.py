from rest_framework import serializers

from .described import Word
from .fields import FileUrl


class EarlierPhotoSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    kind = Word("MediaKind", ["image", "video", "document"])
    inspection = serializers.IntegerField()
    day = serializers.CharField(help_text="Of that inspection: a date or a year.")
    thumbnail_url = FileUrl("photo-thumbnail")
    preview_url = FileUrl("photo-preview")


class ChecklistEntrySerializer(serializers.Serializer):
    finding = serializers.IntegerField()
    stop = serializers.CharField(help_text="Where on the walk it is, such as “Span 2”.")
    earlier_photos = EarlierPhotoSerializer(many=True, help_text="The latest first.")
