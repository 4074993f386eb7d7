// How overview photos and documents are named and ordered.
import { page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import type { AttachedFile } from "../../record/attachments";
import { inspections } from "../../state/inspection-context";

export const titleOfFile = ({ caption, file_name }: AttachedFile): string => caption || file_name;

const dayOfInspection = ({ inspection }: AttachedFile): string =>
  (!page.inspection && inspections.value?.find(({ id }) => id === inspection)?.day) || "";

/** Its date and, on the structure's page, the inspection that it belongs to. */
export function factsLine(file: AttachedFile): string {
  const day = dayOfInspection(file);
  if (!day) return file.date ? formatDate(file.date) : "";
  const holder = _("Inspection of %(date)s", { date: formatDate(day) });
  return file.date && file.date !== day ? `${formatDate(file.date)} · ${holder}` : holder;
}

/** Returns the documents, or else the photos. A structure's are listed the latest first. */
export function inOrder(files: AttachedFile[], documents: boolean): AttachedFile[] {
  const wanted = files.filter(({ kind }) => (kind === "document") === documents);
  const dayOf = (file: AttachedFile): string =>
    file.date ?? (dayOfInspection(file) || file.added_at);
  return page.inspection ? wanted : wanted.sort((a, b) => dayOf(b).localeCompare(dayOf(a)));
}
