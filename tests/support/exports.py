"""Export, import into an empty structure, and look at files as other tools do."""

import collections
import io
import json
import re
import zipfile

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.validate
import numpy as np

from inspections.jobs.runner import run_job
from inspections.models import Job

from .ifc import volume
from .node import run_module
from .tables import run_import

#: What belongs to one site, and is different on the next.
_LOCAL = re.compile(
    r"id|row_ids|inspection|structure|revision|mesh|origin|segment|campaign|\w*_url|url"
)


def import_elsewhere(cast, content, **fields):
    """Into a new structure of another organisation, which then has its model converted."""
    structure = cast.outsider.post("structures/", name="Copy")["id"]
    job = run_import(cast.outsider, structure, content, **fields)
    for waiting in Job.objects.filter(structure=structure, status="queued"):
        run_job.call(waiting.pk)
    return structure, job["result"]


def history_of(person, structure):
    visits = person.list(f"inspections/?structure={structure}")
    states = [person.get(f"inspections/{one['id']}/state/") for one in reversed(visits)]
    numbers = {one["id"]: one["number"] for state in states for one in state["findings"]}
    return [_comparable(state, numbers) for state in states]


def _comparable(state, numbers):
    """What the API says of the record, with numbers in place of ids."""
    groups = {one["id"]: one["number"] for one in state["groups"]}

    def plain(value, name=""):
        if name in ("finding", "part_of", "merged_into", "group"):
            return (groups if name == "group" else numbers).get(value)
        if name in ("causes", "findings") and all(isinstance(one, int) for one in value):
            return sorted(numbers[one] for one in value if one in numbers)
        if name.endswith("_by"):
            return value["name"].removesuffix(" (imported)")
        if isinstance(value, dict):
            return {k: plain(v, k) for k, v in value.items() if not _LOCAL.fullmatch(k)}
        return [plain(one) for one in value] if isinstance(value, list) else value

    names = ("day", "type", "type_name", "team", "equipment", "weather", "scheme", "rating")
    record = plain({name: state[name] for name in ("findings", "groups", "sheets", "measures")})
    record["findings"].sort(key=lambda one: one["number"])
    ratings = sorted(plain(state["ratings"]), key=json.dumps)
    return {**record, "ratings": ratings, **{name: state["inspection"][name] for name in names}}


def text_in(content):
    if content[:2] != b"PK":
        return content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        (name,) = [name for name in archive.namelist() if name.endswith(".ifc")]
        return archive.read(name)


def opened(content, folder):
    (path := folder / "opened.ifc").write_bytes(text_in(content))
    return ifcopenshell.open(path)


def errors_of(path, rules=True):
    """What IfcOpenShell's validation finds, counted by kind."""
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(path), log, express_rules=rules)
    return collections.Counter(
        (str(one.get("attribute")), re.sub(r"[\d#]+", "", str(one["message"]))[:160])
        for one in log.statements
    )


def corners_of(product, representation=None):
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    shape = ifcopenshell.geom.create_shape(settings, product, representation)
    return np.reshape(shape.geometry.verts, (-1, 3))[np.reshape(shape.geometry.faces, (-1, 3))]


def volume_of(product, representation=None):
    corners = corners_of(product, representation)
    return abs(volume(corners - corners[0, 0]))


def drawn_by_web_ifc(path):
    """The GlobalIds that have a mesh."""
    source = """
    const api = new (await import("web-ifc")).IfcAPI();
    await api.Init();
    api.SetLogLevel(6);
    const model = api.OpenModel((await import("node:fs")).readFileSync(given));
    const ids = [];
    api.StreamAllMeshes(model, (mesh) => ids.push(mesh.expressID));
    console.log(JSON.stringify(ids.map((id) => api.GetLine(model, id).GlobalId.value)));
    """
    return set(run_module(source, str(path)))
