// The shapes of one finding while they are being drawn, with undo and redo.

import { batch, computed, effect, signal } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import { messageOf, request } from "../network/api";
import type { Schemas } from "../record/common";
import { route } from "../record/routes";
import type { Shape, ShapeKind } from "../record/shapes";
import type { Finding } from "../record/types";
import type { Spot } from "../record/views";
import { change, display, tool } from "./display";
import { lastChangeTo } from "./finding-changes";
import { keepPanelDraft } from "./panel-drafts";
import { findingById, inspection, write } from "./record";
import { select } from "./selection";

export interface Step {
  shapes: Shape[];
  /** The index of the shape whose handles show. */
  active: number | null;
  /** Whether a click on the model adds a point to that shape. */
  extending: boolean;
  /** The shapes of an earlier inspection that the new ones replace. */
  replaced?: Shape[];
}

interface Drawing extends Step {
  /** The finding as it was when drawing began. */
  base: Finding;
  past: Step[];
  future: Step[];
}

export type Preview = Schemas["ShapesPreview"] & { asked: Shape[] };

export const FEWEST_POINTS: Record<ShapeKind, number> = {
  point: 1,
  line: 2,
  area: 3,
  spall: 3,
  hole: 1,
  mesh: 0,
};
const PRESETS: Partial<Record<ShapeKind, Partial<Shape>>> = {
  spall: { depth_m: 0.03 },
  hole: { diameter_m: 0.05, depth_m: 0.1 },
};
const MOST_STEPS = 500;
const REST_MS = 150;
const SAME_POINT_M = 0.001;
/** Shapes of one family say the same about a damage, so a new one takes an earlier one's place. */
const FAMILIES: Record<ShapeKind, string> = {
  point: "point",
  line: "line",
  area: "patch",
  spall: "patch",
  hole: "hole",
  mesh: "patch",
};

export const drawing = signal<Drawing | null>(null);
export const preview = signal<Preview | null>(null);
export const previewing = signal(false);
export const previewError = signal("");

let keepsEarlier = false;

export const takesMany = ({ kind }: Shape): boolean => FEWEST_POINTS[kind] > 1;
export const isComplete = (shape: Shape): boolean =>
  shape.points.length >= FEWEST_POINTS[shape.kind];

const same = (a: Shape[], b: Shape[]): boolean => JSON.stringify(a) === JSON.stringify(b);
const begun = (shapes: Shape[]): Shape[] =>
  shapes.filter(({ points, mesh }) => points.length || mesh);
const shapes = computed(() => drawing.value?.shapes);
const drawn = computed(() => drawing.value?.base);

export const hasUnsavedShapes = (): boolean =>
  !!drawing.value && !same(begun(drawing.value.shapes), drawing.value.base.shapes);

/** The number of the last event before these shapes were first sent. Infinity until then. */
const sentAfterSeq = signal(Infinity);

/** The event that last changed the shapes of the finding that is being drawn. */
export const redrawingEvent = computed(() =>
  lastChangeTo(drawn.value?.id ?? 0, (before, after) => !same(before.shapes, after.shapes)),
);

/** The finding, if its shapes have changed since drawing began, other than by saving these. */
export const redrawn = computed(() => {
  const latest = findingById.value.get(drawn.value?.id ?? 0);
  if (!latest || !drawn.value || same(latest.shapes, drawn.value.shapes)) return null;
  // The event of a save comes before its answer, and also when the answer is lost.
  const event = redrawingEvent.value;
  const isOwnSave = event?.actor === page.user.id && event.seq > sentAfterSeq.value;
  return isOwnSave ? null : latest;
});

export function startDrawing(base: Finding): void {
  const { damage } = display.value;
  keepsEarlier = false;
  batch(() => {
    sentAfterSeq.value = Infinity;
    select({ finding: base.id });
    tool.value = "pick";
    change({ inspection: null, damage: damage === "intact" ? "damaged" : damage });
    const active = base.shapes.length ? 0 : null;
    drawing.value = { base, shapes: base.shapes, active, extending: false, past: [], future: [] };
  });
}

/** Keeps unsaved shapes through a reload, without the steps that led to them. */
export const keepDrawing = (): (() => void) =>
  keepPanelDraft<Step & { base: Finding; keepsEarlier: boolean }>({
    name: "shapes",
    unsaved() {
      if (!drawing.value || !hasUnsavedShapes()) return null;
      const { past: _past, future: _future, ...now } = drawing.value;
      return { ...now, keepsEarlier };
    },
    restore({ base, keepsEarlier: didKeepEarlier, ...kept }) {
      startDrawing(base);
      keepsEarlier = didKeepEarlier;
      step(kept);
    },
  });

/** Unless it `continues` the last change, as a drag does, it is one step to undo. */
export function step(part: Partial<Step>, continues = false): void {
  if (!drawing.value) return;
  const { base, past, future, ...now } = drawing.value;
  const undoable = part.shapes && !continues && !same(begun(part.shapes), begun(now.shapes));
  drawing.value = {
    ...now,
    ...part,
    base,
    past: undoable ? [...past, now].slice(-MOST_STEPS) : past,
    future: undoable ? [] : future,
  };
}

export function travel(towards: "past" | "future"): void {
  if (!drawing.value?.[towards].length) return;
  const { base, past, future, ...now } = drawing.value;
  drawing.value =
    towards === "past"
      ? { ...past[past.length - 1], base, past: past.slice(0, -1), future: [now, ...future] }
      : { ...future[0], base, past: [...past, now], future: future.slice(1) };
}

