// The API's JSON, as inspections/serializers/ writes it.

import type { Analysis } from "./analyses";
import type { Chunk, ElementRef, Person, Values, Vector } from "./common";
import type { InboxFile, Photo } from "./photos";
import type { ActionItem, Comment, Item, Review } from "./reviews";
import type { Candidate, Scan } from "./scans";
import type { Drawing } from "./shapes";
import type { Topic } from "./topics";
import type { Zone } from "./zones";

export type { Photo };

export interface Structure {
  id: number;
  name: string;
  organisation: number;
  scheme: string;
  inventory_id: string;
  road: string;
  chainage: string;
  location: string;
  latitude: number | null;
  longitude: number | null;
  spans: number[];
  material: string;
  year_built: number | null;
  custom_fields: { name: string; value: string }[];
  deck_area_m2: number | null;
  importance: number;
  interval_months: number | null;
  state_code: string;
  /** The coordinates that an import gave, if they cannot be right. */
  faulty_position: string;
}

export interface Named {
  id: number;
  name: string;
}

export interface Segment extends Named {
  element: string | null;
}

export type Outcome =
  "new" | "seen" | "unchanged" | "worse" | "not_revisited" | "repaired" | "not_found" | "merged";

export interface Measurement {
  name: string;
  value: number | boolean | string;
  unit: string;
  set: string;
}

export interface Attachment {
  id: number;
  finding: number | null;
  file_name: string;
  checksum: string;
  size: number;
  url: string;
  /** These are null unless it is a PDF that can be shown. */
  pages: number | null;
  preview_url: string | null;
  thumbnail_url: string | null;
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
  damage_to_import: number;
  /** The figures from which it was generated. */
  design: { spans: number[]; [figure: string]: string | number | number[] } | null;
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
  measurements: string;
}

export interface Summary {
  rating: number | null;
  proposed_rating: number | null;
  rating_outdated: boolean;
  record_seq: number;
}

export interface Inspection extends Summary {
  id: number;
  /** The date, or the year alone. */
  day: string;
  type: string | null;
  type_name: string | null;
  campaign: number | null;
  team: string;
  equipment: string;
  weather: string;
  scheme: string;
  revision: number;
  correction_reason: string;
  provenance: string;
  checksum: string;
  status: "draft" | "submitted" | "approved";
  seq: number;
  models: number[];
  return_reason: string;
  submitted_by: Person | null;
  submitted_at: string | null;
  approved_by: Person | null;
  approved_at: string | null;
}

export interface Finding extends Drawing {
  id: number;
  number: number;
  inspection: number;
  type: string;
  type_name: string;
  description: string;
  element: string | null;
  element_name: string | null;
  element_class: string | null;
  /** Such as "span 2, girder 3, underside", if the roles are known. */
  place: string;
  position: Vector | null;
  normal: Vector | null;
  part: string;
  outcome: Outcome;
  /** Blank unless an earlier inspection saw it. */
  last_seen: string;
  merged_into: number | null;
  part_of: number | null;
  causes: number[];
  measurements: Measurement[];
  measured_on: string;
  severity: Values;
  score: number | null;
  proposal: { severity: Values; reason: string } | null;
  earlier_thumbnail_url: string | null;
  photos: Photo[];
  documents: Attachment[];
  revision: number;
  recorded_by: Person;
  recorded_at: string;
  client_key: string;
}

/** A finding as one of the inspections on its timeline saw it. */
export interface TimelineEntry extends Finding {
  day: string;
  scheme: string;
  rating: number | null;
  /** Null where it was not seen. */
  state: "current" | "outdated_with_successor" | "outdated_without_successor" | null;
}

export interface Group {
  id: number;
  number: number;
  name: string;
  findings: number[];
  segment: number | null;
  segment_name: string | null;
  process: string | null;
  process_name: string | null;
  impact: number | null;
  impact_unit: string;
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
  carried: boolean;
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
  groups: Record<string, number>;
  figures: Values;
  steps: string[];
  warnings: string[];
  /** Numbers of findings. */
  drivers: number[];
  driving_groups: string[];
}

export interface Sheet {
  id: number;
  name: string;
  rows: Values[];
  carried: boolean;
  revision: number;
}

export interface Measure {
  id: number;
  description: string;
  urgency: string;
  quantity: number | null;
  unit: string;
  cost: number | null;
  currency: string;
  findings: number[];
  revision: number;
}

/** A measure that is done, and its findings that wait to be checked. */
export interface Repair {
  id: number;
  description: string;
  done_on: string;
  findings: number[];
}

export interface Question {
  id: number;
  subject: string;
  label: string;
  text: string;
  asked_by: Person;
  asked_at: string;
  answer: string;
  answered_by: Person | null;
}

export interface State {
  inspection: Inspection;
  findings: Finding[];
  groups: Group[];
  ratings: Rating[];
  sheets: Sheet[];
  measures: Measure[];
  repairs: Repair[];
  questions: Question[];
  comments: Comment[];
  topics: Topic[];
  reviews: Review[];
  items: Item[];
  actions: ActionItem[];
  inbox: InboxFile[];
  scans: Scan[];
  candidates: Candidate[];
  zones: Zone[];
  analyses: Analysis[];
}

export interface Subjects {
  inspection: Inspection;
  finding: Finding;
  photo: Photo;
  group: Group;
  rating: Rating;
  document: Attachment;
  sheet: Sheet;
  measure: Measure;
  repair: Repair;
  question: Question;
  comment: Comment;
  topic: Topic;
  review: Review;
  item: Item;
  action: ActionItem;
  upload: InboxFile;
  scan: Scan;
  candidate: Candidate;
  zone: Zone;
  analysis: Analysis;
}

/** The data of an event whose subject is a plural, such as `findings.imported`. */
export interface Many<T> {
  rows: T[];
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
