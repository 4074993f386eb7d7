import type { JSX } from "preact";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import { refreshModels } from "../../state/models";
import { Button } from "../common/button";
import { showTab } from "../common/side-tabs";

/** With `withRoute`, the machine comes with an axis and ground. */
export function SampleButton({ withRoute = false }: { withRoute?: boolean }): JSX.Element {
  async function add(): Promise<void> {
    await request("POST", route("structures/{id}/sample-machine/", { id: page.structure.id }), {
      route: withRoute,
    });
    showTab(_("Tunnel"));
    await refreshModels();
  }
  return (
    <Button class={withRoute ? "quiet" : ""} icon="drill" onClick={add}>
      {withRoute ? _("Try a generated tunnel drive") : _("Add a generated machine")}
    </Button>
  );
}
