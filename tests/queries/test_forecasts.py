import io

import pytest
from python_calamine import CalamineWorkbook

from inspections.models import User
from tests.support.ageing import QUICKENING
from tests.support.calls import Caller
from tests.support.work import THIS_YEAR, change, recommend, with_history


@pytest.fixture
def stock(cast):
    """Of 20 structures in class 3 last year, five are in class 4 now."""
    return [
        with_history(cast.organisation, {THIS_YEAR - 1: 3, THIS_YEAR: 3 + (n < 5)})
        for n in range(20)
    ]


def test_the_stock_is_fitted_to_its_own_ratings_on_one_scale(cast, stock):
    with_history(cast.organisation, {2000: 3, 2001: 5}, scale="de")
    with_history(cast.outsider.user.grants.first().organisation_id, {2000: 3, 2001: 5})
    forecast = cast.viewer.get("stock/forecast/?years=1")
    assert (forecast["scale"], forecast["structures"], forecast["steps"]) == ("kuba", 20, 20)
    assert forecast["transition"][2] == [0, 0, 0.75, 0.25, 0]
    assert [one["assumed"] for one in forecast["classes"]] == [True, True, False, True, False]
    assert [one["poor"] for one in forecast["years"]] == [0.25, 1 - 0.75**2]
    assert forecast["until_poor"]["median"] == 2
    assert (forecast["backtest"], forecast["years_at_recent_pace"]) == (None, [])
    assert cast.viewer.get("stock/forecast/?scale=de")["structures"] == 1
    assert cast.viewer.get("stock/forecast/?scale=rs")["years"] == []

    contractor = User.objects.create(username="contractor")
    contractor.grants.create(organisation_id=cast.organisation, structure_id=stock[0], role="owner")
    theirs = Caller(contractor).get("stock/forecast/")
    assert (theirs["structures"], theirs["steps"]) == (1, 1)


def test_a_structure_ages_from_its_last_rating(cast, stock):
    old = with_history(cast.organisation, {THIS_YEAR - 2: 3})
    forecast = cast.viewer.get(f"structures/{old}/forecast/?years=0")
    (now,) = forecast["years"]
    assert now["poor"] == pytest.approx(1 - 0.75**2)
    assert now["poor_range"][0] < now["poor"] < now["poor_range"][1]
    assert forecast["until_poor"]["median"] == 1


def test_the_page_warns_of_a_class_that_nothing_has_left(cast, stock, client):
    client.force_login(cast.viewer.user, "django.contrib.auth.backends.ModelBackend")
    page = client.get("/stock/forecast/").text
    assert "No structure has worsened" not in page
    assert "too short to test the forecast" in page
    for _ in range(10):
        with_history(cast.organisation, {THIS_YEAR - 5: 4, THIS_YEAR: 4})
    assert "No structure has worsened from class 4 yet" in client.get("/stock/forecast/").text


def test_a_change_of_pace_is_told_wherever_the_forecast_is_used(cast, structure, client):
    first, *_others = (with_history(cast.organisation, history) for history in QUICKENING)
    recommend(cast, structure, {"cost": 100, "currency": "CHF"})
    for path in ("stock/forecast/", f"structures/{first}/forecast/", "stock/plan/?budget=100"):
        backtest = cast.viewer.get(path)["backtest"]
        assert (backtest["foretold"], backtest["observed"]) == pytest.approx((3.20, 3.7))
        assert backtest["change"] == "faster"
    forecast = cast.viewer.get("stock/forecast/?years=1")
    assert forecast["years_at_recent_pace"][1]["poor"] > forecast["years"][1]["poor"]

    warning = "Ratings that worsened: 30, where the earlier years foretold 4."
    client.force_login(cast.viewer.user, "django.contrib.auth.backends.ModelBackend")
    for path in ("forecast/", f"forecast/{first}/", "maintenance/plan/?budget=100"):
        page = client.get(f"/stock/{path}").text
        assert all(text in page for text in (warning, "3.20", "3.70"))
    book = CalamineWorkbook.from_filelike(io.BytesIO(cast.viewer.get("stock/plan.xlsx?budget=100")))
    basis = dict(book.get_sheet_by_name("Basis").to_python())
    assert basis["Test on past years: mean class foretold"] == 3.20
    assert warning in basis["Warning"]


def test_approvals_count_and_finished_work_breaks_a_step(cast, structure):
    (measure,) = recommend(cast, structure, {}, date="2015-06-01", rating=3)
    recommend(cast, structure, date="2020-06-01", rating=3)

    def steps():
        forecast = cast.viewer.get("stock/forecast/")
        return forecast["steps"], forecast["steps_across_repair"]

    assert steps() == (1, 0)
    change(cast.owner, measure, done_on="2017-01-01")
    assert steps() == (0, 1)
    change(cast.owner, measure, done_on="2021-01-01")
    assert steps() == (1, 0)


def test_an_owner_edits_the_assumptions_of_one_scale(cast, stock, client):
    path = f"organisations/{cast.organisation}/assumptions/"
    body = {"scale": "kuba", "years_in_class": [4, 5, 6, 8], "classes_gained": 1}
    assert cast.viewer.get("stock/forecast/")["transition"][0][1] == pytest.approx(1 / 15)
    cast.owner.call("put", path, body | {"years_in_class": [0, 5, 6, 8]}, 400)
    cast.owner.call("put", path, body)
    moves = cast.viewer.get("stock/forecast/")["transition"]
    assert [moves[n][n + 1] for n in range(4)] == [0.25, 0.2, 0.25, 0.125]
    assert cast.viewer.get(f"{path}?scale=de")["classes_gained"] == 2

    client.force_login(cast.owner.user, "django.contrib.auth.backends.ModelBackend")
    form = {"class_1": 7, "class_2": 5, "class_3": 6, "class_4": 8, "classes_gained": 1}
    page = client.post(f"/stock/forecast/assumptions/{cast.organisation}/kuba/", form, follow=True)
    assert "too little history for classes 1, 2, 4" in page.text
    assert "Assumed: a stay of 7 years" in page.text
