// Paints a drawing's tiles. Where one has not come, a coarser one shows in its place.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { _ } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { type Box, boxOf, cropOf, type Drawing } from "../../record/drawings";
import type { Point } from "../../record/photo-layers";
import type { Frame } from "../../record/views";
import { Button } from "../common/button";
import { boxInSight, matrixOf, toScreen } from "./page-frames";
import { TileStore } from "./tile-store";
import { boxOfTile, densityFor, levelFor, parentOf, type Tile, tilesIn } from "./tiles";

const MOST_CANVAS_DENSITY = 2;

interface Props {
  drawing: Drawing;
  pane: Point;
  frame: Frame;
  /** Where a glide ends. Nothing is fetched for the way there. */
  target: Frame;
}

const tilesFor = (drawing: Drawing, pane: Point, frame: Frame): Tile[] =>
  tilesIn(
    drawing,
    levelFor(drawing, frame.scale * densityFor(pane, devicePixelRatio)),
    boxInSight(drawing, pane, frame),
  );

/** Returns the pictures that cover the tiles best, the coarsest first. */
function picturesFor(
  drawing: Drawing,
  store: TileStore,
  tiles: Tile[],
): [HTMLImageElement, Tile][] {
  const found = new Map<HTMLImageElement, Tile>();
  function take(tile: Tile): boolean {
    const picture = store.pictureOf(tile);
    if (picture) found.set(picture, tile);
    return !!picture;
  }
  for (const tile of tiles) {
    if (take(tile)) continue;
    let coarser = parentOf(drawing, tile);
    while (coarser && !take(coarser)) coarser = parentOf(drawing, coarser);
    // After zooming out, the finer ones are still here.
    if (tile.level) tilesIn(drawing, tile.level - 1, boxOfTile(drawing, tile)).forEach(take);
  }
  return [...found].sort(([, a], [, b]) => b.level - a.level);
}

function paint(canvas: HTMLCanvasElement, store: TileStore, { drawing, pane, frame }: Props): void {
  const density = Math.min(devicePixelRatio, MOST_CANVAS_DENSITY);
  const [width, height] = pane.map((pixels) => Math.round(pixels * density));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext("2d");
  if (!pen) return;
  const matrix = matrixOf(drawing, frame);
  // Edges lie on whole pixels, or a seam would show between the tiles.
  const onCanvas = ([u0, v0, u1, v1]: Box): number[] =>
    boxOf([toScreen(matrix, [u0, v0]), toScreen(matrix, [u1, v1])]).map((pixels) =>
      Math.round(pixels * density),
    );
  pen.clearRect(0, 0, width, height);
  pen.save();
  const [left, top, right, bottom] = onCanvas(cropOf(drawing));
  pen.beginPath();
  pen.rect(left, top, right - left, bottom - top);
  pen.fillStyle = "#fff";
  pen.fill();
  pen.clip();
  for (const [picture, tile] of picturesFor(drawing, store, tilesFor(drawing, pane, frame))) {
    const [x0, y0, x1, y1] = onCanvas(boxOfTile(drawing, tile));
    const [across, down] = drawing.rotation % 180 ? [y1 - y0, x1 - x0] : [x1 - x0, y1 - y0];
    pen.setTransform(1, 0, 0, 1, (x0 + x1) / 2, (y0 + y1) / 2);
    pen.rotate((drawing.rotation * Math.PI) / 180);
    pen.drawImage(picture, -across / 2, -down / 2, across, down);
  }
  pen.restore();
}

export function TileCanvas(props: Props): JSX.Element {
  const { drawing, pane, target } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [, setArrivals] = useState(0);
  const [state, setState] = useState<TileStore["state"]>("loading");
  const store = useMemo(
    () => new TileStore(drawing, () => setArrivals((count) => count + 1)),
    [drawing.id],
  );
  useLayoutEffect(() => {
    const stop = reachable.subscribe((now) => now && store.retry());
    return () => {
      stop();
      store.want([]);
    };
  }, [store]);
  useLayoutEffect(() => {
    const whole = { level: drawing.levels - 1, column: 0, row: 0 };
    store.want([whole, ...tilesFor(drawing, pane, target)]);
    paint(canvas.current as HTMLCanvasElement, store, props);
    setState(store.state);
  });
  function retry(): void {
    store.retry();
    setState(store.state);
  }
  const hasFailed = state === "missing" || (state === "coarse" && reachable.value);
  return (
    <>
      <canvas ref={canvas} class="tiles" data-tiles={state} />
      {hasFailed && (
        <p class="notice warning row tiles-missing" role="status">
          {reachable.value
            ? _("Part of the drawing could not be loaded.")
            : _("This drawing is not on this device. It shows once there is a connection.")}
          {reachable.value && <Button onClick={retry}>{_("Try again")}</Button>}
        </p>
      )}
    </>
  );
}
