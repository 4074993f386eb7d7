// The camera, and the ways in which people and the presenter move it.
import CameraControls from "camera-controls";
import {
  Box3,
  MathUtils,
  Matrix4,
  OrthographicCamera,
  PerspectiveCamera,
  Quaternion,
  type Ray,
  Raycaster,
  Sphere,
  Spherical,
  Vector2,
  Vector3,
  Vector4,
} from "three";
import type { Vector } from "../record/common";
import type { Pose } from "../record/views";

CameraControls.install({
  THREE: { Box3, Matrix4, Quaternion, Raycaster, Sphere, Spherical, Vector2, Vector3, Vector4 },
});

const UP = new Vector3(0, 0, 1);
const FIELD_OF_VIEW = 40;
const calm = matchMedia("(prefers-reduced-motion: reduce)");

export const rounded = (vector: Vector3): Vector =>
  vector.toArray().map((value) => Math.round(value * 1e4) / 1e4) as Vector;

type Lens = Pick<Pose, "aspect" | "fov">;

export class Camera {
  /** Of the canvas, in CSS pixels. Asking the canvas itself would force a layout for each pin. */
  size = { width: 1, height: 1 };
  /** What the controls move. An orthographic view copies it, with its scale at the target. */
  readonly lens = new PerspectiveCamera(FIELD_OF_VIEW);
  readonly controls: CameraControls;
  /** What is drawn with. */
  eye: PerspectiveCamera | OrthographicCamera = this.lens;
  /** Whether it has been pointed at anything. */
  aimed = false;
  /** Whether someone chose the view, so that geometry arriving later must not change it. */
  chosen = false;
  private followed: Lens | null = null;
  /** Called when the user moves it by hand. */
  onSteered: () => void = () => undefined;

  constructor(
    private readonly canvas: HTMLElement,
    private readonly changed: () => void,
  ) {
    this.lens.up.copy(UP);
    this.controls = new CameraControls(this.lens, canvas);
    this.controls.dollyToCursor = true;
    this.controls.infinityDolly = true;
    this.controls.minDistance = 0.05;
    this.controls.smoothTime = 0.16;
    this.controls.draggingSmoothTime = 0.04;
    this.controls.mouseButtons.middle = CameraControls.ACTION.TRUCK;
    this.controls.addEventListener("transitionstart", changed);
    this.controls.addEventListener("control", () => this.steered());
  }

  pose(distance = this.controls.distance): Pose {
    const { position, fov } = this.lens;
    const ahead = this.lens.getWorldDirection(new Vector3()).multiplyScalar(distance);
    return {
      position: position.toArray() as Vector,
      target: ahead.add(position).toArray() as Vector,
      ...(this.controls.enabled &&
        Math.abs(fov - FIELD_OF_VIEW) > 0.01 && { fov: Math.min(fov, 170) }),
    };
  }

  moveTo(pose: Pose, chosen = true, glide = chosen): void {
    if (this.aimed) this.jumpTo(this.pose());
    if (this.controls.enabled) this.fit(pose.fov || pose.aspect ? pose : null);
    this.controls.setLookAt(...pose.position, ...pose.target, glide && this.aimed && !calm.matches);
    this.controls.normalizeRotations();
    this.aimed = true;
    this.chosen ||= chosen;
    this.changed();
  }

  /** Glide after someone else's camera, keeping the speed that the last call built up. */
  follow(theirs: Pose): void {
    if (!this.followed) this.moveTo(theirs);
    this.controls.setLookAt(...theirs.position, ...theirs.target, !calm.matches);
    this.controls.normalizeRotations();
    this.fit(theirs);
    this.changed();
  }

  /** Show at least what the followed camera shows, whatever the shape of this screen. */
  private fit(theirs: Lens | null): void {
    const { fov = FIELD_OF_VIEW, aspect = this.lens.aspect } = theirs ?? {};
    const slope = Math.tan(MathUtils.degToRad(fov / 2)) * Math.max(1, aspect / this.lens.aspect);
    this.lens.fov = MathUtils.radToDeg(2 * Math.atan(slope));
    this.followed = theirs;
  }

  /** Without changing the picture, make drags and zooms act at the depth of this point. */
  focusOn(point?: Vector3): void {
    const depth =
      point && this.eye === this.lens ? -this.lens.worldToLocal(point.clone()).z : undefined;
    this.jumpTo(this.pose(depth && Math.max(depth, this.controls.minDistance)));
  }

  /** Without changing the picture, make the view turn about this point. */
  pivotOn(point: Vector3): void {
    const { x, y, z } = this.lens.worldToLocal(point.clone());
    const depth = this.eye === this.lens ? -z : this.controls.distance;
    const from = this.lens.getWorldDirection(new Vector3()).multiplyScalar(-depth).add(point);
    this.jumpTo({ position: from.toArray() as Vector, target: point.toArray() as Vector }, -x, y);
  }

  resize(width: number, height: number): void {
    this.size = { width, height };
    this.lens.aspect = width / height;
    if (this.followed) this.fit(this.followed);
  }

