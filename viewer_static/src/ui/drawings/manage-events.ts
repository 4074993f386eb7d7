// Changes to drawings in words, for an inspection's history.
import { _ } from "../../base/text";
import { partsOf } from "../../record/apply-events";
import type { RecordEvent, Subjects } from "../../record/types";
import type { Description } from "../common/event-description";

type Drawing = Subjects["drawing"];

function changesOf(before: Drawing, after: Drawing): (string | false)[] {
  const differs = (name: keyof Drawing): boolean =>
    JSON.stringify(before[name]) !== JSON.stringify(after[name]);
  return [
    differs("name") && _("was called “%(name)s”", { name: before.name }),
    differs("rotation") && _("turned"),
    differs("crop") && (after.crop ? _("cropped") : _("crop removed")),
    differs("scale") && (after.scale ? _("scale set") : _("scale removed")),
    differs("current") && (after.current ? _("current again") : _("replaced by a new revision")),
  ];
}

export function describeDrawings(event: RecordEvent): Description | null {
  const { subject, verb, rows, before } = partsOf(event);
  if (subject !== "drawing") return null;
  const [drawings, [earlier]] = [rows as Drawing[], before as Drawing[]];
  const names = drawings.map(({ name }) => name).join("; ");
  if (verb === "added") return [_("Added drawings"), names];
  if (verb === "removed") return [_("Moved a drawing to the bin"), names];
  if (verb === "restored") return [_("Restored a drawing from the bin"), names];
  return [_("Changed a drawing"), names, ...changesOf(earlier ?? drawings[0], drawings[0])];
}
