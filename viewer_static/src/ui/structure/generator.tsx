// The short form for a bridge that has no model.

import type { JSX } from "preact";
import { _, parseNumber, typedNumber } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import type { Model } from "../../record/types";
import { structure } from "../../state/inspection-context";
import { refreshModels } from "../../state/models";
import { closeDialog, Dialog } from "../common/dialog";
import { Form } from "../common/form";
import { bindKey, type Choice, Input, Select } from "../common/inputs";
import { useDraft } from "../common/use-draft";
import { SpansInput, spansIn, typedSpans } from "./spans";

const USUAL = {
  kerb_m: 1,
  girders: 2,
  cross_girders: 0,
  columns: 2,
  panels: 6,
  height_m: 5,
  skew_deg: 0,
};
const CHOSEN = { form: "beam", section: "slab", piers: "wall", abutments: "wings" };

/** A figure's name and label, and for a choice its options. */
type Asked = [name: string, label: string, choices?: Choice[]];

function ofBeams(section: string): Asked[] {
  const sections: Choice[] = [
    ["slab", _("Solid slab")],
    ["rectangle", _("Rectangular girders")],
    ["concrete_i", _("Concrete I-girders")],
    ["steel_i", _("Steel I-girders")],
    ["box", _("Box girders")],
  ];
  const ofGirders: Asked[] = [
    ["girders", _("Number of girders")],
    ["cross_girders", _("Cross girders in each span")],
    ["girder_depth_m", _("Girder depth below the slab, m")],
    ["girder_width_m", _("Girder width, m")],
  ];
  return [["section", _("Cross-section"), sections], ...(section === "slab" ? [] : ofGirders)];
}

function ofForm({ form, section }: Record<string, string>): Asked[] {
  const walls: Asked = ["wall_m", _("Thickness of the supports, m")];
  const thickness: Asked = ["arch_m", _("Arch thickness, m")];
  const arch: Asked[] = [["rise_m", _("Rise of the arch, m")], thickness, walls];
  const panels: Asked = ["panels", _("Panels in each span")];
  const byForm: Record<string, Asked[]> = {
    beam: ofBeams(section),
    frame: [walls],
    culvert: [walls, ["cover_m", _("Fill on the culvert, m")]],
    filled_arch: arch,
    open_arch: [...arch, panels],
    tied_arch: [["rise_m", _("Height of the arch, m")], thickness, panels],
    truss: [["rise_m", _("Height of the truss, m")], panels],
  };
  return byForm[form];
}

function askedFor(texts: Record<string, string>): Asked[] {
  const { form, piers, spans } = texts;
  const forms: Choice[] = [
    ["beam", _("Slab or girders")],
    ["frame", _("Frame")],
    ["culvert", _("Box culvert")],
    ["filled_arch", _("Arch with spandrel walls")],
    ["open_arch", _("Open-spandrel arch")],
    ["tied_arch", _("Tied arch")],
    ["truss", _("Truss")],
  ];
  const onBearings = ["beam", "tied_arch", "truss"].includes(form);
  const underArch = ["filled_arch", "open_arch"].includes(form);
  const pierKinds: Choice[] = [
    ["wall", _("Walls")],
    ["columns", _("Columns under a cap")],
  ];
  const ofPiers: Asked[] = [["piers", _("Piers"), pierKinds]];
  if (piers === "columns") ofPiers.push(["columns", _("Columns in each pier")]);
  const abutments: Choice[] = [
    ["wings", _("With wing walls")],
    ["plain", _("Without wing walls")],
  ];
  if (onBearings || texts.abutments === "none") abutments.push(["none", _("Leave them out")]);
  return [
    ["form", _("Kind of bridge"), forms],
    ["width_m", _("Overall width, m")],
    ["kerb_m", _("Each kerb or footway, m")],
    ["slab_m", _("Slab thickness, m")],
    ...ofForm(texts),
    ["height_m", underArch ? _("Height to the crown, m") : _("Height to the soffit, m")],
    ["skew_deg", _("Skew in degrees, 0 if square")],
    ["abutments", _("Abutments"), abutments],
    ...(onBearings && /\d([+;\s]|,\s)+\d/.test(spans) ? ofPiers : []),
  ];
}

export function GeneratorDialog({ design }: { design?: Model["design"] }): JSX.Element {
  const given = { ...USUAL, ...CHOSEN, spans: structure.value.spans, ...design };
  const initial: Record<string, string> = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [
      name,
      Array.isArray(value)
        ? typedSpans(value)
        : typeof value === "number"
          ? typedNumber(value)
          : value,
    ]),
  );
  const draft = useDraft("generator", { texts: initial });
  const { texts } = draft.fields;
  const asked = askedFor({ ...CHOSEN, ...texts.value });
  async function generate(): Promise<void> {
    const figures = asked.map(([name, label, choices]) => [
      name,
      choices ? (texts.value[name] ?? initial[name]) : parseNumber(texts.value[name], label),
    ]);
    const body = { ...Object.fromEntries(figures), spans: spansIn(texts.value.spans) };
    const labels = new Map(asked.map(([name, label]) => [name, label])).set("spans", _("Spans"));
    await request(
      "POST",
      route("structures/{id}/generate-model/", { id: structure.value.id }),
      body,
    ).catch(({ message }: Error) => {
      throw new Error(message.replace(/\w+(?=: )/g, (name) => labels.get(name) ?? name));
    });
    closeDialog();
    await refreshModels();
  }
  return (
    <Dialog title={_("Generate a model")}>
      <Form action={_("Generate")} draft={draft} onSubmit={generate} onCancel={closeDialog}>
        <p class="hint">
          {_(
            "The model is straight and level. All that you do not give here is assumed, so do not measure on it.",
          )}
        </p>
        <SpansInput required {...bindKey(texts, "spans")} />
        <div class="columns level">
          {asked.map(([name, label, choices]) =>
            choices ? (
              <Select key={name} label={label} choices={choices} {...bindKey(texts, name)} />
            ) : (
              <Input
                key={name}
                label={label}
                kind={name === "skew_deg" ? "signed" : "unsigned"}
                required
                {...bindKey(texts, name)}
              />
            ),
          )}
        </div>
      </Form>
    </Dialog>
  );
}
