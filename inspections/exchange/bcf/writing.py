"""Write topics as BCF 2.1 or 3.0. The schemas fix the order of every element."""

import itertools
import re
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from .nodes import FORBIDDEN
from .topics import SYSTEM, Attachment, Camera, Topic, Vector, Viewpoint, guid_from

#: In degrees. 3.0 has dropped these limits.
_FOV_OF_2_1 = (45, 60)
_GLOBAL_ID = re.compile(r"[0-9A-Za-z_$]{22}")


class ModelFile(NamedTuple):
    """An IFC file, as each topic's header names it."""

    name: str
    date: str
    #: The GlobalId of its IfcProject, and its address relative to the BCF file.
    project: str = ""
    reference: str = ""


@dataclass
class Project:
    guid: str
    name: str
    #: Each has the values of a `ModelFile`.
    models: list[tuple[str, ...]] = field(default_factory=list)


def allowed_fov(fov: float, version: str) -> float:
    return min(max(fov, _FOV_OF_2_1[0]), _FOV_OF_2_1[1]) if version == "2.1" else fov


def _node(tag: str, *children: Element | None, **attributes: str) -> Element:
    node = Element(tag, {k: FORBIDDEN.sub("", v) for k, v in attributes.items() if v})
    node.extend(child for child in children if child is not None)
    return node


def _text(tag: str, value: object) -> Element | None:
    """Nothing for a blank, which 3.0 forbids."""
    node = Element(tag)
    node.text = FORBIDDEN.sub("", "" if value is None else str(value))
    return node if node.text.strip() else None


def _group(tag: str, children: Iterable[Element | None]) -> Element | None:
    node = _node(tag, *children)
    return node if len(node) else None


def _vector(tag: str, vector: Vector) -> Element:
    numbers = (round(value, 9) + 0.0 for value in vector)
    return _node(tag, *map(_text, "XYZ", numbers))


def _components(global_ids: list[str]) -> list[Element]:
    """An id that IFC does not allow cannot be an IfcGuid."""
    return [
        _node("Component", IfcGuid=one)
        if _GLOBAL_ID.fullmatch(one)
        else _node("Component", _text("OriginatingSystem", SYSTEM), _text("AuthoringToolId", one))
        for one in global_ids
    ]


def _file(model: ModelFile) -> Element:
    return _node(
        "File",
        _text("Filename", model.name),
        _text("Date", model.date),
        _text("Reference", model.reference),
        IfcProject=model.project if _GLOBAL_ID.fullmatch(model.project) else "",
    )


