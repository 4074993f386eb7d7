// A file's time, place, angles and duplicates, in words.

import { page } from "../../base/page";
import { _, formatDate, formatNumber } from "../../base/text";
import type { Capture, Duplicate, Media } from "../../record/photos";
import { canEdit } from "../../state/record";

/** What the camera's clock showed, which no time zone of the reader may shift. */
export const clockOf = (takenAt: string): string => takenAt.slice(11, 19);
export const dayOf = (takenAt: string): string => formatDate(takenAt.slice(0, 10));

function timeLabel(takenAt: string): string {
  const offset = takenAt.slice(19).replace("-", "−");
  const zone = offset ? `UTC${offset === "+00:00" ? "" : offset}` : _("(camera's clock)");
  return `${dayOf(takenAt)}, ${clockOf(takenAt)} ${zone}`;
}

export function durationLabel(seconds: number): string {
  const whole = Math.max(1, Math.round(seconds));
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}

export const sizeLabel = (bytes: number): string =>
  bytes < 2 ** 20
    ? `${formatNumber(Math.ceil(bytes / 1024))}\u00a0kB`
    : `${formatNumber(bytes / 2 ** 20, 1)}\u00a0MB`;

const metres = (value?: number): string =>
  value === undefined ? "" : `${formatNumber(value, 1)}\u00a0m`;

function positionLabel({ latitude, longitude, accuracy_m }: Capture): string {
  if (latitude === undefined || longitude === undefined) return "";
  const angle = (value: number, sides: string[]): string =>
    `${formatNumber(Math.abs(value), 6)}°\u00a0${sides[Number(value < 0)]}`;
  const place = `${angle(latitude, [_("N"), _("S")])}, ${angle(longitude, [_("E"), _("W")])}`;
  return accuracy_m ? `${place} ±${metres(accuracy_m)}` : place;
}

function anglesLabel(...angles: (number | undefined)[]): string {
  const names = [_("heading"), _("pitch"), _("roll")];
  return angles
    .flatMap((angle, n) =>
      angle === undefined ? [] : `${names[n]}\u00a0${formatNumber(angle, 1).replace("-", "−")}°`,
    )
    .join(", ");
}

export function factsOf(file: Media): [string, string][] {
  const { capture: c, duration_s } = file;
  const pixels = file.kind === "document" ? "" : `${file.width} × ${file.height}, `;
  return [
    [_("Taken"), c.taken_at ? timeLabel(c.taken_at) : ""],
    [_("Duration"), duration_s ? durationLabel(duration_s) : ""],
    [_("GPS"), positionLabel(c)],
    [_("Altitude"), metres(c.altitude_m)],
    [_("Above take-off"), metres(c.above_start_m)],
    [_("Camera"), c.camera ?? ""],
    [_("Camera angles"), anglesLabel(c.heading_deg, c.pitch_deg, c.roll_deg)],
    [_("Drone angles"), anglesLabel(c.flight_heading_deg, c.flight_pitch_deg, c.flight_roll_deg)],
    [_("Size"), pixels + sizeLabel(file.size)],
  ];
}

export function duplicateLabel(duplicate: Duplicate): string {
  const here = duplicate.finding_number
    ? _("on finding %(number)s", { number: duplicate.finding_number })
    : _("in the inbox");
  const where =
    duplicate.inspection === page.inspection
      ? here
      : _("%(where)s in the inspection of %(day)s", {
          where: here,
          day: formatDate(duplicate.day),
        });
  const values = { name: duplicate.file_name, where };
  return duplicate.exact
    ? _("The same file as %(name)s %(where)s.", values)
    : _("Looks like the same picture as %(name)s %(where)s.", values);
}

export const emptyText = (): string =>
  canEdit.value
    ? _("The inbox is empty. Add the photos, videos and PDFs of the visit, or drop them here.")
    : _("The inbox is empty.");
