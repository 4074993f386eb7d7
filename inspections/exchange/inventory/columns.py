"""The meanings that a column of an inventory may have, and the headers that people give them."""

from inspections.exchange.catalog_tables import MAX_MONTHS
from inspections.exchange.tables import names_of
from inspections.messages import gettext_noop
from inspections.ratings.fields import Field
from inspections.ratings.registry import SCALES

from . import export_marks
from .particulars import PARTICULARS

#: The meaning of a column that is kept under its own header.
CUSTOM = "custom"


def _field(key: str, label: str, *aliases: str, within: tuple[float, float] | None = None) -> Field:
    return Field(key, label, range=within, required=False, aliases=aliases)


_IDENTIFYING = (
    _field(
        "inventory_id",
        gettext_noop("Inventory id"),
        "id",
        "structure number",
        "bridge id",
        "bridge number",
        "Bauwerksnr",
        "Bauwerksnummer",
        "BwNr",
        "Objektnummer",
        "identifiant",
        "numéro d'ouvrage",
        "n° d'ouvrage",
        "codice opera",
        "numero opera",
        "number",
        "Nr",
    ),
    _field(
        "part",
        gettext_noop("Number of the part-structure"),
        "part number",
        "part no",
        "part structure",
        "Teilbauwerksnummer",
        "Teilbauwerksnr",
        "Teilbauwerk Nr",
        "TeilBwNr",
        "TBwNr",
        "Teilbauwerk",
        "TeilBw",
        "TBw",
        "Teilobjektnummer",
        "Teilobjekt",
        "Teil",
    ),
    _field("state_code", gettext_noop("State code")),
)
#: These fill the structure's fields of the same names.
DESCRIBING = (
    _field(
        "name",
        gettext_noop("Name"),
        "structure",
        "bridge",
        "structure name",
        "bridge name",
        "Bauwerksname",
        "Bauwerk",
        "Bezeichnung",
        "Teilbauwerksname",
        "nom de l'ouvrage",
        "nom",
        "ouvrage",
        "denominazione",
        "nome",
    ),
    _field("road", gettext_noop("Road"), "route", "Strasse", "voie portée", "strada"),
    _field("chainage", gettext_noop("Chainage"), "km", "station", "Kilometrierung", "progressiva"),
    _field(
        "location",
        gettext_noop("Location"),
        "place",
        "town",
        "municipality",
        "Ort",
        "Gemeinde",
        "commune",
        "comune",
    ),
    _field("material", gettext_noop("Material"), "Baustoff", "matériau", "materiale"),
    _field(
        "year_built",
        gettext_noop("Year built"),
        "built",
        "Baujahr",
        "Baujahr Überbau",
        "année de construction",
        "anno di costruzione",
        within=(1, 2200),
    ),
    _field(
        "deck_area_m2",
        gettext_noop("Deck area, m²"),
        "deck area",
        "area",
        "Fläche",
        "Fläche (qm)",
        "Fläche (m²)",
        "Brückenfläche",
        within=(0, 10**7),
    ),
    _field("importance", gettext_noop("Importance"), "weight", "Bedeutung", within=(0.01, 1000)),
    _field(
        "interval_months",
        gettext_noop("Months between main inspections"),
        "interval",
        within=(1, MAX_MONTHS),
    ),
    *PARTICULARS,
)
FIELDS = (
    *_IDENTIFYING,
    *DESCRIBING,
    _field(
        "rating",
        gettext_noop("Rating"),
        *(name for scale in SCALES.values() for name in scale.column_names),
        "Zustandsklasse",
        "condition",
        "class",
        "Note",
    ),
    _field(
        "date",
        gettext_noop("Date of the rating"),
        "inspection date",
        "inspected",
        "year",
        "Prüfdatum",
        "Datum",
        "Jahr letzte Hauptprüfung",
        "letzte Hauptprüfung",
        "Jahr",
    ),
    _field("scale", gettext_noop("Scale of the ratings")),
    _field("latitude", gettext_noop("Latitude"), "lat", "Breitengrad", "latitudine"),
    _field(
        "longitude", gettext_noop("Longitude"), "lon", "lng", "long", "Längengrad", "longitudine"
    ),
    _field("east", gettext_noop("Easting"), "geo e", "x", "e", "Ost", "Ostwert", "Rechtswert"),
    _field("north", gettext_noop("Northing"), "geo n", "y", "n", "Nord", "Nordwert", "Hochwert"),
    _field(export_marks.COLUMN, gettext_noop("Mark of the export")),
)
NAMES = names_of(FIELDS)
