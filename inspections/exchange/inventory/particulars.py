"""Owner, structural type, dimensions, load class and what is crossed, as tables name them."""

import re

from inspections.exchange.grids import Cell
from inspections.exchange.values import Numbers, text_of
from inspections.messages import BadInput, gettext_noop
from inspections.ratings.fields import MAX_TEXT, Field
from inspections.text_normalisation import fold

FOOT_M = 0.3048
SHORTEST_M, LONGEST_M, WIDEST_M = 0.01, 200_000, 1000
#: Metres in each unit that a header or a cell may name.
_UNITS = {
    **dict.fromkeys(("m", "meter", "meters", "metres", "mètres", "metri", "ml"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "fuss"), FOOT_M),
    **dict.fromkeys(("inch", "inches"), FOOT_M / 12),
    **dict.fromkeys(("yd", "yards"), 3 * FOOT_M),
    **dict.fromkeys(("mi", "miles"), 5280 * FOOT_M),
    "km": 1000.0,
    "cm": 0.01,
    "mm": 0.001,
}
_WITH_UNIT = re.compile(r"(.*\d)\s*([^\W\d]+)\.?")
_FEET_AND_INCHES = re.compile(r"(\d{1,6})['\u2019\u2032](?:[ -]*(\d{1,2})(?:[\"\u201d\u2033]|''))?")

#: In English, German, French and Italian, the most telling first.
_NAMES = {
    "owner": (
        "owner, owner agency, owned by, "
        "Eigentümer, Eigentümerin, Eigentum, Baulastträger, Baulast, Träger der Baulast, "
        "propriétaire, maître d'ouvrage, maître de l'ouvrage, "
        "proprietario, ente proprietario, proprietà"
    ),
    "structural_type": (
        "structural type, structure type, bridge type, type of structure, structural system, "
        "Bauwerksart, Bauwerkstyp, Brückentyp, Brückenart, Tragwerksart, Tragsystem, "
        "statisches System, Konstruktion, Bauart, "
        "type d'ouvrage, type de pont, type de structure, système statique, système porteur, "
        "tipologia strutturale, tipo di struttura, tipo di ponte, tipo di opera, schema statico, "
        "tipologia"
    ),
    "length_m": (
        "total length, overall length, structure length, bridge length, length, "
        "Gesamtlänge, Bauwerkslänge, Brückenlänge, Länge, longueur totale, longueur, "
        "lunghezza totale, lunghezza complessiva, lunghezza"
    ),
    "width_m": (
        "total width, overall width, deck width, bridge width, width, "
        "Gesamtbreite, Bauwerksbreite, Brückenbreite, Breite, largeur totale, largeur, "
        "larghezza totale, larghezza impalcato, larghezza"
    ),
    "load_class": (
        "load class, design load, loading class, load model, "
        "Brückenklasse, Lastklasse, Tragfähigkeit, Lastmodell, Traglastklasse, "
        "classe de charge, classe de chargement, modèle de charge, capacité portante, "
        "classe di carico, categoria di carico, modello di carico, portata"
    ),
    "crosses": (
        "crosses, features intersected, feature intersected, feature crossed, obstacle, "
        "Hindernis, überbrücktes Hindernis, unterführter Sachverhalt, Sachverhalt unten, "
        "überquert, überbrückt, "
        "obstacle franchi, voie franchie, franchissement, "
        "ostacolo attraversato, ostacolo, elemento attraversato, attraversamento"
    ),
}


def _text(key: str, label: str) -> Field:
    return Field(key, label, required=False, aliases=_NAMES[key].split(", "))


def _dimension(key: str, label: str, most: float) -> Field:
    units = [*_UNITS, *(f"in {unit}" for unit in ("m", "ft", "Metern")), "en m", ""]
    aliases = [f"{name} {unit}".strip() for name in _NAMES[key].split(", ") for unit in units]
    return Field(key, label, range=(SHORTEST_M, most), required=False, aliases=aliases)


DIMENSIONS = ("length_m", "width_m")
#: These fill the structure's fields of the same names.
PARTICULARS = (
    _text("owner", gettext_noop("Owner")),
    _text("structural_type", gettext_noop("Structural type")),
    _dimension("length_m", gettext_noop("Length, m"), LONGEST_M),
    _dimension("width_m", gettext_noop("Width, m"), WIDEST_M),
    _text("load_class", gettext_noop("Load class")),
    _text("crosses", gettext_noop("Crosses")),
)
KEYS = tuple(field.key for field in PARTICULARS)
_BY_NAME = {fold(name): field for field in PARTICULARS for name in field.aliases}


def unit_in(header: str) -> str:
    """Return the last unit that the header names, or a blank."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"\bin\W*$", "inch", header.casefold()))
    return next((word for word in reversed(words) if word in _UNITS), "")


def metres(field: Field, header: str, cell: Cell, numbers: Numbers) -> float:
    """Read a dimension in the unit that the cell names, else its header, else in metres."""
    unit, text = unit_in(header) or "m", text_of(cell).casefold()
    if imperial := _FEET_AND_INCHES.fullmatch(text):
        value, unit = int(imperial[1]) + int(imperial[2] or 0) / 12, "ft"
    elif isinstance(cell, str) and (own := _WITH_UNIT.fullmatch(text)) and own[2] in _UNITS:
        value, unit = numbers.read(own[1]), own[2]
    else:
        value = numbers.read(cell, unit)
    return field.clean(value if _UNITS[unit] == 1 else round(value * _UNITS[unit], 3))


def without_unit(cell: Cell) -> Cell:
    """Return the bare figure of "12,5 m", from which a table's decimal mark can be told."""
    own = _WITH_UNIT.fullmatch(cell.casefold()) if isinstance(cell, str) else None
    return own[1] if own and own[2] in _UNITS else cell


def in_custom_field(name: str, text: str) -> tuple[str, str | float] | None:
    """Return the field and the value that a custom field stands for, if it is one of these."""
    field = _BY_NAME.get(fold(name))
    if field is None or not text.strip() or len(text) > MAX_TEXT:
        return None
    if field.key not in DIMENSIONS:
        return field.key, text.strip()
    if "°" in name or (fold(name) in BARE_GERMAN and looks_like_degrees(text)):
        return None
    try:
        return field.key, metres(field, name, text, Numbers([without_unit(text)], ""))
    except BadInput:
        return None


#: In German, these also mean longitude and latitude.
BARE_GERMAN = (fold("Länge"), fold("Breite"))


def looks_like_degrees(text: str) -> bool:
    """Nobody gives a bridge's size to a tenth of a millimetre."""
    return bool(re.search(r"°|^-?\d{1,3}[.,]\d{4,}$", text))
