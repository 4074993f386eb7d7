import { type ComponentChildren, Fragment, type JSX } from "preact";
import { _ } from "../../base/text";
import { select } from "../../state/selection";
import { Button } from "./button";

interface Props {
  kind: string;
  title: string;
  onClose?(): void;
  children: ComponentChildren;
}

/** The right-hand panel. */
export function Panel({ kind, title, onClose, children }: Props): JSX.Element {
  return (
    <aside class="detail" aria-label={_("Details")}>
      <div class="heading">
        <div class="grow">
          <p class="hint">{kind}</p>
          <h2>{title}</h2>
        </div>
        <Button class="quiet" icon="x" label={_("Close")} onClick={onClose ?? (() => select({}))} />
      </div>
      {children}
    </aside>
  );
}

export function Section(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="section stack" aria-label={props.title}>
      <h3>{props.title}</h3>
      {props.children}
    </section>
  );
}

/** Label and value, without those that are blank. */
export function Facts({ of }: { of: [string, ComponentChildren][] }): JSX.Element {
  return (
    <dl>
      {of.map(([label, value]) =>
        value ? (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ) : null,
      )}
    </dl>
  );
}
