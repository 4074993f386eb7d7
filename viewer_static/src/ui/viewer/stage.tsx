import { computed, type ReadonlySignal, useSignalEffect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { page } from "../../base/page";
import { _, ngettext } from "../../base/text";
import type { Drawing, UV } from "../../record/drawings";
import type { Spot } from "../../record/views";
import { isFollowingPresenter } from "../../review/view-sharing";
import { viewer } from "../../scene/active-viewer";
import { activateMeasure } from "../../scene/tools/measure";
import { activateOrbit } from "../../scene/tools/orbit";
import { onTap } from "../../scene/tools/pick";
import { Viewer } from "../../scene/viewer";
import { change, display, takeTap, tool } from "../../state/display";
import { following } from "../../state/selection";
import { shownModels } from "../../state/shown-models";
import { hasModel, lacksWebGl, showModel, showsPhoto, stageDrawing } from "../../state/stage";
import { driveChunks, ringInView } from "../../state/tunnel";
import { Button } from "../common/button";
import { DrawingStage } from "../drawings/drawing-stage";
import { Landmarks } from "../roles/landmarks";
import { ScanNotices, ScanOverlay } from "../scans/overlay";
import { RingBar } from "../tunnel/ring-bar";
import { Legend, stylesFor } from "./colouring";
import { MeasureOverlay } from "./measure-overlay";
import { cutAt } from "./section-menu";
import { StageSwitch } from "./stage-switch";
import { Toolbar } from "./toolbar";
import { WalkPad } from "./walk-pad";

interface Props {
  /** The GlobalIds of the elements to highlight. */
  highlighted: ReadonlySignal<Set<string | null | undefined>>;
  /** `defect` is the id of the one that was clicked. */
  onPick(spot: Spot | null, defect?: string): void;
  notices?: ComponentChildren;
  /** They lie on the model. */
  children?: ComponentChildren;
  onTapDrawing?(drawing: Drawing, uv: UV, scale: number): void;
  /** A click on the drawing sets a point. */
  marking?: boolean;
  /** They lie on the drawing, and can call `useDrawingPane`. */
  overDrawing?: ComponentChildren;
  /** They float above the drawing, and do not move with it. */
  drawingControls?: ComponentChildren;
  drawingNotices?: ComponentChildren;
  /** It shows where there is neither a model nor a drawing: a photo, or what to do next. */
  placeholder?: ComponentChildren;
}

const modelled = computed(() =>
  shownModels.value.flatMap(({ chunks }) => {
    // A model of nothing but reinforcement shows it unasked.
    const all = shownModels.value.every((model) =>
      model.chunks.every(({ layer }) => layer !== "structure"),
    );
    return chunks.filter(
      ({ layer }) =>
        all || layer === "structure" || display.value.layers.some((shown) => shown === layer),
    );
  }),
);
const wanted = computed(() => [...modelled.value, ...driveChunks.value]);
/** What opens on the model by itself, and so brings it to the front. */
const opened = computed(() => display.value.scan?.id ?? display.value.analysis?.id);
const shownId = computed(() => stageDrawing.value?.id);
const sections = computed(() => display.value.sections);
const orthographic = computed(() => display.value.orthographic && tool.value !== "walk");

function activateTool(view: Viewer, onPick: Props["onPick"]): () => void {
  const stops = tool.value === "walk" ? [] : [activateOrbit(view)];
  if (tool.value === "measure") stops.push(activateMeasure(view));
  else
    stops.push(
      onTap(view, (x, y) =>
        tool.value === "cut"
          ? cutAt(view.pick(x, y))
          : takeTap.value
            ? takeTap.value(x, y)
            : onPick(view.pick(x, y), view.defectAt(x, y)),
      ),
    );
  return () => {
    for (const stop of stops) stop();
  };
}

function putToolAway(): void {
  tool.value = "pick";
}

/** The middle of the window: the model, else a drawing, else the placeholder. */
export function Stage(props: Props): JSX.Element {
  const { highlighted, onPick } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    try {
      const view = new Viewer(canvas.current as HTMLCanvasElement);
      view.camera.onSteered = () => {
        following.value = false;
      };
      view.show(wanted.peek());
      viewer.value = view;
    } catch {
      lacksWebGl.value = true;
    }
  }, []);
  useSignalEffect(() => (viewer.value ? activateTool(viewer.value, onPick) : undefined));
  useSignalEffect(() => viewer.value?.show(wanted.value));
  useSignalEffect(() => viewer.value?.restyle(stylesFor(highlighted.value)));
  useSignalEffect(() => viewer.value?.cut(sections.value));
  useSignalEffect(() => viewer.value?.camera.setOrthographic(orthographic.value));
  useLayoutEffect(() => shownId.subscribe(putToolAway), []);
  useLayoutEffect(
    () => opened.subscribe((id) => id && !isFollowingPresenter.value && showModel()),
    [],
  );

  const [view, drawing] = [viewer.value, stageDrawing.value];
  const { waiting, elements } = view?.loading.value ?? {};
  const isEmpty = showsPhoto.value && !elements;
  return (
    <section
      class={`stage tool-${tool.value} ${drawing ? "on-drawing" : ""}`}
      aria-label={drawing ? _("Drawing") : _("3D view")}
      onKeyDown={({ key, target }) => {
        if (key === "Escape" && (target as Element).matches("canvas, .drawing-pane")) putToolAway();
      }}
    >
      {!page.field && <StageSwitch />}
      <div class="stage-view">
        <canvas
          ref={canvas}
          class={drawing || isEmpty ? "covered" : ""}
          tabIndex={0}
          hidden={lacksWebGl.value}
          data-elements={elements ?? 0}
          data-still={!!view && !waiting && !view.moving.value}
          aria-label={_(
            "The model. Arrow keys turn it, or move it with Shift. Plus and minus zoom. Enter picks the middle.",
          )}
        />
        {drawing ? (
          <>
            {props.drawingControls}
            <DrawingStage
              drawing={drawing}
              onTap={props.onTapDrawing}
              aiming={props.marking}
              notices={props.drawingNotices}
            >
              {props.overDrawing}
            </DrawingStage>
          </>
        ) : (
          <OnModel notices={props.notices}>
            {props.children}
            {isEmpty && props.placeholder}
          </OnModel>
        )}
      </div>
    </section>
  );
}

