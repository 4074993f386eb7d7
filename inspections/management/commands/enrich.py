import shutil
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.enrichment import running
from inspections.enrichment.results import Enriched
from inspections.enrichment.rule_sets import LABELS, MAX_CHARACTERS, RuleSet, rule_set
from inspections.errors import Invalid
from inspections.ifc import source
from inspections.management.base import DimCommand, printable
from inspections.management.files import check_target, existing, writing_to
from inspections.messages import BadInput


class Command(DimCommand):
    help = "Find each element's role, and write the model as IFC4X3 with proper classes."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("model", type=Path, metavar="MODEL")
        parser.add_argument("--rules", required=True, type=str.lower, choices=sorted(LABELS))
        parser.add_argument("--out", required=True, type=Path, metavar="FILE")
        parser.add_argument(
            "--own-rules",
            type=Path,
            metavar="TOML",
            help="Rules that come before the built-in ones.",
        )
        parser.add_argument(
            "--backwards", action="store_true", help="Count a bridge from its other end."
        )
        parser.add_argument("--form", default="standard", help="How the file is written.")

    def handle(self, model: Path, rules: str, out: Path, form: str, **options: Any) -> None:
        chosen = rule_set(rules)
        if form not in chosen.forms:
            raise Invalid(_("--form is one of: %(forms)s.") % {"forms": ", ".join(chosen.forms)})
        check_target(out, [model])
        own = _own_rules(options["own_rules"], chosen) if options["own_rules"] else ""
        request = {
            "file": str(model),
            "name": model.stem,
            "limit": source.MAX_BYTES,
            "form": form,
            "rules": rules,
            "own": {rules: own},
            "given": {},
            "backwards": options["backwards"],
        }
        with tempfile.TemporaryDirectory() as folder:
            try:
                source.check(existing(model), source.MAX_BYTES)
                enriched = running.run(request, Path(folder))
            except BadInput as error:
                raise error.about(str(model)) from error
            with writing_to(out):
                shutil.copyfile(Path(folder, running.OUTPUT), out)
        self.report(_document(enriched), _summary(enriched, chosen))


def _own_rules(path: Path, chosen: RuleSet) -> str:
    from inspections.exchange.grids import decode

    try:
        with existing(path).open("rb") as file:
            text, _notes = decode(file.read(4 * MAX_CHARACTERS + 4))
        chosen.rules(text)
    except BadInput as error:
        raise error.about(str(path)) from error
    return text


def _document(enriched: Enriched) -> dict[str, Any]:
    elements = [
        {"global_id": one.global_id, "role": one.role, "reason": one.reason.text(_), **one.details}
        for one in enriched.elements
    ]
    warnings = [one.text(_) for one in enriched.warnings]
    return {"elements": elements, **enriched.layout, "warnings": warnings}


def _summary(enriched: Enriched, chosen: RuleSet) -> str:
    counts = Counter(one.role for one in enriched.elements)
    lines = [one.text(_) for one in chosen.summary(enriched.layout)]
    lines += [f"{counts[role]:>6}  {label}" for role, label in chosen.roles.items() if counts[role]]
    lines += [one.text(_) for one in enriched.warnings]
    return printable(*lines)
