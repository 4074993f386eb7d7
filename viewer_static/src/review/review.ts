// The review that this page is in, and its agenda.
import { computed } from "@preact/signals";
import { may, page } from "../base/page";
import type { Item } from "../record/reviews";
import type { Scale } from "../record/schemes";
import type { Finding } from "../record/types";
import {
  findingById,
  groups,
  inspection,
  isOpen,
  membersOf,
  ratingOfFinding,
  ratingOfGroup,
  recordPart,
  scheme,
  write,
} from "../state/record";
import { selection } from "../state/selection";

export const reviews = recordPart("reviews");
export const actionItems = recordPart("actions");
const items = recordPart("items");

export const review = computed(() => reviews.value.find(({ id }) => id === page.review));
export const inReview = computed(() => !!review.value && !review.value.closed_at);

const holds = (role: "chair" | "presenter"): boolean =>
  inReview.value && review.value?.[role].id === page.user.id;
export const presenting = computed(() => holds("presenter"));
export const chairing = computed(() => holds("chair") && may("chair"));
/** Whether this user steers the agenda. */
export const leading = computed(() => presenting.value || chairing.value);
export const takingPart = computed(() => inReview.value && may("take_part"));

export const itemById = computed(() => new Map(items.value.map((item) => [item.id, item])));
export const agenda = computed(() =>
  (review.value?.agenda ?? []).flatMap((id) => itemById.value.get(id) ?? []),
);
/** The one whose panel is open. */
export const chosenItem = computed(() =>
  agenda.value.find(({ id }) => id === selection.value.item),
);
/** The meeting's. Once that is over, the one that this user has stepped to. */
export const currentItem = computed(() =>
  inReview.value ? agenda.value.find(({ id }) => id === review.value?.item) : chosenItem.value,
);

export const postToReview = (name: string, body?: object): Promise<unknown> =>
  write("POST", `reviews/${page.review}/${name}/`, body);
export const postToItem = ({ id }: Item, name: string, body?: object): Promise<unknown> =>
  write("POST", `agenda-items/${id}/${name}/`, body);

const groupOf = (item: Item) => groups.value.find(({ id }) => id === item.group);

export function findingsOf(item: Item): Finding[] {
  const [group, finding] = [groupOf(item), findingById.value.get(item.finding ?? 0)];
  return group ? membersOf(group) : finding ? [finding] : [];
}

export const scaleOf = ({ kind }: Item): Scale | null =>
  kind === "structure" ? scheme.value.scale : scheme.value.damage_scale;

/** Its rating in the record now. */
export function ratingOf(item: Item): number | null {
  if (item.kind === "structure") return inspection.value.rating;
  const [group, [finding]] = [groupOf(item), findingsOf(item)];
  if (group) return ratingOfGroup(group)?.value ?? null;
  return finding ? ratingOfFinding(finding) : null;
}

export function isRated(item: Item): boolean {
  const { rates_groups, severity } = scheme.value;
  if (item.kind === "finding")
    return (rates_groups || severity.length > 0) && findingsOf(item).some(isOpen);
  return item.kind === "structure" || (rates_groups && !!groupOf(item));
}
