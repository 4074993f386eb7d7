import type { JSX } from "preact";
import { inspectionId } from "../../base/page";
import { _ } from "../../base/text";
import { route } from "../../record/routes";
import { DownloadButton } from "../common/download";
import { Section } from "../common/panel";

export function BcfExport(): JSX.Element {
  return (
    <Section title={_("Findings for BIM tools")}>
      <div class="row wrap">
        {(["2.1", "3.0"] as const).map((version) => (
          <DownloadButton
            key={version}
            path={route("inspections/{id}/export.bcf", { id: inspectionId, version })}
            label={`BCF ${version}`}
          />
        ))}
      </div>
      <p class="hint">
        {_("Each finding with its view, photos and comments. Most tools read 2.1.")}
      </p>
    </Section>
  );
}
