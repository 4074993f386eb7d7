// What a mesh holds, and the dialog that puts its up axis, scale and place right.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { may } from "../../base/page";
import { _, formatNumber, ngettext, parseRequiredNumber, typedNumber } from "../../base/text";
import { request } from "../../network/api";
import type { Vector } from "../../record/common";
import { route } from "../../record/routes";
import type { Model } from "../../record/types";
import { measures } from "../../scene/tools/measure-state";
import { refreshModels } from "../../state/models";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { bindKey, type Choice, Input, Select } from "../common/inputs";

type Mesh = NonNullable<Model["mesh"]>;
type Up = NonNullable<Mesh["up"]>;

const BY_LENGTH = "length";
const AXES: Up[] = ["z", "y", "x", "-z", "-y", "-x"];

/** Length, width and height in the file's units, if this axis points up. */
function extents({ chunks: [chunk] }: Model, mesh: Mesh, up: string): number[] {
  const [x, y, z] = [0, 1, 2].map((n) => (chunk.bounds[n + 3] - chunk.bounds[n]) / mesh.unit_m);
  const standing = (axis: string | null, [a, b, c]: number[]): number[] =>
    axis?.endsWith("y") ? [a, c, b] : axis?.endsWith("x") ? [c, b, a] : [a, b, c];
  return standing(up, standing(mesh.up, [x, y, z]));
}

function sizeLabel(metres: number[]): string {
  const [length, width, height] = metres.map((value) => formatNumber(value, value < 10 ? 2 : 1));
  return _("%(length)s × %(width)s m, %(height)s m high", { length, width, height });
}

export function meshSummary({ triangles, textures }: Mesh): string {
  return [
    _("%(number)s triangles", { number: formatNumber(triangles) }),
    textures > 0 && ngettext("%(count)s texture", "%(count)s textures", textures),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function MeshFacts({ model }: { model: Model }): JSX.Element | null {
  const { mesh } = model;
  if (!mesh || !model.current || !model.chunks.length) return null;
  const size = extents(model, mesh, mesh.up ?? "z").map((side) => side * mesh.unit_m);
  return (
    <>
      <p class="hint">
        {sizeLabel(size)}. {_("Check that it stands upright, and measure a length that you know.")}
      </p>
      {may("manage_structures") && (
        <Button icon="ruler" onClick={() => openDialog(<FrameDialog model={model} mesh={mesh} />)}>
          {_("Up axis and scale")}
        </Button>
      )}
    </>
  );
}

function FrameDialog({ model, mesh }: { model: Model; mesh: Mesh }): JSX.Element {
  const units: Choice[] = [
    ["1", _("Metres")],
    ["0.01", _("Centimetres")],
    ["0.001", _("Millimetres")],
    ["0.3048", _("Feet")],
    ["0.0254", _("Inches")],
  ];
  const present = String(mesh.unit_m);
  if (!units.some(([unit]) => unit === present))
    units.push([present, `${formatNumber(mesh.unit_m, 5)} m`]);
  const last = measures.value.findLast(({ to }) => to);
  const measured = last?.to?.distanceTo(last.from);
  const [x, y, z] = mesh.offset_m.map(typedNumber);
  const form = useSignal({
    up: (mesh.up ?? "z") as string,
    unit: measured ? BY_LENGTH : present,
    shown: typedNumber(measured && Number(measured.toFixed(3))),
    real: "",
    turn: typedNumber(mesh.turn_deg),
    x,
    y,
    z,
  });
  const { up, unit } = form.value;
  const number = (key: keyof typeof form.value): number => {
    try {
      return parseRequiredNumber(form.value[key], "");
    } catch {
      return Number.NaN; // Its input says so.
    }
  };
  const unit_m =
    unit === BY_LENGTH ? (mesh.unit_m * number("real")) / number("shown") : Number(unit);
  const length = (key: "shown" | "real", label: string): JSX.Element => (
    <Input
      label={label}
      kind="unsigned"
      required
      problem={number(key) > 0 ? "" : _("Enter a length above 0.")}
      {...bindKey(form, key)}
    />
  );
  const signed = (key: "turn" | "x" | "y" | "z", label: string): JSX.Element => (
    <Input
      label={label}
      kind="signed"
      problem={Number.isNaN(number(key)) ? _("Enter a number.") : ""}
      {...bindKey(form, key)}
    />
  );
  async function save(): Promise<void> {
    await request("POST", route("models/{id}/frame/", { id: model.id }), {
      up: up as Up,
      unit_m,
      turn_deg: number("turn"),
      offset_m: [number("x"), number("y"), number("z")] as Vector,
    });
    measures.value = [];
    closeDialog();
    await refreshModels();
  }
  return (
    <Dialog title={_("Up axis and scale")}>
      <Form action={_("Apply")} onSubmit={save} onCancel={closeDialog}>
        <Select
          label={_("The file's axis that points up")}
          choices={AXES.map((axis) => [axis, axis.toUpperCase().replace("-", "−")])}
          {...bindKey(form, "up")}
        />
        <Select
          label={_("The file's unit")}
          choices={[...units, [BY_LENGTH, _("From a known length")]]}
          {...bindKey(form, "unit")}
        />
        {unit === BY_LENGTH && (
          <>
            {length("shown", _("Measured on the mesh (m)"))}
            {length("real", _("True length (m)"))}
          </>
        )}
        {unit_m > 0 && unit_m < Infinity && (
          <p role="status">
            <strong>{sizeLabel(extents(model, mesh, up).map((side) => side * unit_m))}</strong>
          </p>
        )}
        <details>
          <summary>{_("Turn and move it onto another model")}</summary>
          <div class="stack">
            {signed("turn", _("Turn anticlockwise (°)"))}
            <div class="row">
              {signed("x", "X (m)")}
              {signed("y", "Y (m)")}
              {signed("z", "Z (m)")}
            </div>
          </div>
        </details>
        <p class="hint">
          {_(
            "This makes a new revision. In drafts, findings stay on their spots of the mesh, and their shapes are measured again. Approved inspections stay as they are.",
          )}
        </p>
      </Form>
    </Dialog>
  );
}
