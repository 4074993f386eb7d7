// The map of the stock. Without a tile server, it draws the outlines of countries.

import {
  map as chartIn,
  control,
  geoJSON,
  type LatLng,
  latLngBounds,
  popup,
  tileLayer,
} from "leaflet";
import { type JSX, render } from "preact";
import { feature } from "topojson-client";
import { _, formatNumber } from "../../base/text";
import type { Schemas } from "../../record/common";
import { type Answer, href, type Readable, route, withQuery } from "../../record/routes";
import { colourRank } from "../../record/scales";
import { DotLayer, type Dots } from "./dots";

interface Setup {
  scales: Record<
    string,
    { name: string; bands: { band: number; label: string; colour: number }[] }
  >;
  tiles: { url: string; credit: string } | null;
}

type Found = Schemas["MapLayer"];

interface Key extends Dots {
  scale: string;
  label: string;
  colour: number;
}

const MOST_IN_A_POPUP = 5;

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const setup: Setup = JSON.parse(element("map-setup").textContent ?? "");
const [holder, legend] = [element("map"), element("map-legend")];
const chart = chartIn(holder, {
  preferCanvas: true,
  minZoom: 2,
  maxZoom: 18,
  zoomSnap: 0.25,
  zoomControl: false,
});

async function fetched(address: string): Promise<Response> {
  const answer = await fetch(address);
  if (!answer.ok) throw new Error(answer.statusText);
  return answer;
}

/** This page has none of the workspace's data, which network/api.ts needs. */
const get = async <R extends Readable>(path: R): Promise<Answer<R, "GET">> =>
  (await fetched(href(path))).json();

function fillOf(colour: number): string {
  const sample = Object.assign(document.createElement("span"), { className: `r${colour}` });
  legend.append(sample);
  const fill = getComputedStyle(sample).getPropertyValue("--class");
  sample.remove();
  return fill;
}

/** The unrated first, and then each scale from its best band. */
function keysOf(found: Found[]): Key[] {
  const bands = Object.entries(setup.scales).flatMap(([key, { name, bands: own }]) =>
    own.map((band) => ({ ...band, key, scale: name })),
  );
  return [{ key: null, band: null, scale: "", label: _("Not rated"), colour: 0 }, ...bands].flatMap(
    (other) => {
      const points = found.find(
        ({ scale, band }) => scale === other.key && band === other.band,
      )?.points;
      return points ? { ...other, points, fill: fillOf(other.colour), shown: true } : [];
    },
  );
}

function Legend({ keys, onChange }: { keys: Key[]; onChange(): void }): JSX.Element {
  if (!keys.length)
    return (
      <p class="notice">
        {_("No such structure has a position. Give coordinates in its inventory, or import them.")}
      </p>
    );
  return (
    <>
      {[...new Set(keys.map(({ scale }) => scale))].map((name) => (
        <p key={name} class="row wrap">
          {name && <strong>{name}</strong>}
          {keys
            .filter(({ scale }) => scale === name)
            .map((key) => (
              <label key={key.label} class="check">
                <input
                  type="checkbox"
                  defaultChecked
                  onChange={({ currentTarget }) => {
                    key.shown = currentTarget.checked;
                    onChange();
                  }}
                />
                <span class={`dot r${key.colour}`} /> {key.label}{" "}
                <span class="count">{formatNumber(key.points.length / 3)}</span>
              </label>
            ))}
        </p>
      ))}
    </>
  );
}

async function tellOf(ids: number[], place: LatLng): Promise<void> {
  const asked = ids.slice(0, MOST_IN_A_POPUP).map((id) => get(route("stock/{id}/", { id })));
  const content = document.createElement("div");
  render(
    <ul class="stack close">
      {(await Promise.all(asked)).map(({ id, name, standing }) => (
        <li key={id}>
          <a class="block" href={`/structures/${id}/`}>
            <strong>{name}</strong>
          </a>
          <span class="rated">
            {standing && <span class={`rating r${standing.colour}`}>{standing.text}</span>}
            {standing?.label ?? _("Not rated")}
          </span>
        </li>
      ))}
      {ids.length > MOST_IN_A_POPUP && (
        <li class="hint">{_("Zoom in to tell the others apart.")}</li>
      )}
    </ul>,
    content,
  );
  popup({ minWidth: 180 }).setLatLng(place).setContent(content).openOn(chart);
}

async function drawBackground(): Promise<void> {
  const text = (words: string): string =>
    Object.assign(document.createElement("p"), { textContent: words }).innerHTML;
  if (setup.tiles)
    tileLayer(setup.tiles.url, {
      attribution: text(setup.tiles.credit),
      referrerPolicy: "origin",
      zIndex: 2,
    }).addTo(chart);
  // Under the tiles too, should their server be away.
  const outlines = await fetched(holder.dataset.outlines ?? "");
  const world: Parameters<typeof feature>[0] = await outlines.json();
  chart.createPane("land").style.zIndex = "100";
  geoJSON(feature(world, world.objects.countries), {
    pane: "land",
    interactive: false,
    attribution: "Natural Earth",
    style: { color: "#9aa5b1", weight: 1, fillColor: "#eceae4", fillOpacity: 1 },
  }).addTo(chart);
}

/** The address keeps the view, and the list is of what it holds. */
function keepView(): void {
  const [{ lat, lng }, box] = [chart.getCenter(), chart.getBounds()];
  history.replaceState(null, "", `#${chart.getZoom()}/${lat.toFixed(5)}/${lng.toFixed(5)}`);
  const query = new URLSearchParams(location.search);
  const limits = [box.getSouth(), box.getWest(), box.getNorth(), box.getEast()];
  query.set("bounds", limits.map((degrees) => degrees.toFixed(5)).join());
  (element("in-view") as HTMLAnchorElement).search = `${query}`;
}

function showFailure(): void {
  render(
    <p class="notice error">
      {_("The server cannot be reached. Check your connection, and try again.")}
    </p>,
    legend,
  );
}

async function start(): Promise<void> {
  const keys = keysOf(await get(withQuery(route("stock/map/"), location.search)));
  const bounds = latLngBounds([]);
  for (const { points } of keys)
    for (let n = 0; n < points.length; n += 3) bounds.extend([points[n + 1], points[n + 2]]);
  const [zoom, latitude, longitude] = location.hash.slice(1).split("/").map(Number);
  chart.on("moveend", keepView);
  if (Number.isFinite(zoom + latitude + longitude)) chart.setView([latitude, longitude], zoom);
  else if (bounds.isValid()) chart.fitBounds(bounds, { padding: [24, 24], maxZoom: 12 });
  else chart.setView([45, 0], 2);
  const worstLast = [...keys].sort((a, b) => colourRank(a.colour) - colourRank(b.colour));
  const dots = new DotLayer(chart, worstLast).addTo(chart);
  control.zoom({ zoomInTitle: _("Zoom in"), zoomOutTitle: _("Zoom out") }).addTo(chart);
  control.scale({ imperial: false }).addTo(chart);
  chart.attributionControl.setPrefix(false);
  chart.on("click", ({ containerPoint }) => {
    const found = dots.at(containerPoint);
    if (found) tellOf(found.ids, found.place).catch(showFailure);
  });
  render(<Legend keys={keys} onChange={() => dots.draw()} />, legend);
  await drawBackground();
}

start()
  .catch(showFailure)
  .finally(() => holder.setAttribute("aria-busy", "false"));
