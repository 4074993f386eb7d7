import type { JSX } from "preact";
import type icons from "../../icons.json";

export type IconName = keyof typeof icons;

const sprite = new URL("icons.svg", import.meta.url).pathname;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" aria-hidden="true">
      <use href={`${sprite}#${name}`} />
    </svg>
  );
}
