"""The cases of closed records, and of importing history."""

from tests.access.expecting import ADMIN, ENGINEER, OWNER, Case, own

CLOSING = ENGINEER | OWNER


def history_cases(w):
    api = "/api/v1"
    structure = f"{api}/structures/{w.historic}"
    closed, past = ({"inspections": [{"id": pk}]} for pk in (w.closed, w.past))
    imports, ours = f"{api}/history-imports/", {"organisation": w.organisation}
    done, page = f"{imports}{w.history}/", f"/stock/history/{w.history}/"
    job, upload = f"{api}/jobs/{w.queued_history['job']}/", {**ours, "file": b"structure"}
    # Only whoever began such an import sees it.
    hidden = [
        *(("GET", path, {}) for path in (done, f"{done}structures/", page)),
        *(("POST", f"{done}{step}/", {}) for step in ("repeat", "undo")),
        *(("POST", page, {button: "1"}) for button in ("import", "undo")),
        ("POST", f"/stock/history/{w.queued_history['id']}/", {"cancel": "1"}),
    ]
    return [
        own("GET", imports),
        Case("POST", imports, CLOSING, upload, per_structure=True),
        *(
            Case(way, "/stock/history/", CLOSING, upload, outsider=200, per_structure=True)
            for way in ("GET", "POST")
        ),
        *(Case(method, path, ENGINEER, body, others=404) for method, path, body in hidden),
        Case("POST", f"{job}cancel/", ENGINEER | ADMIN, others=404),
        Case("POST", f"{structure}/imports/", CLOSING, {"file": b"type", "closed": True}),
        Case("GET", f"{structure}/closable-drafts/", CLOSING),
        Case("POST", f"{structure}/close-history/", CLOSING, past),
        Case("POST", f"{structure}/reopen-history/", CLOSING, closed),
        Case("POST", f"{structure}/take-back-history/", CLOSING, closed),
        Case("DELETE", f"{api}/inspections/{w.closed}/", CLOSING),
    ]
