"""A bridge whose past inspections came in from an old system, as closed records."""

from django.core.files.base import ContentFile

from inspections.actions.imports import imports
from inspections.actions.structures import structures
from inspections.jobs.runner import run_job
from inspections.models import User

HISTORIC_BRIDGE = "Bridge with imported history (generated)"

_TABLE = """date,inspection,number,part,type,description,damage group,rating
2013-05-14,main,1,Deck,Crack,Hairline cracks at mid-span (generated),Deck,1
2013-05-14,main,2,Bearing 1,Corrosion,Rust on the bearing plate (generated),Bearings,2
2018-06-05,main,1,Deck,Crack,Cracks up to 0.2 mm (generated),Deck,2
2018-06-05,main,2,Bearing 1,Corrosion,Rust on the bearing plate (generated),Bearings,2
2023-05-23,main,1,Deck,Crack,Cracks up to 0.3 mm (generated),Deck,2
2023-05-23,main,3,North abutment,Spalling,Cover lost under the joint (generated),Abutment,3
"""


def import_history(engineer: User) -> None:
    bridge = structures.create_structure(
        engineer,
        name=HISTORIC_BRIDGE,
        inventory_id="DEMO-H",
        road="Generated road",
        year_built=1974,
        latitude=47.02,
        longitude=7.71,
    )
    file = ContentFile(_TABLE.encode(), "generated-history.csv")
    run_job.call(imports.upload_import(engineer, bridge, file, None, closed=True).job_id)
