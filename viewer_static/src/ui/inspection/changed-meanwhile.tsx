// What has changed in a finding since its form was opened.

import type { JSX } from "preact";
import { inspectionId, page } from "../../base/page";
import { _ } from "../../base/text";
import { entriesOf } from "../../offline/queue";
import { changedBetween } from "../../offline/queue-entries";
import { route } from "../../record/routes";
import type { Finding } from "../../record/types";
import { lastChangeTo } from "../../state/finding-changes";
import { inspection, received } from "../../state/record";
import { authorLabel } from "../common/conflict-wording";
import { useFetchAll } from "../common/use-fetch";
import { fieldsInWords } from "../field/wording";

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

interface Props {
  base: Finding;
  latest: Finding;
  /** The inspection's last event when the form was opened. A form from release 0.1.0 has none. */
  since: number | undefined;
}

export function ChangedMeanwhile({ base, latest, since }: Props): JSX.Element {
  // After a reload, the change may be older than the events that this page has received.
  const path = route("inspections/{id}/events/", { id: inspectionId, after: since ?? 0 });
  const events = [...(useFetchAll(path).value ?? []), ...received.value];
  const byEvent = new Map<string, { event: ReturnType<typeof lastChangeTo>; names: string[] }>();
  for (const name of changedBetween(base, latest)) {
    const differ = (before: Finding, after: Finding): boolean =>
      changedBetween(before, after).includes(name);
    const event = lastChangeTo(base.id, differ, events);
    const names = byEvent.get(String(event?.seq))?.names ?? [];
    byEvent.set(String(event?.seq), { event, names: [...names, name] });
  }
  const changes = [...byEvent.values()];
  const isQueued = entriesOf(latest).length > 0;
  const isOwn = changes.every(({ event }) => (event ? event.actor === page.user.id : isQueued));
  return (
    <div class="notice warning stack close" role="alert" ref={reveal}>
      <strong>
        {isOwn
          ? _("You have changed this finding elsewhere:")
          : _("Someone else has changed this finding. Their version:")}
      </strong>
      {changes.map(({ event, names }) => (
        <div key={event?.seq}>
          {fieldsInWords(latest, names, inspection.value.scheme).map(([label, value]) => (
            <p key={label} class="typed">{`${label}: ${value}`}</p>
          ))}
          {event && <p class="hint">{authorLabel({ by: event.actor_name, at: event.at })}</p>}
        </div>
      ))}
      <p>{_("Saving keeps both. If you changed the same value, you will be asked.")}</p>
    </div>
  );
}
