// Tells from a file's bytes what it is. Its name only helps where they say nothing.

export type Content =
  | "ifc"
  /** An IFC file in which we exported a record. */
  | "record"
  /** Also in a format that the server refuses with advice. */
  | "mesh"
  | "cloud"
  /** Also a DWG, which the server refuses with advice. */
  | "dxf"
  | "pdf"
  /** A JPEG, PNG or TIFF, which may be a photo or a scanned plan. */
  | "picture"
  /** A video, or a picture in a format that plans cannot have. */
  | "media"
  /** A table, BCF, or a zip that holds such. */
  | "importable"
  | "other";

export interface Judged {
  content: Content;
  /** For a PDF or a picture. It is undefined where nothing speaks for either. */
  looksLikePlan?: boolean;
}

/** Says whether the picture is mostly blank paper. Null if it cannot be decoded. */
export type PaperTest = (file: Blob) => Promise<boolean | null>;

const START_BYTES = 2 ** 16;
const PDF_WINDOW_BYTES = 2 ** 21;
const MOST_INFLATED = 20;
/** The long side of A4 is 842 points, of US legal 1,008, and of A3 1,191. */
const LONGEST_LETTER_PT = 1050;
/** No camera takes more, and decoding them could use up the browser's memory. */
const MOST_PHOTO_PIXELS = 110e6;
const FEWEST_PLAN_PIXELS = 300_000;
const PLAN_NAME =
  /(?<![a-z])(plan|plans|drawing|sheet|elevation|blatt|dessin|coupe|pianta|disegno|tavola)(?![a-z])|[a-z]plan(?![a-z])|grundriss|(?<!ab|aus)schnitt|(?<!kenn|be|auf)zeichnung/i;
const REPORT_NAME = /report|bericht|rapport|protokoll|statik|gutachten|relazione/i;

const BY_SIGNATURE: [RegExp, Content][] = [
  [/^ISO-10303-21;.{0,200}'1970-01-01T00:00:00',\(''\),\(''\),'DIM Review'/s, "record"],
  [/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(\/\*[^*]*\*\/\s*)*ISO-10303-21/i, "ifc"],
  [/^glTF/, "mesh"],
  [/^(LASF|ASTM-E57)/, "cloud"],
  [/^ply\r?\n.*?element face [1-9]/s, "mesh"],
  [/^ply\r?\n/, "cloud"],
  [
    /^(AC10\d\d\0|AutoCAD Binary DXF|(\xef\xbb\xbf)?(\s*999\r?\n[^\n]*\n)*\s*0\r?\nSECTION\s)/,
    "dxf",
  ],
  [/^(RIFF.{4}(WEBP|AVI )|.{4}ftyp)/s, "media"],
];
const BY_ENDING: [RegExp, Content][] = [
  [/\.(ifc|ifczip|ifcxml)$/i, "ifc"],
  [/\.(obj|glb|gltf|fbx|usdz)$/i, "mesh"],
  [/\.(las|laz|e57|ply|pts|ptx|xyz)$/i, "cloud"],
  [/\.(dxf|dwg)$/i, "dxf"],
  [/\.(csv|tsv|xlsx|xlsm|xls|ods|xml|bcf|bcfzip)$/i, "importable"],
  [/\.(jpe?g|png|tiff?|hei[cf]|webp|mp4|m4v|mov|avi|mkv|webm|m2?ts)$/i, "media"],
];
/** By the names in a zip. The first that fits counts. */
const BY_MEMBER: [RegExp, Content][] = [
  [/(^|\/)(bcf\.version|markup\.bcf)$|^xl\/workbook\./im, "importable"],
  [/^(word|ppt|visio)\//m, "other"],
  [/^[^/\n]*_damage\.ifc$/m, "record"],
  [/\.ifc$/im, "ifc"],
  [/\.(obj|glb)$/im, "mesh"],
  [/\.(las|laz|e57|ply|pts|ptx|xyz)$/im, "cloud"],
  [/\.(csv|tsv|xlsx?|ods|bcf|bcfzip|ifczip)$/im, "importable"],
];

const firstFit = (rules: [RegExp, Content][], text: string): Content | undefined =>
  rules.find(([pattern]) => pattern.test(text))?.[1];

/** Returns one character for each byte, which `TextDecoder` does not for all of them. */
async function bytesAsText(blob: Blob): Promise<string> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const parts = [];
  for (let at = 0; at < bytes.length; at += 2 ** 13)
    parts.push(String.fromCharCode(...bytes.subarray(at, at + 2 ** 13)));
  return parts.join("");
}

