"""Tell which findings came from IFC files, by the GlobalIds that they had there."""

from inspections.models import Structure

#: Starts the `client_key` of a finding that came from an IFC file. Its GlobalId follows.
KEY_PREFIX = "ifc:"


def imported_ids(structure: Structure) -> list[str]:
    findings = structure.findings.filter(
        client_key__startswith=KEY_PREFIX, observations__removed=False
    )
    keys = findings.values_list("client_key", flat=True).distinct()
    own = structure.findings.values_list("global_id", flat=True)
    return [*(key.removeprefix(KEY_PREFIX) for key in keys), *own]
