"""BCF files as other tools write and change them."""

import io
import re
import uuid
import zipfile
from xml.etree import ElementTree

import numpy as np
from PIL import Image

from .tables import zipped


def guid(number):
    return str(uuid.UUID(int=number))


def vector(tag, values):
    parts = "".join(f"<{axis}>{value}</{axis}>" for axis, value in zip("XYZ", values, strict=True))
    return f"<{tag}>{parts}</{tag}>"


def viewpoint(eye, direction, up=(0, 0, 1), more="", height=None):
    kind = "OrthogonalCamera" if height else "PerspectiveCamera"
    lens = f"<ViewToWorldScale>{height}</ViewToWorldScale>" if height else ""
    return (
        f"<VisualizationInfo>{more}<{kind}>{vector('CameraViewPoint', eye)}"
        f"{vector('CameraDirection', direction)}{vector('CameraUpVector', up)}"
        f"{lens or '<FieldOfView>55</FieldOfView>'}</{kind}></VisualizationInfo>"
    )


def comment(number, text, more="", date="2026-06-03T08:30:00+02:00"):
    return (
        f'<Comment Guid="{guid(number)}"><Date>{date}</Date><Author>engineer</Author>'
        f"<Comment>{text}</Comment>{more}</Comment>"
    )


def markup(title="Brücke Süd", inside="", beside="", attributes=""):
    return (
        f'<?xml version="1.0" encoding="UTF-8"?><Markup><Topic Guid="{guid(1)}" {attributes}>'
        f"<Title>{title}</Title><CreationDate>2026-06-02T10:00:00Z</CreationDate>"
        f"<CreationAuthor>kim@example.org</CreationAuthor>{inside}</Topic>{beside}</Markup>"
    )


def one_topic(text, files=None):
    own = {"markup.bcf": text, **(files or {})}
    version = {"bcf.version": '<Version VersionId="2.0"/>'}
    return zipped(version | {f"{guid(1)}/{name}": content for name, content in own.items()})


def members(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def folders(content):
    """Each topic's files, in the order of the zip."""
    found = {}
    for path, data in members(content).items():
        folder, _, name = path.partition("/")
        found.setdefault(folder, {})[name] = data
    return [files for files in found.values() if "markup.bcf" in files]


def changed(content, *pairs):
    """With these replacements in each markup."""
    files = members(content)
    for name in [name for name in files if name.endswith("markup.bcf")]:
        for old, new in pairs:
            files[name] = files[name].replace(old.encode(), new.encode())
    return zipped(files)


def in_topic(content, number, change):
    """With the markup of the topic of this finding passed through `change`."""
    files = members(content)
    for name in [name for name in files if name.endswith("markup.bcf")]:
        if f"<Title>Finding {number}: ".encode() in files[name]:
            files[name] = change(files[name].decode()).encode()
    return zipped(files)


def with_status(status):
    return lambda text: re.sub('TopicStatus="[^"]*"', f'TopicStatus="{status}"', text)


def with_comment(number, words):
    return lambda text: text.replace("</Topic>", "</Topic>" + comment(number, words))


def resaved(content):
    """As a tool leaves it that keeps whole seconds, writes other line ends and drops our links."""
    files = members(content)
    for name in [name for name in files if name.endswith("markup.bcf")]:
        text = re.sub(rb"(:\d\d)\.\d+", rb"\1", files[name]).replace(b"\n", b"\r\n")
        files[name] = re.sub(rb"<ReferenceLink>[^<]*</ReferenceLink>", b"", text)
    return zipped(files)


def pixels(file):
    return np.array(Image.open(io.BytesIO(file)), int)


def is_blue(pixel):
    return pixel[..., 2] > pixel[..., 0] + 30


def numbers(content, tag):
    node = ElementTree.fromstring(content).find(f".//{tag}")
    return np.array([float(one.text) for one in node]) if len(node) else float(node.text)
