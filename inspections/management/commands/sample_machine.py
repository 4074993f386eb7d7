from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser

from inspections.management.base import DimCommand
from inspections.management.files import check_target, writing_to


class Command(DimCommand):
    help = "Generate a tunnel boring machine of tagged proxies, to try `enrich` and `drive` on."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--out", required=True, type=Path, metavar="FILE")
        parser.add_argument(
            "--route", type=Path, metavar="FILE", help="Also write a curved axis with ground."
        )

    def handle(self, out: Path, route: Path | None, **options: Any) -> None:
        from inspections.ifc.sample_machine import write_machine
        from inspections.ifc.sample_route import write_route

        for path, write in ((out, write_machine), (route, write_route)):
            if path:
                check_target(path, [out] if path is route else [])
                with writing_to(path):
                    path.write_bytes(b"")  # IfcOpenShell would not say why it cannot.
                    write(path)
        names = {"machine": str(out), "route": str(route) if route else None}
        self.report(names, "\n".join(filter(None, names.values())))
