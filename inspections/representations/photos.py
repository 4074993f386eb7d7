from rest_framework import serializers

from inspections.models import Photo

from .fields import FileUrl
from .photo_layers import LayersSerializer


class PhotoSerializer(LayersSerializer, serializers.ModelSerializer):
    finding = serializers.IntegerField(source="observation.finding_id")
    original_url = FileUrl("photo-original")
    preview_url = FileUrl("photo-preview")
    thumbnail_url = FileUrl("photo-thumbnail")

    class Meta:
        model = Photo
        fields = [
            *("id", "finding", "file_name", "checksum", "size", "width", "height"),
            *("original_url", "preview_url", "thumbnail_url"),
            *LayersSerializer.NAMES,
        ]
