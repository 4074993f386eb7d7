// Marks and their millimetres, in words.

import { _, formatNumber, pgettext } from "../../base/text";
import type { Mark } from "../../record/photo-layers";

export const digitsOf = (mm: number): number => (mm < 1 ? 2 : mm < 100 ? 1 : 0);

/** With no mark between thousands, which many would read as a decimal comma. */
export const millimetres = (mm: number, digits = digitsOf(mm)): string =>
  `${mm >= 1000 ? Math.round(mm) : formatNumber(mm, mm < 1 ? 2 : digits)}\u00a0mm`;

export const kindNames = (): Record<Mark["kind"], string> => ({
  pen: _("Pen"),
  arrow: _("Arrow"),
  box: _("Box"),
  ellipse: _("Ellipse"),
  text: _("Text"),
  measure: pgettext("tool", "Measure"),
  crack: _("Crack"),
});

/** What is written beside it on the photo. */
export const captionOf = ({ text, length_mm }: Mark): string =>
  typeof length_mm === "number" ? millimetres(length_mm) : (text ?? "");

export function widthOf(crack: Mark): string {
  const { seen, width_mm, greatest_width_mm, narrower_than_mm } = crack;
  if (width_mm && greatest_width_mm) {
    const values = { usual: millimetres(width_mm), greatest: millimetres(greatest_width_mm) };
    return _("Mostly %(usual)s, at the widest %(greatest)s", values);
  }
  if (greatest_width_mm) {
    const greatest = millimetres(greatest_width_mm);
    return _("At the widest %(greatest)s. The rest is too fine to measure.", { greatest });
  }
  if (seen === "light") return _("Not measured: the line is light, as where deposits cover it.");
  if (seen !== "fine") return "";
  const bound = narrower_than_mm
    ? _("Under %(width)s.", { width: millimetres(narrower_than_mm) })
    : "";
  return `${bound} ${_("Too fine to measure in this photo. Go closer, or use a gauge.")}`.trim();
}
