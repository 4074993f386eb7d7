"""What is carried stays true when earlier changes are taken back."""

import pytest

from inspections.models import Inspection, Observation, Rating
from tests.support.record import edit, finding_in, mm, rate_group, rating_of


def start(person, structure, year):
    return person.post("inspections/", structure=structure, date=f"{year}-06-01")["id"]


def add_rated(person, inspection, rating):
    finding = person.post("findings/", inspection=inspection, type="1303")["id"]
    return finding, person.post("groups/", inspection=inspection, findings=[finding], rating=rating)


def test_a_reopened_finding_counts_in_no_hidden_group(cast, structure):
    engineer = cast.engineer
    first, second = (start(engineer, structure, year) for year in (2010, 2016))
    reopened, _group = add_rated(engineer, first, 4)
    other, group = add_rated(engineer, first, 2)
    rate_group(engineer, second, other, 3)
    edit(engineer, first, reopened, outcome="repaired")
    engineer.patch(f"groups/{group['id']}/", revision=group["revision"], findings=[other, reopened])
    edit(engineer, first, reopened, outcome="new")
    assert not Observation.objects.get(inspection=second, finding=reopened).group.removed


def test_a_scheme_that_is_put_back_brings_back_the_ratings_after_it(cast, structure):
    engineer = cast.engineer
    first, between, last = (start(engineer, structure, year) for year in (2010, 2016, 2022))
    worst, _group = add_rated(engineer, first, 4)
    add_rated(engineer, last, 2)
    engineer.patch(f"structures/{structure}/", scheme="de")
    assert rating_of(engineer, last) == 4
    rate_group(engineer, first, worst, 5)
    engineer.patch(f"structures/{structure}/", scheme="kuba")
    assert [rating_of(engineer, pk) for pk in (first, between, last)] == [5, 5, 5]


@pytest.mark.parametrize("way", ["edit", "date"])
def test_a_draft_that_follows_the_first_of_two_on_one_day_catches_up(cast, structure, way):
    """Release 0.1.0 took the first of them for the later one."""
    engineer = cast.engineer
    morning, evening, draft = (start(engineer, structure, year) for year in (2010, 2010, 2016))
    finding, _group = add_rated(engineer, morning, 2)
    edit(engineer, evening, finding, description="Wider", outcome="worse")
    rate_group(engineer, evening, finding, 4)
    first = Observation.objects.get(inspection=morning)
    Observation.objects.filter(inspection=draft).update(previous=first, description="")
    Rating.objects.filter(inspection=draft).update(value=2)
    Inspection.objects.filter(pk=draft).update(rating=2, proposed_rating=2)
    if way == "edit":
        edit(engineer, morning, finding, measurements=[mm("Width", 1)])
    else:
        for date in ("2016-06-02", "2016-06-01"):
            engineer.patch(f"inspections/{draft}/", date=date)
    assert finding_in(engineer, draft, finding)["description"] == "Wider"
    assert rating_of(engineer, draft) == 4
