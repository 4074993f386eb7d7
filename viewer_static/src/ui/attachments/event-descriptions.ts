// Events about an inspection's overview photos and documents, in words.
import { _, formatDate } from "../../base/text";
import { partsOf } from "../../record/apply-events";
import type { AttachedFile } from "../../record/attachments";
import type { RecordEvent } from "../../record/types";
import { attachments, restoreAttachment } from "../../state/attachments";
import type { Description } from "../common/event-description";

const MOST_NAMED = 10;

const detailsOf = ({ caption, date }: AttachedFile): string =>
  [caption, date && formatDate(date)].filter(Boolean).join(", ") || "–";

/** Returns null for any other event. */
export function describeAttachments(event: RecordEvent): Description | null {
  const { subject, verb, ...parts } = partsOf(event);
  if (subject !== "attachment") return null;
  const [rows, [before]] = [parts.rows, parts.before] as AttachedFile[][];
  const titles: Record<string, string> = {
    added: _("Added to the overview photos and documents"),
    updated: _("Changed a caption or a date"),
    removed: _("Took off the overview photos and documents"),
    restored: _("Restored to the overview photos and documents"),
  };
  const names = rows.slice(0, MOST_NAMED).map(({ file_name }) => file_name);
  return [
    titles[verb],
    [...names, ...(rows.length > MOST_NAMED ? ["…"] : [])].join(", "),
    !!before && verb === "updated" && `${detailsOf(before)} → ${detailsOf(rows[0])}`,
  ];
}

/** Returns the way to bring back what this event removed, if that is still gone. */
export function attachmentRestorer(event: RecordEvent): (() => Promise<unknown>) | null {
  if (event.kind !== "attachment.removed") return null;
  const file = event.data;
  return attachments.value.some(({ id }) => id === file.id) ? null : () => restoreAttachment(file);
}
