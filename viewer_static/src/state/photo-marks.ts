// Changes to a photo's marks and known length, with undo and redo. Each shows at once, and waits on
// the device until the server has it. What someone measures who may not save lasts as long as the page.
import { signal } from "@preact/signals";
import { inspectionId } from "../base/page";
import { messageOf, request } from "../network/api";
import { newKey } from "../offline/storage";
import { dropEdits, keepEdit, unsentEditsOf } from "../offline/unsent-marks";
import { applied, type Drawn, type Edit, keyOf } from "../record/mark-edits";
import type { Mark } from "../record/photo-layers";
import { route } from "../record/routes";
import type { Photo } from "../record/types";
import { canEdit, findingById } from "./record";

interface Work {
  past: Edit[];
  future: Edit[];
  /** The edits of someone who may not save. */
  passing: Edit[];
  /** Their marks as the server measured them, or why it did not. */
  measured: Mark[];
  problem: string;
}

const FRESH: Work = { past: [], future: [], passing: [], measured: [], problem: "" };

const works = signal<Record<number, Work>>({});
let measuring = Promise.resolve();

export const workOn = ({ id }: Photo): Work => works.value[id] ?? FRESH;

/** The photo as this inspection has it now. One of another inspection is not found. */
export const current = ({ id, finding }: Photo): Photo | undefined =>
  findingById.value.get(finding)?.photos.find((photo) => photo.id === id);

export const canSave = (photo: Photo): boolean => canEdit.value && !!current(photo);

function update(photo: Photo, part: Partial<Work>): void {
  works.value = { ...works.value, [photo.id]: { ...workOn(photo), ...part } };
}

export function drawnOn(photo: Photo): Drawn {
  const { passing, measured } = workOn(photo);
  const unsent = unsentEditsOf(photo.id).map(({ edit }) => edit);
  const { marks, scale } = [...unsent, ...passing].reduce<Drawn>(applied, photo);
  const figures = new Map(measured.map((mark) => [keyOf(mark), mark]));
  return { marks: marks.map((mark) => figures.get(keyOf(mark)) ?? mark), scale };
}

/** Has the server measure the marks, and save nothing. */
export function measure(photo: Photo): Promise<void> {
  measuring = measuring.then(() =>
    request("POST", route("photos/{id}/measure/", { id: photo.id }), drawnOn(photo)).then(
      ({ marks }) => update(photo, { measured: marks, problem: "" }),
      (error) => update(photo, { problem: messageOf(error) }),
    ),
  );
  return measuring;
}

function make(photo: Photo, edit: Edit, history: Partial<Work>): Promise<void> {
  if (!canSave(photo)) {
    update(photo, { ...history, passing: [...workOn(photo).passing, edit] });
    return measure(photo);
  }
  update(photo, history);
  const { id, checksum, file_name, finding } = photo;
  const where = { inspection: inspectionId, finding, photo: { id, checksum, file_name } };
  return keepEdit({ key: newKey(), ...where, edit });
}

export const editMarks = (photo: Photo, edit: Edit): Promise<void> =>
  make(photo, edit, { past: [...workOn(photo).past, edit], future: [] });

export function undo(photo: Photo): void {
  const { past, future } = workOn(photo);
  const last = past.at(-1);
  if (!last) return;
  const scale: Edit["scale"] = last.scale && [last.scale[1], last.scale[0]];
  const history = { past: past.slice(0, -1), future: [last, ...future] };
  make(photo, { add: last.remove, remove: last.add, scale }, history);
}

export function redo(photo: Photo): void {
  const { past, future } = workOn(photo);
  if (future.length)
    make(photo, future[0], { past: [...past, future[0]], future: future.slice(1) });
}

/** Throws away what is not saved. Returns the function that brings it back. */
export function discard(photo: number): () => Promise<unknown> {
  const [unsent, work] = [unsentEditsOf(photo), works.value[photo] ?? FRESH];
  dropEdits(unsent);
  works.value = { ...works.value, [photo]: FRESH };
  return () => {
    works.value = { ...works.value, [photo]: work };
    return Promise.all(unsent.map(keepEdit));
  };
}
