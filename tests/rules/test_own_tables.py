"""Our own tables of findings and sheets come back with their editor's changes, and no others."""

import csv
import io
import random

import pytest
from python_calamine import CalamineWorkbook

from inspections.exchange.writing import workbook_bytes
from inspections.models import CatalogEntry, Event
from inspections.ratings.registry import SCHEMES
from tests.support.files import GIRDER, image_bytes
from tests.support.record import edit, exported, finding_in, import_rows, rating_of, svd
from tests.support.tables import as_csv, run_import

#: Each is changed by a spreadsheet, a reader or a writer that takes no care.
WORDS = (
    "Riss", "Träger", "Tra\u0308ger", "\x01", "\x0b", "\x1b", "\x1a", "\r\n", "\r", "\n", "\t",
    "\xa0", "\u200b", "\ufeff", " ", ";", ",", '"', "'", "|", ": ", "=1+1", "-", "n/a", "none",
    "#REF!", "# x", "Gesamt", "0012", "'7", "1,250", "_x000D_", "[mm]", "(a)", "25%", "2019-06-03",
    "😀", "<b>",
)  # fmt: skip
SILENT = (
    "problems", "notes", "warnings", "unknown_types", "missing_photos", "unused_photos", "changes",
    "conflicts", "effects", "findings", "observations", "changed", "photos", "sheet_rows",
)  # fmt: skip
DECK = {"element": "Deck", "group": 1, "importance": 11.3, "rating": 5}
RAILING = {"element": "Railings", "group": 3, "importance": 4, "rating": 10}


def reported(result):
    return {name: result[name] for name in SILENT if result[name]}


class Chance(random.Random):
    def text(self):
        text = "".join(self.choices(WORDS, k=self.choice([1, 1, 2, 4])))
        return text if text.strip() else "Riss"

    def number(self):
        return self.choice([0, 7, 1.125, 0.1 + 0.2, 1e-7, self.uniform(0, 90)])

    def measurement(self):
        value = self.choice([self.number(), self.number(), self.text(), True, False])
        is_number = not isinstance(value, bool | str)
        return {
            "name": self.choice(["Width", "width", "X", "Total", f"A{self.text()}"]),
            "value": value,
            "unit": self.choice(["mm", "%", "°", "", "kN/m²"]) if is_number else "",
            "set": self.choice(["", "", "North", self.text()]),
        }

    def values(self, fields):
        def value(field):
            if field.choices:
                return self.choice(list(field.choices))
            return self.number() if field.range else self.text()

        return {field.key: value(field) for field in fields if self.random() < 0.85}

    def finding(self, scheme):
        place = {"element": GIRDER, "position": [self.number(), -self.number(), 3]}
        return {
            "type": self.choice(["1303", "1201", "12", CatalogEntry.OTHER]),
            "description": self.text(),
            "part": self.text(),
            "severity": self.values(scheme.severity),
            "measurements": [self.measurement() for _ in range(self.randrange(4))],
            **self.choice([{}, place]),
        }

    def sheet(self, form):
        rows = [self.values(form.fields) for _ in range(4)]
        for row in rows:
            if "total" in row:
                row["total"] = sum(row.get(f"cs{state}", 0) for state in (1, 2, 3, 4))
        return rows


def fill(person, inspection, scheme, chance):
    findings = [
        person.post("findings/", inspection=inspection, **chance.finding(scheme))["id"]
        for _ in range(8)
    ]
    name = chance.choice(["Süd 1.JPG", "a;b.jpg", "x.jpg,y.jpg"])
    person.upload(f"findings/{findings[0]}/photos/", image_bytes(), name, inspection=inspection)
    rating = {"rating": chance.randint(1, 5)} if scheme.rates_groups else {}
    person.post(
        "groups/", inspection=inspection, findings=findings[:2], name=chance.text(), **rating
    )
    cost = {"cost": "1234.50", "urgency": "short", "quantity": chance.number()}
    person.post("measures/", inspection=inspection, description=chance.text(), **cost)
    return findings


def save_sheet(person, inspection, rows, name="elements"):
    person.post(f"inspections/{inspection}/sheets/", name=name, rows=rows)


