"""Load what many rows point to, with one query for each foreign key."""

from collections.abc import Sequence
from typing import Any

from django.db.models import Model


def load_related(rows: Sequence[Model], *names: str) -> None:
    """Django's own prefetching joins the ids by OR, which SQLite refuses for over a thousand."""
    for name in names if rows else ():
        field: Any = rows[0]._meta.get_field(name)
        lacking = [row for row in rows if not field.is_cached(row)]
        ids = {getattr(row, field.attname) for row in lacking} - {None}
        found = {row.pk: row for row in field.related_model._base_manager.filter(pk__in=ids)}
        for row in lacking:
            field.set_cached_value(row, found.get(getattr(row, field.attname)))
