// Never run. tsc fails if it accepts a call that is marked as an error here, or refuses another.
import { get, getAll, request } from "../src/network/api";
import { sendFile } from "../src/network/resumable-upload";
import { route } from "../src/record/routes";
import type { RecordEvent } from "../src/record/types";

export async function calls(file: File, event: RecordEvent): Promise<unknown[]> {
  const finding = route("findings/{id}/", { id: 1 });
  const number: number = (await get(finding)).number;
  const name: string = (await getAll(route("groups/", { inspection: 1 })))[0].name;
  const upload = { purpose: "photo" as const, onProgress: () => {} };
  return [
    number,
    name,
    event.kind === "findings.carried" && event.data.rows[0].outcome,
    // @ts-expect-error A plain string is no route.
    get("findings/1/"),
    // @ts-expect-error There is no such path.
    route("finding/{id}/", { id: 1 }),
    // @ts-expect-error The id is missing.
    get(route("findings/{id}/")),
    // @ts-expect-error The required query is missing.
    getAll(route("groups/")),
    // @ts-expect-error There is no such parameter.
    route("findings/{id}/", { id: 1, inspecton: 1 }),
    // @ts-expect-error It is no list.
    getAll(finding),
    // @ts-expect-error The path has no PUT.
    request("PUT", finding, {}),
    // @ts-expect-error The body is missing.
    request("POST", route("findings/")),
    // @ts-expect-error The body lacks `type`.
    request("POST", route("findings/"), { inspection: 1 }),
    // @ts-expect-error The body has no such property.
    request("PATCH", finding, { revision: 1, colour: "red" }),
    // @ts-expect-error The answer has no such property.
    (await get(finding)).colour,
    // @ts-expect-error The upload has no such field.
    sendFile(route("findings/{id}/photos/", { id: 1 }), file, { ...upload, fields: { x: 1 } }),
    // @ts-expect-error A group has no outcome.
    event.kind === "group.created" && event.data.outcome,
  ];
}
