import "../support/language";
import assert from "node:assert/strict";
import { test } from "node:test";
import { type Criteria, filterFindings } from "../../src/state/finding-criteria";
import { finding } from "../support/findings";

const FINDINGS = [
  finding({ id: 1, description: "Rust stains", position: [0, 0, 0], score: 4 }),
  finding({ id: 2, type: "1303", outcome: "repaired", photos: [{ id: 1 }], part: "Kerb" }),
  finding({ id: 3, outcome: "not_revisited", place: "span 2", element_name: "Träger Süd" }),
  finding({ id: 4, type: "1303", outcome: "merged", severity: { group: "bearings" } }),
];
const lookups = {
  ratingLabelOf: ({ score }) => (score ? "Poor" : "Not rated"),
  hasGroup: ({ id }) => id < 3,
};
const BLANK = { search: "", type: "", outcome: "", rating: "", lacks: "" };

const CASES: [Partial<Criteria>, number[]][] = [
  [{}, [1, 2, 3, 4]],
  [{ type: "1303" }, [2, 4]],
  [{ outcome: "open" }, [1, 3]],
  [{ outcome: "repaired" }, [2]],
  [{ rating: "Poor" }, [1]],
  [{ lacks: "position" }, [2, 3, 4]],
  [{ lacks: "photo" }, [1, 3, 4]],
  [{ lacks: "group" }, [3, 4]],
  [{ search: "stains RUST" }, [1]],
  [{ search: "kerb" }, [2]],
  [{ search: "trager span" }, [3]],
  [{ search: "bearings" }, [4]],
  [{ search: "null" }, []],
  [{ type: "1303", lacks: "photo" }, [4]],
];

for (const [criteria, wanted] of CASES) {
  test(`${JSON.stringify(criteria)} lets findings ${wanted} pass`, () => {
    const passing = filterFindings(FINDINGS, { ...BLANK, ...criteria }, lookups);
    assert.deepEqual(
      passing.map(({ id }) => id),
      wanted,
    );
  });
}
