import pytest

from tests.support.files import shared
from tests.support.tables import SAVED, rows_of


def entries(cast, kind="finding"):
    return {entry["code"]: entry for entry in cast.viewer.list(f"catalog/?kind={kind}")}


def send(cast, table, status=None, **options):
    content = table.encode() if isinstance(table, str) else table
    return cast.admin.upload(
        "catalog/import/", content, status=status, organisation=cast.organisation, **options
    )


def test_a_used_entry_is_retired_but_not_lost(cast, record):
    finding, path = record(), f"catalog/{entries(cast)['1303']['id']}/"
    cast.admin.delete(path, 409)
    cast.admin.patch(path, retired=True)
    assert "retired" in record(status=400)["detail"]
    kept = cast.inspector.patch(
        f"findings/{finding['id']}/", revision=1, type="1303", description="B"
    )
    assert kept["type_name"] == "Spalling"
    cast.admin.patch(f"catalog/{entries(cast)[chr(92)]['id']}/", 400, retired=True)


def test_a_tree_stays_a_tree(cast):
    new = cast.admin.post(
        "catalog/", organisation=cast.organisation, code="X", name="Hairline", parent="12"
    )
    codes = list(entries(cast))
    assert (new["source"], codes[codes.index("1216") + 1]) == ("local", "X")
    cast.admin.patch(f"catalog/{entries(cast)['12']['id']}/", 400, parent="X")
    cast.admin.post("catalog/", 400, organisation=cast.organisation, code="x", name="Twin")
    cast.admin.delete(f"catalog/{new['id']}/")
    assert "X" not in entries(cast)


@pytest.mark.parametrize("way", ["semicolons", "UTF-16", "title", "Excel"])
def test_kubas_excerpt_becomes_a_tree_by_its_codes(cast, way):
    rows = rows_of(shared("records/kuba-catalog-excerpt.csv"))
    assert send(cast, SAVED[way](rows), kind="process")["added"] == len(rows) - 1
    tree = entries(cast, "process")
    assert [tree[code]["parent"] for code in ("1", "10", "1001", "1110", "1303")] == [
        None,
        "1",
        "10",
        "11",
        "1",
    ]
    assert (tree["10"]["selectable"], tree["12"]["selectable"]) == (False, True)


def test_an_import_is_all_or_nothing_and_renames_only_if_told(cast):
    table, before = "code,name\nL1.10,New\n1303,Something else\n", entries(cast)
    assert "Row 3: The code 1303 stands for “Spalling”" in send(cast, table, 400)["detail"]
    assert entries(cast) == before
    assert send(cast, table, rename=True, retire_others=True) == {
        "added": 1,
        "changed": 1,
        "retired": len(before) - 2,
        "notes": [],
    }
    after = entries(cast)
    assert (after["L1.10"]["parent"], after["1303"]["source"]) == ("L1", "local")


def test_an_export_imports_without_change(cast):
    exported = cast.viewer.get(f"catalog/export/?organisation={cast.organisation}")
    assert send(cast, exported) == {"added": 0, "changed": 0, "retired": 0, "notes": []}


def test_a_guessed_encoding_is_named_and_can_be_given(cast):
    table = "code,name\nP1,Pukotina u ploči\n".encode("cp1250")
    assert "Windows-1250" in send(cast, table)["notes"][0]
    assert entries(cast)["P1"]["name"] == "Pukotina u ploči"
    assert send(cast, table, encoding="cp1252", rename=True)["notes"] == []
    assert entries(cast)["P1"]["name"] == "Pukotina u ploèi"


def test_a_deleted_entry_comes_back_from_the_bin_as_it_was(cast):
    def add(**details):
        return cast.admin.post("catalog/", organisation=cast.organisation, **details)["id"]

    process = add(kind="process", code="P", name="Scour")
    heading = add(code="H", name="River", selection="-")
    child = add(code="H1", name="Hole", parent="H", process="P")
    before = entries(cast), entries(cast, "process")
    for entry in (child, heading, process):
        cast.admin.delete(f"catalog/{entry}/")
    assert not entries(cast).keys() & {"H", "H1"} and cast.engineer.list("bin/") == []
    assert [item["name"] for item in cast.admin.list("bin/")] == ["P Scour", "H River", "H1 Hole"]

    usurper = add(code="h", name="Another")
    assert "“H”" in cast.admin.post("bin/restore/", 409, kind="catalog-entry", id=child)["detail"]
    cast.admin.delete(f"catalog/{usurper}/")
    cast.admin.post("bin/restore/", kind="catalog-entry", id=child)
    assert entries(cast)["H1"]["process"] is None
    cast.admin.post("bin/restore/", kind="catalog-entry", id=process)
    assert (entries(cast), entries(cast, "process")) == before
