// The findings as a table below the 3D view, which shows the same ones.
import { computed, signal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { groupLabel, placeLabel, titleOf } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatNumber, pgettext } from "../../base/text";
import type { Finding } from "../../record/types";
import {
  clearFilters,
  filtering,
  filters,
  search,
  shownFindings,
} from "../../state/finding-filter";
import { measurementsLabel, severityLabel } from "../../state/labels";
import {
  badness,
  canEdit,
  findings,
  groupOfFinding,
  ratingOfFinding,
  scheme,
} from "../../state/record";
import { selection, tableOpen } from "../../state/selection";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Search } from "../common/form";
import { bind, type Choice, Select } from "../common/inputs";
import { RatingBadge } from "../common/rating";
import { openFinding } from "../inspection/finding-list";
import { GroupDialog } from "../inspection/group-dialog";
import { BulkDialog, removeAll } from "./bulk-edit";
import { OutcomeChip } from "./outcome";

const PAGE_SIZE = 50;

interface Column {
  label: string;
  value(finding: Finding): string | number;
  cell?(finding: Finding): JSX.Element;
}

function groupName({ id }: Finding): string {
  const group = groupOfFinding.value.get(id);
  return group ? groupLabel(group) : "";
}

const columns = computed((): Column[] => [
  { label: _("No."), value: ({ number }) => number },
  {
    label: _("Type"),
    value: titleOf,
    cell: (finding) => (
      <Button class="link" onClick={() => openFinding(finding)}>
        {titleOf(finding)}
      </Button>
    ),
  },
  {
    label: _("Rating"),
    value: badness,
    cell: (finding) => <RatingBadge value={ratingOfFinding(finding)} />,
  },
  ...(scheme.value.severity.length > 1
    ? [{ label: _("Severity"), value: (finding: Finding) => severityLabel(finding.severity) }]
    : []),
  {
    label: _("Outcome"),
    value: ({ outcome }) => page.outcomes[outcome],
    cell: (finding) => <OutcomeChip finding={finding} />,
  },
  { label: _("Place"), value: placeLabel },
  { label: _("Damage group"), value: groupName },
  { label: _("Measurements"), value: ({ measurements }) => measurementsLabel(measurements) },
  { label: _("Photos"), value: ({ photos }) => photos.length },
]);

const order = signal({ column: 0, sign: 1 });
const wantedPage = signal(0);
const ticked = signal(new Set<number>());
const collator = new Intl.Collator(undefined, { numeric: true });

const rows = computed(() => {
  const { column, sign } = order.value;
  const keyed = shownFindings.value.map((finding) => ({
    one: finding,
    key: columns.value[column].value(finding),
  }));
  keyed.sort(
    ({ key: a }, { key: b }) =>
      sign * (typeof a === "number" ? a - Number(b) : collator.compare(a, String(b))),
  );
  return keyed.map(({ one: finding }) => finding);
});
/** A finding that the filter hides is not changed, even if it was ticked before. */
const chosen = computed(() => rows.value.filter(({ id }) => ticked.value.has(id)));

function tick(some: Finding[], on: boolean): void {
  const next = new Set(ticked.value);
  for (const { id } of some) on ? next.add(id) : next.delete(id);
  ticked.value = next;
}

function sortBy(column: number): void {
  order.value = { column, sign: order.value.column === column ? -order.value.sign : 1 };
  wantedPage.value = 0;
}

function revealSelected(): void {
  const { finding } = selection.value;
  const index = rows.peek().findIndex(({ id }) => id === finding);
  if (index < 0) return;
  wantedPage.value = Math.floor(index / PAGE_SIZE);
  requestAnimationFrame(() =>
    document.querySelector("tr[aria-current=true]")?.scrollIntoView({ block: "nearest" }),
  );
}

