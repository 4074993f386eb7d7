// An organisation's own rules for roles, beside the built-in ones.
import { useSignal } from "@preact/signals";
import { Fragment, type JSX } from "preact";
import { page } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import { request } from "../../network/api";
import type { Person } from "../../record/common";
import { findRoles } from "../../state/roles";
import { closeDialog, Dialog } from "../common/dialog";
import { Form } from "../common/form";
import { useFetch } from "../common/use-fetch";

interface OwnRules {
  text: string;
  revision: number;
  changed_by: Person | null;
  changed_at: string | null;
  built_in: string;
  terms: { name: string; is_a: string; meaning: string }[];
}

const EXAMPLE = `[[rule]]
role = "other"
when = ["named('scaffold*')", "height_m > 2"]
because = "It is scaffolding, {height_m} m high."`;
const path = `organisations/${page.structure.organisation}/role-rules/`;

export function RulesDialog({ rules }: { rules: string }): JSX.Element {
  const stored = useFetch<OwnRules>(`${path}?rules=${rules}`).value;
  return (
    <Dialog title={_("Rules for roles")} class="wide">
      {stored && <Editor rules={rules} stored={stored} />}
    </Dialog>
  );
}

function Editor({ rules, stored }: { rules: string; stored: OwnRules }): JSX.Element {
  const text = useSignal(stored.text);
  const { changed_by: by, changed_at: at } = stored;
  async function save(): Promise<void> {
    if (text.value !== stored.text)
      await request("PUT", path, { rules, text: text.value, revision: stored.revision });
    closeDialog();
    await findRoles();
  }
  return (
    <Form action={_("Save and find roles")} onSubmit={save} onCancel={closeDialog}>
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
