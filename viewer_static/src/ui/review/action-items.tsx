// Who does what by when.
import type { JSX } from "preact";
import { may, page, reviewId } from "../../base/page";
import { _, formatDate, today } from "../../base/text";
import type { Schemas } from "../../record/common";
import type { ActionItem, Item } from "../../record/reviews";
import { route } from "../../record/routes";
import { people } from "../../review/people";
import { actionItems, takingPart } from "../../review/review";
import { write } from "../../state/record";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Field, Form } from "../common/form";
import { bind, Input, Select } from "../common/inputs";
import { Section } from "../common/panel";
import { useDraft } from "../common/use-draft";

const update = (
  { id, revision }: ActionItem,
  fields: Schemas["PatchedActionItemChangeRequest"],
): Promise<unknown> => write("PATCH", route("action-items/{id}/", { id }), { revision, ...fields });

async function remove({ id }: ActionItem): Promise<void> {
  await write("DELETE", route("action-items/{id}/", { id }));
  closeDialog();
  show({
    text: _("The action item is removed."),
    undo: () => write("POST", route("action-items/{id}/restore/", { id })),
  });
}

/** Those of one agenda item or, without one, all of the review. */
export function ActionItems({ item }: { item?: Item }): JSX.Element | null {
  const listed = actionItems.value.filter((action) =>
    item ? action.item === item.id : action.review === page.review,
  );
  if (!listed.length && !takingPart.value) return null;
  return (
    <Section title={_("Action items")}>
      {listed.map((action) => (
        <div key={action.id} class="row">
          <p class="grow">
            <span class={`typed block ${action.done ? "done" : ""}`}>{action.text}</span>
            <span class={!action.done && action.due < today() ? "problem" : "hint"}>
              {_("%(name)s, by %(date)s", {
                name: action.person.name,
                date: formatDate(action.due),
              })}
            </span>
          </p>
          {may("take_part") && (
            <>
              <Button
                icon="check"
                label={_("Done")}
                pressed={action.done}
                onClick={() => update(action, { done: !action.done })}
              />
              <Button
                icon="pencil"
                label={_("Change the action item")}
                onClick={() => openDialog(<ActionDialog known={action} />)}
              />
            </>
          )}
        </div>
      ))}
      {takingPart.value && (
        <Button icon="plus" onClick={() => openDialog(<ActionDialog item={item} />)}>
          {_("Add an action item")}
        </Button>
      )}
    </Section>
  );
}

function ActionDialog({ item, known }: { item?: Item; known?: ActionItem }): JSX.Element {
  const draft = useDraft(known ? `action-${known.id}` : `new-action-${reviewId}-${item?.id}`, {
    text: known?.text ?? "",
    person: String(known?.person.id ?? ""),
    due: known?.due ?? "",
    revision: known?.revision ?? 0,
  });
  const { text, person, due, revision } = draft.fields;
  async function save(): Promise<void> {
    const fields = { text: text.value, person: Number(person.value), due: due.value };
    if (known) await update({ ...known, revision: revision.value }, fields);
    else
      await write("POST", route("action-items/"), { ...fields, review: reviewId, item: item?.id });
    closeDialog();
  }
  return (
    <Dialog title={_("Action item")}>
      <Form action={_("Save")} draft={draft} onSubmit={save} onCancel={closeDialog}>
        <Field label={_("What")} type="lines" value={text} required />
        <div class="columns">
          <Select
            label={_("Who")}
            blank="–"
            required
            choices={people().value.map(({ id, name }) => [String(id), name])}
            {...bind(person)}
          />
          <Input label={_("By when")} kind="date" required {...bind(due)} />
        </div>
      </Form>
      {known && takingPart.value && (
        <Button class="quiet" icon="trash-2" onClick={() => remove(known)}>
          {_("Remove")}
        </Button>
      )}
    </Dialog>
  );
}
