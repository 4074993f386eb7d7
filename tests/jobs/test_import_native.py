"""Export, import into an empty structure of another organisation, and compare."""

import io
import zipfile

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from inspections.exchange.ifc_in.reading import read_damage
from inspections.models import Event
from inspections.ratings.measurements import UNITS, is_impossible
from tests.support.damaged import damaged_girder
from tests.support.exports import errors_of, history_of, import_elsewhere, opened, text_in
from tests.support.files import GIRDER, PIER, shared
from tests.support.tables import finish, run_import, zipped


def approve(cast, inspection):
    seq = cast.inspector.post(f"inspections/{inspection}/submit/")["seq"]
    return cast.owner.post(f"inspections/{inspection}/approve/", seq=seq)


def totals(person, structure):
    (latest, *_) = person.list(f"inspections/?structure={structure}")
    rows = person.get(f"inspections/{latest['id']}/quantities/")["elements"]
    return {one["element"]: one["volume_m3"] for one in rows}


def test_every_kind_of_damage_travels(cast, structure, model, tmp_path):
    inspection = damaged_girder(cast, structure)
    cast.engineer.patch(f"structures/{structure}/", road="A1", spans=[10])
    cast.inspector.upload(
        f"structures/{structure}/documents/", b"ISO-10303-21;", "as.ifc", element=PIER
    )
    sealed = approve(cast, inspection)
    cast.inspector.post("inspections/", structure=structure, date="2027")
    content = cast.viewer.get(f"structures/{structure}/export.ifczip")

    copy, result = import_elsewhere(cast, content)
    assert not (result["not_understood"] or result["missing_photos"])
    assert history_of(cast.outsider, copy) == history_of(cast.viewer, structure)
    assert totals(cast.outsider, copy) == pytest.approx(totals(cast.viewer, structure))
    assert cast.outsider.get(f"structures/{copy}/")["road"] == "A1"
    (document,) = cast.outsider.list(f"structures/{copy}/documents/?element={PIER}")
    assert cast.outsider.get(document["url"]) == b"ISO-10303-21;"
    first = cast.outsider.list(f"inspections/?structure={copy}")[-1]
    assert first["status"] == "draft" and sealed["checksum"] in first["provenance"]
    (photo,) = cast.outsider.list(f"findings/?inspection={first['id']}")[1]["photos"]
    assert cast.outsider.get(photo["placement"]["decal_url"])["triangles"]
    (own,) = cast.outsider.list(f"structures/{copy}/models/")
    assert (own["element_count"], own["damage_to_import"]) == (2, 0)

    events = Event.objects.count()
    run_import(cast.outsider, copy, content)
    run_import(cast.inspector, structure, content)
    assert Event.objects.count() == events

    # Its model is now our own export, whose damage must not be there twice.
    again = opened(cast.outsider.get(f"structures/{copy}/export.ifczip"), tmp_path)
    assert not errors_of(tmp_path / "opened.ifc")
    before = opened(content, tmp_path)
    for kind in ("IfcRoot", "IfcRepresentationItem", "IfcRepresentationContext"):
        ids = [
            sorted(getattr(one, "GlobalId", one.is_a()) for one in file.by_type(kind))
            for file in (before, again)
        ]
        assert ids[0] == ids[1]


def test_a_plain_file_keeps_the_lost_volume_and_lists_what_it_lacks(cast, structure, model):
    damaged_girder(cast, structure)
    later = cast.inspector.post("inspections/", structure=structure, date="2027-05-01")["id"]
    copy, _result = import_elsewhere(cast, cast.viewer.get(f"inspections/{later}/export.ifc"))
    assert totals(cast.outsider, copy) == pytest.approx(totals(cast.viewer, structure), rel=0.001)
    # What it only carries stays, though its earlier records are elsewhere.
    (own,) = cast.outsider.list(f"inspections/?structure={copy}")
    cast.outsider.patch(f"inspections/{own['id']}/", date="2027-05-02")
    (state,) = history_of(cast.outsider, copy)
    assert [one["last_seen"] for one in state["findings"]] == ["2026-06-01"] * 3
    assert (state["rating"], state["groups"][0]["findings"]) == (4, [1, 2])

    _copy, result = import_elsewhere(cast, cast.viewer.get(f"structures/{structure}/export.ifc"))
    assert [one["name"] for one in result["missing_photos"]] == ["Riß 1.jpg"]
    assert "Core test.pdf" in result["not_understood"][0]["message"]


