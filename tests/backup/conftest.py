from types import SimpleNamespace

import pytest

from tests.support.backup import approve
from tests.support.files import image_bytes


@pytest.fixture
def approved(cast, structure, inspection, record):
    """An approved inspection with a photo, a rated group and a rated structure."""
    measurements = [{"name": "Größe", "value": 0.25, "unit": "m"}]
    finding = record(description="Spall", measurements=measurements)["id"]
    photo = cast.inspector.upload(f"findings/{finding}/photos/", image_bytes(), "spall.jpg")
    group = cast.inspector.post("groups/", inspection=inspection, findings=[finding])["id"]
    path = f"inspections/{inspection}/"
    cast.engineer.post(f"{path}ratings/", level="group", group=group, value=3)
    cast.engineer.post(f"{path}ratings/", level="structure", value=3, reason="As the group")
    approve(cast, inspection)
    return SimpleNamespace(id=inspection, path=path, finding=finding, photo=photo)
