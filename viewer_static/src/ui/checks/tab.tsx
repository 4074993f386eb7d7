// Choose what to check, and against which rules.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { may, page } from "../../base/page";
import { _, formatDate, formatMoment } from "../../base/text";
import { inspections } from "../../state/inspection-context";
import {
  addRuleSet,
  type Check,
  checks,
  loadChecks,
  removeRuleSet,
  ruleSets,
  showCheck,
  shown,
  startCheck,
} from "../../state/model-checks";
import { models } from "../../state/models";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { FileButton, Form } from "../common/form";
import { bind, Select } from "../common/inputs";
import { Section } from "../common/panel";
import { Result } from "./result";

type Choice = [value: string, label: string];

const subjects = (): Choice[] => [
  ...models.value
    .filter(({ mesh }) => !mesh)
    .filter(({ current }) => current)
    .map(({ id, file_name }): Choice => [`model ${id}`, file_name]),
  ...(inspections.value ?? []).map(
    ({ id, day }): Choice => [
      `inspection ${id}`,
      _("The inspection of %(date)s, as IFC", { date: formatDate(day) }),
    ],
  ),
];

function subjectOf({ model, inspection }: Check): string {
  const known = models.value.find(({ id }) => id === model)?.file_name;
  return known ?? subjects().find(([value]) => value === `inspection ${inspection}`)?.[1] ?? "";
}

export function CheckTab(): JSX.Element {
  useEffect(() => void loadChecks().catch(showError), []);
  const now = shown.value;
  const earlier = checks.value.filter(({ id }) => id !== now?.check.id).slice(0, 20);
  return (
    <div class="scroll stack">
      {!subjects().length && (
        <p class="empty">{_("Add an IFC model first. It can then be checked here.")}</p>
      )}
      {may("take_part") && subjects().length > 0 && <NewCheck />}
      {now && (
        <Section title={now.check.title}>
          <p class="hint">{`${subjectOf(now.check)} · ${formatMoment(now.check.created_at)}`}</p>
          <Result key={now.check.id} job={now.job} />
        </Section>
      )}
      {!now && !may("take_part") && <p class="muted">{_("Nothing has been checked yet.")}</p>}
      {earlier.length > 0 && (
        <Section title={_("Other checks")}>
          {earlier.map((check) => (
            <Button key={check.id} class="item" onClick={() => showCheck(check)}>
              <span class="grow">
                {check.title}
                <span class="hint block">{`${subjectOf(check)} · ${formatMoment(check.created_at)}`}</span>
              </span>
            </Button>
          ))}
        </Section>
      )}
    </div>
  );
}

function NewCheck(): JSX.Element {
  const [subject, rules] = [useSignal(subjects()[0][0]), useSignal("level pre-inspection")];
  const own = ruleSets.value.find(({ id }) => rules.value === `rule_set ${id}`);
  async function start(): Promise<void> {
    const body = Object.fromEntries(
      [subject.value, rules.value].map((choice) => choice.split(" ")),
    );
    showCheck(await startCheck(body)).catch(showError);
  }
  async function add([file]: File[]): Promise<void> {
    rules.value = `rule_set ${(await addRuleSet(file)).id}`;
  }
  async function remove(): Promise<void> {
    if (own) await removeRuleSet(own);
    rules.value = "level pre-inspection";
  }
  return (
    <Form action={_("Check")} onSubmit={start}>
      <Select label={_("What to check")} choices={subjects()} {...bind(subject)} />
      <Select
        label={_("Against")}
        choices={[
          ...Object.entries(page.levels).map(([key, label]): Choice => [`level ${key}`, label]),
          ...ruleSets.value.map(({ id, title }): Choice => [`rule_set ${id}`, title]),
        ]}
        {...bind(rules)}
      />
      <div class="row wrap">
        {may("manage_structures") && (
          <FileButton
            class="quiet"
            icon="upload"
            label={_("Add your own IDS")}
            onFiles={(files) => add(files).catch(showError)}
          />
        )}
        {own && <a href={own.url}>{_("Download")}</a>}
        {own && may("manage_structures") && (
          <Button class="quiet" icon="trash-2" label={_("Remove these rules")} onClick={remove} />
        )}
      </div>
    </Form>
  );
}
