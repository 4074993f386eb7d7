// Choose how a scan shows, and which earlier one it is compared with.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _, formatDate, formatNumber, pgettext } from "../../base/text";
import { getBeyond } from "../../network/api";
import { route } from "../../record/routes";
import type { Scan, ScanDisplay } from "../../record/scans";
import { inspections } from "../../state/inspection-context";
import { compareScan, showScan } from "../../state/scans";
import { showError } from "../../state/toasts";
import { Check } from "../common/form";
import { type Choice, Select } from "../common/inputs";

const RANGES_MM = [2, 5, 10, 20, 30, 50, 100, 200];

interface Props {
  scan: Scan;
  look: ScanDisplay;
  editable: boolean;
}

export function DisplayControls({ scan, look, editable }: Props): JSX.Element {
  const set = (wishes: Partial<ScanDisplay>): void => showScan(scan.id, wishes);
  const shows: Choice[] = [
    ["colour", scan.facts?.coloured ? _("Its own colours") : _("Plain")],
    ["deviation", _("Deviation")],
  ];
  if (scan.earlier) shows.push(["change", pgettext("noun", "Change")]);
  const ranges = [...new Set([...RANGES_MM, look.range_mm])].sort((a, b) => a - b);
  return (
    <div class="scan-look">
      <Select
        label={_("Colours")}
        value={look.show}
        choices={shows}
        onChange={(show) => set({ show: show as ScanDisplay["show"] })}
      />
      <Select
        label={_("Place")}
        value={look.beside ? "beside" : look.model ? "over" : "alone"}
        choices={[
          ["alone", _("Scan alone")],
          ["over", _("Over the model")],
          ["beside", _("Side by side")],
        ]}
        onChange={(place) => set({ beside: place === "beside", model: place === "over" })}
      />
      {look.show !== "colour" && (
        <label class="row whole">
          {_("Range")}
          <input
            class="grow"
            type="range"
            max={ranges.length - 1}
            value={ranges.indexOf(look.range_mm)}
            aria-valuetext={`±${look.range_mm} mm`}
            onInput={({ currentTarget }) => set({ range_mm: ranges[currentTarget.valueAsNumber] })}
          />
          <span class="figure">{`±${formatNumber(look.range_mm)}\u00a0mm`}</span>
        </label>
      )}
      <div class="whole">
        <Check
          label={_("Mark what the scan did not see")}
          checked={look.unseen}
          onChange={(unseen) => set({ unseen })}
        />
        {editable && scan.result?.fit === "good" && <Earlier scan={scan} />}
      </div>
    </div>
  );
}

function Earlier({ scan }: { scan: Scan }): JSX.Element | null {
  const choices = useSignal<Choice[]>([]);
  const all = inspections.value;
  useEffect(() => {
    const before = all?.slice(all.findIndex(({ id }) => id === scan.inspection) + 1) ?? [];
    const lists = before.map(async ({ id, day }) =>
      (await getBeyond(route("scans/", { inspection: id })))
        .filter(({ result }) => result?.fit === "good")
        .map((scan): Choice => [String(scan.id), `${formatDate(day)}, ${scan.file_name}`]),
    );
    Promise.all(lists).then((found) => {
      choices.value = found.flat();
    }, showError);
  }, [all, scan.inspection, choices]);
  if (!choices.value.length) return null;
  async function choose(id: string): Promise<void> {
    await compareScan(scan, { earlier: Number(id) || null });
    if (id) showScan(scan.id, { show: "change" });
  }
  return (
    <Select
      label={_("Show change since")}
      blank={_("No earlier scan")}
      value={String(scan.earlier ?? "")}
      choices={choices.value}
      onChange={(id) => choose(id).catch(showError)}
    />
  );
}
