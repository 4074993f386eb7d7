from rest_framework import serializers

from inspections.models import InboxFile

from .fields import FileUrl
from .photos import DuplicateSerializer, MediaSerializer


class InboxFileSerializer(MediaSerializer, serializers.ModelSerializer):
    original_url = FileUrl("inbox-original")
    preview_url = FileUrl("inbox-preview")
    thumbnail_url = FileUrl("inbox-thumbnail")

    class Meta:
        model = InboxFile
        fields = [*MediaSerializer.NAMES, "inspection", "pages"]


class ArrivalSerializer(InboxFileSerializer):
    new = serializers.BooleanField(help_text="False if the same bytes were waiting already.")

    class Meta(InboxFileSerializer.Meta):
        fields = [*InboxFileSerializer.Meta.fields, "new"]


class SuggestionSerializer(serializers.Serializer):
    finding = serializers.IntegerField()
    score = serializers.FloatField(help_text="Higher is likelier. It is no probability.")
    reason = serializers.CharField()


class AdviceSerializer(serializers.Serializer):
    file = serializers.IntegerField()
    series = serializers.IntegerField(allow_null=True, help_text="Null if the file has no time.")
    suggestions = SuggestionSerializer(many=True)
    duplicates = DuplicateSerializer(many=True)
