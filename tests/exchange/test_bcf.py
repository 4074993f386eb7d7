import re

import numpy as np
import pytest

from inspections.exchange.bcf import reading, view_conversion
from inspections.exchange.bcf.reading import read_topics
from inspections.exchange.bcf.reading_child import found_damage, read_contents
from inspections.exchange.bcf.topics import Camera, Viewpoint
from inspections.messages import BadInput
from tests.support.bcf import comment, guid, markup, one_topic, viewpoint
from tests.support.files import GIRDER, PIER, shared
from tests.support.tables import zipped


@pytest.fixture
def read(tmp_path):
    def reading(content, reader=read_topics):
        (tmp_path / "file").write_bytes(content)
        return reader(tmp_path / "file")

    return reading


def left_out(contents):
    return [message.text() for _subject, message in contents.left_out]


#: The title, and how many topics, comments, viewpoints and documents there are.
SAMPLES = {
    "v21-maximum-information": ("Maximum Content", 2, 4, 3, 4),
    "v21-minimum-information": ("Minimum information BCFZip topic.", 1, 0, 0, 0),
    "v21-pdf-file": ("PDF File", 1, 0, 0, 1),
    "v21-perspective-camera": ("Perspective Camera", 1, 0, 1, 0),
    "v21-related-topic-missing": ("Related topic B", 1, 1, 0, 0),
    "v30-component-selection": ("Component Selection", 1, 0, 1, 0),
    "v30-document-internal": ("Document Reference Internal", 1, 1, 1, 1),
    "v30-due-date": ("Issue that needs to be fixed by a certain date", 1, 0, 0, 0),
    "v30-labels": ("Labels", 1, 1, 1, 0),
    "v30-minimum-information": ("Minimum information", 1, 0, 0, 0),
    "v30-perspective-camera": ("Perspective camera", 1, 0, 1, 0),
}


@pytest.mark.parametrize("name", SAMPLES)
def test_the_standards_samples(name):
    topics = read_topics(shared(f"bcf/{name}.bcf")).topics
    first = topics[0]
    counts = map(len, (topics, first.comments, first.viewpoints, first.documents))
    assert (first.title, *counts) == SAMPLES[name]
    assert all(view.camera and view.snapshot for view in first.viewpoints)
    assert first.author and first.created


def test_selection_visibility_and_sections():
    contents = read_topics(shared("bcf/v21-maximum-information.bcf"))
    isolating, hiding, cutting = contents.topics[0].viewpoints
    assert (len(isolating.isolated), isolating.hidden, len(isolating.selected)) == (5, [], 5)
    assert (hiding.hidden, hiding.isolated) == (isolating.isolated, [])
    assert [one["normal"] for one in cutting.sections] == [[0, 0, 1], [0, 1, 0]]
    assert cutting.lines == [[[0, 0, 0], [0, 0, 1], [0, 1, 1], [1, 1, 1]]]
    assert "This is a model. Upload it as one." in left_out(contents)
    assert found_damage(contents.topics[0]).element == "0cSRUx$EX1NRjqiKcYQ$a0"


def test_twingen_has_44_damages():
    contents = read_contents(shared("damage/twingen-damage.bcf"))
    found = {one.key: one for one in map(found_damage, contents.topics)}
    one = found["06bd59e0-1c77-48fc-b6dc-65f6da3ac0d8"]
    assert (len(found), contents.left_out) == (44, [])
    assert (one.name, one.element) == ("9375066_SchadenObjekt_1", None)
    assert one.type == "ArtSchaden_Material_Kiesnest_Grobkornstelle"


