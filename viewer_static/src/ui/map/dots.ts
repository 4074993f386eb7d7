// Many thousands of structures as dots on one canvas, the worst on top.
import { type Map as Chart, DomUtil, type LatLng, Layer, type Point } from "leaflet";

export interface Dots {
  /** Id, latitude and longitude of each in turn. */
  points: number[];
  fill: string;
  shown: boolean;
}

const REACH_PIXELS = 14;

export class DotLayer extends Layer {
  private readonly canvas = DomUtil.create("canvas", "leaflet-zoom-hide");
  /** For each layer, x and y of each dot at zoom 0. */
  private readonly flat: Float64Array[];

  constructor(
    private readonly chart: Chart,
    private readonly layers: Dots[],
  ) {
    super();
    this.flat = layers.map(({ points }) => {
      const places = new Float64Array((2 * points.length) / 3);
      for (let n = 0; n < points.length / 3; n++) {
        const { x, y } = chart.project([points[3 * n + 1], points[3 * n + 2]], 0);
        places.set([x, y], 2 * n);
      }
      return places;
    });
  }

  override onAdd(): this {
    this.chart.getPanes().overlayPane.append(this.canvas);
    this.chart.on("moveend resize", () => this.draw());
    this.draw();
    return this;
  }

  /** Each dot in view, with its place on the screen. */
  private each(visit: (layer: number, index: number, x: number, y: number) => void): void {
    const { min } = this.chart.getPixelBounds();
    const [scale, size] = [2 ** this.chart.getZoom(), this.chart.getSize()];
    for (const [layer, places] of this.flat.entries()) {
      for (let n = 0; this.layers[layer].shown && n < places.length / 2; n++) {
        const x = places[2 * n] * scale - (min?.x ?? 0);
        const y = places[2 * n + 1] * scale - (min?.y ?? 0);
        if (x > -9 && y > -9 && x < size.x + 9 && y < size.y + 9) visit(layer, n, x, y);
      }
    }
  }

  draw(): void {
    const { canvas, chart } = this;
    const [size, sharp] = [chart.getSize(), Math.min(devicePixelRatio, 2)];
    DomUtil.setPosition(canvas, chart.containerPointToLayerPoint([0, 0]));
    [canvas.width, canvas.height] = [size.x * sharp, size.y * sharp];
    [canvas.style.width, canvas.style.height] = [`${size.x}px`, `${size.y}px`];
    const pen = canvas.getContext("2d");
    if (!pen) return;
    let count = 0;
    this.each(() => count++);
    const radius = count > 10_000 ? 1.5 : count > 2000 ? 3 : 6;
    pen.scale(sharp, sharp);
    pen.strokeStyle = "#1b2530b0";
    let current = -1;
    this.each((layer, _index, x, y) => {
      if (layer !== current) pen.fillStyle = this.layers[layer].fill;
      current = layer;
      if (radius < 2) {
        pen.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
        return;
      }
      pen.beginPath();
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    });
    canvas.dataset.count = String(count);
  }

  /** The ids of those at the dot that is nearest to a point of the screen, and their place. */
  at(point: Point): { ids: number[]; place: LatLng } | null {
    const near: { id: number; x: number; y: number; distance: number }[] = [];
    this.each((layer, n, x, y) => {
      const distance = Math.hypot(x - point.x, y - point.y);
      if (distance < REACH_PIXELS)
        near.push({ id: this.layers[layer].points[3 * n], x, y, distance });
    });
    const [first] = near.reverse().sort((a, b) => a.distance - b.distance);
    if (!first) return null;
    const together = near.filter(({ x, y }) => Math.hypot(x - first.x, y - first.y) < 2);
    return {
      ids: together.map(({ id }) => id),
      place: this.chart.containerPointToLatLng([first.x, first.y]),
    };
  }
}
