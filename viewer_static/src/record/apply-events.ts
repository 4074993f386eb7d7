// Applies events to an inspection's state. Old state plus its later events equals fresh state.
import type { RecordEvent, State, Subjects } from "./types";

/** Replaces, adds or removes rows by their ids. Doing it twice changes nothing more. */
function put<T extends { id: number }>(rows: T[], changed: T[], removed: boolean): T[] {
  const ids = new Set(changed.map(({ id }) => id));
  const others = rows.filter(({ id }) => !ids.has(id));
  return removed ? others : [...others, ...changed].sort((a, b) => a.id - b.id);
}

type Change<T> = (state: State, rows: T[], removed: boolean) => Partial<State>;

const changes: { [S in keyof Subjects]: Change<Subjects[S]> } = {
  inspection: (_state, [inspection]) => ({ inspection }),
  finding: (state, rows, removed) => ({ findings: put(state.findings, rows, removed) }),
  group: (state, rows, removed) => ({ groups: put(state.groups, rows, removed) }),
  rating: (state, rows, removed) => ({ ratings: put(state.ratings, rows, removed) }),
  sheet: (state, rows, removed) => ({ sheets: put(state.sheets, rows, removed) }),
  measure: (state, rows, removed) => ({ measures: put(state.measures, rows, removed) }),
  repair: (state, rows, removed) => ({ repairs: put(state.repairs ?? [], rows, removed) }),
  question: (state, rows, removed) => ({ questions: put(state.questions, rows, removed) }),
  comment: (state, rows, removed) => ({ comments: put(state.comments, rows, removed) }),
  topic: (state, rows, removed) => ({ topics: put(state.topics ?? [], rows, removed) }),
  review: (state, rows, removed) => ({ reviews: put(state.reviews, rows, removed) }),
  item: (state, rows, removed) => ({ items: put(state.items, rows, removed) }),
  action: (state, rows, removed) => ({ actions: put(state.actions, rows, removed) }),
  upload: (state, rows, removed) => ({ inbox: put(state.inbox, rows, removed) }),
  scan: (state, rows, removed) => ({ scans: put(state.scans ?? [], rows, removed) }),
  candidate: (state, rows, removed) => ({ candidates: put(state.candidates ?? [], rows, removed) }),
  coverage: (state, rows, removed) => ({ coverage: put(state.coverage ?? [], rows, removed) }),
  zone: (state, rows, removed) => ({ zones: put(state.zones, rows, removed) }),
  analysis: (state, rows, removed) => ({ analyses: put(state.analyses, rows, removed) }),
  // They belong to the structure, and have a list of their own.
  drawing: () => ({}),
  attachment: (state, rows, removed) => ({
    attachments: put(state.attachments ?? [], rows, removed),
  }),
  photo: (state, rows, removed) => ({
    findings: state.findings.map((finding) =>
      finding.id === rows[0].finding
        ? { ...finding, photos: put(finding.photos, rows, removed) }
        : finding,
    ),
  }),
  document: (state, rows, removed) => ({
    findings: state.findings.map((finding) =>
      finding.id === rows[0].finding
        ? { ...finding, documents: put(finding.documents, rows, removed) }
        : finding,
    ),
  }),
};

export interface Parts {
  subject: keyof Subjects;
  verb: string;
  rows: unknown[];
  before: unknown[];
}

/** Takes an event apart, so that `finding.created` and `findings.imported` have the same shape. */
export function partsOf({ kind, data, before }: RecordEvent): Parts {
  const [name, verb] = kind.split(".");
  const many = name.endsWith("s") && !(name in changes);
  const listed = (value: unknown): unknown[] =>
    many ? (value as { rows: unknown[] }).rows : [value];
  const subject = (many ? name.slice(0, -1) : name) as keyof Subjects;
  return { subject, verb, rows: listed(data), before: before ? listed(before) : [] };
}

/** Returns the state after an event. Any event but the next in sequence leaves it as it is. */
export function applyEvent(state: State, event: RecordEvent): State {
  if (event.seq !== state.inspection.seq + 1) return state;
  const { subject, verb, rows } = partsOf(event);
  const change = changes[subject] as Change<unknown> | undefined;
  // A file that is sorted onto a finding leaves the inbox.
  const removesRows = verb === "removed" || verb === "sorted";
  const next = { ...state, ...change?.(state, rows, removesRows) };
  return { ...next, inspection: { ...next.inspection, ...event.summary, seq: event.seq } };
}
