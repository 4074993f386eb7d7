// The tab of elements: an inspection's coverage, the structure's own list, and the models' tree.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { lacksCoverage } from "../../state/coverage";
import { listedElements } from "../../state/element-list";
import { tableOpen } from "../../state/selection";
import { shownModels } from "../../state/shown-models";
import { Button } from "../common/button";
import { showTab } from "../common/side-tabs";
import { CoverageList } from "./coverage-list";
import { ElementList } from "./list";

type View = "coverage" | "list" | "model";

const chosen = signal<View | null>(null);

export function showCoverage(): void {
  tableOpen.value = false;
  showTab(_("Elements"));
  chosen.value = "coverage";
}

export function ElementsTab({ tree }: { tree: JSX.Element }): JSX.Element {
  const hasModel = shownModels.value.length > 0;
  const hasList = listedElements.value.length > 0;
  const views: [View, string, boolean][] = [
    ["coverage", _("Coverage"), !!page.inspection && !lacksCoverage.value && (hasList || hasModel)],
    ["list", _("List"), true],
    ["model", _("Model"), hasModel],
  ];
  const offered = views.filter(([, , isOffered]) => isOffered);
  const usual = hasModel && !hasList ? "model" : offered[0][0];
  const view = offered.find(([key]) => key === chosen.value)?.[0] ?? usual;
  return (
    <>
      {offered.length > 1 && (
        <div class="row tight views">
          {offered.map(([key, label]) => (
            <Button
              key={key}
              class="grow"
              pressed={key === view}
              onClick={() => {
                chosen.value = key;
              }}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
      {view === "model" ? (
        tree
      ) : (
        <div key={view} class="scroll stack">
          {view === "list" ? <ElementList /> : <CoverageList />}
        </div>
      )}
    </>
  );
}
