"""Tables as people save them, and importing them."""

import csv
import io
import re
import zipfile

from inspections.exchange.writing import workbook_bytes
from inspections.jobs.runner import run_job


def as_csv(rows, separator=",", encoding="utf-8", ending="\r\n"):
    output = io.StringIO()
    csv.writer(output, delimiter=separator, lineterminator=ending).writerows(rows)
    return output.getvalue().encode(encoding)


def cells(rows, change):
    return [[change(cell) for cell in row] for row in rows]


def _commas(rows):
    return cells(rows, lambda cell: re.sub(r"^(-?\d+)\.(\d+)$", r"\1,\2", cell))


def _typed(cell):
    return float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell


def _shout(cell):
    return cell if len(cell) == 22 and " " not in cell else cell.upper()  # Not a GlobalId.


SAVED = {
    "semicolons": lambda rows: as_csv(rows, ";"),
    "decimal commas": lambda rows: as_csv(_commas(rows), ";"),
    "quoted decimal commas": lambda rows: as_csv(_commas(rows)),
    "Windows-1252": lambda rows: as_csv(_commas(rows), ";", "cp1252"),
    "Mac": lambda rows: as_csv(rows, ",", "mac_roman", "\r"),
    "UTF-16": lambda rows: as_csv(rows, "\t", "utf-16"),
    "UTF-16 without a mark": lambda rows: as_csv(rows, ";", "utf-16-be"),
    "title": lambda rows: as_csv(
        [["Bridge 7, all years"], [], *rows[:3], [""] * 4, *rows[3:]], ";"
    ),
    "capitals": lambda rows: as_csv(cells(rows, _shout)),
    "no umlauts": lambda rows: as_csv(
        cells(rows, lambda c: c.replace("Ü", "Ue").replace("ü", "ue").replace("ä", "ae"))
    ),
    "Excel": lambda rows: workbook_bytes(
        {"Notes": [["See the next sheet"]], "Data": [["Title"], *cells(rows, _typed)]}
    ),
}


def rows_of(path):
    return list(csv.reader(path.read_text("utf-8").splitlines()))


def zipped(files):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return output.getvalue()


def finish(person, queued):
    run_job.call(queued["job"])
    return {**person.get(f"jobs/{queued['job']}/"), "import": queued.get("id")}


def run_import(person, structure, content, status="done", **fields):
    content = content.encode() if isinstance(content, str) else content
    job = finish(
        person, person.upload(f"structures/{structure}/imports/", content, status=202, **fields)
    )
    assert job["status"] == status, job["error"]
    return job
