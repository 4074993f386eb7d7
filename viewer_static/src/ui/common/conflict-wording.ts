// The words for a value that two people have both changed.
import { choiceLabel, positionLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate, formatMeasured, formatMoment } from "../../base/text";
import type { Conflict } from "../../record/conflicts";
import type { DrawingMark } from "../../record/drawings";
import type { SchemeField } from "../../record/schemes";
import type { Finding, Measurement } from "../../record/types";
import { catalog } from "../../state/inspection-context";
import { classInWords, readingLabel, seriesLabel } from "../../state/labels";
import { findingById } from "../../state/record";
import { markInFull, nameOfDrawing } from "../shapes/marked-wording";

const FIELD_LABELS: Record<string, string> = {
  centre: _("Position"),
  cost: _("Total cost"),
  currency: _("Currency"),
  description: _("Description"),
  due: _("By when"),
  element: _("Element"),
  impact: _("Impact"),
  impact_unit: _("Unit of the impact"),
  kind: _("Kind"),
  name: _("Name"),
  outcome: _("Outcome"),
  part: _("Part"),
  part_of: _("Part of"),
  person: _("Who"),
  position: _("Position"),
  process: _("Damage process"),
  quantity: _("Quantity"),
  rating: _("Condition class"),
  segment: _("Segment"),
  size_m: _("Size"),
  text: _("What"),
  turn_deg: _("Turn, degrees"),
  type: _("Type"),
  unit: _("Unit"),
  urgency: _("Urgency"),
};

function severityField({ key }: Conflict): SchemeField | undefined {
  const all = Object.values(page.schemes).flatMap(({ severity }) => severity);
  return all.find((field) => key === `severity.${field.key}`);
}

/** Names the value, as in "Width" or "Deck, CS 2". */
export function conflictLabel(conflict: Conflict): string {
  const { field, label, mine, theirs } = conflict;
  if (field === "on_drawings") {
    const name = nameOfDrawing(Number(conflict.key.split(".")[1]));
    return [label, _("Marks on “%(name)s”", { name })].filter(Boolean).join(", ");
  }
  const name =
    field === "measurements"
      ? seriesLabel((mine ?? theirs) as Measurement)
      : (severityField(conflict)?.label ?? FIELD_LABELS[field]);
  return [label, name].filter(Boolean).join(", ");
}

/** The start page knows no findings, so it cannot tell their numbers. */
function findingName(id: number): string {
  const number = page.inspection && findingById.value.get(id)?.number;
  return number ? _("Finding %(number)s", { number }) : _("Another finding");
}

function outcomeText({ outcome, merged_into }: Finding): string {
  return [page.outcomes[outcome], merged_into && findingName(merged_into)]
    .filter(Boolean)
    .join(": ");
}

function plainText(value: unknown): string {
  if (typeof value === "number") return formatMeasured(value);
  if (Array.isArray(value)) return value.map(plainText).join("; ");
  if (!value || typeof value !== "object") return String(value);
  if ("id" in value && "name" in value) return String(value.name);
  const cells = Object.entries(value).map(([name, cell]) => `${name}: ${plainText(cell)}`);
  return cells.join("\n");
}

/** Words one of the conflict's two values. */
export function conflictValue(conflict: Conflict, value: unknown): string {
  if (conflict.field === "rating") return classInWords(value as number | null);
  if (value === null || value === "") return _("Removed");
  const rated = severityField(conflict);
  if (rated) return choiceLabel(rated, value as number);
  switch (conflict.field) {
    case "measurements":
      return readingLabel(value as Measurement);
    case "on_drawings":
      return (value as DrawingMark[]).map(markInFull).join("\n");
    case "outcome":
      return outcomeText(value as Finding);
    case "position": {
      const { position, element } = value as Finding;
      return position ? positionLabel(position) : (element ?? _("No element"));
    }
    case "part_of":
      return findingName(value as number);
    case "type":
      return catalog.value.find(({ code }) => code === value)?.name ?? String(value);
    case "urgency":
      return page.urgencies[value as string];
    case "due":
      return formatDate(value as string);
    default:
      return plainText(value);
  }
}

/** Says who made the other change and when, as far as that is known. */
export const authorLabel = ({ by, at }: Pick<Conflict, "by" | "at">): string =>
  [by, at && formatMoment(at)].filter(Boolean).join(", ");
