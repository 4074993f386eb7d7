import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { page } from "../../state/page";
import { _ } from "../../text";
import { ratingLabel } from "../labels";

/** The colour never stands without the number. */
export function RatingBadge({ value }: { value: number | null }): JSX.Element {
  const label = ratingLabel(value);
  return (
    <span class={`rating r${value ?? 0}`} role="img" aria-label={label} title={label}>
      {value ?? "–"}
    </span>
  );
}

export function Rated({ value }: { value: number | null }): JSX.Element {
  return (
    <span class="rated">
      <span class={`rating r${value ?? 0}`}>{value ?? "–"}</span>{" "}
      {value === null ? _("Not rated") : page.classes[value]}
    </span>
  );
}

export function RatingChoice({ value }: { value: Signal<number | null> }): JSX.Element {
  const name = useId();
  return (
    <fieldset class="rating-choice">
      <legend>{_("Condition class")}</legend>
      {Object.keys(page.classes)
        .map(Number)
        .map((option) => (
          <label key={option}>
            <input
              type="radio"
              name={name}
              checked={value.value === option}
              onChange={() => {
                value.value = option;
              }}
            />
            <Rated value={option} />
          </label>
        ))}
    </fieldset>
  );
}
