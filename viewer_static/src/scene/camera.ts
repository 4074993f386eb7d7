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

  /** The nearest view from `direction` that shows all of the boxes. */
  framing(boxes: Box3[], direction: Vector3): Pose {
    const toWorld = new Matrix4().lookAt(direction, new Vector3(), UP);
    const toView = toWorld.clone().transpose();
    const slopeY = Math.tan(MathUtils.degToRad(this.lens.fov / 2)) * 0.86;
    const slopeX = slopeY * this.lens.aspect;
    // How far out each of the view's four sides must lie, then the nearest and farthest depth.
    const limits = Array<number>(6).fill(-Infinity);
    const corner = new Vector3();
    for (const { min, max } of boxes) {
      for (let n = 0; n < 8; n++) {
        corner.set((n & 1 ? max : min).x, (n & 2 ? max : min).y, (n & 4 ? max : min).z);
        const { x, y, z } = corner.applyMatrix4(toView);
        [slopeX * z + x, slopeX * z - x, slopeY * z + y, slopeY * z - y, z, -z].forEach(
          (value, side) => {
            limits[side] = Math.max(limits[side], value);
          },
        );
      }
    }
    const [right, left, top, bottom, front, back] = limits;
    const depth = Math.max((right + left) / 2 / slopeX, (top + bottom) / 2 / slopeY, front + 0.3);
    const at = (z: number): Vector =>
      rounded(new Vector3((right - left) / 2, (top - bottom) / 2, z).applyMatrix4(toWorld));
    return { position: at(depth), target: at((front - back) / 2) };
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
