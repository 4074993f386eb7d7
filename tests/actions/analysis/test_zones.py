import pytest

from inspections.ifc.girder_bridge import write_girder_bridge
from inspections.jobs.runner import run_job
from inspections.models import Zone
from tests.support.backup import approve, problems
from tests.support.damaged import draw
from tests.support.pdf import text_of
from tests.support.shapes import box, obj_bytes

MIDDLE = {"kind": "sagging", "name": "Mid-span", "centre": [5, 0.5, 3.5], "size_m": [3, 1.1, 1.1]}


@pytest.fixture
def zone(cast, inspection):
    return cast.engineer.post("zones/", inspection=inspection, **MIDDLE)


@pytest.fixture
def rated(cast, inspection, record):
    def add(x, rating):
        finding = record(position=[x, 0, 3.5])
        cast.inspector.post(
            "groups/",
            inspection=inspection,
            findings=[finding["id"]],
            name=f"At {x}",
            rating=rating,
        )
        return finding

    return add


def test_findings_in_a_zone_drive_the_indicators_and_move_up_the_agenda(
    cast, inspection, rated, record
):
    path = f"inspections/{inspection}/"
    rated(1, 3), rated(9, 4), record()
    inside, rating = rated(5, 3), cast.viewer.get(path)["rating"]
    assert cast.viewer.get(f"{path}indicators/")["now"] is None
    zone = cast.engineer.post("zones/", inspection=inspection, **MIDDLE)

    found = cast.viewer.get(f"{path}indicators/")
    assert found["now"] == pytest.approx(
        {"safety": 99 * 0.875, "serviceability": 98 * 0.85}, abs=0.01
    )
    (driver,) = found["drivers"]
    assert (driver["finding"], driver["severity"], driver["zones"]) == (
        inside["id"],
        3,
        [zone["id"]],
    )
    assert (driver["safety"], found["unplaced"]) == (pytest.approx(99 * 0.125, abs=0.01), [3])
    assert (found["network"]["assumed"], cast.viewer.get(path)["rating"]) == (True, rating)
    review = cast.engineer.post("reviews/", inspection=inspection)
    titles = {
        one["id"]: one["title"] for one in cast.viewer.list(f"agenda-items/?review={review['id']}")
    }
    assert [titles[pk][-4:] for pk in review["agenda"][:3]] == ["At 9", "At 5", "At 1"]

    cast.engineer.patch(f"zones/{zone['id']}/", revision=1, centre=[9, 0.5, 3.5])
    cast.engineer.patch(f"zones/{zone['id']}/", 409, revision=1, centre=[1, 0.5, 3.5])
    assert cast.viewer.get(f"{path}indicators/")["now"]["safety"] == pytest.approx(99 * 0.7)


def test_a_crack_counts_wherever_it_runs(cast, model, inspection, zone, record):
    draw(cast, record(), {"kind": "line", "points": [[1, 0, 3.5], [9, 0, 3.5]]})
    (driver,) = cast.viewer.get(f"inspections/{inspection}/indicators/")["drivers"]
    assert (driver["severity"], driver["safety"] > 0) == (None, True)


@pytest.mark.parametrize("kind", [{"kind": "area"}, {"kind": "spall", "depth_m": 0.05}])
def test_an_area_that_covers_a_whole_zone_is_in_it(cast, model, inspection, record, kind):
    def small_zone(x):
        box = {"centre": [x, 0, 3.5], "size_m": [0.2, 0.2, 0.2]}
        return cast.engineer.post("zones/", inspection=inspection, **{**MIDDLE, **box})["id"]

    covered, _beside = small_zone(5), small_zone(9)
    outline = [[3, 0, 3.1], [7, 0, 3.1], [7, 0, 3.9], [3, 0, 3.9]]
    draw(cast, record(), {**kind, "points": outline})
    (driver,) = cast.viewer.get(f"inspections/{inspection}/indicators/")["drivers"]
    assert driver["zones"] == [covered]


