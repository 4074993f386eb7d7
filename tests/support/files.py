"""Files for tests: the public ones in ../shared/data, and small generated ones."""

import io
from pathlib import Path

import pytest
from PIL import Image

from inspections.ifc.builder import Builder, global_id

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared" / "data"

GIRDER = global_id("Test bridge", "IfcBeam/Girder")
PIER = global_id("Test bridge", "IfcColumn/Pier")


def shared(name):
    path = SHARED / name
    if not path.exists():
        pytest.skip(f"The public test file ../shared/data/{name} is absent.")
    return path


def small_bridge(path, at=(0, 0, 0)):
    """A 10 m girder on a pier."""
    b = Builder("Test bridge")
    common = {"part": "Bridge", "material": "Concrete", "at": at}
    b.element("IfcBeam", "Girder", [b.box((0, 10), (0, 1), (3, 4))], **common)
    b.element("IfcColumn", "Pier", [b.box((4, 6), (0, 1), (0, 3))], **common)
    b.write(path)
    return path


def image_bytes(colour="grey", size=(64, 48), format="JPEG", **options):
    output = io.BytesIO()
    Image.new("RGB", size, colour).save(output, format, **options)
    return output.getvalue()
