import type { JSX } from "preact";
import type { Group } from "../../record/types";
import { page } from "../../state/page";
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
import { RatingEditor, saveRating } from "./rating-editor";

async function dissolve(group: Group): Promise<void> {
  const rating = ratingOfGroup(group);
  await write("DELETE", `groups/${group.id}/`);
  select({});
  async function undo(): Promise<void> {
    const body = { inspection: page.inspection, name: group.name, findings: group.findings };
    const { id } = await write<Group>("POST", "groups/", body);
    if (rating) await saveRating({ level: "group", group: id }, rating.value, rating.reason, 0);
  }
  const text = _("“%(name)s” is dissolved. Its findings stay.", { name: groupLabel(group) });
  show({ text, undo: group.findings.length ? undo : undefined });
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
