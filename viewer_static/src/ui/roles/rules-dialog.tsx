// An organisation's own rules for roles, beside the built-in ones.

import { useSignal } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { page } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import { request } from "../../network/api";
import type { Schemas } from "../../record/common";
import { route } from "../../record/routes";
import { findRoles } from "../../state/roles";
import { closeDialog, Dialog } from "../common/dialog";
import { Form } from "../common/form";
import { warnOfTheirs } from "../common/send-changes";
import { useDraft } from "../common/use-draft";
import { useFetch } from "../common/use-fetch";

const EXAMPLE = `[[rule]]
role = "other"
when = ["named('scaffold*')", "height_m > 2"]
because = "It is scaffolding, {height_m} m high."`;
type Rules = Schemas["RulesName"];

const pathOf = (rules?: Rules) =>
  route("organisations/{id}/role-rules/", { id: page.structure.organisation, rules });

export function RulesDialog({ rules }: { rules: Rules }): JSX.Element {
  const stored = useFetch(pathOf(rules)).value;
  return (
    <Dialog title={_("Rules for roles")} class="wide">
      {stored && <Editor rules={rules} stored={stored} />}
    </Dialog>
  );
}

function Editor({ rules, stored }: { rules: Rules; stored: Schemas["OwnRules"] }): JSX.Element {
  const draft = useDraft(`rules-${rules}`, { text: stored.text, revision: stored.revision });
  const { text, revision } = draft.fields;
  const theirs = useSignal<string | null>(null);
  const { changed_by: by, changed_at: at } = stored;
  async function takeNote(): Promise<void> {
    const latest = await request("GET", pathOf(rules));
    theirs.value = latest.text;
    revision.value = latest.revision;
  }
  async function save(): Promise<void> {
    const body = { rules, text: text.value, revision: revision.value };
    const isChanged = text.value !== (theirs.value ?? stored.text);
    if (isChanged) await warnOfTheirs(request("PUT", pathOf(), body), takeNote);
    closeDialog();
    await findRoles();
  }
  return (
    <Form action={_("Save and find roles")} draft={draft} onSubmit={save} onCancel={closeDialog}>
      <div class="field">
        <label for="own-rules">{_("Your organisation's rules")}</label>
        <textarea
          id="own-rules"
          class="rule-text"
          rows={10}
          spellcheck={false}
          placeholder={EXAMPLE}
          value={text.value}
          onInput={({ currentTarget }) => {
            text.value = currentTarget.value;
          }}
        />
        <p class="hint">
          {_(
            "They come before the built-in ones. Other structures use them from their next search.",
          )}{" "}
          {by && at && `(${by.name}, ${formatMoment(at)})`}
        </p>
      </div>
      {theirs.value !== null && (
        <div class="notice warning">
          <strong>{_("Theirs")}</strong>
          <pre class="rule-text">{theirs.value}</pre>
        </div>
      )}
      <details>
        <summary>{_("What a condition can ask")}</summary>
        <dl lang="en">
          {stored.terms.map(({ name, is_a, meaning }) => (
            <Fragment key={name}>
              <dt>
                <code>{["relation", "question"].includes(is_a) ? `${name}(…)` : name}</code>
              </dt>
              <dd>{meaning}</dd>
            </Fragment>
          ))}
        </dl>
      </details>
      <details>
        <summary>{_("The built-in rules")}</summary>
        <pre class="rule-text" lang="en">
          {stored.built_in}
        </pre>
      </details>
    </Form>
  );
}