function numberAt(text: string, at: number, length: number, isLittleEndian = false): number {
  const bytes = [...text.slice(at, at + length)].map((byte) => byte.charCodeAt(0));
  return (isLittleEndian ? bytes.reverse() : bytes).reduce((sum, byte) => 256 * sum + byte, 0);
}

export async function judge(file: File, isPaper: PaperTest): Promise<Judged> {
  const start = await bytesAsText(file.slice(0, START_BYTES));
  if (start.startsWith("PK")) return { content: await contentOfZip(file) };
  if (/^(\xff\xd8\xff|\x89PNG|II[*+]\0|MM\0[*+])/.test(start))
    return { content: "picture", looksLikePlan: await isScannedPlan(file, start, isPaper) };
  const signed = firstFit(BY_SIGNATURE, start) ?? firstFit(BY_SIGNATURE, start.replace(/\0/g, ""));
  if (signed) return { content: signed };
  if (/%PDF-\d/.test(start.slice(0, 1024)))
    return { content: "pdf", looksLikePlan: await isPdfPlan(file) };
  return { content: firstFit(BY_ENDING, file.name) ?? contentOfText(start) };
}

function contentOfText(start: string): Content {
  if (/^v( +\S+){3}/m.test(start) && /^(#|v |o |g |mtllib )/.test(start.trimStart())) return "mesh";
  const lines = start.split(/\r\n?|\n/, 6).slice(0, -1);
  if (lines.length < 3 || start.includes("\0")) return "other";
  const isPoint = (line: string): boolean =>
    /^\s*(-?\d+(\.\d+)?[\s,;]+){2,}-?[\d.]+\s*$/.test(line);
  if (lines.slice(1).every(isPoint)) return "cloud";
  const isTable = [";", "\t"].some((separator) =>
    lines.every((line) => line.split(separator).length > 2),
  );
  return isTable ? "importable" : "other";
}

async function contentOfZip(file: File): Promise<Content> {
  // A zip ends with the names of its files, each after a header of 46 bytes.
  const end = await bytesAsText(file.slice(-(2 ** 21)));
  const names = [...end.matchAll(/PK(?=[^\0 -\xff]{2})/g)]
    .filter(({ index }) => numberAt(end, index + 2, 2) === 0x0102)
    .map(({ index }) => end.slice(index + 46, index + 46 + numberAt(end, index + 28, 2, true)));
  return firstFit(BY_MEMBER, names.join("\n")) ?? firstFit(BY_ENDING, file.name) ?? "other";
}

/** Returns the first values of a TIFF's tags, or of the EXIF block that begins at `from`. */
async function tagsOf(file: Blob, from: number): Promise<Map<number, number>> {
  const head = await bytesAsText(file.slice(from, from + 8));
  const read = (text: string, at: number, length: number): number =>
    numberAt(text, at, length, head.startsWith("II"));
  const tags = new Map<number, number>();
  if (read(head, 2, 2) !== 42) return tags;
  const directory = from + read(head, 4, 4);
  const entries = await bytesAsText(file.slice(directory, directory + 2 + 12 * 200));
  for (let at = 2; at < Math.min(entries.length, 2 + 12 * read(entries, 0, 2)); at += 12) {
    const isShort = read(entries, at + 2, 2) === 3;
    tags.set(read(entries, at, 2), read(entries, at + 8, isShort ? 2 : 4));
  }
  return tags;
}

const TAG = { width: 256, height: 257, bits: 258, exif: 34665, exposure: 33434, gps: 34853 };

async function isScannedPlan(
  file: File,
  start: string,
  isPaper: PaperTest,
): Promise<boolean | undefined> {
  const isTiff = /^(II|MM)/.test(start);
  const exifAt = start.indexOf("Exif\0\0");
  const tagsAt = isTiff ? 0 : exifAt >= 0 ? exifAt + 6 : null;
  const tags = tagsAt === null ? new Map<number, number>() : await tagsOf(file, tagsAt);
  if (isTiff && tags.size && (tags.get(TAG.bits) ?? 1) === 1) return true;
  const pixels = isTiff
    ? (tags.get(TAG.width) ?? 0) * (tags.get(TAG.height) ?? 0)
    : pixelsIn(start);
  const isNamedSo = PLAN_NAME.test(file.name);
  // A scanner names its make too, so only a position or an exposure shows a camera.
  const exposure = tags.has(TAG.exif) && /\x82\x9a\0.|\x9a\x82.\0/s.test(start);
  // "East elevation" is as often a view of the bridge as a photo of its plan.
  if (tags.has(TAG.gps) || tags.has(TAG.exposure) || exposure)
    return isNamedSo && ((await isPaper(file)) || undefined);
  if (isNamedSo || pixels > MOST_PHOTO_PIXELS) return true;
  if (pixels && pixels < FEWEST_PLAN_PIXELS) return false;
  return ((await isPaper(file)) ?? isTiff) || undefined;
}

/** Of a PNG or a JPEG. It is 0 if the header lies further on. */
function pixelsIn(start: string): number {
  if (start.startsWith("\x89PNG")) return numberAt(start, 16, 4) * numberAt(start, 20, 4);
  for (let at = 2; start[at] === "\xff"; at += 2 + numberAt(start, at + 2, 2)) {
    if ("\xc0\xc1\xc2".includes(start[at + 1]))
      return numberAt(start, at + 5, 2) * numberAt(start, at + 7, 2);
  }
  return 0;
}

/** Plans are on large sheets, or lie across. Reports stand upright on letter paper. */
async function isPdfPlan(file: File): Promise<boolean> {
  const [width, height] = (await firstPageSize(file)) ?? [0, 0];
  if (Math.max(width, height) > LONGEST_LETTER_PT) return true;
  return !REPORT_NAME.test(file.name) && (PLAN_NAME.test(file.name) || width > height);
}

function pageSizeIn(text: string): number[] | undefined {
  const box = /\/MediaBox\s*\[([-\d.\s]+)\]/.exec(text)?.[1];
  if (!box) return undefined;
  const [left, bottom, right, top] = box.trim().split(/\s+/).map(Number);
  const size = [Math.abs(right - left), Math.abs(top - bottom)];
  return /\/Rotate\s+(90|270)\b/.test(text) ? size.reverse() : size;
}

async function firstPageSize(file: Blob): Promise<number[] | undefined> {
  for (const from of new Set([0, Math.max(0, file.size - PDF_WINDOW_BYTES)])) {
    const text = await bytesAsText(file.slice(from, from + PDF_WINDOW_BYTES));
    let size = pageSizeIn(text);
    // Newer files pack their pages' descriptions into compressed streams.
    const packed = [...text.matchAll(/\/ObjStm.{0,300}?stream\r?\n/gs)].slice(0, MOST_INFLATED);
    for (const { index, 0: header } of packed) {
      const begin = index + header.length;
      const stream = file.slice(from + begin, from + text.indexOf("endstream", begin));
      size ??= pageSizeIn(await inflated(stream));
    }
    if (size) return size;
  }
  return undefined;
}

/** Returns the first block. That is enough, and the line end after the data is then no error. */
async function inflated(blob: Blob): Promise<string> {
  const reader = blob.stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const { value } = await reader.read().catch(() => ({ value: undefined }));
  reader.cancel().catch(() => undefined);
  return value ? bytesAsText(new Blob([value])) : "";
}
