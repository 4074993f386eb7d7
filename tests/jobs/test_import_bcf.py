import pytest

from inspections.jobs.runner import run_job
from inspections.models import Comment, Document, Event, Finding, Photo, Topic
from tests.support.bcf import changed, comment, folders, guid, markup, one_topic, vector, viewpoint
from tests.support.files import GIRDER, PIER, image_bytes, shared
from tests.support.tables import run_import, zipped


def counts():
    return [table.objects.count() for table in (Finding, Comment, Photo, Document, Topic, Event)]


@pytest.fixture
def bring(cast, structure):
    return lambda file, **fields: run_import(cast.inspector, structure, file, **fields)["result"]


@pytest.fixture
def state(cast, inspection):
    return lambda: cast.viewer.get(f"inspections/{inspection}/state/")


def version_2_0(description="Rust &lt;b&gt;", status="Open", more="", changed_on="02"):
    plane = vector("Location", (8, 0, 0)) + vector("Direction", (2, 0, 0))
    shown = (
        f'<Components><Component IfcGuid="{GIRDER}" Selected="true"/>'
        f'<Component IfcGuid="{PIER}" Visible="false"/></Components>'
        f"<ClippingPlanes><ClippingPlane>{plane}</ClippingPlane></ClippingPlanes>"
    )
    inside = (
        f"<ModifiedDate>2026-06-{changed_on}T10:00:00Z</ModifiedDate>"
        f"<Description>{description}</Description>"
        "<DocumentReferences><ReferencedDocument>lab.txt</ReferencedDocument></DocumentReferences>"
    )
    beside = (
        comment(2, "How deep?", f'<Status>Info</Status><Viewpoint Guid="{guid(9)}"/>')
        + comment(3, "20 mm", f'<ReplyToComment Guid="{guid(2)}"/>', "2026-06-04T00:00:00Z")
        + f'{more}<Viewpoints Guid="{guid(9)}"><Viewpoint>viewpoint.bcfv</Viewpoint>'
        "<Snapshot>snapshot.png</Snapshot></Viewpoints>"
    )
    files = {
        "viewpoint.bcfv": viewpoint((2, -3, 3.5), (0, 1, 0), more=shown),
        "snapshot.png": image_bytes(format="PNG"),
        "lab.txt": "chloride",
    }
    return one_topic(
        markup("Edge", inside, beside, f'TopicType="Spalling" TopicStatus="{status}"'), files
    )


def test_version_2_0_is_read_and_read_again(cast, model, inspection, bring, state):
    before = counts()
    (item,) = bring(version_2_0(), preview=True)["items"]
    assert (item["action"], item["element"], counts()) == ("add", GIRDER, before)
    bring(version_2_0())
    (finding,), (first, reply), (topic,) = map(state().get, ("findings", "comments", "topics"))
    assert (finding["type"], finding["description"]) == ("1303", "Edge\nRust <b>")
    assert (finding["position"], finding["normal"]) == ([2, 0, 3.5], [0, -1, 0])
    assert cast.viewer.get(finding["documents"][0]["url"]) == b"chloride"
    assert topic["views"][0]["snapshot"] == finding["photos"][0]["checksum"]
    assert (
        first["view"]
        == topic["views"][0]["look"]
        == {
            "camera": {"position": [2, -3, 3.5], "target": [2, 0, 3.5], "fov": 55, "aspect": 1},
            "orthographic": False,
            "sections": [{"point": [8, 0, 0], "normal": [1, 0, 0]}],
            "hidden": [PIER],
            "isolated": [],
            "selected": [GIRDER],
        }
    )
    # The name is also that of one of our users.
    assert first["author"] == {"id": None, "name": "engineer"}
    assert (first["created_at"], reply["thread"]) == ("2026-06-03T06:30:00Z", first["id"])
    for person in (cast.engineer, cast.inspector):
        person.patch(f"comments/{first['id']}/", 403, revision=1, text="Mine")

    edit = {"inspection": inspection, "revision": finding["revision"]}
    cast.inspector.patch(f"findings/{finding['id']}/", **edit, description="Ours")
    before = counts()
    assert (bring(version_2_0())["items"][0]["action"], counts()) == ("same", before)
    assert state()["findings"][0]["description"] == "Ours"

    later = changed(version_2_0("Worse", "Closed", comment(4, "Done"), "09"), ("20 mm", "25 mm"))
    for _asked_again in range(2):
        (conflict,) = bring(later)["conflicts"]
        assert (conflict["in_file"], conflict["in_record"]) == ("Edge\nWorse", "Ours")
        assert (conflict["by"], state()["findings"][0]["description"]) == ("inspector", "Ours")
    for file in (later, version_2_0()):  # The older file undoes nothing.
        bring(file, file_wins=True)
        (finding,) = state()["findings"]
        assert (finding["description"], finding["outcome"]) == ("Edge\nWorse", "repaired")
        assert [one["text"] for one in state()["comments"]] == ["How deep?", "25 mm", "Done"]

    exported, before = cast.viewer.get(f"inspections/{inspection}/export.bcf"), counts()
    (files,) = folders(exported)
    assert f'Guid="{guid(1)}"'.encode() in files["markup.bcf"]
    assert (bring(exported)["items"][0]["action"], counts()) == ("same", before)


