import type { JSX } from "preact";
import { _ } from "../../base/text";
import { route } from "../../record/routes";
import type { Finding } from "../../record/types";
import { recordSeq } from "../../state/record";
import { Section } from "../common/panel";
import { useFetch } from "../common/use-fetch";

/** How detailed a finding's record is, from DMG100 to DMG400. */
export function DetailLevel({ finding }: { finding: Finding }): JSX.Element | null {
  const path = route("findings/{id}/level/", { id: finding.id, inspection: finding.inspection });
  const detail = useFetch(path, recordSeq.value).value;
  if (!detail) return null;
  const { level, next, lacks } = detail;
  return (
    <Section title={_("Level of detail")}>
      <p>
        <span class="chip">{level ?? _("Below DMG100")}</span>{" "}
        {next
          ? _("%(level)s needs %(what)s.", { level: next, what: lacks.join(_(", and ")) })
          : _("This is the highest.")}
      </p>
    </Section>
  );
}
