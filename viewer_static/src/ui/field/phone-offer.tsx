// The ways from an inspection's page to its field screen.
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { canEdit } from "../../state/record";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { Icon } from "../common/icon";
import { HttpsAdvice } from "./connection";

const path = `/inspections/${page.inspection}/field/`;

export function PhoneButton(): JSX.Element | null {
  if (!canEdit.value) return null;
  return (
    <Button
      class="not-on-phone"
      icon="qr-code"
      label={_("Open on a phone")}
      onClick={() => openDialog(<PhoneDialog />)}
    />
  );
}

export function PhoneOffer(): JSX.Element | null {
  if (!canEdit.value || page.review) return null;
  return (
    <a class="strip phone-only phone-offer" href={path}>
      <span class="row">
        <Icon name="smartphone" />
        {_("At the bridge? Open the field screen")}
      </span>
    </a>
  );
}

function PhoneDialog(): JSX.Element {
  const url = page.publicUrl + path;
  const plain = url.startsWith("http:");
  return (
    <Dialog title={_("Open on a phone")}>
      {page.loopback ? (
        <>
          <p class="notice warning">
            {_("Only this computer can open %(url)s, so a code would lead a phone nowhere.", {
              url: page.publicUrl,
            })}
          </p>
          <p>{_("To let in phones on the same network, restart the site with:")}</p>
          <code class="tile">dim serve --host 0.0.0.0</code>
        </>
      ) : (
        <>
          <img class="qr" src={`${path}qr.svg`} alt={_("QR code for %(url)s", { url })} />
          <p>{_("Scan it with the phone's camera, and sign in there while you have a signal.")}</p>
          <p class="hint">{url}</p>
        </>
      )}
      {plain && (
        <details>
          <summary>{_("On plain HTTP a phone cannot open it offline. How to get HTTPS")}</summary>
          <div class="stack">
            <HttpsAdvice />
          </div>
        </details>
      )}
      <a class="button" href={path}>
        {_("Open the field screen here")}
      </a>
    </Dialog>
  );
}
