import { type ReadonlySignal, useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Model } from "../../record/types";
import { GHOST, SELECTED } from "../../scene/materials";
import type { Spot } from "../../scene/types";
import { Viewer } from "../../scene/viewer";
import { following } from "../../state/selection";
import { showReinforcement, viewer } from "../../state/view";
import { _ } from "../../text";
import { activatePick } from "../../tools/pick";
import { Button } from "../common/button";

interface Props {
  models: ReadonlySignal<Model[]>;
  /** The GlobalIds of the elements to highlight. */
  highlighted: ReadonlySignal<Set<string | null | undefined>>;
  onPick(spot: Spot | null): void;
  children?: ComponentChildren;
}

function leavePresenter(view: Viewer): void {
  view.camera.chosen = true;
  following.value = false;
}

/** The 3D view, with its toolbar and notices. */
export function Stage({ models, highlighted, onPick, children }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const unavailable = useSignal(false);
  const all = useComputed(() => models.value.flatMap((model) => model.chunks));
  const layers = useComputed(() => new Set(all.value.map(({ layer }) => layer)));
  const wanted = useComputed(() => {
    const everything = showReinforcement.value || layers.value.size === 1;
    return all.value.filter(({ layer }) => everything || layer === "structure");
  });

  useEffect(() => {
    try {
      const view = new Viewer(canvas.current as HTMLCanvasElement);
      view.camera.controls.addEventListener("control", () => leavePresenter(view));
      viewer.value = view;
    } catch {
      unavailable.value = true;
    }
  }, [unavailable]);
  useSignalEffect(() => (viewer.value ? activatePick(viewer.value, onPick) : undefined));
  useSignalEffect(() => viewer.value?.show(wanted.value));
  useSignalEffect(() => {
    const [chosen, seeThrough] = [highlighted.value, showReinforcement.value];
    viewer.value?.restyle((element, { layer }) => [
      (chosen.has(element.global_id) ? SELECTED : 0) |
        (seeThrough && layer === "structure" ? GHOST : 0),
    ]);
  });

  const view = viewer.value;
  const { waiting, failed, elements } = view?.loading.value ?? {};
  return (
    <section class="stage" aria-label={_("3D view")}>
      <canvas
        ref={canvas}
        tabIndex={0}
        hidden={unavailable.value}
        data-elements={elements}
        data-still={view && !waiting && !view.moving.value}
        aria-label={_(
          "The model. Arrow keys turn it, or move it with Shift. Plus and minus zoom. Enter picks the middle.",
        )}
        onKeyDown={(event) => {
          if (!view?.camera.steer(event)) return;
          event.preventDefault();
          leavePresenter(view);
        }}
      />
      <span class="crosshair" />
      {children}
      <div class="stage-notices" role="status">
        {unavailable.value && (
          <p class="notice">{_("This browser cannot show 3D. Lists and forms work without it.")}</p>
        )}
        {view?.contextLost.value && <p class="notice">{_("Restoring the 3D view …")}</p>}
        {!!waiting && <p class="notice">{_("Loading the model …")}</p>}
        {!!failed && (
          <p class="notice error row">
            {_("Part of the model could not be loaded.")}
            <Button onClick={() => view?.show(wanted.value)}>{_("Try again")}</Button>
          </p>
        )}
      </div>
      {view && all.value.length > 0 && (
        <div class="toolbar">
          <Button
            icon="house"
            label={_("Show the whole structure")}
            onClick={() => {
              leavePresenter(view);
              view.lookAtAll();
            }}
          />
          {layers.value.size > 1 && (
            <Button
              icon="grid-3x3"
              label={_("Show reinforcement")}
              pressed={showReinforcement.value}
              onClick={() => {
                showReinforcement.value = !showReinforcement.value;
              }}
            />
          )}
        </div>
      )}
    </section>
  );
}
