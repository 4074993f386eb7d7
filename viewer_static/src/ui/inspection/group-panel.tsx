import type { JSX } from "preact";
import { groupLabel } from "../../base/labels";
import { _, typedNumber } from "../../base/text";
import { isOpen } from "../../record/findings";
import { route } from "../../record/routes";
import type { Group } from "../../record/types";
import { ratingLabel } from "../../state/labels";
import { canEdit, membersOf, ratingOfGroup, scheme, write } from "../../state/record";
import { select } from "../../state/selection";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Facts, Panel, Section } from "../common/panel";
import { Discussion } from "../discussion/discussion";
import { RatingEditor } from "../rating/editor";
import { FindingRows } from "./finding-list";
import { GroupDialog } from "./group-dialog";

export const restoreGroup = ({ id }: Group): Promise<unknown> =>
  write("POST", route("groups/{id}/restore/", { id }));

async function dissolve(group: Group): Promise<void> {
  await write("DELETE", route("groups/{id}/", { id: group.id }));
  select({});
  const text = _("“%(name)s” is dissolved. Its findings stay.", { name: groupLabel(group) });
  show({ text, undo: () => restoreGroup(group) });
}

export function GroupPanel({ group }: { group: Group }): JSX.Element {
  const given = ratingOfGroup(group);
  const open = membersOf(group).filter(isOpen);
  const suggested = open.reduce(
    (worst, finding) => Math.max(worst, Number(finding.proposal?.severity.rating ?? 0)),
    0,
  );
  return (
    <Panel kind={_("Damage group %(number)s", { number: group.number })} title={groupLabel(group)}>
      {scheme.value.rates_groups && (
        <RatingEditor
          subject={{ level: "group", group: group.id }}
          given={given}
          result={{ value: given?.value ?? null, proposed: null, outdated: false }}
          editable={canEdit.value}
        />
      )}
      {suggested > 0 && (
        <p class="notice">
          {_("The measurements of its findings suggest %(rating)s.", {
            rating: ratingLabel(suggested),
          })}
        </p>
      )}
      <Facts
        of={[
          [_("Damage process"), group.process_name],
          [
            _("Impact"),
            group.impact !== null && `${typedNumber(group.impact)} ${group.impact_unit}`,
          ],
          [_("Segment"), group.segment_name],
        ]}
      />
      <Section title={_("Findings")}>
        <FindingRows findings={membersOf(group)} />
        {!open.length && given && (
          <p class="notice warning">
            {_("This group has no open findings, so its rating does not count.")}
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
      <Section title={_("Comments")}>
        <Discussion group={group.id} members={group.findings} />
      </Section>
    </Panel>
  );
}
