// Who is here, where each points, and who has the lead.
import type { JSX } from "preact";
import { may, page, reviewId } from "../../base/page";
import { _ } from "../../base/text";
import type { Person } from "../../record/common";
import { route } from "../../record/routes";
import { chairing, leading, presenting, review, takingPart } from "../../review/review";
import { write } from "../../state/record";
import { attendees, editors, pointers } from "../../state/review-room";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Icon } from "../common/icon";
import { Pin } from "../viewer/pin";

const MOST_NAMED = 6;
const MOST_POINTERS = 30;

const hueOf = ({ id }: Person): string => `person-${id % 6}`;
const others = <T extends Person>(all: T[]): T[] => all.filter(({ id }) => id !== page.user.id);

export const handOver = ({ id }: Person): Promise<unknown> =>
  write("POST", route("reviews/{id}/lead/", { id: reviewId }), { person: id });

export function People(): JSX.Element {
  const leads = ({ id }: Person): number => Number(id === review.value?.presenter.id);
  const all = [...attendees.value].sort((a, b) => leads(b) - leads(a));
  const more = all.length - MOST_NAMED;
  return (
    <div class="row attendance">
      <ul class="people" aria-label={_("Who is here")}>
        {all.slice(0, MOST_NAMED).map((member) => (
          <li key={member.id} class={`chip ${hueOf(member)} ${leads(member) ? "presenter" : ""}`}>
            <Icon name={leads(member) ? "presentation" : "user"} />
            {leads(member) ? _("%(name)s presents", { name: member.name }) : member.name}
          </li>
        ))}
      </ul>
      <Button icon="users" onClick={() => openDialog(<PeopleDialog />)}>
        <span class="unseen">{_("People and the lead")}</span> {more > 0 ? `+${more}` : all.length}
      </Button>
    </div>
  );
}

function PeopleDialog(): JSX.Element {
  const { chair, presenter, asking = [] } = review.value ?? {};
  const asks = asking.some(({ id }) => id === page.user.id);
  return (
    <Dialog title={_("People and the lead")}>
      <ul class="members stack close">
        {attendees.value.map((member) => (
          <li key={member.id} class="row">
            <span class="grow">{member.name}</span>
            {member.id === chair?.id && <span class="chip">{_("Chair")}</span>}
            {member.id === presenter?.id && <span class="chip">{_("Presents")}</span>}
            {leading.value && member.votes && member.id !== presenter?.id && (
              <Button
                label={_("Hand the lead to %(name)s", { name: member.name })}
                onClick={() => handOver(member).then(closeDialog)}
              >
                {_("Hand over")}
              </Button>
            )}
          </li>
        ))}
      </ul>
      <p class="hint">
        {_("The others follow the presenter's view. The chair, %(name)s, runs the votes.", {
          name: chair?.name ?? "",
        })}
      </p>
      <div class="row wrap">
        {takingPart.value && !leading.value && (
          <Button
            icon="hand"
            onClick={() =>
              write("POST", route("reviews/{id}/ask/", { id: reviewId }), { asking: !asks }).then(
                closeDialog,
              )
            }
          >
            {asks ? _("Stop asking") : _("Ask for the lead")}
          </Button>
        )}
        {may("chair") && !presenting.value && (
          <Button
            onClick={() =>
              write("POST", route("reviews/{id}/lead/", { id: reviewId })).then(closeDialog)
            }
          >
            {_("Take the lead")}
          </Button>
        )}
        {may("chair") && !chairing.value && (
          <Button
            onClick={() =>
              write("POST", route("reviews/{id}/chair/", { id: reviewId })).then(closeDialog)
            }
          >
            {_("Take the chair")}
          </Button>
        )}
      </div>
    </Dialog>
  );
}

export const othersPointers = <T extends Person>(all: T[]): T[] =>
  others(all).slice(0, MOST_POINTERS);

export function PointerLabel({ person }: { person: Person }): JSX.Element {
  return <span class={`pointer ${hueOf(person)}`}>{person.name}</span>;
}

export function Pointers(): JSX.Element {
  return (
    <div class="pins placing" aria-hidden="true">
      {othersPointers(pointers.value).map((person) => (
        <Pin key={person.id} at={person.point} solid>
          <PointerLabel person={person} />
        </Pin>
      ))}
    </div>
  );
}

export function Editors({ finding }: { finding: number }): JSX.Element | null {
  const names = others(editors.value).flatMap(({ subject, name }) =>
    subject === `finding:${finding}` ? name : [],
  );
  if (!names.length) return null;
  return (
    <p class="notice warning" role="status">
      {_("Being edited by %(names)s.", { names: names.join(", ") })}
    </p>
  );
}
