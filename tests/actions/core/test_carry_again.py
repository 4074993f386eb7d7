"""What is carried stays true when earlier changes are taken back."""

from inspections.models import Observation
from tests.support.record import edit, rate_group, rating_of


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
