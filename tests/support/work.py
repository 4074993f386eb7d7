"""Approved inspections with measures, and histories of ratings."""

import datetime

from inspections.actions.stock.conditions import restate
from inspections.models import Condition, Structure

THIS_YEAR = datetime.date.today().year


def approve(cast, inspection, rating=4):
    rated = {"level": "structure", "value": rating, "reason": "As seen."}
    cast.engineer.post(f"inspections/{inspection}/ratings/", **rated)
    seq = cast.inspector.post(f"inspections/{inspection}/submit/")["seq"]
    cast.owner.post(f"inspections/{inspection}/approve/", seq=seq)


def recommend(cast, structure, *measures, date="2020-06-01", rating=4):
    """The ids of these measures, in a new inspection that is then approved."""
    inspection = cast.inspector.post("inspections/", structure=structure, date=date)["id"]
    usual = {"inspection": inspection, "description": "Repair", "urgency": "long"}
    ids = [cast.inspector.post("measures/", **usual | one)["id"] for one in measures]
    approve(cast, inspection, rating)
    return ids


def change(who, measure, expect=None, **values):
    body = {"revision": who.get(f"work/{measure}/")["revision"], **values}
    return who.call("patch", f"work/{measure}/", body, expect)


def with_history(organisation, grades, scale="kuba", name="Rated"):
    """A structure with these classes, by year."""
    structure = Structure.objects.create(organisation_id=organisation, name=name)
    Condition.objects.bulk_create(
        Condition(
            structure=structure, date=datetime.date(year, 7, 1), scale=scale, value=one, grade=one
        )
        for year, one in grades.items()
    )
    restate([structure.pk])
    return structure.pk
