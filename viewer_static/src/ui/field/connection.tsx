// Whether the server is there, and what this device can do without it.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { paused, signedOut } from "../../offline/queue";
import { connection, connectionDemand } from "../../state/live-connection";
import { canEdit } from "../../state/record";
import { offlineReadiness } from "../../sync/prefetch";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { Icon } from "../common/icon";
import { DemandStrip } from "./queue-strips";

export function RefusedStrip(): JSX.Element | null {
  if (connection.value !== "refused" || signedOut.value) return null;
  const demand = connectionDemand.value;
  if (demand) {
    const isSaid = [...paused.value.values()].includes(demand);
    const consequence = _("This page is not up to date.");
    return isSaid ? null : <DemandStrip demand={demand} consequence={consequence} />;
  }
  return (
    <p class="strip error">
      {_("You are signed out, or no longer have access. This page is not up to date.")}
      <a href={location.href}>{_("Reload")}</a>
    </p>
  );
}

export function ConnectionStrips(): JSX.Element {
  const offline = !reachable.value || connection.value === "offline";
  return (
    <>
      {offline && (
        <p class="strip warning">
          <Icon name="wifi-off" />
          {_(
            "Offline. Findings, photos and comments wait on this device until the connection is back.",
          )}
        </p>
      )}
      {/* At a desk it matters only once the connection is gone. */}
      <div class={reachable.value ? "touch-only" : ""}>{canEdit.value && <ReadinessStrip />}</div>
      <RefusedStrip />
    </>
  );
}

/** Why the page would not open again without a connection, if that is so. */
export function ReadinessStrip(): JSX.Element | null {
  const text = {
    insecure: _("On plain HTTP this page cannot open offline, so keep it open."),
    forbidden: _("This browser does not let the page open offline, so keep it open."),
    full: _("This device's storage is too full to open the page offline, so keep it open."),
    keeping: reachable.value ? "" : _("Not all of this inspection is on the device yet."),
    partly: "",
    ready: "",
  }[offlineReadiness.value];
  if (!text) return null;
  return (
    <p class="strip warning decide">
      <span class="grow">{text}</span>
      {["insecure", "forbidden"].includes(offlineReadiness.value) && (
        <Button onClick={() => openDialog(<HttpsDialog />)}>{_("Get HTTPS")}</Button>
      )}
    </p>
  );
}

export function HttpsAdvice(): JSX.Element {
  return (
    <>
      <p>
        {_(
          "Whoever runs this site gets a certificate that phones trust, and starts the site with it:",
        )}
      </p>
      <code class="tile">
        dim serve --host 0.0.0.0 --public-url https://NAME:8000 --cert CERT.pem --key KEY.pem
      </code>
      <p class="hint">
        {_(
          "Let's Encrypt issues one for a public name. Inside your own network, make one with mkcert and install its root certificate on the phone. A proxy that speaks HTTPS does as well.",
        )}
      </p>
    </>
  );
}

function HttpsDialog(): JSX.Element {
  return (
    <Dialog title={_("Offline use needs HTTPS")}>
      <p>
        {_(
          "Browsers keep a page for offline use, and install it, only over HTTPS with a certificate that they trust, and not in every private window. Findings and photos still wait on this device, and are sent when you open this address again.",
        )}
      </p>
      <HttpsAdvice />
      <p class="hint">{_("Send what waits before the address changes.")}</p>
    </Dialog>
  );
}
