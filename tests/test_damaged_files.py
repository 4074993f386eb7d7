"""Damage of the kinds that `scripts/fuzz.py` looks for is refused, or read, and quickly."""

import struct
import time
from contextlib import contextmanager

import numpy as np
import pytest

from inspections.enrichment.rule_sets import rule_set
from inspections.exchange.bcf.reading import read_topics
from inspections.exchange.grids import read_grids
from inspections.exchange.ifc_in.reading import read_damage
from inspections.ifc import source
from inspections.ifc.details import describe
from inspections.ifc.step import TEXT_NAME, StepFile
from inspections.imaging.quicktime import read_movie
from inspections.jobs.runner import run_job
from inspections.messages import BadInput
from inspections.scans.formats import read_scan
from tests.support.bcf import markup, one_topic
from tests.support.damage import DamageText, artus
from tests.support.scans import ply_bytes
from tests.support.tables import SAVED, zipped

LONG = 100_000


@contextmanager
def quickly():
    """A case would take minutes if its time grew with the square of its size."""
    began = time.process_time()
    yield
    assert time.process_time() - began < 3


def written(folder, content, name="in"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / name


@pytest.mark.parametrize(
    "damage",
    [
        f"#900=IFCLABEL({'A' * LONG});",
        f"#900={' ' * LONG};",
        f"#900=\N{NO-BREAK SPACE}{' ' * LONG};",
        "#900=IFCLABEL('" + "#901=IFCLABEL(1) " * LONG,
    ],
    ids=["a long word", "blanks for a name", "pasted blanks", "a text that never ends"],
)
def test_a_long_run_in_a_step_file_costs_only_its_own_record(tmp_path, damage):
    ifc = DamageText()
    ifc.lines.append(damage)
    written(tmp_path, str(ifc), TEXT_NAME)
    with quickly(), StepFile(tmp_path) as file:
        assert "Pier" in [record.label(2) for record in file.all(".*")]


def test_a_garbled_number_that_is_needed_names_its_record(tmp_path):
    text = str(artus(DamageText())).replace("(*,.LENGTHUNIT.,$", "(*,.LENGTHUNIT.,1.2.3")
    with pytest.raises(BadInput, match=r"The record #\d+ has a number that cannot be read"):
        read_damage(written(tmp_path, text), tmp_path, geometry=False)


def test_an_element_with_a_garbled_property_set_is_drawn_and_says_so(cast, structure):
    ifc = DamageText()
    garbled = ifc.add(f"IFCPROPERTYSET({ifc.guid()},$,'Set',1.2.3,())")
    ifc.relate("IFCRELDEFINESBYPROPERTIES", f"({ifc.beam})", garbled)
    model = cast.engineer.upload(f"structures/{structure}/models/", str(ifc).encode(), "a.ifc")
    run_job.call(model["job"])
    elements = f"models/{model['id']}/elements"
    assert f"The record {garbled} has" in str(cast.viewer.get(f"{elements}/{ifc.beam[1:]}/", 400))
    assert "IFCCOLUMN" in str(cast.viewer.get(f"{elements}/{ifc.pier[1:]}/"))


def test_a_property_that_holds_itself_is_left_out(tmp_path):
    ifc = DamageText()
    width = ifc.add("IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(2.),$)")
    sound = ifc.add(f"IFCCOMPLEXPROPERTY('Crack',$,'Sizes',({width}))")
    itself = f"#{len(ifc.lines) + 1}"
    ifc.add(f"IFCCOMPLEXPROPERTY('A',$,'Loop',({itself},{itself}))")
    values = ifc.add(f"IFCPROPERTYSET({ifc.guid()},$,'Set',$,({itself},{sound}))")
    ifc.relate("IFCRELDEFINESBYPROPERTIES", f"({ifc.beam})", values)
    written(tmp_path, str(ifc), TEXT_NAME)
    with quickly(), StepFile(tmp_path) as file:
        (shown,) = describe(file, int(ifc.beam[1:])).properties
    assert [(value.name, value.value) for value in shown.values] == [("Crack / Width", 2)]


def test_comparisons_within_comparisons_are_read_once():
    when = "(" * 25 + "1" + " == 1)" * 25
    with quickly():
        own, *_shipped = rule_set("bridge").rules(f'[[rule]]\nmark = "deep"\nwhen = "{when}"')
    assert own.conditions[0].holds(None, {})


def test_a_date_with_a_long_run_of_blanks_is_no_date(tmp_path):
    content = one_topic(markup(inside=f"<DueDate>1{' ' * LONG}x</DueDate>"))
    with quickly():
        contents = read_topics(written(tmp_path, content))
    assert contents.topics[0].due == ""
    assert "is not a date" in contents.left_out[0][1].text()


def test_a_video_with_many_tags_is_read(tmp_path):
    def atom(name, *parts):
        return struct.pack(">I4s", 8 + sum(map(len, parts)), name) + b"".join(parts)

    names = [b"other"] * 10_000 + [b"model"]
    keys = atom(b"keys", bytes(8), *(atom(b"mdta", name) for name in names))
    items = [
        atom(number.to_bytes(4), atom(b"data", bytes(8), name.upper()))
        for number, name in enumerate(names, 1)
    ]
    content = atom(b"moov", atom(b"meta", keys, atom(b"ilst", *items)))
    with quickly():
        assert read_movie(written(tmp_path, content)).capture == {"camera": "MODEL"}


@pytest.mark.parametrize(
    "elements", [b"element vertex -1", b"element camera -1\nproperty double x\nelement vertex 3"]
)
def test_a_negative_count_in_a_ply_file_is_refused(tmp_path, elements):
    content = ply_bytes(np.eye(3)).replace(b"element vertex 3", elements)
    with quickly(), pytest.raises(BadInput, match="cut short or damaged"):
        read_scan(written(tmp_path, content))


def unpack_model(path):
    source.unpack(path, path.with_name(TEXT_NAME))


@pytest.mark.parametrize(
    ("name", "text", "read"),
    [("a/markup.bcf", markup(), read_topics), ("a.ifc", str(DamageText()), unpack_model)],
    ids=["BCF", "IFC"],
)
def test_any_wrong_byte_in_the_directory_of_a_zip_is_harmless_or_refused(
    tmp_path, name, text, read
):
    content, causes = zipped({name: text}), set()
    for at in range(content.rindex(b"PK\1\2"), len(content)):
        # Besides the extremes, these name bzip2 and LZMA.
        for byte in (0, 12, 14, 255):
            try:
                read(written(tmp_path, content[:at] + bytes([byte]) + content[at + 1 :]))
            except BadInput as error:
                causes.add(str(error))
    assert any("cut short" in cause for cause in causes)


def test_a_workbook_whose_members_lie_outside_it_is_called_damaged(tmp_path):
    content = SAVED["Excel"]([["element", "class"], ["Pier", "2"]])
    # The last bytes say where the directory starts, and each member's place is counted from there.
    damaged = content[:-6] + struct.pack("<I", 2**30) + content[-2:]
    with pytest.raises(BadInput, match="damaged or has a password"):
        read_grids(written(tmp_path, damaged))
