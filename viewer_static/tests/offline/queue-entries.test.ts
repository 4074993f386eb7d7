import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  afterDelivery,
  afterUndo,
  baseFor,
  changedBetween,
  differingFields,
  firstSendableFindingEntry,
  sendableUploads,
  withDependents,
  withEntriesApplied,
  withEntryApplied,
} from "../../src/offline/queue-entries";
import { chosenSide } from "../../src/record/conflicts";
import { finding } from "../support/findings";
import { holds } from "../support/properties";

// These have the fields under which phones have stored entries since release 0.1.0.
const create = (key: string, said = {}) => ({
  kind: "create",
  key,
  finding: key,
  base: finding({ id: 0 }),
  said,
  names: {},
});
const change = (key: string, target: number | string, said = {}, base = finding()) => ({
  kind: "change",
  key,
  finding: target,
  base,
  said,
  names: {},
});
const photo = (key: string, target: number | string, after?: string) => ({
  kind: "photo",
  key,
  finding: target,
  after,
});
const refused = (entry: object) => ({ ...entry, problem: { code: "stale", text: "" } });
const keysOf = (entries: { key: string }[]) => entries.map(({ key }) => key);

test("what the server only tidies is no difference", () => {
  const stored = finding({ description: "Wet", causes: [2, 10], severity: { S: 1, V: 2 } });
  const typed = { description: " Wet\n", causes: [10, 2], severity: { V: 2, S: 1 } };
  assert.deepEqual(differingFields(typed, stored), []);
});

test("a cleared field and swapped coordinates differ, and a field that is left out does not", () => {
  const stored = finding({ description: "Wet", part_of: 4, position: [1, 2, 3] });
  const differing = differingFields({ part_of: null, position: [2, 1, 3] }, stored);
  assert.deepEqual(differing.toSorted(), ["part_of", "position"]);
});

test("a photo changes no field, but a text does", () => {
  const carried = finding({ outcome: "not_revisited" });
  assert.deepEqual(changedBetween(carried, finding({ outcome: "seen", photos: [{ id: 1 }] })), []);
  const described = finding({ outcome: "seen", description: "Theirs" });
  assert.deepEqual(changedBetween(carried, described), ["description"]);
});

test("undoing a change that never left the device leaves nothing to send", () => {
  const repaired = change("a", 7, { outcome: "repaired" });
  const other = change("b", 7, { part: "North" });
  assert.deepEqual(afterUndo([repaired, other], repaired, "z"), [other]);
});

test("a change that the server may have is replaced by its reversal", () => {
  const repaired = change("a", 7, { outcome: "repaired" }, finding({ outcome: "not_revisited" }));
  for (const waiting of [[{ ...repaired, tried: true }], []]) {
    const [reversal, ...rest] = afterUndo(waiting, repaired, "z");
    assert.deepEqual(
      [reversal.undoes, reversal.said, rest],
      ["a", { outcome: "not_revisited" }, []],
    );
  }
});

test("an undone change is still sent if a later one builds on it", () => {
  const entries = [change("a", 7, { outcome: "repaired" }), change("b", 7, { outcome: "worse" })];
  assert.deepEqual(keysOf(afterUndo(entries, entries[0], "z")), ["a", "b", "z"]);
});

test("a choice covers only the conflicts that were shown", () => {
  const width = { id: 7, key: "measurements.Width", theirs: 2 };
  const decisions = { choice: { side: "mine", conflicts: [width] } };
  assert.equal(chosenSide(decisions, [width]), "mine");
  assert.equal(chosenSide(decisions, [{ ...width, theirs: 3 }]), null);
  assert.equal(chosenSide(decisions, [width, { ...width, id: 8 }]), null);
});

test("a change clears the figures that the server derives from it, and no others", () => {
  const rated = finding({ score: 2.5, proposal: { reason: "Wide" }, measured_on: "2020" });
  const derived = (said: object) => {
    const { score, proposal, measured_on } = withEntryApplied(rated, change("a", 7, said));
    return [score, proposal, measured_on];
  };
  assert.deepEqual(derived({ severity: { S: 3 } }), [null, rated.proposal, "2020"]);
  assert.deepEqual(derived({ measurements: [{ name: "Width", value: 1 }] }), [2.5, null, ""]);
  assert.deepEqual(derived({ description: "Wet" }), [2.5, rated.proposal, "2020"]);
});

