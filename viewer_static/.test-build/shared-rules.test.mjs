var __defProp = Object.defineProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};

// tests/support/language.ts
var documentElement = { lang: "en-gb" };
Object.assign(globalThis, {
  document: { documentElement },
  django: {
    gettext: (text) => text,
    pgettext: (_context, text) => text,
    ngettext: (singular, plural, count) => count === 1 ? singular : plural
  }
});
function inLanguage(language, work) {
  documentElement.lang = language;
  try {
    return work();
  } finally {
    documentElement.lang = "en-gb";
  }
}

// tests/shared-rules.test.ts
import assert from "node:assert/strict";
import { test } from "node:test";

// ../tests/shared_rules/cases.json
var cases_default = {
  place: [
    [{ part: "", place: "span 2, girder 3, underside", element: "0abc", element_name: "Beam 17", element_class: "IfcBeam" }, "span 2, girder 3, underside"],
    [{ part: "Web", place: "span 2, girder 3", element: "0abc", element_name: "Beam 17", element_class: "IfcBeam" }, "Web, span 2, girder 3"],
    [{ part: "Web", element: "0abc", element_name: "Beam 17", element_class: "IfcBeam" }, "Web, Beam 17"],
    [{ part: "North kerb" }, "North kerb"],
    [{ element: "0abc", element_name: "Tr\xE4ger:Tr\xE4ger:123456", element_class: "IfcBeam" }, "Tr\xE4ger"],
    [{ element: "0abc", element_name: "Pier: 400 x 800:123456:2", element_class: "IfcColumn" }, "Pier, 400 x 800"],
    [{ element: "0abc", element_name: "Axis:10:20", element_class: "IfcColumn" }, "Axis:10:20"],
    [{ element: "0abc", element_name: " ", element_class: "IfcReinforcingBar" }, "Reinforcing bar"],
    [{ element: "0abc", element_name: "", element_class: "IfcWallStandardCase" }, "Wall"],
    [{ element: "0abc", element_name: "", element_class: "IfcBuildingElementProxy" }, "Unclassified element"],
    [{ element: "0abc" }, "Element not in a model"],
    [{}, "No element"]
  ],
  title: [
    [{ type: "1201", type_name: "Crack", description: "Wide" }, "Crack"],
    [{ type: "\\", type_name: "Another observation", description: "Bird's nest\nOn the bearing" }, "Bird's nest"],
    [{ type: "\\", type_name: "Another observation", description: "" }, "Another observation"],
    [{ type: "\\", type_name: "Another observation", description: "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx" }, "Another observation"],
    [{ type: "\\", type_name: "Another observation", description: "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\u{1F426}" }, "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx\u{1F426}"]
  ],
  group_label: [
    [{ number: 3, name: "Leaking joint" }, "Leaking joint"],
    [{ number: 1203, name: "" }, "Damage group 1203"]
  ],
  position: [
    ["en-gb", [1, -2.345, 26000005e-1], "X\xA01.00, Y\xA0-2.35, Z\xA02\u202F600\u202F000.50\xA0m"],
    ["de", [1, 2, 0.125], "X\xA01,00; Y\xA02,00; Z\xA00,13\xA0m"]
  ],
  effective_rating: [
    ["new", 2.5, null, 2.5],
    ["seen", 2.5, null, 2.5],
    ["unchanged", 2.5, null, 2.5],
    ["worse", 2.5, null, 2.5],
    ["not_revisited", 2.5, null, 2.5],
    ["repaired", 2.5, 4, null],
    ["not_found", 2.5, 4, null],
    ["merged", 2.5, 4, null],
    ["new", 2.5, 4, 4],
    ["new", 2.5, 0, 0],
    ["new", null, null, null]
  ],
  scale: { digits: 1, bands: [{ up_to: 1.4, label: "Very good", colour: 1 }, { up_to: 2.4, label: "Fair", colour: 3 }, { up_to: 4, label: "Poor", colour: 5 }] },
  classes: { name: "Class", low: 1, high: 5, digits: 0, bands: [{ up_to: 1, label: "Good", colour: 1 }, { up_to: 5, label: "Alarming", colour: 5 }, { up_to: 9, label: "Not inspectable", colour: 9 }] },
  good_to_bad: [
    [[5, 9, 1], [9, 1, 5]],
    [[1, null, 9], [null, 9, 1]]
  ],
  badge: [
    ["en-gb", null, { text: "\u2013", label: "Not rated", colour: 0 }],
    ["en-gb", 1, { text: "1.0", label: "Very good", colour: 1 }],
    ["en-gb", 1.4, { text: "1.4", label: "Very good", colour: 1 }],
    ["en-gb", 1.5, { text: "1.5", label: "Fair", colour: 3 }],
    ["en-gb", 2.25, { text: "2.3", label: "Fair", colour: 3 }],
    ["de", 4.5, { text: "4,5", label: "Poor", colour: 5 }]
  ],
  severity_fields: [
    { key: "group", choices: [{ value: "deck", label: "Superstructure" }] },
    { key: "S", choices: [{ value: 2, label: "2" }] },
    { key: "V", choices: [{ value: 0, label: "0" }] },
    { key: "depth", choices: [] }
  ],
  severity: [
    [{}, ""],
    [{ V: 0, S: 2, group: "deck" }, "Superstructure, S\xA02, V\xA00"],
    [{ depth: 1.5, retired: 1 }, "1.5"],
    [{ group: "arch" }, "arch"]
  ],
  measurements: [
    ["en-gb", [{ name: "Width", value: 0.35, unit: "mm", set: "" }, { name: "Gap", value: 12500, unit: "mm", set: "north" }], "Width: 0.35\xA0mm; Gap (north): 12\u202F500\xA0mm"],
    ["en-gb", [{ name: "Peeling", value: true, unit: "", set: "" }, { name: "Wet", value: false, unit: "", set: "" }, { name: "Severity", value: "Minor", unit: "", set: "" }], "Peeling: Yes; Wet: No; Severity: Minor"],
    ["en-gb", [{ name: "Tilt", value: -5e-5, unit: "", set: "" }, { name: "Sum", value: 0.30000000000000004, unit: "m", set: "" }], "Tilt: -0.00005; Sum: 0.3\xA0m"],
    ["de", [{ name: "Gap", value: 1250.5, unit: "mm", set: "" }], "Gap: 1\u202F250,5\xA0mm"]
  ],
  quantities: [
    ["en-gb", { length_m: 0.0125 }, "13\xA0mm"],
    ["en-gb", { length_m: 0.9994 }, "999\xA0mm"],
    ["en-gb", { length_m: 0.9995 }, "1.00\xA0m"],
    ["en-gb", { length_m: 1.125 }, "1.13\xA0m"],
    ["en-gb", { length_m: 1.005 }, "1.01\xA0m"],
    ["de", { length_m: 1234.5 }, "1\u202F234,50\xA0m"],
    ["en-gb", { area_m2: 42e-5 }, "4.2\xA0cm\xB2"],
    ["en-gb", { area_m2: 2e-3 }, "20.0\xA0cm\xB2"],
    ["en-gb", { area_m2: 0.0999 }, "999\xA0cm\xB2"],
    ["en-gb", { area_m2: 0.5 }, "0.500\xA0m\xB2"],
    ["de", { area_m2: 12.345 }, "12,3\xA0m\xB2"],
    ["en-gb", { area_m2: 1234.5 }, "1\u202F235\xA0m\xB2"],
    ["en-gb", { volume_m3: 0 }, "0\xA0l"],
    ["en-gb", { volume_m3: 123e-7 }, "0.012\xA0l"],
    ["en-gb", { volume_m3: 0.015 }, "15.0\xA0l"],
    ["en-gb", { volume_m3: 1 }, "1.00\xA0m\xB3"],
    ["en-gb", { surface_share: 5e-5 }, "<\xA00.01%"],
    ["en-gb", { surface_share: 0 }, "0%"],
    ["de", { surface_share: 0.25 }, "25,0%"],
    ["en-gb", { slope_deg: 44.5 }, "45\xB0 from level"],
    ["en-gb", { slope_deg: 2.5, bearing_deg: 90.5 }, "3\xB0 from level, bearing 91\xB0"],
    ["en-gb", { section_loss: { area_m2: 0.0226, share: 0.041, along_m: 7.5 } }, "226\xA0cm\xB2 (4.10%) at most, 7.50\xA0m along the element"]
  ],
  significant: [
    ["en-gb", 0, "0"],
    ["en-gb", 0.55, "0.550"],
    ["en-gb", 12345e-9, "0.0000123"],
    ["en-gb", -18.25, "-18.3"],
    ["en-gb", 12345.6, "12\u202F346"],
    ["de", 1.5, "1,50"]
  ],
  change: [
    [100, 101.2, "+1.2%"],
    [100, 96, "\u22124.0%"],
    [100, 100, "0.0%"],
    [100, 99.99, "0.0%"],
    [16, 15, "\u22126.3%"],
    [0, 5, ""],
    [1e-3, 5, ""]
  ],
  typed_numbers: [
    ["en-gb", "1250", 1250],
    ["en-gb", " -0.5 ", -0.5],
    ["en-gb", ".5", 0.5],
    ["en-gb", "5.", 5],
    ["en-gb", "2,5", 2.5],
    ["en-gb", "0,125", 0.125],
    ["en-gb", "1.250", 1.25],
    ["en-gb", "1250,125", 1250.125],
    ["en-gb", "", null],
    ["en-gb", "  ", null],
    ["en-gb", "1,250", "refused"],
    ["en-gb", "-12,500", "refused"],
    ["en-gb", "1,250.5", "refused"],
    ["en-gb", "1 250", "refused"],
    ["en-gb", "1e3", "refused"],
    ["en-gb", "1_000", "refused"],
    ["en-gb", "+5", "refused"],
    ["en-gb", "0x10", "refused"],
    ["en-gb", "Infinity", "refused"],
    ["en-gb", "nan", "refused"],
    ["en-gb", "\u0663", "refused"],
    ["en-gb", "-", "refused"],
    ["en-gb", "5 mm", "refused"],
    ["de", "1,250", 1.25],
    ["de", "2.5", 2.5],
    ["de", "1.250", "refused"],
    ["de", "1.250,5", "refused"]
  ],
  file_starts: [
    ["\xFF\xD8\xFF\xE0", "photo"],
    ["\x89PNG\r\n", "photo"],
    ["II*\0", "photo"],
    ["MM\0*", "photo"],
    ["RIFF\0\0\0\0WEBP", "photo"],
    ["\0\0\0ftypheic", "photo"],
    ["\0\0\0ftyphevc", "photo"],
    ["\0\0\0ftypmif1", "photo"],
    ["\0\0\0ftypmsf1", "photo"],
    ["\0\0\0ftypmp42", "video"],
    ["\0\0\0ftypqt  ", "video"],
    ["RIFF\0\0\0\0AVI ", "video"],
    ["%PDF-1.7", "document"]
  ],
  outcome_after_change: [
    [{ description: "Longer" }, "seen"],
    [{ type: "1303" }, "seen"],
    [{ measurements: [{ name: "Width", value: 0.5, unit: "mm", set: "" }] }, "seen"],
    [{ description: "Crack" }, "not_revisited"],
    [{ part: "Web" }, "not_revisited"],
    [{ description: "Gone", outcome: "repaired" }, "repaired"]
  ],
  limits: { MAX_SECTIONS: 6, MAX_SCAN_PAIRS: 100, MAX_SUPPORTS_OR_LOADS: 20, MAX_SKETCH_STROKES: 100, MAX_SKETCH_POINTS: 5e3, MAX_TRACE_CLICKS: 20, MAX_IDS_BYTES: 5242880 },
  result_colours: ["#fcf8c4", "#fdd98a", "#fbb062", "#f4834f", "#dd5560", "#b13873", "#79257c", "#3d1667"]
};

// src/base/numbers.ts
var THOUSANDS = "\u202F";
var formats = /* @__PURE__ */ new Map();
function formatOf(locale2, digits) {
  const key = `${locale2} ${digits}`;
  const format = formats.get(key) ?? new Intl.NumberFormat(
    locale2,
    digits === "all" ? { useGrouping: false, maximumSignificantDigits: 15 } : { minimumFractionDigits: digits, maximumFractionDigits: digits }
  );
  formats.set(key, format);
  return format;
}
var decimalMark = (locale2) => formatOf(locale2, "all").format(0.5)[1];
var localised = (locale2, value, digits) => formatOf(locale2, digits).format(value);
var measured = (locale2, value, digits) => formatOf(locale2, digits).formatToParts(value).map((part) => part.type === "group" ? THOUSANDS : part.value).join("");
function significant(locale2, value, mostDecimals) {
  const wanted = value ? 2 - Math.floor(Math.log10(Math.abs(value))) : 0;
  return measured(locale2, value, Math.max(0, Math.min(wanted, mostDecimals)));
}
function editable(locale2, value) {
  const tidy = Number.isInteger(value) ? value || 0 : Number(value.toPrecision(12));
  return formatOf(locale2, "all").format(tidy);
}
function exact(locale2, value) {
  const [, decimals = ""] = editable(locale2, value).split(decimalMark(locale2));
  return measured(locale2, value, Math.min(decimals.length, 20));
}
var isNumber = (text) => /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text.trim());
function readNumber(locale2, text) {
  const hasForeignMark = !text.includes(decimalMark(locale2));
  const mayBeGrouped = hasForeignMark && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim());
  return isNumber(text) && !mayBeGrouped ? Number(text.replace(",", ".")) : null;
}

// src/base/text.ts
var fill = (text, values) => text.replace(/%\((\w+)\)s/g, (_match, name) => typed(values[name]));
var _ = (text, values = {}) => fill(django.gettext(text), values);
var locale = () => document.documentElement.lang;
function dateFormat(options) {
  let format;
  return (date) => {
    format ??= new Intl.DateTimeFormat(locale(), options);
    return format.format(date);
  };
}
var day = dateFormat({ dateStyle: "medium" });
var month = dateFormat({ year: "numeric", month: "short" });
var moment = dateFormat({ dateStyle: "medium", timeStyle: "short" });
var formatNumber = (value, digits = 0) => localised(locale(), value, digits);
var formatMeasured = (value, digits) => digits === void 0 ? exact(locale(), value) : measured(locale(), value, digits);
var formatFigure = (value, mostDecimals = 9) => significant(locale(), value, mostDecimals);
var typedNumber = (value) => value === null || value === void 0 ? "" : editable(locale(), value);
var typed = (value) => typeof value === "number" ? typedNumber(value) : String(value ?? "");
var series = (figures) => figures.join(decimalMark(locale()) === "," ? "; " : ", ");
function parseNumber(text, label) {
  if (!text.trim()) return null;
  const value = readNumber(locale(), text);
  if (value === null) {
    throw new Error(
      _("%(label)s: write a number like 1250 or 0.5, not \u201C%(text)s\u201D.", { label, text })
    );
  }
  return value;
}

// src/base/labels.ts
function classLabel(ifcClass) {
  if (/^ifc(BuildingElement)?Proxy$/i.test(ifcClass)) return _("Unclassified element");
  const name = ifcClass.replace(/^Ifc|(Standard|Elemented)Case$/gi, "");
  return name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}
function elementLabel({ name, class: ifcClass }) {
  const parts = /^[^:]+:.+:\d{4,}(:\d+)?$/.test(name) ? name.replace(/(:\d+)+$/, "").split(":") : [name];
  return [...new Set(parts.map((part) => part.trim()))].join(", ") || classLabel(ifcClass);
}
function elementOf(finding2) {
  const { element, element_class, element_name } = finding2;
  return element ? { global_id: element, class: element_class ?? "", name: element_name ?? "" } : null;
}
function placeLabel(finding2) {
  const element = elementOf(finding2);
  const names = [finding2.part, finding2.place || element && elementLabel(element)].filter(Boolean);
  return names.join(", ") || (element ? _("Element not in a model") : _("No element"));
}
function titleOf({ type, type_name, description }) {
  const [firstLine] = description.split("\n", 1);
  const fitsATitle = firstLine !== "" && [...firstLine].length <= 80;
  return type === "\\" && fitsATitle ? firstLine : type_name;
}
var groupLabel = (group) => group.name || _("Damage group %(number)s", { number: group.number });
var positionLabel = (position) => `${series(position.map((value, axis) => `${"XYZ"[axis]}\xA0${formatMeasured(value, 2)}`))}\xA0m`;
function badgeOf(value, scale) {
  if (value === null || !scale) return { text: "\u2013", label: _("Not rated"), colour: 0 };
  const { label, colour } = scale.bands.find(({ up_to }) => value <= up_to) ?? scale.bands[scale.bands.length - 1];
  return { text: formatMeasured(value, scale.digits), label, colour };
}
var choiceLabel = (field, value) => field.choices.find((choice) => choice.value === value)?.label ?? typed(value);
var severityText = (severity, fields) => fields.filter(({ key }) => key in severity).map((field) => {
  const letter = field.key.length === 1 ? `${field.key}\xA0` : "";
  return letter + choiceLabel(field, severity[field.key]);
}).join(", ");
var seriesText = ({ name, set }, translate) => set ? `${translate(name)} (${translate(set)})` : translate(name);
function readingText({ value, unit }, translate) {
  if (typeof value === "boolean") return value ? _("Yes") : _("No");
  const shown = typeof value === "number" ? formatMeasured(value) : translate(value);
  return `${shown}\xA0${translate(unit)}`.trim();
}
var measurementsText = (rows, translate) => rows.map((row) => `${seriesText(row, translate)}: ${readingText(row, translate)}`).join("; ");

// src/network/upload-purpose.ts
async function purposeOf(file) {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 12).arrayBuffer()));
  if (start.startsWith("%PDF")) return "document";
  const isImage = /^(\xff\xd8\xff|\x89PNG|II|MM|RIFF.{4}WEBP|.{4}ftyp(hei|hev|mif|msf))/s.test(
    start
  );
  return isImage ? "photo" : "video";
}

// src/offline/queue-entries.ts
var isFindingEntry = (entry) => entry.kind !== "photo";
var FIELDS = [
  ...["type", "description", "part", "element", "position", "outcome", "merged_into"],
  ...["severity", "measurements", "part_of", "causes"]
];
function normalised(value) {
  if (typeof value === "string") return value.trim();
  if (Array.isArray(value)) return value.map(normalised);
  if (!value || typeof value !== "object") return value ?? null;
  return Object.entries(value).map(([key, part]) => [key, normalised(part)]).sort();
}
function comparable(finding2, name) {
  const value = name === "causes" ? finding2.causes?.toSorted() : finding2[name];
  return JSON.stringify(normalised(value));
}
function differingFields(fields, other) {
  return FIELDS.filter(
    (name) => fields[name] !== void 0 && comparable(fields, name) !== comparable(other, name)
  );
}
function markedAsSeen(finding2) {
  return finding2.outcome === "not_revisited" ? { ...finding2, outcome: "seen" } : finding2;
}
function withEntryApplied(finding2, entry) {
  if (!isFindingEntry(entry)) return markedAsSeen(finding2);
  const changed = differingFields(entry.said, finding2);
  const changesAny = (...names) => names.some((name) => changed.includes(name));
  const showsItWasSeen = changesAny("type", "description", "measurements", "severity");
  const before = showsItWasSeen ? markedAsSeen(finding2) : finding2;
  const after = { ...before, ...entry.said, ...entry.names };
  if (after.outcome !== "merged") after.merged_into = null;
  if (changesAny("severity")) after.score = null;
  if (changesAny("type", "measurements")) after.proposal = null;
  if (changesAny("measurements")) after.measured_on = "";
  return after;
}

// src/record/findings.ts
var isOpen = ({ outcome }) => !["repaired", "not_found", "merged"].includes(outcome);
function effectiveRating(finding2, groupRating) {
  return isOpen(finding2) ? groupRating ?? finding2.score : null;
}

// src/record/limits.ts
var limits_exports = {};
__export(limits_exports, {
  MAX_IDS_BYTES: () => MAX_IDS_BYTES,
  MAX_SCAN_PAIRS: () => MAX_SCAN_PAIRS,
  MAX_SECTIONS: () => MAX_SECTIONS,
  MAX_SKETCH_POINTS: () => MAX_SKETCH_POINTS,
  MAX_SKETCH_STROKES: () => MAX_SKETCH_STROKES,
  MAX_SUPPORTS_OR_LOADS: () => MAX_SUPPORTS_OR_LOADS,
  MAX_TRACE_CLICKS: () => MAX_TRACE_CLICKS
});
var MAX_SECTIONS = 6;
var MAX_SCAN_PAIRS = 100;
var MAX_SUPPORTS_OR_LOADS = 20;
var MAX_SKETCH_STROKES = 100;
var MAX_SKETCH_POINTS = 5e3;
var MAX_TRACE_CLICKS = 20;
var MAX_IDS_BYTES = 5 * 2 ** 20;

// src/record/scales.ts
var NOT_INSPECTABLE_COLOUR = 9;
function counts(value, scale) {
  const notInspectable = scale?.bands.find(({ colour }) => colour === NOT_INSPECTABLE_COLOUR);
  return value !== notInspectable?.up_to;
}
function rank(value, scale) {
  return value !== null && counts(value, scale) ? value : 0;
}

// src/scene/stress.ts
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Matrix4,
  Mesh,
  Raycaster,
  ShaderMaterial,
  Vector3
} from "three";
var BANDS = [
  "#fcf8c4",
  "#fdd98a",
  "#fbb062",
  "#f4834f",
  "#dd5560",
  "#b13873",
  "#79257c",
  "#3d1667"
];
var fragmentShader = (
  /* glsl */
  `
  uniform vec3 bands[${BANDS.length}];
  uniform float end;
  varying float vValue;
  varying vec3 vView;
  #include <clipping_planes_pars_fragment>
  void main() {
    #include <clipping_planes_fragment>
    int band = int(clamp(vValue / end * ${BANDS.length}.0, 0.0, ${BANDS.length - 1}.0));
    vec3 normal = normalize(cross(dFdx(vView), dFdy(vView)));
    float light = 0.8 + 0.2 * abs(dot(normal, normalize(vec3(0.3, 0.5, 0.8))));
    // Where a section opens it, the inside is no result.
    gl_FragColor = vec4(gl_FrontFacing ? bands[band] * light : vec3(0.6), 1.0);
  }`
);

// src/ui/analysis/wording.ts
var CAVEAT = _(
  "The element alone, uncracked and linear elastic, without reinforcement or prestress. This is an aid to judgement, and no verification to a design code."
);
var PRESETS = {
  simple: _("Simply supported at its ends"),
  cantilever: _("Cantilever, fixed at its start"),
  cantilever_end: _("Cantilever, fixed at its end"),
  fixed: _("Fixed at both ends"),
  resting: _("Where it rests in the model"),
  faces: _("Picked faces")
};
var SUPPORTS = {
  pinned: _("Pinned"),
  sliding: _("Sliding"),
  fixed: _("Fixed")
};
var LOADS = {
  line: [_("Line load"), "kN/m"],
  point: [_("Point load"), "kN"],
  area: [_("Area load"), "kN/m\xB2"]
};
var DIRECTIONS = {
  down: _("downward"),
  x: _("along the element"),
  y: _("along its axis y"),
  z: _("along its axis z"),
  face: _("against the face")
};
var FINENESS = { coarse: _("Coarse"), normal: _("Normal"), fine: _("Fine") };
var STATES = { intact: _("Intact"), damaged: _("Damaged") };
var QUANTITIES = {
  von_mises: [_("Von Mises stress"), "MPa"],
  tension: [_("Principal tension"), "MPa"],
  compression: [_("Principal compression"), "MPa"],
  deflection: [_("Deflection"), "mm"]
};
var ZONE_KINDS = {
  sagging: [_("Sagging at mid-span"), 35195],
  hogging: [_("Hogging over a support"), 6967234],
  shear: [_("Shear near a support"), 11041536],
  bearing: [_("Bearing area"), 5078810],
  joint: [_("Joint"), 4545124]
};
function changeLabel(intact, damaged) {
  const hasNoBasis = !intact || intact <= 1e-3 * damaged;
  if (hasNoBasis) return "";
  const percent = 100 * (damaged / intact - 1);
  const size = `${formatMeasured(Math.abs(percent), 1)}%`;
  if (Math.abs(percent) < 0.05) return size;
  return percent > 0 ? `+${size}` : `\u2212${size}`;
}

// src/ui/shapes/wording.ts
var KINDS = {
  point: { icon: "circle-dot", label: _("Point"), hint: _("Click the spot on the model.") },
  line: {
    icon: "activity",
    label: _("Crack line"),
    hint: _("Click along the crack. The line follows the surface, also round corners.")
  },
  area: { icon: "pentagon", label: _("Area"), hint: _("Click round the area, corner by corner.") },
  spall: {
    icon: "mountain",
    label: _("Lost volume"),
    hint: _("Click round its outline, corner by corner, and give its depth.")
  },
  hole: { icon: "drill", label: _("Drilled hole"), hint: _("Click the centre of the hole.") },
  mesh: { icon: "box", label: _("Mesh"), hint: _("Click where the mesh's centre belongs.") }
};
var lengthLabel = (m) => m < 0.9995 ? `${formatMeasured(m * 1e3, 0)}\xA0mm` : `${formatMeasured(m, 2)}\xA0m`;
var areaLabel = (m2) => m2 < 0.1 ? `${formatFigure(m2 * 1e4, 1)}\xA0cm\xB2` : `${formatFigure(m2, 3)}\xA0m\xB2`;
var volumeLabel = (m3) => m3 < 1 ? `${formatFigure(m3 * 1e3, 3)}\xA0l` : `${formatFigure(m3, 2)}\xA0m\xB3`;
var shareLabel = (share) => share > 0 && share < 1e-4 ? `<\xA0${formatNumber(0.01, 2)}%` : `${formatFigure(share * 100, 2)}%`;
function directionLabel({ slope_deg, bearing_deg }) {
  if (slope_deg == null) return "";
  const slope = _("%(angle)s\xB0 from level", { angle: formatNumber(slope_deg) });
  if (bearing_deg == null) return slope;
  return `${slope}, ${_("bearing %(angle)s\xB0", { angle: formatNumber(bearing_deg) })}`;
}
function quantityFacts(of) {
  const labelled = (value, label) => value == null ? "" : label(value);
  const loss = of.section_loss;
  return [
    [_("Length"), labelled(of.length_m, lengthLabel)],
    [_("Direction"), directionLabel(of)],
    [_("Area"), labelled(of.area_m2, areaLabel)],
    [_("Share of surface"), labelled(of.surface_share, shareLabel)],
    [_("Depth"), labelled(of.depth_m, lengthLabel)],
    [_("Volume lost"), labelled(of.volume_m3, volumeLabel)],
    [
      _("Section lost"),
      loss ? _("%(area)s (%(share)s) at most, %(along)s along the element", {
        area: areaLabel(loss.area_m2),
        share: shareLabel(loss.share),
        along: lengthLabel(loss.along_m)
      }) : ""
    ],
    [_("Exposed bars"), labelled(of.exposed_bars_m, lengthLabel)]
  ];
}

// tests/support/findings.ts
function finding(fields = {}) {
  return {
    id: 7,
    number: 3,
    revision: 1,
    type: "1201",
    type_name: "Crack",
    description: "",
    part: "",
    place: "",
    element: null,
    element_name: null,
    element_class: null,
    position: null,
    outcome: "new",
    merged_into: null,
    part_of: null,
    causes: [],
    severity: {},
    measurements: [],
    score: null,
    photos: [],
    documents: [],
    ...fields
  };
}

