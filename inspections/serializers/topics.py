from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.models import Topic

from .described import Stored, Texts
from .saved_views import StoredLookSerializer


class TopicViewSerializer(serializers.Serializer):
    guid = serializers.CharField()
    look = StoredLookSerializer()
    snapshot = serializers.CharField(help_text="The checksum of a photo of the finding, or blank.")


class TopicFactsSerializer(serializers.Serializer):
    """What the BCF file said. A text that it left out is blank."""

    title = serializers.CharField()
    type = serializers.CharField()
    status = serializers.CharField()
    priority = serializers.CharField()
    stage = serializers.CharField()
    author = serializers.CharField()
    modified_by = serializers.CharField()
    assigned_to = serializers.CharField()
    created = serializers.CharField()
    modified = serializers.CharField()
    due = serializers.CharField()
    labels = Texts()
    links = Texts()
    related = Texts(help_text="GUIDs of topics.")


class TopicSerializer(serializers.ModelSerializer):
    facts = Stored(TopicFactsSerializer())
    views = serializers.SerializerMethodField()

    class Meta:
        model = Topic
        fields = ["id", "finding", "guid", "facts", "views"]

    @extend_schema_field(TopicViewSerializer(many=True))
    def get_views(self, topic: Topic) -> list[dict[str, Any]]:
        return [
            {"guid": one["viewpoint"]["guid"], "look": one["look"], "snapshot": one["snapshot"]}
            for one in topic.views
        ]