test("a finding that is opened again is merged into nothing", () => {
  const merged = finding({ outcome: "merged", merged_into: 4 });
  assert.equal(withEntryApplied(merged, change("a", 7, { outcome: "seen" })).merged_into, null);
});

test("a finding shows its changes up to a refused change, and past a refused photo", () => {
  const shown = withEntriesApplied(finding(), [
    refused(photo("a", 7)),
    change("b", 7, { description: "First" }),
    refused(change("c", 7, { description: "Second" })),
    change("d", 7, { part: "Web" }),
  ]);
  assert.deepEqual([shown.description, shown.part], ["First", ""]);
});

test("a refused entry holds back its own finding alone", () => {
  const entries = [refused(change("a", 7)), change("b", 7), photo("c", 8), change("d", 9)];
  assert.equal(firstSendableFindingEntry(entries)?.key, "d");
});

test("a photo waits for its finding's id, its form and its finding's changes", () => {
  const entries = [
    create("new"),
    photo("of an unsent finding", "new"),
    change("sendable", 7),
    photo("behind a change", 7),
    refused(change("refused", 8)),
    photo("of the refused form", 8, "refused"),
    photo("beside the refused form", 8),
    refused(photo("too large", 9)),
    photo("alone", 9),
  ];
  assert.deepEqual(keysOf(sendableUploads(entries)), ["beside the refused form", "alone"]);
});

test("discarding a new finding takes its changes and photos along", () => {
  const entries = [create("a"), change("b", "a"), photo("c", "a"), change("d", 7)];
  assert.deepEqual(keysOf(withDependents(entries, entries[0])), ["a", "b", "c"]);
});

test("the next change keeps what its author saw, whatever the answer holds", () => {
  const entries = [create("a"), change("b", "a", {}, finding({ id: 0, description: "Seen" }))];
  const [next] = afterDelivery(entries, entries[0], finding({ id: 40, description: "Theirs" }));
  assert.deepEqual([next.finding, next.base.description], [40, "Seen"]);
});

test("an entry that another tab has delivered leaves the queue as it is", () => {
  const entries = [change("b", 7)];
  assert.equal(afterDelivery(entries, change("a", 7), finding({ revision: 2 })), entries);
});

test("any queue empties, with each entry sent once, in order, to its own finding", () => {
  const step = fc.record({ target: fc.nat(3), isPhoto: fc.boolean() });
  holds(
    fc.property(fc.array(step, { maxLength: 25 }), fc.boolean(), (steps, photosFirst) => {
      const wanted = [0, 1, 2, 3].map((target) => [`new ${target}`]);
      let entries = wanted.map(([key]) => create(key));
      for (const [index, { target, isPhoto }] of steps.entries()) {
        entries.push((isPhoto ? photo : change)(`entry ${index}`, `new ${target}`));
        wanted[target].push(`entry ${index}`);
      }
      const isUpload = new Set(keysOf(entries.filter(({ kind }) => kind === "photo")));
      const server: string[][] = [];
      while (entries.length) {
        const [upload] = sendableUploads(entries);
        const findingEntry = firstSendableFindingEntry(entries);
        const next = photosFirst ? (upload ?? findingEntry) : (findingEntry ?? upload);
        const id = next.kind === "create" ? server.push([]) : next.finding;
        server[id - 1].push(next.key);
        entries =
          next.kind === "photo"
            ? entries.filter((entry) => entry !== next)
            : afterDelivery(entries, next, finding({ id }));
      }
      const photosLast = (a: string, b: string) =>
        Number(isUpload.has(a)) - Number(isUpload.has(b));
      assert.deepEqual(
        server,
        wanted.map((keys) => keys.toSorted(photosLast)),
      );
    }),
  );
});

test("a change to the damage tells the server which outcome its author saw", () => {
  const seen = finding({ outcome: "not_revisited" });
  assert.equal(baseFor(change("a", 1, { severity: { S: 4 } }, seen)).outcome, "not_revisited");
  assert.deepEqual(baseFor(change("b", 1, { part: "Wing" }, seen)), { part: seen.part });
});