// tests/shared-rules.test.ts
function check(rule, result) {
  for (const row of cases_default[rule]) {
    const inputs = row.slice(0, -1);
    test(`${rule}: ${JSON.stringify(inputs)}`, async () => {
      assert.deepEqual(await result(...inputs), row.at(-1));
    });
  }
}
function checkInLanguage(rule, result) {
  check(rule, (language, input) => inLanguage(language, () => result(input)));
}
check("place", (fields) => placeLabel(finding(fields)));
check("title", (fields) => titleOf(finding(fields)));
check("group_label", groupLabel);
check(
  "effective_rating",
  (outcome, score, groupRating) => effectiveRating(finding({ outcome, score }), groupRating ?? void 0)
);
check("severity", (values) => severityText(values, cases_default.severity_fields));
check(
  "good_to_bad",
  (ratings) => ratings.toSorted((a, b) => rank(a, cases_default.classes) - rank(b, cases_default.classes))
);
check("change", changeLabel);
check("file_starts", (start) => purposeOf(new Blob([Buffer.from(start, "latin1")])));
check("outcome_after_change", (said) => {
  const carried = finding({ description: "Crack", outcome: "not_revisited" });
  return withEntryApplied(carried, { kind: "change", said, names: {} }).outcome;
});
checkInLanguage("position", positionLabel);
checkInLanguage("badge", (value) => badgeOf(value, cases_default.scale));
checkInLanguage("measurements", (rows) => measurementsText(rows, (word) => word));
checkInLanguage("quantities", (given) => quantityFacts(given).find(([, text]) => text)?.[1]);
checkInLanguage("significant", formatFigure);
checkInLanguage("typed_numbers", (text) => {
  try {
    return parseNumber(text, "Width");
  } catch (error) {
    assert.match(error.message, /^Width: write a number like/);
    return "refused";
  }
});
test("the limits that a screen keeps to", () => {
  assert.deepEqual({ ...limits_exports }, cases_default.limits);
});
test("the colours of a structural check", () => {
  assert.deepEqual(BANDS, cases_default.result_colours);
});
//# sourceMappingURL=data:application/json;base64,ewogICJ2ZXJzaW9uIjogMywKICAic291cmNlcyI6IFsiLi4vdGVzdHMvc3VwcG9ydC9sYW5ndWFnZS50cyIsICIuLi90ZXN0cy9zaGFyZWQtcnVsZXMudGVzdC50cyIsICIuLi8uLi90ZXN0cy9zaGFyZWRfcnVsZXMvY2FzZXMuanNvbiIsICIuLi9zcmMvYmFzZS9udW1iZXJzLnRzIiwgIi4uL3NyYy9iYXNlL3RleHQudHMiLCAiLi4vc3JjL2Jhc2UvbGFiZWxzLnRzIiwgIi4uL3NyYy9uZXR3b3JrL3VwbG9hZC1wdXJwb3NlLnRzIiwgIi4uL3NyYy9vZmZsaW5lL3F1ZXVlLWVudHJpZXMudHMiLCAiLi4vc3JjL3JlY29yZC9maW5kaW5ncy50cyIsICIuLi9zcmMvcmVjb3JkL2xpbWl0cy50cyIsICIuLi9zcmMvcmVjb3JkL3NjYWxlcy50cyIsICIuLi9zcmMvc2NlbmUvc3RyZXNzLnRzIiwgIi4uL3NyYy91aS9hbmFseXNpcy93b3JkaW5nLnRzIiwgIi4uL3NyYy91aS9zaGFwZXMvd29yZGluZy50cyIsICIuLi90ZXN0cy9zdXBwb3J0L2ZpbmRpbmdzLnRzIl0sCiAgInNvdXJjZXNDb250ZW50IjogWyIvLyBTdGFuZHMgaW4gZm9yIHRoZSB0d28gdGhpbmdzIHRoYXQgYmFzZS90ZXh0LnRzIHRha2VzIGZyb20gYSBwYWdlLiBUZXh0cyBzdGF5IEVuZ2xpc2guXG5jb25zdCBkb2N1bWVudEVsZW1lbnQgPSB7IGxhbmc6IFwiZW4tZ2JcIiB9O1xuXG5PYmplY3QuYXNzaWduKGdsb2JhbFRoaXMsIHtcbiAgZG9jdW1lbnQ6IHsgZG9jdW1lbnRFbGVtZW50IH0sXG4gIGRqYW5nbzoge1xuICAgIGdldHRleHQ6ICh0ZXh0OiBzdHJpbmcpID0+IHRleHQsXG4gICAgcGdldHRleHQ6IChfY29udGV4dDogc3RyaW5nLCB0ZXh0OiBzdHJpbmcpID0+IHRleHQsXG4gICAgbmdldHRleHQ6IChzaW5ndWxhcjogc3RyaW5nLCBwbHVyYWw6IHN0cmluZywgY291bnQ6IG51bWJlcikgPT5cbiAgICAgIGNvdW50ID09PSAxID8gc2luZ3VsYXIgOiBwbHVyYWwsXG4gIH0sXG59KTtcblxuLyoqIFJ1bnMgYHdvcmtgIHdpdGggbnVtYmVycyBhbmQgZGF0ZXMgaW4gdGhpcyBsYW5ndWFnZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBpbkxhbmd1YWdlPFQ+KGxhbmd1YWdlOiBzdHJpbmcsIHdvcms6ICgpID0+IFQpOiBUIHtcbiAgZG9jdW1lbnRFbGVtZW50LmxhbmcgPSBsYW5ndWFnZTtcbiAgdHJ5IHtcbiAgICByZXR1cm4gd29yaygpO1xuICB9IGZpbmFsbHkge1xuICAgIGRvY3VtZW50RWxlbWVudC5sYW5nID0gXCJlbi1nYlwiO1xuICB9XG59XG4iLCAiLy8gVGhlIGJyb3dzZXIncyBzaWRlIG9mIHRoZSBydWxlcyB0aGF0IHRoZSBzZXJ2ZXIgaGFzIHRvby4gdGVzdHMvc2hhcmVkX3J1bGVzLyBoYXMgdGhlIG90aGVyIHNpZGUuXG5pbXBvcnQgXCIuL3N1cHBvcnQvbGFuZ3VhZ2VcIjtcbmltcG9ydCBhc3NlcnQgZnJvbSBcIm5vZGU6YXNzZXJ0L3N0cmljdFwiO1xuaW1wb3J0IHsgdGVzdCB9IGZyb20gXCJub2RlOnRlc3RcIjtcbmltcG9ydCBDQVNFUyBmcm9tIFwiLi4vLi4vdGVzdHMvc2hhcmVkX3J1bGVzL2Nhc2VzLmpzb25cIjtcbmltcG9ydCAqIGFzIGxhYmVscyBmcm9tIFwiLi4vc3JjL2Jhc2UvbGFiZWxzXCI7XG5pbXBvcnQgeyBmb3JtYXRGaWd1cmUsIHBhcnNlTnVtYmVyIH0gZnJvbSBcIi4uL3NyYy9iYXNlL3RleHRcIjtcbmltcG9ydCB7IHB1cnBvc2VPZiB9IGZyb20gXCIuLi9zcmMvbmV0d29yay91cGxvYWQtcHVycG9zZVwiO1xuaW1wb3J0IHsgd2l0aEVudHJ5QXBwbGllZCB9IGZyb20gXCIuLi9zcmMvb2ZmbGluZS9xdWV1ZS1lbnRyaWVzXCI7XG5pbXBvcnQgeyBlZmZlY3RpdmVSYXRpbmcgfSBmcm9tIFwiLi4vc3JjL3JlY29yZC9maW5kaW5nc1wiO1xuaW1wb3J0ICogYXMgbGltaXRzIGZyb20gXCIuLi9zcmMvcmVjb3JkL2xpbWl0c1wiO1xuaW1wb3J0IHsgcmFuayB9IGZyb20gXCIuLi9zcmMvcmVjb3JkL3NjYWxlc1wiO1xuaW1wb3J0IHsgQkFORFMgfSBmcm9tIFwiLi4vc3JjL3NjZW5lL3N0cmVzc1wiO1xuaW1wb3J0IHsgY2hhbmdlTGFiZWwgfSBmcm9tIFwiLi4vc3JjL3VpL2FuYWx5c2lzL3dvcmRpbmdcIjtcbmltcG9ydCB7IHF1YW50aXR5RmFjdHMgfSBmcm9tIFwiLi4vc3JjL3VpL3NoYXBlcy93b3JkaW5nXCI7XG5pbXBvcnQgeyBmaW5kaW5nIH0gZnJvbSBcIi4vc3VwcG9ydC9maW5kaW5nc1wiO1xuaW1wb3J0IHsgaW5MYW5ndWFnZSB9IGZyb20gXCIuL3N1cHBvcnQvbGFuZ3VhZ2VcIjtcblxuLyoqIE1ha2VzIGEgdGVzdCBvZiBlYWNoIGNhc2UsIHdoaWNoIGxpc3RzIHRoZSBpbnB1dHMgYW5kIHRoZW4gdGhlIHJlc3VsdC4gKi9cbmZ1bmN0aW9uIGNoZWNrKHJ1bGU6IGtleW9mIHR5cGVvZiBDQVNFUywgcmVzdWx0OiAoLi4uaW5wdXRzOiBuZXZlcltdKSA9PiB1bmtub3duKTogdm9pZCB7XG4gIGZvciAoY29uc3Qgcm93IG9mIENBU0VTW3J1bGVdKSB7XG4gICAgY29uc3QgaW5wdXRzID0gcm93LnNsaWNlKDAsIC0xKTtcbiAgICB0ZXN0KGAke3J1bGV9OiAke0pTT04uc3RyaW5naWZ5KGlucHV0cyl9YCwgYXN5bmMgKCkgPT4ge1xuICAgICAgYXNzZXJ0LmRlZXBFcXVhbChhd2FpdCByZXN1bHQoLi4uaW5wdXRzKSwgcm93LmF0KC0xKSk7XG4gICAgfSk7XG4gIH1cbn1cblxuLyoqIEFzIGBjaGVja2AsIGZvciBjYXNlcyB3aG9zZSBmaXJzdCBpbnB1dCBpcyB0aGUgbGFuZ3VhZ2UuICovXG5mdW5jdGlvbiBjaGVja0luTGFuZ3VhZ2UocnVsZToga2V5b2YgdHlwZW9mIENBU0VTLCByZXN1bHQ6IChpbnB1dDogbmV2ZXIpID0+IHVua25vd24pOiB2b2lkIHtcbiAgY2hlY2socnVsZSwgKGxhbmd1YWdlLCBpbnB1dCkgPT4gaW5MYW5ndWFnZShsYW5ndWFnZSwgKCkgPT4gcmVzdWx0KGlucHV0KSkpO1xufVxuXG5jaGVjayhcInBsYWNlXCIsIChmaWVsZHMpID0+IGxhYmVscy5wbGFjZUxhYmVsKGZpbmRpbmcoZmllbGRzKSkpO1xuY2hlY2soXCJ0aXRsZVwiLCAoZmllbGRzKSA9PiBsYWJlbHMudGl0bGVPZihmaW5kaW5nKGZpZWxkcykpKTtcbmNoZWNrKFwiZ3JvdXBfbGFiZWxcIiwgbGFiZWxzLmdyb3VwTGFiZWwpO1xuY2hlY2soXCJlZmZlY3RpdmVfcmF0aW5nXCIsIChvdXRjb21lLCBzY29yZSwgZ3JvdXBSYXRpbmcpID0+XG4gIGVmZmVjdGl2ZVJhdGluZyhmaW5kaW5nKHsgb3V0Y29tZSwgc2NvcmUgfSksIGdyb3VwUmF0aW5nID8/IHVuZGVmaW5lZCksXG4pO1xuY2hlY2soXCJzZXZlcml0eVwiLCAodmFsdWVzKSA9PiBsYWJlbHMuc2V2ZXJpdHlUZXh0KHZhbHVlcywgQ0FTRVMuc2V2ZXJpdHlfZmllbGRzKSk7XG5jaGVjayhcImdvb2RfdG9fYmFkXCIsIChyYXRpbmdzKSA9PlxuICByYXRpbmdzLnRvU29ydGVkKChhLCBiKSA9PiByYW5rKGEsIENBU0VTLmNsYXNzZXMpIC0gcmFuayhiLCBDQVNFUy5jbGFzc2VzKSksXG4pO1xuY2hlY2soXCJjaGFuZ2VcIiwgY2hhbmdlTGFiZWwpO1xuY2hlY2soXCJmaWxlX3N0YXJ0c1wiLCAoc3RhcnQpID0+IHB1cnBvc2VPZihuZXcgQmxvYihbQnVmZmVyLmZyb20oc3RhcnQsIFwibGF0aW4xXCIpXSkpKTtcbmNoZWNrKFwib3V0Y29tZV9hZnRlcl9jaGFuZ2VcIiwgKHNhaWQpID0+IHtcbiAgY29uc3QgY2FycmllZCA9IGZpbmRpbmcoeyBkZXNjcmlwdGlvbjogXCJDcmFja1wiLCBvdXRjb21lOiBcIm5vdF9yZXZpc2l0ZWRcIiB9KTtcbiAgcmV0dXJuIHdpdGhFbnRyeUFwcGxpZWQoY2FycmllZCwgeyBraW5kOiBcImNoYW5nZVwiLCBzYWlkLCBuYW1lczoge30gfSkub3V0Y29tZTtcbn0pO1xuY2hlY2tJbkxhbmd1YWdlKFwicG9zaXRpb25cIiwgbGFiZWxzLnBvc2l0aW9uTGFiZWwpO1xuY2hlY2tJbkxhbmd1YWdlKFwiYmFkZ2VcIiwgKHZhbHVlKSA9PiBsYWJlbHMuYmFkZ2VPZih2YWx1ZSwgQ0FTRVMuc2NhbGUpKTtcbmNoZWNrSW5MYW5ndWFnZShcIm1lYXN1cmVtZW50c1wiLCAocm93cykgPT4gbGFiZWxzLm1lYXN1cmVtZW50c1RleHQocm93cywgKHdvcmQpID0+IHdvcmQpKTtcbmNoZWNrSW5MYW5ndWFnZShcInF1YW50aXRpZXNcIiwgKGdpdmVuKSA9PiBxdWFudGl0eUZhY3RzKGdpdmVuKS5maW5kKChbLCB0ZXh0XSkgPT4gdGV4dCk/LlsxXSk7XG5jaGVja0luTGFuZ3VhZ2UoXCJzaWduaWZpY2FudFwiLCBmb3JtYXRGaWd1cmUpO1xuY2hlY2tJbkxhbmd1YWdlKFwidHlwZWRfbnVtYmVyc1wiLCAodGV4dCkgPT4ge1xuICB0cnkge1xuICAgIHJldHVybiBwYXJzZU51bWJlcih0ZXh0LCBcIldpZHRoXCIpO1xuICB9IGNhdGNoIChlcnJvcikge1xuICAgIGFzc2VydC5tYXRjaChlcnJvci5tZXNzYWdlLCAvXldpZHRoOiB3cml0ZSBhIG51bWJlciBsaWtlLyk7XG4gICAgcmV0dXJuIFwicmVmdXNlZFwiO1xuICB9XG59KTtcblxudGVzdChcInRoZSBsaW1pdHMgdGhhdCBhIHNjcmVlbiBrZWVwcyB0b1wiLCAoKSA9PiB7XG4gIGFzc2VydC5kZWVwRXF1YWwoeyAuLi5saW1pdHMgfSwgQ0FTRVMubGltaXRzKTtcbn0pO1xuXG50ZXN0KFwidGhlIGNvbG91cnMgb2YgYSBzdHJ1Y3R1cmFsIGNoZWNrXCIsICgpID0+IHtcbiAgYXNzZXJ0LmRlZXBFcXVhbChCQU5EUywgQ0FTRVMucmVzdWx0X2NvbG91cnMpO1xufSk7XG4iLCAie1xuICBcInBsYWNlXCI6IFtcbiAgICBbe1wicGFydFwiOiBcIlwiLCBcInBsYWNlXCI6IFwic3BhbiAyLCBnaXJkZXIgMywgdW5kZXJzaWRlXCIsIFwiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJCZWFtIDE3XCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY0JlYW1cIn0sIFwic3BhbiAyLCBnaXJkZXIgMywgdW5kZXJzaWRlXCJdLFxuICAgIFt7XCJwYXJ0XCI6IFwiV2ViXCIsIFwicGxhY2VcIjogXCJzcGFuIDIsIGdpcmRlciAzXCIsIFwiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJCZWFtIDE3XCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY0JlYW1cIn0sIFwiV2ViLCBzcGFuIDIsIGdpcmRlciAzXCJdLFxuICAgIFt7XCJwYXJ0XCI6IFwiV2ViXCIsIFwiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJCZWFtIDE3XCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY0JlYW1cIn0sIFwiV2ViLCBCZWFtIDE3XCJdLFxuICAgIFt7XCJwYXJ0XCI6IFwiTm9ydGgga2VyYlwifSwgXCJOb3J0aCBrZXJiXCJdLFxuICAgIFt7XCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIlRyXHUwMEU0Z2VyOlRyXHUwMEU0Z2VyOjEyMzQ1NlwiLCBcImVsZW1lbnRfY2xhc3NcIjogXCJJZmNCZWFtXCJ9LCBcIlRyXHUwMEU0Z2VyXCJdLFxuICAgIFt7XCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIlBpZXI6IDQwMCB4IDgwMDoxMjM0NTY6MlwiLCBcImVsZW1lbnRfY2xhc3NcIjogXCJJZmNDb2x1bW5cIn0sIFwiUGllciwgNDAwIHggODAwXCJdLFxuICAgIFt7XCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIkF4aXM6MTA6MjBcIiwgXCJlbGVtZW50X2NsYXNzXCI6IFwiSWZjQ29sdW1uXCJ9LCBcIkF4aXM6MTA6MjBcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCIsIFwiZWxlbWVudF9uYW1lXCI6IFwiIFwiLCBcImVsZW1lbnRfY2xhc3NcIjogXCJJZmNSZWluZm9yY2luZ0JhclwifSwgXCJSZWluZm9yY2luZyBiYXJcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCIsIFwiZWxlbWVudF9uYW1lXCI6IFwiXCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY1dhbGxTdGFuZGFyZENhc2VcIn0sIFwiV2FsbFwiXSxcbiAgICBbe1wiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJcIiwgXCJlbGVtZW50X2NsYXNzXCI6IFwiSWZjQnVpbGRpbmdFbGVtZW50UHJveHlcIn0sIFwiVW5jbGFzc2lmaWVkIGVsZW1lbnRcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCJ9LCBcIkVsZW1lbnQgbm90IGluIGEgbW9kZWxcIl0sXG4gICAgW3t9LCBcIk5vIGVsZW1lbnRcIl1cbiAgXSxcbiAgXCJ0aXRsZVwiOiBbXG4gICAgW3tcInR5cGVcIjogXCIxMjAxXCIsIFwidHlwZV9uYW1lXCI6IFwiQ3JhY2tcIiwgXCJkZXNjcmlwdGlvblwiOiBcIldpZGVcIn0sIFwiQ3JhY2tcIl0sXG4gICAgW3tcInR5cGVcIjogXCJcXFxcXCIsIFwidHlwZV9uYW1lXCI6IFwiQW5vdGhlciBvYnNlcnZhdGlvblwiLCBcImRlc2NyaXB0aW9uXCI6IFwiQmlyZCdzIG5lc3RcXG5PbiB0aGUgYmVhcmluZ1wifSwgXCJCaXJkJ3MgbmVzdFwiXSxcbiAgICBbe1widHlwZVwiOiBcIlxcXFxcIiwgXCJ0eXBlX25hbWVcIjogXCJBbm90aGVyIG9ic2VydmF0aW9uXCIsIFwiZGVzY3JpcHRpb25cIjogXCJcIn0sIFwiQW5vdGhlciBvYnNlcnZhdGlvblwiXSxcbiAgICBbe1widHlwZVwiOiBcIlxcXFxcIiwgXCJ0eXBlX25hbWVcIjogXCJBbm90aGVyIG9ic2VydmF0aW9uXCIsIFwiZGVzY3JpcHRpb25cIjogXCJ4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHhcIn0sIFwiQW5vdGhlciBvYnNlcnZhdGlvblwiXSxcbiAgICBbe1widHlwZVwiOiBcIlxcXFxcIiwgXCJ0eXBlX25hbWVcIjogXCJBbm90aGVyIG9ic2VydmF0aW9uXCIsIFwiZGVzY3JpcHRpb25cIjogXCJ4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4XHVEODNEXHVEQzI2XCJ9LCBcInh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHhcdUQ4M0RcdURDMjZcIl1cbiAgXSxcbiAgXCJncm91cF9sYWJlbFwiOiBbXG4gICAgW3tcIm51bWJlclwiOiAzLCBcIm5hbWVcIjogXCJMZWFraW5nIGpvaW50XCJ9LCBcIkxlYWtpbmcgam9pbnRcIl0sXG4gICAgW3tcIm51bWJlclwiOiAxMjAzLCBcIm5hbWVcIjogXCJcIn0sIFwiRGFtYWdlIGdyb3VwIDEyMDNcIl1cbiAgXSxcbiAgXCJwb3NpdGlvblwiOiBbXG4gICAgW1wiZW4tZ2JcIiwgWzEsIC0yLjM0NSwgMjYwMDAwMC41XSwgXCJYXFx1MDBhMDEuMDAsIFlcXHUwMGEwLTIuMzUsIFpcXHUwMGEwMlxcdTIwMmY2MDBcXHUyMDJmMDAwLjUwXFx1MDBhMG1cIl0sXG4gICAgW1wiZGVcIiwgWzEsIDIsIDAuMTI1XSwgXCJYXFx1MDBhMDEsMDA7IFlcXHUwMGEwMiwwMDsgWlxcdTAwYTAwLDEzXFx1MDBhMG1cIl1cbiAgXSxcbiAgXCJlZmZlY3RpdmVfcmF0aW5nXCI6IFtcbiAgICBbXCJuZXdcIiwgMi41LCBudWxsLCAyLjVdLFxuICAgIFtcInNlZW5cIiwgMi41LCBudWxsLCAyLjVdLFxuICAgIFtcInVuY2hhbmdlZFwiLCAyLjUsIG51bGwsIDIuNV0sXG4gICAgW1wid29yc2VcIiwgMi41LCBudWxsLCAyLjVdLFxuICAgIFtcIm5vdF9yZXZpc2l0ZWRcIiwgMi41LCBudWxsLCAyLjVdLFxuICAgIFtcInJlcGFpcmVkXCIsIDIuNSwgNCwgbnVsbF0sXG4gICAgW1wibm90X2ZvdW5kXCIsIDIuNSwgNCwgbnVsbF0sXG4gICAgW1wibWVyZ2VkXCIsIDIuNSwgNCwgbnVsbF0sXG4gICAgW1wibmV3XCIsIDIuNSwgNCwgNF0sXG4gICAgW1wibmV3XCIsIDIuNSwgMCwgMF0sXG4gICAgW1wibmV3XCIsIG51bGwsIG51bGwsIG51bGxdXG4gIF0sXG4gIFwic2NhbGVcIjoge1wiZGlnaXRzXCI6IDEsIFwiYmFuZHNcIjogW3tcInVwX3RvXCI6IDEuNCwgXCJsYWJlbFwiOiBcIlZlcnkgZ29vZFwiLCBcImNvbG91clwiOiAxfSwge1widXBfdG9cIjogMi40LCBcImxhYmVsXCI6IFwiRmFpclwiLCBcImNvbG91clwiOiAzfSwge1widXBfdG9cIjogNCwgXCJsYWJlbFwiOiBcIlBvb3JcIiwgXCJjb2xvdXJcIjogNX1dfSxcbiAgXCJjbGFzc2VzXCI6IHtcIm5hbWVcIjogXCJDbGFzc1wiLCBcImxvd1wiOiAxLCBcImhpZ2hcIjogNSwgXCJkaWdpdHNcIjogMCwgXCJiYW5kc1wiOiBbe1widXBfdG9cIjogMSwgXCJsYWJlbFwiOiBcIkdvb2RcIiwgXCJjb2xvdXJcIjogMX0sIHtcInVwX3RvXCI6IDUsIFwibGFiZWxcIjogXCJBbGFybWluZ1wiLCBcImNvbG91clwiOiA1fSwge1widXBfdG9cIjogOSwgXCJsYWJlbFwiOiBcIk5vdCBpbnNwZWN0YWJsZVwiLCBcImNvbG91clwiOiA5fV19LFxuICBcImdvb2RfdG9fYmFkXCI6IFtcbiAgICBbWzUsIDksIDFdLCBbOSwgMSwgNV1dLFxuICAgIFtbMSwgbnVsbCwgOV0sIFtudWxsLCA5LCAxXV1cbiAgXSxcbiAgXCJiYWRnZVwiOiBbXG4gICAgW1wiZW4tZ2JcIiwgbnVsbCwge1widGV4dFwiOiBcIlx1MjAxM1wiLCBcImxhYmVsXCI6IFwiTm90IHJhdGVkXCIsIFwiY29sb3VyXCI6IDB9XSxcbiAgICBbXCJlbi1nYlwiLCAxLCB7XCJ0ZXh0XCI6IFwiMS4wXCIsIFwibGFiZWxcIjogXCJWZXJ5IGdvb2RcIiwgXCJjb2xvdXJcIjogMX1dLFxuICAgIFtcImVuLWdiXCIsIDEuNCwge1widGV4dFwiOiBcIjEuNFwiLCBcImxhYmVsXCI6IFwiVmVyeSBnb29kXCIsIFwiY29sb3VyXCI6IDF9XSxcbiAgICBbXCJlbi1nYlwiLCAxLjUsIHtcInRleHRcIjogXCIxLjVcIiwgXCJsYWJlbFwiOiBcIkZhaXJcIiwgXCJjb2xvdXJcIjogM31dLFxuICAgIFtcImVuLWdiXCIsIDIuMjUsIHtcInRleHRcIjogXCIyLjNcIiwgXCJsYWJlbFwiOiBcIkZhaXJcIiwgXCJjb2xvdXJcIjogM31dLFxuICAgIFtcImRlXCIsIDQuNSwge1widGV4dFwiOiBcIjQsNVwiLCBcImxhYmVsXCI6IFwiUG9vclwiLCBcImNvbG91clwiOiA1fV1cbiAgXSxcbiAgXCJzZXZlcml0eV9maWVsZHNcIjogW1xuICAgIHtcImtleVwiOiBcImdyb3VwXCIsIFwiY2hvaWNlc1wiOiBbe1widmFsdWVcIjogXCJkZWNrXCIsIFwibGFiZWxcIjogXCJTdXBlcnN0cnVjdHVyZVwifV19LFxuICAgIHtcImtleVwiOiBcIlNcIiwgXCJjaG9pY2VzXCI6IFt7XCJ2YWx1ZVwiOiAyLCBcImxhYmVsXCI6IFwiMlwifV19LFxuICAgIHtcImtleVwiOiBcIlZcIiwgXCJjaG9pY2VzXCI6IFt7XCJ2YWx1ZVwiOiAwLCBcImxhYmVsXCI6IFwiMFwifV19LFxuICAgIHtcImtleVwiOiBcImRlcHRoXCIsIFwiY2hvaWNlc1wiOiBbXX1cbiAgXSxcbiAgXCJzZXZlcml0eVwiOiBbXG4gICAgW3t9LCBcIlwiXSxcbiAgICBbe1wiVlwiOiAwLCBcIlNcIjogMiwgXCJncm91cFwiOiBcImRlY2tcIn0sIFwiU3VwZXJzdHJ1Y3R1cmUsIFNcXHUwMGEwMiwgVlxcdTAwYTAwXCJdLFxuICAgIFt7XCJkZXB0aFwiOiAxLjUsIFwicmV0aXJlZFwiOiAxfSwgXCIxLjVcIl0sXG4gICAgW3tcImdyb3VwXCI6IFwiYXJjaFwifSwgXCJhcmNoXCJdXG4gIF0sXG4gIFwibWVhc3VyZW1lbnRzXCI6IFtcbiAgICBbXCJlbi1nYlwiLCBbe1wibmFtZVwiOiBcIldpZHRoXCIsIFwidmFsdWVcIjogMC4zNSwgXCJ1bml0XCI6IFwibW1cIiwgXCJzZXRcIjogXCJcIn0sIHtcIm5hbWVcIjogXCJHYXBcIiwgXCJ2YWx1ZVwiOiAxMjUwMCwgXCJ1bml0XCI6IFwibW1cIiwgXCJzZXRcIjogXCJub3J0aFwifV0sIFwiV2lkdGg6IDAuMzVcXHUwMGEwbW07IEdhcCAobm9ydGgpOiAxMlxcdTIwMmY1MDBcXHUwMGEwbW1cIl0sXG4gICAgW1wiZW4tZ2JcIiwgW3tcIm5hbWVcIjogXCJQZWVsaW5nXCIsIFwidmFsdWVcIjogdHJ1ZSwgXCJ1bml0XCI6IFwiXCIsIFwic2V0XCI6IFwiXCJ9LCB7XCJuYW1lXCI6IFwiV2V0XCIsIFwidmFsdWVcIjogZmFsc2UsIFwidW5pdFwiOiBcIlwiLCBcInNldFwiOiBcIlwifSwge1wibmFtZVwiOiBcIlNldmVyaXR5XCIsIFwidmFsdWVcIjogXCJNaW5vclwiLCBcInVuaXRcIjogXCJcIiwgXCJzZXRcIjogXCJcIn1dLCBcIlBlZWxpbmc6IFllczsgV2V0OiBObzsgU2V2ZXJpdHk6IE1pbm9yXCJdLFxuICAgIFtcImVuLWdiXCIsIFt7XCJuYW1lXCI6IFwiVGlsdFwiLCBcInZhbHVlXCI6IC01ZS0wNSwgXCJ1bml0XCI6IFwiXCIsIFwic2V0XCI6IFwiXCJ9LCB7XCJuYW1lXCI6IFwiU3VtXCIsIFwidmFsdWVcIjogMC4zMDAwMDAwMDAwMDAwMDAwNCwgXCJ1bml0XCI6IFwibVwiLCBcInNldFwiOiBcIlwifV0sIFwiVGlsdDogLTAuMDAwMDU7IFN1bTogMC4zXFx1MDBhMG1cIl0sXG4gICAgW1wiZGVcIiwgW3tcIm5hbWVcIjogXCJHYXBcIiwgXCJ2YWx1ZVwiOiAxMjUwLjUsIFwidW5pdFwiOiBcIm1tXCIsIFwic2V0XCI6IFwiXCJ9XSwgXCJHYXA6IDFcXHUyMDJmMjUwLDVcXHUwMGEwbW1cIl1cbiAgXSxcbiAgXCJxdWFudGl0aWVzXCI6IFtcbiAgICBbXCJlbi1nYlwiLCB7XCJsZW5ndGhfbVwiOiAwLjAxMjV9LCBcIjEzXFx1MDBhMG1tXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImxlbmd0aF9tXCI6IDAuOTk5NH0sIFwiOTk5XFx1MDBhMG1tXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImxlbmd0aF9tXCI6IDAuOTk5NX0sIFwiMS4wMFxcdTAwYTBtXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImxlbmd0aF9tXCI6IDEuMTI1fSwgXCIxLjEzXFx1MDBhMG1cIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wibGVuZ3RoX21cIjogMS4wMDV9LCBcIjEuMDFcXHUwMGEwbVwiXSxcbiAgICBbXCJkZVwiLCB7XCJsZW5ndGhfbVwiOiAxMjM0LjV9LCBcIjFcXHUyMDJmMjM0LDUwXFx1MDBhMG1cIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wiYXJlYV9tMlwiOiAwLjAwMDQyfSwgXCI0LjJcXHUwMGEwY21cdTAwQjJcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wiYXJlYV9tMlwiOiAwLjAwMn0sIFwiMjAuMFxcdTAwYTBjbVx1MDBCMlwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJhcmVhX20yXCI6IDAuMDk5OX0sIFwiOTk5XFx1MDBhMGNtXHUwMEIyXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImFyZWFfbTJcIjogMC41fSwgXCIwLjUwMFxcdTAwYTBtXHUwMEIyXCJdLFxuICAgIFtcImRlXCIsIHtcImFyZWFfbTJcIjogMTIuMzQ1fSwgXCIxMiwzXFx1MDBhMG1cdTAwQjJcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wiYXJlYV9tMlwiOiAxMjM0LjV9LCBcIjFcXHUyMDJmMjM1XFx1MDBhMG1cdTAwQjJcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1widm9sdW1lX20zXCI6IDB9LCBcIjBcXHUwMGEwbFwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJ2b2x1bWVfbTNcIjogMS4yM2UtMDV9LCBcIjAuMDEyXFx1MDBhMGxcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1widm9sdW1lX20zXCI6IDAuMDE1fSwgXCIxNS4wXFx1MDBhMGxcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1widm9sdW1lX20zXCI6IDF9LCBcIjEuMDBcXHUwMGEwbVx1MDBCM1wiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJzdXJmYWNlX3NoYXJlXCI6IDVlLTA1fSwgXCI8XFx1MDBhMDAuMDElXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcInN1cmZhY2Vfc2hhcmVcIjogMH0sIFwiMCVcIl0sXG4gICAgW1wiZGVcIiwge1wic3VyZmFjZV9zaGFyZVwiOiAwLjI1fSwgXCIyNSwwJVwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJzbG9wZV9kZWdcIjogNDQuNX0sIFwiNDVcdTAwQjAgZnJvbSBsZXZlbFwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJzbG9wZV9kZWdcIjogMi41LCBcImJlYXJpbmdfZGVnXCI6IDkwLjV9LCBcIjNcdTAwQjAgZnJvbSBsZXZlbCwgYmVhcmluZyA5MVx1MDBCMFwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJzZWN0aW9uX2xvc3NcIjoge1wiYXJlYV9tMlwiOiAwLjAyMjYsIFwic2hhcmVcIjogMC4wNDEsIFwiYWxvbmdfbVwiOiA3LjV9fSwgXCIyMjZcXHUwMGEwY21cdTAwQjIgKDQuMTAlKSBhdCBtb3N0LCA3LjUwXFx1MDBhMG0gYWxvbmcgdGhlIGVsZW1lbnRcIl1cbiAgXSxcbiAgXCJzaWduaWZpY2FudFwiOiBbXG4gICAgW1wiZW4tZ2JcIiwgMCwgXCIwXCJdLFxuICAgIFtcImVuLWdiXCIsIDAuNTUsIFwiMC41NTBcIl0sXG4gICAgW1wiZW4tZ2JcIiwgMS4yMzQ1ZS0wNSwgXCIwLjAwMDAxMjNcIl0sXG4gICAgW1wiZW4tZ2JcIiwgLTE4LjI1LCBcIi0xOC4zXCJdLFxuICAgIFtcImVuLWdiXCIsIDEyMzQ1LjYsIFwiMTJcXHUyMDJmMzQ2XCJdLFxuICAgIFtcImRlXCIsIDEuNSwgXCIxLDUwXCJdXG4gIF0sXG4gIFwiY2hhbmdlXCI6IFtcbiAgICBbMTAwLCAxMDEuMiwgXCIrMS4yJVwiXSxcbiAgICBbMTAwLCA5NiwgXCJcdTIyMTI0LjAlXCJdLFxuICAgIFsxMDAsIDEwMCwgXCIwLjAlXCJdLFxuICAgIFsxMDAsIDk5Ljk5LCBcIjAuMCVcIl0sXG4gICAgWzE2LCAxNSwgXCJcdTIyMTI2LjMlXCJdLFxuICAgIFswLCA1LCBcIlwiXSxcbiAgICBbMC4wMDEsIDUsIFwiXCJdXG4gIF0sXG4gIFwidHlwZWRfbnVtYmVyc1wiOiBbXG4gICAgW1wiZW4tZ2JcIiwgXCIxMjUwXCIsIDEyNTBdLFxuICAgIFtcImVuLWdiXCIsIFwiIC0wLjUgXCIsIC0wLjVdLFxuICAgIFtcImVuLWdiXCIsIFwiLjVcIiwgMC41XSxcbiAgICBbXCJlbi1nYlwiLCBcIjUuXCIsIDVdLFxuICAgIFtcImVuLWdiXCIsIFwiMiw1XCIsIDIuNV0sXG4gICAgW1wiZW4tZ2JcIiwgXCIwLDEyNVwiLCAwLjEyNV0sXG4gICAgW1wiZW4tZ2JcIiwgXCIxLjI1MFwiLCAxLjI1XSxcbiAgICBbXCJlbi1nYlwiLCBcIjEyNTAsMTI1XCIsIDEyNTAuMTI1XSxcbiAgICBbXCJlbi1nYlwiLCBcIlwiLCBudWxsXSxcbiAgICBbXCJlbi1nYlwiLCBcIiAgXCIsIG51bGxdLFxuICAgIFtcImVuLWdiXCIsIFwiMSwyNTBcIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImVuLWdiXCIsIFwiLTEyLDUwMFwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCIxLDI1MC41XCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIjEgMjUwXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIjFlM1wiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCIxXzAwMFwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCIrNVwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCIweDEwXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIkluZmluaXR5XCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIm5hblwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCJcdTA2NjNcIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImVuLWdiXCIsIFwiLVwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCI1IG1tXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJkZVwiLCBcIjEsMjUwXCIsIDEuMjVdLFxuICAgIFtcImRlXCIsIFwiMi41XCIsIDIuNV0sXG4gICAgW1wiZGVcIiwgXCIxLjI1MFwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZGVcIiwgXCIxLjI1MCw1XCIsIFwicmVmdXNlZFwiXVxuICBdLFxuICBcImZpbGVfc3RhcnRzXCI6IFtcbiAgICBbXCJcdTAwRkZcdTAwRDhcdTAwRkZcdTAwRTBcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDg5UE5HXFxyXFxuXCIsIFwicGhvdG9cIl0sXG4gICAgW1wiSUkqXFx1MDAwMFwiLCBcInBob3RvXCJdLFxuICAgIFtcIk1NXFx1MDAwMCpcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJSSUZGXFx1MDAwMFxcdTAwMDBcXHUwMDAwXFx1MDAwMFdFQlBcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cGhlaWNcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cGhldmNcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cG1pZjFcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cG1zZjFcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cG1wNDJcIiwgXCJ2aWRlb1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE0ZnR5cHF0ICBcIiwgXCJ2aWRlb1wiXSxcbiAgICBbXCJSSUZGXFx1MDAwMFxcdTAwMDBcXHUwMDAwXFx1MDAwMEFWSSBcIiwgXCJ2aWRlb1wiXSxcbiAgICBbXCIlUERGLTEuN1wiLCBcImRvY3VtZW50XCJdXG4gIF0sXG4gIFwib3V0Y29tZV9hZnRlcl9jaGFuZ2VcIjogW1xuICAgIFt7XCJkZXNjcmlwdGlvblwiOiBcIkxvbmdlclwifSwgXCJzZWVuXCJdLFxuICAgIFt7XCJ0eXBlXCI6IFwiMTMwM1wifSwgXCJzZWVuXCJdLFxuICAgIFt7XCJtZWFzdXJlbWVudHNcIjogW3tcIm5hbWVcIjogXCJXaWR0aFwiLCBcInZhbHVlXCI6IDAuNSwgXCJ1bml0XCI6IFwibW1cIiwgXCJzZXRcIjogXCJcIn1dfSwgXCJzZWVuXCJdLFxuICAgIFt7XCJkZXNjcmlwdGlvblwiOiBcIkNyYWNrXCJ9LCBcIm5vdF9yZXZpc2l0ZWRcIl0sXG4gICAgW3tcInBhcnRcIjogXCJXZWJcIn0sIFwibm90X3JldmlzaXRlZFwiXSxcbiAgICBbe1wiZGVzY3JpcHRpb25cIjogXCJHb25lXCIsIFwib3V0Y29tZVwiOiBcInJlcGFpcmVkXCJ9LCBcInJlcGFpcmVkXCJdXG4gIF0sXG4gIFwibGltaXRzXCI6IHtcIk1BWF9TRUNUSU9OU1wiOiA2LCBcIk1BWF9TQ0FOX1BBSVJTXCI6IDEwMCwgXCJNQVhfU1VQUE9SVFNfT1JfTE9BRFNcIjogMjAsIFwiTUFYX1NLRVRDSF9TVFJPS0VTXCI6IDEwMCwgXCJNQVhfU0tFVENIX1BPSU5UU1wiOiA1MDAwLCBcIk1BWF9UUkFDRV9DTElDS1NcIjogMjAsIFwiTUFYX0lEU19CWVRFU1wiOiA1MjQyODgwfSxcbiAgXCJyZXN1bHRfY29sb3Vyc1wiOiBbXCIjZmNmOGM0XCIsIFwiI2ZkZDk4YVwiLCBcIiNmYmIwNjJcIiwgXCIjZjQ4MzRmXCIsIFwiI2RkNTU2MFwiLCBcIiNiMTM4NzNcIiwgXCIjNzkyNTdjXCIsIFwiIzNkMTY2N1wiXVxufVxuIiwgIi8vIFdyaXRlcyBhbmQgcmVhZHMgbnVtYmVycyBpbiBhIGdpdmVuIGxhbmd1YWdlLiBBbGwgaXMgcHVyZTsgdGV4dC50cyBiaW5kcyBpdCB0byB0aGUgcGFnZSdzIGxhbmd1YWdlLlxuY29uc3QgVEhPVVNBTkRTID0gXCJcXHUyMDJmXCI7XG5cbmNvbnN0IGZvcm1hdHMgPSBuZXcgTWFwPHN0cmluZywgSW50bC5OdW1iZXJGb3JtYXQ+KCk7XG5cbi8qKiBSZXR1cm5zIGEgZm9ybWF0IGZyb20gdGhlIGNhY2hlLCBzaW5jZSBtYWtpbmcgb25lIHRha2VzIGZhciBsb25nZXIgdGhhbiB1c2luZyBpdC4gKi9cbmZ1bmN0aW9uIGZvcm1hdE9mKGxvY2FsZTogc3RyaW5nLCBkaWdpdHM6IG51bWJlciB8IFwiYWxsXCIpOiBJbnRsLk51bWJlckZvcm1hdCB7XG4gIGNvbnN0IGtleSA9IGAke2xvY2FsZX0gJHtkaWdpdHN9YDtcbiAgY29uc3QgZm9ybWF0ID1cbiAgICBmb3JtYXRzLmdldChrZXkpID8/XG4gICAgbmV3IEludGwuTnVtYmVyRm9ybWF0KFxuICAgICAgbG9jYWxlLFxuICAgICAgZGlnaXRzID09PSBcImFsbFwiXG4gICAgICAgID8geyB1c2VHcm91cGluZzogZmFsc2UsIG1heGltdW1TaWduaWZpY2FudERpZ2l0czogMTUgfVxuICAgICAgICA6IHsgbWluaW11bUZyYWN0aW9uRGlnaXRzOiBkaWdpdHMsIG1heGltdW1GcmFjdGlvbkRpZ2l0czogZGlnaXRzIH0sXG4gICAgKTtcbiAgZm9ybWF0cy5zZXQoa2V5LCBmb3JtYXQpO1xuICByZXR1cm4gZm9ybWF0O1xufVxuXG5leHBvcnQgY29uc3QgZGVjaW1hbE1hcmsgPSAobG9jYWxlOiBzdHJpbmcpOiBzdHJpbmcgPT4gZm9ybWF0T2YobG9jYWxlLCBcImFsbFwiKS5mb3JtYXQoMC41KVsxXTtcblxuLyoqIFdyaXRlcyBhIG51bWJlciB3aXRoIHRoaXMgbWFueSBkZWNpbWFscywgYW5kIHRoZSBsYW5ndWFnZSdzIG1hcmsgYmV0d2VlbiB0aGUgdGhvdXNhbmRzLiAqL1xuZXhwb3J0IGNvbnN0IGxvY2FsaXNlZCA9IChsb2NhbGU6IHN0cmluZywgdmFsdWU6IG51bWJlciwgZGlnaXRzOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgZm9ybWF0T2YobG9jYWxlLCBkaWdpdHMpLmZvcm1hdCh2YWx1ZSk7XG5cbi8qKlxuICogV3JpdGVzIGEgbWVhc3VyZWQgdmFsdWUgd2l0aCB0aGlzIG1hbnkgZGVjaW1hbHMuIEFzIGluIHRoZSByZXBvcnQsIGEgbmFycm93IHNwYWNlIHBhcnRzIHRoZVxuICogdGhvdXNhbmRzLCB3aGljaCBubyByZWFkZXIgdGFrZXMgZm9yIGEgZGVjaW1hbCBtYXJrLlxuICovXG5leHBvcnQgY29uc3QgbWVhc3VyZWQgPSAobG9jYWxlOiBzdHJpbmcsIHZhbHVlOiBudW1iZXIsIGRpZ2l0czogbnVtYmVyKTogc3RyaW5nID0+XG4gIGZvcm1hdE9mKGxvY2FsZSwgZGlnaXRzKVxuICAgIC5mb3JtYXRUb1BhcnRzKHZhbHVlKVxuICAgIC5tYXAoKHBhcnQpID0+IChwYXJ0LnR5cGUgPT09IFwiZ3JvdXBcIiA/IFRIT1VTQU5EUyA6IHBhcnQudmFsdWUpKVxuICAgIC5qb2luKFwiXCIpO1xuXG4vKiogV3JpdGVzIHRocmVlIHNpZ25pZmljYW50IGRpZ2l0cywgb3IgYWxsIGJlZm9yZSB0aGUgcG9pbnQsIHdpdGggYXQgbW9zdCB0aGlzIG1hbnkgZGVjaW1hbHMuICovXG5leHBvcnQgZnVuY3Rpb24gc2lnbmlmaWNhbnQobG9jYWxlOiBzdHJpbmcsIHZhbHVlOiBudW1iZXIsIG1vc3REZWNpbWFsczogbnVtYmVyKTogc3RyaW5nIHtcbiAgY29uc3Qgd2FudGVkID0gdmFsdWUgPyAyIC0gTWF0aC5mbG9vcihNYXRoLmxvZzEwKE1hdGguYWJzKHZhbHVlKSkpIDogMDtcbiAgcmV0dXJuIG1lYXN1cmVkKGxvY2FsZSwgdmFsdWUsIE1hdGgubWF4KDAsIE1hdGgubWluKHdhbnRlZCwgbW9zdERlY2ltYWxzKSkpO1xufVxuXG4vKiogV3JpdGVzIGEgbnVtYmVyIGFzIGFuIGlucHV0IHNob3dzIGl0LCBzbyB0aGF0IGByZWFkTnVtYmVyYCByZWFkcyBpdCBiYWNrLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGVkaXRhYmxlKGxvY2FsZTogc3RyaW5nLCB2YWx1ZTogbnVtYmVyKTogc3RyaW5nIHtcbiAgLy8gVHdlbHZlIGRpZ2l0cyBoaWRlIHdoYXQgYmluYXJ5IGZyYWN0aW9ucyBhZGQsIGFzIGluIDAuMSArIDAuMi4gYHx8IDBgIGRyb3BzIHRoZSBzaWduIG9mIC0wLlxuICBjb25zdCB0aWR5ID0gTnVtYmVyLmlzSW50ZWdlcih2YWx1ZSkgPyB2YWx1ZSB8fCAwIDogTnVtYmVyKHZhbHVlLnRvUHJlY2lzaW9uKDEyKSk7XG4gIHJldHVybiBmb3JtYXRPZihsb2NhbGUsIFwiYWxsXCIpLmZvcm1hdCh0aWR5KTtcbn1cblxuLyoqIFdyaXRlcyBhIG1lYXN1cmVkIHZhbHVlIHdpdGggYWxsIHRoZSBkZWNpbWFscyB0aGF0IGl0IGhhcy4gKi9cbmV4cG9ydCBmdW5jdGlvbiBleGFjdChsb2NhbGU6IHN0cmluZywgdmFsdWU6IG51bWJlcik6IHN0cmluZyB7XG4gIGNvbnN0IFssIGRlY2ltYWxzID0gXCJcIl0gPSBlZGl0YWJsZShsb2NhbGUsIHZhbHVlKS5zcGxpdChkZWNpbWFsTWFyayhsb2NhbGUpKTtcbiAgcmV0dXJuIG1lYXN1cmVkKGxvY2FsZSwgdmFsdWUsIE1hdGgubWluKGRlY2ltYWxzLmxlbmd0aCwgMjApKTtcbn1cblxuZXhwb3J0IGNvbnN0IGlzTnVtYmVyID0gKHRleHQ6IHN0cmluZyk6IGJvb2xlYW4gPT4gL14tPyhcXGQrWy4sXT9cXGQqfFsuLF1cXGQrKSQvLnRlc3QodGV4dC50cmltKCkpO1xuXG4vKipcbiAqIFJlYWRzIGEgdHlwZWQgbnVtYmVyLCBvciByZXR1cm5zIG51bGwgaWYgaXQgaXMgbm9uZS4gVGhlIG90aGVyIGxhbmd1YWdlJ3MgZGVjaW1hbCBtYXJrIHdpbGwgZG8sXG4gKiB1bmxlc3MgaXQgY291bGQgcGFydCBhIHRob3VzYW5kLCBhcyBpbiBhbiBFbmdsaXNoIFwiMSwyNTBcIi5cbiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHJlYWROdW1iZXIobG9jYWxlOiBzdHJpbmcsIHRleHQ6IHN0cmluZyk6IG51bWJlciB8IG51bGwge1xuICBjb25zdCBoYXNGb3JlaWduTWFyayA9ICF0ZXh0LmluY2x1ZGVzKGRlY2ltYWxNYXJrKGxvY2FsZSkpO1xuICBjb25zdCBtYXlCZUdyb3VwZWQgPSBoYXNGb3JlaWduTWFyayAmJiAvXi0/WzEtOV1cXGR7MCwyfVsuLF1cXGR7M30kLy50ZXN0KHRleHQudHJpbSgpKTtcbiAgcmV0dXJuIGlzTnVtYmVyKHRleHQpICYmICFtYXlCZUdyb3VwZWQgPyBOdW1iZXIodGV4dC5yZXBsYWNlKFwiLFwiLCBcIi5cIikpIDogbnVsbDtcbn1cbiIsICIvLyBUcmFuc2xhdGlvbiB0aHJvdWdoIERqYW5nbydzIEphdmFTY3JpcHQgY2F0YWxvZywgYW5kIHRoZSBmb3JtYXRzIG9mIGRhdGVzIGFuZCBudW1iZXJzLlxuaW1wb3J0IHtcbiAgZGVjaW1hbE1hcmssXG4gIGVkaXRhYmxlLFxuICBleGFjdCxcbiAgbG9jYWxpc2VkLFxuICBtZWFzdXJlZCxcbiAgcmVhZE51bWJlcixcbiAgc2lnbmlmaWNhbnQsXG59IGZyb20gXCIuL251bWJlcnNcIjtcblxudHlwZSBWYWx1ZXMgPSBSZWNvcmQ8c3RyaW5nLCBzdHJpbmcgfCBudW1iZXI+O1xuXG5kZWNsYXJlIGNvbnN0IGRqYW5nbzoge1xuICBnZXR0ZXh0KHRleHQ6IHN0cmluZyk6IHN0cmluZztcbiAgcGdldHRleHQoY29udGV4dDogc3RyaW5nLCB0ZXh0OiBzdHJpbmcpOiBzdHJpbmc7XG4gIG5nZXR0ZXh0KHNpbmd1bGFyOiBzdHJpbmcsIG1hbnk6IHN0cmluZywgY291bnQ6IG51bWJlcik6IHN0cmluZztcbn07XG5cbmNvbnN0IGZpbGwgPSAodGV4dDogc3RyaW5nLCB2YWx1ZXM6IFZhbHVlcyk6IHN0cmluZyA9PlxuICB0ZXh0LnJlcGxhY2UoLyVcXCgoXFx3KylcXClzL2csIChfbWF0Y2gsIG5hbWU6IHN0cmluZykgPT4gdHlwZWQodmFsdWVzW25hbWVdKSk7XG5cbmV4cG9ydCBjb25zdCBfID0gKHRleHQ6IHN0cmluZywgdmFsdWVzOiBWYWx1ZXMgPSB7fSk6IHN0cmluZyA9PiBmaWxsKGRqYW5nby5nZXR0ZXh0KHRleHQpLCB2YWx1ZXMpO1xuXG4vKiogRm9yIGFuIEVuZ2xpc2ggd29yZCB0aGF0IGhhcyBtb3JlIHRoYW4gb25lIHNlbnNlLiAqL1xuZXhwb3J0IGNvbnN0IHBnZXR0ZXh0ID0gKGNvbnRleHQ6IHN0cmluZywgdGV4dDogc3RyaW5nKTogc3RyaW5nID0+IGRqYW5nby5wZ2V0dGV4dChjb250ZXh0LCB0ZXh0KTtcblxuZXhwb3J0IGNvbnN0IG5nZXR0ZXh0ID0gKHNpbmd1bGFyOiBzdHJpbmcsIG1hbnk6IHN0cmluZywgY291bnQ6IG51bWJlcik6IHN0cmluZyA9PlxuICBmaWxsKGRqYW5nby5uZ2V0dGV4dChzaW5ndWxhciwgbWFueSwgY291bnQpLCB7IGNvdW50OiBmb3JtYXROdW1iZXIoY291bnQpIH0pO1xuXG5jb25zdCBsb2NhbGUgPSAoKTogc3RyaW5nID0+IGRvY3VtZW50LmRvY3VtZW50RWxlbWVudC5sYW5nO1xuXG4vKiogUmV0dXJucyBhIGZ1bmN0aW9uIHRoYXQgZm9ybWF0cyBkYXRlcy4gSXRzIGZvcm1hdCBpcyBtYWRlIG9uIGZpcnN0IHVzZSwgYW5kIHRoZW4ga2VwdC4gKi9cbmZ1bmN0aW9uIGRhdGVGb3JtYXQob3B0aW9uczogSW50bC5EYXRlVGltZUZvcm1hdE9wdGlvbnMpOiAoZGF0ZTogRGF0ZSkgPT4gc3RyaW5nIHtcbiAgbGV0IGZvcm1hdDogSW50bC5EYXRlVGltZUZvcm1hdCB8IHVuZGVmaW5lZDtcbiAgcmV0dXJuIChkYXRlKSA9PiB7XG4gICAgZm9ybWF0ID8/PSBuZXcgSW50bC5EYXRlVGltZUZvcm1hdChsb2NhbGUoKSwgb3B0aW9ucyk7XG4gICAgcmV0dXJuIGZvcm1hdC5mb3JtYXQoZGF0ZSk7XG4gIH07XG59XG5cbmNvbnN0IGRheSA9IGRhdGVGb3JtYXQoeyBkYXRlU3R5bGU6IFwibWVkaXVtXCIgfSk7XG5jb25zdCBtb250aCA9IGRhdGVGb3JtYXQoeyB5ZWFyOiBcIm51bWVyaWNcIiwgbW9udGg6IFwic2hvcnRcIiB9KTtcbmNvbnN0IG1vbWVudCA9IGRhdGVGb3JtYXQoeyBkYXRlU3R5bGU6IFwibWVkaXVtXCIsIHRpbWVTdHlsZTogXCJzaG9ydFwiIH0pO1xuXG4vKiogRm9ybWF0cyBhIHllYXIsIG9yIGEgY2FsZW5kYXIgZGF0ZSwgd2hpY2ggbm8gdGltZSB6b25lIG1heSBzaGlmdC4gKi9cbmV4cG9ydCBjb25zdCBmb3JtYXREYXRlID0gKGlzbzogc3RyaW5nKTogc3RyaW5nID0+XG4gIGlzby5sZW5ndGggPiA0ID8gZGF5KG5ldyBEYXRlKGAke2lzb31UMTI6MDBgKSkgOiBpc287XG5leHBvcnQgY29uc3QgZm9ybWF0TW9udGggPSAoaXNvOiBzdHJpbmcpOiBzdHJpbmcgPT4gbW9udGgobmV3IERhdGUoYCR7aXNvfVQxMjowMGApKTtcbmV4cG9ydCBjb25zdCBmb3JtYXRNb21lbnQgPSAoaXNvOiBzdHJpbmcpOiBzdHJpbmcgPT4gbW9tZW50KG5ldyBEYXRlKGlzbykpO1xuXG5leHBvcnQgY29uc3QgZm9ybWF0TnVtYmVyID0gKHZhbHVlOiBudW1iZXIsIGRpZ2l0cyA9IDApOiBzdHJpbmcgPT5cbiAgbG9jYWxpc2VkKGxvY2FsZSgpLCB2YWx1ZSwgZGlnaXRzKTtcblxuLyoqIEZvcm1hdHMgYSBtZWFzdXJlZCB2YWx1ZSBhcyB0aGUgcmVwb3J0IGRvZXM6IHdpdGggdGhpcyBtYW55IGRlY2ltYWxzLCBvciB3aXRoIGFsbCB0aGF0IGl0IGhhcy4gKi9cbmV4cG9ydCBjb25zdCBmb3JtYXRNZWFzdXJlZCA9ICh2YWx1ZTogbnVtYmVyLCBkaWdpdHM/OiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgZGlnaXRzID09PSB1bmRlZmluZWQgPyBleGFjdChsb2NhbGUoKSwgdmFsdWUpIDogbWVhc3VyZWQobG9jYWxlKCksIHZhbHVlLCBkaWdpdHMpO1xuXG4vKiogRm9ybWF0cyBhIG1lYXN1cmVkIHZhbHVlIHdpdGggdGhyZWUgc2lnbmlmaWNhbnQgZGlnaXRzLCBvciBhbGwgdGhhdCBhcmUgYmVmb3JlIHRoZSBwb2ludC4gKi9cbmV4cG9ydCBjb25zdCBmb3JtYXRGaWd1cmUgPSAodmFsdWU6IG51bWJlciwgbW9zdERlY2ltYWxzID0gOSk6IHN0cmluZyA9PlxuICBzaWduaWZpY2FudChsb2NhbGUoKSwgdmFsdWUsIG1vc3REZWNpbWFscyk7XG5cbi8qKiBGb3JtYXRzIGEgbnVtYmVyIGFzIGFuIGlucHV0IHNob3dzIGl0LCBzbyB0aGF0IGBwYXJzZU51bWJlcmAgcmVhZHMgaXQgYmFjay4gKi9cbmV4cG9ydCBjb25zdCB0eXBlZE51bWJlciA9ICh2YWx1ZTogbnVtYmVyIHwgbnVsbCB8IHVuZGVmaW5lZCk6IHN0cmluZyA9PlxuICB2YWx1ZSA9PT0gbnVsbCB8fCB2YWx1ZSA9PT0gdW5kZWZpbmVkID8gXCJcIiA6IGVkaXRhYmxlKGxvY2FsZSgpLCB2YWx1ZSk7XG5cbi8qKiBGb3JtYXRzIGEgdmFsdWUgdGhhdCBpcyBhIG51bWJlciB1bnRpbCBzb21lb25lIHR5cGVzIG92ZXIgaXQuICovXG5leHBvcnQgY29uc3QgdHlwZWQgPSAodmFsdWU6IHVua25vd24pOiBzdHJpbmcgPT5cbiAgdHlwZW9mIHZhbHVlID09PSBcIm51bWJlclwiID8gdHlwZWROdW1iZXIodmFsdWUpIDogU3RyaW5nKHZhbHVlID8/IFwiXCIpO1xuXG4vKiogVGFrZXMgZWl0aGVyIG1hcmsgYXMgdGhlIGRlY2ltYWwgb25lLCBmb3IgYSBudW1iZXIgYmVsb3cgYSB0aG91c2FuZCBzdWNoIGFzIGEgbGF0aXR1ZGUuICovXG5leHBvcnQgY29uc3Qgd2l0aE1hcmsgPSAodGV4dDogc3RyaW5nKTogc3RyaW5nID0+IHRleHQucmVwbGFjZSgvWy4sXS8sIGRlY2ltYWxNYXJrKGxvY2FsZSgpKSk7XG5cbmV4cG9ydCBjb25zdCB0eXBlZEZpeGVkID0gKHZhbHVlOiBudW1iZXIsIGRpZ2l0czogbnVtYmVyKTogc3RyaW5nID0+XG4gIHdpdGhNYXJrKHZhbHVlLnRvRml4ZWQoZGlnaXRzKSk7XG5cbi8qKiBKb2lucyBudW1iZXJzIHdpdGggY29tbWFzLCBvciB3aXRoIHNlbWljb2xvbnMgd2hlcmUgdGhlIG51bWJlcnMgaGF2ZSBjb21tYXMuICovXG5leHBvcnQgY29uc3Qgc2VyaWVzID0gKGZpZ3VyZXM6IHN0cmluZ1tdKTogc3RyaW5nID0+XG4gIGZpZ3VyZXMuam9pbihkZWNpbWFsTWFyayhsb2NhbGUoKSkgPT09IFwiLFwiID8gXCI7IFwiIDogXCIsIFwiKTtcblxuLyoqIFJlYWRzIGEgdHlwZWQgbnVtYmVyLiBSZXR1cm5zIG51bGwgZm9yIGEgYmxhbmssIGFuZCB0aHJvd3MgYSBtZXNzYWdlIGZvciB0aGUgdXNlciBvdGhlcndpc2UuICovXG5leHBvcnQgZnVuY3Rpb24gcGFyc2VOdW1iZXIodGV4dDogc3RyaW5nLCBsYWJlbDogc3RyaW5nKTogbnVtYmVyIHwgbnVsbCB7XG4gIGlmICghdGV4dC50cmltKCkpIHJldHVybiBudWxsO1xuICBjb25zdCB2YWx1ZSA9IHJlYWROdW1iZXIobG9jYWxlKCksIHRleHQpO1xuICBpZiAodmFsdWUgPT09IG51bGwpIHtcbiAgICB0aHJvdyBuZXcgRXJyb3IoXG4gICAgICBfKFwiJShsYWJlbClzOiB3cml0ZSBhIG51bWJlciBsaWtlIDEyNTAgb3IgMC41LCBub3QgXHUyMDFDJSh0ZXh0KXNcdTIwMUQuXCIsIHsgbGFiZWwsIHRleHQgfSksXG4gICAgKTtcbiAgfVxuICByZXR1cm4gdmFsdWU7XG59XG5cbmV4cG9ydCBmdW5jdGlvbiB0b2RheSgpOiBzdHJpbmcge1xuICBjb25zdCBub3cgPSBuZXcgRGF0ZSgpO1xuICByZXR1cm4gbmV3IERhdGUobm93LmdldFRpbWUoKSAtIG5vdy5nZXRUaW1lem9uZU9mZnNldCgpICogNjBfMDAwKS50b0lTT1N0cmluZygpLnNsaWNlKDAsIDEwKTtcbn1cblxuY29uc3QgcGxhaW4gPSAodGV4dDogc3RyaW5nKTogc3RyaW5nID0+IHRleHQubm9ybWFsaXplKFwiTkZEXCIpLnJlcGxhY2UoL1xccHtNfS9ndSwgXCJcIikudG9Mb3dlckNhc2UoKTtcblxuLyoqIEEgdGVzdCBmb3IgdGV4dHMgdGhhdCBoYXZlIGV2ZXJ5IHdvcmQgb2YgdGhlIHNlYXJjaCwgd2hhdGV2ZXIgdGhlIGNhc2UgYW5kIGFjY2VudHMuICovXG5leHBvcnQgZnVuY3Rpb24gbWF0Y2hlcihzZWFyY2g6IHN0cmluZyk6ICh0ZXh0OiBzdHJpbmcpID0+IGJvb2xlYW4ge1xuICBjb25zdCB3b3JkcyA9IHBsYWluKHNlYXJjaCkuc3BsaXQoL1xccysvKTtcbiAgcmV0dXJuICh0ZXh0KSA9PiB7XG4gICAgY29uc3QgaGF5c3RhY2sgPSBwbGFpbih0ZXh0KTtcbiAgICByZXR1cm4gd29yZHMuZXZlcnkoKHdvcmQpID0+IGhheXN0YWNrLmluY2x1ZGVzKHdvcmQpKTtcbiAgfTtcbn1cblxuZXhwb3J0IGNvbnN0IG1hdGNoZXMgPSAodGV4dDogc3RyaW5nLCBzZWFyY2g6IHN0cmluZyk6IGJvb2xlYW4gPT4gbWF0Y2hlcihzZWFyY2gpKHRleHQpO1xuIiwgIi8vIFRoZSB3b3JkcyBmb3IgZmluZGluZ3MsIGVsZW1lbnRzLCByYXRpbmdzIGFuZCBtZWFzdXJlbWVudHMsIGFzIGZhciBhcyB0aGV5IG5lZWQgbm8gc3RhdGUuXG4vLyBUaGUgcmVwb3J0IGhhcyB0aGUgc2FtZSBydWxlcywgYW5kIHRlc3RzL3NoYXJlZF9ydWxlcy9jYXNlcy5qc29uIGhvbGRzIGJvdGggdG8gdGhlbS5cbmltcG9ydCB0eXBlIHsgRWxlbWVudFJlZiwgVmFsdWVzIH0gZnJvbSBcIi4uL3JlY29yZC9jb21tb25cIjtcbmltcG9ydCB0eXBlIHsgU2NhbGUsIFNjaGVtZUZpZWxkIH0gZnJvbSBcIi4uL3JlY29yZC9zY2hlbWVzXCI7XG5pbXBvcnQgdHlwZSB7IEZpbmRpbmcsIEdyb3VwLCBJbnNwZWN0aW9uLCBNZWFzdXJlbWVudCB9IGZyb20gXCIuLi9yZWNvcmQvdHlwZXNcIjtcbmltcG9ydCB7IF8sIGZvcm1hdE1lYXN1cmVkLCBzZXJpZXMsIHR5cGVkIH0gZnJvbSBcIi4vdGV4dFwiO1xuXG4vKiogXCJJZmNSZWluZm9yY2luZ0JhclwiIGJlY29tZXMgXCJSZWluZm9yY2luZyBiYXJcIi4gKi9cbmV4cG9ydCBmdW5jdGlvbiBjbGFzc0xhYmVsKGlmY0NsYXNzOiBzdHJpbmcpOiBzdHJpbmcge1xuICBpZiAoL15pZmMoQnVpbGRpbmdFbGVtZW50KT9Qcm94eSQvaS50ZXN0KGlmY0NsYXNzKSkgcmV0dXJuIF8oXCJVbmNsYXNzaWZpZWQgZWxlbWVudFwiKTtcbiAgY29uc3QgbmFtZSA9IGlmY0NsYXNzLnJlcGxhY2UoL15JZmN8KFN0YW5kYXJkfEVsZW1lbnRlZClDYXNlJC9naSwgXCJcIik7XG4gIHJldHVybiBuYW1lLnJlcGxhY2UoLyg/PD1bYS16XSlbQS1aXS9nLCAobGV0dGVyKSA9PiBgICR7bGV0dGVyLnRvTG93ZXJDYXNlKCl9YCk7XG59XG5cbi8qKiBSZXZpdCB3cml0ZXMgXCJGYW1pbHk6VHlwZToxMjM0NTZcIiwgb2Z0ZW4gd2l0aCBmYW1pbHkgYW5kIHR5cGUgYWxpa2UuICovXG5leHBvcnQgZnVuY3Rpb24gZWxlbWVudExhYmVsKHsgbmFtZSwgY2xhc3M6IGlmY0NsYXNzIH06IEVsZW1lbnRSZWYpOiBzdHJpbmcge1xuICBjb25zdCBwYXJ0cyA9IC9eW146XSs6Lis6XFxkezQsfSg6XFxkKyk/JC8udGVzdChuYW1lKVxuICAgID8gbmFtZS5yZXBsYWNlKC8oOlxcZCspKyQvLCBcIlwiKS5zcGxpdChcIjpcIilcbiAgICA6IFtuYW1lXTtcbiAgcmV0dXJuIFsuLi5uZXcgU2V0KHBhcnRzLm1hcCgocGFydCkgPT4gcGFydC50cmltKCkpKV0uam9pbihcIiwgXCIpIHx8IGNsYXNzTGFiZWwoaWZjQ2xhc3MpO1xufVxuXG5leHBvcnQgZnVuY3Rpb24gZWxlbWVudE9mKGZpbmRpbmc6IEZpbmRpbmcpOiBFbGVtZW50UmVmIHwgbnVsbCB7XG4gIGNvbnN0IHsgZWxlbWVudCwgZWxlbWVudF9jbGFzcywgZWxlbWVudF9uYW1lIH0gPSBmaW5kaW5nO1xuICByZXR1cm4gZWxlbWVudFxuICAgID8geyBnbG9iYWxfaWQ6IGVsZW1lbnQsIGNsYXNzOiBlbGVtZW50X2NsYXNzID8/IFwiXCIsIG5hbWU6IGVsZW1lbnRfbmFtZSA/PyBcIlwiIH1cbiAgICA6IG51bGw7XG59XG5cbi8qKiBTYXlzIHdoZXJlIGEgZmluZGluZyBpczogaXRzIHBhcnQsIGFuZCBpdHMgcGxhY2Ugb3IgZWxzZSBpdHMgZWxlbWVudCdzIG5hbWUuICovXG5leHBvcnQgZnVuY3Rpb24gcGxhY2VMYWJlbChmaW5kaW5nOiBGaW5kaW5nKTogc3RyaW5nIHtcbiAgY29uc3QgZWxlbWVudCA9IGVsZW1lbnRPZihmaW5kaW5nKTtcbiAgY29uc3QgbmFtZXMgPSBbZmluZGluZy5wYXJ0LCBmaW5kaW5nLnBsYWNlIHx8IChlbGVtZW50ICYmIGVsZW1lbnRMYWJlbChlbGVtZW50KSldLmZpbHRlcihCb29sZWFuKTtcbiAgcmV0dXJuIG5hbWVzLmpvaW4oXCIsIFwiKSB8fCAoZWxlbWVudCA/IF8oXCJFbGVtZW50IG5vdCBpbiBhIG1vZGVsXCIpIDogXyhcIk5vIGVsZW1lbnRcIikpO1xufVxuXG4vKiogXHUyMDFDQW5vdGhlciBvYnNlcnZhdGlvblx1MjAxRCBzYXlzIG5vdGhpbmcsIHNvIGl0cyBvd24gd29yZHMgc3RhbmQgZm9yIGl0LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHRpdGxlT2YoeyB0eXBlLCB0eXBlX25hbWUsIGRlc2NyaXB0aW9uIH06IEZpbmRpbmcpOiBzdHJpbmcge1xuICBjb25zdCBbZmlyc3RMaW5lXSA9IGRlc2NyaXB0aW9uLnNwbGl0KFwiXFxuXCIsIDEpO1xuICBjb25zdCBmaXRzQVRpdGxlID0gZmlyc3RMaW5lICE9PSBcIlwiICYmIFsuLi5maXJzdExpbmVdLmxlbmd0aCA8PSA4MDtcbiAgcmV0dXJuIHR5cGUgPT09IFwiXFxcXFwiICYmIGZpdHNBVGl0bGUgPyBmaXJzdExpbmUgOiB0eXBlX25hbWU7XG59XG5cbmV4cG9ydCBjb25zdCBmaW5kaW5nTGFiZWwgPSAoZmluZGluZzogRmluZGluZyk6IHN0cmluZyA9PlxuICBfKFwiRmluZGluZyAlKG51bWJlcilzOiAlKHR5cGUpc1wiLCB7IG51bWJlcjogZmluZGluZy5udW1iZXIsIHR5cGU6IHRpdGxlT2YoZmluZGluZykgfSk7XG5cbmV4cG9ydCBjb25zdCBncm91cExhYmVsID0gKGdyb3VwOiBHcm91cCk6IHN0cmluZyA9PlxuICBncm91cC5uYW1lIHx8IF8oXCJEYW1hZ2UgZ3JvdXAgJShudW1iZXIpc1wiLCB7IG51bWJlcjogZ3JvdXAubnVtYmVyIH0pO1xuXG5leHBvcnQgY29uc3QgcG9zaXRpb25MYWJlbCA9IChwb3NpdGlvbjogbnVtYmVyW10pOiBzdHJpbmcgPT5cbiAgYCR7c2VyaWVzKHBvc2l0aW9uLm1hcCgodmFsdWUsIGF4aXMpID0+IGAke1wiWFlaXCJbYXhpc119XFx1MDBhMCR7Zm9ybWF0TWVhc3VyZWQodmFsdWUsIDIpfWApKX1cXHUwMGEwbWA7XG5cbmV4cG9ydCBpbnRlcmZhY2UgQmFkZ2Uge1xuICB0ZXh0OiBzdHJpbmc7XG4gIGxhYmVsOiBzdHJpbmc7XG4gIGNvbG91cjogbnVtYmVyO1xufVxuXG4vKiogUmV0dXJucyB0aGUgbnVtYmVyLCB0aGUgYmFuZCdzIG5hbWUgYW5kIHRoZSBjb2xvdXIgdGhhdCBzaG93IGEgcmF0aW5nIG9uIHRoaXMgc2NhbGUuICovXG5leHBvcnQgZnVuY3Rpb24gYmFkZ2VPZih2YWx1ZTogbnVtYmVyIHwgbnVsbCwgc2NhbGU6IFNjYWxlIHwgbnVsbCk6IEJhZGdlIHtcbiAgaWYgKHZhbHVlID09PSBudWxsIHx8ICFzY2FsZSkgcmV0dXJuIHsgdGV4dDogXCJcdTIwMTNcIiwgbGFiZWw6IF8oXCJOb3QgcmF0ZWRcIiksIGNvbG91cjogMCB9O1xuICBjb25zdCB7IGxhYmVsLCBjb2xvdXIgfSA9XG4gICAgc2NhbGUuYmFuZHMuZmluZCgoeyB1cF90byB9KSA9PiB2YWx1ZSA8PSB1cF90bykgPz8gc2NhbGUuYmFuZHNbc2NhbGUuYmFuZHMubGVuZ3RoIC0gMV07XG4gIHJldHVybiB7IHRleHQ6IGZvcm1hdE1lYXN1cmVkKHZhbHVlLCBzY2FsZS5kaWdpdHMpLCBsYWJlbCwgY29sb3VyIH07XG59XG5cbmV4cG9ydCBjb25zdCBjaG9pY2VMYWJlbCA9IChmaWVsZDogU2NoZW1lRmllbGQsIHZhbHVlOiBzdHJpbmcgfCBudW1iZXIgfCB1bmRlZmluZWQpOiBzdHJpbmcgPT5cbiAgZmllbGQuY2hvaWNlcy5maW5kKChjaG9pY2UpID0+IGNob2ljZS52YWx1ZSA9PT0gdmFsdWUpPy5sYWJlbCA/PyB0eXBlZCh2YWx1ZSk7XG5cbi8qKiBMaXN0cyBhIHNldmVyaXR5J3MgdmFsdWVzLiBBIGZpZWxkIHdob3NlIGtleSBpcyBvbmUgbGV0dGVyLCBzdWNoIGFzIFMsIHNob3dzIHRoYXQgbGV0dGVyIHRvby4gKi9cbmV4cG9ydCBjb25zdCBzZXZlcml0eVRleHQgPSAoc2V2ZXJpdHk6IFZhbHVlcywgZmllbGRzOiBTY2hlbWVGaWVsZFtdKTogc3RyaW5nID0+XG4gIGZpZWxkc1xuICAgIC5maWx0ZXIoKHsga2V5IH0pID0+IGtleSBpbiBzZXZlcml0eSlcbiAgICAubWFwKChmaWVsZCkgPT4ge1xuICAgICAgY29uc3QgbGV0dGVyID0gZmllbGQua2V5Lmxlbmd0aCA9PT0gMSA/IGAke2ZpZWxkLmtleX1cXHUwMGEwYCA6IFwiXCI7XG4gICAgICByZXR1cm4gbGV0dGVyICsgY2hvaWNlTGFiZWwoZmllbGQsIHNldmVyaXR5W2ZpZWxkLmtleV0pO1xuICAgIH0pXG4gICAgLmpvaW4oXCIsIFwiKTtcblxuLyoqIFRyYW5zbGF0ZXMgYSBuYW1lLCBhIGNob2ljZSBvciBhIHVuaXQgYXMgaXQgaXMgc3RvcmVkLiAqL1xudHlwZSBUcmFuc2xhdGUgPSAoc3RvcmVkOiBzdHJpbmcpID0+IHN0cmluZztcblxuZXhwb3J0IGNvbnN0IHNlcmllc1RleHQgPSAoeyBuYW1lLCBzZXQgfTogTWVhc3VyZW1lbnQsIHRyYW5zbGF0ZTogVHJhbnNsYXRlKTogc3RyaW5nID0+XG4gIHNldCA/IGAke3RyYW5zbGF0ZShuYW1lKX0gKCR7dHJhbnNsYXRlKHNldCl9KWAgOiB0cmFuc2xhdGUobmFtZSk7XG5cbmV4cG9ydCBmdW5jdGlvbiByZWFkaW5nVGV4dCh7IHZhbHVlLCB1bml0IH06IE1lYXN1cmVtZW50LCB0cmFuc2xhdGU6IFRyYW5zbGF0ZSk6IHN0cmluZyB7XG4gIGlmICh0eXBlb2YgdmFsdWUgPT09IFwiYm9vbGVhblwiKSByZXR1cm4gdmFsdWUgPyBfKFwiWWVzXCIpIDogXyhcIk5vXCIpO1xuICBjb25zdCBzaG93biA9IHR5cGVvZiB2YWx1ZSA9PT0gXCJudW1iZXJcIiA/IGZvcm1hdE1lYXN1cmVkKHZhbHVlKSA6IHRyYW5zbGF0ZSh2YWx1ZSk7XG4gIHJldHVybiBgJHtzaG93bn1cXHUwMGEwJHt0cmFuc2xhdGUodW5pdCl9YC50cmltKCk7XG59XG5cbmV4cG9ydCBjb25zdCBtZWFzdXJlbWVudHNUZXh0ID0gKHJvd3M6IE1lYXN1cmVtZW50W10sIHRyYW5zbGF0ZTogVHJhbnNsYXRlKTogc3RyaW5nID0+XG4gIHJvd3MubWFwKChyb3cpID0+IGAke3Nlcmllc1RleHQocm93LCB0cmFuc2xhdGUpfTogJHtyZWFkaW5nVGV4dChyb3csIHRyYW5zbGF0ZSl9YCkuam9pbihcIjsgXCIpO1xuXG5leHBvcnQgY29uc3Qgc3RhdHVzTGFiZWwgPSAoc3RhdHVzOiBJbnNwZWN0aW9uW1wic3RhdHVzXCJdKTogc3RyaW5nID0+XG4gICh7IGRyYWZ0OiBfKFwiRHJhZnRcIiksIHN1Ym1pdHRlZDogXyhcIlN1Ym1pdHRlZFwiKSwgYXBwcm92ZWQ6IF8oXCJBcHByb3ZlZFwiKSB9KVtzdGF0dXNdO1xuIiwgIi8vIFdoaWNoIGxpbWl0IGFwcGxpZXMgdG8gYSBmaWxlLCBzbyB0aGF0IG9uZSBwYXN0IGl0IGlzIHJlZnVzZWQgYmVmb3JlIGl0IGlzIHNlbnQuXG5cbi8qKiBKdWRnZWQgYnkgaXRzIGZpcnN0IGJ5dGVzLiBUaGUgc2VydmVyIGp1ZGdlcyBhZ2FpbiwgYW5kIG1vcmUgY2xvc2VseS4gKi9cbmV4cG9ydCBhc3luYyBmdW5jdGlvbiBwdXJwb3NlT2YoZmlsZTogQmxvYik6IFByb21pc2U8XCJkb2N1bWVudFwiIHwgXCJwaG90b1wiIHwgXCJ2aWRlb1wiPiB7XG4gIGNvbnN0IHN0YXJ0ID0gU3RyaW5nLmZyb21DaGFyQ29kZSguLi5uZXcgVWludDhBcnJheShhd2FpdCBmaWxlLnNsaWNlKDAsIDEyKS5hcnJheUJ1ZmZlcigpKSk7XG4gIGlmIChzdGFydC5zdGFydHNXaXRoKFwiJVBERlwiKSkgcmV0dXJuIFwiZG9jdW1lbnRcIjtcbiAgY29uc3QgaXNJbWFnZSA9IC9eKFxceGZmXFx4ZDhcXHhmZnxcXHg4OVBOR3xJSXxNTXxSSUZGLns0fVdFQlB8Lns0fWZ0eXAoaGVpfGhldnxtaWZ8bXNmKSkvcy50ZXN0KFxuICAgIHN0YXJ0LFxuICApO1xuICByZXR1cm4gaXNJbWFnZSA/IFwicGhvdG9cIiA6IFwidmlkZW9cIjtcbn1cbiIsICIvLyBUaGUgZW50cmllcyB0aGF0IHdhaXQgdG8gYmUgc2VudCwgYW5kIHRoZSBydWxlcyBmb3Igb3JkZXJpbmcgYW5kIG1lcmdpbmcgdGhlbS4gQWxsIGlzIHB1cmUuXG4vLyBQaG9uZXMgc3RvcmUgZW50cmllcyBhcyB0aGV5IGFyZSwgc28gYSBmaWVsZCdzIG5hbWUgbXVzdCBuZXZlciBjaGFuZ2UuXG5pbXBvcnQgdHlwZSB7IEZpbmRpbmcgfSBmcm9tIFwiLi4vcmVjb3JkL3R5cGVzXCI7XG5cbi8qKiBUaGUgcmVhc29uIHdoeSB0aGUgc2VydmVyIHJlZnVzZWQgYW4gZW50cnkuIFRoZSBlbnRyeSB0aGVuIHdhaXRzIGZvciB0aGUgdXNlcidzIGRlY2lzaW9uLiAqL1xuZXhwb3J0IGludGVyZmFjZSBQcm9ibGVtIHtcbiAgLyoqIFRoZSBBUEkncyBjb2RlLCBvciBcInJlbW92ZWRcIi4gKi9cbiAgY29kZTogc3RyaW5nO1xuICB0ZXh0OiBzdHJpbmc7XG4gIC8qKiBUaGUgZmluZGluZyBhcyBzb21lb25lIGVsc2UgaGFzIGxlZnQgaXQuICovXG4gIHRoZWlycz86IEZpbmRpbmc7XG59XG5cbmludGVyZmFjZSBFbnRyeUJhc2Uge1xuICBrZXk6IHN0cmluZztcbiAgaW5zcGVjdGlvbjogbnVtYmVyO1xuICBzY2hlbWU6IHN0cmluZztcbiAgLyoqIFRoZSBmaW5kaW5nJ3MgaWQgb3IsIHVudGlsIGl0IGhhcyBvbmUsIHRoZSBrZXkgb2YgdGhlIGVudHJ5IHRoYXQgY3JlYXRlcyBpdC4gKi9cbiAgZmluZGluZzogbnVtYmVyIHwgc3RyaW5nO1xuICBwcm9ibGVtPzogUHJvYmxlbTtcbn1cblxuLyoqIEEgbmV3IGZpbmRpbmcsIG9yIGEgY2hhbmdlIHRvIG9uZS4gKi9cbmV4cG9ydCBpbnRlcmZhY2UgRmluZGluZ0VudHJ5IGV4dGVuZHMgRW50cnlCYXNlIHtcbiAga2luZDogXCJjcmVhdGVcIiB8IFwiY2hhbmdlXCI7XG4gIC8qKiBUaGUgZmluZGluZyBhcyB0aGUgdXNlciBzYXcgaXQgd2hlbiB0aGV5IGJlZ2FuIHRoZSBjaGFuZ2UuICovXG4gIGJhc2U6IEZpbmRpbmc7XG4gIC8qKiBUaGUgZmllbGRzIHRoYXQgdGhlIHVzZXIgZW50ZXJlZCwgd2hpY2ggYmVjb21lIHRoZSByZXF1ZXN0J3MgYm9keS4gKi9cbiAgc2FpZDogUGFydGlhbDxGaW5kaW5nPjtcbiAgLyoqIFRoZSBuYW1lcyBvZiB0aGUgdHlwZSBhbmQgdGhlIGVsZW1lbnQgaW4gYHNhaWRgLCB3aGljaCBzaG93IHVudGlsIHRoZSBzZXJ2ZXIgYW5zd2Vycy4gKi9cbiAgbmFtZXM6IFBhcnRpYWw8RmluZGluZz47XG59XG5cbmV4cG9ydCBpbnRlcmZhY2UgVXBsb2FkRW50cnkgZXh0ZW5kcyBFbnRyeUJhc2Uge1xuICBraW5kOiBcInBob3RvXCI7XG4gIC8qKiBUaGUga2V5IG9mIHRoZSBmaWxlIGluIHRoZSBkZXZpY2UncyBzdG9yZS4gKi9cbiAgZmlsZTogc3RyaW5nO1xuICBuYW1lOiBzdHJpbmc7XG4gIHNpemU6IG51bWJlcjtcbiAgLyoqIFRoZSBmaW5kaW5nJ3MgbnVtYmVyLCBpZiBpdCBoYXMgb25lLiAqL1xuICBudW1iZXI6IG51bWJlcjtcbiAgLyoqIFRoZSBrZXkgb2YgdGhlIGVudHJ5IHRoYXQgd2FzIHNhdmVkIHdpdGggdGhpcyBwaG90bywgYW5kIGlzIHNlbnQgYmVmb3JlIGl0LiAqL1xuICBhZnRlcj86IHN0cmluZztcbn1cblxuZXhwb3J0IHR5cGUgUXVldWVFbnRyeSA9IEZpbmRpbmdFbnRyeSB8IFVwbG9hZEVudHJ5O1xuXG5leHBvcnQgY29uc3QgaXNGaW5kaW5nRW50cnkgPSAoZW50cnk6IFF1ZXVlRW50cnkpOiBlbnRyeSBpcyBGaW5kaW5nRW50cnkgPT4gZW50cnkua2luZCAhPT0gXCJwaG90b1wiO1xuXG4vKiogV2hhdCBhIHBlcnNvbiBjYW4gc2F5IG9mIGEgZmluZGluZy4gKi9cbmNvbnN0IEZJRUxEUyA9IFtcbiAgLi4uW1widHlwZVwiLCBcImRlc2NyaXB0aW9uXCIsIFwicGFydFwiLCBcImVsZW1lbnRcIiwgXCJwb3NpdGlvblwiLCBcIm91dGNvbWVcIiwgXCJtZXJnZWRfaW50b1wiXSxcbiAgLi4uW1wic2V2ZXJpdHlcIiwgXCJtZWFzdXJlbWVudHNcIiwgXCJwYXJ0X29mXCIsIFwiY2F1c2VzXCJdLFxuXSBhcyAoa2V5b2YgRmluZGluZylbXTtcblxuLyoqIFJlbW92ZXMgd2hhdCB0aGUgc2VydmVyIGNoYW5nZXMgYXMgaXQgc3RvcmVzIGEgdmFsdWU6IG91dGVyIHNwYWNlcywgYW5kIHRoZSBvcmRlciBvZiBrZXlzLiAqL1xuZnVuY3Rpb24gbm9ybWFsaXNlZCh2YWx1ZTogdW5rbm93bik6IHVua25vd24ge1xuICBpZiAodHlwZW9mIHZhbHVlID09PSBcInN0cmluZ1wiKSByZXR1cm4gdmFsdWUudHJpbSgpO1xuICBpZiAoQXJyYXkuaXNBcnJheSh2YWx1ZSkpIHJldHVybiB2YWx1ZS5tYXAobm9ybWFsaXNlZCk7XG4gIGlmICghdmFsdWUgfHwgdHlwZW9mIHZhbHVlICE9PSBcIm9iamVjdFwiKSByZXR1cm4gdmFsdWUgPz8gbnVsbDtcbiAgcmV0dXJuIE9iamVjdC5lbnRyaWVzKHZhbHVlKVxuICAgIC5tYXAoKFtrZXksIHBhcnRdKSA9PiBba2V5LCBub3JtYWxpc2VkKHBhcnQpXSlcbiAgICAuc29ydCgpO1xufVxuXG4vKiogUmV0dXJucyBhIHRleHQgdGhhdCBpcyBlcXVhbCBmb3IgdHdvIHZhbHVlcyBpZiB0aGUgc2VydmVyIHdvdWxkIHN0b3JlIHRoZW0gYWxpa2UuICovXG5mdW5jdGlvbiBjb21wYXJhYmxlKGZpbmRpbmc6IFBhcnRpYWw8RmluZGluZz4sIG5hbWU6IGtleW9mIEZpbmRpbmcpOiBzdHJpbmcge1xuICBjb25zdCB2YWx1ZSA9IG5hbWUgPT09IFwiY2F1c2VzXCIgPyBmaW5kaW5nLmNhdXNlcz8udG9Tb3J0ZWQoKSA6IGZpbmRpbmdbbmFtZV07XG4gIHJldHVybiBKU09OLnN0cmluZ2lmeShub3JtYWxpc2VkKHZhbHVlKSk7XG59XG5cbi8qKiBSZXR1cm5zIHRoZSBuYW1lcyBvZiB0aGUgZmllbGRzIHRoYXQgYXJlIHNldCBpbiBgZmllbGRzYCBhbmQgaGF2ZSBhbm90aGVyIHZhbHVlIGluIGBvdGhlcmAuICovXG5leHBvcnQgZnVuY3Rpb24gZGlmZmVyaW5nRmllbGRzKGZpZWxkczogUGFydGlhbDxGaW5kaW5nPiwgb3RoZXI6IEZpbmRpbmcpOiAoa2V5b2YgRmluZGluZylbXSB7XG4gIHJldHVybiBGSUVMRFMuZmlsdGVyKFxuICAgIChuYW1lKSA9PiBmaWVsZHNbbmFtZV0gIT09IHVuZGVmaW5lZCAmJiBjb21wYXJhYmxlKGZpZWxkcywgbmFtZSkgIT09IGNvbXBhcmFibGUob3RoZXIsIG5hbWUpLFxuICApO1xufVxuXG5mdW5jdGlvbiBtYXJrZWRBc1NlZW4oZmluZGluZzogRmluZGluZyk6IEZpbmRpbmcge1xuICByZXR1cm4gZmluZGluZy5vdXRjb21lID09PSBcIm5vdF9yZXZpc2l0ZWRcIiA/IHsgLi4uZmluZGluZywgb3V0Y29tZTogXCJzZWVuXCIgfSA6IGZpbmRpbmc7XG59XG5cbi8qKlxuICogVGVsbHMgd2hldGhlciBzb21lb25lIGhhcyBjaGFuZ2VkIGEgZmllbGQgb2YgdGhlIGZpbmRpbmcuIEl0cyByZXZpc2lvbiBjYW5ub3QgdGVsbCB0aGF0LCBzaW5jZSBhXG4gKiBwaG90byBvciBhIHNoYXBlIHJhaXNlcyBpdCB0b28uXG4gKi9cbmV4cG9ydCBmdW5jdGlvbiBjaGFuZ2VkU2luY2UoYmFzZTogRmluZGluZywgbm93OiBGaW5kaW5nKTogYm9vbGVhbiB7XG4gIHJldHVybiBkaWZmZXJpbmdGaWVsZHMobWFya2VkQXNTZWVuKGJhc2UpLCBtYXJrZWRBc1NlZW4obm93KSkubGVuZ3RoID4gMDtcbn1cblxuLyoqIFRlbGxzIHdoZXRoZXIgdGhlIHVzZXIgbXVzdCBkZWNpZGUgYmV0d2VlbiB0aGVpciBlbnRyeSBhbmQgYSBjb2xsZWFndWUncyB2ZXJzaW9uLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGNvbmZsaWN0c1dpdGgoZW50cnk6IEZpbmRpbmdFbnRyeSwgdGhlaXJzOiBGaW5kaW5nKTogYm9vbGVhbiB7XG4gIC8vIEEgY29sbGVhZ3VlJ3MgcGhvdG8gY2hhbmdlcyBubyBmaWVsZCwgeWV0IGl0IGNvbnRyYWRpY3RzIHdob2V2ZXIgc2F5cyB0aGF0IHRoZSBkYW1hZ2UgaXMgZ29uZS5cbiAgY29uc3Qgc2F5c0l0SXNHb25lID0gZW50cnkuc2FpZC5vdXRjb21lID09PSBcInJlcGFpcmVkXCIgfHwgZW50cnkuc2FpZC5vdXRjb21lID09PSBcIm5vdF9mb3VuZFwiO1xuICBjb25zdCB3YXNTZWVuTWVhbndoaWxlID0gZW50cnkuYmFzZS5vdXRjb21lID09PSBcIm5vdF9yZXZpc2l0ZWRcIiAmJiB0aGVpcnMub3V0Y29tZSA9PT0gXCJzZWVuXCI7XG4gIHJldHVybiBjaGFuZ2VkU2luY2UoZW50cnkuYmFzZSwgdGhlaXJzKSB8fCAoc2F5c0l0SXNHb25lICYmIHdhc1NlZW5NZWFud2hpbGUpO1xufVxuXG4vKiogUmV0dXJucyB0aGUgZmluZGluZyBhcyBpdCB3aWxsIGJlIG9uY2UgdGhlIHNlcnZlciBoYXMgdGhlIGVudHJ5LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHdpdGhFbnRyeUFwcGxpZWQoZmluZGluZzogRmluZGluZywgZW50cnk6IFF1ZXVlRW50cnkpOiBGaW5kaW5nIHtcbiAgaWYgKCFpc0ZpbmRpbmdFbnRyeShlbnRyeSkpIHJldHVybiBtYXJrZWRBc1NlZW4oZmluZGluZyk7XG4gIGNvbnN0IGNoYW5nZWQgPSBkaWZmZXJpbmdGaWVsZHMoZW50cnkuc2FpZCwgZmluZGluZyk7XG4gIGNvbnN0IGNoYW5nZXNBbnkgPSAoLi4ubmFtZXM6IChrZXlvZiBGaW5kaW5nKVtdKTogYm9vbGVhbiA9PlxuICAgIG5hbWVzLnNvbWUoKG5hbWUpID0+IGNoYW5nZWQuaW5jbHVkZXMobmFtZSkpO1xuICBjb25zdCBzaG93c0l0V2FzU2VlbiA9IGNoYW5nZXNBbnkoXCJ0eXBlXCIsIFwiZGVzY3JpcHRpb25cIiwgXCJtZWFzdXJlbWVudHNcIiwgXCJzZXZlcml0eVwiKTtcbiAgY29uc3QgYmVmb3JlID0gc2hvd3NJdFdhc1NlZW4gPyBtYXJrZWRBc1NlZW4oZmluZGluZykgOiBmaW5kaW5nO1xuICBjb25zdCBhZnRlciA9IHsgLi4uYmVmb3JlLCAuLi5lbnRyeS5zYWlkLCAuLi5lbnRyeS5uYW1lcyB9O1xuICBpZiAoYWZ0ZXIub3V0Y29tZSAhPT0gXCJtZXJnZWRcIikgYWZ0ZXIubWVyZ2VkX2ludG8gPSBudWxsO1xuICAvLyBPbmx5IHRoZSBzZXJ2ZXIgd29ya3MgdGhlc2Ugb3V0LCBhbmQgYW4gb2xkIHZhbHVlIHdvdWxkIGJlIGEgd3Jvbmcgb25lLlxuICBpZiAoY2hhbmdlc0FueShcInNldmVyaXR5XCIpKSBhZnRlci5zY29yZSA9IG51bGw7XG4gIGlmIChjaGFuZ2VzQW55KFwidHlwZVwiLCBcIm1lYXN1cmVtZW50c1wiKSkgYWZ0ZXIucHJvcG9zYWwgPSBudWxsO1xuICBpZiAoY2hhbmdlc0FueShcIm1lYXN1cmVtZW50c1wiKSkgYWZ0ZXIubWVhc3VyZWRfb24gPSBcIlwiO1xuICByZXR1cm4gYWZ0ZXI7XG59XG5cbi8qKiBMYXlzIGEgZmluZGluZydzIG93biBlbnRyaWVzIG92ZXIgaXQsIHVwIHRvIHRoZSBmaXJzdCBjaGFuZ2UgdGhhdCB0aGUgc2VydmVyIHJlZnVzZWQuICovXG5leHBvcnQgZnVuY3Rpb24gd2l0aEVudHJpZXNBcHBsaWVkKGZpbmRpbmc6IEZpbmRpbmcsIGVudHJpZXM6IFF1ZXVlRW50cnlbXSk6IEZpbmRpbmcge1xuICBsZXQgc2hvd24gPSBmaW5kaW5nO1xuICBmb3IgKGNvbnN0IGVudHJ5IG9mIGVudHJpZXMpIHtcbiAgICBpZiAoZW50cnkua2luZCA9PT0gXCJjaGFuZ2VcIiAmJiBlbnRyeS5wcm9ibGVtKSBicmVhaztcbiAgICBpZiAoZW50cnkua2luZCAhPT0gXCJjcmVhdGVcIiAmJiAhZW50cnkucHJvYmxlbSkgc2hvd24gPSB3aXRoRW50cnlBcHBsaWVkKHNob3duLCBlbnRyeSk7XG4gIH1cbiAgcmV0dXJuIHNob3duO1xufVxuXG4vKiogUmV0dXJucyB0aGUgZW50cnksIGFuZCB0aG9zZSB0aGF0IGNhbm5vdCBiZSBzZW50IHdpdGhvdXQgaXQuICovXG5leHBvcnQgZnVuY3Rpb24gd2l0aERlcGVuZGVudHMoZW50cmllczogUXVldWVFbnRyeVtdLCB7IGtleSB9OiBRdWV1ZUVudHJ5KTogUXVldWVFbnRyeVtdIHtcbiAgcmV0dXJuIGVudHJpZXMuZmlsdGVyKChlbnRyeSkgPT4gZW50cnkua2V5ID09PSBrZXkgfHwgZW50cnkuZmluZGluZyA9PT0ga2V5KTtcbn1cblxuLyoqIFJldHVybnMgdGhlIG9sZGVzdCBuZXcgZmluZGluZyBvciBjaGFuZ2UsIGxlYXZpbmcgb3V0IGVhY2ggZmluZGluZyB0aGF0IGhhcyBhIHJlZnVzZWQgb25lLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGZpcnN0U2VuZGFibGVGaW5kaW5nRW50cnkoZW50cmllczogUXVldWVFbnRyeVtdKTogRmluZGluZ0VudHJ5IHwgdW5kZWZpbmVkIHtcbiAgY29uc3QgZmluZGluZ0VudHJpZXMgPSBlbnRyaWVzLmZpbHRlcihpc0ZpbmRpbmdFbnRyeSk7XG4gIGNvbnN0IHJlZnVzZWQgPSBmaW5kaW5nRW50cmllcy5maWx0ZXIoKGVudHJ5KSA9PiBlbnRyeS5wcm9ibGVtKTtcbiAgY29uc3QgYmxvY2tlZEZpbmRpbmdzID0gbmV3IFNldChyZWZ1c2VkLm1hcCgoZW50cnkpID0+IGVudHJ5LmZpbmRpbmcpKTtcbiAgcmV0dXJuIGZpbmRpbmdFbnRyaWVzLmZpbmQoKGVudHJ5KSA9PiAhYmxvY2tlZEZpbmRpbmdzLmhhcyhlbnRyeS5maW5kaW5nKSk7XG59XG5cbi8qKlxuICogUmV0dXJucyB0aGUgcGhvdG9zIHRoYXQgbWF5IGJlIHNlbnQgbm93LCBvbGRlc3QgZmlyc3QuIEEgcGhvdG8gd2FpdHMgZm9yIHRoZSBlbnRyeSB0aGF0IGl0IHdhc1xuICogc2F2ZWQgd2l0aCwgYW5kIGZvciBpdHMgZmluZGluZydzIG90aGVyIGVudHJpZXMgdW5sZXNzIHRob3NlIGFyZSBibG9ja2VkIGJ5IGEgcmVmdXNhbC5cbiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHNlbmRhYmxlVXBsb2FkcyhlbnRyaWVzOiBRdWV1ZUVudHJ5W10pOiBVcGxvYWRFbnRyeVtdIHtcbiAgY29uc3QgZmluZGluZ0VudHJpZXMgPSBlbnRyaWVzLmZpbHRlcihpc0ZpbmRpbmdFbnRyeSk7XG4gIGNvbnN0IHVuc2VudEtleXMgPSBuZXcgU2V0KGZpbmRpbmdFbnRyaWVzLm1hcCgoZW50cnkpID0+IGVudHJ5LmtleSkpO1xuICAvLyBBIG1hcCBrZWVwcyB0aGUgbGFzdCB2YWx1ZSBmb3IgZWFjaCBrZXksIHNvIHJldmVyc2luZyBsZWF2ZXMgZWFjaCBmaW5kaW5nJ3Mgb2xkZXN0IGVudHJ5LlxuICBjb25zdCBvbGRlc3RFbnRyaWVzID0gbmV3IE1hcChmaW5kaW5nRW50cmllcy50b1JldmVyc2VkKCkubWFwKChlbnRyeSkgPT4gW2VudHJ5LmZpbmRpbmcsIGVudHJ5XSkpO1xuICByZXR1cm4gZW50cmllcy5maWx0ZXIoKGVudHJ5KTogZW50cnkgaXMgVXBsb2FkRW50cnkgPT4ge1xuICAgIGlmIChpc0ZpbmRpbmdFbnRyeShlbnRyeSkgfHwgZW50cnkucHJvYmxlbSkgcmV0dXJuIGZhbHNlO1xuICAgIGNvbnN0IGZpbmRpbmdIYXNJZCA9IHR5cGVvZiBlbnRyeS5maW5kaW5nID09PSBcIm51bWJlclwiO1xuICAgIGNvbnN0IHdhaXRzRm9ySXRzRm9ybSA9IHVuc2VudEtleXMuaGFzKGVudHJ5LmFmdGVyID8/IFwiXCIpO1xuICAgIGNvbnN0IG9sZGVzdCA9IG9sZGVzdEVudHJpZXMuZ2V0KGVudHJ5LmZpbmRpbmcpO1xuICAgIGNvbnN0IHdhaXRzRm9yQUNoYW5nZSA9IG9sZGVzdCAhPT0gdW5kZWZpbmVkICYmICFvbGRlc3QucHJvYmxlbTtcbiAgICByZXR1cm4gZmluZGluZ0hhc0lkICYmICF3YWl0c0Zvckl0c0Zvcm0gJiYgIXdhaXRzRm9yQUNoYW5nZTtcbiAgfSk7XG59XG5cbi8qKlxuICogVGFrZXMgYSBkZWxpdmVyZWQgZW50cnkgb2ZmIHRoZSBxdWV1ZSwgYW5kIHBvaW50cyB0aGUgZW50cmllcyBhZnRlciBpdCBhdCB0aGUgc2F2ZWQgZmluZGluZy5cbiAqIGBpc093bldvcmtgIHNheXMgdGhhdCBgc2F2ZWRgIGhvbGRzIG5vdGhpbmcgdGhhdCB0aGUgdXNlciBoYXMgbm90IHNlZW4uXG4gKi9cbmV4cG9ydCBmdW5jdGlvbiBhZnRlckRlbGl2ZXJ5KFxuICBlbnRyaWVzOiBRdWV1ZUVudHJ5W10sXG4gIGRlbGl2ZXJlZDogRmluZGluZ0VudHJ5LFxuICBzYXZlZDogRmluZGluZyxcbiAgaXNPd25Xb3JrOiBib29sZWFuLFxuKTogUXVldWVFbnRyeVtdIHtcbiAgY29uc3QgcmVzdCA9IGVudHJpZXMuZmlsdGVyKChlbnRyeSkgPT4gZW50cnkua2V5ICE9PSBkZWxpdmVyZWQua2V5KTtcbiAgY29uc3QgYW5vdGhlclRhYldhc0ZpcnN0ID0gcmVzdC5sZW5ndGggPT09IGVudHJpZXMubGVuZ3RoO1xuICBpZiAoYW5vdGhlclRhYldhc0ZpcnN0KSByZXR1cm4gZW50cmllcztcbiAgY29uc3QgbmV4dCA9IHJlc3QuZmluZCgoZW50cnkpID0+IGlzRmluZGluZ0VudHJ5KGVudHJ5KSAmJiBlbnRyeS5maW5kaW5nID09PSBkZWxpdmVyZWQuZmluZGluZyk7XG4gIGNvbnN0IHsgaWQsIG51bWJlciB9ID0gc2F2ZWQ7XG4gIHJldHVybiByZXN0Lm1hcCgoZW50cnkpID0+IHtcbiAgICBpZiAoZW50cnkuZmluZGluZyAhPT0gZGVsaXZlcmVkLmZpbmRpbmcpIHJldHVybiBlbnRyeTtcbiAgICBpZiAoIWlzRmluZGluZ0VudHJ5KGVudHJ5KSkgcmV0dXJuIHsgLi4uZW50cnksIGZpbmRpbmc6IGlkLCBudW1iZXIgfTtcbiAgICAvLyBJZiB0aGUgYW5zd2VyIG1heSBob2xkIHNvbWVvbmUgZWxzZSdzIGNoYW5nZSwgdGhlIG5leHQgZW50cnkgbXVzdCBzdGlsbCBydW4gaW50byB0aGF0LlxuICAgIGNvbnN0IGJhc2UgPSBpc093bldvcmsgJiYgZW50cnkgPT09IG5leHQgPyBzYXZlZCA6IHsgLi4uZW50cnkuYmFzZSwgaWQsIG51bWJlciB9O1xuICAgIHJldHVybiB7IC4uLmVudHJ5LCBmaW5kaW5nOiBpZCwgYmFzZSB9O1xuICB9KTtcbn1cbiIsICIvLyBXaGljaCBmaW5kaW5ncyBjb3VudCwgYW5kIHdpdGggd2hhdCByYXRpbmcuXG5pbXBvcnQgdHlwZSB7IEZpbmRpbmcgfSBmcm9tIFwiLi90eXBlc1wiO1xuXG4vKiogQW4gb3BlbiBmaW5kaW5nIGNvdW50cyBmb3IgdGhlIHJhdGluZywgYW5kIHRoZSBuZXh0IGluc3BlY3Rpb24gY2FycmllcyBpdCBmb3J3YXJkLiAqL1xuZXhwb3J0IGNvbnN0IGlzT3BlbiA9ICh7IG91dGNvbWUgfTogRmluZGluZyk6IGJvb2xlYW4gPT5cbiAgIVtcInJlcGFpcmVkXCIsIFwibm90X2ZvdW5kXCIsIFwibWVyZ2VkXCJdLmluY2x1ZGVzKG91dGNvbWUpO1xuXG4vKiogUmV0dXJucyB0aGUgcmF0aW5nIG9mIHRoZSBmaW5kaW5nJ3MgZGFtYWdlIGdyb3VwLCBlbHNlIGl0cyBvd24gc2NvcmUuIEEgY2xvc2VkIG9uZSBoYXMgbm9uZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBlZmZlY3RpdmVSYXRpbmcoZmluZGluZzogRmluZGluZywgZ3JvdXBSYXRpbmc6IG51bWJlciB8IHVuZGVmaW5lZCk6IG51bWJlciB8IG51bGwge1xuICByZXR1cm4gaXNPcGVuKGZpbmRpbmcpID8gKGdyb3VwUmF0aW5nID8/IGZpbmRpbmcuc2NvcmUpIDogbnVsbDtcbn1cbiIsICIvLyBUaGUgQVBJJ3MgbGltaXRzIHRoYXQgYSBzY3JlZW4ga2VlcHMgdG8gYmVmb3JlIGl0IHNlbmRzLiBBIHNoYXJlZCB0ZXN0IGhvbGRzIHRoZW0gdG8gdGhlIHNlcnZlcidzLlxuZXhwb3J0IGNvbnN0IE1BWF9TRUNUSU9OUyA9IDY7XG5leHBvcnQgY29uc3QgTUFYX1NDQU5fUEFJUlMgPSAxMDA7XG5leHBvcnQgY29uc3QgTUFYX1NVUFBPUlRTX09SX0xPQURTID0gMjA7XG5leHBvcnQgY29uc3QgTUFYX1NLRVRDSF9TVFJPS0VTID0gMTAwO1xuZXhwb3J0IGNvbnN0IE1BWF9TS0VUQ0hfUE9JTlRTID0gNTAwMDtcbmV4cG9ydCBjb25zdCBNQVhfVFJBQ0VfQ0xJQ0tTID0gMjA7XG5leHBvcnQgY29uc3QgTUFYX0lEU19CWVRFUyA9IDUgKiAyICoqIDIwO1xuIiwgIi8vIFdoYXQgZm9sbG93cyBmcm9tIGEgc2NhbGUncyBiYW5kcy4gTm8gc2NoZW1lJ3Mgb3duIHZhbHVlcyBhcmUga25vd24gaGVyZS5cbmltcG9ydCB0eXBlIHsgU2NhbGUgfSBmcm9tIFwiLi9zY2hlbWVzXCI7XG5cbi8qKiBUaGUgY29sb3VyIG9mIGEgYmFuZCB0aGF0IHNheXMgdGhhdCBub3RoaW5nIGNvdWxkIGJlIHNlZW4uIEl0IGlzIG5laXRoZXIgZ29vZCBub3IgYmFkLiAqL1xuZXhwb3J0IGNvbnN0IE5PVF9JTlNQRUNUQUJMRV9DT0xPVVIgPSA5O1xuXG4vKiogVGVsbCB3aGV0aGVyIHRoZSB2YWx1ZSB0YWtlcyBwYXJ0IGluIGEgd29yc3Qgb3IgYSBzcHJlYWQuICovXG5leHBvcnQgZnVuY3Rpb24gY291bnRzKHZhbHVlOiBudW1iZXIsIHNjYWxlOiBTY2FsZSB8IG51bGwpOiBib29sZWFuIHtcbiAgY29uc3Qgbm90SW5zcGVjdGFibGUgPSBzY2FsZT8uYmFuZHMuZmluZCgoeyBjb2xvdXIgfSkgPT4gY29sb3VyID09PSBOT1RfSU5TUEVDVEFCTEVfQ09MT1VSKTtcbiAgcmV0dXJuIHZhbHVlICE9PSBub3RJbnNwZWN0YWJsZT8udXBfdG87XG59XG5cbi8qKiBSZXR1cm4gYSBrZXkgdGhhdCBzb3J0cyBkYW1hZ2VzIGZyb20gZ29vZCB0byBiYWQsIHdpdGggdGhvc2UgdGhhdCBkbyBub3QgY291bnQgZmlyc3QuICovXG5leHBvcnQgZnVuY3Rpb24gcmFuayh2YWx1ZTogbnVtYmVyIHwgbnVsbCwgc2NhbGU6IFNjYWxlIHwgbnVsbCk6IG51bWJlciB7XG4gIHJldHVybiB2YWx1ZSAhPT0gbnVsbCAmJiBjb3VudHModmFsdWUsIHNjYWxlKSA/IHZhbHVlIDogMDtcbn1cblxuLyoqIFJldHVybiBhIGtleSB0aGF0IHNvcnRzIHRoZSBiYW5kcycgY29sb3VycyBpbiB0aGUgc2FtZSB3YXkuICovXG5leHBvcnQgZnVuY3Rpb24gY29sb3VyUmFuayhjb2xvdXI6IG51bWJlcik6IG51bWJlciB7XG4gIHJldHVybiBjb2xvdXIgPT09IE5PVF9JTlNQRUNUQUJMRV9DT0xPVVIgPyAwIDogY29sb3VyO1xufVxuXG4vKiogUmV0dXJuIHRoZSB2YWx1ZXMgb2YgdGhlIGNsYXNzZXMgdGhhdCBjb3VudCwgb24gYSBzY2FsZSB3aGVyZSBlYWNoIGJhbmQgaXMgb25lIGNsYXNzLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGNsYXNzZXNPZihzY2FsZTogU2NhbGUgfCBudWxsKTogbnVtYmVyW10ge1xuICByZXR1cm4gKHNjYWxlPy5iYW5kcyA/PyBbXSkubWFwKCh7IHVwX3RvIH0pID0+IHVwX3RvKS5maWx0ZXIoKHZhbHVlKSA9PiBjb3VudHModmFsdWUsIHNjYWxlKSk7XG59XG4iLCAiLy8gVGhlIHJlc3VsdCBvZiBhIHN0cnVjdHVyYWwgY2hlY2ssIGluIGJhbmRzIG9mIGNvbG91ciBvbiB0aGUgZWxlbWVudCdzIGRlZmxlY3RlZCBzdXJmYWNlLlxuaW1wb3J0IHtcbiAgQm94MyxcbiAgQnVmZmVyQXR0cmlidXRlLFxuICBCdWZmZXJHZW9tZXRyeSxcbiAgQ29sb3IsXG4gIERvdWJsZVNpZGUsXG4gIE1hdHJpeDQsXG4gIE1lc2gsXG4gIHR5cGUgUGxhbmUsXG4gIHR5cGUgUmF5LFxuICBSYXljYXN0ZXIsXG4gIFNoYWRlck1hdGVyaWFsLFxuICBWZWN0b3IzLFxufSBmcm9tIFwidGhyZWVcIjtcbmltcG9ydCB0eXBlIHsgRnJhbWUsIFF1YW50aXR5IH0gZnJvbSBcIi4uL3JlY29yZC9hbmFseXNlc1wiO1xuXG4vKiogRnJvbSBsaWdodCB0byBkYXJrLiBgYW5hbHlzaXMvcHJvYmxlbS5weWAgaGFzIHRoZSBzYW1lLiAqL1xuZXhwb3J0IGNvbnN0IEJBTkRTID0gW1xuICBcIiNmY2Y4YzRcIixcbiAgXCIjZmRkOThhXCIsXG4gIFwiI2ZiYjA2MlwiLFxuICBcIiNmNDgzNGZcIixcbiAgXCIjZGQ1NTYwXCIsXG4gIFwiI2IxMzg3M1wiLFxuICBcIiM3OTI1N2NcIixcbiAgXCIjM2QxNjY3XCIsXG5dO1xuXG4vKiogRWFjaCB2ZXJ0ZXggaGFzIGEgcG9zaXRpb24sIGEgZGlzcGxhY2VtZW50LCBhbmQgdGhlbiB0aGVzZS4gKi9cbmNvbnN0IFNUUkVTU0VTID0gW1widm9uX21pc2VzXCIsIFwidGVuc2lvblwiLCBcImNvbXByZXNzaW9uXCJdO1xuY29uc3QgU1RSSURFID0gOTtcblxuY29uc3QgdmVydGV4U2hhZGVyID0gLyogZ2xzbCAqLyBgXG4gIGF0dHJpYnV0ZSBmbG9hdCB2YWx1ZTtcbiAgdmFyeWluZyBmbG9hdCB2VmFsdWU7XG4gIHZhcnlpbmcgdmVjMyB2VmlldztcbiAgI2luY2x1ZGUgPGNsaXBwaW5nX3BsYW5lc19wYXJzX3ZlcnRleD5cbiAgdm9pZCBtYWluKCkge1xuICAgIHZlYzQgbXZQb3NpdGlvbiA9IG1vZGVsVmlld01hdHJpeCAqIHZlYzQocG9zaXRpb24sIDEuMCk7XG4gICAgdlZhbHVlID0gdmFsdWU7XG4gICAgdlZpZXcgPSBtdlBvc2l0aW9uLnh5ejtcbiAgICBnbF9Qb3NpdGlvbiA9IHByb2plY3Rpb25NYXRyaXggKiBtdlBvc2l0aW9uO1xuICAgICNpbmNsdWRlIDxjbGlwcGluZ19wbGFuZXNfdmVydGV4PlxuICB9YDtcblxuY29uc3QgZnJhZ21lbnRTaGFkZXIgPSAvKiBnbHNsICovIGBcbiAgdW5pZm9ybSB2ZWMzIGJhbmRzWyR7QkFORFMubGVuZ3RofV07XG4gIHVuaWZvcm0gZmxvYXQgZW5kO1xuICB2YXJ5aW5nIGZsb2F0IHZWYWx1ZTtcbiAgdmFyeWluZyB2ZWMzIHZWaWV3O1xuICAjaW5jbHVkZSA8Y2xpcHBpbmdfcGxhbmVzX3BhcnNfZnJhZ21lbnQ+XG4gIHZvaWQgbWFpbigpIHtcbiAgICAjaW5jbHVkZSA8Y2xpcHBpbmdfcGxhbmVzX2ZyYWdtZW50PlxuICAgIGludCBiYW5kID0gaW50KGNsYW1wKHZWYWx1ZSAvIGVuZCAqICR7QkFORFMubGVuZ3RofS4wLCAwLjAsICR7QkFORFMubGVuZ3RoIC0gMX0uMCkpO1xuICAgIHZlYzMgbm9ybWFsID0gbm9ybWFsaXplKGNyb3NzKGRGZHgodlZpZXcpLCBkRmR5KHZWaWV3KSkpO1xuICAgIGZsb2F0IGxpZ2h0ID0gMC44ICsgMC4yICogYWJzKGRvdChub3JtYWwsIG5vcm1hbGl6ZSh2ZWMzKDAuMywgMC41LCAwLjgpKSkpO1xuICAgIC8vIFdoZXJlIGEgc2VjdGlvbiBvcGVucyBpdCwgdGhlIGluc2lkZSBpcyBubyByZXN1bHQuXG4gICAgZ2xfRnJhZ0NvbG9yID0gdmVjNChnbF9Gcm9udEZhY2luZyA/IGJhbmRzW2JhbmRdICogbGlnaHQgOiB2ZWMzKDAuNiksIDEuMCk7XG4gIH1gO1xuXG5leHBvcnQgaW50ZXJmYWNlIFNob3duIGV4dGVuZHMgRnJhbWUge1xuICBieXRlczogQXJyYXlCdWZmZXI7XG4gIHF1YW50aXR5OiBRdWFudGl0eTtcbiAgLyoqIE9mIHRoZSBzY2FsZS4gKi9cbiAgZW5kOiBudW1iZXI7XG4gIG1hZ25pZmllZDogbnVtYmVyO1xufVxuXG5leHBvcnQgY2xhc3MgU3RyZXNzIGV4dGVuZHMgTWVzaDxCdWZmZXJHZW9tZXRyeSwgU2hhZGVyTWF0ZXJpYWw+IHtcbiAgY29uc3RydWN0b3IoXG4gICAgcGxhbmVzOiBQbGFuZVtdLFxuICAgIHByaXZhdGUgcmVhZG9ubHkgY2hhbmdlZDogKCkgPT4gdm9pZCxcbiAgKSB7XG4gICAgY29uc3QgYmFuZHMgPSBCQU5EUy5tYXAoKGhleCkgPT4gbmV3IENvbG9yKGhleCkuY29udmVydExpbmVhclRvU1JHQigpKTtcbiAgICBjb25zdCB1bmlmb3JtcyA9IHsgYmFuZHM6IHsgdmFsdWU6IGJhbmRzIH0sIGVuZDogeyB2YWx1ZTogMSB9IH07XG4gICAgY29uc3Qgb3B0aW9ucyA9IHsgc2lkZTogRG91YmxlU2lkZSwgY2xpcHBpbmc6IHRydWUsIGNsaXBwaW5nUGxhbmVzOiBwbGFuZXMgfTtcbiAgICBzdXBlcihcbiAgICAgIG5ldyBCdWZmZXJHZW9tZXRyeSgpLFxuICAgICAgbmV3IFNoYWRlck1hdGVyaWFsKHsgdmVydGV4U2hhZGVyLCBmcmFnbWVudFNoYWRlciwgdW5pZm9ybXMsIC4uLm9wdGlvbnMgfSksXG4gICAgKTtcbiAgICB0aGlzLnZpc2libGUgPSB0aGlzLm1hdHJpeEF1dG9VcGRhdGUgPSBmYWxzZTtcbiAgfVxuXG4gIHNob3coc2hvd246IFNob3duIHwgbnVsbCk6IHZvaWQge1xuICAgIHRoaXMuZ2VvbWV0cnkuZGlzcG9zZSgpO1xuICAgIHRoaXMuZ2VvbWV0cnkgPSBzaG93biA/IGdlb21ldHJ5T2Yoc2hvd24pIDogbmV3IEJ1ZmZlckdlb21ldHJ5KCk7XG4gICAgdGhpcy52aXNpYmxlID0gISFzaG93bjtcbiAgICBpZiAoc2hvd24pIHtcbiAgICAgIGNvbnN0IFt4LCB5LCB6XSA9IHNob3duLmF4ZXMubWFwKChheGlzKSA9PiBuZXcgVmVjdG9yMyguLi5heGlzKSk7XG4gICAgICB0aGlzLm1hdHJpeCA9IG5ldyBNYXRyaXg0KCkubWFrZUJhc2lzKHgsIHksIHopLnNldFBvc2l0aW9uKC4uLnNob3duLm9yaWdpbik7XG4gICAgICB0aGlzLnVwZGF0ZU1hdHJpeFdvcmxkKHRydWUpO1xuICAgICAgdGhpcy5tYXRlcmlhbC51bmlmb3Jtcy5lbmQudmFsdWUgPSBzaG93bi5lbmQ7XG4gICAgfVxuICAgIHRoaXMuY2hhbmdlZCgpO1xuICB9XG5cbiAgZ2V0IGJveCgpOiBCb3gzIHtcbiAgICByZXR1cm4gbmV3IEJveDMoKS5zZXRGcm9tT2JqZWN0KHRoaXMpO1xuICB9XG5cbiAgLyoqIFRoZSB2YWx1ZSB3aGVyZSBhIHJheSBtZWV0cyBpdC4gKi9cbiAgdmFsdWVBdCh7IG9yaWdpbiwgZGlyZWN0aW9uIH06IFJheSk6IG51bWJlciB8IG51bGwge1xuICAgIGNvbnN0IFtoaXRdID0gdGhpcy52aXNpYmxlID8gbmV3IFJheWNhc3RlcihvcmlnaW4sIGRpcmVjdGlvbikuaW50ZXJzZWN0T2JqZWN0KHRoaXMpIDogW107XG4gICAgaWYgKCFoaXQ/LmZhY2UgfHwgIWhpdC5iYXJ5Y29vcmQpIHJldHVybiBudWxsO1xuICAgIGNvbnN0IHsgYSwgYiwgYyB9ID0gaGl0LmZhY2U7XG4gICAgY29uc3QgdmFsdWVzID0gdGhpcy5nZW9tZXRyeS5nZXRBdHRyaWJ1dGUoXCJ2YWx1ZVwiKTtcbiAgICByZXR1cm4gaGl0LmJhcnljb29yZC5kb3QobmV3IFZlY3RvcjModmFsdWVzLmdldFgoYSksIHZhbHVlcy5nZXRYKGIpLCB2YWx1ZXMuZ2V0WChjKSkpO1xuICB9XG59XG5cbmZ1bmN0aW9uIGdlb21ldHJ5T2YoeyBieXRlcywgcXVhbnRpdHksIG1hZ25pZmllZCB9OiBTaG93bik6IEJ1ZmZlckdlb21ldHJ5IHtcbiAgY29uc3QgW2NvdW50LCBmYWNlc10gPSBuZXcgVWludDMyQXJyYXkoYnl0ZXMsIDAsIDIpO1xuICBjb25zdCByb3dzID0gbmV3IEZsb2F0MzJBcnJheShieXRlcywgOCwgY291bnQgKiBTVFJJREUpO1xuICBjb25zdCBbcG9zaXRpb25zLCB2YWx1ZXNdID0gW25ldyBGbG9hdDMyQXJyYXkoMyAqIGNvdW50KSwgbmV3IEZsb2F0MzJBcnJheShjb3VudCldO1xuICBjb25zdCBjb2x1bW4gPSBTVFJFU1NFUy5pbmRleE9mKHF1YW50aXR5KTtcbiAgZm9yIChsZXQgbiA9IDA7IG4gPCBjb3VudDsgbisrKSB7XG4gICAgY29uc3Qgcm93ID0gcm93cy5zdWJhcnJheShuICogU1RSSURFLCAobiArIDEpICogU1RSSURFKTtcbiAgICBmb3IgKGNvbnN0IGF4aXMgb2YgWzAsIDEsIDJdKSBwb3NpdGlvbnNbMyAqIG4gKyBheGlzXSA9IHJvd1theGlzXSArIG1hZ25pZmllZCAqIHJvd1szICsgYXhpc107XG4gICAgdmFsdWVzW25dID0gY29sdW1uIDwgMCA/IDEwMDAgKiBNYXRoLmh5cG90KHJvd1szXSwgcm93WzRdLCByb3dbNV0pIDogcm93WzYgKyBjb2x1bW5dO1xuICB9XG4gIHJldHVybiBuZXcgQnVmZmVyR2VvbWV0cnkoKVxuICAgIC5zZXRBdHRyaWJ1dGUoXCJwb3NpdGlvblwiLCBuZXcgQnVmZmVyQXR0cmlidXRlKHBvc2l0aW9ucywgMykpXG4gICAgLnNldEF0dHJpYnV0ZShcInZhbHVlXCIsIG5ldyBCdWZmZXJBdHRyaWJ1dGUodmFsdWVzLCAxKSlcbiAgICAuc2V0SW5kZXgobmV3IEJ1ZmZlckF0dHJpYnV0ZShuZXcgVWludDMyQXJyYXkoYnl0ZXMsIDggKyByb3dzLmJ5dGVMZW5ndGgsIDMgKiBmYWNlcyksIDEpKTtcbn1cbiIsICIvLyBTdHJ1Y3R1cmFsIGNoZWNrcywgem9uZXMgYW5kIHRoZWlyIGV2ZW50cyBpbiB3b3Jkcy5cblxuaW1wb3J0IHsgZWxlbWVudExhYmVsIH0gZnJvbSBcIi4uLy4uL2Jhc2UvbGFiZWxzXCI7XG5pbXBvcnQgeyBfLCBmb3JtYXRGaWd1cmUsIGZvcm1hdE1lYXN1cmVkLCBmb3JtYXROdW1iZXIsIG5nZXR0ZXh0IH0gZnJvbSBcIi4uLy4uL2Jhc2UvdGV4dFwiO1xuaW1wb3J0IHR5cGUgeyBBbmFseXNpcywgTG9hZCwgUXVhbnRpdHksIFN1cHBvcnRLaW5kIH0gZnJvbSBcIi4uLy4uL3JlY29yZC9hbmFseXNlc1wiO1xuaW1wb3J0IHsgcGFydHNPZiB9IGZyb20gXCIuLi8uLi9yZWNvcmQvYXBwbHktZXZlbnRzXCI7XG5pbXBvcnQgdHlwZSB7IFJlY29yZEV2ZW50IH0gZnJvbSBcIi4uLy4uL3JlY29yZC90eXBlc1wiO1xuaW1wb3J0IHR5cGUgeyBab25lLCBab25lS2luZCB9IGZyb20gXCIuLi8uLi9yZWNvcmQvem9uZXNcIjtcbmltcG9ydCB0eXBlIHsgRGVzY3JpcHRpb24gfSBmcm9tIFwiLi4vY29tbW9uL2V2ZW50LWRlc2NyaXB0aW9uXCI7XG5cbmV4cG9ydCBjb25zdCBDQVZFQVQgPSBfKFxuICBcIlRoZSBlbGVtZW50IGFsb25lLCB1bmNyYWNrZWQgYW5kIGxpbmVhciBlbGFzdGljLCB3aXRob3V0IHJlaW5mb3JjZW1lbnQgb3IgcHJlc3RyZXNzLiBUaGlzIGlzIGFuIGFpZCB0byBqdWRnZW1lbnQsIGFuZCBubyB2ZXJpZmljYXRpb24gdG8gYSBkZXNpZ24gY29kZS5cIixcbik7XG5cbmV4cG9ydCBjb25zdCBQUkVTRVRTOiBSZWNvcmQ8c3RyaW5nLCBzdHJpbmc+ID0ge1xuICBzaW1wbGU6IF8oXCJTaW1wbHkgc3VwcG9ydGVkIGF0IGl0cyBlbmRzXCIpLFxuICBjYW50aWxldmVyOiBfKFwiQ2FudGlsZXZlciwgZml4ZWQgYXQgaXRzIHN0YXJ0XCIpLFxuICBjYW50aWxldmVyX2VuZDogXyhcIkNhbnRpbGV2ZXIsIGZpeGVkIGF0IGl0cyBlbmRcIiksXG4gIGZpeGVkOiBfKFwiRml4ZWQgYXQgYm90aCBlbmRzXCIpLFxuICByZXN0aW5nOiBfKFwiV2hlcmUgaXQgcmVzdHMgaW4gdGhlIG1vZGVsXCIpLFxuICBmYWNlczogXyhcIlBpY2tlZCBmYWNlc1wiKSxcbn07XG5leHBvcnQgY29uc3QgU1VQUE9SVFM6IFJlY29yZDxTdXBwb3J0S2luZCwgc3RyaW5nPiA9IHtcbiAgcGlubmVkOiBfKFwiUGlubmVkXCIpLFxuICBzbGlkaW5nOiBfKFwiU2xpZGluZ1wiKSxcbiAgZml4ZWQ6IF8oXCJGaXhlZFwiKSxcbn07XG5leHBvcnQgY29uc3QgTE9BRFM6IFJlY29yZDxMb2FkW1wia2luZFwiXSwgW25hbWU6IHN0cmluZywgdW5pdDogc3RyaW5nXT4gPSB7XG4gIGxpbmU6IFtfKFwiTGluZSBsb2FkXCIpLCBcImtOL21cIl0sXG4gIHBvaW50OiBbXyhcIlBvaW50IGxvYWRcIiksIFwia05cIl0sXG4gIGFyZWE6IFtfKFwiQXJlYSBsb2FkXCIpLCBcImtOL21cdTAwQjJcIl0sXG59O1xuZXhwb3J0IGNvbnN0IERJUkVDVElPTlM6IFJlY29yZDxMb2FkW1wiZGlyZWN0aW9uXCJdLCBzdHJpbmc+ID0ge1xuICBkb3duOiBfKFwiZG93bndhcmRcIiksXG4gIHg6IF8oXCJhbG9uZyB0aGUgZWxlbWVudFwiKSxcbiAgeTogXyhcImFsb25nIGl0cyBheGlzIHlcIiksXG4gIHo6IF8oXCJhbG9uZyBpdHMgYXhpcyB6XCIpLFxuICBmYWNlOiBfKFwiYWdhaW5zdCB0aGUgZmFjZVwiKSxcbn07XG5leHBvcnQgY29uc3QgRklORU5FU1MgPSB7IGNvYXJzZTogXyhcIkNvYXJzZVwiKSwgbm9ybWFsOiBfKFwiTm9ybWFsXCIpLCBmaW5lOiBfKFwiRmluZVwiKSB9O1xuZXhwb3J0IGNvbnN0IFNUQVRFUyA9IHsgaW50YWN0OiBfKFwiSW50YWN0XCIpLCBkYW1hZ2VkOiBfKFwiRGFtYWdlZFwiKSB9O1xuZXhwb3J0IGNvbnN0IFFVQU5USVRJRVM6IFJlY29yZDxRdWFudGl0eSwgW25hbWU6IHN0cmluZywgdW5pdDogc3RyaW5nXT4gPSB7XG4gIHZvbl9taXNlczogW18oXCJWb24gTWlzZXMgc3RyZXNzXCIpLCBcIk1QYVwiXSxcbiAgdGVuc2lvbjogW18oXCJQcmluY2lwYWwgdGVuc2lvblwiKSwgXCJNUGFcIl0sXG4gIGNvbXByZXNzaW9uOiBbXyhcIlByaW5jaXBhbCBjb21wcmVzc2lvblwiKSwgXCJNUGFcIl0sXG4gIGRlZmxlY3Rpb246IFtfKFwiRGVmbGVjdGlvblwiKSwgXCJtbVwiXSxcbn07XG4vKiogVGhlIGNvbG91cnMgYXJlIGFwYXJ0IGZyb20gdGhvc2Ugb2YgcmF0aW5ncyBhbmQgb2YgZGFtYWdlLiAqL1xuZXhwb3J0IGNvbnN0IFpPTkVfS0lORFM6IFJlY29yZDxab25lS2luZCwgW25hbWU6IHN0cmluZywgY29sb3VyOiBudW1iZXJdPiA9IHtcbiAgc2FnZ2luZzogW18oXCJTYWdnaW5nIGF0IG1pZC1zcGFuXCIpLCAweDAwODk3Yl0sXG4gIGhvZ2dpbmc6IFtfKFwiSG9nZ2luZyBvdmVyIGEgc3VwcG9ydFwiKSwgMHg2YTRmYzJdLFxuICBzaGVhcjogW18oXCJTaGVhciBuZWFyIGEgc3VwcG9ydFwiKSwgMHhhODdiMDBdLFxuICBiZWFyaW5nOiBbXyhcIkJlYXJpbmcgYXJlYVwiKSwgMHg0ZDdmMWFdLFxuICBqb2ludDogW18oXCJKb2ludFwiKSwgMHg0NTVhNjRdLFxufTtcblxuZXhwb3J0IGNvbnN0IHdpdGhVbml0ID0gKHZhbHVlOiBudW1iZXIsIHVuaXQ6IHN0cmluZyk6IHN0cmluZyA9PlxuICBgJHtmb3JtYXRGaWd1cmUodmFsdWUpfVxcdTAwYTAke3VuaXR9YDtcbmV4cG9ydCBjb25zdCBhbG9uZ0xhYmVsID0gKG1ldHJlczogbnVtYmVyKTogc3RyaW5nID0+IGAke2Zvcm1hdE51bWJlcihtZXRyZXMsIDIpfVxcdTAwYTBtYDtcblxuZXhwb3J0IGZ1bmN0aW9uIGNoYW5nZUxhYmVsKGludGFjdDogbnVtYmVyLCBkYW1hZ2VkOiBudW1iZXIpOiBzdHJpbmcge1xuICBjb25zdCBoYXNOb0Jhc2lzID0gIWludGFjdCB8fCBpbnRhY3QgPD0gMWUtMyAqIGRhbWFnZWQ7XG4gIGlmIChoYXNOb0Jhc2lzKSByZXR1cm4gXCJcIjtcbiAgY29uc3QgcGVyY2VudCA9IDEwMCAqIChkYW1hZ2VkIC8gaW50YWN0IC0gMSk7XG4gIGNvbnN0IHNpemUgPSBgJHtmb3JtYXRNZWFzdXJlZChNYXRoLmFicyhwZXJjZW50KSwgMSl9JWA7XG4gIGlmIChNYXRoLmFicyhwZXJjZW50KSA8IDAuMDUpIHJldHVybiBzaXplO1xuICByZXR1cm4gcGVyY2VudCA+IDAgPyBgKyR7c2l6ZX1gIDogYFx1MjIxMiR7c2l6ZX1gO1xufVxuXG5leHBvcnQgY29uc3QgYW5hbHlzaXNMYWJlbCA9ICh7IHRpdGxlLCBlbGVtZW50LCBlbGVtZW50X25hbWUgfTogQW5hbHlzaXMpOiBzdHJpbmcgPT5cbiAgdGl0bGUgfHwgZWxlbWVudExhYmVsKHsgZ2xvYmFsX2lkOiBlbGVtZW50LCBjbGFzczogXCJcIiwgbmFtZTogZWxlbWVudF9uYW1lIH0pIHx8IF8oXCJFbGVtZW50XCIpO1xuXG5leHBvcnQgZnVuY3Rpb24gbG9hZExhYmVsKHsga2luZCwgdmFsdWUsIGRpcmVjdGlvbiwgZnJvbV9tLCB0b19tIH06IExvYWQsIGxlbmd0aDogbnVtYmVyKTogc3RyaW5nIHtcbiAgY29uc3QgdmFsdWVzID0ge1xuICAgIGxvYWQ6IGAke3dpdGhVbml0KHZhbHVlLCBMT0FEU1traW5kXVsxXSl9ICR7RElSRUNUSU9OU1tkaXJlY3Rpb25dfWAsXG4gICAgc3RhcnQ6IGFsb25nTGFiZWwoZnJvbV9tID8/IDApLFxuICAgIGVuZDogYWxvbmdMYWJlbCh0b19tID8/IGxlbmd0aCksXG4gIH07XG4gIGlmIChraW5kID09PSBcInBvaW50XCIpIHJldHVybiBfKFwiJShsb2FkKXMsIGF0ICUoc3RhcnQpc1wiLCB2YWx1ZXMpO1xuICByZXR1cm4gZnJvbV9tIHx8IHRvX20gPyBfKFwiJShsb2FkKXMsIGZyb20gJShzdGFydClzIHRvICUoZW5kKXNcIiwgdmFsdWVzKSA6IHZhbHVlcy5sb2FkO1xufVxuXG5mdW5jdGlvbiB6b25lc1RpdGxlKHZlcmI6IHN0cmluZywgY291bnQ6IG51bWJlcik6IHN0cmluZyB7XG4gIGlmICh2ZXJiID09PSBcImNyZWF0ZWRcIikgcmV0dXJuIF8oXCJBZGRlZCBhIHZ1bG5lcmFibGUgem9uZVwiKTtcbiAgaWYgKHZlcmIgPT09IFwidXBkYXRlZFwiKSByZXR1cm4gXyhcIkNoYW5nZWQgYSB2dWxuZXJhYmxlIHpvbmVcIik7XG4gIGlmICh2ZXJiID09PSBcInJlc3RvcmVkXCIpIHJldHVybiBfKFwiUmVzdG9yZWQgYSB2dWxuZXJhYmxlIHpvbmVcIik7XG4gIGlmICh2ZXJiID09PSBcInJlbW92ZWRcIilcbiAgICByZXR1cm4gbmdldHRleHQoXG4gICAgICBcIlJlbW92ZWQgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZVwiLFxuICAgICAgXCJSZW1vdmVkICUoY291bnQpcyB2dWxuZXJhYmxlIHpvbmVzXCIsXG4gICAgICBjb3VudCxcbiAgICApO1xuICBpZiAodmVyYiA9PT0gXCJjYXJyaWVkXCIpXG4gICAgcmV0dXJuIG5nZXR0ZXh0KFxuICAgICAgXCJUb29rIG92ZXIgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZVwiLFxuICAgICAgXCJUb29rIG92ZXIgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZXNcIixcbiAgICAgIGNvdW50LFxuICAgICk7XG4gIHJldHVybiBuZ2V0dGV4dChcbiAgICBcIlByb3Bvc2VkICUoY291bnQpcyB2dWxuZXJhYmxlIHpvbmVcIixcbiAgICBcIlByb3Bvc2VkICUoY291bnQpcyB2dWxuZXJhYmxlIHpvbmVzXCIsXG4gICAgY291bnQsXG4gICk7XG59XG5cbi8qKiBOdWxsIGZvciBhbiBldmVudCBhYm91dCBzb21ldGhpbmcgZWxzZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBkZXNjcmliZUFuYWx5c2lzRXZlbnQoZXZlbnQ6IFJlY29yZEV2ZW50KTogRGVzY3JpcHRpb24gfCBudWxsIHtcbiAgY29uc3QgeyBzdWJqZWN0LCB2ZXJiLCByb3dzIH0gPSBwYXJ0c09mKGV2ZW50KTtcbiAgaWYgKHN1YmplY3QgPT09IFwiem9uZVwiKVxuICAgIHJldHVybiBbem9uZXNUaXRsZSh2ZXJiLCByb3dzLmxlbmd0aCksIHJvd3MubGVuZ3RoID09PSAxICYmIChyb3dzWzBdIGFzIFpvbmUpLm5hbWVdO1xuICBpZiAoc3ViamVjdCAhPT0gXCJhbmFseXNpc1wiKSByZXR1cm4gbnVsbDtcbiAgY29uc3QgdGl0bGUgPSB7XG4gICAgc3RhcnRlZDogXyhcIlN0YXJ0ZWQgYSBzdHJ1Y3R1cmFsIGNoZWNrXCIpLFxuICAgIHJlbW92ZWQ6IF8oXCJSZW1vdmVkIGEgc3RydWN0dXJhbCBjaGVja1wiKSxcbiAgICByZXN0b3JlZDogXyhcIlJlc3RvcmVkIGEgc3RydWN0dXJhbCBjaGVja1wiKSxcbiAgfVt2ZXJiXTtcbiAgcmV0dXJuIFt0aXRsZSA/PyBfKFwiU29sdmVkIGEgc3RydWN0dXJhbCBjaGVja1wiKSwgYW5hbHlzaXNMYWJlbChldmVudC5kYXRhIGFzIEFuYWx5c2lzKV07XG59XG4iLCAiLy8gU2hhcGVzIGFuZCB0aGVpciBxdWFudGl0aWVzIGluIHdvcmRzLlxuXG5pbXBvcnQgeyBfLCBmb3JtYXRGaWd1cmUsIGZvcm1hdE1lYXN1cmVkLCBmb3JtYXROdW1iZXIgfSBmcm9tIFwiLi4vLi4vYmFzZS90ZXh0XCI7XG5pbXBvcnQgdHlwZSB7IFF1YW50aXRpZXMsIFNoYXBlLCBTaGFwZUtpbmQgfSBmcm9tIFwiLi4vLi4vcmVjb3JkL3NoYXBlc1wiO1xuaW1wb3J0IHR5cGUgeyBJY29uTmFtZSB9IGZyb20gXCIuLi9jb21tb24vaWNvblwiO1xuXG5leHBvcnQgY29uc3QgS0lORFM6IFJlY29yZDxTaGFwZUtpbmQsIHsgaWNvbjogSWNvbk5hbWU7IGxhYmVsOiBzdHJpbmc7IGhpbnQ6IHN0cmluZyB9PiA9IHtcbiAgcG9pbnQ6IHsgaWNvbjogXCJjaXJjbGUtZG90XCIsIGxhYmVsOiBfKFwiUG9pbnRcIiksIGhpbnQ6IF8oXCJDbGljayB0aGUgc3BvdCBvbiB0aGUgbW9kZWwuXCIpIH0sXG4gIGxpbmU6IHtcbiAgICBpY29uOiBcImFjdGl2aXR5XCIsXG4gICAgbGFiZWw6IF8oXCJDcmFjayBsaW5lXCIpLFxuICAgIGhpbnQ6IF8oXCJDbGljayBhbG9uZyB0aGUgY3JhY2suIFRoZSBsaW5lIGZvbGxvd3MgdGhlIHN1cmZhY2UsIGFsc28gcm91bmQgY29ybmVycy5cIiksXG4gIH0sXG4gIGFyZWE6IHsgaWNvbjogXCJwZW50YWdvblwiLCBsYWJlbDogXyhcIkFyZWFcIiksIGhpbnQ6IF8oXCJDbGljayByb3VuZCB0aGUgYXJlYSwgY29ybmVyIGJ5IGNvcm5lci5cIikgfSxcbiAgc3BhbGw6IHtcbiAgICBpY29uOiBcIm1vdW50YWluXCIsXG4gICAgbGFiZWw6IF8oXCJMb3N0IHZvbHVtZVwiKSxcbiAgICBoaW50OiBfKFwiQ2xpY2sgcm91bmQgaXRzIG91dGxpbmUsIGNvcm5lciBieSBjb3JuZXIsIGFuZCBnaXZlIGl0cyBkZXB0aC5cIiksXG4gIH0sXG4gIGhvbGU6IHsgaWNvbjogXCJkcmlsbFwiLCBsYWJlbDogXyhcIkRyaWxsZWQgaG9sZVwiKSwgaGludDogXyhcIkNsaWNrIHRoZSBjZW50cmUgb2YgdGhlIGhvbGUuXCIpIH0sXG4gIG1lc2g6IHsgaWNvbjogXCJib3hcIiwgbGFiZWw6IF8oXCJNZXNoXCIpLCBoaW50OiBfKFwiQ2xpY2sgd2hlcmUgdGhlIG1lc2gncyBjZW50cmUgYmVsb25ncy5cIikgfSxcbn07XG5cbmV4cG9ydCBjb25zdCBsZW5ndGhMYWJlbCA9IChtOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgbSA8IDAuOTk5NSA/IGAke2Zvcm1hdE1lYXN1cmVkKG0gKiAxMDAwLCAwKX1cXHUwMGEwbW1gIDogYCR7Zm9ybWF0TWVhc3VyZWQobSwgMil9XFx1MDBhMG1gO1xuZXhwb3J0IGNvbnN0IGFyZWFMYWJlbCA9IChtMjogbnVtYmVyKTogc3RyaW5nID0+XG4gIG0yIDwgMC4xID8gYCR7Zm9ybWF0RmlndXJlKG0yICogMWU0LCAxKX1cXHUwMGEwY21cdTAwQjJgIDogYCR7Zm9ybWF0RmlndXJlKG0yLCAzKX1cXHUwMGEwbVx1MDBCMmA7XG5leHBvcnQgY29uc3Qgdm9sdW1lTGFiZWwgPSAobTM6IG51bWJlcik6IHN0cmluZyA9PlxuICBtMyA8IDEgPyBgJHtmb3JtYXRGaWd1cmUobTMgKiAxMDAwLCAzKX1cXHUwMGEwbGAgOiBgJHtmb3JtYXRGaWd1cmUobTMsIDIpfVxcdTAwYTBtXHUwMEIzYDtcbmV4cG9ydCBjb25zdCBzaGFyZUxhYmVsID0gKHNoYXJlOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgc2hhcmUgPiAwICYmIHNoYXJlIDwgMWUtNFxuICAgID8gYDxcXHUwMGEwJHtmb3JtYXROdW1iZXIoMC4wMSwgMil9JWBcbiAgICA6IGAke2Zvcm1hdEZpZ3VyZShzaGFyZSAqIDEwMCwgMil9JWA7XG5cbmZ1bmN0aW9uIGRpcmVjdGlvbkxhYmVsKHsgc2xvcGVfZGVnLCBiZWFyaW5nX2RlZyB9OiBQYXJ0aWFsPFF1YW50aXRpZXM+KTogc3RyaW5nIHtcbiAgaWYgKHNsb3BlX2RlZyA9PSBudWxsKSByZXR1cm4gXCJcIjtcbiAgY29uc3Qgc2xvcGUgPSBfKFwiJShhbmdsZSlzXHUwMEIwIGZyb20gbGV2ZWxcIiwgeyBhbmdsZTogZm9ybWF0TnVtYmVyKHNsb3BlX2RlZykgfSk7XG4gIGlmIChiZWFyaW5nX2RlZyA9PSBudWxsKSByZXR1cm4gc2xvcGU7XG4gIHJldHVybiBgJHtzbG9wZX0sICR7XyhcImJlYXJpbmcgJShhbmdsZSlzXHUwMEIwXCIsIHsgYW5nbGU6IGZvcm1hdE51bWJlcihiZWFyaW5nX2RlZykgfSl9YDtcbn1cblxuLyoqIExhYmVsIGFuZCB2YWx1ZS4gVGhlIHZhbHVlIGlzIGJsYW5rIHdoZXJlIHRoZSBxdWFudGl0eSBkb2VzIG5vdCBhcHBseS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBxdWFudGl0eUZhY3RzKG9mOiBQYXJ0aWFsPFF1YW50aXRpZXM+KTogW3N0cmluZywgc3RyaW5nXVtdIHtcbiAgY29uc3QgbGFiZWxsZWQgPSAodmFsdWU6IG51bWJlciB8IG51bGwgfCB1bmRlZmluZWQsIGxhYmVsOiAodmFsdWU6IG51bWJlcikgPT4gc3RyaW5nKTogc3RyaW5nID0+XG4gICAgdmFsdWUgPT0gbnVsbCA/IFwiXCIgOiBsYWJlbCh2YWx1ZSk7XG4gIGNvbnN0IGxvc3MgPSBvZi5zZWN0aW9uX2xvc3M7XG4gIHJldHVybiBbXG4gICAgW18oXCJMZW5ndGhcIiksIGxhYmVsbGVkKG9mLmxlbmd0aF9tLCBsZW5ndGhMYWJlbCldLFxuICAgIFtfKFwiRGlyZWN0aW9uXCIpLCBkaXJlY3Rpb25MYWJlbChvZildLFxuICAgIFtfKFwiQXJlYVwiKSwgbGFiZWxsZWQob2YuYXJlYV9tMiwgYXJlYUxhYmVsKV0sXG4gICAgW18oXCJTaGFyZSBvZiBzdXJmYWNlXCIpLCBsYWJlbGxlZChvZi5zdXJmYWNlX3NoYXJlLCBzaGFyZUxhYmVsKV0sXG4gICAgW18oXCJEZXB0aFwiKSwgbGFiZWxsZWQob2YuZGVwdGhfbSwgbGVuZ3RoTGFiZWwpXSxcbiAgICBbXyhcIlZvbHVtZSBsb3N0XCIpLCBsYWJlbGxlZChvZi52b2x1bWVfbTMsIHZvbHVtZUxhYmVsKV0sXG4gICAgW1xuICAgICAgXyhcIlNlY3Rpb24gbG9zdFwiKSxcbiAgICAgIGxvc3NcbiAgICAgICAgPyBfKFwiJShhcmVhKXMgKCUoc2hhcmUpcykgYXQgbW9zdCwgJShhbG9uZylzIGFsb25nIHRoZSBlbGVtZW50XCIsIHtcbiAgICAgICAgICAgIGFyZWE6IGFyZWFMYWJlbChsb3NzLmFyZWFfbTIpLFxuICAgICAgICAgICAgc2hhcmU6IHNoYXJlTGFiZWwobG9zcy5zaGFyZSksXG4gICAgICAgICAgICBhbG9uZzogbGVuZ3RoTGFiZWwobG9zcy5hbG9uZ19tKSxcbiAgICAgICAgICB9KVxuICAgICAgICA6IFwiXCIsXG4gICAgXSxcbiAgICBbXyhcIkV4cG9zZWQgYmFyc1wiKSwgbGFiZWxsZWQob2YuZXhwb3NlZF9iYXJzX20sIGxlbmd0aExhYmVsKV0sXG4gIF07XG59XG5cbmV4cG9ydCBmdW5jdGlvbiBzaGFwZUxhYmVsKHsga2luZCwgZGlhbWV0ZXJfbSwgZGVwdGhfbSB9OiBTaGFwZSk6IHN0cmluZyB7XG4gIGNvbnN0IHNpemVzID0gW1xuICAgIGRpYW1ldGVyX20gJiYgYFx1MjMwMFxcdTAwYTAke2xlbmd0aExhYmVsKGRpYW1ldGVyX20pfWAsXG4gICAgZGVwdGhfbSAmJiBfKFwiJShkZXB0aClzIGRlZXBcIiwgeyBkZXB0aDogbGVuZ3RoTGFiZWwoZGVwdGhfbSkgfSksXG4gIF07XG4gIHJldHVybiBbS0lORFNba2luZF0ubGFiZWwsIC4uLnNpemVzXS5maWx0ZXIoQm9vbGVhbikuam9pbihcIiwgXCIpO1xufVxuXG5leHBvcnQgY29uc3QgZHJhd2luZ0xhYmVsID0gKHNoYXBlczogU2hhcGVbXSwgcXVhbnRpdGllczogUXVhbnRpdGllcyB8IG51bGwpOiBzdHJpbmcgPT5cbiAgW1xuICAgIFsuLi5uZXcgU2V0KHNoYXBlcy5tYXAoc2hhcGVMYWJlbCkpXS5qb2luKFwiICsgXCIpLFxuICAgIC4uLnF1YW50aXR5RmFjdHMocXVhbnRpdGllcyA/PyB7fSkuZmxhdE1hcCgoW25hbWUsIHZhbHVlXSkgPT5cbiAgICAgIHZhbHVlID8gYCR7bmFtZX06ICR7dmFsdWV9YCA6IFtdLFxuICAgICksXG4gIF1cbiAgICAuZmlsdGVyKEJvb2xlYW4pXG4gICAgLmpvaW4oXCI7IFwiKTtcbiIsICJpbXBvcnQgdHlwZSB7IEZpbmRpbmcgfSBmcm9tIFwiLi4vLi4vc3JjL3JlY29yZC90eXBlc1wiO1xuXG4vKiogUmV0dXJucyBhIHNhdmVkIGZpbmRpbmcgdGhhdCBoYXMgbm8gcGxhY2UsIHJhdGluZyBvciBwaG90bywgd2l0aCB0aGVzZSBmaWVsZHMgbGFpZCBvdmVyIGl0LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGZpbmRpbmcoZmllbGRzOiBQYXJ0aWFsPEZpbmRpbmc+ID0ge30pOiBGaW5kaW5nIHtcbiAgcmV0dXJuIHtcbiAgICBpZDogNyxcbiAgICBudW1iZXI6IDMsXG4gICAgcmV2aXNpb246IDEsXG4gICAgdHlwZTogXCIxMjAxXCIsXG4gICAgdHlwZV9uYW1lOiBcIkNyYWNrXCIsXG4gICAgZGVzY3JpcHRpb246IFwiXCIsXG4gICAgcGFydDogXCJcIixcbiAgICBwbGFjZTogXCJcIixcbiAgICBlbGVtZW50OiBudWxsLFxuICAgIGVsZW1lbnRfbmFtZTogbnVsbCxcbiAgICBlbGVtZW50X2NsYXNzOiBudWxsLFxuICAgIHBvc2l0aW9uOiBudWxsLFxuICAgIG91dGNvbWU6IFwibmV3XCIsXG4gICAgbWVyZ2VkX2ludG86IG51bGwsXG4gICAgcGFydF9vZjogbnVsbCxcbiAgICBjYXVzZXM6IFtdLFxuICAgIHNldmVyaXR5OiB7fSxcbiAgICBtZWFzdXJlbWVudHM6IFtdLFxuICAgIHNjb3JlOiBudWxsLFxuICAgIHBob3RvczogW10sXG4gICAgZG9jdW1lbnRzOiBbXSxcbiAgICAuLi5maWVsZHMsXG4gIH0gYXMgRmluZGluZztcbn1cbiJdLAogICJtYXBwaW5ncyI6ICI7Ozs7Ozs7QUFDQSxJQUFNLGtCQUFrQixFQUFFLE1BQU0sUUFBUTtBQUV4QyxPQUFPLE9BQU8sWUFBWTtBQUFBLEVBQ3hCLFVBQVUsRUFBRSxnQkFBZ0I7QUFBQSxFQUM1QixRQUFRO0FBQUEsSUFDTixTQUFTLENBQUMsU0FBaUI7QUFBQSxJQUMzQixVQUFVLENBQUMsVUFBa0IsU0FBaUI7QUFBQSxJQUM5QyxVQUFVLENBQUMsVUFBa0IsUUFBZ0IsVUFDM0MsVUFBVSxJQUFJLFdBQVc7QUFBQSxFQUM3QjtBQUNGLENBQUM7QUFHTSxTQUFTLFdBQWMsVUFBa0IsTUFBa0I7QUFDaEUsa0JBQWdCLE9BQU87QUFDdkIsTUFBSTtBQUNGLFdBQU8sS0FBSztBQUFBLEVBQ2QsVUFBRTtBQUNBLG9CQUFnQixPQUFPO0FBQUEsRUFDekI7QUFDRjs7O0FDbkJBLE9BQU8sWUFBWTtBQUNuQixTQUFTLFlBQVk7OztBQ0hyQjtBQUFBLEVBQ0UsT0FBUztBQUFBLElBQ1AsQ0FBQyxFQUFDLE1BQVEsSUFBSSxPQUFTLCtCQUErQixTQUFXLFFBQVEsY0FBZ0IsV0FBVyxlQUFpQixVQUFTLEdBQUcsNkJBQTZCO0FBQUEsSUFDOUosQ0FBQyxFQUFDLE1BQVEsT0FBTyxPQUFTLG9CQUFvQixTQUFXLFFBQVEsY0FBZ0IsV0FBVyxlQUFpQixVQUFTLEdBQUcsdUJBQXVCO0FBQUEsSUFDaEosQ0FBQyxFQUFDLE1BQVEsT0FBTyxTQUFXLFFBQVEsY0FBZ0IsV0FBVyxlQUFpQixVQUFTLEdBQUcsY0FBYztBQUFBLElBQzFHLENBQUMsRUFBQyxNQUFRLGFBQVksR0FBRyxZQUFZO0FBQUEsSUFDckMsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQiw4QkFBd0IsZUFBaUIsVUFBUyxHQUFHLFdBQVE7QUFBQSxJQUNsRyxDQUFDLEVBQUMsU0FBVyxRQUFRLGNBQWdCLDRCQUE0QixlQUFpQixZQUFXLEdBQUcsaUJBQWlCO0FBQUEsSUFDakgsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQixjQUFjLGVBQWlCLFlBQVcsR0FBRyxZQUFZO0FBQUEsSUFDOUYsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQixLQUFLLGVBQWlCLG9CQUFtQixHQUFHLGlCQUFpQjtBQUFBLElBQ2xHLENBQUMsRUFBQyxTQUFXLFFBQVEsY0FBZ0IsSUFBSSxlQUFpQixzQkFBcUIsR0FBRyxNQUFNO0FBQUEsSUFDeEYsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQixJQUFJLGVBQWlCLDBCQUF5QixHQUFHLHNCQUFzQjtBQUFBLElBQzVHLENBQUMsRUFBQyxTQUFXLE9BQU0sR0FBRyx3QkFBd0I7QUFBQSxJQUM5QyxDQUFDLENBQUMsR0FBRyxZQUFZO0FBQUEsRUFDbkI7QUFBQSxFQUNBLE9BQVM7QUFBQSxJQUNQLENBQUMsRUFBQyxNQUFRLFFBQVEsV0FBYSxTQUFTLGFBQWUsT0FBTSxHQUFHLE9BQU87QUFBQSxJQUN2RSxDQUFDLEVBQUMsTUFBUSxNQUFNLFdBQWEsdUJBQXVCLGFBQWUsOEJBQTZCLEdBQUcsYUFBYTtBQUFBLElBQ2hILENBQUMsRUFBQyxNQUFRLE1BQU0sV0FBYSx1QkFBdUIsYUFBZSxHQUFFLEdBQUcscUJBQXFCO0FBQUEsSUFDN0YsQ0FBQyxFQUFDLE1BQVEsTUFBTSxXQUFhLHVCQUF1QixhQUFlLG9GQUFtRixHQUFHLHFCQUFxQjtBQUFBLElBQzlLLENBQUMsRUFBQyxNQUFRLE1BQU0sV0FBYSx1QkFBdUIsYUFBZSwyRkFBbUYsR0FBRywwRkFBbUY7QUFBQSxFQUM5TztBQUFBLEVBQ0EsYUFBZTtBQUFBLElBQ2IsQ0FBQyxFQUFDLFFBQVUsR0FBRyxNQUFRLGdCQUFlLEdBQUcsZUFBZTtBQUFBLElBQ3hELENBQUMsRUFBQyxRQUFVLE1BQU0sTUFBUSxHQUFFLEdBQUcsbUJBQW1CO0FBQUEsRUFDcEQ7QUFBQSxFQUNBLFVBQVk7QUFBQSxJQUNWLENBQUMsU0FBUyxDQUFDLEdBQUcsUUFBUSxXQUFTLEdBQUcseURBQWlFO0FBQUEsSUFDbkcsQ0FBQyxNQUFNLENBQUMsR0FBRyxHQUFHLEtBQUssR0FBRyxzQ0FBOEM7QUFBQSxFQUN0RTtBQUFBLEVBQ0Esa0JBQW9CO0FBQUEsSUFDbEIsQ0FBQyxPQUFPLEtBQUssTUFBTSxHQUFHO0FBQUEsSUFDdEIsQ0FBQyxRQUFRLEtBQUssTUFBTSxHQUFHO0FBQUEsSUFDdkIsQ0FBQyxhQUFhLEtBQUssTUFBTSxHQUFHO0FBQUEsSUFDNUIsQ0FBQyxTQUFTLEtBQUssTUFBTSxHQUFHO0FBQUEsSUFDeEIsQ0FBQyxpQkFBaUIsS0FBSyxNQUFNLEdBQUc7QUFBQSxJQUNoQyxDQUFDLFlBQVksS0FBSyxHQUFHLElBQUk7QUFBQSxJQUN6QixDQUFDLGFBQWEsS0FBSyxHQUFHLElBQUk7QUFBQSxJQUMxQixDQUFDLFVBQVUsS0FBSyxHQUFHLElBQUk7QUFBQSxJQUN2QixDQUFDLE9BQU8sS0FBSyxHQUFHLENBQUM7QUFBQSxJQUNqQixDQUFDLE9BQU8sS0FBSyxHQUFHLENBQUM7QUFBQSxJQUNqQixDQUFDLE9BQU8sTUFBTSxNQUFNLElBQUk7QUFBQSxFQUMxQjtBQUFBLEVBQ0EsT0FBUyxFQUFDLFFBQVUsR0FBRyxPQUFTLENBQUMsRUFBQyxPQUFTLEtBQUssT0FBUyxhQUFhLFFBQVUsRUFBQyxHQUFHLEVBQUMsT0FBUyxLQUFLLE9BQVMsUUFBUSxRQUFVLEVBQUMsR0FBRyxFQUFDLE9BQVMsR0FBRyxPQUFTLFFBQVEsUUFBVSxFQUFDLENBQUMsRUFBQztBQUFBLEVBQzdLLFNBQVcsRUFBQyxNQUFRLFNBQVMsS0FBTyxHQUFHLE1BQVEsR0FBRyxRQUFVLEdBQUcsT0FBUyxDQUFDLEVBQUMsT0FBUyxHQUFHLE9BQVMsUUFBUSxRQUFVLEVBQUMsR0FBRyxFQUFDLE9BQVMsR0FBRyxPQUFTLFlBQVksUUFBVSxFQUFDLEdBQUcsRUFBQyxPQUFTLEdBQUcsT0FBUyxtQkFBbUIsUUFBVSxFQUFDLENBQUMsRUFBQztBQUFBLEVBQzNOLGFBQWU7QUFBQSxJQUNiLENBQUMsQ0FBQyxHQUFHLEdBQUcsQ0FBQyxHQUFHLENBQUMsR0FBRyxHQUFHLENBQUMsQ0FBQztBQUFBLElBQ3JCLENBQUMsQ0FBQyxHQUFHLE1BQU0sQ0FBQyxHQUFHLENBQUMsTUFBTSxHQUFHLENBQUMsQ0FBQztBQUFBLEVBQzdCO0FBQUEsRUFDQSxPQUFTO0FBQUEsSUFDUCxDQUFDLFNBQVMsTUFBTSxFQUFDLE1BQVEsVUFBSyxPQUFTLGFBQWEsUUFBVSxFQUFDLENBQUM7QUFBQSxJQUNoRSxDQUFDLFNBQVMsR0FBRyxFQUFDLE1BQVEsT0FBTyxPQUFTLGFBQWEsUUFBVSxFQUFDLENBQUM7QUFBQSxJQUMvRCxDQUFDLFNBQVMsS0FBSyxFQUFDLE1BQVEsT0FBTyxPQUFTLGFBQWEsUUFBVSxFQUFDLENBQUM7QUFBQSxJQUNqRSxDQUFDLFNBQVMsS0FBSyxFQUFDLE1BQVEsT0FBTyxPQUFTLFFBQVEsUUFBVSxFQUFDLENBQUM7QUFBQSxJQUM1RCxDQUFDLFNBQVMsTUFBTSxFQUFDLE1BQVEsT0FBTyxPQUFTLFFBQVEsUUFBVSxFQUFDLENBQUM7QUFBQSxJQUM3RCxDQUFDLE1BQU0sS0FBSyxFQUFDLE1BQVEsT0FBTyxPQUFTLFFBQVEsUUFBVSxFQUFDLENBQUM7QUFBQSxFQUMzRDtBQUFBLEVBQ0EsaUJBQW1CO0FBQUEsSUFDakIsRUFBQyxLQUFPLFNBQVMsU0FBVyxDQUFDLEVBQUMsT0FBUyxRQUFRLE9BQVMsaUJBQWdCLENBQUMsRUFBQztBQUFBLElBQzFFLEVBQUMsS0FBTyxLQUFLLFNBQVcsQ0FBQyxFQUFDLE9BQVMsR0FBRyxPQUFTLElBQUcsQ0FBQyxFQUFDO0FBQUEsSUFDcEQsRUFBQyxLQUFPLEtBQUssU0FBVyxDQUFDLEVBQUMsT0FBUyxHQUFHLE9BQVMsSUFBRyxDQUFDLEVBQUM7QUFBQSxJQUNwRCxFQUFDLEtBQU8sU0FBUyxTQUFXLENBQUMsRUFBQztBQUFBLEVBQ2hDO0FBQUEsRUFDQSxVQUFZO0FBQUEsSUFDVixDQUFDLENBQUMsR0FBRyxFQUFFO0FBQUEsSUFDUCxDQUFDLEVBQUMsR0FBSyxHQUFHLEdBQUssR0FBRyxPQUFTLE9BQU0sR0FBRyxnQ0FBb0M7QUFBQSxJQUN4RSxDQUFDLEVBQUMsT0FBUyxLQUFLLFNBQVcsRUFBQyxHQUFHLEtBQUs7QUFBQSxJQUNwQyxDQUFDLEVBQUMsT0FBUyxPQUFNLEdBQUcsTUFBTTtBQUFBLEVBQzVCO0FBQUEsRUFDQSxjQUFnQjtBQUFBLElBQ2QsQ0FBQyxTQUFTLENBQUMsRUFBQyxNQUFRLFNBQVMsT0FBUyxNQUFNLE1BQVEsTUFBTSxLQUFPLEdBQUUsR0FBRyxFQUFDLE1BQVEsT0FBTyxPQUFTLE9BQU8sTUFBUSxNQUFNLEtBQU8sUUFBTyxDQUFDLEdBQUcsbURBQXVEO0FBQUEsSUFDN0wsQ0FBQyxTQUFTLENBQUMsRUFBQyxNQUFRLFdBQVcsT0FBUyxNQUFNLE1BQVEsSUFBSSxLQUFPLEdBQUUsR0FBRyxFQUFDLE1BQVEsT0FBTyxPQUFTLE9BQU8sTUFBUSxJQUFJLEtBQU8sR0FBRSxHQUFHLEVBQUMsTUFBUSxZQUFZLE9BQVMsU0FBUyxNQUFRLElBQUksS0FBTyxHQUFFLENBQUMsR0FBRyx3Q0FBd0M7QUFBQSxJQUN0TyxDQUFDLFNBQVMsQ0FBQyxFQUFDLE1BQVEsUUFBUSxPQUFTLE9BQVEsTUFBUSxJQUFJLEtBQU8sR0FBRSxHQUFHLEVBQUMsTUFBUSxPQUFPLE9BQVMscUJBQXFCLE1BQVEsS0FBSyxLQUFPLEdBQUUsQ0FBQyxHQUFHLCtCQUFpQztBQUFBLElBQzlLLENBQUMsTUFBTSxDQUFDLEVBQUMsTUFBUSxPQUFPLE9BQVMsUUFBUSxNQUFRLE1BQU0sS0FBTyxHQUFFLENBQUMsR0FBRyx5QkFBMkI7QUFBQSxFQUNqRztBQUFBLEVBQ0EsWUFBYztBQUFBLElBQ1osQ0FBQyxTQUFTLEVBQUMsVUFBWSxPQUFNLEdBQUcsVUFBWTtBQUFBLElBQzVDLENBQUMsU0FBUyxFQUFDLFVBQVksT0FBTSxHQUFHLFdBQWE7QUFBQSxJQUM3QyxDQUFDLFNBQVMsRUFBQyxVQUFZLE9BQU0sR0FBRyxXQUFhO0FBQUEsSUFDN0MsQ0FBQyxTQUFTLEVBQUMsVUFBWSxNQUFLLEdBQUcsV0FBYTtBQUFBLElBQzVDLENBQUMsU0FBUyxFQUFDLFVBQVksTUFBSyxHQUFHLFdBQWE7QUFBQSxJQUM1QyxDQUFDLE1BQU0sRUFBQyxVQUFZLE9BQU0sR0FBRyxvQkFBc0I7QUFBQSxJQUNuRCxDQUFDLFNBQVMsRUFBQyxTQUFXLE1BQU8sR0FBRyxlQUFjO0FBQUEsSUFDOUMsQ0FBQyxTQUFTLEVBQUMsU0FBVyxLQUFLLEdBQUcsZ0JBQWU7QUFBQSxJQUM3QyxDQUFDLFNBQVMsRUFBQyxTQUFXLE9BQU0sR0FBRyxlQUFjO0FBQUEsSUFDN0MsQ0FBQyxTQUFTLEVBQUMsU0FBVyxJQUFHLEdBQUcsZ0JBQWU7QUFBQSxJQUMzQyxDQUFDLE1BQU0sRUFBQyxTQUFXLE9BQU0sR0FBRyxlQUFjO0FBQUEsSUFDMUMsQ0FBQyxTQUFTLEVBQUMsU0FBVyxPQUFNLEdBQUcscUJBQW9CO0FBQUEsSUFDbkQsQ0FBQyxTQUFTLEVBQUMsV0FBYSxFQUFDLEdBQUcsUUFBVTtBQUFBLElBQ3RDLENBQUMsU0FBUyxFQUFDLFdBQWEsT0FBUSxHQUFHLFlBQWM7QUFBQSxJQUNqRCxDQUFDLFNBQVMsRUFBQyxXQUFhLE1BQUssR0FBRyxXQUFhO0FBQUEsSUFDN0MsQ0FBQyxTQUFTLEVBQUMsV0FBYSxFQUFDLEdBQUcsZUFBYztBQUFBLElBQzFDLENBQUMsU0FBUyxFQUFDLGVBQWlCLEtBQUssR0FBRyxZQUFjO0FBQUEsSUFDbEQsQ0FBQyxTQUFTLEVBQUMsZUFBaUIsRUFBQyxHQUFHLElBQUk7QUFBQSxJQUNwQyxDQUFDLE1BQU0sRUFBQyxlQUFpQixLQUFJLEdBQUcsT0FBTztBQUFBLElBQ3ZDLENBQUMsU0FBUyxFQUFDLFdBQWEsS0FBSSxHQUFHLG1CQUFnQjtBQUFBLElBQy9DLENBQUMsU0FBUyxFQUFDLFdBQWEsS0FBSyxhQUFlLEtBQUksR0FBRyxrQ0FBNEI7QUFBQSxJQUMvRSxDQUFDLFNBQVMsRUFBQyxjQUFnQixFQUFDLFNBQVcsUUFBUSxPQUFTLE9BQU8sU0FBVyxJQUFHLEVBQUMsR0FBRyw0REFBNkQ7QUFBQSxFQUNoSjtBQUFBLEVBQ0EsYUFBZTtBQUFBLElBQ2IsQ0FBQyxTQUFTLEdBQUcsR0FBRztBQUFBLElBQ2hCLENBQUMsU0FBUyxNQUFNLE9BQU87QUFBQSxJQUN2QixDQUFDLFNBQVMsVUFBWSxXQUFXO0FBQUEsSUFDakMsQ0FBQyxTQUFTLFFBQVEsT0FBTztBQUFBLElBQ3pCLENBQUMsU0FBUyxTQUFTLGFBQWE7QUFBQSxJQUNoQyxDQUFDLE1BQU0sS0FBSyxNQUFNO0FBQUEsRUFDcEI7QUFBQSxFQUNBLFFBQVU7QUFBQSxJQUNSLENBQUMsS0FBSyxPQUFPLE9BQU87QUFBQSxJQUNwQixDQUFDLEtBQUssSUFBSSxZQUFPO0FBQUEsSUFDakIsQ0FBQyxLQUFLLEtBQUssTUFBTTtBQUFBLElBQ2pCLENBQUMsS0FBSyxPQUFPLE1BQU07QUFBQSxJQUNuQixDQUFDLElBQUksSUFBSSxZQUFPO0FBQUEsSUFDaEIsQ0FBQyxHQUFHLEdBQUcsRUFBRTtBQUFBLElBQ1QsQ0FBQyxNQUFPLEdBQUcsRUFBRTtBQUFBLEVBQ2Y7QUFBQSxFQUNBLGVBQWlCO0FBQUEsSUFDZixDQUFDLFNBQVMsUUFBUSxJQUFJO0FBQUEsSUFDdEIsQ0FBQyxTQUFTLFVBQVUsSUFBSTtBQUFBLElBQ3hCLENBQUMsU0FBUyxNQUFNLEdBQUc7QUFBQSxJQUNuQixDQUFDLFNBQVMsTUFBTSxDQUFDO0FBQUEsSUFDakIsQ0FBQyxTQUFTLE9BQU8sR0FBRztBQUFBLElBQ3BCLENBQUMsU0FBUyxTQUFTLEtBQUs7QUFBQSxJQUN4QixDQUFDLFNBQVMsU0FBUyxJQUFJO0FBQUEsSUFDdkIsQ0FBQyxTQUFTLFlBQVksUUFBUTtBQUFBLElBQzlCLENBQUMsU0FBUyxJQUFJLElBQUk7QUFBQSxJQUNsQixDQUFDLFNBQVMsTUFBTSxJQUFJO0FBQUEsSUFDcEIsQ0FBQyxTQUFTLFNBQVMsU0FBUztBQUFBLElBQzVCLENBQUMsU0FBUyxXQUFXLFNBQVM7QUFBQSxJQUM5QixDQUFDLFNBQVMsV0FBVyxTQUFTO0FBQUEsSUFDOUIsQ0FBQyxTQUFTLFNBQVMsU0FBUztBQUFBLElBQzVCLENBQUMsU0FBUyxPQUFPLFNBQVM7QUFBQSxJQUMxQixDQUFDLFNBQVMsU0FBUyxTQUFTO0FBQUEsSUFDNUIsQ0FBQyxTQUFTLE1BQU0sU0FBUztBQUFBLElBQ3pCLENBQUMsU0FBUyxRQUFRLFNBQVM7QUFBQSxJQUMzQixDQUFDLFNBQVMsWUFBWSxTQUFTO0FBQUEsSUFDL0IsQ0FBQyxTQUFTLE9BQU8sU0FBUztBQUFBLElBQzFCLENBQUMsU0FBUyxVQUFLLFNBQVM7QUFBQSxJQUN4QixDQUFDLFNBQVMsS0FBSyxTQUFTO0FBQUEsSUFDeEIsQ0FBQyxTQUFTLFFBQVEsU0FBUztBQUFBLElBQzNCLENBQUMsTUFBTSxTQUFTLElBQUk7QUFBQSxJQUNwQixDQUFDLE1BQU0sT0FBTyxHQUFHO0FBQUEsSUFDakIsQ0FBQyxNQUFNLFNBQVMsU0FBUztBQUFBLElBQ3pCLENBQUMsTUFBTSxXQUFXLFNBQVM7QUFBQSxFQUM3QjtBQUFBLEVBQ0EsYUFBZTtBQUFBLElBQ2IsQ0FBQyxvQkFBUSxPQUFPO0FBQUEsSUFDaEIsQ0FBQyxlQUFpQixPQUFPO0FBQUEsSUFDekIsQ0FBQyxTQUFhLE9BQU87QUFBQSxJQUNyQixDQUFDLFNBQWEsT0FBTztBQUFBLElBQ3JCLENBQUMsb0JBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLG1CQUFvQyxPQUFPO0FBQUEsSUFDNUMsQ0FBQyxtQkFBb0MsT0FBTztBQUFBLElBQzVDLENBQUMsbUJBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLG1CQUFvQyxPQUFPO0FBQUEsSUFDNUMsQ0FBQyxtQkFBb0MsT0FBTztBQUFBLElBQzVDLENBQUMsbUJBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLG9CQUFvQyxPQUFPO0FBQUEsSUFDNUMsQ0FBQyxZQUFZLFVBQVU7QUFBQSxFQUN6QjtBQUFBLEVBQ0Esc0JBQXdCO0FBQUEsSUFDdEIsQ0FBQyxFQUFDLGFBQWUsU0FBUSxHQUFHLE1BQU07QUFBQSxJQUNsQyxDQUFDLEVBQUMsTUFBUSxPQUFNLEdBQUcsTUFBTTtBQUFBLElBQ3pCLENBQUMsRUFBQyxjQUFnQixDQUFDLEVBQUMsTUFBUSxTQUFTLE9BQVMsS0FBSyxNQUFRLE1BQU0sS0FBTyxHQUFFLENBQUMsRUFBQyxHQUFHLE1BQU07QUFBQSxJQUNyRixDQUFDLEVBQUMsYUFBZSxRQUFPLEdBQUcsZUFBZTtBQUFBLElBQzFDLENBQUMsRUFBQyxNQUFRLE1BQUssR0FBRyxlQUFlO0FBQUEsSUFDakMsQ0FBQyxFQUFDLGFBQWUsUUFBUSxTQUFXLFdBQVUsR0FBRyxVQUFVO0FBQUEsRUFDN0Q7QUFBQSxFQUNBLFFBQVUsRUFBQyxjQUFnQixHQUFHLGdCQUFrQixLQUFLLHVCQUF5QixJQUFJLG9CQUFzQixLQUFLLG1CQUFxQixLQUFNLGtCQUFvQixJQUFJLGVBQWlCLFFBQU87QUFBQSxFQUN4TCxnQkFBa0IsQ0FBQyxXQUFXLFdBQVcsV0FBVyxXQUFXLFdBQVcsV0FBVyxXQUFXLFNBQVM7QUFDM0c7OztBQ3pLQSxJQUFNLFlBQVk7QUFFbEIsSUFBTSxVQUFVLG9CQUFJLElBQStCO0FBR25ELFNBQVMsU0FBU0EsU0FBZ0IsUUFBMkM7QUFDM0UsUUFBTSxNQUFNLEdBQUdBLE9BQU0sSUFBSSxNQUFNO0FBQy9CLFFBQU0sU0FDSixRQUFRLElBQUksR0FBRyxLQUNmLElBQUksS0FBSztBQUFBLElBQ1BBO0FBQUEsSUFDQSxXQUFXLFFBQ1AsRUFBRSxhQUFhLE9BQU8sMEJBQTBCLEdBQUcsSUFDbkQsRUFBRSx1QkFBdUIsUUFBUSx1QkFBdUIsT0FBTztBQUFBLEVBQ3JFO0FBQ0YsVUFBUSxJQUFJLEtBQUssTUFBTTtBQUN2QixTQUFPO0FBQ1Q7QUFFTyxJQUFNLGNBQWMsQ0FBQ0EsWUFBMkIsU0FBU0EsU0FBUSxLQUFLLEVBQUUsT0FBTyxHQUFHLEVBQUUsQ0FBQztBQUdyRixJQUFNLFlBQVksQ0FBQ0EsU0FBZ0IsT0FBZSxXQUN2RCxTQUFTQSxTQUFRLE1BQU0sRUFBRSxPQUFPLEtBQUs7QUFNaEMsSUFBTSxXQUFXLENBQUNBLFNBQWdCLE9BQWUsV0FDdEQsU0FBU0EsU0FBUSxNQUFNLEVBQ3BCLGNBQWMsS0FBSyxFQUNuQixJQUFJLENBQUMsU0FBVSxLQUFLLFNBQVMsVUFBVSxZQUFZLEtBQUssS0FBTSxFQUM5RCxLQUFLLEVBQUU7QUFHTCxTQUFTLFlBQVlBLFNBQWdCLE9BQWUsY0FBOEI7QUFDdkYsUUFBTSxTQUFTLFFBQVEsSUFBSSxLQUFLLE1BQU0sS0FBSyxNQUFNLEtBQUssSUFBSSxLQUFLLENBQUMsQ0FBQyxJQUFJO0FBQ3JFLFNBQU8sU0FBU0EsU0FBUSxPQUFPLEtBQUssSUFBSSxHQUFHLEtBQUssSUFBSSxRQUFRLFlBQVksQ0FBQyxDQUFDO0FBQzVFO0FBR08sU0FBUyxTQUFTQSxTQUFnQixPQUF1QjtBQUU5RCxRQUFNLE9BQU8sT0FBTyxVQUFVLEtBQUssSUFBSSxTQUFTLElBQUksT0FBTyxNQUFNLFlBQVksRUFBRSxDQUFDO0FBQ2hGLFNBQU8sU0FBU0EsU0FBUSxLQUFLLEVBQUUsT0FBTyxJQUFJO0FBQzVDO0FBR08sU0FBUyxNQUFNQSxTQUFnQixPQUF1QjtBQUMzRCxRQUFNLENBQUMsRUFBRSxXQUFXLEVBQUUsSUFBSSxTQUFTQSxTQUFRLEtBQUssRUFBRSxNQUFNLFlBQVlBLE9BQU0sQ0FBQztBQUMzRSxTQUFPLFNBQVNBLFNBQVEsT0FBTyxLQUFLLElBQUksU0FBUyxRQUFRLEVBQUUsQ0FBQztBQUM5RDtBQUVPLElBQU0sV0FBVyxDQUFDLFNBQTBCLDRCQUE0QixLQUFLLEtBQUssS0FBSyxDQUFDO0FBTXhGLFNBQVMsV0FBV0EsU0FBZ0IsTUFBNkI7QUFDdEUsUUFBTSxpQkFBaUIsQ0FBQyxLQUFLLFNBQVMsWUFBWUEsT0FBTSxDQUFDO0FBQ3pELFFBQU0sZUFBZSxrQkFBa0IsNEJBQTRCLEtBQUssS0FBSyxLQUFLLENBQUM7QUFDbkYsU0FBTyxTQUFTLElBQUksS0FBSyxDQUFDLGVBQWUsT0FBTyxLQUFLLFFBQVEsS0FBSyxHQUFHLENBQUMsSUFBSTtBQUM1RTs7O0FDOUNBLElBQU0sT0FBTyxDQUFDLE1BQWMsV0FDMUIsS0FBSyxRQUFRLGdCQUFnQixDQUFDLFFBQVEsU0FBaUIsTUFBTSxPQUFPLElBQUksQ0FBQyxDQUFDO0FBRXJFLElBQU0sSUFBSSxDQUFDLE1BQWMsU0FBaUIsQ0FBQyxNQUFjLEtBQUssT0FBTyxRQUFRLElBQUksR0FBRyxNQUFNO0FBUWpHLElBQU0sU0FBUyxNQUFjLFNBQVMsZ0JBQWdCO0FBR3RELFNBQVMsV0FBVyxTQUE2RDtBQUMvRSxNQUFJO0FBQ0osU0FBTyxDQUFDLFNBQVM7QUFDZixlQUFXLElBQUksS0FBSyxlQUFlLE9BQU8sR0FBRyxPQUFPO0FBQ3BELFdBQU8sT0FBTyxPQUFPLElBQUk7QUFBQSxFQUMzQjtBQUNGO0FBRUEsSUFBTSxNQUFNLFdBQVcsRUFBRSxXQUFXLFNBQVMsQ0FBQztBQUM5QyxJQUFNLFFBQVEsV0FBVyxFQUFFLE1BQU0sV0FBVyxPQUFPLFFBQVEsQ0FBQztBQUM1RCxJQUFNLFNBQVMsV0FBVyxFQUFFLFdBQVcsVUFBVSxXQUFXLFFBQVEsQ0FBQztBQVE5RCxJQUFNLGVBQWUsQ0FBQyxPQUFlLFNBQVMsTUFDbkQsVUFBVSxPQUFPLEdBQUcsT0FBTyxNQUFNO0FBRzVCLElBQU0saUJBQWlCLENBQUMsT0FBZSxXQUM1QyxXQUFXLFNBQVksTUFBTSxPQUFPLEdBQUcsS0FBSyxJQUFJLFNBQVMsT0FBTyxHQUFHLE9BQU8sTUFBTTtBQUczRSxJQUFNLGVBQWUsQ0FBQyxPQUFlLGVBQWUsTUFDekQsWUFBWSxPQUFPLEdBQUcsT0FBTyxZQUFZO0FBR3BDLElBQU0sY0FBYyxDQUFDLFVBQzFCLFVBQVUsUUFBUSxVQUFVLFNBQVksS0FBSyxTQUFTLE9BQU8sR0FBRyxLQUFLO0FBR2hFLElBQU0sUUFBUSxDQUFDLFVBQ3BCLE9BQU8sVUFBVSxXQUFXLFlBQVksS0FBSyxJQUFJLE9BQU8sU0FBUyxFQUFFO0FBUzlELElBQU0sU0FBUyxDQUFDLFlBQ3JCLFFBQVEsS0FBSyxZQUFZLE9BQU8sQ0FBQyxNQUFNLE1BQU0sT0FBTyxJQUFJO0FBR25ELFNBQVMsWUFBWSxNQUFjLE9BQThCO0FBQ3RFLE1BQUksQ0FBQyxLQUFLLEtBQUssRUFBRyxRQUFPO0FBQ3pCLFFBQU0sUUFBUSxXQUFXLE9BQU8sR0FBRyxJQUFJO0FBQ3ZDLE1BQUksVUFBVSxNQUFNO0FBQ2xCLFVBQU0sSUFBSTtBQUFBLE1BQ1IsRUFBRSx5RUFBK0QsRUFBRSxPQUFPLEtBQUssQ0FBQztBQUFBLElBQ2xGO0FBQUEsRUFDRjtBQUNBLFNBQU87QUFDVDs7O0FDbEZPLFNBQVMsV0FBVyxVQUEwQjtBQUNuRCxNQUFJLGdDQUFnQyxLQUFLLFFBQVEsRUFBRyxRQUFPLEVBQUUsc0JBQXNCO0FBQ25GLFFBQU0sT0FBTyxTQUFTLFFBQVEsb0NBQW9DLEVBQUU7QUFDcEUsU0FBTyxLQUFLLFFBQVEsb0JBQW9CLENBQUMsV0FBVyxJQUFJLE9BQU8sWUFBWSxDQUFDLEVBQUU7QUFDaEY7QUFHTyxTQUFTLGFBQWEsRUFBRSxNQUFNLE9BQU8sU0FBUyxHQUF1QjtBQUMxRSxRQUFNLFFBQVEsMkJBQTJCLEtBQUssSUFBSSxJQUM5QyxLQUFLLFFBQVEsWUFBWSxFQUFFLEVBQUUsTUFBTSxHQUFHLElBQ3RDLENBQUMsSUFBSTtBQUNULFNBQU8sQ0FBQyxHQUFHLElBQUksSUFBSSxNQUFNLElBQUksQ0FBQyxTQUFTLEtBQUssS0FBSyxDQUFDLENBQUMsQ0FBQyxFQUFFLEtBQUssSUFBSSxLQUFLLFdBQVcsUUFBUTtBQUN6RjtBQUVPLFNBQVMsVUFBVUMsVUFBcUM7QUFDN0QsUUFBTSxFQUFFLFNBQVMsZUFBZSxhQUFhLElBQUlBO0FBQ2pELFNBQU8sVUFDSCxFQUFFLFdBQVcsU0FBUyxPQUFPLGlCQUFpQixJQUFJLE1BQU0sZ0JBQWdCLEdBQUcsSUFDM0U7QUFDTjtBQUdPLFNBQVMsV0FBV0EsVUFBMEI7QUFDbkQsUUFBTSxVQUFVLFVBQVVBLFFBQU87QUFDakMsUUFBTSxRQUFRLENBQUNBLFNBQVEsTUFBTUEsU0FBUSxTQUFVLFdBQVcsYUFBYSxPQUFPLENBQUUsRUFBRSxPQUFPLE9BQU87QUFDaEcsU0FBTyxNQUFNLEtBQUssSUFBSSxNQUFNLFVBQVUsRUFBRSx3QkFBd0IsSUFBSSxFQUFFLFlBQVk7QUFDcEY7QUFHTyxTQUFTLFFBQVEsRUFBRSxNQUFNLFdBQVcsWUFBWSxHQUFvQjtBQUN6RSxRQUFNLENBQUMsU0FBUyxJQUFJLFlBQVksTUFBTSxNQUFNLENBQUM7QUFDN0MsUUFBTSxhQUFhLGNBQWMsTUFBTSxDQUFDLEdBQUcsU0FBUyxFQUFFLFVBQVU7QUFDaEUsU0FBTyxTQUFTLFFBQVEsYUFBYSxZQUFZO0FBQ25EO0FBS08sSUFBTSxhQUFhLENBQUMsVUFDekIsTUFBTSxRQUFRLEVBQUUsMkJBQTJCLEVBQUUsUUFBUSxNQUFNLE9BQU8sQ0FBQztBQUU5RCxJQUFNLGdCQUFnQixDQUFDLGFBQzVCLEdBQUcsT0FBTyxTQUFTLElBQUksQ0FBQyxPQUFPLFNBQVMsR0FBRyxNQUFNLElBQUksQ0FBQyxPQUFTLGVBQWUsT0FBTyxDQUFDLENBQUMsRUFBRSxDQUFDLENBQUM7QUFTdEYsU0FBUyxRQUFRLE9BQXNCLE9BQTRCO0FBQ3hFLE1BQUksVUFBVSxRQUFRLENBQUMsTUFBTyxRQUFPLEVBQUUsTUFBTSxVQUFLLE9BQU8sRUFBRSxXQUFXLEdBQUcsUUFBUSxFQUFFO0FBQ25GLFFBQU0sRUFBRSxPQUFPLE9BQU8sSUFDcEIsTUFBTSxNQUFNLEtBQUssQ0FBQyxFQUFFLE1BQU0sTUFBTSxTQUFTLEtBQUssS0FBSyxNQUFNLE1BQU0sTUFBTSxNQUFNLFNBQVMsQ0FBQztBQUN2RixTQUFPLEVBQUUsTUFBTSxlQUFlLE9BQU8sTUFBTSxNQUFNLEdBQUcsT0FBTyxPQUFPO0FBQ3BFO0FBRU8sSUFBTSxjQUFjLENBQUMsT0FBb0IsVUFDOUMsTUFBTSxRQUFRLEtBQUssQ0FBQyxXQUFXLE9BQU8sVUFBVSxLQUFLLEdBQUcsU0FBUyxNQUFNLEtBQUs7QUFHdkUsSUFBTSxlQUFlLENBQUMsVUFBa0IsV0FDN0MsT0FDRyxPQUFPLENBQUMsRUFBRSxJQUFJLE1BQU0sT0FBTyxRQUFRLEVBQ25DLElBQUksQ0FBQyxVQUFVO0FBQ2QsUUFBTSxTQUFTLE1BQU0sSUFBSSxXQUFXLElBQUksR0FBRyxNQUFNLEdBQUcsU0FBVztBQUMvRCxTQUFPLFNBQVMsWUFBWSxPQUFPLFNBQVMsTUFBTSxHQUFHLENBQUM7QUFDeEQsQ0FBQyxFQUNBLEtBQUssSUFBSTtBQUtQLElBQU0sYUFBYSxDQUFDLEVBQUUsTUFBTSxJQUFJLEdBQWdCLGNBQ3JELE1BQU0sR0FBRyxVQUFVLElBQUksQ0FBQyxLQUFLLFVBQVUsR0FBRyxDQUFDLE1BQU0sVUFBVSxJQUFJO0FBRTFELFNBQVMsWUFBWSxFQUFFLE9BQU8sS0FBSyxHQUFnQixXQUE4QjtBQUN0RixNQUFJLE9BQU8sVUFBVSxVQUFXLFFBQU8sUUFBUSxFQUFFLEtBQUssSUFBSSxFQUFFLElBQUk7QUFDaEUsUUFBTSxRQUFRLE9BQU8sVUFBVSxXQUFXLGVBQWUsS0FBSyxJQUFJLFVBQVUsS0FBSztBQUNqRixTQUFPLEdBQUcsS0FBSyxPQUFTLFVBQVUsSUFBSSxDQUFDLEdBQUcsS0FBSztBQUNqRDtBQUVPLElBQU0sbUJBQW1CLENBQUMsTUFBcUIsY0FDcEQsS0FBSyxJQUFJLENBQUMsUUFBUSxHQUFHLFdBQVcsS0FBSyxTQUFTLENBQUMsS0FBSyxZQUFZLEtBQUssU0FBUyxDQUFDLEVBQUUsRUFBRSxLQUFLLElBQUk7OztBQ3pGOUYsZUFBc0IsVUFBVSxNQUFxRDtBQUNuRixRQUFNLFFBQVEsT0FBTyxhQUFhLEdBQUcsSUFBSSxXQUFXLE1BQU0sS0FBSyxNQUFNLEdBQUcsRUFBRSxFQUFFLFlBQVksQ0FBQyxDQUFDO0FBQzFGLE1BQUksTUFBTSxXQUFXLE1BQU0sRUFBRyxRQUFPO0FBQ3JDLFFBQU0sVUFBVSx3RUFBd0U7QUFBQSxJQUN0RjtBQUFBLEVBQ0Y7QUFDQSxTQUFPLFVBQVUsVUFBVTtBQUM3Qjs7O0FDcUNPLElBQU0saUJBQWlCLENBQUMsVUFBNkMsTUFBTSxTQUFTO0FBRzNGLElBQU0sU0FBUztBQUFBLEVBQ2IsR0FBRyxDQUFDLFFBQVEsZUFBZSxRQUFRLFdBQVcsWUFBWSxXQUFXLGFBQWE7QUFBQSxFQUNsRixHQUFHLENBQUMsWUFBWSxnQkFBZ0IsV0FBVyxRQUFRO0FBQ3JEO0FBR0EsU0FBUyxXQUFXLE9BQXlCO0FBQzNDLE1BQUksT0FBTyxVQUFVLFNBQVUsUUFBTyxNQUFNLEtBQUs7QUFDakQsTUFBSSxNQUFNLFFBQVEsS0FBSyxFQUFHLFFBQU8sTUFBTSxJQUFJLFVBQVU7QUFDckQsTUFBSSxDQUFDLFNBQVMsT0FBTyxVQUFVLFNBQVUsUUFBTyxTQUFTO0FBQ3pELFNBQU8sT0FBTyxRQUFRLEtBQUssRUFDeEIsSUFBSSxDQUFDLENBQUMsS0FBSyxJQUFJLE1BQU0sQ0FBQyxLQUFLLFdBQVcsSUFBSSxDQUFDLENBQUMsRUFDNUMsS0FBSztBQUNWO0FBR0EsU0FBUyxXQUFXQyxVQUEyQixNQUE2QjtBQUMxRSxRQUFNLFFBQVEsU0FBUyxXQUFXQSxTQUFRLFFBQVEsU0FBUyxJQUFJQSxTQUFRLElBQUk7QUFDM0UsU0FBTyxLQUFLLFVBQVUsV0FBVyxLQUFLLENBQUM7QUFDekM7QUFHTyxTQUFTLGdCQUFnQixRQUEwQixPQUFtQztBQUMzRixTQUFPLE9BQU87QUFBQSxJQUNaLENBQUMsU0FBUyxPQUFPLElBQUksTUFBTSxVQUFhLFdBQVcsUUFBUSxJQUFJLE1BQU0sV0FBVyxPQUFPLElBQUk7QUFBQSxFQUM3RjtBQUNGO0FBRUEsU0FBUyxhQUFhQSxVQUEyQjtBQUMvQyxTQUFPQSxTQUFRLFlBQVksa0JBQWtCLEVBQUUsR0FBR0EsVUFBUyxTQUFTLE9BQU8sSUFBSUE7QUFDakY7QUFtQk8sU0FBUyxpQkFBaUJDLFVBQWtCLE9BQTRCO0FBQzdFLE1BQUksQ0FBQyxlQUFlLEtBQUssRUFBRyxRQUFPLGFBQWFBLFFBQU87QUFDdkQsUUFBTSxVQUFVLGdCQUFnQixNQUFNLE1BQU1BLFFBQU87QUFDbkQsUUFBTSxhQUFhLElBQUksVUFDckIsTUFBTSxLQUFLLENBQUMsU0FBUyxRQUFRLFNBQVMsSUFBSSxDQUFDO0FBQzdDLFFBQU0saUJBQWlCLFdBQVcsUUFBUSxlQUFlLGdCQUFnQixVQUFVO0FBQ25GLFFBQU0sU0FBUyxpQkFBaUIsYUFBYUEsUUFBTyxJQUFJQTtBQUN4RCxRQUFNLFFBQVEsRUFBRSxHQUFHLFFBQVEsR0FBRyxNQUFNLE1BQU0sR0FBRyxNQUFNLE1BQU07QUFDekQsTUFBSSxNQUFNLFlBQVksU0FBVSxPQUFNLGNBQWM7QUFFcEQsTUFBSSxXQUFXLFVBQVUsRUFBRyxPQUFNLFFBQVE7QUFDMUMsTUFBSSxXQUFXLFFBQVEsY0FBYyxFQUFHLE9BQU0sV0FBVztBQUN6RCxNQUFJLFdBQVcsY0FBYyxFQUFHLE9BQU0sY0FBYztBQUNwRCxTQUFPO0FBQ1Q7OztBQzdHTyxJQUFNLFNBQVMsQ0FBQyxFQUFFLFFBQVEsTUFDL0IsQ0FBQyxDQUFDLFlBQVksYUFBYSxRQUFRLEVBQUUsU0FBUyxPQUFPO0FBR2hELFNBQVMsZ0JBQWdCQyxVQUFrQixhQUFnRDtBQUNoRyxTQUFPLE9BQU9BLFFBQU8sSUFBSyxlQUFlQSxTQUFRLFFBQVM7QUFDNUQ7OztBQ1ZBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQ08sSUFBTSxlQUFlO0FBQ3JCLElBQU0saUJBQWlCO0FBQ3ZCLElBQU0sd0JBQXdCO0FBQzlCLElBQU0scUJBQXFCO0FBQzNCLElBQU0sb0JBQW9CO0FBQzFCLElBQU0sbUJBQW1CO0FBQ3pCLElBQU0sZ0JBQWdCLElBQUksS0FBSzs7O0FDSC9CLElBQU0seUJBQXlCO0FBRy9CLFNBQVMsT0FBTyxPQUFlLE9BQThCO0FBQ2xFLFFBQU0saUJBQWlCLE9BQU8sTUFBTSxLQUFLLENBQUMsRUFBRSxPQUFPLE1BQU0sV0FBVyxzQkFBc0I7QUFDMUYsU0FBTyxVQUFVLGdCQUFnQjtBQUNuQztBQUdPLFNBQVMsS0FBSyxPQUFzQixPQUE2QjtBQUN0RSxTQUFPLFVBQVUsUUFBUSxPQUFPLE9BQU8sS0FBSyxJQUFJLFFBQVE7QUFDMUQ7OztBQ2RBO0FBQUEsRUFDRTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBR0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLE9BQ0s7QUFJQSxJQUFNLFFBQVE7QUFBQSxFQUNuQjtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFDRjtBQW1CQSxJQUFNO0FBQUE7QUFBQSxFQUE0QjtBQUFBLHVCQUNYLE1BQU0sTUFBTTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLDBDQU9PLE1BQU0sTUFBTSxZQUFZLE1BQU0sU0FBUyxDQUFDO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBOzs7QUM1QzNFLElBQU0sU0FBUztBQUFBLEVBQ3BCO0FBQ0Y7QUFFTyxJQUFNLFVBQWtDO0FBQUEsRUFDN0MsUUFBUSxFQUFFLDhCQUE4QjtBQUFBLEVBQ3hDLFlBQVksRUFBRSxnQ0FBZ0M7QUFBQSxFQUM5QyxnQkFBZ0IsRUFBRSw4QkFBOEI7QUFBQSxFQUNoRCxPQUFPLEVBQUUsb0JBQW9CO0FBQUEsRUFDN0IsU0FBUyxFQUFFLDZCQUE2QjtBQUFBLEVBQ3hDLE9BQU8sRUFBRSxjQUFjO0FBQ3pCO0FBQ08sSUFBTSxXQUF3QztBQUFBLEVBQ25ELFFBQVEsRUFBRSxRQUFRO0FBQUEsRUFDbEIsU0FBUyxFQUFFLFNBQVM7QUFBQSxFQUNwQixPQUFPLEVBQUUsT0FBTztBQUNsQjtBQUNPLElBQU0sUUFBNEQ7QUFBQSxFQUN2RSxNQUFNLENBQUMsRUFBRSxXQUFXLEdBQUcsTUFBTTtBQUFBLEVBQzdCLE9BQU8sQ0FBQyxFQUFFLFlBQVksR0FBRyxJQUFJO0FBQUEsRUFDN0IsTUFBTSxDQUFDLEVBQUUsV0FBVyxHQUFHLFVBQU87QUFDaEM7QUFDTyxJQUFNLGFBQWdEO0FBQUEsRUFDM0QsTUFBTSxFQUFFLFVBQVU7QUFBQSxFQUNsQixHQUFHLEVBQUUsbUJBQW1CO0FBQUEsRUFDeEIsR0FBRyxFQUFFLGtCQUFrQjtBQUFBLEVBQ3ZCLEdBQUcsRUFBRSxrQkFBa0I7QUFBQSxFQUN2QixNQUFNLEVBQUUsa0JBQWtCO0FBQzVCO0FBQ08sSUFBTSxXQUFXLEVBQUUsUUFBUSxFQUFFLFFBQVEsR0FBRyxRQUFRLEVBQUUsUUFBUSxHQUFHLE1BQU0sRUFBRSxNQUFNLEVBQUU7QUFDN0UsSUFBTSxTQUFTLEVBQUUsUUFBUSxFQUFFLFFBQVEsR0FBRyxTQUFTLEVBQUUsU0FBUyxFQUFFO0FBQzVELElBQU0sYUFBNkQ7QUFBQSxFQUN4RSxXQUFXLENBQUMsRUFBRSxrQkFBa0IsR0FBRyxLQUFLO0FBQUEsRUFDeEMsU0FBUyxDQUFDLEVBQUUsbUJBQW1CLEdBQUcsS0FBSztBQUFBLEVBQ3ZDLGFBQWEsQ0FBQyxFQUFFLHVCQUF1QixHQUFHLEtBQUs7QUFBQSxFQUMvQyxZQUFZLENBQUMsRUFBRSxZQUFZLEdBQUcsSUFBSTtBQUNwQztBQUVPLElBQU0sYUFBK0Q7QUFBQSxFQUMxRSxTQUFTLENBQUMsRUFBRSxxQkFBcUIsR0FBRyxLQUFRO0FBQUEsRUFDNUMsU0FBUyxDQUFDLEVBQUUsd0JBQXdCLEdBQUcsT0FBUTtBQUFBLEVBQy9DLE9BQU8sQ0FBQyxFQUFFLHNCQUFzQixHQUFHLFFBQVE7QUFBQSxFQUMzQyxTQUFTLENBQUMsRUFBRSxjQUFjLEdBQUcsT0FBUTtBQUFBLEVBQ3JDLE9BQU8sQ0FBQyxFQUFFLE9BQU8sR0FBRyxPQUFRO0FBQzlCO0FBTU8sU0FBUyxZQUFZLFFBQWdCLFNBQXlCO0FBQ25FLFFBQU0sYUFBYSxDQUFDLFVBQVUsVUFBVSxPQUFPO0FBQy9DLE1BQUksV0FBWSxRQUFPO0FBQ3ZCLFFBQU0sVUFBVSxPQUFPLFVBQVUsU0FBUztBQUMxQyxRQUFNLE9BQU8sR0FBRyxlQUFlLEtBQUssSUFBSSxPQUFPLEdBQUcsQ0FBQyxDQUFDO0FBQ3BELE1BQUksS0FBSyxJQUFJLE9BQU8sSUFBSSxLQUFNLFFBQU87QUFDckMsU0FBTyxVQUFVLElBQUksSUFBSSxJQUFJLEtBQUssU0FBSSxJQUFJO0FBQzVDOzs7QUM3RE8sSUFBTSxRQUE0RTtBQUFBLEVBQ3ZGLE9BQU8sRUFBRSxNQUFNLGNBQWMsT0FBTyxFQUFFLE9BQU8sR0FBRyxNQUFNLEVBQUUsOEJBQThCLEVBQUU7QUFBQSxFQUN4RixNQUFNO0FBQUEsSUFDSixNQUFNO0FBQUEsSUFDTixPQUFPLEVBQUUsWUFBWTtBQUFBLElBQ3JCLE1BQU0sRUFBRSwwRUFBMEU7QUFBQSxFQUNwRjtBQUFBLEVBQ0EsTUFBTSxFQUFFLE1BQU0sWUFBWSxPQUFPLEVBQUUsTUFBTSxHQUFHLE1BQU0sRUFBRSx5Q0FBeUMsRUFBRTtBQUFBLEVBQy9GLE9BQU87QUFBQSxJQUNMLE1BQU07QUFBQSxJQUNOLE9BQU8sRUFBRSxhQUFhO0FBQUEsSUFDdEIsTUFBTSxFQUFFLGdFQUFnRTtBQUFBLEVBQzFFO0FBQUEsRUFDQSxNQUFNLEVBQUUsTUFBTSxTQUFTLE9BQU8sRUFBRSxjQUFjLEdBQUcsTUFBTSxFQUFFLCtCQUErQixFQUFFO0FBQUEsRUFDMUYsTUFBTSxFQUFFLE1BQU0sT0FBTyxPQUFPLEVBQUUsTUFBTSxHQUFHLE1BQU0sRUFBRSx3Q0FBd0MsRUFBRTtBQUMzRjtBQUVPLElBQU0sY0FBYyxDQUFDLE1BQzFCLElBQUksU0FBUyxHQUFHLGVBQWUsSUFBSSxLQUFNLENBQUMsQ0FBQyxXQUFhLEdBQUcsZUFBZSxHQUFHLENBQUMsQ0FBQztBQUMxRSxJQUFNLFlBQVksQ0FBQyxPQUN4QixLQUFLLE1BQU0sR0FBRyxhQUFhLEtBQUssS0FBSyxDQUFDLENBQUMsZUFBYyxHQUFHLGFBQWEsSUFBSSxDQUFDLENBQUM7QUFDdEUsSUFBTSxjQUFjLENBQUMsT0FDMUIsS0FBSyxJQUFJLEdBQUcsYUFBYSxLQUFLLEtBQU0sQ0FBQyxDQUFDLFVBQVksR0FBRyxhQUFhLElBQUksQ0FBQyxDQUFDO0FBQ25FLElBQU0sYUFBYSxDQUFDLFVBQ3pCLFFBQVEsS0FBSyxRQUFRLE9BQ2pCLFFBQVUsYUFBYSxNQUFNLENBQUMsQ0FBQyxNQUMvQixHQUFHLGFBQWEsUUFBUSxLQUFLLENBQUMsQ0FBQztBQUVyQyxTQUFTLGVBQWUsRUFBRSxXQUFXLFlBQVksR0FBZ0M7QUFDL0UsTUFBSSxhQUFhLEtBQU0sUUFBTztBQUM5QixRQUFNLFFBQVEsRUFBRSw0QkFBeUIsRUFBRSxPQUFPLGFBQWEsU0FBUyxFQUFFLENBQUM7QUFDM0UsTUFBSSxlQUFlLEtBQU0sUUFBTztBQUNoQyxTQUFPLEdBQUcsS0FBSyxLQUFLLEVBQUUseUJBQXNCLEVBQUUsT0FBTyxhQUFhLFdBQVcsRUFBRSxDQUFDLENBQUM7QUFDbkY7QUFHTyxTQUFTLGNBQWMsSUFBNkM7QUFDekUsUUFBTSxXQUFXLENBQUMsT0FBa0MsVUFDbEQsU0FBUyxPQUFPLEtBQUssTUFBTSxLQUFLO0FBQ2xDLFFBQU0sT0FBTyxHQUFHO0FBQ2hCLFNBQU87QUFBQSxJQUNMLENBQUMsRUFBRSxRQUFRLEdBQUcsU0FBUyxHQUFHLFVBQVUsV0FBVyxDQUFDO0FBQUEsSUFDaEQsQ0FBQyxFQUFFLFdBQVcsR0FBRyxlQUFlLEVBQUUsQ0FBQztBQUFBLElBQ25DLENBQUMsRUFBRSxNQUFNLEdBQUcsU0FBUyxHQUFHLFNBQVMsU0FBUyxDQUFDO0FBQUEsSUFDM0MsQ0FBQyxFQUFFLGtCQUFrQixHQUFHLFNBQVMsR0FBRyxlQUFlLFVBQVUsQ0FBQztBQUFBLElBQzlELENBQUMsRUFBRSxPQUFPLEdBQUcsU0FBUyxHQUFHLFNBQVMsV0FBVyxDQUFDO0FBQUEsSUFDOUMsQ0FBQyxFQUFFLGFBQWEsR0FBRyxTQUFTLEdBQUcsV0FBVyxXQUFXLENBQUM7QUFBQSxJQUN0RDtBQUFBLE1BQ0UsRUFBRSxjQUFjO0FBQUEsTUFDaEIsT0FDSSxFQUFFLDZEQUE2RDtBQUFBLFFBQzdELE1BQU0sVUFBVSxLQUFLLE9BQU87QUFBQSxRQUM1QixPQUFPLFdBQVcsS0FBSyxLQUFLO0FBQUEsUUFDNUIsT0FBTyxZQUFZLEtBQUssT0FBTztBQUFBLE1BQ2pDLENBQUMsSUFDRDtBQUFBLElBQ047QUFBQSxJQUNBLENBQUMsRUFBRSxjQUFjLEdBQUcsU0FBUyxHQUFHLGdCQUFnQixXQUFXLENBQUM7QUFBQSxFQUM5RDtBQUNGOzs7QUM5RE8sU0FBUyxRQUFRLFNBQTJCLENBQUMsR0FBWTtBQUM5RCxTQUFPO0FBQUEsSUFDTCxJQUFJO0FBQUEsSUFDSixRQUFRO0FBQUEsSUFDUixVQUFVO0FBQUEsSUFDVixNQUFNO0FBQUEsSUFDTixXQUFXO0FBQUEsSUFDWCxhQUFhO0FBQUEsSUFDYixNQUFNO0FBQUEsSUFDTixPQUFPO0FBQUEsSUFDUCxTQUFTO0FBQUEsSUFDVCxjQUFjO0FBQUEsSUFDZCxlQUFlO0FBQUEsSUFDZixVQUFVO0FBQUEsSUFDVixTQUFTO0FBQUEsSUFDVCxhQUFhO0FBQUEsSUFDYixTQUFTO0FBQUEsSUFDVCxRQUFRLENBQUM7QUFBQSxJQUNULFVBQVUsQ0FBQztBQUFBLElBQ1gsY0FBYyxDQUFDO0FBQUEsSUFDZixPQUFPO0FBQUEsSUFDUCxRQUFRLENBQUM7QUFBQSxJQUNULFdBQVcsQ0FBQztBQUFBLElBQ1osR0FBRztBQUFBLEVBQ0w7QUFDRjs7O0FiVEEsU0FBUyxNQUFNLE1BQTBCLFFBQStDO0FBQ3RGLGFBQVcsT0FBTyxjQUFNLElBQUksR0FBRztBQUM3QixVQUFNLFNBQVMsSUFBSSxNQUFNLEdBQUcsRUFBRTtBQUM5QixTQUFLLEdBQUcsSUFBSSxLQUFLLEtBQUssVUFBVSxNQUFNLENBQUMsSUFBSSxZQUFZO0FBQ3JELGFBQU8sVUFBVSxNQUFNLE9BQU8sR0FBRyxNQUFNLEdBQUcsSUFBSSxHQUFHLEVBQUUsQ0FBQztBQUFBLElBQ3RELENBQUM7QUFBQSxFQUNIO0FBQ0Y7QUFHQSxTQUFTLGdCQUFnQixNQUEwQixRQUF5QztBQUMxRixRQUFNLE1BQU0sQ0FBQyxVQUFVLFVBQVUsV0FBVyxVQUFVLE1BQU0sT0FBTyxLQUFLLENBQUMsQ0FBQztBQUM1RTtBQUVBLE1BQU0sU0FBUyxDQUFDLFdBQWtCLFdBQVcsUUFBUSxNQUFNLENBQUMsQ0FBQztBQUM3RCxNQUFNLFNBQVMsQ0FBQyxXQUFrQixRQUFRLFFBQVEsTUFBTSxDQUFDLENBQUM7QUFDMUQsTUFBTSxlQUFzQixVQUFVO0FBQ3RDO0FBQUEsRUFBTTtBQUFBLEVBQW9CLENBQUMsU0FBUyxPQUFPLGdCQUN6QyxnQkFBZ0IsUUFBUSxFQUFFLFNBQVMsTUFBTSxDQUFDLEdBQUcsZUFBZSxNQUFTO0FBQ3ZFO0FBQ0EsTUFBTSxZQUFZLENBQUMsV0FBa0IsYUFBYSxRQUFRLGNBQU0sZUFBZSxDQUFDO0FBQ2hGO0FBQUEsRUFBTTtBQUFBLEVBQWUsQ0FBQyxZQUNwQixRQUFRLFNBQVMsQ0FBQyxHQUFHLE1BQU0sS0FBSyxHQUFHLGNBQU0sT0FBTyxJQUFJLEtBQUssR0FBRyxjQUFNLE9BQU8sQ0FBQztBQUM1RTtBQUNBLE1BQU0sVUFBVSxXQUFXO0FBQzNCLE1BQU0sZUFBZSxDQUFDLFVBQVUsVUFBVSxJQUFJLEtBQUssQ0FBQyxPQUFPLEtBQUssT0FBTyxRQUFRLENBQUMsQ0FBQyxDQUFDLENBQUM7QUFDbkYsTUFBTSx3QkFBd0IsQ0FBQyxTQUFTO0FBQ3RDLFFBQU0sVUFBVSxRQUFRLEVBQUUsYUFBYSxTQUFTLFNBQVMsZ0JBQWdCLENBQUM7QUFDMUUsU0FBTyxpQkFBaUIsU0FBUyxFQUFFLE1BQU0sVUFBVSxNQUFNLE9BQU8sQ0FBQyxFQUFFLENBQUMsRUFBRTtBQUN4RSxDQUFDO0FBQ0QsZ0JBQWdCLFlBQW1CLGFBQWE7QUFDaEQsZ0JBQWdCLFNBQVMsQ0FBQyxVQUFpQixRQUFRLE9BQU8sY0FBTSxLQUFLLENBQUM7QUFDdEUsZ0JBQWdCLGdCQUFnQixDQUFDLFNBQWdCLGlCQUFpQixNQUFNLENBQUMsU0FBUyxJQUFJLENBQUM7QUFDdkYsZ0JBQWdCLGNBQWMsQ0FBQyxVQUFVLGNBQWMsS0FBSyxFQUFFLEtBQUssQ0FBQyxDQUFDLEVBQUUsSUFBSSxNQUFNLElBQUksSUFBSSxDQUFDLENBQUM7QUFDM0YsZ0JBQWdCLGVBQWUsWUFBWTtBQUMzQyxnQkFBZ0IsaUJBQWlCLENBQUMsU0FBUztBQUN6QyxNQUFJO0FBQ0YsV0FBTyxZQUFZLE1BQU0sT0FBTztBQUFBLEVBQ2xDLFNBQVMsT0FBTztBQUNkLFdBQU8sTUFBTSxNQUFNLFNBQVMsNkJBQTZCO0FBQ3pELFdBQU87QUFBQSxFQUNUO0FBQ0YsQ0FBQztBQUVELEtBQUsscUNBQXFDLE1BQU07QUFDOUMsU0FBTyxVQUFVLEVBQUUsR0FBRyxlQUFPLEdBQUcsY0FBTSxNQUFNO0FBQzlDLENBQUM7QUFFRCxLQUFLLHFDQUFxQyxNQUFNO0FBQzlDLFNBQU8sVUFBVSxPQUFPLGNBQU0sY0FBYztBQUM5QyxDQUFDOyIsCiAgIm5hbWVzIjogWyJsb2NhbGUiLCAiZmluZGluZyIsICJmaW5kaW5nIiwgImZpbmRpbmciLCAiZmluZGluZyJdCn0K
