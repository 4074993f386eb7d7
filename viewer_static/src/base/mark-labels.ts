// A finding's marks on drawings, in words.

import type { Schemas } from "../record/common";
import { ngettext } from "./text";

/** "1 point, 2 lines" */
export function marksLabel(marks: Schemas["DrawingMark"][]): string {
  const [points, lines, areas] = ["point", "line", "area"].map(
    (wanted) => marks.filter(({ kind }) => kind === wanted).length,
  );
  return [
    points && ngettext("%(count)s point", "%(count)s points", points),
    lines && ngettext("%(count)s line", "%(count)s lines", lines),
    areas && ngettext("%(count)s area", "%(count)s areas", areas),
  ]
    .filter(Boolean)
    .join(", ");
}
