"""Importing inventories."""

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
