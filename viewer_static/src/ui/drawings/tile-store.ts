// Fetches and keeps the tiles of one drawing.
import type { Drawing } from "../../record/drawings";
import { parentOf, type Tile, tileUrl } from "./tiles";

/** Each takes a megabyte once it is decoded. */
const MOST_KEPT = 160;
/** The others wait here, where a tile that has left the view can still be dropped. */
const MOST_AT_ONCE = 6;

const keyOf = ({ level, column, row }: Tile): string => `${level}/${column}/${row}`;

export class TileStore {
  /** The least recently used comes first. */
  private readonly loaded = new Map<string, HTMLImageElement>();
  private readonly loading = new Map<string, HTMLImageElement>();
  private readonly failed = new Set<string>();
  private wanted: Tile[] = [];

  constructor(
    private readonly drawing: Drawing,
    private readonly onChange: () => void,
  ) {}

  /** Returns the tile's picture if it is here. */
  pictureOf(tile: Tile): HTMLImageElement | undefined {
    const [key, picture] = [keyOf(tile), this.loaded.get(keyOf(tile))];
    if (picture && this.loaded.delete(key)) this.loaded.set(key, picture);
    return picture;
  }

  /** Fetches these in order, and gives up on all others. */
  want(tiles: Tile[]): void {
    this.wanted = tiles;
    const due = new Map<string, Tile>();
    for (const wanted of tiles) {
      const tile = this.standIn(wanted);
      if (tile && !this.loaded.has(keyOf(tile))) due.set(keyOf(tile), tile);
    }
    for (const [key, picture] of this.loading) {
      if (due.has(key)) continue;
      picture.onload = picture.onerror = null;
      picture.removeAttribute("src");
      this.loading.delete(key);
    }
    for (const [key, tile] of due) {
      if (this.loading.size < MOST_AT_ONCE && !this.loading.has(key)) this.fetch(tile);
    }
  }

  /** Tries again those that have failed. */
  retry(): void {
    this.failed.clear();
    this.want(this.wanted);
  }

  /** "coarse" says that coarser tiles stand in for some that could not be fetched. */
  get state(): "loading" | "sharp" | "coarse" | "missing" {
    if (this.loading.size) return "loading";
    if (this.wanted.every((tile) => this.loaded.has(keyOf(tile)))) return "sharp";
    return this.loaded.size ? "coarse" : "missing";
  }

  /** Returns the tile, or else the finest above it that has not failed: the device may have that. */
  private standIn(wanted: Tile): Tile | null {
    let tile: Tile | null = wanted;
    while (tile && this.failed.has(keyOf(tile))) tile = parentOf(this.drawing, tile);
    return tile;
  }

  private fetch(tile: Tile): void {
    const [key, picture] = [keyOf(tile), new Image()];
    picture.onload = picture.onerror = (event) => {
      this.loading.delete(key);
      if ((event as Event).type === "load") this.loaded.set(key, picture);
      else this.failed.add(key);
      const room = Math.max(MOST_KEPT, 2 * this.wanted.length);
      for (const oldest of this.loaded.keys()) {
        if (this.loaded.size > room) this.loaded.delete(oldest);
      }
      this.want(this.wanted);
      this.onChange();
    };
    this.loading.set(key, picture);
    picture.src = tileUrl(this.drawing, tile.level, tile.column, tile.row);
  }
}
