"""The child that opens a model and runs rules on it. `checking` starts it."""

import json
import re
import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

import ifcopenshell

from inspections.child_process import Record, Send, serve
from inspections.exchange.damage import FoundDamage
from inspections.ifc import source
from inspections.messages import BadInput, Message, gettext_noop

from . import ids_files
from .file_damage import damage_in, known_of
from .ids_files import Entity
from .levels import LEVELS, NEEDS, Level
from .results import RuleResult, Subject

_LABEL = re.compile(rb"(?i)(FILE_SCHEMA\s*\(\s*\(\s*')([^']*)")
_RELEASED = (b"IFC2X3", b"IFC4", b"IFC4X3_ADD2")


def _open(path: Path, send: Send) -> ifcopenshell.file:
    """A draft schema is read as the nearest released one."""
    text = path.read_bytes()
    found = _LABEL.search(text[: 2**16])
    label = found[2].upper() if found else b""
    if label not in _RELEASED:
        nearest = (
            b"IFC2X3"
            if label.startswith(b"IFC2")
            else b"IFC4"
            if re.match(rb"IFC4(?!X)", label)
            else b"IFC4X3_ADD2"
        )
        note = gettext_noop(
            "The schema %(label)s was read as %(nearest)s. Entities that differ may be misjudged."
        )
        values = {"label": label.decode("latin-1")[:64], "nearest": nearest.decode()}
        send({"warning": asdict(Message(note, values))})
        label = nearest
    start = max(0, text[: 2**16].upper().find(b"ISO-10303-21"))
    path.write_bytes(_LABEL.sub(lambda match: match[1] + label, text[start:], 1))
    try:
        return ifcopenshell.open(path, ".ifc")
    except (ifcopenshell.Error, OSError) as error:
        raise BadInput(
            gettext_noop("The IFC file could not be opened: %(cause)s"), cause=str(error)[:200]
        ) from error


class _Check:
    def __init__(self, file: ifcopenshell.file, damage: list[FoundDamage]) -> None:
        self.file, self.damage = file, {one.step_id: one for one in damage}
        self.damaged = {one.element for one in damage}

    def subject_of(self, entity: Entity) -> Subject:
        global_id, damage = getattr(entity, "GlobalId", None), self.damage.get(entity.id())
        shown = damage.element if damage else global_id if entity.is_a("IfcElement") else None
        name = getattr(entity, "Name", None)
        return Subject(
            entity.id(), global_id, entity.is_a(), name if isinstance(name, str) else "", shown
        )

    def against(self, level: Level) -> Iterator[RuleResult]:
        scopes: ids_files.Scopes = {
            "damage": lambda entity: entity.id() in self.damage,
            "not-damage": lambda entity: entity.id() not in self.damage,
            "damaged-element": lambda entity: getattr(entity, "GlobalId", "") in self.damaged,
        }
        if level.dmg:
            yield from self._damage_rules(level.dmg)
        for path in level.ids_files:
            yield from ids_files.run(path, self.file, self.subject_of, scopes)

    def _damage_rules(self, dmg: int) -> Iterator[RuleResult]:
        """IDS knows no documents, positions or shapes, and none of the ways to tie damage."""
        inspected = RuleResult(gettext_noop("The file holds damage or an inspection"), 1)
        if not self.damage and not self.file.by_type("IfcTask"):
            inspected.fail(None, Message(gettext_noop("No damage was found in it.")))
        yield inspected
        for need in NEEDS:
            if need.rule and need.dmg <= dmg:
                result = RuleResult(need.rule, len(self.damage))
                reason = Message(gettext_noop("It lacks %(what)s."), {"what": Message(need.lack)})
                for step_id, damage in self.damage.items():
                    if not need.met(known_of(damage)):
                        result.fail(self.subject_of(self.file.by_id(step_id)), reason)
                yield result


def _run(request: Record, send: Send) -> None:
    own = [Path(path) for path in request["ids"]]
    titles = [ids_files.read(path)[0].info["title"] for path in own]
    if not request["model"]:
        send({"title": titles[0]})
        return
    folder, level = Path(request["folder"]), LEVELS.get(request["level"])
    source.unpack(Path(request["model"]), folder / "checked.ifc", int(request["limit"]))
    damage = damage_in(Path(request["model"]), folder) if level else []
    check = _Check(_open(folder / "checked.ifc", send), damage)
    for result in check.against(level) if level else ():
        send({"rule": asdict(result)})
    for path in own:
        for result in ids_files.run(path, check.file, check.subject_of, None):
            send({"rule": asdict(result)})


if __name__ == "__main__":
    serve(lambda send: _run(json.loads(sys.argv[1]), send))
