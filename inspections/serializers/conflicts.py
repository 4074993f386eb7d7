"""What a refusal tells of edits that could not be merged, and of good news."""

from rest_framework import serializers


class ConflictSerializer(serializers.Serializer):
    """A value that you and someone else have both changed. Null stands for a removed one."""

    id = serializers.IntegerField(help_text="Of the finding, group, sheet or other row.")
    key = serializers.CharField(help_text="Such as `severity.V` or `measurements.Width`.")
    field = serializers.CharField()
    label = serializers.CharField(  # type: ignore[assignment]
        required=False, help_text="Where it is, in a sheet or a list."
    )
    mine = serializers.JSONField(allow_null=True)
    theirs = serializers.JSONField(allow_null=True)
    by = serializers.CharField(help_text="Who made the other change. Blank if it is not known.")
    at = serializers.DateTimeField(allow_null=True)


class HeldBackSerializer(serializers.Serializer):
    detail = serializers.CharField()
    code = serializers.CharField()
    conflicts = ConflictSerializer(many=True, required=False, help_text="With the code `stale`.")
    effects = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="With the code `improves`."
    )
