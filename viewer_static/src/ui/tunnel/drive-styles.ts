import type { StyleOf } from "../../scene/loaded-chunk";
import { GHOST, HIDDEN } from "../../scene/materials";
import { roleByElement } from "../../state/roles";
import { driveInView } from "../../state/tunnel";

const SEE_THROUGH = /^(ground|lining)/;

/** In a drive the machine has moved, and is seen through the ground and the lining. */
export function driveFlags(): (...of: Parameters<StyleOf>) => number {
  const { state, scene } = driveInView.value ?? {};
  if (!state) return () => 0;
  const [gone, roles] = [new Set([...state.machine, ...state.unbuilt]), roleByElement.value];
  return ({ global_id, class: kind }, { url }) => {
    if (url === scene?.url) return kind === "IfcMember" && !gone.has(global_id) ? GHOST : 0;
    if (gone.has(global_id)) return HIDDEN;
    return SEE_THROUGH.test(roles.get(global_id)?.key ?? "") ? GHOST : 0;
  };
}
