from rest_framework import serializers


class LayersSerializer(serializers.Serializer):
    """What lies over a photo."""

    NAMES = ("marks", "scale", "placement", "revision")