def sheet_of(person, inspection):
    return person.get(f"inspections/{inspection}/state/")["sheets"][0]


@pytest.mark.parametrize("seed", [4])
@pytest.mark.parametrize("key", SCHEMES)
def test_an_unchanged_export_changes_nothing_and_reports_nothing(cast, structure, model, key, seed):
    chance, scheme, person = Chance(f"{key}{seed}"), SCHEMES[key], cast.inspector
    cast.engineer.patch(f"structures/{structure}/", scheme=key)
    first = person.post("inspections/", structure=structure, date="2020-05-04")["id"]
    old = fill(person, first, scheme, chance)
    for name, form in scheme.sheets.items():
        save_sheet(person, first, chance.sheet(form), name)
    later = person.post("inspections/", structure=structure, date="2026", type="LI2")["id"]
    new = fill(person, later, scheme, chance)
    edit(person, later, old[2], outcome="repaired")
    edit(person, later, old[3], description=chance.text() + "!")
    tables = ["xlsx", "csv", *(f"csv?sheet={name}" for name in scheme.sheets)]
    files = {table: person.get(f"structures/{structure}/export.{table}") for table in tables}

    def assert_no_effect(**choices):
        events = Event.objects.count()
        for table, content in files.items():
            result = run_import(person, structure, content, **choices)["result"]
            assert (table, reported(result), Event.objects.count()) == (table, {}, events)

    assert_no_effect()
    # Nor does it once the record has moved on.
    edit(person, first, old[4], **chance.finding(scheme))
    person.delete(f"findings/{new[5]}/")
    for name, form in scheme.sheets.items():
        save_sheet(person, first, chance.sheet(form), name)
    overall = {"level": "structure", "value": scheme.scale.high, "reason": "On site"}
    cast.engineer.post(f"inspections/{first}/ratings/", **overall)
    seq = person.post(f"inspections/{first}/submit/")["seq"]
    cast.owner.post(f"inspections/{first}/approve/", seq=seq)
    assert_no_effect()
    files = {table: person.get(f"inspections/{later}/export.{table}") for table in tables}
    assert_no_effect(inspection=later)


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_the_export_of_an_empty_inspection_imports(cast, structure, inspection, ending):
    content = cast.viewer.get(f"inspections/{inspection}/export.{ending}")
    assert reported(run_import(cast.inspector, structure, content)["result"]) == {}


@pytest.mark.parametrize(
    ("cells", "wanted"),
    [
        ({"Type": "Flexural cracks"}, ("1201", "Edge")),
        ({"Type": "biegerisse"}, ("1201", "Edge")),
        ({"Type code": "1201"}, ("1201", "Edge")),
        ({"Type code": "1201", "Type": "Flexural cracks"}, ("1201", "Edge")),
        ({"Type code": ""}, ("1303", "Edge")),
        ({"Type": "Graffiti art"}, (CatalogEntry.OTHER, "Graffiti art\nEdge")),
    ],
)
def test_of_a_code_and_a_type_the_edited_one_counts(
    cast, structure, inspection, record, cells, wanted
):
    finding = record(description="Edge")["id"]
    (row,) = exported(cast.viewer, inspection)
    for _again in range(2):
        import_rows(cast.inspector, structure, inspection, [row | cells])
        stored = finding_in(cast.viewer, inspection, finding)
        assert (stored["type"], stored["description"]) == wanted


def test_a_code_beside_another_types_name_is_a_problem(cast, structure):
    table = "Code,Type\n1303,Flexural cracks\n1201,Cracks\n1303,deep\n"
    (problem,) = run_import(cast.inspector, structure, table, "failed")["result"]["problems"]
    assert (problem["row"], "1303 is not that of" in problem["message"]) == (2, True)


def test_a_type_that_was_renamed_since_is_no_edit(cast, structure, inspection, record):
    record()
    rows = exported(cast.viewer, inspection)
    CatalogEntry.objects.filter(code="1303").update(name="Broken-off concrete")
    assert reported(import_rows(cast.inspector, structure, inspection, rows)) == {}