def test_changes_and_faults_in_the_file(cast, structure, model, tmp_path):
    inspection = damaged_girder(cast, structure)
    content = cast.viewer.get(f"inspections/{inspection}/export.ifczip?geometry=overlay")
    file = opened(content, tmp_path)
    (width,) = [one for one in file.by_type("IfcPropertySingleValue") if one.Name == "Width"]
    width.NominalValue = file.createIfcLengthMeasure(-0.7)
    refused = run_import(cast.inspector, structure, file.to_string().encode(), "failed")
    assert "Width cannot be negative" in str(refused)
    width.NominalValue = file.createIfcLengthMeasure(0.7)
    edited = file.to_string().encode()
    assert run_import(cast.inspector, structure, edited)["result"]["changed"] == 1
    crack = cast.viewer.list(f"findings/?inspection={inspection}")[1]
    assert (crack["measurements"][0]["value"], len(crack["photos"])) == (0.7, 1)

    approve(cast, inspection)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    swapped = {name: data + b"x" * name.startswith("photos") for name, data in members.items()}
    text, events = text_in(content), Event.objects.count()
    for faulty, cause in {
        text.replace(b"Nowhere on the model", b"Deck"): "is approved, and the file differs",
        zipped(swapped): "its checksum differs",
        text.replace(b"IFCTEXT('new')", b"IFCTEXT('gone')"): "findings: 1: outcome",
        text.replace(b'"value":4.0', b'"value":7'): "A rating is 1 to 5",
        text.replace(b'"points":[[', b'"points":['): "its record is damaged",
        text.replace(b"'Format',$,IFCINTEGER(1)", b"'Format',$,IFCINTEGER(2)"): "later release",
    }.items():
        assert cause in run_import(cast.engineer, structure, faulty, "failed")["error"]
    assert Event.objects.count() == events


def test_an_inspector_imports_no_rating_of_the_structure(cast, structure, model):
    content = cast.viewer.get(f"inspections/{damaged_girder(cast, structure)}/export.ifczip")
    other = cast.engineer.post("structures/", name="Other")["id"]
    target = cast.inspector.post("inspections/", structure=other, date="2026-06-02")["id"]
    cast.inspector.post("findings/", inspection=target, type="1303")
    result = run_import(cast.inspector, other, content, inspection=target)["result"]
    assert "only an engineer" in result["not_understood"][0]["message"]
    (state,) = history_of(cast.viewer, other)
    assert (state["rating"], state["groups"][0]["findings"]) == (4, [2, 4])
    assert run_import(cast.engineer, other, content, inspection=target)["result"]["findings"] == 0
    (state,) = history_of(cast.viewer, other)
    assert (state["rating"], len(state["groups"])) == (3, 1)


