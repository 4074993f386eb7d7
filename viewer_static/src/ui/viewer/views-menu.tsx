import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { may, page } from "../../base/page";
import { _ } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import { takeControl } from "../../scene/active-viewer";
import { loadViews, openView, type SavedView, savedViews, saveView } from "../../scene/saved-views";
import type { Side } from "../../scene/viewpoints";
import { change, display } from "../../state/display";
import { show, showError } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Check, Field, Form } from "../common/form";
import { LinkDialog } from "../common/link-dialog";
import { useDraft } from "../common/use-draft";
import { DrawModelButton } from "../drawings/model-views";

async function remove(view: SavedView): Promise<void> {
  await request("DELETE", route("views/{id}/", { id: view.id }));
  await loadViews();
  show({
    text: _("“%(name)s” is in the bin.", { name: view.name }),
    undo: () =>
      request("POST", route("bin/restore/"), { kind: "view", id: view.id }).then(loadViews),
  });
}

export function ViewsMenu(): JSX.Element {
  const sides: [Side, string][] = [
    ["above", _("Plan")],
    ["front", _("Elevation")],
    ["start", _("End")],
    ["below", _("Underside")],
    ["back", _("Other side")],
    ["end", _("Other end")],
  ];
  return (
    <>
      <div class="thirds">
        {sides.map(([side, label]) => (
          <Button key={side} onClick={() => takeControl()?.lookAtAll(side)}>
            {label}
          </Button>
        ))}
      </div>
      <Check
        label={_("Orthographic")}
        checked={display.value.orthographic}
        onChange={(orthographic) => change({ orthographic })}
      />
      {!page.field && <DrawModelButton opens />}
      <SavedViews />
    </>
  );
}

export function SavedViews(): JSX.Element {
  useEffect(() => void loadViews().catch(showError), []);
  return (
    <>
      <ul aria-label={_("Saved views")} hidden={!savedViews.value.length}>
        {savedViews.value.map((view) => (
          <li key={view.id} class="row tight">
            <Button class="item grow" onClick={() => openView(view)}>
              {view.name}
            </Button>
            <Button
              class="quiet"
              icon="link"
              label={_("Link to %(name)s", { name: view.name })}
              onClick={() =>
                openDialog(
                  <LinkDialog
                    title={view.name}
                    label={_("Link to this view")}
                    path={`${location.pathname}?view=${view.id}`}
                  />,
                )
              }
            />
            {may(view.saved_by.id === page.user.id ? "comment" : "manage_structures") && (
              <Button
                class="quiet"
                icon="trash-2"
                label={_("Delete %(name)s", { name: view.name })}
                onClick={() => remove(view)}
              />
            )}
          </li>
        ))}
      </ul>
      {!may("take_part") && !savedViews.value.length && (
        <p class="hint">{_("Nobody has saved a view yet.")}</p>
      )}
      {may("take_part") && (
        <Button icon="plus" onClick={() => openDialog(<SaveDialog />)}>
          {_("Save this view")}
        </Button>
      )}
    </>
  );
}

function SaveDialog(): JSX.Element {
  const draft = useDraft("saved-view", { name: "" });
  const { name } = draft.fields;
  return (
    <Dialog title={_("Save this view")}>
      <Form
        action={_("Save")}
        draft={draft}
        onSubmit={() => saveView(name.value).then(closeDialog)}
        onCancel={closeDialog}
      >
        <Field label={_("Name")} value={name} required />
        <p class="hint">{_("Everyone with a role on this structure can open it.")}</p>
      </Form>
    </Dialog>
  );
}
