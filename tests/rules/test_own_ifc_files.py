"""Our own IFC export, imported again here or passed to and fro between two sites."""

import re

import pytest

from inspections.models import DamageGroup, Event, ExchangedVersion, Measure
from tests.support.exports import history_of, import_elsewhere
from tests.support.files import image_bytes
from tests.support.record import edit, finding_in, mm, rate_group, rating_of, record_of, svd
from tests.support.tables import run_import


def export(person, structure):
    return person.get(f"structures/{structure}/export.ifczip?geometry=overlay")


def plain_export(person, structure):
    return person.get(f"structures/{structure}/export.ifc?geometry=overlay")


def imported(person, structure, content, **choices):
    return run_import(person, structure, content, **choices)["result"]


def shown(conflicts):
    names = ("subject", "label", "in_file", "in_record", "by")
    return sorted([conflict[name] for name in names] for conflict in conflicts)


class Site:
    """One structure, and someone who may do anything to its only inspection."""

    def __init__(self, person, structure):
        self.person, self.structure = person, structure
        (self.inspection,) = (
            row["id"] for row in person.list(f"inspections/?structure={structure}")
        )

    def state(self):
        return self.person.get(f"inspections/{self.inspection}/state/")

    def finding(self, number):
        return next(row for row in self.state()["findings"] if row["number"] == number)

    def edit(self, number, **details):
        edit(self.person, self.inspection, self.finding(number)["id"], **details)

    def rate(self, number, value):
        rate_group(self.person, self.inspection, self.finding(number)["id"], value)

    def patch_first(self, subject, **values):
        row = self.state()[subject][0]
        self.person.patch(f"{subject}/{row['id']}/", revision=row["revision"], **values)

    def export(self):
        return export(self.person, self.structure)

    def take(self, content, **choices):
        return imported(self.person, self.structure, content, **choices)

    def history(self):
        return history_of(self.person, self.structure)


@pytest.fixture
def home(cast, structure, start):
    who, inspection = cast.engineer, start("2026-06-01", team="Two")
    fields = {"inspection": inspection, "type": "1303", "measurements": [mm("Width", 1)]}
    ids = [who.post("findings/", description=f"Crack {n}", **fields)["id"] for n in (1, 2, 3)]
    who.post("groups/", inspection=inspection, findings=ids[:2], rating=2, name="Pier")
    who.post("measures/", inspection=inspection, description="Seal", urgency="short", cost=100)
    who.upload(f"findings/{ids[0]}/photos/", image_bytes(), "crack.jpg")
    return Site(who, structure)


@pytest.fixture
def away(cast, home):
    return Site(cast.outsider, import_elsewhere(cast, home.export())[0])


def change_all_kinds(site):
    who, state = site.person, site.state()
    site.edit(1, description="Wider", measurements=[mm("Width", 3)])
    site.rate(1, 4)
    site.patch_first("groups", name="Pier 2", findings=[site.finding(1)["id"]])
    site.patch_first("measures", description="Inject", cost=900)
    who.patch(f"inspections/{site.inspection}/", team="Three")
    marks = [{"kind": "measure", "points": [[1, 1], [9, 1]]}]
    who.patch(f"photos/{state['findings'][0]['photos'][0]['id']}/layers/", revision=1, marks=marks)


def test_an_old_export_undoes_nothing(home):
    content = home.export()
    change_all_kinds(home)
    home.person.delete(f"findings/{home.finding(3)['id']}/?inspection={home.inspection}")
    events = Event.objects.count()
    for file_wins in (False, True):
        assert home.take(content, file_wins=file_wins)["conflicts"] == []
    assert Event.objects.count() == events

    state = home.state()
    home.person.delete(f"photos/{state['findings'][0]['photos'][0]['id']}/")
    home.person.delete(f"groups/{state['groups'][0]['id']}/")
    home.person.delete(f"measures/{state['measures'][0]['id']}/")
    events = Event.objects.count()
    assert home.take(content)["conflicts"] == []
    assert Event.objects.count() == events


def test_an_edit_in_another_tool_merges_and_stays_entered(cast, home, start):
    later = start("2028-06-01")
    content = cast.viewer.get(f"inspections/{later}/export.ifc?geometry=overlay")
    first, second = (row["id"] for row in record_of(cast.viewer, later)["findings"][:2])
    edit(cast.inspector, later, second, description="On screen")
    edited = content.replace(b"Crack 1", b"From CAD").replace(b"Crack 2", b"Also CAD")
    result = imported(cast.engineer, home.structure, edited)
    assert shown(result["conflicts"]) == [
        ["Finding 2", "Description", "Also CAD", "On screen", "inspector"]
    ]
    home.edit(1, description="Last year")
    texts = [finding_in(cast.viewer, later, pk)["description"] for pk in (first, second)]
    assert texts == ["From CAD", "On screen"]
    imported(cast.engineer, home.structure, edited, file_wins=True)
    assert finding_in(cast.viewer, later, second)["description"] == "Also CAD"
    edit(cast.inspector, later, first, description="Crack 1")
    imported(cast.engineer, home.structure, edited)
    assert finding_in(cast.viewer, later, first)["description"] == "Crack 1"


def test_two_sites_end_with_both_peoples_work(home, away):
    change_all_kinds(away)
    home.edit(1, part="North", measurements=[mm("Width", 1), mm("Length", 80)])
    home.patch_first("measures", urgency="long")
    assert home.take(away.export())["conflicts"] == []
    assert away.take(home.export())["conflicts"] == []
    first, (measure,) = home.finding(1), home.state()["measures"]
    assert (first["description"], first["part"]) == ("Wider", "North")
    assert first["measurements"] == [mm("Width", 3), mm("Length", 80)]
    assert (measure["description"], measure["cost"], measure["urgency"]) == ("Inject", 900, "long")
    assert (len(first["photos"][0]["marks"]), rating_of(home.person, home.inspection)) == (1, 4)
    assert away.history() == home.history()

    # A value that goes back to what it once was is a change like any other.
    older = home.export()
    home.rate(1, 2)
    assert away.take(home.export())["effects"]
    away.take(older)
    assert rating_of(away.person, away.inspection) == 2


