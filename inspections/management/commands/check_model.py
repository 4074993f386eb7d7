from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.checks import checking
from inspections.checks.levels import LEVELS, level_called
from inspections.errors import Invalid
from inspections.management.base import DimCommand
from inspections.management.files import existing
from inspections.messages import BadInput

_MOST_PRINTED = 10


class Command(DimCommand):
    help = "Check an IFC file against SeeBridge's requirements, a DMG level, or your own IDS."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--level", help=f"One of: {', '.join(LEVELS)}.")
        parser.add_argument("--ids", type=Path, action="append", default=[], help="Your own rules.")
        parser.add_argument("--strict", action="store_true", help="Exit with 1 if a rule fails.")

    def handle(self, file: Path, level: str | None, ids: list[Path], **options: Any) -> None:
        if level is None and not ids:
            raise Invalid(_("Give --level (%(levels)s) or --ids.") % {"levels": ", ".join(LEVELS)})
        chosen = None if level is None else level_called(level)
        subject = file
        try:
            for subject in ids:
                checking.title_of(existing(subject))
            subject = file
            result = checking.check(existing(file), chosen, ids, _)
        except BadInput as error:
            raise error.about(str(subject)) from error
        self.report(result, "\n".join(_lines(result)))
        if options["strict"] and not result["passed"]:
            raise SystemExit(1)


def _lines(result: dict[str, Any]) -> list[str]:
    lines = list(result["warnings"])
    for number, rule in enumerate(result["rules"]):
        lines.append(f"{_('FAILS') if rule['failed'] else _('ok'):<6}{rule['name']}")
        own = [one for one in result["failures"] if one["rule_number"] == number]
        for one in own[:_MOST_PRINTED]:
            subject = one["step_id"] and f"{one['class']} {one['global_id'] or ''} {one['name']}: "
            lines.append(f"        {subject or ''}{one['message']}")
        if len(own) > _MOST_PRINTED:
            lines.append(" " * 8 + _("%(count)d fail in all.") % {"count": rule["failed"]})
    return [*lines, _("Passed.") if result["passed"] else _("Not passed.")]
