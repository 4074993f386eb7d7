// An element as built against as designed, and the revision that takes over its fitted profile.
import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { may } from "../../base/page";
import { _, formatNumber, parseNumber } from "../../base/text";
import { messageOf, request } from "../../network/api";
import { route } from "../../record/routes";
import type { Dimension, Scan, Slice, Slices } from "../../record/scans";
import { cancelJob, followJob, type Job, ofKind } from "../../state/jobs";
import { refreshModels } from "../../state/models";
import { scans, wantedScan } from "../../state/scans";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { bind, Input } from "../common/inputs";
import { Section } from "../common/panel";
import { Progress } from "../common/progress";
import { SliceDrawing, signedMm } from "./slice-drawing";
import { percent } from "./wording";

interface Subject {
  scan: Scan;
  element: string;
  name: string;
}

/** In an element's panel. It uses the scan that shows, or else the latest that fits well. */
export function AsBuilt(props: Omit<Subject, "scan">): JSX.Element | null {
  const good = scans.value.filter(({ result }) => result?.fit === "good");
  const scan = good.find(({ id }) => id === wantedScan.value) ?? good.at(-1);
  if (!scan || !may("take_part")) return null;
  return (
    <Section title={_("As built")}>
      <Button icon="ruler" onClick={() => openDialog(<AsBuiltDialog scan={scan} {...props} />)}>
        {_("Compare sections")}
      </Button>
      <p class="hint">{_("Measured in %(name)s.", { name: scan.file_name })}</p>
    </Section>
  );
}

/** The job once it is done, or null if `signal` came first. */
async function finished(
  id: number,
  latest: Signal<Job | null>,
  signal?: AbortSignal,
): Promise<Job | null> {
  const note = (news: Job): void => {
    latest.value = news;
  };
  const job = await followJob(id, note, signal);
  if (job && job.status !== "done")
    throw new Error(job.error ?? _("The work on it was cancelled."));
  if (!job) await cancelJob(id).catch(() => undefined); // It may have ended by itself.
  return job;
}

function AsBuiltDialog(subject: Subject): JSX.Element {
  const { scan, element, name } = subject;
  const interval = useSignal("1");
  const slices = useSignal<Slices | null>(null);
  const [working, error] = [useSignal(false), useSignal("")];
  const latest = useSignal<Job | null>(null);
  const stop = useRef(new AbortController());
  async function slice(): Promise<void> {
    stop.current.abort();
    stop.current = new AbortController();
    const { signal } = stop.current;
    [working.value, error.value] = [true, ""];
    try {
      const body = { element, interval_m: parseNumber(interval.value, _("Interval")) ?? 1 };
      if (body.interval_m < 0.05 || body.interval_m > 1000)
        throw new Error(_("The interval must be from 0.05 to 1000 m."));
      const { job } = await request("POST", route("scans/{id}/sections/", { id: scan.id }), body);
      const done = await finished(job, latest, signal);
      if (done) slices.value = ofKind(done, "scan_sections").result;
    } catch (failure) {
      if (!signal.aborted) error.value = messageOf(failure);
    }
    if (signal === stop.current.signal) working.value = false;
  }
  useEffect(() => {
    // Not the field, since a phone's keyboard would cover the result.
    document.querySelector<HTMLElement>(".as-built .heading button")?.focus();
    slice();
    return () => stop.current.abort();
  }, []);
  function submit(event: Event): void {
    event.preventDefault();
    slice();
  }
  return (
    <Dialog class="wide as-built" title={_("%(name)s as built", { name })}>
      <form class="row interval" onSubmit={submit}>
        <Input kind="unsigned" label={_("Interval in metres")} {...bind(interval)} />
        <button type="submit">{_("Slice again")}</button>
      </form>
      {working.value && (
        <Progress
          label={_("Fitting the sections")}
          job={latest.value}
          onCancel={() => stop.current.abort()}
        />
      )}
      {error.value && (
        <p class="notice error" role="alert">
          {error.value}
        </p>
      )}
      {slices.value && !working.value && <Report slices={slices.value} subject={subject} />}
    </Dialog>
  );
}

