from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions import views
from inspections.models import SavedView, Structure
from inspections.representations.fields import Id, PersonSerializer, Vector

from .base import OfStructure, Resource

MAX_SECTIONS = 6
MAX_ELEMENTS = 50_000


class GlobalIds(serializers.ListField):
    child = serializers.CharField(max_length=64)


class PoseSerializer(serializers.Serializer):
    position = Vector()
    target = Vector()


class SectionSerializer(serializers.Serializer):
    point = Vector()
    normal = Vector(help_text="Points to the side that is cut away.")

    def validate_normal(self, normal: list[float]) -> list[float]:
        if not any(normal):
            raise serializers.ValidationError(_("A direction cannot be [0, 0, 0]."))
        return normal


class ViewStateSerializer(serializers.Serializer):
    camera = PoseSerializer()
    orthographic = serializers.BooleanField(default=False)
    sections = serializers.ListField(
        child=SectionSerializer(), max_length=MAX_SECTIONS, default=list
    )
    hidden = GlobalIds(max_length=MAX_ELEMENTS, default=list)
    isolated = GlobalIds(
        max_length=MAX_ELEMENTS, default=list, help_text="If any, only these show."
    )
    xray = serializers.BooleanField(default=False)
    colouring = serializers.ChoiceField(["model", "class", "rating"], default="model")
    layers = serializers.ListField(
        child=serializers.ChoiceField(["reinforcement", "space"]), max_length=2, default=list
    )
    damage = serializers.ChoiceField(["damaged", "intact", "defects", "photos"], default="damaged")
    inspection = Id(
        allow_null=True, default=None, help_text="Whose damage shows, if not the open one's."
    )


class NewViewSerializer(OfStructure):
    name = serializers.CharField(max_length=200)
    state = ViewStateSerializer()


class ViewSerializer(serializers.ModelSerializer):
    state = ViewStateSerializer()
    saved_by = PersonSerializer()

    class Meta:
        model = SavedView
        fields = ["id", "structure", "name", "state", "saved_by"]


class Views(Resource[SavedView]):
    table = SavedView
    serializer_class = ViewSerializer

    @extend_schema(parameters=[OfStructure])
    def list(self, request: Request) -> Response:
        """The saved views of a structure. Add `?view={id}` to a workspace page to open one."""
        structure = self.queried_structure()
        return self.page(structure.views.select_related("saved_by"))

    @extend_schema(request=NewViewSerializer)
    def create(self, request: Request) -> Response:
        """Save a view."""
        body = self.body(NewViewSerializer)
        structure = access.get(self.user, Structure, body["structure"])
        return self.one(views.save_view(self.user, structure, body["name"], body["state"]), 201)

    def destroy(self, request: Request, pk: str) -> Response:
        """Delete a view."""
        views.delete_view(self.user, self.get_object())
        return Response(status=204)
