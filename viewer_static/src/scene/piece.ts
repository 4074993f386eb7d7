// One loaded chunk in the scene. It takes at most three draw calls.
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DoubleSide,
  Group,
  LineSegments,
  Mesh,
  type Ray,
  type ShaderMaterial,
  Vector3,
} from "three";
import { MeshBVH } from "three-mesh-bvh";
import type { Chunk } from "../record/types";
import { GHOST, HIDDEN, materialFor } from "./materials";
import type { ChunkData, ChunkElement } from "./types";

const LOOKS_WIDTH = 256;

/** Flags from materials.ts, and an sRGB colour as 0xRRGGBB. */
export type Look = [flags: number, colour?: number];

export interface Hit {
  element: ChunkElement;
  point: Vector3;
  normal: Vector3;
  distance: number;
  ghost: boolean;
}

export class Piece extends Group {
  readonly box: Box3;
  private readonly looks: Uint8Array;
  private readonly texture: DataTexture;
  private readonly solid: Mesh<BufferGeometry, ShaderMaterial>;
  private readonly glass: Mesh<BufferGeometry, ShaderMaterial>;
  private readonly edges: LineSegments<BufferGeometry, ShaderMaterial>;
  private tree: MeshBVH | null = null;

  constructor(
    readonly chunk: Chunk,
    readonly data: ChunkData,
  ) {
    super();
    this.position.set(...data.origin);
    this.box = new Box3().setFromArray(chunk.bounds);
    const rows = Math.ceil(data.elements.length / LOOKS_WIDTH);
    this.looks = new Uint8Array(rows * LOOKS_WIDTH * 4);
    this.texture = new DataTexture(this.looks, LOOKS_WIDTH, rows);
    const attributes = {
      position: new BufferAttribute(data.positions, 3),
      normal: new BufferAttribute(data.normals, 4, true),
      colour: new BufferAttribute(data.colours, 4, true),
      owner: new BufferAttribute(data.owners, 1),
    };
    const geometry = (index: Uint32Array): BufferGeometry =>
      Object.assign(new BufferGeometry(), { attributes }).setIndex(new BufferAttribute(index, 1));
    const faces = geometry(data.triangles);
    this.solid = new Mesh(faces, materialFor("solid", this.texture));
    this.glass = new Mesh(faces, materialFor("glass", this.texture));
    this.edges = new LineSegments(geometry(data.edges), materialFor("edges", this.texture));
    this.add(this.solid, this.glass, this.edges);
  }

  restyle(lookOf: (element: ChunkElement, chunk: Chunk) => Look): void {
    let ghosts = false;
    this.data.elements.forEach((element, n) => {
      const [flags, colour = 0] = lookOf(element, this.chunk);
      this.looks.set([colour >> 16, (colour >> 8) & 255, colour & 255, flags], n * 4);
      ghosts ||= (flags & GHOST) !== 0;
    });
    this.glass.visible = ghosts || this.data.translucent;
    this.texture.needsUpdate = true;
  }

  boxOf(index: number): Box3 {
    const box = new Box3().setFromArray(this.data.boxes.subarray(index * 6, index * 6 + 6));
    return box.translate(this.position);
  }

  /** Where a ray meets elements that are not hidden. */
  hits(ray: Ray, far: number): Hit[] {
    if (!ray.intersectsBox(this.box.clone().expandByScalar(0.01))) return [];
    this.tree ??= new MeshBVH(this.solid.geometry, { indirect: true });
    const local = ray.clone();
    local.origin.sub(this.position);
    return this.tree.raycast(local, DoubleSide, 0, far).flatMap(({ face, point, distance }) => {
      const index = this.data.owners[face?.a ?? 0];
      const flags = this.looks[index * 4 + 3];
      if (!face || flags & HIDDEN) return [];
      const normal = new Vector3().copy(face.normal);
      return {
        element: this.data.elements[index],
        point: point.add(this.position),
        normal: normal.dot(ray.direction) > 0 ? normal.negate() : normal,
        distance,
        ghost: (flags & GHOST) !== 0,
      };
    });
  }

  release(): void {
    this.removeFromParent();
    this.texture.dispose();
    for (const part of [this.solid, this.glass, this.edges]) {
      part.geometry.dispose();
      part.material.dispose();
    }
  }
}
