"""Short ways to read and change the record, for the tests of its rules."""

import csv
import io

from .tables import as_csv, run_import


def mm(name, value):
    return {"name": name, "value": value, "unit": "mm", "set": ""}


def svd(s, v, d):
    return {"group": "Lager", "S": s, "V": v, "D": d}


def finding_in(person, inspection, finding):
    return person.get(f"findings/{finding}/?inspection={inspection}")


def edit(person, inspection, finding, status=None, revision=None, **details):
    revision = revision or finding_in(person, inspection, finding)["revision"]
    body = {"inspection": inspection, "revision": revision, **details}
    return person.patch(f"findings/{finding}/", status, **body)


def rate_group(person, inspection, finding, value):
    groups = person.list(f"groups/?inspection={inspection}")
    (group,) = [group["id"] for group in groups if finding in group["findings"]]
    person.post(f"inspections/{inspection}/ratings/", level="group", group=group, value=value)


def rating_of(person, inspection):
    return person.get(f"inspections/{inspection}/")["rating"]


def record_of(person, inspection):
    """All that a reader sees of findings, groups and ratings, without what only counts up."""
    state = person.get(f"inspections/{inspection}/state/")
    parts = {
        part: [{k: v for k, v in row.items() if k != "revision"} for row in state[part]]
        for part in ("findings", "groups", "ratings")
    }
    return {**parts, "rating": state["inspection"]["rating"]}


def exported(person, inspection):
    text = person.get(f"inspections/{inspection}/export.csv").decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text, newline="")))


def import_rows(person, structure, inspection, rows, **choices):
    header = list(dict.fromkeys(name for row in rows for name in row))
    table = as_csv([header, *([row.get(name, "") for name in header] for row in rows)])
    return run_import(person, structure, table, inspection=inspection, **choices)["result"]
