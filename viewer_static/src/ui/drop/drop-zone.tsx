// Takes any files, and sends each where it belongs. In doubt, it shows its guesses first.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type Content, type Judged, judge } from "../../base/file-content";
import { page } from "../../base/page";
import { _, ngettext } from "../../base/text";
import { type Chosen, firstChoice, type Proposal, propose } from "../../record/file-destinations";
import { show, showError } from "../../state/toasts";
import { announceFailures } from "../attachments/list";
import { Dialog } from "../common/dialog";
import { FileButton, Form } from "../common/form";
import { Icon } from "../common/icon";
import { Select } from "../common/inputs";
import { ShowMore } from "../common/show-more";
import { FileThumbnail } from "../field/unsent";
import { bundlesOf } from "./bundles";
import { isPaper } from "./paper";
import { destinationLabel, placeHere, sendTo } from "./sending";

interface Row extends Proposal {
  file: File;
  /** Its textures, or the photos that it names. */
  companions: File[];
  judged: Judged;
  chosen: Chosen;
}

/** From this many files on, looking at them takes long enough to be announced. */
const MANY = 20;

/** The files that wait for the user's word. More may be dropped meanwhile. */
const rows = signal<Row[]>([]);
let judging = Promise.resolve();

export function takeFiles(files: File[]): void {
  if (files.length >= MANY)
    show({ text: _("Looking at %(count)s files …", { count: files.length }) });
  judging = judging.then(() => take(files)).catch(showError);
}

async function take(files: File[]): Promise<void> {
  const bundles = await bundlesOf(files).catch(() => files.map((file) => [file]));
  const place = placeHere(bundles.length === 1);
  if (!place.allowed.length) return showError(_("You cannot add files here."));
  const added: Row[] = [];
  for (const [file, ...companions] of bundles) {
    // One that cannot be read fails as it is sent, and is named then.
    const judged = await judge(file, isPaper).catch((): Judged => ({ content: "other" }));
    const proposal = propose(judged, place);
    const chosen = firstChoice(judged, proposal.choices);
    added.push({ file, companions, judged, ...proposal, chosen });
  }
  const isMixed = new Set(added.map(({ chosen }) => chosen)).size > 1;
  // So many photos are seldom all views of the whole structure.
  const isBulk = !place.inInspection && added.length >= MANY;
  if (rows.value.length || isMixed || isBulk || added.some(({ isGuess }) => isGuess))
    rows.value = [...rows.value, ...added].sort((a, b) => Number(b.isGuess) - Number(a.isGuess));
  else send(added);
}

function send(decided: Row[]): void {
  for (const destination of new Set(decided.map(({ chosen }) => chosen))) {
    const dropped = decided
      .filter(({ chosen }) => chosen === destination)
      .map(({ file, companions, judged }) => ({
        file,
        companions,
        isMedia: ["picture", "media", "pdf"].includes(judged.content),
      }));
    if (destination) sendTo(destination, dropped);
  }
}

export const AddFilesButton = (): JSX.Element => (
  <FileButton icon="upload" label={_("Add files")} onFiles={takeFiles} />
);

function wordsFor({ judged, choices }: Row): string {
  const { content, looksLikePlan } = judged;
  if (!firstChoice(judged, choices))
    return page.inspection
      ? _("You cannot add this to the inspection.")
      : _("Your role cannot add this.");
  if (content === "cloud" && !choices.includes("scan"))
    return _("A point cloud. To compare it with the model, start an inspection and add it there.");
  if (looksLikePlan) return _("Looks like a plan");
  const words: Record<Content, string> = {
    ifc: _("An IFC file"),
    record: _("An export of DIM Review"),
    mesh: _("A mesh"),
    cloud: _("A point cloud"),
    dxf: _("A CAD drawing"),
    pdf: _("Looks like a report"),
    picture: _("Looks like a photo"),
    media: _("A photo or a video"),
    importable: _("A table, BCF, or a zip of them"),
    other: _("Another kind of file"),
  };
  return words[content];
}

function choose(changed: Row[], chosen: Chosen): void {
  rows.value = rows.value.map((row) => (changed.includes(row) ? { ...row, chosen } : row));
}

function Choice({ of, label, bare }: { of: Row[]; label: string; bare?: boolean }): JSX.Element {
  const [{ choices, chosen }] = of;
  return (
    <Select
      label={label}
      bare={bare}
      value={chosen}
      choices={[
        ...choices.map((name): [string, string] => [name, destinationLabel(name)]),
        ["", _("Leave out")],
      ]}
      onChange={(value) => choose(of, value as Chosen)}
    />
  );
}

function close(): void {
  rows.value = [];
}

/** It stands above any other dialog, since files can be dropped on the inbox's too. */
export function DroppedFiles(): JSX.Element | null {
  useEffect(announceFailures, []);
  if (!rows.value.length) return null;
  const count = rows.value.filter(({ chosen }) => chosen).length;
  const photos = rows.value.filter(
    ({ judged }) => judged.content === "picture" && !judged.looksLikePlan,
  );
  async function confirm(): Promise<void> {
    const decided = rows.value;
    close();
    send(decided);
  }
  return (
    <Dialog title={_("Where do these files belong?")} class="question dropped" onClose={close}>
      <Form
        action={ngettext("Add %(count)s file", "Add %(count)s files", count)}
        disabled={!count}
        onSubmit={confirm}
        onCancel={close}
      >
        {photos.length > 2 && (
          <Choice of={photos} label={_("All %(count)s photos", { count: photos.length })} />
        )}
        <ShowMore of={rows.value}>
          {(some) => (
            <ul>
              {some.map((row) => (
                <li key={row.file} class="row">
                  {row.judged.content === "picture" && !row.judged.looksLikePlan ? (
                    <FileThumbnail file={row.file} />
                  ) : (
                    <span class="thumbnail blank">
                      <Icon name="file-text" />
                    </span>
                  )}
                  <span class="grow">
                    <strong>{row.file.name}</strong>
                    <span class="hint block">{wordsFor(row)}</span>
                    {row.companions.length > 0 && (
                      <span class="hint block">
                        {ngettext(
                          "With %(count)s file that belongs to it",
                          "With %(count)s files that belong to it",
                          row.companions.length,
                        )}
                      </span>
                    )}
                  </span>
                  <Choice of={[row]} label={row.file.name} bare />
                </li>
              ))}
            </ul>
          )}
        </ShowMore>
      </Form>
    </Dialog>
  );
}
