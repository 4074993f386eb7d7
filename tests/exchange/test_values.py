import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inspections.exchange.grids import read_grids
from inspections.exchange.values import Dates, Numbers
from inspections.exchange.writing import csv_bytes
from inspections.messages import BadInput


@pytest.mark.parametrize(
    ("cells", "separator", "first"),
    [
        (["5,006", "-0,159"], ";", 5.006),
        (["1.201", "11,3"], ";", 1201),
        (["1,201", "11.3"], ";", 1201),
        (["5.006"], ",", 5.006),
        (["1'201.5"], ";", 1201.5),
        (["1.201.000,5"], ";", 1201000.5),
        (["1 201"], ";", 1201),
        (["\N{MINUS SIGN}2,5"], ";", -2.5),
    ],
)
def test_the_clear_numbers_decide_the_doubtful_ones(cells, separator, first):
    assert Numbers(cells, separator).read(cells[0]) == first


@pytest.mark.parametrize(
    "cells", [["1,201"], ["1.201", "2,5", "2.5"], ["inf"], ["1e999"], ["1,2,3"]]
)
def test_a_number_that_could_be_two_or_none_is_refused(cells):
    with pytest.raises(BadInput, match=cells[0]):
        Numbers(cells, ";").read(cells[0])


@pytest.mark.parametrize(
    ("text", "unit", "number"), [("25%", "%", 25), ("2,5\xa0%", "%", 2.5), ("0.3 mm", "mm", 0.3)]
)
def test_a_number_may_repeat_its_unit_but_have_no_other(text, unit, number):
    assert Numbers([text], ";").read(text, unit) == number
    with pytest.raises(BadInput, match="not a number"):
        Numbers([text], ";").read(text, "m")


def test_the_api_reads_an_amount_as_people_write_it(cast, inspection):
    measure = {"inspection": inspection, "description": "Seal", "urgency": "short"}
    for text in ("250.000,00", "250'000", "250,000", "250000", 250000):
        assert cast.engineer.post("measures/", cost=text, **measure)["cost"] == 250_000
    refusal = cast.engineer.post("measures/", 400, cost="250.000", **measure)
    assert "Write 250.00 or 250000" in str(refusal)


@pytest.mark.parametrize(
    "cells",
    [
        *(
            [one]
            for one in (
                "2019-06-03",
                "3.6.2019",
                "03.06.19",
                "3. Juni 2019",
                "Jun 3, 2019",
                "03-Jun-19",
                "20190603",
                43619.0,
                "2019-06-03 00:00:00",
            )
        ),
        ["03/06/2019", "25/06/2019"],
        ["6/3/2019", "6/25/2019"],
    ],
)
def test_spellings_of_a_date(cells):
    assert Dates(cells).read(cells[0]) == (datetime.date(2019, 6, 3), False)


def test_a_year_is_a_year_and_a_doubtful_date_is_refused():
    assert [str(Dates([]).read(cell)) for cell in ("2019", 2019.0, "2019,0")] == ["2019"] * 3
    for text, cause in (
        ("03/06/2019", "day or the month"),
        ("31.02.2019", "not a date"),
        ("soon", "not a date"),
    ):
        with pytest.raises(BadInput, match=cause):
            Dates([text]).read(text)


@given(st.text("ab1=+-@'\",;\n\x01", min_size=1).filter(lambda text: text == text.strip()))
def test_written_text_is_no_formula_and_reads_back(tmp_path_factory, text):
    path = tmp_path_factory.mktemp("table") / "t.csv"
    path.write_bytes(csv_bytes([[text, "end"]]))
    assert path.read_text("utf-8-sig").removeprefix('"')[0] not in "=+-@"
    assert read_grids(path)[0].rows == [[text, "end"]]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b" \n", "empty"),
        ("a,b\nÜ,ä\n".encode() + b"\xff,1", "line 3 is not"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x01" + b"x" * 50, "not a table"),
        (b"PK\x03\x04 and no more", "not a workbook"),
        (b'a,b\n1,"open\n2,x\n3,y\n', "Row 2 has a quotation mark"),
        (b"a,b\n" + b"1,2\n" * 50_000, "at most 50000 rows"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "XML cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_is_no_table_names_its_fault(tmp_path, content, cause):
    (tmp_path / "t").write_bytes(content)
    with pytest.raises(BadInput, match=cause):
        read_grids(tmp_path / "t")
