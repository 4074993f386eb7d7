import type { JSX } from "preact";
import { groupLabel, placeLabel, titleOf } from "../../base/labels";
import { inspectionId } from "../../base/page";
import { _, formatNumber, parseNumber } from "../../base/text";
import { isOpen } from "../../record/findings";
import { type Distance, distanceBetween, nearestOf } from "../../record/nearness";
import { route } from "../../record/routes";
import type { Finding, Group } from "../../record/types";
import { drawingById } from "../../state/drawings";
import { findings, groupOfFinding, groups, membersOf, scheme, write } from "../../state/record";
import { select } from "../../state/selection";
import { Button } from "../common/button";
import { closeDialog, Dialog } from "../common/dialog";
import { Field, Form } from "../common/form";
import { RatingChoice } from "../common/rating";
import { ShowMore } from "../common/show-more";
import { useDraft } from "../common/use-draft";
import { GroupFields, segmentFor, textsOf } from "./group-fields";

/** Findings this close are proposed for one group. It is our assumption, not a KUBA rule. */
const NEARBY_M = 2;

const distanceTo = (finding: Finding, others: Finding[]): Distance =>
  nearestOf(others.map((other) => distanceBetween(finding, other, drawingById.value)));

function nearestFirst(around: Finding[]): { finding: Finding; distance: Distance }[] {
  const own = new Set(around.map(({ id }) => id));
  const rows = findings.value
    .filter((finding) => own.has(finding.id) || isOpen(finding))
    .map((finding) => ({
      finding,
      distance: own.has(finding.id)
        ? { metres: -1, isGuessed: true }
        : distanceTo(finding, around.slice(0, 50)),
    }));
  return rows.sort((a, b) => a.distance.metres - b.distance.metres || 0);
}

export function JoinNearestGroup({ finding }: { finding: Finding }): JSX.Element | null {
  const near = nearestFirst([finding]).filter(({ distance }) => distance.metres <= NEARBY_M);
  const [group] = near.flatMap((row) => groupOfFinding.value.get(row.finding.id) ?? []);
  if (!group) return null;
  const body = { revision: group.revision, findings: [...group.findings, finding.id] };
  return (
    <Button
      icon="plus"
      class="wraps"
      onClick={() => write("PATCH", route("groups/{id}/", { id: group.id }), body)}
    >
      {_("Add to nearby “%(name)s”", { name: groupLabel(group) })}
    </Button>
  );
}

interface Props {
  around?: Finding;
  of?: Finding[];
  group?: Group;
}

/** Form a new group around a finding or of several, or change an existing one. */
export function GroupDialog({ around, of, group }: Props): JSX.Element {
  const rows = nearestFirst(group ? membersOf(group) : around ? [around] : (of ?? []));
  const proposed = rows
    .filter(
      ({ finding, distance }) =>
        distance.metres <= NEARBY_M && !groupOfFinding.value.has(finding.id),
    )
    .map(({ finding }) => finding.id);
  const chosen = group?.findings ?? of?.map(({ id }) => id) ?? proposed;
  const draft = useDraft(`group-${group?.id ?? `of-${around?.id ?? chosen}`}`, {
    members: chosen,
    texts: textsOf(group),
    name: group?.name ?? "",
    rating: null as number | null,
    revision: group?.revision ?? 0,
  });
  const { members, texts, name, rating, revision } = draft.fields;

  const latest = groups.value.find(({ id }) => id === group?.id);
  const theirs = latest?.revision === revision.value ? undefined : latest;

  async function save(): Promise<void> {
    const { process, impact, impact_unit } = texts.value;
    const body = {
      name: name.value,
      findings: members.value,
      process: process || null,
      impact: parseNumber(impact, _("Impact")),
      impact_unit,
      segment: await segmentFor(texts.value.segment, members.value, group),
    };
    const saved = group
      ? await write("PATCH", route("groups/{id}/", { id: group.id }), {
          ...body,
          revision: revision.value,
        })
      : await write("POST", route("groups/"), {
          ...body,
          inspection: inspectionId,
          rating: rating.value,
        });
    closeDialog();
    select({ group: saved.id });
  }
  function toggle(id: number): void {
    const others = members.value.filter((other) => other !== id);
    members.value = others.length < members.value.length ? others : [...others, id];
  }
  function note(finding: Finding, distance: Distance): string {
    const other = groupOfFinding.value.get(finding.id);
    return [
      placeLabel(finding),
      !distance.isGuessed && _("%(metres)s m away", { metres: formatNumber(distance.metres, 1) }),
      other && other.id !== group?.id && _("now in “%(name)s”", { name: groupLabel(other) }),
    ]
      .filter(Boolean)
      .join(" · ");
  }
  return (
    <Dialog title={group ? _("Edit the damage group") : _("Form a damage group")}>
      <Form action={_("Save group")} draft={draft} onSubmit={save} onCancel={closeDialog}>
        {theirs && (
          <p class="notice warning" role="alert">
            {_(
              "Someone else has changed this group to “%(name)s”, with the findings %(numbers)s.",
              {
                name: groupLabel(theirs),
                numbers: membersOf(theirs)
                  .map(({ number }) => number)
                  .join(", "),
              },
            )}
          </p>
        )}
        <Field label={_("Name")} value={name} placeholder={_("The cause and the place")} />
        <fieldset class="members">
          <legend>{_("Findings, nearest first")}</legend>
          <ShowMore of={rows}>
            {(some) =>
              some.map(({ finding, distance }) => (
                <label key={finding.id} class="check">
                  <input
                    type="checkbox"
                    checked={members.value.includes(finding.id)}
                    onChange={() => toggle(finding.id)}
                  />
                  <span class="grow">
                    {`${finding.number} ${titleOf(finding)}`}{" "}
                    <span class="hint block">{note(finding, distance)}</span>
                  </span>
                </label>
              ))
            }
          </ShowMore>
        </fieldset>
        <GroupFields texts={texts} members={members.value} />
        {!group && scheme.value.rates_groups && <RatingChoice value={rating} />}
      </Form>
    </Dialog>
  );
}
