import type { JSX } from "preact";
import { elementLabel } from "../../base/labels";
import { _, formatNumber } from "../../base/text";
import { select } from "../../state/selection";
import type { DriveState, Layer } from "../../state/tunnel";
import { Button } from "../common/button";
import { Section } from "../common/panel";

const MOST_LISTED = 200;

function LayerName({ layer }: { layer: Layer }): JSX.Element {
  if (!layer) return <span class="muted">{_("Not modelled")}</span>;
  return (
    <Button class="link" onClick={() => select({ element: layer.global_id })}>
      {elementLabel(layer)}
    </Button>
  );
}

export function GroundAhead({ state }: { state: DriveState }): JSX.Element | null {
  const levels = { crown: _("Crown"), axis: _("Axis"), invert: _("Invert") };
  const known = state.changes.length > 0 || state.ground.some(({ layer }) => layer);
  if (state.ground.length && !known) return null; // A warning says so.
  const rows = [
    ...state.ground.map(({ level, layer }) => ({ level, enters: layer, ahead: _("At the face") })),
    ...state.changes.map((change) => ({
      ...change,
      ahead: `${formatNumber(change.ahead_m, 1)}\u00a0m`,
    })),
  ];
  return (
    <Section title={_("Ground ahead")}>
      {known ? (
        <table class="ground-ahead">
          <thead>
            <tr>
              <th>{_("Ahead")}</th>
              <th>{_("Where")}</th>
              <th>{_("Ground layer")}</th>
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, MOST_LISTED).map(({ ahead, level, enters }) => (
              <tr key={`${ahead} ${level}`}>
                <td>{ahead}</td>
                <td>{levels[level]}</td>
                <td>
                  <LayerName layer={enters} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <p class="muted">{_("Add a model with ground layers to see where the ground changes.")}</p>
      )}
      {known && !state.changes.length && (
        <p class="hint">
          {_("The ground does not change in the next %(length)s m.", {
            length: formatNumber(state.ahead_m),
          })}
        </p>
      )}
    </Section>
  );
}
