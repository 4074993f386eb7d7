"""Group inspections into campaigns."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.structures.structures import chosen_organisation
from inspections.errors import Conflict, Invalid
from inspections.models import Campaign, Organisation, User


def create_campaign(
    user: User, organisation: Organisation | None = None, **details: Any
) -> Campaign:
    return update_campaign(
        user, Campaign(organisation=chosen_organisation(user, organisation)), **details
    )


def update_campaign(user: User, campaign: Campaign, **details: Any) -> Campaign:
    access.require(user, Permission.MANAGE_STRUCTURES, campaign.organisation)
    for name, value in details.items():
        setattr(campaign, name, value)
    if campaign.starts and campaign.ends and campaign.ends < campaign.starts:
        raise Invalid(_("A campaign cannot end before it starts."), field="ends")
    campaign.save()
    return campaign


@transaction.atomic
def delete_campaign(user: User, campaign: Campaign) -> None:
    access.require(user, Permission.MANAGE_STRUCTURES, campaign.organisation)
    if campaign.inspections.filter(structure__binned_at=None).exists():
        raise Conflict(_("This campaign has inspections, so it stays."))
    campaign.mark_binned(user)
