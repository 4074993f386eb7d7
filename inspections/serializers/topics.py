from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.models import Topic

from .saved_views import LookSerializer


class TopicViewSerializer(serializers.Serializer):
    guid = serializers.CharField()
    look = LookSerializer()
    snapshot = serializers.CharField(help_text="The checksum of a photo of the finding, or blank.")


class TopicSerializer(serializers.ModelSerializer):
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
