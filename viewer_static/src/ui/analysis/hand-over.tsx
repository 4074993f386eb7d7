// Download an element for another program.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { type QueryOf, route } from "../../record/routes";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { bindKey, Select } from "../common/inputs";
import { FINENESS, STATES } from "./wording";

type Wishes = Required<Omit<QueryOf<"inspections/{id}/hand-over/">, "element">>;

const KINDS: [Wishes["kind"], string][] = [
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
  const wishes = useSignal<Wishes>({
    kind: usualKind,
    state: "damaged",
    unit: "m",
    fineness: "normal",
  });
  const { kind } = wishes.value;
  const lacksMesher = !!page.mesherAbsence && ["step", "inp", "vtu"].includes(kind);
  const query = { element, ...wishes.value };
  const path = page.inspection
    ? route("inspections/{id}/hand-over/", { id: page.inspection, ...query })
    : route("structures/{id}/hand-over/", { id: page.structure.id, ...query });
  const units: [Wishes["unit"], string][] = [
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
        <DownloadButton small key={path} path={path} label={_("Download")} />
      )}
    </Dialog>
  );
}
