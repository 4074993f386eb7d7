import assert from "node:assert/strict";
import { test } from "node:test";
import { coveringTiles, wantedTiles } from "../src/scene/tile-choice";

interface Tile {
  name: string;
  memory: number;
  children: Tile[];
}

const tree = (name: string, depth: number): Tile => ({
  name,
  memory: 10,
  children: depth ? ["a", "b"].map((part) => tree(name + part, depth - 1)) : [],
});
const names = (tiles: Tile[]): string => tiles.map(({ name }) => name).join(" ");
const root = tree("r", 3);
/** The camera is at the end of the b side. */
const coarseness = ({ name, children }: Tile): number =>
  children.length ? (name.includes("a") ? 2 : 9) : 0;

test("the budget goes to where the camera is", () => {
  assert.equal(names(wantedTiles(root, coarseness, 75)), "r ra rb rba rbb rbba rbbb");
  assert.equal(wantedTiles(root, coarseness, 1000).length, 15);
  assert.equal(names(wantedTiles(root, () => 1, 1000)), "r");
});

test("a tile stays until all its children are there", () => {
  const ready = new Set(["ra", "rb", "raa", "rba", "rbb"]);
  assert.equal(names(coveringTiles(root, ({ name }) => ready.has(name))), "ra rba rbb");
});
