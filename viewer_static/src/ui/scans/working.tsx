import type { JSX } from "preact";
import { _ } from "../../text";
import { Button } from "../common/button";
import { percent } from "./wording";

interface Props {
  label: string;
  /** Unknown if not given. */
  fraction?: number;
  onCancel?: (() => unknown) | false;
}

export function Working({ label, fraction, onCancel }: Props): JSX.Element {
  return (
    <div class="row">
      <label class="grow hint">
        {label} {!!fraction && percent(fraction)}
        <progress value={fraction} />
      </label>
      {onCancel && <Button onClick={onCancel}>{_("Cancel")}</Button>}
    </div>
  );
}
