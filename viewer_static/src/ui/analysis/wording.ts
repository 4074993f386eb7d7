// Structural checks, zones and their events in words.

import { elementLabel } from "../../base/labels";
import { _, formatFigure, formatMeasured, formatNumber, ngettext } from "../../base/text";
import type { Analysis, Load, Problem, Quantity, SupportKind } from "../../record/analyses";
import { partsOf } from "../../record/apply-events";
import type { RecordEvent } from "../../record/types";
import type { Zone, ZoneKind } from "../../record/zones";
import type { Description } from "../common/event-description";

export const CAVEAT = _(
  "The element alone, uncracked and linear elastic, without reinforcement or prestress. This is an aid to judgement, and no verification to a design code.",
);

export const PRESETS: Record<Problem["preset"], string> = {
  simple: _("Simply supported at its ends"),
  cantilever: _("Cantilever, fixed at its start"),
  cantilever_end: _("Cantilever, fixed at its end"),
  fixed: _("Fixed at both ends"),
  resting: _("Where it rests in the model"),
  faces: _("Picked faces"),
};
export const SUPPORTS: Record<SupportKind, string> = {
  pinned: _("Pinned"),
  sliding: _("Sliding"),
  fixed: _("Fixed"),
};
export const LOADS: Record<Load["kind"], [name: string, unit: string]> = {
  line: [_("Line load"), "kN/m"],
  point: [_("Point load"), "kN"],
  area: [_("Area load"), "kN/m²"],
};
export const DIRECTIONS: Record<Load["direction"], string> = {
  down: _("downward"),
  x: _("along the element"),
  y: _("along its axis y"),
  z: _("along its axis z"),
  face: _("against the face"),
};
export const FINENESS = { coarse: _("Coarse"), normal: _("Normal"), fine: _("Fine") };
export const STATES = { intact: _("Intact"), damaged: _("Damaged") };
export const QUANTITIES: Record<Quantity, [name: string, unit: string]> = {
  von_mises: [_("Von Mises stress"), "MPa"],
  tension: [_("Principal tension"), "MPa"],
  compression: [_("Principal compression"), "MPa"],
  deflection: [_("Deflection"), "mm"],
};
/** The colours are apart from those of ratings and of damage. */
export const ZONE_KINDS: Record<ZoneKind, [name: string, colour: number]> = {
  sagging: [_("Sagging at mid-span"), 0x00897b],
  hogging: [_("Hogging over a support"), 0x6a4fc2],
  shear: [_("Shear near a support"), 0xa87b00],
  bearing: [_("Bearing area"), 0x4d7f1a],
  joint: [_("Joint"), 0x455a64],
};

export const withUnit = (value: number, unit: string): string =>
  `${formatFigure(value)}\u00a0${unit}`;
export const alongLabel = (metres: number): string => `${formatNumber(metres, 2)}\u00a0m`;

export function changeLabel(intact: number, damaged: number): string {
  const hasNoBasis = !intact || intact <= 1e-3 * damaged;
  if (hasNoBasis) return "";
  const percent = 100 * (damaged / intact - 1);
  const size = `${formatMeasured(Math.abs(percent), 1)}%`;
  if (Math.abs(percent) < 0.05) return size;
  return percent > 0 ? `+${size}` : `−${size}`;
}

export const analysisLabel = ({ title, element, element_name }: Analysis): string =>
  title || elementLabel({ global_id: element, class: "", name: element_name }) || _("Element");

export function loadLabel({ kind, value, direction, from_m, to_m }: Load, length: number): string {
  const values = {
    load: `${withUnit(value, LOADS[kind][1])} ${DIRECTIONS[direction]}`,
    start: alongLabel(from_m ?? 0),
    end: alongLabel(to_m ?? length),
  };
  if (kind === "point") return _("%(load)s, at %(start)s", values);
  return from_m || to_m ? _("%(load)s, from %(start)s to %(end)s", values) : values.load;
}

export const outdatedZonesWarning = (count: number): string =>
  ngettext(
    "%(count)s zone is outdated: the model or its numbering has changed since it was laid out.",
    "%(count)s zones are outdated: the model or its numbering has changed since they were laid out.",
    count,
  );

function zonesTitle(verb: string, count: number): string {
  if (verb === "created") return _("Added a vulnerable zone");
  if (verb === "updated" && count === 1) return _("Changed a vulnerable zone");
  if (verb === "updated")
    return ngettext(
      "Updated %(count)s vulnerable zone",
      "Updated %(count)s vulnerable zones",
      count,
    );
  if (verb === "restored") return _("Restored a vulnerable zone");
  if (verb === "removed")
    return ngettext(
      "Removed %(count)s vulnerable zone",
      "Removed %(count)s vulnerable zones",
      count,
    );
  if (verb === "carried")
    return ngettext(
      "Took over %(count)s vulnerable zone",
      "Took over %(count)s vulnerable zones",
      count,
    );
  return ngettext(
    "Proposed %(count)s vulnerable zone",
    "Proposed %(count)s vulnerable zones",
    count,
  );
}

/** Null for an event about something else. */
export function describeAnalysisEvent(event: RecordEvent): Description | null {
  const { subject, verb, rows } = partsOf(event);
  if (subject === "zone")
    return [zonesTitle(verb, rows.length), rows.length === 1 && (rows[0] as Zone).name];
  if (subject !== "analysis") return null;
  const title = {
    started: _("Started a structural check"),
    removed: _("Removed a structural check"),
    restored: _("Restored a structural check"),
  }[verb];
  return [title ?? _("Solved a structural check"), analysisLabel(event.data as Analysis)];
}
