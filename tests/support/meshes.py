"""Textured meshes whose measures and colours are known."""

import io
import json
import re
import struct
import zipfile

import numpy as np
from PIL import Image

from inspections.jobs.runner import run_job
from inspections.models import IfcModel, Job

RED, GREEN, BLUE, YELLOW = (200, 30, 30), (30, 160, 60), (30, 60, 200), (230, 210, 40)


def png(*colours, side=32):
    """One colour, or four: top left, top right, bottom left, bottom right."""
    cells = np.array(colours, np.uint8).reshape(-1, round(len(colours) ** 0.5), 3)
    Image.fromarray(cells.repeat(side, 0).repeat(side, 1)).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def zipped(files):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return file.getvalue()


def sheet(points):
    """OBJ text for a (rows, columns, 3) grid, with the whole texture stretched over it."""
    rows, columns, _ = points.shape
    uv = np.stack(np.meshgrid(np.linspace(0, 1, columns), np.linspace(0, 1, rows)), axis=-1)
    n = np.arange(rows * columns).reshape(rows, columns) + 1
    quads = np.stack([n[:-1, :-1], n[:-1, 1:], n[1:, 1:], n[1:, :-1]], axis=-1).reshape(-1, 4)
    lines = ["mtllib wall.mtl", "usemtl stone"]
    lines += [f"v {x:.5f} {y:.5f} {z:.5f}" for x, y, z in points.reshape(-1, 3).tolist()]
    lines += [f"vt {u:.6f} {v:.6f}" for u, v in uv.reshape(-1, 2).tolist()]
    lines += [f"f {a}/{a} {b}/{b} {c}/{c} {d}/{d}" for a, b, c, d in quads.tolist()]
    return "\n".join(lines)


def wall_files(depth=lambda x, z: 0 * x, squares=20, at=(0, 0, 0), scale=1):
    """A wall of 4 by 2 m that faces south, in four colours. `depth` goes into it."""
    x, z = np.meshgrid(np.linspace(0, 4, 2 * squares + 1), np.linspace(0, 2, squares + 1))
    return {
        "wall.obj": sheet(np.stack([x, depth(x, z), z], axis=-1) * scale + at).encode(),
        "wall.mtl": b"newmtl stone\nmap_Kd wall.png\n",
        "wall.png": png(RED, GREEN, BLUE, YELLOW),
    }


def wall(**options):
    return zipped(wall_files(**options))


def tinted_wall(squares=20):
    """The same wall without a texture: its vertices are red on the left and green on the right."""

    def tinted(line):
        colour = RED if float(line[1]) < 2 else GREEN
        return line[0] + b" %d %d %d" % colour

    return re.sub(rb"(?m)^v (\S+) .*", tinted, wall_files(squares=squares)["wall.obj"])


class Glb:
    """Builds a GLB file by hand."""

    def __init__(self):
        self.document = {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}]}
        self.binary = b""

    def add(self, kind, **entry):
        self.document.setdefault(kind, []).append(entry)
        return len(self.document[kind]) - 1

    def view(self, data, **more):
        start, self.binary = len(self.binary), self.binary + data + bytes(-len(data) % 4)
        return self.add("bufferViews", buffer=0, byteOffset=start, byteLength=len(data), **more)

    def array(self, rows, dtype="<f4", **more):
        rows = np.asarray(rows, dtype).reshape(len(rows), -1)
        component = {"<f4": 5126, "<u2": 5123, "<i2": 5122, "u1": 5121}[dtype]
        kind = ["SCALAR", "VEC2", "VEC3", "VEC4"][rows.shape[1] - 1]
        place = {"bufferView": self.view(rows.tobytes()), "count": len(rows), **more}
        return self.add("accessors", componentType=component, type=kind, **place)

    def material(self, image, **texture):
        source = self.add("images", bufferView=self.view(image), mimeType="image/png")
        used = {"index": self.add("textures", source=source), **texture}
        return self.add("materials", pbrMetallicRoughness={"baseColorTexture": used})

    def wall(self, image=None):
        """Return the primitive of the same wall as above, in glTF's Y up."""
        attributes = {
            "POSITION": self.array([[0, 0, 0], [4, 0, 0], [4, 2, 0], [0, 2, 0]]),
            "TEXCOORD_0": self.array([[0, 1], [1, 1], [1, 0], [0, 0]]),
        }
        return {
            "attributes": attributes,
            "indices": self.array([0, 1, 2, 0, 2, 3], "<u2"),
            "material": self.material(image or png(RED, GREEN, BLUE, YELLOW)),
        }

    def showing(self, *primitives, **node):
        self.add("nodes", mesh=self.add("meshes", primitives=list(primitives)), **node)
        return self.bytes()

    def bytes(self):
        text = json.dumps({"buffers": [{"byteLength": len(self.binary)}], **self.document}).encode()
        text += b" " * (-len(text) % 4)
        size = 28 + len(text) + len(self.binary)
        head = struct.pack("<4sIII4s", b"glTF", 2, size, len(text), b"JSON")
        return head + text + struct.pack("<I4s", len(self.binary), b"BIN\0") + self.binary


def glb_wall():
    return (file := Glb()).showing(file.wall())


def declaring(count):
    """A GLB that claims so many indices."""
    primitive = (file := Glb()).wall()
    file.document["accessors"][primitive["indices"]]["count"] = count
    return file.showing(primitive)


def finished(caller, queued):
    """Run a model's job in this process, and return the model."""
    run_job.call(queued["job"])
    model = caller.get(f"models/{queued['id']}/")
    assert model["status"] == "ready", model["error"]
    return model


def add_mesh(caller, structure, content, name="wall.zip", **fields):
    return finished(
        caller, caller.upload(f"structures/{structure}/models/", content, name, **fields)
    )


def mesh_in_use(caller):
    """The id of a new structure's mesh, without the time that its tiles would take."""
    structure = caller.post("structures/", name="Confidential mesh")["id"]
    queued = caller.upload(f"structures/{structure}/models/", glb_wall(), "wall.glb")
    Job.objects.filter(pk=queued["job"]).update(status="done")
    IfcModel.objects.filter(pk=queued["id"]).update(status="ready", current=True)
    return queued["id"]
