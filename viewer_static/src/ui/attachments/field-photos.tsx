// The phone's overview photos. They wait in the queue, as the photos of findings do.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { queuedHere } from "../../offline/queue";
import { isOverviewPhoto } from "../../offline/queue-entries";
import { attachments } from "../../state/attachments";
import { queueOverviewPhotos } from "../../state/finding-queue";
import { canEdit } from "../../state/record";
import { Button } from "../common/button";
import { Dialog, openDialog } from "../common/dialog";
import { FileButton } from "../common/form";
import { FileThumbnail } from "../field/unsent";
import { stateOf } from "../field/wording";
import { OverviewPhotos } from "./list";
import { inOrder } from "./wording";

export const OverviewPhotoButton = (): JSX.Element => (
  <Button icon="images" onClick={() => openDialog(<FieldPhotos />)}>
    {_("Overview photos")}
  </Button>
);

function FieldPhotos(): JSX.Element {
  const [sent, waiting] = [
    inOrder(attachments.value, false),
    queuedHere.value.filter(isOverviewPhoto),
  ];
  return (
    <Dialog title={_("Overview photos")}>
      {!sent.length && !waiting.length && (
        <p class="muted">
          {_("Views of the whole structure belong to no finding, and go into the report.")}
        </p>
      )}
      <OverviewPhotos photos={sent} />
      {waiting.map((entry) => (
        <div key={entry.key} class="row">
          <FileThumbnail file={entry.file} />
          <span class="grow">
            {entry.name} <span class="hint block">{stateOf([entry])}</span>
          </span>
        </div>
      ))}
      {canEdit.value && (
        <FileButton
          class="primary"
          icon="camera"
          label={_("Take an overview photo")}
          capture
          onFiles={queueOverviewPhotos}
        />
      )}
    </Dialog>
  );
}
