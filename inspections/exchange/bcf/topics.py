"""What a BCF file holds, whatever its version. Moments are ISO text with a zone, or blank."""

import uuid
from dataclasses import dataclass, field
from typing import Any

from inspections.messages import Message
from inspections.text_normalisation import fold

Vector = list[float]
Json = dict[str, Any]

#: Those that we write. The first is the one that most tools read.
VERSIONS = ("2.1", "3.0")
#: Names us in components, descriptions and pictures, so that we know them when they come back.
SYSTEM = "DIM Review"
_NAMESPACE = uuid.UUID("6f0c1d0e-52b7-4c0a-9b53-0d1e7a4be6a1")
_CLOSED = "closed resolved done fixed solved repaired completed"
_CLOSED_ABROAD = "geschlossen abgeschlossen erledigt gelöst behoben fermé résolu clos gesloten"


def guid_from(*names: object) -> str:
    return str(uuid.uuid5(_NAMESPACE, "/".join(map(str, names))))


def is_derived(guid: str) -> bool:
    """Tell whether `guid_from` may have made it. Other tools make random ones."""
    return guid[14:15] == "5"


def means_closed(status: str) -> bool:
    return fold(status) in map(fold, f"{_CLOSED} {_CLOSED_ABROAD}".split())


@dataclass
class Camera:
    position: Vector
    direction: Vector
    up: Vector
    #: From top to bottom, in degrees.
    fov: float = 60
    #: Of the view, if the camera is orthogonal.
    height_m: float | None = None
    #: Width over height.
    aspect: float | None = None


@dataclass
class Viewpoint:
    guid: str
    camera: Camera | None = None
    #: Each {point, normal}. The normal points to what is cut away, in BCF as in our views.
    sections: list[dict[str, Vector]] = field(default_factory=list)
    #: GlobalIds. If any are isolated, only those show.
    selected: list[str] = field(default_factory=list)
    hidden: list[str] = field(default_factory=list)
    isolated: list[str] = field(default_factory=list)
    spaces: bool = False
    #: Each is a run of points.
    lines: list[list[Vector]] = field(default_factory=list)
    #: A member of the zip when read, and a path when written.
    snapshot: str = ""
    #: Its snapshot says that we made it.
    ours: bool = False

    @property
    def named_elements(self) -> list[str]:
        return [*self.selected, *self.hidden, *self.isolated]

    @classmethod
    def of(cls, data: Json) -> "Viewpoint":
        return cls(**{**data, "camera": data["camera"] and Camera(**data["camera"])})


@dataclass
class Remark:
    """A comment."""

    guid: str
    text: str
    author: str
    date: str
    modified: str = ""
    #: GUIDs. Only 2.0 has replies.
    viewpoint: str = ""
    reply_to: str = ""


@dataclass
class Attachment:
    name: str
    #: A member of the zip when read, and a path when written.
    file: str


@dataclass
class Topic:
    guid: str
    title: str
    description: str = ""
    type: str = ""
    status: str = ""
    priority: str = ""
    stage: str = ""
    assigned_to: str = ""
    due: str = ""
    author: str = ""
    created: str = ""
    modified: str = ""
    modified_by: str = ""
    number: int | None = None
    labels: list[str] = field(default_factory=list)
    #: Addresses, which are never fetched.
    links: list[str] = field(default_factory=list)
    #: GUIDs of topics.
    related: list[str] = field(default_factory=list)
    comments: list[Remark] = field(default_factory=list)
    viewpoints: list[Viewpoint] = field(default_factory=list)
    documents: list[Attachment] = field(default_factory=list)

    @classmethod
    def of(cls, data: Json) -> "Topic":
        parts = {
            "comments": [Remark(**one) for one in data["comments"]],
            "viewpoints": [Viewpoint.of(one) for one in data["viewpoints"]],
            "documents": [Attachment(**one) for one in data["documents"]],
        }
        return cls(**{**data, **parts})

    @property
    def selected(self) -> list[str]:
        return list(dict.fromkeys(one for view in self.viewpoints for one in view.selected))


@dataclass
class Contents:
    topics: list[Topic] = field(default_factory=list)
    #: Each a topic's title or a file's name, and what of it is left out.
    left_out: list[tuple[str, Message]] = field(default_factory=list)
    #: The project's name, and the GlobalId of each IfcProject that a header names.
    name: str = ""
    projects: list[str] = field(default_factory=list)

    @property
    def named_elements(self) -> set[str]:
        """The GlobalIds that any viewpoint selects, hides or shows."""
        views = [view for topic in self.topics for view in topic.viewpoints]
        return {global_id for view in views for global_id in view.named_elements}
