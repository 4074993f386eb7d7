// Choose the supports, the loads and the material of a structural check.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { elementLabel } from "../../base/labels";
import { _ } from "../../base/text";
import type { Load } from "../../record/analyses";
import { MAX_SUPPORTS_OR_LOADS } from "../../record/limits";
import type { Spot } from "../../record/views";
import { viewer } from "../../scene/active-viewer";
import {
  discardSetup,
  editSetup,
  MATERIALS,
  materialOf,
  type Setup,
  setup,
  solve,
  type TypedLoad,
} from "../../state/analysis-setup";
import { change, display, takeSpot, tool } from "../../state/display";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { Check, Form } from "../common/form";
import { Input, Select } from "../common/inputs";
import { Panel, Section } from "../common/panel";
import { useFacts } from "../viewer/element-facts";
import { arrowsOf } from "./arrows";
import { useGuides, useSections } from "./use-sections";
import { alongLabel, CAVEAT, DIRECTIONS, FINENESS, LOADS, PRESETS, SUPPORTS } from "./wording";

/** What the next click on the element makes. */
const picking = signal<"support" | "load" | null>(null);

const NO_LOAD = {
  value: "",
  direction: "down",
  from_m: "",
  to_m: "",
  size_m: "",
  position: null,
  normal: null,
} as const;

const replaced = <T,>(rows: T[], index: number, part: Partial<T>): T[] =>
  rows.map((row, n) => (n === index ? { ...row, ...part } : row));

function take({ element, position, normal }: Spot): void {
  const now = setup.peek();
  if (!now || !picking.peek()) return;
  if (element.global_id !== now.element) {
    show({ text: _("Click the element that is to be checked.") });
    return;
  }
  const kind = now.supports.length ? "sliding" : "pinned";
  if (picking.peek() === "load")
    editSetup({ loads: [...now.loads, { ...NO_LOAD, kind: "area", position, normal }] });
  else editSetup({ supports: [...now.supports, { kind, position, normal, size_m: "" }] });
  picking.value = null;
}

/** The element stands alone meanwhile, so that each of its faces can be reached. */
function usePicking(element: string): void {
  useEffect(() => {
    const { isolated, hidden } = display.peek();
    change({ isolated: [element], hidden: [] });
    viewer.peek()?.lookAtElements([element]);
    [takeSpot.value, tool.value] = [take, "pick"];
    return () => {
      takeSpot.value = picking.value = null;
      change({ isolated, hidden });
    };
  }, [element]);
}

function PickButton({
  what,
  label,
}: {
  what: "support" | "load";
  label: string;
}): JSX.Element | null {
  const active = picking.value === what;
  const toggle = (): void => {
    picking.value = active ? null : what;
  };
  return (
    viewer.value && (
      <Button icon="crosshair" pressed={active} onClick={toggle}>
        {active ? _("Click a face of the element") : label}
      </Button>
    )
  );
}

export function SetupPanel({ value }: { value: Setup }): JSX.Element {
  const { element } = value;
  const [found, facts] = [useSections(element, value.crosswise), useFacts(element).value];
  const member = typeof found === "string" ? null : found;
  usePicking(element);
  useGuides(member ? arrowsOf(value, member) : []);
  const close = (): void => discardSetup(element);
  const wide = member && !member.upright && member.size_m[1] > 4 * member.size_m[2];
  return (
    <Panel
      kind={_("Structural check")}
      title={(facts.element && elementLabel(facts.element)) || _("Element")}
      onClose={close}
    >
      <p class="notice warning">{CAVEAT}</p>
      {typeof found === "string" && (
        <p class="notice error" role="alert">
          {found}
        </p>
      )}
      {member && !member.is_damaged && (
        <p class="notice">
          {_(
            "No open finding takes material from this element. Draw a spall or a hole to compare.",
          )}
        </p>
      )}
      <Form action={_("Solve")} onSubmit={() => solve(value)} onCancel={close}>
        <Select
          label={_("Supports")}
          choices={Object.entries(PRESETS)}
          value={value.preset}
          onChange={(preset: keyof typeof PRESETS) => editSetup({ preset })}
        />
        {value.preset === "faces" && <Supports of={value} />}
        {(wide || value.crosswise) && (
          <Check
            label={_("It spans the shorter way")}
            checked={value.crosswise}
            onChange={(crosswise) => editSetup({ crosswise })}
          />
        )}
        <Section title={_("Loads")}>
          <Check
            label={_("Self-weight")}
            checked={value.self_weight}
            onChange={(self_weight) => editSetup({ self_weight })}
          />
          <Loads of={value} length={member?.size_m[0]} />
        </Section>
        <Material of={value} />
        <div class="columns">
          <Select
            label={_("Mesh")}
            choices={Object.entries(FINENESS)}
            value={value.fineness}
            onChange={(fineness: keyof typeof FINENESS) => editSetup({ fineness })}
          />
          <Input
            label={_("Title")}
            value={value.title}
            onChange={(title) => editSetup({ title })}
          />
        </div>
      </Form>
    </Panel>
  );
}

