// Download an element for another program.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { bindKey, type Choice, Select } from "../common/inputs";
import { FINENESS, STATES } from "./wording";

const KINDS: Choice[] = [
  ["step", _("STEP solid")],
  ["stl", _("STL surface")],
  ["obj", _("OBJ surface")],
  ["inp", _("Tetrahedra for Abaqus or CalculiX (.inp)")],
  ["vtu", _("Tetrahedra for ParaView (.vtu)")],
];

export function HandOverButton({ element }: { element: string }): JSX.Element | null {
  return page.guest ? null : (
    <Button icon="download" onClick={() => openDialog(<HandOver element={element} />)}>
      {_("Hand over")}
    </Button>
  );
}

function HandOver({ element }: { element: string }): JSX.Element {
  const usualKind = page.mesherAbsence ? "stl" : "step";
  const wishes = useSignal({ kind: usualKind, state: "damaged", unit: "m", fineness: "normal" });
  const { kind } = wishes.value;
  const lacksMesher = !!page.mesherAbsence && ["step", "inp", "vtu"].includes(kind);
  const place = page.inspection
    ? `inspections/${page.inspection}`
    : `structures/${page.structure.id}`;
  const query = new URLSearchParams({ element, ...wishes.value });
  const units: Choice[] = [
    ["m", _("Metres")],
    ["mm", _("Millimetres")],
  ];
  return (
    <Dialog title={_("Hand over this element")}>
      <Select label={_("Format")} choices={KINDS} {...bindKey(wishes, "kind")} />
      <div class="columns">
        {!!page.inspection && (
          <Select
            label={_("State")}
            choices={Object.entries(STATES)}
            {...bindKey(wishes, "state")}
          />
        )}
        {kind !== "step" && (
          <Select label={_("Unit")} choices={units} {...bindKey(wishes, "unit")} />
        )}
        {["inp", "vtu"].includes(kind) && (
          <Select
            label={_("Mesh")}
            choices={Object.entries(FINENESS)}
            {...bindKey(wishes, "fineness")}
          />
        )}
      </div>
      <p class="hint">
        {kind === "step" && `${_("STEP is in millimetres.")} `}
        {_(
          "The file's header states its unit and its origin. Far from the model's origin, the element is moved near it.",
        )}
      </p>
      {lacksMesher ? (
        <p role="alert">{page.mesherAbsence}</p>
      ) : (
        <DownloadButton
          key={`${query}`}
          path={`${place}/hand-over/?${query}`}
          label={_("Download")}
        />
      )}
    </Dialog>
  );
}
