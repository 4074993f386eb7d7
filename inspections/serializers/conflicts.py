"""What a refusal tells of edits that could not be merged, and of good news."""

from rest_framework import serializers

from .described import NumberOrText, Numbers, Stored
from .drawing_marks import DrawingMarkSerializer


def _value() -> Stored:
    """Describe a plain value, or one with parts, such as a measurement, a place or a row."""
    part = Stored(NumberOrText(), serializers.BooleanField(), Numbers(), allow_null=True)
    whole = serializers.DictField(child=part)
    marks = DrawingMarkSerializer(many=True, allow_empty=False)
    plain = NumberOrText(), serializers.BooleanField(), Numbers()
    return Stored(*plain, whole, marks, allow_null=True)


class ConflictSerializer(serializers.Serializer):
    """A value that you and someone else have both changed. Null stands for a removed one."""

    id = serializers.IntegerField(help_text="Of the finding, group, sheet or other row.")
    key = serializers.CharField(help_text="Such as `severity.V` or `measurements.Width`.")
    field = serializers.CharField()
    label = serializers.CharField(  # type: ignore[assignment]
        required=False, help_text="Where it is, in a sheet or a list."
    )
    mine = _value()
    theirs = _value()
    by = serializers.CharField(help_text="Who made the other change. Blank if it is not known.")
    at = serializers.DateTimeField(allow_null=True)


class HeldBackSerializer(serializers.Serializer):
    detail = serializers.CharField()
    code = serializers.CharField()
    conflicts = ConflictSerializer(many=True, required=False, help_text="With the code `stale`.")
    effects = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="With the code `improves`."
    )
