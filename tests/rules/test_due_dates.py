"""Intervals belong to the scheme, and no step clears an overdue inspection without saying so."""

import html
import importlib
import re

import pytest
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from inspections.models import CatalogEntry, Condition, Standing, Structure
from inspections.queries.stock.due import months_after
from tests.support.calls import Caller
from tests.support.record import import_rows
from tests.support.stock import stocked, take_back, take_in
from tests.support.work import approve

TODAY = timezone.localdate()
SHIPPED = {
    "LI1": {"kuba": 60, "de": 72, "us": 24, "rs": 72},
    "LI2": {"kuba": 30, "de": 36, "us": None, "rs": 24},
    "LI3": {"kuba": None, "de": None, "us": None, "rs": None},
}
LAST_MAIN = months_after(TODAY.replace(day=1), -65)


def after(months):
    return months_after(LAST_MAIN, months).isoformat()


def careful(person):
    """The same person, asking to be asked first, as the browser does."""
    caller = Caller(person.user)
    caller.client.credentials(HTTP_X_ASK_FIRST="1")
    return caller


def types(cast):
    return {entry["code"]: entry for entry in cast.admin.list("catalog/?kind=inspection")}


def intervals(cast):
    return {code: entry["intervals"] for code, entry in types(cast).items()}


def path_of(cast, code):
    return f"catalog/{types(cast)[code]['id']}/"


def due(cast, structure):
    rows = cast.owner.get(f"stock/{structure}/")["due"]
    return [(row["type_name"], row["date"], row["overdue"]) for row in rows]


def import_types(person, cast, table, status=None, **options):
    content = table.encode() if isinstance(table, str) else table
    options |= {"organisation": cast.organisation, "kind": "inspection"}
    return person.upload("catalog/import/", content, status=status, **options)


@pytest.fixture
def late(cast):
    """A structure under KUBA whose main inspection was due five months ago."""
    take_in(cast.engineer, f"id,name,condition class,date\n1,Mill bridge,3,{LAST_MAIN}\n")
    return stocked(cast.owner)["1"]["id"]


CLEARED = f"Mill bridge is no longer overdue for “Main inspection” (due on {after(60)})."
DROPPED = (
    "KUBA condition classes (Switzerland): “Main inspection” (every 60 months) "
    "never falls due again."
)


def test_each_scheme_has_its_own_intervals(cast, late):
    assert intervals(cast) == SHIPPED
    for scheme, expected, proposed in [
        ("kuba", [("Main inspection", after(60), True)], "LI1"),
        (
            "de",
            [("Minor inspection", after(36), True), ("Main inspection", after(72), False)],
            "LI1",
        ),
        ("us", [("Main inspection", after(24), True)], "LI1"),
        (
            "rs",
            [("Minor inspection", after(24), True), ("Main inspection", after(72), False)],
            "LI1",
        ),
    ]:
        cast.engineer.patch(f"structures/{late}/", scheme=scheme)
        assert due(cast, late) == expected
        assert cast.owner.get("stock/overview/")["all_overdue"] == 1
        assert cast.inspector.get(f"stock/{late}/")["proposed_type"] == proposed
    cast.engineer.patch(f"structures/{late}/", interval_months=120)
    assert cast.inspector.get(f"stock/{late}/")["proposed_type"] == "LI2"


def test_an_admins_intervals_are_kept_and_travel_in_the_export(cast):
    main, minor = path_of(cast, "LI1"), path_of(cast, "LI2")
    cast.admin.patch(main, intervals={"kuba": 48, "us": None})
    assert cast.admin.patch(main, name="Principal")["intervals"] == {
        "kuba": 48,
        "de": 72,
        "us": None,
        "rs": 72,
    }
    cast.admin.patch(main, 400, intervals={"fr": 36})
    # As a client does that sends back what it has read, with one value changed.
    cast.admin.patch(minor, interval_months=20, intervals=SHIPPED["LI2"])
    changed = intervals(cast)
    assert set(changed["LI2"].values()) == {20}
    table = cast.admin.get(f"catalog/export/?organisation={cast.organisation}&kind=inspection")
    assert import_types(careful(cast.admin), cast, table)["changed"] == 0
    cast.admin.patch(main, intervals=SHIPPED["LI1"])
    cast.admin.patch(minor, intervals=SHIPPED["LI2"])
    assert intervals(cast) == SHIPPED
    assert import_types(cast.admin, cast, table)["changed"] == 2
    assert intervals(cast) == changed


