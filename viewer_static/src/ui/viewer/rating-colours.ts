import { NOT_INSPECTABLE_COLOUR } from "../../record/scales";

/** From the style sheet, so that there is one scale. */
function ratingColour(value: number): number {
  const sample = document.body.appendChild(document.createElement("span"));
  sample.className = `r${value}`;
  const colour = getComputedStyle(sample).getPropertyValue("--class");
  sample.remove();
  return Number.parseInt(colour.trim().slice(1), 16);
}

let known: Map<number, number> | undefined;

/** As 0xRRGGBB, by a band's colour. */
export function ratingColours(): Map<number, number> {
  known ??= new Map(
    [1, 2, 3, 4, 5, NOT_INSPECTABLE_COLOUR].map((colour) => [colour, ratingColour(colour)]),
  );
  return known;
}
