"""Importing inventories."""

from inspections.models import Condition, Standing, Structure
from tests.support.tables import finish


def take_in(person, content, status="done", **choices):
    """The finished job, with the id of its import."""
    content = content.encode() if isinstance(content, str) else content
    job = finish(person, person.upload("inventory-imports/", content, "stock.csv", 202, **choices))
    assert job["status"] == status, job["error"]
    return job


def stocked(person, query=""):
    """By inventory id, or else by name."""
    rows = person.list(f"stock/structures/?page_size=500&{query}")
    return {one["inventory_id"] or one["name"]: one for one in rows}


def bands(person, scale):
    (found,) = (one for one in person.get("stock/overview/")["scales"] if one["key"] == scale)
    return {one["label"]: one["count"] for one in found["bands"] if one["count"]}


def take_back(person, done):
    job = finish(person, person.post(f"inventory-imports/{done['import']}/undo/"))
    assert job["status"] == "done", job["error"]
    return job["result"]


def whole_stock():
    """Every stored value of the structures, their ratings and where they stand."""
    standings = Standing.objects.order_by("structure").values()
    return (
        list(Structure._base_manager.order_by("pk").values()),
        list(Condition.objects.order_by("pk").values()),
        [{**standing, "id": None} for standing in standings],
    )
