"""Two people work on three inspections in any order, and a plain ledger checks rules 1 to 4.

DIM_TEST_SEQUENCES sets how many sequences are tried.
"""

import itertools
import os

import pytest
from django.db import transaction
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from inspections.jobs.runner import run_job
from tests.support.files import GIRDER, PIER, small_bridge
from tests.support.record import exported, import_rows, mm, svd
from tests.support.tables import run_import

DATES = ["2016-06-01", "2022-06-01", "2027-06-01", "2031-06-01"]
SEEN_ON_SITE = {"description", "Width", "Length", "S", "V", "D"}
CLOSED = {"repaired", "not_found", "merged"}
COLUMNS = {"description": "Description", "part": "Part", "Width": "Width [mm]"}
SEQUENCES = int(os.environ.get("DIM_TEST_SEQUENCES", "4"))

indexes = st.integers(0, 2)
people = st.integers(0, 1)
levels = st.integers(0, 3)


def values_of(finding):
    measured = {
        measurement["name"]: measurement["value"] for measurement in finding["measurements"]
    }
    texts = {name: finding[name] for name in ("description", "part", "element")}
    severity = {key: value for key, value in finding["severity"].items() if key in "SVD"}
    return texts | measured | severity


def form_with(finding, key, value):
    """All that a form sends, with one value changed."""
    values = values_of(finding) | {key: value}
    form = {name: values[name] for name in ("description", "part", "element")}
    form["measurements"] = [
        mm(name, values[name]) for name in ("Width", "Length") if name in values
    ]
    return form | ({"severity": svd(*map(values.get, "SVD"))} if "S" in values else {})


