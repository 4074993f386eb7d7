"""A report whose findings are all marked on a scanned plan: its time, memory and size."""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pypdfium2
from measuring import DATA, Site, serving
from report import TARGET_MB, report_by_job, verdict, watched

PLAN = DATA / "plans" / "ohio-bridge-general-plan-elevation.tif"


def marked_inspection(site: Site, count: int) -> int:
    structure = site.post("structures/", name=f"{count} marked findings (generated)")["id"]
    site.upload(f"structures/{structure}/drawings/", PLAN)
    drawing = site.get(f"structures/{structure}/drawings/")["results"][0]["id"]
    scale = {"points": [[0.1, 0.5], [0.9, 0.5]], "length_m": 120}
    site.http.patch(f"drawings/{drawing}/", json={"scale": scale}).raise_for_status()
    with tempfile.TemporaryDirectory() as folder:
        rows = ["year,type,description", *(f"2026,1201,Crack {n}" for n in range(count))]
        (table := Path(folder, "findings.csv")).write_text("\n".join(rows), "utf-8")
        site.upload(f"structures/{structure}/imports/", table)
    inspection = site.get(f"inspections/?structure={structure}")["results"][0]["id"]
    random, edits = np.random.default_rng(1), []
    for finding in site.get(f"inspections/{inspection}/state/")["findings"]:
        points = random.uniform(0.1, 0.9, 2) + random.uniform(0, 0.02, (4, 2))
        mark = {"drawing": drawing, "kind": "line", "points": points.tolist()}
        edits.append({"id": finding["id"], "revision": finding["revision"], "on_drawings": [mark]})
    for start in range(0, count, 500):
        body = {"inspection": inspection, "findings": edits[start : start + 500]}
        site.http.post("findings/bulk-edit/", json=body).raise_for_status()
    return inspection


if __name__ == "__main__":
    for count in list(map(int, sys.argv[1:])) or [200, 1000, 5000]:
        with serving() as site:
            inspection = marked_inspection(site, count)
            with watched() as cost:
                pdf = report_by_job(site, inspection, "en")
            size = f"{len(pypdfium2.PdfDocument(pdf))} pages, {len(pdf) / 2**20:.0f} MB"
            print(f"{count:,} marked findings: {size}, {cost.seconds:.1f} s")
            print(f"  processor: {cost.processor_seconds:.1f} s")
            met = verdict(cost.site_mb <= TARGET_MB)
            print(
                f"  the whole site's memory: {cost.site_mb:.0f} MB (target {TARGET_MB} MB: {met})"
            )
