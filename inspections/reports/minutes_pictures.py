"""The minutes' pictures of drawings: of an item's view or marks, and of comments made on one."""

import io

from django.urls import reverse
from django.utils.translation import gettext as _

from inspections.drawings.cut_outs import CutOut
from inspections.errors import NotFound
from inspections.queries.minutes import drawing_in

from .export_cache import digest_of
from .marked_drawings import PinnedDrawings
from .wording import Json

_SIZE = (850, 560)
#: Typst holds each picture unpacked, so more than these share their pixels, down to a least size.
_IN_FULL_SIZE, _LEAST_SHARE = 80, 0.4


def printed_size(count: int) -> list[int]:
    """Return the pixels of each of so many pictures in a PDF."""
    share = max(_LEAST_SHARE, (_IN_FULL_SIZE / max(count, _IN_FULL_SIZE)) ** 0.5)
    return [round(side * share) for side in _SIZE]


class DrawingPictures:
    """It lists pictures as the minutes' content has them, each with its `cut_out`."""

    def __init__(self, minutes: Json) -> None:
        self._review = minutes["review"]["id"]
        self._drawings = PinnedDrawings(minutes.get("drawings", []))
        self._by_key: dict[str, Json] = {}

    def of_item(self, item: Json) -> list[Json]:
        """Picture its view if that is of a drawing. Without any picture, its marks stand in."""
        if look := self._look(item):
            caption = _("The view in the review")
            return self._picture(look["id"], caption, item["findings"], box=look["box"])
        ids = [pk for finding in item["findings"] for pk in self._drawings.marked_by(finding)]
        if item["picture"] or not ids:
            return []
        return self._picture(max(ids, key=ids.count), "", item["findings"])

    def of_comments(self, comments: list[Json]) -> list[Json]:
        return [
            picture
            for comment in comments
            if (look := self._look(comment))
            for picture in self._picture(
                look["id"],
                _("Comment by %(name)s") % {"name": comment["author"]["name"]},
                [comment["marked"]] if comment.get("marked") else [],
                box=look["box"],
                sketch=[stroke["points"] for stroke in comment["sketch"]],
            )
        ]

    def _look(self, subject: Json) -> Json | None:
        """Return the drawing that an item or a comment was made on, with the part in sight."""
        look = drawing_in(subject)
        if not (look and (drawing := self._drawings.by_id.get(look["id"]))):
            return None
        return {"id": look["id"], "box": look["box"] or drawing["crop"] or [0, 0, 1, 1]}

    def _picture(
        self,
        drawing: int,
        caption: str,
        findings: list[Json],
        **shown: object,
    ) -> list[Json]:
        if not (
            cut_out := self._drawings.cut_out(drawing, findings, _SIZE, numbered=True, **shown)
        ):
            return []
        # Where the tiles lie may differ between a site's servers.
        key = digest_of([{**cut_out, "drawing": {**cut_out["drawing"], "pyramid": ""}}])[:32]
        self._by_key[key] = cut_out
        return [
            {
                "cut_out": cut_out,
                "url": reverse("minutes-picture", args=[self._review, key]),
                "caption": " · ".join(filter(None, [caption, self._drawings.name(drawing)])),
            }
        ]

    def jpeg(self, key: str) -> bytes:
        """Make a picture that has been listed, by the key in its address."""
        if key not in self._by_key:
            raise NotFound
        output = io.BytesIO()
        CutOut(**self._by_key[key]).picture().save(output, "JPEG", quality=85)
        return output.getvalue()
