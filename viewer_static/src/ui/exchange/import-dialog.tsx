import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { may, page } from "../../base/page";
import { _, formatDate, formatNumber, ngettext, pgettext } from "../../base/text";
import { type Choices, Importing, type ImportResult, type Source } from "../../state/file-import";
import { catalogPath, loadInspections } from "../../state/inspection-context";
import { refreshModels } from "../../state/models";
import { Button } from "../common/button";
import { closeDialog, Dialog } from "../common/dialog";
import { Check } from "../common/form";
import { type Choice, entryChoices, Select } from "../common/inputs";
import { RatingBadge } from "../common/rating";
import { ShowMore } from "../common/show-more";
import { useFetchAll } from "../common/use-fetch";
import { ChangedValues, Conflicts } from "./import-differences";
import { ItemTable } from "./import-items";

const placed = ({ table, row }: { table: string; row: number | null }, text: string): string =>
  [table, row && _("Row %(row)s", { row }), text].filter(Boolean).join(": ");

const isEmpty = ({ inspections, items }: ImportResult): boolean =>
  !inspections.length && items.every(({ action }) => action === "skip");

export function ImportDialog({ file }: { file: Source }): JSX.Element {
  const work = useMemo(() => new Importing(), []);
  useEffect(() => {
    work.send(file);
    return () => work.cancel();
  }, [work, file]);
  const [result, busy, done] = [work.result.value, work.progress.value !== null, work.done.value];
  const stale = work.previewed.value !== work.choices.value;
  const unconfirmed = result?.proxies_taken && !work.confirmed.value;
  const commit = (): Promise<unknown> =>
    work.run(false).then(() => Promise.all([loadInspections(), refreshModels()]));
  return (
    <Dialog title={_("Import %(name)s", { name: file.name })} class="wide">
      {work.error.value && (
        <p class="notice error" role="alert">
          {work.error.value}
        </p>
      )}
      {result && !done && <HistoryChoice work={work} result={result} />}
      {result && !done && result.proxies > 0 && (
        <label class="notice warning check">
          <input
            type="checkbox"
            checked={work.confirmed.value}
            disabled={busy}
            onChange={(event) => work.confirm(event.currentTarget.checked)}
          />
          <span>
            <strong>
              {ngettext(
                "This %(count)s object is damage.",
                "These %(count)s objects are damage.",
                result.proxies,
              )}
            </strong>{" "}
            {_("The file does not say so. Confirm it, and each goes to its nearest element.")}
          </span>
        </label>
      )}
      {result && (
        <Summary result={result} done={done}>
          {result.conflicts?.length ? (
            <Fold
              title={_("Changed in the file and in the record")}
              count={result.conflicts.length}
              open
            >
              <Conflicts conflicts={result.conflicts} />
              <label class="check">
                <input
                  type="checkbox"
                  checked={work.choices.value.file_wins ?? false}
                  disabled={busy || done}
                  onChange={(event) => work.preferFile(event.currentTarget.checked)}
                />
                <span>{_("Take the file's values. Otherwise the record's stay.")}</span>
              </label>
            </Fold>
          ) : null}
        </Summary>
      )}
      {result && !done && <Mapping work={work} result={result} />}
      {work.waiting.value && <p class="notice">{work.waiting.value}</p>}
      <div class="row dialog-end">
        {result && !done && stale && (
          <Button class="primary" disabled={busy} onClick={() => work.run(true)}>
            {_("Update the preview")}
          </Button>
        )}
        {result && !done && !stale && (
          <Button
            class="primary"
            disabled={busy || unconfirmed || result.problems.length > 0 || isEmpty(result)}
            onClick={commit}
          >
            {_("Import")}
          </Button>
        )}
        <Button class={done ? "primary" : ""} onClick={closeDialog}>
          {done ? pgettext("button", "Done") : _("Cancel")}
        </Button>
        {busy && (
          <progress value={work.progress.value || undefined} aria-label={_("Reading the file")} />
        )}
      </div>
    </Dialog>
  );
}

