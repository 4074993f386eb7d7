"""The child that finds roles and writes enriched models. `request.json` in its folder says what."""

import json
import sys
from pathlib import Path

from inspections.child_process import Record, Send, serve
from inspections.exchange.native_format import is_global_id
from inspections.geometry.glb_reading import bodies_in
from inspections.ifc import step_index
from inspections.ifc.step import StepFile
from inspections.messages import Message, gettext_noop

from .results import CORRECTED, Enriched
from .rule_sets import LABELS, rule_set
from .running import OUTPUT
from .sources import ROLE_SET, Source

_FAULTY_IDS = gettext_noop(
    "Elements whose GlobalId is malformed: %(count)d. The enriched file keeps these, so a "
    "validator will list them."
)


def stored(model: Record) -> Source:
    folder = Path(model["source"])
    return Source(StepFile(folder, step_index.Index.load(folder)), bodies_in(model["chunks"]))


def converted(path: Path, folder: Path) -> Source:
    from inspections.ifc.convert import Conversion
    from inspections.ifc.mesher import running_kernels

    folder.mkdir()
    with running_kernels() as kernels:
        conversion = Conversion(path, folder, kernels, intact=())
        return Source(conversion.file, [body for some in conversion.batches() for body in some])


def find(sources: list[Source], request: Record) -> Enriched:
    for source in sources:
        source.bodies.sort(key=lambda body: body.step_id)
    names = [request["rules"]] if request["rules"] else LABELS
    chosen = next(one for one in map(rule_set, names) if len(names) == 1 or one.recognises(sources))
    chosen = chosen.counting_backwards() if request.get("backwards") else chosen
    stated = {key: role for source in sources for key, role in source.corrections().items()}
    given = {key: role for key, role in (stated | request["given"]).items() if role in chosen.roles}
    enriched = chosen.find(sources, chosen.rules(request["own"].get(chosen.name, "")), given)
    if faulty := sum(not is_global_id(one.global_id) for one in enriched.elements):
        enriched.warnings.append(Message(_FAULTY_IDS, {"count": faulty}))
    return enriched


def write(enriched: Enriched, request: Record, folder: Path) -> None:
    from inspections.exchange.ifc_out.original import Original
    from inspections.ifc.mesher import running_kernels

    from .rewriting import Rewriting

    with running_kernels() as kernels:
        reading = (Path(request["file"]), folder, kernels, request["limit"])
        rewriting = Rewriting(Original(*reading, None, bare=False, newest=True), request["name"])
    for found in enriched.elements:
        if element := rewriting.element(found):
            said: Record = {"Role": found.role, "Reason": found.reason.text()}
            said |= {"Corrected": True} if found.reason == CORRECTED else {}
            rewriting.describe(rewriting.thing(element), ROLE_SET, said)
    rule_set(enriched.rules).write(rewriting, enriched, request["form"])
    with (folder / OUTPUT).open("wb") as output:
        rewriting.write(output)


def _run(folder: Path, send: Send) -> None:
    request = json.loads((folder / "request.json").read_text("utf-8"))
    if "enriched" in request:
        enriched = Enriched.of(request["enriched"])
    else:
        sources = [stored(model) for model in request.get("models", [])]
        enriched = find(sources or [converted(Path(request["file"]), folder / "read")], request)
        send(enriched.as_json())
    if "form" in request:
        write(enriched, request, folder)


if __name__ == "__main__":
    serve(lambda send: _run(Path(sys.argv[1]), send))
