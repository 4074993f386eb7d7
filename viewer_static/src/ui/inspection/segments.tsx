import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { may, page } from "../../base/page";
import { _ } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import type { Segment } from "../../record/types";
import { withMatched } from "../../state/element-list";
import { loadRecord, recordSeq } from "../../state/record";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Section } from "../common/panel";
import { TextDialog } from "../common/text-dialog";
import { useFetchAll } from "../common/use-fetch";

/** An element's segments. They are made in a damage group's dialog. */
export function Segments({ element }: { element: string }): JSX.Element | null {
  const edits = useSignal(0);
  const all = useFetchAll(
    route("segments/", { structure: page.structure.id }),
    `${recordSeq.value} ${edits.value}`,
  );
  const matched = withMatched(element);
  const own = all.value?.filter((segment) => matched.includes(segment.element ?? "")) ?? [];
  const pathOf = ({ id }: Segment) => route("segments/{id}/", { id });
  async function reload(): Promise<void> {
    edits.value++;
    await loadRecord(); // A segment belongs to no inspection, so no event tells of it.
  }
  const rename = (segment: Segment): void =>
    openDialog(
      <TextDialog
        title={segment.name}
        subject={`segment-${segment.id}`}
        label={_("New name")}
        action={_("Rename")}
        send={(name) => request("PATCH", pathOf(segment), { name }).then(reload)}
      />,
    );
  if (!own.length) return null;
  return (
    <Section title={_("Segments")}>
      {own.map((segment) => (
        <div key={segment.id} class="row">
          <span class="grow">{segment.name}</span>
          {may("record") && (
            <>
              <Button
                class="quiet"
                icon="pencil"
                label={_("Rename %(name)s", { name: segment.name })}
                onClick={() => rename(segment)}
              />
              <Button
                class="quiet"
                icon="trash-2"
                label={_("Remove %(name)s", { name: segment.name })}
                onClick={() => request("DELETE", pathOf(segment)).then(reload)}
              />
            </>
          )}
        </div>
      ))}
    </Section>
  );
}
