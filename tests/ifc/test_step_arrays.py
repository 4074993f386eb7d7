"""What is read with arrays is what a record-by-record reading gives, however it is spelled."""

import itertools
import random
import re

import numpy as np
import pytest

from inspections.ifc import step_heads, step_index
from inspections.ifc.notes import Notes
from inspections.ifc.step_columns import ABSENT, BROKEN, Columns, vectors
from tests.support.ifc import IfcText, opened, triangles_of

SEEDS = range(5)
HEAD = re.compile(rb"#(\d{1,18})\s*=\s*(\w{0,80})\s*\(")


def blank(chance):
    return chance.choice(["", "", "", " ", "\r\n", "\t ", " " * 150])


@pytest.mark.parametrize("seed", SEEDS)
def test_heads_are_found_as_a_regular_expression_finds_them(seed, monkeypatch):
    chance = random.Random(seed)
    monkeypatch.setattr(step_heads, "_BLOCK", chance.randint(200, 900))
    names = ["IFCBEAM", "IfcBeam", "IFCBEAN", "", "A" * 80, "A" * 81, "IFC-", "A B"]
    pieces = []
    for _ in range(1500):
        number = "".join(chance.choices("0123456789", k=chance.randint(0, 20)))
        head = ["#", number, blank(chance), "=", blank(chance), chance.choice(names), "("]
        pieces += [part for part in head if chance.random() > 0.03]
        pieces.append("".join(chance.choices("#=(),;'12:/ä", k=chance.randint(0, 6))))
    text = "".join(pieces).encode()
    starts, numbers, codes, found = step_heads.find_heads(memoryview(text))
    expected = [(head.start(), int(head[1]), head[2]) for head in HEAD.finditer(text)]
    assert len(expected) > 500
    assert list(zip(starts, numbers, [found[code] for code in codes], strict=True)) == expected


@pytest.mark.parametrize("largest", [400, 10**9, 10**18 - 1])
def test_references_are_found_outside_of_texts(largest, monkeypatch):
    chance = random.Random(largest)
    monkeypatch.setattr(step_index, "_BLOCK_RECORDS", 37)
    numbers = chance.sample(range(1, largest), 300)
    links = {number: chance.choices(numbers, k=chance.randint(0, 5)) for number in numbers[:250]}
    text = "".join(
        f"#{number}=IFCX('It''s #{number}',({','.join(f'#{to}' for to in targets)}));\n"
        for number, targets in links.items()
    )
    index = step_index.build(text.encode(), Notes())
    spans = itertools.pairwise(index.first)
    found = [index.ids[index.targets[start:end]].tolist() for start, end in spans]
    assert index.ids.tolist() == sorted(links)
    assert found == [[to for to in links[number] if to in links] for number in sorted(links)]


@pytest.mark.parametrize("seed", SEEDS)
def test_columns_give_each_spelling_its_value(seed, tmp_path):
    chance, ifc = random.Random(seed), IfcText()
    numbers = {"2.5": 2.5, "-1.E-3": -0.001, "+4": 4, ".5": 0.5, "7.e2": 700, "$": 9, "'a'": np.nan}
    numbers |= {"IFCLENGTHMEASURE(3.)": 3, "IfcParameterValue ( -0.25 )": -0.25, "(1.)": np.nan}
    references = {"#1": 0, "#03": 2, "(#2)": 1, "$": ABSENT, "*": ABSENT, "#9999": BROKEN}
    references["5."] = BROKEN
    first, expected = len(ifc.lines), []
    for _ in range(200):
        kinds = [numbers, references, numbers, references][: chance.randint(1, 4)]
        cells = [chance.choice(list(kind)) for kind in kinds]
        attributes = ",".join(blank(chance) + cell + blank(chance) for cell in cells)
        ifc.lines.append(f"#{len(ifc.lines) + 1}=IFCX({attributes});")
        a, b, c, *_ = *cells, "$", "$"
        expected.append((numbers[a], references[b], numbers[c]))
    with opened(ifc, tmp_path) as file:
        columns = Columns(file, np.arange(first, first + 200), "nrn")
    found = np.stack([columns.numbers(0, 9), columns.rows(1), columns.numbers(2, 9)], axis=1)
    np.testing.assert_array_equal(found, expected)


def test_vectors_are_completed_to_three_numbers_and_a_fault_stays_in_its_row(tmp_path):
    ifc = IfcText()
    spellings = ["(1.,2.,3.)", "( 1 , -2.E0 )", "(.5)", "(1.,2.,3.,4.)", "(1.,.T2.,3.)", "$", "()"]
    rows = [int(ifc.add(f"IFCDIRECTION({text})")[1:]) - 1 for text in spellings]
    with opened(ifc, tmp_path) as file:
        found = vectors(file, np.array([ABSENT, *rows, BROKEN]), (7, 8, 9))
    assert found[:5].tolist() == [[7, 8, 9], [1, 2, 3], [1, -2, 0], [0.5, 0, 0], [1, 2, 3]]
    assert np.isnan(found[5:]).all()


@pytest.mark.parametrize(
    "attributes",
    [
        "$,$,((1,2,3),(1,3,4)),$",
        "$,.T.,((1,2,3),(1,3,4))",
        "((0.,0.,1.),(0.,0.,1.),(0.,0.,1.),(0.,0.,1.E0)),.F.,((1,2,3),(1,3,4)),$",
        " $ , $ ,\r\n( ( 1 , 2 , 3 ) ,\r\n( 1 , 3 , 4 ) ) , $ ",
        "$,$,((1.,2.,3.),(1.,3.,4.)),$",
        "(),$,((4,3,2),(4,2,1)),(4,3,2,1)",
    ],
)
def test_triangles_are_read_however_they_are_spelled(converted, attributes):
    ifc = IfcText()
    points = "IFCCARTESIANPOINTLIST3D(((0.,0.,0.), (2.,0,0),(2.E0,.5,0.),(-1.,+3.,0.)),$)"
    ifc.element(f"IFCTRIANGULATEDFACESET({points},{attributes})")
    corners = np.array([(0, 0, 0), (2, 0, 0), (2, 0.5, 0), (-1, 3, 0)])
    expected = corners[[(0, 1, 2), (0, 2, 3)]]
    assert triangles_of(converted(ifc).bodies[0]).tolist() == expected.tolist()


@pytest.mark.parametrize("nearby", [1, 2, 7, 4096])
def test_comments_are_blanked_wherever_other_slashes_stand(nearby, tmp_path, monkeypatch):
    monkeypatch.setattr(step_index, "_NEARBY", nearby)
    text = "".join(f"#1=IFCX('a/b;/*'{' ' * gap}/* #2=IFCY('); */);\n" for gap in range(20))
    (tmp_path / "copy").write_text(text)
    step_index.tidy(tmp_path / "copy", Notes())
    assert (tmp_path / "copy").read_text().replace(" ", "") == "#1=IFCX('a/b;/*');\n" * 20
