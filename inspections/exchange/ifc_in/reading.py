"""Read all the damage of one IFC file."""

import contextlib
import hashlib
import re
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from inspections.damage.pieces import Piece, box_around
from inspections.exchange.damage import FoundDamage
from inspections.ifc import source
from inspections.ifc.defects import MARK, Defects, labels, links, shows_damage
from inspections.ifc.details import ValueReader
from inspections.ifc.georeference import to_map
from inspections.ifc.mesher import Kernels, running_kernels
from inspections.ifc.products import identify
from inspections.ifc.step import FAULTS, TEXT_NAME, Entity, StepFile
from inspections.ifc.textures import read_texture
from inspections.messages import BadInput, Message, gettext_noop

from . import facts
from .facts import Said, tidy
from .geometry import Form, Geometry, summary
from .native import OwnFile, damages_in
from .relations import Web

MAX_DAMAGES = 10_000

_TAKES_AWAY = re.compile(r"(?i)spall|abplatz|ausbruch|chipp|\bhole|pothole|cavity|section loss")
_UNREAD = gettext_noop(
    "Proxies that nothing calls damage are not listed (%(count)d). An import takes up to 10,000 of "
    "them if you confirm that they are."
)


@dataclass
class DamageFile:
    damages: list[FoundDamage] = field(default_factory=list)
    #: For each damage.
    pieces: list[list[Piece]] = field(default_factory=list)
    #: What is not understood, each with the name of its subject, and what was repaired.
    left_out: list[tuple[str, Message]] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    #: Whether it is a file of proxies alone, and the keys of those that nothing calls damage.
    only_proxies: bool = False
    plain: list[str] = field(default_factory=list)
    #: Of an export of ours, whose findings are not among `damages`. See `exchange.native_format`.
    record: dict[str, Any] | None = None
    #: 4 by 4, in metres.
    to_map: list[list[float]] | None = None

    @property
    def all_damages(self) -> list[FoundDamage]:
        return [*(damages_in(self.record) if self.record else []), *self.damages]


def read_damage(
    path: Path,
    folder: Path,
    *,
    geometry: bool = True,
    every_proxy: bool = False,
    kernels: Kernels | None = None,
) -> DamageFile:
    """`folder` takes the working copy, and embedded images under the name in their `file`.

    With `every_proxy`, all of a file of proxies are read, whatever they are called. Without
    `geometry` nothing is meshed, and damage has no shapes, position or textures.
    """
    source.unpack(path, folder / TEXT_NAME)
    # Faulty numbers are caught in the finished pieces.
    with StepFile(folder) as file, np.errstate(all="ignore"):
        if not len(file.ids):
            raise BadInput(gettext_noop("The IFC file has no records."))
        return _Reader(file, folder, every_proxy).read(kernels, geometry=geometry)


