"""Hold real answers and events to the OpenAPI schema, from which the browser has its types."""

import functools
import json
import re

import jsonschema_rs
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.renderers import OpenApiJsonRenderer

from inspections.api.core.schema import as_answered
from inspections.serializers.events import EventSerializer

_COMPONENTS = "#/components/schemas/"


def _strict(node, unclosed):
    """Turn OpenAPI 3.0 into JSON Schema that also refuses a property which is not described."""
    strict = {key: value for key, value in node.items() if key not in ("nullable", "discriminator")}
    for key in ("allOf", "anyOf", "oneOf", "prefixItems"):
        if key in node:
            strict[key] = [_strict(part, unclosed) for part in node[key]]
    for key in ("items", "additionalProperties"):
        if isinstance(node.get(key), dict):
            strict[key] = _strict(node[key], unclosed)
    if "properties" in node:
        properties = node["properties"].items()
        strict["properties"] = {name: _strict(part, unclosed) for name, part in properties}
        if not any(node is variant for variant in unclosed):
            strict.setdefault("additionalProperties", False)
    # Conditions say the same as `oneOf` and `anyOf` here, and give errors that name the property.
    if discriminator := node.get("discriminator"):
        key, mapping = discriminator["propertyName"], discriminator["mapping"]
        del strict["oneOf"]
        strict["allOf"] = [
            {"properties": {key: {"enum": list(mapping)}}},
            *(
                {"if": {"properties": {key: {"const": kind}}}, "then": {"$ref": target}}
                for kind, target in mapping.items()
            ),
        ]
    return {"if": {"type": "null"}, "else": strict} if node.get("nullable") else strict


def present_schema():
    return json.loads(OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True)))


@functools.cache
def schema():
    return as_answered(present_schema())


@functools.cache
def _strict_components():
    components = schema()["components"]["schemas"]
    variants = [
        components[option["$ref"].removeprefix(_COMPONENTS)]
        for component in components.values()
        if "discriminator" in component
        for option in component["oneOf"]
    ]
    return {"schemas": {name: _strict(part, variants) for name, part in components.items()}}


@functools.cache
def _validator(shape_json):
    document = {**_strict(json.loads(shape_json), []), "components": _strict_components()}
    return jsonschema_rs.Draft202012Validator(document)


def _misfits(shape, value):
    return [
        f"{'/'.join(map(str, error.instance_path))}: {error.message[-200:]}"
        for error in _validator(json.dumps(shape)).iter_errors(value)
    ]


def misfits(component, value):
    """Return the ways in which a value differs from one of the schema's components."""
    return _misfits({"$ref": _COMPONENTS + component}, value)


def event_misfits(event):
    answered = json.loads(json.dumps(EventSerializer(event).data))
    return [f"{event.kind} {misfit}" for misfit in misfits("Event", answered)]


@functools.cache
def _routes():
    """Those with fewer parameters come first, so that `stock/map/` is not `stock/{id}/`."""
    paths = sorted(schema()["paths"], key=lambda path: path.count("{"))
    return [(re.compile(re.sub(r"\\{\w+\\}", "[^/]+", re.escape(path))), path) for path in paths]


def answer_misfits(response):
    """Return the ways in which a test client's successful JSON answer differs from the schema."""
    method, url = response.request["REQUEST_METHOD"].lower(), response.request["PATH_INFO"]
    path = next((path for pattern, path in _routes() if pattern.fullmatch(url)), None)
    is_json = response.get("Content-Type") == "application/json"
    is_readable = not response.streaming and not response.has_header("Content-Encoding")
    if not (path and is_json and is_readable and response.status_code < 300):
        return []
    answers = schema()["paths"][path][method]["responses"]
    if not (described := answers.get(str(response.status_code))):
        return [f"{method} {path}: the status {response.status_code} is not described"]
    shape = described["content"]["application/json"]["schema"]
    answer = json.loads(response.content)
    if path == "/api/v1/findings/{id}/photos/" and answer["kind"] == "document":
        # The route says so in words. Its schema must keep all that 0.1.0 promised of a photo.
        shape = {"$ref": f"{_COMPONENTS}Document"}
    return [f"{method} {path} {misfit}" for misfit in _misfits(shape, answer)]
