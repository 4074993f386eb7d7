"""Seal an approved inspection: store its snapshot, with the checksum that vouches for it."""

import hashlib
import json

from inspections.models import (
    Inspection,
    Seal,
)
from inspections.queries.seals import History, take_snapshot


def seal(inspection: Inspection, history: History | None = None) -> Seal:
    """Seal the present revision. Call this in the approval's transaction."""
    assert inspection.rating is not None and inspection.approved_at
    text = json.dumps(take_snapshot(inspection, history), ensure_ascii=False, separators=(",", ":"))
    sealed = inspection.seals.create(
        revision=inspection.revision,
        snapshot=text,
        checksum=hashlib.sha256(text.encode()).hexdigest(),
        rating=inspection.rating,
        reason=inspection.correction_reason,
        approved_by=str(inspection.approved_by),
        approved_at=inspection.approved_at,
    )
    sealed.ifc_models.set(inspection.ifc_models.all())
    return sealed
