import json

import pytest

from inspections.jobs.runner import run_job
from inspections.models import Event, Finding, Inspection, Photo
from tests.support.files import GIRDER, image_bytes, shared
from tests.support.tables import SAVED, finish, rows_of, run_import, zipped


@pytest.fixture
def german(cast):
    return cast.engineer.post("structures/", name="Twingen", scheme="de")["id"]


def history(cast, structure):
    inspections = cast.viewer.list(f"inspections/?structure={structure}")[::-1]
    return {one["day"]: one for one in inspections}


def findings(cast, inspection, outcome="observed"):
    rows = cast.viewer.list(f"findings/?inspection={inspection}&outcome={outcome}")
    return {row["number"]: row for row in rows}


def test_the_real_history(cast, german):
    folder = shared("inspection")
    files = {
        str(path.relative_to(folder.parent)): path.read_bytes() for path in folder.rglob("*.*")
    }
    result = run_import(cast.inspector, german, zipped(files))["result"]
    years, stored = history(cast, german), json.loads(files["inspection/recorded-ratings.json"])
    assert {year: one["rating"] for year, one in years.items()} == {
        year: one["zustandsnote"] for year, one in stored.items()
    }
    assert cast.viewer.get(f"findings/?structure={german}")["count"] == result["findings"] == 40
    assert (
        sum(len(findings(cast, one["id"])) for one in years.values())
        == result["observations"]
        == 87
    )
    assessment = cast.viewer.get(f"inspections/{years['2019']['id']}/assessment/")
    assert stored["2019"]["groups"].items() <= assessment["groups"].items()
    assert (assessment["figures"], assessment["drivers"]) == ({"substanzkennzahl": 2.0}, [39])

    assert list(findings(cast, years["2007"]["id"], "not_found")) == [1, 2]
    assert list(findings(cast, years["2016"]["id"], "not_revisited")) == [9, 16, 17, 18, 19]
    latest = findings(cast, years["2019"]["id"])
    assert (latest[39]["type"], latest[39]["description"], latest[39]["part"]) == (
        "\\",
        "nicht gesichert",
        "Ablauf",
    )
    assert [photo["file_name"] for photo in latest[39]["photos"]] == ["SCHADEN39.JPG"]
    assert (
        cast.viewer.get(latest[39]["photos"][0]["original_url"])
        == files["inspection/photos/SCHADEN39.JPG"]
    )
    named = sum(bool(row[10]) for row in rows_of(folder / "findings.csv")[1:])
    assert (result["photos"], result["unused_photos"]) == (27, [])
    assert len(result["missing_photos"]) == named - 27
    assert result["missing_photos"][0] == {"table": "", "row": 3, "name": "MITTELQUERTRAEGER.JPG"}

    events = Event.objects.count()
    run_import(cast.inspector, german, zipped(files))
    back = run_import(cast.inspector, german, cast.viewer.get(f"structures/{german}/export.xlsx"))
    assert (back["result"]["missing_photos"], back["result"]["notes"]) == ([], [])
    assert (Event.objects.count(), Photo.objects.count()) == (events, 27)


@pytest.mark.parametrize("way", SAVED)
def test_however_it_was_saved_it_is_the_same_table(cast, german, way):
    path = shared("inspection/findings.csv")
    run_import(cast.inspector, german, SAVED[way](rows_of(path)))
    assert [one["rating"] for one in history(cast, german).values()] == [1, 1, 1, 1.8, 2.3, 2.3]
    assert findings(cast, history(cast, german)["2019"]["id"])[11]["position"] == [
        -0.159,
        5.006,
        8.211,
    ]
    events = Event.objects.count()
    run_import(cast.inspector, german, path.read_bytes())
    assert Event.objects.count() == events


