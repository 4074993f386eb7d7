// Who can be mentioned, or given an action item or the lead.
import { type Signal, signal } from "@preact/signals";
import { inspectionId } from "../base/page";
import { getBeyond } from "../network/api";
import type { Person } from "../record/common";
import { route } from "../record/routes";

const known = signal<Person[]>([]);
let asking: Promise<void> | null = null;

/** Fetches the people once. A guest is not told who else has a role, and gets an empty list. */
export function loadPeople(): Promise<void> {
  asking ??= getBeyond(route("inspections/{id}/people/", { id: inspectionId })).then(
    (all) => {
      known.value = all;
    },
    (error) => {
      asking = null;
      throw error;
    },
  );
  return asking;
}

/** Returns the signal of the people, which are fetched when first needed. */
export function people(): Signal<Person[]> {
  loadPeople().catch(() => undefined);
  return known;
}

/** Split a text at the mentions of these people. The longest name wins. */
export function withMentions(text: string, among: Person[]): (string | Person)[] {
  if (!among.length) return [text];
  const names = [...among].sort((a, b) => b.name.length - a.name.length).map(({ name }) => name);
  const literal = names.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  return text
    .split(new RegExp(`@(${literal.join("|")})(?![\\p{L}\\p{N}])`, "iu"))
    .map((piece, n) =>
      n % 2
        ? (among.find(({ name }) => name.toLowerCase() === piece.toLowerCase()) ?? piece)
        : piece,
    );
}

export const mentionedIn = (text: string): number[] =>
  withMentions(text, known.value).flatMap((piece) => (typeof piece === "string" ? [] : piece.id));
