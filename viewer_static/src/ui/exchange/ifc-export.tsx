import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { type QueryOf, route } from "../../record/routes";
import { Dialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { Select } from "../common/inputs";
import { type Exported, idOf } from "./exported";

type Way = NonNullable<QueryOf<"inspections/{id}/export.ifc">["geometry"]>;

export function IfcExport({ of }: { of: Exported }): JSX.Element {
  const way = useSignal<Way>("voids");
  const ways: Record<Way, [string, string]> = {
    voids: [_("The model, with losses cut out"), _("Most tools show this as you see it here.")],
    contexts: [
      _("The model, intact and damaged side by side"),
      _("For tools that switch between contexts: intact, defect, damaged and photos."),
    ],
    overlay: [_("The damage alone"), _("To lay over the model in another tool.")],
  };
  const address = (ending: "ifc" | "ifczip") =>
    route(`${of}/{id}/export.${ending}`, { id: idOf(of), geometry: way.value });
  return (
    <>
      <div>
        <Select
          label={_("Geometry")}
          choices={Object.entries(ways).map(([key, [label]]) => [key, label])}
          value={way.value}
          onChange={(value: Way) => {
            way.value = value;
          }}
        />
        <p class="hint">{ways[way.value][1]}</p>
      </div>
      <p class="hint">
        {_(
          "The file has the comments too. Approvals, minutes, scans and structural checks stay here.",
        )}
      </p>
      <div class="row wrap">
        <DownloadButton path={address("ifczip")} label={_("ifcZIP, with photos")} />
        <DownloadButton path={address("ifc")} label={_("IFC, without photos")} />
      </div>
    </>
  );
}

export function HistoryDialog(): JSX.Element {
  return (
    <Dialog title={_("All inspections as IFC")}>
      <IfcExport of="structures" />
    </Dialog>
  );
}
