import type { Schemas } from "./common";

/** What the camera wrote into a file. What it left out is absent. */
export type Capture = Schemas["Capture"];
export type Media = Photo | InboxFile | Schemas["Attachment"];

export type Photo = Schemas["Photo"];

/** A file that is on no finding yet. */
export type InboxFile = Schemas["InboxFile"];

/** Another file of the structure, with the same bytes or the same picture. */
export type Duplicate = Schemas["Duplicate"];
export type Suggestion = Schemas["Suggestion"];
export type Advice = Schemas["Advice"];