function HistoryChoice(props: { work: Importing; result: ImportResult }): JSX.Element | null {
  const { work, result } = props;
  const { closed } = work.choices.value;
  const past = _("They count at once and are locked, marked as imported and not as approved here.");
  if (!may("close_history")) {
    return result.inspections.length > 1 ? (
      <p class="notice">
        {_(
          "These come in as drafts. If they are past inspections, an engineer or an owner can close them as history.",
        )}
      </p>
    ) : null;
  }
  if (!may("record")) {
    return (
      <p class="notice">
        <strong>{_("Past inspections.")}</strong> {past}
      </p>
    );
  }
  const options: [boolean, string, string][] = [
    [false, _("Current work."), _("It comes in as drafts, and counts once it is approved.")],
    [true, _("Past inspections."), past],
  ];
  return (
    <fieldset class="tile">
      <legend class="unseen">{_("What the file holds")}</legend>
      {options.map(([value, name, text]) => (
        <Check
          key={name}
          group="closed"
          label={
            <span>
              <strong>{name}</strong> {text}
            </span>
          }
          checked={closed === value}
          onChange={() => work.takeAsHistory(value)}
        />
      ))}
    </fieldset>
  );
}

function Fold(props: {
  title: string;
  count: number;
  open?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <details open={props.open || undefined} hidden={!props.count}>
      <summary>
        {props.title} <span class="count">{props.count}</span>
      </summary>
      {props.children}
    </details>
  );
}

function Lines({
  title,
  lines,
  open,
}: {
  title: string;
  lines: string[];
  open?: boolean;
}): JSX.Element {
  return (
    <Fold title={title} count={lines.length} open={open}>
      <ShowMore of={lines} first={30}>
        {(some) => <p class="typed">{some.join("\n")}</p>}
      </ShowMore>
    </Fold>
  );
}

