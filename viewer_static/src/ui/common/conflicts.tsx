// Both versions of the values that two people have changed, and the choice between them.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import type { Conflict, Side } from "../../record/conflicts";
import { Button } from "./button";
import { authorLabel, conflictLabel, conflictValue } from "./conflict-wording";

export function ConflictTable({ conflicts }: { conflicts: Conflict[] }): JSX.Element {
  return (
    <>
      <table class="versions">
        <thead>
          <tr>
            <th scope="col">{_("Yours")}</th>
            <th scope="col">{_("Theirs")}</th>
          </tr>
        </thead>
        {conflicts.map((conflict) => (
          <tbody key={`${conflict.id} ${conflict.key}`}>
            <tr>
              <th scope="rowgroup" colSpan={2}>
                {conflictLabel(conflict)}
              </th>
            </tr>
            <tr>
              <td class="typed">{conflictValue(conflict, conflict.mine)}</td>
              <td class="typed">
                {conflictValue(conflict, conflict.theirs)}
                <span class="hint block">{authorLabel(conflict)}</span>
              </td>
            </tr>
          </tbody>
        ))}
      </table>
      <p class="hint">{_("Either way, all other changes by both of you are kept.")}</p>
    </>
  );
}

export function SideButtons(props: { disabled: boolean; onChoose(side: Side): void }): JSX.Element {
  return (
    <div class="columns">
      <Button disabled={props.disabled} onClick={() => props.onChoose("mine")}>
        {_("Use mine")}
      </Button>
      <Button disabled={props.disabled} onClick={() => props.onChoose("theirs")}>
        {_("Keep theirs")}
      </Button>
    </div>
  );
}
