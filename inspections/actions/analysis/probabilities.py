"""Set the probabilities from which an organisation's indicators follow."""

from typing import Any

from django.db import transaction
from django.utils import timezone

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import check_revision
from inspections.models import Network, Organisation, User


@transaction.atomic
def set_probabilities(
    user: User, organisation: Organisation, revision: int, probabilities: dict[str, Any] | None
) -> None:
    """None brings back the defaults. Approved inspections keep what they were approved with."""
    access.require(user, Permission.APPROVE, organisation)
    row, _new = Network.objects.select_for_update().get_or_create(organisation=organisation)
    check_revision(row.revision, revision)
    row.probabilities, row.revision = probabilities, row.revision + 1
    row.changed_by, row.changed_at = user, timezone.now()
    row.save()