class Record(RuleBasedStateMachine):
    def __init__(self, world):
        super().__init__()
        self.transaction = transaction.atomic()
        self.transaction.__enter__()
        self.cast, self.structure, self.visits, self.findings, self.scheme, files = world
        self.revision, self.ifc = files
        self.people = [self.cast.inspector, self.cast.engineer]
        self.keys = ["description", "part", "element", "Width", "Length"]
        self.keys += ["S", "V", "D"] if self.scheme == "de" else []
        self.counter = itertools.count(10)
        #: By inspection and finding: the values and the outcome that people have entered.
        self.entered = {}
        #: By inspection and group.
        self.rated = {}
        #: What each person has open, and the workbook that lies on the desk.
        self.open_forms, self.workbook = {}, None
        self.is_revised = False
        self.read()

    def teardown(self):
        transaction.set_rollback(True)
        self.transaction.__exit__(None, None, None)

    def read(self):
        states = {
            pk: self.people[0].client.get(f"/api/v1/inspections/{pk}/state/") for pk in self.visits
        }
        self.states = {
            pk: answer.json() for pk, answer in states.items() if answer.status_code == 200
        }

    def shown(self, visit, finding):
        return next((row for row in self.states[visit]["findings"] if row["id"] == finding), None)

    def record(self):
        """A carried rating may be made anew, so its id does not count."""
        return {
            (pk, part): sorted(
                str({k: v for k, v in row.items() if k not in ("revision", *ignored)})
                for row in state[part]
            )
            for pk, state in self.states.items()
            for part, ignored in (("findings", ()), ("groups", ()), ("ratings", ("id",)))
        }

    def write(self, person, method, path, on_purpose_in=None, **body):
        """Write as the browser does, and check that any good news was announced (rule 4)."""
        send = getattr(self.people[person].client, method)
        answer = send(f"/api/v1/{path}", body, format="json", headers={"X-Ask-First": "1"})
        effects = answer.json().get("effects", []) if answer.status_code == 409 else []
        if effects:
            answer = send(f"/api/v1/{path}", body, format="json")
        assert answer.status_code in (200, 201, 204, 400, 404, 409), answer.content
        self.check_announced(effects, on_purpose_in)
        return answer

    def check_announced(self, effects, on_purpose_in=None):
        before = self.states
        self.read()
        for pk in before.keys() & self.states.keys() - {on_purpose_in}:
            old, new = (states[pk]["inspection"] for states in (before, self.states))
            if old["rating"] is not None and (new["rating"] or 0) < old["rating"]:
                rating = f"{old['rating']:.1f}" if self.scheme == "de" else old["rating"]
                announced = [text for text in effects if f"{new['day']}: The structure" in text]
                assert any(f" {rating}" in text for text in announced), (old, new, effects)
                assert self.cast.owner.get(f"inspections/{pk}/changes/")["improvements"]

    def patch(self, person, visit, seen, on_purpose=True, **fields):
        body = {"inspection": visit, "revision": seen["revision"], **fields}
        return self.write(person, "patch", f"findings/{seen['id']}/", on_purpose and visit, **body)

    def new_value(self, key, level):
        if key == "element":
            return [GIRDER, PIER][level % 2]
        number = next(self.counter)
        return level if key in "SVD" else number if key in ("Width", "Length") else f"Text {number}"

    def note(self, visit, finding, key, value):
        """A value that is put back to the earlier one is carried again, and may then follow it."""
        ledger = self.entered.setdefault((visit, finding), {})
        ledger[key] = value
        if key == "element" and any(
            (row := self.shown(other, finding)) and row["element"] == value
            for other in self.states.keys() - {visit}
        ):
            del ledger[key]
        if key in SEEN_ON_SITE and ledger.get("outcome") == "not_revisited":
            del ledger["outcome"]

    @rule(person=people, visit=indexes, finding=indexes)
    def open_a_form(self, person, visit, finding):
        if row := self.shown(self.visits[visit], self.findings[finding]):
            self.open_forms[person] = row

    @rule(person=people, visit=indexes, finding=indexes, key=st.integers(0, 7), level=levels)
    def save_a_form(self, person, visit, finding, key, level):
        """From the form that is open, however old it is (rule 2)."""
        seen = self.open_forms.pop(person, None) or self.shown(
            self.visits[visit], self.findings[finding]
        )
        now = seen and self.shown(seen["inspection"], seen["id"])
        if not now:
            return
        key = self.keys[key % len(self.keys)]
        value, visit = self.new_value(key, level), seen["inspection"]
        saw, theirs = values_of(seen).get(key), values_of(now).get(key)
        answer = self.patch(person, visit, seen, **form_with(seen, key, value))
        is_my_change = value not in (saw, theirs)
        was_put_back = now["outcome"] == "not_revisited" and seen["outcome"] != "not_revisited"
        lost_work = any(values_of(seen).get(k) != values_of(now).get(k) for k in SEEN_ON_SITE)
        if was_put_back and lost_work and key in SEEN_ON_SITE and value != saw:
            assert (answer.status_code, self.shown(visit, seen["id"])) == (409, now)
            return
        was_closed = seen["outcome"] == "not_revisited" and now["outcome"] in CLOSED
        if was_closed and key in SEEN_ON_SITE and value != saw:
            assert (answer.status_code, self.shown(visit, seen["id"])) == (409, now)
            return
        assert answer.status_code == (409 if is_my_change and saw != theirs else 200), (
            answer.content
        )
        expected = values_of(now) | ({key: value} if is_my_change and saw == theirs else {})
        assert values_of(self.shown(visit, seen["id"])) == expected
        if expected != values_of(now):
            self.note(visit, seen["id"], key, value)

    @rule(
        person=people,
        visit=indexes,
        finding=indexes,
        outcome=st.sampled_from(["worse", "unchanged", "repaired", "not_revisited", "merged"]),
    )
    def choose_an_outcome(self, person, visit, finding, outcome):
        visit, other = self.visits[visit], self.findings[finding - 1]
        seen = self.shown(visit, self.findings[finding])
        if not seen or seen["outcome"] == outcome:
            return
        fields = {"outcome": outcome, "merged_into": other if outcome == "merged" else None}
        on_purpose = outcome not in ("merged", "not_revisited")
        if self.patch(person, visit, seen, on_purpose, **fields).status_code == 200:
            ledger = self.entered.setdefault((visit, seen["id"]), {})
            ledger["outcome"] = outcome
            for key in SEEN_ON_SITE if outcome == "not_revisited" else ():
                ledger.pop(key, None)

    @precondition(lambda self: self.scheme == "kuba")
    @rule(
        person=people, visit=indexes, finding=indexes, value=st.integers(1, 5), anew=st.booleans()
    )
    def rate_a_group(self, person, visit, finding, value, anew):
        visit, finding = self.visits[visit], self.findings[finding]
        groups = [row["id"] for row in self.states[visit]["groups"] if finding in row["findings"]]
        if groups and not anew:
            body = {"level": "group", "group": groups[0], "value": value}
            self.write(person, "post", f"inspections/{visit}/ratings/", visit, **body)
            self.rated[visit, groups[0]] = value
        elif self.shown(visit, finding):
            body = {"inspection": visit, "findings": [finding], "rating": value}
            self.rated[visit, self.write(person, "post", "groups/", **body).json()["id"]] = value

    @rule(person=people, visit=indexes, date=st.sampled_from(DATES), back=st.booleans())
    def change_a_date(self, person, visit, date, back):
        visit, before = self.visits[visit], self.record()
        old = self.states[visit]["inspection"]["date"]
        self.write(person, "patch", f"inspections/{visit}/", date=date)
        if back:
            self.write(person, "patch", f"inspections/{visit}/", date=old)
            assert self.record() == before

    @rule(person=people, visit=indexes)
    def bin_and_restore(self, person, visit):
        visit, before = self.visits[visit], self.record()
        self.write(person, "delete", f"inspections/{visit}/")
        self.write(person, "post", "bin/restore/", kind="inspection", id=visit)
        assert self.record() == before

    @rule(person=people, visit=indexes, finding=indexes, removes=st.booleans())
    def do_and_undo(self, person, visit, finding, removes):
        visit, before = self.visits[visit], self.record()
        if not (seen := self.shown(visit, self.findings[finding])):
            return
        path = f"findings/{seen['id']}/"
        if removes:
            if self.write(person, "delete", f"{path}?inspection={visit}").status_code == 204:
                self.write(person, "post", f"{path}restore/", visit, inspection=visit)
        elif seen["outcome"] in ("worse", "unchanged", "seen"):
            answer = self.patch(person, visit, seen, outcome="not_revisited")
            if answer.status_code == 200:
                self.patch(person, visit, answer.json(), outcome=seen["outcome"])
        assert self.record() == before

    @rule(visit=indexes)
    def export_a_table(self, visit):
        visit = self.visits[visit]
        seen = {row["number"]: row for row in self.states[visit]["findings"]}
        self.workbook = visit, exported(self.people[0], visit), seen

    @precondition(lambda self: self.workbook and self.workbook[1])
    @rule(person=people, row=indexes, key=st.sampled_from([None, *COLUMNS]))
    def import_the_table(self, person, row, key):
        """Only a cell that was edited changes the record, unless someone has changed it too."""
        (visit, rows, seen), self.workbook = self.workbook, None
        row, before = rows[row % len(rows)], self.record()
        seen = seen[int(row["Number"])]
        now = self.shown(visit, seen["id"])
        if key and now:
            row[COLUMNS[key]] = value = self.new_value(key, 0)
        result = import_rows(self.people[person], self.structure, visit, rows)
        self.check_announced(result["effects"])
        if key and now and values_of(now).get(key) == values_of(seen).get(key):
            assert values_of(self.shown(visit, seen["id"])) == values_of(now) | {key: value}
            self.note(visit, seen["id"], key, value)
        else:
            assert len(result["conflicts"]) == bool(key and now)
            assert self.record() == before

    @rule(person=people)
    def import_an_old_ifc_export(self, person):
        """However much has happened since, it changes nothing."""
        before = self.record()
        result = run_import(self.people[person], self.structure, self.ifc)["result"]
        self.read()
        assert (result["conflicts"], self.record()) == ([], before)

    @precondition(lambda self: not self.is_revised)
    @rule()
    def upload_a_new_revision(self):
        self.is_revised = True
        path = f"structures/{self.structure}/models/"
        run_job.call(self.cast.engineer.upload(path, self.revision, "bridge.ifc")["job"])
        self.check_announced([])

    @invariant()
    def what_was_entered_stays(self):
        for (visit, finding), ledger in self.entered.items():
            row, outcome = self.shown(visit, finding), ledger.get("outcome")
            was_seen = outcome not in (None, "not_revisited") or ledger.keys() & SEEN_ON_SITE
            assert row or not was_seen
            if row:
                values = {key: value for key, value in ledger.items() if key != "outcome"}
                assert values.items() <= values_of(row).items()
                reads_as_new = outcome in ("worse", "unchanged") and row["outcome"] == "new"
                assert outcome in (None, row["outcome"]) or (reads_as_new and not row["last_seen"])
        for (visit, group), value in self.rated.items():
            ratings = {rating["group"]: rating["value"] for rating in self.states[visit]["ratings"]}
            assert ratings[group] == value


