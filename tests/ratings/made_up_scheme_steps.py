"""The made-up scheme through the product. `test_new_scheme.py` runs this in its own process."""

import pytest

from tests.support.backup import approve
from tests.support.meetings import Meeting
from tests.support.pdf import text_of
from tests.support.stock import bands, stocked, take_in
from tests.support.tables import finish
from tests.support.work import THIS_YEAR

HIDDEN = 20


@pytest.fixture
def structure(cast):
    return cast.engineer.post("structures/", name="Test bridge", scheme="tens")["id"]


@pytest.fixture
def rated(cast, inspection, record):
    for name, rating in {"hidden": HIDDEN, "worn": 7, "frail": 9}.items():
        group = {"findings": [record()["id"]], "name": name, "rating": rating}
        cast.inspector.post("groups/", inspection=inspection, **group)
    return inspection


def test_rating(cast, rated):
    assert cast.viewer.get(f"inspections/{rated}/")["rating"] == 9
    refused = cast.engineer.post(f"inspections/{rated}/ratings/", 400, level="structure", value=5)
    assert "6 to 10, or 20 for not inspectable" in refused["detail"]
    assert [item["title"] for item in Meeting(cast, rated).items][:3] == ["frail", "hidden", "worn"]


def test_a_table_of_findings_gives_classes_by_name(cast, inspection, structure):
    table = b"date,type,rating,damage group\n2026-06-01,1303,Weak,A\n2026-06-01,1303,Hidden,A\n"
    path = f"structures/{structure}/imports/"
    job = finish(cast.engineer, cast.engineer.upload(path, table, "findings.csv"))
    assert job["status"] == "done", job["error"]
    ratings = [row["rating"] for row in cast.viewer.list(f"inspections/?structure={structure}")]
    assert 8 in ratings


def test_approval_and_report(cast, structure, rated):
    assert approve(cast, rated)["rating"] == 9
    report = text_of(cast.viewer.get(f"inspections/{rated}/report.pdf"))
    assert "Frail" in report and "The worst damage group decides." in report

    later = cast.inspector.post("inspections/", structure=structure, date="2026-09-01")["id"]
    groups = {
        group["name"]: group["id"] for group in cast.viewer.list(f"groups/?inspection={later}")
    }
    for name, value in {"worn": 9, "frail": HIDDEN}.items():
        rating = {"level": "group", "group": groups[name], "value": value}
        cast.inspector.post(f"inspections/{later}/ratings/", **rating)
    changes = cast.owner.get(f"inspections/{later}/changes/")["findings"]
    assert [row["rating_before"] for row in changes if row["change"] == "worse"] == [7]


def test_the_stocks_figures(cast, rated, client):
    approve(cast, rated)
    assert bands(cast.owner, "tens") == {"Frail": 1}
    assert list(stocked(cast.owner, "scale=tens&band=3")) == ["Test bridge"]
    statistics = cast.owner.get("stock/statistics/?by=type")
    assert (statistics["scheme"], len(statistics["severity"])) == ("tens", 1)
    client.force_login(cast.owner.user, "django.contrib.auth.backends.ModelBackend")
    assert "9&nbsp;Frail" in client.get("/stock/overview/").text


def test_an_inventory_and_its_forecast(cast):
    rows = ["id,name,rating,date,scale", f"H,Bridge H,{HIDDEN},{THIS_YEAR},tens"]
    for n in range(20):
        rows.append(f"{n},Bridge {n},Weak,{THIS_YEAR - 1},tens")
        rows.append(f"{n},Bridge {n},{9 if n < 5 else 8},{THIS_YEAR},tens")
    take_in(cast.owner, "\n".join(rows))
    assert bands(cast.owner, "tens") == {"Weak": 15, "Frail": 5, "Hidden": 1}
    forecast = cast.viewer.get("stock/forecast/?years=1")
    assert (forecast["scale"], forecast["structures"]) == ("tens", 20)
    assert forecast["transition"][2] == [0, 0, 0.75, 0.25, 0]