def test_the_owner_s_probabilities_change_drafts_and_no_approved_inspection(
    cast, structure, inspection, zone, rated
):
    rated(5, 4)
    approve(cast, inspection)
    sealed = cast.viewer.get(f"inspections/{inspection}/indicators/")
    cast.engineer.delete(f"zones/{zone['id']}/", 409)
    later = cast.inspector.post("inspections/", structure=structure, date="2027-06-01")["id"]
    (copy,) = cast.viewer.list(f"zones/?inspection={later}")
    assert (copy["name"], copy["id"] != zone["id"]) == ("Mid-span", True)

    path = f"organisations/{cast.organisation}/network/"
    usual = cast.viewer.get(path)["probabilities"]

    def put(status=200, revision=0, **changed):
        body = {"revision": revision, "probabilities": {**usual, **changed} if changed else None}
        return cast.owner.call("put", path, body, status)

    assert "Worse damage cannot" in put(400, weakened=[0, 0.5, 0.4, 0.6, 1])["detail"]
    assert "add up to 150%" in put(400, unrated=[0.3] * 5)["detail"]
    assert put(weakened=[0, 0, 0, 1, 1])["assumed"] is False
    put(409, weakened=[0] * 5)
    found = cast.viewer.get(f"inspections/{later}/indicators/")
    assert found["now"]["safety"] == found["earlier"][0]["safety"] == 49.5
    assert cast.viewer.get(f"inspections/{inspection}/indicators/") == sealed
    text = text_of(cast.viewer.get(f"inspections/{inspection}/report.pdf"))
    for words in ("69.3", "which are assumptions", "Vulnerable zone Mid-span"):
        assert words in text
    assert problems() == []
    assert put(revision=1)["probabilities"] == usual


def test_a_model_without_a_span_gets_no_proposal(cast, model, inspection):
    run_job.call(job := cast.engineer.post(f"inspections/{inspection}/propose-zones/", 202)["job"])
    assert "Add the zones one by one" in cast.engineer.get(f"jobs/{job}/")["error"]


def test_proposing_again_keeps_what_an_engineer_laid_out(
    cast, structure, inspection, zone, tmp_path
):
    write_girder_bridge(tmp_path / "a.ifc", "Generated", "")
    run_job.call(
        cast.engineer.upload(f"structures/{structure}/models/", (tmp_path / "a.ifc").read_bytes())[
            "job"
        ]
    )

    def propose():
        run_job.call(cast.engineer.post(f"inspections/{inspection}/propose-zones/", 202)["job"])
        return cast.viewer.list(f"zones/?inspection={inspection}")

    own, changed, unwanted, *_ = first = propose()
    changed = cast.engineer.patch(f"zones/{changed['id']}/", revision=1, size_m=[1, 2, 3])
    cast.engineer.delete(f"zones/{unwanted['id']}/")
    again = propose()
    assert again == [own, changed, *first[3:]]


def test_the_limit_on_zones_holds_for_restoring_too(cast, inspection, zone):
    cast.engineer.delete(f"zones/{zone['id']}/")
    Zone.objects.bulk_create(Zone(inspection_id=inspection, **MIDDLE) for _ in range(1000))
    assert (
        "1000 zones" in cast.engineer.post("zones/", 409, inspection=inspection, **MIDDLE)["detail"]
    )
    cast.engineer.post(f"zones/{zone['id']}/restore/", 409)


def test_a_mesh_or_a_hole_counts_in_each_zone_that_it_reaches(cast, structure, model):
    inspection = cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]
    boxes = {
        "Its end": ([3.8, 0.5, 3.5], [0.2, 1.1, 1.1]),
        "Inside it": ([1.5, 0.04, 3.3], [0.02, 0.02, 0.02]),
        "In the bend": ([2.5, 0.5, 3.8], [1, 1.1, 0.3]),
        "In the air": ([2.5, -0.2, 3.3], [1, 0.3, 0.3]),
        "Bottom of the hole": ([8, 0.5, 3.5], [0.5, 0.2, 0.5]),
    }
    zones = {}
    for name, (centre, size_m) in boxes.items():
        zone = {**MIDDLE, "name": name, "centre": centre, "size_m": size_m, "turn_deg": 180}
        zones[cast.engineer.post("zones/", inspection=inspection, **zone)["id"]] = name
    bent = box((1, -0.3, 3.2), (3.9, 0.1, 3.4)) + box((3.6, -0.3, 3.2), (3.9, 0.1, 3.9))
    mesh = cast.inspector.upload(f"structures/{structure}/meshes/", obj_bytes(bent), "a.obj")["id"]
    hole = {"kind": "hole", "points": [[8, 0, 3.5]], "depth_m": 0.5, "diameter_m": 0.1}
    for shape in ({"kind": "mesh", "mesh": mesh}, hole):
        finding = cast.inspector.post("findings/", inspection=inspection, type="1303")["id"]
        body = {"revision": 1, "shapes": [shape]}
        cast.inspector.call("put", f"findings/{finding}/shapes/", body)
    drivers = cast.viewer.get(f"inspections/{inspection}/indicators/")["drivers"]
    reached = {row["number"]: [zones[zone] for zone in row["zones"]] for row in drivers}
    assert reached == {1: ["Its end", "Inside it"], 2: ["Bottom of the hole"]}
