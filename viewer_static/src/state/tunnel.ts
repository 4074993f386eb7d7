// A tunnel's rings, and its drive while that is shown.
import { computed, signal } from "@preact/signals";
import type { Chunk, Schemas } from "../record/common";
import { display } from "./display";
import { roles } from "./roles";

export type Ring = Schemas["TunnelRing"];

export type TagProblem = Schemas["TagProblem"];

export type Level = Schemas["GroundLevel"];
export type Layer = Schemas["Ground"]["layer"];

export type DriveState = Schemas["DriveState"];

export type Drive = Schemas["Drive"];

export const tunnel = computed(() => (roles.value?.rules === "tbm" ? roles.value.layout : null));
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
