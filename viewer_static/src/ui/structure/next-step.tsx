// The structure's main button: the usual next step for this user.
import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { may } from "../../base/page";
import { _ } from "../../base/text";
import { inspections } from "../../state/inspection-context";

interface Step {
  inspection: number;
  label: string;
}

/** It is null where the next step is to start an inspection, or where there is none. */
export const nextStep = computed((): Step | null => {
  const [latest] = inspections.value ?? [];
  const submitted = inspections.value?.findLast(({ status }) => status === "submitted");
  if (submitted && may("approve"))
    return { inspection: submitted.id, label: _("Check and approve") };
  if (latest?.status === "draft" && may("record"))
    return { inspection: latest.id, label: _("Continue the inspection") };
  const isUnderWay = latest?.status === "submitted";
  if (latest && (isUnderWay || !may("record")))
    return { inspection: latest.id, label: _("Open the latest inspection") };
  return null;
});

export const NextStepLink = ({ inspection, label }: Step): JSX.Element => (
  <a class="button primary" href={`/inspections/${inspection}/`}>
    {label}
  </a>
);
