import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { Dialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { Select } from "../common/inputs";

/** `path` is that of an inspection or, for the whole history, of a structure. */
export function IfcExport({ path }: { path: string }): JSX.Element {
  const way = useSignal("voids");
  const ways: Record<string, [string, string]> = {
    voids: [_("The model, with losses cut out"), _("Most tools show this as you see it here.")],
    contexts: [
      _("The model, intact and damaged side by side"),
      _("For tools that switch between contexts: intact, defect, damaged and photos."),
    ],
    overlay: [_("The damage alone"), _("To lay over the model in another tool.")],
  };
  const address = (ending: string): string => `${path}export.${ending}?geometry=${way.value}`;
  return (
    <>
      <div>
        <Select
          label={_("Geometry")}
          choices={Object.entries(ways).map(([key, [label]]) => [key, label])}
          value={way.value}
          onChange={(value) => {
            way.value = value;
          }}
        />
        <p class="hint">{ways[way.value][1]}</p>
      </div>
      <div class="row wrap">
        <DownloadButton path={address("ifczip")} label={_("ifcZIP, with photos")} />
        <DownloadButton path={address("ifc")} label={_("IFC, without photos")} />
      </div>
    </>
  );
}

export function HistoryDialog({ path }: { path: string }): JSX.Element {
  return (
    <Dialog title={_("All inspections as IFC")}>
      <IfcExport path={path} />
    </Dialog>
  );
}
