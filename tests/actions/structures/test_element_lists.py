import pytest

from inspections.element_lists.templates import TEMPLATES, elements_of
from inspections.element_lists.words import KINDS
from inspections.models import Structure
from tests.support.backup import approve, problems
from tests.support.element_lists import BEARING, DECK, GIRDER, Bridge, work_off
from tests.support.pdf import text_of
from tests.support.record import finding_in, svd


@pytest.fixture
def bridge(cast):
    return Bridge(cast)


def test_a_template_lists_the_elements_in_walking_order(cast):
    bridge = Bridge(cast, "slab", [12])
    at_an_end = ["", ", foundation", ", left wing wall", ", right wing wall"]
    at_an_end += [", left bearing", ", right bearing", ", expansion joint"]
    listed = cast.viewer.list(f"{bridge.path}elements/")
    assert [row["name"] for row in listed] == [
        *(f"Abutment 1{part}" for part in at_an_end),
        "Span 1, deck",
        *(f"Abutment 2{part}" for part in at_an_end),
        *("Surfacing", "Left kerb", "Right kerb", "Left railing", "Right railing", "Drainage"),
    ]
    assert not any(row["bounds"] or row["model"] for row in listed)
    assert len(cast.viewer.list(f"{bridge.path}elements/?search=left bearing")) == 2
    assert cast.viewer.list(f"{bridge.path}elements/?page_size=5&page=2") == listed[5:10]


@pytest.mark.parametrize("template", TEMPLATES)
def test_each_template_has_known_kinds_and_distinct_names(template):
    elements = elements_of(template, 3, girders=5)
    assert {element.kind for element in elements} <= KINDS.keys()
    assert {"railing", "drainage"} <= {element.kind for element in elements}
    for distinct in ({own.key for own in elements}, {own.wording.text() for own in elements}):
        assert len(distinct) == len(elements)


def test_a_bearing_takes_findings_segments_ratings_and_documents(cast, bridge):
    visit, key = bridge.start(), bridge.key(BEARING)
    finding = bridge.record(visit, BEARING)
    assert (finding["element_name"], finding["place"]) == (BEARING, "abutment 1, left bearing")
    segment = cast.inspector.post("segments/", structure=bridge.id, element=key, name="Plate")
    group = cast.inspector.post(
        "groups/", inspection=visit, findings=[finding["id"]], segment=segment["id"]
    )
    ratings = f"inspections/{visit}/ratings/"
    cast.inspector.post(ratings, level="group", group=group["id"], value=3)
    cast.engineer.post(ratings, level="element", element=key, value=4, reason="It has seized.")
    cast.engineer.upload(f"{bridge.path}documents/", b"Data sheet", "sheet.txt", element=key)
    assert cast.viewer.get(f"inspections/{visit}/assessment/")["groups"] == {BEARING: 4}
    assert cast.viewer.list("findings/?search=left bearing")[0]["id"] == finding["id"]
    approve(cast, visit)

    bridge.edit(BEARING, name="North bearing")
    assert problems() == []
    report = " ".join(text_of(cast.viewer.get(f"inspections/{visit}/report.pdf")).split())
    assert BEARING in report and "North bearing" not in report
    cast.viewer.client.credentials(HTTP_ACCEPT_LANGUAGE="de")
    assert finding_in(cast.viewer, visit, finding["id"])["place"] == "Widerlager 1, Lager links"


def test_a_kind_gives_the_german_group_and_tables_name_the_element(cast):
    bridge = Bridge(cast, scheme="de")
    visit, marks = bridge.start(), {"S": 0, "V": 1, "D": 2}
    joint = bridge.record(visit, "Abutment 2, expansion joint", severity=marks)
    assert joint["severity"]["group"] == "Fahrbahnübergang"
    table = f'type,element,Bauteil,S,V,D\n1303,,drainage,0,0,1\n1303,"{BEARING}",,1,0,2\n'.encode()
    cast.engineer.upload(f"{bridge.path}imports/", table, "found.csv", inspection=visit)
    work_off()
    _joint, drain, read = cast.viewer.list(f"findings/?inspection={visit}")
    assert (drain["element_name"], drain["part"]) == ("Drainage", "")
    assert (read["element"], read["severity"]) == (
        bridge.key(BEARING),
        {**svd(1, 0, 2), "group": "Lager"},
    )
    assert BEARING in cast.viewer.get(f"inspections/{visit}/export.csv").decode()


