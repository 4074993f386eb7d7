"""Workbooks are read as their authors saw them."""

import io
import re
import zipfile

import pytest

from inspections.child_process import Limits
from inspections.exchange import finding_tables, grids
from inspections.exchange.grids import read_grids
from inspections.exchange.rating_tables import rate_file
from inspections.exchange.tables import find_tables
from inspections.exchange.values import text_of
from inspections.exchange.workbooks.number_formats import formatted
from inspections.messages import BadInput
from inspections.ratings.registry import SCHEMES
from tests.support.tables import zipped
from tests.support.workbooks import WRITERS, Failed, Styled, xlsx

each_format = pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
HEADER = ["Nr", "Bauteilgruppe", "Beschreibung", "S", "V", "D"]
DAMAGES = [
    [1, "Überbau", "Riss", 0, 0, 1],
    [2, "", "Spannglied gebrochen", 3, 0, 3],
    [3, "Kappen", "Abplatzung", 0, 0, 2],
]


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "table").write_bytes(content)
        return tmp_path / "table"

    return save


def findings_in(path, scheme="kuba"):
    (table,) = find_tables(read_grids(path), finding_tables.names_for(SCHEMES[scheme]))
    rows = finding_tables.finding_rows(table, SCHEMES[scheme], {})
    return rows, {problem.row: problem.message.text() for problem in table.problems}


@each_format
def test_merged_cells_hold_for_each_of_their_rows(saved, write):
    rows = [["Brücke Süd"], [*HEADER[:3], "Bewertung"], ["", "", "", *HEADER[3:]], *DAMAGES]
    header = [(0, 0, 0, 5), (1, 0, 2, 0), (1, 1, 2, 1), (1, 2, 2, 2), (1, 3, 1, 5)]
    # The last finding is two rows high, and is still one.
    body = [(3, 1, 4, 1), *((5, column, 6, column) for column in range(6))]
    path = saved(write(rows, header + body))
    found, problems = findings_in(path, "de")
    assert [row.severity["group"] for row in found] == ["Überbau", "Überbau", "Kappen"]
    assert (problems, rate_file(path, SCHEMES["de"]).rating) == ({}, 3.1)


def test_rows_that_share_a_severity_are_named(saved):
    rows = [HEADER[1:], ["Lager", "Rost", 1, 0, 2], ["", "am Sockel"], ["Kappen", "Riss", 0, 0, 1]]
    path = saved(xlsx(rows, [(1, column, 2, column) for column in (0, 2, 3, 4)]))
    assert rate_file(path, SCHEMES["de"]).steps[0].text().endswith("describe one: 3.")


def test_an_element_on_two_rows_counts_once(saved):
    rows = [["EN", "Note", "TOTALQTY", "CS1", "CS4"], [12, "a", 90, 90, 0], ["", "b"]]
    merges = [(1, column, 2, column) for column in (0, 2, 3, 4)]
    path = saved(xlsx([*rows, [107, "", 10, 0, 10]], merges))
    assert rate_file(path, SCHEMES["us"]).rating == 90


def test_one_damage_on_two_rows_does_not_count_twice(saved):
    rows = [HEADER, DAMAGES[0], ["", "", "und feucht"]]
    path = saved(xlsx(rows, [(1, column, 2, column) for column in (0, 1, 3, 4, 5)]))
    with pytest.raises(BadInput, match="Row 3: It shares its number"):
        rate_file(path, SCHEMES["de"])


