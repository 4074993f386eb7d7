// What BCF files said of findings, as inspections/serializers/topics.py writes it.
import type { ViewState } from "./reviews";

export interface TopicView {
  guid: string;
  look: ViewState;
  /** The checksum of one of the finding's photos, or blank. */
  snapshot: string;
}

type Texts = "title" | "type" | "status" | "priority" | "stage";
type People = "author" | "modified_by" | "assigned_to";
type Moments = "created" | "modified" | "due";

export interface Topic {
  id: number;
  finding: number;
  guid: string;
  facts: Record<Texts | People | Moments, string> &
    Record<"labels" | "links" | "related", string[]>;
  views: TopicView[];
}
