// A finding's condition class in its own form, where the scheme rates damage groups.
import type { JSX } from "preact";
import { groupLabel } from "../../base/labels";
import { _, formatDate, ngettext } from "../../base/text";
import { isOpen } from "../../record/findings";
import { rank } from "../../record/scales";
import type { Finding } from "../../record/types";
import { type Draft, edit } from "../../state/finding-draft";
import { ratingLabel } from "../../state/labels";
import {
  findings,
  groupOfFinding,
  inspection,
  membersOf,
  queuedClassOf,
  ratingOfFinding,
  ratingOfGroup,
  scheme,
} from "../../state/record";
import { Button } from "../common/button";
import { Rated } from "../common/rating";

const MOST_NAMED = 12;

/** Returns the other open findings whose class is the same rating. */
function sharing(finding: Finding | null): Finding[] {
  const group = groupOfFinding.value.get(finding?.id ?? 0);
  const members = group ? membersOf(group) : [];
  return members.filter((member) => member.id !== finding?.id && isOpen(member));
}

/** Tells whether the finding's class was given in an earlier inspection, and not since. */
export function hasCarriedClass(finding: Finding): boolean {
  const group = groupOfFinding.value.get(finding.id);
  return !!(group && ratingOfGroup(group)?.carried) && queuedClassOf(finding) === undefined;
}

/** A new finding may have been sent since its form was opened, and has an id then. */
const asSent = (finding: Finding): Finding =>
  (!finding.id && findings.value.find(({ client_key }) => client_key === finding.client_key)) ||
  finding;

export function ClassField({ value: form }: { value: Draft }): JSX.Element | null {
  const [base, { rating }] = [form.base && asSent(form.base), form];
  const { rates_groups, scale } = scheme.value;
  if (!rates_groups || (base && !isOpen(base))) return null;
  const present = base && ratingOfFinding(base);
  const isCarried = !!base && hasCarriedClass(base);
  const chosen = rating ? rating.value : isCarried ? null : present;
  const others = sharing(base);
  const proposed = base?.proposal?.severity.rating;

  /** The class that is chosen already is taken away again. */
  function choose(tapped: number): void {
    const value = tapped === chosen ? null : tapped;
    const changesNothing = isCarried ? value === null : value === present;
    const seen = { value: present, shared_with: others.map(({ id }) => id) };
    edit({ rating: changesNothing ? undefined : { value, seen } });
  }

  return (
    <fieldset class="stack close">
      <legend>{scale.name}</legend>
      <div class="classes">
        {scale.bands.map(({ up_to }) => (
          <Button key={up_to} pressed={up_to === chosen} onClick={() => choose(up_to)}>
            <Rated value={up_to} />
          </Button>
        ))}
      </div>
      {base && isCarried && !rating && (
        <p class="hint">
          {_("Carried forward: %(rating)s. It counts until you choose a class.", {
            rating: ratingLabel(present),
          })}
        </p>
      )}
      {base && proposed !== undefined && (
        <p class="hint">
          {_("The measurements of %(date)s suggest %(rating)s.", {
            date: formatDate(base.measured_on || inspection.value.day),
            rating: ratingLabel(Number(proposed)),
          })}
        </p>
      )}
      {rating?.value === null && (
        <p class="notice warning">
          {_("Saving withdraws the class %(rating)s.", { rating: ratingLabel(present) })}
        </p>
      )}
      {base && others.length > 0 && (
        <Shared finding={base} others={others} from={present} to={rating?.value} />
      )}
    </fieldset>
  );
}

interface SharedProps {
  finding: Finding;
  others: Finding[];
  from: number | null;
  /** It is undefined until a class is chosen. */
  to?: number | null;
}

/** Says whom else the class rates, and beforehand if they will look better for it. */
function Shared({ finding, others, from, to }: SharedProps): JSX.Element {
  const [group, { scale }] = [groupOfFinding.value.get(finding.id), scheme.value];
  const named = others.slice(0, MOST_NAMED).map(({ number }) => number);
  const values = {
    group: group ? groupLabel(group) : "",
    numbers: named.join(", ") + (others.length > MOST_NAMED ? " …" : ""),
  };
  const improves = to !== undefined && rank(to, scale) < rank(from, scale);
  return (
    <p class={`notice ${improves ? "warning" : ""}`} role="status">
      {ngettext(
        "The class is that of the group “%(group)s”, so it also rates finding %(numbers)s.",
        "The class is that of the group “%(group)s”, so it also rates findings %(numbers)s.",
        others.length,
        values,
      )}{" "}
      {improves &&
        _("The whole group goes from %(before)s to %(after)s.", {
          before: ratingLabel(from),
          after: ratingLabel(to),
        })}
    </p>
  );
}
