// Put the result that the display names into the 3D view, with its legend.
import { computed, effect, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Vector3 } from "three";
import { _, formatFigure, formatNumber } from "../../base/text";
import { getBytes, messageOf } from "../../network/api";
import type { AnalysisDisplay, Result } from "../../record/analyses";
import { route } from "../../record/routes";
import { BANDS } from "../../scene/stress";
import type { Viewer } from "../../scene/viewer";
import {
  hideResult,
  outdatedAnalyses,
  resultDisplay,
  shownAnalysis,
  showResult,
} from "../../state/analyses";
import { findings } from "../../state/record";
import { Button } from "../common/button";
import { Check } from "../common/form";
import { Select } from "../common/inputs";
import { Outdated } from "./links";
import { QUANTITIES, STATES, withUnit } from "./wording";

/** The camera is to show the whole result, as soon as that is drawn. */
export const framing = signal(false);

const path = computed(
  () =>
    shownAnalysis.value &&
    route("analyses/{id}/field/", {
      id: shownAnalysis.value.id,
      state: resultDisplay.value?.state,
    }),
);
const loaded = signal<{ path: string; bytes: ArrayBuffer } | null>(null);
const failure = signal("");
const pointedAt = signal<number | null>(null);

/** A round factor that makes the deflection about a thirtieth of the length. */
function magnification({ length_m, scales }: Result): number {
  return Math.max(1, Number(((1000 * length_m) / 30 / scales.deflection).toPrecision(1)));
}

function load(): (() => void) | undefined {
  const [wanted, stop] = [path.value, new AbortController()];
  failure.value = "";
  if (!wanted) return undefined;
  getBytes(wanted, stop.signal).then(
    (bytes) => {
      loaded.value = { path: wanted, bytes };
    },
    (error) => {
      if (!stop.signal.aborted) failure.value = messageOf(error);
    },
  );
  return () => stop.abort();
}

/** From the side, and from where its damage can be seen. */
function frame(view: Viewer, { axes }: Result): void {
  const numbers = shownAnalysis.peek()?.findings ?? [];
  const normal = findings
    .peek()
    .find(({ number, normal }) => normal && numbers.includes(number))?.normal;
  const [along, aside, up] = axes.map((axis) => new Vector3(...axis));
  const side = normal && aside.dot(new Vector3(...normal)) > 0 ? 1 : -1;
  const from = aside.multiplyScalar(side).addScaledVector(along, -0.25).addScaledVector(up, -0.2);
  view.camera.moveTo(view.camera.framing([view.stress.box], from));
}

function draw(view: Viewer): void {
  const [result, look, field] = [shownAnalysis.value?.result, resultDisplay.value, loaded.value];
  if (!result || !look || field?.path !== path.value) {
    if (view.stress.visible) view.stress.show(null);
    return;
  }
  view.stress.show({
    ...result,
    bytes: field.bytes,
    quantity: look.show,
    end: result.scales[look.show],
    magnified: look.deflected ? magnification(result) : 0,
  });
  if (!framing.value) return;
  framing.value = false;
  frame(view, result);
}

function follow(view: Viewer): () => void {
  const stop = new AbortController();
  function point({ offsetX, offsetY, type, buttons }: PointerEvent): void {
    if (!view.stress.visible || (buttons && type === "pointermove")) return;
    pointedAt.value = view.stress.valueAt(view.camera.rayAt(offsetX, offsetY));
  }
  for (const name of ["pointermove", "pointerdown"] as const)
    view.canvas.addEventListener(name, point, { signal: stop.signal });
  const stops = [effect(load), effect(() => draw(view)), () => stop.abort()];
  return () => {
    for (const disposeFn of stops) disposeFn();
  };
}

export function ResultOverlay({ view }: { view: Viewer }): JSX.Element | null {
  useEffect(() => follow(view), [view]);
  const [analysis, look] = [shownAnalysis.value, resultDisplay.value];
  const result = analysis?.result;
  if (!analysis || !result || !look) return null;
  const set = (wishes: object): void => {
    pointedAt.value = null;
    showResult(analysis.id, wishes as Partial<AnalysisDisplay>);
  };
  const [unit, step] = [QUANTITIES[look.show][1], result.scales[look.show] / BANDS.length];
  const open = look.show !== "deflection";
  return (
    <section
      class="legend result-legend"
      aria-label={_("Legend of the result")}
      aria-busy={loaded.value?.path !== path.value}
    >
      <div class="row snug wrap">
        <Select
          bare
          label={_("Quantity")}
          choices={Object.entries(QUANTITIES).map(([key, [name, of]]) => [key, `${name}, ${of}`])}
          value={look.show}
          onChange={(show) => set({ show })}
        />
        {result.is_damaged && (
          <Select
            bare
            label={_("State")}
            choices={Object.entries(STATES)}
            value={look.state}
            onChange={(state) => set({ state })}
          />
        )}
        <Check
          label={_("Deflected ×%(factor)s", { factor: formatNumber(magnification(result)) })}
          checked={look.deflected}
          onChange={(deflected) => set({ deflected })}
        />
        {outdatedAnalyses.value.has(analysis.id) && <Outdated />}
        <Button class="quiet push" icon="x" label={_("Hide the result")} onClick={hideResult} />
      </div>
      <ol class="bands">
        {BANDS.map((colour, n) => (
          <li key={colour} style={{ borderColor: colour }}>
            {n ? formatFigure(n * step) : 0}
            {open && n === BANDS.length - 1 && "+"}
          </li>
        ))}
      </ol>
      <p class="heading hint">
        <span>{failure.value || _("Uncracked and linear elastic. Peaks depend on the mesh.")}</span>
        <strong>{pointedAt.value !== null && withUnit(pointedAt.value, unit)}</strong>
      </p>
    </section>
  );
}
