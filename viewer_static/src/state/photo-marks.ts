// Changes to a photo's marks and known length. Each shows at once and is then saved, on top of
// whatever others have drawn meanwhile. For those who may not save, it lasts as long as the page.
import { signal } from "@preact/signals";
import { ApiError, messageOf, request } from "../network/api";
import type { KnownLength, Mark } from "../record/photo-layers";
import { route } from "../record/routes";
import type { Photo } from "../record/types";
import { canEdit, findingById, write } from "./record";

type Drawn = Pick<Photo, "marks" | "scale">;

export interface Edit {
  add?: Mark[];
  remove?: Mark[];
  /** Before and after. */
  scale?: [KnownLength | null, KnownLength | null];
}

interface Work {
  unsaved: Edit[];
  past: Edit[];
  future: Edit[];
  /** Unsaved marks, as the server measured them. */
  measured: Mark[];
  problem: string;
}

const FRESH: Work = { unsaved: [], past: [], future: [], measured: [], problem: "" };
const ATTEMPTS = 3;

const works = signal<Record<number, Work>>({});
const owed = new Set<number>();
let queue = Promise.resolve();

export const workOn = ({ id }: Photo): Work => works.value[id] ?? FRESH;
export const keyOf = ({ kind, points, text }: Mark): string => `${kind} ${points} ${text ?? ""}`;

/** The photo as this inspection has it now. One of another inspection is not found. */
export const current = ({ id, finding }: Photo): Photo | undefined =>
  findingById.value.get(finding)?.photos.find((photo) => photo.id === id);

export const canSave = (photo: Photo): boolean => canEdit.value && !!current(photo);

function update(photo: Photo, part: Partial<Work>): void {
  works.value = { ...works.value, [photo.id]: { ...workOn(photo), ...part } };
}

/** Applying an edit twice changes nothing more. */
function applied({ marks, scale }: Drawn, edit: Edit): Drawn {
  const gone = new Set(edit.remove?.map(keyOf));
  const kept = marks.filter((mark) => !gone.has(keyOf(mark)));
  const there = new Set(kept.map(keyOf));
  const added = edit.add?.filter((mark) => !there.has(keyOf(mark))) ?? [];
  return { marks: [...kept, ...added], scale: edit.scale ? edit.scale[1] : scale };
}

export function drawnOn(photo: Photo): Drawn {
  const { unsaved, measured } = workOn(photo);
  const { marks, scale } = unsaved.reduce<Drawn>(applied, photo);
  const figures = new Map(measured.map((mark) => [keyOf(mark), mark]));
  return { marks: marks.map((mark) => figures.get(keyOf(mark)) ?? mark), scale };
}

async function send(photo: Photo, attempt = 1): Promise<void> {
  const [latest, sent] = [current(photo) ?? photo, workOn(photo).unsaved];
  if (!sent.length) return;
  const drawn = sent.reduce<Drawn>(applied, latest);
  try {
    if (canSave(photo)) {
      owed.add(photo.id);
      await write("PATCH", route("photos/{id}/layers/", { id: photo.id }), {
        ...drawn,
        revision: latest.revision,
      });
      const unsaved = workOn(photo).unsaved.filter((edit) => !sent.includes(edit));
      update(photo, { unsaved, measured: [], problem: "" });
      owed.delete(photo.id);
    } else {
      const { marks } = await request(
        "POST",
        route("photos/{id}/measure/", { id: photo.id }),
        drawn,
      );
      update(photo, { measured: marks, problem: "" });
    }
  } catch (error) {
    const stale = error instanceof ApiError && error.code === "stale";
    if (stale && attempt < ATTEMPTS) await send(photo, attempt + 1);
    else update(photo, { problem: messageOf(error) });
  }
}

/** Resolves once all edits so far are saved, or the photo's `problem` says why not. */
export function save(photo: Photo): Promise<void> {
  queue = queue.then(() => send(photo));
  return queue;
}

function make(photo: Photo, edit: Edit, history: Partial<Work>): Promise<void> {
  update(photo, { ...history, unsaved: [...workOn(photo).unsaved, { ...edit }] });
  return save(photo);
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

export function discard(photo: Photo): void {
  owed.delete(photo.id);
  update(photo, FRESH);
}

addEventListener("beforeunload", (event) => {
  if (owed.size) event.preventDefault();
});
