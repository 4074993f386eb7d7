from rest_framework import serializers


class DrawingSerializer(serializers.Serializer):
    """What was drawn of a finding."""

    NAMES = ("shapes", "quantities", "drawn_on")
