import type { Finding } from "../../src/record/types";

/** Returns a saved finding that has no place, rating or photo, with these fields laid over it. */
export function finding(fields: Partial<Finding> = {}): Finding {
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
    ...fields,
  } as Finding;
}
