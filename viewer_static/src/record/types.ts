// The API's JSON, as inspections/representations/ writes it.
export type Vector = [number, number, number];
export type Bounds = [number, number, number, number, number, number];

export interface Person {
  id: number;
  name: string;
}

export interface Structure {
  id: number;
  name: string;
  organisation: number;
}

export interface Chunk {
  url: string;
  size: number;
  layer: "structure" | "reinforcement" | "space";
  bounds: Bounds;
}

export interface ElementRef {
  global_id: string;
  class: string;
  name: string;
}

export interface Model {
  id: number;
  file_name: string;
  schema: string;
  status: "converting" | "ready" | "failed";
  job: number;
  progress: number;
  error: string;
  element_count: number;
  revision: number;
  replaces: number | null;
  current: boolean;
  warnings: string[];
  skipped: (ElementRef & { step_id: number })[];
  chunks: Chunk[];
}

export interface CatalogEntry {
  code: string;
  name: string;
  parent: string | null;
  selectable: boolean;
  source: string;
}

export interface Summary {
  rating: number | null;
  proposed_rating: number | null;
  rating_outdated: boolean;
  record_seq: number;
}

export interface Inspection extends Summary {
  id: number;
  date: string;
  status: "draft" | "submitted" | "approved";
  seq: number;
  models: number[];
  return_reason: string;
  submitted_by: Person | null;
  submitted_at: string | null;
  approved_by: Person | null;
  approved_at: string | null;
}

export interface Photo {
  id: number;
  finding: number;
  file_name: string;
  width: number;
  height: number;
  original_url: string;
  preview_url: string;
  thumbnail_url: string;
}

export interface Finding {
  id: number;
  number: number;
  inspection: number;
  type: string;
  type_name: string;
  description: string;
  element: string | null;
  element_name: string | null;
  element_class: string | null;
  position: Vector | null;
  normal: Vector | null;
  photos: Photo[];
  revision: number;
  recorded_by: Person;
  recorded_at: string;
}

export interface Group {
  id: number;
  number: number;
  name: string;
  findings: number[];
  revision: number;
}

export interface Rating {
  id: number;
  level: "group" | "element" | "structure";
  group: number | null;
  group_number: number | null;
  element: string | null;
  element_name: string | null;
  value: number;
  reason: string;
  revision: number;
  rated_by: Person;
  rated_at: string;
}

export interface Result {
  value: number | null;
  proposed: number | null;
  outdated: boolean;
}

export interface Assessment {
  structure: Result;
  elements: Record<string, Result>;
}

export interface Comment {
  id: number;
  finding: number | null;
  text: string;
  author: Person;
  created_at: string;
}

export interface Review {
  id: number;
  presenter: Person;
  closed_at: string | null;
}

export interface State {
  inspection: Inspection;
  findings: Finding[];
  groups: Group[];
  ratings: Rating[];
  comments: Comment[];
  reviews: Review[];
}

export interface Subjects {
  inspection: Inspection;
  finding: Finding;
  photo: Photo;
  group: Group;
  rating: Rating;
  comment: Comment;
  review: Review;
}

export interface RecordEvent<T = unknown> {
  seq: number;
  /** A subject and a verb, such as `finding.created`. */
  kind: string;
  actor_name: string;
  at: string;
  before: T | null;
  data: T;
  summary: Summary;
}
