// Add a shape from a mesh file.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Box3, Vector3 } from "three";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import { sendFile } from "../../network/resumable-upload";
import type { Bounds } from "../../record/common";
import { route } from "../../record/routes";
import { viewer } from "../../scene/active-viewer";
import { addShape } from "../../state/shape-drawing";
import { showError } from "../../state/toasts";
import { FileButton } from "../common/form";
import { KINDS } from "./wording";

/** No lost volume is larger, so a file that is must have a smaller unit. */
const LARGEST_M = 10;

/** A file that lies in the model is taken as registered to it. Any other is placed by a click. */
function addMesh({ id, bounds }: { id: number; bounds: Bounds }): void {
  const box = new Box3().setFromArray(bounds);
  const unit_m = box.getSize(new Vector3()).length() > LARGEST_M ? 0.001 : 1;
  const centre = box.getCenter(new Vector3()).multiplyScalar(unit_m);
  const registered = !box.containsPoint(new Vector3()) && viewer.value?.box.containsPoint(centre);
  addShape("mesh", { mesh: id, unit_m, turn_deg: 0 }, !registered);
}

export function MeshUpload(): JSX.Element {
  const progress = useSignal<number | null>(null);
  function send([file]: File[]): void {
    const onProgress = (fraction: number): void => {
      progress.value = fraction;
    };
    onProgress(0);
    const options = { purpose: "mesh" as const, onProgress };
    sendFile(route("structures/{id}/meshes/", { id: page.structure.id }), file, options)
      .then(addMesh, showError)
      .finally(() => {
        progress.value = null;
      });
  }
  if (progress.value !== null)
    return <progress aria-label={_("Sending the mesh")} value={progress.value} />;
  return <FileButton single icon={KINDS.mesh.icon} label={_("Mesh file")} onFiles={send} />;
}
