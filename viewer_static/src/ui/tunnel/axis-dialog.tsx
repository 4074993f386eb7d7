// Choose what a tunnel is driven along, or give that as a table.

import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, formatNumber, parseRequiredNumber, typedNumber } from "../../base/text";
import { request, upload } from "../../network/api";
import { route } from "../../record/routes";
import type { Drive } from "../../state/tunnel";
import { closeDialog, Dialog } from "../common/dialog";
import { Check, FileButton, Form } from "../common/form";
import { bind, type Choice, Input, Select } from "../common/inputs";
import { warnOfTheirs } from "../common/send-changes";
import { useDraft } from "../common/use-draft";

const NEW = "new";
const MAX_BYTES = 2 * 2 ** 20;
export const drivePath = route("structures/{id}/drive/", { id: page.structure.id });

export function AxisDialog({ drive, onSaved }: { drive: Drive; onSaved(): void }): JSX.Element {
  const { setting, axes, state } = drive;
  const draft = useDraft("tunnel-axis", {
    axis: state?.axis ?? axes[0]?.key ?? NEW,
    pasted: "",
    above: typedNumber(setting.above_m),
    reverse: setting.reverse,
    revision: setting.revision,
  });
  const { axis, pasted, above, reverse, revision } = draft.fields;
  const file = useSignal<File | null>(null);
  const aboveLabel = _("Tunnel centre above the axis, m");

  async function save(): Promise<void> {
    const values = {
      above_m: parseRequiredNumber(above.value, aboveLabel),
      reverse: reverse.value,
    };
    if (axis.value === NEW) {
      const table = file.value ?? new File([pasted.value], "axis.txt");
      const fields = { revision: revision.value };
      const options = { fields, limit: MAX_BYTES, onProgress: () => undefined };
      revision.value = (
        await upload(
          route("structures/{id}/drive/axis/", { id: page.structure.id }),
          table,
          options,
        )
      ).revision;
    }
    const key = axis.value === NEW ? "" : axis.value;
    await request("PATCH", drivePath, { ...values, axis: key, revision: revision.value });
    closeDialog();
    onSaved();
  }
  async function takeNote(): Promise<void> {
    revision.value = (await request("GET", drivePath)).setting.revision;
  }
  const choices = axes.map(
    ({ key, label, length_m }): Choice => [key, `${label} (${formatNumber(length_m, 1)}\u00a0m)`],
  );
  return (
    <Dialog title={_("The tunnel's axis")}>
      <Form
        action={_("Save")}
        draft={draft}
        onSubmit={() => warnOfTheirs(save(), takeNote)}
        onCancel={closeDialog}
      >
        <Select
          label={_("Driven along")}
          choices={[...choices, [NEW, _("A new table of points")]]}
          {...bind(axis)}
        />
        {axis.value === NEW && (
          <>
            <div class="field">
              <label for="axis-points">{_("Points in driving order: x, y and z in metres")}</label>
              <textarea
                id="axis-points"
                rows={6}
                required={!file.value}
                disabled={!!file.value}
                placeholder={"x;y;z\n0;0;0\n50;5;-1\n100;20;-2"}
                value={pasted.value}
                onInput={({ currentTarget }) => {
                  pasted.value = currentTarget.value;
                }}
              />
            </div>
            <FileButton
              single
              icon="upload"
              label={file.value?.name ?? _("Or choose a CSV or Excel file")}
              onFiles={([chosen]) => {
                file.value = chosen;
              }}
            />
          </>
        )}
        <Input label={aboveLabel} kind="signed" required {...bind(above)} />
        <Check
          label={_("Drive from the end of the axis")}
          checked={reverse.value}
          onChange={(on) => {
            reverse.value = on;
          }}
        />
      </Form>
    </Dialog>
  );
}
