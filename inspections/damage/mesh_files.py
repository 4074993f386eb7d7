"""Read an uploaded OBJ, PLY, STL or GLB file, judged by its content, as a closed solid."""

import array
import codecs
import io
import json
import re
import struct
from pathlib import Path
from typing import Any

import numpy as np
from manifold3d import ManifoldError

from inspections import text_encoding
from inspections.geometry import triangles
from inspections.messages import BadInput, gettext_noop
from inspections.text_normalisation import grouped

from .repair import Soup, filled, joined, sort_out
from .shapes import MAX_TRIANGLES
from .site import Upload
from .solids import manifold_of, soup_of, united

_PACKED = {"KHR_draco_mesh_compression", "EXT_meshopt_compression", "KHR_meshopt_compression"}
_Y_UP_TO_Z_UP = np.array([[1, 0, 0], [0, 0, -1], [0, 1, 0]])
_MAX_COORDINATE = 1e12


def convert(source: Path, target: Path) -> dict[str, Any]:
    """Write the solid for `load`, and return the count of triangles, the bounds and `closed`."""
    soup = read(source.read_bytes())
    box = triangles.box_of(soup.vertices)
    soup = soup._replace(vertices=soup.vertices - box.mean(axis=0))
    # A scanned hollow is shallow, so its lid is nearly as large as it is.
    found = sort_out(soup, 1e-6 * float((box[1] - box[0]).max()) or 1, largest_lids=1)
    try:
        solid = soup_of(united(found))
    except ManifoldError:
        solid = joined([])
    loose = sum(triangles.areas(sheet.corners).sum() for sheet in found.sheets)
    if not len(solid.faces) or loose > triangles.areas(solid.corners).sum():
        raise BadInput(gettext_noop("The mesh encloses no volume, even with its openings covered."))
    with target.open("wb") as file:
        faces = solid.faces.astype(np.int32)
        np.savez(file, vertices=solid.vertices, faces=faces, box=box, closed=not found.repaired)
    return {
        "triangles": len(soup.faces),
        "bounds": box.ravel().tolist(),
        "closed": not found.repaired,
    }


def load(path: Path) -> Upload:
    with np.load(path) as stored:
        soup = Soup(stored["vertices"], stored["faces"], np.empty(0, int))
        return Upload(manifold_of(soup), stored["box"], bool(stored["closed"]))


def read(data: bytes, limit: int | None = None) -> Soup:
    """With Z up, in the file's units. `limit` replaces that of a finding's triangles."""
    limit = limit or MAX_TRIANGLES
    kind = "OBJ, PLY, STL, GLB"
    try:
        data = plain(data)
        kind, count = _survey(data)
        _check_count(count, limit)
        soup = joined(_parse(data, kind))
    except (BadInput, MemoryError):
        raise
    except Exception as error:  # The readers raise whatever a damaged file leads them to.
        raise BadInput(
            gettext_noop("This %(kind)s file is damaged or cut short."), kind=kind
        ) from error
    _check_count(len(soup.faces), limit)
    if not len(soup.faces):
        raise BadInput(
            gettext_noop("The file has no triangles. A point cloud must be meshed first.")
        )
    soup = soup.only(np.arange(len(soup.faces)))
    if not (np.abs(soup.vertices) < _MAX_COORDINATE).all():
        raise BadInput(gettext_noop("The mesh has coordinates that are not usable numbers."))
    return soup


def _check_count(count: int, limit: int) -> None:
    if count > limit:
        raise BadInput(
            gettext_noop("The mesh has %(count)s triangles, and the limit is %(limit)s."),
            count=grouped(count),
            limit=grouped(limit),
        )


def plain(data: bytes) -> bytes:
    """Return the file without the mark or the UTF-16 that an editor on Windows gives a text."""
    # Only a mark counts, since the numbers of a binary mesh can look like UTF-16.
    encoding = text_encoding.encoding_of(data[:1024], text_encoding.MARKED)
    if encoding in text_encoding.WIDE:
        return data.decode(encoding, "replace").encode()
    return data.removeprefix(codecs.BOM_UTF8)


