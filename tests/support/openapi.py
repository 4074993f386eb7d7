"""Find what a client of one OpenAPI schema would miss in another."""

import math

_SAME = ("type", "format", "pattern")


class Comparison:
    def __init__(self, old, new):
        self.old, self.new, self.seen = old, new, set()

    def losses(self):
        for path, methods in self.old["paths"].items():
            for method, before in methods.items():
                place = f"{method.upper()} {path}"
                if after := self.new["paths"].get(path, {}).get(method):
                    yield from self._operation(before, after, place)
                else:
                    yield f"{place} is gone"

    def _operation(self, old, new, place):
        if old["operationId"] != new["operationId"]:
            yield f"{place} has another operationId"
        yield from self._schema(_parameters(old), _parameters(new), f"{place} ?", sent=True)
        before, after = old.get("requestBody", {}), new.get("requestBody", {})
        if after.get("required") and not before.get("required"):
            yield f"{place} needs a body"
        yield from self._content(before, after, f"{place} body", sent=True)
        for status, answer in old["responses"].items():
            if status in new["responses"]:
                now = new["responses"][status]
                yield from self._content(answer, now, f"{place} {status}", sent=False)
            else:
                yield f"{place} {status} is gone"

    def _content(self, old, new, place, *, sent):
        for media_type, before in old.get("content", {}).items():
            if after := new.get("content", {}).get(media_type):
                yield from self._schema(before["schema"], after["schema"], place, sent=sent)
            else:
                yield f"{place} as {media_type} is gone"

    def _schema(self, old, new, place, *, sent):
        """What a client sends must still be taken, and what it is answered must still be there."""
        if "$ref" in old:
            if (pair := (old["$ref"], new.get("$ref", place), sent)) in self.seen:
                return
            self.seen.add(pair)
        old, new = _resolved(old, self.old), _resolved(new, self.new)
        if not sent and _is_anything(old):
            return  # A client that took any answer here takes the one that is now described.
        for key in _SAME:
            # Which integers are called 64-bit depends on the database.
            if old.get(key) != new.get(key) and {old.get(key), new.get(key)} != {"int64", None}:
                yield f"{place} has another {key}"
        now_lists_answers = not sent and "enum" not in old
        if (
            "enum" in new
            and not now_lists_answers
            and not set(old.get("enum", [object()])) <= set(new["enum"])
        ):
            yield f"{place} has fewer choices"
        narrow, wide = (old, new) if sent else (new, old)
        if narrow.get("nullable") and not wide.get("nullable"):
            yield f"{place} differs in taking null"
        for name in sorted(set(wide.get("required", ())) - set(narrow.get("required", ()))):
            if sent or name in new.get("properties", {}):
                yield f"{place}.{name} {'is now required' if sent else 'may now be absent'}"
        if sent and _is_tighter(old, new):
            yield f"{place} has a tighter limit"
        for name, before, after in _parts(old, new):
            were_any_keys = name == "additionalProperties" and _is_anything(before)
            if after is None and were_any_keys and not sent and "properties" in new:
                continue
            if after is None:
                yield f"{place}.{name} is gone"
            else:
                yield from self._schema(before, after, f"{place}.{name}", sent=sent)


def _parameters(operation):
    listed = operation.get("parameters", [])
    return {
        "properties": {one["name"]: one["schema"] for one in listed},
        "required": [one["name"] for one in listed if one.get("required")],
    }


def _resolved(schema, document):
    if "$ref" in schema:
        return document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]
    merged = dict(schema)
    for part in merged.pop("allOf", []):
        merged = _resolved(part, document) | merged
    return merged


def _is_anything(schema):
    return schema.keys() <= {"description", "nullable", "readOnly"}


def _is_tighter(old, new):
    upper, lower = ("maximum", "maxLength", "maxItems"), ("minimum", "minLength", "minItems")
    return any(new.get(key, math.inf) < old.get(key, math.inf) for key in upper) or any(
        new.get(key, -math.inf) > old.get(key, -math.inf) for key in lower
    )


def _parts(old, new):
    for name, before in old.get("properties", {}).items():
        yield name, before, new.get("properties", {}).get(name)
    for name in ("items", "additionalProperties"):
        if isinstance(old.get(name), dict):
            yield name, old[name], new.get(name)
    options = dict(enumerate(new.get("oneOf", [])))
    for index, before in enumerate(old.get("oneOf", [])):
        yield f"oneOf{index}", before, options.get(index)
