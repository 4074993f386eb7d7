// Turn about, drag and zoom towards the very point under the pointer.
import type { Viewer } from "../viewer";

const WHEEL_PAUSE_MS = 300;

/** Activate the tool. Returns the function that deactivates it. */
export function activateOrbit(viewer: Viewer): () => void {
  const { canvas, camera } = viewer;
  const stop = new AbortController();
  // Before the controls, which listen on the same element.
  const options = { signal: stop.signal, capture: true, passive: true };
  let wheeledAt = 0;
  const press = (event: PointerEvent): void => {
    const point = viewer.pointAt(event.offsetX, event.offsetY);
    if (point && event.isPrimary && event.button === 0) camera.pivotOn(point);
    else camera.focusOn(point);
  };
  const wheel = ({ offsetX, offsetY, timeStamp }: WheelEvent): void => {
    if (timeStamp - wheeledAt > WHEEL_PAUSE_MS) camera.focusOn(viewer.pointAt(offsetX, offsetY));
    wheeledAt = timeStamp;
  };
  const key = (event: KeyboardEvent): void => {
    if (camera.steer(event)) event.preventDefault();
  };
  canvas.addEventListener("pointerdown", press, options);
  canvas.addEventListener("wheel", wheel, options);
  canvas.addEventListener("keydown", key, { signal: stop.signal });
  return () => stop.abort();
}
