"""Approve inspections, and run `dim` commands in the test's own process."""

import io
import json
from contextlib import redirect_stderr

from django.core.management import call_command


def approve(cast, inspection):
    path = f"inspections/{inspection}/"
    return cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])


def _run(*arguments):
    output, errors, code = io.StringIO(), io.StringIO(), 0
    try:
        with redirect_stderr(errors):
            call_command(*map(str, arguments), json=True, stdout=output)
    except SystemExit as ended:
        code = ended.code
    return code, errors.getvalue() if code == 2 else json.loads(output.getvalue())


def dim(*arguments, code=0):
    """A command's result or, with the code 2, its refusal."""
    ended, result = _run(*arguments)
    assert ended == code, result
    return result


def problems():
    """What `dim verify` finds, one line each."""
    code, result = _run("verify")
    assert (code, result["whole"]) == ((1, False) if result["faults"] else (0, True))
    return [f"{fault['subject']}: {fault['problem']}" for fault in result["faults"]]
