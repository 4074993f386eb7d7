// One element's role: why, where, on what, and the way to correct it.
import type { JSX } from "preact";
import { elementLabel } from "../../base/labels";
import { may } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import { reachable } from "../../network/connectivity";
import type { Schemas } from "../../record/common";
import { correctRoles, elementRolesPath, type Role, roleByElement, roles } from "../../state/roles";
import { select } from "../../state/selection";
import { show, showError } from "../../state/toasts";
import { Button } from "../common/button";
import { Select } from "../common/inputs";
import { Facts, Section } from "../common/panel";
import { useFetch } from "../common/use-fetch";
import { GirderSection } from "./girder-section";

type Neighbour = Schemas["Neighbour"];

const byPlace = (a: Neighbour, b: Neighbour): number =>
  a.where.localeCompare(b.where, undefined, { numeric: true });

export function Neighbours({ of }: { of: Neighbour[] }): JSX.Element {
  return (
    <div>
      {[...of].sort(byPlace).map((neighbour) => (
        <Button
          key={neighbour.global_id}
          class="item"
          onClick={() => select({ element: neighbour.global_id })}
        >
          <span class="grow">
            {elementLabel(neighbour)}
            <span class="hint block">{neighbour.where}</span>
          </span>
        </Button>
      ))}
    </div>
  );
}

async function correct(element: string, role: string | null): Promise<void> {
  const was = roles.value?.corrected.includes(element) ? roleByElement.value.get(element) : null;
  await correctRoles([element], role);
  show({
    text: role ? _("The role is corrected.") : _("The rules decide its role again."),
    undo: () => correctRoles([element], was?.key ?? null),
  });
}

export function RoleSection({ element }: { element: string }): JSX.Element | null {
  const role = roleByElement.value.get(element);
  if (!role) return null;
  return (
    <Section title={_("Role in the structure")}>
      {may("correct") && reachable.value ? (
        <Select
          bare
          label={_("Its role")}
          value={role.key}
          choices={roles.value?.roles.map(({ key, name }) => [key, name]) ?? []}
          onChange={(key) => correct(element, key).catch(showError)}
        />
      ) : (
        <strong>{role.name}</strong>
      )}
      {reachable.value && <Reasons element={element} role={role} />}
    </Section>
  );
}

function Reasons({ element, role }: { element: string; role: Role }): JSX.Element | null {
  const path = elementRolesPath({ element });
  const found = useFetch(path, role).value?.results[0];
  if (!found) return null;
  const { corrected_by: by, corrected_at: at, details } = found;
  const ties = [
    [_("Rests on"), found.rests_on],
    [_("Carries"), found.carries],
  ] as const;
  return (
    <>
      <Facts
        of={[
          [_("Reason"), found.reason],
          [_("Corrected"), by && at && `${by.name}, ${formatMoment(at)}`],
          [_("Place"), found.where],
        ]}
      />
      {by && may("correct") && (
        <Button onClick={() => correct(element, null).catch(showError)}>
          {_("Leave it to the rules")}
        </Button>
      )}
      {ties.map(
        ([label, listed]) =>
          listed.length > 0 && (
            <details key={label}>
              <summary>
                {label} <span class="count">{listed.length}</span>
              </summary>
              <Neighbours of={listed} />
            </details>
          ),
      )}
      {found.role === "girder" && typeof details.section === "object" && (
        <GirderSection fit={details.section} />
      )}
    </>
  );
}
