"""Read the topics of a BCF file. Each is judged by what it has, and not by `bcf.version`."""

import contextlib
import posixpath
import re
from collections import defaultdict
from collections.abc import Sized
from pathlib import Path
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from inspections.exchange import bundles
from inspections.exchange.values import Dates
from inspections.messages import BadInput, Message, gettext_noop
from inspections.text_normalisation import fold

from . import nodes
from .nodes import Malformed, flag, guid, value, words
from .reading_views import read_viewpoint, unknown
from .topics import SYSTEM, Attachment, Contents, Remark, Topic, Viewpoint, guid_from

MAX_TOPICS = 10_000
MAX_ALL_XML_BYTES = 256 * 2**20
#: Of one topic: its comments, viewpoints, documents, labels, links and related topics, each.
MAX_ENTRIES = 1000
#: Of a title, name, label or link.
MAX_LETTERS = 2000
#: Anything shorter is a running number, which other files have too.
_UNIQUE_LETTERS = 16

_TEXTS = {
    "description": ("description",),
    "type": ("topictype", "type"),
    "status": ("topicstatus", "status"),
    "priority": ("priority",),
    "stage": ("stage",),
    "assigned_to": ("assignedto",),
    "author": ("creationauthor", "author"),
    "modified_by": ("modifiedauthor",),
}
_MOMENTS = {"created": "creationdate", "modified": "modifieddate", "due": "duedate"}
_WRAPPED = ("referencelink", "label", "documentreference", "relatedtopic", "comment", "viewpoint")
_KNOWN = {
    "header",
    "topic",
    "guid",
    "title",
    "index",
    "bimsnippet",
    *_MOMENTS.values(),
    *(name for names in _TEXTS.values() for name in names),
    *(name + ending for name in _WRAPPED for ending in ("", "s")),
}
_BOOKKEEPING = re.compile(r"(?i)(.*/)?(bcf\.version|(extensions|documents)\.xml|.*\.(xsd|bcfp))")
_PICTURES = (".png", ".jpg", ".jpeg", ".bmp")
_ADDRESS = re.compile(r"[A-Za-z][\w+.-]*:|[\\/]{2}")


def read_topics(path: Path) -> Contents:
    with bundles.opened(path) as bundle:
        if bundle is None:
            raise BadInput(gettext_noop("This is not a BCF file, which is a zip."))
        return _Archive(bundle).read()