@pytest.mark.parametrize("version", ["2.1", "3.0"])
def test_our_export_comes_back(cast, model, inspection, record, bring, state, version):
    finding = record(description="First\nwords", element=GIRDER, position=[2, 0, 3.5])
    path = f"findings/{finding['id']}/"
    cast.inspector.upload(f"{path}photos/", image_bytes(), "a.jpg")
    cast.inspector.upload(f"{path}documents/", b"chloride", "lab.txt")
    view = {"camera": {"position": [0, -9, 3], "target": [2, 0, 3]}}
    talk = {"finding": finding["id"], "text": "Look", "view": view}
    cast.engineer.post(f"inspections/{inspection}/comments/", **talk)
    exported = cast.viewer.get(f"inspections/{inspection}/export.bcf?version={version}")
    revision = state()["findings"][0]["revision"]
    cast.inspector.patch(path, inspection=inspection, revision=revision, description="Since")
    before = counts()
    result = bring(exported)
    assert (result["items"][0]["action"], result["not_understood"], counts()) == (
        "same",
        [],
        before,
    )

    end = "</Comments>" if version == "3.0" else "</Markup>"
    answered = changed(exported, (end, comment(7, "Patched") + end), ('"Open"', '"Closed"'))
    for _again in range(2):
        bring(answered)
        (now,) = state()["findings"]
        assert (now["description"], now["outcome"], len(now["photos"])) == ("Since", "repaired", 1)
        assert [one["text"] for one in state()["comments"]] == ["Look", "Patched"]
    reworded = changed(
        exported, ("words", "deeds"), ("</Description>\n    <Doc", "\nPS</Description><Doc")
    )
    assert [conflict["in_record"] for conflict in bring(reworded)["conflicts"]] == ["Since"]
    assert state()["findings"][0]["description"] == "Since"
    bring(reworded, file_wins=True)
    (now,) = state()["findings"]
    assert (now["description"], now["outcome"]) == ("First\ndeeds\nPS", "new")


def test_an_approved_record_stays(cast, structure, inspection, record, bring, state):
    record(description="Words")
    path = f"inspections/{inspection}/"
    cast.engineer.post(f"{path}ratings/", level="structure", value=2, reason="Seen")
    cast.inspector.post(f"{path}submit/")
    cast.owner.post(f"{path}approve/", seq=state()["inspection"]["seq"])
    before, end = state(), "</Markup>"
    file = changed(
        cast.viewer.get(f"{path}export.bcf"), ('"Open"', '"Closed"'), (end, comment(7, "Hi") + end)
    )
    assert "approved" in bring(file)["not_understood"][0]["message"]
    assert bring(version_2_0())["inspections"][0]["new"]
    after = state()
    assert after["findings"] == before["findings"]
    assert after["inspection"]["record_seq"] == before["inspection"]["record_seq"]
    assert [one["text"] for one in after["comments"]] == ["Hi"]

    later = cast.inspector.post("inspections/", structure=structure, date="2026-09-01")["id"]
    bring(file, inspection=later)
    carried = cast.viewer.get(f"inspections/{later}/state/")
    assert (carried["findings"][0]["outcome"], carried["comments"]) == ("repaired", [])


def test_a_removed_finding_stays_removed(cast, inspection, bring, state):
    bring(version_2_0())
    cast.inspector.delete(f"findings/{state()['findings'][0]['id']}/?inspection={inspection}")
    assert (bring(version_2_0())["items"][0]["action"], state()["findings"]) == ("skip", [])


def test_the_standards_samples_become_findings(bring, state):
    for path in sorted(shared("bcf").glob("*.bcf")):
        bring(path.read_bytes())
    assert counts()[:5] == [12, 7, 10, 4, 12]
    names = {one["file_name"] for row in state()["findings"] for one in row["documents"]}
    assert {"Requirements.pdf", "ThisIsADocument.txt"} <= names


