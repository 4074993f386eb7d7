import type { JSX } from "preact";
import { groupLabel, placeLabel, titleOf } from "../../base/labels";
import { inspectionId } from "../../base/page";
import { _ } from "../../base/text";
import type { Schemas } from "../../record/common";
import { route } from "../../record/routes";
import {
  findingById,
  groups,
  holdsOneClass,
  ratingOfGroup,
  recordSeq,
  write,
} from "../../state/record";
import { Button } from "../common/button";
import { Dialog } from "../common/dialog";
import { RatingBadge } from "../common/rating";
import { ShowMore } from "../common/show-more";
import { useFetchAll } from "../common/use-fetch";

type Proposal = Schemas["Proposal"];

export function ProposalsDialog(): JSX.Element {
  const proposals = useFetchAll(
    route("groups/proposals/", { inspection: inspectionId }),
    recordSeq.value,
  ).value;
  return (
    <Dialog title={_("Proposed damage groups")}>
      <p class="hint">
        {_("Findings within 2 m of each other whose types have the same usual process.")}
      </p>
      <ShowMore of={proposals ?? []} first={20}>
        {(shown) => shown.map((proposal) => <Row key={proposal.findings[0]} proposal={proposal} />)}
      </ShowMore>
      {proposals?.length === 0 && (
        <p class="empty">{_("Every open finding is in a group. Open each group to rate it.")}</p>
      )}
    </Dialog>
  );
}

function Row({
  proposal: { findings, group, process, process_name },
}: {
  proposal: Proposal;
}): JSX.Element | null {
  const joined = groups.value.find(({ id }) => id === group);
  // To the user, a finding that is classed on its own is in no group yet.
  const isNew = !joined || holdsOneClass(joined);
  const ids = [...(joined && isNew ? joined.findings : []), ...findings];
  const members = ids.flatMap((id) => findingById.value.get(id) ?? []);
  const rating = joined && ratingOfGroup(joined);
  if (!members.length) return null;
  const place = members[0].element || members[0].part ? placeLabel(members[0]) : "";
  const name = [process_name ?? titleOf(members[0]), place]
    .filter(Boolean)
    .join(", ")
    .slice(0, 200);
  const accept = (): Promise<unknown> =>
    joined
      ? write("PATCH", route("groups/{id}/", { id: joined.id }), {
          revision: joined.revision,
          findings: [...joined.findings, ...findings],
          ...(isNew && { process, name }),
        })
      : write("POST", route("groups/"), { inspection: inspectionId, findings, process, name });
  return (
    <div class="tile row">
      {rating && <RatingBadge value={rating.value} />}
      <span class="grow">
        <strong>{isNew ? name : groupLabel(joined)}</strong>
        <span class="hint block clamped">
          {members.map((finding) => `${finding.number} ${titleOf(finding)}`).join(", ")}
        </span>
      </span>
      <Button onClick={accept}>{isNew ? _("Form group") : _("Add to group")}</Button>
    </div>
  );
}
