// How a marker looks, on the model and on a drawing.
import type { JSX } from "preact";
import { findingLabel } from "../../base/labels";
import { _ } from "../../base/text";
import type { Scale } from "../../record/schemes";
import type { Finding } from "../../record/types";
import { bandOf, ratingLabel } from "../../state/labels";
import { Button } from "../common/button";
import { closeDialog, Dialog } from "../common/dialog";

/** What a marker needs of a finding to name it. */
export type Named = Pick<Finding, "id"> & Parameters<typeof findingLabel>[0];

export interface MarkerLook {
  colour: number;
  badge?: string;
  words: string;
}

export function markerLook(rating: number | null, scale?: Scale | null): MarkerLook {
  const { text, colour } = bandOf(rating, scale);
  return { colour, badge: rating === null ? undefined : text, words: ratingLabel(rating, scale) };
}

interface MarkerProps {
  finding: Named;
  look: MarkerLook;
  chosen: boolean;
  /** It stands on a stem, so that it does not cover a shape. */
  lifted: boolean;
  onClick(): void;
}

// The list reaches every finding by keyboard, in a useful order, so markers take no focus.
export function MarkerButton({ finding, look, chosen, lifted, onClick }: MarkerProps): JSX.Element {
  const label = `${findingLabel(finding)} · ${look.words}`;
  return (
    <button
      type="button"
      class={`marker r${look.colour} ${lifted ? "lifted" : ""}`}
      tabIndex={-1}
      data-rating={look.badge}
      title={label}
      aria-label={label}
      aria-current={chosen}
      onClick={onClick}
    >
      {finding.number}
    </button>
  );
}

interface ClusterProps {
  count: number;
  /** Of its worst finding. */
  look: MarkerLook;
  onClick(): void;
}

export function ClusterButton({ count, look, onClick }: ClusterProps): JSX.Element {
  const label = _("%(count)s findings. The worst: %(rating)s", { count, rating: look.words });
  return (
    <button
      type="button"
      class={`marker cluster r${look.colour}`}
      tabIndex={-1}
      data-rating={look.badge}
      title={label}
      aria-label={label}
      onClick={onClick}
    >
      {`×${count}`}
    </button>
  );
}

interface DialogProps<Row> {
  findings: Row[];
  lookOf(finding: Row): MarkerLook;
  onOpen(finding: Row): void;
}

export function ClusterDialog<Row extends Named>({
  findings,
  lookOf,
  onOpen,
}: DialogProps<Row>): JSX.Element {
  function open(finding: Row): void {
    closeDialog();
    onOpen(finding);
  }
  return (
    <Dialog title={_("Findings at this spot")}>
      <div class="members">
        {findings.map((finding) => (
          <Button key={finding.id} class="item" onClick={() => open(finding)}>
            {`${findingLabel(finding)} · ${lookOf(finding).words}`}
          </Button>
        ))}
      </div>
    </Dialog>
  );
}
