// Supports and loads as lines in the 3D view.
import { Vector3 } from "three";
import type { CrossSections, Problem } from "../../record/analyses";
import type { Vector } from "../../record/common";
import type { Stroke } from "../../scene/surface";
import type { Setup, TypedLoad } from "../../state/analysis-setup";
import { nearest } from "./chart";
import { placed } from "./use-sections";

const [LOAD, SUPPORT] = [0xb3261e, 0x16794a];
const ARROWS = 12;

const typed = (text: string, otherwise: number): number =>
  Number.parseFloat(text.replace(",", ".")) || otherwise;

function arrow(tip: Vector, way: Vector3, length: number, colour: number): Stroke[] {
  const back = (share: number): Vector3 =>
    new Vector3(...tip).addScaledVector(way, -share * length);
  const aside = new Vector3(0.3, 0.2, 0.1).cross(way).setLength(length / 8);
  const barbs = [aside, way.clone().cross(aside)].map((side) => [
    back(0.3).add(side).toArray(),
    tip,
    back(0.3).sub(side).toArray(),
  ]);
  return [[back(1).toArray(), tip], ...barbs].map((path) => ({ path, colour, width: 2.5 }));
}

function loadArrows(load: TypedLoad, member: CrossSections, size: number): Stroke[] {
  const { axes, stations, size_m } = member;
  const [x, y, z] = axes;
  const given = { down: [0, 0, -1], x, y, z, face: load.normal?.map((n) => -n) ?? z }[
    load.direction
  ];
  const way = new Vector3(...given).multiplyScalar(Math.sign(typed(load.value, 1)));
  if (load.kind === "area") return load.position ? arrow(load.position, way, size, LOAD) : [];
  const [start, end] = [typed(load.from_m, 0), Math.min(typed(load.to_m, Infinity), size_m[0])];
  const count = load.kind === "point" ? 0 : ARROWS;
  return Array.from({ length: count + 1 }, (_unused, n) => {
    const along = start + (n && ((end - start) * n) / count);
    const station = stations[nearest(stations, along)];
    // To the surface that it meets first.
    const [across, up] = station.axes.map((axis) => way.dot(new Vector3(...axis)));
    const reach = Math.max(...station.intact.outline.flat().map(([u, v]) => -u * across - v * up));
    const tip = placed(station.position, [x, way.toArray()], [along - station.along_m, -reach]);
    return arrow(tip, way, size * (count ? 1 : 1.6), LOAD);
  }).flat();
}

export function arrowsOf(setup: Setup, member: CrossSections): Stroke[] {
  const { stations, size_m } = member;
  const size = Math.max(0.3, size_m[0] / 14);
  const heldEnds: Partial<Record<Problem["preset"], number[]>> = {
    simple: [0, -1],
    fixed: [0, -1],
    cantilever: [0],
    cantilever_end: [-1],
  };
  const ends = heldEnds[setup.preset];
  const held = (ends ?? []).flatMap((n) => {
    const { position, axes, intact } = stations.at(n) ?? stations[0];
    return intact.outline.map((ring) => ({
      path: [...ring, ring[0]].map((point) => placed(position, axes, point)),
      colour: SUPPORT,
      width: 6,
    }));
  });
  const picked = (setup.preset === "faces" ? setup.supports : []).flatMap(({ position, normal }) =>
    arrow(position, new Vector3(...normal).negate(), size, SUPPORT),
  );
  return [...held, ...picked, ...setup.loads.flatMap((load) => loadArrows(load, member, size))];
}
