"""Two people fill in one rating sheet."""

import pytest

from inspections.models import RatingSheet


def row(element, total=100, cs1=100, cs2=0):
    return {"element": element, "total": total, "cs1": cs1, "cs2": cs2, "cs3": 0, "cs4": 0}


DECK, PIER, JOINT = row("Deck"), row("Pier"), row("Joint")


@pytest.fixture
def save(cast):
    structure = cast.engineer.post("structures/", name="US bridge", scheme="us")["id"]
    inspection = cast.engineer.post("inspections/", structure=structure, date="2026")["id"]

    def post(person, revision, rows, origins=None, **more):
        body = {"name": "elements", "revision": revision, "rows": rows, **more}
        body |= {"origins": origins} if origins else {}
        return getattr(cast, person).post(f"inspections/{inspection}/sheets/", **body)

    return post


def test_a_row_is_followed_when_others_are_removed_and_it_is_renamed(save):
    save("engineer", 0, [DECK, PIER, PIER])
    save("engineer", 1, [PIER, row("Pier 2")], [1, 2])
    worn = row("Pier", cs1=60, cs2=40)
    saved = save("inspector", 1, [DECK, PIER, worn, JOINT], [0, 1, 2, None])
    assert saved["rows"] == [PIER, {**worn, "element": "Pier 2"}, JOINT]


def test_without_origins_rows_are_recognised_by_their_cells(save):
    save("engineer", 0, [DECK, PIER])
    save("engineer", 1, [PIER, row("Deck", cs1=90, cs2=10)])
    saved = save("inspector", 1, [DECK, row("Pier", cs1=80, cs2=20)])
    assert [saved_row["cs2"] for saved_row in saved["rows"]] == [20, 10]


@pytest.mark.parametrize(("side", "name"), [("mine", "Slab"), ("theirs", "Top")])
def test_one_cell_conflicts_and_the_rest_merges(save, side, name):
    save("engineer", 0, [DECK])
    save("engineer", 1, [row("Top"), PIER], [0, None])
    mine = ("inspector", 1, [row("Slab", cs1=70, cs2=30)], [0])
    [conflict] = save(*mine, status=409)["conflicts"]
    shown = [conflict[key] for key in ("label", "mine", "theirs", "by")]
    assert shown == ["Slab, Element", "Slab", "Top", "engineer"]
    assert save(*mine, on_conflict=side)["rows"] == [row(name, cs1=70, cs2=30), PIER]


def test_a_row_whose_merged_cells_would_not_add_up_conflicts_as_a_whole(save):
    save("engineer", 0, [DECK])
    save("engineer", 1, [row("Deck", total=120, cs1=120)], [0])
    worn = row("Deck", cs1=70, cs2=30)
    [conflict] = save("inspector", 1, [worn], [0], status=409)["conflicts"]
    assert (conflict["mine"]["CS 2"], conflict["theirs"]["Total"]) == (30, 120)
    assert save("inspector", 1, [worn], [0], on_conflict="mine")["rows"] == [worn]


def test_changing_a_removed_row_conflicts(save):
    save("engineer", 0, [DECK, PIER])
    save("engineer", 1, [PIER], [1])
    mine = ("inspector", 1, [row("Slab"), PIER], [0, 1])
    [conflict] = save(*mine, status=409)["conflicts"]
    assert (conflict["theirs"], conflict["by"]) == (None, "engineer")
    assert save(*mine, on_conflict="mine")["rows"] == [PIER, row("Slab")]


def test_rows_that_both_add_are_not_doubled(save):
    save("engineer", 0, [DECK, {"element": "Pier"}], [None, None])
    assert save("inspector", 0, [{"element": "Deck"}, PIER], [None, None])["rows"] == [DECK, PIER]


def test_a_sheet_that_has_no_row_ids_yet_merges(save):
    save("engineer", 0, [DECK, PIER])
    RatingSheet.objects.update(row_ids=[])
    save("engineer", 1, [row("Pier", cs1=50, cs2=50)], [1])
    saved = save("inspector", 1, [DECK, row("Pier 1")], [0, 1])
    assert saved["rows"] == [row("Pier 1", cs1=50, cs2=50)]


@pytest.mark.parametrize("origins", [[0], [0, 0], [0, 2]])
def test_origins_must_fit_the_sheet(save, origins):
    save("engineer", 0, [DECK, PIER])
    assert "origins" in save("inspector", 1, [DECK, PIER], origins, status=400)["fields"]