def test_an_edit_that_cannot_be_taken_is_named(cast, structure, model):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    inspection = cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]
    own = {"inspection": inspection, "description": "Seal"}
    cast.inspector.post("findings/", type="1303", element=GIRDER, severity=svd(0, 0, 2), **own)
    cast.inspector.post("measures/", urgency="short", **own)
    content = cast.viewer.get(f"inspections/{inspection}/export.xlsx")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = {name: workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names}
    header, row = sheets["Findings"]
    row[header.index("Rating")], row[header.index("Element name")] = 3.5, "Pier"
    sheets["Measures"][1][1] = "Replace"
    assert run_import(cast.inspector, structure, workbook_bytes(sheets))["result"]["notes"] == [
        "The sheet “Measures” is left out.",
        "Row 2: “Element name” follows from other columns, and is left out.",
        "Row 2: “Rating” follows from other columns, and is left out.",
    ]


def test_a_photo_is_missing_only_where_its_finding_lacks_it(cast, structure, inspection, record):
    cast.inspector.upload(f"findings/{record()['id']}/photos/", image_bytes(), "a.jpg")
    (row,) = exported(cast.viewer, inspection)
    rows = [row | {"Photos": "a.jpg; b.jpg"}, row | {"Date": "2030-01-01"}]
    table = as_csv([list(row), *(list(one.values()) for one in rows)])
    missing = run_import(cast.inspector, structure, table)["result"]["missing_photos"]
    assert [(photo["row"], photo["name"]) for photo in missing] == [(2, "b.jpg"), (3, "a.jpg")]


@pytest.fixture
def serbian(cast):
    structure = cast.engineer.post("structures/", name="Gročica", scheme="rs")["id"]
    inspection = cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]
    save_sheet(cast.inspector, inspection, [DECK, RAILING])
    return structure, inspection


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_sheet_gives_its_rating_elsewhere(cast, serbian, ending):
    structure, inspection = serbian
    cast.inspector.post("inspections/", structure=structure, date="2028-06-01")
    copy = cast.engineer.post("structures/", name="Copy", scheme="rs")["id"]
    run_import(cast.inspector, copy, cast.viewer.get(f"structures/{structure}/export.{ending}"))
    later, first = (one["id"] for one in cast.viewer.list(f"inspections/?structure={copy}"))
    assert rating_of(cast.viewer, first) == rating_of(cast.viewer, inspection) == 96.5
    sheets = [sheet_of(cast.viewer, one) for one in (first, later)]
    assert [(sheet["rows"], sheet["carried"]) for sheet in sheets] == [
        ([DECK, RAILING], False),
        ([DECK, RAILING], True),
    ]


def test_a_csv_file_holds_the_table_that_is_asked_for(cast, serbian):
    path = f"inspections/{serbian[1]}/export.csv"
    assert b"Railings" in cast.viewer.get(path)
    assert b"Type code" in cast.viewer.get(f"{path}?sheet=findings")
    cast.inspector.post("findings/", inspection=serbian[1], type="1303")
    assert b"Spalling" in cast.viewer.get(path)
    assert b"Railings" in cast.viewer.get(f"{path}?sheet=elements")
    cast.viewer.get(f"{path}?sheet=components", 404)


def test_an_edited_sheet_merges_with_what_was_saved_meanwhile(cast, serbian):
    structure, inspection = serbian
    text = cast.viewer.get(f"inspections/{inspection}/export.csv").decode("utf-8-sig")
    deck, railing = csv.DictReader(io.StringIO(text))
    save_sheet(cast.inspector, inspection, [DECK | {"importance": 9, "rating": 1}, RAILING])
    rows = [deck | {"Rating": "20"}, railing | {"Rating": "15"}]
    (conflict,) = import_rows(cast.engineer, structure, inspection, rows)["conflicts"]
    assert (conflict["in_file"], conflict["in_record"]) == ("20", "1")
    merged = [DECK | {"importance": 9, "rating": 1}, RAILING | {"rating": 15}]
    assert sheet_of(cast.viewer, inspection)["rows"] == merged
    import_rows(cast.engineer, structure, inspection, rows, file_wins=True)
    assert sheet_of(cast.viewer, inspection)["rows"] == [merged[0] | {"rating": 20}, merged[1]]
