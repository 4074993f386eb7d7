// A tunnel's rings, and its drive while that is shown.
import { computed, signal } from "@preact/signals";
import type { Chunk, Person, Vector } from "../record/common";
import { display } from "./display";
import { roles } from "./roles";

export interface Ring {
  number: number;
  run: number;
  centre: Vector;
  direction: Vector;
  outer_radius_m: number;
  width_m: number;
  elements: string[];
}

export interface TagProblem {
  global_id: string;
  name: string;
  problem: "unknown_class" | "several_classes" | "unknown_section" | "no_class" | "no_section";
  tag: string | null;
}

interface Layout {
  machine: object | null;
  rings: Ring[];
  unknown_tags: TagProblem[];
  missing_tags: TagProblem[];
}

export type Level = "crown" | "axis" | "invert";
export type Layer = { global_id: string; name: string; class: string } | null;

export interface DriveState {
  axis: string;
  face: Vector;
  direction: Vector;
  bounds: number[];
  machine: string[];
  model_rings: number;
  generated_rings: number;
  unbuilt: string[];
  ground: { level: Level; layer: Layer }[];
  ahead_m: number;
  changes: { level: Level; ahead_m: number; enters: Layer }[];
}

export interface Drive {
  setting: {
    driven_m: number;
    point_count: number;
    reverse: boolean;
    above_m: number;
    revision: number;
    changed_by: Person | null;
    changed_at: string | null;
  };
  driven_m: number;
  axes: { key: string; label: string; length_m: number }[];
  state: DriveState | null;
  problem: string | null;
  warnings: string[];
  scene: Omit<Chunk, "layer"> | null;
}

export const tunnel = computed(() =>
  roles.value?.rules === "tbm" ? (roles.value.layout as unknown as Layout) : null,
);
export const rings = computed(() => tunnel.value?.rings ?? []);

/** It follows from what is isolated, so saved views and meetings have it too. */
export const ringInView = computed(() => {
  const { isolated } = display.value;
  return rings.value.findIndex(
    ({ elements }) =>
      elements.length === isolated.length && elements.every((id) => isolated.includes(id)),
  );
});

export const shownDrive = signal<Drive | null>(null);
/** Going ring by ring, one wants them as they are modelled. */
export const driveInView = computed(() => (ringInView.value < 0 ? shownDrive.value : null));

export const driveChunks = computed((): Chunk[] => {
  const scene = driveInView.value?.scene;
  return scene ? [{ ...scene, layer: "structure" }] : [];
});
