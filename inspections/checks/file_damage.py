"""The damage in a file, and what is known of each."""

from pathlib import Path

from inspections.damage.shapes import LOSSES
from inspections.exchange.damage import FoundDamage
from inspections.exchange.ifc_in.reading import read_damage

from .levels import Known

_SPALL = ("spall", "abplatz", "ausbruch", "chipp")


def damage_in(path: Path, folder: Path) -> list[FoundDamage]:
    """What is repaired or no longer found needs no detail."""
    return [damage for damage in read_damage(path, folder).all_damages if damage.open]


def known_of(damage: FoundDamage) -> Known:
    """Its element's material is left to the IDS files."""
    kinds = {shape["kind"] for shape in damage.shapes}
    solid = kinds & set(LOSSES) or any("volume_m3" in shape for shape in damage.shapes)
    is_spall = any(word in damage.type.lower() for word in _SPALL)
    return Known(
        element=damage.element is not None,
        position=damage.position is not None,
        properties=bool(
            damage.description or damage.measurements or damage.shapes or damage.rating
        ),
        image=any(one["image"] for one in damage.documents),
        extent=bool(solid if is_spall else kinds - {"point", "region"}),
        material=True,
        analysis=any(not one["image"] for one in damage.documents),
    )
