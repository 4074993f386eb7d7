"""Tell what an export of ours has added to a model."""

import contextlib

import numpy as np

from .step import FAULTS, StepFile

APPLICATION = "dim-review"
#: The ObjectType of a finding as it was last recorded, of its further geometry, and of its past.
OPEN, CLOSED, PART, EARLIER = "Defect", "Closed finding", "Defect part", "Earlier observation"
CARRIERS = "IFC((VOIDING|SURFACE)FEATURE|ANNOTATION|BUILDINGELEMENTPROXY)"


def own_rows(file: StepFile) -> list[int]:
    """Its objects, sets and relations, which all have our owner history."""
    rows = np.zeros(len(file.ids), bool)
    for application in file.all("IFCAPPLICATION"):
        rows[application.row] = f"'{APPLICATION}'".encode() in application.text
    if not rows.any():
        return []
    histories = np.zeros_like(rows)
    for history in map(file.at, file.referring_to(rows).tolist()):
        with contextlib.suppress(*FAULTS):
            histories[history.row] = history.kind == "IFCOWNERHISTORY" and rows[history.one(1).row]
    return file.referring_to(histories).tolist()