def test_a_table_that_repeats_the_one_interval_leaves_those_of_the_schemes(cast):
    done = import_types(cast.admin, cast, "code,name,interval_months\nLI1,Main inspection,60\n")
    assert done["notes"] == ["“Main inspection” keeps its own interval for each rating scheme."]
    assert intervals(cast) == SHIPPED


def test_a_client_that_repeats_the_one_interval_leaves_those_of_the_schemes(cast):
    cast.admin.patch(path_of(cast, "LI1"), name="Principal", interval_months=60)
    assert intervals(cast) == SHIPPED


def test_an_imported_structure_takes_the_intervals_of_its_first_rating(cast):
    take_in(cast.engineer, "id\nplain\nchosen\nstarted\nlater\n")
    ids = {name: row["id"] for name, row in stocked(cast.viewer).items()}
    cast.engineer.patch(f"structures/{ids['chosen']}/", scheme="rs")
    cast.inspector.post("inspections/", structure=ids["started"], date=str(TODAY))
    rows = "".join(f"{name},2.0,{LAST_MAIN}\n" for name in ids)
    rated = take_in(cast.engineer, f"id,Zustandsnote,date\n{rows}")
    assert due(cast, ids["plain"])[-1] == ("Main inspection", after(72), False)
    schemes = Structure.objects.order_by("pk").values_list("scheme", flat=True)
    assert list(schemes.all()) == ["de", "rs", "kuba", "de"]
    cast.inspector.post("inspections/", structure=ids["later"], date=str(TODAY))
    take_back(cast.engineer, rated)
    assert list(schemes.all()) == ["kuba", "rs", "kuba", "de"]


def test_the_migration_keeps_what_an_admin_changed_and_discounts_untyped_visits(cast, late):
    approve(cast, cast.inspector.post("inspections/", structure=late, date=str(TODAY))["id"])
    entries = CatalogEntry.objects.filter(organisation=cast.organisation)
    CatalogEntry.objects.update(standard_interval="")
    entries.filter(code="LI1").update(code="HP", name="Hauptprüfung")
    entries.filter(code="LI2").update(interval_months=18)
    Condition.objects.update(main=True)
    Standing.objects.update(last_main=TODAY)
    name = "inspections.migrations.0015_shipped_intervals_and_untyped_visits"
    for operation in importlib.import_module(name).Migration.operations:
        operation.code(apps, None)
    assert intervals(cast)["HP"] == SHIPPED["LI1"]
    assert set(intervals(cast)["LI2"].values()) == {18}
    assert due(cast, late) == [("Hauptprüfung", after(60), True)]
    assert stocked(cast.owner)["1"]["standing"]["value"] == 4


def test_an_inspection_without_a_type_clears_nothing(cast, late):
    visit = cast.inspector.post("inspections/", structure=late, date=str(TODAY))["id"]
    changes = cast.owner.get(f"inspections/{visit}/changes/")
    assert changes["clears_overdue"] == []
    assert changes["leaves_overdue"] == [
        f"After its approval, the structure is overdue for “Main inspection” (due on {after(60)})."
    ]
    approve(cast, visit)
    assert due(cast, late) == [("Main inspection", after(60), True)]


@pytest.mark.parametrize(
    ("started", "change", "cause"),
    [
        ({"date": after(64)}, {"type": "LI1"}, "A change of the inspection's type"),
        ({"date": after(1), "type": "LI1"}, {"date": after(64)}, "A change of date"),
    ],
)
def test_a_change_of_type_or_date_is_announced_and_shown_at_approval(
    cast, late, started, change, cause
):
    inspector = careful(cast.inspector)
    path = f"inspections/{inspector.post('inspections/', structure=late, **started)['id']}/"
    told = (
        f"Its approval clears the overdue “Main inspection” (due on {after(60)}). "
        f"The next is due on {after(124)}."
    )
    assert inspector.patch(path, 409, **change)["effects"] == [f"Inspection of {after(64)}: {told}"]
    assert cast.owner.get(f"{path}changes/")["clears_overdue"] == []
    cast.inspector.patch(path, **change)
    inspector.patch(path, team="Two", **change)
    changes = cast.owner.get(f"{path}changes/")
    assert changes["clears_overdue"] == [told]
    assert [(row["cause"], row["effects"]) for row in changes["improvements"]] == [(cause, [told])]
    inspector.patch(path, **{"type": None, **started})
    assert cast.owner.get(f"{path}changes/")["improvements"] == []