def test_other_spans_keep_what_people_edited_or_used(cast, bridge):
    first, visit = bridge.rows(), bridge.start()
    bridge.record(visit, GIRDER)
    bridge.edit("Pier 1", name="River pier")
    bridge.edit("Drainage", removed=True)
    bridge.edit("Surfacing", after=0)
    added = {"name": "Span 1, water main", "kind": "other", "section": "span 1"}
    cast.inspector.post(f"{bridge.path}element-list/", **added)
    edited = bridge.names()
    assert edited[0] == "Surfacing" and edited[edited.index(DECK) + 1] == added["name"]

    cast.engineer.patch(bridge.path, template="girder")
    assert bridge.names() == edited
    cast.engineer.patch(bridge.path, spans=[20])
    beyond = [name for name in bridge.names() if "Span 2" in name or "ier" in name]
    assert beyond == ["River pier", GIRDER]
    cast.engineer.patch(bridge.path, spans=[20, 16, 20])
    names = bridge.names()
    assert [name for name in names if name in edited] == edited
    assert names.index("Span 2, deck") + 1 == names.index("Pier 2")
    assert names.index("Span 3, deck") + 1 == names.index("Abutment 2")
    cast.engineer.patch(bridge.path, spans=[20, 16])
    assert bridge.names() == edited
    assert bridge.key("Span 2, deck") == first["Span 2, deck"]["global_id"]


def test_removing_and_renaming_are_undone_exactly(cast, bridge):
    visit = bridge.start()
    finding, before = bridge.record(visit, BEARING), bridge.rows()
    bridge.edit(BEARING, removed=True, by=cast.inspector)
    assert BEARING not in [row["name"] for row in cast.viewer.list(f"{bridge.path}elements/")]
    assert finding_in(cast.viewer, visit, finding["id"]) == finding
    bridge.edit(BEARING, removed=False, name="Rocker", kind="other")
    renamed = finding_in(cast.viewer, visit, finding["id"])
    assert (renamed["element_name"], renamed["place"]) == ("Rocker", "")
    bridge.edit("Rocker", name=BEARING, kind="bearing")
    assert (bridge.rows(), finding_in(cast.viewer, visit, finding["id"])) == (before, finding)


def test_edits_merge_by_value_and_bad_ones_are_refused(cast, bridge):
    seen = {"name": DECK, "kind": "deck"}
    bridge.edit(DECK, name="Slab", seen=seen)
    assert bridge.edit("Slab", kind="girder", seen=seen)["name"] == "Slab"
    assert "Slab" in bridge.edit("Slab", 409, name="Plate", seen=seen)["detail"]
    for wrong in ({"name": "drainage"}, {"section": "span 9"}, {"kind": "x"}, {"after": 10**9}):
        bridge.edit("Slab", 400, **wrong)
    refusal = cast.engineer.patch(bridge.path, 400, spans=[10] * 201)
    assert "at most 200 spans" in refusal["detail"]
    assert cast.viewer.get(bridge.path)["spans"] == [20, 16]


def test_an_existing_structure_takes_a_template_and_then_another(cast, structure):
    path = f"structures/{structure}/"

    def names(**template):
        cast.engineer.patch(path, **template)
        return [row["name"] for row in cast.viewer.list(f"{path}elements/")]

    assert "Span 1, girder 5" in names(template="girder", girders=5)
    culvert = names(template="culvert", spans=[3, 3])
    assert culvert[:2] == ["Side wall 1", "Side wall 1, left wing wall"]
    assert "Cell 2, roof slab" in culvert and not any("bearing" in name for name in culvert)
    assert names(template="") == []


def test_the_form_for_a_new_structure_offers_templates(cast, client):
    client.force_login(cast.engineer.user)
    wrong = client.post("/", {"name": "Arch", "template": "arch", "spans": "12 + x"})
    assert "write a number" in wrong.text
    made = client.post("/", {"name": "Arch", "template": "arch", "spans": "12 + 14,5"})
    path = f"/api/v1{made.url}"
    assert cast.viewer.get(path)["spans"] == [12, 14.5]
    assert cast.viewer.list(f"{path}elements/?search=span 2 arch")[0]["name"] == "Span 2, arch"


@pytest.mark.parametrize("spans", [[20], [20, 16, 20]])
def test_the_list_offers_to_follow_imported_spans(cast, bridge, spans):
    def is_outdated():
        return cast.viewer.get(f"{bridge.path}element-list/")["outdated"]

    bridge.record(bridge.start(), GIRDER)
    Structure.objects.filter(pk=bridge.id).update(spans=spans)
    assert is_outdated()
    cast.engineer.patch(bridge.path, spans=spans)
    assert not is_outdated() and GIRDER in bridge.names()


def test_a_table_chooses_no_element_by_a_name_that_two_have(cast, bridge):
    bridge.edit("Drainage", removed=True)
    removed, visit = bridge.rows()["Drainage"]["id"], bridge.start()
    bridge.edit("Surfacing", name="Drainage")
    cast.engineer.patch(f"listed-elements/{removed}/", removed=False)
    table = b"type,part\n1303,Drainage\n"
    cast.engineer.upload(f"{bridge.path}imports/", table, "found.csv", inspection=visit)
    work_off()
    (read,) = cast.viewer.list(f"findings/?inspection={visit}")
    assert (read["element"], read["part"]) == (None, "Drainage")
