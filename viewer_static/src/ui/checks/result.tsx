// A check's rules, and under each what fails it.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { classLabel } from "../../base/labels";
import { _, formatNumber, ngettext } from "../../base/text";
import { takeControl } from "../../scene/active-viewer";
import { cancelJob } from "../../state/jobs";
import { type CheckJob, type Failure, isRunning } from "../../state/model-checks";
import { select } from "../../state/selection";
import { Button } from "../common/button";
import { Icon } from "../common/icon";
import { Progress } from "../common/progress";

const STEP = 50;

export function Result({ job }: { job: CheckJob | null }): JSX.Element {
  if (!job || isRunning(job)) {
    return (
      <Progress label={_("Checking")} job={job} onCancel={!!job && (() => cancelJob(job.id))} />
    );
  }
  if (!job.result)
    return (
      <p class="notice error" role="alert">
        {job.error}
      </p>
    );
  const { passed, rules, failures, warnings } = job.result;
  const failed = rules.filter((rule) => rule.failed).length;
  return (
    <>
      <p class={`notice ${passed ? "success" : "error"}`} role="status">
        {passed
          ? _("Passed.")
          : _("Not passed: %(failed)s of %(count)s rules fail.", { failed, count: rules.length })}
      </p>
      {warnings.map((text) => (
        <p key={text} class="notice warning">
          {text}
        </p>
      ))}
      {rules.map(
        (rule, number) =>
          rule.failed > 0 && (
            <Rule
              key={number}
              name={rule.name}
              failed={rule.failed}
              failures={failures.filter((failure) => failure.rule_number === number)}
            />
          ),
      )}
      <ul class="stack close" aria-label={_("Rules that are met")}>
        {rules.map(
          ({ name, checked, failed: count }, number) =>
            !count && (
              <li key={number} class="row muted">
                <Icon name="check" />
                <span class="grow">
                  {checked ? name : _("%(rule)s (applies to nothing)", { rule: name })}
                </span>
              </li>
            ),
        )}
      </ul>
    </>
  );
}

function showElement(element: string): void {
  select({ element });
  takeControl()?.lookAtElements([element]);
}

function Rule({
  name,
  failed,
  failures,
}: {
  name: string;
  failed: number;
  failures: Failure[];
}): JSX.Element {
  const most = useSignal(STEP);
  const listed = new Set(failures.map(({ step_id }) => step_id)).size;
  if (!failures[0].step_id) {
    return (
      <p class="tile">
        <strong class="block">{name}</strong> {failures[0].message}
      </p>
    );
  }
  return (
    <details class="tile">
      <summary>
        <strong>{name}</strong> <span class="count">{formatNumber(failed)}</span>
      </summary>
      <ul class="stack close">
        {failures.slice(0, most.value).map(({ element, message, step_id, ...failure }, n) => {
          const label = failure.name || `${classLabel(failure.class ?? "")} #${step_id}`;
          return (
            <li key={n}>
              {element ? (
                <a
                  href={`?element=${encodeURIComponent(element)}`}
                  onClick={(event) => {
                    event.preventDefault();
                    showElement(element);
                  }}
                >
                  {label}
                </a>
              ) : (
                label
              )}
              <span class="hint block">{message}</span>
            </li>
          );
        })}
      </ul>
      {failures.length > most.value && (
        <Button
          onClick={() => {
            most.value += 4 * STEP;
          }}
        >
          {_("Show more")}
        </Button>
      )}
      {failures.length <= most.value && failed > listed && (
        <p class="hint">
          {ngettext(
            "%(count)s more is not listed.",
            "%(count)s more are not listed.",
            failed - listed,
          )}
        </p>
      )}
    </details>
  );
}
