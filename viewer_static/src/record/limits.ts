// The API's limits that a screen keeps to before it sends. A shared test holds them to the server's.
export const MAX_SECTIONS = 6;
export const MAX_SCAN_PAIRS = 100;
export const MAX_SUPPORTS_OR_LOADS = 20;
export const MAX_SKETCH_STROKES = 100;
export const MAX_SKETCH_POINTS = 5000;
export const MAX_TRACE_CLICKS = 20;
export const MAX_IDS_BYTES = 5 * 2 ** 20;