function Entry(props: {
  title: string;
  onRemove(): void;
  children: (JSX.Element | false)[];
}): JSX.Element {
  return (
    <fieldset class="tile stack close" aria-label={props.title}>
      <div class="heading">
        <strong>{props.title}</strong>
        <Button
          class="quiet"
          icon="trash-2"
          label={_("Remove %(name)s", { name: props.title })}
          onClick={props.onRemove}
        />
      </div>
      <div class="columns">{props.children}</div>
    </fieldset>
  );
}

function Size(props: { value: string; onChange(value: string): void }): JSX.Element {
  return <Input kind="unsigned" label={_("Size, m")} placeholder={_("Whole face")} {...props} />;
}

function Supports({ of: { supports } }: { of: Setup }): JSX.Element {
  return (
    <>
      {supports.map((support, n) => {
        const set = (part: object): void => editSetup({ supports: replaced(supports, n, part) });
        return (
          <Entry
            key={`${support.position} ${n}`}
            title={_("Support %(number)s", { number: n + 1 })}
            onRemove={() => editSetup({ supports: supports.filter((other) => other !== support) })}
          >
            <Select
              label={_("Kind")}
              choices={Object.entries(SUPPORTS)}
              value={support.kind}
              onChange={(kind) => set({ kind })}
            />
            <Size value={support.size_m} onChange={(size_m) => set({ size_m })} />
          </Entry>
        );
      })}
      {supports.length < MAX_SUPPORTS_OR_LOADS && (
        <PickButton what="support" label={_("Pick a support")} />
      )}
      <p class="hint">
        {_(
          "A pinned face may turn, and a sliding one may also move along the element. For a bearing, give the size of the square around your click.",
        )}
      </p>
    </>
  );
}

function Loads({ of: { loads }, length }: { of: Setup; length?: number }): JSX.Element {
  const add = (kind: Load["kind"]) => () => editSetup({ loads: [...loads, { ...NO_LOAD, kind }] });
  return (
    <>
      {loads.map((load, n) => {
        const set = (part: object): void => editSetup({ loads: replaced(loads, n, part) });
        const number = (key: keyof TypedLoad, label: string, placeholder?: string): JSX.Element => (
          <Input
            kind={key === "value" ? "signed" : "unsigned"}
            label={label}
            required={!placeholder}
            placeholder={placeholder}
            value={load[key] as string}
            onChange={(text) => set({ [key]: text })}
          />
        );
        return (
          <Entry
            key={n}
            title={`${n + 1} · ${LOADS[load.kind][0]}`}
            onRemove={() => editSetup({ loads: loads.filter((other) => other !== load) })}
          >
            {number("value", `${_("Load")}, ${LOADS[load.kind][1]}`)}
            <Select
              label={_("Direction")}
              choices={Object.entries(DIRECTIONS).filter(
                ([key]) => key !== "face" || load.kind === "area",
              )}
              value={load.direction}
              onChange={(direction) => set({ direction })}
            />
            {load.kind === "point" && number("from_m", _("From its start, m"))}
            {load.kind === "line" && number("from_m", _("From, m"), "0")}
            {load.kind === "line" &&
              number("to_m", _("To, m"), length ? alongLabel(length) : _("Its end"))}
            {load.kind === "area" && (
              <Size value={load.size_m} onChange={(size_m) => set({ size_m })} />
            )}
          </Entry>
        );
      })}
      {loads.length < MAX_SUPPORTS_OR_LOADS && (
        <div class="row wrap snug">
          <Button icon="plus" onClick={add("line")}>
            {LOADS.line[0]}
          </Button>
          <Button icon="plus" onClick={add("point")}>
            {LOADS.point[0]}
          </Button>
          <PickButton what="load" label={LOADS.area[0]} />
        </div>
      )}
    </>
  );
}

function Material({ of: { material } }: { of: Setup }): JSX.Element {
  const number = (key: keyof typeof material, label: string): JSX.Element => (
    <Input
      required
      kind="unsigned"
      label={label}
      value={material[key]}
      onChange={(text) => editSetup({ material: { ...material, name: "", [key]: text } })}
    />
  );
  function choose(name: string): void {
    const known = MATERIALS.find(([materialName]) => materialName === name);
    editSetup({ material: known ? materialOf(known) : { ...material, name: "" } });
  }
  return (
    <div class="section columns">
      <Select
        label={_("Material")}
        blank={_("Own values")}
        choices={MATERIALS.map(([name]) => [name, name])}
        value={material.name}
        onChange={choose}
      />
      {number("modulus_gpa", _("Modulus, GPa"))}
      {number("poisson", _("Poisson's ratio"))}
      {number("weight_kn_m3", _("Weight, kN/m³"))}
    </div>
  );
}
