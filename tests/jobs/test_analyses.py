import json
import subprocess

import numpy as np
import pytest

from inspections import storage
from inspections.jobs.runner import run_job
from inspections.optional_libraries import MESHER
from tests.support.backup import approve, problems
from tests.support.damaged import draw, spall_at
from tests.support.files import GIRDER, PIER
from tests.support.pdf import text_of
from tests.support.platforms import skip_without
from tests.support.server import DIM
from tests.support.shapes import box, obj_bytes

ASKED = {
    "loads": [{"kind": "line", "value": 20}],
    "self_weight": False,
    "material": {"name": '#read("x") *C30*', "modulus_gpa": 30},
    "fineness": "coarse",
}


@pytest.fixture
def ask(cast, model, inspection):
    skip_without(MESHER)

    def start(status=202, element=GIRDER, **changed):
        body = {"inspection": inspection, "element": element, "problem": {**ASKED, **changed}}
        return cast.engineer.post("analyses/", status, **body)

    return start


def analyse(path, *options):
    command = [*DIM, "analyse", path, "--line-load=20", "--modulus=30", "--json", *options]
    return subprocess.run(command, capture_output=True, text=True)


def test_a_check_from_its_job_to_the_sealed_report(
    cast, structure, inspection, ask, record, tmp_path
):
    notch = cast.inspector.upload(
        f"structures/{structure}/meshes/", obj_bytes(box((3, -1, 2), (3.5, 2, 3.2))), "n.obj"
    )
    shapes = spall_at(x=6), {"kind": "mesh", "mesh": notch["id"], "element": GIRDER}
    finding = draw(cast, record(), *shapes)
    gone = draw(cast, record(), spall_at(x=1))
    cast.inspector.delete(f"findings/{gone['id']}/?inspection={inspection}")
    started, before = ask(), cast.owner.get(f"inspections/{inspection}/")
    path = f"analyses/{started['id']}/"
    cast.viewer.get(f"{path}field/", 404)
    run_job.call(started["job"])

    found = cast.viewer.get(path)
    result = found["result"]
    assert (found["findings"], found["outdated"]) == ([finding["number"]], False)
    assert result["intact"]["volume_m3"] - result["damaged"]["volume_m3"] == pytest.approx(
        0.15, rel=0.05
    )
    assert result["at_damage"]["damaged"]["area_m2"] == pytest.approx(0.8, rel=0.002)
    after = cast.owner.get(f"inspections/{inspection}/")
    assert (after["record_seq"] > before["record_seq"], after["rating"]) == (True, before["rating"])
    moments = [one["intact"]["moment_knm"] for one in cast.viewer.get(f"{path}stations/")]
    assert max(moments) == pytest.approx(250, rel=0.005)
    field = cast.viewer.get(f"{path}field/?state=damaged")
    count, faces = np.frombuffer(field, "<u4", 2).tolist()
    rows = np.frombuffer(field, "<f4", 9 * count, 8).reshape(-1, 9)
    assert len(field) == 8 + 36 * count + 12 * faces
    assert -1000 * rows[:, 5].min() == pytest.approx(result["damaged"]["deflection_mm"], rel=0.01)

    # The command finds the same damage in an export.
    (tmp_path / "out.ifc").write_bytes(cast.viewer.get(f"inspections/{inspection}/export.ifc"))
    printed = json.loads(
        analyse(
            tmp_path / "out.ifc", f"--element={GIRDER}", "--support=simple", "--mesh=coarse"
        ).stdout
    )
    for state in ("intact", "damaged"):
        assert printed[state]["deflection_mm"] == pytest.approx(
            result[state]["deflection_mm"], rel=0.005
        )
    assert printed["damaged"]["deflection_mm"] > 1.05 * printed["intact"]["deflection_mm"]

    draw(cast, finding, spall_at(x=6))
    assert cast.viewer.get(path)["outdated"]
    late = ask()
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    approve(cast, inspection)
    text = text_of(cast.viewer.get(f"inspections/{inspection}/report.pdf"))
    for words in (
        *("no verification to a design code", "has changed since this check", "20 kN/m downward"),
        *(ASKED["material"]["name"], f"{result['damaged']['deflection_mm']:.3g} mm"),
    ):
        assert words in text
    run_job.call(late["job"])
    assert "is approved" in cast.engineer.get(f"jobs/{late['job']}/")["error"]
    ask(409)
    cast.engineer.delete(path, 409)
    assert problems() == []
    storage.remove(storage.original_key(found["damaged_field"]))
    assert any("missing" in line for line in problems())


