// The inspection's vulnerable zones, the findings in them, and the zone that is being edited.
import { computed, effect, signal } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import { get } from "../network/api";
import type { Indicators, Zone } from "../record/zones";
import { inspectionPath, recordPart, recordSeq, write } from "./record";
import { select } from "./selection";
import { show, showError } from "./toasts";

export const zones = recordPart("zones");
export const indicators = signal<Indicators | null>(null);
/** Raise it to fetch the indicators again. */
export const indicatorsAsked = signal(0);
/** Its id is 0 until it is saved. */
export const zoneDraft = signal<Zone | null>(null);

const anyZones = computed(() => zones.value.length > 0);
const zonesByFinding = computed(() => {
  const byId = new Map(indicators.value ? zones.value.map((zone) => [zone.id, zone]) : []);
  const drivers = indicators.value?.drivers ?? [];
  return new Map(
    drivers.map((driver) => [driver.finding, driver.zones.flatMap((id) => byId.get(id) ?? [])]),
  );
});

export const zonesOf = (finding: number): Zone[] => zonesByFinding.value.get(finding) ?? [];

/** One request at a time. Returns the function that stops this. */
export function followIndicators(): () => void {
  const asking = signal(false);
  let answered = "";
  return effect(() => {
    const version = `${recordSeq.value} ${indicatorsAsked.value}`;
    if (!anyZones.value) indicators.value = null;
    if (!anyZones.value || asking.value || version === answered) return;
    [asking.value, answered] = [true, version];
    get<Indicators>(`${inspectionPath}indicators/`)
      .then((found) => {
        indicators.value = found;
      }, showError)
      .finally(() => {
        asking.value = false;
      });
  });
}

export async function saveZone({ id, ...zone }: Zone): Promise<void> {
  const saved = await (id
    ? write<Zone>("PATCH", `zones/${id}/`, zone)
    : write<Zone>("POST", "zones/", { ...zone, inspection: page.inspection }));
  zoneDraft.value = null;
  select({ zone: saved.id });
}

export const restoreZone = ({ id }: Zone): Promise<unknown> =>
  write("POST", `zones/${id}/restore/`);

export async function removeZone(zone: Zone): Promise<void> {
  await write("DELETE", `zones/${zone.id}/`);
  select({ meaning: true });
  show({ text: _("Removed %(name)s.", { name: zone.name }), undo: () => restoreZone(zone) });
}