/** The children are what the user must decide, so they come before the details. */
function Summary(props: {
  result: ImportResult;
  done: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const { result, done, children } = props;
  const { changes = [], conflicts = [], effects = [], warnings = [] } = result;
  const counts: [string, number][] = [
    [_("Closed as history"), result.inspections.filter((row) => row.newly_closed).length],
    [_("New findings"), result.findings],
    [_("New observations"), result.observations],
    [_("Changed observations"), result.changed],
    [_("Changed values"), changes.length],
    [_("Conflicts"), conflicts.length],
    [_("Photos"), result.photos],
    [_("Documents"), result.documents],
    [_("Rows of rating sheets"), result.sheet_rows],
  ];
  const added = counts
    .filter(([, count]) => count)
    .map(([label, count]) => `${label}: ${formatNumber(count)}`);
  return (
    <>
      {result.problems.length ? (
        <div class="notice error" role="alert">
          <p>
            {result.columns.length
              ? _(
                  "Nothing is imported until these are mended, in the file or in the columns below.",
                )
              : _("Nothing is imported until these are mended.")}
          </p>
          <Lines
            title={_("Problems")}
            lines={result.problems.map((problem) => placed(problem, problem.message))}
            open
          />
        </div>
      ) : (
        <p class={`notice ${done ? "success" : ""}`} role="status">
          <strong>{done ? _("Imported.") : _("Preview. Nothing is stored yet.")}</strong>{" "}
          {added.join(" · ") ||
            (isEmpty(result)
              ? _("There is nothing to import.")
              : _("The record already has all of this."))}
        </p>
      )}
      {warnings.length > 0 && (
        <div class="notice warning" role="alert">
          <strong>{_("Check the file.")}</strong>
          <p class="typed">{warnings.join("\n")}</p>
        </div>
      )}
      {effects.length > 0 && (
        <div class="notice warning">
          <strong>{_("This import makes the record look better.")}</strong>
          <p class="typed">{effects.join("\n")}</p>
        </div>
      )}
      {children}
      <div class="sheet" hidden={!result.inspections.length}>
        <table>
          <thead>
            <tr>
              {[
                _("Inspection"),
                _("Seen"),
                _("No longer found"),
                _("Not revisited"),
                _("Rating"),
              ].map((label) => (
                <th key={label}>{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {result.inspections.map((inspection) => (
              <tr key={`${inspection.day} ${inspection.type_name}`}>
                <td>
                  <strong>{formatDate(inspection.day)}</strong> {inspection.type_name}{" "}
                  {inspection.new && <span class="status">{_("New")}</span>}{" "}
                  {inspection.status === "closed" && (
                    <span class="status closed">{_("Closed record")}</span>
                  )}
                </td>
                <td>{inspection.seen}</td>
                <td>{inspection.not_found}</td>
                <td>{inspection.not_revisited}</td>
                <td>
                  <RatingBadge
                    value={inspection.rating}
                    scale={page.schemes[inspection.scheme].scale}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Fold title={_("Changed values")} count={changes.length} open={!done}>
        <ChangedValues changes={changes} />
      </Fold>
      <Lines
        title={_("Notes")}
        lines={result.notes.filter((note) => !warnings.includes(note))}
        open
      />
      <Fold title={_("Findings in the file")} count={result.items.length} open={!done}>
        <ItemTable items={result.items} />
      </Fold>
      <Lines
        title={_("Not understood, or left out")}
        lines={result.not_understood.map((unknown) =>
          [unknown.subject, unknown.message].filter(Boolean).join(": "),
        )}
        open
      />
      <Lines
        title={_("Missing photos")}
        lines={result.missing_photos.map((photo) => placed(photo, photo.name))}
      />
      <Lines title={_("Photos that no finding names")} lines={result.unused_photos} />
    </>
  );
}

function Mapping({ work, result }: { work: Importing; result: ImportResult }): JSX.Element {
  const types = entryChoices(useFetchAll(catalogPath("finding")).value ?? []);
  const chosen = work.choices.value;
  const choose = (change: Partial<Choices>): void => {
    work.choices.value = { ...chosen, ...change };
  };
  const meanings = result.meanings.map(({ key, label }): Choice => [key, label]);
  function assign(header: string, meaning: string): void {
    const others = result.columns.filter(
      (column) => meaning && (chosen.columns[column.header] ?? column.meaning) === meaning,
    );
    const freed = Object.fromEntries(others.map((column) => [column.header, ""]));
    const { [header]: _old, ...rest } = chosen.columns;
    choose({
      columns: meaning === "measurement" ? rest : { ...rest, ...freed, [header]: meaning },
    });
  }
  const encodings: Choice[] = [
    ["cp1252", _("Western European (Windows)")],
    ["cp1250", _("Central European (Windows)")],
    ["cp1251", _("Cyrillic (Windows)")],
    ["mac_roman", _("Western European (Mac)")],
  ];
  return (
    <>
      <Fold
        title={_("Columns")}
        count={result.columns.length}
        open={result.problems.length > 0 || result.columns.some(({ meaning }) => !meaning)}
      >
        <div class="mapping">
          {result.columns.map(({ header, meaning, sample }) => (
            <div key={header}>
              <Select
                label={header}
                blank={_("Leave out")}
                choices={
                  meaning === "measurement" ? [[meaning, _("Measurement")], ...meanings] : meanings
                }
                value={chosen.columns[header] ?? meaning}
                onChange={(value) => assign(header, value)}
              />
              <span class="hint line">{sample}</span>
            </div>
          ))}
          <Select
            label={_("Encoding of a CSV file")}
            blank={_("Detect")}
            choices={encodings}
            value={chosen.encoding}
            onChange={(encoding) => choose({ encoding })}
          />
        </div>
      </Fold>
      <Fold
        title={_("Types that the catalog does not have")}
        count={result.unknown_types.length}
        open={result.items.length > 0}
      >
        <p class="hint">
          {_("Each becomes the type that is chosen here. Its text is kept either way.")}
        </p>
        <ShowMore of={result.unknown_types} first={45}>
          {(some) => (
            <div class="mapping">
              {some.map(({ text, count, code }) => (
                <Select
                  key={text}
                  label={`${text} (${count})`}
                  choices={types}
                  value={chosen.types[text] ?? code}
                  onChange={(value) => choose({ types: { ...chosen.types, [text]: value } })}
                />
              ))}
            </div>
          )}
        </ShowMore>
      </Fold>
    </>
  );
}