@pytest.mark.parametrize("scheme", ["kuba", "de"])
def test_the_rules_hold_after_every_step(cast, structure, model, start, tmp_path, settings, scheme):
    settings.MAX_WRITES_PER_SECOND = 10_000
    cast.engineer.patch(f"structures/{structure}/", scheme=scheme)
    visits = [start(date) for date in ("2020-06-01", "2026-06-01", "2029-06-01")]
    fields = {"inspection": visits[0], "type": "1303", "measurements": [mm("Width", 1)]}
    fields |= {"severity": svd(1, 1, 1)} if scheme == "de" else {}
    findings = [cast.inspector.post("findings/", **fields)["id"] for _ in range(3)]
    for members, rating in ((findings[:2], 2), (findings[2:], 4)) if scheme == "kuba" else ():
        cast.inspector.post("groups/", inspection=visits[0], findings=members, rating=rating)
    revision = small_bridge(tmp_path / "moved.ifc", at=(0, 0.4, 0)).read_bytes()
    ifc = cast.viewer.get(f"structures/{structure}/export.ifc?geometry=overlay")
    world = cast, structure, visits, findings, scheme, (revision, ifc)
    run_state_machine_as_test(
        lambda: Record(world),
        settings=hypothesis_settings(
            max_examples=SEQUENCES, stateful_step_count=30, suppress_health_check=list(HealthCheck)
        ),
    )
