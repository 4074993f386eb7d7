// Choose which tiles of a mesh to show: the finest that the view calls for, within a budget.

export interface Choosable<T> {
  /** In bytes, once it is loaded. */
  memory: number;
  /** Together they stand in for it. */
  children: T[];
}

/**
 * The tiles to have loaded, the most needed first. `coarseness` is above 1 for a tile that should
 * give way to its children. Those come all or not at all, so that no turn of the view finds a hole.
 */
export function wantedTiles<T extends Choosable<T>>(
  root: T,
  coarseness: (tile: T) => number,
  budget: number,
): T[] {
  const wanted = [root];
  const open = [{ tile: root, need: coarseness(root) }];
  let used = root.memory;
  for (let next = open.pop(); next && next.need > 1; next = open.pop()) {
    const { children } = next.tile;
    const cost = children.reduce((sum, { memory }) => sum + memory, 0);
    if (used + cost > budget) continue;
    used += cost;
    wanted.push(...children);
    open.push(...children.map((tile) => ({ tile, need: coarseness(tile) })));
    open.sort((a, b) => a.need - b.need);
  }
  return wanted;
}

/** The finest tiles that cover the mesh once, of those that are ready. */
export function coveringTiles<T extends Choosable<T>>(root: T, isReady: (tile: T) => boolean): T[] {
  const { children } = root;
  if (!children.length || !children.every(isReady)) return [root];
  return children.flatMap((child) => coveringTiles(child, isReady));
}
