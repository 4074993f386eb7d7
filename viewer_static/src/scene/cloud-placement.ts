// Where a scan is put: on the model, or next to it.
import { Box3, Matrix4, Vector3 } from "three";
import type { CloudNode } from "./cloud-node";
import type { Layout } from "./layout";

export interface Placement {
  /** From the scan's coordinates, less their origin, to the scene. */
  matrix: Matrix4;
  /** How far it lies from its place on the model. */
  shift: Vector3;
  /** Short boxes along it, without strays. */
  boxes: Box3[];
}

const STRAYS = 0.003;

function boxWithoutStrays(points: Vector3[]): Box3 {
  const skipped = Math.floor(points.length * STRAYS);
  const axes = [0, 1, 2].map((axis) =>
    Float64Array.from(points, (p) => p.getComponent(axis)).sort(),
  );
  const end = (at: number): Vector3 => new Vector3().fromArray(axes.map((values) => values[at]));
  return new Box3(end(skipped), end(points.length - 1 - skipped));
}

const moved = (points: Vector3[], matrix: Matrix4): Vector3[] =>
  points.map((point) => point.clone().applyMatrix4(matrix));

/** Turn the scan to run along X, and give it the model's length and middle. */
function roughly(points: Vector3[], model: Box3, turned: boolean): Matrix4 {
  const core = boxWithoutStrays(points);
  const centre = core.getCenter(new Vector3());
  let [spread, skew] = [0, 0];
  for (const point of points.filter((point) => core.containsPoint(point))) {
    const [x, y] = [point.x - centre.x, point.y - centre.y];
    spread += x * x - y * y;
    skew += 2 * x * y;
  }
  const turn = new Matrix4().makeRotationZ((turned ? Math.PI : 0) - Math.atan2(skew, spread) / 2);
  const box = boxWithoutStrays(moved(points, turn));
  const length = (box3: Box3): number => box3.getSize(new Vector3()).length() || 50;
  const scale = length(model) / length(box);
  return new Matrix4()
    .makeTranslation(model.getCenter(new Vector3()))
    .scale(new Vector3().setScalar(scale))
    .multiply(new Matrix4().makeTranslation(box.getCenter(new Vector3()).negate()))
    .multiply(turn);
}

/** `fitted` leads to the model, if that is known. It follows from the data alone, so all see the same. */
export function placementOf(
  root: CloudNode,
  fitted: Matrix4 | null,
  { beside, turned }: { beside: boolean; turned: boolean },
  { boxes, along }: Layout,
): Placement {
  const points: Vector3[] = [];
  let seen = 0;
  root.each(
    (point) => seen++ % Math.ceil(root.count / 5000) || points.push(point.clone()),
    root.own,
  );
  // Worked out in a frame whose X runs along the structure.
  const toScene = new Matrix4().makeRotationZ(Math.atan2(along.y, along.x));
  const toFrame = toScene.clone().transpose();
  const model = new Box3();
  for (const box of boxes) model.union(box.clone().applyMatrix4(toFrame));
  const inFrame = fitted ? toFrame.clone().multiply(fitted) : roughly(points, model, turned);
  const scan = boxWithoutStrays(moved(points, inFrame));
  const shift = new Vector3();
  if (beside && !model.isEmpty()) {
    // Behind and above, so that neither hides the other from the usual sides.
    const gap = 0.04 * model.getSize(new Vector3()).length();
    shift.set(0, model.max.y - scan.min.y + gap, model.max.z - scan.min.z).applyMatrix4(toScene);
  }
  const matrix = new Matrix4().makeTranslation(shift).multiply(toScene).multiply(inFrame);
  const parts = Array.from({ length: 24 }, () => new Box3());
  for (const point of points) {
    const at = point.clone().applyMatrix4(inFrame);
    const share = (at.x - scan.min.x) / (scan.max.x - scan.min.x || 1);
    if (scan.containsPoint(at))
      parts[Math.floor(share * (parts.length - 1))].expandByPoint(point.applyMatrix4(matrix));
  }
  return { matrix, shift, boxes: parts.filter((box) => !box.isEmpty()) };
}