def test_the_order_of_the_files_does_not_matter(cast, german):
    header, *rows = shared("inspection/findings.csv").read_text("utf-8").splitlines()
    for year in ("2016", "2019", "2002", "2013", "2010", "2007"):
        run_import(cast.inspector, german, "\n".join([header, *(r for r in rows if r[:4] == year)]))
    years = history(cast, german)
    assert [one["rating"] for one in years.values()] == [1, 1, 1, 1.8, 2.3, 2.3]
    assert list(findings(cast, years["2016"]["id"], "not_revisited")) == [9, 16, 17, 18, 19]
    assert list(findings(cast, years["2007"]["id"], "not_found")) == [1, 2]


def test_a_preview_stores_nothing_and_its_choices_apply(cast, structure):
    table = 'Wann,Was,Notiz,Width [mm]\n3.6.2019,Riss,long,"0,4"\n3.6.2019,Spalling,,\n'
    job = run_import(cast.inspector, structure, table, preview=True)
    assert "no column for: type" in job["result"]["problems"][0]["message"]
    path, columns = (
        f"imports/{job['import']}/repeat/",
        {"Wann": "date", "Was": "type", "Notiz": "description"},
    )
    job = finish(cast.inspector, cast.inspector.post(path, preview=True, columns=columns))
    assert job["result"]["unknown_types"] == [{"text": "Riss", "count": 1, "code": "\\"}]
    assert (job["result"]["findings"], Inspection.objects.count()) == (2, 0)
    finish(
        cast.inspector,
        cast.inspector.post(f"imports/{job['import']}/repeat/", types={"Riss": "12"}),
    )
    crack, spall = findings(cast, history(cast, structure)["2019-06-03"]["id"]).values()
    assert (crack["type"], crack["description"], spall["type"]) == ("12", "Riss\nlong", "1303")
    assert crack["measurements"] == [{"name": "Width", "value": 0.4, "unit": "mm", "set": ""}]


def test_a_gap_that_takes_a_damage_out_of_the_rating_is_warned_of(cast, german):
    table = "number,group,S,V,D\n1,Lager,0,0,1\n2,,3,0,3\n"
    (warning,) = run_import(cast.inspector, german, table)["result"]["warnings"]
    assert warning.endswith("(group), and do not count in the rating: 3.")


def test_first_findings_without_ratings_are_no_good_news(cast, german):
    assert run_import(cast.inspector, german, "description\nRiss\n")["result"]["effects"] == []


def test_every_problem_is_listed_by_row_and_nothing_is_stored(cast, german):
    table = (
        "year,number,group,S,V,D,photo\n2019,1,Lager,1,1,1,\n2019,2,Lager,5,1,1,\n"
        "soon,3,Lager,1,1,1,\n2019,1,Lager,1,1,1,\n2019,4,Lager,1,1,1,bad.jpg\n"
    )
    job = run_import(cast.inspector, german, zipped({"t.csv": table, "bad.jpg": "no"}), "failed")
    assert [problem["row"] for problem in job["result"]["problems"]] == [3, 4, 5, 6]
    assert "Row 3: S is “5”" in job["error"]
    assert (Inspection.objects.count(), Finding.objects.count()) == (0, 0)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (zipped({"a.jpg": "x"}), "no table"),
        (zipped({"t.csv": "type\nSpalling"})[:-30], "cut short"),
        (image_bytes(), "not a table"),
        (b"type,year\nSpalling,1200\n", "between 1800"),
    ],
    ids=["no table", "cut short", "image", "year"],
)
def test_a_file_that_cannot_be_used(cast, structure, content, cause):
    assert cause in run_import(cast.inspector, structure, content, "failed")["error"]


def test_repeating_keeps_later_edits_and_adds_photos_that_were_missing(cast, structure, inspection):
    table = "type,description,photo\nSpalling,Edge,Süd 1.JPG\nSpalling,Edge,\nSpalling,Edge,\n"
    run_import(cast.inspector, structure, table, inspection=inspection)
    first, second, _ = findings(cast, inspection).values()
    cast.inspector.patch(f"findings/{first['id']}/", revision=1, description="Edited")
    cast.inspector.delete(f"findings/{second['id']}/")
    run_import(cast.inspector, structure, zipped({"t.csv": table, "x/sued_1.jpg": image_bytes()}))
    assert [(f["description"], len(f["photos"])) for f in findings(cast, inspection).values()] == [
        ("Edited", 1),
        ("Edge", 0),
    ]


