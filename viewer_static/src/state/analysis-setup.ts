import { computed, signal } from "@preact/signals";
import { inspectionId } from "../base/page";
import { _, parseNumber, parseRequiredNumber, pgettext, typedNumber } from "../base/text";
import type { Analysis, Load, Problem, Support } from "../record/analyses";
import { route } from "../record/routes";
import { keepPanelDraft, offerUndoOfDiscard } from "./panel-drafts";
import { write } from "./record";
import { select, selection } from "./selection";

type Typed<T, K extends keyof T> = Omit<T, K> & Record<K, string>;
export type TypedSupport = Typed<Support, "size_m">;
export type TypedLoad = Typed<Load, "value" | "from_m" | "to_m" | "size_m">;

export interface Setup extends Omit<Problem, "supports" | "loads" | "material"> {
  element: string;
  title: string;
  supports: TypedSupport[];
  loads: TypedLoad[];
  material: Record<keyof Problem["material"], string>;
}

/** Usual design values: the modulus in GPa, Poisson's ratio, and the weight in kN/m³. */
export const MATERIALS: [name: string, ...values: [number, number, number]][] = [
  [_("Concrete %(grade)s", { grade: "C20/25" }), 30, 0.2, 25],
  [_("Concrete %(grade)s", { grade: "C30/37" }), 33, 0.2, 25],
  [_("Concrete %(grade)s", { grade: "C40/50" }), 35, 0.2, 25],
  [_("Concrete %(grade)s", { grade: "C50/60" }), 37, 0.2, 25],
  [_("Steel"), 210, 0.3, 78.5],
];

export function materialOf([name, ...values]: (typeof MATERIALS)[0]): Setup["material"] {
  const [modulus_gpa, poisson, weight_kn_m3] = values.map(typedNumber);
  return { name, modulus_gpa, poisson, weight_kn_m3 };
}

/** By the GlobalId of its element, each set-up that is begun and not solved. */
const setups = signal<Record<string, Setup>>({});
/** That of the selected element. */
export const setup = computed(
  (): Setup | null => setups.value[selection.value.element ?? ""] ?? null,
);

const blankSetup = (element: string): Setup => ({
  element,
  title: "",
  preset: "simple",
  supports: [],
  self_weight: true,
  loads: [],
  material: materialOf(MATERIALS[1]),
  fineness: "normal",
  crosswise: false,
});

const hasWork = (begun: Setup): boolean =>
  JSON.stringify(begun) !== JSON.stringify(blankSetup(begun.element));

function openSetup(begun: Setup): void {
  setups.value = { ...setups.value, [begun.element]: begun };
  select({ element: begun.element });
}

function closeSetup(element: string): void {
  const { [element]: _closed, ...others } = setups.value;
  setups.value = others;
}

export function editSetup(part: Partial<Setup>): void {
  const now = setup.value;
  if (now) setups.value = { ...setups.value, [now.element]: { ...now, ...part } };
}

export const startSetup = (element: string): void =>
  openSetup(setups.value[element] ?? blankSetup(element));

export function discardSetup(element: string): void {
  const discarded = setups.value[element];
  closeSetup(element);
  if (discarded && hasWork(discarded)) offerUndoOfDiscard(() => openSetup(discarded));
}

export const keepSetups = (): (() => void) =>
  keepPanelDraft<Record<string, Setup>>({
    name: "structural-checks",
    unsaved() {
      const begun = Object.entries(setups.value).filter(([, values]) => hasWork(values));
      return begun.length ? Object.fromEntries(begun) : null;
    },
    restore(kept) {
      setups.value = kept;
    },
  });

/** With the inputs of an earlier one. */
export function setUpAgain({ element, title, problem }: Analysis): void {
  const { name, modulus_gpa, poisson, weight_kn_m3 } = problem.material;
  discardSetup(element);
  openSetup({
    ...problem,
    element,
    title,
    supports: problem.supports.map((support) => ({
      ...support,
      size_m: typedNumber(support.size_m),
    })),
    loads: problem.loads.map((load) => ({
      ...load,
      value: typedNumber(load.value),
      from_m: typedNumber(load.from_m),
      to_m: typedNumber(load.to_m),
      size_m: typedNumber(load.size_m),
    })),
    material: materialOf([name, modulus_gpa, poisson, weight_kn_m3]),
  });
}

export async function solve({ element, title, material, ...asked }: Setup): Promise<void> {
  const problem = {
    ...asked,
    supports: (asked.preset === "faces" ? asked.supports : []).map((support) => ({
      ...support,
      size_m: parseNumber(support.size_m, _("Size")),
    })),
    loads: asked.loads.map((load) => ({
      ...load,
      value: parseRequiredNumber(load.value, _("Load")),
      from_m: parseNumber(load.from_m, _("From")),
      to_m: parseNumber(load.to_m, _("To")),
      size_m: parseNumber(load.size_m, _("Size")),
    })),
    material: {
      name: material.name,
      modulus_gpa: parseRequiredNumber(material.modulus_gpa, _("Modulus")),
      poisson: parseRequiredNumber(material.poisson, _("Poisson's ratio")),
      weight_kn_m3: parseRequiredNumber(material.weight_kn_m3, pgettext("of a material", "Weight")),
    },
  };
  const body = { inspection: inspectionId, element, title, problem };
  const { id } = await write("POST", route("analyses/"), body);
  closeSetup(element);
  select({ analysis: id });
}
