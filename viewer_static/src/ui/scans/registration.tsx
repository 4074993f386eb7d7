// Say how a scan lies on the model: by its coordinates, or by point pairs.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _ } from "../../base/text";
import { MAX_SCAN_PAIRS } from "../../record/limits";
import type { Scan } from "../../record/scans";
import { takeControl } from "../../scene/active-viewer";
import {
  BLANK,
  byPairs,
  forgetPairs,
  openPair,
  type Pair,
  pairRows,
  pairs,
  picking,
  registering,
  setPair,
  setPairs,
} from "../../state/scan-pairs";
import { compareScan, scanDisplay, showScan } from "../../state/scans";
import { Button } from "../common/button";
import { Check, Form } from "../common/form";
import { bind, Input, Select } from "../common/inputs";
import { lookAtScan } from "./scan-scene";
import { UNITS } from "./wording";

function close(): void {
  registering.value = null;
}

export function Registration({ scan }: { scan: Scan }): JSX.Element {
  const scale = useSignal(scan.asked.scale ?? false);
  const unit = useSignal(scan.asked.unit ?? "");
  useEffect(() => close, []); // With the form out of sight, clicks must not make pairs.
  async function submit(): Promise<void> {
    const rows = byPairs.value ? pairRows() : [];
    await compareScan(scan, { pairs: rows, scale: scale.value, unit: unit.value });
    if (rows.length) forgetPairs(scan);
    close();
  }
  const way = (paired: boolean, label: string): JSX.Element => (
    <Check
      group="alignment"
      label={label}
      checked={byPairs.value === paired}
      onChange={() => {
        byPairs.value = paired;
      }}
    />
  );
  return (
    <div class="scroll stack scans registration">
      <h2>{_("Align %(name)s", { name: scan.file_name })}</h2>
      <Form action={_("Align and compare")} onSubmit={submit} onCancel={close}>
        <div>
          {way(false, _("By its coordinates"))}
          {way(true, _("By point pairs"))}
        </div>
        {byPairs.value ? (
          <Pairs scan={scan} />
        ) : (
          <p class="hint">
            {_("For a scan in the model's own coordinates, or on the map that the model names.")}
          </p>
        )}
        <Select
          label={_("Unit of the scan")}
          blank={_("Work it out")}
          choices={UNITS}
          {...bind(unit)}
        />
        <div>
          <Check
            label={_("Fit the scale too")}
            checked={scale.value}
            onChange={(checked) => {
              scale.value = checked;
            }}
          />
          <p class="hint">{_("For a scan made from photos without a known length.")}</p>
        </div>
      </Form>
    </div>
  );
}

function lookAt(what: "scan" | "model" | "both"): void {
  const view = takeControl();
  if (what === "model") view?.lookAtAll();
  else if (view) lookAtScan(view, what === "both");
}

function Pairs({ scan }: { scan: Scan }): JSX.Element {
  const length = Math.min(MAX_SCAN_PAIRS, Math.max(3, pairs.value.length, openPair.value + 1));
  return (
    <>
      <p class="hint">
        {_(
          "Click a corner on the scan, and the same one on the model, or type x y z. Take three or more, far apart and not in one line. Roughly is enough.",
        )}
      </p>
      {picking.value ? (
        <fieldset class="thirds" aria-label={_("Zoom to")}>
          <Button icon="scan" onClick={() => lookAt("scan")}>
            {_("Scan")}
          </Button>
          <Button icon="box" onClick={() => lookAt("model")}>
            {_("Model")}
          </Button>
          <Button icon="columns-2" onClick={() => lookAt("both")}>
            {_("Both")}
          </Button>
        </fieldset>
      ) : (
        <Button onClick={() => showScan(scan.id, { beside: true })}>
          {_("Show the scan beside the model")}
        </Button>
      )}
      {picking.value && !scan.result && (
        <Button
          icon="arrow-left-right"
          onClick={() => showScan(scan.id, { turned: !scanDisplay.value?.turned })}
        >
          {_("Turn the scan end for end")}
        </Button>
      )}
      <ol class="pairs" aria-label={_("Point pairs")}>
        {Array.from({ length }, (_unused, n) => (
          <PairRow key={n} index={n} pair={pairs.value[n] ?? BLANK} />
        ))}
      </ol>
    </>
  );
}

function PairRow({ index, pair }: { index: number; pair: Pair }): JSX.Element {
  const values = { number: index + 1 };
  const field = (side: keyof Pair, label: string, placeholder: string): JSX.Element => (
    <Input
      bare
      label={label}
      placeholder={placeholder}
      value={pair[side]}
      onChange={(text) => setPair(index, { [side]: text })}
    />
  );
  const blank = !pair.scan && !pair.model;
  return (
    <li aria-current={index === openPair.value}>
      <strong>{index + 1}</strong>
      {field("scan", _("Pair %(number)s on the scan", values), _("On the scan"))}
      <Button
        class="quiet"
        icon="refresh-cw"
        label={_("Pick pair %(number)s again", values)}
        disabled={blank}
        onClick={() => setPair(index, BLANK)}
      />
      {field("model", _("Pair %(number)s on the model", values), _("On the model"))}
      <Button
        class="quiet"
        icon="trash-2"
        label={_("Remove pair %(number)s", values)}
        disabled={index >= pairs.value.length}
        onClick={() => setPairs(pairs.value.toSpliced(index, 1))}
      />
    </li>
  );
}
