// What the model says about the chosen element.

import { type ReadonlySignal, useComputed, useSignal } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Box3 } from "three";
import { elementLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatNumber, pgettext, typedNumber } from "../../base/text";
import { get } from "../../network/api";
import type { ElementRef, Schemas } from "../../record/common";
import { MESH_CLASS } from "../../record/common";
import { route } from "../../record/routes";
import { takeControl, viewer } from "../../scene/active-viewer";
import { change, setHidden } from "../../state/display";
import { listedById } from "../../state/element-list";
import { clicked, select } from "../../state/selection";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { Section } from "../common/panel";

type Located = Schemas["Element"];

type Value = Schemas["Value"];

type Details = Schemas["ElementDetails"];

export interface Facts {
  element: ElementRef | null;
  located?: Located;
  details?: Details;
}

export function useFacts(globalId: string): ReadonlySignal<Facts> {
  const picked = clicked.peek()?.element;
  const facts = useSignal<Facts>({ element: picked?.global_id === globalId ? picked : null });
  useEffect(() => {
    async function load(): Promise<void> {
      const query = { search: globalId, inspection: page.inspection ?? undefined };
      const path = route("structures/{id}/elements/", { id: page.structure.id, ...query });
      const located = (await get(path)).results.find((located) => located.global_id === globalId);
      if (!located?.model) return;
      facts.value = { element: located, located };
      const details = await get(
        route("models/{id}/elements/{step_id}/", { id: located.model, step_id: located.step_id }),
      );
      facts.value = { ...facts.value, details };
    }
    load().catch(showError);
  }, [globalId, facts]);
  return useComputed(() => {
    const listed = listedById.value.get(globalId);
    return listed
      ? { element: { global_id: globalId, class: listed.class, name: listed.name } }
      : facts.value;
  });
}

function shown({ value, unit }: Value): string {
  if (value === null || value === "") return "–";
  if (typeof value === "boolean") return value ? _("Yes") : _("No");
  const text = typeof value === "number" ? typedNumber(Number(value.toPrecision(10))) : value;
  return `${text} ${unit}`.trim();
}

function Values({ values }: { values: Value[] }): JSX.Element {
  return (
    <dl class="even">
      {values.map((value) => (
        <Fragment key={value}>
          <dt>{value.name}</dt>
          <dd>{shown(value)}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function ElementActions({ facts }: { facts: Facts }): JSX.Element | null {
  const { located } = facts;
  if (!located || !viewer.value) return null;
  const zoom = (): void => takeControl()?.lookAtBoxes([new Box3().setFromArray(located.bounds)]);
  function hide(id: string): void {
    setHidden([id], true);
    select({});
  }
  return (
    <div class="thirds">
      <Button icon="scan" onClick={zoom}>
        {_("Zoom")}
      </Button>
      <Button icon="focus" onClick={() => change({ hidden: [], isolated: [located.global_id] })}>
        {_("Isolate")}
      </Button>
      <Button icon="eye-off" onClick={() => hide(located.global_id)}>
        {_("Hide")}
      </Button>
    </div>
  );
}

export function ElementFacts({
  facts: { located, details },
}: {
  facts: Facts;
}): JSX.Element | null {
  if (!located || !details) return null;
  const { bounds } = located;
  const size = [0, 1, 2].map((n) => formatNumber(bounds[n + 3] - bounds[n], 2)).join(" × ");
  const materials = details.materials.map((value) =>
    value.value ? `${value.name} (${shown(value)})` : value.name,
  );
  const general = [
    [_("Name"), located.name === elementLabel(located) ? "" : located.name],
    [pgettext("IFC", "Type"), details.type_name || details.object_type],
    [_("Description"), details.description],
    [_("Material"), materials.join(", ")],
    [_("Box in X, Y, Z"), `${size} m`],
    ["GlobalId", located.global_id],
  ].flatMap(([name, value]) => (value ? { name, value, unit: "" } : []));
  const sets = (title: string, listed: Details["properties"]): JSX.Element | false =>
    listed.length > 0 && (
      <Section title={title}>
        {listed.map((set, n) => (
          <details key={set} open={n === 0}>
            <summary>
              {set.name || _("Unnamed")}{" "}
              {set.inherited && <span class="hint">{_("of its type")}</span>}
            </summary>
            <Values values={set.values} />
          </details>
        ))}
      </Section>
    );
  return (
    <>
      <Section title={_("In the model")}>
        <Values values={general} />
        {located.class !== MESH_CLASS && (
          <Button icon="code" onClick={() => openDialog(<SourceDialog details={details} />)}>
            {_("IFC source")}
          </Button>
        )}
      </Section>
      {sets(_("Quantities"), details.quantities)}
      {sets(_("Properties"), details.properties)}
    </>
  );
}

function SourceDialog({ details }: { details: Details }): JSX.Element {
  return (
    <Dialog title={_("IFC source")} class="wide">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must take the focus */}
      <ol class="source" tabIndex={0}>
        {details.lines.map((entry) => (
          <li key={entry} value={entry.line}>
            {entry.text}
          </li>
        ))}
      </ol>
      <p class="hint">
        {details.all_lines
          ? _(
              "The element's line, all that it rests on, and its relations, with their line numbers.",
            )
          : _("Only the lines nearest to the element are shown. Download the model for the rest.")}
      </p>
    </Dialog>
  );
}
