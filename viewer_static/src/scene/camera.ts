// The camera, and the ways in which people and the presenter move it.
import CameraControls from "camera-controls";
import {
  Box3,
  MathUtils,
  Matrix4,
  PerspectiveCamera,
  Quaternion,
  Raycaster,
  Sphere,
  Spherical,
  Vector2,
  Vector3,
  Vector4,
} from "three";
import type { Vector } from "../record/types";
import type { Pose } from "./types";

CameraControls.install({
  THREE: { Box3, Matrix4, Quaternion, Raycaster, Sphere, Spherical, Vector2, Vector3, Vector4 },
});

const UP = new Vector3(0, 0, 1);
const calm = matchMedia("(prefers-reduced-motion: reduce)");

export const rounded = (vector: Vector3): Vector =>
  vector.toArray().map((value) => Math.round(value * 1e4) / 1e4) as Vector;

export class Camera {
  readonly lens = new PerspectiveCamera(40);
  readonly controls: CameraControls;
  /** Whether it has been pointed at anything. */
  aimed = false;
  /** Whether someone chose the view, so that geometry arriving later must not change it. */
  chosen = false;

  constructor(
    canvas: HTMLElement,
    private readonly changed: () => void,
  ) {
    this.lens.up.copy(UP);
    this.controls = new CameraControls(this.lens, canvas);
    this.controls.dollyToCursor = true;
    this.controls.infinityDolly = true;
    this.controls.minDistance = 0.15;
    this.controls.smoothTime = 0.16;
    this.controls.draggingSmoothTime = 0.04;
    this.controls.mouseButtons.middle = CameraControls.ACTION.TRUCK;
    for (const name of ["control", "transitionstart"] as const) {
      this.controls.addEventListener(name, changed);
    }
  }

  pose(): Pose {
    const { position } = this.lens;
    const ahead = this.lens.getWorldDirection(new Vector3()).multiplyScalar(this.controls.distance);
    return { position: rounded(position), target: rounded(ahead.add(position)) };
  }

  moveTo(pose: Pose, chosen = true): void {
    const glide = this.aimed && chosen && !calm.matches;
    this.controls.setLookAt(...pose.position, ...pose.target, glide);
    this.controls.normalizeRotations();
    this.aimed = true;
    this.chosen ||= chosen;
    this.changed();
  }

  /** The nearest view from `direction` that shows all of the box. */
  framing(box: Box3, direction: Vector3): Pose {
    const centre = box.getCenter(new Vector3());
    const toView = new Matrix4().lookAt(direction, new Vector3(), UP).transpose();
    const slope = Math.tan(MathUtils.degToRad(this.lens.fov / 2)) * 0.92;
    let distance = 0.5;
    for (let n = 0; n < 8; n++) {
      const [x, y, z] = [1, 2, 4].map((bit) => (n & bit ? box.max : box.min));
      const corner = new Vector3(x.x, y.y, z.z).sub(centre).applyMatrix4(toView);
      const reach = Math.max(Math.abs(corner.x) / this.lens.aspect, Math.abs(corner.y));
      distance = Math.max(distance, corner.z + reach / slope);
    }
    const position = direction.clone().setLength(distance).add(centre);
    return { position: rounded(position), target: rounded(centre) };
  }

  /** Keep the depth range tight around what is drawn, so that close faces do not flicker. */
  fitDepth(box: Box3): void {
    const away = box.distanceToPoint(this.lens.position);
    this.lens.far = away + box.getSize(new Vector3()).length() + 1;
    this.lens.near = Math.max(away / 2, Math.min(this.controls.distance / 100, 1), 0.01);
    this.lens.updateProjectionMatrix();
  }

  /** Arrow keys orbit, or pan with Shift; plus and minus zoom. Says if the key was one of them. */
  steer({ key, shiftKey }: KeyboardEvent): boolean {
    const { controls } = this;
    const x = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
    const y = Number(key === "ArrowDown") - Number(key === "ArrowUp");
    const zoom = Number(key === "+" || key === "=") - Number(key === "-");
    const step = controls.distance * 0.05;
    if (zoom) controls.dolly(zoom * step * 4, true);
    else if (!x && !y) return false;
    else if (shiftKey) controls.truck(x * step, y * step, true);
    else controls.rotate(x * 0.15, y * 0.1, true);
    this.changed();
    return true;
  }
}
