import tempfile
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.exchange.bcf.reading_child import found_damage, read_contents
from inspections.exchange.damage import FoundDamage
from inspections.exchange.ifc_in.child import read_in_child
from inspections.exchange.ifc_in.reading import DamageFile
from inspections.exchange.upload_kinds import parts_of
from inspections.management.base import DimCommand, printable
from inspections.messages import BadInput, gettext_noop


class Command(DimCommand):
    help = "List the damage that an import would find in an IFC or BCF file, or a zip of them."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, file: Path, **options: Any) -> None:
        try:
            with tempfile.TemporaryDirectory() as scratch:
                files = _read(file, Path(scratch))
        except OSError as error:
            cause = BadInput(gettext_noop("Cannot read it: %(cause)s."), cause=error.strerror)
            raise cause.about(str(file)) from error
        except BadInput as error:
            raise error.about(str(file)) from error
        damages = [damage for one in files for damage in one.all_damages]
        left_out = [(subject, text.text(_)) for one in files for subject, text in one.left_out]
        warnings = [note.text(_) for one in files for note in one.notes]
        document = {
            "findings": [asdict(damage) for damage in damages],
            "not_understood": [{"subject": name, "message": text} for name, text in left_out],
            "warnings": warnings,
        }
        lines = [
            _("Findings: %(count)d") % {"count": len(damages)},
            *map(_line, damages),
            *(f"{name}: {text}" for name, text in left_out),
            *warnings,
        ]
        self.report(document, printable(*lines))


def _read(file: Path, folder: Path) -> list[DamageFile]:
    if not file.stat().st_size:
        raise BadInput(gettext_noop("The file is empty."))
    files = []
    for number, part in enumerate(parts_of(file, file.name, folder)):
        if part.kind == "ifc":
            (own := folder / str(number)).mkdir()
            files.append(read_in_child(part.path, own))
        elif part.kind == "bcf":
            contents = read_contents(part.path)
            damages = [found_damage(topic) for topic in contents.topics]
            files.append(DamageFile(damages, left_out=contents.left_out))
    if not files:
        raise BadInput(gettext_noop("This is no IFC or BCF file, and no zip with one."))
    return files


def _line(damage: FoundDamage) -> str:
    said = [
        damage.type,
        damage.element and _("on %(element)s") % {"element": damage.element},
        *(f"{one['name']} {one['value']} {one['unit']}".strip() for one in damage.measurements),
        *(shape["kind"] for shape in damage.shapes),
        *(one["name"] for one in damage.documents),
        "" if damage.certain else _("only looks like damage"),
    ]
    return f"  {damage.name or damage.key}: {'; '.join(filter(None, said))}"
