import pytest

from inspections.element_lists.matching import Listed, Modelled, propose
from inspections.element_lists.words import SIDES
from tests.support.backup import approve, problems
from tests.support.element_lists import BEARING, DECK, GIRDER, Bridge, generated, work_off
from tests.support.exports import errors_of, history_of, import_elsewhere, opened
from tests.support.marks import mark, stored_drawing
from tests.support.meshes import add_mesh, glb_wall
from tests.support.record import edit, finding_in
from tests.support.tables import run_import

LEFT_BEARING, RIGHT_GIRDER = "Bearing 1, abutment start", "Girder 2, span 2"
RIGHT_BEARING = "Bearing 2, abutment start"


def layout(*spans_m):
    return {"bridges": [{"axis": [[0, 0], [sum(spans_m), 0]], "spans_m": list(spans_m)}]}


def girders(count):
    details = {"bridge": 1, "spans": [1]}
    return [
        Modelled(100 + n, "girder", {**details, "number": n}, [0, -n, 0, 20, -n, 1])
        for n in range(1, count + 1)
    ]


@pytest.mark.parametrize(
    ("listed", "count", "wanted"),
    [
        (["left", "right"], 2, [[1], [2]]),
        (["left", "right"], 5, [[1, 2], [4, 5]]),
        (["left", "right", ""], 3, [[1], [3], [2]]),
        (["left", "right", ""], 5, [[1], [5], []]),
        (["left", "left"], 4, [[], []]),
        ([""], 3, [[1, 2, 3]]),
        ([1, 2, 3], 3, [[1], [2], [3]]),
        ([1, 2, 3, 4], 5, [[1], [], [], [5]]),
    ],
)
def test_girders_are_matched_from_the_left_and_never_by_a_guess(listed, count, wanted):
    rows = [
        Listed(n, "span 1", "girder", *((own, None) if isinstance(own, str) else ("", own)))
        for n, own in enumerate(listed)
    ]
    matches = propose(rows, girders(count), [20], layout(20)).matches
    assert [[pk - 100 for pk in matches.get(row.id, [])] for row in rows] == wanted


@pytest.mark.parametrize(
    ("spans_m", "said"), [([20], "number of spans is 2"), ([12, 20], "from the other end")]
)
def test_a_model_with_other_spans_moves_nothing_to_a_wrong_one(spans_m, said):
    proposal = propose(
        [Listed(1, "span 1", "girder", "", None)], girders(2), spans_m, layout(20, 12)
    )
    assert proposal.matches == {} and said in proposal.notices[0].text()


def test_a_truss_s_diagonals_are_matched_by_their_side_and_not_their_number():
    diagonals = [
        Modelled(10 * n + y, "web_member", {"bridge": 1, "spans": [1], "number": n}, [n, y, 0] * 2)
        for n in (1, 2)
        for y in (4, -4)
    ]
    rows = [Listed(n, "span 1", "web_member", side, None) for n, side in enumerate(SIDES)]
    assert propose(rows, diagonals, [20], layout(20)).matches == {0: [14, 24], 1: [6, 16]}


@pytest.fixture
def bridge(cast, settings):
    settings.AUTO_ROLES_ELEMENTS = 0
    return Bridge(cast)


def inspect(cast, bridge):
    """An approved inspection with findings on a bearing and the deck, and the draft after it."""
    first, key = bridge.start("2020-06-01"), bridge.key(BEARING)
    on_bearing, on_deck = (bridge.record(first, name)["id"] for name in (BEARING, DECK))
    segment = cast.inspector.post("segments/", structure=bridge.id, element=key, name="Plate")["id"]
    group = cast.inspector.post("groups/", inspection=first, findings=[on_bearing], segment=segment)
    cast.inspector.post(f"inspections/{first}/ratings/", level="group", group=group["id"], value=3)
    cast.engineer.upload(f"{bridge.path}documents/", b"Data sheet", "sheet.txt", element=key)
    approve(cast, first)
    draft = bridge.start()
    on_girder = bridge.record(draft, GIRDER)["id"]
    rating = {"level": "element", "element": key, "value": 4, "reason": "It has seized."}
    cast.engineer.post(f"inspections/{draft}/ratings/", **rating)
    bridge.cover(draft, "Pier 1")
    return first, draft, (on_bearing, on_deck, on_girder)


def places(cast, inspection):
    state = cast.viewer.get(f"inspections/{inspection}/state/")
    rows = (*state["findings"], *(row for row in state["ratings"] if row["element"]))
    return [row["element_name"] for row in rows]


