import type { JSX } from "preact";
import { classLabel, elementLabel, elementOf } from "../../base/labels";
import { _ } from "../../base/text";
import { MESH_CLASS } from "../../record/common";
import { kindName, listedById, withMatched } from "../../state/element-list";
import { placeAt, startDraft } from "../../state/finding-draft";
import { assessment } from "../../state/inspection-context";
import { canEdit, canRate, findings, ratings, scheme } from "../../state/record";
import { clicked } from "../../state/selection";
import { ElementAnalyses } from "../analysis/links";
import { Button } from "../common/button";
import { Panel, Section } from "../common/panel";
import { ElementCoverage } from "../elements/coverage-summary";
import { ListedElementSection } from "../elements/list";
import { ElementDocuments } from "../findings/documents";
import { RatingEditor } from "../rating/editor";
import { RoleSection } from "../roles/element-role";
import { AsBuilt } from "../scans/as-built";
import { ElementDamage } from "../shapes/quantities";
import { ElementActions, ElementFacts, useFacts } from "../viewer/element-facts";
import { FindingRows } from "./finding-list";
import { Segments } from "./segments";

const UNRATED = { value: null, proposed: null, outdated: false };

export function ElementPanel({ globalId }: { globalId: string }): JSX.Element {
  const facts = useFacts(globalId).value;
  const [listed, matched] = [listedById.value.get(globalId), withMatched(globalId)];
  const here = findings.value.filter(({ element }) => matched.includes(element ?? ""));
  const given = ratings.value.find(({ element }) => element === globalId);
  const unknown = { global_id: globalId, class: "", name: given?.element_name ?? "" };
  const element = facts.element ?? (here[0] && elementOf(here[0])) ?? unknown;
  const spot = clicked.value?.element.global_id === globalId ? clicked.value : null;
  const isMesh = element.class === MESH_CLASS;
  function record(): void {
    startDraft(null, { element });
    if (spot) placeAt(spot);
  }
  return (
    <Panel
      kind={listed ? kindName(listed.kind) : classLabel(element.class)}
      title={elementLabel(element) || _("Element")}
    >
      {canEdit.value && (
        <Button class="primary" icon="map-pin" onClick={record}>
          {spot ? _("Record a finding here") : _("Record a finding on this element")}
        </Button>
      )}
      <ElementActions facts={facts} />
      <Section title={_("Findings")}>
        {here.length ? (
          <FindingRows findings={here} />
        ) : (
          <p class="muted">{_("None on this element.")}</p>
        )}
      </Section>
      <ElementCoverage element={globalId} />
      <ElementDamage element={globalId} />
      {facts.located && !isMesh && <ElementAnalyses element={globalId} />}
      {!listed && !isMesh && (
        <AsBuilt element={globalId} name={elementLabel(element) || _("Element")} />
      )}
      {scheme.value.rates_groups && (
        <Section title={_("Element rating")}>
          <RatingEditor
            subject={{ level: "element", element: globalId }}
            given={given}
            result={assessment.value?.elements[globalId] ?? UNRATED}
            editable={canRate.value}
          />
        </Section>
      )}
      {!listed && !isMesh && <RoleSection element={globalId} />}
      <ListedElementSection element={globalId} />
      <Segments element={globalId} />
      <ElementDocuments element={globalId} />
      <ElementFacts facts={facts} />
    </Panel>
  );
}
