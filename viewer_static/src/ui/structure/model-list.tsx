import type { JSX } from "preact";
import { elementLabel } from "../../base/labels";
import { may } from "../../base/page";
import { _, ngettext } from "../../base/text";
import { request } from "../../network/api";
import { href, route } from "../../record/routes";
import type { Model } from "../../record/types";
import { models, refreshModels, refusedFiles, sending, uploadModels } from "../../state/models";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { FileButton, Form } from "../common/form";
import { Icon } from "../common/icon";
import { Section } from "../common/panel";
import { Progress, useJob } from "../common/progress";
import { startImport } from "../exchange/buttons";
import { SampleButton } from "../tunnel/sample";
import { MeshFacts, meshSummary } from "../viewer/mesh-frame";
import { GeneratorDialog } from "./generator";

const manages = may("manage_structures");

/** The model that is being sent, and those that were refused. */
export function ModelUploads(): JSX.Element {
  const upload = sending.value;
  return (
    <>
      {upload && (
        <div class="tile stack">
          <strong>{upload.name}</strong>
          <Progress
            label={_("Uploading")}
            fraction={upload.fraction}
            onCancel={manages && upload.cancel}
          />
        </div>
      )}
      {refusedFiles.value.map(({ name, reason }) => (
        <p key={name} class="notice error" role="alert">
          <strong>{name}</strong>: {reason}
        </p>
      ))}
    </>
  );
}

export function ModelList(): JSX.Element {
  const upload = sending.value;
  const all = models.value;
  const earlier = all.filter(({ status, current }) => status === "ready" && !current);
  return (
    <Section title={_("Models")}>
      {all
        .filter((model) => !earlier.includes(model))
        .map((model) => (
          <ModelCard key={model.id} model={model} />
        ))}
      <ModelUploads />
      {!models.value.length && !upload && (
        <p class="muted">
          {_("With an IFC model or a textured mesh, findings can be placed in 3D.")}
        </p>
      )}
      {manages && (
        <FileButton
          icon="upload"
          label={all.some(({ current }) => current) ? _("Add another model") : _("Add a model")}
          onFiles={(files) => uploadModels(files, { separate: true })}
        />
      )}
      {manages && !upload && all.every(({ status }) => status === "failed") && (
        <>
          <Button icon="box" onClick={() => openDialog(<GeneratorDialog />)}>
            {_("Generate a model")}
          </Button>
          <SampleButton withRoute />
        </>
      )}
      {earlier.length > 0 && (
        <details>
          <summary>{_("Earlier revisions")}</summary>
          {earlier.map(({ id, file_name, revision }) => (
            <a key={id} class="item" href={href(route("models/{id}/original/", { id }))}>
              <span class="grow">
                {file_name}{" "}
                <span class="hint block">{_("Revision %(number)s", { number: revision })}</span>
              </span>
              <Icon name="download" />
            </a>
          ))}
        </details>
      )}
    </Section>
  );
}

function ModelCard({ model }: { model: Model }): JSX.Element {
  const { id } = model;
  const job = useJob(model.status === "converting" && !model.progress ? model.job : 0);
  const elements = ngettext("%(count)s element", "%(count)s elements", model.element_count);
  return (
    <div class="tile stack">
      <div class="row">
        <div class="grow">
          <strong>{model.file_name}</strong>
          {model.status === "ready" && (
            <p class="hint">
              {[
                model.revision > 1 && _("Revision %(number)s", { number: model.revision }),
                model.schema,
                model.mesh ? meshSummary(model.mesh) : elements,
              ]
                .filter(Boolean)
                .join(" · ")}
            </p>
          )}
        </div>
        <a
          class="button quiet square"
          href={href(route("models/{id}/original/", { id }))}
          aria-label={_("Download")}
        >
          <Icon name="download" />
        </a>
        {manages && model.status !== "converting" && (
          <Button
            class="quiet"
            icon="trash-2"
            label={_("Remove the model")}
            onClick={() => openDialog(<RemoveDialog model={model} />)}
          />
        )}
      </div>
      {model.status === "converting" && (
        <Progress
          label={_("Converting")}
          job={job}
          fraction={model.progress}
          onCancel={
            manages &&
            (() =>
              request("POST", route("jobs/{id}/cancel/", { id: model.job })).finally(refreshModels))
          }
        />
      )}
      {model.damage_to_import > 0 && model.status !== "converting" && may("record") && (
        <div class="notice stack">
          <p>
            {ngettext(
              "This file seems to hold %(count)s damage, which can become a finding.",
              "This file seems to hold %(count)s damages, which can become findings.",
              model.damage_to_import,
            )}
          </p>
          <Button
            class="primary"
            onClick={() => startImport({ name: model.file_name, model: model.id })}
          >
            {_("Import the damage")}
          </Button>
        </div>
      )}
      {model.error && (
        <p class="notice error" role="alert">
          {model.error}
        </p>
      )}
      {manages && model.error && (
        <Button
          onClick={() =>
            request("POST", route("models/{id}/convert/", { id })).finally(refreshModels)
          }
        >
          {_("Try again")}
        </Button>
      )}
      {model.warnings.map((warning) => (
        <p key={warning} class="notice warning">
          {warning}
        </p>
      ))}
      {model.skipped.length > 0 && (
        <details class="notice warning">
          <summary>
            {ngettext(
              "%(count)s element could not be drawn",
              "%(count)s elements could not be drawn",
              model.skipped.length,
            )}
          </summary>
          {model.skipped.map((element) => (
            <p key={element.step_id}>{`${elementLabel(element)} (#${element.step_id})`}</p>
          ))}
        </details>
      )}
      <MeshFacts model={model} />
      {model.design && (
        <p class="hint">{_("Generated from main dimensions. All others are assumed.")}</p>
      )}
      {manages && model.current && model.design && (
        <Button icon="pencil" onClick={() => openDialog(<GeneratorDialog design={model.design} />)}>
          {_("Change the dimensions")}
        </Button>
      )}
      {manages && model.current && (
        <FileButton
          class="quiet"
          icon="upload"
          label={_("New revision")}
          onFiles={(files) => uploadModels(files, { replaces: model.id })}
        />
      )}
    </div>
  );
}

function RemoveDialog({ model }: { model: Model }): JSX.Element {
  const remove = (): Promise<void> =>
    request("DELETE", route("models/{id}/", { id: model.id }))
      .finally(refreshModels)
      .then(closeDialog);
  return (
    <Dialog title={_("Remove the model")}>
      <Form action={_("Remove")} onSubmit={remove} onCancel={closeDialog}>
        <p>
          {_("%(name)s goes to the bin, from which you can restore it.", { name: model.file_name })}
        </p>
      </Form>
    </Dialog>
  );
}