@each_format
def test_a_number_is_what_its_cell_shows(saved, write):
    percent = Styled(0.07, "0.0%", "7.0%")
    rows = [
        ["Nr", "Bauteil", "Loss [%]", "Width [mm]"],
        [1, Styled(12, "0000", "0012"), percent, Styled(0.25, '0.0" mm"', "0.3 mm")],
        [2, "Kappe", Styled(25, '0" %"', "25 %")],
        [3, "Kappe", "", percent],
        [4, "Kappe", "", Styled(3, '0" cm"', "3 cm")],
    ]
    found, problems = findings_in(saved(write(rows)))
    assert [[one["value"] for one in row.measurements] for row in found] == [[7, 0.25], [25]]
    assert found[0].texts["part"] == "0012"
    assert ("“7 %”" in problems[4], "“3 cm”" in problems[5]) == (True, True)


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (12, '"B-"0000', "B-0012"),
        (6012701, "0000\\-000", "6012-701"),
        (123456, "000", "123456"),
        (12, '"Nr. "General', "Nr. 12"),
        (12, "#,##0.00\\ [$€-407];[Red]-#,##0.00", "12"),
        (12, "0_);(0)", "12"),
        (2.449, "0.0", "2.449"),
        (0.5, "0.00E+00", "0.5"),
        (0.125, "[Blue]0.0\\ %", "12.5%"),
        (1_250_000, "#,##0,", "1250"),
    ],
)
def test_number_formats(value, code, text):
    assert text_of(formatted(float(value), code)) == text


def test_a_number_that_is_shown_in_thousands_is_refused(saved):
    rows = [["Nr", "Area [m²]"], [1, Styled(1_250_000, "#,##0,", "1,250")]]
    assert "shown as “1250”" in findings_in(saved(xlsx(rows)))[1][2]


@each_format
def test_an_error_is_a_problem_in_any_column_that_is_read(saved, write):
    rows = [
        ["Nr", "Schadensgruppe", "Zustandsklasse", "Wet [text]", "Unknown"],
        [1, "Kappe", 2, "", Failed("#REF!")],
        [2, "Träger", Failed("#REF!")],
        [3, Failed("#N/A"), 4],
        [4, "Lager", 3, Failed("#DIV/0!")],
    ]
    found, problems = findings_in(saved(write(rows)))
    assert [row.number for row in found] == [1]
    assert {row: text.partition(" in place")[0] for row, text in problems.items()} == {
        3: "Zustandsklasse has “#REF!”",
        4: "Schadensgruppe has “#N/A”",
        5: "Wet [text] has “#DIV/0!”",
    }


def test_a_formula_that_was_never_computed_is_no_blank(saved):
    with zipfile.ZipFile(io.BytesIO(xlsx([["Nr", "ZK"], [1, "=2+2"]]))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    computed = re.compile(rb"(?<=</f>)<v>0</v>")
    path = saved(zipped({name: computed.sub(b"<v/>", xml) for name, xml in parts.items()}))
    assert "“=2+2” in place of a value" in findings_in(path)[1][2]


@pytest.mark.parametrize(
    ("kind", "place", "name"),
    [
        ("xlsx", (49_999, 499), "SF50000"),
        ("xlsx", (1_048_575, 16_383), "XFD1048576"),
        ("xlsx", (1, 16_383), "XFD2"),
        ("xlsx", (1_048_575, 0), "A1048576"),
        ("xlsx", (20, 9), "J21"),
        ("ods", (1_048_575, 16_383), "XFD1048576"),
        ("xls", (65_535, 255), "IV65536"),
    ],
)
def test_a_stray_cell_is_named_and_costs_nothing(saved, monkeypatch, kind, place, name):
    monkeypatch.setattr(grids, "_WORKBOOK_LIMITS", Limits(seconds=60, memory_bytes=150 * 2**20))
    path = saved(WRITERS[kind]([HEADER, DAMAGES[0]], more={place: "x"}))
    rated = rate_file(path, SCHEMES["de"])
    assert rated.rating == 1.0
    assert rated.steps[0].text() == f"Cells that lie outside the table are left out: {name}."


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({(60_000, 0): 4, (60_000, 1): "Lager"}, "Data, B60001: A table may have at most"),
        ({(100 * n, n): "x" for n in range(1, 500)}, "reaches to SF49901, but is mostly empty"),
    ],
    ids=["far row", "scattered"],
)
def test_what_is_more_than_a_slip_is_refused_by_its_place(saved, more, cause):
    with pytest.raises(BadInput, match=cause):
        read_grids(saved(xlsx([HEADER, DAMAGES[0]], more=more)))


@each_format
def test_a_workbook_that_is_cut_short_is_called_damaged(saved, write):
    with pytest.raises(BadInput, match="damaged"):
        read_grids(saved(write([HEADER, *DAMAGES])[:700]))
