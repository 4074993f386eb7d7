// Comments that are being typed, or wait for the network. The device keeps both.
import { computed, effect, type Signal, signal } from "@preact/signals";
import { inspectionId, page, reviewId } from "../base/page";
import { _ } from "../base/text";
import { ApiError, messageOf } from "../network/api";
import { commentPrefix, storedCommentTexts } from "../offline/comment-storage";
import { storedEntries } from "../offline/device";
import { newKey } from "../offline/storage";
import type { Comment } from "../record/reviews";
import { route } from "../record/routes";
import { connection } from "../state/live-connection";
import { recordPart, write } from "../state/record";
import { show } from "../state/toasts";
import { loadPeople, mentionedIn } from "./people";
import { itemById } from "./review";

export const comments = recordPart("comments");

export interface UnsentComment
  extends Partial<Pick<Comment, "finding" | "group" | "thread" | "item" | "view" | "sketch">> {
  key: string;
  text: string;
  review: number | null;
  at: number;
  /** Why the server refused it. */
  refusal?: string;
}

const RETRY_MS = 5000;
const prefix = (kind: "typed" | "unsent"): string =>
  commentPrefix(page.user.id, page.inspection, kind);

/** Uses localStorage if the browser allows it. If not, the page still holds the comments. */
function onDevice<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function storeOrRemove(name: string, value: string): void {
  onDevice((storage) => (value ? storage.setItem(name, value) : storage.removeItem(name)));
}

const queue = signal<UnsentComment[]>(
  storedEntries()
    .filter(([name]) => name.startsWith(prefix("unsent")))
    .map(([, text]): UnsentComment => JSON.parse(text))
    .sort((a, b) => a.at - b.at),
);

/** The comments that the record does not show yet. An event can arrive before its answer. */
export const unsentComments = computed(() =>
  queue.value.filter(({ key }) => !comments.value.some((comment) => comment.key === key)),
);

const typed = new Map<string, Signal<string>>();

/** Returns the text of one comment box. It outlives the panel, which the presenter may change. */
export function draftText(box: string): Signal<string> {
  const name = prefix("typed") + box;
  let text = typed.get(name);
  if (!text) {
    text = signal(onDevice((storage) => storage.getItem(name)) ?? "");
    text.subscribe((value) => storeOrRemove(name, value));
    typed.set(name, text);
  }
  return text;
}

/** Returns all that this user has written here and the server does not have. */
export function unsentTexts(): string[] {
  const inPage = [
    ...unsentComments.value.map(({ text }) => text),
    ...[...typed.values()].map((text) => text.value.trim()),
  ];
  // The device also has the boxes that were not opened since a reload, and those of other tabs.
  return [...new Set([...inPage, ...storedCommentTexts(page.user.id)])].filter(Boolean);
}

export function discard({ key }: UnsentComment): void {
  storeOrRemove(prefix("unsent") + key, "");
  queue.value = queue.value.filter((comment) => comment.key !== key);
}

/** This shows as an error, since only those stay until they are dismissed. */
function tellOfLateArrival(): void {
  const text = _(
    "Your comment arrived after the review had ended. It is printed after the minutes, and nobody in the meeting saw it.",
  );
  show({ text, error: true });
}

let sending = false;

async function flush(): Promise<void> {
  const next = queue.peek().find(({ refusal }) => !refusal);
  if (sending || !next) return;
  sending = true;
  let pause = 0;
  try {
    await loadPeople();
    const sent = await write("POST", route("inspections/{id}/comments/", { id: inspectionId }), {
      ...next,
      mentions: mentionedIn(next.text),
    });
    discard(next);
    if (sent.late) tellOfLateArrival();
  } catch (error) {
    const isRefused = error instanceof ApiError && [400, 403, 404, 413].includes(error.status);
    if (isRefused)
      queue.value = queue.value.map((comment) =>
        comment === next ? { ...comment, refusal: messageOf(error) } : comment,
      );
    else pause = RETRY_MS;
  }
  sending = false;
  setTimeout(flush, pause);
}

export function post(comment: Omit<UnsentComment, "key" | "at" | "review">): void {
  // A comment that was begun on an item stays with that item's review, wherever it is finished.
  const review = itemById.value.get(comment.item ?? 0)?.review ?? reviewId;
  const entry = { ...comment, key: newKey(), at: Date.now(), review };
  storeOrRemove(prefix("unsent") + entry.key, JSON.stringify(entry));
  queue.value = [...queue.value, entry];
  flush();
}

export function sendWhenOnline(): void {
  // A comment whose answer was lost is in the record all the same, and must not be called unsent.
  effect(() => {
    for (const comment of queue.value)
      if (!unsentComments.value.includes(comment))
        storeOrRemove(prefix("unsent") + comment.key, "");
  });
  effect(() => {
    if (connection.value === "online") flush();
  });
}
