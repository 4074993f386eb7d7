"""Mesh jobs with the engines that `engines` names, passing each failure on to the next."""

import contextlib
import functools
import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from inspections.geometry.loft import Region, end_outlines
from inspections.geometry.meshes import Floats, Shape

from . import copies, facesets, prisms, profiles, sweeps, tapers, voxels
from .engines import Chooser, Engine
from .extracts import NO_SHIFT, Extract, Job, Shift, shift_for
from .frame_arrays import are_faulty, axis_frames
from .frames import IDENTITY
from .kernels import Kernel
from .outlines import TOLERANCE_M
from .placements import Placements
from .step import FAULTS, Entity, StepFile
from .step_columns import Columns
from .textures import read_texture

#: Beyond this, ifclite-geom's single precision is coarser than a quarter of a millimetre.
_SINGLE_PRECISION_M = 4096.0
_MAX_COORDINATE_M = 1e8

Kernels = dict[Engine, Kernel]


class Meshed(NamedTuple):
    shapes: list[Shape]
    #: From the shapes' frame to the job's, in metres.
    matrix: Floats


@contextlib.contextmanager
def running_kernels() -> Iterator[Kernels]:
    kernels = {
        Engine.IFCLITE: Kernel(Engine.IFCLITE, seconds=10),
        Engine.IFCOPENSHELL: Kernel(Engine.IFCOPENSHELL, seconds=60),
    }
    kernels[Engine.IFCLITE].start()  # It starts up while the file is being indexed.
    try:
        yield kernels
    finally:
        for kernel in kernels.values():
            kernel.stop()


