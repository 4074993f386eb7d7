import shutil
import tempfile
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.enrichment.rule_sets import rule_set
from inspections.enrichment.tunnels import driving
from inspections.errors import Invalid
from inspections.exchange.axis_tables import read_axis
from inspections.management.base import DimCommand, printable
from inspections.management.files import check_target, existing, writing_to
from inspections.messages import BadInput, Message, gettext_noop


class Command(DimCommand):
    help = "Work out the state of a tunnel's drive from its models, and write it as IFC."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        add = parser.add_argument
        add("models", nargs="+", type=Path, metavar="MODEL")
        add("--driven", required=True, type=float, metavar="M", help="How far along the face is.")
        add("--out", type=Path, metavar="FILE")
        add("--form", default="standard", choices=list(rule_set("tbm").forms))
        add("--points", type=Path, metavar="TABLE", help="The axis, as columns x, y and z.")
        add("--axis", default="", metavar="KEY", help="Of several, the one to use.")
        add("--reverse", action="store_true", help="Drive from the axis's end.")
        add("--above", default=0.0, type=float, metavar="M", help="Of the centre, over the axis.")

    def handle(self, models: list[Path], out: Path | None, **options: Any) -> None:
        for name, least, most in (
            ("driven", 0, driving.MAX_DRIVEN_M),
            ("above", -driving.MAX_ABOVE_M, driving.MAX_ABOVE_M),
        ):
            if not least <= options[name] <= most:
                values = {"option": f"--{name}", "least": least, "most": most}
                raise Invalid(_("%(option)s is from %(least)d to %(most)d m.") % values)
        for model in models:
            existing(model)
        if out:
            check_target(out, [*models, *filter(None, [options["points"]])])
        try:
            points = read_axis(options["points"]) if options["points"] else []
        except BadInput as error:
            raise error.about(str(options["points"])) from error
        given = (options["axis"], points, options["reverse"], options["above"])
        request = {
            "files": list(map(str, models)),
            "rules": "tbm",
            "own": {},
            "given": {},
            "name": models[0].stem,
            "seed": "/".join(one.name for one in models),
            **({"form": options["form"]} if out else {}),
            "setting": asdict(driving.Setting(options["driven"], *given)),
        }
        with tempfile.TemporaryDirectory() as folder:
            found = driving.worded(driving.run(request, Path(folder)), _)
            if problem := found.pop("problem"):
                raise Invalid(problem)
            if out:
                with writing_to(out):
                    shutil.copyfile(Path(folder, driving.FILE), out)
        state = found.pop("state")
        lines = [*(one.text(_) for one in _summary(state, found["axes"])), *found["warnings"]]
        self.report({**state, **found}, printable(*lines))


def _summary(state: dict[str, Any], axes: list[dict[str, Any]]) -> list[Message]:
    axis = next(one for one in axes if one["key"] == state["axis"])
    face = gettext_noop("The face is at %(x).3f %(y).3f %(z).3f, on the axis “%(axis)s”.")
    lining = gettext_noop("Rings built: %(own)d of the model's, and %(generated)d generated.")
    lines = [
        Message(face, {**dict(zip("xyz", state["face"], strict=True)), "axis": axis["label"]}),
        Message(lining, {"own": state["model_rings"], "generated": state["generated_rings"]}),
    ]
    levels = {"crown": _("Crown"), "axis": _("Axis"), "invert": _("Invert")}
    rows = [(0, one["level"], one["layer"]) for one in state["ground"]]
    rows += [(one["ahead_m"], one["level"], one["enters"]) for one in state["changes"]]
    for ahead, level, layer in rows:
        name = layer["name"] or layer["class"] if layer else _("Not modelled")
        values = {"ahead": ahead, "level": levels[level], "name": name}
        lines.append(Message("%(ahead).1f m  %(level)s: %(name)s", values))
    return lines
