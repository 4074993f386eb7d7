import json
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.child_process import run_child
from inspections.management.base import DimCommand
from inspections.management.files import existing
from inspections.messages import BadInput, Message
from inspections.scans import LIMITS, UNITS


class Command(DimCommand):
    help = "Register a scan on an IFC model, and measure where material is missing."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("model", type=Path, metavar="MODEL")
        parser.add_argument("scan", type=Path, metavar="SCAN")
        parser.add_argument("--pairs", type=Path, metavar="CSV", help="Default: by coordinates.")
        parser.add_argument("--scale", action="store_true", help="Fit the scan's scale too.")
        parser.add_argument("--unit", choices=UNITS, help="The scan's. Default: what fits.")

    def handle(self, model: Path, scan: Path, pairs: Path | None, **options: Any) -> None:
        for path in filter(None, (model, scan, pairs)):
            existing(path)
        wishes = {
            "pairs": _pairs(pairs),
            "scale": options["scale"],
            "unit_m": UNITS.get(options["unit"]),
        }
        request = json.dumps({"model": str(model), "scan": str(scan), "wishes": wishes})
        (result,) = run_child("inspections.scans.files_child", [request], LIMITS)
        result["message"] = result["message"] and Message.of(result["message"]).text(_)
        self.report(result, "\n".join(_lines(result)))


def _pairs(path: Path | None) -> list[list[float]]:
    from inspections.exchange.pair_tables import read_pairs

    try:
        return read_pairs(path) if path else []
    except BadInput as error:
        raise error.about(str(path)) from error


def _lines(result: dict[str, Any]) -> list[str]:
    fit = _("Residual %(mm).1f mm, scale %(scale).6g. The scan saw %(seen).0f%% of the surface.")
    damage = _("%(element)s at %(centre)s: %(litres).2f l, %(area_m2).3f m², %(mm).0f mm deep")
    count = _("Missing material: %(count)d places") % {"count": len(result["damages"])}
    return [
        fit % {**result, "mm": 1000 * result["rms_m"], "seen": 100 * result["coverage"]},
        *([result["message"]] if result["message"] else []),
        *([count] if result["fit"] == "good" else []),
        *(
            "  " + damage % {**one, "litres": 1000 * one["volume_m3"], "mm": 1000 * one["depth_m"]}
            for one in result["damages"]
        ),
    ]