def test_a_file_that_a_later_one_has_overtaken_changes_nothing(home, away):
    home.rate(1, 3)
    overtaken = home.export()
    home.rate(1, 5)
    away.take(home.export())
    assert away.take(overtaken, file_wins=True)["changes"] == []
    assert rating_of(away.person, away.inspection) == 5


def test_what_both_have_changed_stays_until_the_file_is_chosen(home, away):
    for site, value in ((home, 5), (away, 3)):
        site.rate(1, value)
        site.patch_first("measures", cost=value)
    away.edit(3, description="Still there")
    home.person.delete(f"findings/{home.finding(3)['id']}/?inspection={home.inspection}")
    content, before = away.export(), home.history()
    assert shown(home.take(content)["conflicts"]) == [
        ["Finding 3", "Removed", "No", "Yes", "engineer"],
        ["Pier", "Rating", "3", "5", "engineer"],
        ["Seal", "Cost", "3", "5", "engineer"],
    ]
    assert home.history() == before
    home.take(content, file_wins=True)
    assert home.history() == away.history()


def test_groups_that_two_sites_have_numbered_alike_stay_two(home, away):
    for site, number, rating in ((home, 2, 5), (away, 3, 3)):
        members = [site.finding(number)["id"]]
        site.person.post("groups/", inspection=site.inspection, findings=members, rating=rating)
    for _again in range(2):
        assert home.take(away.export())["conflicts"] == []
    state = home.state()
    assert [len(group["findings"]) for group in state["groups"]] == [1, 1, 1]
    assert sorted(rating["value"] for rating in state["ratings"]) == [2, 3, 5]


def test_a_file_of_the_first_release_conflicts_with_what_was_entered(home):
    DamageGroup.objects.update(key="")
    Measure.objects.update(key="")
    content = re.sub(
        rb"'(Lineage|Entered|CarriedFrom)'", rb"'No\1'", plain_export(home.person, home.structure)
    )
    ExchangedVersion.objects.all().delete()
    home.edit(2, description="Since")
    home.rate(1, 4)
    assert shown(home.take(content)["conflicts"]) == [
        ["Finding 2", "Description", "Crack 2", "Since", "engineer"],
        ["Pier", "Rating", "2", "4", "engineer"],
    ]
    assert not Event.objects.filter(kind__endswith="imported").exists()


def test_sheets_merge_by_row(cast, structure, start):
    who = cast.engineer
    who.patch(f"structures/{structure}/", scheme="us")
    inspection = start("2026-06-01")

    def save(site, **changes):
        rows = [
            {"element": code, "total": 10, "cs1": 10 - poor, "cs2": 0, "cs3": poor, "cs4": 0}
            for code, poor in ({"12": 0, "107": 0} | {k[1:]: v for k, v in changes.items()}).items()
        ]
        site.person.post(f"inspections/{site.inspection}/sheets/", name="elements", rows=rows)

    home = Site(who, structure)
    save(home)
    away = Site(cast.outsider, import_elsewhere(cast, home.export())[0])
    save(home, e12=4)
    save(away, e107=6, e205=1)
    assert home.take(away.export())["conflicts"] == []
    (sheet,) = who.get(f"inspections/{inspection}/state/")["sheets"]
    assert [(row["element"], row["cs3"]) for row in sheet["rows"]] == [
        ("12", 4),
        ("107", 6),
        ("205", 1),
    ]
    save(away, e12=5, e107=6, e205=1)
    conflicts = home.take(away.export())["conflicts"]
    assert conflicts and all(conflict["by"] == "engineer" for conflict in conflicts)
    assert who.get(f"inspections/{inspection}/state/")["sheets"] == [sheet]


def test_next_years_visit_comes_back_with_what_was_carried(cast, structure, german_scheme, start):
    fields = {"type": "1303", "severity": svd(1, 1, 1), "measurements": [mm("Width", 1)]}
    finding = cast.inspector.post("findings/", inspection=start("2020-06-01"), **fields)["id"]
    later = start("2026-06-01")
    copy, _result = import_elsewhere(cast, export(cast.viewer, structure))
    visit = cast.outsider.list(f"inspections/?structure={copy}")[0]["id"]
    (row,) = record_of(cast.outsider, visit)["findings"]
    edit(cast.outsider, visit, row["id"], outcome="worse", severity=svd(1, 1, 3))
    imported(cast.engineer, structure, export(cast.outsider, copy))
    assert history_of(cast.viewer, structure) == history_of(cast.outsider, copy)
    days = finding_in(cast.viewer, later, finding)["carried_from"]
    assert (days["measurements.Width"], "severity.D" in days) == ("2020-06-01", False)


def test_what_the_other_site_has_removed_stays_and_is_listed(home, away):
    who, state, before = away.person, away.state(), home.history()
    who.delete(f"findings/{away.finding(3)['id']}/?inspection={away.inspection}")
    who.delete(f"groups/{state['groups'][0]['id']}/")
    who.delete(f"measures/{state['measures'][0]['id']}/")
    left_out = home.take(away.export())["not_understood"]
    names = ["Finding 3", "Pier, Rating", "Seal"]
    assert sorted(row["subject"] for row in left_out) == [f"2026-06-01, {name}" for name in names]
    assert home.history()[0]["ratings"] == before[0]["ratings"]
