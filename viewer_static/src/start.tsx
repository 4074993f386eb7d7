// Where the installed app starts: the inspections on this device, and the drafts that could be.

import { signal } from "@preact/signals";
import { type JSX, render } from "preact";
import { page } from "./base/page";
import { _, formatDate } from "./base/text";
import { onReconnect, reachable } from "./network/connectivity";
import {
  type CachedInspection,
  cachedInspections,
  INSPECTION_CACHE,
  START_PATH,
} from "./offline/device";
import { queue } from "./offline/queue";
import { deviceClaimed } from "./offline/response-cache";
import { installServiceWorker } from "./offline/service-worker-setup";
import { leavingLosesWork, startSending } from "./sync/queue-sender";
import { dialog } from "./ui/common/dialog";
import { Icon } from "./ui/common/icon";
import { Questions } from "./ui/common/questions";
import { Toasts } from "./ui/common/toasts";
import { withOtherCounts } from "./ui/field/beside-queue";
import { QueueStrips } from "./ui/field/queue-strips";
import { countsOf } from "./ui/field/wording";

const { drafts } = page as unknown as { drafts: CachedInspection[] };
const kept = signal<CachedInspection[]>([]);

async function findKept(): Promise<void> {
  await deviceClaimed;
  const rows = cachedInspections();
  const copies = await Promise.all(
    rows.map(({ id }) =>
      caches.match(pathOf(id), { cacheName: INSPECTION_CACHE + id, ignoreVary: true }),
    ),
  );
  kept.value = rows.filter((_row, n) => copies[n]);
}

const pathOf = (id: number): string => `/inspections/${id}/field/`;

function Rows({ title, rows }: { title: string; rows: CachedInspection[] }): JSX.Element | null {
  if (!rows.length) return null;
  return (
    <section class="stack" aria-label={title}>
      <h2>{title}</h2>
      {rows.map(({ id, name, day }) => {
        const entries = queue.value.filter(({ inspection }) => inspection === id);
        const counts = withOtherCounts(countsOf(entries), id);
        return (
          <a key={id} class="item due" href={pathOf(id)}>
            <span class="grow">
              <strong class="block">{name}</strong>
              <span class="block">{formatDate(day)}</span>
              {counts && <span class="chip warning">{_("Not sent: %(counts)s", { counts })}</span>}
            </span>
            <Icon name="chevron-right" />
          </a>
        );
      })}
    </section>
  );
}

function StartPage(): JSX.Element {
  const online = reachable.value;
  const others = online
    ? drafts.filter(({ id }) => kept.value.every((cached) => cached.id !== id))
    : [];
  return (
    <div class="field-screen">
      <header class="bar">
        <h1 class="grow">{_("In the field")}</h1>
        {online && (
          <a class="button quiet" href="/">
            {_("All structures")}
          </a>
        )}
      </header>
      <main>
        <div class="strips" role="status">
          {!online && (
            <p class="strip warning">{_("Offline. Only the inspections on this device open.")}</p>
          )}
          <QueueStrips />
        </div>
        <div class="scroll stack">
          <Rows title={_("On this device")} rows={kept.value} />
          <Rows title={_("Drafts")} rows={others} />
          {!kept.value.length && !others.length && (
            <p class="empty">
              {online
                ? _("You have no draft to work on. Start an inspection on a structure's page.")
                : _("No inspection is on this device. Open one while you have a signal.")}
            </p>
          )}
        </div>
      </main>
      {dialog.value}
      <Questions />
      <Toasts />
    </div>
  );
}

addEventListener("beforeunload", (event) => {
  if (leavingLosesWork()) event.preventDefault();
});

// Offline, this screen stands in for any page that the device lacks. That page comes back with
// the network, unless the user is busy here.
const standsIn = ![START_PATH, "/"].includes(location.pathname);
onReconnect(() => {
  if (standsIn && !dialog.peek() && !leavingLosesWork()) location.reload();
});

startSending();
if (isSecureContext) {
  await findKept().catch(() => undefined);
  installServiceWorker().catch(() => undefined); // An inspection's page tries again, and says how it went.
}
render(<StartPage />, document.getElementById("workspace") as HTMLElement);
