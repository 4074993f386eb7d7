// Draw a finding's shapes on the model.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { titleOf } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import type { Shape } from "../../record/shapes";
import { takeSpot } from "../../state/display";
import {
  activeShape,
  addShape,
  drawAt,
  drawing,
  hasUnsavedShapes,
  isComplete,
  keepEarlier,
  overrule,
  preview,
  previewError,
  previewing,
  redrawingEvent,
  redrawn,
  removeShape,
  saveDrawing,
  step,
  takesMany,
  travel,
} from "../../state/shape-drawing";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { authorLabel } from "../common/conflict-wording";
import { Form } from "../common/form";
import { Icon } from "../common/icon";
import { Panel, Section } from "../common/panel";
import { MeshUpload } from "./mesh-upload";
import { QuantityFacts } from "./quantities";
import { ShapeFields } from "./shape-fields";
import { drawingLabel, KINDS, shapeLabel } from "./wording";

function discard(): void {
  const discarded = drawing.value;
  const undo = async (): Promise<void> => {
    drawing.value = discarded;
  };
  if (hasUnsavedShapes()) show({ text: _("Your unsaved shapes are discarded."), undo });
  drawing.value = null;
}

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (key === "escape") step({ extending: false });
  if (!(event.ctrlKey || event.metaKey) || !["y", "z"].includes(key)) return;
  event.preventDefault();
  travel(key === "y" || event.shiftKey ? "future" : "past");
}

function takeOver(): () => void {
  const stop = new AbortController();
  addEventListener("keydown", onKey, { signal: stop.signal });
  takeSpot.value = drawAt;
  return () => {
    stop.abort();
    takeSpot.value = null;
  };
}

export function DrawingPanel(): JSX.Element | null {
  useEffect(takeOver, []);
  if (!drawing.value) return null;
  const { base, shapes, extending, past, future } = drawing.value;
  return (
    <Panel
      kind={_("Draw finding %(number)s", { number: base.number })}
      title={titleOf(base)}
      onClose={discard}
    >
      <Form action={_("Save shapes")} onSubmit={saveDrawing} onCancel={discard}>
        <Conflict />
        <fieldset class="shape-kinds" aria-label={_("Add a shape")}>
          {(["point", "line", "area", "spall", "hole"] as const).map((kind) => (
            <Button
              key={kind}
              icon={KINDS[kind].icon}
              pressed={extending && activeShape.value?.kind === kind}
              onClick={() => addShape(kind)}
            >
              {KINDS[kind].label}
            </Button>
          ))}
          <MeshUpload />
        </fieldset>
        <div class="row">
          <p class="grow muted">{shapes.length ? "" : _("Choose what to draw.")}</p>
          <Button
            icon="undo-2"
            label={_("Undo")}
            disabled={!past.length}
            onClick={() => travel("past")}
          />
          <Button
            icon="redo-2"
            label={_("Redo")}
            disabled={!future.length}
            onClick={() => travel("future")}
          />
        </div>
        <ol class="stack close" aria-label={_("Shapes")}>
          {shapes.map((shape, n) => (
            <Row key={n} shape={shape} index={n} />
          ))}
        </ol>
        <Replaced />
        <Result />
      </Form>
    </Panel>
  );
}

function Conflict(): JSX.Element | null {
  const theirs = redrawn.value;
  if (!theirs) return null;
  const event = redrawingEvent.value;
  return (
    <div class="notice warning stack" role="alert">
      <strong>
        {event?.actor === page.user.id
          ? _("You have changed these shapes elsewhere:")
          : _("Someone else has changed these shapes. Their version:")}
      </strong>
      <p>{drawingLabel(theirs.shapes, theirs.quantities) || _("No shapes")}</p>
      {event && <p class="hint">{authorLabel({ by: event.actor_name, at: event.at })}</p>}
      <div class="row wrap">
        <Button onClick={() => overrule(theirs, true)}>{_("Keep both")}</Button>
        <Button onClick={() => overrule(theirs, false)}>{_("Keep only mine")}</Button>
      </div>
    </div>
  );
}

function Replaced(): JSX.Element | null {
  if (!drawing.value?.replaced?.length) return null;
  const { base, replaced } = drawing.value;
  return (
    <div class="notice stack" role="status">
      {_("This replaces what was drawn on %(date)s: %(shapes)s.", {
        date: formatDate(base.drawn_on),
        shapes: replaced.map(shapeLabel).join(" · "),
      })}
      <Button onClick={keepEarlier}>{_("Keep that, and add to it")}</Button>
    </div>
  );
}

function Row({ shape, index }: { shape: Shape; index: number }): JSX.Element {
  const active = drawing.value?.active === index;
  const extending = active && drawing.value?.extending;
  const { icon, hint } = KINDS[shape.kind];
  return (
    <li class={`stack close ${active ? "tile" : ""}`}>
      <div class="row tight">
        <button
          type="button"
          class="item grow"
          aria-expanded={active}
          onClick={() => step({ active: index, extending: !isComplete(shape) })}
        >
          <Icon name={icon} />
          {`${index + 1}. ${shapeLabel(shape)}`}
        </button>
        <Button
          class="quiet"
          icon="trash-2"
          label={_("Remove shape %(number)s", { number: index + 1 })}
          onClick={() => removeShape(index)}
        />
      </div>
      {active && (
        <>
          <p class="hint" role="status">
            {extending ? hint : _("Drag its handles on the model.")}
          </p>
          <ShapeFields shape={shape} />
          {(takesMany(shape) || !extending) && (
            <Button
              disabled={extending && !isComplete(shape)}
              onClick={() => step({ extending: !extending })}
            >
              {extending
                ? _("Finish shape")
                : takesMany(shape)
                  ? _("Add points")
                  : _("Place by a click")}
            </Button>
          )}
        </>
      )}
    </li>
  );
}

function Result(): JSX.Element | null {
  const quantities = preview.value?.quantities;
  if (!drawing.value?.shapes.some(isComplete)) return null;
  return (
    <Section title={_("Quantities")}>
      <div class="stack close worked-out" aria-busy={previewing.value}>
        {quantities && <QuantityFacts of={quantities} />}
        {previewError.value && <p class="notice error">{previewError.value}</p>}
      </div>
    </Section>
  );
}