export function FindingTable(): JSX.Element {
  useSignalEffect(revealSelected);
  const all = rows.value;
  const pages = Math.max(1, Math.ceil(all.length / PAGE_SIZE));
  const now = Math.min(wantedPage.value, pages - 1);
  const turn = (by: number) => (): void => {
    wantedPage.value = now + by;
  };
  return (
    <section class="finding-table" aria-label={_("Table of findings")}>
      <Filters />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus */}
      <div class="scroll" tabIndex={0}>
        <table>
          <thead>
            <tr>
              {canEdit.value && (
                <th>
                  <Tick
                    label={_("Select all that are listed")}
                    some={all}
                    on={all.length > 0 && chosen.value.length === all.length}
                  />
                </th>
              )}
              {columns.value.map(({ label }, n) => (
                <th
                  key={label}
                  aria-sort={
                    order.value.column !== n
                      ? undefined
                      : order.value.sign > 0
                        ? "ascending"
                        : "descending"
                  }
                >
                  <button type="button" onClick={() => sortBy(n)}>
                    {label}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {all.slice(now * PAGE_SIZE, (now + 1) * PAGE_SIZE).map((finding) => (
              <tr key={finding.id} aria-current={selection.value.finding === finding.id}>
                {canEdit.value && (
                  <td>
                    <Tick
                      label={_("Select finding %(number)s", { number: finding.number })}
                      some={[finding]}
                      on={ticked.value.has(finding.id)}
                    />
                  </td>
                )}
                {columns.value.map(({ label, value, cell }) => (
                  <td key={label}>{cell ? cell(finding) : value(finding)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {!all.length && (
          <p class="empty">
            {filtering.value
              ? _("No finding passes the filters. Clear them.")
              : _("This inspection has no findings.")}
          </p>
        )}
      </div>
      <div class="row wrap table-bar">
        {canEdit.value && chosen.value.length > 0 && <Actions some={chosen.value} />}
        <span class="muted push" role="status">
          {_("%(shown)s of %(all)s findings", {
            shown: formatNumber(all.length),
            all: formatNumber(findings.value.length),
          })}
        </span>
        {pages > 1 && (
          <span class="row">
            <Button
              icon="chevron-left"
              label={_("Previous page")}
              disabled={now === 0}
              onClick={turn(-1)}
            />
            {`${now + 1} / ${pages}`}
            <Button
              icon="chevron-right"
              label={_("Next page")}
              disabled={now === pages - 1}
              onClick={turn(1)}
            />
          </span>
        )}
      </div>
    </section>
  );
}

function Tick({ label, some, on }: { label: string; some: Finding[]; on: boolean }): JSX.Element {
  return <input type="checkbox" aria-label={label} checked={on} onChange={() => tick(some, !on)} />;
}

function Actions({ some }: { some: Finding[] }): JSX.Element {
  return (
    <>
      <strong>{_("%(count)s selected", { count: formatNumber(some.length) })}</strong>
      <Button icon="pencil" onClick={() => openDialog(<BulkDialog findings={some} />)}>
        {_("Edit selected")}
      </Button>
      <Button icon="group" onClick={() => openDialog(<GroupDialog of={some} />)}>
        {_("Group")}
      </Button>
      <Button class="quiet" icon="trash-2" onClick={() => removeAll(some)}>
        {_("Remove")}
      </Button>
    </>
  );
}

function Filters(): JSX.Element {
  const types = [...new Map(findings.value.map(({ type, type_name }) => [type, type_name]))];
  const bands = scheme.value.damage_scale?.bands.map(({ label }) => label) ?? [];
  const lacks: Choice[] = [
    ["position", _("Not placed")],
    ["photo", _("Without a photo")],
    ["group", _("Not in a damage group")],
  ];
  const close = (): void => {
    tableOpen.value = false;
  };
  return (
    <div class="row table-bar">
      <div class="row grow filters">
        <Search label={_("Search findings")} value={search} />
        <Select
          bare
          label={_("Filter by type")}
          blank={_("Any type")}
          choices={types.sort(([, a], [, b]) => collator.compare(a, b))}
          {...bind(filters.type)}
        />
        <Select
          bare
          label={_("Filter by outcome")}
          blank={_("Any outcome")}
          choices={[["open", pgettext("state", "Open")], ...Object.entries(page.outcomes)]}
          {...bind(filters.outcome)}
        />
        <Select
          bare
          label={_("Filter by rating")}
          blank={_("Any rating")}
          choices={[...bands, _("Not rated")].map((label) => [label, label])}
          {...bind(filters.rating)}
        />
        <Select
          bare
          label={_("Filter by what is missing")}
          blank={_("Complete or not")}
          choices={lacks}
          {...bind(filters.lacks)}
        />
        {filtering.value && (
          <Button class="quiet" onClick={clearFilters}>
            {_("Clear filters")}
          </Button>
        )}
      </div>
      <Button class="quiet" icon="x" label={_("Close the table")} onClick={close} />
    </div>
  );
}
