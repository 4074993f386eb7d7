// State plus events equals fresh state. This file has no browser in it, so that tests can run it.
import type { RecordEvent, State, Subjects } from "./types";

/** Replace, add or drop a row. Doing it twice changes nothing more. */
function put<T extends { id: number }>(rows: T[], row: T, removed: boolean): T[] {
  const others = rows.filter(({ id }) => id !== row.id);
  return removed ? others : [...others, row].sort((a, b) => a.id - b.id);
}

type Change<T> = (state: State, data: T, removed: boolean) => Partial<State>;

const changes: { [S in keyof Subjects]: Change<Subjects[S]> } = {
  inspection: (_state, inspection) => ({ inspection }),
  finding: (state, data, removed) => ({ findings: put(state.findings, data, removed) }),
  group: (state, data, removed) => ({ groups: put(state.groups, data, removed) }),
  rating: (state, data, removed) => ({ ratings: put(state.ratings, data, removed) }),
  comment: (state, data, removed) => ({ comments: put(state.comments, data, removed) }),
  review: (state, data, removed) => ({ reviews: put(state.reviews, data, removed) }),
  photo: (state, photo, removed) => ({
    findings: state.findings.map((finding) =>
      finding.id === photo.finding
        ? { ...finding, photos: put(finding.photos, photo, removed) }
        : finding,
    ),
  }),
};

/** The state after an event. Any event but the next one leaves it as it is. */
export function applyEvent(state: State, event: RecordEvent): State {
  if (event.seq !== state.inspection.seq + 1) return state;
  const [subject, verb] = event.kind.split(".");
  const change = changes[subject as keyof Subjects] as Change<unknown> | undefined;
  const next = { ...state, ...change?.(state, event.data, verb === "removed") };
  return { ...next, inspection: { ...next.inspection, ...event.summary, seq: event.seq } };
}
