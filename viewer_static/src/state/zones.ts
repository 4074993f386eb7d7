// The inspection's vulnerable zones, the findings in them, and the zone that is being edited.
import { computed, effect, signal } from "@preact/signals";
import { inspectionId } from "../base/page";
import { _ } from "../base/text";
import { get } from "../network/api";
import { route } from "../record/routes";
import type { Indicators, Zone } from "../record/zones";
import { keepPanelDraft, offerUndoOfDiscard } from "./panel-drafts";
import { recordPart, recordSeq, write } from "./record";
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

/** The ids of the zones that have not followed a change of the model or its numbering. */
export const outdatedZones = computed(() => new Set(indicators.value?.outdated_zones));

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
    get(route("inspections/{id}/indicators/", { id: inspectionId }))
      .then((found) => {
        indicators.value = found;
      }, showError)
      .finally(() => {
        asking.value = false;
      });
  });
}

/** Returns the zone in the form, unless it is just as the record has it. */
function unsavedZone(): Zone | null {
  const edited = zoneDraft.value;
  const stored = zones.value.find(({ id }) => id === edited?.id);
  return JSON.stringify(edited) === JSON.stringify(stored) ? null : edited;
}

function openZoneForm(zone: Zone): void {
  zoneDraft.value = zone;
}

export const keepZoneDraft = (): (() => void) =>
  keepPanelDraft({ name: "zone", unsaved: unsavedZone, restore: openZoneForm });

export function discardZoneDraft(): void {
  const discarded = unsavedZone();
  zoneDraft.value = null;
  if (discarded) offerUndoOfDiscard(() => openZoneForm(discarded));
}

export async function saveZone({ id, ...zone }: Zone): Promise<void> {
  const saved = await (id
    ? write("PATCH", route("zones/{id}/", { id }), zone)
    : write("POST", route("zones/"), { ...zone, inspection: inspectionId }));
  zoneDraft.value = null;
  select({ zone: saved.id });
}

export const confirmZone = ({ id, revision }: Zone): Promise<unknown> =>
  write("PATCH", route("zones/{id}/", { id }), { revision, confirmed: true });

export const restoreZone = ({ id }: Zone): Promise<unknown> =>
  write("POST", route("zones/{id}/restore/", { id }));

export async function removeZone(zone: Zone): Promise<void> {
  await write("DELETE", route("zones/{id}/", { id: zone.id }));
  select({ meaning: true });
  show({ text: _("Removed %(name)s.", { name: zone.name }), undo: () => restoreZone(zone) });
}
