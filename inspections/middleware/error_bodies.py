"""The JSON with which the API and the middleware before it tell of a refusal."""

from typing import Any

from inspections.errors import Refusal


def refusal_body(error: Refusal) -> dict[str, Any]:
    fields = {"fields": {error.field: texts_in(error)}} if error.field else {}
    return {"detail": texts_in(error)[0], "code": error.code, **fields, **error.more}


def texts_in(problems: Any) -> list[str]:
    """List each text once, however deep it lies in lists and dictionaries."""
    if isinstance(problems, dict):
        problems = list(problems.values())
    if isinstance(problems, list):
        return list(dict.fromkeys(text for problem in problems for text in texts_in(problem)))
    # A message may quote the input, and JSON can carry half a character, which UTF-8 cannot.
    return [str(problems).encode(errors="replace").decode()]
