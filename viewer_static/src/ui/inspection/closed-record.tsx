// What engineers and owners can do with an inspection that is closed as imported history.
import type { JSX } from "preact";
import { inspectionId } from "../../base/page";
import { _ } from "../../base/text";
import { catchUp } from "../../state/record";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { changeHistory } from "../exchange/history";

export function ReopenButton(): JSX.Element {
  return (
    <Button icon="pencil" onClick={() => openDialog(<ReopenDialog />)}>
      {_("Reopen")}
    </Button>
  );
}

function ReopenDialog(): JSX.Element {
  const chosen = [{ id: inspectionId }];
  return (
    <Dialog title={_("Reopen the closed record")}>
      <Form
        action={_("Reopen")}
        onSubmit={() => changeHistory("reopen", chosen).then(catchUp).then(closeDialog)}
        other={{
          action: _("Move to the bin"),
          onSubmit: () => changeHistory("take-back", chosen).then(() => location.assign("/bin/")),
        }}
        onCancel={closeDialog}
      >
        <p>
          {_(
            "It becomes a draft, and does not count until it is closed again on the structure's page, or approved.",
          )}
        </p>
      </Form>
    </Dialog>
  );
}
