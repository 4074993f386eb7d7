// An inspection's files in the left panel: its inbox, overview photos and documents.
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { models } from "../../state/models";
import { canEdit } from "../../state/record";
import { Section } from "../common/panel";
import { takeFiles } from "../drop/drop-zone";
import { InboxGlimpse, SortButton } from "../inbox/tab";
import { AddButtons } from "../inbox/uploads";
import { ModelList, ModelUploads } from "../structure/model-list";
import { AttachmentLists, FileUploads } from "./list";

export function InspectionFiles(): JSX.Element {
  return (
    <>
      <div class="list-actions row wrap">
        {!page.review && <SortButton />}
        {canEdit.value && <AddButtons onFiles={takeFiles} />}
      </div>
      <div class="scroll stack">
        <FileUploads />
        {models.value.every(({ status }) => status === "ready") ? <ModelUploads /> : <ModelList />}
        {!page.review && (
          <Section title={_("Inbox")}>
            <InboxGlimpse />
          </Section>
        )}
        <AttachmentLists mayAdd={canEdit.value} />
      </div>
    </>
  );
}
