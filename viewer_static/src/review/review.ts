// The review that this page is in, and its agenda.
import { computed } from "@preact/signals";
import { may, page } from "../base/page";
import { isOpen } from "../record/findings";
import type { Item } from "../record/reviews";
import type { Scale } from "../record/schemes";
import type { Finding } from "../record/types";
import {
  canRate,
  findingById,
  groups,
  inspection,
  membersOf,
  ratingOfFinding,
  ratingOfGroup,
  recordPart,
  scheme,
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
/** The item whose panel is open. */
export const chosenItem = computed(() =>
  agenda.value.find(({ id }) => id === selection.value.item),
);
/** The item that the review is at or, once that is over, the item that this user has stepped to. */
export const currentItem = computed(() =>
  inReview.value ? agenda.value.find(({ id }) => id === review.value?.item) : chosenItem.value,
);

const groupOf = (item: Item) => groups.value.find(({ id }) => id === item.group);

export function findingsOf(item: Item): Finding[] {
  const group = groupOf(item);
  if (group) return membersOf(group);
  const finding = findingById.value.get(item.finding ?? 0);
  return finding ? [finding] : [];
}

export const scaleOf = ({ kind }: Item): Scale | null =>
  kind === "structure" ? scheme.value.scale : scheme.value.damage_scale;

/** Returns the rating that the record now has for the item's subject. */
export function ratingOf(item: Item): number | null {
  if (item.kind === "structure") return inspection.value.rating;
  const group = groupOf(item);
  if (group) return ratingOfGroup(group)?.value ?? null;
  const [finding] = findingsOf(item);
  return finding ? ratingOfFinding(finding) : null;
}

/** Tells whether the scheme gives the item's subject a rating, on which a review can vote. */
export function isRated(item: Item): boolean {
  const { rates_groups, severity } = scheme.value;
  if (item.kind === "structure") return true;
  if (item.kind !== "finding") return rates_groups && !!groupOf(item);
  const ratesFindings = rates_groups || severity.length > 0;
  return ratesFindings && findingsOf(item).some(isOpen);
}

/** Tells whether a round of votes on the item is open now. */
export const hasOpenVote = (item: Item): boolean =>
  inReview.value && item.ballots.some(({ votes }) => !votes);

/** Tells whether this user can record a decision on the item now. */
export const canDecide = (item: Item): boolean =>
  chairing.value && canRate.value && isRated(item) && !hasOpenVote(item);
