"""Approve inspections, and run `dim verify` in the test's own process."""

import io
import json

from django.core.management import call_command


def approve(cast, inspection):
    path = f"inspections/{inspection}/"
    return cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])


def problems():
    """What `dim verify` finds, one line each."""
    output, code = io.StringIO(), 0
    try:
        call_command("verify", json=True, stdout=output)
    except SystemExit as ended:
        code = ended.code
    result = json.loads(output.getvalue())
    assert (code, result["whole"]) == ((1, False) if result["faults"] else (0, True))
    return [f"{fault['subject']}: {fault['problem']}" for fault in result["faults"]]
