// What clicks and drags do to a finding's marks. After each step the marks are fit to be saved: a
// line is a point until it has two points, and an area is a line until its outline encloses one.
import { enclosesArea } from "./drawing-marks";
import type { DrawingMark, MarkKind, UV } from "./drawings";

export interface Marking {
  marks: DrawingMark[];
  /** What a click draws. */
  kind: MarkKind;
  /** The mark that is being worked on. With none, a click adds one. */
  index: number | null;
  /** What the next click does to that mark. */
  click: "replaces" | "extends" | "nothing";
}

// As in inspections/geometry/drawing_marks.py.
const MOST_MARKS = 100;
const MOST_POINTS = 500;
const MOST_POINTS_IN_ALL = 2000;

/** Returns the kind of mark that the points make, which may be simpler than the wanted one. */
export function kindOf(wanted: MarkKind, points: number[][]): MarkKind {
  if (wanted === "area" && enclosesArea(points)) return "area";
  return points.length > 1 ? "line" : "point";
}

const markOf = (drawing: number, wanted: MarkKind, points: number[][]): DrawingMark => ({
  drawing,
  kind: kindOf(wanted, points),
  points: points as DrawingMark["points"],
});

/** Tells whether the server takes one more point, on the chosen mark or as a further one. */
export function hasRoom({ marks, index }: Marking): boolean {
  const inAll = marks.reduce((sum, { points }) => sum + points.length, 0);
  const fits =
    index === null ? marks.length < MOST_MARKS : marks[index].points.length < MOST_POINTS;
  return fits && inAll < MOST_POINTS_IN_ALL;
}

const repeatsPoint = (points: number[][]): boolean =>
  points.some(([u, v], n) => n > 0 && u === points[n - 1][0] && v === points[n - 1][1]);

/** Begins work on one mark. A click then moves a point, and leaves a line or an area alone. */
export function chooseMark(marks: DrawingMark[], index: number | null): Marking {
  const kind = (index !== null && marks[index]?.kind) || "point";
  return { marks, kind, index, click: kind === "point" ? "replaces" : "nothing" };
}

/** Begins work on a drawing, with the last mark that lies on it. */
export function beginOn(marks: DrawingMark[], drawing: number): Marking {
  const index = marks.map((mark) => mark.drawing).lastIndexOf(drawing);
  return chooseMark(marks, index < 0 ? null : index);
}

/** The next click draws the mark anew as this kind. */
export const chooseKind = (now: Marking, kind: MarkKind): Marking => ({
  ...now,
  kind,
  click: "replaces",
});

/** The next click begins a further mark. */
export const addAnother = (now: Marking): Marking => ({ ...now, index: null, click: "replaces" });

export const finish = (now: Marking): Marking =>
  now.click === "extends" ? chooseMark(now.marks, now.index) : now;

export function clickAt(now: Marking, drawing: number, point: UV): Marking {
  const { marks, kind, click } = now;
  const index = now.index ?? marks.length;
  const begun = click === "extends" ? marks[index].points : [];
  const adds = click === "extends" || now.index === null;
  if (click === "nothing" || repeatsPoint([...begun, point]) || (adds && !hasRoom(now))) return now;
  return {
    marks: marks.toSpliced(index, 1, markOf(drawing, kind, [...begun, point])),
    kind,
    index,
    click: kind === "point" ? "replaces" : "extends",
  };
}

/** Takes `count` points out of the chosen mark at `at`, and puts others in their place. */
function splicePoints(now: Marking, at: number, count: number, ...added: UV[]): Marking {
  if (now.index === null) return now;
  const mark = now.marks[now.index];
  const points = (mark.points as number[][]).toSpliced(at, count, ...added);
  if (!points.length) return removeMark(now, now.index);
  const extending = now.click === "extends";
  const changed = markOf(mark.drawing, extending ? now.kind : mark.kind, points);
  const spoilsArea = !extending && changed.kind !== mark.kind && points.length > 2;
  if (spoilsArea || repeatsPoint(points) || (!count && !hasRoom(now))) return now;
  const marks = now.marks.with(now.index, changed);
  return extending ? { ...now, marks } : chooseMark(marks, now.index);
}

export const movePoint = (now: Marking, at: number, to: UV): Marking =>
  splicePoints(now, at, 1, to);
export const insertPoint = (now: Marking, at: number, point: UV): Marking =>
  splicePoints(now, at, 0, point);
export const removePoint = (now: Marking, at: number): Marking => splicePoints(now, at, 1);

export function removeMark(now: Marking, index: number): Marking {
  const marks = now.marks.toSpliced(index, 1);
  if (now.index === index) return addAnother({ ...now, marks });
  const movesUp = now.index !== null && now.index > index;
  return { ...now, marks, index: movesUp ? (now.index as number) - 1 : now.index };
}
