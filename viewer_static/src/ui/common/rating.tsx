import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { Scale } from "../../record/schemes";
import { bandOf, ratingLabel } from "../../state/labels";
import { scheme } from "../../state/record";

interface Props {
  value: number | null;
  /** By default, that of findings, groups and elements. */
  scale?: Scale | null;
}

/** The colour never stands without the number. */
export function RatingBadge({ value, scale }: Props): JSX.Element {
  const [{ text, colour }, label] = [bandOf(value, scale), ratingLabel(value, scale)];
  return (
    <span class={`rating r${colour}`} role="img" aria-label={label} title={label}>
      {text}
    </span>
  );
}

export function Rated({ value, scale }: Props): JSX.Element {
  const { text, colour, label } = bandOf(value, scale);
  return (
    <span class="rated">
      <span class={`rating r${colour}`}>{text}</span> <span>{label}</span>
    </span>
  );
}

/** For a scheme whose ratings are classes. */
export function RatingChoice({ value }: { value: Signal<number | null> }): JSX.Element {
  const name = useId();
  const { scale } = scheme.value;
  return (
    <fieldset class="rating-choice">
      <legend>{scale.name}</legend>
      {scale.bands.map(({ up_to: option }) => (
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
