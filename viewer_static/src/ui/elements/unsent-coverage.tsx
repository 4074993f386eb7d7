// Coverage that is not on the server yet, and what the user can do about it.
import type { JSX } from "preact";
import { _, ngettext } from "../../base/text";
import { reachable } from "../../network/connectivity";
import {
  dropCoverage,
  keepCoverage,
  unsentCoverage,
  updateCoverage,
} from "../../offline/unsent-coverage";
import type { UnsentCoverage } from "../../record/coverage";
import { show } from "../../state/toasts";
import { coverageHeldUp } from "../../sync/coverage-sender";
import { Button } from "../common/button";
import { ConflictTable, SideButtons } from "../common/conflicts";
import { ShowMore } from "../common/show-more";
import { useSettled } from "../common/use-settled";
import { statesLabel } from "./wording";

/** Whether some of it waits for more than a moment. */
export const coverageIsStuck = (): boolean =>
  unsentCoverage.value.some(({ problem }) => problem || coverageHeldUp.value || !reachable.value);

export const refusedCoverage = (): UnsentCoverage[] =>
  unsentCoverage.value.filter(({ problem }) => problem);

export const retryCoverage = ({ key }: UnsentCoverage): Promise<void> =>
  updateCoverage(key, { problem: undefined });

export const coverageInWords = ({ label, elements }: UnsentCoverage): string =>
  `${label}: ${statesLabel(elements)}`;

/** Says for how many elements something waits, in one inspection or in all. Blank for none. */
export const unsentCoverageCount = (inspection?: number): string =>
  coverageCount(unsentCoverage.value.filter((row) => !inspection || row.inspection === inspection));

export function coverageCount(rows: UnsentCoverage[]): string {
  const { size } = new Set(rows.flatMap((row) => row.elements.map(({ element }) => element)));
  return size
    ? ngettext("coverage of %(count)s element", "coverage of %(count)s elements", size)
    : "";
}

function Refusal({ unsent }: { unsent: UnsentCoverage }): JSX.Element {
  const { key, problem } = unsent;
  const conflicts = problem?.conflicts ?? [];
  const isSettled = useSettled(key);
  async function discard(): Promise<void> {
    await dropCoverage(unsent);
    show({ text: _("Your unsaved changes are discarded."), undo: () => keepCoverage(unsent) });
  }
  return (
    <div class="notice error stack" role="alert">
      {problem?.text}
      {conflicts.length > 0 ? (
        <>
          <ConflictTable conflicts={conflicts} />
          <SideButtons
            disabled={!isSettled}
            onChoose={(side) =>
              updateCoverage(key, {
                problem: undefined,
                decisions: { choice: { side, conflicts } },
              })
            }
          />
        </>
      ) : (
        <div class="row">
          <Button onClick={() => retryCoverage(unsent)}>{_("Try again")}</Button>
          <Button onClick={discard}>{_("Discard")}</Button>
        </div>
      )}
    </div>
  );
}

/** The refused ones come first. */
export function UnsentCoverageRows({ rows }: { rows: UnsentCoverage[] }): JSX.Element {
  return (
    <ShowMore of={rows.toSorted((a, b) => Number(!a.problem) - Number(!b.problem))} first={10}>
      {(some) =>
        some.map((unsent) => (
          <section key={unsent.key} class="tile stack" aria-label={unsent.label}>
            <p>
              <strong class="block">{unsent.label}</strong>
              {statesLabel(unsent.elements)}
            </p>
            {unsent.problem && <Refusal unsent={unsent} />}
          </section>
        ))
      }
    </ShowMore>
  );
}
