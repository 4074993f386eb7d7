import type { JSX } from "preact";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { request } from "../../network/api";
import { refreshModels } from "../../state/models";
import { Button } from "../common/button";
import { showTab } from "../common/side-tabs";

/** With `route`, the machine comes with an axis and ground. */
export function SampleButton({ route = false }: { route?: boolean }): JSX.Element {
  async function add(): Promise<void> {
    await request("POST", `structures/${page.structure.id}/sample-machine/`, { route });
    showTab(_("Tunnel"));
    await refreshModels();
  }
  return (
    <Button class={route ? "quiet" : ""} icon="drill" onClick={add}>
      {route ? _("Try a generated tunnel drive") : _("Add a generated machine")}
    </Button>
  );
}
