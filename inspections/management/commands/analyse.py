import json
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.analysis import LIMITS, problem
from inspections.child_process import run_child
from inspections.errors import Invalid
from inspections.management.base import DimCommand, printable
from inspections.management.files import existing
from inspections.messages import Message
from inspections.optional_libraries import MESHER

#: For each option, the range that it must lie in.
_RANGES = {
    "line_load": (-problem.MAX_LOAD, problem.MAX_LOAD),
    "modulus": problem.MODULUS_GPA,
    "poisson": problem.POISSON,
}


class Command(DimCommand):
    help = (
        "Solve one element of an IFC file, intact and with the file's damage, without self-weight."
    )
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("model", type=Path, metavar="MODEL")
        parser.add_argument("--element", required=True, metavar="GUID")
        parser.add_argument("--support", required=True, choices=problem.AT_THE_ENDS)
        parser.add_argument("--line-load", required=True, type=float, metavar="KN_PER_M")
        parser.add_argument("--modulus", required=True, type=float, metavar="GPA")
        parser.add_argument(
            "--poisson", type=float, default=problem.Material.poisson, help="Default: 0.2."
        )
        parser.add_argument("--mesh", choices=problem.FINENESS, default="normal")

    def handle(self, model: Path, **options: Any) -> None:
        existing(model)
        for name, (low, high) in _RANGES.items():
            if not low <= options[name] <= high:
                text = _("--%(name)s must be from %(low)g to %(high)g.")
                raise Invalid(text % {"name": name.replace("_", "-"), "low": low, "high": high})
        if not options["line_load"]:
            raise Invalid(_("--line-load cannot be zero."))
        MESHER.require()
        request = {
            "model": str(model),
            **{name: options[name] for name in ("element", "line_load")},
            "preset": options["support"],
            "fineness": options["mesh"],
            "material": {"modulus_gpa": options["modulus"], "poisson": options["poisson"]},
        }
        (result,) = run_child("inspections.analysis.files_child", [json.dumps(request)], LIMITS)
        result["notes"] = [Message.of(note).text(_) for note in result["notes"]]
        result["caveat"] = _(problem.CAVEAT)
        self.report(result, "\n".join(_lines(result)))


def _lines(result: dict[str, Any]) -> list[str]:
    state = _(
        "%(state)s: deflection %(deflection_mm).4g mm, nominal stress %(tension_mpa).4g MPa in "
        "tension and %(compression_mpa).4g MPa in compression"
    )
    names = printable(", ".join(result["damage"]))
    return [
        state % {**result["intact"], "state": _("Intact")},
        state % {**result["damaged"], "state": _("Damaged")},
        _("Cut out: %(names)s") % {"names": names}
        if result["is_damaged"]
        else _("The file has no damage that takes material from this element."),
        *result["notes"],
        result["caveat"],
    ]
