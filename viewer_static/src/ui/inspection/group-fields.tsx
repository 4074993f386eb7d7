// A damage group's process, impact and segment.
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, typedNumber } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import type { Group } from "../../record/types";
import { withMatched } from "../../state/element-list";
import { catalogPath } from "../../state/inspection-context";
import { findingById } from "../../state/record";
import { bindKey, entryChoices, Input, Select } from "../common/inputs";
import { useFetchAll } from "../common/use-fetch";

type Texts = Record<"process" | "impact" | "impact_unit" | "segment", string>;

export const textsOf = (group?: Group): Texts => ({
  process: group?.process ?? "",
  impact: typedNumber(group?.impact),
  impact_unit: group?.impact_unit ?? "",
  segment: group?.segment_name ?? "",
});

const elementsOf = (members: number[]): string[] => [
  ...new Set(members.flatMap((id) => findingById.value.get(id)?.element ?? [])),
];

/** The segment of that name on the members' element. It is created if it is new. */
export async function segmentFor(
  name: string,
  members: number[],
  group?: Group,
): Promise<number | null> {
  if (!name.trim()) return null;
  if (name === group?.segment_name) return group.segment;
  const [element = null, other] = elementsOf(members);
  if (other)
    throw new Error(_("A segment is part of one element, but these findings lie on several."));
  const body = { structure: page.structure.id, name, element };
  return (await request("POST", route("segments/"), body)).id;
}

export function GroupFields({
  texts,
  members,
}: {
  texts: Signal<Texts>;
  members: number[];
}): JSX.Element {
  const processes = useFetchAll(catalogPath("process")).value ?? [];
  const segments = useFetchAll(route("segments/", { structure: page.structure.id })).value ?? [];
  const [element = null] = elementsOf(members);
  const matched: (string | null)[] = element ? withMatched(element) : [null];
  const known = segments
    .filter((segment) => matched.includes(segment.element))
    .map(({ name }) => name);
  return (
    <div class="columns">
      <Select
        label={_("Damage process")}
        blank="–"
        choices={entryChoices(processes, texts.value.process)}
        {...bindKey(texts, "process")}
      />
      <Input
        label={_("Segment")}
        placeholder={_("Such as: middle third")}
        suggestions={known}
        {...bindKey(texts, "segment")}
      />
      <Input
        label={_("Impact")}
        kind="unsigned"
        placeholder={_("How much is affected")}
        {...bindKey(texts, "impact")}
      />
      <Input
        label={_("Unit of the impact")}
        maxLength={16}
        suggestions={["%", "m²", "m", "m³"]}
        {...bindKey(texts, "impact_unit")}
      />
    </div>
  );
}
