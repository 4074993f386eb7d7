// How each element looks, and the legend that explains the colours.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { classLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatNumber } from "../../base/text";
import { rank } from "../../record/scales";
import { viewer } from "../../scene/active-viewer";
import type { StyleOf } from "../../scene/loaded-chunk";
import { GHOST, HIDDEN, OUTLINED, PAINTED, SELECTED } from "../../scene/materials";
import { shownAnalysis } from "../../state/analyses";
import { display } from "../../state/display";
import { drawnAs } from "../../state/element-list";
import { bandOf } from "../../state/labels";
import { presentRoles, roleByElement } from "../../state/roles";
import { scanCoversModel } from "../../state/scans";
import { elementResults, shownInspection } from "../../state/shown-inspection";
import { roleColours } from "../roles/colours";
import { defectStyles } from "../shapes/damage-scene";
import { driveFlags } from "../tunnel/drive-styles";
import { ratingColours } from "./rating-colours";

const UNRATED = 0xd6d5d2;
/** Muted, and apart from the ratings' colours as far as twelve can be. */
const PALETTE = [
  0x8fb0a1, 0xc9b28a, 0x9d9fc7, 0xc79aa6, 0x7fa9bd, 0xb4bd84, 0xb08f78, 0x6f8a7a, 0xbfa5cc,
  0x8a8f99, 0xd8c7b8, 0x66738f,
];

const classColours = computed(() => {
  const classes = viewer.value?.loading.value.elements ? viewer.value.classes() : [];
  return new Map(classes.sort().map((name, n) => [name, PALETTE[n % PALETTE.length]]));
});

const scale = computed(() => shownInspection.value?.scale ?? null);

function painter(): ((element: Parameters<StyleOf>[0]) => number) | null {
  if (display.value.colouring === "class") {
    const colours = classColours.value;
    return (element) => colours.get(element.class) ?? UNRATED;
  }
  if (display.value.colouring === "role") {
    const [colours, byElement] = [roleColours.value, roleByElement.value];
    return ({ global_id }) => colours.get(byElement.get(global_id)?.key ?? "") ?? UNRATED;
  }
  if (display.value.colouring !== "rating" || !page.inspection) return null;
  const [results, bands] = [new Map(Object.entries(elementResults.value)), scale.value];
  // A listed element's rating shows on all that it is matched to, unless that has a worse one.
  for (const [listed, result] of [...results])
    for (const id of drawnAs(listed))
      if (rank(result.value, bands) > rank(results.get(id)?.value ?? null, bands))
        results.set(id, result);
  return ({ global_id }) =>
    ratingColours().get(bandOf(results.get(global_id)?.value ?? null, bands).colour) ?? UNRATED;
}

export function stylesFor(selected: Set<string | null | undefined>): StyleOf {
  const xray = display.value.xray || (display.value.damage === "defects" && !!page.inspection);
  const [hidden, isolated] = [new Set(display.value.hidden), new Set(display.value.isolated)];
  const [paint, defect] = [painter(), defectStyles()];
  const inDrive = driveFlags();
  const covered = scanCoversModel.value;
  const lit = new Set([...selected].flatMap((id) => (id ? drawnAs(id) : [])));
  const solved = shownAnalysis.value?.element;
  return (element, chunk) => {
    const { layer } = chunk;
    if (layer === "defect") return solved ? [HIDDEN] : defect(element, chunk);
    const id = element.global_id;
    if (solved) return [id === solved ? OUTLINED : HIDDEN];
    if (hidden.has(id) || (isolated.size && !isolated.has(id))) return [HIDDEN];
    const driven = inDrive(element, chunk);
    if (driven === HIDDEN) return [HIDDEN];
    const ghost = xray && layer !== "reinforcement" ? GHOST : driven;
    const outlined = covered && layer === "structure" ? OUTLINED : 0;
    return [
      ghost | outlined | (lit.has(id) ? SELECTED : 0) | (paint ? PAINTED : 0),
      paint?.(element),
    ];
  };
}

export const Swatch = ({ colour }: { colour: number }): JSX.Element => (
  <span class="swatch" style={{ background: `#${colour.toString(16)}` }} />
);

export function Legend(): JSX.Element | null {
  const { colouring } = display.value;
  if (colouring === "model" || shownAnalysis.value || (colouring === "rating" && !page.inspection))
    return null;
  const named: [string, number][] =
    colouring === "role"
      ? presentRoles.value.map(({ key, name }) => [name, roleColours.value.get(key) ?? UNRATED])
      : [...classColours.value].map(([name, colour]) => [classLabel(name), colour]);
  if (colouring === "role" && !named.length) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must take the focus
    <ul class="legend" aria-label={_("Legend")} tabIndex={0}>
      {colouring !== "rating"
        ? named.map(([name, colour]) => (
            <li key={name} class="row">
              <Swatch colour={colour} /> {name}
            </li>
          ))
        : scale.value?.bands.map(({ up_to, label, colour }) => (
            <li key={up_to} class="rated">
              <span class={`rating r${colour}`}>
                {scale.value?.digits ? `≤\u00a0${formatNumber(up_to, 1)}` : up_to}
              </span>{" "}
              {label}
            </li>
          ))}
      {colouring === "rating" && (
        <li class="row">
          <Swatch colour={UNRATED} /> {_("Not rated")}
        </li>
      )}
    </ul>
  );
}