def test_twingen_is_placed_once_its_model_is_there(cast, structure, inspection, bring, state):
    file = shared("damage/twingen-damage.bcf").read_bytes()
    assert bring(file)["findings"] == 44
    model = shared("bridges/twingen-revit-ifc4.ifc").read_bytes()
    run_job.call(cast.engineer.upload(f"structures/{structure}/models/", model, "t.ifc")["job"])
    result = bring(file, types='{"ArtSchaden_Material_abgeplatzt": "1303"}')
    assert (result["findings"], result["changed"]) == (0, 44)
    findings = state()["findings"]
    assert all(one["element"] and one["position"] for one in findings)
    assert sum(one["type"] == "1303" for one in findings) == 4
    # The inspection's own table has these two spalls on these girders.
    elements = {one["description"][:7]: one["element"] for one in findings}
    assert (elements["4756257"], elements["2684252"]) == (
        "0wJCZjQXXEZhDPFu7LjtGG",
        "0wJCZjQXXEZhDPFu7LjtRY",
    )


def test_our_export_goes_to_another_structure(cast, model, inspection, record, bridge_file):
    record(description="Loose", element=GIRDER, position=[2, 0, 3.5])
    record(type="12", element=PIER)
    record(type="L4.7")
    other = cast.engineer.post("structures/", name="Twin")["id"]
    path = f"structures/{other}/models/"
    run_job.call(cast.engineer.upload(path, bridge_file.read_bytes(), "bridge.ifc")["job"])
    file = cast.viewer.get(f"inspections/{inspection}/export.bcf?version=3.0")
    (visit,) = run_import(cast.inspector, other, file)["result"]["inspections"]
    findings = cast.viewer.list(f"findings/?inspection={visit['id']}")
    assert [(one["type"], one["element"], one["position"]) for one in findings] == [
        ("1303", GIRDER, [2, 0, 3.5]),
        ("12", PIER, None),
        ("L4.7", None, None),
    ]
    assert findings[0]["description"].startswith("Loose\n\nRating: Not rated")


def test_a_camera_in_other_units_is_listed_and_not_used(model, bring, state):
    result = bring(one_topic(markup(), {"viewpoint.bcfv": viewpoint((2e3, -3e3, 35e2), (0, 1, 0))}))
    assert "far from the model" in result["not_understood"][0]["message"]
    assert state()["topics"][0]["views"][0]["look"]["camera"] is None


def test_views_that_we_handed_on_move_nothing(cast, model, inspection, bring, state):
    # Narrowed to the 60° that 2.1 allows, this overview would pass for a close-up.
    wide = viewpoint((2, -8, 3.5), (0, 1, 0)).replace(">55<", ">100<")
    bring(one_topic(markup(), {"viewpoint.bcfv": wide}))
    (item,) = bring(cast.viewer.get(f"inspections/{inspection}/export.bcf"))["items"]
    assert (item["action"], state()["findings"][0]["position"]) == ("same", None)


def test_a_type_in_other_words_is_guessed_until_someone_chooses(bring, state):
    file = one_topic(markup(attributes='TopicType="Betonabplatzung"'))
    assert bring(file)["unknown_types"] == [{"text": "Betonabplatzung", "count": 1, "code": "1303"}]
    assert state()["findings"][0]["type"] == "1303"
    bring(file, types='{"Betonabplatzung": "12"}')
    assert state()["findings"][0]["type"] == "12"


def test_a_sketch_keeps_to_the_limits_of_our_own(bring, state):
    ends = (vector("StartPoint", (n, 0, 0)) + vector("EndPoint", (n, 0, 1)) for n in range(101))
    lines = "".join(f"<Line>{one}</Line>" for one in ends)
    view = viewpoint((0, -3, 0), (0, 1, 0), more=f"<Lines>{lines}</Lines>")
    entry = f'<Viewpoints Guid="{guid(9)}"><Viewpoint>a.bcfv</Viewpoint></Viewpoints>'
    talk = comment(2, "Here", f'<Viewpoint Guid="{guid(9)}"/>')
    result = bring(one_topic(markup(beside=talk + entry), {"a.bcfv": view}))
    assert "at most 100 lines" in result["not_understood"][0]["message"]
    assert len(state()["comments"][0]["sketch"]) == 100


def test_a_failed_import_changes_nothing(cast, structure, inspection):
    files = {"a.bcf": version_2_0(), "b.bcf": one_topic("<Markup><Topic>")}
    before = counts()
    job = run_import(cast.inspector, structure, zipped(files), "failed")
    assert ("b.bcf" in job["error"], counts()) == (True, before)