class Mesher:
    def __init__(
        self,
        file: StepFile,
        placements: Placements,
        kernels: Kernels,
        companion: Callable[[str], bytes | None] | None,
    ) -> None:
        """`companion` gives the image with a name. Without it, meshes get no textures."""
        self._file, self._placements, self._kernels = file, placements, kernels
        self._chooser = Chooser(file)
        self._texture = functools.cache(
            lambda entity: companion and read_texture(entity, companion)
        )
        self._outlines = functools.lru_cache(1000)(self._mesh_profile)
        self._regions = functools.lru_cache(1000)(self._read_profile)
        self._true_regions = functools.lru_cache(1000)(self._read_true_profile)
        self._maps: dict[int, list[Entity]] = defaultdict(list)
        for mapping in file.all("IFCINDEXEDCOLOURMAP|IFCINDEXEDTRIANGLETEXTUREMAP"):
            for child in mapping.children():
                self._maps[child.row].append(mapping)

    def mesh(self, jobs: list[Job]) -> list[Meshed | None]:
        keys = copies.likenesses(self._file, np.array([job.subject.row for job in jobs], np.int32))
        originals = dict(zip(keys, jobs, strict=True))
        meshes = dict(zip(originals, self._mesh_each(list(originals.values())), strict=True))
        results = [meshes[key] for key in keys]
        extrusions = {
            n: meshed for n, meshed in enumerate(results) if meshed and jobs[n].is_extrusion
        }
        if extrusions:
            placed = self._in_position(
                [jobs[n].subject for n in extrusions], [*extrusions.values()]
            )
            for n, meshed in zip(extrusions, placed, strict=True):
                results[n] = meshed
        return results

    def _in_position(self, solids: list[Entity], meshes: list[Meshed]) -> list[Meshed | None]:
        rows = np.array([solid.row for solid in solids], np.int32)
        positions = axis_frames(self._file, Columns(self._file, rows, "rr").rows(1))
        positions[:, :3, 3] *= self._placements.units.metres
        matrices = positions @ np.array([meshed.matrix for meshed in meshes])
        return [
            None if is_faulty else Meshed(meshed.shapes, matrix)
            for meshed, matrix, is_faulty in zip(
                meshes, matrices, are_faulty(matrices).tolist(), strict=True
            )
        ]

    def _mesh_each(self, jobs: list[Job]) -> list[Meshed | None]:
        """Extrusions come without their position."""
        results: dict[int, Meshed] = {}
        plans = {}
        for n, job in enumerate(jobs):
            with contextlib.suppress(*FAULTS):
                plans[n] = self._chooser.engines_for(job)
        if any(plan[0] == Engine.IFCOPENSHELL for plan in plans.values()):
            self._kernels[Engine.IFCOPENSHELL].start()  # It loads while the others work.
        while plans:
            for engine in Engine:
                turn = {n: jobs[n] for n, plan in plans.items() if plan[0] == engine}
                for n, meshed in self._run(engine, turn):
                    results[n] = meshed
                    if engine != Engine.IFCLITE or _reach(meshed) < _SINGLE_PRECISION_M:
                        plans[n] = [engine]
                plans |= {n: plans[n][1:] for n in turn}
                plans = {n: plan for n, plan in plans.items() if plan}
        return [results.get(n) for n in range(len(jobs))]

    def _run(self, engine: Engine, jobs: dict[int, Job]) -> Iterator[tuple[int, Meshed]]:
        for n, meshed in self._attempts(engine, jobs):
            if not any(len(shape.faces) for shape in meshed.shapes):
                # IfcOpenShell raises where it fails, so an empty answer means nothing is left.
                if engine == Engine.IFCOPENSHELL and jobs[n].openings:
                    yield n, Meshed([], IDENTITY)
            elif _reach(meshed) < _MAX_COORDINATE_M:
                yield n, meshed._replace(shapes=[s for s in meshed.shapes if len(s.faces)])

    def _attempts(self, engine: Engine, jobs: dict[int, Job]) -> Iterator[tuple[int, Meshed]]:
        units = self._placements.units
        cells: dict[Shift, dict[int, Job]] = defaultdict(dict)
        for n, job in jobs.items():
            with contextlib.suppress(*FAULTS):
                if engine == Engine.TRIANGLES:
                    maps = self._maps.get(job.subject.row, [])
                    shapes = facesets.triangulated(job.subject, maps, units.metres, self._texture)
                    yield n, Meshed(shapes, IDENTITY)
                elif engine == Engine.SWEEP:
                    shapes = sweeps.swept(
                        job.subject, self._placements, self._outlines, self._regions
                    )
                    yield n, Meshed(shapes, IDENTITY)
                elif engine == Engine.PRISM:
                    shapes = prisms.drawn(job.subject, units, self._true_regions)
                    position = (
                        IDENTITY if job.is_extrusion else prisms.position_of(job.subject, units)
                    )
                    yield n, Meshed(shapes, position)
                elif engine == Engine.TAPER:
                    yield n, Meshed(self._tapered(job.subject), IDENTITY)
                elif engine == Engine.VOXELS:
                    # Openings cannot be cut from a grid. Such a job fails, and its items are drawn.
                    if not job.items:
                        sizes = voxels.sizes_of(job.subject) * units.metres
                        yield (
                            n,
                            Meshed([voxels.surface(voxels.filled(job.subject), sizes)], IDENTITY),
                        )
                elif engine == Engine.IFCOPENSHELL:
                    yield from self._ask(engine, {n: job}, NO_SHIFT)
                else:
                    cells[shift_for(job, units)][n] = job
        for shift, together in cells.items():
            yield from self._ask(engine, together, shift)

    def _ask(
        self, engine: Engine, jobs: dict[int, Job], shift: Shift
    ) -> Iterator[tuple[int, Meshed]]:
        """If a request fails, halve it until the job that is to blame stands alone."""
        meshes = None
        with contextlib.suppress(*FAULTS):
            extract = Extract(
                self._file, self._placements.units, shift, self._tapered, self._true_regions
            )
            proxies = {n: extract.add(job) for n, job in jobs.items()}
            numbers = [number for number, _ in proxies.values()]
            text = extract.text(divide_arcs=engine == Engine.IFCLITE)
            meshes = self._kernels[engine].mesh(text, numbers)
        if meshes is None:
            listed = list(jobs.items())
            for half in (listed[::2], listed[1::2]) if len(listed) > 1 else ():
                yield from self._ask(engine, dict(half), shift)
            return
        for n, (number, back) in proxies.items():
            if number in meshes:
                yield n, Meshed([_shape(*meshes[number])], back)

    def _tapered(self, solid: Entity) -> list[Shape]:
        return tapers.tapered(solid, self._placements.units, self._outlines)

    def _read_profile(self, profile: Entity) -> list[Region]:
        return profiles.regions(profile, self._placements.units, self._outlines, self._regions)

    def _read_true_profile(self, profile: Entity) -> list[Region]:
        units = self._placements.units
        return profiles.regions(profile, units, self._outlines, self._true_regions, TOLERANCE_M)

    def _mesh_profile(self, profile: Entity) -> list[Region]:
        """A profile's outlines in the file's units, from the end of a short extrusion of it."""
        (meshed,) = self._mesh_each([Job(profile)])
        if meshed is None:
            raise ValueError(f"No kernel knows {profile.kind}.")
        metres = self._placements.units.metres
        return [
            [(ring + meshed.matrix[:2, 3]) / metres for ring in region]
            for region in end_outlines(meshed.shapes[0])
        ]


@functools.lru_cache(2000)
def _small_shape(vertices: bytes, faces: bytes) -> Shape:
    return _new_shape(vertices, faces)


def _new_shape(vertices: bytes, faces: bytes) -> Shape:
    return Shape(
        np.frombuffer(vertices).reshape(-1, 3), np.frombuffer(faces, np.uint32).reshape(-1, 3)
    )


def _shape(vertices: bytes, faces: bytes) -> Shape:
    """Equal meshes become one object, which is what makes them instances."""
    return (_small_shape if len(vertices) < 2**16 else _new_shape)(vertices, faces)


def _reach(meshed: Meshed) -> float:
    """The largest coordinate. It is NaN, and so below no limit, if the mesh has one."""
    reaches = [shape.reach for shape in meshed.shapes if len(shape.faces)]
    return math.nan if any(map(math.isnan, reaches)) else max(reaches)
