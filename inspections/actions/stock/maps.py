"""Choose the background of an organisation's map."""

import re

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.errors import Invalid
from inspections.models import Organisation, User

_TEMPLATE = re.compile(r"(https?://[a-zA-Z0-9.-]+(:\d{1,5})?)/[!-~]*")


def origin_of(tile_url: str) -> str:
    """Blank if there is none."""
    found = _TEMPLATE.fullmatch(tile_url)
    return found[1] if found else ""


def set_tiles(user: User, organisation: Organisation, tile_url: str, tile_credit: str) -> None:
    """Only browsers fetch the tiles, never the server."""
    access.require(user, Permission.MANAGE_CATALOG, organisation)
    places = sorted(re.findall(r"\{[^}]*\}", tile_url))
    if tile_url and not (origin_of(tile_url) and places == ["{x}", "{y}", "{z}"]):
        text = _(
            "Give an address like https://tiles.example.org/{z}/{x}/{y}.png, or leave it blank."
        )
        raise Invalid(text, field="tile_url")
    organisation.tile_url, organisation.tile_credit = tile_url, tile_credit
    organisation.save(update_fields=["tile_url", "tile_credit"])
