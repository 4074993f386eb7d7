"""A real bridge on a running site: its model, and six inspections as a closed record."""

from .files import shared
from .tables import zipped


def add_real_bridge(engineer):
    """Return the structure's id."""
    structure = engineer.post("structures/", name="Real bridge", scheme="de")["id"]
    model = engineer.upload(
        f"structures/{structure}/models/", shared("bridges/twingen-revit-ifc4.ifc")
    )
    assert engineer.finished(model["job"])["status"] == "done"
    assert (
        engineer.finished(engineer.post(f"structures/{structure}/roles/")["job"])["status"]
        == "done"
    )
    content = zipped({path.name: path.read_bytes() for path in shared("inspection").rglob("*.*")})
    upload = {"files": {"file": ("history.zip", content)}, "data": {"closed": "true"}}
    queued = engineer.send("POST", f"structures/{structure}/imports/", **upload).json()
    assert engineer.finished(queued["job"])["status"] == "done"
    return structure
