// The sizes of the shape that is being edited.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { _, parseNumber, typedNumber } from "../../base/text";
import { messageOf } from "../../network/api";
import type { Shape } from "../../record/shapes";
import { editShape } from "../../state/shape-drawing";
import { Button } from "../common/button";
import { Input, Select } from "../common/inputs";

interface Props {
  label: string;
  name: "depth_m" | "diameter_m" | "turn_deg";
  shape: Shape;
  /** Of the typed unit, in the stored one. */
  size: number;
}

/** While its text is no fitting number the shape keeps its size, and the form cannot be sent. */
function SizeField({ label, name, shape, size }: Props): JSX.Element {
  const isAngle = name === "turn_deg";
  const stored = Number(((shape[name] ?? 0) / size).toFixed(3));
  const [text, problem] = [useSignal(typedNumber(stored)), useSignal("")];
  const typed = useRef<number | null>(null);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (stored !== typed.current)
      [text.value, problem.value, typed.current] = [typedNumber(stored), "", null];
  }, [stored, text, problem]);
  useEffect(() => box.current?.querySelector("input")?.setCustomValidity(problem.value));
  function onChange(value: string): void {
    [text.value, problem.value] = [value, ""];
    try {
      const number = parseNumber(value, label);
      if (number === null || (number <= 0 && !isAngle))
        throw new Error(_("%(label)s: give a number above 0.", { label }));
      editShape({ [name]: number * size }, typed.current !== null);
      typed.current = number;
    } catch (error) {
      problem.value = messageOf(error);
    }
  }
  return (
    <div ref={box} class="grow">
      <Input
        kind={isAngle ? "signed" : "unsigned"}
        label={label}
        value={text.value}
        onChange={onChange}
      />
      {problem.value && <p class="problem">{problem.value}</p>}
    </div>
  );
}

export function ShapeFields({ shape }: { shape: Shape }): JSX.Element | null {
  const { kind } = shape;
  if (kind === "mesh") return <MeshFields shape={shape} />;
  if (kind !== "hole" && kind !== "spall") return null;
  return (
    <div class="row start">
      {kind === "hole" && (
        <SizeField label={_("Diameter in mm")} name="diameter_m" shape={shape} size={0.001} />
      )}
      <SizeField label={_("Depth in mm")} name="depth_m" shape={shape} size={0.001} />
    </div>
  );
}

function MeshFields({ shape }: { shape: Shape }): JSX.Element {
  const placed = shape.points.length > 0;
  return (
    <>
      <div class="row start">
        <Select
          label={_("Unit of the file")}
          value={String(shape.unit_m ?? 1)}
          choices={[
            ["1", "m"],
            ["0.01", "cm"],
            ["0.001", "mm"],
            ["0.3048", "ft"],
            ["0.0254", "in"],
          ]}
          onChange={(unit) => editShape({ unit_m: Number(unit) })}
        />
        {placed && (
          <SizeField label={_("Turn in degrees")} name="turn_deg" shape={shape} size={1} />
        )}
      </div>
      {placed ? (
        <Button onClick={() => editShape({ points: [], normals: [], element: null, turn_deg: 0 })}>
          {_("Use the file's own coordinates")}
        </Button>
      ) : (
        <p class="hint">{_("It stands at the file's own coordinates.")}</p>
      )}
    </>
  );
}
