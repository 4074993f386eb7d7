import type { JSX } from "preact";
import { _ } from "../../base/text";
import { inspectionPath } from "../../state/record";
import { DownloadButton } from "../common/download";
import { Section } from "../common/panel";

export function BcfExport(): JSX.Element {
  return (
    <Section title={_("Findings for BIM tools")}>
      <div class="row wrap">
        {["2.1", "3.0"].map((version) => (
          <DownloadButton
            key={version}
            path={`${inspectionPath}export.bcf?version=${version}`}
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
