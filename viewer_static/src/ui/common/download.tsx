import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _ } from "../../base/text";
import type { Readable } from "../../record/routes";
import {
  buttons,
  cancelDownload,
  type Download,
  download,
  downloads,
  type Exportable,
  withEntry,
} from "../../state/downloads";
import { Button } from "./button";
import type { IconName } from "./icon";
import { Progress } from "./progress";

type Props = {
  label: string;
  /** Its name for screen readers, where `label` alone says too little. */
  name?: string;
  /** Names the file while it is made. By default, `label` does. */
  subject?: string;
  class?: string;
  icon?: IconName;
} & ({ path: Exportable; small?: false } | { path: Readable; small: true });

/** A large file is made by a job, with progress and Cancel. A `small` one's route has no job. */
export function DownloadButton(props: Props): JSX.Element {
  const { path, label, name, icon = "download" } = props;
  const error = useSignal("");
  const making = downloads.value.get(path);
  useEffect(() => {
    buttons.value = withEntry(buttons.peek(), path, (text: string) => {
      error.value = text;
    });
    return () => {
      buttons.value = withEntry(buttons.peek(), path);
    };
  }, [path, error]);
  function begin(): Promise<void> {
    error.value = "";
    return download(path, props.subject ?? label, !props.small);
  }
  return (
    <>
      <Button class={props.class} icon={icon} label={name} onClick={begin}>
        {label}
      </Button>
      {making && (
        <div class="making">
          <Making {...making} />
        </div>
      )}
      {error.value && (
        <p class="notice error making" role="alert">
          {error.value}
        </p>
      )}
    </>
  );
}

function Making({ label, job }: Download): JSX.Element {
  return (
    <Progress
      label={_("Making the file: %(name)s", { name: label })}
      job={job}
      fraction={job?.progress || undefined}
      onCancel={!!job && (() => cancelDownload(job))}
    />
  );
}

/** The files whose buttons are no longer in sight. */
export function DownloadsElsewhere(): JSX.Element {
  return (
    <>
      {[...downloads.value]
        .filter(([path]) => !buttons.value.has(path))
        .map(([path, making]) => (
          <div key={path} class="toast" aria-live="off">
            <Making {...making} />
          </div>
        ))}
    </>
  );
}
