"""The roles that the authors' names of the public bridges imply. The mapping is model-labelled.

The first pattern that matches "name|class" counts. None is for a name that does not tell, and
an element that no pattern matches is `other`: not structural.
"""

import re

_TWINGEN = {
    "Fundament": "foundation",
    "Gelaender|Leitplanke": "railing",
    "Kappe": "kerb",
    "Lager A": "bearing",
    "Landstrasse": "pavement",
    "Pfeiler": "pier",
    "Traeger": "girder",
    "Ueberbau": "deck",
    "Widerlager": "abutment",
    "Geschossdecke": None,
}
_TEKLA = {
    "BRUDEKKE|DECK": "deck",
    "EDGEBEAM": "kerb",
    "FUNDAMENT": "foundation",
    "LAGER": "bearing",
    "LANDKAR": "abutment",
    "SØYLE": "pier",
    "VINGE": "wing_wall",
    "PLASSTØPT": None,
}
_PGSUPER = {".*Railing": "railing", "Segment": "girder", ".*IfcSlab": "deck"}

NAMES = {
    "twingen-revit-ifc4": _TWINGEN,
    "tekla-v440-ifc2x3": _TEKLA,
    "hntb-ifc4x3-rc3": {
        "Abutment": "abutment",
        "Foundation": "foundation",
        "Girder_secondary": "cross_girder",
        "Girder": "girder",
        "Pier": "pier",
        "Road Pavement": "pavement",
    },
    "a99-ifc4x2": {
        "Bordstein|Kappe": "kerb",
        "Fahrbahnbelag": "pavement",
        "Fertigteil": "girder",
        "Fundament": "foundation",
        "Ortbetonergaenzung": "deck",
        "Schutzeinrichtung": "railing",
        "Widerlager": "abutment",
        "Laermschutz|Straßenanschluss": None,
    },
    "aashto-template-ifc4x3": {
        "CF": "cross_girder",
        "CLA": "abutment",
        "Deck": "deck",
        "ELBRNG": "bearing",
        "Footing|Pile": "foundation",
        "G": "girder",
        "PierCap": "pier_cap",
        "PierColumn": "pier",
        "R": "pavement",
    },
    "allplan-rebar-ifc2x3": {
        ".*Ifc(Footing|Pile)": "foundation",
        ".*IfcColumn": "pier",
        ".*IfcSlab": "deck",
        ".*IfcWall": "abutment",
        "": None,
    },
    "beam-bridge-ifc4x2": {"Deck": "deck", "Girder": "girder", "Guardrail": "railing"},
    "constructivity-steel-ifc4x1": {
        ".*IfcReinforcing": None,
        "Bearing": "bearing",
        "Cheek": "abutment",
        "Column": "pier",
        "Deck": "deck",
        "Footing|Pile": "foundation",
        ".*IfcBeam": "girder",
        "Guardrail": "railing",
        "Wing": "wing_wall",
        "": None,
    },
    "pcert-sketchup-ifc4x3": {
        "foundation": "foundation",
        ".*pierstem": "pier",
        ".*cross girder": "cross_girder",
        ".*railing": "railing",
        ".*abutment": "abutment",
        ".*deck": "deck",
        ".*main girder": "girder",
        ".*arch": "arch",
        ".*spandrel": "spandrel",
    },
    "pgsuper-br01-ifc4x3": _PGSUPER,
    "pgsuper-i405-flyover-ifc4x3": _PGSUPER,
    "trafikverket-ifc4x3": {
        "Bottenplatta": "foundation",
        "Kantbalk": "kerb",
        "Körbaneplatta": "deck",
        "Ramben": "abutment",
        "Räckesdel": "railing",
        "Stödmur|Vingmur": "wing_wall",
        r"\|IfcMember|Upplagsklack": None,
    },
    "xbim-box-girder-ifc4x1": {
        ".*支座": "bearing",
        "[左右]腹板|底板": "girder",
        "横隔板": "cross_girder",
        "顶板": "deck",
        "": None,
    },
}


def true_role(bridge, name, ifc_class):
    said = f"{name}|{ifc_class}"
    return next((role for start, role in NAMES[bridge].items() if re.match(start, said)), "other")