class Writer:
    def __init__(self, archive: zipfile.ZipFile, version: str, project: Project) -> None:
        self.archive, self.version, self.project = archive, version, project
        self.is_3 = version == "3.0"
        self._topics: list[Topic] = []
        self._documents: dict[str, Attachment] = {}
        detailed = None if self.is_3 else _text("DetailedVersion", version)
        self._xml("bcf.version", _node("Version", detailed, VersionId=version))

    def add(self, topic: Topic) -> None:
        self._topics.append(topic)
        entries = [self._viewpoint(topic, view, n) for n, view in enumerate(topic.viewpoints)]
        comments = [
            _node(
                "Comment",
                _text("Date", one.date),
                _text("Author", one.author),
                self._comment_text(one.text),
                _node("Viewpoint", Guid=one.viewpoint) if one.viewpoint else None,
                _text("ModifiedDate", one.modified),
                _text("ModifiedAuthor", one.modified and one.author),
                Guid=one.guid,
            )
            for one in topic.comments
        ]
        files = [_file(ModelFile(*model)) for model in self.project.models]
        node, header = self._topic(topic), _group("Header", self._list("Files", files))
        talk = [*self._list("Comments", comments), *self._list("Viewpoints", entries)]
        markup = _node("Markup", header, node)
        (node if self.is_3 else markup).extend(talk)
        self._xml(f"{topic.guid}/markup.bcf", markup)

    def finish(self) -> None:
        project = _node("Project", _text("Name", self.project.name), ProjectId=self.project.guid)
        lists = {
            ("TopicTypes", "TopicType"): [one.type for one in self._topics],
            ("TopicStatuses", "TopicStatus"): ["Open", "Closed", *(t.status for t in self._topics)],
            ("Priorities", "Priority"): [one.priority for one in self._topics],
            ("TopicLabels", "TopicLabel"): [label for t in self._topics for label in t.labels],
            ("Users", "User"): [name for one in self._topics for name in _people(one)],
            ("Stages", "Stage"): [one.stage for one in self._topics],
        }
        values = {tags: list(filter(None, dict.fromkeys(some))) for tags, some in lists.items()}
        if not self.is_3:
            schema = _text("ExtensionSchema", "extensions.xsd")
            self._xml("project.bcfp", _node("ProjectExtension", project, schema))
            self._xml("extensions.xsd", _extension_schema(values))
            return
        self._xml("project.bcfp", _node("ProjectInfo", project))
        groups = [
            _group(many, (_text(one, v) for v in some)) for (many, one), some in values.items()
        ]
        self._xml("extensions.xml", _node("Extensions", *groups))
        documents = [
            _node("Document", _text("Filename", one.name), Guid=guid)
            for guid, one in self._documents.items()
        ]
        self._xml("documents.xml", _node("DocumentInfo", _group("Documents", documents)))

    def _xml(self, name: str, root: Element) -> None:
        ElementTree.indent(root)
        self.archive.writestr(name, ElementTree.tostring(root, "UTF-8", xml_declaration=True))

    def _list(self, tag: str, children: Iterable[Element | None]) -> list[Element]:
        """3.0 wraps each list in an element of its own."""
        node = _node(tag, *children)
        return [node] if self.is_3 and len(node) else list(node)

    def _comment_text(self, text: str) -> Element | None:
        node = _text("Comment", text)
        return Element("Comment") if node is None and not self.is_3 else node

    def _topic(self, topic: Topic) -> Element:
        label = "Label" if self.is_3 else "Labels"
        return _node(
            "Topic",
            *self._list("ReferenceLinks", (_text("ReferenceLink", one) for one in topic.links)),
            _text("Title", topic.title),
            _text("Priority", topic.priority),
            _text("Index", topic.number),
            *self._list("Labels", (_text(label, one) for one in topic.labels)),
            _text("CreationDate", topic.created),
            _text("CreationAuthor", topic.author),
            _text("ModifiedDate", topic.modified),
            _text("ModifiedAuthor", topic.modified_by),
            _text("DueDate", topic.due),
            _text("AssignedTo", topic.assigned_to),
            _text("Stage", topic.stage),
            _text("Description", topic.description),
            *self._list("DocumentReferences", self._references(topic)),
            *self._list("RelatedTopics", (_node("RelatedTopic", Guid=g) for g in topic.related)),
            Guid=topic.guid,
            TopicType=topic.type,
            TopicStatus=topic.status,
        )

    def _references(self, topic: Topic) -> Iterable[Element]:
        for number, one in enumerate(topic.documents, 1):
            guid = guid_from(Path(one.file).name)
            if self.is_3:
                if self._documents.setdefault(guid, one) is one:
                    self.archive.write(one.file, f"documents/{guid}")
                place = _text("DocumentGuid", guid)
            else:
                # A folder each keeps equal names apart, and from those of the topic's own files.
                name = f"document-{number}/" + re.sub(r"^\.|[^\w .()+-]", "_", one.name)
                name += "_" * name.lower().endswith((".bcf", ".bcfv"))  # Tools would parse it.
                self.archive.write(one.file, f"{topic.guid}/{name}")
                place = _text("ReferencedDocument", name)
            description = _text("Description", one.name)
            yield _node("DocumentReference", place, description, Guid=guid_from(topic.guid, guid))

    def _viewpoint(self, topic: Topic, view: Viewpoint, number: int) -> Element:
        # Many tools look only for these two names.
        ending = f"_{view.guid}" if number else ""
        file = f"viewpoint{ending}.bcfv" if view.camera or not self.is_3 else ""
        snapshot = view.snapshot and f"snapshot{ending}{Path(view.snapshot).suffix}"
        if file:
            self._xml(f"{topic.guid}/{file}", self._visualisation(view))
        if snapshot:
            self.archive.write(view.snapshot, f"{topic.guid}/{snapshot}", zipfile.ZIP_STORED)
        parts = (_text("Viewpoint", file), _text("Snapshot", snapshot), _text("Index", number))
        return _node("ViewPoint" if self.is_3 else "Viewpoints", *parts, Guid=view.guid)

    def _visualisation(self, view: Viewpoint) -> Element:
        hints = _node("ViewSetupHints", SpacesVisible=str(view.spaces).lower())
        visibility = _node(
            "Visibility",
            hints if self.is_3 else None,
            _group("Exceptions", _components(view.isolated or view.hidden)),
            DefaultVisibility=str(not view.isolated).lower(),
        )
        selection = _group("Selection", _components(view.selected))
        lines = (
            _node("Line", _vector("StartPoint", start), _vector("EndPoint", end))
            for line in view.lines
            for start, end in itertools.pairwise(line)
        )
        planes = (
            _node(
                "ClippingPlane", _vector("Location", p["point"]), _vector("Direction", p["normal"])
            )
            for p in view.sections
        )
        return _node(
            "VisualizationInfo",
            _node("Components", None if self.is_3 else hints, selection, visibility),
            self._camera(view.camera) if view.camera else None,
            _group("Lines", lines),
            _group("ClippingPlanes", planes),
            Guid=view.guid,
        )

    def _camera(self, camera: Camera) -> Element:
        return _node(
            "OrthogonalCamera" if camera.height_m else "PerspectiveCamera",
            _vector("CameraViewPoint", camera.position),
            _vector("CameraDirection", camera.direction),
            _vector("CameraUpVector", camera.up),
            _text("ViewToWorldScale", camera.height_m)
            if camera.height_m
            else _text("FieldOfView", allowed_fov(camera.fov, self.version)),
            _text("AspectRatio", camera.aspect or 4 / 3) if self.is_3 else None,
        )


def _people(topic: Topic) -> list[str]:
    return [topic.author, topic.modified_by, topic.assigned_to, *(c.author for c in topic.comments)]


def _extension_schema(values: dict[tuple[str, str], list[str]]) -> Element:
    """2.1 lists the choices that a tool offers by narrowing the types of its schema."""
    kinds = [
        _node(
            "simpleType",
            _node("restriction", *(_node("enumeration", value=one) for one in some), base=name),
            name=name,
        )
        for (_many, tag), some in values.items()
        for name in ["UserIdType" if tag == "User" else tag]
        if some
    ]
    schema = _node("schema", _node("redefine", *kinds, schemaLocation="markup.xsd"))
    for node in schema.iter():
        node.tag = f"{{http://www.w3.org/2001/XMLSchema}}{node.tag}"
    return schema
