// What a traced crack measures, and how that gets into its finding.
import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { inspectionId } from "../../base/page";
import { _, formatDate, parseNumber, typedFixed } from "../../base/text";
import { ApiError, request } from "../../network/api";
import type { Mark } from "../../record/photo-layers";
import { route } from "../../record/routes";
import type { Shape } from "../../record/shapes";
import type { Finding, Measurement, Photo } from "../../record/types";
import { catalog } from "../../state/inspection-context";
import { measurementsLabel } from "../../state/labels";
import { canSave } from "../../state/photo-marks";
import { findingById, write } from "../../state/record";
import { show } from "../../state/toasts";
import { sendMarks } from "../../sync/mark-sender";
import { Button } from "../common/button";
import { Form } from "../common/form";
import { bindKey, Input, Select } from "../common/inputs";
import { Facts } from "../common/panel";
import { useDraft } from "../common/use-draft";
import { lengthLabel } from "../shapes/wording";
import { digitsOf, millimetres, widthOf } from "./wording";

const SAME_POINT_M = 0.002;

const findingOf = (photo: Photo): Finding => findingById.value.get(photo.finding) as Finding;

const sameLine = (a: Shape, b: Shape): boolean =>
  a.points.length === b.points.length &&
  a.points.every((point, n) =>
    point.every((value, axis) => Math.abs(value - b.points[n][axis]) < SAME_POINT_M),
  );

function changeShapes(photo: Photo, change: (shapes: Shape[]) => Shape[]): Promise<unknown> {
  const { id, inspection, revision, shapes } = findingOf(photo);
  return write("PUT", route("findings/{id}/shapes/", { id }), {
    inspection,
    revision,
    shapes: change(shapes),
  });
}

const lineOf = (photo: Photo, { points }: Mark): Promise<Shape> =>
  request("POST", route("photos/{id}/line/", { id: photo.id }), { points });

/** For each of its cracks, or null if that is not on the placed face. */
async function linesOf(photo: Photo, cracks: Mark[]): Promise<(Shape | null)[]> {
  const offFace = (error: unknown): null => {
    if (error instanceof ApiError && error.status === 400) return null;
    throw error;
  };
  return Promise.all(cracks.map((crack) => lineOf(photo, crack).catch(offFace)));
}

/** Place a photo anew, and move the lines that were drawn from it. Else each would count twice. */
export async function movingLines(photo: Photo, place: () => Promise<unknown>): Promise<void> {
  const cracks = photo.placement ? photo.marks.filter(({ kind }) => kind === "crack") : [];
  const before = await linesOf(photo, cracks);
  await place();
  const after = await linesOf(photo, cracks);
  const moved = (shape: Shape): Shape =>
    after[before.findIndex((line) => line && sameLine(line, shape))] ?? shape;
  if (findingOf(photo).shapes.every((shape) => moved(shape) === shape)) return;
  await changeShapes(photo, (shapes) => shapes.map(moved));
  show({ text: _("The cracks on the model have moved with the photo.") });
}

/** Whether a new line takes the place of the finding's lines, or adds to them. */
export type LineMode = "replace" | "add";

export async function drawLine(photo: Photo, { points }: Mark, mode: LineMode): Promise<void> {
  const path = route("photos/{id}/draw-crack/", { id: photo.id });
  await sendMarks();
  const before = findingOf(photo);
  const { shapes } = await write("POST", path, { points, mode });
  if (JSON.stringify(shapes) === JSON.stringify(before.shapes)) {
    show({ text: _("This crack is already on the model.") });
    return;
  }
  const undo = (): Promise<unknown> => write("POST", path, { points, mode: "remove" });
  show({ text: _("The crack is drawn on the model."), undo });
}