PLAIN = markup(beside=comment(2, "Größe &amp; Lage"))
SLOPPY = {
    "UTF-16 called UTF-8": PLAIN.encode("utf-16"),
    "UTF-16 without a mark": PLAIN.encode("utf-16-be"),
    "Windows-1252 called UTF-8": PLAIN.encode("cp1252"),
    "one stray byte": PLAIN.encode().replace("ü".encode(), b"\xfc"),
    "UTF-8 called UTF-16": PLAIN.replace("UTF-8", "utf-16"),
    "a declared code page": PLAIN.replace("UTF-8", "macintosh").encode("mac_roman"),
    "a mark and a blank line": "\ufeff\r\n" + PLAIN,
    "a namespace": PLAIN.replace("<Markup>", '<Markup xmlns="urn:bcf">'),
    "undeclared prefixes": re.sub(r"<(/?)(?=\w)", r"<\1b:", PLAIN),
    "lower case": re.sub(r"<[^>]+>", lambda tag: tag[0].lower(), PLAIN),
    "a bare ampersand": PLAIN.replace("&amp;", "&"),
    "control characters": PLAIN.replace("Lage", "La\x0bge&#x1;&#11;"),
    "braces": PLAIN.replace(guid(1), f"{{{guid(1).upper()}}}"),
    "no GUID": PLAIN.replace(f'Guid="{guid(1)}"', ""),
    "a GUID of zeros": PLAIN.replace(guid(1), guid(0)),
    "no zone": PLAIN.replace("T08:30:00+02:00", " 06:30"),
    "a German date": PLAIN.replace("2026-06-03T08:30:00+02:00", "03.06.2026 08:30:00 +0200"),
    "a month's name": PLAIN.replace("2026-06-03T08:30:00+02:00", "June 3, 2026 6:30 AM UTC"),
}


@pytest.mark.parametrize("name", SLOPPY)
def test_sloppy_markup_reads_like_plain(read, name):
    plain = read(one_topic(PLAIN))
    (remark,) = plain.topics[0].comments
    assert (remark.text, remark.date) == ("Größe & Lage", "2026-06-03T06:30:00+00:00")
    assert read(one_topic(SLOPPY[name])) == plain


def test_sloppy_names_and_missing_parts(read):
    entry = '<Viewpoints Guid="{}"><Viewpoint>{}</Viewpoint><Snapshot>{}</Snapshot></Viewpoints>'
    listed = entry.format(guid(5), ".\\My%20View.bcfv", "snapshot.png")
    text = markup(inside="<DueDate>soon</DueDate><Cost>5</Cost>", beside=listed)
    selection = '<Components><Component IfcGuid="{ffffffff-ffff-ffff-ffff-ffffffffffff}"/>'
    camera = viewpoint(("1,5", 0, 0), (0, 2, 0), more=f"{selection}</Components>")
    contents = read(
        zipped(
            {
                "Issues\\A\\MARKUP.BCF": text,
                "Issues\\A\\my view.BCFV": camera,
                "Issues\\A\\other.bcfv": viewpoint((0, 0, "NaN"), (0, 0, 0)),
                "Issues/B/markup.bcf": "<Markup><Topic",
                "Issues/B/snapshot.png": "another topic's",
            }
        )
    )
    first, second = contents.topics[0].viewpoints
    assert (first.camera.position, first.camera.direction) == ([1.5, 0, 0], [0, 1, 0])
    assert (first.selected, first.snapshot, second.camera) == (["3" + "$" * 21], "", None)
    said = " ".join(left_out(contents))
    for words in ("soon", "“cost”", "“snapshot.png” is missing", "A camera has", "cannot be read"):
        assert words in said


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        ('Selected="true" Visible="true"|Visible="false"', ([GIRDER], [PIER], [])),
        ('Selected="true"|Selected="false" Visible="true"', ([GIRDER], [], [GIRDER, PIER])),
        ('Selected="true" Visible="true"|Selected="true"', ([GIRDER, PIER], [], [])),
    ],
)
def test_the_one_list_of_components_in_2_0(read, entries, expected):
    first, second = entries.split("|")
    listed = f'<Component IfcGuid="{GIRDER}" {first}/><Component IfcGuid="{PIER}" {second}/>'
    file = viewpoint((0, 0, 0), (1, 0, 0), more=f"<Components>{listed}</Components>")
    (view,) = read(one_topic(PLAIN, {"viewpoint.bcfv": file})).topics[0].viewpoints
    assert (view.selected, view.hidden, view.isolated) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE a [<!ENTITY b "c">]><Markup>&b;</Markup>', "declares entities"),
        ("<a>" * 100 + "</a>" * 100, "nested more than 32"),
        ("<Markup><Topic>", "markup.bcf: The XML cannot be read"),
        ("<Markup/>", "has no topic"),
        (33 * 2**20, "limit of 32 MB"),
        (markup(beside=comment(2, "Again") * 1001), "Süd: A topic may have 1000 comments"),
    ],
    ids=["entities", "deep", "cut short", "empty", "large", "talkative"],
)
def test_a_useless_file_is_refused_with_its_cause(read, text, cause):
    with pytest.raises(BadInput, match=cause):
        read(one_topic(" " * text if isinstance(text, int) else text), read_contents)


