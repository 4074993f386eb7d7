// Which tiles a view needs. Level 0 is the finest, and the last level is a single tile.
import { type Box, cropOf, type Drawing, overlap } from "../../record/drawings";
import { href, route } from "../../record/routes";

type Pyramid = Pick<Drawing, "width" | "height" | "levels" | "tile_size" | "crop">;

export interface Tile {
  level: number;
  column: number;
  row: number;
}

/** Beyond these, finer tiles would cost more than the eye gains. */
const MOST_DENSITY = 2;
const MOST_PIXELS_ACROSS = 3000;

export const tileUrl = (
  { id }: Pick<Drawing, "id">,
  level: number,
  column: number,
  row: number,
): string => href(route("drawings/{id}/tiles/{level}/{column}/{row}/", { id, level, column, row }));

/** Returns how many of the drawing's pixels are worth fetching for each of the pane's. */
export const densityFor = (pane: number[], ofScreen: number): number =>
  Math.min(ofScreen, MOST_DENSITY, Math.max(1, MOST_PIXELS_ACROSS / Math.max(...pane)));

/** Returns the coarsest level that is sharp where one of the page's pixels is `scale` wide. */
export const levelFor = ({ levels }: Pyramid, scale: number): number =>
  Math.min(Math.max(Math.floor(-Math.log2(scale)), 0), levels - 1);

/** Lists the tiles of a level that show within the box and the crop, from the middle outwards. */
export function tilesIn(drawing: Pyramid, level: number, box: Box): Tile[] {
  const shown = overlap(box, cropOf(drawing));
  if (!shown) return [];
  const side = drawing.tile_size * 2 ** level;
  const [left, top, right, bottom] = shown.map(
    (fraction, n) => (fraction * (n % 2 ? drawing.height : drawing.width)) / side,
  );
  const tiles: Tile[] = [];
  for (let row = Math.floor(top); row < bottom; row++) {
    for (let column = Math.floor(left); column < right; column++)
      tiles.push({ level, column, row });
  }
  const offCentre = ({ column, row }: Tile): number =>
    Math.hypot(column + 0.5 - (left + right) / 2, row + 0.5 - (top + bottom) / 2);
  return tiles.sort((a, b) => offCentre(a) - offCentre(b));
}

/** Returns the coarser tile that holds this one. The last level has none. */
export const parentOf = ({ levels }: Pyramid, { level, column, row }: Tile): Tile | null =>
  level + 1 < levels ? { level: level + 1, column: column >> 1, row: row >> 1 } : null;

/** Returns the part of the page that a tile shows. */
export function boxOfTile({ width, height, tile_size }: Pyramid, tile: Tile): Box {
  const side = tile_size * 2 ** tile.level;
  const [left, top] = [tile.column * side, tile.row * side];
  return [
    left / width,
    top / height,
    Math.min(1, (left + side) / width),
    Math.min(1, (top + side) / height),
  ];
}
