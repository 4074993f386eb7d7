// One vulnerable zone, and the form that changes it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Box3, Vector3 } from "three";
import { _, formatNumber, parseNumber, typedNumber } from "../../base/text";
import { messageOf } from "../../network/api";
import type { Vector } from "../../record/common";
import type { Zone, ZoneKind } from "../../record/zones";
import { isFollowingPresenter } from "../../review/view-sharing";
import { viewer } from "../../scene/active-viewer";
import { boundsOf } from "../../scene/zone-boxes";
import { canRate, findings } from "../../state/record";
import { select } from "../../state/selection";
import {
  confirmZone,
  discardZoneDraft,
  outdatedZones,
  removeZone,
  saveZone,
  zoneDraft,
  zonesOf,
} from "../../state/zones";
import { ZONE_KINDS } from "../analysis/wording";
import { Button } from "../common/button";
import { Form } from "../common/form";
import { Input, Select } from "../common/inputs";
import { Facts, Panel, Section } from "../common/panel";
import { FindingRows } from "../inspection/finding-list";
import { useZonesShown } from "./zone-scene";

export function ZonePanel({ zone }: { zone: Zone }): JSX.Element {
  useZonesShown();
  const within = findings.value.filter(({ id }) =>
    zonesOf(id).some((other) => other.id === zone.id),
  );
  const view = viewer.value;
  useEffect(() => {
    if (!view || isFollowingPresenter.peek()) return;
    // From the side of the bridge on which it lies, and from just below.
    const { along, boxes } = view.layout;
    const left = new Vector3(-along.y, along.x, 0);
    const middle = boxes
      .reduce((all, box3) => all.union(box3), new Box3())
      .getCenter(new Vector3());
    const side = Math.sign(new Vector3(...zone.centre).sub(middle).dot(left)) || -1;
    const from = left.multiplyScalar(side).addScaledVector(along, 0.3).setZ(-0.15);
    view.camera.moveTo(view.camera.framing([boundsOf(zone).expandByScalar(1.5)], from));
  }, [view, zone.id]);
  const outdated = outdatedZones.value.has(zone.id);
  const edit = (): void => {
    zoneDraft.value = zone;
  };
  return (
    <Panel
      kind={ZONE_KINDS[zone.kind][0]}
      title={zone.name}
      onClose={() => select({ meaning: true })}
    >
      {outdated && (
        <p class="notice warning">
          {zone.proposed
            ? _(
                "The model or its numbering has changed. Proposing the zones again brings this one up to date.",
              )
            : _(
                "The model or its numbering has changed since this zone was laid out. Check that it still lies right.",
              )}
        </p>
      )}
      <Facts
        of={[
          [_("Size"), `${zone.size_m.map((side) => formatNumber(side, 2)).join(" × ")} m`],
          [
            _("Origin"),
            zone.proposed
              ? _("Proposed from the supports and spans")
              : _("Laid out by an engineer"),
          ],
        ]}
      />
      {canRate.value && (
        <div class="row snug">
          {outdated && !zone.proposed && (
            <Button class="primary" icon="check" onClick={() => confirmZone(zone)}>
              {_("Confirm its place")}
            </Button>
          )}
          <Button icon="pencil" onClick={edit}>
            {_("Edit")}
          </Button>
          <Button
            class="quiet push"
            icon="trash-2"
            label={_("Remove the zone")}
            onClick={() => removeZone(zone)}
          />
        </div>
      )}
      <Section title={_("Findings")}>
        {within.length ? (
          <FindingRows findings={within} />
        ) : (
          <p class="muted">{_("None in this zone.")}</p>
        )}
      </Section>
    </Panel>
  );
}

/** It keeps what is typed, while that means the value, and else shows the value. */
function Figure({
  label,
  kind,
  value,
  onChange,
}: {
  label: string;
  kind: "signed" | "unsigned";
  value: number;
  onChange(value: number): void;
}): JSX.Element {
  const typed = useSignal({ text: "", value: Number.NaN, problem: "" });
  function type(text: string): void {
    let [read, problem] = [value, ""];
    try {
      read = parseNumber(text, label) ?? value;
    } catch (failure) {
      problem = messageOf(failure); // It may be half a number, so this waits for "Save".
    }
    typed.value = { text, value: read, problem };
    onChange(read);
  }
  const { text, problem } =
    typed.value.value === value ? typed.value : { text: typedNumber(value), problem: "" };
  return (
    <Input required kind={kind} label={label} value={text} problem={problem} onChange={type} />
  );
}

export function ZoneForm({ zone }: { zone: Zone }): JSX.Element {
  useZonesShown();
  const set = (part: Partial<Zone>): void => {
    zoneDraft.value = { ...zone, ...part };
  };
  const three = (key: "size_m" | "centre", labels: string[]): JSX.Element => (
    <div class="thirds">
      {labels.map((label, n) => (
        <Figure
          key={label}
          label={label}
          kind={key === "centre" ? "signed" : "unsigned"}
          value={zone[key][n]}
          onChange={(value) =>
            set({ [key]: zone[key].map((old, at) => (at === n ? value : old)) as Vector })
          }
        />
      ))}
    </div>
  );
  return (
    <Panel
      kind={_("Vulnerable zone")}
      title={zone.name || _("New zone")}
      onClose={discardZoneDraft}
    >
      <Form action={_("Save")} onSubmit={() => saveZone(zone)} onCancel={discardZoneDraft}>
        <Input required label={_("Name")} value={zone.name} onChange={(name) => set({ name })} />
        <Select
          label={_("Kind")}
          choices={Object.entries(ZONE_KINDS).map(([kind, [label]]) => [kind, label])}
          value={zone.kind}
          onChange={(kind) => set({ kind: kind as ZoneKind })}
        />
        <p class="hint">{_("Drag its faces in the 3D view, or type its measures.")}</p>
        {three("size_m", [_("Length, m"), _("Width, m"), _("Height, m")])}
        {three("centre", [_("Centre X"), _("Centre Y"), _("Centre Z")])}
        <Figure
          kind="signed"
          label={_("Turn, degrees")}
          value={zone.turn_deg}
          onChange={(turn_deg) => set({ turn_deg })}
        />
      </Form>
    </Panel>
  );
}
