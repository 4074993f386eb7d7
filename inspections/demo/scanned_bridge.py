"""The demo's bridge whose model is a textured mesh."""

from django.core.files.base import ContentFile

from inspections import storage
from inspections.actions.structures import ifc_models, structures
from inspections.models import User

NAME = "Scanned arch (generated)"


def build_scanned_bridge(engineer: User) -> None:
    """The worker prepares the mesh once the site runs, so that the demo starts no later."""
    from inspections.meshes.sample import SPAN_M, write_arch

    structure = structures.create_structure(
        engineer,
        NAME,
        inventory_id="DEMO-ARCH",
        spans=[SPAN_M],
        material="Masonry",
        year_built=1887,
        custom_fields=[{"name": "Origin of the data", "value": "Generated for the demo"}],
    )
    with storage.scratch_folder() as folder:
        write_arch(path := folder / "arch-generated.zip", texels_per_square=12)
        ifc_models.upload_model(engineer, structure, ContentFile(path.read_bytes(), path.name))
