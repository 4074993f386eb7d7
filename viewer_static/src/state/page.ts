// What the server put into the page.
import type { Model, Person, Structure } from "../record/types";

type Permission = "comment" | "record" | "rate" | "chair" | "approve" | "manage_structures";

interface Page {
  user: Person;
  permissions: Permission[];
  structure: Structure;
  /** As they were when the page was made, so that their geometry can load at once. */
  models: Model[];
  inspection: number | null;
  review: number | null;
  publicUrl: string;
  classes: Record<number, string>;
  limits: { model: number; photo: number };
}

export const page: Page = JSON.parse(document.getElementById("page")?.textContent ?? "{}");

/** Decides only what is offered. The server checks again. */
export const may = (permission: Permission): boolean => page.permissions.includes(permission);
