from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.exchange.rating_tables import rate_file
from inspections.management.base import DimCommand
from inspections.messages import BadInput
from inspections.ratings.registry import DEFAULT_SCHEME, SCHEMES


class Command(DimCommand):
    help = "Rate a table (CSV, Excel, or FHWA element XML), and show each step."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("table", type=Path, metavar="TABLE")
        parser.add_argument("--scheme", choices=SCHEMES, default=DEFAULT_SCHEME, type=str.lower)
        parser.add_argument("--structure", default="", help="Which, if the table has several.")
        parser.add_argument("--year", type=int, help="Which inspection; by default the last.")
        parser.add_argument("--encoding", default="", help="Of a CSV file, such as cp1250.")

    def handle(self, table: Path, **options: Any) -> None:
        scheme = SCHEMES[options["scheme"]]
        choices = {name: options[name] for name in ("structure", "year", "encoding")}
        try:
            result = rate_file(table, scheme, **choices)
        except BadInput as error:
            raise error.about(str(table)) from error
        rating, scale = result.rating or 0, scheme.scale
        label, steps = _(scale.band(rating).label), [step.text(_) for step in result.steps]
        self.report(
            {
                "rating": rating,
                "label": label,
                **result.figures,
                "groups": result.groups,
                "steps": steps,
            },
            "\n".join([*steps, f"{_(scale.name)}: {scale.text(rating)} {label}"]),
        )
