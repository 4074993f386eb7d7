import type { ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Finding } from "../../record/types";
import { draft } from "../../state/draft";
import { classOfFinding, findings } from "../../state/record";
import { clicked, select, selection } from "../../state/selection";
import { findingLabel, ratingLabel } from "../labels";
import { Pin } from "../viewer/pin";

export function Markers({ chosen }: { chosen: ReadonlySignal<Finding[]> }): JSX.Element {
  const onElement = clicked.value?.element.global_id === selection.value.element;
  const spot = draft.value ? draft.value.position : onElement && clicked.value?.position;
  return (
    <div class={`pins ${draft.value ? "placing" : ""}`}>
      {findings.value.map((finding) => {
        if (!finding.position || finding.id === draft.value?.base?.id) return null;
        const rating = classOfFinding(finding);
        const label = `${findingLabel(finding)} · ${ratingLabel(rating)}`;
        return (
          <Pin key={finding.id} at={finding.position}>
            {/* The list reaches every finding by keyboard, in a useful order. */}
            <button
              type="button"
              class={`marker r${rating ?? 0}`}
              tabIndex={-1}
              data-rating={rating}
              title={label}
              aria-label={label}
              aria-current={chosen.value.includes(finding)}
              onClick={() => select({ finding: finding.id })}
            >
              {finding.number}
            </button>
          </Pin>
        );
      })}
      {spot && (
        <Pin at={spot}>
          <span class="spot" />
        </Pin>
      )}
    </div>
  );
}
