"""Our own BCF changes nothing when it comes back, but for what another tool has changed in it."""

import random

import pytest

from inspections.exchange.bcf.topics import VERSIONS
from inspections.models import Event
from tests.support.bcf import (
    comment,
    in_topic,
    markup,
    one_topic,
    resaved,
    viewpoint,
    with_comment,
    with_status,
)
from tests.support.files import image_bytes
from tests.support.tables import run_import

pytestmark = pytest.mark.usefixtures("bcf_read_in_process")

TEXTS = ["", "Loose", "Brücke <&>\n\n  two  spaces ", "Type: 12\nOutcome: Repaired", "> Why?\n🙂"]
TYPES = ["1303", "12", "L4.7"]


class Desk:
    """Takes random steps on one inspection, as people do on screen."""

    def __init__(self, cast, structure, inspection, seed):
        self.who, self.structure, self.inspection = cast.inspector, structure, inspection
        self.random, self.path = random.Random(seed), f"inspections/{inspection}/"

    def state(self):
        return self.who.get(f"{self.path}state/")

    def bring(self, file, **fields):
        return run_import(self.who, self.structure, file, **fields)["result"]

    def patch(self, finding, **details):
        known = {"inspection": self.inspection, "revision": finding["revision"]}
        self.who.patch(f"findings/{finding['id']}/", **known, **details)

    def step(self):
        state, choose = self.state(), self.random.choice
        finding, other = self.random.sample(state["findings"], 2)
        path, colour = f"findings/{finding['id']}/", f"#{self.random.randrange(2**24):06x}"
        own = [row for row in state["comments"] if row["author"]["id"]]
        still_there = "seen" if finding["last_seen"] else "new"
        steps = [
            lambda: self.patch(finding, description=choose(TEXTS)),
            lambda: self.patch(finding, type=choose(TYPES)),
            lambda: self.patch(finding, outcome=choose([still_there, "repaired", "not_found"])),
            lambda: self.patch(finding, causes=choose([[], [other["id"]]])),
            lambda: self.patch(finding, position=[self.random.random(), 0, 3]),
            lambda: self.who.upload(f"{path}photos/", image_bytes(colour), "a.jpg"),
            lambda: self.who.upload(f"{path}documents/", colour.encode(), "lab.txt"),
            lambda: self.say(finding=finding["id"]),
            lambda: self.who.patch(self.path, date=f"2026-06-{self.random.randint(1, 28):02}"),
        ]
        if finding["photos"]:
            steps.append(lambda: self.who.delete(f"photos/{finding['photos'][0]['id']}/"))
        if state["groups"]:
            steps.append(lambda: self.say(group=state["groups"][0]["id"]))
        if own:
            said = choose(own)
            steps.append(lambda: self.say(thread=said["id"]))
            edit = {"revision": said["revision"], "text": colour}
            steps.append(lambda: self.who.patch(f"comments/{said['id']}/", **edit))
        choose(steps)()

    def say(self, **about):
        view = self.random.choice([None, {"camera": {"position": [0, -9, 3], "target": [2, 0, 3]}}])
        self.who.post(
            f"{self.path}comments/", text=self.random.choice(TEXTS[1:]), view=view, **about
        )


def record_in(state):
    return {name: state[name] for name in ("findings", "groups", "ratings")}


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize("seed", range(3))
def test_only_another_tools_changes_come_back(cast, structure, inspection, record, version, seed):
    desk = Desk(cast, structure, inspection, f"{version} {seed}")
    if seed:  # It carries findings, comments and another tool's topic from the year before.
        earlier = desk.who.post("inspections/", structure=structure, date="2025")["id"]
        theirs = markup(inside="<Priority>High</Priority>", beside=comment(2, "How deep?"))
        files = {"viewpoint.bcfv": viewpoint((2, -3, 3), (0, 1, 0)), "snapshot.png": image_bytes()}
        desk.bring(one_topic(theirs, files), inspection=earlier)
        record(inspection=earlier, description="Old")
    findings = [record(description=text) for text in desk.random.sample(TEXTS, 3)]
    desk.who.post("groups/", inspection=inspection, findings=[row["id"] for row in findings[:2]])
    for _step in range(15):
        desk.step()
    untouched = record()
    exported = cast.viewer.get(f"{desk.path}export.bcf?version={version}")
    desk.who.delete(f"findings/{untouched['id']}/?inspection={inspection}")

    def assert_changes_nothing(file):
        before, events = desk.state(), Event.objects.count()
        result = desk.bring(file)
        assert [
            item["holds"] for item in result["items"] if item["action"] in ("add", "update")
        ] == []
        assert (result["conflicts"], result["warnings"], result["changes"]) == ([], [], [])
        assert (desk.state(), Event.objects.count()) == (before, events)

    for file in (exported, resaved(exported), exported):
        assert_changes_nothing(file)
        for _step in range(6):
            desk.step()

    before, number = desk.state(), desk.random.choice(findings)["number"]
    answered = in_topic(resaved(exported), number, with_comment(7, "Seen"))
    answered = in_topic(answered, number, lambda text: text.replace('"Open"', '"In progress"'))
    assert desk.bring(answered)["conflicts"] == []
    after = desk.state()
    assert record_in(after) == record_in(before)
    assert after["comments"][:-1] == before["comments"]
    assert after["comments"][-1]["text"] == "Seen"
    for file in (answered, exported):
        desk.step()
        assert_changes_nothing(file)


def test_a_status_meets_what_was_entered_since(cast, structure, inspection, record):
    earlier = cast.inspector.post("inspections/", structure=structure, date="2025")["id"]
    for _finding in range(3):
        record(inspection=earlier)
    desk = Desk(cast, structure, inspection, 0)
    exported = file = cast.viewer.get(f"{desk.path}export.bcf")
    _first, second, third = desk.state()["findings"]
    desk.patch(second, outcome="worse")
    desk.patch(third, outcome="repaired")
    for number, status in enumerate(["Closed", "Closed", "In progress"], 1):
        file = in_topic(file, number, with_status(status))

    def outcomes():
        return [finding["outcome"] for finding in desk.state()["findings"]]

    (conflict,) = desk.bring(file)["conflicts"]
    assert (conflict["in_file"], conflict["in_record"]) == ("Repaired", "Worse")
    desk.bring(exported)
    assert outcomes() == ["repaired", "worse", "repaired"]
    desk.patch(desk.state()["findings"][0], outcome="seen")
    desk.bring(file, file_wins=True)
    assert outcomes() == ["seen", "repaired", "repaired"]


def test_an_inspection_in_the_bin_stays_there(cast, structure, inspection, record):
    record()
    exported = cast.viewer.get(f"inspections/{inspection}/export.bcf")
    cast.engineer.delete(f"inspections/{inspection}/")
    result = run_import(cast.inspector, structure, exported)["result"]
    assert "in the bin" in result["not_understood"][0]["message"]
    assert cast.viewer.list(f"inspections/?structure={structure}") == []