def test_the_real_history(cast, tmp_path, kernels):
    structure = cast.engineer.post("structures/", name="Twingen", scheme="de")["id"]
    source, folder = shared("bridges/twingen-revit-ifc4.ifc"), shared("inspection")
    finish(
        cast.engineer,
        cast.engineer.upload(f"structures/{structure}/models/", source.read_bytes(), "a.ifc"),
    )
    files = {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*.*")}
    run_import(cast.inspector, structure, zipped(files))
    content = cast.viewer.get(f"structures/{structure}/export.ifczip")
    copy, result = import_elsewhere(cast, content)
    assert (result["findings"], result["observations"], result["photos"]) == (40, 87, 27)
    assert history_of(cast.outsider, copy) == history_of(cast.viewer, structure)
    (path := tmp_path / "export.ifc").write_bytes(text_in(content))
    assert not errors_of(path) - errors_of(source)
    assert len(read_damage(path, tmp_path, kernels=kernels).all_damages) == 40

    # The model has an aggregation of nothing, which must not stop the copy's own export.
    events = Event.objects.count()
    run_import(cast.engineer, structure, cast.outsider.get(f"structures/{copy}/export.ifczip"))
    assert Event.objects.count() == events


_LETTERS = st.characters(codec="utf-8", exclude_characters="\0") | st.sampled_from("'\\;)/*#,( ")


def words(most):
    return st.text(_LETTERS, min_size=1, max_size=most).filter(str.strip)


_NUMBER = st.floats(-1e6, 1e6)
_MEASUREMENT = st.fixed_dictionaries(
    {
        "name": st.sampled_from(["Width", "Width (2)"]) | words(20),
        "value": _NUMBER | st.booleans() | words(20),
        "unit": st.sampled_from(["", "kN/m", *UNITS]),
        "set": st.sampled_from(["", "Pset_Mine", "a: b"]),
    }
).filter(lambda measurement: not is_impossible(measurement))
_FINDING = st.fixed_dictionaries(
    {"type": st.sampled_from(["1303", "\\"]), "measurements": st.lists(_MEASUREMENT, max_size=5)},
    optional={
        "description": words(60),
        "part": words(20),
        "element": st.sampled_from([GIRDER, PIER]),
        "position": st.lists(_NUMBER, min_size=3, max_size=3),
    },
)


@settings(max_examples=6, suppress_health_check=list(HealthCheck))
@given(
    scheme=st.sampled_from(["kuba", "de", "us"]),
    visits=st.lists(st.lists(_FINDING, min_size=2, max_size=5), min_size=2, max_size=3),
    way=st.sampled_from(["voids", "contexts", "overlay"]),
    chance=st.randoms(),
)
def test_any_history(cast, bridge_file, scheme, visits, way, chance):
    who = cast.engineer
    structure = who.post("structures/", name="Generated", scheme=scheme)["id"]
    finish(who, who.upload(f"structures/{structure}/models/", bridge_file.read_bytes(), "a.ifc"))
    for year, findings in enumerate(visits, 2010):
        date = chance.choice([f"{year}", f"{year}-03-04"])
        visit = who.post("inspections/", structure=structure, date=date, weather="Rain")["id"]
        for one in who.list(f"findings/?inspection={visit}"):
            if outcome := chance.choice([None, "worse", "repaired", "not_found"]):
                body = {"inspection": visit, "revision": one["revision"], "outcome": outcome}
                who.patch(f"findings/{one['id']}/", **body)
        ids = []
        for details in findings:
            severity = {
                "S": 1,
                "V": 0,
                "D": chance.randint(0, 4),
                "group": "Unterbau",
                "extent": "large",
            }
            more = {"severity": severity} if scheme == "de" else {}
            links = {"causes": ids[:1], "part_of": chance.choice([None, *ids])}
            ids.append(who.post("findings/", inspection=visit, **details, **more, **links)["id"])
        group = who.post("groups/", inspection=visit, findings=ids[1:], name=f"G {year}")["id"]
        rate = f"inspections/{visit}/ratings/"
        if scheme == "kuba":
            who.post(rate, level="group", group=group, value=chance.choice([1, 3, 5, 9]))
            who.post(rate, level="element", element=PIER, value=2, reason="Seen")
        if scheme == "us" and year == 2010:
            rows = [{"element": "12", "total": 10, "cs1": 7, "cs2": 3, "cs3": 0, "cs4": 0}]
            who.post(f"inspections/{visit}/sheets/", name="elements", rows=rows)
    content = who.get(f"structures/{structure}/export.ifc?geometry={way}")
    copy, result = import_elsewhere(cast, content)
    assert not result["not_understood"]
    assert history_of(cast.outsider, copy) == history_of(who, structure)


def test_over_a_thousand_findings_come_back_unchanged(cast, structure):
    run_import(
        cast.engineer, structure, "type,part\n" + "".join(f"1303,{n}\n" for n in range(1100))
    )
    exported = cast.engineer.get(f"structures/{structure}/export.ifczip")
    result = run_import(cast.engineer, structure, exported)["result"]
    assert (result["findings"], result["changed"], result["problems"]) == (0, 0, [])
