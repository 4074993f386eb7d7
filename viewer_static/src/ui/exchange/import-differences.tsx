// The values that an import changes, and those that someone has changed in the record as well.
import type { JSX } from "preact";
import { _, formatDate, formatMoment } from "../../base/text";
import type { Schemas } from "../../record/common";
import { ShowMore } from "../common/show-more";

type Value = Pick<Schemas["ImportChange"], "day" | "subject" | "label">;

function ValueTable<Row extends Value>(props: {
  rows: Row[];
  headings: [string, string];
  cells: (row: Row) => JSX.Element;
}): JSX.Element {
  const spansInspections = new Set(props.rows.map(({ day }) => day)).size > 1;
  return (
    <ShowMore of={props.rows} first={30}>
      {(some) => (
        <div class="sheet">
          <table>
            <thead>
              <tr>
                {[_("Value"), ...props.headings].map((heading) => (
                  <th key={heading}>{heading}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {some.map((row) => (
                <tr key={`${row.day} ${row.subject} ${row.label}`}>
                  <td>
                    <strong>{row.subject}</strong> {row.label}
                    {spansInspections && <span class="hint block">{formatDate(row.day)}</span>}
                  </td>
                  {props.cells(row)}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </ShowMore>
  );
}

export function ChangedValues({ changes }: { changes: Schemas["ImportChange"][] }): JSX.Element {
  return (
    <ValueTable
      rows={changes}
      headings={[_("Before"), _("After")]}
      cells={({ before, after }) => (
        <>
          <td class="typed">{before || "–"}</td>
          <td class="typed">{after || "–"}</td>
        </>
      )}
    />
  );
}

export function Conflicts({ conflicts }: { conflicts: Schemas["ImportConflict"][] }): JSX.Element {
  return (
    <ValueTable
      rows={conflicts}
      headings={[_("In the file"), _("In the record")]}
      cells={({ in_file, in_record, by, at }) => (
        <>
          <td class="typed">{in_file || "–"}</td>
          <td class="typed">
            {in_record || "–"}
            {at && <span class="hint block">{`${by}, ${formatMoment(at)}`}</span>}
          </td>
        </>
      )}
    />
  );
}
