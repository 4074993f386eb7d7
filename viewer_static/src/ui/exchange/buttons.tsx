import type { ComponentChildren, JSX } from "preact";
import { _ } from "../../base/text";
import { route } from "../../record/routes";
import type { Source } from "../../state/file-import";
import { openDialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { FileButton } from "../common/form";
import { type Exported, idOf } from "./exported";
import { ImportDialog } from "./import-dialog";

export const startImport = (file: Source): void =>
  openDialog(<ImportDialog key={file} file={file} />);

/** Whether a dropped file is one to import, and not a photo or, where `models` go too, a model. */
export async function isImport(file: File, models: boolean): Promise<boolean> {
  if (/\.(ifc|ifczip)$/i.test(file.name)) return !models;
  if (!/\.zip$/i.test(file.name)) {
    return /\.(csv|tsv|xlsx|xlsm|xls|ods|xml|bcf|bcfzip)$/i.test(file.name);
  }
  const listing = await file.slice(-(2 ** 21)).text(); // A zip ends with the names of its files.
  return /\.ifc/i.test(listing) ? !models : /\.(csv|xlsx|bcf)/i.test(listing);
}

const FORMATS = [
  ["xlsx", "Excel"],
  ["csv", "CSV"],
] as const;

export function TableButtons({
  of,
  importing,
  children,
}: {
  of: Exported;
  importing: boolean;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="row wrap snug">
      {importing && (
        <FileButton
          icon="upload"
          label={_("Import")}
          single
          onFiles={([file]) => startImport(file)}
        />
      )}
      {FORMATS.map(([ending, name]) => (
        <DownloadButton
          key={ending}
          path={route(`${of}/{id}/export.${ending}`, { id: idOf(of) })}
          label={name}
          name={_("Export as %(name)s", { name })}
        />
      ))}
      {children}
    </div>
  );
}
