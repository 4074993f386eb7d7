// Scans, candidates and their events in words.

import { elementLabel } from "../../base/labels";
import { _, formatNumber, ngettext } from "../../base/text";
import { partsOf } from "../../record/apply-events";
import type { Candidate, Fit, Scan } from "../../record/scans";
import type { RecordEvent } from "../../record/types";
import type { Description } from "../common/event-description";
import type { Choice } from "../common/inputs";
import { areaLabel, lengthLabel, volumeLabel } from "../shapes/wording";

export const UNITS: Choice[] = [
  ["m", _("Metres")],
  ["dm", _("Decimetres")],
  ["cm", _("Centimetres")],
  ["mm", _("Millimetres")],
  ["ft", _("Feet")],
  ["US ft", _("US survey feet")],
  ["in", _("Inches")],
];

export const percent = (share: number): string => `${formatNumber(share * 100)}%`;
export const residualLabel = ({ rms_m }: Fit): string => `${formatNumber(rms_m * 1000, 1)}\u00a0mm`;
export const pointsLabel = (count: number): string =>
  ngettext("%(count)s point", "%(count)s points", count);

export const fitLabel = ({ fit }: Fit): string =>
  ({ good: _("Good fit"), poor: _("Poor fit"), ambiguous: _("Ambiguous fit") })[fit];

export const candidateLabel = ({ number, element_name }: Candidate): string =>
  `${number} · ${elementLabel({ global_id: "", class: "", name: element_name }) || _("Element")}`;

export const sizesLabel = ({ volume_m3, area_m2, depth_m }: Candidate): string =>
  [
    volumeLabel(volume_m3),
    areaLabel(area_m2),
    _("%(depth)s deep", { depth: lengthLabel(depth_m) }),
  ].join(" · ");

/** Two measurements of the same hollow may differ by this share. */
const SAME = 0.15;

export function growthLabel({ volume_m3: now, earlier_volume_m3: then }: Candidate): string {
  if (then === null) return "";
  if (!then) return _("New since the earlier scan");
  const values = { before: volumeLabel(then), share: percent(Math.abs(now / then - 1)) };
  if (Math.abs(now / then - 1) <= SAME) return _("About as before (%(before)s)", values);
  return now > then
    ? _("Grown by %(share)s, from %(before)s", values)
    : _("Smaller by %(share)s, from %(before)s", values);
}

function describeScan(verb: string, { file_name, facts, result, problem }: Scan): Description {
  if (verb === "added") return [_("Uploaded a scan"), file_name];
  if (verb === "removed") return [_("Removed a scan"), file_name];
  if (verb === "restored") return [_("Restored a scan"), file_name];
  if (verb === "started") return [_("Began to compare a scan with the model"), file_name];
  if (problem) return [_("Could not lay a scan on the model"), file_name, problem];
  if (!result) return [_("Read a scan"), file_name, !!facts && pointsLabel(facts.points)];
  const residual = `${_("Residual")}: ${residualLabel(result)}`;
  return [_("Compared a scan with the model"), file_name, `${fitLabel(result)}. ${residual}`];
}

function candidatesTitle(verb: string, [{ status }, ...others]: Candidate[]): string {
  const n = others.length + 1;
  if (verb === "found")
    return ngettext("Found %(count)s candidate", "Found %(count)s candidates", n);
  if (verb === "updated")
    return ngettext("Kept %(count)s known candidate", "Kept %(count)s known candidates", n);
  if (verb === "removed")
    return ngettext("Dropped %(count)s candidate", "Dropped %(count)s candidates", n);
  if (verb === "restored")
    return ngettext("Restored %(count)s candidate", "Restored %(count)s candidates", n);
  return {
    accepted: ngettext("Accepted %(count)s candidate", "Accepted %(count)s candidates", n),
    rejected: ngettext("Rejected %(count)s candidate", "Rejected %(count)s candidates", n),
    open: ngettext("Reopened %(count)s candidate", "Reopened %(count)s candidates", n),
  }[status];
}

/** Null for an event about something else. */
export function describeScans(event: RecordEvent): Description | null {
  const { subject, verb, rows } = partsOf(event);
  if (subject === "scan") return describeScan(verb, event.data as Scan);
  if (subject !== "candidate") return null;
  const all = rows as Candidate[];
  const lines = all
    .slice(0, 5)
    .map((candidate) => `${candidateLabel(candidate)}: ${sizesLabel(candidate)}`);
  return [candidatesTitle(verb, all), ...lines, all.length > lines.length && "…"];
}
