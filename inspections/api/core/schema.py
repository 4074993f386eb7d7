"""Write the OpenAPI schema so that it says exactly what an answer holds.

Two things have no keyword in OpenAPI 3.0, and `as_answered` applies them:

- `x-prefixItems` gives the shape of each position in an array.
- `x-sometimes-absent` marks a property that release 0.1.0 listed as required although answers can
  lack it. It stays listed, since a released schema's promises are never withdrawn.
"""

from collections.abc import Sequence
from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent, append_meta, force_instance
from rest_framework import serializers

from inspections.serializers import events, job_results, socket_messages
from inspections.serializers.described import Row, Stored, Variant, Word
from inspections.serializers.events import EventSerializer
from inspections.serializers.structures import JobSerializer

Json = dict[str, Any]


class ExactSchema(AutoSchema):
    def _map_serializer_field(
        self, field: serializers.Field, direction: Any, bypass_extensions: bool = False
    ) -> Json:
        if isinstance(field, Stored):
            schema = self._any_of(field.shapes)
        elif isinstance(field, Row):
            cells, count = [self._shape(cell) for cell in field.cells], len(field.cells)
            schema = {"type": "array", "items": self._any_of(field.cells), "x-prefixItems": cells}
            schema |= {"minItems": count, "maxItems": count}
        elif isinstance(field, Word):
            schema = self._component(field.component, {"type": "string", "enum": field.words})
        else:
            return super()._map_serializer_field(field, direction, bypass_extensions)
        return append_meta(schema, self._get_serializer_field_meta(field, direction))

    def _map_basic_serializer(self, serializer: Any, direction: Any) -> Json:
        schema = super()._map_basic_serializer(serializer, direction)
        if direction != "response":
            return schema
        serializer = force_instance(serializer)
        _require_what_is_always_answered(serializer, schema)
        if isinstance(serializer, EventSerializer):
            schema |= self._union("kind", events.variants())
            self._describe_sockets()
        elif isinstance(serializer, JobSerializer):
            schema |= self._union("kind", job_results.variants())
        return schema

    def _shape(self, field: serializers.Field) -> Json:
        schema = self._map_serializer_field(field, "response")
        self._insert_field_validators(field, schema)
        if "$ref" in schema and len(schema) > 1:
            return {"allOf": [{"$ref": schema.pop("$ref")}], **schema}
        return schema

    def _any_of(self, fields: Sequence[serializers.Field]) -> Json:
        shapes: list[Json] = []
        for shape in map(self._shape, fields):
            if shape not in shapes:
                shapes.append(shape)
        return shapes[0] if len(shapes) == 1 else {"anyOf": shapes}

    def _component(self, name: str, schema: Json) -> Json:
        component = ResolvedComponent(name, ResolvedComponent.SCHEMA, schema, name)
        self.registry.register_on_missing(component)
        return component.ref

    def _union(self, key: str, variants: Sequence[Variant]) -> Json:
        """Describe an object whose other properties depend on the word under `key`."""
        options = []
        mapping: dict[str, str] = {}
        for variant in variants:
            shapes = {name: self._shape(field) for name, field in variant.fields.items()}
            properties = {key: {"type": "string", "enum": list(variant.kinds)}, **shapes}
            schema = {"type": "object", "properties": properties, "required": list(properties)}
            options.append(self._component(variant.name, schema))
            mapping |= dict.fromkeys(variant.kinds, str(options[-1]["$ref"]))
        return {"oneOf": options, "discriminator": {"propertyName": key, "mapping": mapping}}

    def _describe_sockets(self) -> None:
        """OpenAPI has no sockets, so their messages are components that no route refers to."""
        for name, messages in socket_messages.UNIONS.items():
            self._component(name, {"oneOf": [self._shape(message()) for message in messages]})


def _require_what_is_always_answered(serializer: serializers.Serializer, schema: Json) -> None:
    """A default or a blank column makes a field optional in a request, but not in an answer.

    A property is optional if it is declared with `required=False`, or is named in the serializer's
    `sometimes_absent`.
    """
    named = getattr(serializer, "sometimes_absent", ())
    required = []
    for name, described in schema.get("properties", {}).items():
        field = serializer.fields[name]
        has_no_fallback = not field.required and field.default is serializers.empty
        declared_optional = name in serializer._declared_fields and has_no_fallback
        if field.read_only:
            required.append(name)
            if name in named:
                described["x-sometimes-absent"] = True
        elif not (declared_optional or name in named):
            required.append(name)
    schema.pop("required", None)
    if required:
        schema["required"] = sorted(required)


def as_answered(schema: Any) -> Any:
    """Return a copy of the schema in which JSON Schema's keywords replace our two extensions."""
    if isinstance(schema, list):
        return [as_answered(part) for part in schema]
    if not isinstance(schema, dict):
        return schema
    copy = {key: as_answered(value) for key, value in schema.items()}
    if "x-prefixItems" in copy:
        copy["prefixItems"] = copy.pop("x-prefixItems")
        del copy["items"]
    if isinstance(copy.get("required"), list):
        properties = copy["properties"]
        copy["required"] = [
            name for name in copy["required"] if "x-sometimes-absent" not in properties[name]
        ]
    return copy
