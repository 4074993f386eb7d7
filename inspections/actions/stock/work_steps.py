"""Note each change to a piece of work, so that it can be told and taken back."""

import json
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Field

from inspections.models import User, Work, WorkStep


def state_of(work: Work) -> dict[str, Any]:
    values = {name: getattr(work, name) for name in Work.STATE}
    return dict(json.loads(json.dumps(values, cls=DjangoJSONEncoder)))


def step(user: User, work: Work, values: dict[str, Any], adoption: str = "") -> WorkStep | None:
    """Set these values, and save nothing. None if they change nothing."""
    if all(getattr(work, name) == value for name, value in values.items()):
        return None
    before = state_of(work)
    for name, value in values.items():
        setattr(work, name, value)
    work.revision += 1
    return WorkStep(work=work, by=user, before=before, after=state_of(work), adoption=adoption)


def take_back(work: Work, last: WorkStep) -> None:
    """Only what the step changed, as a correction may have set the rest anew. Saves nothing."""
    for name, value in last.before.items():
        field = Work._meta.get_field(name)
        if value != last.after[name] and isinstance(field, Field):
            setattr(work, name, field.to_python(value))
    work.revision += 1
