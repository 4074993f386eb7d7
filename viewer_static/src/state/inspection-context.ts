// What an inspection is read against: the catalog, earlier inspections, and derived ratings.
import { computed, signal } from "@preact/signals";
import { inspectionId, page } from "../base/page";
import { get, getBeyond } from "../network/api";
import { onReconnect } from "../network/connectivity";
import { route } from "../record/routes";
import type { Assessment, CatalogEntry, Finding, Inspection } from "../record/types";
import { findingById, inspection, recordSeq } from "./record";
import { showError } from "./toasts";

export const structure = signal(page.structure);
export const catalog = signal<CatalogEntry[]>([]);
export const inspections = signal<Inspection[] | null>(null);
export const assessment = signal<Assessment | null>(null);
const earlier = signal<Finding[]>([]);

/** The last record of each finding that an earlier inspection closed. */
export const closedEarlier = computed(() =>
  earlier.value.filter(({ id }) => !findingById.value.has(id)),
);

export const catalogPath = (kind: CatalogEntry["kind"]) =>
  route("catalog/", { organisation: page.structure.organisation, kind });

export async function loadInspections(): Promise<void> {
  inspections.value = await getBeyond(route("inspections/", { structure: page.structure.id }));
}

/** One request at a time, so that a burst of changes does not become a burst of requests. */
function followAssessment(): void {
  let asking = false;
  async function ask(): Promise<void> {
    asking = true;
    try {
      for (let asked = -1; asked !== recordSeq.peek(); ) {
        asked = recordSeq.peek();
        assessment.value = await get(route("inspections/{id}/assessment/", { id: inspectionId }));
      }
    } finally {
      asking = false;
    }
  }
  const refresh = (): unknown => asking || ask().catch(showError);
  recordSeq.subscribe(refresh);
  onReconnect(refresh);
}

async function loadEarlier(): Promise<void> {
  earlier.value = await getBeyond(route("inspections/{id}/earlier/", { id: inspectionId }));
}

export async function loadCatalog(): Promise<void> {
  catalog.value = await getBeyond(catalogPath("finding"));
}

export async function loadContext(): Promise<void> {
  computed(() => inspection.value.day).subscribe(() => loadEarlier().catch(showError));
  followAssessment();
  onReconnect(() => Promise.all([loadEarlier(), loadCatalog()]).catch(showError));
  await loadCatalog();
}
