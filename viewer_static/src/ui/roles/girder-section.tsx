// A girder's section by SeeBridge's parameters.
import type { JSX } from "preact";
import { _, formatNumber } from "../../base/text";
import type { Schemas } from "../../record/common";
import { Facts } from "../common/panel";

const PARAMETERS = {
  H: _("Height"),
  W: _("Web width"),
  Wtf: _("Top flange: width"),
  Dtf: _("Top flange: depth"),
  Htfs: _("Top flange: slope"),
  Ctf: _("Top flange: chamfer"),
  Rti: _("Top flange: inner radius"),
  Rte: _("Top flange: edge radius"),
  Wbf: _("Bottom flange: width"),
  Dbf: _("Bottom flange: depth"),
  Hbfs: _("Bottom flange: slope"),
  Cbf: _("Bottom flange: chamfer"),
  Rbi: _("Bottom flange: inner radius"),
  Rbe: _("Bottom flange: edge radius"),
};
type Parameter = keyof typeof PARAMETERS;
export type SectionFit = Schemas["GirderSection"];

function Outline({ fit: s }: { fit: SectionFit }): JSX.Element {
  const flange = (width: number, depth: number, slope: number, chamfer: number): number[][] => [
    [width / 2, 0],
    [width / 2, depth],
    [s.W / 2 + chamfer, depth + slope],
    [s.W / 2, depth + slope + chamfer],
  ];
  const lower = flange(s.Wbf, s.Dbf, s.Hbfs, s.Cbf).map(([x, y]) => [x, s.H - y]);
  const half = [...flange(s.Wtf, s.Dtf, s.Htfs, s.Ctf), ...lower.reverse()];
  const points = [...half, ...half.map(([x, y]) => [-x, y]).reverse()];
  const width = Math.max(s.Wtf, s.Wbf);
  return (
    <svg class="girder-outline" viewBox={`${-width / 2} 0 ${width} ${s.H}`} role="img">
      <title>{_("The fitted section")}</title>
      <polygon points={points.join(" ")} />
    </svg>
  );
}

export function GirderSection({ fit }: { fit: SectionFit | null }): JSX.Element {
  if (!fit)
    return <p class="hint">{_("Its section is no rectangle, T or I, so none is fitted.")}</p>;
  const shown = (Object.keys(PARAMETERS) as Parameter[]).filter(
    (key) => fit[key] && (key === "W" || key[0] !== "W" || fit[key] !== fit.W),
  );
  return (
    <details>
      <summary>{_("Fitted section")}</summary>
      <div class="stack close girder-fit">
        <Outline fit={fit} />
        <Facts
          of={[
            ...shown.map((key): [string, string] => [
              `${PARAMETERS[key]} (${key})`,
              `${formatNumber(1000 * fit[key])}\u00a0mm`,
            ]),
            [_("Area that does not fit"), `${formatNumber(100 * fit.misfit, 1)}%`],
          ]}
        />
      </div>
    </details>
  );
}
