// What BCF files said of findings, as inspections/serializers/topics.py writes it.
import type { Schemas } from "./common";

export type TopicView = Schemas["TopicView"];

export type Topic = Schemas["Topic"];
