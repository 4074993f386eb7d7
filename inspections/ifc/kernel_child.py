"""Run one geometry kernel on request. A crash or a hang here costs only that request."""

import importlib
import os
import pickle
import sys
from collections.abc import Callable
from types import ModuleType

#: By STEP id: vertices as doubles in metres, and triangles as 32-bit indices.
Meshes = dict[int, tuple[bytes, bytes]]


def _ifclite(text: bytes, numbers: list[int]) -> Meshes:
    import ifclite_geom

    elements = ifclite_geom.geometry_data_buffers(text, ids=set(numbers))["elements"]
    return {number: (mesh["vertices"], mesh["faces"]) for number, mesh in elements.items()}


def _load_ifcopenshell() -> None:
    """Leave out its readers of databases and streams, which take half of its time to load."""
    databases = ModuleType("ifcopenshell.sql")
    vars(databases).update(sqlite=None, sqlite_entity=None)
    sys.modules[databases.__name__] = databases
    sys.modules["lark"] = None  # type: ignore[assignment]
    importlib.import_module("ifcopenshell.geom")


def _ifcopenshell(text: bytes, numbers: list[int]) -> Meshes:
    import ifcopenshell
    import ifcopenshell.geom

    file = ifcopenshell.file.from_string(text.decode())
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    settings.set("function-step-param", 1.0)
    settings.set("mesher-angular-deflection", 0.35)
    shapes = {n: ifcopenshell.geom.create_shape(settings, file.by_id(n)) for n in numbers}
    return {n: (s.geometry.verts_buffer, s.geometry.faces_buffer) for n, s in shapes.items()}


KERNELS: dict[str, Callable[[bytes, list[int]], Meshes]] = {
    "ifclite": _ifclite,
    "ifcopenshell": _ifcopenshell,
}


def main() -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # IfcOpenShell prints on standard output.
    requests = open(0, "rb")  # noqa: SIM115
    # Before the first request, while the parent is still reading the file.
    if sys.argv[1] == "ifcopenshell":
        _load_ifcopenshell()
    else:
        importlib.import_module("ifclite_geom")
    while requests.peek(1):
        request = pickle.load(requests)
        try:
            meshes: Meshes | None = KERNELS[sys.argv[1]](*request)
        except Exception:
            meshes = None
        pickle.dump(meshes, answers)
        answers.flush()


if __name__ == "__main__":
    main()
