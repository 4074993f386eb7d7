// What lies on the model's faces: crack lines, outlines, points and photos.
import {
  BufferGeometry,
  Color,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshBasicMaterial,
  type Plane,
  SRGBColorSpace,
  TextureLoader,
  Vector3,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { Vector } from "../record/common";
import type { Decal } from "../record/photo-layers";
import type { Camera } from "./camera";

export interface Stroke {
  /** One point alone is a dot. */
  path: Vector[];
  /** sRGB, as 0xRRGGBB. */
  colour: number;
  width: number;
}

/** Of the distance to the eye. About two pixels' worth, so that no face covers half of a line. */
const PULL = 0.002;

type Photo = Mesh<BufferGeometry, MeshBasicMaterial>;

export class Surface extends Group {
  private lines: LineSegments2[] = [];
  private readonly photos = new Map<Decal, Photo>();

  constructor(
    private readonly planes: Plane[],
    private readonly changed: () => void,
  ) {
    super();
  }

  /** Move all of it towards the eye along the lines of sight, which changes only its depth. */
  face({ eye, lens, controls }: Camera): void {
    this.scale.setScalar(eye === lens ? 1 - PULL : 1);
    if (eye === lens) this.position.copy(lens.position).multiplyScalar(PULL);
    else lens.getWorldDirection(this.position).multiplyScalar(-PULL * controls.distance);
  }

  draw(strokes: Stroke[]): void {
    for (const line of this.lines) release(line);
    const widths = [...new Set(strokes.map(({ width }) => width))];
    this.lines = widths.map((width) =>
      this.lineOf(strokes.filter((stroke) => stroke.width === width)),
    );
    for (const line of this.lines) this.add(line);
    this.changed();
  }

  /** Later ones lie over earlier ones. */
  paste(decals: Decal[]): void {
    for (const [decal, photo] of this.photos) {
      if (decals.includes(decal)) continue;
      photo.material.map?.dispose();
      release(photo);
      this.photos.delete(decal);
    }
    for (const [n, decal] of decals.entries()) {
      const photo = this.photos.get(decal) ?? this.photoOf(decal);
      photo.renderOrder = n - decals.length;
      this.photos.set(decal, photo);
      this.add(photo);
    }
    this.changed();
  }

  private lineOf(strokes: Stroke[]): LineSegments2 {
    const origin = new Vector3(...strokes[0].path[0]);
    const [ends, colours] = [[] as number[], [] as number[]];
    for (const { path, colour } of strokes) {
      const points = path.map((point) => new Vector3(...point).sub(origin));
      if (points.length === 1) points.push(points[0].clone().addScalar(1e-4));
      const { r, g, b } = new Color(colour);
      for (let n = 1; n < points.length; n++) {
        ends.push(...points[n - 1], ...points[n]);
        colours.push(r, g, b, r, g, b);
      }
    }
    const line = new LineSegments2(
      new LineSegmentsGeometry().setPositions(ends).setColors(colours),
      new LineMaterial({
        linewidth: strokes[0].width,
        vertexColors: true,
        clippingPlanes: this.planes,
        transparent: true, // To be drawn after the photos.
        depthWrite: false,
      }),
    );
    line.position.copy(origin);
    line.renderOrder = 1;
    return line;
  }

  private photoOf({ origin, positions, uv, triangles, texture_url }: Decal): Photo {
    const map = new TextureLoader().load(texture_url, this.changed);
    map.setValues({ colorSpace: SRGBColorSpace, anisotropy: 8 });
    const photo = new Mesh(
      new BufferGeometry()
        .setAttribute("position", new Float32BufferAttribute(positions, 3))
        .setAttribute("uv", new Float32BufferAttribute(uv, 2))
        .setIndex(triangles),
      new MeshBasicMaterial({
        map,
        transparent: true,
        depthWrite: false,
        clippingPlanes: this.planes,
      }),
    );
    photo.position.set(...origin);
    return photo;
  }
}

function release(part: LineSegments2 | Photo): void {
  part.removeFromParent();
  part.geometry.dispose();
  part.material.dispose();
}
