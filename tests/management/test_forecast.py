import json
import subprocess
import sys
from collections import Counter

import pytest
from django.core.management import call_command

from inspections.planning import tables
from inspections.planning.tables import read_histories
from tests.support.ageing import QUICKENING
from tests.support.files import ROOT
from tests.support.tables import SAVED

#: Of 20 elements in class 1, four are in class 2 a year later.
ROWS = [
    ["element", "year", "class"],
    *([f"Träger {n}", str(2020 + on), str(1 + on * (n < 4))] for n in range(20) for on in (1, 0)),
    *(["Pier", year, grade] for year, grade in (("2000", "3"), ("2004", "9"), ("2008", "4"))),
    *(["Kerb", year, grade] for year, grade in (("2000", "4"), ("2005", "2"), ("2010", "9"))),
]


def written(folder, content):
    (path := folder / "table").write_bytes(content)
    return path


def test_a_table_is_forecast_without_a_site(tmp_path):
    path = written(tmp_path, SAVED["semicolons"](ROWS))
    command = [sys.executable, ROOT / "manage.py", "forecast", path, "--years", "2", "--json"]
    result = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert result["transition"][:2] == [[0.8, 0.2, 0, 0, 0], [0, 0.95, 0.05, 0, 0]]
    assert len(result["shares"]) == 3
    assert result["shares"][0] == pytest.approx([n / 22 for n in (16, 5, 0, 1, 0)])
    assert result["shares"][1] == pytest.approx([n / 22 for n in (12.8, 7.95, 0.25, 0.9, 0.1)])
    assert (result["steps"], result["steps_across_repair"]) == (21, 1)
    assert result["assumed_classes"] == [2, 3, 4]
    assert "Class 2 has too little history" in result["warnings"][0]
    assert result["backtest"] is None


@pytest.mark.parametrize("written_as", ["{}", "15.02.{}", "{}-11-15"])
def test_the_last_years_are_foretold_from_the_earlier_ones(tmp_path, capsys, written_as):
    rows = [
        f"{number},{written_as.format(year)},{grade}"
        for number, history in enumerate(QUICKENING)
        for year, grade in history.items()
    ]
    path = written(tmp_path, "\n".join(["element,year,class", *rows]).encode())
    call_command("forecast", path, "--json")
    result = json.loads(capsys.readouterr().out)
    backtest = result["backtest"]
    assert (backtest["fitted_until"], backtest["last_year"]) == (2019, 2020)
    assert (backtest["foretold"], backtest["observed"]) == pytest.approx((3.20, 3.7))
    assert "Ageing has been faster after 2019" in result["warnings"][-1]
    call_command("forecast", path)
    assert "a mean class of 3.20 by 2020, and 3.70 was rated" in capsys.readouterr().out


def test_the_assumptions_can_be_given(tmp_path, capsys):
    call_command(
        "forecast", written(tmp_path, SAVED["title"](ROWS)), "--assume", *["9", "4", "2", "5"]
    )
    assert "   2   0.000   0.750   0.250   0.000   0.000" in capsys.readouterr().out


@pytest.mark.parametrize("way", SAVED)
def test_any_spelling_gives_the_same_steps(tmp_path, way):
    steps = read_histories(written(tmp_path, SAVED[way](ROWS))).steps
    assert steps.counts == {(1, 1, 12): 16, (1, 2, 12): 4, (3, 4, 96): 1}


def test_dates_and_fractions_give_months(tmp_path):
    text = "Bauteil;Jahr;Klasse\nA;15.03.2019;1\nA;2021-09-15;2\nB;0;2\nB;2,25;2\n"
    steps = read_histories(written(tmp_path, text.encode())).steps
    assert steps.counts == Counter([(1, 2, 30), (2, 2, 27)])


def test_beside_dates_a_year_stands_for_its_middle(tmp_path):
    text = "element,year,class\nA,2019-01-01,1\nA,2020,2\n"
    steps = read_histories(written(tmp_path, text.encode())).steps
    assert steps.counts == Counter([(1, 2, 18)])


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("A,2000,6", [], "Row 2: “6” is not a class"),
        ("A,2000,2.5", [], "Row 2: “2.5” is not a class"),
        ("A,soon,1", [], "Row 2: “soon” is not a date"),
        (",2000,1", [], "Row 2: It names no element"),
        ("A,2000,1\nA,2000,2", [], "Row 3: “A” already has another class in 2000"),
        ("A,2000,9", [], "No row has a class"),
        ("A,2000,1\n" * 5, [], "at most 5 rows"),
        ("A,2000,1", ["--years=101"], "between 0 and 100"),
        ("A,2000,1", ["--assume", "1", "2", "3", "nan"], "between 1 and 200"),
    ],
)
def test_bad_input_is_named(tmp_path, capsys, monkeypatch, text, options, cause):
    monkeypatch.setattr(tables, "MAX_ROWS", 5)
    with pytest.raises(SystemExit, match="2"):
        call_command(
            "forecast", written(tmp_path, f"element,year,class\n{text}".encode()), *options
        )
    assert cause in capsys.readouterr().err
