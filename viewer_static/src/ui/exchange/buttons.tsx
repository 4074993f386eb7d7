import type { ComponentChildren, JSX } from "preact";
import { _ } from "../../base/text";
import { href, route } from "../../record/routes";
import type { Source } from "../../state/file-import";
import { openDialog } from "../common/dialog";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";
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
        <a
          key={ending}
          class="button"
          href={href(route(`${of}/{id}/export.${ending}`, { id: idOf(of) }))}
          aria-label={_("Export as %(name)s", { name })}
        >
          <Icon name="download" />
          {name}
        </a>
      ))}
      {children}
    </div>
  );
}
