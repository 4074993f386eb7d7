"""The routes of a structure's file: its condition, overview photos and documents."""

from tests.access.expecting import READ, RECORD, TALK, Case
from tests.support.files import image_bytes


def file_cases(w):
    listed = "/api/v1/attachments/"
    own, in_draft = f"{listed}{w.cover}/", f"{listed}{w.overview}/"
    return [
        Case("GET", f"/api/v1/structures/{w.structure}/condition/", READ),
        Case("GET", f"{listed}?structure={w.structure}", READ),
        Case("POST", listed, TALK, {"structure": w.structure, "file": image_bytes("white")}),
        Case("POST", listed, RECORD, {"inspection": w.draft, "file": b"x"}),
        Case("POST", f"{in_draft}cover/", TALK),
        Case("POST", f"{own}move/", RECORD, {"inspection": w.draft}),
        *(
            case
            for path, allowed in ((own, TALK), (in_draft, RECORD))
            for case in (
                *(
                    Case("GET", path + part, READ)
                    for part in ("", "original/", "preview/", "thumbnail/")
                ),
                Case("PATCH", path, allowed, {"caption": "B"}),
                Case("DELETE", path, allowed),
                Case("POST", f"{path}restore/", allowed),
            )
        ),
    ]
