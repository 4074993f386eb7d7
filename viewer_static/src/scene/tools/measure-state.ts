// What the measuring tool has measured. This file does not load three.js.
import { signal } from "@preact/signals";
import type { Vector3 } from "three";

/** Finished distances, then the start of the next if there is one. */
export const measures = signal<{ from: Vector3; to?: Vector3 }[]>([]);
