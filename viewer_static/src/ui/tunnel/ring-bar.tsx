// Step through a lining, one ring at a time.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import type { Vector } from "../../record/common";
import { takeControl } from "../../scene/active-viewer";
import { change } from "../../state/display";
import { findingById } from "../../state/record";
import { selection } from "../../state/selection";
import type { Ring } from "../../state/tunnel";
import { ringInView, rings } from "../../state/tunnel";
import { Button } from "../common/button";
import { type Choice, Select } from "../common/inputs";

/** Alone, and from just behind it through a wide lens, which shows all of its inner face. */
function showRing({ centre, direction, outer_radius_m, width_m, elements }: Ring): void {
  const back = 1.3 * outer_radius_m + width_m / 2;
  const position = centre.map((value, n) => value - back * direction[n]) as Vector;
  change({ hidden: [], isolated: elements });
  takeControl()?.camera.moveTo({ position, target: centre, fov: 95, aspect: 1 });
}

/** At the ring of what is chosen, or else at the first. */
function start(): void {
  const { element, finding } = selection.value;
  // A structure's page has no findings to look up.
  const chosen = element ?? (finding ? findingById.value.get(finding)?.element : "") ?? "";
  showRing(rings.value.find(({ elements }) => elements.includes(chosen)) ?? rings.value[0]);
}

function leave(): void {
  change({ isolated: [] });
  takeControl()?.lookAtAll();
}

export function RingBar(): JSX.Element | null {
  const [all, at] = [rings.value, ringInView.value];
  if (!all.length) return null;
  if (at < 0) {
    return (
      <div class="ring-bar">
        <Button class="quiet" icon="circle" onClick={start}>
          {_("Ring by ring")}
        </Button>
      </div>
    );
  }
  const several = all[0].run !== all[all.length - 1].run;
  const choices = all.map(
    ({ number, run }, n): Choice => [
      String(n),
      several
        ? _("Ring %(number)s, lining %(run)s", { number: String(number), run })
        : _("Ring %(number)s", { number: String(number) }),
    ],
  );
  const step = (by: number) => (): void => all[at + by] && showRing(all[at + by]);
  return (
    <fieldset class="ring-bar" aria-label={_("Ring by ring")}>
      <Button
        class="quiet"
        icon="chevron-left"
        label={_("Previous ring")}
        disabled={at === 0}
        onClick={step(-1)}
      />
      <Select
        bare
        label={_("Ring shown")}
        choices={choices}
        value={String(at)}
        onChange={(value) => showRing(all[Number(value)])}
      />
      <Button
        class="quiet"
        icon="chevron-right"
        label={_("Next ring")}
        disabled={at === all.length - 1}
        onClick={step(1)}
      />
      <Button class="quiet" icon="x" label={_("Show all rings")} onClick={leave} />
    </fieldset>
  );
}
