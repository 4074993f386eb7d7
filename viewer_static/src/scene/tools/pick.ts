// A click or a tap, as opposed to a drag. Enter taps the middle of the view.
import type { Viewer } from "../viewer";

const DRAG_PIXELS = 6;

/** Call `tap` with a point of the canvas. Returns the function that stops this. */
export function onTap(viewer: Viewer, tap: (x: number, y: number) => void): () => void {
  const { canvas } = viewer;
  const stop = new AbortController();
  const options = { signal: stop.signal };
  let down: PointerEvent | null = null;
  const tapIfActive = (x: number, y: number): void => {
    if (!stop.signal.aborted) tap(x, y);
  };
  const press = (event: PointerEvent): void => {
    viewer.camera.chosen = true; // The panel that opens must not make the view frame itself anew.
    down = event.isPrimary && event.button === 0 ? event : null;
  };
  const move = ({ clientX, clientY }: PointerEvent): void => {
    if (down && Math.hypot(clientX - down.clientX, clientY - down.clientY) > DRAG_PIXELS)
      down = null;
  };
  const release = (): void => {
    const { left, top } = canvas.getBoundingClientRect();
    if (down) viewer.exactly(down.clientX - left, down.clientY - top, tapIfActive);
    down = null;
  };
  const key = ({ key }: KeyboardEvent): void => {
    if (key === "Enter")
      viewer.exactly(canvas.clientWidth / 2, canvas.clientHeight / 2, tapIfActive);
  };
  canvas.addEventListener("pointerdown", press, options);
  canvas.addEventListener("pointermove", move, options);
  canvas.addEventListener("pointerup", release, options);
  canvas.addEventListener("keydown", key, options);
  return () => stop.abort();
}
