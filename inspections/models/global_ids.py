import uuid
from typing import Any

from django.db import models

from inspections.exchange import native_format


def new_global_id() -> str:
    return native_format.global_id(uuid.uuid4())


def global_id_field() -> Any:
    """What the row is called in IFC files. An import keeps it, so it is not unique on a site."""
    return models.CharField(max_length=22, default=new_global_id)
