// What each destination is called, who may use it, and how files get there.
import { inspectionId, may, page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import type { Destination, Place } from "../../record/file-destinations";
import type { Finding, Inspection } from "../../record/types";
import { isOpenToMe } from "../../state/attachments";
import {
  addingToFinding,
  addingToInspection,
  attaching,
  type FileUpload,
  queueUploads,
} from "../../state/file-uploads";
import { draft, edit, startDraft } from "../../state/finding-draft";
import { queuePhotos } from "../../state/finding-queue";
import { inspections } from "../../state/inspection-context";
import { uploadModels } from "../../state/models";
import { canEdit, findingById } from "../../state/record";
import { selection } from "../../state/selection";
import { shownModels } from "../../state/shown-models";
import { showError } from "../../state/toasts";
import { dialog } from "../common/dialog";
import { showTab } from "../common/side-tabs";
import { uploadDrawings } from "../drawings/manage-uploads";
import { startImport } from "../exchange/buttons";
import { inboxInView, sendToInbox } from "../inbox/tab";
import { scansInView, sendScans } from "../scans/tab";
import { asOneFile } from "./bundles";

/** A file, and whether a finding's photos can take it. */
export interface Dropped {
  file: File;
  companions: File[];
  isMedia: boolean;
}

const chosenFinding = (): Finding | undefined =>
  page.inspection ? findingById.value.get(selection.value.finding ?? 0) : undefined;

/** On the structure's page, the inspection that takes scans and photos to be sorted. */
const openInspection = (): Inspection | undefined =>
  inspections.value?.slice(0, 1).find(isOpenToMe);

export function placeHere(isSingle: boolean): Place {
  const inInspection = !!page.inspection;
  const records = inInspection ? canEdit.value : !!openInspection();
  const attaches = inInspection ? records : may("attach");
  const hasFinding = inInspection && !!(draft.value ?? chosenFinding());
  const allowed: Record<Destination, boolean> = {
    model: may("manage_structures"),
    drawing: may("manage_drawings"),
    overview: attaches,
    document: attaches,
    inbox: records,
    scan: records,
    finding: records && hasFinding,
    new_finding: records && inInspection && !draft.value,
    import: inInspection ? records : may("record") || may("close_history"),
  };
  const inView = scansInView() ? "scan" : inboxInView() ? "inbox" : null;
  return {
    allowed: (Object.keys(allowed) as Destination[]).filter((name) => allowed[name]),
    inInspection,
    focus: inView ?? (hasFinding ? "finding" : null),
    hasModel: shownModels.value.length > 0,
    isSingle: isSingle || !!page.review,
  };
}

export function destinationLabel(destination: Destination): string {
  const date = page.inspection ? "" : formatDate(openInspection()?.day ?? "");
  const number = draft.value ? undefined : chosenFinding()?.number;
  return {
    model: _("Model"),
    drawing: _("Drawing"),
    overview: _("Overview photo"),
    document: _("Document"),
    inbox: date ? _("Inbox of %(date)s", { date }) : _("Inbox"),
    scan: date ? _("Scan of %(date)s", { date }) : _("Scan"),
    finding: number ? _("Finding %(number)s", { number }) : _("The open finding"),
    new_finding: _("New finding"),
    import: _("Findings to import"),
  }[destination];
}

/** Runs it now, or once the open dialog has closed. */
function afterDialog(open: () => void): void {
  const stop = dialog.subscribe((shown) => {
    if (shown) return;
    queueMicrotask(() => {
      if (dialog.peek()) return;
      stop();
      open();
    });
  });
}

function toFinding(dropped: Dropped[]): void {
  const finding = chosenFinding();
  const photos = dropped.filter(({ isMedia }) => isMedia).map(({ file }) => file);
  const others = dropped.filter(({ isMedia }) => !isMedia).map(({ file }) => file);
  if (draft.value) edit({ photos: [...draft.value.photos, ...photos] });
  else if (finding) queuePhotos(finding, photos);
  const holder = draft.value ? draft.value.base : finding;
  // A finding that is not saved yet has no place for them.
  if (!holder?.id) upload(others, (file) => attaching(file, "document"));
  else queueUploads(others.map((file) => addingToFinding(file, holder.id, inspectionId)));
}

function upload(files: File[], how: (file: File) => FileUpload): void {
  if (!files.length) return;
  queueUploads(files.map(how));
  showTab(_("Files"));
}

export function sendTo(destination: Destination, dropped: Dropped[]): void {
  const bundles = dropped.map(({ file, companions }) => [file, ...companions]);
  const files = bundles.flat();
  const packed = (send: (files: File[]) => unknown) => () =>
    Promise.all(bundles.map(asOneFile)).then(send, showError);
  const elsewhere = page.inspection ? undefined : openInspection();
  const senders: Record<Destination, () => unknown> = {
    model() {
      for (const bundle of bundles) uploadModels(bundle);
      showTab(_("Files"));
    },
    drawing: () => uploadDrawings(files),
    overview: () => upload(files, (file) => attaching(file, "photo")),
    document: () => upload(files, (file) => attaching(file, "document")),
    inbox: () =>
      elsewhere
        ? upload(files, (file) => addingToInspection(file, elsewhere.id, "inbox"))
        : sendToInbox(files),
    scan: packed((scans) =>
      elsewhere
        ? upload(scans, (file) => addingToInspection(file, elsewhere.id, "scan"))
        : sendScans(scans),
    ),
    finding: () => toFinding(dropped),
    new_finding: () => startDraft(null, { photos: files }),
    // Each has a preview of its own to confirm.
    import: packed((all) => all.map((file) => afterDialog(() => startImport(file)))),
  };
  senders[destination]();
}