const mm = (metres: number): string => formatNumber(metres * 1000);
const placeOf = ({ along_m }: Slice): string =>
  along_m === undefined ? _("Whole length") : `${formatNumber(along_m, 2)}\u00a0m`;

function Compared({ of: { design, built }, area }: { of: Dimension; area?: boolean }): JSX.Element {
  const label = area ? (m2: number): string => formatNumber(m2, design < 0.1 ? 4 : 3) : mm;
  return (
    <td>
      {built === null ? _("not seen") : <strong>{label(built)}</strong>}
      {built !== null && !area && ` (${signedMm(built - design)})`}
      <span class="hint block">{_("design %(size)s", { size: label(design) })}</span>
    </td>
  );
}

function Report({ slices, subject }: { slices: Slices; subject: Subject }): JSX.Element {
  const { prism, sections } = slices;
  const all = prism ? [prism, ...sections] : sections;
  const chosen = useSignal(0);
  if (!all.some(({ seen }) => seen))
    return <p class="notice warning">{_("The scan does not show this element.")}</p>;
  return (
    <>
      <div class="slices">
        <SliceDrawing slice={all[chosen.value]} />
        <div class="dimensions">
          <table>
            <thead>
              <tr>
                <th>{_("Section")}</th>
                <th>{_("Width, mm")}</th>
                <th>{_("Height, mm")}</th>
                <th>{_("Area, m²")}</th>
              </tr>
            </thead>
            <tbody>
              {all.map((slice, n) => (
                <tr key={n} aria-current={n === chosen.value}>
                  <td>
                    <Button
                      class="link"
                      onClick={() => {
                        chosen.value = n;
                      }}
                    >
                      {placeOf(slice)}
                    </Button>
                    <span class="hint block">
                      {_("%(share)s seen", { share: percent(slice.seen) })}
                    </span>
                  </td>
                  <Compared of={slice.width_m} />
                  <Compared of={slice.height_m} />
                  <Compared of={slice.area_m2} area />
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </div>
      {!prism ? (
        <p class="hint">
          {_(
            "Its section changes along its length, so the model cannot take over these dimensions.",
          )}
        </p>
      ) : may("manage_structures") ? (
        <Revision prism={prism} subject={subject} />
      ) : (
        <p class="hint">{_("An engineer can accept these dimensions as a model revision.")}</p>
      )}
    </>
  );
}

function Revision({ prism, subject }: { prism: Slice; subject: Subject }): JSX.Element {
  const asking = useSignal(false);
  const latest = useSignal<Job | null>(null);
  const [sending, { scan, element, name }] = [useSignal(false), subject];
  const toggle = (): void => {
    asking.value = !asking.value;
  };
  async function revise(): Promise<void> {
    sending.value = true;
    try {
      const path = route("scans/{id}/as-built/", { id: scan.id });
      const { job } = await request("POST", path, { element });
      const done = await finished(job, latest);
      const made = done && ofKind(done, "scan_revision").result;
      if (made) await finished(made.job, latest);
      await refreshModels();
    } finally {
      sending.value = false;
    }
    if (document.querySelector("dialog.as-built")) closeDialog();
    show({ text: _("The model has a new revision, with %(name)s as built.", { name }) });
  }
  if (!asking.value) {
    return (
      <div>
        <Button onClick={toggle}>{_("Accept as a model revision")}</Button>
      </div>
    );
  }
  return (
    <div class="tile">
      <Form
        action={_("Make the revision")}
        onSubmit={revise}
        onCancel={sending.value ? undefined : toggle}
      >
        <p>
          {_(
            "%(name)s gets the outline fitted over its whole length, in a new revision of the model. The present revision is kept.",
            { name },
          )}{" "}
          {prism.seen < 1 && _("Faces that the scan did not see stay as designed.")}
        </p>
        {sending.value && (
          <Progress
            label={_("Revising the model")}
            job={latest.value}
            onCancel={() => latest.value && cancelJob(latest.value.id)}
          />
        )}
      </Form>
    </div>
  );
}
