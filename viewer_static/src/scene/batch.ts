// Triangles that are drawn together, in at most three calls: solid, translucent and edges.
import {
  BufferAttribute,
  BufferGeometry,
  type DataTexture,
  DoubleSide,
  Group,
  LinearMipmapLinearFilter,
  LineSegments,
  Matrix4,
  Mesh,
  type Plane,
  type Ray,
  type ShaderMaterial,
  Texture,
  Vector3,
} from "three";
import { MeshBVH } from "three-mesh-bvh";
import { materialFor, type Pass } from "./materials";
import type { BatchData } from "./types";

/** Where the batch's triangles are in the model. `owner` overrides their own elements. */
export interface Placed {
  matrix: Matrix4;
  owner?: number;
}

export interface RayHit {
  owner: number;
  point: Vector3;
  normal: Vector3;
  distance: number;
}

export class Batch extends Group {
  protected readonly parts: Record<Pass, Mesh | LineSegments>;
  private readonly map: Texture | null = null;
  private tree: MeshBVH | null = null;

  constructor(
    readonly data: BatchData,
    protected readonly styles: DataTexture,
    protected readonly planes: Plane[],
    newGeometry: () => BufferGeometry = () => new BufferGeometry(),
  ) {
    super();
    this.position.set(...data.origin);
    const attributes: Record<string, BufferAttribute> = {
      position: new BufferAttribute(data.positions, 3),
      normal: new BufferAttribute(data.normals, 4, true),
      colour: new BufferAttribute(data.colours, 4, true),
      owner: new BufferAttribute(data.owners, 1),
    };
    if (data.texture) {
      const { uv, image, wrapS, wrapT } = data.texture;
      attributes.uv = new BufferAttribute(uv, 2);
      this.map = new Texture(image);
      this.map.setValues({
        wrapS,
        wrapT,
        flipY: false,
        anisotropy: 4,
        minFilter: LinearMipmapLinearFilter,
      });
      this.map.needsUpdate = true;
    }
    const geometry = (index: Uint32Array): BufferGeometry =>
      Object.assign(newGeometry(), { attributes }).setIndex(new BufferAttribute(index, 1));
    const material = (pass: Pass): ShaderMaterial =>
      materialFor(pass, {
        styles,
        planes,
        map: this.map,
        instanced: !!data.instances,
        tile: data.tile,
      });
    const faces = geometry(data.triangles);
    this.parts = {
      solid: new Mesh(faces, material("solid")),
      glass: new Mesh(faces, material("glass")),
      edges: new LineSegments(geometry(data.edges), material("edges")),
    };
    this.add(...Object.values(this.parts));
  }

  /** Leave out the passes that would draw nothing. */
  usePasses(solids: boolean, ghosts: boolean): void {
    this.parts.solid.visible = solids;
    this.parts.glass.visible = ghosts || this.data.translucent;
  }

  /** The places of its triangles for which `near` holds of a bounding sphere and an element. */
  placed(_near: (centre: Vector3, radius: number, owner: number) => boolean): Placed[] {
    return [{ matrix: new Matrix4().setPosition(this.position) }];
  }

  meet(ray: Ray, far: number): RayHit[] {
    const near = (centre: Vector3, radius: number): boolean =>
      ray.distanceToPoint(centre) <= radius;
    return this.placed(near).flatMap(({ matrix, owner }) => {
      this.tree ??= new MeshBVH(this.parts.solid.geometry, { indirect: true });
      const local = ray.clone().applyMatrix4(matrix.clone().invert());
      return this.tree.raycast(local, DoubleSide, 0, far).flatMap(({ face, point, distance }) => {
        if (!face) return [];
        const normal = new Vector3().copy(face.normal).transformDirection(matrix);
        return {
          owner: owner ?? this.data.owners[face.a],
          point: point.applyMatrix4(matrix),
          normal: normal.dot(ray.direction) > 0 ? normal.negate() : normal,
          distance,
        };
      });
    });
  }

  /** The sharp edges of one element, in the model's frame. */
  edgesOf(element: number): [Vector3, Vector3][] {
    const { edges, owners, positions } = this.data;
    const found: [Vector3, Vector3][] = [];
    for (const { matrix, owner } of this.placed((_centre, _radius, own) => own === element)) {
      const end = (n: number): Vector3 =>
        new Vector3().fromArray(positions, edges[n] * 3).applyMatrix4(matrix);
      for (let n = 0; n < edges.length; n += 2) {
        if ((owner ?? owners[edges[n]]) === element) found.push([end(n), end(n + 1)]);
      }
    }
    return found;
  }

  release(): void {
    this.map?.dispose();
    if (this.data.tile) this.data.texture?.image.close();
    for (const part of this.children as Mesh<BufferGeometry, ShaderMaterial>[]) {
      part.geometry.dispose();
      part.material.dispose();
    }
  }
}
