import sys
from dataclasses import asdict
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.backup.verify import Verification
from inspections.management.base import DimCommand

MOST_IN_JSON = 10_000


class Command(DimCommand):
    help = "Check every stored file, event chain and approval seal. Exits with 1 on any fault."

    def handle(self, **options: Any) -> None:
        verification, count, listed = Verification(), 0, []
        for count, fault in enumerate(verification.faults(), 1):
            if not self.as_json:
                self.stdout.write(f"{fault.subject}: {fault.problem}")
            elif count <= MOST_IN_JSON:
                listed.append(asdict(fault))
        checked = dict(verification.checked)
        summary = _(
            "Checked: files %(files)d, inspections %(inspections)d, events %(events)d, "
            "seals %(seals)d."
        )
        verdict = ngettext("%(count)d fault.", "%(count)d faults.", count) % {"count": count}
        self.report(
            {"whole": not count, "checked": checked, "fault_count": count, "faults": listed},
            f"{summary % checked} {verdict if count else _('All is whole.')}",
        )
        if count:
            sys.exit(1)