def test_nothing_outside_the_zip_is_read(read, tmp_path):
    (tmp_path / "beside.txt").write_text("private")
    places = ["../../beside.txt", tmp_path / "beside.txt", (tmp_path / "beside.txt").as_uri()]
    form = "<DocumentReference><ReferencedDocument>{}</ReferencedDocument></DocumentReference>"
    (topic,) = read(one_topic(markup(inside="".join(map(form.format, places))))).topics
    assert (topic.documents, topic.links[-1]) == ([], places[-1])


def test_a_plan_view_keeps_its_scale_and_its_north():
    camera = Camera([5, 5, 100], [0, 0, -1], [1, 0, 0], height_m=12)
    look = view_conversion.look_of(Viewpoint("", camera), 96)
    assert look["orthographic"] and look["camera"]["target"] == [5, 5, 4]
    back = view_conversion.viewpoint_of("", look).camera
    assert back.height_m == pytest.approx(12)
    assert np.allclose([back.direction, back.up], [[0, 0, -1], [1, 0, 0]], atol=2e-3)


def test_a_view_counts_against_the_limit_for_each_comment_that_copies_it(read, monkeypatch):
    monkeypatch.setattr(reading, "MAX_ALL_XML_BYTES", 2**20)
    link = f'<Viewpoint Guid="{guid(9)}"/>'
    entry = f'<Viewpoints Guid="{guid(9)}"><Viewpoint>a.bcfv</Viewpoint></Viewpoints>'
    files = {"a.bcfv": viewpoint((0, 0, 0), (1, 0, 0), more=" " * 400_000)}
    assert read(one_topic(markup(beside=comment(2, "A", link) + entry), files)).topics
    with pytest.raises(BadInput, match="1 MB of XML"):
        read(one_topic(markup(beside=comment(2, "A", link) * 2 + entry), files))


def test_a_very_long_label_is_cut_and_listed(read):
    contents = read(one_topic(markup(inside=f"<Labels>{'x' * 5000}</Labels>")))
    assert contents.topics[0].labels == ["x" * 2000]
    assert left_out(contents) == ["The end of a very long text is left out."]


def test_guids_that_are_not_unique_lose_nothing(read):
    talk = comment(2, "One") + comment(2, "Two")
    titles = {"a": "Crack", "b": "Rust", "c": "Rust"}
    contents = read(zipped({f"{n}/markup.bcf": markup(t, beside=talk) for n, t in titles.items()}))
    assert [one.title for one in contents.topics] == ["Crack", "Rust"]
    assert left_out(contents) == ["Another topic has the same GUID."]
    assert len({one.guid for one in contents.topics[0].comments}) == 2

    files = [zipped({"1/markup.bcf": markup(t).replace(guid(1), "1")}) for t in titles.values()]
    crack, rust, rust_again = (read(file).topics[0].guid for file in files)
    assert crack != rust == rust_again
