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
