// The findings' numbers, lines and areas on a drawing.
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { anchorOf } from "../../record/drawing-marks";
import {
  type Box,
  boxOf,
  cropOf,
  type Drawing,
  type DrawingMark,
  nearestInside,
  type UV,
} from "../../record/drawings";
import type { Finding } from "../../record/types";
import { type Located, marksOn } from "../../state/drawings";
import { shownInspection, showsOtherInspection } from "../../state/shown-inspection";
import { openDialog } from "../common/dialog";
import {
  ClusterButton,
  ClusterDialog,
  MarkerButton,
  type MarkerLook,
  type Named,
} from "../inspection/marker-buttons";
import { clusterOnScreen, MOST_MARKERS } from "../inspection/marker-clusters";
import { listedWorstFirst, lookOf, openOnModel } from "../inspection/markers";
import { useDrawingPane } from "./drawing-view";
import { At, Outlines } from "./overlays";
import { toPage } from "./page-frames";

const REST_MS = 120;
/** Marks within this many of the page's pixels do not come apart by zooming in. */
const ONE_SPOT_PIXELS = 6;
const CLUSTER_ZOOM = 3;

interface Placed<Row> {
  key: string;
  finding: Row;
  mark: DrawingMark;
  at: UV;
}

type Marked = Named & Located;

interface Props<Row> {
  /** The worst first, since a cluster has the colour of its first. */
  findings: Row[];
  /** They stand out, and never join a cluster. They need not be among `findings`. */
  chosen: Row[];
  /** The id of a finding that is left out, because its marks are being edited. */
  without?: number;
  lookOf(finding: Row): MarkerLook;
  onOpen(finding: Row): void;
}

/** The number of a mark that a crop has cut away stands at the edge, so that it is not lost. */
const placedOn = <Row extends Marked>(drawing: Drawing, findings: Row[]): Placed<Row>[] =>
  findings.flatMap((finding) =>
    marksOn(finding, drawing).map((mark, n) => ({
      key: `${finding.id} ${n}`,
      finding,
      mark,
      at: nearestInside(cropOf(drawing), anchorOf(mark)),
    })),
  );

/** Counts up each time that the view has come to rest. */
function useRests(view: string): number {
  const [rests, setRests] = useState(0);
  useEffect(() => {
    const timer = setTimeout(() => setRests((count) => count + 1), REST_MS);
    return () => clearTimeout(timer);
  }, [view]);
  return rests;
}

export function DrawingMarkers<Row extends Marked>(props: Props<Row>): JSX.Element {
  const { findings, chosen, without, lookOf, onOpen } = props;
  const { drawing, size, matrix, toScreen, show } = useDrawingPane();
  const rests = useRests(`${matrix} ${size}`);
  // They are gathered anew only when the view rests. Meanwhile each follows its own point.
  const { own, others, clusters } = useMemo(() => {
    const isEdited = ({ id }: Row): boolean => without !== undefined && id === without;
    const apart = chosen.slice(0, MOST_MARKERS);
    const ids = new Set(apart.map(({ id }) => id));
    const rest = [...new Set([...findings, ...chosen])].filter(({ id }) => !ids.has(id));
    const [own, others] = [apart, rest].map((some) =>
      placedOn(
        drawing,
        some.filter((finding) => !isEdited(finding)),
      ),
    );
    const screen = { width: size[0], height: size[1] };
    return { own, others, clusters: clusterOnScreen(others, screen, ({ at }) => toScreen(at)) };
  }, [findings, chosen, without, drawing, rests]);

  function openCluster(cluster: Placed<Row>[]): void {
    const [u0, v0, u1, v1] = boxOf(cluster.map(({ at }) => at));
    const members = findingsIn(cluster);
    const pixels = Math.hypot((u1 - u0) * drawing.width, (v1 - v0) * drawing.height);
    if (pixels < ONE_SPOT_PIXELS) {
      openDialog(<ClusterDialog findings={members} lookOf={lookOf} onOpen={onOpen} />);
      return;
    }
    const [x, y] = toScreen([(u0 + u1) / 2, (v0 + v1) / 2]);
    const [across, down] = size.map((length) => length / 2 / CLUSTER_ZOOM);
    const corners = [
      toPage(matrix, [x - across, y - down]),
      toPage(matrix, [x + across, y + down]),
    ];
    show(boxOf(corners) as Box);
  }

  const marker = ({ key, finding, mark, at }: Placed<Row>, isChosen: boolean): JSX.Element => (
    <At key={key} uv={at}>
      <MarkerButton
        finding={finding}
        look={lookOf(finding)}
        chosen={isChosen}
        lifted={mark.kind !== "point"}
        onClick={() => onOpen(finding)}
      />
    </At>
  );
  return (
    <div class="drawing-markers">
      <RatedOutlines placed={others} lookOf={lookOf} />
      <RatedOutlines placed={own} lookOf={lookOf} class="chosen" />
      {clusters.map((cluster) => {
        const [count, [first]] = [findingsIn(cluster).length, cluster];
        if (count === 1) return marker(first, false);
        return (
          <At key={`cluster ${first.key}`} uv={first.at}>
            <ClusterButton
              count={count}
              look={lookOf(first.finding)}
              onClick={() => openCluster(cluster)}
            />
          </At>
        );
      })}
      {own.map((placed) => marker(placed, true))}
    </div>
  );
}

const findingsIn = <Row,>(cluster: Placed<Row>[]): Row[] => [
  ...new Set(cluster.map(({ finding }) => finding)),
];

/** Draws one path for each colour, the worst on top. */
function RatedOutlines<Row>(
  props: { placed: Placed<Row>[]; class?: string } & Pick<Props<Row>, "lookOf">,
) {
  const byColour = new Map<number, DrawingMark[]>();
  for (const { finding, mark } of props.placed) {
    if (mark.kind === "point") continue;
    const { colour } = props.lookOf(finding);
    if (!byColour.get(colour)?.push(mark)) byColour.set(colour, [mark]);
  }
  return (
    <>
      {[...byColour].reverse().map(([colour, marks]) => (
        <Outlines key={colour} marks={marks} class={`r${colour} ${props.class ?? ""}`} />
      ))}
    </>
  );
}

/** The markers of the inspection that shows, under the list's filter. */
export function InspectionMarkers({
  chosen,
  without,
}: Pick<Props<Finding>, "chosen" | "without">): JSX.Element {
  const [isOther, shown] = [showsOtherInspection.value, shownInspection.value];
  const chosenThen = useMemo(() => {
    const ids = new Set(chosen.map(({ id }) => id));
    return isOther ? (shown?.listed ?? []).filter(({ id }) => ids.has(id)) : chosen;
  }, [chosen, isOther, shown]);
  return (
    <DrawingMarkers
      findings={listedWorstFirst.value}
      chosen={chosenThen}
      without={without}
      lookOf={lookOf}
      onOpen={({ id }) => openOnModel(id)}
    />
  );
}
