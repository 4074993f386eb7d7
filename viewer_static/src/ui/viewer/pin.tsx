import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Vector } from "../../record/types";
import { viewer } from "../../state/view";

/** Keeps its children over a point of the model, dimmed while something is in front of it. */
export function Pin({ at, children }: { at: Vector; children: ComponentChildren }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const view = viewer.value;
  useLayoutEffect(
    () =>
      view?.frame.subscribe(() => {
        const [pin, place] = [element.current, view.camera.aimed && view.project(at)];
        if (!pin) return;
        pin.hidden = !place;
        if (!place) return;
        pin.style.translate = `${place[0]}px ${place[1]}px`;
        if (!view.moving.peek()) pin.classList.toggle("behind", view.hides(at));
      }),
    [view, at],
  );
  return (
    <div ref={element} class="pin" hidden>
      {children}
    </div>
  );
}
