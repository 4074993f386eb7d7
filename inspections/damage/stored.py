"""Stored geometry and the shapes on it, as `request.json` in a child's folder names them."""

import gzip
import json
from collections import defaultdict
from dataclasses import replace
from functools import cache
from pathlib import Path

from manifold3d import ManifoldError

from inspections.child_process import Record
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.meshes import Body, with_bounds
from inspections.messages import BadInput, gettext_noop

from . import mesh_files
from .open_surfaces import body_within
from .placing import Placed, place
from .shapes import Drawn
from .site import Site


class Stored:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.request = request = json.loads((folder / "request.json").read_text("utf-8"))
        wanted = set(request["elements"])
        layers: dict[bool, list[Body]] = {False: [], True: []}
        for path, is_bar in request["chunks"]:
            data = gzip.decompress(Path(path).read_bytes())
            layers[is_bar] += read_bodies(data, lambda body: body.global_id in wanted)
        for tiles in request.get("tiles", []):
            layers[False] += body_within(tiles, request["boxes"])
        upload = cache(lambda checksum: mesh_files.load(Path(request["meshes"][checksum])))
        self.site = Site(merged(layers[False]), merged(layers[True]), upload)
        self._placed: dict[tuple[int, int], Placed | BadInput] = {}

    def placed(self, shape: Record) -> Placed | BadInput:
        key = shape["finding"], shape["index"]
        if key not in self._placed:
            try:
                self._placed[key] = place(self.site, Drawn.of(shape))
            except BadInput as error:
                self._placed[key] = error
            except ManifoldError:
                self._placed[key] = BadInput(
                    gettext_noop("The element's geometry is too faulty for this shape.")
                )
        return self._placed[key]


def merged(bodies: list[Body], *, by_number: bool = False) -> list[Body]:
    """One body for each id."""
    same = defaultdict(list)
    for body in bodies:
        same[body.global_id, by_number and body.step_id].append(body)
    return [
        first
        if not more
        else with_bounds([replace(first, parts=[p for one in (first, *more) for p in one.parts])])[
            0
        ]
        for first, *more in same.values()
    ]
