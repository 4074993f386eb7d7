// Overview photos and documents, and the condition that a structure's page shows.
import type { Schemas } from "./common";

/** An overview photo, a video or a document of a structure or an inspection. */
export type AttachedFile = Schemas["Attachment"];
export type StructureCondition = Schemas["StructureCondition"];
export type PastRating = Schemas["PastRating"];
