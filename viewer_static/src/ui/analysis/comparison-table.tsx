import type { JSX } from "preact";
import { formatFigure, pgettext } from "../../base/text";
import { TableHead } from "../common/table-head";
import { changeLabel, STATES } from "./wording";

export type Row = [label: string, unit: string, intact: number, damaged: number];

/** Without damage, there is one column. */
export function ComparisonTable({ rows, damaged }: { rows: Row[]; damaged: boolean }): JSX.Element {
  return (
    <table class="figures">
      <TableHead
        corner
        names={
          damaged ? [STATES.intact, STATES.damaged, pgettext("noun", "Change")] : [STATES.intact]
        }
      />
      <tbody>
        {rows.map(([label, unit, before, after]) => (
          <tr key={label}>
            <th scope="row">
              {label} <span class="hint">{unit}</span>
            </th>
            <td>{formatFigure(before)}</td>
            {damaged && <td>{formatFigure(after)}</td>}
            {damaged && (
              <td>
                <strong>{changeLabel(before, after)}</strong>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
