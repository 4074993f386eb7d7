import { inspectionId, page } from "../../base/page";

/** A file holds the open inspection, or all inspections of the structure. */
export type Exported = "inspections" | "structures";

export const idOf = (exported: Exported): number =>
  exported === "inspections" ? inspectionId : page.structure.id;
