// Have the model's plan, underside and elevations drawn.
import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { may, page } from "../../base/page";
import { _ } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import { currentDrawings, refreshDrawings } from "../../state/drawings";
import { cancelJob, followJob, type Job } from "../../state/jobs";
import { models } from "../../state/models";
import { chooseDrawing } from "../../state/stage";
import { showError } from "../../state/toasts";
import { Button } from "../common/button";
import { Progress } from "../common/progress";

export const modelViews = computed(() => currentDrawings.value.filter(({ view }) => view));
export const hasCurrentModel = computed(() => models.value.some(({ current }) => current));
const underWay = signal<Job | null>(null);

async function drawModel(): Promise<void> {
  const path = route("structures/{id}/draw-model/", { id: page.structure.id });
  const { job } = await request("POST", path);
  try {
    const ended = await followJob(job, (news) => {
      underWay.value = news;
    });
    if (ended?.status === "failed") showError(ended.error);
    await refreshDrawings();
  } finally {
    underWay.value = null;
  }
}

/** It shows while one of the four views is missing. */
export function DrawModelButton({ opens = false }: { opens?: boolean }): JSX.Element | null {
  const job = underWay.value;
  if (job) {
    const [label, cancel] = [_("Drawing the model …"), () => cancelJob(job.id)];
    return <Progress label={label} fraction={job.progress} job={job} onCancel={cancel} />;
  }
  if (!may("manage_drawings") || !hasCurrentModel.value || modelViews.value.length >= 4)
    return null;
  async function draw(): Promise<void> {
    await drawModel();
    const underside = modelViews.value.find(({ view }) => view === "underside");
    if (opens && underside) chooseDrawing(underside.id);
  }
  return (
    <Button icon="map" onClick={draw}>
      {_("Make drawings of the model")}
    </Button>
  );
}
