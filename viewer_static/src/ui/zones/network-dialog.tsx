// The probabilities behind the indicators. An owner may change them.

import type { JSX } from "preact";
import { may, page } from "../../base/page";
import { _, formatMoment, parseNumber, typedNumber } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import type { Indicator, Network, Probabilities } from "../../record/zones";
import { inspection } from "../../state/record";
import { indicatorsAsked } from "../../state/zones";
import { ZONE_KINDS } from "../analysis/wording";
import { closeDialog, Dialog } from "../common/dialog";
import { Form } from "../common/form";
import { Input } from "../common/inputs";
import { TableHead } from "../common/table-head";
import { useDraft } from "../common/use-draft";

export const INDICATORS: Record<Indicator, string> = {
  safety: _("Safety"),
  serviceability: _("Serviceability"),
};

type Table = keyof Probabilities;

const BY_SEVERITY = { weakened: _("Weakens its zone"), unrated: _("Share of unrated damage") };
const CAUSES = [
  ["base", _("No weakened zone")],
  ...Object.entries(ZONE_KINDS).map(([kind, [label]]) => [kind, label]),
];
const SEVERITIES = [0, 1, 2, 3, 4].map((n) => [`${n}`, `${_("Severity")} ${n + 1}`]);

export const basisOf = ({ assumed, changed_by, changed_at }: Network): string =>
  assumed
    ? _("The probabilities are the defaults, which are assumptions.")
    : _("%(name)s set the probabilities on %(date)s.", {
        name: changed_by?.name ?? "",
        date: formatMoment(changed_at ?? ""),
      });

export function NetworkDialog({ used }: { used: Network }): JSX.Element {
  const draft = useDraft("probabilities", { typed: {} as Record<string, string> });
  const { typed } = draft.fields;
  const approved = inspection.value.status === "approved";
  const editable = may("approve") && !approved;
  const shown = (table: Table, key: string): string =>
    typed.value[`${table} ${key}`] ??
    typedNumber(100 * (used.probabilities[table] as Record<string, number>)[key]);
  async function put(probabilities: Probabilities | null): Promise<void> {
    const path = route("organisations/{id}/network/", { id: page.structure.organisation });
    try {
      await request("PUT", path, { revision: used.revision, probabilities });
    } finally {
      indicatorsAsked.value++;
    }
    closeDialog();
  }
  function read(table: Table, [key, label]: string[]): number {
    const percent = parseNumber(shown(table, key), label) ?? Number.NaN;
    if (percent >= 0 && percent <= 100) return percent / 100;
    throw new Error(_("%(label)s: give a percentage from 0 to 100.", { label }));
  }
  const links = (table: Table) =>
    Object.fromEntries(CAUSES.map((row) => [row[0], read(table, row)])) as Probabilities["safety"];
  const bySeverity = (table: Table) =>
    SEVERITIES.map((row) => read(table, row)) as Probabilities["weakened"];
  const save = async (): Promise<void> =>
    put({
      weakened: bySeverity("weakened"),
      unrated: bySeverity("unrated"),
      safety: links("safety"),
      serviceability: links("serviceability"),
    });
  const grid = (head: string, columns: Record<string, string>, rows: string[][]): JSX.Element => (
    <table class="figures">
      <TableHead names={[head, ...Object.values(columns).map((name) => `${name}, %`)]} />
      <tbody>
        {rows.map(([key, label]) => (
          <tr key={key}>
            <th scope="row">{label}</th>
            {Object.entries(columns).map(([table, name]) => (
              <td key={table}>
                {editable ? (
                  <Input
                    bare
                    required
                    kind="unsigned"
                    label={`${label}: ${name}`}
                    value={shown(table as Table, key)}
                    onChange={(text) => {
                      typed.value = { ...typed.value, [`${table} ${key}`]: text };
                    }}
                  />
                ) : (
                  shown(table as Table, key)
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  const tables = (
    <>
      {grid(_("Damage"), BY_SEVERITY, SEVERITIES)}
      {grid(_("Impaired by"), INDICATORS, CAUSES)}
    </>
  );
  return (
    <Dialog title={_("The probabilities")} class="network">
      <p class={`notice ${used.assumed ? "warning" : ""}`}>{basisOf(used)}</p>
      <p class="hint">
        {_(
          "The worst damage in a zone may weaken it, and each weakened zone may impair safety and serviceability. An indicator is the chance, in percent, that nothing does.",
        )}{" "}
        {approved
          ? _("An approved inspection keeps those that it was approved with.")
          : _("An owner sets them for the whole organisation.")}
      </p>
      {editable ? (
        <Form
          action={_("Save")}
          draft={draft}
          onSubmit={save}
          other={!used.assumed && { action: _("Use the defaults"), onSubmit: () => put(null) }}
          onCancel={closeDialog}
        >
          {tables}
        </Form>
      ) : (
        tables
      )}
    </Dialog>
  );
}
