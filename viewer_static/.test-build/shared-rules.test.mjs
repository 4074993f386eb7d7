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
//# sourceMappingURL=data:application/json;base64,ewogICJ2ZXJzaW9uIjogMywKICAic291cmNlcyI6IFsiLi4vdGVzdHMvc3VwcG9ydC9sYW5ndWFnZS50cyIsICIuLi90ZXN0cy9zaGFyZWQtcnVsZXMudGVzdC50cyIsICIuLi8uLi90ZXN0cy9zaGFyZWRfcnVsZXMvY2FzZXMuanNvbiIsICIuLi9zcmMvYmFzZS9udW1iZXJzLnRzIiwgIi4uL3NyYy9iYXNlL3RleHQudHMiLCAiLi4vc3JjL2Jhc2UvbGFiZWxzLnRzIiwgIi4uL3NyYy9uZXR3b3JrL3VwbG9hZC1wdXJwb3NlLnRzIiwgIi4uL3NyYy9vZmZsaW5lL3F1ZXVlLWVudHJpZXMudHMiLCAiLi4vc3JjL3JlY29yZC9maW5kaW5ncy50cyIsICIuLi9zcmMvcmVjb3JkL2xpbWl0cy50cyIsICIuLi9zcmMvc2NlbmUvc3RyZXNzLnRzIiwgIi4uL3NyYy91aS9hbmFseXNpcy93b3JkaW5nLnRzIiwgIi4uL3NyYy91aS9zaGFwZXMvd29yZGluZy50cyIsICIuLi90ZXN0cy9zdXBwb3J0L2ZpbmRpbmdzLnRzIl0sCiAgInNvdXJjZXNDb250ZW50IjogWyIvLyBTdGFuZHMgaW4gZm9yIHRoZSB0d28gdGhpbmdzIHRoYXQgYmFzZS90ZXh0LnRzIHRha2VzIGZyb20gYSBwYWdlLiBUZXh0cyBzdGF5IEVuZ2xpc2guXG5jb25zdCBkb2N1bWVudEVsZW1lbnQgPSB7IGxhbmc6IFwiZW4tZ2JcIiB9O1xuXG5PYmplY3QuYXNzaWduKGdsb2JhbFRoaXMsIHtcbiAgZG9jdW1lbnQ6IHsgZG9jdW1lbnRFbGVtZW50IH0sXG4gIGRqYW5nbzoge1xuICAgIGdldHRleHQ6ICh0ZXh0OiBzdHJpbmcpID0+IHRleHQsXG4gICAgcGdldHRleHQ6IChfY29udGV4dDogc3RyaW5nLCB0ZXh0OiBzdHJpbmcpID0+IHRleHQsXG4gICAgbmdldHRleHQ6IChzaW5ndWxhcjogc3RyaW5nLCBwbHVyYWw6IHN0cmluZywgY291bnQ6IG51bWJlcikgPT5cbiAgICAgIGNvdW50ID09PSAxID8gc2luZ3VsYXIgOiBwbHVyYWwsXG4gIH0sXG59KTtcblxuLyoqIFJ1bnMgYHdvcmtgIHdpdGggbnVtYmVycyBhbmQgZGF0ZXMgaW4gdGhpcyBsYW5ndWFnZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBpbkxhbmd1YWdlPFQ+KGxhbmd1YWdlOiBzdHJpbmcsIHdvcms6ICgpID0+IFQpOiBUIHtcbiAgZG9jdW1lbnRFbGVtZW50LmxhbmcgPSBsYW5ndWFnZTtcbiAgdHJ5IHtcbiAgICByZXR1cm4gd29yaygpO1xuICB9IGZpbmFsbHkge1xuICAgIGRvY3VtZW50RWxlbWVudC5sYW5nID0gXCJlbi1nYlwiO1xuICB9XG59XG4iLCAiLy8gVGhlIGJyb3dzZXIncyBzaWRlIG9mIHRoZSBydWxlcyB0aGF0IHRoZSBzZXJ2ZXIgaGFzIHRvby4gdGVzdHMvc2hhcmVkX3J1bGVzLyBoYXMgdGhlIG90aGVyIHNpZGUuXG5pbXBvcnQgXCIuL3N1cHBvcnQvbGFuZ3VhZ2VcIjtcbmltcG9ydCBhc3NlcnQgZnJvbSBcIm5vZGU6YXNzZXJ0L3N0cmljdFwiO1xuaW1wb3J0IHsgdGVzdCB9IGZyb20gXCJub2RlOnRlc3RcIjtcbmltcG9ydCBDQVNFUyBmcm9tIFwiLi4vLi4vdGVzdHMvc2hhcmVkX3J1bGVzL2Nhc2VzLmpzb25cIjtcbmltcG9ydCAqIGFzIGxhYmVscyBmcm9tIFwiLi4vc3JjL2Jhc2UvbGFiZWxzXCI7XG5pbXBvcnQgeyBmb3JtYXRGaWd1cmUsIHBhcnNlTnVtYmVyIH0gZnJvbSBcIi4uL3NyYy9iYXNlL3RleHRcIjtcbmltcG9ydCB7IHB1cnBvc2VPZiB9IGZyb20gXCIuLi9zcmMvbmV0d29yay91cGxvYWQtcHVycG9zZVwiO1xuaW1wb3J0IHsgd2l0aEVudHJ5QXBwbGllZCB9IGZyb20gXCIuLi9zcmMvb2ZmbGluZS9xdWV1ZS1lbnRyaWVzXCI7XG5pbXBvcnQgeyBlZmZlY3RpdmVSYXRpbmcgfSBmcm9tIFwiLi4vc3JjL3JlY29yZC9maW5kaW5nc1wiO1xuaW1wb3J0ICogYXMgbGltaXRzIGZyb20gXCIuLi9zcmMvcmVjb3JkL2xpbWl0c1wiO1xuaW1wb3J0IHsgQkFORFMgfSBmcm9tIFwiLi4vc3JjL3NjZW5lL3N0cmVzc1wiO1xuaW1wb3J0IHsgY2hhbmdlTGFiZWwgfSBmcm9tIFwiLi4vc3JjL3VpL2FuYWx5c2lzL3dvcmRpbmdcIjtcbmltcG9ydCB7IHF1YW50aXR5RmFjdHMgfSBmcm9tIFwiLi4vc3JjL3VpL3NoYXBlcy93b3JkaW5nXCI7XG5pbXBvcnQgeyBmaW5kaW5nIH0gZnJvbSBcIi4vc3VwcG9ydC9maW5kaW5nc1wiO1xuaW1wb3J0IHsgaW5MYW5ndWFnZSB9IGZyb20gXCIuL3N1cHBvcnQvbGFuZ3VhZ2VcIjtcblxuLyoqIE1ha2VzIGEgdGVzdCBvZiBlYWNoIGNhc2UsIHdoaWNoIGxpc3RzIHRoZSBpbnB1dHMgYW5kIHRoZW4gdGhlIHJlc3VsdC4gKi9cbmZ1bmN0aW9uIGNoZWNrKHJ1bGU6IGtleW9mIHR5cGVvZiBDQVNFUywgcmVzdWx0OiAoLi4uaW5wdXRzOiBuZXZlcltdKSA9PiB1bmtub3duKTogdm9pZCB7XG4gIGZvciAoY29uc3Qgcm93IG9mIENBU0VTW3J1bGVdKSB7XG4gICAgY29uc3QgaW5wdXRzID0gcm93LnNsaWNlKDAsIC0xKTtcbiAgICB0ZXN0KGAke3J1bGV9OiAke0pTT04uc3RyaW5naWZ5KGlucHV0cyl9YCwgYXN5bmMgKCkgPT4ge1xuICAgICAgYXNzZXJ0LmRlZXBFcXVhbChhd2FpdCByZXN1bHQoLi4uaW5wdXRzKSwgcm93LmF0KC0xKSk7XG4gICAgfSk7XG4gIH1cbn1cblxuLyoqIEFzIGBjaGVja2AsIGZvciBjYXNlcyB3aG9zZSBmaXJzdCBpbnB1dCBpcyB0aGUgbGFuZ3VhZ2UuICovXG5mdW5jdGlvbiBjaGVja0luTGFuZ3VhZ2UocnVsZToga2V5b2YgdHlwZW9mIENBU0VTLCByZXN1bHQ6IChpbnB1dDogbmV2ZXIpID0+IHVua25vd24pOiB2b2lkIHtcbiAgY2hlY2socnVsZSwgKGxhbmd1YWdlLCBpbnB1dCkgPT4gaW5MYW5ndWFnZShsYW5ndWFnZSwgKCkgPT4gcmVzdWx0KGlucHV0KSkpO1xufVxuXG5jaGVjayhcInBsYWNlXCIsIChmaWVsZHMpID0+IGxhYmVscy5wbGFjZUxhYmVsKGZpbmRpbmcoZmllbGRzKSkpO1xuY2hlY2soXCJ0aXRsZVwiLCAoZmllbGRzKSA9PiBsYWJlbHMudGl0bGVPZihmaW5kaW5nKGZpZWxkcykpKTtcbmNoZWNrKFwiZ3JvdXBfbGFiZWxcIiwgbGFiZWxzLmdyb3VwTGFiZWwpO1xuY2hlY2soXCJlZmZlY3RpdmVfcmF0aW5nXCIsIChvdXRjb21lLCBzY29yZSwgZ3JvdXBSYXRpbmcpID0+XG4gIGVmZmVjdGl2ZVJhdGluZyhmaW5kaW5nKHsgb3V0Y29tZSwgc2NvcmUgfSksIGdyb3VwUmF0aW5nID8/IHVuZGVmaW5lZCksXG4pO1xuY2hlY2soXCJzZXZlcml0eVwiLCAodmFsdWVzKSA9PiBsYWJlbHMuc2V2ZXJpdHlUZXh0KHZhbHVlcywgQ0FTRVMuc2V2ZXJpdHlfZmllbGRzKSk7XG5jaGVjayhcImNoYW5nZVwiLCBjaGFuZ2VMYWJlbCk7XG5jaGVjayhcImZpbGVfc3RhcnRzXCIsIChzdGFydCkgPT4gcHVycG9zZU9mKG5ldyBCbG9iKFtCdWZmZXIuZnJvbShzdGFydCwgXCJsYXRpbjFcIildKSkpO1xuY2hlY2soXCJvdXRjb21lX2FmdGVyX2NoYW5nZVwiLCAoc2FpZCkgPT4ge1xuICBjb25zdCBjYXJyaWVkID0gZmluZGluZyh7IGRlc2NyaXB0aW9uOiBcIkNyYWNrXCIsIG91dGNvbWU6IFwibm90X3JldmlzaXRlZFwiIH0pO1xuICByZXR1cm4gd2l0aEVudHJ5QXBwbGllZChjYXJyaWVkLCB7IGtpbmQ6IFwiY2hhbmdlXCIsIHNhaWQsIG5hbWVzOiB7fSB9KS5vdXRjb21lO1xufSk7XG5jaGVja0luTGFuZ3VhZ2UoXCJwb3NpdGlvblwiLCBsYWJlbHMucG9zaXRpb25MYWJlbCk7XG5jaGVja0luTGFuZ3VhZ2UoXCJiYWRnZVwiLCAodmFsdWUpID0+IGxhYmVscy5iYWRnZU9mKHZhbHVlLCBDQVNFUy5zY2FsZSkpO1xuY2hlY2tJbkxhbmd1YWdlKFwibWVhc3VyZW1lbnRzXCIsIChyb3dzKSA9PiBsYWJlbHMubWVhc3VyZW1lbnRzVGV4dChyb3dzLCAod29yZCkgPT4gd29yZCkpO1xuY2hlY2tJbkxhbmd1YWdlKFwicXVhbnRpdGllc1wiLCAoZ2l2ZW4pID0+IHF1YW50aXR5RmFjdHMoZ2l2ZW4pLmZpbmQoKFssIHRleHRdKSA9PiB0ZXh0KT8uWzFdKTtcbmNoZWNrSW5MYW5ndWFnZShcInNpZ25pZmljYW50XCIsIGZvcm1hdEZpZ3VyZSk7XG5jaGVja0luTGFuZ3VhZ2UoXCJ0eXBlZF9udW1iZXJzXCIsICh0ZXh0KSA9PiB7XG4gIHRyeSB7XG4gICAgcmV0dXJuIHBhcnNlTnVtYmVyKHRleHQsIFwiV2lkdGhcIik7XG4gIH0gY2F0Y2ggKGVycm9yKSB7XG4gICAgYXNzZXJ0Lm1hdGNoKGVycm9yLm1lc3NhZ2UsIC9eV2lkdGg6IHdyaXRlIGEgbnVtYmVyIGxpa2UvKTtcbiAgICByZXR1cm4gXCJyZWZ1c2VkXCI7XG4gIH1cbn0pO1xuXG50ZXN0KFwidGhlIGxpbWl0cyB0aGF0IGEgc2NyZWVuIGtlZXBzIHRvXCIsICgpID0+IHtcbiAgYXNzZXJ0LmRlZXBFcXVhbCh7IC4uLmxpbWl0cyB9LCBDQVNFUy5saW1pdHMpO1xufSk7XG5cbnRlc3QoXCJ0aGUgY29sb3VycyBvZiBhIHN0cnVjdHVyYWwgY2hlY2tcIiwgKCkgPT4ge1xuICBhc3NlcnQuZGVlcEVxdWFsKEJBTkRTLCBDQVNFUy5yZXN1bHRfY29sb3Vycyk7XG59KTtcbiIsICJ7XG4gIFwicGxhY2VcIjogW1xuICAgIFt7XCJwYXJ0XCI6IFwiXCIsIFwicGxhY2VcIjogXCJzcGFuIDIsIGdpcmRlciAzLCB1bmRlcnNpZGVcIiwgXCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIkJlYW0gMTdcIiwgXCJlbGVtZW50X2NsYXNzXCI6IFwiSWZjQmVhbVwifSwgXCJzcGFuIDIsIGdpcmRlciAzLCB1bmRlcnNpZGVcIl0sXG4gICAgW3tcInBhcnRcIjogXCJXZWJcIiwgXCJwbGFjZVwiOiBcInNwYW4gMiwgZ2lyZGVyIDNcIiwgXCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIkJlYW0gMTdcIiwgXCJlbGVtZW50X2NsYXNzXCI6IFwiSWZjQmVhbVwifSwgXCJXZWIsIHNwYW4gMiwgZ2lyZGVyIDNcIl0sXG4gICAgW3tcInBhcnRcIjogXCJXZWJcIiwgXCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIkJlYW0gMTdcIiwgXCJlbGVtZW50X2NsYXNzXCI6IFwiSWZjQmVhbVwifSwgXCJXZWIsIEJlYW0gMTdcIl0sXG4gICAgW3tcInBhcnRcIjogXCJOb3J0aCBrZXJiXCJ9LCBcIk5vcnRoIGtlcmJcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCIsIFwiZWxlbWVudF9uYW1lXCI6IFwiVHJcdTAwRTRnZXI6VHJcdTAwRTRnZXI6MTIzNDU2XCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY0JlYW1cIn0sIFwiVHJcdTAwRTRnZXJcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCIsIFwiZWxlbWVudF9uYW1lXCI6IFwiUGllcjogNDAwIHggODAwOjEyMzQ1NjoyXCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY0NvbHVtblwifSwgXCJQaWVyLCA0MDAgeCA4MDBcIl0sXG4gICAgW3tcImVsZW1lbnRcIjogXCIwYWJjXCIsIFwiZWxlbWVudF9uYW1lXCI6IFwiQXhpczoxMDoyMFwiLCBcImVsZW1lbnRfY2xhc3NcIjogXCJJZmNDb2x1bW5cIn0sIFwiQXhpczoxMDoyMFwiXSxcbiAgICBbe1wiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCIgXCIsIFwiZWxlbWVudF9jbGFzc1wiOiBcIklmY1JlaW5mb3JjaW5nQmFyXCJ9LCBcIlJlaW5mb3JjaW5nIGJhclwiXSxcbiAgICBbe1wiZWxlbWVudFwiOiBcIjBhYmNcIiwgXCJlbGVtZW50X25hbWVcIjogXCJcIiwgXCJlbGVtZW50X2NsYXNzXCI6IFwiSWZjV2FsbFN0YW5kYXJkQ2FzZVwifSwgXCJXYWxsXCJdLFxuICAgIFt7XCJlbGVtZW50XCI6IFwiMGFiY1wiLCBcImVsZW1lbnRfbmFtZVwiOiBcIlwiLCBcImVsZW1lbnRfY2xhc3NcIjogXCJJZmNCdWlsZGluZ0VsZW1lbnRQcm94eVwifSwgXCJVbmNsYXNzaWZpZWQgZWxlbWVudFwiXSxcbiAgICBbe1wiZWxlbWVudFwiOiBcIjBhYmNcIn0sIFwiRWxlbWVudCBub3QgaW4gYSBtb2RlbFwiXSxcbiAgICBbe30sIFwiTm8gZWxlbWVudFwiXVxuICBdLFxuICBcInRpdGxlXCI6IFtcbiAgICBbe1widHlwZVwiOiBcIjEyMDFcIiwgXCJ0eXBlX25hbWVcIjogXCJDcmFja1wiLCBcImRlc2NyaXB0aW9uXCI6IFwiV2lkZVwifSwgXCJDcmFja1wiXSxcbiAgICBbe1widHlwZVwiOiBcIlxcXFxcIiwgXCJ0eXBlX25hbWVcIjogXCJBbm90aGVyIG9ic2VydmF0aW9uXCIsIFwiZGVzY3JpcHRpb25cIjogXCJCaXJkJ3MgbmVzdFxcbk9uIHRoZSBiZWFyaW5nXCJ9LCBcIkJpcmQncyBuZXN0XCJdLFxuICAgIFt7XCJ0eXBlXCI6IFwiXFxcXFwiLCBcInR5cGVfbmFtZVwiOiBcIkFub3RoZXIgb2JzZXJ2YXRpb25cIiwgXCJkZXNjcmlwdGlvblwiOiBcIlwifSwgXCJBbm90aGVyIG9ic2VydmF0aW9uXCJdLFxuICAgIFt7XCJ0eXBlXCI6IFwiXFxcXFwiLCBcInR5cGVfbmFtZVwiOiBcIkFub3RoZXIgb2JzZXJ2YXRpb25cIiwgXCJkZXNjcmlwdGlvblwiOiBcInh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eFwifSwgXCJBbm90aGVyIG9ic2VydmF0aW9uXCJdLFxuICAgIFt7XCJ0eXBlXCI6IFwiXFxcXFwiLCBcInR5cGVfbmFtZVwiOiBcIkFub3RoZXIgb2JzZXJ2YXRpb25cIiwgXCJkZXNjcmlwdGlvblwiOiBcInh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHhcdUQ4M0RcdURDMjZcIn0sIFwieHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eHh4eFx1RDgzRFx1REMyNlwiXVxuICBdLFxuICBcImdyb3VwX2xhYmVsXCI6IFtcbiAgICBbe1wibnVtYmVyXCI6IDMsIFwibmFtZVwiOiBcIkxlYWtpbmcgam9pbnRcIn0sIFwiTGVha2luZyBqb2ludFwiXSxcbiAgICBbe1wibnVtYmVyXCI6IDEyMDMsIFwibmFtZVwiOiBcIlwifSwgXCJEYW1hZ2UgZ3JvdXAgMTIwM1wiXVxuICBdLFxuICBcInBvc2l0aW9uXCI6IFtcbiAgICBbXCJlbi1nYlwiLCBbMSwgLTIuMzQ1LCAyNjAwMDAwLjVdLCBcIlhcXHUwMGEwMS4wMCwgWVxcdTAwYTAtMi4zNSwgWlxcdTAwYTAyXFx1MjAyZjYwMFxcdTIwMmYwMDAuNTBcXHUwMGEwbVwiXSxcbiAgICBbXCJkZVwiLCBbMSwgMiwgMC4xMjVdLCBcIlhcXHUwMGEwMSwwMDsgWVxcdTAwYTAyLDAwOyBaXFx1MDBhMDAsMTNcXHUwMGEwbVwiXVxuICBdLFxuICBcImVmZmVjdGl2ZV9yYXRpbmdcIjogW1xuICAgIFtcIm5ld1wiLCAyLjUsIG51bGwsIDIuNV0sXG4gICAgW1wic2VlblwiLCAyLjUsIG51bGwsIDIuNV0sXG4gICAgW1widW5jaGFuZ2VkXCIsIDIuNSwgbnVsbCwgMi41XSxcbiAgICBbXCJ3b3JzZVwiLCAyLjUsIG51bGwsIDIuNV0sXG4gICAgW1wibm90X3JldmlzaXRlZFwiLCAyLjUsIG51bGwsIDIuNV0sXG4gICAgW1wicmVwYWlyZWRcIiwgMi41LCA0LCBudWxsXSxcbiAgICBbXCJub3RfZm91bmRcIiwgMi41LCA0LCBudWxsXSxcbiAgICBbXCJtZXJnZWRcIiwgMi41LCA0LCBudWxsXSxcbiAgICBbXCJuZXdcIiwgMi41LCA0LCA0XSxcbiAgICBbXCJuZXdcIiwgMi41LCAwLCAwXSxcbiAgICBbXCJuZXdcIiwgbnVsbCwgbnVsbCwgbnVsbF1cbiAgXSxcbiAgXCJzY2FsZVwiOiB7XCJkaWdpdHNcIjogMSwgXCJiYW5kc1wiOiBbe1widXBfdG9cIjogMS40LCBcImxhYmVsXCI6IFwiVmVyeSBnb29kXCIsIFwiY29sb3VyXCI6IDF9LCB7XCJ1cF90b1wiOiAyLjQsIFwibGFiZWxcIjogXCJGYWlyXCIsIFwiY29sb3VyXCI6IDN9LCB7XCJ1cF90b1wiOiA0LCBcImxhYmVsXCI6IFwiUG9vclwiLCBcImNvbG91clwiOiA1fV19LFxuICBcImJhZGdlXCI6IFtcbiAgICBbXCJlbi1nYlwiLCBudWxsLCB7XCJ0ZXh0XCI6IFwiXHUyMDEzXCIsIFwibGFiZWxcIjogXCJOb3QgcmF0ZWRcIiwgXCJjb2xvdXJcIjogMH1dLFxuICAgIFtcImVuLWdiXCIsIDEsIHtcInRleHRcIjogXCIxLjBcIiwgXCJsYWJlbFwiOiBcIlZlcnkgZ29vZFwiLCBcImNvbG91clwiOiAxfV0sXG4gICAgW1wiZW4tZ2JcIiwgMS40LCB7XCJ0ZXh0XCI6IFwiMS40XCIsIFwibGFiZWxcIjogXCJWZXJ5IGdvb2RcIiwgXCJjb2xvdXJcIjogMX1dLFxuICAgIFtcImVuLWdiXCIsIDEuNSwge1widGV4dFwiOiBcIjEuNVwiLCBcImxhYmVsXCI6IFwiRmFpclwiLCBcImNvbG91clwiOiAzfV0sXG4gICAgW1wiZW4tZ2JcIiwgMi4yNSwge1widGV4dFwiOiBcIjIuM1wiLCBcImxhYmVsXCI6IFwiRmFpclwiLCBcImNvbG91clwiOiAzfV0sXG4gICAgW1wiZGVcIiwgNC41LCB7XCJ0ZXh0XCI6IFwiNCw1XCIsIFwibGFiZWxcIjogXCJQb29yXCIsIFwiY29sb3VyXCI6IDV9XVxuICBdLFxuICBcInNldmVyaXR5X2ZpZWxkc1wiOiBbXG4gICAge1wia2V5XCI6IFwiZ3JvdXBcIiwgXCJjaG9pY2VzXCI6IFt7XCJ2YWx1ZVwiOiBcImRlY2tcIiwgXCJsYWJlbFwiOiBcIlN1cGVyc3RydWN0dXJlXCJ9XX0sXG4gICAge1wia2V5XCI6IFwiU1wiLCBcImNob2ljZXNcIjogW3tcInZhbHVlXCI6IDIsIFwibGFiZWxcIjogXCIyXCJ9XX0sXG4gICAge1wia2V5XCI6IFwiVlwiLCBcImNob2ljZXNcIjogW3tcInZhbHVlXCI6IDAsIFwibGFiZWxcIjogXCIwXCJ9XX0sXG4gICAge1wia2V5XCI6IFwiZGVwdGhcIiwgXCJjaG9pY2VzXCI6IFtdfVxuICBdLFxuICBcInNldmVyaXR5XCI6IFtcbiAgICBbe30sIFwiXCJdLFxuICAgIFt7XCJWXCI6IDAsIFwiU1wiOiAyLCBcImdyb3VwXCI6IFwiZGVja1wifSwgXCJTdXBlcnN0cnVjdHVyZSwgU1xcdTAwYTAyLCBWXFx1MDBhMDBcIl0sXG4gICAgW3tcImRlcHRoXCI6IDEuNSwgXCJyZXRpcmVkXCI6IDF9LCBcIjEuNVwiXSxcbiAgICBbe1wiZ3JvdXBcIjogXCJhcmNoXCJ9LCBcImFyY2hcIl1cbiAgXSxcbiAgXCJtZWFzdXJlbWVudHNcIjogW1xuICAgIFtcImVuLWdiXCIsIFt7XCJuYW1lXCI6IFwiV2lkdGhcIiwgXCJ2YWx1ZVwiOiAwLjM1LCBcInVuaXRcIjogXCJtbVwiLCBcInNldFwiOiBcIlwifSwge1wibmFtZVwiOiBcIkdhcFwiLCBcInZhbHVlXCI6IDEyNTAwLCBcInVuaXRcIjogXCJtbVwiLCBcInNldFwiOiBcIm5vcnRoXCJ9XSwgXCJXaWR0aDogMC4zNVxcdTAwYTBtbTsgR2FwIChub3J0aCk6IDEyXFx1MjAyZjUwMFxcdTAwYTBtbVwiXSxcbiAgICBbXCJlbi1nYlwiLCBbe1wibmFtZVwiOiBcIlBlZWxpbmdcIiwgXCJ2YWx1ZVwiOiB0cnVlLCBcInVuaXRcIjogXCJcIiwgXCJzZXRcIjogXCJcIn0sIHtcIm5hbWVcIjogXCJXZXRcIiwgXCJ2YWx1ZVwiOiBmYWxzZSwgXCJ1bml0XCI6IFwiXCIsIFwic2V0XCI6IFwiXCJ9LCB7XCJuYW1lXCI6IFwiU2V2ZXJpdHlcIiwgXCJ2YWx1ZVwiOiBcIk1pbm9yXCIsIFwidW5pdFwiOiBcIlwiLCBcInNldFwiOiBcIlwifV0sIFwiUGVlbGluZzogWWVzOyBXZXQ6IE5vOyBTZXZlcml0eTogTWlub3JcIl0sXG4gICAgW1wiZW4tZ2JcIiwgW3tcIm5hbWVcIjogXCJUaWx0XCIsIFwidmFsdWVcIjogLTVlLTA1LCBcInVuaXRcIjogXCJcIiwgXCJzZXRcIjogXCJcIn0sIHtcIm5hbWVcIjogXCJTdW1cIiwgXCJ2YWx1ZVwiOiAwLjMwMDAwMDAwMDAwMDAwMDA0LCBcInVuaXRcIjogXCJtXCIsIFwic2V0XCI6IFwiXCJ9XSwgXCJUaWx0OiAtMC4wMDAwNTsgU3VtOiAwLjNcXHUwMGEwbVwiXSxcbiAgICBbXCJkZVwiLCBbe1wibmFtZVwiOiBcIkdhcFwiLCBcInZhbHVlXCI6IDEyNTAuNSwgXCJ1bml0XCI6IFwibW1cIiwgXCJzZXRcIjogXCJcIn1dLCBcIkdhcDogMVxcdTIwMmYyNTAsNVxcdTAwYTBtbVwiXVxuICBdLFxuICBcInF1YW50aXRpZXNcIjogW1xuICAgIFtcImVuLWdiXCIsIHtcImxlbmd0aF9tXCI6IDAuMDEyNX0sIFwiMTNcXHUwMGEwbW1cIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wibGVuZ3RoX21cIjogMC45OTk0fSwgXCI5OTlcXHUwMGEwbW1cIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wibGVuZ3RoX21cIjogMC45OTk1fSwgXCIxLjAwXFx1MDBhMG1cIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wibGVuZ3RoX21cIjogMS4xMjV9LCBcIjEuMTNcXHUwMGEwbVwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJsZW5ndGhfbVwiOiAxLjAwNX0sIFwiMS4wMVxcdTAwYTBtXCJdLFxuICAgIFtcImRlXCIsIHtcImxlbmd0aF9tXCI6IDEyMzQuNX0sIFwiMVxcdTIwMmYyMzQsNTBcXHUwMGEwbVwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJhcmVhX20yXCI6IDAuMDAwNDJ9LCBcIjQuMlxcdTAwYTBjbVx1MDBCMlwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJhcmVhX20yXCI6IDAuMDAyfSwgXCIyMC4wXFx1MDBhMGNtXHUwMEIyXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcImFyZWFfbTJcIjogMC4wOTk5fSwgXCI5OTlcXHUwMGEwY21cdTAwQjJcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wiYXJlYV9tMlwiOiAwLjV9LCBcIjAuNTAwXFx1MDBhMG1cdTAwQjJcIl0sXG4gICAgW1wiZGVcIiwge1wiYXJlYV9tMlwiOiAxMi4zNDV9LCBcIjEyLDNcXHUwMGEwbVx1MDBCMlwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJhcmVhX20yXCI6IDEyMzQuNX0sIFwiMVxcdTIwMmYyMzVcXHUwMGEwbVx1MDBCMlwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJ2b2x1bWVfbTNcIjogMH0sIFwiMFxcdTAwYTBsXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcInZvbHVtZV9tM1wiOiAxLjIzZS0wNX0sIFwiMC4wMTJcXHUwMGEwbFwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJ2b2x1bWVfbTNcIjogMC4wMTV9LCBcIjE1LjBcXHUwMGEwbFwiXSxcbiAgICBbXCJlbi1nYlwiLCB7XCJ2b2x1bWVfbTNcIjogMX0sIFwiMS4wMFxcdTAwYTBtXHUwMEIzXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcInN1cmZhY2Vfc2hhcmVcIjogNWUtMDV9LCBcIjxcXHUwMGEwMC4wMSVcIl0sXG4gICAgW1wiZW4tZ2JcIiwge1wic3VyZmFjZV9zaGFyZVwiOiAwfSwgXCIwJVwiXSxcbiAgICBbXCJkZVwiLCB7XCJzdXJmYWNlX3NoYXJlXCI6IDAuMjV9LCBcIjI1LDAlXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcInNsb3BlX2RlZ1wiOiA0NC41fSwgXCI0NVx1MDBCMCBmcm9tIGxldmVsXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcInNsb3BlX2RlZ1wiOiAyLjUsIFwiYmVhcmluZ19kZWdcIjogOTAuNX0sIFwiM1x1MDBCMCBmcm9tIGxldmVsLCBiZWFyaW5nIDkxXHUwMEIwXCJdLFxuICAgIFtcImVuLWdiXCIsIHtcInNlY3Rpb25fbG9zc1wiOiB7XCJhcmVhX20yXCI6IDAuMDIyNiwgXCJzaGFyZVwiOiAwLjA0MSwgXCJhbG9uZ19tXCI6IDcuNX19LCBcIjIyNlxcdTAwYTBjbVx1MDBCMiAoNC4xMCUpIGF0IG1vc3QsIDcuNTBcXHUwMGEwbSBhbG9uZyB0aGUgZWxlbWVudFwiXVxuICBdLFxuICBcInNpZ25pZmljYW50XCI6IFtcbiAgICBbXCJlbi1nYlwiLCAwLCBcIjBcIl0sXG4gICAgW1wiZW4tZ2JcIiwgMC41NSwgXCIwLjU1MFwiXSxcbiAgICBbXCJlbi1nYlwiLCAxLjIzNDVlLTA1LCBcIjAuMDAwMDEyM1wiXSxcbiAgICBbXCJlbi1nYlwiLCAtMTguMjUsIFwiLTE4LjNcIl0sXG4gICAgW1wiZW4tZ2JcIiwgMTIzNDUuNiwgXCIxMlxcdTIwMmYzNDZcIl0sXG4gICAgW1wiZGVcIiwgMS41LCBcIjEsNTBcIl1cbiAgXSxcbiAgXCJjaGFuZ2VcIjogW1xuICAgIFsxMDAsIDEwMS4yLCBcIisxLjIlXCJdLFxuICAgIFsxMDAsIDk2LCBcIlx1MjIxMjQuMCVcIl0sXG4gICAgWzEwMCwgMTAwLCBcIjAuMCVcIl0sXG4gICAgWzEwMCwgOTkuOTksIFwiMC4wJVwiXSxcbiAgICBbMTYsIDE1LCBcIlx1MjIxMjYuMyVcIl0sXG4gICAgWzAsIDUsIFwiXCJdLFxuICAgIFswLjAwMSwgNSwgXCJcIl1cbiAgXSxcbiAgXCJ0eXBlZF9udW1iZXJzXCI6IFtcbiAgICBbXCJlbi1nYlwiLCBcIjEyNTBcIiwgMTI1MF0sXG4gICAgW1wiZW4tZ2JcIiwgXCIgLTAuNSBcIiwgLTAuNV0sXG4gICAgW1wiZW4tZ2JcIiwgXCIuNVwiLCAwLjVdLFxuICAgIFtcImVuLWdiXCIsIFwiNS5cIiwgNV0sXG4gICAgW1wiZW4tZ2JcIiwgXCIyLDVcIiwgMi41XSxcbiAgICBbXCJlbi1nYlwiLCBcIjAsMTI1XCIsIDAuMTI1XSxcbiAgICBbXCJlbi1nYlwiLCBcIjEuMjUwXCIsIDEuMjVdLFxuICAgIFtcImVuLWdiXCIsIFwiMTI1MCwxMjVcIiwgMTI1MC4xMjVdLFxuICAgIFtcImVuLWdiXCIsIFwiXCIsIG51bGxdLFxuICAgIFtcImVuLWdiXCIsIFwiICBcIiwgbnVsbF0sXG4gICAgW1wiZW4tZ2JcIiwgXCIxLDI1MFwiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCItMTIsNTAwXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIjEsMjUwLjVcIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImVuLWdiXCIsIFwiMSAyNTBcIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImVuLWdiXCIsIFwiMWUzXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIjFfMDAwXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIis1XCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIjB4MTBcIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImVuLWdiXCIsIFwiSW5maW5pdHlcIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImVuLWdiXCIsIFwibmFuXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIlx1MDY2M1wiLCBcInJlZnVzZWRcIl0sXG4gICAgW1wiZW4tZ2JcIiwgXCItXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJlbi1nYlwiLCBcIjUgbW1cIiwgXCJyZWZ1c2VkXCJdLFxuICAgIFtcImRlXCIsIFwiMSwyNTBcIiwgMS4yNV0sXG4gICAgW1wiZGVcIiwgXCIyLjVcIiwgMi41XSxcbiAgICBbXCJkZVwiLCBcIjEuMjUwXCIsIFwicmVmdXNlZFwiXSxcbiAgICBbXCJkZVwiLCBcIjEuMjUwLDVcIiwgXCJyZWZ1c2VkXCJdXG4gIF0sXG4gIFwiZmlsZV9zdGFydHNcIjogW1xuICAgIFtcIlx1MDBGRlx1MDBEOFx1MDBGRlx1MDBFMFwiLCBcInBob3RvXCJdLFxuICAgIFtcIlxcdTAwODlQTkdcXHJcXG5cIiwgXCJwaG90b1wiXSxcbiAgICBbXCJJSSpcXHUwMDAwXCIsIFwicGhvdG9cIl0sXG4gICAgW1wiTU1cXHUwMDAwKlwiLCBcInBob3RvXCJdLFxuICAgIFtcIlJJRkZcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDAwV0VCUFwiLCBcInBob3RvXCJdLFxuICAgIFtcIlxcdTAwMDBcXHUwMDAwXFx1MDAwMFxcdTAwMThmdHlwaGVpY1wiLCBcInBob3RvXCJdLFxuICAgIFtcIlxcdTAwMDBcXHUwMDAwXFx1MDAwMFxcdTAwMThmdHlwaGV2Y1wiLCBcInBob3RvXCJdLFxuICAgIFtcIlxcdTAwMDBcXHUwMDAwXFx1MDAwMFxcdTAwMThmdHlwbWlmMVwiLCBcInBob3RvXCJdLFxuICAgIFtcIlxcdTAwMDBcXHUwMDAwXFx1MDAwMFxcdTAwMThmdHlwbXNmMVwiLCBcInBob3RvXCJdLFxuICAgIFtcIlxcdTAwMDBcXHUwMDAwXFx1MDAwMFxcdTAwMThmdHlwbXA0MlwiLCBcInZpZGVvXCJdLFxuICAgIFtcIlxcdTAwMDBcXHUwMDAwXFx1MDAwMFxcdTAwMTRmdHlwcXQgIFwiLCBcInZpZGVvXCJdLFxuICAgIFtcIlJJRkZcXHUwMDAwXFx1MDAwMFxcdTAwMDBcXHUwMDAwQVZJIFwiLCBcInZpZGVvXCJdLFxuICAgIFtcIiVQREYtMS43XCIsIFwiZG9jdW1lbnRcIl1cbiAgXSxcbiAgXCJvdXRjb21lX2FmdGVyX2NoYW5nZVwiOiBbXG4gICAgW3tcImRlc2NyaXB0aW9uXCI6IFwiTG9uZ2VyXCJ9LCBcInNlZW5cIl0sXG4gICAgW3tcInR5cGVcIjogXCIxMzAzXCJ9LCBcInNlZW5cIl0sXG4gICAgW3tcIm1lYXN1cmVtZW50c1wiOiBbe1wibmFtZVwiOiBcIldpZHRoXCIsIFwidmFsdWVcIjogMC41LCBcInVuaXRcIjogXCJtbVwiLCBcInNldFwiOiBcIlwifV19LCBcInNlZW5cIl0sXG4gICAgW3tcImRlc2NyaXB0aW9uXCI6IFwiQ3JhY2tcIn0sIFwibm90X3JldmlzaXRlZFwiXSxcbiAgICBbe1wicGFydFwiOiBcIldlYlwifSwgXCJub3RfcmV2aXNpdGVkXCJdLFxuICAgIFt7XCJkZXNjcmlwdGlvblwiOiBcIkdvbmVcIiwgXCJvdXRjb21lXCI6IFwicmVwYWlyZWRcIn0sIFwicmVwYWlyZWRcIl1cbiAgXSxcbiAgXCJsaW1pdHNcIjoge1wiTUFYX1NFQ1RJT05TXCI6IDYsIFwiTUFYX1NDQU5fUEFJUlNcIjogMTAwLCBcIk1BWF9TVVBQT1JUU19PUl9MT0FEU1wiOiAyMCwgXCJNQVhfU0tFVENIX1NUUk9LRVNcIjogMTAwLCBcIk1BWF9TS0VUQ0hfUE9JTlRTXCI6IDUwMDAsIFwiTUFYX1RSQUNFX0NMSUNLU1wiOiAyMCwgXCJNQVhfSURTX0JZVEVTXCI6IDUyNDI4ODB9LFxuICBcInJlc3VsdF9jb2xvdXJzXCI6IFtcIiNmY2Y4YzRcIiwgXCIjZmRkOThhXCIsIFwiI2ZiYjA2MlwiLCBcIiNmNDgzNGZcIiwgXCIjZGQ1NTYwXCIsIFwiI2IxMzg3M1wiLCBcIiM3OTI1N2NcIiwgXCIjM2QxNjY3XCJdXG59XG4iLCAiLy8gV3JpdGVzIGFuZCByZWFkcyBudW1iZXJzIGluIGEgZ2l2ZW4gbGFuZ3VhZ2UuIEFsbCBpcyBwdXJlOyB0ZXh0LnRzIGJpbmRzIGl0IHRvIHRoZSBwYWdlJ3MgbGFuZ3VhZ2UuXG5jb25zdCBUSE9VU0FORFMgPSBcIlxcdTIwMmZcIjtcblxuY29uc3QgZm9ybWF0cyA9IG5ldyBNYXA8c3RyaW5nLCBJbnRsLk51bWJlckZvcm1hdD4oKTtcblxuLyoqIFJldHVybnMgYSBmb3JtYXQgZnJvbSB0aGUgY2FjaGUsIHNpbmNlIG1ha2luZyBvbmUgdGFrZXMgZmFyIGxvbmdlciB0aGFuIHVzaW5nIGl0LiAqL1xuZnVuY3Rpb24gZm9ybWF0T2YobG9jYWxlOiBzdHJpbmcsIGRpZ2l0czogbnVtYmVyIHwgXCJhbGxcIik6IEludGwuTnVtYmVyRm9ybWF0IHtcbiAgY29uc3Qga2V5ID0gYCR7bG9jYWxlfSAke2RpZ2l0c31gO1xuICBjb25zdCBmb3JtYXQgPVxuICAgIGZvcm1hdHMuZ2V0KGtleSkgPz9cbiAgICBuZXcgSW50bC5OdW1iZXJGb3JtYXQoXG4gICAgICBsb2NhbGUsXG4gICAgICBkaWdpdHMgPT09IFwiYWxsXCJcbiAgICAgICAgPyB7IHVzZUdyb3VwaW5nOiBmYWxzZSwgbWF4aW11bVNpZ25pZmljYW50RGlnaXRzOiAxNSB9XG4gICAgICAgIDogeyBtaW5pbXVtRnJhY3Rpb25EaWdpdHM6IGRpZ2l0cywgbWF4aW11bUZyYWN0aW9uRGlnaXRzOiBkaWdpdHMgfSxcbiAgICApO1xuICBmb3JtYXRzLnNldChrZXksIGZvcm1hdCk7XG4gIHJldHVybiBmb3JtYXQ7XG59XG5cbmV4cG9ydCBjb25zdCBkZWNpbWFsTWFyayA9IChsb2NhbGU6IHN0cmluZyk6IHN0cmluZyA9PiBmb3JtYXRPZihsb2NhbGUsIFwiYWxsXCIpLmZvcm1hdCgwLjUpWzFdO1xuXG4vKiogV3JpdGVzIGEgbnVtYmVyIHdpdGggdGhpcyBtYW55IGRlY2ltYWxzLCBhbmQgdGhlIGxhbmd1YWdlJ3MgbWFyayBiZXR3ZWVuIHRoZSB0aG91c2FuZHMuICovXG5leHBvcnQgY29uc3QgbG9jYWxpc2VkID0gKGxvY2FsZTogc3RyaW5nLCB2YWx1ZTogbnVtYmVyLCBkaWdpdHM6IG51bWJlcik6IHN0cmluZyA9PlxuICBmb3JtYXRPZihsb2NhbGUsIGRpZ2l0cykuZm9ybWF0KHZhbHVlKTtcblxuLyoqXG4gKiBXcml0ZXMgYSBtZWFzdXJlZCB2YWx1ZSB3aXRoIHRoaXMgbWFueSBkZWNpbWFscy4gQXMgaW4gdGhlIHJlcG9ydCwgYSBuYXJyb3cgc3BhY2UgcGFydHMgdGhlXG4gKiB0aG91c2FuZHMsIHdoaWNoIG5vIHJlYWRlciB0YWtlcyBmb3IgYSBkZWNpbWFsIG1hcmsuXG4gKi9cbmV4cG9ydCBjb25zdCBtZWFzdXJlZCA9IChsb2NhbGU6IHN0cmluZywgdmFsdWU6IG51bWJlciwgZGlnaXRzOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgZm9ybWF0T2YobG9jYWxlLCBkaWdpdHMpXG4gICAgLmZvcm1hdFRvUGFydHModmFsdWUpXG4gICAgLm1hcCgocGFydCkgPT4gKHBhcnQudHlwZSA9PT0gXCJncm91cFwiID8gVEhPVVNBTkRTIDogcGFydC52YWx1ZSkpXG4gICAgLmpvaW4oXCJcIik7XG5cbi8qKiBXcml0ZXMgdGhyZWUgc2lnbmlmaWNhbnQgZGlnaXRzLCBvciBhbGwgYmVmb3JlIHRoZSBwb2ludCwgd2l0aCBhdCBtb3N0IHRoaXMgbWFueSBkZWNpbWFscy4gKi9cbmV4cG9ydCBmdW5jdGlvbiBzaWduaWZpY2FudChsb2NhbGU6IHN0cmluZywgdmFsdWU6IG51bWJlciwgbW9zdERlY2ltYWxzOiBudW1iZXIpOiBzdHJpbmcge1xuICBjb25zdCB3YW50ZWQgPSB2YWx1ZSA/IDIgLSBNYXRoLmZsb29yKE1hdGgubG9nMTAoTWF0aC5hYnModmFsdWUpKSkgOiAwO1xuICByZXR1cm4gbWVhc3VyZWQobG9jYWxlLCB2YWx1ZSwgTWF0aC5tYXgoMCwgTWF0aC5taW4od2FudGVkLCBtb3N0RGVjaW1hbHMpKSk7XG59XG5cbi8qKiBXcml0ZXMgYSBudW1iZXIgYXMgYW4gaW5wdXQgc2hvd3MgaXQsIHNvIHRoYXQgYHJlYWROdW1iZXJgIHJlYWRzIGl0IGJhY2suICovXG5leHBvcnQgZnVuY3Rpb24gZWRpdGFibGUobG9jYWxlOiBzdHJpbmcsIHZhbHVlOiBudW1iZXIpOiBzdHJpbmcge1xuICAvLyBUd2VsdmUgZGlnaXRzIGhpZGUgd2hhdCBiaW5hcnkgZnJhY3Rpb25zIGFkZCwgYXMgaW4gMC4xICsgMC4yLiBgfHwgMGAgZHJvcHMgdGhlIHNpZ24gb2YgLTAuXG4gIGNvbnN0IHRpZHkgPSBOdW1iZXIuaXNJbnRlZ2VyKHZhbHVlKSA/IHZhbHVlIHx8IDAgOiBOdW1iZXIodmFsdWUudG9QcmVjaXNpb24oMTIpKTtcbiAgcmV0dXJuIGZvcm1hdE9mKGxvY2FsZSwgXCJhbGxcIikuZm9ybWF0KHRpZHkpO1xufVxuXG4vKiogV3JpdGVzIGEgbWVhc3VyZWQgdmFsdWUgd2l0aCBhbGwgdGhlIGRlY2ltYWxzIHRoYXQgaXQgaGFzLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGV4YWN0KGxvY2FsZTogc3RyaW5nLCB2YWx1ZTogbnVtYmVyKTogc3RyaW5nIHtcbiAgY29uc3QgWywgZGVjaW1hbHMgPSBcIlwiXSA9IGVkaXRhYmxlKGxvY2FsZSwgdmFsdWUpLnNwbGl0KGRlY2ltYWxNYXJrKGxvY2FsZSkpO1xuICByZXR1cm4gbWVhc3VyZWQobG9jYWxlLCB2YWx1ZSwgTWF0aC5taW4oZGVjaW1hbHMubGVuZ3RoLCAyMCkpO1xufVxuXG5leHBvcnQgY29uc3QgaXNOdW1iZXIgPSAodGV4dDogc3RyaW5nKTogYm9vbGVhbiA9PiAvXi0/KFxcZCtbLixdP1xcZCp8Wy4sXVxcZCspJC8udGVzdCh0ZXh0LnRyaW0oKSk7XG5cbi8qKlxuICogUmVhZHMgYSB0eXBlZCBudW1iZXIsIG9yIHJldHVybnMgbnVsbCBpZiBpdCBpcyBub25lLiBUaGUgb3RoZXIgbGFuZ3VhZ2UncyBkZWNpbWFsIG1hcmsgd2lsbCBkbyxcbiAqIHVubGVzcyBpdCBjb3VsZCBwYXJ0IGEgdGhvdXNhbmQsIGFzIGluIGFuIEVuZ2xpc2ggXCIxLDI1MFwiLlxuICovXG5leHBvcnQgZnVuY3Rpb24gcmVhZE51bWJlcihsb2NhbGU6IHN0cmluZywgdGV4dDogc3RyaW5nKTogbnVtYmVyIHwgbnVsbCB7XG4gIGNvbnN0IGhhc0ZvcmVpZ25NYXJrID0gIXRleHQuaW5jbHVkZXMoZGVjaW1hbE1hcmsobG9jYWxlKSk7XG4gIGNvbnN0IG1heUJlR3JvdXBlZCA9IGhhc0ZvcmVpZ25NYXJrICYmIC9eLT9bMS05XVxcZHswLDJ9Wy4sXVxcZHszfSQvLnRlc3QodGV4dC50cmltKCkpO1xuICByZXR1cm4gaXNOdW1iZXIodGV4dCkgJiYgIW1heUJlR3JvdXBlZCA/IE51bWJlcih0ZXh0LnJlcGxhY2UoXCIsXCIsIFwiLlwiKSkgOiBudWxsO1xufVxuIiwgIi8vIFRyYW5zbGF0aW9uIHRocm91Z2ggRGphbmdvJ3MgSmF2YVNjcmlwdCBjYXRhbG9nLCBhbmQgdGhlIGZvcm1hdHMgb2YgZGF0ZXMgYW5kIG51bWJlcnMuXG5pbXBvcnQge1xuICBkZWNpbWFsTWFyayxcbiAgZWRpdGFibGUsXG4gIGV4YWN0LFxuICBsb2NhbGlzZWQsXG4gIG1lYXN1cmVkLFxuICByZWFkTnVtYmVyLFxuICBzaWduaWZpY2FudCxcbn0gZnJvbSBcIi4vbnVtYmVyc1wiO1xuXG50eXBlIFZhbHVlcyA9IFJlY29yZDxzdHJpbmcsIHN0cmluZyB8IG51bWJlcj47XG5cbmRlY2xhcmUgY29uc3QgZGphbmdvOiB7XG4gIGdldHRleHQodGV4dDogc3RyaW5nKTogc3RyaW5nO1xuICBwZ2V0dGV4dChjb250ZXh0OiBzdHJpbmcsIHRleHQ6IHN0cmluZyk6IHN0cmluZztcbiAgbmdldHRleHQoc2luZ3VsYXI6IHN0cmluZywgbWFueTogc3RyaW5nLCBjb3VudDogbnVtYmVyKTogc3RyaW5nO1xufTtcblxuY29uc3QgZmlsbCA9ICh0ZXh0OiBzdHJpbmcsIHZhbHVlczogVmFsdWVzKTogc3RyaW5nID0+XG4gIHRleHQucmVwbGFjZSgvJVxcKChcXHcrKVxcKXMvZywgKF9tYXRjaCwgbmFtZTogc3RyaW5nKSA9PiB0eXBlZCh2YWx1ZXNbbmFtZV0pKTtcblxuZXhwb3J0IGNvbnN0IF8gPSAodGV4dDogc3RyaW5nLCB2YWx1ZXM6IFZhbHVlcyA9IHt9KTogc3RyaW5nID0+IGZpbGwoZGphbmdvLmdldHRleHQodGV4dCksIHZhbHVlcyk7XG5cbi8qKiBGb3IgYW4gRW5nbGlzaCB3b3JkIHRoYXQgaGFzIG1vcmUgdGhhbiBvbmUgc2Vuc2UuICovXG5leHBvcnQgY29uc3QgcGdldHRleHQgPSAoY29udGV4dDogc3RyaW5nLCB0ZXh0OiBzdHJpbmcpOiBzdHJpbmcgPT4gZGphbmdvLnBnZXR0ZXh0KGNvbnRleHQsIHRleHQpO1xuXG5leHBvcnQgY29uc3QgbmdldHRleHQgPSAoc2luZ3VsYXI6IHN0cmluZywgbWFueTogc3RyaW5nLCBjb3VudDogbnVtYmVyKTogc3RyaW5nID0+XG4gIGZpbGwoZGphbmdvLm5nZXR0ZXh0KHNpbmd1bGFyLCBtYW55LCBjb3VudCksIHsgY291bnQ6IGZvcm1hdE51bWJlcihjb3VudCkgfSk7XG5cbmNvbnN0IGxvY2FsZSA9ICgpOiBzdHJpbmcgPT4gZG9jdW1lbnQuZG9jdW1lbnRFbGVtZW50Lmxhbmc7XG5cbi8qKiBSZXR1cm5zIGEgZnVuY3Rpb24gdGhhdCBmb3JtYXRzIGRhdGVzLiBJdHMgZm9ybWF0IGlzIG1hZGUgb24gZmlyc3QgdXNlLCBhbmQgdGhlbiBrZXB0LiAqL1xuZnVuY3Rpb24gZGF0ZUZvcm1hdChvcHRpb25zOiBJbnRsLkRhdGVUaW1lRm9ybWF0T3B0aW9ucyk6IChkYXRlOiBEYXRlKSA9PiBzdHJpbmcge1xuICBsZXQgZm9ybWF0OiBJbnRsLkRhdGVUaW1lRm9ybWF0IHwgdW5kZWZpbmVkO1xuICByZXR1cm4gKGRhdGUpID0+IHtcbiAgICBmb3JtYXQgPz89IG5ldyBJbnRsLkRhdGVUaW1lRm9ybWF0KGxvY2FsZSgpLCBvcHRpb25zKTtcbiAgICByZXR1cm4gZm9ybWF0LmZvcm1hdChkYXRlKTtcbiAgfTtcbn1cblxuY29uc3QgZGF5ID0gZGF0ZUZvcm1hdCh7IGRhdGVTdHlsZTogXCJtZWRpdW1cIiB9KTtcbmNvbnN0IG1vbnRoID0gZGF0ZUZvcm1hdCh7IHllYXI6IFwibnVtZXJpY1wiLCBtb250aDogXCJzaG9ydFwiIH0pO1xuY29uc3QgbW9tZW50ID0gZGF0ZUZvcm1hdCh7IGRhdGVTdHlsZTogXCJtZWRpdW1cIiwgdGltZVN0eWxlOiBcInNob3J0XCIgfSk7XG5cbi8qKiBGb3JtYXRzIGEgeWVhciwgb3IgYSBjYWxlbmRhciBkYXRlLCB3aGljaCBubyB0aW1lIHpvbmUgbWF5IHNoaWZ0LiAqL1xuZXhwb3J0IGNvbnN0IGZvcm1hdERhdGUgPSAoaXNvOiBzdHJpbmcpOiBzdHJpbmcgPT5cbiAgaXNvLmxlbmd0aCA+IDQgPyBkYXkobmV3IERhdGUoYCR7aXNvfVQxMjowMGApKSA6IGlzbztcbmV4cG9ydCBjb25zdCBmb3JtYXRNb250aCA9IChpc286IHN0cmluZyk6IHN0cmluZyA9PiBtb250aChuZXcgRGF0ZShgJHtpc299VDEyOjAwYCkpO1xuZXhwb3J0IGNvbnN0IGZvcm1hdE1vbWVudCA9IChpc286IHN0cmluZyk6IHN0cmluZyA9PiBtb21lbnQobmV3IERhdGUoaXNvKSk7XG5cbmV4cG9ydCBjb25zdCBmb3JtYXROdW1iZXIgPSAodmFsdWU6IG51bWJlciwgZGlnaXRzID0gMCk6IHN0cmluZyA9PlxuICBsb2NhbGlzZWQobG9jYWxlKCksIHZhbHVlLCBkaWdpdHMpO1xuXG4vKiogRm9ybWF0cyBhIG1lYXN1cmVkIHZhbHVlIGFzIHRoZSByZXBvcnQgZG9lczogd2l0aCB0aGlzIG1hbnkgZGVjaW1hbHMsIG9yIHdpdGggYWxsIHRoYXQgaXQgaGFzLiAqL1xuZXhwb3J0IGNvbnN0IGZvcm1hdE1lYXN1cmVkID0gKHZhbHVlOiBudW1iZXIsIGRpZ2l0cz86IG51bWJlcik6IHN0cmluZyA9PlxuICBkaWdpdHMgPT09IHVuZGVmaW5lZCA/IGV4YWN0KGxvY2FsZSgpLCB2YWx1ZSkgOiBtZWFzdXJlZChsb2NhbGUoKSwgdmFsdWUsIGRpZ2l0cyk7XG5cbi8qKiBGb3JtYXRzIGEgbWVhc3VyZWQgdmFsdWUgd2l0aCB0aHJlZSBzaWduaWZpY2FudCBkaWdpdHMsIG9yIGFsbCB0aGF0IGFyZSBiZWZvcmUgdGhlIHBvaW50LiAqL1xuZXhwb3J0IGNvbnN0IGZvcm1hdEZpZ3VyZSA9ICh2YWx1ZTogbnVtYmVyLCBtb3N0RGVjaW1hbHMgPSA5KTogc3RyaW5nID0+XG4gIHNpZ25pZmljYW50KGxvY2FsZSgpLCB2YWx1ZSwgbW9zdERlY2ltYWxzKTtcblxuLyoqIEZvcm1hdHMgYSBudW1iZXIgYXMgYW4gaW5wdXQgc2hvd3MgaXQsIHNvIHRoYXQgYHBhcnNlTnVtYmVyYCByZWFkcyBpdCBiYWNrLiAqL1xuZXhwb3J0IGNvbnN0IHR5cGVkTnVtYmVyID0gKHZhbHVlOiBudW1iZXIgfCBudWxsIHwgdW5kZWZpbmVkKTogc3RyaW5nID0+XG4gIHZhbHVlID09PSBudWxsIHx8IHZhbHVlID09PSB1bmRlZmluZWQgPyBcIlwiIDogZWRpdGFibGUobG9jYWxlKCksIHZhbHVlKTtcblxuLyoqIEZvcm1hdHMgYSB2YWx1ZSB0aGF0IGlzIGEgbnVtYmVyIHVudGlsIHNvbWVvbmUgdHlwZXMgb3ZlciBpdC4gKi9cbmV4cG9ydCBjb25zdCB0eXBlZCA9ICh2YWx1ZTogdW5rbm93bik6IHN0cmluZyA9PlxuICB0eXBlb2YgdmFsdWUgPT09IFwibnVtYmVyXCIgPyB0eXBlZE51bWJlcih2YWx1ZSkgOiBTdHJpbmcodmFsdWUgPz8gXCJcIik7XG5cbi8qKiBUYWtlcyBlaXRoZXIgbWFyayBhcyB0aGUgZGVjaW1hbCBvbmUsIGZvciBhIG51bWJlciBiZWxvdyBhIHRob3VzYW5kIHN1Y2ggYXMgYSBsYXRpdHVkZS4gKi9cbmV4cG9ydCBjb25zdCB3aXRoTWFyayA9ICh0ZXh0OiBzdHJpbmcpOiBzdHJpbmcgPT4gdGV4dC5yZXBsYWNlKC9bLixdLywgZGVjaW1hbE1hcmsobG9jYWxlKCkpKTtcblxuZXhwb3J0IGNvbnN0IHR5cGVkRml4ZWQgPSAodmFsdWU6IG51bWJlciwgZGlnaXRzOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgd2l0aE1hcmsodmFsdWUudG9GaXhlZChkaWdpdHMpKTtcblxuLyoqIEpvaW5zIG51bWJlcnMgd2l0aCBjb21tYXMsIG9yIHdpdGggc2VtaWNvbG9ucyB3aGVyZSB0aGUgbnVtYmVycyBoYXZlIGNvbW1hcy4gKi9cbmV4cG9ydCBjb25zdCBzZXJpZXMgPSAoZmlndXJlczogc3RyaW5nW10pOiBzdHJpbmcgPT5cbiAgZmlndXJlcy5qb2luKGRlY2ltYWxNYXJrKGxvY2FsZSgpKSA9PT0gXCIsXCIgPyBcIjsgXCIgOiBcIiwgXCIpO1xuXG4vKiogUmVhZHMgYSB0eXBlZCBudW1iZXIuIFJldHVybnMgbnVsbCBmb3IgYSBibGFuaywgYW5kIHRocm93cyBhIG1lc3NhZ2UgZm9yIHRoZSB1c2VyIG90aGVyd2lzZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBwYXJzZU51bWJlcih0ZXh0OiBzdHJpbmcsIGxhYmVsOiBzdHJpbmcpOiBudW1iZXIgfCBudWxsIHtcbiAgaWYgKCF0ZXh0LnRyaW0oKSkgcmV0dXJuIG51bGw7XG4gIGNvbnN0IHZhbHVlID0gcmVhZE51bWJlcihsb2NhbGUoKSwgdGV4dCk7XG4gIGlmICh2YWx1ZSA9PT0gbnVsbCkge1xuICAgIHRocm93IG5ldyBFcnJvcihcbiAgICAgIF8oXCIlKGxhYmVsKXM6IHdyaXRlIGEgbnVtYmVyIGxpa2UgMTI1MCBvciAwLjUsIG5vdCBcdTIwMUMlKHRleHQpc1x1MjAxRC5cIiwgeyBsYWJlbCwgdGV4dCB9KSxcbiAgICApO1xuICB9XG4gIHJldHVybiB2YWx1ZTtcbn1cblxuZXhwb3J0IGZ1bmN0aW9uIHRvZGF5KCk6IHN0cmluZyB7XG4gIGNvbnN0IG5vdyA9IG5ldyBEYXRlKCk7XG4gIHJldHVybiBuZXcgRGF0ZShub3cuZ2V0VGltZSgpIC0gbm93LmdldFRpbWV6b25lT2Zmc2V0KCkgKiA2MF8wMDApLnRvSVNPU3RyaW5nKCkuc2xpY2UoMCwgMTApO1xufVxuXG5jb25zdCBwbGFpbiA9ICh0ZXh0OiBzdHJpbmcpOiBzdHJpbmcgPT4gdGV4dC5ub3JtYWxpemUoXCJORkRcIikucmVwbGFjZSgvXFxwe019L2d1LCBcIlwiKS50b0xvd2VyQ2FzZSgpO1xuXG4vKiogQSB0ZXN0IGZvciB0ZXh0cyB0aGF0IGhhdmUgZXZlcnkgd29yZCBvZiB0aGUgc2VhcmNoLCB3aGF0ZXZlciB0aGUgY2FzZSBhbmQgYWNjZW50cy4gKi9cbmV4cG9ydCBmdW5jdGlvbiBtYXRjaGVyKHNlYXJjaDogc3RyaW5nKTogKHRleHQ6IHN0cmluZykgPT4gYm9vbGVhbiB7XG4gIGNvbnN0IHdvcmRzID0gcGxhaW4oc2VhcmNoKS5zcGxpdCgvXFxzKy8pO1xuICByZXR1cm4gKHRleHQpID0+IHtcbiAgICBjb25zdCBoYXlzdGFjayA9IHBsYWluKHRleHQpO1xuICAgIHJldHVybiB3b3Jkcy5ldmVyeSgod29yZCkgPT4gaGF5c3RhY2suaW5jbHVkZXMod29yZCkpO1xuICB9O1xufVxuXG5leHBvcnQgY29uc3QgbWF0Y2hlcyA9ICh0ZXh0OiBzdHJpbmcsIHNlYXJjaDogc3RyaW5nKTogYm9vbGVhbiA9PiBtYXRjaGVyKHNlYXJjaCkodGV4dCk7XG4iLCAiLy8gVGhlIHdvcmRzIGZvciBmaW5kaW5ncywgZWxlbWVudHMsIHJhdGluZ3MgYW5kIG1lYXN1cmVtZW50cywgYXMgZmFyIGFzIHRoZXkgbmVlZCBubyBzdGF0ZS5cbi8vIFRoZSByZXBvcnQgaGFzIHRoZSBzYW1lIHJ1bGVzLCBhbmQgdGVzdHMvc2hhcmVkX3J1bGVzL2Nhc2VzLmpzb24gaG9sZHMgYm90aCB0byB0aGVtLlxuaW1wb3J0IHR5cGUgeyBFbGVtZW50UmVmLCBWYWx1ZXMgfSBmcm9tIFwiLi4vcmVjb3JkL2NvbW1vblwiO1xuaW1wb3J0IHR5cGUgeyBTY2FsZSwgU2NoZW1lRmllbGQgfSBmcm9tIFwiLi4vcmVjb3JkL3NjaGVtZXNcIjtcbmltcG9ydCB0eXBlIHsgRmluZGluZywgR3JvdXAsIEluc3BlY3Rpb24sIE1lYXN1cmVtZW50IH0gZnJvbSBcIi4uL3JlY29yZC90eXBlc1wiO1xuaW1wb3J0IHsgXywgZm9ybWF0TWVhc3VyZWQsIHNlcmllcywgdHlwZWQgfSBmcm9tIFwiLi90ZXh0XCI7XG5cbi8qKiBcIklmY1JlaW5mb3JjaW5nQmFyXCIgYmVjb21lcyBcIlJlaW5mb3JjaW5nIGJhclwiLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGNsYXNzTGFiZWwoaWZjQ2xhc3M6IHN0cmluZyk6IHN0cmluZyB7XG4gIGlmICgvXmlmYyhCdWlsZGluZ0VsZW1lbnQpP1Byb3h5JC9pLnRlc3QoaWZjQ2xhc3MpKSByZXR1cm4gXyhcIlVuY2xhc3NpZmllZCBlbGVtZW50XCIpO1xuICBjb25zdCBuYW1lID0gaWZjQ2xhc3MucmVwbGFjZSgvXklmY3woU3RhbmRhcmR8RWxlbWVudGVkKUNhc2UkL2dpLCBcIlwiKTtcbiAgcmV0dXJuIG5hbWUucmVwbGFjZSgvKD88PVthLXpdKVtBLVpdL2csIChsZXR0ZXIpID0+IGAgJHtsZXR0ZXIudG9Mb3dlckNhc2UoKX1gKTtcbn1cblxuLyoqIFJldml0IHdyaXRlcyBcIkZhbWlseTpUeXBlOjEyMzQ1NlwiLCBvZnRlbiB3aXRoIGZhbWlseSBhbmQgdHlwZSBhbGlrZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBlbGVtZW50TGFiZWwoeyBuYW1lLCBjbGFzczogaWZjQ2xhc3MgfTogRWxlbWVudFJlZik6IHN0cmluZyB7XG4gIGNvbnN0IHBhcnRzID0gL15bXjpdKzouKzpcXGR7NCx9KDpcXGQrKT8kLy50ZXN0KG5hbWUpXG4gICAgPyBuYW1lLnJlcGxhY2UoLyg6XFxkKykrJC8sIFwiXCIpLnNwbGl0KFwiOlwiKVxuICAgIDogW25hbWVdO1xuICByZXR1cm4gWy4uLm5ldyBTZXQocGFydHMubWFwKChwYXJ0KSA9PiBwYXJ0LnRyaW0oKSkpXS5qb2luKFwiLCBcIikgfHwgY2xhc3NMYWJlbChpZmNDbGFzcyk7XG59XG5cbmV4cG9ydCBmdW5jdGlvbiBlbGVtZW50T2YoZmluZGluZzogRmluZGluZyk6IEVsZW1lbnRSZWYgfCBudWxsIHtcbiAgY29uc3QgeyBlbGVtZW50LCBlbGVtZW50X2NsYXNzLCBlbGVtZW50X25hbWUgfSA9IGZpbmRpbmc7XG4gIHJldHVybiBlbGVtZW50XG4gICAgPyB7IGdsb2JhbF9pZDogZWxlbWVudCwgY2xhc3M6IGVsZW1lbnRfY2xhc3MgPz8gXCJcIiwgbmFtZTogZWxlbWVudF9uYW1lID8/IFwiXCIgfVxuICAgIDogbnVsbDtcbn1cblxuLyoqIFNheXMgd2hlcmUgYSBmaW5kaW5nIGlzOiBpdHMgcGFydCwgYW5kIGl0cyBwbGFjZSBvciBlbHNlIGl0cyBlbGVtZW50J3MgbmFtZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBwbGFjZUxhYmVsKGZpbmRpbmc6IEZpbmRpbmcpOiBzdHJpbmcge1xuICBjb25zdCBlbGVtZW50ID0gZWxlbWVudE9mKGZpbmRpbmcpO1xuICBjb25zdCBuYW1lcyA9IFtmaW5kaW5nLnBhcnQsIGZpbmRpbmcucGxhY2UgfHwgKGVsZW1lbnQgJiYgZWxlbWVudExhYmVsKGVsZW1lbnQpKV0uZmlsdGVyKEJvb2xlYW4pO1xuICByZXR1cm4gbmFtZXMuam9pbihcIiwgXCIpIHx8IChlbGVtZW50ID8gXyhcIkVsZW1lbnQgbm90IGluIGEgbW9kZWxcIikgOiBfKFwiTm8gZWxlbWVudFwiKSk7XG59XG5cbi8qKiBcdTIwMUNBbm90aGVyIG9ic2VydmF0aW9uXHUyMDFEIHNheXMgbm90aGluZywgc28gaXRzIG93biB3b3JkcyBzdGFuZCBmb3IgaXQuICovXG5leHBvcnQgZnVuY3Rpb24gdGl0bGVPZih7IHR5cGUsIHR5cGVfbmFtZSwgZGVzY3JpcHRpb24gfTogRmluZGluZyk6IHN0cmluZyB7XG4gIGNvbnN0IFtmaXJzdExpbmVdID0gZGVzY3JpcHRpb24uc3BsaXQoXCJcXG5cIiwgMSk7XG4gIGNvbnN0IGZpdHNBVGl0bGUgPSBmaXJzdExpbmUgIT09IFwiXCIgJiYgWy4uLmZpcnN0TGluZV0ubGVuZ3RoIDw9IDgwO1xuICByZXR1cm4gdHlwZSA9PT0gXCJcXFxcXCIgJiYgZml0c0FUaXRsZSA/IGZpcnN0TGluZSA6IHR5cGVfbmFtZTtcbn1cblxuZXhwb3J0IGNvbnN0IGZpbmRpbmdMYWJlbCA9IChmaW5kaW5nOiBGaW5kaW5nKTogc3RyaW5nID0+XG4gIF8oXCJGaW5kaW5nICUobnVtYmVyKXM6ICUodHlwZSlzXCIsIHsgbnVtYmVyOiBmaW5kaW5nLm51bWJlciwgdHlwZTogdGl0bGVPZihmaW5kaW5nKSB9KTtcblxuZXhwb3J0IGNvbnN0IGdyb3VwTGFiZWwgPSAoZ3JvdXA6IEdyb3VwKTogc3RyaW5nID0+XG4gIGdyb3VwLm5hbWUgfHwgXyhcIkRhbWFnZSBncm91cCAlKG51bWJlcilzXCIsIHsgbnVtYmVyOiBncm91cC5udW1iZXIgfSk7XG5cbmV4cG9ydCBjb25zdCBwb3NpdGlvbkxhYmVsID0gKHBvc2l0aW9uOiBudW1iZXJbXSk6IHN0cmluZyA9PlxuICBgJHtzZXJpZXMocG9zaXRpb24ubWFwKCh2YWx1ZSwgYXhpcykgPT4gYCR7XCJYWVpcIltheGlzXX1cXHUwMGEwJHtmb3JtYXRNZWFzdXJlZCh2YWx1ZSwgMil9YCkpfVxcdTAwYTBtYDtcblxuZXhwb3J0IGludGVyZmFjZSBCYWRnZSB7XG4gIHRleHQ6IHN0cmluZztcbiAgbGFiZWw6IHN0cmluZztcbiAgY29sb3VyOiBudW1iZXI7XG59XG5cbi8qKiBSZXR1cm5zIHRoZSBudW1iZXIsIHRoZSBiYW5kJ3MgbmFtZSBhbmQgdGhlIGNvbG91ciB0aGF0IHNob3cgYSByYXRpbmcgb24gdGhpcyBzY2FsZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBiYWRnZU9mKHZhbHVlOiBudW1iZXIgfCBudWxsLCBzY2FsZTogU2NhbGUgfCBudWxsKTogQmFkZ2Uge1xuICBpZiAodmFsdWUgPT09IG51bGwgfHwgIXNjYWxlKSByZXR1cm4geyB0ZXh0OiBcIlx1MjAxM1wiLCBsYWJlbDogXyhcIk5vdCByYXRlZFwiKSwgY29sb3VyOiAwIH07XG4gIGNvbnN0IHsgbGFiZWwsIGNvbG91ciB9ID1cbiAgICBzY2FsZS5iYW5kcy5maW5kKCh7IHVwX3RvIH0pID0+IHZhbHVlIDw9IHVwX3RvKSA/PyBzY2FsZS5iYW5kc1tzY2FsZS5iYW5kcy5sZW5ndGggLSAxXTtcbiAgcmV0dXJuIHsgdGV4dDogZm9ybWF0TWVhc3VyZWQodmFsdWUsIHNjYWxlLmRpZ2l0cyksIGxhYmVsLCBjb2xvdXIgfTtcbn1cblxuZXhwb3J0IGNvbnN0IGNob2ljZUxhYmVsID0gKGZpZWxkOiBTY2hlbWVGaWVsZCwgdmFsdWU6IHN0cmluZyB8IG51bWJlciB8IHVuZGVmaW5lZCk6IHN0cmluZyA9PlxuICBmaWVsZC5jaG9pY2VzLmZpbmQoKGNob2ljZSkgPT4gY2hvaWNlLnZhbHVlID09PSB2YWx1ZSk/LmxhYmVsID8/IHR5cGVkKHZhbHVlKTtcblxuLyoqIExpc3RzIGEgc2V2ZXJpdHkncyB2YWx1ZXMuIEEgZmllbGQgd2hvc2Uga2V5IGlzIG9uZSBsZXR0ZXIsIHN1Y2ggYXMgUywgc2hvd3MgdGhhdCBsZXR0ZXIgdG9vLiAqL1xuZXhwb3J0IGNvbnN0IHNldmVyaXR5VGV4dCA9IChzZXZlcml0eTogVmFsdWVzLCBmaWVsZHM6IFNjaGVtZUZpZWxkW10pOiBzdHJpbmcgPT5cbiAgZmllbGRzXG4gICAgLmZpbHRlcigoeyBrZXkgfSkgPT4ga2V5IGluIHNldmVyaXR5KVxuICAgIC5tYXAoKGZpZWxkKSA9PiB7XG4gICAgICBjb25zdCBsZXR0ZXIgPSBmaWVsZC5rZXkubGVuZ3RoID09PSAxID8gYCR7ZmllbGQua2V5fVxcdTAwYTBgIDogXCJcIjtcbiAgICAgIHJldHVybiBsZXR0ZXIgKyBjaG9pY2VMYWJlbChmaWVsZCwgc2V2ZXJpdHlbZmllbGQua2V5XSk7XG4gICAgfSlcbiAgICAuam9pbihcIiwgXCIpO1xuXG4vKiogVHJhbnNsYXRlcyBhIG5hbWUsIGEgY2hvaWNlIG9yIGEgdW5pdCBhcyBpdCBpcyBzdG9yZWQuICovXG50eXBlIFRyYW5zbGF0ZSA9IChzdG9yZWQ6IHN0cmluZykgPT4gc3RyaW5nO1xuXG5leHBvcnQgY29uc3Qgc2VyaWVzVGV4dCA9ICh7IG5hbWUsIHNldCB9OiBNZWFzdXJlbWVudCwgdHJhbnNsYXRlOiBUcmFuc2xhdGUpOiBzdHJpbmcgPT5cbiAgc2V0ID8gYCR7dHJhbnNsYXRlKG5hbWUpfSAoJHt0cmFuc2xhdGUoc2V0KX0pYCA6IHRyYW5zbGF0ZShuYW1lKTtcblxuZXhwb3J0IGZ1bmN0aW9uIHJlYWRpbmdUZXh0KHsgdmFsdWUsIHVuaXQgfTogTWVhc3VyZW1lbnQsIHRyYW5zbGF0ZTogVHJhbnNsYXRlKTogc3RyaW5nIHtcbiAgaWYgKHR5cGVvZiB2YWx1ZSA9PT0gXCJib29sZWFuXCIpIHJldHVybiB2YWx1ZSA/IF8oXCJZZXNcIikgOiBfKFwiTm9cIik7XG4gIGNvbnN0IHNob3duID0gdHlwZW9mIHZhbHVlID09PSBcIm51bWJlclwiID8gZm9ybWF0TWVhc3VyZWQodmFsdWUpIDogdHJhbnNsYXRlKHZhbHVlKTtcbiAgcmV0dXJuIGAke3Nob3dufVxcdTAwYTAke3RyYW5zbGF0ZSh1bml0KX1gLnRyaW0oKTtcbn1cblxuZXhwb3J0IGNvbnN0IG1lYXN1cmVtZW50c1RleHQgPSAocm93czogTWVhc3VyZW1lbnRbXSwgdHJhbnNsYXRlOiBUcmFuc2xhdGUpOiBzdHJpbmcgPT5cbiAgcm93cy5tYXAoKHJvdykgPT4gYCR7c2VyaWVzVGV4dChyb3csIHRyYW5zbGF0ZSl9OiAke3JlYWRpbmdUZXh0KHJvdywgdHJhbnNsYXRlKX1gKS5qb2luKFwiOyBcIik7XG5cbmV4cG9ydCBjb25zdCBzdGF0dXNMYWJlbCA9IChzdGF0dXM6IEluc3BlY3Rpb25bXCJzdGF0dXNcIl0pOiBzdHJpbmcgPT5cbiAgKHsgZHJhZnQ6IF8oXCJEcmFmdFwiKSwgc3VibWl0dGVkOiBfKFwiU3VibWl0dGVkXCIpLCBhcHByb3ZlZDogXyhcIkFwcHJvdmVkXCIpIH0pW3N0YXR1c107XG4iLCAiLy8gV2hpY2ggbGltaXQgYXBwbGllcyB0byBhIGZpbGUsIHNvIHRoYXQgb25lIHBhc3QgaXQgaXMgcmVmdXNlZCBiZWZvcmUgaXQgaXMgc2VudC5cblxuLyoqIEp1ZGdlZCBieSBpdHMgZmlyc3QgYnl0ZXMuIFRoZSBzZXJ2ZXIganVkZ2VzIGFnYWluLCBhbmQgbW9yZSBjbG9zZWx5LiAqL1xuZXhwb3J0IGFzeW5jIGZ1bmN0aW9uIHB1cnBvc2VPZihmaWxlOiBCbG9iKTogUHJvbWlzZTxcImRvY3VtZW50XCIgfCBcInBob3RvXCIgfCBcInZpZGVvXCI+IHtcbiAgY29uc3Qgc3RhcnQgPSBTdHJpbmcuZnJvbUNoYXJDb2RlKC4uLm5ldyBVaW50OEFycmF5KGF3YWl0IGZpbGUuc2xpY2UoMCwgMTIpLmFycmF5QnVmZmVyKCkpKTtcbiAgaWYgKHN0YXJ0LnN0YXJ0c1dpdGgoXCIlUERGXCIpKSByZXR1cm4gXCJkb2N1bWVudFwiO1xuICBjb25zdCBpc0ltYWdlID0gL14oXFx4ZmZcXHhkOFxceGZmfFxceDg5UE5HfElJfE1NfFJJRkYuezR9V0VCUHwuezR9ZnR5cChoZWl8aGV2fG1pZnxtc2YpKS9zLnRlc3QoXG4gICAgc3RhcnQsXG4gICk7XG4gIHJldHVybiBpc0ltYWdlID8gXCJwaG90b1wiIDogXCJ2aWRlb1wiO1xufVxuIiwgIi8vIFRoZSBlbnRyaWVzIHRoYXQgd2FpdCB0byBiZSBzZW50LCBhbmQgdGhlIHJ1bGVzIGZvciBvcmRlcmluZyBhbmQgbWVyZ2luZyB0aGVtLiBBbGwgaXMgcHVyZS5cbi8vIFBob25lcyBzdG9yZSBlbnRyaWVzIGFzIHRoZXkgYXJlLCBzbyBhIGZpZWxkJ3MgbmFtZSBtdXN0IG5ldmVyIGNoYW5nZS5cbmltcG9ydCB0eXBlIHsgRmluZGluZyB9IGZyb20gXCIuLi9yZWNvcmQvdHlwZXNcIjtcblxuLyoqIFRoZSByZWFzb24gd2h5IHRoZSBzZXJ2ZXIgcmVmdXNlZCBhbiBlbnRyeS4gVGhlIGVudHJ5IHRoZW4gd2FpdHMgZm9yIHRoZSB1c2VyJ3MgZGVjaXNpb24uICovXG5leHBvcnQgaW50ZXJmYWNlIFByb2JsZW0ge1xuICAvKiogVGhlIEFQSSdzIGNvZGUsIG9yIFwicmVtb3ZlZFwiLiAqL1xuICBjb2RlOiBzdHJpbmc7XG4gIHRleHQ6IHN0cmluZztcbiAgLyoqIFRoZSBmaW5kaW5nIGFzIHNvbWVvbmUgZWxzZSBoYXMgbGVmdCBpdC4gKi9cbiAgdGhlaXJzPzogRmluZGluZztcbn1cblxuaW50ZXJmYWNlIEVudHJ5QmFzZSB7XG4gIGtleTogc3RyaW5nO1xuICBpbnNwZWN0aW9uOiBudW1iZXI7XG4gIHNjaGVtZTogc3RyaW5nO1xuICAvKiogVGhlIGZpbmRpbmcncyBpZCBvciwgdW50aWwgaXQgaGFzIG9uZSwgdGhlIGtleSBvZiB0aGUgZW50cnkgdGhhdCBjcmVhdGVzIGl0LiAqL1xuICBmaW5kaW5nOiBudW1iZXIgfCBzdHJpbmc7XG4gIHByb2JsZW0/OiBQcm9ibGVtO1xufVxuXG4vKiogQSBuZXcgZmluZGluZywgb3IgYSBjaGFuZ2UgdG8gb25lLiAqL1xuZXhwb3J0IGludGVyZmFjZSBGaW5kaW5nRW50cnkgZXh0ZW5kcyBFbnRyeUJhc2Uge1xuICBraW5kOiBcImNyZWF0ZVwiIHwgXCJjaGFuZ2VcIjtcbiAgLyoqIFRoZSBmaW5kaW5nIGFzIHRoZSB1c2VyIHNhdyBpdCB3aGVuIHRoZXkgYmVnYW4gdGhlIGNoYW5nZS4gKi9cbiAgYmFzZTogRmluZGluZztcbiAgLyoqIFRoZSBmaWVsZHMgdGhhdCB0aGUgdXNlciBlbnRlcmVkLCB3aGljaCBiZWNvbWUgdGhlIHJlcXVlc3QncyBib2R5LiAqL1xuICBzYWlkOiBQYXJ0aWFsPEZpbmRpbmc+O1xuICAvKiogVGhlIG5hbWVzIG9mIHRoZSB0eXBlIGFuZCB0aGUgZWxlbWVudCBpbiBgc2FpZGAsIHdoaWNoIHNob3cgdW50aWwgdGhlIHNlcnZlciBhbnN3ZXJzLiAqL1xuICBuYW1lczogUGFydGlhbDxGaW5kaW5nPjtcbn1cblxuZXhwb3J0IGludGVyZmFjZSBVcGxvYWRFbnRyeSBleHRlbmRzIEVudHJ5QmFzZSB7XG4gIGtpbmQ6IFwicGhvdG9cIjtcbiAgLyoqIFRoZSBrZXkgb2YgdGhlIGZpbGUgaW4gdGhlIGRldmljZSdzIHN0b3JlLiAqL1xuICBmaWxlOiBzdHJpbmc7XG4gIG5hbWU6IHN0cmluZztcbiAgc2l6ZTogbnVtYmVyO1xuICAvKiogVGhlIGZpbmRpbmcncyBudW1iZXIsIGlmIGl0IGhhcyBvbmUuICovXG4gIG51bWJlcjogbnVtYmVyO1xuICAvKiogVGhlIGtleSBvZiB0aGUgZW50cnkgdGhhdCB3YXMgc2F2ZWQgd2l0aCB0aGlzIHBob3RvLCBhbmQgaXMgc2VudCBiZWZvcmUgaXQuICovXG4gIGFmdGVyPzogc3RyaW5nO1xufVxuXG5leHBvcnQgdHlwZSBRdWV1ZUVudHJ5ID0gRmluZGluZ0VudHJ5IHwgVXBsb2FkRW50cnk7XG5cbmV4cG9ydCBjb25zdCBpc0ZpbmRpbmdFbnRyeSA9IChlbnRyeTogUXVldWVFbnRyeSk6IGVudHJ5IGlzIEZpbmRpbmdFbnRyeSA9PiBlbnRyeS5raW5kICE9PSBcInBob3RvXCI7XG5cbi8qKiBXaGF0IGEgcGVyc29uIGNhbiBzYXkgb2YgYSBmaW5kaW5nLiAqL1xuY29uc3QgRklFTERTID0gW1xuICAuLi5bXCJ0eXBlXCIsIFwiZGVzY3JpcHRpb25cIiwgXCJwYXJ0XCIsIFwiZWxlbWVudFwiLCBcInBvc2l0aW9uXCIsIFwib3V0Y29tZVwiLCBcIm1lcmdlZF9pbnRvXCJdLFxuICAuLi5bXCJzZXZlcml0eVwiLCBcIm1lYXN1cmVtZW50c1wiLCBcInBhcnRfb2ZcIiwgXCJjYXVzZXNcIl0sXG5dIGFzIChrZXlvZiBGaW5kaW5nKVtdO1xuXG4vKiogUmVtb3ZlcyB3aGF0IHRoZSBzZXJ2ZXIgY2hhbmdlcyBhcyBpdCBzdG9yZXMgYSB2YWx1ZTogb3V0ZXIgc3BhY2VzLCBhbmQgdGhlIG9yZGVyIG9mIGtleXMuICovXG5mdW5jdGlvbiBub3JtYWxpc2VkKHZhbHVlOiB1bmtub3duKTogdW5rbm93biB7XG4gIGlmICh0eXBlb2YgdmFsdWUgPT09IFwic3RyaW5nXCIpIHJldHVybiB2YWx1ZS50cmltKCk7XG4gIGlmIChBcnJheS5pc0FycmF5KHZhbHVlKSkgcmV0dXJuIHZhbHVlLm1hcChub3JtYWxpc2VkKTtcbiAgaWYgKCF2YWx1ZSB8fCB0eXBlb2YgdmFsdWUgIT09IFwib2JqZWN0XCIpIHJldHVybiB2YWx1ZSA/PyBudWxsO1xuICByZXR1cm4gT2JqZWN0LmVudHJpZXModmFsdWUpXG4gICAgLm1hcCgoW2tleSwgcGFydF0pID0+IFtrZXksIG5vcm1hbGlzZWQocGFydCldKVxuICAgIC5zb3J0KCk7XG59XG5cbi8qKiBSZXR1cm5zIGEgdGV4dCB0aGF0IGlzIGVxdWFsIGZvciB0d28gdmFsdWVzIGlmIHRoZSBzZXJ2ZXIgd291bGQgc3RvcmUgdGhlbSBhbGlrZS4gKi9cbmZ1bmN0aW9uIGNvbXBhcmFibGUoZmluZGluZzogUGFydGlhbDxGaW5kaW5nPiwgbmFtZToga2V5b2YgRmluZGluZyk6IHN0cmluZyB7XG4gIGNvbnN0IHZhbHVlID0gbmFtZSA9PT0gXCJjYXVzZXNcIiA/IGZpbmRpbmcuY2F1c2VzPy50b1NvcnRlZCgpIDogZmluZGluZ1tuYW1lXTtcbiAgcmV0dXJuIEpTT04uc3RyaW5naWZ5KG5vcm1hbGlzZWQodmFsdWUpKTtcbn1cblxuLyoqIFJldHVybnMgdGhlIG5hbWVzIG9mIHRoZSBmaWVsZHMgdGhhdCBhcmUgc2V0IGluIGBmaWVsZHNgIGFuZCBoYXZlIGFub3RoZXIgdmFsdWUgaW4gYG90aGVyYC4gKi9cbmV4cG9ydCBmdW5jdGlvbiBkaWZmZXJpbmdGaWVsZHMoZmllbGRzOiBQYXJ0aWFsPEZpbmRpbmc+LCBvdGhlcjogRmluZGluZyk6IChrZXlvZiBGaW5kaW5nKVtdIHtcbiAgcmV0dXJuIEZJRUxEUy5maWx0ZXIoXG4gICAgKG5hbWUpID0+IGZpZWxkc1tuYW1lXSAhPT0gdW5kZWZpbmVkICYmIGNvbXBhcmFibGUoZmllbGRzLCBuYW1lKSAhPT0gY29tcGFyYWJsZShvdGhlciwgbmFtZSksXG4gICk7XG59XG5cbmZ1bmN0aW9uIG1hcmtlZEFzU2VlbihmaW5kaW5nOiBGaW5kaW5nKTogRmluZGluZyB7XG4gIHJldHVybiBmaW5kaW5nLm91dGNvbWUgPT09IFwibm90X3JldmlzaXRlZFwiID8geyAuLi5maW5kaW5nLCBvdXRjb21lOiBcInNlZW5cIiB9IDogZmluZGluZztcbn1cblxuLyoqXG4gKiBUZWxscyB3aGV0aGVyIHNvbWVvbmUgaGFzIGNoYW5nZWQgYSBmaWVsZCBvZiB0aGUgZmluZGluZy4gSXRzIHJldmlzaW9uIGNhbm5vdCB0ZWxsIHRoYXQsIHNpbmNlIGFcbiAqIHBob3RvIG9yIGEgc2hhcGUgcmFpc2VzIGl0IHRvby5cbiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGNoYW5nZWRTaW5jZShiYXNlOiBGaW5kaW5nLCBub3c6IEZpbmRpbmcpOiBib29sZWFuIHtcbiAgcmV0dXJuIGRpZmZlcmluZ0ZpZWxkcyhtYXJrZWRBc1NlZW4oYmFzZSksIG1hcmtlZEFzU2Vlbihub3cpKS5sZW5ndGggPiAwO1xufVxuXG4vKiogVGVsbHMgd2hldGhlciB0aGUgdXNlciBtdXN0IGRlY2lkZSBiZXR3ZWVuIHRoZWlyIGVudHJ5IGFuZCBhIGNvbGxlYWd1ZSdzIHZlcnNpb24uICovXG5leHBvcnQgZnVuY3Rpb24gY29uZmxpY3RzV2l0aChlbnRyeTogRmluZGluZ0VudHJ5LCB0aGVpcnM6IEZpbmRpbmcpOiBib29sZWFuIHtcbiAgLy8gQSBjb2xsZWFndWUncyBwaG90byBjaGFuZ2VzIG5vIGZpZWxkLCB5ZXQgaXQgY29udHJhZGljdHMgd2hvZXZlciBzYXlzIHRoYXQgdGhlIGRhbWFnZSBpcyBnb25lLlxuICBjb25zdCBzYXlzSXRJc0dvbmUgPSBlbnRyeS5zYWlkLm91dGNvbWUgPT09IFwicmVwYWlyZWRcIiB8fCBlbnRyeS5zYWlkLm91dGNvbWUgPT09IFwibm90X2ZvdW5kXCI7XG4gIGNvbnN0IHdhc1NlZW5NZWFud2hpbGUgPSBlbnRyeS5iYXNlLm91dGNvbWUgPT09IFwibm90X3JldmlzaXRlZFwiICYmIHRoZWlycy5vdXRjb21lID09PSBcInNlZW5cIjtcbiAgcmV0dXJuIGNoYW5nZWRTaW5jZShlbnRyeS5iYXNlLCB0aGVpcnMpIHx8IChzYXlzSXRJc0dvbmUgJiYgd2FzU2Vlbk1lYW53aGlsZSk7XG59XG5cbi8qKiBSZXR1cm5zIHRoZSBmaW5kaW5nIGFzIGl0IHdpbGwgYmUgb25jZSB0aGUgc2VydmVyIGhhcyB0aGUgZW50cnkuICovXG5leHBvcnQgZnVuY3Rpb24gd2l0aEVudHJ5QXBwbGllZChmaW5kaW5nOiBGaW5kaW5nLCBlbnRyeTogUXVldWVFbnRyeSk6IEZpbmRpbmcge1xuICBpZiAoIWlzRmluZGluZ0VudHJ5KGVudHJ5KSkgcmV0dXJuIG1hcmtlZEFzU2VlbihmaW5kaW5nKTtcbiAgY29uc3QgY2hhbmdlZCA9IGRpZmZlcmluZ0ZpZWxkcyhlbnRyeS5zYWlkLCBmaW5kaW5nKTtcbiAgY29uc3QgY2hhbmdlc0FueSA9ICguLi5uYW1lczogKGtleW9mIEZpbmRpbmcpW10pOiBib29sZWFuID0+XG4gICAgbmFtZXMuc29tZSgobmFtZSkgPT4gY2hhbmdlZC5pbmNsdWRlcyhuYW1lKSk7XG4gIGNvbnN0IHNob3dzSXRXYXNTZWVuID0gY2hhbmdlc0FueShcInR5cGVcIiwgXCJkZXNjcmlwdGlvblwiLCBcIm1lYXN1cmVtZW50c1wiLCBcInNldmVyaXR5XCIpO1xuICBjb25zdCBiZWZvcmUgPSBzaG93c0l0V2FzU2VlbiA/IG1hcmtlZEFzU2VlbihmaW5kaW5nKSA6IGZpbmRpbmc7XG4gIGNvbnN0IGFmdGVyID0geyAuLi5iZWZvcmUsIC4uLmVudHJ5LnNhaWQsIC4uLmVudHJ5Lm5hbWVzIH07XG4gIGlmIChhZnRlci5vdXRjb21lICE9PSBcIm1lcmdlZFwiKSBhZnRlci5tZXJnZWRfaW50byA9IG51bGw7XG4gIC8vIE9ubHkgdGhlIHNlcnZlciB3b3JrcyB0aGVzZSBvdXQsIGFuZCBhbiBvbGQgdmFsdWUgd291bGQgYmUgYSB3cm9uZyBvbmUuXG4gIGlmIChjaGFuZ2VzQW55KFwic2V2ZXJpdHlcIikpIGFmdGVyLnNjb3JlID0gbnVsbDtcbiAgaWYgKGNoYW5nZXNBbnkoXCJ0eXBlXCIsIFwibWVhc3VyZW1lbnRzXCIpKSBhZnRlci5wcm9wb3NhbCA9IG51bGw7XG4gIGlmIChjaGFuZ2VzQW55KFwibWVhc3VyZW1lbnRzXCIpKSBhZnRlci5tZWFzdXJlZF9vbiA9IFwiXCI7XG4gIHJldHVybiBhZnRlcjtcbn1cblxuLyoqIExheXMgYSBmaW5kaW5nJ3Mgb3duIGVudHJpZXMgb3ZlciBpdCwgdXAgdG8gdGhlIGZpcnN0IGNoYW5nZSB0aGF0IHRoZSBzZXJ2ZXIgcmVmdXNlZC4gKi9cbmV4cG9ydCBmdW5jdGlvbiB3aXRoRW50cmllc0FwcGxpZWQoZmluZGluZzogRmluZGluZywgZW50cmllczogUXVldWVFbnRyeVtdKTogRmluZGluZyB7XG4gIGxldCBzaG93biA9IGZpbmRpbmc7XG4gIGZvciAoY29uc3QgZW50cnkgb2YgZW50cmllcykge1xuICAgIGlmIChlbnRyeS5raW5kID09PSBcImNoYW5nZVwiICYmIGVudHJ5LnByb2JsZW0pIGJyZWFrO1xuICAgIGlmIChlbnRyeS5raW5kICE9PSBcImNyZWF0ZVwiICYmICFlbnRyeS5wcm9ibGVtKSBzaG93biA9IHdpdGhFbnRyeUFwcGxpZWQoc2hvd24sIGVudHJ5KTtcbiAgfVxuICByZXR1cm4gc2hvd247XG59XG5cbi8qKiBSZXR1cm5zIHRoZSBlbnRyeSwgYW5kIHRob3NlIHRoYXQgY2Fubm90IGJlIHNlbnQgd2l0aG91dCBpdC4gKi9cbmV4cG9ydCBmdW5jdGlvbiB3aXRoRGVwZW5kZW50cyhlbnRyaWVzOiBRdWV1ZUVudHJ5W10sIHsga2V5IH06IFF1ZXVlRW50cnkpOiBRdWV1ZUVudHJ5W10ge1xuICByZXR1cm4gZW50cmllcy5maWx0ZXIoKGVudHJ5KSA9PiBlbnRyeS5rZXkgPT09IGtleSB8fCBlbnRyeS5maW5kaW5nID09PSBrZXkpO1xufVxuXG4vKiogUmV0dXJucyB0aGUgb2xkZXN0IG5ldyBmaW5kaW5nIG9yIGNoYW5nZSwgbGVhdmluZyBvdXQgZWFjaCBmaW5kaW5nIHRoYXQgaGFzIGEgcmVmdXNlZCBvbmUuICovXG5leHBvcnQgZnVuY3Rpb24gZmlyc3RTZW5kYWJsZUZpbmRpbmdFbnRyeShlbnRyaWVzOiBRdWV1ZUVudHJ5W10pOiBGaW5kaW5nRW50cnkgfCB1bmRlZmluZWQge1xuICBjb25zdCBmaW5kaW5nRW50cmllcyA9IGVudHJpZXMuZmlsdGVyKGlzRmluZGluZ0VudHJ5KTtcbiAgY29uc3QgcmVmdXNlZCA9IGZpbmRpbmdFbnRyaWVzLmZpbHRlcigoZW50cnkpID0+IGVudHJ5LnByb2JsZW0pO1xuICBjb25zdCBibG9ja2VkRmluZGluZ3MgPSBuZXcgU2V0KHJlZnVzZWQubWFwKChlbnRyeSkgPT4gZW50cnkuZmluZGluZykpO1xuICByZXR1cm4gZmluZGluZ0VudHJpZXMuZmluZCgoZW50cnkpID0+ICFibG9ja2VkRmluZGluZ3MuaGFzKGVudHJ5LmZpbmRpbmcpKTtcbn1cblxuLyoqXG4gKiBSZXR1cm5zIHRoZSBwaG90b3MgdGhhdCBtYXkgYmUgc2VudCBub3csIG9sZGVzdCBmaXJzdC4gQSBwaG90byB3YWl0cyBmb3IgdGhlIGVudHJ5IHRoYXQgaXQgd2FzXG4gKiBzYXZlZCB3aXRoLCBhbmQgZm9yIGl0cyBmaW5kaW5nJ3Mgb3RoZXIgZW50cmllcyB1bmxlc3MgdGhvc2UgYXJlIGJsb2NrZWQgYnkgYSByZWZ1c2FsLlxuICovXG5leHBvcnQgZnVuY3Rpb24gc2VuZGFibGVVcGxvYWRzKGVudHJpZXM6IFF1ZXVlRW50cnlbXSk6IFVwbG9hZEVudHJ5W10ge1xuICBjb25zdCBmaW5kaW5nRW50cmllcyA9IGVudHJpZXMuZmlsdGVyKGlzRmluZGluZ0VudHJ5KTtcbiAgY29uc3QgdW5zZW50S2V5cyA9IG5ldyBTZXQoZmluZGluZ0VudHJpZXMubWFwKChlbnRyeSkgPT4gZW50cnkua2V5KSk7XG4gIC8vIEEgbWFwIGtlZXBzIHRoZSBsYXN0IHZhbHVlIGZvciBlYWNoIGtleSwgc28gcmV2ZXJzaW5nIGxlYXZlcyBlYWNoIGZpbmRpbmcncyBvbGRlc3QgZW50cnkuXG4gIGNvbnN0IG9sZGVzdEVudHJpZXMgPSBuZXcgTWFwKGZpbmRpbmdFbnRyaWVzLnRvUmV2ZXJzZWQoKS5tYXAoKGVudHJ5KSA9PiBbZW50cnkuZmluZGluZywgZW50cnldKSk7XG4gIHJldHVybiBlbnRyaWVzLmZpbHRlcigoZW50cnkpOiBlbnRyeSBpcyBVcGxvYWRFbnRyeSA9PiB7XG4gICAgaWYgKGlzRmluZGluZ0VudHJ5KGVudHJ5KSB8fCBlbnRyeS5wcm9ibGVtKSByZXR1cm4gZmFsc2U7XG4gICAgY29uc3QgZmluZGluZ0hhc0lkID0gdHlwZW9mIGVudHJ5LmZpbmRpbmcgPT09IFwibnVtYmVyXCI7XG4gICAgY29uc3Qgd2FpdHNGb3JJdHNGb3JtID0gdW5zZW50S2V5cy5oYXMoZW50cnkuYWZ0ZXIgPz8gXCJcIik7XG4gICAgY29uc3Qgb2xkZXN0ID0gb2xkZXN0RW50cmllcy5nZXQoZW50cnkuZmluZGluZyk7XG4gICAgY29uc3Qgd2FpdHNGb3JBQ2hhbmdlID0gb2xkZXN0ICE9PSB1bmRlZmluZWQgJiYgIW9sZGVzdC5wcm9ibGVtO1xuICAgIHJldHVybiBmaW5kaW5nSGFzSWQgJiYgIXdhaXRzRm9ySXRzRm9ybSAmJiAhd2FpdHNGb3JBQ2hhbmdlO1xuICB9KTtcbn1cblxuLyoqXG4gKiBUYWtlcyBhIGRlbGl2ZXJlZCBlbnRyeSBvZmYgdGhlIHF1ZXVlLCBhbmQgcG9pbnRzIHRoZSBlbnRyaWVzIGFmdGVyIGl0IGF0IHRoZSBzYXZlZCBmaW5kaW5nLlxuICogYGlzT3duV29ya2Agc2F5cyB0aGF0IGBzYXZlZGAgaG9sZHMgbm90aGluZyB0aGF0IHRoZSB1c2VyIGhhcyBub3Qgc2Vlbi5cbiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGFmdGVyRGVsaXZlcnkoXG4gIGVudHJpZXM6IFF1ZXVlRW50cnlbXSxcbiAgZGVsaXZlcmVkOiBGaW5kaW5nRW50cnksXG4gIHNhdmVkOiBGaW5kaW5nLFxuICBpc093bldvcms6IGJvb2xlYW4sXG4pOiBRdWV1ZUVudHJ5W10ge1xuICBjb25zdCByZXN0ID0gZW50cmllcy5maWx0ZXIoKGVudHJ5KSA9PiBlbnRyeS5rZXkgIT09IGRlbGl2ZXJlZC5rZXkpO1xuICBjb25zdCBhbm90aGVyVGFiV2FzRmlyc3QgPSByZXN0Lmxlbmd0aCA9PT0gZW50cmllcy5sZW5ndGg7XG4gIGlmIChhbm90aGVyVGFiV2FzRmlyc3QpIHJldHVybiBlbnRyaWVzO1xuICBjb25zdCBuZXh0ID0gcmVzdC5maW5kKChlbnRyeSkgPT4gaXNGaW5kaW5nRW50cnkoZW50cnkpICYmIGVudHJ5LmZpbmRpbmcgPT09IGRlbGl2ZXJlZC5maW5kaW5nKTtcbiAgY29uc3QgeyBpZCwgbnVtYmVyIH0gPSBzYXZlZDtcbiAgcmV0dXJuIHJlc3QubWFwKChlbnRyeSkgPT4ge1xuICAgIGlmIChlbnRyeS5maW5kaW5nICE9PSBkZWxpdmVyZWQuZmluZGluZykgcmV0dXJuIGVudHJ5O1xuICAgIGlmICghaXNGaW5kaW5nRW50cnkoZW50cnkpKSByZXR1cm4geyAuLi5lbnRyeSwgZmluZGluZzogaWQsIG51bWJlciB9O1xuICAgIC8vIElmIHRoZSBhbnN3ZXIgbWF5IGhvbGQgc29tZW9uZSBlbHNlJ3MgY2hhbmdlLCB0aGUgbmV4dCBlbnRyeSBtdXN0IHN0aWxsIHJ1biBpbnRvIHRoYXQuXG4gICAgY29uc3QgYmFzZSA9IGlzT3duV29yayAmJiBlbnRyeSA9PT0gbmV4dCA/IHNhdmVkIDogeyAuLi5lbnRyeS5iYXNlLCBpZCwgbnVtYmVyIH07XG4gICAgcmV0dXJuIHsgLi4uZW50cnksIGZpbmRpbmc6IGlkLCBiYXNlIH07XG4gIH0pO1xufVxuIiwgIi8vIFdoaWNoIGZpbmRpbmdzIGNvdW50LCBhbmQgd2l0aCB3aGF0IHJhdGluZy5cbmltcG9ydCB0eXBlIHsgRmluZGluZyB9IGZyb20gXCIuL3R5cGVzXCI7XG5cbi8qKiBBbiBvcGVuIGZpbmRpbmcgY291bnRzIGZvciB0aGUgcmF0aW5nLCBhbmQgdGhlIG5leHQgaW5zcGVjdGlvbiBjYXJyaWVzIGl0IGZvcndhcmQuICovXG5leHBvcnQgY29uc3QgaXNPcGVuID0gKHsgb3V0Y29tZSB9OiBGaW5kaW5nKTogYm9vbGVhbiA9PlxuICAhW1wicmVwYWlyZWRcIiwgXCJub3RfZm91bmRcIiwgXCJtZXJnZWRcIl0uaW5jbHVkZXMob3V0Y29tZSk7XG5cbi8qKiBSZXR1cm5zIHRoZSByYXRpbmcgb2YgdGhlIGZpbmRpbmcncyBkYW1hZ2UgZ3JvdXAsIGVsc2UgaXRzIG93biBzY29yZS4gQSBjbG9zZWQgb25lIGhhcyBub25lLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGVmZmVjdGl2ZVJhdGluZyhmaW5kaW5nOiBGaW5kaW5nLCBncm91cFJhdGluZzogbnVtYmVyIHwgdW5kZWZpbmVkKTogbnVtYmVyIHwgbnVsbCB7XG4gIHJldHVybiBpc09wZW4oZmluZGluZykgPyAoZ3JvdXBSYXRpbmcgPz8gZmluZGluZy5zY29yZSkgOiBudWxsO1xufVxuIiwgIi8vIFRoZSBBUEkncyBsaW1pdHMgdGhhdCBhIHNjcmVlbiBrZWVwcyB0byBiZWZvcmUgaXQgc2VuZHMuIEEgc2hhcmVkIHRlc3QgaG9sZHMgdGhlbSB0byB0aGUgc2VydmVyJ3MuXG5leHBvcnQgY29uc3QgTUFYX1NFQ1RJT05TID0gNjtcbmV4cG9ydCBjb25zdCBNQVhfU0NBTl9QQUlSUyA9IDEwMDtcbmV4cG9ydCBjb25zdCBNQVhfU1VQUE9SVFNfT1JfTE9BRFMgPSAyMDtcbmV4cG9ydCBjb25zdCBNQVhfU0tFVENIX1NUUk9LRVMgPSAxMDA7XG5leHBvcnQgY29uc3QgTUFYX1NLRVRDSF9QT0lOVFMgPSA1MDAwO1xuZXhwb3J0IGNvbnN0IE1BWF9UUkFDRV9DTElDS1MgPSAyMDtcbmV4cG9ydCBjb25zdCBNQVhfSURTX0JZVEVTID0gNSAqIDIgKiogMjA7XG4iLCAiLy8gVGhlIHJlc3VsdCBvZiBhIHN0cnVjdHVyYWwgY2hlY2ssIGluIGJhbmRzIG9mIGNvbG91ciBvbiB0aGUgZWxlbWVudCdzIGRlZmxlY3RlZCBzdXJmYWNlLlxuaW1wb3J0IHtcbiAgQm94MyxcbiAgQnVmZmVyQXR0cmlidXRlLFxuICBCdWZmZXJHZW9tZXRyeSxcbiAgQ29sb3IsXG4gIERvdWJsZVNpZGUsXG4gIE1hdHJpeDQsXG4gIE1lc2gsXG4gIHR5cGUgUGxhbmUsXG4gIHR5cGUgUmF5LFxuICBSYXljYXN0ZXIsXG4gIFNoYWRlck1hdGVyaWFsLFxuICBWZWN0b3IzLFxufSBmcm9tIFwidGhyZWVcIjtcbmltcG9ydCB0eXBlIHsgRnJhbWUsIFF1YW50aXR5IH0gZnJvbSBcIi4uL3JlY29yZC9hbmFseXNlc1wiO1xuXG4vKiogRnJvbSBsaWdodCB0byBkYXJrLiBgYW5hbHlzaXMvcHJvYmxlbS5weWAgaGFzIHRoZSBzYW1lLiAqL1xuZXhwb3J0IGNvbnN0IEJBTkRTID0gW1xuICBcIiNmY2Y4YzRcIixcbiAgXCIjZmRkOThhXCIsXG4gIFwiI2ZiYjA2MlwiLFxuICBcIiNmNDgzNGZcIixcbiAgXCIjZGQ1NTYwXCIsXG4gIFwiI2IxMzg3M1wiLFxuICBcIiM3OTI1N2NcIixcbiAgXCIjM2QxNjY3XCIsXG5dO1xuXG4vKiogRWFjaCB2ZXJ0ZXggaGFzIGEgcG9zaXRpb24sIGEgZGlzcGxhY2VtZW50LCBhbmQgdGhlbiB0aGVzZS4gKi9cbmNvbnN0IFNUUkVTU0VTID0gW1widm9uX21pc2VzXCIsIFwidGVuc2lvblwiLCBcImNvbXByZXNzaW9uXCJdO1xuY29uc3QgU1RSSURFID0gOTtcblxuY29uc3QgdmVydGV4U2hhZGVyID0gLyogZ2xzbCAqLyBgXG4gIGF0dHJpYnV0ZSBmbG9hdCB2YWx1ZTtcbiAgdmFyeWluZyBmbG9hdCB2VmFsdWU7XG4gIHZhcnlpbmcgdmVjMyB2VmlldztcbiAgI2luY2x1ZGUgPGNsaXBwaW5nX3BsYW5lc19wYXJzX3ZlcnRleD5cbiAgdm9pZCBtYWluKCkge1xuICAgIHZlYzQgbXZQb3NpdGlvbiA9IG1vZGVsVmlld01hdHJpeCAqIHZlYzQocG9zaXRpb24sIDEuMCk7XG4gICAgdlZhbHVlID0gdmFsdWU7XG4gICAgdlZpZXcgPSBtdlBvc2l0aW9uLnh5ejtcbiAgICBnbF9Qb3NpdGlvbiA9IHByb2plY3Rpb25NYXRyaXggKiBtdlBvc2l0aW9uO1xuICAgICNpbmNsdWRlIDxjbGlwcGluZ19wbGFuZXNfdmVydGV4PlxuICB9YDtcblxuY29uc3QgZnJhZ21lbnRTaGFkZXIgPSAvKiBnbHNsICovIGBcbiAgdW5pZm9ybSB2ZWMzIGJhbmRzWyR7QkFORFMubGVuZ3RofV07XG4gIHVuaWZvcm0gZmxvYXQgZW5kO1xuICB2YXJ5aW5nIGZsb2F0IHZWYWx1ZTtcbiAgdmFyeWluZyB2ZWMzIHZWaWV3O1xuICAjaW5jbHVkZSA8Y2xpcHBpbmdfcGxhbmVzX3BhcnNfZnJhZ21lbnQ+XG4gIHZvaWQgbWFpbigpIHtcbiAgICAjaW5jbHVkZSA8Y2xpcHBpbmdfcGxhbmVzX2ZyYWdtZW50PlxuICAgIGludCBiYW5kID0gaW50KGNsYW1wKHZWYWx1ZSAvIGVuZCAqICR7QkFORFMubGVuZ3RofS4wLCAwLjAsICR7QkFORFMubGVuZ3RoIC0gMX0uMCkpO1xuICAgIHZlYzMgbm9ybWFsID0gbm9ybWFsaXplKGNyb3NzKGRGZHgodlZpZXcpLCBkRmR5KHZWaWV3KSkpO1xuICAgIGZsb2F0IGxpZ2h0ID0gMC44ICsgMC4yICogYWJzKGRvdChub3JtYWwsIG5vcm1hbGl6ZSh2ZWMzKDAuMywgMC41LCAwLjgpKSkpO1xuICAgIC8vIFdoZXJlIGEgc2VjdGlvbiBvcGVucyBpdCwgdGhlIGluc2lkZSBpcyBubyByZXN1bHQuXG4gICAgZ2xfRnJhZ0NvbG9yID0gdmVjNChnbF9Gcm9udEZhY2luZyA/IGJhbmRzW2JhbmRdICogbGlnaHQgOiB2ZWMzKDAuNiksIDEuMCk7XG4gIH1gO1xuXG5leHBvcnQgaW50ZXJmYWNlIFNob3duIGV4dGVuZHMgRnJhbWUge1xuICBieXRlczogQXJyYXlCdWZmZXI7XG4gIHF1YW50aXR5OiBRdWFudGl0eTtcbiAgLyoqIE9mIHRoZSBzY2FsZS4gKi9cbiAgZW5kOiBudW1iZXI7XG4gIG1hZ25pZmllZDogbnVtYmVyO1xufVxuXG5leHBvcnQgY2xhc3MgU3RyZXNzIGV4dGVuZHMgTWVzaDxCdWZmZXJHZW9tZXRyeSwgU2hhZGVyTWF0ZXJpYWw+IHtcbiAgY29uc3RydWN0b3IoXG4gICAgcGxhbmVzOiBQbGFuZVtdLFxuICAgIHByaXZhdGUgcmVhZG9ubHkgY2hhbmdlZDogKCkgPT4gdm9pZCxcbiAgKSB7XG4gICAgY29uc3QgYmFuZHMgPSBCQU5EUy5tYXAoKGhleCkgPT4gbmV3IENvbG9yKGhleCkuY29udmVydExpbmVhclRvU1JHQigpKTtcbiAgICBjb25zdCB1bmlmb3JtcyA9IHsgYmFuZHM6IHsgdmFsdWU6IGJhbmRzIH0sIGVuZDogeyB2YWx1ZTogMSB9IH07XG4gICAgY29uc3Qgb3B0aW9ucyA9IHsgc2lkZTogRG91YmxlU2lkZSwgY2xpcHBpbmc6IHRydWUsIGNsaXBwaW5nUGxhbmVzOiBwbGFuZXMgfTtcbiAgICBzdXBlcihcbiAgICAgIG5ldyBCdWZmZXJHZW9tZXRyeSgpLFxuICAgICAgbmV3IFNoYWRlck1hdGVyaWFsKHsgdmVydGV4U2hhZGVyLCBmcmFnbWVudFNoYWRlciwgdW5pZm9ybXMsIC4uLm9wdGlvbnMgfSksXG4gICAgKTtcbiAgICB0aGlzLnZpc2libGUgPSB0aGlzLm1hdHJpeEF1dG9VcGRhdGUgPSBmYWxzZTtcbiAgfVxuXG4gIHNob3coc2hvd246IFNob3duIHwgbnVsbCk6IHZvaWQge1xuICAgIHRoaXMuZ2VvbWV0cnkuZGlzcG9zZSgpO1xuICAgIHRoaXMuZ2VvbWV0cnkgPSBzaG93biA/IGdlb21ldHJ5T2Yoc2hvd24pIDogbmV3IEJ1ZmZlckdlb21ldHJ5KCk7XG4gICAgdGhpcy52aXNpYmxlID0gISFzaG93bjtcbiAgICBpZiAoc2hvd24pIHtcbiAgICAgIGNvbnN0IFt4LCB5LCB6XSA9IHNob3duLmF4ZXMubWFwKChheGlzKSA9PiBuZXcgVmVjdG9yMyguLi5heGlzKSk7XG4gICAgICB0aGlzLm1hdHJpeCA9IG5ldyBNYXRyaXg0KCkubWFrZUJhc2lzKHgsIHksIHopLnNldFBvc2l0aW9uKC4uLnNob3duLm9yaWdpbik7XG4gICAgICB0aGlzLnVwZGF0ZU1hdHJpeFdvcmxkKHRydWUpO1xuICAgICAgdGhpcy5tYXRlcmlhbC51bmlmb3Jtcy5lbmQudmFsdWUgPSBzaG93bi5lbmQ7XG4gICAgfVxuICAgIHRoaXMuY2hhbmdlZCgpO1xuICB9XG5cbiAgZ2V0IGJveCgpOiBCb3gzIHtcbiAgICByZXR1cm4gbmV3IEJveDMoKS5zZXRGcm9tT2JqZWN0KHRoaXMpO1xuICB9XG5cbiAgLyoqIFRoZSB2YWx1ZSB3aGVyZSBhIHJheSBtZWV0cyBpdC4gKi9cbiAgdmFsdWVBdCh7IG9yaWdpbiwgZGlyZWN0aW9uIH06IFJheSk6IG51bWJlciB8IG51bGwge1xuICAgIGNvbnN0IFtoaXRdID0gdGhpcy52aXNpYmxlID8gbmV3IFJheWNhc3RlcihvcmlnaW4sIGRpcmVjdGlvbikuaW50ZXJzZWN0T2JqZWN0KHRoaXMpIDogW107XG4gICAgaWYgKCFoaXQ/LmZhY2UgfHwgIWhpdC5iYXJ5Y29vcmQpIHJldHVybiBudWxsO1xuICAgIGNvbnN0IHsgYSwgYiwgYyB9ID0gaGl0LmZhY2U7XG4gICAgY29uc3QgdmFsdWVzID0gdGhpcy5nZW9tZXRyeS5nZXRBdHRyaWJ1dGUoXCJ2YWx1ZVwiKTtcbiAgICByZXR1cm4gaGl0LmJhcnljb29yZC5kb3QobmV3IFZlY3RvcjModmFsdWVzLmdldFgoYSksIHZhbHVlcy5nZXRYKGIpLCB2YWx1ZXMuZ2V0WChjKSkpO1xuICB9XG59XG5cbmZ1bmN0aW9uIGdlb21ldHJ5T2YoeyBieXRlcywgcXVhbnRpdHksIG1hZ25pZmllZCB9OiBTaG93bik6IEJ1ZmZlckdlb21ldHJ5IHtcbiAgY29uc3QgW2NvdW50LCBmYWNlc10gPSBuZXcgVWludDMyQXJyYXkoYnl0ZXMsIDAsIDIpO1xuICBjb25zdCByb3dzID0gbmV3IEZsb2F0MzJBcnJheShieXRlcywgOCwgY291bnQgKiBTVFJJREUpO1xuICBjb25zdCBbcG9zaXRpb25zLCB2YWx1ZXNdID0gW25ldyBGbG9hdDMyQXJyYXkoMyAqIGNvdW50KSwgbmV3IEZsb2F0MzJBcnJheShjb3VudCldO1xuICBjb25zdCBjb2x1bW4gPSBTVFJFU1NFUy5pbmRleE9mKHF1YW50aXR5KTtcbiAgZm9yIChsZXQgbiA9IDA7IG4gPCBjb3VudDsgbisrKSB7XG4gICAgY29uc3Qgcm93ID0gcm93cy5zdWJhcnJheShuICogU1RSSURFLCAobiArIDEpICogU1RSSURFKTtcbiAgICBmb3IgKGNvbnN0IGF4aXMgb2YgWzAsIDEsIDJdKSBwb3NpdGlvbnNbMyAqIG4gKyBheGlzXSA9IHJvd1theGlzXSArIG1hZ25pZmllZCAqIHJvd1szICsgYXhpc107XG4gICAgdmFsdWVzW25dID0gY29sdW1uIDwgMCA/IDEwMDAgKiBNYXRoLmh5cG90KHJvd1szXSwgcm93WzRdLCByb3dbNV0pIDogcm93WzYgKyBjb2x1bW5dO1xuICB9XG4gIHJldHVybiBuZXcgQnVmZmVyR2VvbWV0cnkoKVxuICAgIC5zZXRBdHRyaWJ1dGUoXCJwb3NpdGlvblwiLCBuZXcgQnVmZmVyQXR0cmlidXRlKHBvc2l0aW9ucywgMykpXG4gICAgLnNldEF0dHJpYnV0ZShcInZhbHVlXCIsIG5ldyBCdWZmZXJBdHRyaWJ1dGUodmFsdWVzLCAxKSlcbiAgICAuc2V0SW5kZXgobmV3IEJ1ZmZlckF0dHJpYnV0ZShuZXcgVWludDMyQXJyYXkoYnl0ZXMsIDggKyByb3dzLmJ5dGVMZW5ndGgsIDMgKiBmYWNlcyksIDEpKTtcbn1cbiIsICIvLyBTdHJ1Y3R1cmFsIGNoZWNrcywgem9uZXMgYW5kIHRoZWlyIGV2ZW50cyBpbiB3b3Jkcy5cblxuaW1wb3J0IHsgZWxlbWVudExhYmVsIH0gZnJvbSBcIi4uLy4uL2Jhc2UvbGFiZWxzXCI7XG5pbXBvcnQgeyBfLCBmb3JtYXRGaWd1cmUsIGZvcm1hdE1lYXN1cmVkLCBmb3JtYXROdW1iZXIsIG5nZXR0ZXh0IH0gZnJvbSBcIi4uLy4uL2Jhc2UvdGV4dFwiO1xuaW1wb3J0IHR5cGUgeyBBbmFseXNpcywgTG9hZCwgUXVhbnRpdHksIFN1cHBvcnRLaW5kIH0gZnJvbSBcIi4uLy4uL3JlY29yZC9hbmFseXNlc1wiO1xuaW1wb3J0IHsgcGFydHNPZiB9IGZyb20gXCIuLi8uLi9yZWNvcmQvYXBwbHktZXZlbnRzXCI7XG5pbXBvcnQgdHlwZSB7IFJlY29yZEV2ZW50IH0gZnJvbSBcIi4uLy4uL3JlY29yZC90eXBlc1wiO1xuaW1wb3J0IHR5cGUgeyBab25lLCBab25lS2luZCB9IGZyb20gXCIuLi8uLi9yZWNvcmQvem9uZXNcIjtcbmltcG9ydCB0eXBlIHsgRGVzY3JpcHRpb24gfSBmcm9tIFwiLi4vY29tbW9uL2V2ZW50LWRlc2NyaXB0aW9uXCI7XG5cbmV4cG9ydCBjb25zdCBDQVZFQVQgPSBfKFxuICBcIlRoZSBlbGVtZW50IGFsb25lLCB1bmNyYWNrZWQgYW5kIGxpbmVhciBlbGFzdGljLCB3aXRob3V0IHJlaW5mb3JjZW1lbnQgb3IgcHJlc3RyZXNzLiBUaGlzIGlzIGFuIGFpZCB0byBqdWRnZW1lbnQsIGFuZCBubyB2ZXJpZmljYXRpb24gdG8gYSBkZXNpZ24gY29kZS5cIixcbik7XG5cbmV4cG9ydCBjb25zdCBQUkVTRVRTOiBSZWNvcmQ8c3RyaW5nLCBzdHJpbmc+ID0ge1xuICBzaW1wbGU6IF8oXCJTaW1wbHkgc3VwcG9ydGVkIGF0IGl0cyBlbmRzXCIpLFxuICBjYW50aWxldmVyOiBfKFwiQ2FudGlsZXZlciwgZml4ZWQgYXQgaXRzIHN0YXJ0XCIpLFxuICBjYW50aWxldmVyX2VuZDogXyhcIkNhbnRpbGV2ZXIsIGZpeGVkIGF0IGl0cyBlbmRcIiksXG4gIGZpeGVkOiBfKFwiRml4ZWQgYXQgYm90aCBlbmRzXCIpLFxuICByZXN0aW5nOiBfKFwiV2hlcmUgaXQgcmVzdHMgaW4gdGhlIG1vZGVsXCIpLFxuICBmYWNlczogXyhcIlBpY2tlZCBmYWNlc1wiKSxcbn07XG5leHBvcnQgY29uc3QgU1VQUE9SVFM6IFJlY29yZDxTdXBwb3J0S2luZCwgc3RyaW5nPiA9IHtcbiAgcGlubmVkOiBfKFwiUGlubmVkXCIpLFxuICBzbGlkaW5nOiBfKFwiU2xpZGluZ1wiKSxcbiAgZml4ZWQ6IF8oXCJGaXhlZFwiKSxcbn07XG5leHBvcnQgY29uc3QgTE9BRFM6IFJlY29yZDxMb2FkW1wia2luZFwiXSwgW25hbWU6IHN0cmluZywgdW5pdDogc3RyaW5nXT4gPSB7XG4gIGxpbmU6IFtfKFwiTGluZSBsb2FkXCIpLCBcImtOL21cIl0sXG4gIHBvaW50OiBbXyhcIlBvaW50IGxvYWRcIiksIFwia05cIl0sXG4gIGFyZWE6IFtfKFwiQXJlYSBsb2FkXCIpLCBcImtOL21cdTAwQjJcIl0sXG59O1xuZXhwb3J0IGNvbnN0IERJUkVDVElPTlM6IFJlY29yZDxMb2FkW1wiZGlyZWN0aW9uXCJdLCBzdHJpbmc+ID0ge1xuICBkb3duOiBfKFwiZG93bndhcmRcIiksXG4gIHg6IF8oXCJhbG9uZyB0aGUgZWxlbWVudFwiKSxcbiAgeTogXyhcImFsb25nIGl0cyBheGlzIHlcIiksXG4gIHo6IF8oXCJhbG9uZyBpdHMgYXhpcyB6XCIpLFxuICBmYWNlOiBfKFwiYWdhaW5zdCB0aGUgZmFjZVwiKSxcbn07XG5leHBvcnQgY29uc3QgRklORU5FU1MgPSB7IGNvYXJzZTogXyhcIkNvYXJzZVwiKSwgbm9ybWFsOiBfKFwiTm9ybWFsXCIpLCBmaW5lOiBfKFwiRmluZVwiKSB9O1xuZXhwb3J0IGNvbnN0IFNUQVRFUyA9IHsgaW50YWN0OiBfKFwiSW50YWN0XCIpLCBkYW1hZ2VkOiBfKFwiRGFtYWdlZFwiKSB9O1xuZXhwb3J0IGNvbnN0IFFVQU5USVRJRVM6IFJlY29yZDxRdWFudGl0eSwgW25hbWU6IHN0cmluZywgdW5pdDogc3RyaW5nXT4gPSB7XG4gIHZvbl9taXNlczogW18oXCJWb24gTWlzZXMgc3RyZXNzXCIpLCBcIk1QYVwiXSxcbiAgdGVuc2lvbjogW18oXCJQcmluY2lwYWwgdGVuc2lvblwiKSwgXCJNUGFcIl0sXG4gIGNvbXByZXNzaW9uOiBbXyhcIlByaW5jaXBhbCBjb21wcmVzc2lvblwiKSwgXCJNUGFcIl0sXG4gIGRlZmxlY3Rpb246IFtfKFwiRGVmbGVjdGlvblwiKSwgXCJtbVwiXSxcbn07XG4vKiogVGhlIGNvbG91cnMgYXJlIGFwYXJ0IGZyb20gdGhvc2Ugb2YgcmF0aW5ncyBhbmQgb2YgZGFtYWdlLiAqL1xuZXhwb3J0IGNvbnN0IFpPTkVfS0lORFM6IFJlY29yZDxab25lS2luZCwgW25hbWU6IHN0cmluZywgY29sb3VyOiBudW1iZXJdPiA9IHtcbiAgc2FnZ2luZzogW18oXCJTYWdnaW5nIGF0IG1pZC1zcGFuXCIpLCAweDAwODk3Yl0sXG4gIGhvZ2dpbmc6IFtfKFwiSG9nZ2luZyBvdmVyIGEgc3VwcG9ydFwiKSwgMHg2YTRmYzJdLFxuICBzaGVhcjogW18oXCJTaGVhciBuZWFyIGEgc3VwcG9ydFwiKSwgMHhhODdiMDBdLFxuICBiZWFyaW5nOiBbXyhcIkJlYXJpbmcgYXJlYVwiKSwgMHg0ZDdmMWFdLFxuICBqb2ludDogW18oXCJKb2ludFwiKSwgMHg0NTVhNjRdLFxufTtcblxuZXhwb3J0IGNvbnN0IHdpdGhVbml0ID0gKHZhbHVlOiBudW1iZXIsIHVuaXQ6IHN0cmluZyk6IHN0cmluZyA9PlxuICBgJHtmb3JtYXRGaWd1cmUodmFsdWUpfVxcdTAwYTAke3VuaXR9YDtcbmV4cG9ydCBjb25zdCBhbG9uZ0xhYmVsID0gKG1ldHJlczogbnVtYmVyKTogc3RyaW5nID0+IGAke2Zvcm1hdE51bWJlcihtZXRyZXMsIDIpfVxcdTAwYTBtYDtcblxuZXhwb3J0IGZ1bmN0aW9uIGNoYW5nZUxhYmVsKGludGFjdDogbnVtYmVyLCBkYW1hZ2VkOiBudW1iZXIpOiBzdHJpbmcge1xuICBjb25zdCBoYXNOb0Jhc2lzID0gIWludGFjdCB8fCBpbnRhY3QgPD0gMWUtMyAqIGRhbWFnZWQ7XG4gIGlmIChoYXNOb0Jhc2lzKSByZXR1cm4gXCJcIjtcbiAgY29uc3QgcGVyY2VudCA9IDEwMCAqIChkYW1hZ2VkIC8gaW50YWN0IC0gMSk7XG4gIGNvbnN0IHNpemUgPSBgJHtmb3JtYXRNZWFzdXJlZChNYXRoLmFicyhwZXJjZW50KSwgMSl9JWA7XG4gIGlmIChNYXRoLmFicyhwZXJjZW50KSA8IDAuMDUpIHJldHVybiBzaXplO1xuICByZXR1cm4gcGVyY2VudCA+IDAgPyBgKyR7c2l6ZX1gIDogYFx1MjIxMiR7c2l6ZX1gO1xufVxuXG5leHBvcnQgY29uc3QgYW5hbHlzaXNMYWJlbCA9ICh7IHRpdGxlLCBlbGVtZW50LCBlbGVtZW50X25hbWUgfTogQW5hbHlzaXMpOiBzdHJpbmcgPT5cbiAgdGl0bGUgfHwgZWxlbWVudExhYmVsKHsgZ2xvYmFsX2lkOiBlbGVtZW50LCBjbGFzczogXCJcIiwgbmFtZTogZWxlbWVudF9uYW1lIH0pIHx8IF8oXCJFbGVtZW50XCIpO1xuXG5leHBvcnQgZnVuY3Rpb24gbG9hZExhYmVsKHsga2luZCwgdmFsdWUsIGRpcmVjdGlvbiwgZnJvbV9tLCB0b19tIH06IExvYWQsIGxlbmd0aDogbnVtYmVyKTogc3RyaW5nIHtcbiAgY29uc3QgdmFsdWVzID0ge1xuICAgIGxvYWQ6IGAke3dpdGhVbml0KHZhbHVlLCBMT0FEU1traW5kXVsxXSl9ICR7RElSRUNUSU9OU1tkaXJlY3Rpb25dfWAsXG4gICAgc3RhcnQ6IGFsb25nTGFiZWwoZnJvbV9tID8/IDApLFxuICAgIGVuZDogYWxvbmdMYWJlbCh0b19tID8/IGxlbmd0aCksXG4gIH07XG4gIGlmIChraW5kID09PSBcInBvaW50XCIpIHJldHVybiBfKFwiJShsb2FkKXMsIGF0ICUoc3RhcnQpc1wiLCB2YWx1ZXMpO1xuICByZXR1cm4gZnJvbV9tIHx8IHRvX20gPyBfKFwiJShsb2FkKXMsIGZyb20gJShzdGFydClzIHRvICUoZW5kKXNcIiwgdmFsdWVzKSA6IHZhbHVlcy5sb2FkO1xufVxuXG5mdW5jdGlvbiB6b25lc1RpdGxlKHZlcmI6IHN0cmluZywgY291bnQ6IG51bWJlcik6IHN0cmluZyB7XG4gIGlmICh2ZXJiID09PSBcImNyZWF0ZWRcIikgcmV0dXJuIF8oXCJBZGRlZCBhIHZ1bG5lcmFibGUgem9uZVwiKTtcbiAgaWYgKHZlcmIgPT09IFwidXBkYXRlZFwiKSByZXR1cm4gXyhcIkNoYW5nZWQgYSB2dWxuZXJhYmxlIHpvbmVcIik7XG4gIGlmICh2ZXJiID09PSBcInJlc3RvcmVkXCIpIHJldHVybiBfKFwiUmVzdG9yZWQgYSB2dWxuZXJhYmxlIHpvbmVcIik7XG4gIGlmICh2ZXJiID09PSBcInJlbW92ZWRcIilcbiAgICByZXR1cm4gbmdldHRleHQoXG4gICAgICBcIlJlbW92ZWQgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZVwiLFxuICAgICAgXCJSZW1vdmVkICUoY291bnQpcyB2dWxuZXJhYmxlIHpvbmVzXCIsXG4gICAgICBjb3VudCxcbiAgICApO1xuICBpZiAodmVyYiA9PT0gXCJjYXJyaWVkXCIpXG4gICAgcmV0dXJuIG5nZXR0ZXh0KFxuICAgICAgXCJUb29rIG92ZXIgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZVwiLFxuICAgICAgXCJUb29rIG92ZXIgJShjb3VudClzIHZ1bG5lcmFibGUgem9uZXNcIixcbiAgICAgIGNvdW50LFxuICAgICk7XG4gIHJldHVybiBuZ2V0dGV4dChcbiAgICBcIlByb3Bvc2VkICUoY291bnQpcyB2dWxuZXJhYmxlIHpvbmVcIixcbiAgICBcIlByb3Bvc2VkICUoY291bnQpcyB2dWxuZXJhYmxlIHpvbmVzXCIsXG4gICAgY291bnQsXG4gICk7XG59XG5cbi8qKiBOdWxsIGZvciBhbiBldmVudCBhYm91dCBzb21ldGhpbmcgZWxzZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBkZXNjcmliZUFuYWx5c2lzRXZlbnQoZXZlbnQ6IFJlY29yZEV2ZW50KTogRGVzY3JpcHRpb24gfCBudWxsIHtcbiAgY29uc3QgeyBzdWJqZWN0LCB2ZXJiLCByb3dzIH0gPSBwYXJ0c09mKGV2ZW50KTtcbiAgaWYgKHN1YmplY3QgPT09IFwiem9uZVwiKVxuICAgIHJldHVybiBbem9uZXNUaXRsZSh2ZXJiLCByb3dzLmxlbmd0aCksIHJvd3MubGVuZ3RoID09PSAxICYmIChyb3dzWzBdIGFzIFpvbmUpLm5hbWVdO1xuICBpZiAoc3ViamVjdCAhPT0gXCJhbmFseXNpc1wiKSByZXR1cm4gbnVsbDtcbiAgY29uc3QgdGl0bGUgPSB7XG4gICAgc3RhcnRlZDogXyhcIlN0YXJ0ZWQgYSBzdHJ1Y3R1cmFsIGNoZWNrXCIpLFxuICAgIHJlbW92ZWQ6IF8oXCJSZW1vdmVkIGEgc3RydWN0dXJhbCBjaGVja1wiKSxcbiAgICByZXN0b3JlZDogXyhcIlJlc3RvcmVkIGEgc3RydWN0dXJhbCBjaGVja1wiKSxcbiAgfVt2ZXJiXTtcbiAgcmV0dXJuIFt0aXRsZSA/PyBfKFwiU29sdmVkIGEgc3RydWN0dXJhbCBjaGVja1wiKSwgYW5hbHlzaXNMYWJlbChldmVudC5kYXRhIGFzIEFuYWx5c2lzKV07XG59XG4iLCAiLy8gU2hhcGVzIGFuZCB0aGVpciBxdWFudGl0aWVzIGluIHdvcmRzLlxuXG5pbXBvcnQgeyBfLCBmb3JtYXRGaWd1cmUsIGZvcm1hdE1lYXN1cmVkLCBmb3JtYXROdW1iZXIgfSBmcm9tIFwiLi4vLi4vYmFzZS90ZXh0XCI7XG5pbXBvcnQgdHlwZSB7IFF1YW50aXRpZXMsIFNoYXBlLCBTaGFwZUtpbmQgfSBmcm9tIFwiLi4vLi4vcmVjb3JkL3NoYXBlc1wiO1xuaW1wb3J0IHR5cGUgeyBJY29uTmFtZSB9IGZyb20gXCIuLi9jb21tb24vaWNvblwiO1xuXG5leHBvcnQgY29uc3QgS0lORFM6IFJlY29yZDxTaGFwZUtpbmQsIHsgaWNvbjogSWNvbk5hbWU7IGxhYmVsOiBzdHJpbmc7IGhpbnQ6IHN0cmluZyB9PiA9IHtcbiAgcG9pbnQ6IHsgaWNvbjogXCJjaXJjbGUtZG90XCIsIGxhYmVsOiBfKFwiUG9pbnRcIiksIGhpbnQ6IF8oXCJDbGljayB0aGUgc3BvdCBvbiB0aGUgbW9kZWwuXCIpIH0sXG4gIGxpbmU6IHtcbiAgICBpY29uOiBcImFjdGl2aXR5XCIsXG4gICAgbGFiZWw6IF8oXCJDcmFjayBsaW5lXCIpLFxuICAgIGhpbnQ6IF8oXCJDbGljayBhbG9uZyB0aGUgY3JhY2suIFRoZSBsaW5lIGZvbGxvd3MgdGhlIHN1cmZhY2UsIGFsc28gcm91bmQgY29ybmVycy5cIiksXG4gIH0sXG4gIGFyZWE6IHsgaWNvbjogXCJwZW50YWdvblwiLCBsYWJlbDogXyhcIkFyZWFcIiksIGhpbnQ6IF8oXCJDbGljayByb3VuZCB0aGUgYXJlYSwgY29ybmVyIGJ5IGNvcm5lci5cIikgfSxcbiAgc3BhbGw6IHtcbiAgICBpY29uOiBcIm1vdW50YWluXCIsXG4gICAgbGFiZWw6IF8oXCJMb3N0IHZvbHVtZVwiKSxcbiAgICBoaW50OiBfKFwiQ2xpY2sgcm91bmQgaXRzIG91dGxpbmUsIGNvcm5lciBieSBjb3JuZXIsIGFuZCBnaXZlIGl0cyBkZXB0aC5cIiksXG4gIH0sXG4gIGhvbGU6IHsgaWNvbjogXCJkcmlsbFwiLCBsYWJlbDogXyhcIkRyaWxsZWQgaG9sZVwiKSwgaGludDogXyhcIkNsaWNrIHRoZSBjZW50cmUgb2YgdGhlIGhvbGUuXCIpIH0sXG4gIG1lc2g6IHsgaWNvbjogXCJib3hcIiwgbGFiZWw6IF8oXCJNZXNoXCIpLCBoaW50OiBfKFwiQ2xpY2sgd2hlcmUgdGhlIG1lc2gncyBjZW50cmUgYmVsb25ncy5cIikgfSxcbn07XG5cbmV4cG9ydCBjb25zdCBsZW5ndGhMYWJlbCA9IChtOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgbSA8IDAuOTk5NSA/IGAke2Zvcm1hdE1lYXN1cmVkKG0gKiAxMDAwLCAwKX1cXHUwMGEwbW1gIDogYCR7Zm9ybWF0TWVhc3VyZWQobSwgMil9XFx1MDBhMG1gO1xuZXhwb3J0IGNvbnN0IGFyZWFMYWJlbCA9IChtMjogbnVtYmVyKTogc3RyaW5nID0+XG4gIG0yIDwgMC4xID8gYCR7Zm9ybWF0RmlndXJlKG0yICogMWU0LCAxKX1cXHUwMGEwY21cdTAwQjJgIDogYCR7Zm9ybWF0RmlndXJlKG0yLCAzKX1cXHUwMGEwbVx1MDBCMmA7XG5leHBvcnQgY29uc3Qgdm9sdW1lTGFiZWwgPSAobTM6IG51bWJlcik6IHN0cmluZyA9PlxuICBtMyA8IDEgPyBgJHtmb3JtYXRGaWd1cmUobTMgKiAxMDAwLCAzKX1cXHUwMGEwbGAgOiBgJHtmb3JtYXRGaWd1cmUobTMsIDIpfVxcdTAwYTBtXHUwMEIzYDtcbmV4cG9ydCBjb25zdCBzaGFyZUxhYmVsID0gKHNoYXJlOiBudW1iZXIpOiBzdHJpbmcgPT5cbiAgc2hhcmUgPiAwICYmIHNoYXJlIDwgMWUtNFxuICAgID8gYDxcXHUwMGEwJHtmb3JtYXROdW1iZXIoMC4wMSwgMil9JWBcbiAgICA6IGAke2Zvcm1hdEZpZ3VyZShzaGFyZSAqIDEwMCwgMil9JWA7XG5cbmZ1bmN0aW9uIGRpcmVjdGlvbkxhYmVsKHsgc2xvcGVfZGVnLCBiZWFyaW5nX2RlZyB9OiBQYXJ0aWFsPFF1YW50aXRpZXM+KTogc3RyaW5nIHtcbiAgaWYgKHNsb3BlX2RlZyA9PSBudWxsKSByZXR1cm4gXCJcIjtcbiAgY29uc3Qgc2xvcGUgPSBfKFwiJShhbmdsZSlzXHUwMEIwIGZyb20gbGV2ZWxcIiwgeyBhbmdsZTogZm9ybWF0TnVtYmVyKHNsb3BlX2RlZykgfSk7XG4gIGlmIChiZWFyaW5nX2RlZyA9PSBudWxsKSByZXR1cm4gc2xvcGU7XG4gIHJldHVybiBgJHtzbG9wZX0sICR7XyhcImJlYXJpbmcgJShhbmdsZSlzXHUwMEIwXCIsIHsgYW5nbGU6IGZvcm1hdE51bWJlcihiZWFyaW5nX2RlZykgfSl9YDtcbn1cblxuLyoqIExhYmVsIGFuZCB2YWx1ZS4gVGhlIHZhbHVlIGlzIGJsYW5rIHdoZXJlIHRoZSBxdWFudGl0eSBkb2VzIG5vdCBhcHBseS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBxdWFudGl0eUZhY3RzKG9mOiBQYXJ0aWFsPFF1YW50aXRpZXM+KTogW3N0cmluZywgc3RyaW5nXVtdIHtcbiAgY29uc3QgbGFiZWxsZWQgPSAodmFsdWU6IG51bWJlciB8IG51bGwgfCB1bmRlZmluZWQsIGxhYmVsOiAodmFsdWU6IG51bWJlcikgPT4gc3RyaW5nKTogc3RyaW5nID0+XG4gICAgdmFsdWUgPT0gbnVsbCA/IFwiXCIgOiBsYWJlbCh2YWx1ZSk7XG4gIGNvbnN0IGxvc3MgPSBvZi5zZWN0aW9uX2xvc3M7XG4gIHJldHVybiBbXG4gICAgW18oXCJMZW5ndGhcIiksIGxhYmVsbGVkKG9mLmxlbmd0aF9tLCBsZW5ndGhMYWJlbCldLFxuICAgIFtfKFwiRGlyZWN0aW9uXCIpLCBkaXJlY3Rpb25MYWJlbChvZildLFxuICAgIFtfKFwiQXJlYVwiKSwgbGFiZWxsZWQob2YuYXJlYV9tMiwgYXJlYUxhYmVsKV0sXG4gICAgW18oXCJTaGFyZSBvZiBzdXJmYWNlXCIpLCBsYWJlbGxlZChvZi5zdXJmYWNlX3NoYXJlLCBzaGFyZUxhYmVsKV0sXG4gICAgW18oXCJEZXB0aFwiKSwgbGFiZWxsZWQob2YuZGVwdGhfbSwgbGVuZ3RoTGFiZWwpXSxcbiAgICBbXyhcIlZvbHVtZSBsb3N0XCIpLCBsYWJlbGxlZChvZi52b2x1bWVfbTMsIHZvbHVtZUxhYmVsKV0sXG4gICAgW1xuICAgICAgXyhcIlNlY3Rpb24gbG9zdFwiKSxcbiAgICAgIGxvc3NcbiAgICAgICAgPyBfKFwiJShhcmVhKXMgKCUoc2hhcmUpcykgYXQgbW9zdCwgJShhbG9uZylzIGFsb25nIHRoZSBlbGVtZW50XCIsIHtcbiAgICAgICAgICAgIGFyZWE6IGFyZWFMYWJlbChsb3NzLmFyZWFfbTIpLFxuICAgICAgICAgICAgc2hhcmU6IHNoYXJlTGFiZWwobG9zcy5zaGFyZSksXG4gICAgICAgICAgICBhbG9uZzogbGVuZ3RoTGFiZWwobG9zcy5hbG9uZ19tKSxcbiAgICAgICAgICB9KVxuICAgICAgICA6IFwiXCIsXG4gICAgXSxcbiAgICBbXyhcIkV4cG9zZWQgYmFyc1wiKSwgbGFiZWxsZWQob2YuZXhwb3NlZF9iYXJzX20sIGxlbmd0aExhYmVsKV0sXG4gIF07XG59XG5cbmV4cG9ydCBmdW5jdGlvbiBzaGFwZUxhYmVsKHsga2luZCwgZGlhbWV0ZXJfbSwgZGVwdGhfbSB9OiBTaGFwZSk6IHN0cmluZyB7XG4gIGNvbnN0IHNpemVzID0gW1xuICAgIGRpYW1ldGVyX20gJiYgYFx1MjMwMFxcdTAwYTAke2xlbmd0aExhYmVsKGRpYW1ldGVyX20pfWAsXG4gICAgZGVwdGhfbSAmJiBfKFwiJShkZXB0aClzIGRlZXBcIiwgeyBkZXB0aDogbGVuZ3RoTGFiZWwoZGVwdGhfbSkgfSksXG4gIF07XG4gIHJldHVybiBbS0lORFNba2luZF0ubGFiZWwsIC4uLnNpemVzXS5maWx0ZXIoQm9vbGVhbikuam9pbihcIiwgXCIpO1xufVxuXG5leHBvcnQgY29uc3QgZHJhd2luZ0xhYmVsID0gKHNoYXBlczogU2hhcGVbXSwgcXVhbnRpdGllczogUXVhbnRpdGllcyB8IG51bGwpOiBzdHJpbmcgPT5cbiAgW1xuICAgIFsuLi5uZXcgU2V0KHNoYXBlcy5tYXAoc2hhcGVMYWJlbCkpXS5qb2luKFwiICsgXCIpLFxuICAgIC4uLnF1YW50aXR5RmFjdHMocXVhbnRpdGllcyA/PyB7fSkuZmxhdE1hcCgoW25hbWUsIHZhbHVlXSkgPT5cbiAgICAgIHZhbHVlID8gYCR7bmFtZX06ICR7dmFsdWV9YCA6IFtdLFxuICAgICksXG4gIF1cbiAgICAuZmlsdGVyKEJvb2xlYW4pXG4gICAgLmpvaW4oXCI7IFwiKTtcbiIsICJpbXBvcnQgdHlwZSB7IEZpbmRpbmcgfSBmcm9tIFwiLi4vLi4vc3JjL3JlY29yZC90eXBlc1wiO1xuXG4vKiogUmV0dXJucyBhIHNhdmVkIGZpbmRpbmcgdGhhdCBoYXMgbm8gcGxhY2UsIHJhdGluZyBvciBwaG90bywgd2l0aCB0aGVzZSBmaWVsZHMgbGFpZCBvdmVyIGl0LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGZpbmRpbmcoZmllbGRzOiBQYXJ0aWFsPEZpbmRpbmc+ID0ge30pOiBGaW5kaW5nIHtcbiAgcmV0dXJuIHtcbiAgICBpZDogNyxcbiAgICBudW1iZXI6IDMsXG4gICAgcmV2aXNpb246IDEsXG4gICAgdHlwZTogXCIxMjAxXCIsXG4gICAgdHlwZV9uYW1lOiBcIkNyYWNrXCIsXG4gICAgZGVzY3JpcHRpb246IFwiXCIsXG4gICAgcGFydDogXCJcIixcbiAgICBwbGFjZTogXCJcIixcbiAgICBlbGVtZW50OiBudWxsLFxuICAgIGVsZW1lbnRfbmFtZTogbnVsbCxcbiAgICBlbGVtZW50X2NsYXNzOiBudWxsLFxuICAgIHBvc2l0aW9uOiBudWxsLFxuICAgIG91dGNvbWU6IFwibmV3XCIsXG4gICAgbWVyZ2VkX2ludG86IG51bGwsXG4gICAgcGFydF9vZjogbnVsbCxcbiAgICBjYXVzZXM6IFtdLFxuICAgIHNldmVyaXR5OiB7fSxcbiAgICBtZWFzdXJlbWVudHM6IFtdLFxuICAgIHNjb3JlOiBudWxsLFxuICAgIHBob3RvczogW10sXG4gICAgZG9jdW1lbnRzOiBbXSxcbiAgICAuLi5maWVsZHMsXG4gIH0gYXMgRmluZGluZztcbn1cbiJdLAogICJtYXBwaW5ncyI6ICI7Ozs7Ozs7QUFDQSxJQUFNLGtCQUFrQixFQUFFLE1BQU0sUUFBUTtBQUV4QyxPQUFPLE9BQU8sWUFBWTtBQUFBLEVBQ3hCLFVBQVUsRUFBRSxnQkFBZ0I7QUFBQSxFQUM1QixRQUFRO0FBQUEsSUFDTixTQUFTLENBQUMsU0FBaUI7QUFBQSxJQUMzQixVQUFVLENBQUMsVUFBa0IsU0FBaUI7QUFBQSxJQUM5QyxVQUFVLENBQUMsVUFBa0IsUUFBZ0IsVUFDM0MsVUFBVSxJQUFJLFdBQVc7QUFBQSxFQUM3QjtBQUNGLENBQUM7QUFHTSxTQUFTLFdBQWMsVUFBa0IsTUFBa0I7QUFDaEUsa0JBQWdCLE9BQU87QUFDdkIsTUFBSTtBQUNGLFdBQU8sS0FBSztBQUFBLEVBQ2QsVUFBRTtBQUNBLG9CQUFnQixPQUFPO0FBQUEsRUFDekI7QUFDRjs7O0FDbkJBLE9BQU8sWUFBWTtBQUNuQixTQUFTLFlBQVk7OztBQ0hyQjtBQUFBLEVBQ0UsT0FBUztBQUFBLElBQ1AsQ0FBQyxFQUFDLE1BQVEsSUFBSSxPQUFTLCtCQUErQixTQUFXLFFBQVEsY0FBZ0IsV0FBVyxlQUFpQixVQUFTLEdBQUcsNkJBQTZCO0FBQUEsSUFDOUosQ0FBQyxFQUFDLE1BQVEsT0FBTyxPQUFTLG9CQUFvQixTQUFXLFFBQVEsY0FBZ0IsV0FBVyxlQUFpQixVQUFTLEdBQUcsdUJBQXVCO0FBQUEsSUFDaEosQ0FBQyxFQUFDLE1BQVEsT0FBTyxTQUFXLFFBQVEsY0FBZ0IsV0FBVyxlQUFpQixVQUFTLEdBQUcsY0FBYztBQUFBLElBQzFHLENBQUMsRUFBQyxNQUFRLGFBQVksR0FBRyxZQUFZO0FBQUEsSUFDckMsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQiw4QkFBd0IsZUFBaUIsVUFBUyxHQUFHLFdBQVE7QUFBQSxJQUNsRyxDQUFDLEVBQUMsU0FBVyxRQUFRLGNBQWdCLDRCQUE0QixlQUFpQixZQUFXLEdBQUcsaUJBQWlCO0FBQUEsSUFDakgsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQixjQUFjLGVBQWlCLFlBQVcsR0FBRyxZQUFZO0FBQUEsSUFDOUYsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQixLQUFLLGVBQWlCLG9CQUFtQixHQUFHLGlCQUFpQjtBQUFBLElBQ2xHLENBQUMsRUFBQyxTQUFXLFFBQVEsY0FBZ0IsSUFBSSxlQUFpQixzQkFBcUIsR0FBRyxNQUFNO0FBQUEsSUFDeEYsQ0FBQyxFQUFDLFNBQVcsUUFBUSxjQUFnQixJQUFJLGVBQWlCLDBCQUF5QixHQUFHLHNCQUFzQjtBQUFBLElBQzVHLENBQUMsRUFBQyxTQUFXLE9BQU0sR0FBRyx3QkFBd0I7QUFBQSxJQUM5QyxDQUFDLENBQUMsR0FBRyxZQUFZO0FBQUEsRUFDbkI7QUFBQSxFQUNBLE9BQVM7QUFBQSxJQUNQLENBQUMsRUFBQyxNQUFRLFFBQVEsV0FBYSxTQUFTLGFBQWUsT0FBTSxHQUFHLE9BQU87QUFBQSxJQUN2RSxDQUFDLEVBQUMsTUFBUSxNQUFNLFdBQWEsdUJBQXVCLGFBQWUsOEJBQTZCLEdBQUcsYUFBYTtBQUFBLElBQ2hILENBQUMsRUFBQyxNQUFRLE1BQU0sV0FBYSx1QkFBdUIsYUFBZSxHQUFFLEdBQUcscUJBQXFCO0FBQUEsSUFDN0YsQ0FBQyxFQUFDLE1BQVEsTUFBTSxXQUFhLHVCQUF1QixhQUFlLG9GQUFtRixHQUFHLHFCQUFxQjtBQUFBLElBQzlLLENBQUMsRUFBQyxNQUFRLE1BQU0sV0FBYSx1QkFBdUIsYUFBZSwyRkFBbUYsR0FBRywwRkFBbUY7QUFBQSxFQUM5TztBQUFBLEVBQ0EsYUFBZTtBQUFBLElBQ2IsQ0FBQyxFQUFDLFFBQVUsR0FBRyxNQUFRLGdCQUFlLEdBQUcsZUFBZTtBQUFBLElBQ3hELENBQUMsRUFBQyxRQUFVLE1BQU0sTUFBUSxHQUFFLEdBQUcsbUJBQW1CO0FBQUEsRUFDcEQ7QUFBQSxFQUNBLFVBQVk7QUFBQSxJQUNWLENBQUMsU0FBUyxDQUFDLEdBQUcsUUFBUSxXQUFTLEdBQUcseURBQWlFO0FBQUEsSUFDbkcsQ0FBQyxNQUFNLENBQUMsR0FBRyxHQUFHLEtBQUssR0FBRyxzQ0FBOEM7QUFBQSxFQUN0RTtBQUFBLEVBQ0Esa0JBQW9CO0FBQUEsSUFDbEIsQ0FBQyxPQUFPLEtBQUssTUFBTSxHQUFHO0FBQUEsSUFDdEIsQ0FBQyxRQUFRLEtBQUssTUFBTSxHQUFHO0FBQUEsSUFDdkIsQ0FBQyxhQUFhLEtBQUssTUFBTSxHQUFHO0FBQUEsSUFDNUIsQ0FBQyxTQUFTLEtBQUssTUFBTSxHQUFHO0FBQUEsSUFDeEIsQ0FBQyxpQkFBaUIsS0FBSyxNQUFNLEdBQUc7QUFBQSxJQUNoQyxDQUFDLFlBQVksS0FBSyxHQUFHLElBQUk7QUFBQSxJQUN6QixDQUFDLGFBQWEsS0FBSyxHQUFHLElBQUk7QUFBQSxJQUMxQixDQUFDLFVBQVUsS0FBSyxHQUFHLElBQUk7QUFBQSxJQUN2QixDQUFDLE9BQU8sS0FBSyxHQUFHLENBQUM7QUFBQSxJQUNqQixDQUFDLE9BQU8sS0FBSyxHQUFHLENBQUM7QUFBQSxJQUNqQixDQUFDLE9BQU8sTUFBTSxNQUFNLElBQUk7QUFBQSxFQUMxQjtBQUFBLEVBQ0EsT0FBUyxFQUFDLFFBQVUsR0FBRyxPQUFTLENBQUMsRUFBQyxPQUFTLEtBQUssT0FBUyxhQUFhLFFBQVUsRUFBQyxHQUFHLEVBQUMsT0FBUyxLQUFLLE9BQVMsUUFBUSxRQUFVLEVBQUMsR0FBRyxFQUFDLE9BQVMsR0FBRyxPQUFTLFFBQVEsUUFBVSxFQUFDLENBQUMsRUFBQztBQUFBLEVBQzdLLE9BQVM7QUFBQSxJQUNQLENBQUMsU0FBUyxNQUFNLEVBQUMsTUFBUSxVQUFLLE9BQVMsYUFBYSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQ2hFLENBQUMsU0FBUyxHQUFHLEVBQUMsTUFBUSxPQUFPLE9BQVMsYUFBYSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQy9ELENBQUMsU0FBUyxLQUFLLEVBQUMsTUFBUSxPQUFPLE9BQVMsYUFBYSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQ2pFLENBQUMsU0FBUyxLQUFLLEVBQUMsTUFBUSxPQUFPLE9BQVMsUUFBUSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQzVELENBQUMsU0FBUyxNQUFNLEVBQUMsTUFBUSxPQUFPLE9BQVMsUUFBUSxRQUFVLEVBQUMsQ0FBQztBQUFBLElBQzdELENBQUMsTUFBTSxLQUFLLEVBQUMsTUFBUSxPQUFPLE9BQVMsUUFBUSxRQUFVLEVBQUMsQ0FBQztBQUFBLEVBQzNEO0FBQUEsRUFDQSxpQkFBbUI7QUFBQSxJQUNqQixFQUFDLEtBQU8sU0FBUyxTQUFXLENBQUMsRUFBQyxPQUFTLFFBQVEsT0FBUyxpQkFBZ0IsQ0FBQyxFQUFDO0FBQUEsSUFDMUUsRUFBQyxLQUFPLEtBQUssU0FBVyxDQUFDLEVBQUMsT0FBUyxHQUFHLE9BQVMsSUFBRyxDQUFDLEVBQUM7QUFBQSxJQUNwRCxFQUFDLEtBQU8sS0FBSyxTQUFXLENBQUMsRUFBQyxPQUFTLEdBQUcsT0FBUyxJQUFHLENBQUMsRUFBQztBQUFBLElBQ3BELEVBQUMsS0FBTyxTQUFTLFNBQVcsQ0FBQyxFQUFDO0FBQUEsRUFDaEM7QUFBQSxFQUNBLFVBQVk7QUFBQSxJQUNWLENBQUMsQ0FBQyxHQUFHLEVBQUU7QUFBQSxJQUNQLENBQUMsRUFBQyxHQUFLLEdBQUcsR0FBSyxHQUFHLE9BQVMsT0FBTSxHQUFHLGdDQUFvQztBQUFBLElBQ3hFLENBQUMsRUFBQyxPQUFTLEtBQUssU0FBVyxFQUFDLEdBQUcsS0FBSztBQUFBLElBQ3BDLENBQUMsRUFBQyxPQUFTLE9BQU0sR0FBRyxNQUFNO0FBQUEsRUFDNUI7QUFBQSxFQUNBLGNBQWdCO0FBQUEsSUFDZCxDQUFDLFNBQVMsQ0FBQyxFQUFDLE1BQVEsU0FBUyxPQUFTLE1BQU0sTUFBUSxNQUFNLEtBQU8sR0FBRSxHQUFHLEVBQUMsTUFBUSxPQUFPLE9BQVMsT0FBTyxNQUFRLE1BQU0sS0FBTyxRQUFPLENBQUMsR0FBRyxtREFBdUQ7QUFBQSxJQUM3TCxDQUFDLFNBQVMsQ0FBQyxFQUFDLE1BQVEsV0FBVyxPQUFTLE1BQU0sTUFBUSxJQUFJLEtBQU8sR0FBRSxHQUFHLEVBQUMsTUFBUSxPQUFPLE9BQVMsT0FBTyxNQUFRLElBQUksS0FBTyxHQUFFLEdBQUcsRUFBQyxNQUFRLFlBQVksT0FBUyxTQUFTLE1BQVEsSUFBSSxLQUFPLEdBQUUsQ0FBQyxHQUFHLHdDQUF3QztBQUFBLElBQ3RPLENBQUMsU0FBUyxDQUFDLEVBQUMsTUFBUSxRQUFRLE9BQVMsT0FBUSxNQUFRLElBQUksS0FBTyxHQUFFLEdBQUcsRUFBQyxNQUFRLE9BQU8sT0FBUyxxQkFBcUIsTUFBUSxLQUFLLEtBQU8sR0FBRSxDQUFDLEdBQUcsK0JBQWlDO0FBQUEsSUFDOUssQ0FBQyxNQUFNLENBQUMsRUFBQyxNQUFRLE9BQU8sT0FBUyxRQUFRLE1BQVEsTUFBTSxLQUFPLEdBQUUsQ0FBQyxHQUFHLHlCQUEyQjtBQUFBLEVBQ2pHO0FBQUEsRUFDQSxZQUFjO0FBQUEsSUFDWixDQUFDLFNBQVMsRUFBQyxVQUFZLE9BQU0sR0FBRyxVQUFZO0FBQUEsSUFDNUMsQ0FBQyxTQUFTLEVBQUMsVUFBWSxPQUFNLEdBQUcsV0FBYTtBQUFBLElBQzdDLENBQUMsU0FBUyxFQUFDLFVBQVksT0FBTSxHQUFHLFdBQWE7QUFBQSxJQUM3QyxDQUFDLFNBQVMsRUFBQyxVQUFZLE1BQUssR0FBRyxXQUFhO0FBQUEsSUFDNUMsQ0FBQyxTQUFTLEVBQUMsVUFBWSxNQUFLLEdBQUcsV0FBYTtBQUFBLElBQzVDLENBQUMsTUFBTSxFQUFDLFVBQVksT0FBTSxHQUFHLG9CQUFzQjtBQUFBLElBQ25ELENBQUMsU0FBUyxFQUFDLFNBQVcsTUFBTyxHQUFHLGVBQWM7QUFBQSxJQUM5QyxDQUFDLFNBQVMsRUFBQyxTQUFXLEtBQUssR0FBRyxnQkFBZTtBQUFBLElBQzdDLENBQUMsU0FBUyxFQUFDLFNBQVcsT0FBTSxHQUFHLGVBQWM7QUFBQSxJQUM3QyxDQUFDLFNBQVMsRUFBQyxTQUFXLElBQUcsR0FBRyxnQkFBZTtBQUFBLElBQzNDLENBQUMsTUFBTSxFQUFDLFNBQVcsT0FBTSxHQUFHLGVBQWM7QUFBQSxJQUMxQyxDQUFDLFNBQVMsRUFBQyxTQUFXLE9BQU0sR0FBRyxxQkFBb0I7QUFBQSxJQUNuRCxDQUFDLFNBQVMsRUFBQyxXQUFhLEVBQUMsR0FBRyxRQUFVO0FBQUEsSUFDdEMsQ0FBQyxTQUFTLEVBQUMsV0FBYSxPQUFRLEdBQUcsWUFBYztBQUFBLElBQ2pELENBQUMsU0FBUyxFQUFDLFdBQWEsTUFBSyxHQUFHLFdBQWE7QUFBQSxJQUM3QyxDQUFDLFNBQVMsRUFBQyxXQUFhLEVBQUMsR0FBRyxlQUFjO0FBQUEsSUFDMUMsQ0FBQyxTQUFTLEVBQUMsZUFBaUIsS0FBSyxHQUFHLFlBQWM7QUFBQSxJQUNsRCxDQUFDLFNBQVMsRUFBQyxlQUFpQixFQUFDLEdBQUcsSUFBSTtBQUFBLElBQ3BDLENBQUMsTUFBTSxFQUFDLGVBQWlCLEtBQUksR0FBRyxPQUFPO0FBQUEsSUFDdkMsQ0FBQyxTQUFTLEVBQUMsV0FBYSxLQUFJLEdBQUcsbUJBQWdCO0FBQUEsSUFDL0MsQ0FBQyxTQUFTLEVBQUMsV0FBYSxLQUFLLGFBQWUsS0FBSSxHQUFHLGtDQUE0QjtBQUFBLElBQy9FLENBQUMsU0FBUyxFQUFDLGNBQWdCLEVBQUMsU0FBVyxRQUFRLE9BQVMsT0FBTyxTQUFXLElBQUcsRUFBQyxHQUFHLDREQUE2RDtBQUFBLEVBQ2hKO0FBQUEsRUFDQSxhQUFlO0FBQUEsSUFDYixDQUFDLFNBQVMsR0FBRyxHQUFHO0FBQUEsSUFDaEIsQ0FBQyxTQUFTLE1BQU0sT0FBTztBQUFBLElBQ3ZCLENBQUMsU0FBUyxVQUFZLFdBQVc7QUFBQSxJQUNqQyxDQUFDLFNBQVMsUUFBUSxPQUFPO0FBQUEsSUFDekIsQ0FBQyxTQUFTLFNBQVMsYUFBYTtBQUFBLElBQ2hDLENBQUMsTUFBTSxLQUFLLE1BQU07QUFBQSxFQUNwQjtBQUFBLEVBQ0EsUUFBVTtBQUFBLElBQ1IsQ0FBQyxLQUFLLE9BQU8sT0FBTztBQUFBLElBQ3BCLENBQUMsS0FBSyxJQUFJLFlBQU87QUFBQSxJQUNqQixDQUFDLEtBQUssS0FBSyxNQUFNO0FBQUEsSUFDakIsQ0FBQyxLQUFLLE9BQU8sTUFBTTtBQUFBLElBQ25CLENBQUMsSUFBSSxJQUFJLFlBQU87QUFBQSxJQUNoQixDQUFDLEdBQUcsR0FBRyxFQUFFO0FBQUEsSUFDVCxDQUFDLE1BQU8sR0FBRyxFQUFFO0FBQUEsRUFDZjtBQUFBLEVBQ0EsZUFBaUI7QUFBQSxJQUNmLENBQUMsU0FBUyxRQUFRLElBQUk7QUFBQSxJQUN0QixDQUFDLFNBQVMsVUFBVSxJQUFJO0FBQUEsSUFDeEIsQ0FBQyxTQUFTLE1BQU0sR0FBRztBQUFBLElBQ25CLENBQUMsU0FBUyxNQUFNLENBQUM7QUFBQSxJQUNqQixDQUFDLFNBQVMsT0FBTyxHQUFHO0FBQUEsSUFDcEIsQ0FBQyxTQUFTLFNBQVMsS0FBSztBQUFBLElBQ3hCLENBQUMsU0FBUyxTQUFTLElBQUk7QUFBQSxJQUN2QixDQUFDLFNBQVMsWUFBWSxRQUFRO0FBQUEsSUFDOUIsQ0FBQyxTQUFTLElBQUksSUFBSTtBQUFBLElBQ2xCLENBQUMsU0FBUyxNQUFNLElBQUk7QUFBQSxJQUNwQixDQUFDLFNBQVMsU0FBUyxTQUFTO0FBQUEsSUFDNUIsQ0FBQyxTQUFTLFdBQVcsU0FBUztBQUFBLElBQzlCLENBQUMsU0FBUyxXQUFXLFNBQVM7QUFBQSxJQUM5QixDQUFDLFNBQVMsU0FBUyxTQUFTO0FBQUEsSUFDNUIsQ0FBQyxTQUFTLE9BQU8sU0FBUztBQUFBLElBQzFCLENBQUMsU0FBUyxTQUFTLFNBQVM7QUFBQSxJQUM1QixDQUFDLFNBQVMsTUFBTSxTQUFTO0FBQUEsSUFDekIsQ0FBQyxTQUFTLFFBQVEsU0FBUztBQUFBLElBQzNCLENBQUMsU0FBUyxZQUFZLFNBQVM7QUFBQSxJQUMvQixDQUFDLFNBQVMsT0FBTyxTQUFTO0FBQUEsSUFDMUIsQ0FBQyxTQUFTLFVBQUssU0FBUztBQUFBLElBQ3hCLENBQUMsU0FBUyxLQUFLLFNBQVM7QUFBQSxJQUN4QixDQUFDLFNBQVMsUUFBUSxTQUFTO0FBQUEsSUFDM0IsQ0FBQyxNQUFNLFNBQVMsSUFBSTtBQUFBLElBQ3BCLENBQUMsTUFBTSxPQUFPLEdBQUc7QUFBQSxJQUNqQixDQUFDLE1BQU0sU0FBUyxTQUFTO0FBQUEsSUFDekIsQ0FBQyxNQUFNLFdBQVcsU0FBUztBQUFBLEVBQzdCO0FBQUEsRUFDQSxhQUFlO0FBQUEsSUFDYixDQUFDLG9CQUFRLE9BQU87QUFBQSxJQUNoQixDQUFDLGVBQWlCLE9BQU87QUFBQSxJQUN6QixDQUFDLFNBQWEsT0FBTztBQUFBLElBQ3JCLENBQUMsU0FBYSxPQUFPO0FBQUEsSUFDckIsQ0FBQyxvQkFBb0MsT0FBTztBQUFBLElBQzVDLENBQUMsbUJBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLG1CQUFvQyxPQUFPO0FBQUEsSUFDNUMsQ0FBQyxtQkFBb0MsT0FBTztBQUFBLElBQzVDLENBQUMsbUJBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLG1CQUFvQyxPQUFPO0FBQUEsSUFDNUMsQ0FBQyxtQkFBb0MsT0FBTztBQUFBLElBQzVDLENBQUMsb0JBQW9DLE9BQU87QUFBQSxJQUM1QyxDQUFDLFlBQVksVUFBVTtBQUFBLEVBQ3pCO0FBQUEsRUFDQSxzQkFBd0I7QUFBQSxJQUN0QixDQUFDLEVBQUMsYUFBZSxTQUFRLEdBQUcsTUFBTTtBQUFBLElBQ2xDLENBQUMsRUFBQyxNQUFRLE9BQU0sR0FBRyxNQUFNO0FBQUEsSUFDekIsQ0FBQyxFQUFDLGNBQWdCLENBQUMsRUFBQyxNQUFRLFNBQVMsT0FBUyxLQUFLLE1BQVEsTUFBTSxLQUFPLEdBQUUsQ0FBQyxFQUFDLEdBQUcsTUFBTTtBQUFBLElBQ3JGLENBQUMsRUFBQyxhQUFlLFFBQU8sR0FBRyxlQUFlO0FBQUEsSUFDMUMsQ0FBQyxFQUFDLE1BQVEsTUFBSyxHQUFHLGVBQWU7QUFBQSxJQUNqQyxDQUFDLEVBQUMsYUFBZSxRQUFRLFNBQVcsV0FBVSxHQUFHLFVBQVU7QUFBQSxFQUM3RDtBQUFBLEVBQ0EsUUFBVSxFQUFDLGNBQWdCLEdBQUcsZ0JBQWtCLEtBQUssdUJBQXlCLElBQUksb0JBQXNCLEtBQUssbUJBQXFCLEtBQU0sa0JBQW9CLElBQUksZUFBaUIsUUFBTztBQUFBLEVBQ3hMLGdCQUFrQixDQUFDLFdBQVcsV0FBVyxXQUFXLFdBQVcsV0FBVyxXQUFXLFdBQVcsU0FBUztBQUMzRzs7O0FDcEtBLElBQU0sWUFBWTtBQUVsQixJQUFNLFVBQVUsb0JBQUksSUFBK0I7QUFHbkQsU0FBUyxTQUFTQSxTQUFnQixRQUEyQztBQUMzRSxRQUFNLE1BQU0sR0FBR0EsT0FBTSxJQUFJLE1BQU07QUFDL0IsUUFBTSxTQUNKLFFBQVEsSUFBSSxHQUFHLEtBQ2YsSUFBSSxLQUFLO0FBQUEsSUFDUEE7QUFBQSxJQUNBLFdBQVcsUUFDUCxFQUFFLGFBQWEsT0FBTywwQkFBMEIsR0FBRyxJQUNuRCxFQUFFLHVCQUF1QixRQUFRLHVCQUF1QixPQUFPO0FBQUEsRUFDckU7QUFDRixVQUFRLElBQUksS0FBSyxNQUFNO0FBQ3ZCLFNBQU87QUFDVDtBQUVPLElBQU0sY0FBYyxDQUFDQSxZQUEyQixTQUFTQSxTQUFRLEtBQUssRUFBRSxPQUFPLEdBQUcsRUFBRSxDQUFDO0FBR3JGLElBQU0sWUFBWSxDQUFDQSxTQUFnQixPQUFlLFdBQ3ZELFNBQVNBLFNBQVEsTUFBTSxFQUFFLE9BQU8sS0FBSztBQU1oQyxJQUFNLFdBQVcsQ0FBQ0EsU0FBZ0IsT0FBZSxXQUN0RCxTQUFTQSxTQUFRLE1BQU0sRUFDcEIsY0FBYyxLQUFLLEVBQ25CLElBQUksQ0FBQyxTQUFVLEtBQUssU0FBUyxVQUFVLFlBQVksS0FBSyxLQUFNLEVBQzlELEtBQUssRUFBRTtBQUdMLFNBQVMsWUFBWUEsU0FBZ0IsT0FBZSxjQUE4QjtBQUN2RixRQUFNLFNBQVMsUUFBUSxJQUFJLEtBQUssTUFBTSxLQUFLLE1BQU0sS0FBSyxJQUFJLEtBQUssQ0FBQyxDQUFDLElBQUk7QUFDckUsU0FBTyxTQUFTQSxTQUFRLE9BQU8sS0FBSyxJQUFJLEdBQUcsS0FBSyxJQUFJLFFBQVEsWUFBWSxDQUFDLENBQUM7QUFDNUU7QUFHTyxTQUFTLFNBQVNBLFNBQWdCLE9BQXVCO0FBRTlELFFBQU0sT0FBTyxPQUFPLFVBQVUsS0FBSyxJQUFJLFNBQVMsSUFBSSxPQUFPLE1BQU0sWUFBWSxFQUFFLENBQUM7QUFDaEYsU0FBTyxTQUFTQSxTQUFRLEtBQUssRUFBRSxPQUFPLElBQUk7QUFDNUM7QUFHTyxTQUFTLE1BQU1BLFNBQWdCLE9BQXVCO0FBQzNELFFBQU0sQ0FBQyxFQUFFLFdBQVcsRUFBRSxJQUFJLFNBQVNBLFNBQVEsS0FBSyxFQUFFLE1BQU0sWUFBWUEsT0FBTSxDQUFDO0FBQzNFLFNBQU8sU0FBU0EsU0FBUSxPQUFPLEtBQUssSUFBSSxTQUFTLFFBQVEsRUFBRSxDQUFDO0FBQzlEO0FBRU8sSUFBTSxXQUFXLENBQUMsU0FBMEIsNEJBQTRCLEtBQUssS0FBSyxLQUFLLENBQUM7QUFNeEYsU0FBUyxXQUFXQSxTQUFnQixNQUE2QjtBQUN0RSxRQUFNLGlCQUFpQixDQUFDLEtBQUssU0FBUyxZQUFZQSxPQUFNLENBQUM7QUFDekQsUUFBTSxlQUFlLGtCQUFrQiw0QkFBNEIsS0FBSyxLQUFLLEtBQUssQ0FBQztBQUNuRixTQUFPLFNBQVMsSUFBSSxLQUFLLENBQUMsZUFBZSxPQUFPLEtBQUssUUFBUSxLQUFLLEdBQUcsQ0FBQyxJQUFJO0FBQzVFOzs7QUM5Q0EsSUFBTSxPQUFPLENBQUMsTUFBYyxXQUMxQixLQUFLLFFBQVEsZ0JBQWdCLENBQUMsUUFBUSxTQUFpQixNQUFNLE9BQU8sSUFBSSxDQUFDLENBQUM7QUFFckUsSUFBTSxJQUFJLENBQUMsTUFBYyxTQUFpQixDQUFDLE1BQWMsS0FBSyxPQUFPLFFBQVEsSUFBSSxHQUFHLE1BQU07QUFRakcsSUFBTSxTQUFTLE1BQWMsU0FBUyxnQkFBZ0I7QUFHdEQsU0FBUyxXQUFXLFNBQTZEO0FBQy9FLE1BQUk7QUFDSixTQUFPLENBQUMsU0FBUztBQUNmLGVBQVcsSUFBSSxLQUFLLGVBQWUsT0FBTyxHQUFHLE9BQU87QUFDcEQsV0FBTyxPQUFPLE9BQU8sSUFBSTtBQUFBLEVBQzNCO0FBQ0Y7QUFFQSxJQUFNLE1BQU0sV0FBVyxFQUFFLFdBQVcsU0FBUyxDQUFDO0FBQzlDLElBQU0sUUFBUSxXQUFXLEVBQUUsTUFBTSxXQUFXLE9BQU8sUUFBUSxDQUFDO0FBQzVELElBQU0sU0FBUyxXQUFXLEVBQUUsV0FBVyxVQUFVLFdBQVcsUUFBUSxDQUFDO0FBUTlELElBQU0sZUFBZSxDQUFDLE9BQWUsU0FBUyxNQUNuRCxVQUFVLE9BQU8sR0FBRyxPQUFPLE1BQU07QUFHNUIsSUFBTSxpQkFBaUIsQ0FBQyxPQUFlLFdBQzVDLFdBQVcsU0FBWSxNQUFNLE9BQU8sR0FBRyxLQUFLLElBQUksU0FBUyxPQUFPLEdBQUcsT0FBTyxNQUFNO0FBRzNFLElBQU0sZUFBZSxDQUFDLE9BQWUsZUFBZSxNQUN6RCxZQUFZLE9BQU8sR0FBRyxPQUFPLFlBQVk7QUFHcEMsSUFBTSxjQUFjLENBQUMsVUFDMUIsVUFBVSxRQUFRLFVBQVUsU0FBWSxLQUFLLFNBQVMsT0FBTyxHQUFHLEtBQUs7QUFHaEUsSUFBTSxRQUFRLENBQUMsVUFDcEIsT0FBTyxVQUFVLFdBQVcsWUFBWSxLQUFLLElBQUksT0FBTyxTQUFTLEVBQUU7QUFTOUQsSUFBTSxTQUFTLENBQUMsWUFDckIsUUFBUSxLQUFLLFlBQVksT0FBTyxDQUFDLE1BQU0sTUFBTSxPQUFPLElBQUk7QUFHbkQsU0FBUyxZQUFZLE1BQWMsT0FBOEI7QUFDdEUsTUFBSSxDQUFDLEtBQUssS0FBSyxFQUFHLFFBQU87QUFDekIsUUFBTSxRQUFRLFdBQVcsT0FBTyxHQUFHLElBQUk7QUFDdkMsTUFBSSxVQUFVLE1BQU07QUFDbEIsVUFBTSxJQUFJO0FBQUEsTUFDUixFQUFFLHlFQUErRCxFQUFFLE9BQU8sS0FBSyxDQUFDO0FBQUEsSUFDbEY7QUFBQSxFQUNGO0FBQ0EsU0FBTztBQUNUOzs7QUNsRk8sU0FBUyxXQUFXLFVBQTBCO0FBQ25ELE1BQUksZ0NBQWdDLEtBQUssUUFBUSxFQUFHLFFBQU8sRUFBRSxzQkFBc0I7QUFDbkYsUUFBTSxPQUFPLFNBQVMsUUFBUSxvQ0FBb0MsRUFBRTtBQUNwRSxTQUFPLEtBQUssUUFBUSxvQkFBb0IsQ0FBQyxXQUFXLElBQUksT0FBTyxZQUFZLENBQUMsRUFBRTtBQUNoRjtBQUdPLFNBQVMsYUFBYSxFQUFFLE1BQU0sT0FBTyxTQUFTLEdBQXVCO0FBQzFFLFFBQU0sUUFBUSwyQkFBMkIsS0FBSyxJQUFJLElBQzlDLEtBQUssUUFBUSxZQUFZLEVBQUUsRUFBRSxNQUFNLEdBQUcsSUFDdEMsQ0FBQyxJQUFJO0FBQ1QsU0FBTyxDQUFDLEdBQUcsSUFBSSxJQUFJLE1BQU0sSUFBSSxDQUFDLFNBQVMsS0FBSyxLQUFLLENBQUMsQ0FBQyxDQUFDLEVBQUUsS0FBSyxJQUFJLEtBQUssV0FBVyxRQUFRO0FBQ3pGO0FBRU8sU0FBUyxVQUFVQyxVQUFxQztBQUM3RCxRQUFNLEVBQUUsU0FBUyxlQUFlLGFBQWEsSUFBSUE7QUFDakQsU0FBTyxVQUNILEVBQUUsV0FBVyxTQUFTLE9BQU8saUJBQWlCLElBQUksTUFBTSxnQkFBZ0IsR0FBRyxJQUMzRTtBQUNOO0FBR08sU0FBUyxXQUFXQSxVQUEwQjtBQUNuRCxRQUFNLFVBQVUsVUFBVUEsUUFBTztBQUNqQyxRQUFNLFFBQVEsQ0FBQ0EsU0FBUSxNQUFNQSxTQUFRLFNBQVUsV0FBVyxhQUFhLE9BQU8sQ0FBRSxFQUFFLE9BQU8sT0FBTztBQUNoRyxTQUFPLE1BQU0sS0FBSyxJQUFJLE1BQU0sVUFBVSxFQUFFLHdCQUF3QixJQUFJLEVBQUUsWUFBWTtBQUNwRjtBQUdPLFNBQVMsUUFBUSxFQUFFLE1BQU0sV0FBVyxZQUFZLEdBQW9CO0FBQ3pFLFFBQU0sQ0FBQyxTQUFTLElBQUksWUFBWSxNQUFNLE1BQU0sQ0FBQztBQUM3QyxRQUFNLGFBQWEsY0FBYyxNQUFNLENBQUMsR0FBRyxTQUFTLEVBQUUsVUFBVTtBQUNoRSxTQUFPLFNBQVMsUUFBUSxhQUFhLFlBQVk7QUFDbkQ7QUFLTyxJQUFNLGFBQWEsQ0FBQyxVQUN6QixNQUFNLFFBQVEsRUFBRSwyQkFBMkIsRUFBRSxRQUFRLE1BQU0sT0FBTyxDQUFDO0FBRTlELElBQU0sZ0JBQWdCLENBQUMsYUFDNUIsR0FBRyxPQUFPLFNBQVMsSUFBSSxDQUFDLE9BQU8sU0FBUyxHQUFHLE1BQU0sSUFBSSxDQUFDLE9BQVMsZUFBZSxPQUFPLENBQUMsQ0FBQyxFQUFFLENBQUMsQ0FBQztBQVN0RixTQUFTLFFBQVEsT0FBc0IsT0FBNEI7QUFDeEUsTUFBSSxVQUFVLFFBQVEsQ0FBQyxNQUFPLFFBQU8sRUFBRSxNQUFNLFVBQUssT0FBTyxFQUFFLFdBQVcsR0FBRyxRQUFRLEVBQUU7QUFDbkYsUUFBTSxFQUFFLE9BQU8sT0FBTyxJQUNwQixNQUFNLE1BQU0sS0FBSyxDQUFDLEVBQUUsTUFBTSxNQUFNLFNBQVMsS0FBSyxLQUFLLE1BQU0sTUFBTSxNQUFNLE1BQU0sU0FBUyxDQUFDO0FBQ3ZGLFNBQU8sRUFBRSxNQUFNLGVBQWUsT0FBTyxNQUFNLE1BQU0sR0FBRyxPQUFPLE9BQU87QUFDcEU7QUFFTyxJQUFNLGNBQWMsQ0FBQyxPQUFvQixVQUM5QyxNQUFNLFFBQVEsS0FBSyxDQUFDLFdBQVcsT0FBTyxVQUFVLEtBQUssR0FBRyxTQUFTLE1BQU0sS0FBSztBQUd2RSxJQUFNLGVBQWUsQ0FBQyxVQUFrQixXQUM3QyxPQUNHLE9BQU8sQ0FBQyxFQUFFLElBQUksTUFBTSxPQUFPLFFBQVEsRUFDbkMsSUFBSSxDQUFDLFVBQVU7QUFDZCxRQUFNLFNBQVMsTUFBTSxJQUFJLFdBQVcsSUFBSSxHQUFHLE1BQU0sR0FBRyxTQUFXO0FBQy9ELFNBQU8sU0FBUyxZQUFZLE9BQU8sU0FBUyxNQUFNLEdBQUcsQ0FBQztBQUN4RCxDQUFDLEVBQ0EsS0FBSyxJQUFJO0FBS1AsSUFBTSxhQUFhLENBQUMsRUFBRSxNQUFNLElBQUksR0FBZ0IsY0FDckQsTUFBTSxHQUFHLFVBQVUsSUFBSSxDQUFDLEtBQUssVUFBVSxHQUFHLENBQUMsTUFBTSxVQUFVLElBQUk7QUFFMUQsU0FBUyxZQUFZLEVBQUUsT0FBTyxLQUFLLEdBQWdCLFdBQThCO0FBQ3RGLE1BQUksT0FBTyxVQUFVLFVBQVcsUUFBTyxRQUFRLEVBQUUsS0FBSyxJQUFJLEVBQUUsSUFBSTtBQUNoRSxRQUFNLFFBQVEsT0FBTyxVQUFVLFdBQVcsZUFBZSxLQUFLLElBQUksVUFBVSxLQUFLO0FBQ2pGLFNBQU8sR0FBRyxLQUFLLE9BQVMsVUFBVSxJQUFJLENBQUMsR0FBRyxLQUFLO0FBQ2pEO0FBRU8sSUFBTSxtQkFBbUIsQ0FBQyxNQUFxQixjQUNwRCxLQUFLLElBQUksQ0FBQyxRQUFRLEdBQUcsV0FBVyxLQUFLLFNBQVMsQ0FBQyxLQUFLLFlBQVksS0FBSyxTQUFTLENBQUMsRUFBRSxFQUFFLEtBQUssSUFBSTs7O0FDekY5RixlQUFzQixVQUFVLE1BQXFEO0FBQ25GLFFBQU0sUUFBUSxPQUFPLGFBQWEsR0FBRyxJQUFJLFdBQVcsTUFBTSxLQUFLLE1BQU0sR0FBRyxFQUFFLEVBQUUsWUFBWSxDQUFDLENBQUM7QUFDMUYsTUFBSSxNQUFNLFdBQVcsTUFBTSxFQUFHLFFBQU87QUFDckMsUUFBTSxVQUFVLHdFQUF3RTtBQUFBLElBQ3RGO0FBQUEsRUFDRjtBQUNBLFNBQU8sVUFBVSxVQUFVO0FBQzdCOzs7QUNxQ08sSUFBTSxpQkFBaUIsQ0FBQyxVQUE2QyxNQUFNLFNBQVM7QUFHM0YsSUFBTSxTQUFTO0FBQUEsRUFDYixHQUFHLENBQUMsUUFBUSxlQUFlLFFBQVEsV0FBVyxZQUFZLFdBQVcsYUFBYTtBQUFBLEVBQ2xGLEdBQUcsQ0FBQyxZQUFZLGdCQUFnQixXQUFXLFFBQVE7QUFDckQ7QUFHQSxTQUFTLFdBQVcsT0FBeUI7QUFDM0MsTUFBSSxPQUFPLFVBQVUsU0FBVSxRQUFPLE1BQU0sS0FBSztBQUNqRCxNQUFJLE1BQU0sUUFBUSxLQUFLLEVBQUcsUUFBTyxNQUFNLElBQUksVUFBVTtBQUNyRCxNQUFJLENBQUMsU0FBUyxPQUFPLFVBQVUsU0FBVSxRQUFPLFNBQVM7QUFDekQsU0FBTyxPQUFPLFFBQVEsS0FBSyxFQUN4QixJQUFJLENBQUMsQ0FBQyxLQUFLLElBQUksTUFBTSxDQUFDLEtBQUssV0FBVyxJQUFJLENBQUMsQ0FBQyxFQUM1QyxLQUFLO0FBQ1Y7QUFHQSxTQUFTLFdBQVdDLFVBQTJCLE1BQTZCO0FBQzFFLFFBQU0sUUFBUSxTQUFTLFdBQVdBLFNBQVEsUUFBUSxTQUFTLElBQUlBLFNBQVEsSUFBSTtBQUMzRSxTQUFPLEtBQUssVUFBVSxXQUFXLEtBQUssQ0FBQztBQUN6QztBQUdPLFNBQVMsZ0JBQWdCLFFBQTBCLE9BQW1DO0FBQzNGLFNBQU8sT0FBTztBQUFBLElBQ1osQ0FBQyxTQUFTLE9BQU8sSUFBSSxNQUFNLFVBQWEsV0FBVyxRQUFRLElBQUksTUFBTSxXQUFXLE9BQU8sSUFBSTtBQUFBLEVBQzdGO0FBQ0Y7QUFFQSxTQUFTLGFBQWFBLFVBQTJCO0FBQy9DLFNBQU9BLFNBQVEsWUFBWSxrQkFBa0IsRUFBRSxHQUFHQSxVQUFTLFNBQVMsT0FBTyxJQUFJQTtBQUNqRjtBQW1CTyxTQUFTLGlCQUFpQkMsVUFBa0IsT0FBNEI7QUFDN0UsTUFBSSxDQUFDLGVBQWUsS0FBSyxFQUFHLFFBQU8sYUFBYUEsUUFBTztBQUN2RCxRQUFNLFVBQVUsZ0JBQWdCLE1BQU0sTUFBTUEsUUFBTztBQUNuRCxRQUFNLGFBQWEsSUFBSSxVQUNyQixNQUFNLEtBQUssQ0FBQyxTQUFTLFFBQVEsU0FBUyxJQUFJLENBQUM7QUFDN0MsUUFBTSxpQkFBaUIsV0FBVyxRQUFRLGVBQWUsZ0JBQWdCLFVBQVU7QUFDbkYsUUFBTSxTQUFTLGlCQUFpQixhQUFhQSxRQUFPLElBQUlBO0FBQ3hELFFBQU0sUUFBUSxFQUFFLEdBQUcsUUFBUSxHQUFHLE1BQU0sTUFBTSxHQUFHLE1BQU0sTUFBTTtBQUN6RCxNQUFJLE1BQU0sWUFBWSxTQUFVLE9BQU0sY0FBYztBQUVwRCxNQUFJLFdBQVcsVUFBVSxFQUFHLE9BQU0sUUFBUTtBQUMxQyxNQUFJLFdBQVcsUUFBUSxjQUFjLEVBQUcsT0FBTSxXQUFXO0FBQ3pELE1BQUksV0FBVyxjQUFjLEVBQUcsT0FBTSxjQUFjO0FBQ3BELFNBQU87QUFDVDs7O0FDN0dPLElBQU0sU0FBUyxDQUFDLEVBQUUsUUFBUSxNQUMvQixDQUFDLENBQUMsWUFBWSxhQUFhLFFBQVEsRUFBRSxTQUFTLE9BQU87QUFHaEQsU0FBUyxnQkFBZ0JDLFVBQWtCLGFBQWdEO0FBQ2hHLFNBQU8sT0FBT0EsUUFBTyxJQUFLLGVBQWVBLFNBQVEsUUFBUztBQUM1RDs7O0FDVkE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFDTyxJQUFNLGVBQWU7QUFDckIsSUFBTSxpQkFBaUI7QUFDdkIsSUFBTSx3QkFBd0I7QUFDOUIsSUFBTSxxQkFBcUI7QUFDM0IsSUFBTSxvQkFBb0I7QUFDMUIsSUFBTSxtQkFBbUI7QUFDekIsSUFBTSxnQkFBZ0IsSUFBSSxLQUFLOzs7QUNOdEM7QUFBQSxFQUNFO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFHQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsT0FDSztBQUlBLElBQU0sUUFBUTtBQUFBLEVBQ25CO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUFBLEVBQ0E7QUFBQSxFQUNBO0FBQUEsRUFDQTtBQUNGO0FBbUJBLElBQU07QUFBQTtBQUFBLEVBQTRCO0FBQUEsdUJBQ1gsTUFBTSxNQUFNO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsMENBT08sTUFBTSxNQUFNLFlBQVksTUFBTSxTQUFTLENBQUM7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7OztBQzVDM0UsSUFBTSxTQUFTO0FBQUEsRUFDcEI7QUFDRjtBQUVPLElBQU0sVUFBa0M7QUFBQSxFQUM3QyxRQUFRLEVBQUUsOEJBQThCO0FBQUEsRUFDeEMsWUFBWSxFQUFFLGdDQUFnQztBQUFBLEVBQzlDLGdCQUFnQixFQUFFLDhCQUE4QjtBQUFBLEVBQ2hELE9BQU8sRUFBRSxvQkFBb0I7QUFBQSxFQUM3QixTQUFTLEVBQUUsNkJBQTZCO0FBQUEsRUFDeEMsT0FBTyxFQUFFLGNBQWM7QUFDekI7QUFDTyxJQUFNLFdBQXdDO0FBQUEsRUFDbkQsUUFBUSxFQUFFLFFBQVE7QUFBQSxFQUNsQixTQUFTLEVBQUUsU0FBUztBQUFBLEVBQ3BCLE9BQU8sRUFBRSxPQUFPO0FBQ2xCO0FBQ08sSUFBTSxRQUE0RDtBQUFBLEVBQ3ZFLE1BQU0sQ0FBQyxFQUFFLFdBQVcsR0FBRyxNQUFNO0FBQUEsRUFDN0IsT0FBTyxDQUFDLEVBQUUsWUFBWSxHQUFHLElBQUk7QUFBQSxFQUM3QixNQUFNLENBQUMsRUFBRSxXQUFXLEdBQUcsVUFBTztBQUNoQztBQUNPLElBQU0sYUFBZ0Q7QUFBQSxFQUMzRCxNQUFNLEVBQUUsVUFBVTtBQUFBLEVBQ2xCLEdBQUcsRUFBRSxtQkFBbUI7QUFBQSxFQUN4QixHQUFHLEVBQUUsa0JBQWtCO0FBQUEsRUFDdkIsR0FBRyxFQUFFLGtCQUFrQjtBQUFBLEVBQ3ZCLE1BQU0sRUFBRSxrQkFBa0I7QUFDNUI7QUFDTyxJQUFNLFdBQVcsRUFBRSxRQUFRLEVBQUUsUUFBUSxHQUFHLFFBQVEsRUFBRSxRQUFRLEdBQUcsTUFBTSxFQUFFLE1BQU0sRUFBRTtBQUM3RSxJQUFNLFNBQVMsRUFBRSxRQUFRLEVBQUUsUUFBUSxHQUFHLFNBQVMsRUFBRSxTQUFTLEVBQUU7QUFDNUQsSUFBTSxhQUE2RDtBQUFBLEVBQ3hFLFdBQVcsQ0FBQyxFQUFFLGtCQUFrQixHQUFHLEtBQUs7QUFBQSxFQUN4QyxTQUFTLENBQUMsRUFBRSxtQkFBbUIsR0FBRyxLQUFLO0FBQUEsRUFDdkMsYUFBYSxDQUFDLEVBQUUsdUJBQXVCLEdBQUcsS0FBSztBQUFBLEVBQy9DLFlBQVksQ0FBQyxFQUFFLFlBQVksR0FBRyxJQUFJO0FBQ3BDO0FBRU8sSUFBTSxhQUErRDtBQUFBLEVBQzFFLFNBQVMsQ0FBQyxFQUFFLHFCQUFxQixHQUFHLEtBQVE7QUFBQSxFQUM1QyxTQUFTLENBQUMsRUFBRSx3QkFBd0IsR0FBRyxPQUFRO0FBQUEsRUFDL0MsT0FBTyxDQUFDLEVBQUUsc0JBQXNCLEdBQUcsUUFBUTtBQUFBLEVBQzNDLFNBQVMsQ0FBQyxFQUFFLGNBQWMsR0FBRyxPQUFRO0FBQUEsRUFDckMsT0FBTyxDQUFDLEVBQUUsT0FBTyxHQUFHLE9BQVE7QUFDOUI7QUFNTyxTQUFTLFlBQVksUUFBZ0IsU0FBeUI7QUFDbkUsUUFBTSxhQUFhLENBQUMsVUFBVSxVQUFVLE9BQU87QUFDL0MsTUFBSSxXQUFZLFFBQU87QUFDdkIsUUFBTSxVQUFVLE9BQU8sVUFBVSxTQUFTO0FBQzFDLFFBQU0sT0FBTyxHQUFHLGVBQWUsS0FBSyxJQUFJLE9BQU8sR0FBRyxDQUFDLENBQUM7QUFDcEQsTUFBSSxLQUFLLElBQUksT0FBTyxJQUFJLEtBQU0sUUFBTztBQUNyQyxTQUFPLFVBQVUsSUFBSSxJQUFJLElBQUksS0FBSyxTQUFJLElBQUk7QUFDNUM7OztBQzdETyxJQUFNLFFBQTRFO0FBQUEsRUFDdkYsT0FBTyxFQUFFLE1BQU0sY0FBYyxPQUFPLEVBQUUsT0FBTyxHQUFHLE1BQU0sRUFBRSw4QkFBOEIsRUFBRTtBQUFBLEVBQ3hGLE1BQU07QUFBQSxJQUNKLE1BQU07QUFBQSxJQUNOLE9BQU8sRUFBRSxZQUFZO0FBQUEsSUFDckIsTUFBTSxFQUFFLDBFQUEwRTtBQUFBLEVBQ3BGO0FBQUEsRUFDQSxNQUFNLEVBQUUsTUFBTSxZQUFZLE9BQU8sRUFBRSxNQUFNLEdBQUcsTUFBTSxFQUFFLHlDQUF5QyxFQUFFO0FBQUEsRUFDL0YsT0FBTztBQUFBLElBQ0wsTUFBTTtBQUFBLElBQ04sT0FBTyxFQUFFLGFBQWE7QUFBQSxJQUN0QixNQUFNLEVBQUUsZ0VBQWdFO0FBQUEsRUFDMUU7QUFBQSxFQUNBLE1BQU0sRUFBRSxNQUFNLFNBQVMsT0FBTyxFQUFFLGNBQWMsR0FBRyxNQUFNLEVBQUUsK0JBQStCLEVBQUU7QUFBQSxFQUMxRixNQUFNLEVBQUUsTUFBTSxPQUFPLE9BQU8sRUFBRSxNQUFNLEdBQUcsTUFBTSxFQUFFLHdDQUF3QyxFQUFFO0FBQzNGO0FBRU8sSUFBTSxjQUFjLENBQUMsTUFDMUIsSUFBSSxTQUFTLEdBQUcsZUFBZSxJQUFJLEtBQU0sQ0FBQyxDQUFDLFdBQWEsR0FBRyxlQUFlLEdBQUcsQ0FBQyxDQUFDO0FBQzFFLElBQU0sWUFBWSxDQUFDLE9BQ3hCLEtBQUssTUFBTSxHQUFHLGFBQWEsS0FBSyxLQUFLLENBQUMsQ0FBQyxlQUFjLEdBQUcsYUFBYSxJQUFJLENBQUMsQ0FBQztBQUN0RSxJQUFNLGNBQWMsQ0FBQyxPQUMxQixLQUFLLElBQUksR0FBRyxhQUFhLEtBQUssS0FBTSxDQUFDLENBQUMsVUFBWSxHQUFHLGFBQWEsSUFBSSxDQUFDLENBQUM7QUFDbkUsSUFBTSxhQUFhLENBQUMsVUFDekIsUUFBUSxLQUFLLFFBQVEsT0FDakIsUUFBVSxhQUFhLE1BQU0sQ0FBQyxDQUFDLE1BQy9CLEdBQUcsYUFBYSxRQUFRLEtBQUssQ0FBQyxDQUFDO0FBRXJDLFNBQVMsZUFBZSxFQUFFLFdBQVcsWUFBWSxHQUFnQztBQUMvRSxNQUFJLGFBQWEsS0FBTSxRQUFPO0FBQzlCLFFBQU0sUUFBUSxFQUFFLDRCQUF5QixFQUFFLE9BQU8sYUFBYSxTQUFTLEVBQUUsQ0FBQztBQUMzRSxNQUFJLGVBQWUsS0FBTSxRQUFPO0FBQ2hDLFNBQU8sR0FBRyxLQUFLLEtBQUssRUFBRSx5QkFBc0IsRUFBRSxPQUFPLGFBQWEsV0FBVyxFQUFFLENBQUMsQ0FBQztBQUNuRjtBQUdPLFNBQVMsY0FBYyxJQUE2QztBQUN6RSxRQUFNLFdBQVcsQ0FBQyxPQUFrQyxVQUNsRCxTQUFTLE9BQU8sS0FBSyxNQUFNLEtBQUs7QUFDbEMsUUFBTSxPQUFPLEdBQUc7QUFDaEIsU0FBTztBQUFBLElBQ0wsQ0FBQyxFQUFFLFFBQVEsR0FBRyxTQUFTLEdBQUcsVUFBVSxXQUFXLENBQUM7QUFBQSxJQUNoRCxDQUFDLEVBQUUsV0FBVyxHQUFHLGVBQWUsRUFBRSxDQUFDO0FBQUEsSUFDbkMsQ0FBQyxFQUFFLE1BQU0sR0FBRyxTQUFTLEdBQUcsU0FBUyxTQUFTLENBQUM7QUFBQSxJQUMzQyxDQUFDLEVBQUUsa0JBQWtCLEdBQUcsU0FBUyxHQUFHLGVBQWUsVUFBVSxDQUFDO0FBQUEsSUFDOUQsQ0FBQyxFQUFFLE9BQU8sR0FBRyxTQUFTLEdBQUcsU0FBUyxXQUFXLENBQUM7QUFBQSxJQUM5QyxDQUFDLEVBQUUsYUFBYSxHQUFHLFNBQVMsR0FBRyxXQUFXLFdBQVcsQ0FBQztBQUFBLElBQ3REO0FBQUEsTUFDRSxFQUFFLGNBQWM7QUFBQSxNQUNoQixPQUNJLEVBQUUsNkRBQTZEO0FBQUEsUUFDN0QsTUFBTSxVQUFVLEtBQUssT0FBTztBQUFBLFFBQzVCLE9BQU8sV0FBVyxLQUFLLEtBQUs7QUFBQSxRQUM1QixPQUFPLFlBQVksS0FBSyxPQUFPO0FBQUEsTUFDakMsQ0FBQyxJQUNEO0FBQUEsSUFDTjtBQUFBLElBQ0EsQ0FBQyxFQUFFLGNBQWMsR0FBRyxTQUFTLEdBQUcsZ0JBQWdCLFdBQVcsQ0FBQztBQUFBLEVBQzlEO0FBQ0Y7OztBQzlETyxTQUFTLFFBQVEsU0FBMkIsQ0FBQyxHQUFZO0FBQzlELFNBQU87QUFBQSxJQUNMLElBQUk7QUFBQSxJQUNKLFFBQVE7QUFBQSxJQUNSLFVBQVU7QUFBQSxJQUNWLE1BQU07QUFBQSxJQUNOLFdBQVc7QUFBQSxJQUNYLGFBQWE7QUFBQSxJQUNiLE1BQU07QUFBQSxJQUNOLE9BQU87QUFBQSxJQUNQLFNBQVM7QUFBQSxJQUNULGNBQWM7QUFBQSxJQUNkLGVBQWU7QUFBQSxJQUNmLFVBQVU7QUFBQSxJQUNWLFNBQVM7QUFBQSxJQUNULGFBQWE7QUFBQSxJQUNiLFNBQVM7QUFBQSxJQUNULFFBQVEsQ0FBQztBQUFBLElBQ1QsVUFBVSxDQUFDO0FBQUEsSUFDWCxjQUFjLENBQUM7QUFBQSxJQUNmLE9BQU87QUFBQSxJQUNQLFFBQVEsQ0FBQztBQUFBLElBQ1QsV0FBVyxDQUFDO0FBQUEsSUFDWixHQUFHO0FBQUEsRUFDTDtBQUNGOzs7QVpWQSxTQUFTLE1BQU0sTUFBMEIsUUFBK0M7QUFDdEYsYUFBVyxPQUFPLGNBQU0sSUFBSSxHQUFHO0FBQzdCLFVBQU0sU0FBUyxJQUFJLE1BQU0sR0FBRyxFQUFFO0FBQzlCLFNBQUssR0FBRyxJQUFJLEtBQUssS0FBSyxVQUFVLE1BQU0sQ0FBQyxJQUFJLFlBQVk7QUFDckQsYUFBTyxVQUFVLE1BQU0sT0FBTyxHQUFHLE1BQU0sR0FBRyxJQUFJLEdBQUcsRUFBRSxDQUFDO0FBQUEsSUFDdEQsQ0FBQztBQUFBLEVBQ0g7QUFDRjtBQUdBLFNBQVMsZ0JBQWdCLE1BQTBCLFFBQXlDO0FBQzFGLFFBQU0sTUFBTSxDQUFDLFVBQVUsVUFBVSxXQUFXLFVBQVUsTUFBTSxPQUFPLEtBQUssQ0FBQyxDQUFDO0FBQzVFO0FBRUEsTUFBTSxTQUFTLENBQUMsV0FBa0IsV0FBVyxRQUFRLE1BQU0sQ0FBQyxDQUFDO0FBQzdELE1BQU0sU0FBUyxDQUFDLFdBQWtCLFFBQVEsUUFBUSxNQUFNLENBQUMsQ0FBQztBQUMxRCxNQUFNLGVBQXNCLFVBQVU7QUFDdEM7QUFBQSxFQUFNO0FBQUEsRUFBb0IsQ0FBQyxTQUFTLE9BQU8sZ0JBQ3pDLGdCQUFnQixRQUFRLEVBQUUsU0FBUyxNQUFNLENBQUMsR0FBRyxlQUFlLE1BQVM7QUFDdkU7QUFDQSxNQUFNLFlBQVksQ0FBQyxXQUFrQixhQUFhLFFBQVEsY0FBTSxlQUFlLENBQUM7QUFDaEYsTUFBTSxVQUFVLFdBQVc7QUFDM0IsTUFBTSxlQUFlLENBQUMsVUFBVSxVQUFVLElBQUksS0FBSyxDQUFDLE9BQU8sS0FBSyxPQUFPLFFBQVEsQ0FBQyxDQUFDLENBQUMsQ0FBQztBQUNuRixNQUFNLHdCQUF3QixDQUFDLFNBQVM7QUFDdEMsUUFBTSxVQUFVLFFBQVEsRUFBRSxhQUFhLFNBQVMsU0FBUyxnQkFBZ0IsQ0FBQztBQUMxRSxTQUFPLGlCQUFpQixTQUFTLEVBQUUsTUFBTSxVQUFVLE1BQU0sT0FBTyxDQUFDLEVBQUUsQ0FBQyxFQUFFO0FBQ3hFLENBQUM7QUFDRCxnQkFBZ0IsWUFBbUIsYUFBYTtBQUNoRCxnQkFBZ0IsU0FBUyxDQUFDLFVBQWlCLFFBQVEsT0FBTyxjQUFNLEtBQUssQ0FBQztBQUN0RSxnQkFBZ0IsZ0JBQWdCLENBQUMsU0FBZ0IsaUJBQWlCLE1BQU0sQ0FBQyxTQUFTLElBQUksQ0FBQztBQUN2RixnQkFBZ0IsY0FBYyxDQUFDLFVBQVUsY0FBYyxLQUFLLEVBQUUsS0FBSyxDQUFDLENBQUMsRUFBRSxJQUFJLE1BQU0sSUFBSSxJQUFJLENBQUMsQ0FBQztBQUMzRixnQkFBZ0IsZUFBZSxZQUFZO0FBQzNDLGdCQUFnQixpQkFBaUIsQ0FBQyxTQUFTO0FBQ3pDLE1BQUk7QUFDRixXQUFPLFlBQVksTUFBTSxPQUFPO0FBQUEsRUFDbEMsU0FBUyxPQUFPO0FBQ2QsV0FBTyxNQUFNLE1BQU0sU0FBUyw2QkFBNkI7QUFDekQsV0FBTztBQUFBLEVBQ1Q7QUFDRixDQUFDO0FBRUQsS0FBSyxxQ0FBcUMsTUFBTTtBQUM5QyxTQUFPLFVBQVUsRUFBRSxHQUFHLGVBQU8sR0FBRyxjQUFNLE1BQU07QUFDOUMsQ0FBQztBQUVELEtBQUsscUNBQXFDLE1BQU07QUFDOUMsU0FBTyxVQUFVLE9BQU8sY0FBTSxjQUFjO0FBQzlDLENBQUM7IiwKICAibmFtZXMiOiBbImxvY2FsZSIsICJmaW5kaW5nIiwgImZpbmRpbmciLCAiZmluZGluZyIsICJmaW5kaW5nIl0KfQo=
