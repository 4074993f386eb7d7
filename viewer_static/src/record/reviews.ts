// Reviews and discussions, as inspections/serializers/reviews.py writes them.

import type { Person, Values } from "./common";
import type { Comparison, Display, OpenPhoto, PhotoView, Pose } from "./views";

export interface Review {
  id: number;
  chair: Person;
  presenter: Person;
  /** Who asks for the lead. */
  asking: Person[];
  agenda: number[];
  item: number | null;
  started_at: string;
  closed_at: string | null;
}

export interface PhotoViewState extends OpenPhoto {
  zoom: PhotoView | null;
  compared: Comparison | null;
  marks: boolean;
  rectified: boolean;
}

/** What someone was looking at. */
export interface ViewState extends Display {
  camera: Pose | null;
  photo?: PhotoViewState | null;
  /** The GlobalIds that a BCF viewpoint selects. */
  selected?: string[];
}

export interface Opinion {
  value: number;
  severity: Values;
}

export interface Vote extends Opinion {
  voter: Person;
  note: string;
}

export interface Ballot {
  id: number;
  voters: Person[];
  /** Null until they are revealed. */
  votes: Vote[] | null;
}

export interface Item {
  id: number;
  review: number;
  kind: "finding" | "group" | "structure" | "view";
  finding: number | null;
  group: number | null;
  title: string;
  trend: "" | "worse" | "new" | "not_revisited";
  last_rating: number | null;
  view: ViewState | null;
  picture_url: string | null;
  opened_at: string | null;
  ballots: Ballot[];
  decision: (Opinion & { before: number | null; reason: string; by: Person; at: string }) | null;
  objections: { by: Person; text: string }[];
}

export interface ActionItem {
  id: number;
  review: number;
  item: number | null;
  text: string;
  person: Person;
  due: string;
  done: boolean;
  revision: number;
}

/** In pixels over a photo, and else in the model's coordinates. */
export type Sketch = { points: number[][] }[];

export interface Comment {
  id: number;
  finding: number | null;
  group: number | null;
  /** The comment that began its thread. */
  thread: number | null;
  item: number | null;
  text: string;
  mentions: Person[];
  view: ViewState | null;
  sketch: Sketch;
  resolved_by: Person | null;
  revision: number;
  key: string;
  /** Someone who is named in a BCF file has no id. */
  author: { id: number | null; name: string };
  created_at: string;
}
