"""Word an inspection's overview photos and documents for its report."""

from collections.abc import Callable

from django.utils.translation import gettext as _

from .wording import Json, day, table


def attachments_part(snapshot: Json, photo: Callable[[str], str | None]) -> Json:
    """A seal of release 0.1.0 has none."""
    rows = snapshot.get("attachments", [])
    return {
        "title": _("Overview photos"),
        "photos": [
            {"file": photo(row["checksum"]), "caption": _caption(row)}
            for row in rows
            if row["kind"] == "image"
        ],
        "documents": table(
            _("Documents of this inspection"),
            [_("File"), "SHA-256"],
            [1, 0],
            [
                [_caption(row, with_name=True), {"code": row["checksum"]}]
                for row in rows
                if row["kind"] != "image"
            ],
        ),
    }


def _caption(row: Json, *, with_name: bool = False) -> str:
    name = row["file_name"] if with_name or not row["caption"] else ""
    return ", ".join(filter(None, [row["caption"], name, row["date"] and day(row["date"])]))
