// Which tiles of the drawings go onto the device. All is pure.
import { cropOf, type Drawing } from "../../record/drawings";
import { type Tile, tilesIn } from "../drawings/tiles";

/** On an A0 sheet of this many pixels, lettering of 2.5 mm is ten pixels high. */
const LEGIBLE_PIXELS = 4800;
/** The two coarsest levels, at most five tiles, show which sheet it is and where its marks lie. */
const OVERVIEW_LEVELS = 2;
export const MOST_TILES = 2500;

export interface KeptDrawing {
  drawing: Drawing;
  /** The coarsest come first. */
  overview: Tile[];
  /** The finer ones, down to where its text is legible. */
  detail: Tile[];
  /** Whether the budget has room for those. */
  fits: boolean;
}

export function legibleLevel({ width, height }: Pick<Drawing, "width" | "height">): number {
  return Math.max(0, Math.floor(Math.log2(Math.max(width, height) / LEGIBLE_PIXELS)));
}

/** Gives each drawing its overview, and then in turn its detail, if all of that fits the budget. */
export function planTiles(drawings: Drawing[], budget = MOST_TILES): KeptDrawing[] {
  const planned = drawings.map((drawing): KeptDrawing => {
    const levels: Tile[][] = [];
    for (let level = drawing.levels - 1; level >= legibleLevel(drawing); level--)
      levels.push(tilesIn(drawing, level, cropOf(drawing)));
    const detail = levels.splice(OVERVIEW_LEVELS).flat();
    return { drawing, overview: levels.flat(), detail, fits: false };
  });
  let left = budget - planned.reduce((sum, { overview }) => sum + overview.length, 0);
  for (const kept of planned) {
    kept.fits = kept.detail.length <= Math.max(left, 0);
    if (kept.fits) left -= kept.detail.length;
  }
  return planned;
}
