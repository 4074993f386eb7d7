import type { JSX } from "preact";
import { inspectionPath } from "../../state/record";
import { _ } from "../../text";
import { Icon } from "../common/icon";
import { Section } from "../common/panel";

export function BcfExport(): JSX.Element {
  return (
    <Section title={_("Findings for BIM tools")}>
      <div class="row wrap">
        {["2.1", "3.0"].map((version) => (
          <a
            key={version}
            class="button"
            href={`/api/v1/${inspectionPath}export.bcf?version=${version}`}
            download
          >
            <Icon name="download" />
            {`BCF ${version}`}
          </a>
        ))}
      </div>
      <p class="hint">
        {_("Each finding with its view, photos and comments. Most tools read 2.1.")}
      </p>
    </Section>
  );
}