def test_an_import_of_history_says_what_its_approval_clears(cast, late):
    row = {"Date": after(64), "Inspection type": "Main inspection", "Description": "Stain"}
    (effect,) = import_rows(cast.inspector, late, "", [row], preview=True)["effects"]
    assert f"clears the overdue “Main inspection” (due on {after(60)})" in effect
    (visit,) = import_rows(cast.inspector, late, "", [row])["inspections"]
    (told,) = cast.owner.get(f"inspections/{visit['id']}/changes/")["improvements"]
    assert told["cause"] == "An import"


def test_an_inventorys_preview_names_what_it_clears(cast, late, client):
    def preview(table):
        return take_in(cast.engineer, table, preview=True)["result"]["effects"]

    assert preview(f"id,condition class,date\n1,3,{after(2)}\n2,1,{after(64)}\n") == []
    assert preview("id,interval\n1,72\n") == [f"{CLEARED} The next is due on {after(72)}."]
    assert preview(f"id,condition class,date\n1,3,{after(64)}\n") == [
        f"{CLEARED} The next is due on {after(124)}."
    ]
    assert due(cast, late) == [("Main inspection", after(60), True)]
    client.force_login(cast.engineer.user)
    latest = cast.engineer.list("inventory-imports/")[0]["id"]
    assert CLEARED in client.get(f"/stock/imports/{latest}/").text


def test_each_way_of_changing_due_dates_asks_first(cast, late):
    admin, engineer, main = careful(cast.admin), careful(cast.engineer), path_of(cast, "LI1")
    (rating,) = cast.owner.list(f"conditions/?structure={late}")
    later = [f"{CLEARED} The next is due on {after(72)}."]
    never = [f"{CLEARED} It no longer has a due date."]
    blank = "code,name,interval_months\nLI1,Main inspection,\n"
    for asked, effects in [
        (admin.patch(main, 409, intervals={"kuba": 72}), later),
        (admin.patch(main, 409, interval_months=None), [DROPPED, *never]),
        (admin.patch(main, 409, retired=True), [DROPPED, *never]),
        (admin.delete(main, 409), [DROPPED, *never]),
        (import_types(admin, cast, blank, 409), [DROPPED, *never]),
        (engineer.patch(f"structures/{late}/", 409, scheme="de"), later),
        (engineer.patch(f"structures/{late}/", 409, interval_months=72), later),
        (engineer.delete(f"conditions/{rating['id']}/", 409), never),
    ]:
        assert (asked["code"], asked["effects"]) == ("improves", effects)
    assert due(cast, late) == [("Main inspection", after(60), True)]
    admin.patch(main, name="Principal inspection", intervals={"kuba": 61, "de": 120})
    engineer.patch(f"structures/{late}/", scheme="us")
    notes = import_types(cast.admin, cast, "code,name\nX,Other\n", retire_others=True)["notes"]
    assert len(notes) == 2 and "no longer has a due date" in notes[1]


def test_a_long_list_of_structures_begins_with_its_count(cast):
    rows = "".join(f"{number},3,{LAST_MAIN}\n" for number in range(12))
    take_in(cast.engineer, f"id,condition class,date\nOlder,3,2001\n{rows}")
    asked = careful(cast.admin).patch(path_of(cast, "LI1"), 409, interval_months=72)
    count, *named = asked["effects"]
    assert "cleared for 12 structures" in count and len(named) == 10


def test_dropping_an_interval_is_announced_while_nothing_is_overdue(cast, structure):
    asked = careful(cast.admin).patch(path_of(cast, "LI1"), 409, retired=True)
    assert asked["effects"] == [DROPPED]


def test_the_catalogs_page_asks_before_an_import_and_needs_the_file_only_once(cast, late, client):
    client.force_login(cast.admin.user)
    path = f"/organisations/{cast.organisation}/catalog/?kind=inspection"
    file = SimpleUploadedFile("types.csv", b"code,name\nX,Other\n")
    page = client.post(path, {"import": "", "retire_others": "on", "file": file}).text
    assert CLEARED in html.unescape(page) and intervals(cast) == SHIPPED
    posted = dict(re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', page))
    assert client.post(path, {**posted, "go_ahead": ""}).status_code == 302
    assert [code for code, entry in types(cast).items() if not entry["retired"]] == ["X"]
