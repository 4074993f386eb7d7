import json
import subprocess
import sys

import pytest

from inspections.exchange.rating_tables import rate_file
from inspections.ratings.registry import SCHEMES
from tests.support.files import ROOT, shared
from tests.support.tables import SAVED, rows_of


def rate(path, *options):
    command = [sys.executable, ROOT / "manage.py", "rate", path, "--json", *options]
    return subprocess.run(command, capture_output=True, text=True)


def test_grocica():
    result = json.loads(rate(shared("records/grocica-2006.csv"), "--scheme=rs").stdout)
    assert (result["rating"], result["class"]) == (432.65, 4)
    assert result["groups"] == {"1": 248.6, "2": 95.1, "3": 78.95, "4": 10}
    assert "248.60 + 95.10 + 78.95 + 10.00 = 432.65" in result["steps"][-1]


def test_each_year_of_a_history_has_its_stored_note():
    stored = json.loads(shared("inspection/recorded-ratings.json").read_text("utf-8"))
    for year, ratings in stored.items():
        derived = rate_file(shared("inspection/findings.csv"), SCHEMES["de"], year=int(year))
        assert derived.rating == ratings["zustandsnote"]


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize(
    ("name", "scheme"), [("records/grocica-2006.csv", "rs"), ("inspection/findings.csv", "de")]
)
def test_however_the_table_was_saved(tmp_path, name, scheme, way):
    (tmp_path / "t").write_bytes(SAVED[way](rows_of(shared(name))))
    saved, clean = (rate_file(path, SCHEMES[scheme]) for path in (tmp_path / "t", shared(name)))
    assert (saved.rating, saved.groups, saved.figures) == (
        clean.rating,
        clean.groups,
        clean.figures,
    )


def test_fhwa_xml_by_structure():
    path = shared("records/nbe_2023_AL_excerpt.xml")
    assert rate_file(path, SCHEMES["us"], structure="42").rating == 33.33
    together = rate_file(path, SCHEMES["us"])
    assert (len(together.groups), together.groups["000042"]) == (2, 33.33)
    assert "2 structures" in together.steps[0].text()


def test_kuba_leaves_out_what_was_not_inspectable(tmp_path):
    (tmp_path / "t").write_text("element,rating\nDeck,2\nPier,9\nDeck,3\n")
    result = json.loads(rate(tmp_path / "t", "--scheme=kuba").stdout)
    assert (result["rating"], result["groups"]) == (3, {"Deck": 3, "Pier": 9})


@pytest.mark.parametrize(
    ("scheme", "table", "cause"),
    [
        ("kuba", "element,rating\nDeck,2\nPier,7\n", "Row 3: rating is “7”"),
        ("kuba", "element,rating\n", "no rows"),
        ("de", "group,S,V\nLager,1,1\n", "no column for: D"),
        ("de", "group,S,V,D\nDach,1,1,1\n", "Row 2: group is “Dach”"),
        ("de", "group,S,V,D\nLager,1,,1\n", "Row 2: It has no V"),
        ("us", "element,total,cs1,cs2,cs3,cs4\nDeck,100,50,10,0,0\n", "add up to 60"),
        ("rs", "element,group,importance,rating\nDeck,1,11,3,5\n", "more cells than the header"),
    ],
)
def test_bad_input_is_one_line(tmp_path, scheme, table, cause):
    (tmp_path / "t").write_text(table)
    done = rate(tmp_path / "t", "--scheme", scheme)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr


@pytest.mark.parametrize(
    ("scheme", "table", "rating"),
    [
        ("de", "date,group,S,V,D\n2019,Lager,3,0,0\n2020,Kappen,0,0,1\n", 2.8),
        ("de", "number,outcome,group,S,V,D\n1,Repaired,Lager,3,0,0\n2,new,Lager,0,0,2\n", 1.6),
        ("de", "group,S,V,D\nLager,0,0,2\nTotal,0,0,2\n", 1.6),
        ("kuba", "year,element,rating\n2019,Deck,5\n2019,Pier,4\n2020,Deck,1\n", 4),
    ],
)
def test_only_what_is_closed_or_rated_anew_stops_counting(tmp_path, scheme, table, rating):
    (tmp_path / "t").write_text(table)
    assert rate_file(tmp_path / "t", SCHEMES[scheme]).rating == rating
