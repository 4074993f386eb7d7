// A change to what lies over a photo, in words, for the history.

import { _ } from "../../base/text";
import type { Mark } from "../../record/photo-layers";
import type { Photo } from "../../record/types";
import { captionOf, kindNames, millimetres } from "./wording";

/** Without its millimetres, which change with the scale. */
const identity = ({ kind, points, colour, text }: Mark): string =>
  JSON.stringify([kind, points, colour, text]);

function onlyIn(photo: Photo, other: Photo): string {
  const known = new Set(other.marks.map(identity));
  return photo.marks
    .filter((mark) => !known.has(identity(mark)))
    .map((mark) => `${kindNames()[mark.kind]} ${captionOf(mark)}`.trim())
    .join(", ");
}

/** What happened, then details. */
export function describeLayers(
  before: Photo,
  after: Photo,
  number: string | number,
): [string, ...string[]] {
  const [added, removed] = [onlyIn(after, before), onlyIn(before, after)];
  const rescaled = JSON.stringify(before.scale) !== JSON.stringify(after.scale);
  const length = after.scale ? millimetres(after.scale.length_mm) : _("(removed)");
  let title = _("Changed the marks on a photo of finding %(number)s", { number });
  if (rescaled) title = _("Changed the scale of a photo of finding %(number)s", { number });
  if (before.placement?.decal_url !== after.placement?.decal_url) {
    title = after.placement
      ? _("Placed a photo of finding %(number)s on the model", { number })
      : _("Took a photo of finding %(number)s off the model", { number });
  }
  return [
    title,
    after.file_name,
    rescaled ? `${_("Known length")}: ${length}` : "",
    added && _("Added: %(marks)s", { marks: added }),
    removed && _("Removed: %(marks)s", { marks: removed }),
  ];
}
