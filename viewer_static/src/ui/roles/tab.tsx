// The roles that the rules found, with the model coloured by them.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { may } from "../../base/page";
import { _, formatNumber } from "../../base/text";
import { route } from "../../record/routes";
import { change, display } from "../../state/display";
import { cancelJob, isActive } from "../../state/jobs";
import { models } from "../../state/models";
import {
  elementRolesPath,
  findRoles,
  presentRoles,
  type Role,
  type Roles,
  roles,
  search,
} from "../../state/roles";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { Check, Form } from "../common/form";
import { Icon } from "../common/icon";
import { bind, Select } from "../common/inputs";
import { Section } from "../common/panel";
import { Progress } from "../common/progress";
import { useFetch } from "../common/use-fetch";
import { Swatch } from "../viewer/colouring";
import { NO_ROLE, roleColours } from "./colours";
import { Neighbours } from "./element-role";
import { RulesDialog } from "./rules-dialog";

const MOST_LISTED = 100;

function colourWhileOpen(): () => void {
  const before = display.peek().colouring;
  change({ colouring: "role" });
  return () => {
    if (display.peek().colouring === "role") change({ colouring: before });
  };
}

export function RolesTab(): JSX.Element {
  useEffect(colourWhileOpen, []);
  const [found, job] = [roles.value, search.value];
  if (!found) {
    return <p class="empty">{_("Add an IFC model first. Its elements' roles then show here.")}</p>;
  }
  return (
    <div class="scroll stack">
      {job && isActive(job) && (
        <Progress
          label={_("Finding the roles")}
          job={job}
          onCancel={may("manage_structures") && (() => cancelJob(job.id).catch(showError))}
        />
      )}
      {job?.status === "failed" && (
        <p class="notice error" role="alert">
          {job.error}
        </p>
      )}
      {!found.rules && !isActive(job) && (
        <p class="muted">
          {may("manage_structures")
            ? _("The rules have not run on this model yet. Choose “Find roles”.")
            : _("The rules have not run on this model yet. An engineer can start them.")}
        </p>
      )}
      {found.summary.map((line) => (
        <p key={line}>{line}</p>
      ))}
      {found.notices.map((line) => (
        <p key={line} class="notice warning">
          {line}
        </p>
      ))}
      {found.rules && (
        <div>
          {presentRoles.value.map((role) => (
            <RoleRow key={role.key} role={role} />
          ))}
          {may("correct") && (
            <p class="hint">{_("Click an element to see its reason, or to correct its role.")}</p>
          )}
        </div>
      )}
      {may("manage_structures") && <Search found={found} />}
      {found.models.length > 0 && <Downloads found={found} />}
    </div>
  );
}

function RoleRow({ role }: { role: Role }): JSX.Element {
  const open = useSignal(false);
  return (
    <details
      class="role-row"
      onToggle={({ currentTarget }) => {
        open.value = currentTarget.open;
      }}
    >
      <summary>
        <Icon name="chevron-right" />
        <Swatch colour={roleColours.value.get(role.key) ?? NO_ROLE} />
        <span class="grow">{role.name}</span>
        <span class="count">{formatNumber(role.elements.length)}</span>
      </summary>
      {open.value && <RoleElements role={role} />}
    </details>
  );
}

function RoleElements({ role }: { role: Role }): JSX.Element {
  const path = elementRolesPath({ role: role.key, page_size: MOST_LISTED });
  const listed = useFetch(path, role).value?.results ?? [];
  const { isolated } = display.value;
  const alone = isolated.length > 0 && isolated.join() === role.elements.join();
  return (
    <div class="stack close">
      <Button
        icon="focus"
        pressed={alone}
        onClick={() => change({ hidden: [], isolated: alone ? [] : role.elements })}
      >
        {_("Show only these")}
      </Button>
      <Neighbours of={listed} />
      {role.elements.length > MOST_LISTED && (
        <p class="hint">{_("Click the model for the others.")}</p>
      )}
    </div>
  );
}

function Search({ found }: { found: Roles }): JSX.Element {
  const [chosen, backwards] = [useSignal(found.chosen_rules), useSignal(found.backwards)];
  const rules = chosen.value || found.rules || "bridge";
  const edit = async (): Promise<void> => openDialog(<RulesDialog rules={rules} />);
  return (
    <Section title={_("Rules")}>
      <Form
        action={_("Find roles")}
        onSubmit={() => findRoles({ rules: chosen.value, backwards: backwards.value })}
        other={{ action: _("Edit the rules"), onSubmit: edit }}
      >
        <Select
          label={_("Kind of structure")}
          blank={_("As the models suggest")}
          choices={Object.entries(found.rule_sets)}
          {...bind(chosen)}
        />
        {rules === "bridge" && (
          <Check
            label={_("Count from the other end")}
            checked={backwards.value}
            onChange={(on) => {
              backwards.value = on;
            }}
          />
        )}
      </Form>
    </Section>
  );
}

function Downloads({ found }: { found: Roles }): JSX.Element {
  const forms = Object.entries(found.forms);
  const form = useSignal("");
  const chosen = form.value in found.forms ? form.value : forms[0][0];
  const listed = models.value.filter(({ id }) => found.models.includes(id));
  return (
    <Section title={_("Enriched model")}>
      <p class="hint">
        {_("With proper classes and parts. GlobalIds, geometry and properties stay as they are.")}
      </p>
      {forms.length > 1 && (
        <Select label={_("Written as")} choices={forms} {...bind(form)} value={chosen} />
      )}
      {listed.map(({ id, file_name }) => (
        <DownloadButton
          key={id}
          path={route("models/{id}/enriched.ifc", { id, form: chosen })}
          label={listed.length > 1 ? file_name : _("Download as IFC")}
        />
      ))}
    </Section>
  );
}