/** Asks what becomes of the lines that the finding has, if it has any. */
export function LineChoice(props: { photo: Photo; mode: Signal<LineMode> }): JSX.Element | null {
  const { shapes, quantities, drawn_on } = findingOf(props.photo);
  if (!shapes.some(({ kind }) => kind === "line")) return null;
  const values = { length: lengthLabel(quantities?.length_m ?? 0) };
  return (
    <Select
      label={
        drawn_on
          ? _("The crack as drawn on %(date)s", { date: formatDate(drawn_on) })
          : _("The crack as drawn so far")
      }
      choices={[
        ["replace", _("Replace its %(length)s", values)],
        ["add", _("Add to its %(length)s", values)],
      ]}
      value={props.mode.value}
      onChange={(mode) => {
        props.mode.value = mode as LineMode;
      }}
    />
  );
}

export function CrackFacts({ photo, crack }: { photo: Photo; crack: Mark }): JSX.Element {
  const offFace = photo.placement && _("Not measured: the line leaves the placed face.");
  return (
    <>
      {crack.seen === "faint" && (
        <p class="notice warning">
          {_("No clear crack runs along this line. Its course is a guess, and it has no width.")}
        </p>
      )}
      <Facts
        of={[
          [_("Length"), crack.length_mm ? millimetres(crack.length_mm) : offFace],
          [_("Width"), widthOf(crack)],
        ]}
      />
    </>
  );
}

export function CrackUses({ photo, crack }: { photo: Photo; crack: Mark }): JSX.Element | null {
  const mode = useSignal<LineMode>("replace");
  if (!crack.length_mm || !canSave(photo)) return null;
  const lines = findingOf(photo).shapes.filter(({ trace }) => trace?.photo === photo.checksum);
  const allAreDrawn = lines.length >= photo.marks.filter(({ kind }) => kind === "crack").length;
  return (
    <>
      <Recording key={crack.length_mm} photo={photo} crack={crack} />
      {photo.placement && !allAreDrawn && (
        <>
          <LineChoice photo={photo} mode={mode} />
          <Button icon="spline" onClick={() => drawLine(photo, crack, mode.value)}>
            {_("Draw it on the model")}
          </Button>
        </>
      )}
    </>
  );
}

function Recording({ photo, crack }: { photo: Photo; crack: Mark }): JSX.Element {
  const { greatest_width_mm: width, length_mm: length } = crack;
  const draft = useDraft(`crack-${photo.id}-${length}`, {
    values: {
      width: width ? typedFixed(width, digitsOf(width)) : "",
      length: typedFixed((length ?? 0) / 1000, 3),
    },
  });
  const { values } = draft.fields;
  const finding = findingOf(photo);
  const isCrack = catalog.value.find(({ code }) => code === finding.type)?.measurements === "crack";
  // The rating rules read a crack's width under these names.
  const rows = [
    { key: "width", name: isCrack ? "Width" : "Crack width", unit: "mm", label: _("Width in mm") },
    {
      key: "length",
      name: isCrack ? "Length" : "Crack length",
      unit: "m",
      label: _("Length in m"),
    },
  ] as const;
  const given = rows.filter(({ key }) => values.value[key].trim());
  const replaced = finding.measurements.filter(
    ({ name, set }) => !set && given.some((row) => row.name === name),
  );

  async function submit(): Promise<void> {
    const added = given.map(({ key, name, unit, label }): Measurement => {
      return { name, unit, set: "", value: parseNumber(values.value[key], label) ?? 0 };
    });
    const kept = finding.measurements.filter((measurement) => !replaced.includes(measurement));
    await write("PATCH", route("findings/{id}/", { id: finding.id }), {
      inspection: inspectionId,
      revision: finding.revision,
      measurements: [...kept, ...added],
    });
    show({ text: _("Recorded: %(values)s", { values: measurementsLabel(added) }) });
  }

  return (
    <Form
      action={_("Record as measurements")}
      draft={draft}
      disabled={!given.length}
      onSubmit={submit}
    >
      <div class="photo-pair">
        {rows.map(({ key, label }) => (
          <Input key={key} label={label} kind="unsigned" {...bindKey(values, key)} />
        ))}
      </div>
      {replaced.length > 0 && (
        <p class="hint">
          {_("The finding now has %(values)s.", { values: measurementsLabel(replaced) })}
        </p>
      )}
    </Form>
  );
}
