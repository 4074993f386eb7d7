import type { JSX } from "preact";
import type { Group } from "../../record/types";
import { canEdit, membersOf, ratingOfGroup, write } from "../../state/record";
import { select } from "../../state/selection";
import { show } from "../../state/toasts";
import { _ } from "../../text";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Panel, Section } from "../common/panel";
import { groupLabel } from "../labels";
import { FindingRows } from "./finding-list";
import { GroupDialog } from "./group-dialog";
import { RatingEditor } from "./rating-editor";

export const restoreGroup = ({ id }: Group): Promise<unknown> =>
  write("POST", `groups/${id}/restore/`);

async function dissolve(group: Group): Promise<void> {
  await write("DELETE", `groups/${group.id}/`);
  select({});
  const text = _("“%(name)s” is dissolved. Its findings stay.", { name: groupLabel(group) });
  show({ text, undo: () => restoreGroup(group) });
}

export function GroupPanel({ group }: { group: Group }): JSX.Element {
  const given = ratingOfGroup(group);
  return (
    <Panel kind={_("Damage group %(number)s", { number: group.number })} title={groupLabel(group)}>
      <RatingEditor
        subject={{ level: "group", group: group.id }}
        given={given}
        result={{ value: given?.value ?? null, proposed: null, outdated: false }}
        editable={canEdit.value}
      />
      <Section title={_("Findings")}>
        <FindingRows findings={membersOf(group)} />
        {!group.findings.length && (
          <p class="notice warning">
            {_("This group has no findings, so its rating does not count.")}
          </p>
        )}
      </Section>
      {canEdit.value && (
        <div class="row">
          <Button icon="pencil" onClick={() => openDialog(<GroupDialog group={group} />)}>
            {_("Edit group")}
          </Button>
          <Button class="quiet push" icon="trash-2" onClick={() => dissolve(group)}>
            {_("Dissolve")}
          </Button>
        </div>
      )}
    </Panel>
  );
}
