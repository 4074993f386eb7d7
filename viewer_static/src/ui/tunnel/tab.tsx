// A tunnel's drive and its machine. While this is open, the 3D view shows the drive.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Box3, Vector3 } from "three";
import { may, page } from "../../base/page";
import { _, formatMoment, formatNumber, parseNumber, typedNumber } from "../../base/text";
import { get, messageOf, request } from "../../network/api";
import type { QueryOf } from "../../record/routes";
import { route } from "../../record/routes";
import { takeControl } from "../../scene/active-viewer";
import { roles } from "../../state/roles";
import { select } from "../../state/selection";
import {
  type Drive,
  type DriveState,
  shownDrive,
  type TagProblem,
  tunnel,
} from "../../state/tunnel";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { Form } from "../common/form";
import { bind, Input, Select } from "../common/inputs";
import { Facts, Section } from "../common/panel";
import { Progress } from "../common/progress";
import { ShowMore } from "../common/show-more";
import { useDraft } from "../common/use-draft";
import { AxisDialog, drivePath } from "./axis-dialog";
import { GroundAhead } from "./ground";
import { SampleButton } from "./sample";

const UP = new Vector3(0, 0, 1);

/** From ahead and to the right, so that the cutting wheel shows. */
function lookAtMachine({ bounds, direction }: DriveState): void {
  const camera = takeControl()?.camera;
  const box = new Box3().setFromArray(bounds).expandByScalar(2);
  const from = new Vector3(...direction).applyAxisAngle(UP, -0.8).setZ(0.35);
  camera?.moveTo(camera.framing([box], from));
}

let latest = 0;

/** Without a distance, at the stored one. */
async function loadDrive(driven_m?: number): Promise<void> {
  const asked = ++latest;
  const drive = await get(route("structures/{id}/drive/", { id: page.structure.id, driven_m }));
  if (asked !== latest) return;
  shownDrive.value = drive;
  if (drive.state) lookAtMachine(drive.state);
}

function hideDrive(): void {
  latest++;
  if (shownDrive.peek()?.state) takeControl()?.lookAtAll();
  shownDrive.value = null;
}

export function TunnelTab(): JSX.Element {
  const [drive, error] = [shownDrive.value, useSignal("")];
  const reload = (): void => {
    error.value = "";
    loadDrive().catch((cause) => {
      error.value = messageOf(cause);
    });
  };
  useEffect(reload, [tunnel.value]);
  useEffect(() => hideDrive, []);
  return (
    <div class="scroll stack">
      {error.value && (
        <p class="notice error" role="alert">
          {error.value}
        </p>
      )}
      {!drive && !error.value && <Progress label={_("Placing the machine")} />}
      {drive && <DriveSection key={drive.setting.revision} drive={drive} onChanged={reload} />}
      {drive?.state && <GroundAhead state={drive.state} />}
      <Machine />
      {drive?.state && <Export driven_m={drive.driven_m} />}
    </div>
  );
}

function DriveSection({ drive, onChanged }: { drive: Drive; onChanged(): void }): JSX.Element {
  const { setting, state, axes } = drive;
  const draft = useDraft("distance-driven", { typed: typedNumber(drive.driven_m) });
  const [{ typed }, label] = [draft.fields, _("Distance driven, m")];
  const axis = axes.find(({ key }) => key === state?.axis);
  const distance = (): number => {
    const value = parseNumber(typed.value, label) ?? 0;
    if (value < 0) throw new Error(_("The distance driven cannot be negative."));
    return value;
  };
  async function save(): Promise<void> {
    const driven_m = distance();
    await loadDrive(driven_m);
    if (shownDrive.value?.problem) return;
    await request("PATCH", drivePath, { driven_m, revision: setting.revision });
    await loadDrive();
  }
  const { changed_by: by, changed_at: at } = setting;
  const stored = `${formatNumber(setting.driven_m, 1)}\u00a0m`;
  return (
    <Section title={_("Drive")}>
      {axes.length > 0 && (
        <Form
          action={_("Show")}
          draft={draft}
          onSubmit={async () => loadDrive(distance())}
          other={may("manage_structures") && { action: _("Save as driven"), onSubmit: save }}
        >
          <Input label={label} kind="unsigned" required {...bind(typed)} />
        </Form>
      )}
      {[drive.problem, ...drive.warnings].filter(Boolean).map((text) => (
        <p key={text} class="notice warning">
          {text}
        </p>
      ))}
      <Facts
        of={[
          [_("Saved"), by && at && `${stored} (${by.name}, ${formatMoment(at)})`],
          [_("Axis"), axis && `${axis.label} (${formatNumber(axis.length_m, 1)}\u00a0m)`],
          [_("Face at"), state?.face.map((value) => formatNumber(value, 2)).join(" / ")],
          [_("Rings from the model"), !!state?.model_rings && formatNumber(state.model_rings)],
          [_("Generated rings"), !!state?.generated_rings && formatNumber(state.generated_rings)],
        ]}
      />
      {may("manage_structures") && (
        <Button
          icon="route"
          onClick={() => openDialog(<AxisDialog drive={drive} onSaved={onChanged} />)}
        >
          {axes.length ? _("Change the axis") : _("Give the axis")}
        </Button>
      )}
    </Section>
  );
}

function problemOf({ problem, tag }: TagProblem): string {
  const values = { tag: tag ?? "" };
  return {
    unknown_class: _("Unknown class: %(tag)s", values),
    several_classes: _("Several classes: %(tag)s", values),
    unknown_section: _("Unknown section: %(tag)s", values),
    no_class: _("No tag for its class"),
    no_section: _("No tag for its section"),
  }[problem];
}

function Machine(): JSX.Element {
  const { machine, unknown_tags = [], missing_tags = [] } = tunnel.value ?? {};
  const problems = [...unknown_tags, ...missing_tags];
  return (
    <Section title={_("Machine and lining")}>
      {roles.value?.summary.map((line) => (
        <p key={line}>{line}</p>
      ))}
      {!machine && <p class="muted">{_("No model holds a boring machine with tagged parts.")}</p>}
      {!machine && may("manage_structures") && <SampleButton />}
      {problems.length > 0 && (
        <details class="notice warning">
          <summary>
            {_("Unknown or missing tags")}{" "}
            <span class="count">{formatNumber(problems.length)}</span>
          </summary>
          <ShowMore of={problems}>
            {(shown) =>
              shown.map((tagProblem) => (
                <Button
                  key={`${tagProblem.global_id} ${tagProblem.problem}`}
                  class="item"
                  onClick={() => select({ element: tagProblem.global_id })}
                >
                  <span class="grow">
                    {tagProblem.name || tagProblem.global_id}
                    <span class="hint block">{problemOf(tagProblem)}</span>
                  </span>
                </Button>
              ))
            }
          </ShowMore>
        </details>
      )}
    </Section>
  );
}

function Export({ driven_m }: { driven_m: number }): JSX.Element {
  const form = useSignal<NonNullable<QueryOf<"structures/{id}/drive.ifc">["form"]>>("standard");
  return (
    <Section title={_("The drive as a file")}>
      <Select
        label={_("Written as")}
        choices={Object.entries(roles.value?.forms ?? {})}
        {...bind(form)}
      />
      <DownloadButton
        small
        path={route("structures/{id}/drive.ifc", {
          id: page.structure.id,
          driven_m,
          form: form.value,
        })}
        label={_("Download as IFC")}
      />
    </Section>
  );
}
