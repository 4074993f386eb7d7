import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Vector3 } from "three";
import type { Vector } from "../../record/common";
import { viewer } from "../../scene/active-viewer";

interface Props {
  at: Vector;
  /** Never dimmed. */
  solid?: boolean;
  children: ComponentChildren;
}

/** Keeps its children over a point of the model, dimmed while something is in front of it. */
export function Pin({ at, solid, children }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const view = viewer.value;
  useLayoutEffect(
    () =>
      view?.frame.subscribe(() => {
        const [pin, point] = [element.current, new Vector3(...at)];
        if (!pin) return;
        const [x, y] = view.camera.project(point);
        const { width, height } = view.camera.size;
        pin.hidden = !(view.camera.aimed && x >= 0 && y >= 0 && x <= width && y <= height);
        if (pin.hidden) return;
        pin.style.translate = `${x}px ${y}px`;
        if (!solid && !view.moving.peek()) pin.classList.toggle("behind", view.hides(point));
      }),
    [view, at, solid],
  );
  return (
    <div ref={element} class="pin" hidden>
      {children}
    </div>
  );
}
