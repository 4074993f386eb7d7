"""Keep an inventory id to one structure of an organisation, as imports know structures by it."""

import string

from django.utils.translation import gettext as _

from inspections import access
from inspections.exchange.inventory.entries import key_of, may_be_one
from inspections.models import Organisation, Structure, User


def lock_organisation(organisation_id: int) -> None:
    """Make those who give out ids take turns, so that two cannot give out the same one."""
    list(
        Organisation.objects.select_for_update(no_key=True).filter(pk=organisation_id).values("pk")
    )


def key_of_structure(structure: Structure) -> tuple[str, str]:
    return key_of(structure.inventory_id, structure.state_code, structure.name)


def holder_of_id(structure: Structure) -> Structure | None:
    """Return another structure outside the bin that has this one's id. Call it in a transaction."""
    if not structure.inventory_id.strip():
        return None
    lock_organisation(structure.organisation_id)
    key = key_of_structure(structure)
    others = Structure.objects.filter(organisation=structure.organisation_id)
    # No database compares ids as we do, but the digits rule out most of a large stock.
    for digit in set(key[1]) & set(string.digits):
        others = others.filter(inventory_id__contains=digit)
    names = others.exclude(pk=structure.pk).values_list("pk", "inventory_id", "state_code", "name")
    holders = (pk for pk, *other in names if may_be_one(key, key_of(*other)))
    return Structure.objects.filter(pk=next(holders, None)).first()


def objection_to_id(user: User, structure: Structure) -> str:
    """Return why the structure cannot have its id, or nothing if it can."""
    holder = holder_of_id(structure)
    if holder is None:
        return ""
    if access.visible(user, Structure).filter(pk=holder.pk).exists():
        text = _("“%(name)s” already has the inventory id %(id)s.")
        return text % {"name": holder.name, "id": holder.inventory_id}
    return _("Another structure already has the inventory id %(id)s.") % {"id": holder.inventory_id}
