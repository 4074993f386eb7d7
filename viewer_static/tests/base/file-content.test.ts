import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { judge } from "../../src/base/file-content";
import {
  type Destination,
  firstChoice,
  type Place,
  propose,
} from "../../src/record/file-destinations";

const bytes = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const judged = (name: string, content: string, isPaper: boolean | null = false) =>
  judge(new File([bytes(content)], name), async () => isPaper);

const little = (value: number, length: number): string =>
  Array.from({ length }, (_unused, n) => String.fromCharCode((value >> (8 * n)) & 255)).join("");
const zip = (...names: string[]): string =>
  `PK\x03\x04${names
    .map((name) => `PK\x01\x02${"\0".repeat(24)}${little(name.length, 2)}${"\0".repeat(16)}${name}`)
    .join("")}`;
const tiff = (tags: Record<number, number>): string =>
  `II*\0${little(8, 4)}${little(Object.keys(tags).length, 2)}${Object.entries(tags)
    .map(([tag, value]) => little(Number(tag), 2) + little(3, 2) + little(1, 4) + little(value, 4))
    .join("")}`;

test("content counts before the name", async () => {
  const expected = {
    "\xef\xbb\xbfISO-10303-21;": "ifc",
    "\xff\xfeI\0S\0O\0-\x001\x000\x003\x000\x003\0-\x002\x001\0": "ifc",
    "glTF\x02": "mesh",
    "ply\nelement vertex 3\nelement face 1\n": "mesh",
    "ply\nelement vertex 3\nelement face 0\n": "cloud",
    LASF: "cloud",
    "999\nby hand\n  0\r\nSECTION\r\n": "dxf",
    "\0\0\0\x18ftypheic": "media",
    "%PDF-1.4": "pdf",
    [zip("Topic/markup.bcf", "model.ifc")]: "importable",
    [zip("xl/workbook.xml")]: "importable",
    [zip("word/document.xml", "word/embeddings/table.xlsx")]: "other",
    [zip("photos/1.jpg", "findings.csv")]: "importable",
    [zip("deck.obj", "deck.mtl", "deck.jpg")]: "mesh",
    [zip("site.laz")]: "cloud",
    [zip("bridge.ifc")]: "ifc",
    [zip("Bridge_damage.ifc", "photos/1.jpg")]: "record",
  };
  for (const [content, kind] of Object.entries(expected))
    assert.equal((await judged("wrong.jpg", content)).content, kind, content);
});

test("plain text is told by its lines", async () => {
  const expected = {
    "1.5 2 3\n1 2.5 3\n1 2 3.5\n": "cloud",
    "date;type;part\n2020;1303;Pier\n2021;1303;Deck\n": "importable",
    "# exported\nv 1 2 3\nv 1 2 4\n": "mesh",
    "Dear Sirs,\nthe bridge, as you know,\nis old.\n": "other",
  };
  for (const [content, kind] of Object.entries(expected))
    assert.equal((await judged("notes.txt", content)).content, kind, content);
});

test("a PDF is a plan by the size of its sheet, also where that is compressed", async () => {
  const isPlan = async (name: string, body: string) =>
    (await judged(name, `%PDF-1.5\n${body}`)).looksLikePlan;
  const packed = deflateSync("<</MediaBox [0 0 2384 1684]>>").toString("latin1");
  assert.equal(await isPlan("a.pdf", "/MediaBox [0 0 595 842]"), false);
  assert.equal(await isPlan("a.pdf", "/MediaBox [0 0 595 842] /Rotate 90"), true);
  assert.equal(await isPlan("Lageplan.pdf", "/MediaBox [0 0 595 842]"), true);
  assert.equal(await isPlan("Bericht.pdf", "/MediaBox [0 0 842 595]"), false);
  assert.equal(await isPlan("a.pdf", `<</Type/ObjStm>>stream\n${packed}\nendstream`), true);
});

test("a picture is a plan if it is black and white, or paper that no camera took", async () => {
  const size = { 256: 4000, 257: 3000 };
  const isPlan = async (tags: Record<number, number>, isPaper: boolean | null) =>
    (await judged("a", tiff({ ...size, ...tags }), isPaper)).looksLikePlan;
  assert.equal(await isPlan({ 258: 1 }, false), true);
  assert.equal(await isPlan({ 258: 8 }, null), true);
  assert.equal(await isPlan({ 258: 8 }, false), undefined);
  assert.equal(await isPlan({ 258: 8, 34853: 99 }, true), false);
});

const all: Destination[] = ["model", "drawing", "overview", "document", "inbox", "import", "scan"];
const inInspection: Place = {
  allowed: [...all, "finding", "new_finding"],
  inInspection: true,
  focus: null,
  hasModel: true,
  isSingle: true,
};

test("what is in view takes a photo, but never a plan unasked", () => {
  const first = (content: string, place: Partial<Place>, looksLikePlan?: boolean) => {
    const { choices, isGuess } = propose({ content, looksLikePlan }, { ...inInspection, ...place });
    return [choices[0], isGuess];
  };
  assert.deepEqual(first("picture", {}), ["new_finding", false]);
  assert.deepEqual(first("picture", { isSingle: false }), ["inbox", false]);
  assert.deepEqual(first("picture", { focus: "finding" }), ["finding", false]);
  assert.deepEqual(first("picture", { focus: "finding" }, true), ["drawing", true]);
  assert.deepEqual(first("picture", { inInspection: false }), ["overview", true]);
  assert.deepEqual(first("mesh", {}), ["scan", true]);
  assert.deepEqual(first("mesh", { hasModel: false }), ["model", true]);
  assert.deepEqual(first("ifc", {}), ["import", false]);
  assert.deepEqual(first("ifc", { inInspection: false }), ["model", false]);
});

test("a file that cannot go where it belongs goes nowhere else unasked", () => {
  const place = { ...inInspection, inInspection: false };
  assert.deepEqual(propose({ content: "cloud" }, { ...place, allowed: ["document"] }), {
    choices: ["document"],
    isGuess: true,
  });
  assert.deepEqual(propose({ content: "media" }, { ...place, allowed: ["drawing"] }), {
    choices: [],
    isGuess: true,
  });
});

test("a camera's photo is a plan only by its name and its paper together", async () => {
  const photo = tiff({ 256: 4000, 257: 3000, 258: 8, 34853: 99 });
  const isPlan = async (name: string, isPaper: boolean) =>
    (await judged(name, photo, isPaper)).looksLikePlan;
  assert.equal(await isPlan("East elevation.jpg", true), true);
  assert.equal(await isPlan("East elevation.jpg", false), undefined);
  assert.equal(await isPlan("Querschnitt.jpg", true), true);
  assert.equal(await isPlan("Abschnitt 3 Ausschnitt.jpg", true), false);
});

test("where only drawings may be added, a photo or a report is left out", () => {
  const first = (content: string, looksLikePlan?: boolean) => {
    const file = { content, looksLikePlan };
    return firstChoice(file, propose(file, { ...inInspection, allowed: ["drawing"] }).choices);
  };
  assert.deepEqual([first("picture"), first("pdf", false), first("media")], ["", "", ""]);
  assert.deepEqual([first("picture", true), first("dxf")], ["drawing", "drawing"]);
});