export function addShape(kind: ShapeKind, preset = PRESETS[kind], extending = true): void {
  const others = begun(shapes.value ?? []);
  const shape: Shape = { kind, element: null, points: [], normals: [], ...preset };
  step({ shapes: [...others, shape], active: others.length, extending });
  if (shape.mesh) replaceEarlier();
}

/** Take out the earlier inspection's shapes that the active one, which was just begun, renews. */
function replaceEarlier(): void {
  const shape = activeShape.value;
  if (!shape || !drawing.value?.base.drawn_on || keepsEarlier) return;
  const { base, shapes: all, replaced = [] } = drawing.value;
  const renewed = all.filter(
    (other) =>
      base.shapes.some((earlier) => same([earlier], [other])) &&
      FAMILIES[other.kind] === FAMILIES[shape.kind],
  );
  const kept = all.filter((other) => !renewed.includes(other));
  step({ shapes: kept, active: kept.indexOf(shape), replaced: [...replaced, ...renewed] }, true);
}

/** Add to the earlier inspection's shapes, in place of replacing them. */
export function keepEarlier(): void {
  if (!drawing.value) return;
  const { shapes: all, active, replaced = [] } = drawing.value;
  keepsEarlier = true;
  const shifted = active === null ? null : active + replaced.length;
  step({ shapes: [...replaced, ...all], active: shifted, replaced: [] });
}

export function editShape(part: Partial<Shape>, continues = false): void {
  const edited = shapes.value?.map((shape, n) => {
    const { path: _outdated, ...kept } = shape;
    return n === drawing.value?.active ? { ...kept, ...part } : shape;
  });
  step({ shapes: edited }, continues);
}

export function removeShape(index: number): void {
  step({ shapes: shapes.value?.filter((_one, n) => n !== index), active: null, extending: false });
}

export const activeShape = computed(() => shapes.value?.[drawing.value?.active ?? -1]);

/** Replace `count` points of the active shape, from `index` on. */
export function splicePoints(index: number, count: number, spot?: Spot, continues = false): void {
  const shape = activeShape.value;
  if (!shape) return;
  const [points, normals] = [[...shape.points], [...shape.normals]];
  points.splice(index, count, ...(spot ? [spot.position] : []));
  normals.splice(index, count, ...(spot ? [spot.normal] : []));
  const element = index ? shape.element : (spot?.element.global_id ?? null);
  editShape({ points, normals, element }, continues);
}

export function drawAt(spot: Spot): void {
  const shape = activeShape.value;
  if (!shape || !drawing.value?.extending) return;
  // The second click of a double click can come before the point has its handle.
  const isRepeat = shape.points
    .at(-1)
    ?.every((value, axis) => Math.abs(value - spot.position[axis]) < SAME_POINT_M);
  if (isRepeat && takesMany(shape)) {
    step({ extending: !isComplete(shape) });
    return;
  }
  batch(() => {
    if (takesMany(shape)) splicePoints(shape.points.length, 0, spot);
    else splicePoints(0, 1, spot);
    if (!shape.points.length) replaceEarlier();
    step({ extending: takesMany(shape) });
  });
}

/** Keep `preview` up to date, with one request at a time. Returns the function that stops this. */
export function followPreview(): () => void {
  let busy = Promise.resolve();
  return effect(() => {
    const [base, all] = [drawn.value, shapes.value];
    if (!base || !all) {
      [preview.value, previewing.value, previewError.value] = [null, false, ""];
      return;
    }
    const asked = all.filter(isComplete);
    let wanted = true;
    const ask = async (): Promise<void> => {
      if (!wanted) return;
      const body = { inspection: base.inspection, shapes: asked };
      const answer = await request(
        "POST",
        route("findings/{id}/shapes/preview/", { id: base.id }),
        body,
      )
        .then((result) => ({ result: { ...result, asked }, error: "" }))
        .catch((error) => ({ result: null, error: messageOf(error) }));
      if (!wanted) return;
      batch(() => {
        [preview.value, previewing.value, previewError.value] = [
          answer.result,
          false,
          answer.error,
        ];
      });
    };
    previewing.value = true;
    const timer = setTimeout(() => {
      busy = busy.then(ask);
    }, REST_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  });
}

/** Keep what is drawn here, in the knowledge of someone else's shapes. */
export function overrule(theirs: Finding, alsoTheirs: boolean): void {
  if (!drawing.value) return;
  const { shapes: ours, base } = drawing.value;
  const known = [...ours, ...base.shapes];
  const added = theirs.shapes.filter((shape) => !known.some((own) => same([own], [shape])));
  drawing.value = { ...drawing.value, base: theirs };
  if (alsoTheirs) step({ shapes: [...ours, ...added] });
}

export async function saveDrawing(): Promise<void> {
  if (!drawing.value) return;
  const { base } = drawing.value;
  const kept = begun(drawing.value.shapes);
  const lacking = kept.find((shape) => !isComplete(shape));
  if (lacking) {
    throw new Error(
      _("Shape %(number)s needs at least %(count)s points. Add some, or remove it.", {
        number: kept.indexOf(lacking) + 1,
        count: FEWEST_POINTS[lacking.kind],
      }),
    );
  }
  if (redrawn.value) throw new Error(_("Not saved. First say what becomes of their shapes."));
  // A change to its words meanwhile is no conflict, since only the shapes are sent.
  const { revision } = findingById.value.get(base.id) ?? base;
  const body = { inspection: base.inspection, revision, shapes: kept };
  sentAfterSeq.value = Math.min(sentAfterSeq.value, inspection.value.seq);
  if (hasUnsavedShapes()) await write("PUT", route("findings/{id}/shapes/", { id: base.id }), body);
  drawing.value = null;
}
