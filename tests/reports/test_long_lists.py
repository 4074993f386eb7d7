"""A report that is typeset in parts is the report that one run would give."""

import re

import numpy as np
import pypdfium2

from inspections import storage
from inspections.reports import long_lists, typesetting
from tests.support.files import image_bytes
from tests.support.pdf import pages_of
from tests.support.tables import run_import


def in_one_run_and_in_parts(person, inspection, monkeypatch, findings, rows):
    path = f"inspections/{inspection}/report.pdf"
    whole = person.get(path)
    storage.remove_under(storage.EXPORTS)
    monkeypatch.setattr(long_lists, "FINDINGS_IN_PART", findings)
    monkeypatch.setattr(long_lists, "ROWS_IN_PART", rows)
    steps, run_child = [], typesetting.run_child

    def noted(module, arguments, *rest, **options):
        steps.append(arguments[1])
        return run_child(module, arguments, *rest, **options)

    monkeypatch.setattr(typesetting, "run_child", noted)
    return whole, person.get(path), steps.count("part")


def bookmarks(pdf):
    marks = pypdfium2.PdfDocument(pdf).get_toc()
    return [(mark.get_title(), mark.get_dest().get_index()) for mark in marks]


def test_pages_numbers_and_bookmarks_are_those_of_one_run(cast, structure, monkeypatch):
    lines = [f"2026,1303,{'Spall by the joint. ' * (n % 13)}{n},{n},0,0" for n in range(280)]
    table = "\n".join(["year,type,description,x,y,z", *lines]).encode()
    (visit,) = run_import(cast.engineer, structure, table)["result"]["inspections"]
    finding = cast.viewer.list(f"findings/?inspection={visit['id']}")[70]["id"]
    cast.inspector.upload(f"findings/{finding}/photos/", image_bytes("red"), "spall.jpg")

    whole, joined, parts = in_one_run_and_in_parts(cast.viewer, visit["id"], monkeypatch, 120, 250)

    pages = pages_of(whole)
    assert parts >= 4
    assert pages_of(joined) == pages
    assert bookmarks(joined) == bookmarks(whole)
    with_photo = next(number for number, page in enumerate(pages) if "spall.jpg" in page)
    for number in (6, with_photo):
        before, after = (
            pypdfium2.PdfDocument(pdf)[number].render().to_numpy().astype(int)
            for pdf in (whole, joined)
        )
        assert np.abs(before - after).mean() < 0.05


def test_findings_that_run_over_pages_are_each_there_once(cast, inspection, record, monkeypatch):
    for number in range(7):
        record(description=f"begin{number} {'word ' * 1500} end{number}")
    _whole, joined, parts = in_one_run_and_in_parts(cast.viewer, inspection, monkeypatch, 3, 100)
    text = " ".join(pages_of(joined))
    assert parts >= 2
    assert re.findall(r"(?:begin|end)\d", text) == [
        f"{word}{number}" for number in range(7) for word in ("begin", "end")
    ]
    assert text.count("word") == 7 * 1500
