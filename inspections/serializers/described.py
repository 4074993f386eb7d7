"""Fields that tell the schema what JSON is like, and send it as it is.

Stored JSON was checked when it was written, and serializing it again would be slow and could
change what a seal or an event says. So nothing here converts or validates a value.
`api/core/schema.py` turns these fields into OpenAPI, and the tests hold real answers to that.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers


class Variant(NamedTuple):
    """The properties that an event or a job has if it is of one of these kinds."""

    name: str
    kinds: Sequence[str]
    fields: Mapping[str, serializers.Field]


class Stored(serializers.JSONField):
    """JSON that has the form of one of these fields."""

    def __init__(self, *shapes: serializers.Field, **options: Any) -> None:
        super().__init__(**options)
        self.shapes = shapes


class Row(serializers.JSONField):
    """An array of a fixed length, with a shape for each position."""

    def __init__(self, *cells: serializers.Field, **options: Any) -> None:
        super().__init__(**options)
        self.cells = cells


class Word(serializers.CharField):
    """One of a few words, whose list the schema has under `component`."""

    def __init__(self, component: str, words: Iterable[str], **options: Any) -> None:
        super().__init__(**options)
        self.component, self.words = component, list(words)


@extend_schema_field({"oneOf": [{"type": "number"}, {"type": "string"}]})
class NumberOrText(serializers.JSONField):
    pass


class Values(serializers.DictField):
    """A severity, a row of a rating sheet or an assessment's figures, by the scheme's keys."""

    child = NumberOrText()


class Texts(serializers.ListField):
    child = serializers.CharField()


class Ids(serializers.ListField):
    child = serializers.IntegerField()


class Numbers(serializers.ListField):
    """So many numbers, or any number of them."""

    child = serializers.FloatField()

    def __init__(self, count: int | None = None, **options: Any) -> None:
        lengths: dict[str, Any] = {"min_length": count, "max_length": count}
        super().__init__(**lengths, **options)


class Ring(serializers.ListField):
    """Points in a plane."""

    child = Numbers(2)


class Layer(Word):
    """The part of the scene that a chunk of geometry belongs to."""

    def __init__(self, **options: Any) -> None:
        super().__init__("Layer", ["structure", "reinforcement", "space", "defect"], **options)