def test_history_follows_a_model_its_corrections_and_its_removal(cast, bridge, tmp_path):
    first, draft, (on_bearing, _on_deck, _on_girder) = inspect(cast, bridge)
    sealed, before = (
        cast.viewer.get(f"inspections/{first}/state/"),
        history_of(cast.viewer, bridge.id),
    )
    covered = bridge.coverage(draft)
    model = bridge.add_model(generated(tmp_path))
    matches = bridge.matches()
    assert (matches[BEARING], matches[GIRDER]) == ([LEFT_BEARING], [RIGHT_GIRDER])
    assert "Drainage" not in matches
    assert cast.viewer.get(f"{bridge.path}element-list/")["can_match"]
    assert places(cast, draft) == [LEFT_BEARING, matches[DECK][0], RIGHT_GIRDER, LEFT_BEARING]
    assert covered.items() <= bridge.coverage(draft).items()
    assert cast.viewer.get(f"inspections/{draft}/")["rating"] == 4
    assert cast.viewer.get(f"inspections/{first}/state/") == sealed
    changes = cast.viewer.get(f"inspections/{draft}/changes/")["findings"]
    assert [row["change"] for row in changes] == ["not_revisited", "not_revisited", "new"]
    names = [row["name"] for row in cast.viewer.list(f"{bridge.path}elements/")]
    assert BEARING not in names and {"Drainage", LEFT_BEARING} <= set(names)
    (document,) = cast.viewer.list(f"{bridge.path}documents/?element={bridge.key(LEFT_BEARING)}")
    assert document["file_name"] == "sheet.txt"
    timeline = cast.viewer.list(f"findings/{on_bearing}/timeline/")
    assert {row["element_name"] for row in timeline} == {BEARING, LEFT_BEARING}

    seq = cast.viewer.get(f"inspections/{draft}/")["record_seq"]
    cast.engineer.post(f"{bridge.path}roles/")
    work_off()
    assert cast.viewer.get(f"inspections/{draft}/")["record_seq"] == seq
    bridge.edit(GIRDER, removed=True)
    assert places(cast, draft)[2] == RIGHT_GIRDER

    later = bridge.start("2027-06-01")
    assert places(cast, later)[0] == LEFT_BEARING
    assert finding_in(cast.viewer, later, on_bearing)["carried_from"]["position"] == "2020-06-01"
    bridge.match(BEARING, RIGHT_BEARING)
    assert places(cast, draft)[::3] == [RIGHT_BEARING] * 2
    assert places(cast, later)[0] == RIGHT_BEARING
    bridge.match(BEARING, status=409, seen=[bridge.key(LEFT_BEARING)])
    bridge.match(BEARING)
    bridge.edit("Drainage", name="Gullies")
    assert places(cast, draft)[::3] == [BEARING] * 2
    cast.inspector.delete(f"inspections/{later}/")
    cast.engineer.delete(f"models/{model}/")
    assert history_of(cast.viewer, bridge.id) == before
    assert problems() == []


def test_a_revision_is_matched_anew_and_a_placed_finding_stays(cast, bridge, tmp_path):
    draft = bridge.start()
    findings = [bridge.record(draft, name)["id"] for name in (GIRDER, BEARING, "Drainage")]
    model = bridge.add_model(generated(tmp_path))
    assert bridge.record(draft, GIRDER)["element_name"] == RIGHT_GIRDER
    edit(cast.inspector, draft, findings[1], position=[0, 2.5, 5])

    bridge.add_model(generated(tmp_path, "second", girders=4), replaces=model)
    assert bridge.matches()[GIRDER] == ["Girder 3, span 2", "Girder 4, span 2"]
    assert places(cast, draft) == [GIRDER, LEFT_BEARING, "Drainage", GIRDER]
    astray = cast.viewer.list(f"inspections/{draft}/misplaced/")
    assert [row["finding"] for row in astray] == [findings[1]]
    bridge.record(draft, "Girder 1, span 1")
    assert bridge.coverage(draft)["Span 1, left girder"] == "with_findings"


