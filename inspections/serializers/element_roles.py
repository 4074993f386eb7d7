from rest_framework import serializers

from inspections.enrichment.rule_sets import NAMES

from .described import Stored, Values, Word
from .fields import Id, Vector
from .layouts import LayoutSerializer, RoleDetailsSerializer
from .structures import ClassField, JobSerializer, PersonSerializer


class RoleMembersSerializer(serializers.Serializer):
    key = serializers.CharField()
    name = serializers.CharField()
    elements = serializers.ListField(child=serializers.CharField(), help_text="GlobalIds.")
    likely_types = serializers.ListField(child=serializers.CharField(), help_text="Catalog codes.")
    severity = Values(help_text="What a finding on such an element has by default.")


class LandmarkSerializer(serializers.Serializer):
    name = serializers.CharField()
    position = Vector()


class RolesSerializer(serializers.Serializer):
    rules = Word("RulesName", NAMES, allow_null=True, help_text="Null until roles have been found.")
    chosen_rules = Word("ChosenRulesName", ["", *NAMES], help_text="Blank if the models decide.")
    backwards = serializers.BooleanField()
    rule_sets = serializers.DictField(child=serializers.CharField(), help_text="Labels by name.")
    job = JobSerializer(allow_null=True, help_text="The latest search.")
    roles = RoleMembersSerializer(many=True)
    corrected = serializers.ListField(child=serializers.CharField(), help_text="GlobalIds.")
    summary = serializers.ListField(child=serializers.CharField())
    landmarks = LandmarkSerializer(many=True)
    notices = serializers.ListField(child=serializers.CharField())
    layout = Stored(LayoutSerializer(), help_text="As `dim enrich` gives it.")
    models = serializers.ListField(child=Id(), help_text="Those that have `enriched.ifc`.")
    forms = serializers.DictField(child=serializers.CharField(), help_text="Of `enriched.ifc`.")


class NeighbourSerializer(ClassField):
    global_id = serializers.CharField()
    name = serializers.CharField()
    where = serializers.CharField(help_text="Such as “span 2, girder 3”.")


class ElementRoleSerializer(NeighbourSerializer):
    role = serializers.CharField()
    reason = serializers.CharField()
    corrected_by = PersonSerializer(allow_null=True)
    corrected_at = serializers.DateTimeField(allow_null=True)
    details = Stored(RoleDetailsSerializer(), help_text="As `dim enrich` gives them.")
    rests_on = NeighbourSerializer(many=True)
    carries = NeighbourSerializer(many=True)


class TermSerializer(serializers.Serializer):
    name = serializers.CharField()
    is_a = serializers.CharField(help_text="number, flag, text, relation or question.")
    meaning = serializers.CharField()


class OwnRulesSerializer(serializers.Serializer):
    text = serializers.CharField()
    revision = serializers.IntegerField()
    changed_by = PersonSerializer(allow_null=True)
    changed_at = serializers.DateTimeField(allow_null=True)
    built_in = serializers.CharField()
    terms = TermSerializer(many=True, help_text="What a condition can speak of.")
