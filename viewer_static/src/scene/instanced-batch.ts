// One shape in very many places, such as a railway's sleepers. Where drawing them all would be too
// much, those that are small on the screen are drawn as boxes.
import {
  Box3,
  BoxGeometry,
  BufferAttribute,
  type BufferGeometry,
  type DataTexture,
  Frustum,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Matrix4,
  Mesh,
  type Plane,
  Sphere,
  Vector3,
} from "three";
import { Batch, type Placed } from "./batch";
import type { Camera } from "./camera";
import { materialFor } from "./materials";
import type { BatchData } from "./types";

const DETAILED_TRIANGLES = 1_000_000;
/** As a share of the view's height. */
const SMALLEST_DETAILED = 0.02;
/** Three rows of a matrix, and the element. */
const STRIDE = 13;

export class InstancedBatch extends Batch {
  private readonly instances: NonNullable<BatchData["instances"]>;
  private readonly radius: number;
  private readonly detailed: InstancedInterleavedBuffer;
  private readonly boxed: InstancedInterleavedBuffer;
  private readonly boxes: Mesh[];
  private arrangedFor = "";

  constructor(data: BatchData, styles: DataTexture, planes: Plane[]) {
    super(data, styles, planes, () => new InstancedBufferGeometry());
    this.instances = data.instances as InstancedBatch["instances"];
    // The shape is centred on its origin.
    const size = new Box3().setFromArray(data.positions).getSize(new Vector3());
    this.radius = size.length() / 2;
    const { attributes, index } = new BoxGeometry(size.x, size.y, size.z);
    const colours = Uint8Array.from({ length: 24 * 4 }, (_, n) => data.colours[n % 4]);
    const box = Object.assign(new InstancedBufferGeometry(), { attributes, index });
    box.setAttribute("colour", new BufferAttribute(colours, 4, true));
    this.boxes = (["solid", "glass"] as const).map(
      (pass) => new Mesh(box, materialFor(pass, { styles, planes, map: null, instanced: true })),
    );
    this.add(...this.boxes);
    this.detailed = this.bufferFor(this.parts.solid.geometry);
    this.boxed = this.bufferFor(box);
    for (const part of this.children) part.frustumCulled = false;
  }

  override usePasses(solids: boolean, ghosts: boolean): void {
    super.usePasses(solids, ghosts);
    this.boxes[0].visible = this.parts.solid.visible;
    this.boxes[1].visible = this.parts.glass.visible;
  }

  override placed(near: (centre: Vector3, radius: number, owner: number) => boolean): Placed[] {
    const { matrices, owners } = this.instances;
    const [centre, found] = [new Vector3(), [] as Placed[]];
    owners.forEach((owner, n) => {
      if (!near(centre.fromArray(matrices, n * 16 + 12), this.radius, owner)) return;
      found.push({ matrix: new Matrix4().fromArray(matrices, n * 16), owner });
    });
    return found;
  }

  /** Choose what to draw from here, relative to the camera so that nothing jitters. */
  arrange(camera: Camera): void {
    const { projectionMatrix, matrixWorldInverse, position } = camera.eye;
    const toScreen = projectionMatrix.clone().multiply(matrixWorldInverse);
    if (this.arrangedFor === toScreen.elements.join()) return;
    this.arrangedFor = toScreen.elements.join();
    const frustum = new Frustum().setFromProjectionMatrix(toScreen);
    const sphere = new Sphere(new Vector3(), this.radius);
    const { matrices, owners } = this.instances;
    const sizes = new Float32Array(owners.length);
    const seen: number[] = [];
    for (let n = 0; n < owners.length; n++) {
      sphere.center.fromArray(matrices, n * 16 + 12);
      if (!frustum.intersectsSphere(sphere)) continue;
      sizes[n] = (2 * this.radius) / camera.heightAt(sphere.center);
      seen.push(n);
    }
    const room = Math.max(20, Math.floor(DETAILED_TRIANGLES / (this.data.triangles.length / 3)));
    const large = (n: number): boolean => sizes[n] > SMALLEST_DETAILED;
    const near =
      seen.length <= room
        ? seen
        : seen
            .filter(large)
            .sort((a, b) => sizes[b] - sizes[a])
            .slice(0, room);
    const chosen = new Set(near);
    this.position.copy(position);
    this.fill(this.detailed, near, [this.parts.solid, this.parts.edges]);
    this.fill(
      this.boxed,
      seen.filter((n) => !chosen.has(n)),
      this.boxes,
    );
  }

  private bufferFor(geometry: BufferGeometry): InstancedInterleavedBuffer {
    const values = new Float32Array(this.instances.owners.length * STRIDE);
    const buffer = new InstancedInterleavedBuffer(values, STRIDE);
    for (const [n, name] of ["rowX", "rowY", "rowZ", "owner"].entries()) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, n < 3 ? 4 : 1, n * 4));
    }
    return buffer;
  }

  private fill(
    buffer: InstancedInterleavedBuffer,
    list: number[],
    users: { geometry: BufferGeometry }[],
  ): void {
    const { matrices, owners } = this.instances;
    const origin = this.position.toArray();
    let at = 0;
    for (const n of list) {
      for (let row = 0; row < 3; row++) {
        for (let column = 0; column < 3; column++)
          buffer.array[at++] = matrices[n * 16 + column * 4 + row];
        buffer.array[at++] = matrices[n * 16 + 12 + row] - origin[row];
      }
      buffer.array[at++] = owners[n];
    }
    buffer.needsUpdate = true;
    for (const { geometry } of users)
      (geometry as InstancedBufferGeometry).instanceCount = list.length;
  }
}