/** What lies on the model, with its toolbar and notices. */
function OnModel({ notices, children }: Pick<Props, "notices" | "children">): JSX.Element {
  const view = viewer.value;
  const elements = view?.loading.value.elements;
  return (
    <>
      <span class="crosshair" />
      {children}
      {view && tool.value === "measure" && <MeasureOverlay view={view} />}
      {view && tool.value === "walk" && <WalkPad view={view} />}
      <Landmarks />
      <Legend />
      {view && <ScanOverlay view={view} />}
      <div class="stage-notices" role="status">
        {lacksWebGl.value && hasModel.value && (
          <p class="notice">{_("This browser cannot show 3D. Lists and forms work without it.")}</p>
        )}
        {view && <Notices view={view} />}
        {view && <ScanNotices view={view} />}
        {view && notices}
      </div>
      {view && !!elements && <RingBar />}
      {view && !!elements && <Toolbar view={view} />}
    </>
  );
}

function Notices({ view }: { view: Viewer }): JSX.Element {
  const { waiting, failed } = view.loading.value;
  const { hidden, isolated } = display.value;
  const hint = {
    pick: "",
    measure: _("Click two points. They snap to corners and edges."),
    cut: _("Click the face at which to cut."),
    walk: _("Drag to look around. Walk with the arrow keys or the buttons."),
  }[tool.value];
  return (
    <>
      {view.contextLost.value && <p class="notice">{_("Restoring the 3D view …")}</p>}
      {waiting > 0 && <p class="notice">{_("Loading the model …")}</p>}
      {hint && <p class="notice">{hint}</p>}
      {failed > 0 && (
        <p class="notice error row">
          {_("Part of the model could not be loaded.")}
          <Button onClick={() => view.show(wanted.value)}>{_("Try again")}</Button>
        </p>
      )}
      {hidden.length + (ringInView.value < 0 ? isolated.length : 0) > 0 && (
        <p class="notice warning row">
          <span class="grow">
            {isolated.length
              ? ngettext(
                  "%(count)s element is isolated.",
                  "%(count)s elements are isolated.",
                  isolated.length,
                )
              : ngettext(
                  "%(count)s element is hidden.",
                  "%(count)s elements are hidden.",
                  hidden.length,
                )}
          </span>
          <Button class="link" onClick={() => change({ hidden: [], isolated: [] })}>
            {_("Show all")}
          </Button>
        </p>
      )}
    </>
  );
}
