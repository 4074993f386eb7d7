import datetime

import pytest
from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st

from inspections.models import Grant
from inspections.queries.stock.due import _lapsed_before, months_after
from tests.support.stock import bands, stocked, take_in
from tests.support.work import approve

CRACK, SHEAR_CRACK, SPALL = "1201", "1202", "1303"


def ago(months):
    return months_after(timezone.localdate(), -months).isoformat()


@given(st.dates(datetime.date(2000, 1, 1), datetime.date(2100, 1, 1)), st.integers(1, 120))
def test_the_query_for_what_is_due_agrees_with_each_due_date(day, months):
    first = _lapsed_before(day, months)
    assert months_after(first - datetime.timedelta(1), months) < day <= months_after(first, months)


def test_inspections_fall_due_by_type_and_interval(cast):
    rows = [("fresh", 3, ""), ("minor soon", 24, ""), ("minor late", 40, "")]
    rows += [("main soon", 55, ""), ("main late", 61, ""), ("own interval", 25, 24)]
    lines = "".join(f"{name},2,{ago(months)},{own}\n" for name, months, own in rows)
    take_in(cast.engineer, "id,condition class,date,interval\n" + lines)

    def lists():
        found = {}
        for one in cast.owner.get("stock/overview/")["due"]:
            for only in ("due", "overdue"):
                names = sorted(stocked(cast.owner, f"only={only}&type={one['type']}"))
                assert len(names) == one[only]
                found[one["interval_months"], only] = names
        return found

    assert lists() == {
        (60, "overdue"): ["main late", "own interval"],
        (60, "due"): ["main soon"],
        (30, "overdue"): ["main soon", "minor late"],
        (30, "due"): ["minor soon"],
    }
    late = stocked(cast.owner)["minor late"]["id"]
    visit = cast.inspector.post("inspections/", structure=late, date=ago(0), type="LI2")["id"]
    assert lists()[30, "overdue"] == ["main soon", "minor late"]  # A draft does not count.
    approve(cast, visit, 2)
    assert lists()[30, "overdue"] == ["main soon"]
    (main,) = cast.owner.get(f"stock/{late}/")["due"]
    assert (main["months"], main["date"][:7], main["overdue"]) == (60, ago(-20)[:7], False)


def test_the_overview_keeps_scales_apart_and_each_figure_has_its_list(cast, structure, inspection):
    rows = "A,1,2010,100\nA,3,2020,100\nB,3,2020,50\nC,2,2016,\nC,4,2020,\n"
    take_in(cast.engineer, "id,condition class,date,area\n" + rows)
    take_in(cast.engineer, "id,Zustandsnote,date,area\nD,3.0,2020,7\n")
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=5)
    cast.inspector.post(f"inspections/{inspection}/submit/")

    found = cast.owner.get("stock/overview/")
    assert (found["structures"], found["unrated"], found["submitted"]) == (5, 1, 1)
    assert list(stocked(cast.owner, "only=submitted")) == ["Test bridge"]
    kuba, german = found["scales"]
    assert [(one["count"], one["area_m2"]) for one in kuba["bands"]] == [
        *[(0, 0), (0, 0), (2, 150), (1, 0), (0, 0)]
    ]
    assert (kuba["without_area"], german["count"], german["area_m2"]) == (1, 1, 7)
    assert [one["name"] for one in kuba["worst"]] == ["C", "A", "B"]
    assert [(one["name"], round(one["worsening"], 2)) for one in kuba["worsening"]] == [
        *[("C", 0.5), ("A", 0.2)]
    ]
    for scale in found["scales"]:
        for band in scale["bands"]:
            listed = stocked(cast.owner, f"scale={scale['key']}&band={band['band']}")
            assert len(listed) == band["count"]


def inspected(cast, structure, date, rating, *damage):
    """Each damage is a type and the class of its group. Returns the inspection."""
    inspection = cast.inspector.post("inspections/", structure=structure, date=date)["id"]
    for code, value in damage:
        finding = cast.inspector.post("findings/", inspection=inspection, type=code)["id"]
        group = cast.inspector.post("groups/", inspection=inspection, findings=[finding])["id"]
        rated = {"level": "group", "group": group, "value": value}
        cast.inspector.post(f"inspections/{inspection}/ratings/", **rated)
    if rating:
        approve(cast, inspection, rating)
    return inspection


@pytest.fixture
def damaged(cast):
    cases = {
        "spall decides": (4, (SPALL, 4), (CRACK, 2), (CRACK, 3)),
        "crack decides": (2, (CRACK, 2)),
        "shear crack decides": (3, (SHEAR_CRACK, 3), (SPALL, 2)),
        "a tie": (4, (SPALL, 4), (CRACK, 4)),
        "overruled": (2, (SPALL, 4)),
        "a draft": (None, (SPALL, 5)),
    }
    for name, case in cases.items():
        made = cast.engineer.post("structures/", name=name, latitude=47, longitude=8)
        inspected(cast, made["id"], "2020", *case)


