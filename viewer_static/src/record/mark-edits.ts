// Changes to a photo's marks and known length. Devices store them, so no field's name may change.
import type { KnownLength, Mark } from "./photo-layers";
import type { Photo } from "./types";

export type Drawn = Pick<Photo, "marks" | "scale">;

export interface Edit {
  add?: Mark[];
  remove?: Mark[];
  /** Before and after. */
  scale?: [KnownLength | null, KnownLength | null];
}

/** An edit that waits on the device until the server has it. */
export interface UnsentEdit {
  key: string;
  inspection: number;
  finding: number;
  photo: Pick<Photo, "id" | "checksum" | "file_name">;
  edit: Edit;
  /** Why the server refused it. It then waits for the user's decision. */
  refusal?: string;
}

export const keyOf = ({ kind, points, text }: Mark): string => `${kind} ${points} ${text ?? ""}`;

/** Lays an edit over whatever others have drawn. Applying it twice changes nothing more. */
export function applied({ marks, scale }: Drawn, edit: Edit): Drawn {
  const gone = new Set(edit.remove?.map(keyOf));
  const kept = marks.filter((mark) => !gone.has(keyOf(mark)));
  const there = new Set(kept.map(keyOf));
  const added = edit.add?.filter((mark) => !there.has(keyOf(mark))) ?? [];
  return { marks: [...kept, ...added], scale: edit.scale ? edit.scale[1] : scale };
}
