// The API's JSON, as inspections/serializers/ writes it.

import type { Schemas } from "./common";
import type { Photo } from "./photos";

export type { Photo };

export type Structure = Schemas["Structure"];
export type Named = Pick<Structure, "id" | "name">;
export type Segment = Schemas["Segment"];
export type Outcome = Schemas["OutcomeEnum"];
export type Measurement = Schemas["Measurement"];
export type Attachment = Schemas["Document"];
export type Model = Schemas["Model"];
export type CatalogEntry = Schemas["CatalogEntry"];
export type Summary = Schemas["Summary"];
export type Inspection = Schemas["Inspection"];
export type Finding = Schemas["Finding"];

/** A finding as one of the inspections on its timeline saw it. */
export type TimelineEntry = Schemas["Timeline"];
export type Group = Schemas["Group"];
export type Rating = Schemas["Rating"];
export type Result = Schemas["Result"];
export type Assessment = Schemas["Assessment"];
export type Sheet = Schemas["Sheet"];
export type Measure = Schemas["Measure"];

/** A measure that is done, and its findings that wait to be checked. */
export type Repair = Schemas["Repair"];
export type Question = Schemas["Question"];
export type State = Schemas["State"];

/** The row that an event is about, by the subject in its kind. A removed repair can lack its date. */
export type Subjects = {
  [Event in Exclude<RecordEvent, { kind: "repair.removed" }> as SubjectOf<Event>]: RowIn<
    Event["data"]
  >;
};

/** An event about many rows has a plural in its kind, as `findings.imported` does. */
type SubjectOf<Event extends RecordEvent> = Event["data"] extends { id: number }
  ? Event["kind"] extends `${infer Subject}.${string}`
    ? Subject
    : never
  : Event["kind"] extends `${infer Subject}s.${string}`
    ? Subject
    : never;

type RowIn<Data> = Data extends { id: number }
  ? Data
  : Data extends { rows: (infer Row)[] }
    ? Row
    : never;

export type RecordEvent = Schemas["Event"];