def test_a_place_that_a_tied_drawing_gives_follows_the_match(cast, bridge, tmp_path):
    draft, drawing = bridge.start(), stored_drawing(cast, bridge.id)
    finding = bridge.record(draft, GIRDER, on_drawings=[mark(drawing, (0.75, 0.62))])
    model = bridge.add_model(generated(tmp_path))
    pairs = [{"at": [0.125, 0.5], "position": [0, 0, 0]}, {"at": [1, 0.5], "position": [35, 0, 0]}]
    cast.inspector.post(f"drawings/{drawing}/tie/", view="plan", pairs=pairs)

    def place():
        now = finding_in(cast.viewer, draft, finding["id"])
        return now["element_name"], now["position"] and now["position"][:2]

    assert place() == (RIGHT_GIRDER, pytest.approx([25, -2.4]))
    # A phone that was offline still names the listed element, which the deck hides in the plan.
    late = bridge.record(draft, GIRDER, on_drawings=finding["on_drawings"])
    assert late["position"] == finding_in(cast.viewer, draft, finding["id"])["position"]
    bridge.match("Span 2, deck")
    bridge.match(GIRDER, "Deck slab, span 2")
    assert place() == ("Deck slab, span 2", pytest.approx([25, -2.4]))
    cast.engineer.delete(f"models/{model}/")
    assert place() == (GIRDER, None)


def test_the_list_stays_in_use_beside_a_mesh(cast, bridge):
    draft = bridge.start()
    add_mesh(cast.engineer, bridge.id, glb_wall(), "wall.glb")
    work_off()
    finding = bridge.record(draft, BEARING, position=[1, 0, 1])
    assert (finding["element_name"], finding["position"]) == (BEARING, [1, 0, 1])
    assert not cast.viewer.get(f"{bridge.path}element-list/")["can_match"]
    assert list(bridge.coverage(draft)) == bridge.names()


def test_our_export_keeps_the_list_and_the_coverage(cast, bridge, tmp_path):
    _first, draft, _findings = inspect(cast, bridge)
    bridge.edit("Pier 1", name="River pier")
    bridge.edit("Drainage", removed=True)
    bridge.cover(draft, "Pier 1, foundation", state="not_accessible", reason="Under water")
    content = cast.engineer.get(f"{bridge.path}export.ifczip")
    file = opened(content, tmp_path)
    assert not errors_of(tmp_path / "opened.ifc", rules=False)
    bearing = file.by_guid(bridge.key(BEARING))
    assert bearing.Name == BEARING and bearing.ReferencedBy

    def record(person, structure):
        listed = person.get(f"structures/{structure}/element-list/")
        visit = person.list(f"inspections/?structure={structure}")[0]["id"]
        for row in listed["elements"]:
            del row["id"]
        return listed, person.get(f"inspections/{visit}/coverage/"), history_of(person, structure)

    before, seq = record(cast.viewer, bridge.id), cast.viewer.get(f"inspections/{draft}/")["seq"]
    copy, _result = import_elsewhere(cast, content)
    assert record(cast.outsider, copy) == before
    assert cast.outsider.list(f"structures/{copy}/models/") == []
    run_import(cast.engineer, bridge.id, content)
    assert cast.viewer.get(f"inspections/{draft}/")["seq"] == seq

    there = cast.outsider.list(f"inspections/?structure={copy}")[0]["id"]
    keys = [bridge.key(name) for name in ("Surfacing", "Left kerb")]
    entries = [{"element": key, "state": "no_damage"} for key in keys]
    cast.outsider.post(f"inspections/{there}/coverage/", elements=entries)
    bridge.cover(draft, "Left kerb", state="not_accessible", reason="Snow")
    back = cast.outsider.get(f"inspections/{there}/export.ifczip")
    (conflict,) = run_import(cast.engineer, bridge.id, back)["result"]["conflicts"]
    assert (conflict["in_file"], conflict["in_record"]) == ("No damage", "Not accessible: Snow")
    states = bridge.coverage(draft)
    assert (states["Surfacing"], states["Left kerb"]) == ("no_damage", "not_accessible")

    bridge.add_model(generated(tmp_path, girders=4))
    copy, _result = import_elsewhere(cast, cast.engineer.get(f"{bridge.path}export.ifczip"))
    work_off()
    # The approved inspection is a draft there, and so takes the model too.
    *theirs, (_first, their_draft) = record(cast.outsider, copy)
    *ours, (_first, our_draft) = record(cast.viewer, bridge.id)
    assert (theirs, their_draft) == (ours, our_draft)
    before = history_of(cast.viewer, bridge.id)
    run_import(cast.engineer, bridge.id, cast.engineer.get(f"inspections/{draft}/export.bcf"))
    assert history_of(cast.viewer, bridge.id) == before
