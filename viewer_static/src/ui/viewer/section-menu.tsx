import type { JSX } from "preact";
import { Vector3 } from "three";
import { _, formatNumber } from "../../base/text";
import type { Vector } from "../../record/common";
import { MAX_SECTIONS } from "../../record/limits";
import type { Section, Spot } from "../../record/views";
import type { Viewer } from "../../scene/viewer";
import { change, display, tool } from "../../state/display";
import { Button } from "../common/button";

const plain = (vector: Vector3): Vector => vector.toArray() as Vector;

function add(point: Vector3, normal: Vector3): void {
  change({ sections: [...display.value.sections, { point: plain(point), normal: plain(normal) }] });
}

/** Cut parallel to a clicked face, just under it, where its bars lie. */
export function cutAt(spot: Spot | null): void {
  if (!spot) return;
  const normal = new Vector3(...spot.normal).normalize();
  add(new Vector3(...spot.position).addScaledVector(normal, -0.05), normal);
  tool.value = "pick";
}

export function SectionMenu({ view }: { view: Viewer }): JSX.Element {
  const { sections } = display.value;
  const { whole, along } = view.layout;
  const full = sections.length >= MAX_SECTIONS;
  function through(normal: Vector3): void {
    const centre = whole.getCenter(new Vector3());
    const towardsUs = view.camera.lens.position.clone().sub(centre).dot(normal) > 0;
    add(centre, towardsUs ? normal : normal.negate());
  }
  return (
    <>
      <div class="thirds">
        <Button disabled={full} onClick={() => through(along.clone())}>
          {_("Across")}
        </Button>
        <Button disabled={full} onClick={() => through(new Vector3(along.y, -along.x, 0))}>
          {_("Along")}
        </Button>
        <Button disabled={full} onClick={() => through(new Vector3(0, 0, 1))}>
          {_("Level")}
        </Button>
      </div>
      <Button
        disabled={full}
        pressed={tool.value === "cut"}
        onClick={() => {
          tool.value = tool.value === "cut" ? "pick" : "cut";
        }}
      >
        {_("At a face")}
      </Button>
      {sections.map((section, n) => (
        <SectionRow key={n} view={view} section={section} number={n + 1} />
      ))}
    </>
  );
}

function SectionRow(props: { view: Viewer; section: Section; number: number }): JSX.Element {
  const { view, section, number } = props;
  const normal = new Vector3(...section.normal).normalize();
  // The scale runs the same way whichever side is cut away.
  const axis = normal
    .clone()
    .multiplyScalar(Math.sign(normal.x + normal.y * 0.5 + normal.z * 2) || 1);
  const ends = view.layout.boxes.flatMap((box) => {
    const middle = box.getCenter(new Vector3()).dot(axis);
    const { x, y, z } = box.getSize(new Vector3()).multiply(axis);
    const half = (Math.abs(x) + Math.abs(y) + Math.abs(z)) / 2;
    return [middle - half, middle + half];
  });
  const [low, high] = [
    ends.reduce((a, b) => Math.min(a, b)),
    ends.reduce((a, b) => Math.max(a, b)),
  ];
  const point = new Vector3(...section.point);
  const at = point.dot(axis) - low;
  const replace = (...next: Section[]): void =>
    change({
      sections: display.value.sections.flatMap((other) => (other === section ? next : other)),
    });
  return (
    <div class="row tight">
      <input
        class="grow"
        type="range"
        aria-label={_("Position of section %(number)s", { number })}
        max={high - low}
        step={0.01}
        value={at}
        onInput={({ currentTarget }) =>
          replace({
            ...section,
            point: plain(point.clone().addScaledVector(axis, currentTarget.valueAsNumber - at)),
          })
        }
      />
      <span class="hint figure">{formatNumber(at, 2)} m</span>
      <Button
        class="quiet"
        icon="arrow-left-right"
        label={_("Flip section %(number)s", { number })}
        onClick={() => replace({ ...section, normal: plain(normal.clone().negate()) })}
      />
      <Button
        class="quiet"
        icon="x"
        label={_("Remove section %(number)s", { number })}
        onClick={() => replace()}
      />
    </div>
  );
}