def _survey(data: bytes) -> tuple[str, int]:
    """Its format, and how many triangles it has at least, without parsing them."""
    head = data[:65536].lstrip().replace(b"\r", b"\n")
    if data.startswith(b"glTF"):
        return "GLB", _glb_count(data)
    if re.match(rb"ply\s", head):
        declared = re.search(rb"element\s+face\s+(\d+)", head)
        return "PLY", int(declared[1]) if declared else 0
    if len(data) >= 84 and len(data) == 84 + 50 * (count := struct.unpack_from("<I", data, 80)[0]):
        return "STL", count
    if head[:5].lower() == b"solid" and b"\0" not in head:
        return "STL", data.count(b"endfacet") + data.count(b"ENDFACET")
    if re.search(rb"(?m)^[ \t]*v[ \t]+[-+.\d]", head) and b"\0" not in head:
        return "OBJ", data.count(b"\nf ") + data.count(b"\nf\t")
    raise BadInput(gettext_noop("This is not a whole OBJ, PLY, STL or GLB file."))


def _glb_count(data: bytes) -> int:
    document = json.loads(data[20 : 20 + struct.unpack_from("<I", data, 12)[0]])
    if _PACKED.intersection(document.get("extensionsRequired", [])):
        raise BadInput(gettext_noop("This GLB file is compressed. Export it without compression."))
    if any(not one.get("uri", "data:").startswith("data:") for one in document.get("buffers", [])):
        raise BadInput(gettext_noop("This GLB file keeps its geometry in other files."))
    sizes = [
        sum(
            document["accessors"][one.get("indices", one["attributes"]["POSITION"])]["count"] // 3
            for one in mesh["primitives"]
        )
        for mesh in document.get("meshes", [])
    ]
    return sum(sizes[node["mesh"]] for node in document.get("nodes", []) if "mesh" in node)


def _parse(data: bytes, kind: str) -> list[Soup]:
    if kind == "OBJ":
        return [read_obj(data)]
    import trimesh

    # From memory and with no resolver, so that no name in the file leads to another file.
    scene = trimesh.load_scene(io.BytesIO(data), kind.lower(), process=False, skip_materials=True)
    soups = []
    for node in scene.graph.nodes_geometry:
        matrix, name = scene.graph[node]
        mesh = scene.geometry[name]
        if isinstance(mesh, trimesh.Trimesh) and len(mesh.faces):
            vertices = np.asarray(mesh.vertices) @ matrix[:3, :3].T + matrix[:3, 3]
            soup = _checked(vertices @ _Y_UP_TO_Z_UP.T if kind == "GLB" else vertices, mesh.faces)
            soups.append(soup.flipped() if np.linalg.det(matrix) < 0 else soup)
    return soups


def read_obj(data: bytes) -> Soup:
    """Only places and faces, so names may be in any encoding. Polygons may be concave."""
    text = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n").replace(b"\\\n", b" ")
    # Blanks part the numbers, so a comma can only be a decimal mark.
    text = text.replace(b",", b".")
    places, faces, polygons = array.array("d"), array.array("q"), []
    for line in re.finditer(rb"(?m)^[ \t]*[vf][ \t][^#\n]*", text):
        key, *words = line[0].split()
        if key == b"v":
            places.extend((float(words[0]), float(words[1]), float(words[2])))
            continue
        numbers = [int(word.partition(b"/")[0]) for word in words]
        ring = [n - 1 if n >= 0 else n + len(places) // 3 for n in numbers]
        if len(ring) == 3:
            faces.extend(ring)
        elif len(ring) == 4:
            faces.extend((*ring[:3], ring[0], *ring[2:]))
        elif len(ring) > 4:
            polygons.append(np.array(ring))
    vertices = np.reshape(places, (-1, 3))
    for polygon in polygons:
        faces.extend(polygon[filled(vertices[polygon])].ravel())
    return _checked(vertices, np.reshape(faces, (-1, 3)))


def _checked(vertices: Any, faces: Any) -> Soup:
    faces = np.asarray(faces, int)
    if len(faces) and not 0 <= faces.min() <= faces.max() < len(vertices):
        raise ValueError("A face names a vertex that is not there.")
    return Soup(np.asarray(vertices, float), faces, np.zeros(len(faces), int))
