"""Forty further structures for the demo, which come in as an owner's inventory would."""

import random

from django.core.files.base import ContentFile

from inspections.actions.stock import inventory
from inspections.exchange.writing import csv_bytes
from inspections.jobs.runner import run_job
from inspections.models import User

_KINDS = ("Overpass", "River bridge", "Underpass", "Viaduct", "Footbridge")
#: For classes 1 to 4, the chance of the next within a year.
_AGEING = (0.09, 0.055, 0.04, 0.02)
_COUNT, _LAST_YEAR = 40, 2025


def import_stock(engineer: User) -> None:
    chance = random.Random(11)
    rows: list[list[str | float | None]] = [
        [
            "inventory_id",
            "name",
            "road",
            "chainage",
            "latitude",
            "longitude",
            "year_built",
            "deck_area_m2",
            "importance",
            "condition class",
            "date",
        ]
    ]
    for number in range(_COUNT):
        kind, built = chance.choice(_KINDS), chance.randint(1958, 1998)
        place = (
            46.95 + 0.011 * number + chance.uniform(-0.02, 0.02),
            7.4 + 0.026 * number + chance.uniform(-0.03, 0.03),
        )
        described: list[str | float | None] = [
            f"DEMO-{number + 2:03d}",
            f"{kind} {number + 2} (generated)",
            "Generated road",
            f"km {5 + 2.3 * number:.1f}",
            round(place[0], 5),
            round(place[1], 5),
            built,
            chance.randint(8, 40) * (120 if kind == "Viaduct" else 15),
            3 if kind == "Viaduct" else 1,
        ]
        grade, due = 1, built + chance.randint(3, 7)
        for year in range(built, _LAST_YEAR + 1):
            grade += grade < 5 and chance.random() < _AGEING[grade - 1]
            if year == due:
                rows.append([*described, grade, f"{year}-{chance.randint(4, 10):02d}-15"])
                due += chance.choice((4, 5, 5, 5, 6, 7))
                grade = 2 if grade > 3 and chance.random() < 0.5 else grade
    file = ContentFile(csv_bytes(rows), "generated-inventory.csv")
    run_job.call(inventory.upload_inventory(engineer, file).job_id)
