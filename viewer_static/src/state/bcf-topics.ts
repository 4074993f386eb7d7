// The BCF topics that findings came from.
import { computed } from "@preact/signals";
import type { Finding } from "../record/types";
import type { Pose } from "../record/views";
import { recordPart } from "./record";

/** From nearer than this, a view tells nothing of where it is. */
const NEAREST_M = 1.5;

const stored = recordPart("topics");
/** A copy that a device has kept from an older release has none. */
export const topics = computed(() => stored.value ?? []);
export const topicOf = computed(() => new Map(topics.value.map((topic) => [topic.finding, topic])));

/** Its author's camera, if that alone shows the finding, and the finding was not moved since. */
export function authorsPose({ id, position, shapes }: Finding): Pose | null {
  const look = topicOf.value.get(id)?.views[0]?.look;
  if (!look?.camera || look.sections.length || look.isolated.length || shapes.length) return null;
  const { target, position: eye } = look.camera;
  if (Math.hypot(...eye.map((value, axis) => value - target[axis])) < NEAREST_M) return null;
  const moved = position?.some((value, axis) => Math.abs(value - target[axis]) > 0.01);
  return moved ? null : look.camera;
}
