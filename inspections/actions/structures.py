"""Create and name structures."""

from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.errors import Conflict, Invalid
from inspections.models import Organisation, Scheme, Structure, User


def create_structure(
    user: User, name: str, organisation: Organisation | None = None, scheme: str = Scheme.KUBA
) -> Structure:
    """Without an organisation, use the only one in which the user may create structures."""
    if organisation is None:
        choices = list(access.organisations_for(user, Permission.MANAGE_STRUCTURES)[:2])
        if not choices:
            raise access.refusal(Permission.MANAGE_STRUCTURES)
        if len(choices) > 1:
            raise Invalid(_("Say which of your organisations owns it."), field="organisation")
        organisation = choices[0]
    access.require(user, Permission.MANAGE_STRUCTURES, organisation)
    return Structure.objects.create(organisation=organisation, name=name, scheme=scheme)


def rename_structure(user: User, structure: Structure, name: str) -> Structure:
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    structure.name = name
    structure.save(update_fields=["name"])
    return structure


@transaction.atomic
def delete_empty(user: User, structure: Structure) -> None:
    """Delete a structure that was created by mistake."""
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    if structure.inspections.exists() or structure.ifc_models.exists():
        raise Conflict(_("This structure has inspections or models, so it stays."))
    structure.delete()
