// What is due for a structure, and the ratings that were imported for it.
import type { JSX } from "preact";
import { may, page } from "../../base/page";
import { _, formatDate, formatMonth, typed } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import type { Condition, Due, Rated } from "../../record/stock";
import { refreshCondition } from "../../state/structure-condition";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Facts, Section } from "../common/panel";
import { ShowMore } from "../common/show-more";
import { TableHead } from "../common/table-head";

export const dayOf = ({ date, year_only, month_only }: Rated): string =>
  month_only ? formatMonth(date) : formatDate(year_only ? date.slice(0, 4) : date);

export function NextDue({ due }: { due: Due[] }): JSX.Element | null {
  if (!due.length) return null;
  return (
    <Section title={_("Next due")}>
      <Facts
        of={due.map(({ type_name, date, overdue }) => [
          type_name,
          <span key={type_name} class={overdue ? "late" : ""}>
            {date && formatMonth(date)} {overdue && _("overdue")}
          </span>,
        ])}
      />
    </Section>
  );
}

export function ImportedRatings({ ratings }: { ratings: Condition[] }): JSX.Element | null {
  const imported = ratings.filter(({ inspection }) => !inspection).reverse();
  if (!imported.length) return null;
  return (
    <Section title={_("Imported ratings")}>
      <ShowMore of={imported} first={6}>
        {(some) => (
          <ul class="list">
            {some.map((condition) => (
              <li key={condition.id}>
                <button
                  type="button"
                  class="item"
                  onClick={() => openDialog(<ImportedRating of={condition} />)}
                >
                  <span class="grow">
                    {dayOf(condition)} <span class="hint line">{condition.scale_name}</span>
                  </span>
                  <span class="rated">
                    <span class={`rating r${condition.colour}`}>{condition.text}</span>{" "}
                    {condition.label}
                  </span>
                </button>
              </li>
            ))}
          </ul>
        )}
      </ShowMore>
    </Section>
  );
}

function ImportedRating({ of: condition }: { of: Condition }): JSX.Element {
  const { components = {}, elements = [] } = condition.details;
  const names = Object.values(page.schemes).flatMap(
    ({ sheets }) => sheets.components?.fields[0].choices ?? [],
  );
  const columns = {
    EN: _("Element"),
    EPN: _("Parent"),
    TOTALQTY: _("Total"),
    ...Object.fromEntries([1, 2, 3, 4].map((n) => [`CS${n}`, `CS ${n}`])),
  };
  async function remove(): Promise<void> {
    await request("DELETE", route("conditions/{id}/", { id: condition.id }));
    closeDialog();
    await refreshCondition();
  }
  return (
    <Dialog title={condition.scale_name}>
      <Facts
        of={[
          [_("Rating"), `${condition.text} · ${condition.label}`],
          [_("Date"), dayOf(condition)],
          ...names.map(({ value, label }): [string, string] => [
            label,
            String(components[value] ?? ""),
          ]),
          [_("File"), condition.source],
        ]}
      />
      {elements.length > 0 && (
        <table class="figures">
          <TableHead names={Object.values(columns)} />
          <tbody>
            {elements.map((row) => (
              <tr key={row}>
                {Object.keys(columns).map((tag) => (
                  <td key={tag}>{typed(row[tag])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {may("manage_structures") && (
        <Button class="quiet" icon="trash-2" onClick={remove}>
          {_("Remove this rating")}
        </Button>
      )}
    </Dialog>
  );
}