def test_it_may_rest_on_what_is_under_it(cast, ask):
    started = ask(preset="resting")
    run_job.call(started["job"])
    (support,) = cast.viewer.get(f"analyses/{started['id']}/")["result"]["intact"]["supports"]
    assert support["position"] == pytest.approx([5, 0.5, 3], abs=0.05)
    assert (support["kind"], support["force_kn"]) == ("fixed", pytest.approx([0, 0, 200], abs=0.01))


def test_a_failed_or_cancelled_check_keeps_its_inputs_outside_the_record(cast, inspection, ask):
    before = cast.owner.get(f"inspections/{inspection}/")["record_seq"]
    failed, cancelled, removed = ask(element=PIER, preset="resting"), ask(), ask()
    cast.engineer.post(f"jobs/{cancelled['job']}/cancel/")
    cast.engineer.delete(f"analyses/{removed['id']}/")
    for one in (failed, cancelled, removed):
        run_job.call(one["job"])
    jobs = [cast.engineer.get(f"jobs/{one['job']}/") for one in (failed, cancelled, removed)]
    assert [job["status"] for job in jobs] == ["failed", "cancelled", "cancelled"]
    assert "Choose other supports" in jobs[0]["error"]
    listed = cast.viewer.list(f"analyses/?inspection={inspection}")
    assert [(one["problem"]["preset"], one["result"]) for one in listed] == [
        ("resting", None),
        ("simple", None),
    ]
    assert cast.owner.get(f"inspections/{inspection}/")["record_seq"] == before
    assert cast.engineer.post(f"analyses/{removed['id']}/restore/")["problem"] == removed["problem"]


def test_inputs_that_make_no_problem(ask):
    for changed, message in (
        ({"loads": []}, "There is no load"),
        ({"preset": "faces"}, "Pick at least one face"),
        ({"loads": [{"kind": "point", "value": 1}]}, "how far along"),
        ({"loads": [{"kind": "area", "value": 1}]}, "needs a face"),
        ({"loads": [{"kind": "line", "value": 1, "from_m": 3, "to_m": 2}]}, "must end after"),
        ({"loads": ASKED["loads"] * 21}, "20"),
        ({"material": {"modulus_gpa": 30_000}}, "1000"),
        ({"element": "nothing"}, "no such element"),
    ):
        assert message in ask(400, **changed)["detail"]


def test_hand_over_and_sections_follow_the_open_damage(cast, structure, model, inspection, record):
    draw(cast, record(), spall_at(x=6))
    query = f"hand-over/?element={GIRDER}&kind=obj"
    damaged, intact = (
        cast.viewer.get(f"inspections/{inspection}/{query}&state={state}")
        for state in ("damaged", "intact")
    )
    assert (intact.count(b"\nv "), damaged.count(b"\nv ") > 8) == (8, True)
    assert cast.viewer.get(f"structures/{structure}/{query}") == intact
    stations = cast.viewer.get(f"inspections/{inspection}/sections/?element={GIRDER}")["stations"]
    assert min(one["damaged"]["area_m2"] for one in stations) == pytest.approx(0.95, rel=0.002)


def test_an_inspection_keeps_a_hundred_checks(ask):
    for _ in range(100):
        ask()
    assert "100 structural checks" in ask(409)["detail"]
