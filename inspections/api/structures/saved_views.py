from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.structures import saved_views
from inspections.api.core.base import OfStructure, Resource
from inspections.models import SavedView, Structure
from inspections.serializers.fields import PersonSerializer
from inspections.serializers.saved_views import ViewStateSerializer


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
        return self.one(
            saved_views.save_view(self.user, structure, body["name"], body["state"]), 201
        )

    def destroy(self, request: Request, pk: str) -> Response:
        """Move a view to the bin."""
        saved_views.delete_view(self.user, self.get_object())
        return Response(status=204)
