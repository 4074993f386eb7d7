// The overview photos and documents that the page shows: its inspection's, or all of the structure.
import { computed, signal } from "@preact/signals";
import { may, page } from "../base/page";
import { getAll, request } from "../network/api";
import type { AttachedFile } from "../record/attachments";
import { route } from "../record/routes";
import type { Inspection } from "../record/types";
import { inspections } from "./inspection-context";
import { canEdit, catchUp, recordPart } from "./record";
import { refreshCondition } from "./structure-condition";
import { showError } from "./toasts";

const ofInspection = recordPart("attachments");
const ofStructure = signal<AttachedFile[]>([]);

// A state that a device has kept since release 0.1.0 lacks them.
export const attachments = computed(() =>
  page.inspection ? (ofInspection.value ?? []) : ofStructure.value,
);

let latest = 0;

async function loadOfStructure(): Promise<void> {
  const asked = ++latest;
  const rows = await getAll(route("attachments/", { structure: page.structure.id }));
  if (asked === latest) ofStructure.value = rows;
}

export async function refreshAttachments(): Promise<void> {
  await (page.inspection ? catchUp() : Promise.all([loadOfStructure(), refreshCondition()]));
}

/** On the structure's page, they are read anew whenever its inspections are. */
export const followAttachments = (): (() => void) =>
  inspections.subscribe((rows) => rows && loadOfStructure().catch(showError));

export const isOpenToMe = ({ status }: Pick<Inspection, "status">): boolean =>
  status === "draft" ? may("record") : status === "submitted" && may("rate");

export function mayChange({ inspection }: AttachedFile): boolean {
  if (page.inspection) return inspection === page.inspection && canEdit.value;
  const holder = inspections.value?.find(({ id }) => id === inspection);
  return inspection ? !!holder && isOpenToMe(holder) : may("attach");
}

/** Returns the answer once the page shows the change, or what stood in its way. */
export const thenRefreshed = <T>(change: Promise<T>): Promise<T> =>
  change.finally(() => refreshAttachments().catch(() => undefined));

export const removeAttachment = ({ id }: AttachedFile): Promise<unknown> =>
  thenRefreshed(request("DELETE", route("attachments/{id}/", { id })));

export const restoreAttachment = ({ id }: AttachedFile): Promise<unknown> =>
  thenRefreshed(request("POST", route("attachments/{id}/restore/", { id })));

export const chooseCover = ({ id }: AttachedFile): Promise<unknown> =>
  thenRefreshed(request("POST", route("attachments/{id}/cover/", { id })));

/** Null is the structure itself. Returns the file as it is known there. */
export const moveAttachment = (
  { id }: AttachedFile,
  inspection: number | null,
): Promise<AttachedFile> =>
  thenRefreshed(request("POST", route("attachments/{id}/move/", { id }), { inspection }));
