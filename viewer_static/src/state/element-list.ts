// The structure's own list of elements, which needs no model, and its matches in the models.
import { computed, signal } from "@preact/signals";
import { may, page } from "../base/page";
import { _ } from "../base/text";
import { get, isUnreachable, request } from "../network/api";
import { onReconnect } from "../network/connectivity";
import type { Schemas } from "../record/common";
import { route } from "../record/routes";
import { structure } from "./inspection-context";
import { received } from "./record";
import { shownModels } from "./shown-models";
import { show, showError } from "./toasts";

export type ListedElement = Schemas["ListedElement"];
export type ListedValues = Pick<ListedElement, "name" | "kind" | "section" | "side" | "removed">;
type Change = Partial<ListedValues> & { after?: number };

const { id } = page.structure;
const CHANGING = /^inspection\.(elements_changed|models_changed|approved|reopened)$/;

export const elementList = signal<Schemas["ElementList"] | null>(null);
/** In walking order, without the removed ones. */
export const listedElements = computed(
  () => elementList.value?.elements.filter(({ removed }) => !removed) ?? [],
);
/** With the removed ones, which findings may still name. */
export const listedById = computed(
  () => new Map(elementList.value?.elements.map((element) => [element.global_id, element])),
);
/** Those that can be chosen, as no element of a model has taken their place. */
export const listedInUse = computed(() => listedElements.value.filter(({ replaced }) => !replaced));
/** The number of the last event that may have changed the elements to inspect. */
export const elementsSeq = computed(
  () => received.value.findLast(({ kind }) => CHANGING.test(kind))?.seq ?? 0,
);

export const mayEditList = (): boolean => may("record") || may("manage_structures");

export const sectionName = (section: string): string =>
  elementList.value?.sections.find(({ key }) => key === section)?.name ?? section;

export const kindName = (kind: string): string =>
  elementList.value?.kinds.find(({ key }) => key === kind)?.name ?? kind;

/** Returns the GlobalIds under which the model shows an element. */
export function drawnAs(globalId: string): string[] {
  const matches = listedById.value.get(globalId)?.matches ?? [];
  return matches.length ? matches.map(({ global_id }) => global_id) : [globalId];
}

/** Returns the GlobalId of the model's element that has taken a listed one's place, or its own. */
export const standIn = (globalId: string): string =>
  listedById.value.get(globalId)?.replaced ? drawnAs(globalId)[0] : globalId;

/** Returns the listed elements that are matched to an element of the model. */
export const listedAs = (globalId: string): ListedElement[] =>
  listedElements.value.filter(({ matches }) => matches.some((own) => own.global_id === globalId));

/** Returns an element's GlobalId, and those of the elements that it is matched with. */
export const withMatched = (globalId: string): string[] => [
  ...new Set([globalId, ...drawnAs(globalId), ...listedAs(globalId).map((own) => own.global_id)]),
];

let asked = 0;

async function loadElementList(): Promise<void> {
  const turn = ++asked;
  const inspection = page.inspection ?? undefined;
  const answer = await get(route("structures/{id}/element-list/", { id, inspection }));
  if (turn === asked) elementList.value = answer;
}

export function refreshElementList(): void {
  loadElementList().catch((error) => isUnreachable(error) || showError(error));
}

export function followElementList(): void {
  const source = computed(() => {
    const { spans, template } = structure.value;
    const models = shownModels.value.flatMap((model) => (model.status === "ready" ? model.id : []));
    return JSON.stringify([spans, template, models, elementsSeq.value]);
  });
  source.subscribe(refreshElementList);
  onReconnect(refreshElementList);
}

type Template = Schemas["PatchedInventoryChangeRequest"];

export async function applyTemplate(chosen: Template): Promise<void> {
  const before = elementList.peek();
  const send = async (values: Template): Promise<void> => {
    structure.value = await request("PATCH", route("structures/{id}/", { id }), values);
    await loadElementList();
  };
  await send(chosen);
  if (!before) return;
  const { template, girders, spans } = before;
  const undo = (): Promise<void> => send({ template, girders, spans } as Template);
  show({ text: _("The list follows the template."), undo });
}

export async function addListed(values: Omit<ListedValues, "removed">): Promise<void> {
  const path = route("structures/{id}/element-list/", { id });
  const added = await request("POST", path, values as Schemas["NewListedElementRequest"]);
  await loadElementList();
  const undo = (): Promise<void> => changeListed(added, { removed: true });
  show({ text: _("“%(name)s” is added.", { name: added.name }), undo });
}

/** `element` has the values that the user saw. */
export async function changeListed(element: ListedElement, change: Change): Promise<void> {
  const { name, kind, section, side, removed } = element;
  const body = { ...change, seen: { name, kind, section, side, removed } };
  const path = route("listed-elements/{id}/", { id: element.id });
  try {
    await request("PATCH", path, body as Schemas["PatchedListedElementChangeRequest"]);
  } finally {
    await loadElementList();
  }
}

/** Makes the change, and offers to take it back. */
export async function editListed(
  element: ListedElement,
  change: Partial<ListedValues>,
  text: string,
): Promise<void> {
  const all = elementList.peek()?.elements ?? [];
  const after = all[all.findIndex((other) => other.id === element.id) - 1]?.id ?? 0;
  const names = Object.keys(change) as (keyof ListedValues)[];
  const former = Object.fromEntries(names.map((name) => [name, element[name]]));
  await changeListed(element, change);
  show({ text, undo: () => changeListed({ ...element, ...change }, { ...former, after }) });
}

const matchesOf = ({ matches }: ListedElement): string[] => matches.map((own) => own.global_id);

/** Says what these elements are in the model, and offers Undo. Null leaves it to the rules. */
export async function setMatches(
  elements: ListedElement[],
  matches: string[] | null,
  text: string,
): Promise<void> {
  async function send(rows: Schemas["MatchChoiceRequest"][]): Promise<void> {
    try {
      await request("POST", route("structures/{id}/element-matches/", { id }), { elements: rows });
    } finally {
      await loadElementList();
    }
  }
  await send(elements.map((own) => ({ element: own.global_id, matches, seen: matchesOf(own) })));
  const former = elements.map((own) => ({
    element: own.global_id,
    matches: own.matched_by_hand ? matchesOf(own) : null,
  }));
  show({ text, undo: () => send(former) });
}
