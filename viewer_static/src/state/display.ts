// How the model is shown. With the camera, this is what a saved view holds.

import { signal } from "@preact/signals";
import type { Display, Spot } from "../record/views";

export const PLAIN: Display = {
  orthographic: false,
  sections: [],
  hidden: [],
  isolated: [],
  xray: false,
  colouring: "model",
  layers: [],
  damage: "damaged",
  inspection: null,
};

export const display = signal(PLAIN);
/** What a click on the model does. "cut" makes a section at the clicked face. */
export const tool = signal<"pick" | "measure" | "cut" | "walk">("pick");
/** While set, a click on the model goes here instead of choosing an element. */
export const takeSpot = signal<((spot: Spot) => void) | null>(null);
/** While set, a click anywhere in the view goes here, as a point of the canvas. */
export const takeTap = signal<((x: number, y: number) => void) | null>(null);

export function change(part: Partial<Display>): void {
  display.value = { ...display.value, ...part };
}

export function setHidden(globalIds: string[], hide: boolean): void {
  const { hidden, isolated } = display.value;
  const chosen = new Set(globalIds);
  const others = hidden.filter((id) => !chosen.has(id));
  if (hide) change({ hidden: [...others, ...chosen] });
  else
    change({
      hidden: others,
      isolated: isolated.length ? [...new Set([...isolated, ...chosen])] : [],
    });
}

export function setLayer(layer: Display["layers"][number], shown: boolean): void {
  const { layers, sections, xray } = display.value;
  const others = layers.filter((other) => other !== layer);
  // Bars are inside the concrete, so without a section they need it to be see-through.
  const seeThrough = layer === "reinforcement" ? shown && !sections.length : xray;
  change({ layers: shown ? [...others, layer] : others, xray: seeThrough });
}
