import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { page } from "../../base/page";
import { _, formatNumber } from "../../base/text";
import { followJob, type Job, waitingText } from "../../state/jobs";
import { showError } from "../../state/toasts";
import { Button } from "./button";

interface Props {
  label: string;
  /** Unknown if not given. */
  fraction?: number;
  /** While it is queued, what it waits for is shown in place of the label. */
  job?: Job | null;
  onCancel?: (() => unknown) | false;
}

export function Progress({ label, fraction, job, onCancel }: Props): JSX.Element {
  return (
    <div class="row">
      <label class="grow hint">
        {waitingText(job) || label} {!!fraction && `${formatNumber(100 * fraction)}%`}
        <progress value={fraction} />
      </label>
      {onCancel && <Button onClick={onCancel}>{_("Cancel")}</Button>}
    </div>
  );
}

/** The latest news of a job. There is none of the job 0, and none for a guest. */
export function useJob(id: number): Job | null {
  const job = useSignal<Job | null>(null);
  useEffect(() => {
    const stop = new AbortController();
    const note = (news: Job): void => {
      job.value = news;
    };
    if (id && !page.guest) followJob(id, note, stop.signal).catch(showError);
    return () => stop.abort();
  }, [id, job]);
  return job.value?.id === id ? job.value : null;
}