class _Reader:
    def __init__(self, file: StepFile, folder: Path, every_proxy: bool) -> None:
        self.file, self.folder, self.found = file, folder, DamageFile()
        self.defects = defects = Defects(file)
        own = OwnFile(file, folder)
        self.found.record, self._own = own.record(), own.rows
        self.rows = (defects.certain | defects.doubtful) - own.rows
        if len(self.rows) > MAX_DAMAGES:
            raise BadInput(
                gettext_noop("The file has %(count)d damages, and the limit is %(limit)d."),
                count=len(self.rows),
                limit=MAX_DAMAGES,
            )
        self.plain = defects.plain - self.rows - own.rows if every_proxy else set()
        self.plain = self.plain if len(self.plain) <= MAX_DAMAGES else set()
        self.rows |= self.plain
        self.web = Web(file, self.rows, defects.assemblies - own.rows, self.leave_out)
        self.values = ValueReader(file)
        self._said: dict[int, Said] = {}
        self._told: set[int] = set()
        self.keys = self._keys()

    def leave_out(self, subject: Entity, template: str, **values: Any) -> None:
        entry = (tidy(str(identify(subject))), Message(template, values))
        if entry not in self.found.left_out[-20:]:
            self.found.left_out.append(entry)

    def read(self, kernels: Kernels | None, *, geometry: bool) -> DamageFile:
        found, products = self.found, [self.file.at(row) for row in sorted(self.rows)]
        visit = self._only_visit()
        found.damages = [self._describe(product, visit) for product in products]
        pairs = list(zip(products, found.damages, strict=True))
        found.pieces = [[] for _ in products]
        if products and geometry:
            lost = [self._is_lost(*pair) for pair in pairs]
            with contextlib.nullcontext(kernels) if kernels else running_kernels() as running:
                forms = Geometry(self.file, running, self.leave_out).forms(products, lost)
            found.pieces = [self._shape(*at, form) for at, form in zip(pairs, forms, strict=True)]
        self._list_the_rest()
        found.only_proxies = self.defects.only_proxies and not self.defects.certain
        found.plain = [self.keys[row] for row in sorted(self.plain)]
        found.to_map = None if (matrix := to_map(self.file)) is None else matrix.tolist()
        found.notes = self.file.notes.messages() if products else []
        if unread := len(self.defects.plain - self.rows):
            found.notes.append(Message(_UNREAD, {"count": unread}))
        return found

    def _keys(self) -> dict[int, str]:
        """GlobalIds, made unique where the file repeats or lacks them."""
        keys, seen = {}, Counter[str]()
        for product in map(self.file.at, sorted(self.rows | self.defects.assemblies)):
            key = identify(product).global_id
            if key.startswith("#"):
                key = hashlib.sha256(product.text.strip()).hexdigest()[:22]
            seen[key] += 1
            keys[product.row] = key if seen[key] == 1 else f"{key}-{seen[key]}"
        return keys

    def said(self, product: Entity) -> Said:
        if product.row not in self._said:
            ties = self.web.of[product.row]
            self._said[product.row] = facts.read_sets(product, ties, self.values, self.leave_out)
        return self._said[product.row]

    def _only_visit(self) -> tuple[str | None, str]:
        """A file's one inspection also has the damage that it does not list."""
        tasks = [
            task
            for task in self.file.all("IFCTASK")
            if re.search(r"(?i)inspe[ck]t|prüfung", " ".join(labels(task, 2, 4)))
        ]
        return facts.visit_of(tasks[0]) if len(tasks) == 1 else (None, "")

    def _describe(self, product: Entity, visit: tuple[str | None, str]) -> FoundDamage:
        web, said = self.web, self.said(product)
        ties, lineage = web.of[product.row], web.lineage(product)
        name, description = labels(product, 2, 3)
        classes = [*ties.classes, *(one for kind in ties.types for one in web.of[kind.row].classes)]
        kind, code = facts.type_of(product, ties, classes, said)
        hosts = next(filter(None, (web.of[one.row].elements for one in lineage)), [])
        elements = list(dict.fromkeys(identify(host).global_id for host in hosts))
        visits = [facts.visit_of(task) for one in lineage for task in web.of[one.row].tasks]
        date, inspection = max(visits, key=lambda one: one[0] or "", default=visit)
        damage = FoundDamage(
            key=self.keys[product.row],
            name=tidy(name)[:255],
            type=kind or code,
            code=code,
            description="\n".join(filter(None, [description.strip(), *said.texts])),
            element=next(iter(elements), None),
            also_on=elements[1:],
            measurements=list(said.measurements),
            documents=[facts.read_document(one) for one in ties.documents],
            certain=product.row in self.defects.certain,
            step_id=product.id,
            rating=said.rating,
            date=date or next(filter(None, (self.said(one).date for one in lineage)), None),
            inspection=inspection,
            part_of=self.keys[ties.whole.row] if ties.whole else None,
            causes=[self.keys[cause.row] for cause in ties.causes],
        )
        groups = [one for one in lineage if one.row not in self.rows]
        for group in reversed(groups):
            self._join(damage, group)
        return damage

    def _join(self, damage: FoundDamage, group: Entity) -> None:
        """Our groups have no text, values or documents, so those go to a group's first damage."""
        name, description = labels(group, 2, 3)
        said = self.said(group)
        damage.group, damage.group_key = tidy(name)[:190], identify(group).global_id
        damage.group_key = self.keys.get(group.row, damage.group_key)
        damage.group_rating = damage.group_rating if said.rating is None else said.rating
        damage.type, damage.code = damage.type or said.type, damage.code or said.code
        if group.row not in self._told:
            self._told.add(group.row)
            texts = [damage.description, description.strip(), *said.texts]
            damage.description = "\n".join(filter(None, texts))
            damage.measurements += [{**one, "set": damage.group[:60]} for one in said.measurements]
            damage.documents += map(facts.read_document, self.web.of[group.row].documents)

    def _is_lost(self, product: Entity, damage: FoundDamage) -> bool:
        ties = self.web.of[product.row]
        if ties.voids or product.kind in ("IFCVOIDINGFEATURE", "IFCOPENINGELEMENT"):
            return True
        if not damage.certain or product.kind in ("IFCSURFACEFEATURE", "IFCANNOTATION"):
            return False
        with contextlib.suppress(*FAULTS):
            shapes = [one for host in ties.elements for one in host.one(6).many(2)]
            if "crack" in damage.type.lower() and any(map(shows_damage, shapes)):
                return True
        return bool(_TAKES_AWAY.search(damage.type))

    def _shape(self, product: Entity, damage: FoundDamage, form: Form) -> list[Piece]:
        pieces = list(form.pieces)
        damage.shapes = [summary(piece) for piece in pieces]
        damage.description = "\n".join(filter(None, [damage.description, *form.texts]))
        for texture, piece in form.textures:
            if (image := self._image(product, texture)) is None:
                continue
            places = [one["location"] or one.get("file") for one in damage.documents]
            if (place := image["location"] or image.get("file")) not in places:
                damage.documents.append(image)
                places.append(place)
            if piece:
                pieces.append(replace(piece, document=places.index(place)))
            else:
                text = gettext_noop("The file does not say where the image %(name)s lies.")
                self.leave_out(product, text, name=image["name"])
        # Without a shape, a placement that it borrows from its element says nothing of where it is.
        hosts = self.web.of[product.row].elements
        own = {one.row for one in product.children() if one.kind.endswith("PLACEMENT")}
        borrowed = any(one.row in own for host in hosts for one in host.children())
        origin = None if borrowed else form.origin
        position = box_around(form.pieces).mean(axis=0) if form.pieces else origin
        damage.position = None if position is None else (position.round(4) + 0.0).tolist()
        return pieces

    def _image(self, product: Entity, texture: Entity) -> dict[str, Any] | None:
        if texture.kind == "IFCIMAGETEXTURE":  # IFC2X3 has one attribute less before the address.
            address, earlier = labels(texture, 5, 4)
            return facts.document("", address or earlier, image=True)
        embedded = read_texture(texture, lambda _name: None)
        if embedded is None:
            text = gettext_noop("Its texture #%(number)d is no readable image.")
            self.leave_out(product, text, number=texture.id)
            return None
        digest = hashlib.sha256(embedded.image).hexdigest()[:12]
        name = f"texture-{digest}.{'jpg' if embedded.media_type == 'image/jpeg' else 'png'}"
        (self.folder / name).write_bytes(embedded.image)
        return {**facts.document(name, "", image=True), "file": name}

    def _list_the_rest(self) -> None:
        """Name what speaks of damage or condition, but is no damage and no group of it."""
        ours = self.rows | set(self._said)
        hosts = {one.row for row in ours for one in self.web.of[row].elements}
        for product in [] if self.found.record else self.defects.in_damage_contexts:
            if product.row not in ours and product.row not in hosts:
                text = gettext_noop(
                    "It has damaged geometry or photos, but no damage is tied to it."
                )
                self.leave_out(product, text)
        for _relation, definition, subject in links(self.file, "IFCRELDEFINESBYPROPERTIES", 5, 4):
            known = subject.row in ours or definition.row in self._own
            name = "" if known else labels(definition, 2)[0]
            if name == "Pset_Condition" or (MARK.search(name) and not name.startswith("DIM_")):
                text = gettext_noop("It is no damage or group, so its “%(name)s” is left out.")
                self.leave_out(subject, text, name=tidy(name)[:60])
