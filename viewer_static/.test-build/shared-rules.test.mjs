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
var parseNumber = (text, label) => text.trim() ? parseRequiredNumber(text, label) : null;
function parseRequiredNumber(text, label) {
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
//# sourceMappingURL=data:application/json;base64,ewogICJ2ZXJzaW9uIjogMywKICAic291cmNlcyI6IFsiLi4vdGVzdHMvc3VwcG9ydC9sYW5ndWFnZS50cyIsICIuLi90ZXN0cy9zaGFyZWQtcnVsZXMudGVzdC50cyIsICIuLi8uLi90ZXN0cy9zaGFyZWRfcnVsZXMvY2FzZXMuanNvbiIsICIuLi9zcmMvYmFzZS9udW1iZXJzLnRzIiwgIi4uL3NyYy9iYXNlL3RleHQudHMiLCAiLi4vc3JjL2Jhc2UvbGFiZWxzLnRzIiwgIi4uL3NyYy9uZXR3b3JrL3VwbG9hZC1wdXJwb3NlLnRzIiwgIi4uL3NyYy9vZmZsaW5lL3F1ZXVlLWVudHJpZXMudHMiLCAiLi4vc3JjL3JlY29yZC9maW5kaW5ncy50cyIsICIuLi9zcmMvcmVjb3JkL2xpbWl0cy50cyIsICIuLi9zcmMvcmVjb3JkL3NjYWxlcy50cyIsICIuLi9zcmMvc2NlbmUvc3RyZXNzLnRzIiwgIi4uL3NyYy91aS9hbmFseXNpcy93b3JkaW5nLnRzIiwgIi4uL3NyYy91aS9zaGFwZXMvd29yZGluZy50cyIsICIuLi90ZXN0cy9zdXBwb3J0L2ZpbmRpbmdzLnRzIl0sCiAgInNvdXJjZXNDb250ZW50IjogWyIvLyBTdGFuZHMgaW4gZm9yIHRoZSB0d28gdGhpbmdzIHRoYXQgYmFzZS90ZXh0LnRzIHRha2VzIGZyb20gYSBwYWdlLiBUZXh0cyBzdGF5IEVuZ2xpc2guXG5jb25zdCBkb2N1bWVudEVsZW1lbnQgPSB7IGxhbmc6IFwiZW4tZ2JcIiB9O1xuXG5PYmplY3QuYXNzaWduKGdsb2JhbFRoaXMsIHtcbiAgZG9jdW1lbnQ6IHsgZG9jdW1lbnRFbGVtZW50IH0sXG4gIGRqYW5nbzoge1xuICAgIGdldHRleHQ6ICh0ZXh0OiBzdHJpbmcpID0+IHRleHQsXG4gICAgcGdldHRleHQ6IChfY29udGV4dDogc3RyaW5nLCB0ZXh0OiBzdHJpbmcpID0+IHRleHQsXG4gICAgbmdldHRleHQ6IChzaW5ndWxhcjogc3RyaW5nLCBwbHVyYWw6IHN0cmluZywgY291bnQ6IG51bWJlcikgPT5cbiAgICAgIGNvdW50ID09PSAxID8gc2luZ3VsYXIgOiBwbHVyYWwsXG4gIH0sXG59KTtcblxuLyoqIFJ1bnMgYHdvcmtgIHdpdGggbnVtYmVycyBhbmQgZGF0ZXMgaW4gdGhpcyBsYW5ndWFnZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBpbkxhbmd1YWdlPFQ+KGxhbmd1YWdlOiBzdHJpbmcsIHdvcms6ICgpID0+IFQpOiBUIHtcbiAgZG9jdW1lbnRFbGVtZW50LmxhbmcgPSBsYW5ndWFnZTtcbiAgdHJ5IHtcbiAgICByZXR1cm4gd29yaygpO1xuICB9IGZpbmFsbHkge1xuICAgIGRvY3VtZW50RWxlbWVudC5sYW5nID0gXCJlbi1nYlwiO1xuICB9XG59XG4iLCAiLy8gVGhlIGJyb3dzZXIncyBzaWRlIG9mIHRoZSBydWxlcyB0aGF0IHRoZSBzZXJ2ZXIgaGFzIHRvby4gdGVzdHMvc2hhcmVkX3J1bGVzLyBoYXMgdGhlIG90aGVyIHNpZGUuXG5pbXBvcnQgXCIuL3N1cHBvcnQvbGFuZ3VhZ2VcIjtcbmltcG9ydCBhc3NlcnQgZnJvbSBcIm5vZGU6YXNzZXJ0L3N0cmljdFwiO1xuaW1wb3J0IHsgdGVzdCB9IGZyb20gXCJub2RlOnRlc3RcIjtcbmltcG9ydCBDQVNFUyBmcm9tIFwiLi4vLi4vdGVzdHMvc2hhcmVkX3J1bGVzL2Nhc2VzLmpzb25cIjtcbmltcG9ydCAqIGFzIGxhYmVscyBmcm9tIFwiLi4vc3JjL2Jhc2UvbGFiZWxzXCI7XG5pbXBvcnQgeyBmb3JtYXRGaWd1cmUsIHBhcnNlTnVtYmVyIH0gZnJvbSBcIi4uL3NyYy9iYXNlL3RleHRcIjtcbmltcG9ydCB7IHB1cnBvc2VPZiB9IGZyb20gXCIuLi9zcmMvbmV0d29yay91cGxvYWQtcHVycG9zZVwiO1xuaW1wb3J0IHsgd2l0aEVudHJ5QXBwbGllZCB9IGZyb20gXCIuLi9zcmMvb2ZmbGluZS9xdWV1ZS1lbnRyaWVzXCI7XG5pbXBvcnQgeyBlZmZlY3RpdmVSYXRpbmcgfSBmcm9tIFwiLi4vc3JjL3JlY29yZC9maW5kaW5nc1wiO1xuaW1wb3J0ICogYXMgbGltaXRzIGZyb20gXCIuLi9zcmMvcmVjb3JkL2xpbWl0c1wiO1xuaW1wb3J0IHsgcmFuayB9IGZyb20gXCIuLi9zcmMvcmVjb3JkL3NjYWxlc1wiO1xuaW1wb3J0IHsgQkFORFMgfSBmcm9tIFwiLi4vc3JjL3NjZW5lL3N0cmVzc1wiO1xuaW1wb3J0IHsgY2hhbmdlTGFiZWwgfSBmcm9tIFwiLi4vc3JjL3VpL2FuYWx5c2lzL3dvcmRpbmdcIjtcbmltcG9ydCB7IHF1YW50aXR5RmFjdHMgfSBmcm9tIFwiLi4vc3JjL3VpL3NoYXBlcy93b3JkaW5nXCI7XG5pbXBvcnQgeyBmaW5kaW5nIH0gZnJvbSBcIi4vc3VwcG9ydC9maW5kaW5nc1wiO1xuaW1wb3J0IHsgaW5MYW5ndWFnZSB9IGZyb20gXCIuL3N1cHBvcnQvbGFuZ3VhZ2VcIjtcblxuLyoqIE1ha2VzIGEgdGVzdCBvZiBlYWNoIGNhc2UsIHdoaWNoIGxpc3RzIHRoZSBpbnB1dHMgYW5kIHRoZW4gdGhlIHJlc3VsdC4gKi9cbmZ1bmN0aW9uIGNoZWNrKHJ1bGU6IGtleW9mIHR5cGVvZiBDQVNFUywgcmVzdWx0OiAoLi4uaW5wdXRzOiBuZXZlcltdKSA9PiB1bmtub3duKTogdm9pZCB7XG4gIGZvciAoY29uc3Qgcm93IG9mIENBU0VTW3J1bGVdKSB7XG4gICAgY29uc3QgaW5wdXRzID0gcm93LnNsaWNlKDAsIC0xKTtcbiAgICB0ZXN0KGAke3J1bGV9OiAke0pTT04uc3RyaW5naWZ5KGlucHV0cyl9YCwgYXN5bmMgKCkgPT4ge1xuICAgICAgYXNzZXJ0LmRlZXBFcXVhbChhd2FpdCByZXN1bHQoLi4uaW5wdXRzKSwgcm93LmF0KC0xKSk7XG4gICAgfSk7XG4gIH1cbn1cblxuLyoqIEFzIGBjaGVja2AsIGZvciBjYXNlcyB3aG9zZSBmaXJzdCBpbnB1dCBpcyB0aGUgbGFuZ3VhZ2UuICovXG5mdW5jdGlvbiBjaGVja0luTGFuZ3VhZ2UocnVsZToga2V5b2YgdHlwZW9mIENBU0VTLCByZXN1bHQ6IChpbnB1dDogbmV2ZXIpID0+IHVua25vd24pOiB2b2lkIHtcbiAgY2hlY2socnVsZSwgKGxhbmd1YWdlLCBpbnB1dCkgPT4gaW5MYW5ndWFnZShsYW5ndWFnZSwgKCkgPT4gcmVzdWx0KGlucHV0KSkpO1xufVxuXG5jaGVjayhcInBsYWNlXCIsIChmaWVsZHMpID0+IGxhYmVscy5wbGFjZUxhYmVsKGZpbmRpbmcoZmllbGRzKSkpO1xuY2hlY2soXCJ0aXRsZVwiLCAoZmllbGRzKSA9PiBsYWJlbHMudGl0bGVPZihmaW5kaW5nKGZpZWxkcykpKTtcbmNoZWNrKFwiZ3JvdXBfbGFiZWxcIiwgbGFiZWxzLmdyb3VwTGFiZWwpO1xuY2hlY2soXCJlZmZlY3RpdmVfcmF0aW5nXCIsIChvdXRjb21lLCBzY29yZSwgZ3JvdXBSYXRpbmcpID0+XG4gIGVmZmVjdGl2ZVJhdGluZyhmaW5kaW5nKHsgb3V0Y29tZSwgc2NvcmUgfSksIGdyb3VwUmF0aW5nID8/IHVuZGVmaW5lZCksXG4pO1xuY2hlY2soXCJzZXZlcml0eVwiLCAodmFsdWVzKSA9PiBsYWJlbHMuc2V2ZXJpdHlUZXh0KHZhbHVlcywgQ0FTRVMuc2V2ZXJpdHlfZmllbGRzKSk7XG5jaGVjayhcImdvb2RfdG9fYmFkXCIsIChyYXRpbmdzKSA9PlxuICByYXRpbmdzLnRvU29ydGVkKChhLCBiKSA9PiByYW5rKGEsIENBU0VTLmNsYXNzZXMpIC0gcmFuayhiLCBDQVNFUy5jbGFzc2VzKSksXG4pO1xuY2hlY2soXCJjaGFuZ2VcIiwgY2hhbmdlTGFiZWwpO1xuY2hlY2soXCJmaWxlX3N0YXJ0c1wiLCAoc3RhcnQpID0+IHB1cnBvc2VPZihuZXcgQmxvYihbQnVmZmVyLmZyb20oc3RhcnQsIFwibGF0aW4xXCIpXSkpKTtcbmNoZWNrKFwib3V0Y29tZV9hZnRlcl9jaGFuZ2VcIiwgKHNhaWQpID0+IHtcbiAgY29uc3QgY2FycmllZCA9IGZpbmRpbmcoeyBkZXNjcmlwdGlvbjogXCJDcmFja1wiLCBvdXRjb21lOiBcIm5vdF9yZXZpc2l0ZWRcIiB9KTtcbiAgcmV0dXJuIHdpdGhFbnRyeUFwcGxpZWQoY2FycmllZCwgeyBraW5kOiBcImNoYW5nZVwiLCBzYWlkLCBuYW1lczoge30gfSkub3V0Y29tZTtcbn0pO1xuY2hlY2tJbkxhbmd1YWdlKFwicG9zaXRpb25cIiwgbGFiZWxzLnBvc2l0aW9uTGFiZWwpO1xuY2hlY2tJbkxhbmd1YWdlKFwiYmFkZ2VcIiwgKHZhbHVlKSA9PiBsYWJlbHMuYmFkZ2VPZih2YWx1ZSwgQ0FTRVMuc2NhbGUpKTtcbmNoZWNrSW5MYW5ndWFnZShcIm1lYXN1cmVtZW50c1wiLCAocm93cykgPT4gbGFiZWxzLm1lYXN1cmVtZW50c1RleHQocm93cywgKHdvcmQpID0+IHdvcmQpKTtcbmNoZWNrSW5MYW5ndWFnZShcInF1YW50aXRpZXNcIiwgKGdpdmVuKSA9PiBxdWFudGl0eUZhY3RzKGdpdmVuKS5maW5kKChbLCB0ZXh0XSkgPT4gdGV4dCk/LlsxXSk7XG5jaGVja0luTGFuZ3VhZ2UoXCJzaWduaWZpY2FudFwiLCBmb3JtYXRGaWd1cmUpO1xuY2hlY2tJbkxhbmd1YWdlKFwidHlwZWRfbnVtYmVyc1wiLCAodGV4dCkgPT4ge1xuICB0cnkge1xuICAgIHJldHVybiBwYXJzZU51bWJlcih0ZXh0LCBcIldpZHRoXCIpO1xuICB9IGNhdGNoIChlcnJvcikge1xuICAgIGFzc2VydC5tYXRjaChlcnJvci5tZXNzYWdlLCAvXldpZHRoOiB3cml0ZSBhIG51bWJlciBsaWtlLyk7XG4gICAgcmV0dXJuIFwicmVmdXNlZFwiO1xuICB9XG59KTtcblxudGVzdChcInRoZSBsaW1pdHMgdGhhdCBhIHNjcmVlbiBrZWVwcyB0b1wiLCAoKSA9PiB7XG4gIGFzc2VydC5kZWVwRXF1YWwoeyAuLi5saW1pdHMgfSwgQ0FTRVMubGltaXRzKTtcbn0pO1xuXG50ZXN0KFwidGhlIGNvbG91cnMgb2YgYSBzdHJ1Y3R1cmFsIGNoZWNrXCIsICgpID0+IHtcbiAgYXNzZXJ0LmRlZXBFcXVhbChCQU5EUywgQ0FTRVMucmVzdWx0X2NvbG91cnMpO1xufSk7XG4iLCAie1xuICBcInBsYWNlXCI6IFtcbiAgICBbe1wicGFydFwiOiBcIlwiLCBcInBsYWNlXCI6IFwic3BhbiAyLCBnaXJkZXIgMywgdW5kZXJzaWRlXCIsIFwiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJCZWFtIDE3XCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY0JlYW1cIn0sIFwic3BhbiAyLCBnaXJkZXIgMywgdW5kZXJzaWRlXCJdLFxuICAgIFt7XCJwYXJ0XCI6IFwiV2ViXCIsIFwicGxhY2VcIjogXCJzcGFuIDIsIGdpcmRlciAzXCIsIFwiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJCZWFtIDE3XCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY0JlYW1cIn0sIFwiV2ViLCBzcGFuIDIsIGdpcmRlciAzXCJdLFxuICAgIFt7XCJwYXJ0XCI6IFwiV2ViXCIsIFwiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJCZWFtIDE3XCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY0JlYW1cIn0sIFwiV2ViLCBCZWFtIDE3XCJdLFxuICAgIFt7XCJwYXJ0XCI6IFwiTm9ydGgga2VyYlwifSwgXCJOb3J0aCBrZXJiXCJdLFxuICAgIFt7XCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIlRyXHUwMEU0Z2VyOlRyXHUwMEU0Z2VyOjEyMzQ1NlwiLCBcImVsZW1lbnRfY2xhc3NcIjogXCJJZmNCZWFtXCJ9LCBcIlRyXHUwMEU0Z2VyXCJdLFxuICAgIFt7XCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIlBpZXI6IDQwMCB4IDgwMDoxMjM0NTY6MlwiLCBcImVsZW1lbnRfY2xhc3NcIjogXCJJZmNDb2x1bW5cIn0sIFwiUGllciwgNDAwIHggODAwXCJdLFxuICAgIFt7XCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIkF4aXM6MTA6MjBcIiwgXCJlbGVtZW50X2NsYXNzXCI6IFwiSWZjQ29sdW1uXCJ9LCBcIkF4aXM6MTA6MjBcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCIsIFwiZWxlbWVudF9uYW1lXCI6IFwiIFwiLCBcImVsZW1lbnRfY2xhc3NcIjogXCJJZmNSZWluZm9yY2luZ0JhclwifSwgXCJSZWluZm9yY2luZyBiYXJcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCIsIFwiZWxlbWVudF9uYW1lXCI6IFwiXCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY1dhbGxTdGFuZGFyZENhc2VcIn0sIFwiV2FsbFwiXSxcbiAgICBbe1wiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJcIiwgXCJlbGVtZW50X2NsYXNzXCI6IFwiSWZjQnVpbGRpbmdFbGVtZW50UHJveHlcIn0sIFwiVW5jbGFzc2lmaWVkIGVsZW1lbnRcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCJ9LCBcIkVsZW1lbnQgbm90IGluIGEgbW9kZWxcIl0sXG4gICAgW3t9LCBcIk5vIGVsZW1lbnRcIl1cbiAgXSxcbiAgXCJ0aXRsZVwiOiBbXG4gICAgW3tcInR5cGVcIjogXCIxMjAxXCIsIFwidHlwZV9uYW1lXCI6IFwiQ3JhY2tcIiwgXCJkZXNjcmlwdGlvblwiOiBcIldpZGVcIn0sIFwiQ3JhY2tcIl0sXG4gICAgW3tcInR5cGVcIjogXCJcXFxcXCIsIFwidHlwZV9uYW1lXCI6IFwiQW5vdGhlciBvYnNlcnZhdGlvblwiLCBcImRlc2NyaXB0aW9uXCI6IFwiQmlyZCdzIG5lc3RcXG5PbiB0aGUgYmVhcmluZ1wifSwgXCJCaXJkJ3MgbmVzdFwiXSxcbiAgICBbe1widHlwZVwiOiBcIlxcXFxcIiwgXCJ0eXBlX25hbWVcIjogXCJBbm90aGVyIG9ic2VydmF0aW9uXCIsIFwiZGVzY3JpcHRpb25cIjogXCJcIn0sIFwiQW5vdGhlciBvYnNlcnZhdGlvblwiXSxcbiAgICBbe1widHlwZVwiOiBcIlxcXFxcIiwgXCJ0eXBlX25hbWVcIjogXCJBbm90aGVyIG9ic2VydmF0aW9uXCIsIFwiZGVzY3JpcHRpb25cIjogXCJ4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHhcIn0sIFwiQW5vdGhlciBvYnNlcnZhdGlvblwiXSxcbiAgICBbe1widHlwZVwiOiBcIlxcXFxcIiwgXCJ0eXBlX25hbWVcIjogXCJBbm90aGVyIG9ic2VydmF0aW9uXCIsIFwiZGVzY3JpcHRpb25cIjogXCJ4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4XHVEODNEXHVEQzI2XCJ9LCBcInh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHhcdUQ4M0RcdURDMjZcIl1cbiAgXSxcbiAgXCJncm91cF9sYWJlbFwiOiBbXG4gICAgW3tcIm51bWJlclwiOiAzLCBcIm5hbWVcIjogXCJMZWFraW5nIGpvaW50XCJ9LCBcIkxlYWtpbmcgam9pbnRcIl0sXG4gICAgW3tcIm51bWJlclwiOiAxMjAzLCBcIm5hbWVcIjogXCJcIn0sIFwiRGFtYWdlIGdyb3VwIDEyMDNcIl1cbiAgXSxcbiAgXCJwb3NpdGlvblwiOiBbXG4gICAgW1wiZW4tZ2JcIiwgWzEsIC0yLjM0NSwgMjYwMDAwMC41XSwgXCJYXFx1MDBhMDEuMDAsIFlcXHUwMGEwLTIuMzUsIFpcXHUwMGEwMlxcdTIwMmY2MDBcXHUyMDJmMDAwLjUwXFx1MDBhMG1cIl0sXG4gICAgW1wiZGVcIiwgWzEsIDIsIDAuMTI1XSwgXCJYXFx1MDBhMDEsMDA7IFlcXHUwMGEwMiwwMDsgWlxcdTAwYTAwLDEzXFx1MDBhMG1cIl1cbiAgXSxcbiAgXCJlZmZlY3RpdmVfcmF0aW5nXCI6IFtcbiAgICBbXCJuZXdcIiwgMi41LCBudWxsLCAyLjVdLFxuICAgIFtcInNlZW5cIiwgMi41LCBudWxsLCAyLjVdLFxuICAgIFtcInVuY2hhbmdlZFwiLCAyLjUsIG51bGwsIDIuNV0sXG4gICAgW1wid29yc2VcIiwgMi41LCBudWxsLCAyLjVdLFxuICAgIFtcIm5vdF9yZXZpc2l0ZWRcIiwgMi41LCBudWxsLCAyLjVdLFxuICAgIFtcInJlcGFpcmVkXCIsIDIuNSwgNCwgbnVsbF0sXG4gICAgW1wibm90X2ZvdW5kXCIsIDIuNSwgNCwgbnVsbF0sXG4gICAgW1wibWVyZ2VkXCIsIDIuNSwgNCwgbnVsbF0sXG4gICAgW1wibmV3XCIsIDIuNSwgNCwgNF0sXG4gICAgW1wibmV3XCIsIDIuNSwgMCwgMF0sXG4gICAgW1wibmV3XCIsIG51bGwsIG51bGwsIG51bGxdXG4gIF0sXG4gIFwic2NhbGVcIjoge1wiZGlnaXRzXCI6IDEsIFwiYmFuZHNcIjogW3tcInVwX3RvXCI6IDEuNCwgXCJsYWJlbFwiOiBcIlZlcnkgZ29vZFwiLCBcImNvbG91clwiOiAxfSwge1widXBfdG9cIjogMi40LCBcImxhYmVsXCI6IFwiRmFpclwiLCBcImNvbG91clwiOiAzfSwge1widXBfdG9cIjogNCwgXCJsYWJlbFwiOiBcIlBvb3JcIiwgXCJjb2xvdXJcIjogNX1dfSxcbiAgXCJjbGFzc2VzXCI6IHtcIm5hbWVcIjogXCJDbGFzc1wiLCBcImxvd1wiOiAxLCBcImhpZ2hcIjogNSwgXCJkaWdpdHNcIjogMCwgXCJiYW5kc1wiOiBbe1widXBfdG9cIjogMSwgXCJsYWJlbFwiOiBcIkdvb2RcIiwgXCJjb2xvdXJcIjogMX0sIHtcInVwX3RvXCI6IDUsIFwibGFiZWxcIjogXCJBbGFybWluZ1wiLCBcImNvbG91clwiOiA1fSwge1widXBfdG9cIjogOSwgXCJsYWJlbFwiOiBcIk5vdCBpbnNwZWN0YWJsZVwiLCBcImNvbG91clwiOiA5fV19LFxuICBcImdvb2RfdG9fYmFkXCI6IFtcbiAgICBbWzUsIDksIDFdLCBbOSwgMSwgNV1dLFxuICAgIFtbMSwgbnVsbCwgOV0sIFtudWxsLCA5LCAxXV1cbiAgXSxcbiAgXCJiYWRnZVwiOiBbXG4gICAgW1wiZW4tZ2JcIiwgbnVsbCwge1widGV4dFwiOiBcIlx1MjAxM1wiLCBcImxhYmVsXCI6IFwiTm90IHJhdGVkXCIsIFwiY29sb3VyXCI6IDB9XSxcbiAgICBbXCJlbi1nYlwiLCAxLCB7XCJ0ZXh0XCI6IFwiMS4wXCIsIFwibGFiZWxcIjogXCJWZXJ5IGdvb2RcIiwgXCJjb2xvdXJcIjogMX1dLFxuICAgIFtcImVuLWdiXCIsIDEuNCwge1widGV4dFwiOiBcIjEuNFwiLCBcImxhYmVsXCI6IFwiVmVyeSBnb29kXCIsIFwiY29sb3VyXCI6IDF9XSxcbiAgICBbXCJlbi1nYlwiLCAxLjUsIHtcInRleHRcIjogXCIxLjVcIiwgXCJsYWJlbFwiOiBcIkZhaXJcIiwgXCJjb2xvdXJcIjogM31dLFxuICAgIFtcImVuLWdiXCIsIDIuMjUsIHtcInRleHRcIjogXCIyLjNcIiwgXCJsYWJlbFwiOiBcIkZhaXJcIiwgXCJjb2xvdXJcIjogM31dLFxuICAgIFtcImRlXCIsIDQuNSwge1widGV4dFwiOiBcIjQsNVwiLCBcImxhYmVsXCI6IFwiUG9vclwiLCBcImNvbG91clwiOiA1fV1cbiAgXSxcbiAgXCJzZXZlcml0eV9maWVsZHNcIjogW1xuICAgIHtcImtleVwiOiBcImdyb3VwXCIsIFwiY2hvaWNlc1wiOiBbe1widmFsdWVcIjogXCJkZWNrXCIsIFwibGFiZWxcIjogXCJTdXBlcnN0cnVjdHVyZVwifV19LFxuICAgIHtcImtleVwiOiBcIlNcIiwgXCJjaG9pY2VzXCI6IFt7XCJ2YWx1ZVwiOiAyLCBcImxhYmVsXCI6IFwiMlwifV19LFxuICAgIHtcImtleVwiOiBcIlZcIiwgXCJjaG9pY2VzXCI6IFt7XCJ2YWx1ZVwiOiAwLCBcImxhYmVsXCI6IFwiMFwifV19LFxuICAgIHtcImtleVwiOiBcImRlcHRoXCIsIFwiY2hvaWNlc1wiOiBbXX1cbiAgXSxcbiAgXCJzZXZlcml0eVwiOiBbXG4gICAgW3t9LCBcIlwiXSxcbiAgICBbe1wiVlwiOiAwLCBcIlNcIjogMiwgXCJncm91cFwiOiBcImRlY2tcIn0sIFwiU3VwZXJzdHJ1Y3R1cmUsIFNcXHUwMGEwMiwgVlxcdTAwYTAwXCJdLFxuICAgIFt7XCJkZXB0aFwiOiAxLjUsIFwicmV0aXJlZFwiOiAxfSwgXCIxLjVcIl0sXG4gICAgW3tcImdyb3VwXCI6IFwiYXJjaFwifSwgXCJhcmNoXCJdXG4gIF0sXG4gIFwibWVhc3VyZW1lbnRzXCI6IFtcbiAgICBbXCJlbi1nYlwiLCBbe1wibmFtZVwiOiBcIldpZHRoXCIsIFwidmFsdWVcIjogMC4zNSwgXCJ1bml0XCI6IFwibW1cIiwgXCJzZXRcIjogXCJcIn0sIHtcIm5hbWVcIjogXCJHYXBcIiwgXCJ2YWx1ZVwiOiAxMjUwMCwgXCJ1bml0XCI6IFwibW1cIiwgXCJzZXRcIjogXCJub3J0aFwifV0sIFwiV2lkdGg6IDAuMzVcXHUwMGEwbW07IEdhcCAobm9ydGgpOiAxMlxcdTIwMmY1MDBcXHUwMGEwbW1cIl0sXG4gICAgW1wiZW4tZ2JcIiwgW3tcIm5hbWVcIjogXCJQZWVsaW5nXCIsIFwidmFsdWVcIjogdHJ1ZSwgXCJ1bml0XCI6IFwiXCIsIFwic2V0XCI6IFwiXCJ9LCB7XCJuYW1lXCI6IFwiV2V0XCIsIFwidmFsdWVcIjogZmFsc2UsIFwidW5pdFwiOiBcIlwiLCBcInNldFwiOiBcIlwifSwge1wibmFtZVwiOiBcIlNldmVyaXR5XCIsIFwidmFsdWVcIjogXCJNaW5vclwiLCBcInVuaXRcIjogXCJcIiwgXCJzZXRcIjogXCJcIn1dLCBcIlBlZWxpbmc6IFllczsgV2V0OiBObzsgU2V2ZXJpdHk6IE1pbm9yXCJdLFxuICAgIFtcImVuLWdiXCIsIFt7XCJuYW1lXCI6IFwiVGlsdFwiLCBcInZhbHVlXCI6IC01ZS0wNSwgXCJ1bml0XCI6IFwiXCIsIFwic2V0XCI6IFwiXCJ9LCB7XCJuYW1lXCI6IFwiU3VtXCIsIFwidmFsdWVcIjogMC4zMDAwMDAwMDAwMDAwMDAwNCwgXCJ1bml0XCI6IFwibVwiLCBcInNldFwiOiBcIlwifV0sIFwiVGlsdDogLTAuMDAwMDU7IFN1bTogMC4zXFx1MDBhMG1cIl0sXG4gICAgW1wiZGVcIiwgW3tcIm5hbWVcIjogXCJHYXBcIiwgXCJ2YWx1ZVwiOiAxMjUwLjUsIFwidW5pdFwiOiBcIm1tXCIsIFwic2V0XCI6IFwiXCJ9XSwgXCJHYXA6IDFcXHUyMDJmMjUwLDVcXHUwMGEwbW1cIl1cbiAgXSxcbiAgXCJxdWFudGl0aWVzXCI6IFtcbiAgICBbXCJlbi1nYlwiLCB7XCJsZW5ndGhfbVwiOiAwLjAxMjV9LCBcIjEzXFx1MDBhMG1tXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImxlbmd0aF9tXCI6IDAuOTk5NH0sIFwiOTk5XFx1MDBhMG1tXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImxlbmd0aF9tXCI6IDAuOTk5NX0sIFwiMS4wMFxcdTAwYTBtXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImxlbmd0aF9tXCI6IDEuMTI1fSwgXCIxLjEzXFx1MDBhMG1cIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wibGVuZ3RoX21cIjogMS4wMDV9LCBcIjEuMDFcXHUwMGEwbVwiXSxcbiAgICBbXCJkZVwiLCB7XCJsZW5ndGhfbVwiOiAxMjM0LjV9LCBcIjFcXHUyMDJmMjM0LDUwXFx1MDBhMG1cIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wiYXJlYV9tMlwiOiAwLjAwMDQyfSwgXCI0LjJcXHUwMGEwY21cdTAwQjJcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wiYXJlYV9tMlwiOiAwLjAwMn0sIFwiMjAuMFxcdTAwYTBjbVx1MDBCMlwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJhcmVhX20yXCI6IDAuMDk5OX0sIFwiOTk5XFx1MDBhMGNtXHUwMEIyXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImFyZWFfbTJcIjogMC41fSwgXCIwLjUwMFxcdTAwYTBtXHUwMEIyXCJdLFxuICAgIFtcImRlXCIsIHtcImFyZWFfbTJcIjogMTIuMzQ1fSwgXCIxMiwzXFx1MDBhMG1cdTAwQjJcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wiYXJlYV9tMlwiOiAxMjM0LjV9LCBcIjFcXHUyMDJmMjM1XFx1MDBhMG1cdTAwQjJcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1widm9sdW1lX20zXCI6IDB9LCBcIjBcXHUwMGEwbFwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJ2b2x1bWVfbTNcIjogMS4yM2UtMDV9LCBcIjAuMDEyXFx1MDBhMGxcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1widm9sdW1lX20zXCI6IDAuMDE1fSwgXCIxNS4wXFx1MDBhMGxcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1widm9sdW1lX20zXCI6IDF9LCBcIjEuMDBcXHUwMGEwbVx1MDBCM1wiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJzdXJmYWNlX3NoYXJlXCI6IDVlLTA1fSwgXCI8XFx1MDBhMDAuMDElXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcInN1cmZhY2Vfc2hhcmVcIjogMH0sIFwiMCVcIl0sXG4gICAgW1wiZGVcIiwge1wic3VyZmFjZV9zaGFyZVwiOiAwLjI1fSwgXCIyNSwwJVwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJzbG9wZV9kZWdcIjogNDQuNX0sIFwiNDVcdTAwQjAgZnJvbSBsZXZlbFwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJzbG9wZV9kZWdcIjogMi41LCBcImJlYXJpbmdfZGVnXCI6IDkwLjV9LCBcIjNcdTAwQjAgZnJvbSBsZXZlbCwgYmVhcmluZyA5MVx1MDBCMFwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJzZWN0aW9uX2xvc3NcIjoge1wiYXJlYV9tMlwiOiAwLjAyMjYsIFwic2hhcmVcIjogMC4wNDEsIFwiYWxvbmdfbVwiOiA3LjV9fSwgXCIyMjZcXHUwMGEwY21cdTAwQjIgKDQuMTAlKSBhdCBtb3N0LCA3LjUwXFx1MDBhMG0gYWxvbmcgdGhlIGVsZW1lbnRcIl1cbiAgXSxcbiAgXCJzaWduaWZpY2FudFwiOiBbXG4gICAgW1wiZW4tZ2JcIiwgMCwgXCIwXCJdLFxuICAgIFtcImVuLWdiXCIsIDAuNTUsIFwiMC41NTBcIl0sXG4gICAgW1wiZW4tZ2JcIiwgMS4yMzQ1ZS0wNSwgXCIwLjAwMDAxMjNcIl0sXG4gICAgW1wiZW4tZ2JcIiwgLTE4LjI1LCBcIi0xOC4zXCJdLFxuICAgIFtcImVuLWdiXCIsIDEyMzQ1LjYsIFwiMTJcXHUyMDJmMzQ2XCJdLFxuICAgIFtcImRlXCIsIDEuNSwgXCIxLDUwXCJdXG4gIF0sXG4gIFwiY2hhbmdlXCI6IFtcbiAgICBbMTAwLCAxMDEuMiwgXCIrMS4yJVwiXSxcbiAgICBbMTAwLCA5NiwgXCJcdTIyMTI0LjAlXCJdLFxuICAgIFsxMDAsIDEwMCwgXCIwLjAlXCJdLFxuICAgIFsxMDAsIDk5Ljk5LCBcIjAuMCVcIl0sXG4gICAgWzE2LCAxNSwgXCJcdTIyMTI2LjMlXCJdLFxuICAgIFswLCA1LCBcIlwiXSxcbiAgICBbMC4wMDEsIDUsIFwiXCJdXG4gIF0sXG4gIFwidHlwZWRfbnVtYmVyc1wiOiBbXG4gICAgW1wiZW4tZ2JcIiwgXCIxMjUwXCIsIDEyNTBdLFxuICAgIFtcImVuLWdiXCIsIFwiIC0wLjUgXCIsIC0wLjVdLFxuICAgIFtcImVuLWdiXCIsIFwiLjVcIiwgMC41XSxcbiAgICBbXCJlbi1nYlwiLCBcIjUuXCIsIDVdLFxuICAgIFtcImVuLWdiXCIsIFwiMiw1XCIsIDIuNV0sXG4gICAgW1wiZW4tZ2JcIiwgXCIwLDEyNVwiLCAwLjEyNV0sXG4gICAgW1wiZW4tZ2JcIiwgXCIxLjI1MFwiLCAxLjI1XSxcbiAgICBbXCJlbi1nYlwiLCBcIjEyNTAsMTI1XCIsIDEyNTAuMTI1XSxcbiAgICBbXCJlbi1nYlwiLCBcIlwiLCBudWxsXSxcbiAgICBbXCJlbi1nYlwiLCBcIiAgXCIsIG51bGxdLFxuICAgIFtcImVuLWdiXCIsIFwiMSwyNTBcIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImVuLWdiXCIsIFwiLTEyLDUwMFwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCIxLDI1MC41XCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIjEgMjUwXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIjFlM1wiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCIxXzAwMFwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCIrNVwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCIweDEwXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIkluZmluaXR5XCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIm5hblwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCJcdTA2NjNcIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImVuLWdiXCIsIFwiLVwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCI1IG1tXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJkZVwiLCBcIjEsMjUwXCIsIDEuMjVdLFxuICAgIFtcImRlXCIsIFwiMi41XCIsIDIuNV0sXG4gICAgW1wiZGVcIiwgXCIxLjI1MFwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZGVcIiwgXCIxLjI1MCw1XCIsIFwicmVmdXNlZFwiXVxuICBdLFxuICBcImZpbGVfc3RhcnRzXCI6IFtcbiAgICBbXCJcdTAwRkZcdTAwRDhcdTAwRkZcdTAwRTBcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDg5UE5HXFxyXFxuXCIsIFwicGhvdG9cIl0sXG4gICAgW1wiSUkqXFx1MDAwMFwiLCBcInBob3RvXCJdLFxuICAgIFtcIk1NXFx1MDAwMCpcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJSSUZGXFx1MDAwMFxcdTAwMDBcXHUwMDAwXFx1MDAwMFdFQlBcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cGhlaWNcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cGhldmNcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cG1pZjFcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cG1zZjFcIiwgXCJwaG90b1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE4ZnR5cG1wNDJcIiwgXCJ2aWRlb1wiXSxcbiAgICBbXCJcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDE0ZnR5cHF0ICBcIiwgXCJ2aWRlb1wiXSxcbiAgICBbXCJSSUZGXFx1MDAwMFxcdTAwMDBcXHUwMDAwXFx1MDAwMEFWSSBcIiwgXCJ2aWRlb1wiXSxcbiAgICBbXCIlUERGLTEuN1wiLCBcImRvY3VtZW50XCJdXG4gIF0sXG4gIFwib3V0Y29tZV9hZnRlcl9jaGFuZ2VcIjogW1xuICAgIFt7XCJkZXNjcmlwdGlvblwiOiBcIkxvbmdlclwifSwgXCJzZWVuXCJdLFxuICAgIFt7XCJ0eXBlXCI6IFwiMTMwM1wifSwgXCJzZWVuXCJdLFxuICAgIFt7XCJtZWFzdXJlbWVudHNcIjogW3tcIm5hbWVcIjogXCJXaWR0aFwiLCBcInZhbHVlXCI6IDAuNSwgXCJ1bml0XCI6IFwibW1cIiwgXCJzZXRcIjogXCJcIn1dfSwgXCJzZWVuXCJdLFxuICAgIFt7XCJkZXNjcmlwdGlvblwiOiBcIkNyYWNrXCJ9LCBcIm5vdF9yZXZpc2l0ZWRcIl0sXG4gICAgW3tcInBhcnRcIjogXCJXZWJcIn0sIFwibm90X3JldmlzaXRlZFwiXSxcbiAgICBbe1wiZGVzY3JpcHRpb25cIjogXCJHb25lXCIsIFwib3V0Y29tZVwiOiBcInJlcGFpcmVkXCJ9LCBcInJlcGFpcmVkXCJdXG4gIF0sXG4gIFwibGltaXRzXCI6IHtcIk1BWF9TRUNUSU9OU1wiOiA2LCBcIk1BWF9TQ0FOX1BBSVJTXCI6IDEwMCwgXCJNQVhfU1VQUE9SVFNfT1JfTE9BRFNcIjogMjAsIFwiTUFYX1NLRVRDSF9TVFJPS0VTXCI6IDEwMCwgXCJNQVhfU0tFVENIX1BPSU5UU1wiOiA1MDAwLCBcIk1BWF9UUkFDRV9DTElDS1NcIjogMjAsIFwiTUFYX0lEU19CWVRFU1wiOiA1MjQyODgwfSxcbiAgXCJyZXN1bHRfY29sb3Vyc1wiOiBbXCIjZmNmOGM0XCIsIFwiI2ZkZDk4YVwiLCBcIiNmYmIwNjJcIiwgXCIjZjQ4MzRmXCIsIFwiI2RkNTU2MFwiLCBcIiNiMTM4NzNcIiwgXCIjNzkyNTdjXCIsIFwiIzNkMTY2N1wiXVxufVxuIiwgIi8vIFdyaXRlcyBhbmQgcmVhZHMgbnVtYmVycyBpbiBhIGdpdmVuIGxhbmd1YWdlLiBBbGwgaXMgcHVyZTsgdGV4dC50cyBiaW5kcyBpdCB0byB0aGUgcGFnZSdzIGxhbmd1YWdlLlxuY29uc3QgVEhPVVNBTkRTID0gXCJcXHUyMDJmXCI7XG5cbmNvbnN0IGZvcm1hdHMgPSBuZXcgTWFwPHN0cmluZywgSW50bC5OdW1iZXJGb3JtYXQ+KCk7XG5cbi8qKiBSZXR1cm5zIGEgZm9ybWF0IGZyb20gdGhlIGNhY2hlLCBzaW5jZSBtYWtpbmcgb25lIHRha2VzIGZhciBsb25nZXIgdGhhbiB1c2luZyBpdC4gKi9cbmZ1bmN0aW9uIGZvcm1hdE9mKGxvY2FsZTogc3RyaW5nLCBkaWdpdHM6IG51bWJlciB8IFwiYWxsXCIpOiBJbnRsLk51bWJlckZvcm1hdCB7XG4gIGNvbnN0IGtleSA9IGAke2xvY2FsZX0gJHtkaWdpdHN9YDtcbiAgY29uc3QgZm9ybWF0ID1cbiAgICBmb3JtYXRzLmdldChrZXkpID8/XG4gICAgbmV3IEludGwuTnVtYmVyRm9ybWF0KFxuICAgICAgbG9jYWxlLFxuICAgICAgZGlnaXRzID09PSBcImFsbFwiXG4gICAgICAgID8geyB1c2VHcm91cGluZzogZmFsc2UsIG1heGltdW1TaWduaWZpY2FudERpZ2l0czogMTUgfVxuICAgICAgICA6IHsgbWluaW11bUZyYWN0aW9uRGlnaXRzOiBkaWdpdHMsIG1heGltdW1GcmFjdGlvbkRpZ2l0czogZGlnaXRzIH0sXG4gICAgKTtcbiAgZm9ybWF0cy5zZXQoa2V5LCBmb3JtYXQpO1xuICByZXR1cm4gZm9ybWF0O1xufVxuXG5leHBvcnQgY29uc3QgZGVjaW1hbE1hcmsgPSAobG9jYWxlOiBzdHJpbmcpOiBzdHJpbmcgPT4gZm9ybWF0T2YobG9jYWxlLCBcImFsbFwiKS5mb3JtYXQoMC41KVsxXTtcblxuLyoqIFdyaXRlcyBhIG51bWJlciB3aXRoIHRoaXMgbWFueSBkZWNpbWFscywgYW5kIHRoZSBsYW5ndWFnZSdzIG1hcmsgYmV0d2VlbiB0aGUgdGhvdXNhbmRzLiAqL1xuZXhwb3J0IGNvbnN0IGxvY2FsaXNlZCA9IChsb2NhbGU6IHN0cmluZywgdmFsdWU6IG51bWJlciwgZGlnaXRzOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgZm9ybWF0T2YobG9jYWxlLCBkaWdpdHMpLmZvcm1hdCh2YWx1ZSk7XG5cbi8qKlxuICogV3JpdGVzIGEgbWVhc3VyZWQgdmFsdWUgd2l0aCB0aGlzIG1hbnkgZGVjaW1hbHMuIEFzIGluIHRoZSByZXBvcnQsIGEgbmFycm93IHNwYWNlIHBhcnRzIHRoZVxuICogdGhvdXNhbmRzLCB3aGljaCBubyByZWFkZXIgdGFrZXMgZm9yIGEgZGVjaW1hbCBtYXJrLlxuICovXG5leHBvcnQgY29uc3QgbWVhc3VyZWQgPSAobG9jYWxlOiBzdHJpbmcsIHZhbHVlOiBudW1iZXIsIGRpZ2l0czogbnVtYmVyKTogc3RyaW5nID0+XG4gIGZvcm1hdE9mKGxvY2FsZSwgZGlnaXRzKVxuICAgIC5mb3JtYXRUb1BhcnRzKHZhbHVlKVxuICAgIC5tYXAoKHBhcnQpID0+IChwYXJ0LnR5cGUgPT09IFwiZ3JvdXBcIiA/IFRIT1VTQU5EUyA6IHBhcnQudmFsdWUpKVxuICAgIC5qb2luKFwiXCIpO1xuXG4vKiogV3JpdGVzIHRocmVlIHNpZ25pZmljYW50IGRpZ2l0cywgb3IgYWxsIGJlZm9yZSB0aGUgcG9pbnQsIHdpdGggYXQgbW9zdCB0aGlzIG1hbnkgZGVjaW1hbHMuICovXG5leHBvcnQgZnVuY3Rpb24gc2lnbmlmaWNhbnQobG9jYWxlOiBzdHJpbmcsIHZhbHVlOiBudW1iZXIsIG1vc3REZWNpbWFsczogbnVtYmVyKTogc3RyaW5nIHtcbiAgY29uc3Qgd2FudGVkID0gdmFsdWUgPyAyIC0gTWF0aC5mbG9vcihNYXRoLmxvZzEwKE1hdGguYWJzKHZhbHVlKSkpIDogMDtcbiAgcmV0dXJuIG1lYXN1cmVkKGxvY2FsZSwgdmFsdWUsIE1hdGgubWF4KDAsIE1hdGgubWluKHdhbnRlZCwgbW9zdERlY2ltYWxzKSkpO1xufVxuXG4vKiogV3JpdGVzIGEgbnVtYmVyIGFzIGFuIGlucHV0IHNob3dzIGl0LCBzbyB0aGF0IGByZWFkTnVtYmVyYCByZWFkcyBpdCBiYWNrLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGVkaXRhYmxlKGxvY2FsZTogc3RyaW5nLCB2YWx1ZTogbnVtYmVyKTogc3RyaW5nIHtcbiAgLy8gVHdlbHZlIGRpZ2l0cyBoaWRlIHdoYXQgYmluYXJ5IGZyYWN0aW9ucyBhZGQsIGFzIGluIDAuMSArIDAuMi4gYHx8IDBgIGRyb3BzIHRoZSBzaWduIG9mIC0wLlxuICBjb25zdCB0aWR5ID0gTnVtYmVyLmlzSW50ZWdlcih2YWx1ZSkgPyB2YWx1ZSB8fCAwIDogTnVtYmVyKHZhbHVlLnRvUHJlY2lzaW9uKDEyKSk7XG4gIHJldHVybiBmb3JtYXRPZihsb2NhbGUsIFwiYWxsXCIpLmZvcm1hdCh0aWR5KTtcbn1cblxuLyoqIFdyaXRlcyBhIG1lYXN1cmVkIHZhbHVlIHdpdGggYWxsIHRoZSBkZWNpbWFscyB0aGF0IGl0IGhhcy4gKi9cbmV4cG9ydCBmdW5jdGlvbiBleGFjdChsb2NhbGU6IHN0cmluZywgdmFsdWU6IG51bWJlcik6IHN0cmluZyB7XG4gIGNvbnN0IFssIGRlY2ltYWxzID0gXCJcIl0gPSBlZGl0YWJsZShsb2NhbGUsIHZhbHVlKS5zcGxpdChkZWNpbWFsTWFyayhsb2NhbGUpKTtcbiAgcmV0dXJuIG1lYXN1cmVkKGxvY2FsZSwgdmFsdWUsIE1hdGgubWluKGRlY2ltYWxzLmxlbmd0aCwgMjApKTtcbn1cblxuZXhwb3J0IGNvbnN0IGlzTnVtYmVyID0gKHRleHQ6IHN0cmluZyk6IGJvb2xlYW4gPT4gL14tPyhcXGQrWy4sXT9cXGQqfFsuLF1cXGQrKSQvLnRlc3QodGV4dC50cmltKCkpO1xuXG4vKipcbiAqIFJlYWRzIGEgdHlwZWQgbnVtYmVyLCBvciByZXR1cm5zIG51bGwgaWYgaXQgaXMgbm9uZS4gVGhlIG90aGVyIGxhbmd1YWdlJ3MgZGVjaW1hbCBtYXJrIHdpbGwgZG8sXG4gKiB1bmxlc3MgaXQgY291bGQgcGFydCBhIHRob3VzYW5kLCBhcyBpbiBhbiBFbmdsaXNoIFwiMSwyNTBcIi5cbiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHJlYWROdW1iZXIobG9jYWxlOiBzdHJpbmcsIHRleHQ6IHN0cmluZyk6IG51bWJlciB8IG51bGwge1xuICBjb25zdCBoYXNGb3JlaWduTWFyayA9ICF0ZXh0LmluY2x1ZGVzKGRlY2ltYWxNYXJrKGxvY2FsZSkpO1xuICBjb25zdCBtYXlCZUdyb3VwZWQgPSBoYXNGb3JlaWduTWFyayAmJiAvXi0/WzEtOV1cXGR7MCwyfVsuLF1cXGR7M30kLy50ZXN0KHRleHQudHJpbSgpKTtcbiAgcmV0dXJuIGlzTnVtYmVyKHRleHQpICYmICFtYXlCZUdyb3VwZWQgPyBOdW1iZXIodGV4dC5yZXBsYWNlKFwiLFwiLCBcIi5cIikpIDogbnVsbDtcbn1cbiIsICIvLyBUcmFuc2xhdGlvbiB0aHJvdWdoIERqYW5nbydzIEphdmFTY3JpcHQgY2F0YWxvZywgYW5kIHRoZSBmb3JtYXRzIG9mIGRhdGVzIGFuZCBudW1iZXJzLlxuaW1wb3J0IHtcbiAgZGVjaW1hbE1hcmssXG4gIGVkaXRhYmxlLFxuICBleGFjdCxcbiAgbG9jYWxpc2VkLFxuICBtZWFzdXJlZCxcbiAgcmVhZE51bWJlcixcbiAgc2lnbmlmaWNhbnQsXG59IGZyb20gXCIuL251bWJlcnNcIjtcblxudHlwZSBWYWx1ZXMgPSBSZWNvcmQ8c3RyaW5nLCBzdHJpbmcgfCBudW1iZXI+O1xuXG5kZWNsYXJlIGNvbnN0IGRqYW5nbzoge1xuICBnZXR0ZXh0KHRleHQ6IHN0cmluZyk6IHN0cmluZztcbiAgcGdldHRleHQoY29udGV4dDogc3RyaW5nLCB0ZXh0OiBzdHJpbmcpOiBzdHJpbmc7XG4gIG5nZXR0ZXh0KHNpbmd1bGFyOiBzdHJpbmcsIG1hbnk6IHN0cmluZywgY291bnQ6IG51bWJlcik6IHN0cmluZztcbn07XG5cbmNvbnN0IGZpbGwgPSAodGV4dDogc3RyaW5nLCB2YWx1ZXM6IFZhbHVlcyk6IHN0cmluZyA9PlxuICB0ZXh0LnJlcGxhY2UoLyVcXCgoXFx3KylcXClzL2csIChfbWF0Y2gsIG5hbWU6IHN0cmluZykgPT4gdHlwZWQodmFsdWVzW25hbWVdKSk7XG5cbmV4cG9ydCBjb25zdCBfID0gKHRleHQ6IHN0cmluZywgdmFsdWVzOiBWYWx1ZXMgPSB7fSk6IHN0cmluZyA9PiBmaWxsKGRqYW5nby5nZXR0ZXh0KHRleHQpLCB2YWx1ZXMpO1xuXG4vKiogRm9yIGFuIEVuZ2xpc2ggd29yZCB0aGF0IGhhcyBtb3JlIHRoYW4gb25lIHNlbnNlLiAqL1xuZXhwb3J0IGNvbnN0IHBnZXR0ZXh0ID0gKGNvbnRleHQ6IHN0cmluZywgdGV4dDogc3RyaW5nKTogc3RyaW5nID0+IGRqYW5nby5wZ2V0dGV4dChjb250ZXh0LCB0ZXh0KTtcblxuZXhwb3J0IGNvbnN0IG5nZXR0ZXh0ID0gKHNpbmd1bGFyOiBzdHJpbmcsIG1hbnk6IHN0cmluZywgY291bnQ6IG51bWJlcik6IHN0cmluZyA9PlxuICBmaWxsKGRqYW5nby5uZ2V0dGV4dChzaW5ndWxhciwgbWFueSwgY291bnQpLCB7IGNvdW50OiBmb3JtYXROdW1iZXIoY291bnQpIH0pO1xuXG5jb25zdCBsb2NhbGUgPSAoKTogc3RyaW5nID0+IGRvY3VtZW50LmRvY3VtZW50RWxlbWVudC5sYW5nO1xuXG4vKiogUmV0dXJucyBhIGZ1bmN0aW9uIHRoYXQgZm9ybWF0cyBkYXRlcy4gSXRzIGZvcm1hdCBpcyBtYWRlIG9uIGZpcnN0IHVzZSwgYW5kIHRoZW4ga2VwdC4gKi9cbmZ1bmN0aW9uIGRhdGVGb3JtYXQob3B0aW9uczogSW50bC5EYXRlVGltZUZvcm1hdE9wdGlvbnMpOiAoZGF0ZTogRGF0ZSkgPT4gc3RyaW5nIHtcbiAgbGV0IGZvcm1hdDogSW50bC5EYXRlVGltZUZvcm1hdCB8IHVuZGVmaW5lZDtcbiAgcmV0dXJuIChkYXRlKSA9PiB7XG4gICAgZm9ybWF0ID8/PSBuZXcgSW50bC5EYXRlVGltZUZvcm1hdChsb2NhbGUoKSwgb3B0aW9ucyk7XG4gICAgcmV0dXJuIGZvcm1hdC5mb3JtYXQoZGF0ZSk7XG4gIH07XG59XG5cbmNvbnN0IGRheSA9IGRhdGVGb3JtYXQoeyBkYXRlU3R5bGU6IFwibWVkaXVtXCIgfSk7XG5jb25zdCBtb250aCA9IGRhdGVGb3JtYXQoeyB5ZWFyOiBcIm51bWVyaWNcIiwgbW9udGg6IFwic2hvcnRcIiB9KTtcbmNvbnN0IG1vbWVudCA9IGRhdGVGb3JtYXQoeyBkYXRlU3R5bGU6IFwibWVkaXVtXCIsIHRpbWVTdHlsZTogXCJzaG9ydFwiIH0pO1xuXG4vKiogRm9ybWF0cyBhIHllYXIsIG9yIGEgY2FsZW5kYXIgZGF0ZSwgd2hpY2ggbm8gdGltZSB6b25lIG1heSBzaGlmdC4gKi9cbmV4cG9ydCBjb25zdCBmb3JtYXREYXRlID0gKGlzbzogc3RyaW5nKTogc3RyaW5nID0+XG4gIGlzby5sZW5ndGggPiA0ID8gZGF5KG5ldyBEYXRlKGAke2lzb31UMTI6MDBgKSkgOiBpc287XG5leHBvcnQgY29uc3QgZm9ybWF0TW9udGggPSAoaXNvOiBzdHJpbmcpOiBzdHJpbmcgPT4gbW9udGgobmV3IERhdGUoYCR7aXNvfVQxMjowMGApKTtcbmV4cG9ydCBjb25zdCBmb3JtYXRNb21lbnQgPSAoaXNvOiBzdHJpbmcpOiBzdHJpbmcgPT4gbW9tZW50KG5ldyBEYXRlKGlzbykpO1xuXG5leHBvcnQgY29uc3QgZm9ybWF0TnVtYmVyID0gKHZhbHVlOiBudW1iZXIsIGRpZ2l0cyA9IDApOiBzdHJpbmcgPT5cbiAgbG9jYWxpc2VkKGxvY2FsZSgpLCB2YWx1ZSwgZGlnaXRzKTtcblxuLyoqIEZvcm1hdHMgYSBtZWFzdXJlZCB2YWx1ZSBhcyB0aGUgcmVwb3J0IGRvZXM6IHdpdGggdGhpcyBtYW55IGRlY2ltYWxzLCBvciB3aXRoIGFsbCB0aGF0IGl0IGhhcy4gKi9cbmV4cG9ydCBjb25zdCBmb3JtYXRNZWFzdXJlZCA9ICh2YWx1ZTogbnVtYmVyLCBkaWdpdHM/OiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgZGlnaXRzID09PSB1bmRlZmluZWQgPyBleGFjdChsb2NhbGUoKSwgdmFsdWUpIDogbWVhc3VyZWQobG9jYWxlKCksIHZhbHVlLCBkaWdpdHMpO1xuXG4vKiogRm9ybWF0cyBhIG1lYXN1cmVkIHZhbHVlIHdpdGggdGhyZWUgc2lnbmlmaWNhbnQgZGlnaXRzLCBvciBhbGwgdGhhdCBhcmUgYmVmb3JlIHRoZSBwb2ludC4gKi9cbmV4cG9ydCBjb25zdCBmb3JtYXRGaWd1cmUgPSAodmFsdWU6IG51bWJlciwgbW9zdERlY2ltYWxzID0gOSk6IHN0cmluZyA9PlxuICBzaWduaWZpY2FudChsb2NhbGUoKSwgdmFsdWUsIG1vc3REZWNpbWFscyk7XG5cbi8qKiBGb3JtYXRzIGEgbnVtYmVyIGFzIGFuIGlucHV0IHNob3dzIGl0LCBzbyB0aGF0IGBwYXJzZU51bWJlcmAgcmVhZHMgaXQgYmFjay4gKi9cbmV4cG9ydCBjb25zdCB0eXBlZE51bWJlciA9ICh2YWx1ZTogbnVtYmVyIHwgbnVsbCB8IHVuZGVmaW5lZCk6IHN0cmluZyA9PlxuICB2YWx1ZSA9PT0gbnVsbCB8fCB2YWx1ZSA9PT0gdW5kZWZpbmVkID8gXCJcIiA6IGVkaXRhYmxlKGxvY2FsZSgpLCB2YWx1ZSk7XG5cbi8qKiBGb3JtYXRzIGEgdmFsdWUgdGhhdCBpcyBhIG51bWJlciB1bnRpbCBzb21lb25lIHR5cGVzIG92ZXIgaXQuICovXG5leHBvcnQgY29uc3QgdHlwZWQgPSAodmFsdWU6IHVua25vd24pOiBzdHJpbmcgPT5cbiAgdHlwZW9mIHZhbHVlID09PSBcIm51bWJlclwiID8gdHlwZWROdW1iZXIodmFsdWUpIDogU3RyaW5nKHZhbHVlID8/IFwiXCIpO1xuXG4vKiogVGFrZXMgZWl0aGVyIG1hcmsgYXMgdGhlIGRlY2ltYWwgb25lLCBmb3IgYSBudW1iZXIgYmVsb3cgYSB0aG91c2FuZCBzdWNoIGFzIGEgbGF0aXR1ZGUuICovXG5leHBvcnQgY29uc3Qgd2l0aE1hcmsgPSAodGV4dDogc3RyaW5nKTogc3RyaW5nID0+IHRleHQucmVwbGFjZSgvWy4sXS8sIGRlY2ltYWxNYXJrKGxvY2FsZSgpKSk7XG5cbmV4cG9ydCBjb25zdCB0eXBlZEZpeGVkID0gKHZhbHVlOiBudW1iZXIsIGRpZ2l0czogbnVtYmVyKTogc3RyaW5nID0+XG4gIHdpdGhNYXJrKHZhbHVlLnRvRml4ZWQoZGlnaXRzKSk7XG5cbi8qKiBKb2lucyBudW1iZXJzIHdpdGggY29tbWFzLCBvciB3aXRoIHNlbWljb2xvbnMgd2hlcmUgdGhlIG51bWJlcnMgaGF2ZSBjb21tYXMuICovXG5leHBvcnQgY29uc3Qgc2VyaWVzID0gKGZpZ3VyZXM6IHN0cmluZ1tdKTogc3RyaW5nID0+XG4gIGZpZ3VyZXMuam9pbihkZWNpbWFsTWFyayhsb2NhbGUoKSkgPT09IFwiLFwiID8gXCI7IFwiIDogXCIsIFwiKTtcblxuLyoqIFJlYWRzIGEgdHlwZWQgbnVtYmVyLiBSZXR1cm5zIG51bGwgZm9yIGEgYmxhbmssIGFuZCB0aHJvd3MgYSBtZXNzYWdlIGZvciB0aGUgdXNlciBvdGhlcndpc2UuICovXG5leHBvcnQgY29uc3QgcGFyc2VOdW1iZXIgPSAodGV4dDogc3RyaW5nLCBsYWJlbDogc3RyaW5nKTogbnVtYmVyIHwgbnVsbCA9PlxuICB0ZXh0LnRyaW0oKSA/IHBhcnNlUmVxdWlyZWROdW1iZXIodGV4dCwgbGFiZWwpIDogbnVsbDtcblxuZXhwb3J0IGZ1bmN0aW9uIHBhcnNlUmVxdWlyZWROdW1iZXIodGV4dDogc3RyaW5nLCBsYWJlbDogc3RyaW5nKTogbnVtYmVyIHtcbiAgY29uc3QgdmFsdWUgPSByZWFkTnVtYmVyKGxvY2FsZSgpLCB0ZXh0KTtcbiAgaWYgKHZhbHVlID09PSBudWxsKSB7XG4gICAgdGhyb3cgbmV3IEVycm9yKFxuICAgICAgXyhcIiUobGFiZWwpczogd3JpdGUgYSBudW1iZXIgbGlrZSAxMjUwIG9yIDAuNSwgbm90IFx1MjAxQyUodGV4dClzXHUyMDFELlwiLCB7IGxhYmVsLCB0ZXh0IH0pLFxuICAgICk7XG4gIH1cbiAgcmV0dXJuIHZhbHVlO1xufVxuXG5leHBvcnQgZnVuY3Rpb24gdG9kYXkoKTogc3RyaW5nIHtcbiAgY29uc3Qgbm93ID0gbmV3IERhdGUoKTtcbiAgcmV0dXJuIG5ldyBEYXRlKG5vdy5nZXRUaW1lKCkgLSBub3cuZ2V0VGltZXpvbmVPZmZzZXQoKSAqIDYwXzAwMCkudG9JU09TdHJpbmcoKS5zbGljZSgwLCAxMCk7XG59XG5cbmNvbnN0IHBsYWluID0gKHRleHQ6IHN0cmluZyk6IHN0cmluZyA9PiB0ZXh0Lm5vcm1hbGl6ZShcIk5GRFwiKS5yZXBsYWNlKC9cXHB7TX0vZ3UsIFwiXCIpLnRvTG93ZXJDYXNlKCk7XG5cbi8qKiBBIHRlc3QgZm9yIHRleHRzIHRoYXQgaGF2ZSBldmVyeSB3b3JkIG9mIHRoZSBzZWFyY2gsIHdoYXRldmVyIHRoZSBjYXNlIGFuZCBhY2NlbnRzLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIG1hdGNoZXIoc2VhcmNoOiBzdHJpbmcpOiAodGV4dDogc3RyaW5nKSA9PiBib29sZWFuIHtcbiAgY29uc3Qgd29yZHMgPSBwbGFpbihzZWFyY2gpLnNwbGl0KC9cXHMrLyk7XG4gIHJldHVybiAodGV4dCkgPT4ge1xuICAgIGNvbnN0IGhheXN0YWNrID0gcGxhaW4odGV4dCk7XG4gICAgcmV0dXJuIHdvcmRzLmV2ZXJ5KCh3b3JkKSA9PiBoYXlzdGFjay5pbmNsdWRlcyh3b3JkKSk7XG4gIH07XG59XG5cbmV4cG9ydCBjb25zdCBtYXRjaGVzID0gKHRleHQ6IHN0cmluZywgc2VhcmNoOiBzdHJpbmcpOiBib29sZWFuID0+IG1hdGNoZXIoc2VhcmNoKSh0ZXh0KTtcbiIsICIvLyBUaGUgd29yZHMgZm9yIGZpbmRpbmdzLCBlbGVtZW50cywgcmF0aW5ncyBhbmQgbWVhc3VyZW1lbnRzLCBhcyBmYXIgYXMgdGhleSBuZWVkIG5vIHN0YXRlLlxuLy8gVGhlIHJlcG9ydCBoYXMgdGhlIHNhbWUgcnVsZXMsIGFuZCB0ZXN0cy9zaGFyZWRfcnVsZXMvY2FzZXMuanNvbiBob2xkcyBib3RoIHRvIHRoZW0uXG5pbXBvcnQgdHlwZSB7IEVsZW1lbnRSZWYsIFZhbHVlcyB9IGZyb20gXCIuLi9yZWNvcmQvY29tbW9uXCI7XG5pbXBvcnQgdHlwZSB7IFNjYWxlLCBTY2hlbWVGaWVsZCB9IGZyb20gXCIuLi9yZWNvcmQvc2NoZW1lc1wiO1xuaW1wb3J0IHR5cGUgeyBGaW5kaW5nLCBHcm91cCwgSW5zcGVjdGlvbiwgTWVhc3VyZW1lbnQgfSBmcm9tIFwiLi4vcmVjb3JkL3R5cGVzXCI7XG5pbXBvcnQgeyBfLCBmb3JtYXRNZWFzdXJlZCwgc2VyaWVzLCB0eXBlZCB9IGZyb20gXCIuL3RleHRcIjtcblxuLyoqIFwiSWZjUmVpbmZvcmNpbmdCYXJcIiBiZWNvbWVzIFwiUmVpbmZvcmNpbmcgYmFyXCIuICovXG5leHBvcnQgZnVuY3Rpb24gY2xhc3NMYWJlbChpZmNDbGFzczogc3RyaW5nKTogc3RyaW5nIHtcbiAgaWYgKC9eaWZjKEJ1aWxkaW5nRWxlbWVudCk/UHJveHkkL2kudGVzdChpZmNDbGFzcykpIHJldHVybiBfKFwiVW5jbGFzc2lmaWVkIGVsZW1lbnRcIik7XG4gIGNvbnN0IG5hbWUgPSBpZmNDbGFzcy5yZXBsYWNlKC9eSWZjfChTdGFuZGFyZHxFbGVtZW50ZWQpQ2FzZSQvZ2ksIFwiXCIpO1xuICByZXR1cm4gbmFtZS5yZXBsYWNlKC8oPzw9W2Etel0pW0EtWl0vZywgKGxldHRlcikgPT4gYCAke2xldHRlci50b0xvd2VyQ2FzZSgpfWApO1xufVxuXG4vKiogUmV2aXQgd3JpdGVzIFwiRmFtaWx5OlR5cGU6MTIzNDU2XCIsIG9mdGVuIHdpdGggZmFtaWx5IGFuZCB0eXBlIGFsaWtlLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGVsZW1lbnRMYWJlbCh7IG5hbWUsIGNsYXNzOiBpZmNDbGFzcyB9OiBFbGVtZW50UmVmKTogc3RyaW5nIHtcbiAgY29uc3QgcGFydHMgPSAvXlteOl0rOi4rOlxcZHs0LH0oOlxcZCspPyQvLnRlc3QobmFtZSlcbiAgICA/IG5hbWUucmVwbGFjZSgvKDpcXGQrKSskLywgXCJcIikuc3BsaXQoXCI6XCIpXG4gICAgOiBbbmFtZV07XG4gIHJldHVybiBbLi4ubmV3IFNldChwYXJ0cy5tYXAoKHBhcnQpID0+IHBhcnQudHJpbSgpKSldLmpvaW4oXCIsIFwiKSB8fCBjbGFzc0xhYmVsKGlmY0NsYXNzKTtcbn1cblxuZXhwb3J0IGZ1bmN0aW9uIGVsZW1lbnRPZihmaW5kaW5nOiBGaW5kaW5nKTogRWxlbWVudFJlZiB8IG51bGwge1xuICBjb25zdCB7IGVsZW1lbnQsIGVsZW1lbnRfY2xhc3MsIGVsZW1lbnRfbmFtZSB9ID0gZmluZGluZztcbiAgcmV0dXJuIGVsZW1lbnRcbiAgICA/IHsgZ2xvYmFsX2lkOiBlbGVtZW50LCBjbGFzczogZWxlbWVudF9jbGFzcyA/PyBcIlwiLCBuYW1lOiBlbGVtZW50X25hbWUgPz8gXCJcIiB9XG4gICAgOiBudWxsO1xufVxuXG4vKiogU2F5cyB3aGVyZSBhIGZpbmRpbmcgaXM6IGl0cyBwYXJ0LCBhbmQgaXRzIHBsYWNlIG9yIGVsc2UgaXRzIGVsZW1lbnQncyBuYW1lLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHBsYWNlTGFiZWwoZmluZGluZzogRmluZGluZyk6IHN0cmluZyB7XG4gIGNvbnN0IGVsZW1lbnQgPSBlbGVtZW50T2YoZmluZGluZyk7XG4gIGNvbnN0IG5hbWVzID0gW2ZpbmRpbmcucGFydCwgZmluZGluZy5wbGFjZSB8fCAoZWxlbWVudCAmJiBlbGVtZW50TGFiZWwoZWxlbWVudCkpXS5maWx0ZXIoQm9vbGVhbik7XG4gIHJldHVybiBuYW1lcy5qb2luKFwiLCBcIikgfHwgKGVsZW1lbnQgPyBfKFwiRWxlbWVudCBub3QgaW4gYSBtb2RlbFwiKSA6IF8oXCJObyBlbGVtZW50XCIpKTtcbn1cblxuLyoqIFx1MjAxQ0Fub3RoZXIgb2JzZXJ2YXRpb25cdTIwMUQgc2F5cyBub3RoaW5nLCBzbyBpdHMgb3duIHdvcmRzIHN0YW5kIGZvciBpdC4gKi9cbmV4cG9ydCBmdW5jdGlvbiB0aXRsZU9mKHsgdHlwZSwgdHlwZV9uYW1lLCBkZXNjcmlwdGlvbiB9OiBGaW5kaW5nKTogc3RyaW5nIHtcbiAgY29uc3QgW2ZpcnN0TGluZV0gPSBkZXNjcmlwdGlvbi5zcGxpdChcIlxcblwiLCAxKTtcbiAgY29uc3QgZml0c0FUaXRsZSA9IGZpcnN0TGluZSAhPT0gXCJcIiAmJiBbLi4uZmlyc3RMaW5lXS5sZW5ndGggPD0gODA7XG4gIHJldHVybiB0eXBlID09PSBcIlxcXFxcIiAmJiBmaXRzQVRpdGxlID8gZmlyc3RMaW5lIDogdHlwZV9uYW1lO1xufVxuXG5leHBvcnQgY29uc3QgZmluZGluZ0xhYmVsID0gKGZpbmRpbmc6IEZpbmRpbmcpOiBzdHJpbmcgPT5cbiAgXyhcIkZpbmRpbmcgJShudW1iZXIpczogJSh0eXBlKXNcIiwgeyBudW1iZXI6IGZpbmRpbmcubnVtYmVyLCB0eXBlOiB0aXRsZU9mKGZpbmRpbmcpIH0pO1xuXG5leHBvcnQgY29uc3QgZ3JvdXBMYWJlbCA9IChncm91cDogR3JvdXApOiBzdHJpbmcgPT5cbiAgZ3JvdXAubmFtZSB8fCBfKFwiRGFtYWdlIGdyb3VwICUobnVtYmVyKXNcIiwgeyBudW1iZXI6IGdyb3VwLm51bWJlciB9KTtcblxuZXhwb3J0IGNvbnN0IHBvc2l0aW9uTGFiZWwgPSAocG9zaXRpb246IG51bWJlcltdKTogc3RyaW5nID0+XG4gIGAke3Nlcmllcyhwb3NpdGlvbi5tYXAoKHZhbHVlLCBheGlzKSA9PiBgJHtcIlhZWlwiW2F4aXNdfVxcdTAwYTAke2Zvcm1hdE1lYXN1cmVkKHZhbHVlLCAyKX1gKSl9XFx1MDBhMG1gO1xuXG5leHBvcnQgaW50ZXJmYWNlIEJhZGdlIHtcbiAgdGV4dDogc3RyaW5nO1xuICBsYWJlbDogc3RyaW5nO1xuICBjb2xvdXI6IG51bWJlcjtcbn1cblxuLyoqIFJldHVybnMgdGhlIG51bWJlciwgdGhlIGJhbmQncyBuYW1lIGFuZCB0aGUgY29sb3VyIHRoYXQgc2hvdyBhIHJhdGluZyBvbiB0aGlzIHNjYWxlLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGJhZGdlT2YodmFsdWU6IG51bWJlciB8IG51bGwsIHNjYWxlOiBTY2FsZSB8IG51bGwpOiBCYWRnZSB7XG4gIGlmICh2YWx1ZSA9PT0gbnVsbCB8fCAhc2NhbGUpIHJldHVybiB7IHRleHQ6IFwiXHUyMDEzXCIsIGxhYmVsOiBfKFwiTm90IHJhdGVkXCIpLCBjb2xvdXI6IDAgfTtcbiAgY29uc3QgeyBsYWJlbCwgY29sb3VyIH0gPVxuICAgIHNjYWxlLmJhbmRzLmZpbmQoKHsgdXBfdG8gfSkgPT4gdmFsdWUgPD0gdXBfdG8pID8/IHNjYWxlLmJhbmRzW3NjYWxlLmJhbmRzLmxlbmd0aCAtIDFdO1xuICByZXR1cm4geyB0ZXh0OiBmb3JtYXRNZWFzdXJlZCh2YWx1ZSwgc2NhbGUuZGlnaXRzKSwgbGFiZWwsIGNvbG91ciB9O1xufVxuXG5leHBvcnQgY29uc3QgY2hvaWNlTGFiZWwgPSAoZmllbGQ6IFNjaGVtZUZpZWxkLCB2YWx1ZTogc3RyaW5nIHwgbnVtYmVyIHwgdW5kZWZpbmVkKTogc3RyaW5nID0+XG4gIGZpZWxkLmNob2ljZXMuZmluZCgoY2hvaWNlKSA9PiBjaG9pY2UudmFsdWUgPT09IHZhbHVlKT8ubGFiZWwgPz8gdHlwZWQodmFsdWUpO1xuXG4vKiogTGlzdHMgYSBzZXZlcml0eSdzIHZhbHVlcy4gQSBmaWVsZCB3aG9zZSBrZXkgaXMgb25lIGxldHRlciwgc3VjaCBhcyBTLCBzaG93cyB0aGF0IGxldHRlciB0b28uICovXG5leHBvcnQgY29uc3Qgc2V2ZXJpdHlUZXh0ID0gKHNldmVyaXR5OiBWYWx1ZXMsIGZpZWxkczogU2NoZW1lRmllbGRbXSk6IHN0cmluZyA9PlxuICBmaWVsZHNcbiAgICAuZmlsdGVyKCh7IGtleSB9KSA9PiBrZXkgaW4gc2V2ZXJpdHkpXG4gICAgLm1hcCgoZmllbGQpID0+IHtcbiAgICAgIGNvbnN0IGxldHRlciA9IGZpZWxkLmtleS5sZW5ndGggPT09IDEgPyBgJHtmaWVsZC5rZXl9XFx1MDBhMGAgOiBcIlwiO1xuICAgICAgcmV0dXJuIGxldHRlciArIGNob2ljZUxhYmVsKGZpZWxkLCBzZXZlcml0eVtmaWVsZC5rZXldKTtcbiAgICB9KVxuICAgIC5qb2luKFwiLCBcIik7XG5cbi8qKiBUcmFuc2xhdGVzIGEgbmFtZSwgYSBjaG9pY2Ugb3IgYSB1bml0IGFzIGl0IGlzIHN0b3JlZC4gKi9cbnR5cGUgVHJhbnNsYXRlID0gKHN0b3JlZDogc3RyaW5nKSA9PiBzdHJpbmc7XG5cbmV4cG9ydCBjb25zdCBzZXJpZXNUZXh0ID0gKHsgbmFtZSwgc2V0IH06IE1lYXN1cmVtZW50LCB0cmFuc2xhdGU6IFRyYW5zbGF0ZSk6IHN0cmluZyA9PlxuICBzZXQgPyBgJHt0cmFuc2xhdGUobmFtZSl9ICgke3RyYW5zbGF0ZShzZXQpfSlgIDogdHJhbnNsYXRlKG5hbWUpO1xuXG5leHBvcnQgZnVuY3Rpb24gcmVhZGluZ1RleHQoeyB2YWx1ZSwgdW5pdCB9OiBNZWFzdXJlbWVudCwgdHJhbnNsYXRlOiBUcmFuc2xhdGUpOiBzdHJpbmcge1xuICBpZiAodHlwZW9mIHZhbHVlID09PSBcImJvb2xlYW5cIikgcmV0dXJuIHZhbHVlID8gXyhcIlllc1wiKSA6IF8oXCJOb1wiKTtcbiAgY29uc3Qgc2hvd24gPSB0eXBlb2YgdmFsdWUgPT09IFwibnVtYmVyXCIgPyBmb3JtYXRNZWFzdXJlZCh2YWx1ZSkgOiB0cmFuc2xhdGUodmFsdWUpO1xuICByZXR1cm4gYCR7c2hvd259XFx1MDBhMCR7dHJhbnNsYXRlKHVuaXQpfWAudHJpbSgpO1xufVxuXG5leHBvcnQgY29uc3QgbWVhc3VyZW1lbnRzVGV4dCA9IChyb3dzOiBNZWFzdXJlbWVudFtdLCB0cmFuc2xhdGU6IFRyYW5zbGF0ZSk6IHN0cmluZyA9PlxuICByb3dzLm1hcCgocm93KSA9PiBgJHtzZXJpZXNUZXh0KHJvdywgdHJhbnNsYXRlKX06ICR7cmVhZGluZ1RleHQocm93LCB0cmFuc2xhdGUpfWApLmpvaW4oXCI7IFwiKTtcblxuZXhwb3J0IGNvbnN0IHN0YXR1c0xhYmVsID0gKHN0YXR1czogSW5zcGVjdGlvbltcInN0YXR1c1wiXSk6IHN0cmluZyA9PlxuICAoeyBkcmFmdDogXyhcIkRyYWZ0XCIpLCBzdWJtaXR0ZWQ6IF8oXCJTdWJtaXR0ZWRcIiksIGFwcHJvdmVkOiBfKFwiQXBwcm92ZWRcIikgfSlbc3RhdHVzXTtcbiIsICIvLyBXaGljaCBsaW1pdCBhcHBsaWVzIHRvIGEgZmlsZSwgc28gdGhhdCBvbmUgcGFzdCBpdCBpcyByZWZ1c2VkIGJlZm9yZSBpdCBpcyBzZW50LlxuXG4vKiogSnVkZ2VkIGJ5IGl0cyBmaXJzdCBieXRlcy4gVGhlIHNlcnZlciBqdWRnZXMgYWdhaW4sIGFuZCBtb3JlIGNsb3NlbHkuICovXG5leHBvcnQgYXN5bmMgZnVuY3Rpb24gcHVycG9zZU9mKGZpbGU6IEJsb2IpOiBQcm9taXNlPFwiZG9jdW1lbnRcIiB8IFwicGhvdG9cIiB8IFwidmlkZW9cIj4ge1xuICBjb25zdCBzdGFydCA9IFN0cmluZy5mcm9tQ2hhckNvZGUoLi4ubmV3IFVpbnQ4QXJyYXkoYXdhaXQgZmlsZS5zbGljZSgwLCAxMikuYXJyYXlCdWZmZXIoKSkpO1xuICBpZiAoc3RhcnQuc3RhcnRzV2l0aChcIiVQREZcIikpIHJldHVybiBcImRvY3VtZW50XCI7XG4gIGNvbnN0IGlzSW1hZ2UgPSAvXihcXHhmZlxceGQ4XFx4ZmZ8XFx4ODlQTkd8SUl8TU18UklGRi57NH1XRUJQfC57NH1mdHlwKGhlaXxoZXZ8bWlmfG1zZikpL3MudGVzdChcbiAgICBzdGFydCxcbiAgKTtcbiAgcmV0dXJuIGlzSW1hZ2UgPyBcInBob3RvXCIgOiBcInZpZGVvXCI7XG59XG4iLCAiLy8gVGhlIGVudHJpZXMgdGhhdCB3YWl0IHRvIGJlIHNlbnQsIGFuZCB0aGUgcnVsZXMgZm9yIG9yZGVyaW5nIGFuZCBtZXJnaW5nIHRoZW0uIEFsbCBpcyBwdXJlLlxuLy8gUGhvbmVzIHN0b3JlIGVudHJpZXMgYXMgdGhleSBhcmUsIHNvIGEgZmllbGQncyBuYW1lIG11c3QgbmV2ZXIgY2hhbmdlLlxuaW1wb3J0IHR5cGUgeyBGaW5kaW5nIH0gZnJvbSBcIi4uL3JlY29yZC90eXBlc1wiO1xuXG4vKiogVGhlIHJlYXNvbiB3aHkgdGhlIHNlcnZlciByZWZ1c2VkIGFuIGVudHJ5LiBUaGUgZW50cnkgdGhlbiB3YWl0cyBmb3IgdGhlIHVzZXIncyBkZWNpc2lvbi4gKi9cbmV4cG9ydCBpbnRlcmZhY2UgUHJvYmxlbSB7XG4gIC8qKiBUaGUgQVBJJ3MgY29kZSwgb3IgXCJyZW1vdmVkXCIuICovXG4gIGNvZGU6IHN0cmluZztcbiAgdGV4dDogc3RyaW5nO1xuICAvKiogVGhlIGZpbmRpbmcgYXMgc29tZW9uZSBlbHNlIGhhcyBsZWZ0IGl0LiAqL1xuICB0aGVpcnM/OiBGaW5kaW5nO1xufVxuXG5pbnRlcmZhY2UgRW50cnlCYXNlIHtcbiAga2V5OiBzdHJpbmc7XG4gIGluc3BlY3Rpb246IG51bWJlcjtcbiAgc2NoZW1lOiBzdHJpbmc7XG4gIC8qKiBUaGUgZmluZGluZydzIGlkIG9yLCB1bnRpbCBpdCBoYXMgb25lLCB0aGUga2V5IG9mIHRoZSBlbnRyeSB0aGF0IGNyZWF0ZXMgaXQuICovXG4gIGZpbmRpbmc6IG51bWJlciB8IHN0cmluZztcbiAgcHJvYmxlbT86IFByb2JsZW07XG59XG5cbi8qKiBBIG5ldyBmaW5kaW5nLCBvciBhIGNoYW5nZSB0byBvbmUuICovXG5leHBvcnQgaW50ZXJmYWNlIEZpbmRpbmdFbnRyeSBleHRlbmRzIEVudHJ5QmFzZSB7XG4gIGtpbmQ6IFwiY3JlYXRlXCIgfCBcImNoYW5nZVwiO1xuICAvKiogVGhlIGZpbmRpbmcgYXMgdGhlIHVzZXIgc2F3IGl0IHdoZW4gdGhleSBiZWdhbiB0aGUgY2hhbmdlLiAqL1xuICBiYXNlOiBGaW5kaW5nO1xuICAvKiogVGhlIGZpZWxkcyB0aGF0IHRoZSB1c2VyIGVudGVyZWQsIHdoaWNoIGJlY29tZSB0aGUgcmVxdWVzdCdzIGJvZHkuICovXG4gIHNhaWQ6IFBhcnRpYWw8RmluZGluZz47XG4gIC8qKiBUaGUgbmFtZXMgb2YgdGhlIHR5cGUgYW5kIHRoZSBlbGVtZW50IGluIGBzYWlkYCwgd2hpY2ggc2hvdyB1bnRpbCB0aGUgc2VydmVyIGFuc3dlcnMuICovXG4gIG5hbWVzOiBQYXJ0aWFsPEZpbmRpbmc+O1xufVxuXG5leHBvcnQgaW50ZXJmYWNlIFVwbG9hZEVudHJ5IGV4dGVuZHMgRW50cnlCYXNlIHtcbiAga2luZDogXCJwaG90b1wiO1xuICAvKiogVGhlIGtleSBvZiB0aGUgZmlsZSBpbiB0aGUgZGV2aWNlJ3Mgc3RvcmUuICovXG4gIGZpbGU6IHN0cmluZztcbiAgbmFtZTogc3RyaW5nO1xuICBzaXplOiBudW1iZXI7XG4gIC8qKiBUaGUgZmluZGluZydzIG51bWJlciwgaWYgaXQgaGFzIG9uZS4gKi9cbiAgbnVtYmVyOiBudW1iZXI7XG4gIC8qKiBUaGUga2V5IG9mIHRoZSBlbnRyeSB0aGF0IHdhcyBzYXZlZCB3aXRoIHRoaXMgcGhvdG8sIGFuZCBpcyBzZW50IGJlZm9yZSBpdC4gKi9cbiAgYWZ0ZXI/OiBzdHJpbmc7XG59XG5cbmV4cG9ydCB0eXBlIFF1ZXVlRW50cnkgPSBGaW5kaW5nRW50cnkgfCBVcGxvYWRFbnRyeTtcblxuZXhwb3J0IGNvbnN0IGlzRmluZGluZ0VudHJ5ID0gKGVudHJ5OiBRdWV1ZUVudHJ5KTogZW50cnkgaXMgRmluZGluZ0VudHJ5ID0+IGVudHJ5LmtpbmQgIT09IFwicGhvdG9cIjtcblxuLyoqIFdoYXQgYSBwZXJzb24gY2FuIHNheSBvZiBhIGZpbmRpbmcuICovXG5jb25zdCBGSUVMRFMgPSBbXG4gIC4uLltcInR5cGVcIiwgXCJkZXNjcmlwdGlvblwiLCBcInBhcnRcIiwgXCJlbGVtZW50XCIsIFwicG9zaXRpb25cIiwgXCJvdXRjb21lXCIsIFwibWVyZ2VkX2ludG9cIl0sXG4gIC4uLltcInNldmVyaXR5XCIsIFwibWVhc3VyZW1lbnRzXCIsIFwicGFydF9vZlwiLCBcImNhdXNlc1wiXSxcbl0gYXMgKGtleW9mIEZpbmRpbmcpW107XG5cbi8qKiBSZW1vdmVzIHdoYXQgdGhlIHNlcnZlciBjaGFuZ2VzIGFzIGl0IHN0b3JlcyBhIHZhbHVlOiBvdXRlciBzcGFjZXMsIGFuZCB0aGUgb3JkZXIgb2Yga2V5cy4gKi9cbmZ1bmN0aW9uIG5vcm1hbGlzZWQodmFsdWU6IHVua25vd24pOiB1bmtub3duIHtcbiAgaWYgKHR5cGVvZiB2YWx1ZSA9PT0gXCJzdHJpbmdcIikgcmV0dXJuIHZhbHVlLnRyaW0oKTtcbiAgaWYgKEFycmF5LmlzQXJyYXkodmFsdWUpKSByZXR1cm4gdmFsdWUubWFwKG5vcm1hbGlzZWQpO1xuICBpZiAoIXZhbHVlIHx8IHR5cGVvZiB2YWx1ZSAhPT0gXCJvYmplY3RcIikgcmV0dXJuIHZhbHVlID8/IG51bGw7XG4gIHJldHVybiBPYmplY3QuZW50cmllcyh2YWx1ZSlcbiAgICAubWFwKChba2V5LCBwYXJ0XSkgPT4gW2tleSwgbm9ybWFsaXNlZChwYXJ0KV0pXG4gICAgLnNvcnQoKTtcbn1cblxuLyoqIFJldHVybnMgYSB0ZXh0IHRoYXQgaXMgZXF1YWwgZm9yIHR3byB2YWx1ZXMgaWYgdGhlIHNlcnZlciB3b3VsZCBzdG9yZSB0aGVtIGFsaWtlLiAqL1xuZnVuY3Rpb24gY29tcGFyYWJsZShmaW5kaW5nOiBQYXJ0aWFsPEZpbmRpbmc+LCBuYW1lOiBrZXlvZiBGaW5kaW5nKTogc3RyaW5nIHtcbiAgY29uc3QgdmFsdWUgPSBuYW1lID09PSBcImNhdXNlc1wiID8gZmluZGluZy5jYXVzZXM/LnRvU29ydGVkKCkgOiBmaW5kaW5nW25hbWVdO1xuICByZXR1cm4gSlNPTi5zdHJpbmdpZnkobm9ybWFsaXNlZCh2YWx1ZSkpO1xufVxuXG4vKiogUmV0dXJucyB0aGUgbmFtZXMgb2YgdGhlIGZpZWxkcyB0aGF0IGFyZSBzZXQgaW4gYGZpZWxkc2AgYW5kIGhhdmUgYW5vdGhlciB2YWx1ZSBpbiBgb3RoZXJgLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGRpZmZlcmluZ0ZpZWxkcyhmaWVsZHM6IFBhcnRpYWw8RmluZGluZz4sIG90aGVyOiBGaW5kaW5nKTogKGtleW9mIEZpbmRpbmcpW10ge1xuICByZXR1cm4gRklFTERTLmZpbHRlcihcbiAgICAobmFtZSkgPT4gZmllbGRzW25hbWVdICE9PSB1bmRlZmluZWQgJiYgY29tcGFyYWJsZShmaWVsZHMsIG5hbWUpICE9PSBjb21wYXJhYmxlKG90aGVyLCBuYW1lKSxcbiAgKTtcbn1cblxuZnVuY3Rpb24gbWFya2VkQXNTZWVuKGZpbmRpbmc6IEZpbmRpbmcpOiBGaW5kaW5nIHtcbiAgcmV0dXJuIGZpbmRpbmcub3V0Y29tZSA9PT0gXCJub3RfcmV2aXNpdGVkXCIgPyB7IC4uLmZpbmRpbmcsIG91dGNvbWU6IFwic2VlblwiIH0gOiBmaW5kaW5nO1xufVxuXG4vKipcbiAqIFRlbGxzIHdoZXRoZXIgc29tZW9uZSBoYXMgY2hhbmdlZCBhIGZpZWxkIG9mIHRoZSBmaW5kaW5nLiBJdHMgcmV2aXNpb24gY2Fubm90IHRlbGwgdGhhdCwgc2luY2UgYVxuICogcGhvdG8gb3IgYSBzaGFwZSByYWlzZXMgaXQgdG9vLlxuICovXG5leHBvcnQgZnVuY3Rpb24gY2hhbmdlZFNpbmNlKGJhc2U6IEZpbmRpbmcsIG5vdzogRmluZGluZyk6IGJvb2xlYW4ge1xuICByZXR1cm4gZGlmZmVyaW5nRmllbGRzKG1hcmtlZEFzU2VlbihiYXNlKSwgbWFya2VkQXNTZWVuKG5vdykpLmxlbmd0aCA+IDA7XG59XG5cbi8qKiBUZWxscyB3aGV0aGVyIHRoZSB1c2VyIG11c3QgZGVjaWRlIGJldHdlZW4gdGhlaXIgZW50cnkgYW5kIGEgY29sbGVhZ3VlJ3MgdmVyc2lvbi4gKi9cbmV4cG9ydCBmdW5jdGlvbiBjb25mbGljdHNXaXRoKGVudHJ5OiBGaW5kaW5nRW50cnksIHRoZWlyczogRmluZGluZyk6IGJvb2xlYW4ge1xuICAvLyBBIGNvbGxlYWd1ZSdzIHBob3RvIGNoYW5nZXMgbm8gZmllbGQsIHlldCBpdCBjb250cmFkaWN0cyB3aG9ldmVyIHNheXMgdGhhdCB0aGUgZGFtYWdlIGlzIGdvbmUuXG4gIGNvbnN0IHNheXNJdElzR29uZSA9IGVudHJ5LnNhaWQub3V0Y29tZSA9PT0gXCJyZXBhaXJlZFwiIHx8IGVudHJ5LnNhaWQub3V0Y29tZSA9PT0gXCJub3RfZm91bmRcIjtcbiAgY29uc3Qgd2FzU2Vlbk1lYW53aGlsZSA9IGVudHJ5LmJhc2Uub3V0Y29tZSA9PT0gXCJub3RfcmV2aXNpdGVkXCIgJiYgdGhlaXJzLm91dGNvbWUgPT09IFwic2VlblwiO1xuICByZXR1cm4gY2hhbmdlZFNpbmNlKGVudHJ5LmJhc2UsIHRoZWlycykgfHwgKHNheXNJdElzR29uZSAmJiB3YXNTZWVuTWVhbndoaWxlKTtcbn1cblxuLyoqIFJldHVybnMgdGhlIGZpbmRpbmcgYXMgaXQgd2lsbCBiZSBvbmNlIHRoZSBzZXJ2ZXIgaGFzIHRoZSBlbnRyeS4gKi9cbmV4cG9ydCBmdW5jdGlvbiB3aXRoRW50cnlBcHBsaWVkKGZpbmRpbmc6IEZpbmRpbmcsIGVudHJ5OiBRdWV1ZUVudHJ5KTogRmluZGluZyB7XG4gIGlmICghaXNGaW5kaW5nRW50cnkoZW50cnkpKSByZXR1cm4gbWFya2VkQXNTZWVuKGZpbmRpbmcpO1xuICBjb25zdCBjaGFuZ2VkID0gZGlmZmVyaW5nRmllbGRzKGVudHJ5LnNhaWQsIGZpbmRpbmcpO1xuICBjb25zdCBjaGFuZ2VzQW55ID0gKC4uLm5hbWVzOiAoa2V5b2YgRmluZGluZylbXSk6IGJvb2xlYW4gPT5cbiAgICBuYW1lcy5zb21lKChuYW1lKSA9PiBjaGFuZ2VkLmluY2x1ZGVzKG5hbWUpKTtcbiAgY29uc3Qgc2hvd3NJdFdhc1NlZW4gPSBjaGFuZ2VzQW55KFwidHlwZVwiLCBcImRlc2NyaXB0aW9uXCIsIFwibWVhc3VyZW1lbnRzXCIsIFwic2V2ZXJpdHlcIik7XG4gIGNvbnN0IGJlZm9yZSA9IHNob3dzSXRXYXNTZWVuID8gbWFya2VkQXNTZWVuKGZpbmRpbmcpIDogZmluZGluZztcbiAgY29uc3QgYWZ0ZXIgPSB7IC4uLmJlZm9yZSwgLi4uZW50cnkuc2FpZCwgLi4uZW50cnkubmFtZXMgfTtcbiAgaWYgKGFmdGVyLm91dGNvbWUgIT09IFwibWVyZ2VkXCIpIGFmdGVyLm1lcmdlZF9pbnRvID0gbnVsbDtcbiAgLy8gT25seSB0aGUgc2VydmVyIHdvcmtzIHRoZXNlIG91dCwgYW5kIGFuIG9sZCB2YWx1ZSB3b3VsZCBiZSBhIHdyb25nIG9uZS5cbiAgaWYgKGNoYW5nZXNBbnkoXCJzZXZlcml0eVwiKSkgYWZ0ZXIuc2NvcmUgPSBudWxsO1xuICBpZiAoY2hhbmdlc0FueShcInR5cGVcIiwgXCJtZWFzdXJlbWVudHNcIikpIGFmdGVyLnByb3Bvc2FsID0gbnVsbDtcbiAgaWYgKGNoYW5nZXNBbnkoXCJtZWFzdXJlbWVudHNcIikpIGFmdGVyLm1lYXN1cmVkX29uID0gXCJcIjtcbiAgcmV0dXJuIGFmdGVyO1xufVxuXG4vKiogTGF5cyBhIGZpbmRpbmcncyBvd24gZW50cmllcyBvdmVyIGl0LCB1cCB0byB0aGUgZmlyc3QgY2hhbmdlIHRoYXQgdGhlIHNlcnZlciByZWZ1c2VkLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHdpdGhFbnRyaWVzQXBwbGllZChmaW5kaW5nOiBGaW5kaW5nLCBlbnRyaWVzOiBRdWV1ZUVudHJ5W10pOiBGaW5kaW5nIHtcbiAgbGV0IHNob3duID0gZmluZGluZztcbiAgZm9yIChjb25zdCBlbnRyeSBvZiBlbnRyaWVzKSB7XG4gICAgaWYgKGVudHJ5LmtpbmQgPT09IFwiY2hhbmdlXCIgJiYgZW50cnkucHJvYmxlbSkgYnJlYWs7XG4gICAgaWYgKGVudHJ5LmtpbmQgIT09IFwiY3JlYXRlXCIgJiYgIWVudHJ5LnByb2JsZW0pIHNob3duID0gd2l0aEVudHJ5QXBwbGllZChzaG93biwgZW50cnkpO1xuICB9XG4gIHJldHVybiBzaG93bjtcbn1cblxuLyoqIFJldHVybnMgdGhlIGVudHJ5LCBhbmQgdGhvc2UgdGhhdCBjYW5ub3QgYmUgc2VudCB3aXRob3V0IGl0LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHdpdGhEZXBlbmRlbnRzKGVudHJpZXM6IFF1ZXVlRW50cnlbXSwgeyBrZXkgfTogUXVldWVFbnRyeSk6IFF1ZXVlRW50cnlbXSB7XG4gIHJldHVybiBlbnRyaWVzLmZpbHRlcigoZW50cnkpID0+IGVudHJ5LmtleSA9PT0ga2V5IHx8IGVudHJ5LmZpbmRpbmcgPT09IGtleSk7XG59XG5cbi8qKiBSZXR1cm5zIHRoZSBvbGRlc3QgbmV3IGZpbmRpbmcgb3IgY2hhbmdlLCBsZWF2aW5nIG91dCBlYWNoIGZpbmRpbmcgdGhhdCBoYXMgYSByZWZ1c2VkIG9uZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBmaXJzdFNlbmRhYmxlRmluZGluZ0VudHJ5KGVudHJpZXM6IFF1ZXVlRW50cnlbXSk6IEZpbmRpbmdFbnRyeSB8IHVuZGVmaW5lZCB7XG4gIGNvbnN0IGZpbmRpbmdFbnRyaWVzID0gZW50cmllcy5maWx0ZXIoaXNGaW5kaW5nRW50cnkpO1xuICBjb25zdCByZWZ1c2VkID0gZmluZGluZ0VudHJpZXMuZmlsdGVyKChlbnRyeSkgPT4gZW50cnkucHJvYmxlbSk7XG4gIGNvbnN0IGJsb2NrZWRGaW5kaW5ncyA9IG5ldyBTZXQocmVmdXNlZC5tYXAoKGVudHJ5KSA9PiBlbnRyeS5maW5kaW5nKSk7XG4gIHJldHVybiBmaW5kaW5nRW50cmllcy5maW5kKChlbnRyeSkgPT4gIWJsb2NrZWRGaW5kaW5ncy5oYXMoZW50cnkuZmluZGluZykpO1xufVxuXG4vKipcbiAqIFJldHVybnMgdGhlIHBob3RvcyB0aGF0IG1heSBiZSBzZW50IG5vdywgb2xkZXN0IGZpcnN0LiBBIHBob3RvIHdhaXRzIGZvciB0aGUgZW50cnkgdGhhdCBpdCB3YXNcbiAqIHNhdmVkIHdpdGgsIGFuZCBmb3IgaXRzIGZpbmRpbmcncyBvdGhlciBlbnRyaWVzIHVubGVzcyB0aG9zZSBhcmUgYmxvY2tlZCBieSBhIHJlZnVzYWwuXG4gKi9cbmV4cG9ydCBmdW5jdGlvbiBzZW5kYWJsZVVwbG9hZHMoZW50cmllczogUXVldWVFbnRyeVtdKTogVXBsb2FkRW50cnlbXSB7XG4gIGNvbnN0IGZpbmRpbmdFbnRyaWVzID0gZW50cmllcy5maWx0ZXIoaXNGaW5kaW5nRW50cnkpO1xuICBjb25zdCB1bnNlbnRLZXlzID0gbmV3IFNldChmaW5kaW5nRW50cmllcy5tYXAoKGVudHJ5KSA9PiBlbnRyeS5rZXkpKTtcbiAgLy8gQSBtYXAga2VlcHMgdGhlIGxhc3QgdmFsdWUgZm9yIGVhY2gga2V5LCBzbyByZXZlcnNpbmcgbGVhdmVzIGVhY2ggZmluZGluZydzIG9sZGVzdCBlbnRyeS5cbiAgY29uc3Qgb2xkZXN0RW50cmllcyA9IG5ldyBNYXAoZmluZGluZ0VudHJpZXMudG9SZXZlcnNlZCgpLm1hcCgoZW50cnkpID0+IFtlbnRyeS5maW5kaW5nLCBlbnRyeV0pKTtcbiAgcmV0dXJuIGVudHJpZXMuZmlsdGVyKChlbnRyeSk6IGVudHJ5IGlzIFVwbG9hZEVudHJ5ID0+IHtcbiAgICBpZiAoaXNGaW5kaW5nRW50cnkoZW50cnkpIHx8IGVudHJ5LnByb2JsZW0pIHJldHVybiBmYWxzZTtcbiAgICBjb25zdCBmaW5kaW5nSGFzSWQgPSB0eXBlb2YgZW50cnkuZmluZGluZyA9PT0gXCJudW1iZXJcIjtcbiAgICBjb25zdCB3YWl0c0Zvckl0c0Zvcm0gPSB1bnNlbnRLZXlzLmhhcyhlbnRyeS5hZnRlciA/PyBcIlwiKTtcbiAgICBjb25zdCBvbGRlc3QgPSBvbGRlc3RFbnRyaWVzLmdldChlbnRyeS5maW5kaW5nKTtcbiAgICBjb25zdCB3YWl0c0ZvckFDaGFuZ2UgPSBvbGRlc3QgIT09IHVuZGVmaW5lZCAmJiAhb2xkZXN0LnByb2JsZW07XG4gICAgcmV0dXJuIGZpbmRpbmdIYXNJZCAmJiAhd2FpdHNGb3JJdHNGb3JtICYmICF3YWl0c0ZvckFDaGFuZ2U7XG4gIH0pO1xufVxuXG4vKipcbiAqIFRha2VzIGEgZGVsaXZlcmVkIGVudHJ5IG9mZiB0aGUgcXVldWUsIGFuZCBwb2ludHMgdGhlIGVudHJpZXMgYWZ0ZXIgaXQgYXQgdGhlIHNhdmVkIGZpbmRpbmcuXG4gKiBgaXNPd25Xb3JrYCBzYXlzIHRoYXQgYHNhdmVkYCBob2xkcyBub3RoaW5nIHRoYXQgdGhlIHVzZXIgaGFzIG5vdCBzZWVuLlxuICovXG5leHBvcnQgZnVuY3Rpb24gYWZ0ZXJEZWxpdmVyeShcbiAgZW50cmllczogUXVldWVFbnRyeVtdLFxuICBkZWxpdmVyZWQ6IEZpbmRpbmdFbnRyeSxcbiAgc2F2ZWQ6IEZpbmRpbmcsXG4gIGlzT3duV29yazogYm9vbGVhbixcbik6IFF1ZXVlRW50cnlbXSB7XG4gIGNvbnN0IHJlc3QgPSBlbnRyaWVzLmZpbHRlcigoZW50cnkpID0+IGVudHJ5LmtleSAhPT0gZGVsaXZlcmVkLmtleSk7XG4gIGNvbnN0IGFub3RoZXJUYWJXYXNGaXJzdCA9IHJlc3QubGVuZ3RoID09PSBlbnRyaWVzLmxlbmd0aDtcbiAgaWYgKGFub3RoZXJUYWJXYXNGaXJzdCkgcmV0dXJuIGVudHJpZXM7XG4gIGNvbnN0IG5leHQgPSByZXN0LmZpbmQoKGVudHJ5KSA9PiBpc0ZpbmRpbmdFbnRyeShlbnRyeSkgJiYgZW50cnkuZmluZGluZyA9PT0gZGVsaXZlcmVkLmZpbmRpbmcpO1xuICBjb25zdCB7IGlkLCBudW1iZXIgfSA9IHNhdmVkO1xuICByZXR1cm4gcmVzdC5tYXAoKGVudHJ5KSA9PiB7XG4gICAgaWYgKGVudHJ5LmZpbmRpbmcgIT09IGRlbGl2ZXJlZC5maW5kaW5nKSByZXR1cm4gZW50cnk7XG4gICAgaWYgKCFpc0ZpbmRpbmdFbnRyeShlbnRyeSkpIHJldHVybiB7IC4uLmVudHJ5LCBmaW5kaW5nOiBpZCwgbnVtYmVyIH07XG4gICAgLy8gSWYgdGhlIGFuc3dlciBtYXkgaG9sZCBzb21lb25lIGVsc2UncyBjaGFuZ2UsIHRoZSBuZXh0IGVudHJ5IG11c3Qgc3RpbGwgcnVuIGludG8gdGhhdC5cbiAgICBjb25zdCBiYXNlID0gaXNPd25Xb3JrICYmIGVudHJ5ID09PSBuZXh0ID8gc2F2ZWQgOiB7IC4uLmVudHJ5LmJhc2UsIGlkLCBudW1iZXIgfTtcbiAgICByZXR1cm4geyAuLi5lbnRyeSwgZmluZGluZzogaWQsIGJhc2UgfTtcbiAgfSk7XG59XG4iLCAiLy8gV2hpY2ggZmluZGluZ3MgY291bnQsIGFuZCB3aXRoIHdoYXQgcmF0aW5nLlxuaW1wb3J0IHR5cGUgeyBGaW5kaW5nIH0gZnJvbSBcIi4vdHlwZXNcIjtcblxuLyoqIEFuIG9wZW4gZmluZGluZyBjb3VudHMgZm9yIHRoZSByYXRpbmcsIGFuZCB0aGUgbmV4dCBpbnNwZWN0aW9uIGNhcnJpZXMgaXQgZm9yd2FyZC4gKi9cbmV4cG9ydCBjb25zdCBpc09wZW4gPSAoeyBvdXRjb21lIH06IEZpbmRpbmcpOiBib29sZWFuID0+XG4gICFbXCJyZXBhaXJlZFwiLCBcIm5vdF9mb3VuZFwiLCBcIm1lcmdlZFwiXS5pbmNsdWRlcyhvdXRjb21lKTtcblxuLyoqIFJldHVybnMgdGhlIHJhdGluZyBvZiB0aGUgZmluZGluZydzIGRhbWFnZSBncm91cCwgZWxzZSBpdHMgb3duIHNjb3JlLiBBIGNsb3NlZCBvbmUgaGFzIG5vbmUuICovXG5leHBvcnQgZnVuY3Rpb24gZWZmZWN0aXZlUmF0aW5nKGZpbmRpbmc6IEZpbmRpbmcsIGdyb3VwUmF0aW5nOiBudW1iZXIgfCB1bmRlZmluZWQpOiBudW1iZXIgfCBudWxsIHtcbiAgcmV0dXJuIGlzT3BlbihmaW5kaW5nKSA/IChncm91cFJhdGluZyA/PyBmaW5kaW5nLnNjb3JlKSA6IG51bGw7XG59XG4iLCAiLy8gVGhlIEFQSSdzIGxpbWl0cyB0aGF0IGEgc2NyZWVuIGtlZXBzIHRvIGJlZm9yZSBpdCBzZW5kcy4gQSBzaGFyZWQgdGVzdCBob2xkcyB0aGVtIHRvIHRoZSBzZXJ2ZXIncy5cbmV4cG9ydCBjb25zdCBNQVhfU0VDVElPTlMgPSA2O1xuZXhwb3J0IGNvbnN0IE1BWF9TQ0FOX1BBSVJTID0gMTAwO1xuZXhwb3J0IGNvbnN0IE1BWF9TVVBQT1JUU19PUl9MT0FEUyA9IDIwO1xuZXhwb3J0IGNvbnN0IE1BWF9TS0VUQ0hfU1RST0tFUyA9IDEwMDtcbmV4cG9ydCBjb25zdCBNQVhfU0tFVENIX1BPSU5UUyA9IDUwMDA7XG5leHBvcnQgY29uc3QgTUFYX1RSQUNFX0NMSUNLUyA9IDIwO1xuZXhwb3J0IGNvbnN0IE1BWF9JRFNfQllURVMgPSA1ICogMiAqKiAyMDtcbiIsICIvLyBXaGF0IGZvbGxvd3MgZnJvbSBhIHNjYWxlJ3MgYmFuZHMuIE5vIHNjaGVtZSdzIG93biB2YWx1ZXMgYXJlIGtub3duIGhlcmUuXG5pbXBvcnQgdHlwZSB7IFNjYWxlIH0gZnJvbSBcIi4vc2NoZW1lc1wiO1xuXG4vKiogVGhlIGNvbG91ciBvZiBhIGJhbmQgdGhhdCBzYXlzIHRoYXQgbm90aGluZyBjb3VsZCBiZSBzZWVuLiBJdCBpcyBuZWl0aGVyIGdvb2Qgbm9yIGJhZC4gKi9cbmV4cG9ydCBjb25zdCBOT1RfSU5TUEVDVEFCTEVfQ09MT1VSID0gOTtcblxuLyoqIFRlbGwgd2hldGhlciB0aGUgdmFsdWUgdGFrZXMgcGFydCBpbiBhIHdvcnN0IG9yIGEgc3ByZWFkLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGNvdW50cyh2YWx1ZTogbnVtYmVyLCBzY2FsZTogU2NhbGUgfCBudWxsKTogYm9vbGVhbiB7XG4gIGNvbnN0IG5vdEluc3BlY3RhYmxlID0gc2NhbGU/LmJhbmRzLmZpbmQoKHsgY29sb3VyIH0pID0+IGNvbG91ciA9PT0gTk9UX0lOU1BFQ1RBQkxFX0NPTE9VUik7XG4gIHJldHVybiB2YWx1ZSAhPT0gbm90SW5zcGVjdGFibGU/LnVwX3RvO1xufVxuXG4vKiogUmV0dXJuIGEga2V5IHRoYXQgc29ydHMgZGFtYWdlcyBmcm9tIGdvb2QgdG8gYmFkLCB3aXRoIHRob3NlIHRoYXQgZG8gbm90IGNvdW50IGZpcnN0LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHJhbmsodmFsdWU6IG51bWJlciB8IG51bGwsIHNjYWxlOiBTY2FsZSB8IG51bGwpOiBudW1iZXIge1xuICByZXR1cm4gdmFsdWUgIT09IG51bGwgJiYgY291bnRzKHZhbHVlLCBzY2FsZSkgPyB2YWx1ZSA6IDA7XG59XG5cbi8qKiBSZXR1cm4gYSBrZXkgdGhhdCBzb3J0cyB0aGUgYmFuZHMnIGNvbG91cnMgaW4gdGhlIHNhbWUgd2F5LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGNvbG91clJhbmsoY29sb3VyOiBudW1iZXIpOiBudW1iZXIge1xuICByZXR1cm4gY29sb3VyID09PSBOT1RfSU5TUEVDVEFCTEVfQ09MT1VSID8gMCA6IGNvbG91cjtcbn1cblxuLyoqIFJldHVybiB0aGUgdmFsdWVzIG9mIHRoZSBjbGFzc2VzIHRoYXQgY291bnQsIG9uIGEgc2NhbGUgd2hlcmUgZWFjaCBiYW5kIGlzIG9uZSBjbGFzcy4gKi9cbmV4cG9ydCBmdW5jdGlvbiBjbGFzc2VzT2Yoc2NhbGU6IFNjYWxlIHwgbnVsbCk6IG51bWJlcltdIHtcbiAgcmV0dXJuIChzY2FsZT8uYmFuZHMgPz8gW10pLm1hcCgoeyB1cF90byB9KSA9PiB1cF90bykuZmlsdGVyKCh2YWx1ZSkgPT4gY291bnRzKHZhbHVlLCBzY2FsZSkpO1xufVxuIiwgIi8vIFRoZSByZXN1bHQgb2YgYSBzdHJ1Y3R1cmFsIGNoZWNrLCBpbiBiYW5kcyBvZiBjb2xvdXIgb24gdGhlIGVsZW1lbnQncyBkZWZsZWN0ZWQgc3VyZmFjZS5cbmltcG9ydCB7XG4gIEJveDMsXG4gIEJ1ZmZlckF0dHJpYnV0ZSxcbiAgQnVmZmVyR2VvbWV0cnksXG4gIENvbG9yLFxuICBEb3VibGVTaWRlLFxuICBNYXRyaXg0LFxuICBNZXNoLFxuICB0eXBlIFBsYW5lLFxuICB0eXBlIFJheSxcbiAgUmF5Y2FzdGVyLFxuICBTaGFkZXJNYXRlcmlhbCxcbiAgVmVjdG9yMyxcbn0gZnJvbSBcInRocmVlXCI7XG5pbXBvcnQgdHlwZSB7IEZyYW1lLCBRdWFudGl0eSB9IGZyb20gXCIuLi9yZWNvcmQvYW5hbHlzZXNcIjtcblxuLyoqIEZyb20gbGlnaHQgdG8gZGFyay4gYGFuYWx5c2lzL3Byb2JsZW0ucHlgIGhhcyB0aGUgc2FtZS4gKi9cbmV4cG9ydCBjb25zdCBCQU5EUyA9IFtcbiAgXCIjZmNmOGM0XCIsXG4gIFwiI2ZkZDk4YVwiLFxuICBcIiNmYmIwNjJcIixcbiAgXCIjZjQ4MzRmXCIsXG4gIFwiI2RkNTU2MFwiLFxuICBcIiNiMTM4NzNcIixcbiAgXCIjNzkyNTdjXCIsXG4gIFwiIzNkMTY2N1wiLFxuXTtcblxuLyoqIEVhY2ggdmVydGV4IGhhcyBhIHBvc2l0aW9uLCBhIGRpc3BsYWNlbWVudCwgYW5kIHRoZW4gdGhlc2UuICovXG5jb25zdCBTVFJFU1NFUyA9IFtcInZvbl9taXNlc1wiLCBcInRlbnNpb25cIiwgXCJjb21wcmVzc2lvblwiXTtcbmNvbnN0IFNUUklERSA9IDk7XG5cbmNvbnN0IHZlcnRleFNoYWRlciA9IC8qIGdsc2wgKi8gYFxuICBhdHRyaWJ1dGUgZmxvYXQgdmFsdWU7XG4gIHZhcnlpbmcgZmxvYXQgdlZhbHVlO1xuICB2YXJ5aW5nIHZlYzMgdlZpZXc7XG4gICNpbmNsdWRlIDxjbGlwcGluZ19wbGFuZXNfcGFyc192ZXJ0ZXg+XG4gIHZvaWQgbWFpbigpIHtcbiAgICB2ZWM0IG12UG9zaXRpb24gPSBtb2RlbFZpZXdNYXRyaXggKiB2ZWM0KHBvc2l0aW9uLCAxLjApO1xuICAgIHZWYWx1ZSA9IHZhbHVlO1xuICAgIHZWaWV3ID0gbXZQb3NpdGlvbi54eXo7XG4gICAgZ2xfUG9zaXRpb24gPSBwcm9qZWN0aW9uTWF0cml4ICogbXZQb3NpdGlvbjtcbiAgICAjaW5jbHVkZSA8Y2xpcHBpbmdfcGxhbmVzX3ZlcnRleD5cbiAgfWA7XG5cbmNvbnN0IGZyYWdtZW50U2hhZGVyID0gLyogZ2xzbCAqLyBgXG4gIHVuaWZvcm0gdmVjMyBiYW5kc1ske0JBTkRTLmxlbmd0aH1dO1xuICB1bmlmb3JtIGZsb2F0IGVuZDtcbiAgdmFyeWluZyBmbG9hdCB2VmFsdWU7XG4gIHZhcnlpbmcgdmVjMyB2VmlldztcbiAgI2luY2x1ZGUgPGNsaXBwaW5nX3BsYW5lc19wYXJzX2ZyYWdtZW50PlxuICB2b2lkIG1haW4oKSB7XG4gICAgI2luY2x1ZGUgPGNsaXBwaW5nX3BsYW5lc19mcmFnbWVudD5cbiAgICBpbnQgYmFuZCA9IGludChjbGFtcCh2VmFsdWUgLyBlbmQgKiAke0JBTkRTLmxlbmd0aH0uMCwgMC4wLCAke0JBTkRTLmxlbmd0aCAtIDF9LjApKTtcbiAgICB2ZWMzIG5vcm1hbCA9IG5vcm1hbGl6ZShjcm9zcyhkRmR4KHZWaWV3KSwgZEZkeSh2VmlldykpKTtcbiAgICBmbG9hdCBsaWdodCA9IDAuOCArIDAuMiAqIGFicyhkb3Qobm9ybWFsLCBub3JtYWxpemUodmVjMygwLjMsIDAuNSwgMC44KSkpKTtcbiAgICAvLyBXaGVyZSBhIHNlY3Rpb24gb3BlbnMgaXQsIHRoZSBpbnNpZGUgaXMgbm8gcmVzdWx0LlxuICAgIGdsX0ZyYWdDb2xvciA9IHZlYzQoZ2xfRnJvbnRGYWNpbmcgPyBiYW5kc1tiYW5kXSAqIGxpZ2h0IDogdmVjMygwLjYpLCAxLjApO1xuICB9YDtcblxuZXhwb3J0IGludGVyZmFjZSBTaG93biBleHRlbmRzIEZyYW1lIHtcbiAgYnl0ZXM6IEFycmF5QnVmZmVyO1xuICBxdWFudGl0eTogUXVhbnRpdHk7XG4gIC8qKiBPZiB0aGUgc2NhbGUuICovXG4gIGVuZDogbnVtYmVyO1xuICBtYWduaWZpZWQ6IG51bWJlcjtcbn1cblxuZXhwb3J0IGNsYXNzIFN0cmVzcyBleHRlbmRzIE1lc2g8QnVmZmVyR2VvbWV0cnksIFNoYWRlck1hdGVyaWFsPiB7XG4gIGNvbnN0cnVjdG9yKFxuICAgIHBsYW5lczogUGxhbmVbXSxcbiAgICBwcml2YXRlIHJlYWRvbmx5IGNoYW5nZWQ6ICgpID0+IHZvaWQsXG4gICkge1xuICAgIGNvbnN0IGJhbmRzID0gQkFORFMubWFwKChoZXgpID0+IG5ldyBDb2xvcihoZXgpLmNvbnZlcnRMaW5lYXJUb1NSR0IoKSk7XG4gICAgY29uc3QgdW5pZm9ybXMgPSB7IGJhbmRzOiB7IHZhbHVlOiBiYW5kcyB9LCBlbmQ6IHsgdmFsdWU6IDEgfSB9O1xuICAgIGNvbnN0IG9wdGlvbnMgPSB7IHNpZGU6IERvdWJsZVNpZGUsIGNsaXBwaW5nOiB0cnVlLCBjbGlwcGluZ1BsYW5lczogcGxhbmVzIH07XG4gICAgc3VwZXIoXG4gICAgICBuZXcgQnVmZmVyR2VvbWV0cnkoKSxcbiAgICAgIG5ldyBTaGFkZXJNYXRlcmlhbCh7IHZlcnRleFNoYWRlciwgZnJhZ21lbnRTaGFkZXIsIHVuaWZvcm1zLCAuLi5vcHRpb25zIH0pLFxuICAgICk7XG4gICAgdGhpcy52aXNpYmxlID0gdGhpcy5tYXRyaXhBdXRvVXBkYXRlID0gZmFsc2U7XG4gIH1cblxuICBzaG93KHNob3duOiBTaG93biB8IG51bGwpOiB2b2lkIHtcbiAgICB0aGlzLmdlb21ldHJ5LmRpc3Bvc2UoKTtcbiAgICB0aGlzLmdlb21ldHJ5ID0gc2hvd24gPyBnZW9tZXRyeU9mKHNob3duKSA6IG5ldyBCdWZmZXJHZW9tZXRyeSgpO1xuICAgIHRoaXMudmlzaWJsZSA9ICEhc2hvd247XG4gICAgaWYgKHNob3duKSB7XG4gICAgICBjb25zdCBbeCwgeSwgel0gPSBzaG93bi5heGVzLm1hcCgoYXhpcykgPT4gbmV3IFZlY3RvcjMoLi4uYXhpcykpO1xuICAgICAgdGhpcy5tYXRyaXggPSBuZXcgTWF0cml4NCgpLm1ha2VCYXNpcyh4LCB5LCB6KS5zZXRQb3NpdGlvbiguLi5zaG93bi5vcmlnaW4pO1xuICAgICAgdGhpcy51cGRhdGVNYXRyaXhXb3JsZCh0cnVlKTtcbiAgICAgIHRoaXMubWF0ZXJpYWwudW5pZm9ybXMuZW5kLnZhbHVlID0gc2hvd24uZW5kO1xuICAgIH1cbiAgICB0aGlzLmNoYW5nZWQoKTtcbiAgfVxuXG4gIGdldCBib3goKTogQm94MyB7XG4gICAgcmV0dXJuIG5ldyBCb3gzKCkuc2V0RnJvbU9iamVjdCh0aGlzKTtcbiAgfVxuXG4gIC8qKiBUaGUgdmFsdWUgd2hlcmUgYSByYXkgbWVldHMgaXQuICovXG4gIHZhbHVlQXQoeyBvcmlnaW4sIGRpcmVjdGlvbiB9OiBSYXkpOiBudW1iZXIgfCBudWxsIHtcbiAgICBjb25zdCBbaGl0XSA9IHRoaXMudmlzaWJsZSA/IG5ldyBSYXljYXN0ZXIob3JpZ2luLCBkaXJlY3Rpb24pLmludGVyc2VjdE9iamVjdCh0aGlzKSA6IFtdO1xuICAgIGlmICghaGl0Py5mYWNlIHx8ICFoaXQuYmFyeWNvb3JkKSByZXR1cm4gbnVsbDtcbiAgICBjb25zdCB7IGEsIGIsIGMgfSA9IGhpdC5mYWNlO1xuICAgIGNvbnN0IHZhbHVlcyA9IHRoaXMuZ2VvbWV0cnkuZ2V0QXR0cmlidXRlKFwidmFsdWVcIik7XG4gICAgcmV0dXJuIGhpdC5iYXJ5Y29vcmQuZG90KG5ldyBWZWN0b3IzKHZhbHVlcy5nZXRYKGEpLCB2YWx1ZXMuZ2V0WChiKSwgdmFsdWVzLmdldFgoYykpKTtcbiAgfVxufVxuXG5mdW5jdGlvbiBnZW9tZXRyeU9mKHsgYnl0ZXMsIHF1YW50aXR5LCBtYWduaWZpZWQgfTogU2hvd24pOiBCdWZmZXJHZW9tZXRyeSB7XG4gIGNvbnN0IFtjb3VudCwgZmFjZXNdID0gbmV3IFVpbnQzMkFycmF5KGJ5dGVzLCAwLCAyKTtcbiAgY29uc3Qgcm93cyA9IG5ldyBGbG9hdDMyQXJyYXkoYnl0ZXMsIDgsIGNvdW50ICogU1RSSURFKTtcbiAgY29uc3QgW3Bvc2l0aW9ucywgdmFsdWVzXSA9IFtuZXcgRmxvYXQzMkFycmF5KDMgKiBjb3VudCksIG5ldyBGbG9hdDMyQXJyYXkoY291bnQpXTtcbiAgY29uc3QgY29sdW1uID0gU1RSRVNTRVMuaW5kZXhPZihxdWFudGl0eSk7XG4gIGZvciAobGV0IG4gPSAwOyBuIDwgY291bnQ7IG4rKykge1xuICAgIGNvbnN0IHJvdyA9IHJvd3Muc3ViYXJyYXkobiAqIFNUUklERSwgKG4gKyAxKSAqIFNUUklERSk7XG4gICAgZm9yIChjb25zdCBheGlzIG9mIFswLCAxLCAyXSkgcG9zaXRpb25zWzMgKiBuICsgYXhpc10gPSByb3dbYXhpc10gKyBtYWduaWZpZWQgKiByb3dbMyArIGF4aXNdO1xuICAgIHZhbHVlc1tuXSA9IGNvbHVtbiA8IDAgPyAxMDAwICogTWF0aC5oeXBvdChyb3dbM10sIHJvd1s0XSwgcm93WzVdKSA6IHJvd1s2ICsgY29sdW1uXTtcbiAgfVxuICByZXR1cm4gbmV3IEJ1ZmZlckdlb21ldHJ5KClcbiAgICAuc2V0QXR0cmlidXRlKFwicG9zaXRpb25cIiwgbmV3IEJ1ZmZlckF0dHJpYnV0ZShwb3NpdGlvbnMsIDMpKVxuICAgIC5zZXRBdHRyaWJ1dGUoXCJ2YWx1ZVwiLCBuZXcgQnVmZmVyQXR0cmlidXRlKHZhbHVlcywgMSkpXG4gICAgLnNldEluZGV4KG5ldyBCdWZmZXJBdHRyaWJ1dGUobmV3IFVpbnQzMkFycmF5KGJ5dGVzLCA4ICsgcm93cy5ieXRlTGVuZ3RoLCAzICogZmFjZXMpLCAxKSk7XG59XG4iLCAiLy8gU3RydWN0dXJhbCBjaGVja3MsIHpvbmVzIGFuZCB0aGVpciBldmVudHMgaW4gd29yZHMuXG5cbmltcG9ydCB7IGVsZW1lbnRMYWJlbCB9IGZyb20gXCIuLi8uLi9iYXNlL2xhYmVsc1wiO1xuaW1wb3J0IHsgXywgZm9ybWF0RmlndXJlLCBmb3JtYXRNZWFzdXJlZCwgZm9ybWF0TnVtYmVyLCBuZ2V0dGV4dCB9IGZyb20gXCIuLi8uLi9iYXNlL3RleHRcIjtcbmltcG9ydCB0eXBlIHsgQW5hbHlzaXMsIExvYWQsIFByb2JsZW0sIFF1YW50aXR5LCBTdXBwb3J0S2luZCB9IGZyb20gXCIuLi8uLi9yZWNvcmQvYW5hbHlzZXNcIjtcbmltcG9ydCB7IHBhcnRzT2YgfSBmcm9tIFwiLi4vLi4vcmVjb3JkL2FwcGx5LWV2ZW50c1wiO1xuaW1wb3J0IHR5cGUgeyBSZWNvcmRFdmVudCB9IGZyb20gXCIuLi8uLi9yZWNvcmQvdHlwZXNcIjtcbmltcG9ydCB0eXBlIHsgWm9uZSwgWm9uZUtpbmQgfSBmcm9tIFwiLi4vLi4vcmVjb3JkL3pvbmVzXCI7XG5pbXBvcnQgdHlwZSB7IERlc2NyaXB0aW9uIH0gZnJvbSBcIi4uL2NvbW1vbi9ldmVudC1kZXNjcmlwdGlvblwiO1xuXG5leHBvcnQgY29uc3QgQ0FWRUFUID0gXyhcbiAgXCJUaGUgZWxlbWVudCBhbG9uZSwgdW5jcmFja2VkIGFuZCBsaW5lYXIgZWxhc3RpYywgd2l0aG91dCByZWluZm9yY2VtZW50IG9yIHByZXN0cmVzcy4gVGhpcyBpcyBhbiBhaWQgdG8ganVkZ2VtZW50LCBhbmQgbm8gdmVyaWZpY2F0aW9uIHRvIGEgZGVzaWduIGNvZGUuXCIsXG4pO1xuXG5leHBvcnQgY29uc3QgUFJFU0VUUzogUmVjb3JkPFByb2JsZW1bXCJwcmVzZXRcIl0sIHN0cmluZz4gPSB7XG4gIHNpbXBsZTogXyhcIlNpbXBseSBzdXBwb3J0ZWQgYXQgaXRzIGVuZHNcIiksXG4gIGNhbnRpbGV2ZXI6IF8oXCJDYW50aWxldmVyLCBmaXhlZCBhdCBpdHMgc3RhcnRcIiksXG4gIGNhbnRpbGV2ZXJfZW5kOiBfKFwiQ2FudGlsZXZlciwgZml4ZWQgYXQgaXRzIGVuZFwiKSxcbiAgZml4ZWQ6IF8oXCJGaXhlZCBhdCBib3RoIGVuZHNcIiksXG4gIHJlc3Rpbmc6IF8oXCJXaGVyZSBpdCByZXN0cyBpbiB0aGUgbW9kZWxcIiksXG4gIGZhY2VzOiBfKFwiUGlja2VkIGZhY2VzXCIpLFxufTtcbmV4cG9ydCBjb25zdCBTVVBQT1JUUzogUmVjb3JkPFN1cHBvcnRLaW5kLCBzdHJpbmc+ID0ge1xuICBwaW5uZWQ6IF8oXCJQaW5uZWRcIiksXG4gIHNsaWRpbmc6IF8oXCJTbGlkaW5nXCIpLFxuICBmaXhlZDogXyhcIkZpeGVkXCIpLFxufTtcbmV4cG9ydCBjb25zdCBMT0FEUzogUmVjb3JkPExvYWRbXCJraW5kXCJdLCBbbmFtZTogc3RyaW5nLCB1bml0OiBzdHJpbmddPiA9IHtcbiAgbGluZTogW18oXCJMaW5lIGxvYWRcIiksIFwia04vbVwiXSxcbiAgcG9pbnQ6IFtfKFwiUG9pbnQgbG9hZFwiKSwgXCJrTlwiXSxcbiAgYXJlYTogW18oXCJBcmVhIGxvYWRcIiksIFwia04vbVx1MDBCMlwiXSxcbn07XG5leHBvcnQgY29uc3QgRElSRUNUSU9OUzogUmVjb3JkPExvYWRbXCJkaXJlY3Rpb25cIl0sIHN0cmluZz4gPSB7XG4gIGRvd246IF8oXCJkb3dud2FyZFwiKSxcbiAgeDogXyhcImFsb25nIHRoZSBlbGVtZW50XCIpLFxuICB5OiBfKFwiYWxvbmcgaXRzIGF4aXMgeVwiKSxcbiAgejogXyhcImFsb25nIGl0cyBheGlzIHpcIiksXG4gIGZhY2U6IF8oXCJhZ2FpbnN0IHRoZSBmYWNlXCIpLFxufTtcbmV4cG9ydCBjb25zdCBGSU5FTkVTUyA9IHsgY29hcnNlOiBfKFwiQ29hcnNlXCIpLCBub3JtYWw6IF8oXCJOb3JtYWxcIiksIGZpbmU6IF8oXCJGaW5lXCIpIH07XG5leHBvcnQgY29uc3QgU1RBVEVTID0geyBpbnRhY3Q6IF8oXCJJbnRhY3RcIiksIGRhbWFnZWQ6IF8oXCJEYW1hZ2VkXCIpIH07XG5leHBvcnQgY29uc3QgUVVBTlRJVElFUzogUmVjb3JkPFF1YW50aXR5LCBbbmFtZTogc3RyaW5nLCB1bml0OiBzdHJpbmddPiA9IHtcbiAgdm9uX21pc2VzOiBbXyhcIlZvbiBNaXNlcyBzdHJlc3NcIiksIFwiTVBhXCJdLFxuICB0ZW5zaW9uOiBbXyhcIlByaW5jaXBhbCB0ZW5zaW9uXCIpLCBcIk1QYVwiXSxcbiAgY29tcHJlc3Npb246IFtfKFwiUHJpbmNpcGFsIGNvbXByZXNzaW9uXCIpLCBcIk1QYVwiXSxcbiAgZGVmbGVjdGlvbjogW18oXCJEZWZsZWN0aW9uXCIpLCBcIm1tXCJdLFxufTtcbi8qKiBUaGUgY29sb3VycyBhcmUgYXBhcnQgZnJvbSB0aG9zZSBvZiByYXRpbmdzIGFuZCBvZiBkYW1hZ2UuICovXG5leHBvcnQgY29uc3QgWk9ORV9LSU5EUzogUmVjb3JkPFpvbmVLaW5kLCBbbmFtZTogc3RyaW5nLCBjb2xvdXI6IG51bWJlcl0+ID0ge1xuICBzYWdnaW5nOiBbXyhcIlNhZ2dpbmcgYXQgbWlkLXNwYW5cIiksIDB4MDA4OTdiXSxcbiAgaG9nZ2luZzogW18oXCJIb2dnaW5nIG92ZXIgYSBzdXBwb3J0XCIpLCAweDZhNGZjMl0sXG4gIHNoZWFyOiBbXyhcIlNoZWFyIG5lYXIgYSBzdXBwb3J0XCIpLCAweGE4N2IwMF0sXG4gIGJlYXJpbmc6IFtfKFwiQmVhcmluZyBhcmVhXCIpLCAweDRkN2YxYV0sXG4gIGpvaW50OiBbXyhcIkpvaW50XCIpLCAweDQ1NWE2NF0sXG59O1xuXG5leHBvcnQgY29uc3Qgd2l0aFVuaXQgPSAodmFsdWU6IG51bWJlciwgdW5pdDogc3RyaW5nKTogc3RyaW5nID0+XG4gIGAke2Zvcm1hdEZpZ3VyZSh2YWx1ZSl9XFx1MDBhMCR7dW5pdH1gO1xuZXhwb3J0IGNvbnN0IGFsb25nTGFiZWwgPSAobWV0cmVzOiBudW1iZXIpOiBzdHJpbmcgPT4gYCR7Zm9ybWF0TnVtYmVyKG1ldHJlcywgMil9XFx1MDBhMG1gO1xuXG5leHBvcnQgZnVuY3Rpb24gY2hhbmdlTGFiZWwoaW50YWN0OiBudW1iZXIsIGRhbWFnZWQ6IG51bWJlcik6IHN0cmluZyB7XG4gIGNvbnN0IGhhc05vQmFzaXMgPSAhaW50YWN0IHx8IGludGFjdCA8PSAxZS0zICogZGFtYWdlZDtcbiAgaWYgKGhhc05vQmFzaXMpIHJldHVybiBcIlwiO1xuICBjb25zdCBwZXJjZW50ID0gMTAwICogKGRhbWFnZWQgLyBpbnRhY3QgLSAxKTtcbiAgY29uc3Qgc2l6ZSA9IGAke2Zvcm1hdE1lYXN1cmVkKE1hdGguYWJzKHBlcmNlbnQpLCAxKX0lYDtcbiAgaWYgKE1hdGguYWJzKHBlcmNlbnQpIDwgMC4wNSkgcmV0dXJuIHNpemU7XG4gIHJldHVybiBwZXJjZW50ID4gMCA/IGArJHtzaXplfWAgOiBgXHUyMjEyJHtzaXplfWA7XG59XG5cbmV4cG9ydCBjb25zdCBhbmFseXNpc0xhYmVsID0gKHsgdGl0bGUsIGVsZW1lbnQsIGVsZW1lbnRfbmFtZSB9OiBBbmFseXNpcyk6IHN0cmluZyA9PlxuICB0aXRsZSB8fCBlbGVtZW50TGFiZWwoeyBnbG9iYWxfaWQ6IGVsZW1lbnQsIGNsYXNzOiBcIlwiLCBuYW1lOiBlbGVtZW50X25hbWUgfSkgfHwgXyhcIkVsZW1lbnRcIik7XG5cbmV4cG9ydCBmdW5jdGlvbiBsb2FkTGFiZWwoeyBraW5kLCB2YWx1ZSwgZGlyZWN0aW9uLCBmcm9tX20sIHRvX20gfTogTG9hZCwgbGVuZ3RoOiBudW1iZXIpOiBzdHJpbmcge1xuICBjb25zdCB2YWx1ZXMgPSB7XG4gICAgbG9hZDogYCR7d2l0aFVuaXQodmFsdWUsIExPQURTW2tpbmRdWzFdKX0gJHtESVJFQ1RJT05TW2RpcmVjdGlvbl19YCxcbiAgICBzdGFydDogYWxvbmdMYWJlbChmcm9tX20gPz8gMCksXG4gICAgZW5kOiBhbG9uZ0xhYmVsKHRvX20gPz8gbGVuZ3RoKSxcbiAgfTtcbiAgaWYgKGtpbmQgPT09IFwicG9pbnRcIikgcmV0dXJuIF8oXCIlKGxvYWQpcywgYXQgJShzdGFydClzXCIsIHZhbHVlcyk7XG4gIHJldHVybiBmcm9tX20gfHwgdG9fbSA/IF8oXCIlKGxvYWQpcywgZnJvbSAlKHN0YXJ0KXMgdG8gJShlbmQpc1wiLCB2YWx1ZXMpIDogdmFsdWVzLmxvYWQ7XG59XG5cbmZ1bmN0aW9uIHpvbmVzVGl0bGUodmVyYjogc3RyaW5nLCBjb3VudDogbnVtYmVyKTogc3RyaW5nIHtcbiAgaWYgKHZlcmIgPT09IFwiY3JlYXRlZFwiKSByZXR1cm4gXyhcIkFkZGVkIGEgdnVsbmVyYWJsZSB6b25lXCIpO1xuICBpZiAodmVyYiA9PT0gXCJ1cGRhdGVkXCIpIHJldHVybiBfKFwiQ2hhbmdlZCBhIHZ1bG5lcmFibGUgem9uZVwiKTtcbiAgaWYgKHZlcmIgPT09IFwicmVzdG9yZWRcIikgcmV0dXJuIF8oXCJSZXN0b3JlZCBhIHZ1bG5lcmFibGUgem9uZVwiKTtcbiAgaWYgKHZlcmIgPT09IFwicmVtb3ZlZFwiKVxuICAgIHJldHVybiBuZ2V0dGV4dChcbiAgICAgIFwiUmVtb3ZlZCAlKGNvdW50KXMgdnVsbmVyYWJsZSB6b25lXCIsXG4gICAgICBcIlJlbW92ZWQgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZXNcIixcbiAgICAgIGNvdW50LFxuICAgICk7XG4gIGlmICh2ZXJiID09PSBcImNhcnJpZWRcIilcbiAgICByZXR1cm4gbmdldHRleHQoXG4gICAgICBcIlRvb2sgb3ZlciAlKGNvdW50KXMgdnVsbmVyYWJsZSB6b25lXCIsXG4gICAgICBcIlRvb2sgb3ZlciAlKGNvdW50KXMgdnVsbmVyYWJsZSB6b25lc1wiLFxuICAgICAgY291bnQsXG4gICAgKTtcbiAgcmV0dXJuIG5nZXR0ZXh0KFxuICAgIFwiUHJvcG9zZWQgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZVwiLFxuICAgIFwiUHJvcG9zZWQgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZXNcIixcbiAgICBjb3VudCxcbiAgKTtcbn1cblxuLyoqIE51bGwgZm9yIGFuIGV2ZW50IGFib3V0IHNvbWV0aGluZyBlbHNlLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGRlc2NyaWJlQW5hbHlzaXNFdmVudChldmVudDogUmVjb3JkRXZlbnQpOiBEZXNjcmlwdGlvbiB8IG51bGwge1xuICBjb25zdCB7IHN1YmplY3QsIHZlcmIsIHJvd3MgfSA9IHBhcnRzT2YoZXZlbnQpO1xuICBpZiAoc3ViamVjdCA9PT0gXCJ6b25lXCIpXG4gICAgcmV0dXJuIFt6b25lc1RpdGxlKHZlcmIsIHJvd3MubGVuZ3RoKSwgcm93cy5sZW5ndGggPT09IDEgJiYgKHJvd3NbMF0gYXMgWm9uZSkubmFtZV07XG4gIGlmIChzdWJqZWN0ICE9PSBcImFuYWx5c2lzXCIpIHJldHVybiBudWxsO1xuICBjb25zdCB0aXRsZSA9IHtcbiAgICBzdGFydGVkOiBfKFwiU3RhcnRlZCBhIHN0cnVjdHVyYWwgY2hlY2tcIiksXG4gICAgcmVtb3ZlZDogXyhcIlJlbW92ZWQgYSBzdHJ1Y3R1cmFsIGNoZWNrXCIpLFxuICAgIHJlc3RvcmVkOiBfKFwiUmVzdG9yZWQgYSBzdHJ1Y3R1cmFsIGNoZWNrXCIpLFxuICB9W3ZlcmJdO1xuICByZXR1cm4gW3RpdGxlID8/IF8oXCJTb2x2ZWQgYSBzdHJ1Y3R1cmFsIGNoZWNrXCIpLCBhbmFseXNpc0xhYmVsKGV2ZW50LmRhdGEgYXMgQW5hbHlzaXMpXTtcbn1cbiIsICIvLyBTaGFwZXMgYW5kIHRoZWlyIHF1YW50aXRpZXMgaW4gd29yZHMuXG5cbmltcG9ydCB7IF8sIGZvcm1hdEZpZ3VyZSwgZm9ybWF0TWVhc3VyZWQsIGZvcm1hdE51bWJlciB9IGZyb20gXCIuLi8uLi9iYXNlL3RleHRcIjtcbmltcG9ydCB0eXBlIHsgUXVhbnRpdGllcywgU2hhcGUsIFNoYXBlS2luZCB9IGZyb20gXCIuLi8uLi9yZWNvcmQvc2hhcGVzXCI7XG5pbXBvcnQgdHlwZSB7IEljb25OYW1lIH0gZnJvbSBcIi4uL2NvbW1vbi9pY29uXCI7XG5cbmV4cG9ydCBjb25zdCBLSU5EUzogUmVjb3JkPFNoYXBlS2luZCwgeyBpY29uOiBJY29uTmFtZTsgbGFiZWw6IHN0cmluZzsgaGludDogc3RyaW5nIH0+ID0ge1xuICBwb2ludDogeyBpY29uOiBcImNpcmNsZS1kb3RcIiwgbGFiZWw6IF8oXCJQb2ludFwiKSwgaGludDogXyhcIkNsaWNrIHRoZSBzcG90IG9uIHRoZSBtb2RlbC5cIikgfSxcbiAgbGluZToge1xuICAgIGljb246IFwiYWN0aXZpdHlcIixcbiAgICBsYWJlbDogXyhcIkNyYWNrIGxpbmVcIiksXG4gICAgaGludDogXyhcIkNsaWNrIGFsb25nIHRoZSBjcmFjay4gVGhlIGxpbmUgZm9sbG93cyB0aGUgc3VyZmFjZSwgYWxzbyByb3VuZCBjb3JuZXJzLlwiKSxcbiAgfSxcbiAgYXJlYTogeyBpY29uOiBcInBlbnRhZ29uXCIsIGxhYmVsOiBfKFwiQXJlYVwiKSwgaGludDogXyhcIkNsaWNrIHJvdW5kIHRoZSBhcmVhLCBjb3JuZXIgYnkgY29ybmVyLlwiKSB9LFxuICBzcGFsbDoge1xuICAgIGljb246IFwibW91bnRhaW5cIixcbiAgICBsYWJlbDogXyhcIkxvc3Qgdm9sdW1lXCIpLFxuICAgIGhpbnQ6IF8oXCJDbGljayByb3VuZCBpdHMgb3V0bGluZSwgY29ybmVyIGJ5IGNvcm5lciwgYW5kIGdpdmUgaXRzIGRlcHRoLlwiKSxcbiAgfSxcbiAgaG9sZTogeyBpY29uOiBcImRyaWxsXCIsIGxhYmVsOiBfKFwiRHJpbGxlZCBob2xlXCIpLCBoaW50OiBfKFwiQ2xpY2sgdGhlIGNlbnRyZSBvZiB0aGUgaG9sZS5cIikgfSxcbiAgbWVzaDogeyBpY29uOiBcImJveFwiLCBsYWJlbDogXyhcIk1lc2hcIiksIGhpbnQ6IF8oXCJDbGljayB3aGVyZSB0aGUgbWVzaCdzIGNlbnRyZSBiZWxvbmdzLlwiKSB9LFxufTtcblxuZXhwb3J0IGNvbnN0IGxlbmd0aExhYmVsID0gKG06IG51bWJlcik6IHN0cmluZyA9PlxuICBtIDwgMC45OTk1ID8gYCR7Zm9ybWF0TWVhc3VyZWQobSAqIDEwMDAsIDApfVxcdTAwYTBtbWAgOiBgJHtmb3JtYXRNZWFzdXJlZChtLCAyKX1cXHUwMGEwbWA7XG5leHBvcnQgY29uc3QgYXJlYUxhYmVsID0gKG0yOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgbTIgPCAwLjEgPyBgJHtmb3JtYXRGaWd1cmUobTIgKiAxZTQsIDEpfVxcdTAwYTBjbVx1MDBCMmAgOiBgJHtmb3JtYXRGaWd1cmUobTIsIDMpfVxcdTAwYTBtXHUwMEIyYDtcbmV4cG9ydCBjb25zdCB2b2x1bWVMYWJlbCA9IChtMzogbnVtYmVyKTogc3RyaW5nID0+XG4gIG0zIDwgMSA/IGAke2Zvcm1hdEZpZ3VyZShtMyAqIDEwMDAsIDMpfVxcdTAwYTBsYCA6IGAke2Zvcm1hdEZpZ3VyZShtMywgMil9XFx1MDBhMG1cdTAwQjNgO1xuZXhwb3J0IGNvbnN0IHNoYXJlTGFiZWwgPSAoc2hhcmU6IG51bWJlcik6IHN0cmluZyA9PlxuICBzaGFyZSA+IDAgJiYgc2hhcmUgPCAxZS00XG4gICAgPyBgPFxcdTAwYTAke2Zvcm1hdE51bWJlcigwLjAxLCAyKX0lYFxuICAgIDogYCR7Zm9ybWF0RmlndXJlKHNoYXJlICogMTAwLCAyKX0lYDtcblxuZnVuY3Rpb24gZGlyZWN0aW9uTGFiZWwoeyBzbG9wZV9kZWcsIGJlYXJpbmdfZGVnIH06IFBhcnRpYWw8UXVhbnRpdGllcz4pOiBzdHJpbmcge1xuICBpZiAoc2xvcGVfZGVnID09IG51bGwpIHJldHVybiBcIlwiO1xuICBjb25zdCBzbG9wZSA9IF8oXCIlKGFuZ2xlKXNcdTAwQjAgZnJvbSBsZXZlbFwiLCB7IGFuZ2xlOiBmb3JtYXROdW1iZXIoc2xvcGVfZGVnKSB9KTtcbiAgaWYgKGJlYXJpbmdfZGVnID09IG51bGwpIHJldHVybiBzbG9wZTtcbiAgcmV0dXJuIGAke3Nsb3BlfSwgJHtfKFwiYmVhcmluZyAlKGFuZ2xlKXNcdTAwQjBcIiwgeyBhbmdsZTogZm9ybWF0TnVtYmVyKGJlYXJpbmdfZGVnKSB9KX1gO1xufVxuXG4vKiogTGFiZWwgYW5kIHZhbHVlLiBUaGUgdmFsdWUgaXMgYmxhbmsgd2hlcmUgdGhlIHF1YW50aXR5IGRvZXMgbm90IGFwcGx5LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHF1YW50aXR5RmFjdHMob2Y6IFBhcnRpYWw8UXVhbnRpdGllcz4pOiBbc3RyaW5nLCBzdHJpbmddW10ge1xuICBjb25zdCBsYWJlbGxlZCA9ICh2YWx1ZTogbnVtYmVyIHwgbnVsbCB8IHVuZGVmaW5lZCwgbGFiZWw6ICh2YWx1ZTogbnVtYmVyKSA9PiBzdHJpbmcpOiBzdHJpbmcgPT5cbiAgICB2YWx1ZSA9PSBudWxsID8gXCJcIiA6IGxhYmVsKHZhbHVlKTtcbiAgY29uc3QgbG9zcyA9IG9mLnNlY3Rpb25fbG9zcztcbiAgcmV0dXJuIFtcbiAgICBbXyhcIkxlbmd0aFwiKSwgbGFiZWxsZWQob2YubGVuZ3RoX20sIGxlbmd0aExhYmVsKV0sXG4gICAgW18oXCJEaXJlY3Rpb25cIiksIGRpcmVjdGlvbkxhYmVsKG9mKV0sXG4gICAgW18oXCJBcmVhXCIpLCBsYWJlbGxlZChvZi5hcmVhX20yLCBhcmVhTGFiZWwpXSxcbiAgICBbXyhcIlNoYXJlIG9mIHN1cmZhY2VcIiksIGxhYmVsbGVkKG9mLnN1cmZhY2Vfc2hhcmUsIHNoYXJlTGFiZWwpXSxcbiAgICBbXyhcIkRlcHRoXCIpLCBsYWJlbGxlZChvZi5kZXB0aF9tLCBsZW5ndGhMYWJlbCldLFxuICAgIFtfKFwiVm9sdW1lIGxvc3RcIiksIGxhYmVsbGVkKG9mLnZvbHVtZV9tMywgdm9sdW1lTGFiZWwpXSxcbiAgICBbXG4gICAgICBfKFwiU2VjdGlvbiBsb3N0XCIpLFxuICAgICAgbG9zc1xuICAgICAgICA/IF8oXCIlKGFyZWEpcyAoJShzaGFyZSlzKSBhdCBtb3N0LCAlKGFsb25nKXMgYWxvbmcgdGhlIGVsZW1lbnRcIiwge1xuICAgICAgICAgICAgYXJlYTogYXJlYUxhYmVsKGxvc3MuYXJlYV9tMiksXG4gICAgICAgICAgICBzaGFyZTogc2hhcmVMYWJlbChsb3NzLnNoYXJlKSxcbiAgICAgICAgICAgIGFsb25nOiBsZW5ndGhMYWJlbChsb3NzLmFsb25nX20pLFxuICAgICAgICAgIH0pXG4gICAgICAgIDogXCJcIixcbiAgICBdLFxuICAgIFtfKFwiRXhwb3NlZCBiYXJzXCIpLCBsYWJlbGxlZChvZi5leHBvc2VkX2JhcnNfbSwgbGVuZ3RoTGFiZWwpXSxcbiAgXTtcbn1cblxuZXhwb3J0IGZ1bmN0aW9uIHNoYXBlTGFiZWwoeyBraW5kLCBkaWFtZXRlcl9tLCBkZXB0aF9tIH06IFNoYXBlKTogc3RyaW5nIHtcbiAgY29uc3Qgc2l6ZXMgPSBbXG4gICAgZGlhbWV0ZXJfbSAmJiBgXHUyMzAwXFx1MDBhMCR7bGVuZ3RoTGFiZWwoZGlhbWV0ZXJfbSl9YCxcbiAgICBkZXB0aF9tICYmIF8oXCIlKGRlcHRoKXMgZGVlcFwiLCB7IGRlcHRoOiBsZW5ndGhMYWJlbChkZXB0aF9tKSB9KSxcbiAgXTtcbiAgcmV0dXJuIFtLSU5EU1traW5kXS5sYWJlbCwgLi4uc2l6ZXNdLmZpbHRlcihCb29sZWFuKS5qb2luKFwiLCBcIik7XG59XG5cbmV4cG9ydCBjb25zdCBkcmF3aW5nTGFiZWwgPSAoc2hhcGVzOiBTaGFwZVtdLCBxdWFudGl0aWVzOiBRdWFudGl0aWVzIHwgbnVsbCk6IHN0cmluZyA9PlxuICBbXG4gICAgWy4uLm5ldyBTZXQoc2hhcGVzLm1hcChzaGFwZUxhYmVsKSldLmpvaW4oXCIgKyBcIiksXG4gICAgLi4ucXVhbnRpdHlGYWN0cyhxdWFudGl0aWVzID8/IHt9KS5mbGF0TWFwKChbbmFtZSwgdmFsdWVdKSA9PlxuICAgICAgdmFsdWUgPyBgJHtuYW1lfTogJHt2YWx1ZX1gIDogW10sXG4gICAgKSxcbiAgXVxuICAgIC5maWx0ZXIoQm9vbGVhbilcbiAgICAuam9pbihcIjsgXCIpO1xuIiwgImltcG9ydCB0eXBlIHsgRmluZGluZyB9IGZyb20gXCIuLi8uLi9zcmMvcmVjb3JkL3R5cGVzXCI7XG5cbi8qKiBSZXR1cm5zIGEgc2F2ZWQgZmluZGluZyB0aGF0IGhhcyBubyBwbGFjZSwgcmF0aW5nIG9yIHBob3RvLCB3aXRoIHRoZXNlIGZpZWxkcyBsYWlkIG92ZXIgaXQuICovXG5leHBvcnQgZnVuY3Rpb24gZmluZGluZyhmaWVsZHM6IFBhcnRpYWw8RmluZGluZz4gPSB7fSk6IEZpbmRpbmcge1xuICByZXR1cm4ge1xuICAgIGlkOiA3LFxuICAgIG51bWJlcjogMyxcbiAgICByZXZpc2lvbjogMSxcbiAgICB0eXBlOiBcIjEyMDFcIixcbiAgICB0eXBlX25hbWU6IFwiQ3JhY2tcIixcbiAgICBkZXNjcmlwdGlvbjogXCJcIixcbiAgICBwYXJ0OiBcIlwiLFxuICAgIHBsYWNlOiBcIlwiLFxuICAgIGVsZW1lbnQ6IG51bGwsXG4gICAgZWxlbWVudF9uYW1lOiBudWxsLFxuICAgIGVsZW1lbnRfY2xhc3M6IG51bGwsXG4gICAgcG9zaXRpb246IG51bGwsXG4gICAgb3V0Y29tZTogXCJuZXdcIixcbiAgICBtZXJnZWRfaW50bzogbnVsbCxcbiAgICBwYXJ0X29mOiBudWxsLFxuICAgIGNhdXNlczogW10sXG4gICAgc2V2ZXJpdHk6IHt9LFxuICAgIG1lYXN1cmVtZW50czogW10sXG4gICAgc2NvcmU6IG51bGwsXG4gICAgcGhvdG9zOiBbXSxcbiAgICBkb2N1bWVudHM6IFtdLFxuICAgIC4uLmZpZWxkcyxcbiAgfSBhcyBGaW5kaW5nO1xufVxuIl0sCiAgIm1hcHBpbmdzIjogIjs7Ozs7OztBQUNBLElBQU0sa0JBQWtCLEVBQUUsTUFBTSxRQUFRO0FBRXhDLE9BQU8sT0FBTyxZQUFZO0FBQUEsRUFDeEIsVUFBVSxFQUFFLGdCQUFnQjtBQUFBLEVBQzVCLFFBQVE7QUFBQSxJQUNOLFNBQVMsQ0FBQyxTQUFpQjtBQUFBLElBQzNCLFVBQVUsQ0FBQyxVQUFrQixTQUFpQjtBQUFBLElBQzlDLFVBQVUsQ0FBQyxVQUFrQixRQUFnQixVQUMzQyxVQUFVLElBQUksV0FBVztBQUFBLEVBQzdCO0FBQ0YsQ0FBQztBQUdNLFNBQVMsV0FBYyxVQUFrQixNQUFrQjtBQUNoRSxrQkFBZ0IsT0FBTztBQUN2QixNQUFJO0FBQ0YsV0FBTyxLQUFLO0FBQUEsRUFDZCxVQUFFO0FBQ0Esb0JBQWdCLE9BQU87QUFBQSxFQUN6QjtBQUNGOzs7QUNuQkEsT0FBTyxZQUFZO0FBQ25CLFNBQVMsWUFBWTs7O0FDSHJCO0FBQUEsRUFDRSxPQUFTO0FBQUEsSUFDUCxDQUFDLEVBQUMsTUFBUSxJQUFJLE9BQVMsK0JBQStCLFNBQVcsUUFBUSxjQUFnQixXQUFXLGVBQWlCLFVBQVMsR0FBRyw2QkFBNkI7QUFBQSxJQUM5SixDQUFDLEVBQUMsTUFBUSxPQUFPLE9BQVMsb0JBQW9CLFNBQVcsUUFBUSxjQUFnQixXQUFXLGVBQWlCLFVBQVMsR0FBRyx1QkFBdUI7QUFBQSxJQUNoSixDQUFDLEVBQUMsTUFBUSxPQUFPLFNBQVcsUUFBUSxjQUFnQixXQUFXLGVBQWlCLFVBQVMsR0FBRyxjQUFjO0FBQUEsSUFDMUcsQ0FBQyxFQUFDLE1BQVEsYUFBWSxHQUFHLFlBQVk7QUFBQSxJQUNyQyxDQUFDLEVBQUMsU0FBVyxRQUFRLGNBQWdCLDhCQUF3QixlQUFpQixVQUFTLEdBQUcsV0FBUTtBQUFBLElBQ2xHLENBQUMsRUFBQyxTQUFXLFFBQVEsY0FBZ0IsNEJBQTRCLGVBQWlCLFlBQVcsR0FBRyxpQkFBaUI7QUFBQSxJQUNqSCxDQUFDLEVBQUMsU0FBVyxRQUFRLGNBQWdCLGNBQWMsZUFBaUIsWUFBVyxHQUFHLFlBQVk7QUFBQSxJQUM5RixDQUFDLEVBQUMsU0FBVyxRQUFRLGNBQWdCLEtBQUssZUFBaUIsb0JBQW1CLEdBQUcsaUJBQWlCO0FBQUEsSUFDbEcsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQixJQUFJLGVBQWlCLHNCQUFxQixHQUFHLE1BQU07QUFBQSxJQUN4RixDQUFDLEVBQUMsU0FBVyxRQUFRLGNBQWdCLElBQUksZUFBaUIsMEJBQXlCLEdBQUcsc0JBQXNCO0FBQUEsSUFDNUcsQ0FBQyxFQUFDLFNBQVcsT0FBTSxHQUFHLHdCQUF3QjtBQUFBLElBQzlDLENBQUMsQ0FBQyxHQUFHLFlBQVk7QUFBQSxFQUNuQjtBQUFBLEVBQ0EsT0FBUztBQUFBLElBQ1AsQ0FBQyxFQUFDLE1BQVEsUUFBUSxXQUFhLFNBQVMsYUFBZSxPQUFNLEdBQUcsT0FBTztBQUFBLElBQ3ZFLENBQUMsRUFBQyxNQUFRLE1BQU0sV0FBYSx1QkFBdUIsYUFBZSw4QkFBNkIsR0FBRyxhQUFhO0FBQUEsSUFDaEgsQ0FBQyxFQUFDLE1BQVEsTUFBTSxXQUFhLHVCQUF1QixhQUFlLEdBQUUsR0FBRyxxQkFBcUI7QUFBQSxJQUM3RixDQUFDLEVBQUMsTUFBUSxNQUFNLFdBQWEsdUJBQXVCLGFBQWUsb0ZBQW1GLEdBQUcscUJBQXFCO0FBQUEsSUFDOUssQ0FBQyxFQUFDLE1BQVEsTUFBTSxXQUFhLHVCQUF1QixhQUFlLDJGQUFtRixHQUFHLDBGQUFtRjtBQUFBLEVBQzlPO0FBQUEsRUFDQSxhQUFlO0FBQUEsSUFDYixDQUFDLEVBQUMsUUFBVSxHQUFHLE1BQVEsZ0JBQWUsR0FBRyxlQUFlO0FBQUEsSUFDeEQsQ0FBQyxFQUFDLFFBQVUsTUFBTSxNQUFRLEdBQUUsR0FBRyxtQkFBbUI7QUFBQSxFQUNwRDtBQUFBLEVBQ0EsVUFBWTtBQUFBLElBQ1YsQ0FBQyxTQUFTLENBQUMsR0FBRyxRQUFRLFdBQVMsR0FBRyx5REFBaUU7QUFBQSxJQUNuRyxDQUFDLE1BQU0sQ0FBQyxHQUFHLEdBQUcsS0FBSyxHQUFHLHNDQUE4QztBQUFBLEVBQ3RFO0FBQUEsRUFDQSxrQkFBb0I7QUFBQSxJQUNsQixDQUFDLE9BQU8sS0FBSyxNQUFNLEdBQUc7QUFBQSxJQUN0QixDQUFDLFFBQVEsS0FBSyxNQUFNLEdBQUc7QUFBQSxJQUN2QixDQUFDLGFBQWEsS0FBSyxNQUFNLEdBQUc7QUFBQSxJQUM1QixDQUFDLFNBQVMsS0FBSyxNQUFNLEdBQUc7QUFBQSxJQUN4QixDQUFDLGlCQUFpQixLQUFLLE1BQU0sR0FBRztBQUFBLElBQ2hDLENBQUMsWUFBWSxLQUFLLEdBQUcsSUFBSTtBQUFBLElBQ3pCLENBQUMsYUFBYSxLQUFLLEdBQUcsSUFBSTtBQUFBLElBQzFCLENBQUMsVUFBVSxLQUFLLEdBQUcsSUFBSTtBQUFBLElBQ3ZCLENBQUMsT0FBTyxLQUFLLEdBQUcsQ0FBQztBQUFBLElBQ2pCLENBQUMsT0FBTyxLQUFLLEdBQUcsQ0FBQztBQUFBLElBQ2pCLENBQUMsT0FBTyxNQUFNLE1BQU0sSUFBSTtBQUFBLEVBQzFCO0FBQUEsRUFDQSxPQUFTLEVBQUMsUUFBVSxHQUFHLE9BQVMsQ0FBQyxFQUFDLE9BQVMsS0FBSyxPQUFTLGFBQWEsUUFBVSxFQUFDLEdBQUcsRUFBQyxPQUFTLEtBQUssT0FBUyxRQUFRLFFBQVUsRUFBQyxHQUFHLEVBQUMsT0FBUyxHQUFHLE9BQVMsUUFBUSxRQUFVLEVBQUMsQ0FBQyxFQUFDO0FBQUEsRUFDN0ssU0FBVyxFQUFDLE1BQVEsU0FBUyxLQUFPLEdBQUcsTUFBUSxHQUFHLFFBQVUsR0FBRyxPQUFTLENBQUMsRUFBQyxPQUFTLEdBQUcsT0FBUyxRQUFRLFFBQVUsRUFBQyxHQUFHLEVBQUMsT0FBUyxHQUFHLE9BQVMsWUFBWSxRQUFVLEVBQUMsR0FBRyxFQUFDLE9BQVMsR0FBRyxPQUFTLG1CQUFtQixRQUFVLEVBQUMsQ0FBQyxFQUFDO0FBQUEsRUFDM04sYUFBZTtBQUFBLElBQ2IsQ0FBQyxDQUFDLEdBQUcsR0FBRyxDQUFDLEdBQUcsQ0FBQyxHQUFHLEdBQUcsQ0FBQyxDQUFDO0FBQUEsSUFDckIsQ0FBQyxDQUFDLEdBQUcsTUFBTSxDQUFDLEdBQUcsQ0FBQyxNQUFNLEdBQUcsQ0FBQyxDQUFDO0FBQUEsRUFDN0I7QUFBQSxFQUNBLE9BQVM7QUFBQSxJQUNQLENBQUMsU0FBUyxNQUFNLEVBQUMsTUFBUSxVQUFLLE9BQVMsYUFBYSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQ2hFLENBQUMsU0FBUyxHQUFHLEVBQUMsTUFBUSxPQUFPLE9BQVMsYUFBYSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQy9ELENBQUMsU0FBUyxLQUFLLEVBQUMsTUFBUSxPQUFPLE9BQVMsYUFBYSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQ2pFLENBQUMsU0FBUyxLQUFLLEVBQUMsTUFBUSxPQUFPLE9BQVMsUUFBUSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQzVELENBQUMsU0FBUyxNQUFNLEVBQUMsTUFBUSxPQUFPLE9BQVMsUUFBUSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQzdELENBQUMsTUFBTSxLQUFLLEVBQUMsTUFBUSxPQUFPLE9BQVMsUUFBUSxRQUFVLEVBQUMsQ0FBQztBQUFBLEVBQzNEO0FBQUEsRUFDQSxpQkFBbUI7QUFBQSxJQUNqQixFQUFDLEtBQU8sU0FBUyxTQUFXLENBQUMsRUFBQyxPQUFTLFFBQVEsT0FBUyxpQkFBZ0IsQ0FBQyxFQUFDO0FBQUEsSUFDMUUsRUFBQyxLQUFPLEtBQUssU0FBVyxDQUFDLEVBQUMsT0FBUyxHQUFHLE9BQVMsSUFBRyxDQUFDLEVBQUM7QUFBQSxJQUNwRCxFQUFDLEtBQU8sS0FBSyxTQUFXLENBQUMsRUFBQyxPQUFTLEdBQUcsT0FBUyxJQUFHLENBQUMsRUFBQztBQUFBLElBQ3BELEVBQUMsS0FBTyxTQUFTLFNBQVcsQ0FBQyxFQUFDO0FBQUEsRUFDaEM7QUFBQSxFQUNBLFVBQVk7QUFBQSxJQUNWLENBQUMsQ0FBQyxHQUFHLEVBQUU7QUFBQSxJQUNQLENBQUMsRUFBQyxHQUFLLEdBQUcsR0FBSyxHQUFHLE9BQVMsT0FBTSxHQUFHLGdDQUFvQztBQUFBLElBQ3hFLENBQUMsRUFBQyxPQUFTLEtBQUssU0FBVyxFQUFDLEdBQUcsS0FBSztBQUFBLElBQ3BDLENBQUMsRUFBQyxPQUFTLE9BQU0sR0FBRyxNQUFNO0FBQUEsRUFDNUI7QUFBQSxFQUNBLGNBQWdCO0FBQUEsSUFDZCxDQUFDLFNBQVMsQ0FBQyxFQUFDLE1BQVEsU0FBUyxPQUFTLE1BQU0sTUFBUSxNQUFNLEtBQU8sR0FBRSxHQUFHLEVBQUMsTUFBUSxPQUFPLE9BQVMsT0FBTyxNQUFRLE1BQU0sS0FBTyxRQUFPLENBQUMsR0FBRyxtREFBdUQ7QUFBQSxJQUM3TCxDQUFDLFNBQVMsQ0FBQyxFQUFDLE1BQVEsV0FBVyxPQUFTLE1BQU0sTUFBUSxJQUFJLEtBQU8sR0FBRSxHQUFHLEVBQUMsTUFBUSxPQUFPLE9BQVMsT0FBTyxNQUFRLElBQUksS0FBTyxHQUFFLEdBQUcsRUFBQyxNQUFRLFlBQVksT0FBUyxTQUFTLE1BQVEsSUFBSSxLQUFPLEdBQUUsQ0FBQyxHQUFHLHdDQUF3QztBQUFBLElBQ3RPLENBQUMsU0FBUyxDQUFDLEVBQUMsTUFBUSxRQUFRLE9BQVMsT0FBUSxNQUFRLElBQUksS0FBTyxHQUFFLEdBQUcsRUFBQyxNQUFRLE9BQU8sT0FBUyxxQkFBcUIsTUFBUSxLQUFLLEtBQU8sR0FBRSxDQUFDLEdBQUcsK0JBQWlDO0FBQUEsSUFDOUssQ0FBQyxNQUFNLENBQUMsRUFBQyxNQUFRLE9BQU8sT0FBUyxRQUFRLE1BQVEsTUFBTSxLQUFPLEdBQUUsQ0FBQyxHQUFHLHlCQUEyQjtBQUFBLEVBQ2pHO0FBQUEsRUFDQSxZQUFjO0FBQUEsSUFDWixDQUFDLFNBQVMsRUFBQyxVQUFZLE9BQU0sR0FBRyxVQUFZO0FBQUEsSUFDNUMsQ0FBQyxTQUFTLEVBQUMsVUFBWSxPQUFNLEdBQUcsV0FBYTtBQUFBLElBQzdDLENBQUMsU0FBUyxFQUFDLFVBQVksT0FBTSxHQUFHLFdBQWE7QUFBQSxJQUM3QyxDQUFDLFNBQVMsRUFBQyxVQUFZLE1BQUssR0FBRyxXQUFhO0FBQUEsSUFDNUMsQ0FBQyxTQUFTLEVBQUMsVUFBWSxNQUFLLEdBQUcsV0FBYTtBQUFBLElBQzVDLENBQUMsTUFBTSxFQUFDLFVBQVksT0FBTSxHQUFHLG9CQUFzQjtBQUFBLElBQ25ELENBQUMsU0FBUyxFQUFDLFNBQVcsTUFBTyxHQUFHLGVBQWM7QUFBQSxJQUM5QyxDQUFDLFNBQVMsRUFBQyxTQUFXLEtBQUssR0FBRyxnQkFBZTtBQUFBLElBQzdDLENBQUMsU0FBUyxFQUFDLFNBQVcsT0FBTSxHQUFHLGVBQWM7QUFBQSxJQUM3QyxDQUFDLFNBQVMsRUFBQyxTQUFXLElBQUcsR0FBRyxnQkFBZTtBQUFBLElBQzNDLENBQUMsTUFBTSxFQUFDLFNBQVcsT0FBTSxHQUFHLGVBQWM7QUFBQSxJQUMxQyxDQUFDLFNBQVMsRUFBQyxTQUFXLE9BQU0sR0FBRyxxQkFBb0I7QUFBQSxJQUNuRCxDQUFDLFNBQVMsRUFBQyxXQUFhLEVBQUMsR0FBRyxRQUFVO0FBQUEsSUFDdEMsQ0FBQyxTQUFTLEVBQUMsV0FBYSxPQUFRLEdBQUcsWUFBYztBQUFBLElBQ2pELENBQUMsU0FBUyxFQUFDLFdBQWEsTUFBSyxHQUFHLFdBQWE7QUFBQSxJQUM3QyxDQUFDLFNBQVMsRUFBQyxXQUFhLEVBQUMsR0FBRyxlQUFjO0FBQUEsSUFDMUMsQ0FBQyxTQUFTLEVBQUMsZUFBaUIsS0FBSyxHQUFHLFlBQWM7QUFBQSxJQUNsRCxDQUFDLFNBQVMsRUFBQyxlQUFpQixFQUFDLEdBQUcsSUFBSTtBQUFBLElBQ3BDLENBQUMsTUFBTSxFQUFDLGVBQWlCLEtBQUksR0FBRyxPQUFPO0FBQUEsSUFDdkMsQ0FBQyxTQUFTLEVBQUMsV0FBYSxLQUFJLEdBQUcsbUJBQWdCO0FBQUEsSUFDL0MsQ0FBQyxTQUFTLEVBQUMsV0FBYSxLQUFLLGFBQWUsS0FBSSxHQUFHLGtDQUE0QjtBQUFBLElBQy9FLENBQUMsU0FBUyxFQUFDLGNBQWdCLEVBQUMsU0FBVyxRQUFRLE9BQVMsT0FBTyxTQUFXLElBQUcsRUFBQyxHQUFHLDREQUE2RDtBQUFBLEVBQ2hKO0FBQUEsRUFDQSxhQUFlO0FBQUEsSUFDYixDQUFDLFNBQVMsR0FBRyxHQUFHO0FBQUEsSUFDaEIsQ0FBQyxTQUFTLE1BQU0sT0FBTztBQUFBLElBQ3ZCLENBQUMsU0FBUyxVQUFZLFdBQVc7QUFBQSxJQUNqQyxDQUFDLFNBQVMsUUFBUSxPQUFPO0FBQUEsSUFDekIsQ0FBQyxTQUFTLFNBQVMsYUFBYTtBQUFBLElBQ2hDLENBQUMsTUFBTSxLQUFLLE1BQU07QUFBQSxFQUNwQjtBQUFBLEVBQ0EsUUFBVTtBQUFBLElBQ1IsQ0FBQyxLQUFLLE9BQU8sT0FBTztBQUFBLElBQ3BCLENBQUMsS0FBSyxJQUFJLFlBQU87QUFBQSxJQUNqQixDQUFDLEtBQUssS0FBSyxNQUFNO0FBQUEsSUFDakIsQ0FBQyxLQUFLLE9BQU8sTUFBTTtBQUFBLElBQ25CLENBQUMsSUFBSSxJQUFJLFlBQU87QUFBQSxJQUNoQixDQUFDLEdBQUcsR0FBRyxFQUFFO0FBQUEsSUFDVCxDQUFDLE1BQU8sR0FBRyxFQUFFO0FBQUEsRUFDZjtBQUFBLEVBQ0EsZUFBaUI7QUFBQSxJQUNmLENBQUMsU0FBUyxRQUFRLElBQUk7QUFBQSxJQUN0QixDQUFDLFNBQVMsVUFBVSxJQUFJO0FBQUEsSUFDeEIsQ0FBQyxTQUFTLE1BQU0sR0FBRztBQUFBLElBQ25CLENBQUMsU0FBUyxNQUFNLENBQUM7QUFBQSxJQUNqQixDQUFDLFNBQVMsT0FBTyxHQUFHO0FBQUEsSUFDcEIsQ0FBQyxTQUFTLFNBQVMsS0FBSztBQUFBLElBQ3hCLENBQUMsU0FBUyxTQUFTLElBQUk7QUFBQSxJQUN2QixDQUFDLFNBQVMsWUFBWSxRQUFRO0FBQUEsSUFDOUIsQ0FBQyxTQUFTLElBQUksSUFBSTtBQUFBLElBQ2xCLENBQUMsU0FBUyxNQUFNLElBQUk7QUFBQSxJQUNwQixDQUFDLFNBQVMsU0FBUyxTQUFTO0FBQUEsSUFDNUIsQ0FBQyxTQUFTLFdBQVcsU0FBUztBQUFBLElBQzlCLENBQUMsU0FBUyxXQUFXLFNBQVM7QUFBQSxJQUM5QixDQUFDLFNBQVMsU0FBUyxTQUFTO0FBQUEsSUFDNUIsQ0FBQyxTQUFTLE9BQU8sU0FBUztBQUFBLElBQzFCLENBQUMsU0FBUyxTQUFTLFNBQVM7QUFBQSxJQUM1QixDQUFDLFNBQVMsTUFBTSxTQUFTO0FBQUEsSUFDekIsQ0FBQyxTQUFTLFFBQVEsU0FBUztBQUFBLElBQzNCLENBQUMsU0FBUyxZQUFZLFNBQVM7QUFBQSxJQUMvQixDQUFDLFNBQVMsT0FBTyxTQUFTO0FBQUEsSUFDMUIsQ0FBQyxTQUFTLFVBQUssU0FBUztBQUFBLElBQ3hCLENBQUMsU0FBUyxLQUFLLFNBQVM7QUFBQSxJQUN4QixDQUFDLFNBQVMsUUFBUSxTQUFTO0FBQUEsSUFDM0IsQ0FBQyxNQUFNLFNBQVMsSUFBSTtBQUFBLElBQ3BCLENBQUMsTUFBTSxPQUFPLEdBQUc7QUFBQSxJQUNqQixDQUFDLE1BQU0sU0FBUyxTQUFTO0FBQUEsSUFDekIsQ0FBQyxNQUFNLFdBQVcsU0FBUztBQUFBLEVBQzdCO0FBQUEsRUFDQSxhQUFlO0FBQUEsSUFDYixDQUFDLG9CQUFRLE9BQU87QUFBQSxJQUNoQixDQUFDLGVBQWlCLE9BQU87QUFBQSxJQUN6QixDQUFDLFNBQWEsT0FBTztBQUFBLElBQ3JCLENBQUMsU0FBYSxPQUFPO0FBQUEsSUFDckIsQ0FBQyxvQkFBb0MsT0FBTztBQUFBLElBQzVDLENBQUMsbUJBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLG1CQUFvQyxPQUFPO0FBQUEsSUFDNUMsQ0FBQyxtQkFBb0MsT0FBTztBQUFBLElBQzVDLENBQUMsbUJBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLG1CQUFvQyxPQUFPO0FBQUEsSUFDNUMsQ0FBQyxtQkFBb0MsT0FBTztBQUFBLElBQzVDLENBQUMsb0JBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLFlBQVksVUFBVTtBQUFBLEVBQ3pCO0FBQUEsRUFDQSxzQkFBd0I7QUFBQSxJQUN0QixDQUFDLEVBQUMsYUFBZSxTQUFRLEdBQUcsTUFBTTtBQUFBLElBQ2xDLENBQUMsRUFBQyxNQUFRLE9BQU0sR0FBRyxNQUFNO0FBQUEsSUFDekIsQ0FBQyxFQUFDLGNBQWdCLENBQUMsRUFBQyxNQUFRLFNBQVMsT0FBUyxLQUFLLE1BQVEsTUFBTSxLQUFPLEdBQUUsQ0FBQyxFQUFDLEdBQUcsTUFBTTtBQUFBLElBQ3JGLENBQUMsRUFBQyxhQUFlLFFBQU8sR0FBRyxlQUFlO0FBQUEsSUFDMUMsQ0FBQyxFQUFDLE1BQVEsTUFBSyxHQUFHLGVBQWU7QUFBQSxJQUNqQyxDQUFDLEVBQUMsYUFBZSxRQUFRLFNBQVcsV0FBVSxHQUFHLFVBQVU7QUFBQSxFQUM3RDtBQUFBLEVBQ0EsUUFBVSxFQUFDLGNBQWdCLEdBQUcsZ0JBQWtCLEtBQUssdUJBQXlCLElBQUksb0JBQXNCLEtBQUssbUJBQXFCLEtBQU0sa0JBQW9CLElBQUksZUFBaUIsUUFBTztBQUFBLEVBQ3hMLGdCQUFrQixDQUFDLFdBQVcsV0FBVyxXQUFXLFdBQVcsV0FBVyxXQUFXLFdBQVcsU0FBUztBQUMzRzs7O0FDektBLElBQU0sWUFBWTtBQUVsQixJQUFNLFVBQVUsb0JBQUksSUFBK0I7QUFHbkQsU0FBUyxTQUFTQSxTQUFnQixRQUEyQztBQUMzRSxRQUFNLE1BQU0sR0FBR0EsT0FBTSxJQUFJLE1BQU07QUFDL0IsUUFBTSxTQUNKLFFBQVEsSUFBSSxHQUFHLEtBQ2YsSUFBSSxLQUFLO0FBQUEsSUFDUEE7QUFBQSxJQUNBLFdBQVcsUUFDUCxFQUFFLGFBQWEsT0FBTywwQkFBMEIsR0FBRyxJQUNuRCxFQUFFLHVCQUF1QixRQUFRLHVCQUF1QixPQUFPO0FBQUEsRUFDckU7QUFDRixVQUFRLElBQUksS0FBSyxNQUFNO0FBQ3ZCLFNBQU87QUFDVDtBQUVPLElBQU0sY0FBYyxDQUFDQSxZQUEyQixTQUFTQSxTQUFRLEtBQUssRUFBRSxPQUFPLEdBQUcsRUFBRSxDQUFDO0FBR3JGLElBQU0sWUFBWSxDQUFDQSxTQUFnQixPQUFlLFdBQ3ZELFNBQVNBLFNBQVEsTUFBTSxFQUFFLE9BQU8sS0FBSztBQU1oQyxJQUFNLFdBQVcsQ0FBQ0EsU0FBZ0IsT0FBZSxXQUN0RCxTQUFTQSxTQUFRLE1BQU0sRUFDcEIsY0FBYyxLQUFLLEVBQ25CLElBQUksQ0FBQyxTQUFVLEtBQUssU0FBUyxVQUFVLFlBQVksS0FBSyxLQUFNLEVBQzlELEtBQUssRUFBRTtBQUdMLFNBQVMsWUFBWUEsU0FBZ0IsT0FBZSxjQUE4QjtBQUN2RixRQUFNLFNBQVMsUUFBUSxJQUFJLEtBQUssTUFBTSxLQUFLLE1BQU0sS0FBSyxJQUFJLEtBQUssQ0FBQyxDQUFDLElBQUk7QUFDckUsU0FBTyxTQUFTQSxTQUFRLE9BQU8sS0FBSyxJQUFJLEdBQUcsS0FBSyxJQUFJLFFBQVEsWUFBWSxDQUFDLENBQUM7QUFDNUU7QUFHTyxTQUFTLFNBQVNBLFNBQWdCLE9BQXVCO0FBRTlELFFBQU0sT0FBTyxPQUFPLFVBQVUsS0FBSyxJQUFJLFNBQVMsSUFBSSxPQUFPLE1BQU0sWUFBWSxFQUFFLENBQUM7QUFDaEYsU0FBTyxTQUFTQSxTQUFRLEtBQUssRUFBRSxPQUFPLElBQUk7QUFDNUM7QUFHTyxTQUFTLE1BQU1BLFNBQWdCLE9BQXVCO0FBQzNELFFBQU0sQ0FBQyxFQUFFLFdBQVcsRUFBRSxJQUFJLFNBQVNBLFNBQVEsS0FBSyxFQUFFLE1BQU0sWUFBWUEsT0FBTSxDQUFDO0FBQzNFLFNBQU8sU0FBU0EsU0FBUSxPQUFPLEtBQUssSUFBSSxTQUFTLFFBQVEsRUFBRSxDQUFDO0FBQzlEO0FBRU8sSUFBTSxXQUFXLENBQUMsU0FBMEIsNEJBQTRCLEtBQUssS0FBSyxLQUFLLENBQUM7QUFNeEYsU0FBUyxXQUFXQSxTQUFnQixNQUE2QjtBQUN0RSxRQUFNLGlCQUFpQixDQUFDLEtBQUssU0FBUyxZQUFZQSxPQUFNLENBQUM7QUFDekQsUUFBTSxlQUFlLGtCQUFrQiw0QkFBNEIsS0FBSyxLQUFLLEtBQUssQ0FBQztBQUNuRixTQUFPLFNBQVMsSUFBSSxLQUFLLENBQUMsZUFBZSxPQUFPLEtBQUssUUFBUSxLQUFLLEdBQUcsQ0FBQyxJQUFJO0FBQzVFOzs7QUM5Q0EsSUFBTSxPQUFPLENBQUMsTUFBYyxXQUMxQixLQUFLLFFBQVEsZ0JBQWdCLENBQUMsUUFBUSxTQUFpQixNQUFNLE9BQU8sSUFBSSxDQUFDLENBQUM7QUFFckUsSUFBTSxJQUFJLENBQUMsTUFBYyxTQUFpQixDQUFDLE1BQWMsS0FBSyxPQUFPLFFBQVEsSUFBSSxHQUFHLE1BQU07QUFRakcsSUFBTSxTQUFTLE1BQWMsU0FBUyxnQkFBZ0I7QUFHdEQsU0FBUyxXQUFXLFNBQTZEO0FBQy9FLE1BQUk7QUFDSixTQUFPLENBQUMsU0FBUztBQUNmLGVBQVcsSUFBSSxLQUFLLGVBQWUsT0FBTyxHQUFHLE9BQU87QUFDcEQsV0FBTyxPQUFPLE9BQU8sSUFBSTtBQUFBLEVBQzNCO0FBQ0Y7QUFFQSxJQUFNLE1BQU0sV0FBVyxFQUFFLFdBQVcsU0FBUyxDQUFDO0FBQzlDLElBQU0sUUFBUSxXQUFXLEVBQUUsTUFBTSxXQUFXLE9BQU8sUUFBUSxDQUFDO0FBQzVELElBQU0sU0FBUyxXQUFXLEVBQUUsV0FBVyxVQUFVLFdBQVcsUUFBUSxDQUFDO0FBUTlELElBQU0sZUFBZSxDQUFDLE9BQWUsU0FBUyxNQUNuRCxVQUFVLE9BQU8sR0FBRyxPQUFPLE1BQU07QUFHNUIsSUFBTSxpQkFBaUIsQ0FBQyxPQUFlLFdBQzVDLFdBQVcsU0FBWSxNQUFNLE9BQU8sR0FBRyxLQUFLLElBQUksU0FBUyxPQUFPLEdBQUcsT0FBTyxNQUFNO0FBRzNFLElBQU0sZUFBZSxDQUFDLE9BQWUsZUFBZSxNQUN6RCxZQUFZLE9BQU8sR0FBRyxPQUFPLFlBQVk7QUFHcEMsSUFBTSxjQUFjLENBQUMsVUFDMUIsVUFBVSxRQUFRLFVBQVUsU0FBWSxLQUFLLFNBQVMsT0FBTyxHQUFHLEtBQUs7QUFHaEUsSUFBTSxRQUFRLENBQUMsVUFDcEIsT0FBTyxVQUFVLFdBQVcsWUFBWSxLQUFLLElBQUksT0FBTyxTQUFTLEVBQUU7QUFTOUQsSUFBTSxTQUFTLENBQUMsWUFDckIsUUFBUSxLQUFLLFlBQVksT0FBTyxDQUFDLE1BQU0sTUFBTSxPQUFPLElBQUk7QUFHbkQsSUFBTSxjQUFjLENBQUMsTUFBYyxVQUN4QyxLQUFLLEtBQUssSUFBSSxvQkFBb0IsTUFBTSxLQUFLLElBQUk7QUFFNUMsU0FBUyxvQkFBb0IsTUFBYyxPQUF1QjtBQUN2RSxRQUFNLFFBQVEsV0FBVyxPQUFPLEdBQUcsSUFBSTtBQUN2QyxNQUFJLFVBQVUsTUFBTTtBQUNsQixVQUFNLElBQUk7QUFBQSxNQUNSLEVBQUUseUVBQStELEVBQUUsT0FBTyxLQUFLLENBQUM7QUFBQSxJQUNsRjtBQUFBLEVBQ0Y7QUFDQSxTQUFPO0FBQ1Q7OztBQ3BGTyxTQUFTLFdBQVcsVUFBMEI7QUFDbkQsTUFBSSxnQ0FBZ0MsS0FBSyxRQUFRLEVBQUcsUUFBTyxFQUFFLHNCQUFzQjtBQUNuRixRQUFNLE9BQU8sU0FBUyxRQUFRLG9DQUFvQyxFQUFFO0FBQ3BFLFNBQU8sS0FBSyxRQUFRLG9CQUFvQixDQUFDLFdBQVcsSUFBSSxPQUFPLFlBQVksQ0FBQyxFQUFFO0FBQ2hGO0FBR08sU0FBUyxhQUFhLEVBQUUsTUFBTSxPQUFPLFNBQVMsR0FBdUI7QUFDMUUsUUFBTSxRQUFRLDJCQUEyQixLQUFLLElBQUksSUFDOUMsS0FBSyxRQUFRLFlBQVksRUFBRSxFQUFFLE1BQU0sR0FBRyxJQUN0QyxDQUFDLElBQUk7QUFDVCxTQUFPLENBQUMsR0FBRyxJQUFJLElBQUksTUFBTSxJQUFJLENBQUMsU0FBUyxLQUFLLEtBQUssQ0FBQyxDQUFDLENBQUMsRUFBRSxLQUFLLElBQUksS0FBSyxXQUFXLFFBQVE7QUFDekY7QUFFTyxTQUFTLFVBQVVDLFVBQXFDO0FBQzdELFFBQU0sRUFBRSxTQUFTLGVBQWUsYUFBYSxJQUFJQTtBQUNqRCxTQUFPLFVBQ0gsRUFBRSxXQUFXLFNBQVMsT0FBTyxpQkFBaUIsSUFBSSxNQUFNLGdCQUFnQixHQUFHLElBQzNFO0FBQ047QUFHTyxTQUFTLFdBQVdBLFVBQTBCO0FBQ25ELFFBQU0sVUFBVSxVQUFVQSxRQUFPO0FBQ2pDLFFBQU0sUUFBUSxDQUFDQSxTQUFRLE1BQU1BLFNBQVEsU0FBVSxXQUFXLGFBQWEsT0FBTyxDQUFFLEVBQUUsT0FBTyxPQUFPO0FBQ2hHLFNBQU8sTUFBTSxLQUFLLElBQUksTUFBTSxVQUFVLEVBQUUsd0JBQXdCLElBQUksRUFBRSxZQUFZO0FBQ3BGO0FBR08sU0FBUyxRQUFRLEVBQUUsTUFBTSxXQUFXLFlBQVksR0FBb0I7QUFDekUsUUFBTSxDQUFDLFNBQVMsSUFBSSxZQUFZLE1BQU0sTUFBTSxDQUFDO0FBQzdDLFFBQU0sYUFBYSxjQUFjLE1BQU0sQ0FBQyxHQUFHLFNBQVMsRUFBRSxVQUFVO0FBQ2hFLFNBQU8sU0FBUyxRQUFRLGFBQWEsWUFBWTtBQUNuRDtBQUtPLElBQU0sYUFBYSxDQUFDLFVBQ3pCLE1BQU0sUUFBUSxFQUFFLDJCQUEyQixFQUFFLFFBQVEsTUFBTSxPQUFPLENBQUM7QUFFOUQsSUFBTSxnQkFBZ0IsQ0FBQyxhQUM1QixHQUFHLE9BQU8sU0FBUyxJQUFJLENBQUMsT0FBTyxTQUFTLEdBQUcsTUFBTSxJQUFJLENBQUMsT0FBUyxlQUFlLE9BQU8sQ0FBQyxDQUFDLEVBQUUsQ0FBQyxDQUFDO0FBU3RGLFNBQVMsUUFBUSxPQUFzQixPQUE0QjtBQUN4RSxNQUFJLFVBQVUsUUFBUSxDQUFDLE1BQU8sUUFBTyxFQUFFLE1BQU0sVUFBSyxPQUFPLEVBQUUsV0FBVyxHQUFHLFFBQVEsRUFBRTtBQUNuRixRQUFNLEVBQUUsT0FBTyxPQUFPLElBQ3BCLE1BQU0sTUFBTSxLQUFLLENBQUMsRUFBRSxNQUFNLE1BQU0sU0FBUyxLQUFLLEtBQUssTUFBTSxNQUFNLE1BQU0sTUFBTSxTQUFTLENBQUM7QUFDdkYsU0FBTyxFQUFFLE1BQU0sZUFBZSxPQUFPLE1BQU0sTUFBTSxHQUFHLE9BQU8sT0FBTztBQUNwRTtBQUVPLElBQU0sY0FBYyxDQUFDLE9BQW9CLFVBQzlDLE1BQU0sUUFBUSxLQUFLLENBQUMsV0FBVyxPQUFPLFVBQVUsS0FBSyxHQUFHLFNBQVMsTUFBTSxLQUFLO0FBR3ZFLElBQU0sZUFBZSxDQUFDLFVBQWtCLFdBQzdDLE9BQ0csT0FBTyxDQUFDLEVBQUUsSUFBSSxNQUFNLE9BQU8sUUFBUSxFQUNuQyxJQUFJLENBQUMsVUFBVTtBQUNkLFFBQU0sU0FBUyxNQUFNLElBQUksV0FBVyxJQUFJLEdBQUcsTUFBTSxHQUFHLFNBQVc7QUFDL0QsU0FBTyxTQUFTLFlBQVksT0FBTyxTQUFTLE1BQU0sR0FBRyxDQUFDO0FBQ3hELENBQUMsRUFDQSxLQUFLLElBQUk7QUFLUCxJQUFNLGFBQWEsQ0FBQyxFQUFFLE1BQU0sSUFBSSxHQUFnQixjQUNyRCxNQUFNLEdBQUcsVUFBVSxJQUFJLENBQUMsS0FBSyxVQUFVLEdBQUcsQ0FBQyxNQUFNLFVBQVUsSUFBSTtBQUUxRCxTQUFTLFlBQVksRUFBRSxPQUFPLEtBQUssR0FBZ0IsV0FBOEI7QUFDdEYsTUFBSSxPQUFPLFVBQVUsVUFBVyxRQUFPLFFBQVEsRUFBRSxLQUFLLElBQUksRUFBRSxJQUFJO0FBQ2hFLFFBQU0sUUFBUSxPQUFPLFVBQVUsV0FBVyxlQUFlLEtBQUssSUFBSSxVQUFVLEtBQUs7QUFDakYsU0FBTyxHQUFHLEtBQUssT0FBUyxVQUFVLElBQUksQ0FBQyxHQUFHLEtBQUs7QUFDakQ7QUFFTyxJQUFNLG1CQUFtQixDQUFDLE1BQXFCLGNBQ3BELEtBQUssSUFBSSxDQUFDLFFBQVEsR0FBRyxXQUFXLEtBQUssU0FBUyxDQUFDLEtBQUssWUFBWSxLQUFLLFNBQVMsQ0FBQyxFQUFFLEVBQUUsS0FBSyxJQUFJOzs7QUN6RjlGLGVBQXNCLFVBQVUsTUFBcUQ7QUFDbkYsUUFBTSxRQUFRLE9BQU8sYUFBYSxHQUFHLElBQUksV0FBVyxNQUFNLEtBQUssTUFBTSxHQUFHLEVBQUUsRUFBRSxZQUFZLENBQUMsQ0FBQztBQUMxRixNQUFJLE1BQU0sV0FBVyxNQUFNLEVBQUcsUUFBTztBQUNyQyxRQUFNLFVBQVUsd0VBQXdFO0FBQUEsSUFDdEY7QUFBQSxFQUNGO0FBQ0EsU0FBTyxVQUFVLFVBQVU7QUFDN0I7OztBQ3FDTyxJQUFNLGlCQUFpQixDQUFDLFVBQTZDLE1BQU0sU0FBUztBQUczRixJQUFNLFNBQVM7QUFBQSxFQUNiLEdBQUcsQ0FBQyxRQUFRLGVBQWUsUUFBUSxXQUFXLFlBQVksV0FBVyxhQUFhO0FBQUEsRUFDbEYsR0FBRyxDQUFDLFlBQVksZ0JBQWdCLFdBQVcsUUFBUTtBQUNyRDtBQUdBLFNBQVMsV0FBVyxPQUF5QjtBQUMzQyxNQUFJLE9BQU8sVUFBVSxTQUFVLFFBQU8sTUFBTSxLQUFLO0FBQ2pELE1BQUksTUFBTSxRQUFRLEtBQUssRUFBRyxRQUFPLE1BQU0sSUFBSSxVQUFVO0FBQ3JELE1BQUksQ0FBQyxTQUFTLE9BQU8sVUFBVSxTQUFVLFFBQU8sU0FBUztBQUN6RCxTQUFPLE9BQU8sUUFBUSxLQUFLLEVBQ3hCLElBQUksQ0FBQyxDQUFDLEtBQUssSUFBSSxNQUFNLENBQUMsS0FBSyxXQUFXLElBQUksQ0FBQyxDQUFDLEVBQzVDLEtBQUs7QUFDVjtBQUdBLFNBQVMsV0FBV0MsVUFBMkIsTUFBNkI7QUFDMUUsUUFBTSxRQUFRLFNBQVMsV0FBV0EsU0FBUSxRQUFRLFNBQVMsSUFBSUEsU0FBUSxJQUFJO0FBQzNFLFNBQU8sS0FBSyxVQUFVLFdBQVcsS0FBSyxDQUFDO0FBQ3pDO0FBR08sU0FBUyxnQkFBZ0IsUUFBMEIsT0FBbUM7QUFDM0YsU0FBTyxPQUFPO0FBQUEsSUFDWixDQUFDLFNBQVMsT0FBTyxJQUFJLE1BQU0sVUFBYSxXQUFXLFFBQVEsSUFBSSxNQUFNLFdBQVcsT0FBTyxJQUFJO0FBQUEsRUFDN0Y7QUFDRjtBQUVBLFNBQVMsYUFBYUEsVUFBMkI7QUFDL0MsU0FBT0EsU0FBUSxZQUFZLGtCQUFrQixFQUFFLEdBQUdBLFVBQVMsU0FBUyxPQUFPLElBQUlBO0FBQ2pGO0FBbUJPLFNBQVMsaUJBQWlCQyxVQUFrQixPQUE0QjtBQUM3RSxNQUFJLENBQUMsZUFBZSxLQUFLLEVBQUcsUUFBTyxhQUFhQSxRQUFPO0FBQ3ZELFFBQU0sVUFBVSxnQkFBZ0IsTUFBTSxNQUFNQSxRQUFPO0FBQ25ELFFBQU0sYUFBYSxJQUFJLFVBQ3JCLE1BQU0sS0FBSyxDQUFDLFNBQVMsUUFBUSxTQUFTLElBQUksQ0FBQztBQUM3QyxRQUFNLGlCQUFpQixXQUFXLFFBQVEsZUFBZSxnQkFBZ0IsVUFBVTtBQUNuRixRQUFNLFNBQVMsaUJBQWlCLGFBQWFBLFFBQU8sSUFBSUE7QUFDeEQsUUFBTSxRQUFRLEVBQUUsR0FBRyxRQUFRLEdBQUcsTUFBTSxNQUFNLEdBQUcsTUFBTSxNQUFNO0FBQ3pELE1BQUksTUFBTSxZQUFZLFNBQVUsT0FBTSxjQUFjO0FBRXBELE1BQUksV0FBVyxVQUFVLEVBQUcsT0FBTSxRQUFRO0FBQzFDLE1BQUksV0FBVyxRQUFRLGNBQWMsRUFBRyxPQUFNLFdBQVc7QUFDekQsTUFBSSxXQUFXLGNBQWMsRUFBRyxPQUFNLGNBQWM7QUFDcEQsU0FBTztBQUNUOzs7QUM3R08sSUFBTSxTQUFTLENBQUMsRUFBRSxRQUFRLE1BQy9CLENBQUMsQ0FBQyxZQUFZLGFBQWEsUUFBUSxFQUFFLFNBQVMsT0FBTztBQUdoRCxTQUFTLGdCQUFnQkMsVUFBa0IsYUFBZ0Q7QUFDaEcsU0FBTyxPQUFPQSxRQUFPLElBQUssZUFBZUEsU0FBUSxRQUFTO0FBQzVEOzs7QUNWQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUNPLElBQU0sZUFBZTtBQUNyQixJQUFNLGlCQUFpQjtBQUN2QixJQUFNLHdCQUF3QjtBQUM5QixJQUFNLHFCQUFxQjtBQUMzQixJQUFNLG9CQUFvQjtBQUMxQixJQUFNLG1CQUFtQjtBQUN6QixJQUFNLGdCQUFnQixJQUFJLEtBQUs7OztBQ0gvQixJQUFNLHlCQUF5QjtBQUcvQixTQUFTLE9BQU8sT0FBZSxPQUE4QjtBQUNsRSxRQUFNLGlCQUFpQixPQUFPLE1BQU0sS0FBSyxDQUFDLEVBQUUsT0FBTyxNQUFNLFdBQVcsc0JBQXNCO0FBQzFGLFNBQU8sVUFBVSxnQkFBZ0I7QUFDbkM7QUFHTyxTQUFTLEtBQUssT0FBc0IsT0FBNkI7QUFDdEUsU0FBTyxVQUFVLFFBQVEsT0FBTyxPQUFPLEtBQUssSUFBSSxRQUFRO0FBQzFEOzs7QUNkQTtBQUFBLEVBQ0U7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUdBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxPQUNLO0FBSUEsSUFBTSxRQUFRO0FBQUEsRUFDbkI7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQ0Y7QUFtQkEsSUFBTTtBQUFBO0FBQUEsRUFBNEI7QUFBQSx1QkFDWCxNQUFNLE1BQU07QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSwwQ0FPTyxNQUFNLE1BQU0sWUFBWSxNQUFNLFNBQVMsQ0FBQztBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTs7O0FDNUMzRSxJQUFNLFNBQVM7QUFBQSxFQUNwQjtBQUNGO0FBRU8sSUFBTSxVQUE2QztBQUFBLEVBQ3hELFFBQVEsRUFBRSw4QkFBOEI7QUFBQSxFQUN4QyxZQUFZLEVBQUUsZ0NBQWdDO0FBQUEsRUFDOUMsZ0JBQWdCLEVBQUUsOEJBQThCO0FBQUEsRUFDaEQsT0FBTyxFQUFFLG9CQUFvQjtBQUFBLEVBQzdCLFNBQVMsRUFBRSw2QkFBNkI7QUFBQSxFQUN4QyxPQUFPLEVBQUUsY0FBYztBQUN6QjtBQUNPLElBQU0sV0FBd0M7QUFBQSxFQUNuRCxRQUFRLEVBQUUsUUFBUTtBQUFBLEVBQ2xCLFNBQVMsRUFBRSxTQUFTO0FBQUEsRUFDcEIsT0FBTyxFQUFFLE9BQU87QUFDbEI7QUFDTyxJQUFNLFFBQTREO0FBQUEsRUFDdkUsTUFBTSxDQUFDLEVBQUUsV0FBVyxHQUFHLE1BQU07QUFBQSxFQUM3QixPQUFPLENBQUMsRUFBRSxZQUFZLEdBQUcsSUFBSTtBQUFBLEVBQzdCLE1BQU0sQ0FBQyxFQUFFLFdBQVcsR0FBRyxVQUFPO0FBQ2hDO0FBQ08sSUFBTSxhQUFnRDtBQUFBLEVBQzNELE1BQU0sRUFBRSxVQUFVO0FBQUEsRUFDbEIsR0FBRyxFQUFFLG1CQUFtQjtBQUFBLEVBQ3hCLEdBQUcsRUFBRSxrQkFBa0I7QUFBQSxFQUN2QixHQUFHLEVBQUUsa0JBQWtCO0FBQUEsRUFDdkIsTUFBTSxFQUFFLGtCQUFrQjtBQUM1QjtBQUNPLElBQU0sV0FBVyxFQUFFLFFBQVEsRUFBRSxRQUFRLEdBQUcsUUFBUSxFQUFFLFFBQVEsR0FBRyxNQUFNLEVBQUUsTUFBTSxFQUFFO0FBQzdFLElBQU0sU0FBUyxFQUFFLFFBQVEsRUFBRSxRQUFRLEdBQUcsU0FBUyxFQUFFLFNBQVMsRUFBRTtBQUM1RCxJQUFNLGFBQTZEO0FBQUEsRUFDeEUsV0FBVyxDQUFDLEVBQUUsa0JBQWtCLEdBQUcsS0FBSztBQUFBLEVBQ3hDLFNBQVMsQ0FBQyxFQUFFLG1CQUFtQixHQUFHLEtBQUs7QUFBQSxFQUN2QyxhQUFhLENBQUMsRUFBRSx1QkFBdUIsR0FBRyxLQUFLO0FBQUEsRUFDL0MsWUFBWSxDQUFDLEVBQUUsWUFBWSxHQUFHLElBQUk7QUFDcEM7QUFFTyxJQUFNLGFBQStEO0FBQUEsRUFDMUUsU0FBUyxDQUFDLEVBQUUscUJBQXFCLEdBQUcsS0FBUTtBQUFBLEVBQzVDLFNBQVMsQ0FBQyxFQUFFLHdCQUF3QixHQUFHLE9BQVE7QUFBQSxFQUMvQyxPQUFPLENBQUMsRUFBRSxzQkFBc0IsR0FBRyxRQUFRO0FBQUEsRUFDM0MsU0FBUyxDQUFDLEVBQUUsY0FBYyxHQUFHLE9BQVE7QUFBQSxFQUNyQyxPQUFPLENBQUMsRUFBRSxPQUFPLEdBQUcsT0FBUTtBQUM5QjtBQU1PLFNBQVMsWUFBWSxRQUFnQixTQUF5QjtBQUNuRSxRQUFNLGFBQWEsQ0FBQyxVQUFVLFVBQVUsT0FBTztBQUMvQyxNQUFJLFdBQVksUUFBTztBQUN2QixRQUFNLFVBQVUsT0FBTyxVQUFVLFNBQVM7QUFDMUMsUUFBTSxPQUFPLEdBQUcsZUFBZSxLQUFLLElBQUksT0FBTyxHQUFHLENBQUMsQ0FBQztBQUNwRCxNQUFJLEtBQUssSUFBSSxPQUFPLElBQUksS0FBTSxRQUFPO0FBQ3JDLFNBQU8sVUFBVSxJQUFJLElBQUksSUFBSSxLQUFLLFNBQUksSUFBSTtBQUM1Qzs7O0FDN0RPLElBQU0sUUFBNEU7QUFBQSxFQUN2RixPQUFPLEVBQUUsTUFBTSxjQUFjLE9BQU8sRUFBRSxPQUFPLEdBQUcsTUFBTSxFQUFFLDhCQUE4QixFQUFFO0FBQUEsRUFDeEYsTUFBTTtBQUFBLElBQ0osTUFBTTtBQUFBLElBQ04sT0FBTyxFQUFFLFlBQVk7QUFBQSxJQUNyQixNQUFNLEVBQUUsMEVBQTBFO0FBQUEsRUFDcEY7QUFBQSxFQUNBLE1BQU0sRUFBRSxNQUFNLFlBQVksT0FBTyxFQUFFLE1BQU0sR0FBRyxNQUFNLEVBQUUseUNBQXlDLEVBQUU7QUFBQSxFQUMvRixPQUFPO0FBQUEsSUFDTCxNQUFNO0FBQUEsSUFDTixPQUFPLEVBQUUsYUFBYTtBQUFBLElBQ3RCLE1BQU0sRUFBRSxnRUFBZ0U7QUFBQSxFQUMxRTtBQUFBLEVBQ0EsTUFBTSxFQUFFLE1BQU0sU0FBUyxPQUFPLEVBQUUsY0FBYyxHQUFHLE1BQU0sRUFBRSwrQkFBK0IsRUFBRTtBQUFBLEVBQzFGLE1BQU0sRUFBRSxNQUFNLE9BQU8sT0FBTyxFQUFFLE1BQU0sR0FBRyxNQUFNLEVBQUUsd0NBQXdDLEVBQUU7QUFDM0Y7QUFFTyxJQUFNLGNBQWMsQ0FBQyxNQUMxQixJQUFJLFNBQVMsR0FBRyxlQUFlLElBQUksS0FBTSxDQUFDLENBQUMsV0FBYSxHQUFHLGVBQWUsR0FBRyxDQUFDLENBQUM7QUFDMUUsSUFBTSxZQUFZLENBQUMsT0FDeEIsS0FBSyxNQUFNLEdBQUcsYUFBYSxLQUFLLEtBQUssQ0FBQyxDQUFDLGVBQWMsR0FBRyxhQUFhLElBQUksQ0FBQyxDQUFDO0FBQ3RFLElBQU0sY0FBYyxDQUFDLE9BQzFCLEtBQUssSUFBSSxHQUFHLGFBQWEsS0FBSyxLQUFNLENBQUMsQ0FBQyxVQUFZLEdBQUcsYUFBYSxJQUFJLENBQUMsQ0FBQztBQUNuRSxJQUFNLGFBQWEsQ0FBQyxVQUN6QixRQUFRLEtBQUssUUFBUSxPQUNqQixRQUFVLGFBQWEsTUFBTSxDQUFDLENBQUMsTUFDL0IsR0FBRyxhQUFhLFFBQVEsS0FBSyxDQUFDLENBQUM7QUFFckMsU0FBUyxlQUFlLEVBQUUsV0FBVyxZQUFZLEdBQWdDO0FBQy9FLE1BQUksYUFBYSxLQUFNLFFBQU87QUFDOUIsUUFBTSxRQUFRLEVBQUUsNEJBQXlCLEVBQUUsT0FBTyxhQUFhLFNBQVMsRUFBRSxDQUFDO0FBQzNFLE1BQUksZUFBZSxLQUFNLFFBQU87QUFDaEMsU0FBTyxHQUFHLEtBQUssS0FBSyxFQUFFLHlCQUFzQixFQUFFLE9BQU8sYUFBYSxXQUFXLEVBQUUsQ0FBQyxDQUFDO0FBQ25GO0FBR08sU0FBUyxjQUFjLElBQTZDO0FBQ3pFLFFBQU0sV0FBVyxDQUFDLE9BQWtDLFVBQ2xELFNBQVMsT0FBTyxLQUFLLE1BQU0sS0FBSztBQUNsQyxRQUFNLE9BQU8sR0FBRztBQUNoQixTQUFPO0FBQUEsSUFDTCxDQUFDLEVBQUUsUUFBUSxHQUFHLFNBQVMsR0FBRyxVQUFVLFdBQVcsQ0FBQztBQUFBLElBQ2hELENBQUMsRUFBRSxXQUFXLEdBQUcsZUFBZSxFQUFFLENBQUM7QUFBQSxJQUNuQyxDQUFDLEVBQUUsTUFBTSxHQUFHLFNBQVMsR0FBRyxTQUFTLFNBQVMsQ0FBQztBQUFBLElBQzNDLENBQUMsRUFBRSxrQkFBa0IsR0FBRyxTQUFTLEdBQUcsZUFBZSxVQUFVLENBQUM7QUFBQSxJQUM5RCxDQUFDLEVBQUUsT0FBTyxHQUFHLFNBQVMsR0FBRyxTQUFTLFdBQVcsQ0FBQztBQUFBLElBQzlDLENBQUMsRUFBRSxhQUFhLEdBQUcsU0FBUyxHQUFHLFdBQVcsV0FBVyxDQUFDO0FBQUEsSUFDdEQ7QUFBQSxNQUNFLEVBQUUsY0FBYztBQUFBLE1BQ2hCLE9BQ0ksRUFBRSw2REFBNkQ7QUFBQSxRQUM3RCxNQUFNLFVBQVUsS0FBSyxPQUFPO0FBQUEsUUFDNUIsT0FBTyxXQUFXLEtBQUssS0FBSztBQUFBLFFBQzVCLE9BQU8sWUFBWSxLQUFLLE9BQU87QUFBQSxNQUNqQyxDQUFDLElBQ0Q7QUFBQSxJQUNOO0FBQUEsSUFDQSxDQUFDLEVBQUUsY0FBYyxHQUFHLFNBQVMsR0FBRyxnQkFBZ0IsV0FBVyxDQUFDO0FBQUEsRUFDOUQ7QUFDRjs7O0FDOURPLFNBQVMsUUFBUSxTQUEyQixDQUFDLEdBQVk7QUFDOUQsU0FBTztBQUFBLElBQ0wsSUFBSTtBQUFBLElBQ0osUUFBUTtBQUFBLElBQ1IsVUFBVTtBQUFBLElBQ1YsTUFBTTtBQUFBLElBQ04sV0FBVztBQUFBLElBQ1gsYUFBYTtBQUFBLElBQ2IsTUFBTTtBQUFBLElBQ04sT0FBTztBQUFBLElBQ1AsU0FBUztBQUFBLElBQ1QsY0FBYztBQUFBLElBQ2QsZUFBZTtBQUFBLElBQ2YsVUFBVTtBQUFBLElBQ1YsU0FBUztBQUFBLElBQ1QsYUFBYTtBQUFBLElBQ2IsU0FBUztBQUFBLElBQ1QsUUFBUSxDQUFDO0FBQUEsSUFDVCxVQUFVLENBQUM7QUFBQSxJQUNYLGNBQWMsQ0FBQztBQUFBLElBQ2YsT0FBTztBQUFBLElBQ1AsUUFBUSxDQUFDO0FBQUEsSUFDVCxXQUFXLENBQUM7QUFBQSxJQUNaLEdBQUc7QUFBQSxFQUNMO0FBQ0Y7OztBYlRBLFNBQVMsTUFBTSxNQUEwQixRQUErQztBQUN0RixhQUFXLE9BQU8sY0FBTSxJQUFJLEdBQUc7QUFDN0IsVUFBTSxTQUFTLElBQUksTUFBTSxHQUFHLEVBQUU7QUFDOUIsU0FBSyxHQUFHLElBQUksS0FBSyxLQUFLLFVBQVUsTUFBTSxDQUFDLElBQUksWUFBWTtBQUNyRCxhQUFPLFVBQVUsTUFBTSxPQUFPLEdBQUcsTUFBTSxHQUFHLElBQUksR0FBRyxFQUFFLENBQUM7QUFBQSxJQUN0RCxDQUFDO0FBQUEsRUFDSDtBQUNGO0FBR0EsU0FBUyxnQkFBZ0IsTUFBMEIsUUFBeUM7QUFDMUYsUUFBTSxNQUFNLENBQUMsVUFBVSxVQUFVLFdBQVcsVUFBVSxNQUFNLE9BQU8sS0FBSyxDQUFDLENBQUM7QUFDNUU7QUFFQSxNQUFNLFNBQVMsQ0FBQyxXQUFrQixXQUFXLFFBQVEsTUFBTSxDQUFDLENBQUM7QUFDN0QsTUFBTSxTQUFTLENBQUMsV0FBa0IsUUFBUSxRQUFRLE1BQU0sQ0FBQyxDQUFDO0FBQzFELE1BQU0sZUFBc0IsVUFBVTtBQUN0QztBQUFBLEVBQU07QUFBQSxFQUFvQixDQUFDLFNBQVMsT0FBTyxnQkFDekMsZ0JBQWdCLFFBQVEsRUFBRSxTQUFTLE1BQU0sQ0FBQyxHQUFHLGVBQWUsTUFBUztBQUN2RTtBQUNBLE1BQU0sWUFBWSxDQUFDLFdBQWtCLGFBQWEsUUFBUSxjQUFNLGVBQWUsQ0FBQztBQUNoRjtBQUFBLEVBQU07QUFBQSxFQUFlLENBQUMsWUFDcEIsUUFBUSxTQUFTLENBQUMsR0FBRyxNQUFNLEtBQUssR0FBRyxjQUFNLE9BQU8sSUFBSSxLQUFLLEdBQUcsY0FBTSxPQUFPLENBQUM7QUFDNUU7QUFDQSxNQUFNLFVBQVUsV0FBVztBQUMzQixNQUFNLGVBQWUsQ0FBQyxVQUFVLFVBQVUsSUFBSSxLQUFLLENBQUMsT0FBTyxLQUFLLE9BQU8sUUFBUSxDQUFDLENBQUMsQ0FBQyxDQUFDO0FBQ25GLE1BQU0sd0JBQXdCLENBQUMsU0FBUztBQUN0QyxRQUFNLFVBQVUsUUFBUSxFQUFFLGFBQWEsU0FBUyxTQUFTLGdCQUFnQixDQUFDO0FBQzFFLFNBQU8saUJBQWlCLFNBQVMsRUFBRSxNQUFNLFVBQVUsTUFBTSxPQUFPLENBQUMsRUFBRSxDQUFDLEVBQUU7QUFDeEUsQ0FBQztBQUNELGdCQUFnQixZQUFtQixhQUFhO0FBQ2hELGdCQUFnQixTQUFTLENBQUMsVUFBaUIsUUFBUSxPQUFPLGNBQU0sS0FBSyxDQUFDO0FBQ3RFLGdCQUFnQixnQkFBZ0IsQ0FBQyxTQUFnQixpQkFBaUIsTUFBTSxDQUFDLFNBQVMsSUFBSSxDQUFDO0FBQ3ZGLGdCQUFnQixjQUFjLENBQUMsVUFBVSxjQUFjLEtBQUssRUFBRSxLQUFLLENBQUMsQ0FBQyxFQUFFLElBQUksTUFBTSxJQUFJLElBQUksQ0FBQyxDQUFDO0FBQzNGLGdCQUFnQixlQUFlLFlBQVk7QUFDM0MsZ0JBQWdCLGlCQUFpQixDQUFDLFNBQVM7QUFDekMsTUFBSTtBQUNGLFdBQU8sWUFBWSxNQUFNLE9BQU87QUFBQSxFQUNsQyxTQUFTLE9BQU87QUFDZCxXQUFPLE1BQU0sTUFBTSxTQUFTLDZCQUE2QjtBQUN6RCxXQUFPO0FBQUEsRUFDVDtBQUNGLENBQUM7QUFFRCxLQUFLLHFDQUFxQyxNQUFNO0FBQzlDLFNBQU8sVUFBVSxFQUFFLEdBQUcsZUFBTyxHQUFHLGNBQU0sTUFBTTtBQUM5QyxDQUFDO0FBRUQsS0FBSyxxQ0FBcUMsTUFBTTtBQUM5QyxTQUFPLFVBQVUsT0FBTyxjQUFNLGNBQWM7QUFDOUMsQ0FBQzsiLAogICJuYW1lcyI6IFsibG9jYWxlIiwgImZpbmRpbmciLCAiZmluZGluZyIsICJmaW5kaW5nIiwgImZpbmRpbmciXQp9Cg==