def test_no_import_alters_an_approved_inspection(cast, german):
    table = "year,inspection,number,group,S,V,D\n2019,main,1,Lager,0,0,2\n"
    run_import(cast.inspector, german, table)
    path = f"inspections/{history(cast, german)['2019']['id']}/"
    cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])
    before = cast.viewer.get(f"{path}state/")
    run_import(cast.inspector, german, table + "2016,main,1,Lager,0,0,1\n2016,main,2,Lager,3,3,3\n")
    job = run_import(cast.engineer, german, table.replace("0,0,2", "0,0,3"), "failed")
    assert "approved" in job["error"]
    cast.engineer.upload(
        f"structures/{german}/imports/", b"x", status=409, inspection=before["inspection"]["id"]
    )
    assert cast.viewer.get(f"{path}state/") == before


def test_findings_join_a_model_that_comes_later(cast, structure, inspection, bridge_file):
    run_import(cast.inspector, structure, f"type,element\n1303,{GIRDER}\n")
    run_job.call(
        cast.engineer.upload(f"structures/{structure}/models/", bridge_file.read_bytes())["job"]
    )
    assert findings(cast, inspection)[1]["element_name"] == "Girder"


def test_rating_sheets_are_imported_too(cast):
    serbian = cast.engineer.post("structures/", name="Gročica", scheme="rs")["id"]
    job = run_import(cast.inspector, serbian, shared("records/grocica-2006.csv").read_bytes())
    assert job["result"]["inspections"][0]["rating"] == 432.65
    xml = shared("records/nbe_2023_AL_excerpt.xml").read_bytes()
    american = cast.engineer.post("structures/", name="Culvert", scheme="us")["id"]
    assert "000042, 000207" in run_import(cast.inspector, american, xml, "failed")["error"]
    cast.engineer.patch(f"structures/{american}/", inventory_id="42")
    assert run_import(cast.inspector, american, xml)["result"]["inspections"][0]["rating"] == 33.33


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_an_export_imports_again(cast, structure, model, inspection, record, ending):
    measured = [
        {"name": "Width", "value": 1.205, "unit": "mm", "set": "A"},
        {"name": "Wet", "value": True, "unit": "", "set": ""},
    ]
    first = record(
        description='=1+1; "Süd"\nnext', element=GIRDER, position=[1.5, 0, 3], measurements=measured
    )
    second = record(type="1201", part="-")
    cast.inspector.post("groups/", inspection=inspection, findings=[first["id"]], rating=4)
    later = cast.inspector.post("inspections/", structure=structure, date="2027", type="LI2")["id"]
    cast.inspector.patch(
        f"findings/{second['id']}/",
        inspection=later,
        revision=1,
        outcome="merged",
        merged_into=first["id"],
    )
    exported = cast.viewer.get(f"structures/{structure}/export.{ending}")
    events = Event.objects.count()
    run_import(cast.inspector, structure, exported)
    assert Event.objects.count() == events
    copy = cast.engineer.post("structures/", name="Copy")["id"]
    run_import(cast.inspector, copy, exported)

    def told(one):
        names = ("type", "description", "part", "element", "position", "outcome", "measurements")
        return [
            (
                day,
                visit["rating"],
                visit["type"],
                [[f[name] for name in names] for f in findings(cast, visit["id"], "all").values()],
            )
            for day, visit in history(cast, one).items()
        ]

    assert told(copy) == told(structure)


def test_two_inspections_of_one_day_are_exported_in_their_order(cast, structure):
    for text in ("Morning", "Evening"):
        inspection = cast.inspector.post("inspections/", structure=structure, date="2026-06-01")
        cast.inspector.post("findings/", inspection=inspection["id"], type="1303", description=text)
    lines = cast.viewer.get(f"structures/{structure}/export.csv").decode().splitlines()[1:]
    assert ["Evening" in line for line in lines] == [False, False, True]
