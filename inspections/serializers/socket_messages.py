"""Describe the messages of the sockets. `live/protocol.py` checks those that a client sends.

A socket also sends each event, with `"type": "event"` added.
"""

from rest_framework import serializers

from .described import Texts, Word
from .drawing_marks import PagePoint
from .fields import Vector
from .reviews import NamedSerializer
from .saved_views import DisplaySerializer, PhotoLookSerializer, drawing_look


class PingMessageSerializer(serializers.Serializer):
    type = Word("PingType", ["ping"])


class DrawingPointerSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    at = PagePoint()


class PointerMessageSerializer(serializers.Serializer):
    type = Word("PointerType", ["pointer"])
    point = Vector(required=False, allow_null=True)
    drawing = DrawingPointerSerializer(required=False, allow_null=True)


class EditingMessageSerializer(serializers.Serializer):
    type = Word("EditingType", ["editing"])
    subject = serializers.CharField(
        allow_null=True, required=False, help_text="Such as `finding:7`."
    )


class CameraMessageSerializer(serializers.Serializer):
    type = Word("CameraType", ["camera"])
    position = Vector()
    target = Vector()
    aspect = serializers.FloatField(allow_null=True, required=False)
    fov = serializers.FloatField(allow_null=True, required=False)


class SelectionMessageSerializer(serializers.Serializer):
    type = Word("SelectionType", ["selection"])
    finding = serializers.IntegerField(allow_null=True, required=False)
    group = serializers.IntegerField(allow_null=True, required=False)
    element = serializers.CharField(allow_null=True, required=False, help_text="A GlobalId.")
    rating = serializers.BooleanField(allow_null=True, required=False)
    item = serializers.IntegerField(allow_null=True, required=False)
    meaning = serializers.BooleanField(allow_null=True, required=False)
    zone = serializers.IntegerField(allow_null=True, required=False)
    analysis = serializers.IntegerField(allow_null=True, required=False)
    sections = serializers.CharField(
        allow_null=True, required=False, help_text="The GlobalId whose cross-sections are open."
    )
    comment = serializers.IntegerField(allow_null=True, required=False)
    large_photo = serializers.IntegerField(
        allow_null=True, required=False, help_text="It shows where there is no model or drawing."
    )


class VisibilityMessageSerializer(serializers.Serializer):
    type = Word("VisibilityType", ["visibility"])
    part = serializers.IntegerField()
    hidden = Texts()
    isolated = Texts()


class DisplayMessageSerializer(DisplaySerializer):
    type = Word("DisplayType", ["display"])
    parts = serializers.IntegerField(help_text="How many `visibility` messages belong to it.")
    drawing = drawing_look()


class PhotoMessageSerializer(serializers.Serializer):
    type = Word("PhotoType", ["photo"])
    open = PhotoLookSerializer(allow_null=True)


class PongMessageSerializer(serializers.Serializer):
    type = Word("PongType", ["pong"])
    seq = serializers.IntegerField(help_text="The last event that was sent.")


class ErrorMessageSerializer(serializers.Serializer):
    type = Word("ErrorType", ["error"])
    code = serializers.CharField()
    detail = serializers.CharField()


class MemberSerializer(NamedSerializer):
    votes = serializers.BooleanField(
        help_text="Whether their role takes part. A guest's and a viewer's does not."
    )


class EditorSerializer(MemberSerializer):
    subject = serializers.CharField()


class PresenceMessageSerializer(serializers.Serializer):
    type = Word("PresenceType", ["presence"])
    people = MemberSerializer(many=True)
    editing = EditorSerializer(many=True)


class MemberPointerSerializer(MemberSerializer):
    point = Vector()


class MemberOnDrawingSerializer(MemberSerializer):
    drawing = DrawingPointerSerializer()


class PointersMessageSerializer(serializers.Serializer):
    type = Word("PointersType", ["pointers"])
    pointers = MemberPointerSerializer(many=True)
    on_drawings = MemberOnDrawingSerializer(many=True, required=False)


#: The presenter sends these, and the server passes them on to the others.
_VIEW: list[type[serializers.Serializer]] = [
    CameraMessageSerializer,
    SelectionMessageSerializer,
    VisibilityMessageSerializer,
    DisplayMessageSerializer,
    PhotoMessageSerializer,
]
UNIONS: dict[str, list[type[serializers.Serializer]]] = {
    "ClientMessage": [
        PingMessageSerializer,
        PointerMessageSerializer,
        EditingMessageSerializer,
        *_VIEW,
    ],
    "ServerMessage": [
        PongMessageSerializer,
        ErrorMessageSerializer,
        PresenceMessageSerializer,
        PointersMessageSerializer,
        *_VIEW,
    ],
}