class _Archive:
    def __init__(self, bundle: bundles.Bundle) -> None:
        self.bundle, self.contents = bundle, Contents()
        self.members = {name.lower(): name for name in bundle.names}
        self.folders: dict[str, list[str]] = defaultdict(list)
        for name in bundle.names:
            self.folders[posixpath.dirname(name).lower()].append(name)
        self.unused = {name for name in bundle.names if not _BOOKKEEPING.fullmatch(name)}
        #: The documents of 3.0, by GUID.
        self.documents: dict[str, Attachment] = {}
        self._xml_bytes = 0
        self._projects: set[str] = set()

    def read(self) -> Contents:
        markups = [
            name
            for name in self.bundle.names
            if re.search(r"(?i)(\.bcf|(^|/)markup\.xml)$", name)
            and not self.bundle.start_of(name, 4).startswith(b"PK")
        ]
        if len(markups) > MAX_TOPICS:
            raise BadInput(
                gettext_noop("A BCF file may hold at most %(count)d topics."), count=MAX_TOPICS
            )
        self._list_documents()
        self._name_project()
        topics: dict[str, Topic] = {}
        for name in markups:
            if not (topic := self._topic(name)):
                continue
            if topic.guid in topics and topics[topic.guid].title != topic.title:
                topic.guid = guid_from(topic.guid, topic.title)
            if topics.setdefault(topic.guid, topic) is not topic:
                self.tell(topic.title, Message(gettext_noop("Another topic has the same GUID.")))
        if markups and not topics:
            name, cause = self.contents.left_out[-1]
            raise BadInput(cause.template, **cause.values).about(name)
        for name in sorted(self.unused):
            if name.lower().endswith((".ifc", ".ifczip")):
                self.tell(name, Message(gettext_noop("This is a model. Upload it as one.")))
            else:
                self.tell(name, Message(gettext_noop("No topic refers to this file.")))
        self.contents.projects = sorted(self._projects)[:MAX_ENTRIES]
        self.contents.topics = sorted(
            topics.values(), key=lambda one: (one.number is None, one.number, one.created)
        )
        return self.contents

    def tell(self, subject: str, message: Message) -> None:
        if (subject, message) not in self.contents.left_out[-20:]:
            self.contents.left_out.append((subject, message))

    def count_xml(self, size: int) -> None:
        self._xml_bytes += size
        if self._xml_bytes > MAX_ALL_XML_BYTES:
            text = gettext_noop("A BCF file may hold %(mb)d MB of XML. Export fewer topics.")
            raise BadInput(text, mb=MAX_ALL_XML_BYTES // 2**20)

    def xml(self, name: str) -> Element | None:
        self.unused.discard(name)
        try:
            content = self.bundle.read(name, nodes.MAX_XML_BYTES)
            self.count_xml(len(content))
            return nodes.parse(content)
        except Malformed as error:
            self.tell(name, error.message)
            return None
        except BadInput as error:
            raise error.about(name) from error

    def member(self, reference: str, folder: str) -> str:
        """Blank if there is none. Another topic's file of the same name is never taken."""
        for text in (reference, unquote(reference)):
            path = text.replace("\\", "/").lstrip("/")
            bases = (folder, posixpath.dirname(folder))
            paths = [posixpath.normpath(posixpath.join(base, path)) for base in bases]
            found = [self.members[one.lower()] for one in paths if one.lower() in self.members]
            found += [
                name
                for base in bases
                for name in ([] if found else self.folders[base.lower()])
                if fold(posixpath.basename(name)) == fold(posixpath.basename(path))
            ]
            if found:
                self.unused.discard(found[0])
                return found[0]
        return ""

    def _name_project(self) -> None:
        name = next((name for name in self.members if name.endswith("project.bcfp")), None)
        # Nothing depends on this part, so a fault in it is not worth a word.
        with contextlib.suppress(BadInput):
            if name:
                root = nodes.parse(self.bundle.read(self.members[name], nodes.MAX_XML_BYTES))
                self.contents.name = next(map(words, root.iter("name")), "")[:200]

    def _list_documents(self) -> None:
        for name in self.bundle.names:
            folder, file = posixpath.split(name)
            if posixpath.basename(folder).lower() == "documents":
                self.documents.setdefault(guid(file.partition(".")[0]), Attachment(file, name))
        for name in self.bundle.names:
            listing = self.xml(name) if re.search(r"(?i)(^|/)documents\.xml$", name) else None
            for node in () if listing is None else listing.iter("document"):
                if document := self.documents.get(guid(value(node, "guid"))):
                    document.name = value(node, "filename") or document.name

    def _topic(self, name: str) -> Topic | None:
        if (root := self.xml(name)) is None:
            return None
        if (node := next(root.iter("topic"), None)) is None:
            self.tell(name, Message(gettext_noop("This has no topic.")))
            return None
        projects = (value(file, "ifcproject")[:64] for file in root.iterfind("header//file"))
        self._projects.update(filter(None, projects))
        return _Markup(self, posixpath.dirname(name), root, node).read()


class _Markup:
    def __init__(self, archive: _Archive, folder: str, root: Element, node: Element) -> None:
        self.archive, self.folder, self.root, self.node = archive, folder, root, node
        self.dates = Dates(words(one) for one in root.iter() if one.tag.endswith("date"))
        title = " ".join(value(node, "title").split())
        given, name = value(node, "guid"), posixpath.basename(folder)
        own = guid(given) if len(given) >= _UNIQUE_LETTERS else ""
        if not own and guid(name) == name.lower():
            own = name.lower()
        # A topic or folder called "1" is in many files, and does not make their topics the same.
        self.topic = Topic(
            own or guid_from(given or name, title, value(node, "creationdate")), title
        )
        #: Of each viewpoint's file, by the viewpoint's GUID.
        self.view_bytes: dict[str, int] = {}

    def tell(self, message: Message) -> None:
        self.archive.tell(self.topic.title[:200] or self.topic.guid, message)

    def read(self) -> Topic:
        topic, node = self.topic, self.node
        for field, names in _TEXTS.items():
            setattr(topic, field, value(node, *names))
        for field, name in _MOMENTS.items():
            setattr(topic, field, self._moment(node, name))
        topic.number = _whole(value(node, "index") or value(node, "serverassignedid"))
        labels = [one for one in node.iter() if one.tag in ("label", "labels") and not len(one)]
        topic.labels = list(dict.fromkeys(filter(None, map(words, labels))))
        topic.links = list(filter(None, map(words, node.iter("referencelink"))))
        related = [one for one in node.iter() if one.tag.startswith("relatedtopic")]
        topic.related = [guid(one.attrib["guid"]) for one in related if one.get("guid")]
        self._viewpoints()
        self._comments()
        self._documents()
        for one in (*self.root, *node):
            if one.tag not in _KNOWN and words(one):
                self.tell(unknown(one))
        for name in ("labels", "links", "related", "documents"):
            self._check_count(getattr(topic, name))
        for name in {"title", *_TEXTS} - {"description"}:
            setattr(topic, name, self._short(getattr(topic, name)))
        topic.labels, topic.links = (
            list(map(self._short, texts)) for texts in (topic.labels, topic.links)
        )
        return topic

    def _short(self, text: str) -> str:
        if len(text) > MAX_LETTERS:
            self.tell(Message(gettext_noop("The end of a very long text is left out.")))
        return text[:MAX_LETTERS]

    def _check_count(self, entries: Sized) -> None:
        if len(entries) > MAX_ENTRIES:
            text = gettext_noop(
                "A topic may have %(count)d comments, and as many views, files, labels and links."
            )
            raise BadInput(text, count=MAX_ENTRIES).about(self.topic.title[:200] or self.folder)

    def _moment(self, node: Element, name: str) -> str:
        try:
            return value(node, name) and nodes.moment(value(node, name), self.dates)
        except BadInput as error:
            self.tell(error.message)
            return ""

    def _member(self, reference: str) -> str:
        found = reference and self.archive.member(reference, self.folder)
        if reference and not found:
            text = gettext_noop("The file “%(name)s” is missing.")
            self.tell(Message(text, {"name": reference[:200]}))
        return found

    def _children(self, *paths: str) -> list[Element]:
        """They stand beside the topic until 2.1, and in it from 3.0."""
        parents = dict.fromkeys([self.root, self.node])
        return [one for parent in parents for path in paths for one in parent.iterfind(path)]

    def _viewpoints(self) -> None:
        entries = [
            one
            for one in self._children("viewpoints", "viewpoints/viewpoint", "viewpoint")
            if any(part.tag in ("viewpoint", "snapshot") and not len(part) for part in one)
        ]
        self._check_count(entries)
        entries.sort(key=lambda one: _whole(value(one, "index")) or 0)
        listed = [
            (value(one, "guid"), *(self._member(value(one, n)) for n in ("viewpoint", "snapshot")))
            for one in entries
        ]
        # The first versions have no list: their files are known by their names.
        spare = [n for n in self.archive.folders[self.folder.lower()] if n in self.archive.unused]
        listed += [("", name, "") for name in spare if name.lower().endswith(".bcfv")]
        snapshots = [
            name
            for name in spare
            if name.lower().endswith(_PICTURES) and "snapshot" in posixpath.basename(name).lower()
        ]
        self._check_count(listed or snapshots)
        views: dict[str, Viewpoint] = {}
        for own, file, snapshot in listed or [("", "", name) for name in snapshots]:
            root = self.archive.xml(file) if file else None
            if root is None and not snapshot:
                continue
            if not snapshot and len(listed) == len(snapshots) == 1:
                snapshot = snapshots[0]
            self.archive.unused.discard(snapshot)
            own = guid(own or ("" if root is None else value(root, "guid")))
            if not own or own in views:
                own = guid_from(self.topic.guid, posixpath.basename(file or snapshot).lower())
            ours = bool(snapshot) and SYSTEM.encode() in self.archive.bundle.start_of(snapshot, 128)
            views[own] = Viewpoint(own, snapshot=snapshot, ours=ours)
            if root is not None:
                self.view_bytes[own] = self.archive.bundle.size_of(file)
                read_viewpoint(root, views[own], self.tell)
                for bitmap in root.iter("reference"):
                    self._attach(words(bitmap), external=False)
        self.topic.viewpoints = list(views.values())

    def _comments(self) -> None:
        topic, said, guids = self.topic, [], {""}
        self._check_count(entries := self._children("comment", "comments/comment"))
        for node in entries:
            text = value(node, "comment", "text") if len(node) else words(node)
            author, date = value(node, "author"), self._moment(node, "date")
            links = [node.find(name) for name in ("viewpoint", "replytocomment")]
            view, parent = ("" if n is None else guid(n.get("guid") or words(n)) for n in links)
            said.append((date, value(node, "verbalstatus")))
            if text or view:
                if (own := guid(value(node, "guid"))) in guids:
                    own = guid_from(topic.guid, author, date, text)
                guids.add(own)
                self.archive.count_xml(self.view_bytes.get(view, 0))  # It keeps its own copy.
                modified = self._moment(node, "modifieddate")
                topic.comments.append(Remark(own, text, author, date, modified, view, parent))
        topic.comments.sort(key=lambda one: one.date)
        # Before topics had a status, the latest comment gave it.
        topic.status = topic.status or max((one for one in said if one[1]), default=("", ""))[1]

    def _documents(self) -> None:
        for node in self.node.iter():
            if node.tag not in ("documentreference", "documentreferences", "bimsnippet"):
                continue
            if wanted := value(node, "documentguid"):
                if document := self.archive.documents.get(guid(wanted)):
                    self.archive.unused.discard(document.file)
                    self.topic.documents.append(document)
                else:
                    self._attach(wanted, external=False)
            elif reference := value(node, "referenceddocument", "url", "reference"):
                self._attach(
                    reference, external=bool(flag(node, "isexternal") or value(node, "url"))
                )

    def _attach(self, reference: str, *, external: bool) -> None:
        if external or _ADDRESS.match(reference):
            self.topic.links.append(reference)
        elif member := self._member(reference):
            self.topic.documents.append(Attachment(posixpath.basename(member), member))


def _whole(text: str) -> int | None:
    return int(text) if re.fullmatch(r"-?[0-9]{1,9}", text) else None
