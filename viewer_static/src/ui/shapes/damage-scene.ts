// Put the damage into the 3D view, as the chosen damage view asks.
import { computed, effect } from "@preact/signals";
import type { Shape } from "../../record/shapes";
import { viewer } from "../../scene/active-viewer";
import type { StyleOf } from "../../scene/loaded-chunk";
import { HIDDEN, PAINTED } from "../../scene/materials";
import type { Stroke } from "../../scene/surface";
import { attempts, awaiting, damage, decals, followDamage } from "../../state/damage";
import { display } from "../../state/display";
import { bandOf } from "../../state/labels";
import { selection } from "../../state/selection";
import { drawing, followPreview, isComplete, preview } from "../../state/shape-drawing";
import { followShownInspection, shownInspection } from "../../state/shown-inspection";
import { ratingColours } from "../viewer/rating-colours";

/** Apart from every rating's colour. */
const DAMAGE = 0xc81e8c;
const CHOSEN = 0x0b63c4;
const PREFIX = "finding:";

const view = computed(() => display.value.damage);
const byRating = computed(() => display.value.colouring === "rating");
const redrawing = computed(() => drawing.value?.base.id);

export const findingOfDefect = (id?: string): number => Number(id?.slice(PREFIX.length) ?? 0);

const hidden = computed(() => display.value.hidden);
const isolated = computed(() => display.value.isolated);

/** Without its element, a shape would hang in the air. */
const isInSight = computed(() => {
  const [away, alone] = [new Set(hidden.value), new Set(isolated.value)];
  return ({ element, elements }: Shape): boolean =>
    (elements?.length ? elements : [element ?? ""]).some(
      (id) => !away.has(id) && (!alone.size || alone.has(id)),
    );
});

/** By id, for the findings whose shapes show. */
const colours = computed(() => {
  const now = shownInspection.value;
  const drawn = now?.listed.filter(({ shapes }) => shapes.some(isInSight.value)) ?? [];
  if (!now || view.value === "intact") return new Map<number, number>();
  const scale = byRating.value ? ratingColours() : null;
  return new Map(
    drawn.map((finding) => [
      finding.id,
      scale?.get(bandOf(now.ratingOf(finding), now.scale).colour) ?? DAMAGE,
    ]),
  );
});

/** A lost volume is drawn as a solid only where it is not cut out of its element. */
export function defectStyles(): StyleOf {
  const [shown, edited] = [colours.value, redrawing.value];
  const previewed = new Set(preview.value?.damage.defects.map(({ url }) => url));
  const kinds = { damaged: /^area$/, defects: /./, photos: /^$/, intact: /^$/ }[view.value];
  return ({ global_id, name }, { url }) => {
    const id = findingOfDefect(global_id);
    const colour = id === edited ? previewed.has(url) && DAMAGE : shown.get(id);
    return colour && kinds.test(name) ? [PAINTED, colour] : [HIDDEN];
  };
}

function strokeOf(shape: Shape, colour: number, bold: boolean): Stroke[] {
  const { kind, points } = shape;
  const closed = (kind === "area" || kind === "spall") && isComplete(shape);
  const given = shape.path ?? points;
  if (!given.length || (given.length === 1 && kind !== "point")) return [];
  const width = kind === "point" ? 11 : kind === "line" ? 3 : 1.5;
  return [{ path: closed ? [...given, given[0]] : given, colour, width: width + Number(bold) }];
}

const strokes = computed((): Stroke[] => {
  const stored = (shownInspection.value?.listed ?? []).flatMap(({ id, shapes }) => {
    const colour = id !== redrawing.value && colours.value.get(id);
    const bold = id === selection.value.finding;
    return colour ? shapes.flatMap((shape) => strokeOf(shape, colour, bold)) : [];
  });
  const { asked = [], shapes: followed = [] } = preview.value ?? {};
  const edited = (drawing.value?.shapes ?? []).flatMap((shape, n) => {
    const active = n === drawing.value?.active;
    return strokeOf(followed[asked.indexOf(shape)] ?? shape, active ? CHOSEN : DAMAGE, active);
  });
  return [...stored, ...edited];
});

/** Returns the function that stops this. */
export function showDamage(): () => void {
  const stops = [
    followShownInspection(),
    followDamage(),
    followPreview(),
    effect(() => viewer.value?.surface.draw(strokes.value)),
    effect(() => viewer.value?.surface.paste(decals.value)),
    effect(() => {
      if (!viewer.value || attempts.value < 0) return;
      const layers = [damage.value, ...(preview.value ? [preview.value.damage] : [])];
      return awaiting(
        viewer.value.showDamage({
          damaged: view.value === "damaged" ? layers.flatMap(({ damaged }) => damaged) : [],
          defects: layers.flatMap(({ defects }) => defects),
        }),
      );
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
