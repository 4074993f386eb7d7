// What the server put into the page.

import type { Person } from "../record/common";
import type { Scheme } from "../record/schemes";
import type { Model, Outcome, Structure } from "../record/types";

type Permission =
  | "comment"
  | "take_part"
  | "record"
  | "attach"
  | "rate"
  | "chair"
  | "approve"
  | "correct"
  | "close_history"
  | "manage_drawings"
  | "manage_structures";

interface Page {
  user: Person;
  /** They came by a link, and see only this inspection. */
  guest: boolean;
  permissions: Permission[];
  structure: Structure;
  /** As they were when the page was made, so that their geometry can load at once. */
  models: Model[];
  inspection: number | null;
  review: number | null;
  /** This is the screen for one hand. */
  field: boolean;
  publicUrl: string;
  /** No other device can open the public URL. */
  loopback: boolean;
  schemes: Record<string, Scheme>;
  outcomes: Record<Outcome, string>;
  urgencies: Record<string, string>;
  /** By kind of damage. Each is a number if it has a unit, else a choice, else yes or no. */
  offers: Record<string, { name: string; unit: string; choices: string[] }[]>;
  /** Each unit's quantity, and its size. */
  units: Record<string, [string, number]>;
  /** The names that measurements are stored under, in the reader's language. */
  measurementWords: Record<string, string>;
  /** What a model can be checked against. */
  levels: Record<string, string>;
  /** Why this installation cannot make solids and tetrahedra. It is empty if it can. */
  mesherAbsence: string;
  limits: Record<
    "model" | "photo" | "video" | "mesh" | "document" | "drawing" | "import" | "scan",
    number
  >;
}

export const page: Page = JSON.parse(document.getElementById("page")?.textContent ?? "{}");

/** For code that runs only on the page of an inspection, or of a review. No row has the id 0. */
export const inspectionId = page.inspection ?? 0;
export const reviewId = page.review ?? 0;

/** Decides only what is offered. The server checks again. */
export const may = (permission: Permission): boolean => page.permissions.includes(permission);