def test_damage_by_frequency_and_by_severity(cast, damaged):
    def counts(part, query):
        found = cast.owner.get(f"stock/statistics/?{query}")[part]
        return [(*one["filter"].values(), one["count"]) for one in found]

    assert sorted(counts("frequency", "by=type")) == [(CRACK, 4), (SHEAR_CRACK, 1), (SPALL, 4)]
    assert sorted(counts("severity", "by=type")) == [(CRACK, 1), (SHEAR_CRACK, 1), (SPALL, 1)]
    assert sorted(counts("severity", "by=type&threshold=3")) == [(SHEAR_CRACK, 1), (SPALL, 1)]
    assert counts("severity", "by=type&threshold=4") == [(SPALL, 1)]
    assert counts("frequency", "")[0] == ("crack", 5) and counts("severity", "")[0] == ("crack", 2)
    assert list(stocked(cast.owner, f"damage={SPALL}&deciding=3")) == ["spall decides"]
    assert len(stocked(cast.owner, f"damage={CRACK}")) == 3


def test_only_the_latest_approved_inspection_counts(cast, structure):
    inspected(cast, structure, "2020", 4, (SPALL, 4))
    inspected(cast, structure, "2010", 2, (CRACK, 2))
    (severe,) = cast.owner.get("stock/statistics/?by=type")["severity"]
    assert severe["filter"] == {"damage": SPALL} and bands(cast.owner, "kuba") == {"Poor": 1}


def test_every_total_holds_only_ones_own_structures(cast, damaged):
    paths = ("overview/", "statistics/", "map/", "structures/", "export/?file=csv")
    before = [cast.owner.get(f"stock/{path}") for path in paths]
    take_in(cast.outsider, "id,condition class,date,lat,lon,area\nX,5,2001,46,7,10\n")
    assert [cast.owner.get(f"stock/{path}") for path in paths] == before

    theirs = cast.outsider.get("stock/overview/")
    assert (theirs["structures"], bands(cast.outsider, "kuba")) == (1, {"Alarming": 1})
    assert [one["overdue"] for one in theirs["due"]] == [1, 0]
    assert cast.outsider.get("stock/statistics/")["findings"] == 0
    assert [one["points"][1:] for one in cast.outsider.get("stock/map/")] == [[46, 7]]


def test_a_grant_on_one_structure_adds_that_one_alone(cast, damaged):
    take_in(cast.outsider, "id,condition class,date\nX,5,2001\n")
    one = stocked(cast.owner)["crack decides"]["id"]
    Grant.objects.create(
        user=cast.outsider.user, organisation_id=cast.organisation, structure_id=one, role="owner"
    )
    assert bands(cast.outsider, "kuba") == {"Acceptable": 1, "Alarming": 1}
    assert sum(one["overdue"] for one in cast.outsider.get("stock/overview/")["due"]) == 2
    assert cast.outsider.get("stock/statistics/")["findings"] == 1
    assert list(stocked(cast.outsider, f"organisation={cast.organisation}")) == ["crack decides"]


def test_a_structure_in_the_bin_leaves_the_totals(cast):
    take_in(cast.engineer, "id,condition class,date\nA,5,2001\nB,2,2001\n")
    cast.engineer.delete(f"structures/{stocked(cast.owner)['A']['id']}/")
    (scale,) = cast.owner.get("stock/overview/")["scales"]
    assert (scale["count"], [one["name"] for one in scale["worst"]]) == (1, ["B"])


def test_worst_first_ends_with_the_unrated(cast, structure):
    take_in(
        cast.engineer, "id,Zustandsnote,date\nD good,1.4,2020\nD bad,3.1,2020\nD worse,3.4,2020\n"
    )
    rows = "K alarming,5,2020\nK unseen,9,2020\nK fair,1,2010\nK fair,2,2020\n"
    take_in(cast.engineer, "id,condition class,date\n" + rows)
    assert list(stocked(cast.owner, "order=worst")) == [
        "K alarming",
        "D worse",
        "D bad",
        "K fair",
        "D good",
        "K unseen",
        "Test bridge",
    ]
    worsening = list(stocked(cast.owner, "order=worsening"))
    assert (worsening[0], worsening[-1]) == ("K fair", "Test bridge")


@pytest.mark.parametrize(
    "url", ["javascript:{z}{x}{y}", "https://a.example/{z}/{x}", "https://a b/{z}/{x}/{y}"]
)
def test_a_faulty_tile_address_is_refused(cast, url):
    path = f"organisations/{cast.organisation}/tiles/"
    assert "address like" in cast.admin.call("put", path, {"tile_url": url}, 400)["detail"]
