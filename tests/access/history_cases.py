"""The cases of closed records, and of importing history."""

from tests.access.expecting import ENGINEER, OWNER, Case

CLOSING = ENGINEER | OWNER


def history_cases(w):
    api = "/api/v1"
    structure = f"{api}/structures/{w.historic}"
    closed, past = ({"inspections": [{"id": pk}]} for pk in (w.closed, w.past))
    return [
        Case("POST", f"{structure}/imports/", CLOSING, {"file": b"type", "closed": True}),
        Case("GET", f"{structure}/closable-drafts/", CLOSING),
        Case("POST", f"{structure}/close-history/", CLOSING, past),
        Case("POST", f"{structure}/reopen-history/", CLOSING, closed),
        Case("POST", f"{structure}/take-back-history/", CLOSING, closed),
        Case("DELETE", f"{api}/inspections/{w.closed}/", CLOSING),
    ]
