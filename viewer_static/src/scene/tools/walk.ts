// Walk under the deck at eye height, and look around by dragging.
import { MathUtils, Ray, Vector3 } from "three";
import { rounded } from "../camera";
import type { Viewer } from "../viewer";

const UP = new Vector3(0, 0, 1);
const STEP_M = 0.6;
const EYE_M = 1.7;

export type Step = [ahead: number, right: number, up: number, turn: number];

const KEYS: Record<string, Step> = {
  ArrowUp: [1, 0, 0, 0],
  KeyW: [1, 0, 0, 0],
  ArrowDown: [-1, 0, 0, 0],
  KeyS: [-1, 0, 0, 0],
  KeyA: [0, -1, 0, 0],
  KeyD: [0, 1, 0, 0],
  PageUp: [0, 0, 1, 0],
  KeyE: [0, 0, 1, 0],
  PageDown: [0, 0, -1, 0],
  KeyQ: [0, 0, -1, 0],
  ArrowLeft: [0, 0, 0, 1],
  ArrowRight: [0, 0, 0, -1],
};

/** Where there is most headroom beneath the structure, at most a few metres below its soffit. */
function underTheDeck(viewer: Viewer): Vector3 {
  const { whole, boxes } = viewer.layout;
  const centre = whole.getCenter(new Vector3());
  const reach = whole.min.distanceTo(whole.max);
  // Under the largest elements, which also finds the deck of a curved bridge.
  const largest = [...boxes].sort((a, b) => b.min.distanceTo(b.max) - a.min.distanceTo(a.max));
  const places = largest
    .slice(0, 12)
    .flatMap((box) =>
      [0, -0.12, 0.12, -0.25, 0.25].map((share) =>
        box
          .getCenter(new Vector3())
          .addScaledVector(viewer.layout.along, share * box.min.distanceTo(box.max)),
      ),
    );
  let best = { score: -Infinity, eye: centre.clone().setZ(whole.min.z + EYE_M) };
  for (const place of places) {
    const hits = viewer.cast(new Ray(place.setZ(viewer.box.min.z - 1), UP));
    const soffit = hits.find(({ element }) => !/^Ifc(Site|Geo|Earth)/.test(element.class));
    if (!soffit) continue;
    const ground =
      hits.findLast(({ distance }) => distance < soffit.distance)?.point.z ?? whole.min.z;
    const headroom = soffit.point.z - ground;
    const score = Math.min(headroom, 4) - place.setZ(centre.z).distanceTo(centre) / reach;
    const height = MathUtils.clamp(ground + EYE_M, soffit.point.z - 5, soffit.point.z - 1.2);
    if (score > best.score) best = { score, eye: place.clone().setZ(height) };
  }
  return best.eye;
}

export class Walk {
  private readonly eye: Vector3;
  private heading: number;
  private pitch = 0.25;
  private readonly stop = new AbortController();

  /** Activate the tool. */
  constructor(private readonly viewer: Viewer) {
    const { canvas, camera, layout } = viewer;
    this.eye = underTheDeck(viewer);
    this.heading = Math.atan2(layout.along.y, layout.along.x);
    camera.setWalking(true);
    this.look(true);
    const options = { signal: this.stop.signal };
    let last: PointerEvent | null = null;
    const drag = (event: PointerEvent): void => {
      if (!event.isPrimary) return;
      if (last && event.type === "pointermove" && event.buttons) {
        const perPixel = MathUtils.degToRad(camera.lens.fov) / canvas.clientHeight;
        this.heading += (event.clientX - last.clientX) * perPixel;
        this.pitch = MathUtils.clamp(
          this.pitch + (event.clientY - last.clientY) * perPixel,
          -1.5,
          1.5,
        );
        this.look(false);
      }
      last = event;
    };
    const key = (event: KeyboardEvent): void => {
      if (!KEYS[event.code] || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.step(KEYS[event.code], event.shiftKey ? 5 : 1);
    };
    canvas.addEventListener("pointerdown", drag, options);
    canvas.addEventListener("pointermove", drag, options);
    canvas.addEventListener("keydown", key, options);
    canvas.addEventListener("wheel", ({ deltaY }) => this.step([-Math.sign(deltaY), 0, 0, 0]), {
      ...options,
      passive: true,
    });
    canvas.focus();
  }

  /** Take a step, unless something solid is in the way. */
  step([ahead, right, up, turn]: Step, stride = 1): void {
    this.heading += turn * 0.2;
    const move = new Vector3(ahead, -right, up / 2).applyAxisAngle(UP, this.heading);
    const next = this.eye.clone().addScaledVector(move, STEP_M * stride);
    if (move.length() && !this.viewer.blocked(this.eye, next, -0.25)) this.eye.copy(next);
    this.look(true);
  }

  deactivate(): void {
    this.stop.abort();
    this.viewer.camera.setWalking(false);
  }

  private look(glide: boolean): void {
    const ahead = new Vector3(Math.cos(this.pitch), 0, Math.sin(this.pitch)).applyAxisAngle(
      UP,
      this.heading,
    );
    const target = this.eye.clone().addScaledVector(ahead, 2);
    this.viewer.camera.moveTo(
      { position: rounded(this.eye), target: rounded(target) },
      true,
      glide,
    );
    this.viewer.camera.onSteered();
  }
}
