// Tells the others in a review where this user points, on the model or on a drawing.
import type { Schemas } from "../record/common";
import type { Viewer } from "../scene/viewer";
import { send } from "../state/live-connection";

type Pointed = Omit<Schemas["PointerMessage"], "type">;

const POINTER_MS = 80;
/** A pointer that rests this long points at nothing. */
const POINTER_REST_MS = 8000;
const NOTHING: Pointed = { point: null };

let locate = (): Pointed => NOTHING;
let timer = 0;
let restTimer = 0;

function sendPointer(): void {
  const pointed = locate();
  send({ type: "pointer", ...pointed });
  clearTimeout(restTimer);
  locate = () => NOTHING;
  timer = 0;
  restTimer =
    pointed.point || pointed.drawing ? window.setTimeout(sendPointer, POINTER_REST_MS) : 0;
}

/** Of many moves only the last is located, since that takes a ray through the model. */
function pointSoon(where: () => Pointed): void {
  locate = where;
  if (!timer) timer = window.setTimeout(sendPointer, POINTER_MS);
}

export const pointAtDrawing = (drawing: Pointed["drawing"]): void =>
  pointSoon(() => (drawing ? { point: null, drawing } : NOTHING));

/** Shares the pointer while it is over the model. Returns the way to stop. */
export function pointAtModel(view: Viewer): () => void {
  const stop = new AbortController();
  function hit({ clientX, clientY }: PointerEvent): Pointed {
    const { left, top } = view.canvas.getBoundingClientRect();
    return { point: view.hitAt(clientX - left, clientY - top)?.point.toArray() ?? null };
  }
  function onPointer(event: PointerEvent): void {
    // A finger leaves as it lifts, and what it touched stays pointed at.
    if (event.type === "pointerleave" && event.pointerType === "touch") return;
    if (event.type === "pointermove" && event.buttons) return;
    const isOnModel =
      event.type !== "pointerleave" && (event.target as Element).closest("canvas, .pins");
    pointSoon(() => (isOnModel ? hit(event) : NOTHING));
  }
  for (const name of ["pointermove", "pointerdown", "pointerleave"] as const)
    view.canvas.parentElement?.addEventListener(name, onPointer, { signal: stop.signal });
  return () => stop.abort();
}