  setOrthographic(on: boolean): void {
    this.eye = on ? new OrthographicCamera() : this.lens;
    this.changed();
  }

  setWalking(on: boolean): void {
    this.controls.enabled = !on;
    this.lens.fov = on ? 65 : FIELD_OF_VIEW;
    this.changed();
  }

  /** How many metres the view is high, at this point. */
  heightAt(point?: Vector3): number {
    const distance =
      point && this.eye === this.lens
        ? point.distanceTo(this.lens.position)
        : this.controls.distance;
    return 2 * distance * Math.tan(MathUtils.degToRad(this.lens.fov / 2));
  }

  /** The ray through a point of the canvas, in CSS pixels. */
  rayAt(x: number, y: number): Ray {
    const { clientWidth, clientHeight } = this.canvas;
    const caster = new Raycaster();
    caster.setFromCamera(
      new Vector2((x / clientWidth) * 2 - 1, 1 - (y / clientHeight) * 2),
      this.eye,
    );
    return this.eye === this.lens ? caster.ray : caster.ray.recast(this.eye.near);
  }

  /** Where a point is on the canvas. Not a number if it is behind the camera. */
  project(point: Vector3): [number, number] {
    const inView = point.clone().applyMatrix4(this.eye.matrixWorldInverse);
    if (this.eye === this.lens && inView.z >= 0) return [Number.NaN, Number.NaN];
    const { x, y } = inView.applyMatrix4(this.eye.projectionMatrix);
    return [((x + 1) / 2) * this.size.width, ((1 - y) / 2) * this.size.height];
  }

  /** The nearest view from `direction` that shows all of the boxes. */
  framing(boxes: Box3[], direction: Vector3): Pose {
    const toWorld = new Matrix4().lookAt(direction, new Vector3(), UP);
    const toView = toWorld.clone().transpose();
    // Moving there returns to our own lens, whichever one was borrowed.
    const slopeY = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2)) * 0.86;
    const slopeX = slopeY * this.lens.aspect;
    const spread = this.eye === this.lens ? 1 : 0;
    // How far out each of the view's four sides must lie, then the nearest and farthest depth.
    const limits = Array<number>(6).fill(-Infinity);
    const corner = new Vector3();
    for (const { min, max } of boxes) {
      for (let n = 0; n < 8; n++) {
        corner.set((n & 1 ? max : min).x, (n & 2 ? max : min).y, (n & 4 ? max : min).z);
        const { x, y, z } = corner.applyMatrix4(toView);
        [
          slopeX * z * spread + x,
          slopeX * z * spread - x,
          slopeY * z * spread + y,
          slopeY * z * spread - y,
          z,
          -z,
        ].forEach((value, side) => {
          limits[side] = Math.max(limits[side], value);
        });
      }
    }
    const [right, left, top, bottom, front, back] = limits;
    const middle = (front - back) / 2;
    const needed = Math.max((right + left) / 2 / slopeX, (top + bottom) / 2 / slopeY);
    const depth = spread ? Math.max(needed, front + 0.05) : middle + needed;
    const at = (z: number): Vector =>
      new Vector3((right - left) / 2, (top - bottom) / 2, z)
        .applyMatrix4(toWorld)
        .toArray() as Vector;
    return { position: at(depth), target: at(middle) };
  }

  /** Advance, with the depth range tight around `box` so that close faces do not flicker. */
  update(seconds: number, box: Box3): boolean {
    const { lens, eye } = this;
    if (this.pixelsToGo() < 0.25) this.controls.stop();
    const moved = this.controls.update(seconds);
    const away = box.isEmpty() ? 1 : box.distanceToPoint(lens.position);
    lens.far = away + box.getSize(new Vector3()).length() + 1;
    lens.near = Math.max(away / 2, Math.min(this.controls.distance / 100, 1), 0.005);
    if (eye instanceof OrthographicCamera) {
      const top = this.heightAt() / 2;
      const right = top * lens.aspect;
      Object.assign(eye, {
        top,
        bottom: -top,
        right,
        left: -right,
        near: -lens.far,
        far: lens.far,
      });
      eye.position.copy(lens.position);
      eye.quaternion.copy(lens.quaternion);
    }
    eye.updateProjectionMatrix();
    eye.updateMatrixWorld();
    return moved;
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
    this.steered();
    return true;
  }

  /** A glide slows down without end. Half of its frames would show no change. */
  private pixelsToGo(): number {
    const left = (["getPosition", "getTarget", "getFocalOffset"] as const).map((read) =>
      this.controls[read](new Vector3(), true).distanceTo(
        this.controls[read](new Vector3(), false),
      ),
    );
    return (Math.max(...left) / this.heightAt()) * this.size.height;
  }

  private steered(): void {
    this.chosen = true;
    this.onSteered();
    this.changed();
  }

  private jumpTo({ position, target }: Pose, right = 0, down = 0): void {
    this.controls.setLookAt(...position, ...target, false);
    this.followed = null;
    this.controls.setFocalOffset(right, down, 0, false);
    this.controls.update(0);
  }
}
