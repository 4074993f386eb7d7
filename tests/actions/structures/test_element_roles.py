import pytest

from inspections.ifc.design import Design
from inspections.ifc.plain_bridge import write_plain_bridge
from inspections.jobs.runner import run_job
from inspections.models import Job
from tests.support.exports import opened
from tests.support.pdf import text_of

DESIGN = Design([20, 16], 10, section="rectangle", girders=4)
PLACE = "span 2, girder 3, underside, 4.2 m from pier 1"
SPOT = {"position": [24.2, -1.2, 5], "normal": [0, 0, -1]}


def work_off(most=3):
    for _ in range(most):
        for job in Job.objects.filter(status="queued")[:1]:
            run_job.call(job.pk)
    assert set(Job.objects.values_list("status", "error")) == {("done", "")}


@pytest.fixture
def upload(cast, structure, settings, tmp_path):
    """Returns the GlobalIds by name, before the roles are found."""
    settings.AUTO_ROLES_ELEMENTS = 100

    def send(key="first"):
        write_plain_bridge(tmp_path / "made.ifc", "Made", key, DESIGN)
        content = (tmp_path / "made.ifc").read_bytes()
        run_job.call(cast.engineer.upload(f"structures/{structure}/models/", content)["job"])
        listed = cast.viewer.list(f"structures/{structure}/elements/?page_size=200")
        return {one["name"]: one["global_id"] for one in listed}

    return send


def test_roles_give_places_groups_and_zones(cast, structure, upload):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    ids, here = upload(), f"structures/{structure}"
    visit = cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]
    girder = {"inspection": visit, "type": "1303", "element": ids["Girder 3, span 2"]}
    marks = {"S": 1, "V": 0, "D": 2}
    early = cast.inspector.post("findings/", **girder, **SPOT, severity={**marks, "group": "Lager"})
    assert (early["place"], cast.viewer.get(f"{here}/roles/")["rules"]) == ("", None)
    cast.engineer.post(f"{here}/correct-roles/", 409, elements=[girder["element"]], role="deck")
    seen = cast.inspector.post(f"inspections/{visit}/submit/")["seq"]
    work_off()

    (later,) = cast.viewer.list(f"findings/?inspection={visit}")
    assert later == {**early, "place": PLACE}
    cast.owner.post(f"inspections/{visit}/approve/", seq=seen)
    cast.viewer.client.credentials(HTTP_ACCEPT_LANGUAGE="de")
    german = "Feld 2, Träger 3, Unterseite, 4,2 m von Pfeiler 1"
    assert cast.viewer.list(f"findings/?inspection={visit}")[0]["place"] == german
    report = " ".join(text_of(cast.viewer.get(f"inspections/{visit}/report.pdf")).split())
    assert f"{german} Bauteil Girder 3, span 2" in report

    girder["inspection"] = cast.inspector.post(
        "inspections/", structure=structure, date="2027-06-01"
    )["id"]
    added = cast.inspector.post("findings/", **girder, severity=marks)
    assert (added["place"], added["severity"]["group"]) == ("span 2, girder 3", "Überbau")
    assert added["score"] == 2.2

    # A correction counts at once, and leaves the approved record as it is.
    cast.engineer.post(f"{here}/correct-roles/", 400, elements=[girder["element"]], role="beam")
    cast.engineer.post(f"{here}/correct-roles/", 400, elements=["absent"], role="other")
    cast.engineer.post(f"{here}/correct-roles/", elements=[ids["Girder 1, span 2"]], role="other")
    assert cast.owner.get(f"{here}/roles/")["corrected"] == [ids["Girder 1, span 2"]]
    cast.engineer.post(f"inspections/{girder['inspection']}/propose-zones/")
    work_off()
    assert cast.owner.list(f"findings/?inspection={visit}")[0]["place"] == PLACE
    state = cast.owner.get(f"inspections/{girder['inspection']}/state/")
    places = [one["place"] for one in state["findings"]]
    assert places == [PLACE.replace("girder 3", "girder 2"), "span 2, girder 2"]
    zones = cast.owner.list(f"zones/?inspection={girder['inspection']}&page_size=200")
    assert [one["name"] for one in zones if one["kind"] == "sagging"] == [
        f"Span {span}, middle: girder {n + 1}"
        for span, count in ((1, 4), (2, 3))
        for n in range(count)
    ]


def test_corrections_and_own_rules_outlast_a_revision_with_new_ids(
    cast, structure, upload, tmp_path
):
    here, rules = f"structures/{structure}", f"organisations/{cast.organisation}/role-rules/"
    old = upload()
    work_off()
    cast.owner.post(f"{here}/correct-roles/", elements=[old["Kerb left, span 1"]], role="railing")
    own = """[[rule]]\nrole = "other"\nwhen = "named('wing')"\nbecause = "<b>Not ours</b>."\n"""
    refused = cast.owner.call(
        "put", rules, {"text": own.replace("named", "nmed"), "revision": 0}, 400
    )
    assert "Is “named” meant?" in refused["detail"]
    assert cast.owner.call("put", rules, {"text": own, "revision": 0})["revision"] == 1
    cast.engineer.call("put", rules, {"text": "", "revision": 0}, 409)
    new = upload("second")
    assert not {*old.values()} & {*new.values()}
    work_off()

    def about(name):
        (found,) = cast.viewer.list(f"{here}/element-roles/?element={new[name]}")
        return found

    kerb = about("Kerb left, span 1")
    assert (kerb["role"], kerb["corrected_by"]["name"]) == ("railing", "owner")
    assert about("Wing wall left-end")["reason"] == "<b>Not ours</b>."
    assert {one["where"] for one in about("Bearing 2, pier 1")["carries"]} == {
        "span 1, girder 2",
        "span 2, girder 2",
    }
    assert cast.viewer.get(f"{here}/element-roles/?role=girder")["count"] == 8
    whole = cast.viewer.get(f"{here}/roles/")
    assert whole["summary"][0] == "Spans: 20.0 m + 16.0 m."
    assert [one["name"] for one in whole["landmarks"]] == ["abutment 1", "pier 1", "abutment 2"]
    cast.admin.post(f"{here}/roles/", backwards=True)
    work_off()
    assert about("Girder 1, span 1")["where"] == "span 2, girder 4"
    file = opened(cast.viewer.get(f"models/{whole['models'][0]}/enriched.ifc"), tmp_path)
    assert file.by_guid(new["Kerb left, span 1"]).is_a() == "IfcRailing"
    assert len(file.by_type("IfcBridge")) == 1
