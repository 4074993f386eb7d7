// tests/offline/queue-entries.test.ts
import assert from "node:assert/strict";
import { test } from "node:test";
import fc2 from "fast-check";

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
function changedSince(base, now) {
  return differingFields(markedAsSeen(base), markedAsSeen(now)).length > 0;
}
function conflictsWith(entry, theirs) {
  const saysItIsGone = entry.said.outcome === "repaired" || entry.said.outcome === "not_found";
  const wasSeenMeanwhile = entry.base.outcome === "not_revisited" && theirs.outcome === "seen";
  return changedSince(entry.base, theirs) || saysItIsGone && wasSeenMeanwhile;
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
function withEntriesApplied(finding2, entries) {
  let shown = finding2;
  for (const entry of entries) {
    if (entry.kind === "change" && entry.problem) break;
    if (entry.kind !== "create" && !entry.problem) shown = withEntryApplied(shown, entry);
  }
  return shown;
}
function withDependents(entries, { key }) {
  return entries.filter((entry) => entry.key === key || entry.finding === key);
}
function firstSendableFindingEntry(entries) {
  const findingEntries = entries.filter(isFindingEntry);
  const refused2 = findingEntries.filter((entry) => entry.problem);
  const blockedFindings = new Set(refused2.map((entry) => entry.finding));
  return findingEntries.find((entry) => !blockedFindings.has(entry.finding));
}
function sendableUploads(entries) {
  const findingEntries = entries.filter(isFindingEntry);
  const unsentKeys = new Set(findingEntries.map((entry) => entry.key));
  const oldestEntries = new Map(findingEntries.toReversed().map((entry) => [entry.finding, entry]));
  return entries.filter((entry) => {
    if (isFindingEntry(entry) || entry.problem) return false;
    const findingHasId = typeof entry.finding === "number";
    const waitsForItsForm = unsentKeys.has(entry.after ?? "");
    const oldest = oldestEntries.get(entry.finding);
    const waitsForAChange = oldest !== void 0 && !oldest.problem;
    return findingHasId && !waitsForItsForm && !waitsForAChange;
  });
}
function afterDelivery(entries, delivered, saved, isOwnWork) {
  const rest = entries.filter((entry) => entry.key !== delivered.key);
  const anotherTabWasFirst = rest.length === entries.length;
  if (anotherTabWasFirst) return entries;
  const next = rest.find((entry) => isFindingEntry(entry) && entry.finding === delivered.finding);
  const { id, number } = saved;
  return rest.map((entry) => {
    if (entry.finding !== delivered.finding) return entry;
    if (!isFindingEntry(entry)) return { ...entry, finding: id, number };
    const base = isOwnWork && entry === next ? saved : { ...entry.base, id, number };
    return { ...entry, finding: id, base };
  });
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

// tests/support/properties.ts
import fc from "fast-check";
function holds(property) {
  fc.assert(property, { seed: 1076, numRuns: 300 });
}

// tests/offline/queue-entries.test.ts
var create = (key, said = {}) => ({
  kind: "create",
  key,
  finding: key,
  base: finding({ id: 0 }),
  said,
  names: {}
});
var change = (key, target, said = {}, base = finding()) => ({
  kind: "change",
  key,
  finding: target,
  base,
  said,
  names: {}
});
var photo = (key, target, after) => ({
  kind: "photo",
  key,
  finding: target,
  after
});
var refused = (entry) => ({ ...entry, problem: { code: "stale", text: "" } });
var keysOf = (entries) => entries.map(({ key }) => key);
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
test("a colleague's photo is no conflict, but their text is", () => {
  const entry = change("a", 7, { description: "Mine" });
  assert.ok(!conflictsWith(entry, finding({ revision: 2, photos: [{ id: 1 }] })));
  assert.ok(conflictsWith(entry, finding({ revision: 2, description: "Theirs" })));
});
test("a colleague who saw the damage contradicts only an entry that says it is gone", () => {
  const carried = finding({ outcome: "not_revisited" });
  const conflicts = (outcome) => conflictsWith(change("a", 7, { outcome }, carried), finding({ outcome: "seen" }));
  assert.deepEqual(["repaired", "not_found", "worse"].map(conflicts), [true, true, false]);
});
test("a change clears the figures that the server derives from it, and no others", () => {
  const rated = finding({ score: 2.5, proposal: { reason: "Wide" }, measured_on: "2020" });
  const derived = (said) => {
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
    change("d", 7, { part: "Web" })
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
    photo("alone", 9)
  ];
  assert.deepEqual(keysOf(sendableUploads(entries)), ["beside the refused form", "alone"]);
});
test("discarding a new finding takes its changes and photos along", () => {
  const entries = [create("a"), change("b", "a"), photo("c", "a"), change("d", 7)];
  assert.deepEqual(keysOf(withDependents(entries, entries[0])), ["a", "b", "c"]);
});
test("the next change builds on the answer only if that holds nobody else's work", () => {
  const entries = [create("a"), change("b", "a"), change("c", "a")];
  const saved = finding({ id: 40, revision: 5 });
  const revisions = (isOwnWork) => afterDelivery(entries, entries[0], saved, isOwnWork).map(({ base }) => base.revision);
  assert.deepEqual(revisions(true), [5, 1]);
  assert.deepEqual(revisions(false), [1, 1]);
});
test("an entry that another tab has delivered leaves the queue as it is", () => {
  const entries = [change("b", 7)];
  assert.equal(afterDelivery(entries, change("a", 7), finding({ revision: 2 }), true), entries);
});
test("any queue empties, with each entry sent once, in order, to its own finding", () => {
  const step = fc2.record({ target: fc2.nat(3), isPhoto: fc2.boolean() });
  holds(
    fc2.property(fc2.array(step, { maxLength: 25 }), fc2.boolean(), (steps, photosFirst) => {
      const wanted = [0, 1, 2, 3].map((target) => [`new ${target}`]);
      let entries = wanted.map(([key]) => create(key));
      for (const [index, { target, isPhoto }] of steps.entries()) {
        entries.push((isPhoto ? photo : change)(`entry ${index}`, `new ${target}`));
        wanted[target].push(`entry ${index}`);
      }
      const isUpload = new Set(keysOf(entries.filter(({ kind }) => kind === "photo")));
      const server = [];
      while (entries.length) {
        const [upload] = sendableUploads(entries);
        const findingEntry = firstSendableFindingEntry(entries);
        const next = photosFirst ? upload ?? findingEntry : findingEntry ?? upload;
        const id = next.kind === "create" ? server.push([]) : next.finding;
        server[id - 1].push(next.key);
        entries = next.kind === "photo" ? entries.filter((entry) => entry !== next) : afterDelivery(entries, next, finding({ id }), true);
      }
      const photosLast = (a, b) => Number(isUpload.has(a)) - Number(isUpload.has(b));
      assert.deepEqual(
        server,
        wanted.map((keys) => keys.toSorted(photosLast))
      );
    })
  );
});
//# sourceMappingURL=data:application/json;base64,ewogICJ2ZXJzaW9uIjogMywKICAic291cmNlcyI6IFsiLi4vLi4vdGVzdHMvb2ZmbGluZS9xdWV1ZS1lbnRyaWVzLnRlc3QudHMiLCAiLi4vLi4vc3JjL29mZmxpbmUvcXVldWUtZW50cmllcy50cyIsICIuLi8uLi90ZXN0cy9zdXBwb3J0L2ZpbmRpbmdzLnRzIiwgIi4uLy4uL3Rlc3RzL3N1cHBvcnQvcHJvcGVydGllcy50cyJdLAogICJzb3VyY2VzQ29udGVudCI6IFsiaW1wb3J0IGFzc2VydCBmcm9tIFwibm9kZTphc3NlcnQvc3RyaWN0XCI7XG5pbXBvcnQgeyB0ZXN0IH0gZnJvbSBcIm5vZGU6dGVzdFwiO1xuaW1wb3J0IGZjIGZyb20gXCJmYXN0LWNoZWNrXCI7XG5pbXBvcnQge1xuICBhZnRlckRlbGl2ZXJ5LFxuICBjb25mbGljdHNXaXRoLFxuICBkaWZmZXJpbmdGaWVsZHMsXG4gIGZpcnN0U2VuZGFibGVGaW5kaW5nRW50cnksXG4gIHNlbmRhYmxlVXBsb2FkcyxcbiAgd2l0aERlcGVuZGVudHMsXG4gIHdpdGhFbnRyaWVzQXBwbGllZCxcbiAgd2l0aEVudHJ5QXBwbGllZCxcbn0gZnJvbSBcIi4uLy4uL3NyYy9vZmZsaW5lL3F1ZXVlLWVudHJpZXNcIjtcbmltcG9ydCB7IGZpbmRpbmcgfSBmcm9tIFwiLi4vc3VwcG9ydC9maW5kaW5nc1wiO1xuaW1wb3J0IHsgaG9sZHMgfSBmcm9tIFwiLi4vc3VwcG9ydC9wcm9wZXJ0aWVzXCI7XG5cbi8vIFRoZXNlIGhhdmUgdGhlIGZpZWxkcyB1bmRlciB3aGljaCBwaG9uZXMgaGF2ZSBzdG9yZWQgZW50cmllcyBzaW5jZSByZWxlYXNlIDAuMS4wLlxuY29uc3QgY3JlYXRlID0gKGtleTogc3RyaW5nLCBzYWlkID0ge30pID0+ICh7XG4gIGtpbmQ6IFwiY3JlYXRlXCIsXG4gIGtleSxcbiAgZmluZGluZzoga2V5LFxuICBiYXNlOiBmaW5kaW5nKHsgaWQ6IDAgfSksXG4gIHNhaWQsXG4gIG5hbWVzOiB7fSxcbn0pO1xuY29uc3QgY2hhbmdlID0gKGtleTogc3RyaW5nLCB0YXJnZXQ6IG51bWJlciB8IHN0cmluZywgc2FpZCA9IHt9LCBiYXNlID0gZmluZGluZygpKSA9PiAoe1xuICBraW5kOiBcImNoYW5nZVwiLFxuICBrZXksXG4gIGZpbmRpbmc6IHRhcmdldCxcbiAgYmFzZSxcbiAgc2FpZCxcbiAgbmFtZXM6IHt9LFxufSk7XG5jb25zdCBwaG90byA9IChrZXk6IHN0cmluZywgdGFyZ2V0OiBudW1iZXIgfCBzdHJpbmcsIGFmdGVyPzogc3RyaW5nKSA9PiAoe1xuICBraW5kOiBcInBob3RvXCIsXG4gIGtleSxcbiAgZmluZGluZzogdGFyZ2V0LFxuICBhZnRlcixcbn0pO1xuY29uc3QgcmVmdXNlZCA9IChlbnRyeTogb2JqZWN0KSA9PiAoeyAuLi5lbnRyeSwgcHJvYmxlbTogeyBjb2RlOiBcInN0YWxlXCIsIHRleHQ6IFwiXCIgfSB9KTtcbmNvbnN0IGtleXNPZiA9IChlbnRyaWVzOiB7IGtleTogc3RyaW5nIH1bXSkgPT4gZW50cmllcy5tYXAoKHsga2V5IH0pID0+IGtleSk7XG5cbnRlc3QoXCJ3aGF0IHRoZSBzZXJ2ZXIgb25seSB0aWRpZXMgaXMgbm8gZGlmZmVyZW5jZVwiLCAoKSA9PiB7XG4gIGNvbnN0IHN0b3JlZCA9IGZpbmRpbmcoeyBkZXNjcmlwdGlvbjogXCJXZXRcIiwgY2F1c2VzOiBbMiwgMTBdLCBzZXZlcml0eTogeyBTOiAxLCBWOiAyIH0gfSk7XG4gIGNvbnN0IHR5cGVkID0geyBkZXNjcmlwdGlvbjogXCIgV2V0XFxuXCIsIGNhdXNlczogWzEwLCAyXSwgc2V2ZXJpdHk6IHsgVjogMiwgUzogMSB9IH07XG4gIGFzc2VydC5kZWVwRXF1YWwoZGlmZmVyaW5nRmllbGRzKHR5cGVkLCBzdG9yZWQpLCBbXSk7XG59KTtcblxudGVzdChcImEgY2xlYXJlZCBmaWVsZCBhbmQgc3dhcHBlZCBjb29yZGluYXRlcyBkaWZmZXIsIGFuZCBhIGZpZWxkIHRoYXQgaXMgbGVmdCBvdXQgZG9lcyBub3RcIiwgKCkgPT4ge1xuICBjb25zdCBzdG9yZWQgPSBmaW5kaW5nKHsgZGVzY3JpcHRpb246IFwiV2V0XCIsIHBhcnRfb2Y6IDQsIHBvc2l0aW9uOiBbMSwgMiwgM10gfSk7XG4gIGNvbnN0IGRpZmZlcmluZyA9IGRpZmZlcmluZ0ZpZWxkcyh7IHBhcnRfb2Y6IG51bGwsIHBvc2l0aW9uOiBbMiwgMSwgM10gfSwgc3RvcmVkKTtcbiAgYXNzZXJ0LmRlZXBFcXVhbChkaWZmZXJpbmcudG9Tb3J0ZWQoKSwgW1wicGFydF9vZlwiLCBcInBvc2l0aW9uXCJdKTtcbn0pO1xuXG50ZXN0KFwiYSBjb2xsZWFndWUncyBwaG90byBpcyBubyBjb25mbGljdCwgYnV0IHRoZWlyIHRleHQgaXNcIiwgKCkgPT4ge1xuICBjb25zdCBlbnRyeSA9IGNoYW5nZShcImFcIiwgNywgeyBkZXNjcmlwdGlvbjogXCJNaW5lXCIgfSk7XG4gIGFzc2VydC5vayghY29uZmxpY3RzV2l0aChlbnRyeSwgZmluZGluZyh7IHJldmlzaW9uOiAyLCBwaG90b3M6IFt7IGlkOiAxIH1dIH0pKSk7XG4gIGFzc2VydC5vayhjb25mbGljdHNXaXRoKGVudHJ5LCBmaW5kaW5nKHsgcmV2aXNpb246IDIsIGRlc2NyaXB0aW9uOiBcIlRoZWlyc1wiIH0pKSk7XG59KTtcblxudGVzdChcImEgY29sbGVhZ3VlIHdobyBzYXcgdGhlIGRhbWFnZSBjb250cmFkaWN0cyBvbmx5IGFuIGVudHJ5IHRoYXQgc2F5cyBpdCBpcyBnb25lXCIsICgpID0+IHtcbiAgY29uc3QgY2FycmllZCA9IGZpbmRpbmcoeyBvdXRjb21lOiBcIm5vdF9yZXZpc2l0ZWRcIiB9KTtcbiAgY29uc3QgY29uZmxpY3RzID0gKG91dGNvbWU6IHN0cmluZykgPT5cbiAgICBjb25mbGljdHNXaXRoKGNoYW5nZShcImFcIiwgNywgeyBvdXRjb21lIH0sIGNhcnJpZWQpLCBmaW5kaW5nKHsgb3V0Y29tZTogXCJzZWVuXCIgfSkpO1xuICBhc3NlcnQuZGVlcEVxdWFsKFtcInJlcGFpcmVkXCIsIFwibm90X2ZvdW5kXCIsIFwid29yc2VcIl0ubWFwKGNvbmZsaWN0cyksIFt0cnVlLCB0cnVlLCBmYWxzZV0pO1xufSk7XG5cbnRlc3QoXCJhIGNoYW5nZSBjbGVhcnMgdGhlIGZpZ3VyZXMgdGhhdCB0aGUgc2VydmVyIGRlcml2ZXMgZnJvbSBpdCwgYW5kIG5vIG90aGVyc1wiLCAoKSA9PiB7XG4gIGNvbnN0IHJhdGVkID0gZmluZGluZyh7IHNjb3JlOiAyLjUsIHByb3Bvc2FsOiB7IHJlYXNvbjogXCJXaWRlXCIgfSwgbWVhc3VyZWRfb246IFwiMjAyMFwiIH0pO1xuICBjb25zdCBkZXJpdmVkID0gKHNhaWQ6IG9iamVjdCkgPT4ge1xuICAgIGNvbnN0IHsgc2NvcmUsIHByb3Bvc2FsLCBtZWFzdXJlZF9vbiB9ID0gd2l0aEVudHJ5QXBwbGllZChyYXRlZCwgY2hhbmdlKFwiYVwiLCA3LCBzYWlkKSk7XG4gICAgcmV0dXJuIFtzY29yZSwgcHJvcG9zYWwsIG1lYXN1cmVkX29uXTtcbiAgfTtcbiAgYXNzZXJ0LmRlZXBFcXVhbChkZXJpdmVkKHsgc2V2ZXJpdHk6IHsgUzogMyB9IH0pLCBbbnVsbCwgcmF0ZWQucHJvcG9zYWwsIFwiMjAyMFwiXSk7XG4gIGFzc2VydC5kZWVwRXF1YWwoZGVyaXZlZCh7IG1lYXN1cmVtZW50czogW3sgbmFtZTogXCJXaWR0aFwiLCB2YWx1ZTogMSB9XSB9KSwgWzIuNSwgbnVsbCwgXCJcIl0pO1xuICBhc3NlcnQuZGVlcEVxdWFsKGRlcml2ZWQoeyBkZXNjcmlwdGlvbjogXCJXZXRcIiB9KSwgWzIuNSwgcmF0ZWQucHJvcG9zYWwsIFwiMjAyMFwiXSk7XG59KTtcblxudGVzdChcImEgZmluZGluZyB0aGF0IGlzIG9wZW5lZCBhZ2FpbiBpcyBtZXJnZWQgaW50byBub3RoaW5nXCIsICgpID0+IHtcbiAgY29uc3QgbWVyZ2VkID0gZmluZGluZyh7IG91dGNvbWU6IFwibWVyZ2VkXCIsIG1lcmdlZF9pbnRvOiA0IH0pO1xuICBhc3NlcnQuZXF1YWwod2l0aEVudHJ5QXBwbGllZChtZXJnZWQsIGNoYW5nZShcImFcIiwgNywgeyBvdXRjb21lOiBcInNlZW5cIiB9KSkubWVyZ2VkX2ludG8sIG51bGwpO1xufSk7XG5cbnRlc3QoXCJhIGZpbmRpbmcgc2hvd3MgaXRzIGNoYW5nZXMgdXAgdG8gYSByZWZ1c2VkIGNoYW5nZSwgYW5kIHBhc3QgYSByZWZ1c2VkIHBob3RvXCIsICgpID0+IHtcbiAgY29uc3Qgc2hvd24gPSB3aXRoRW50cmllc0FwcGxpZWQoZmluZGluZygpLCBbXG4gICAgcmVmdXNlZChwaG90byhcImFcIiwgNykpLFxuICAgIGNoYW5nZShcImJcIiwgNywgeyBkZXNjcmlwdGlvbjogXCJGaXJzdFwiIH0pLFxuICAgIHJlZnVzZWQoY2hhbmdlKFwiY1wiLCA3LCB7IGRlc2NyaXB0aW9uOiBcIlNlY29uZFwiIH0pKSxcbiAgICBjaGFuZ2UoXCJkXCIsIDcsIHsgcGFydDogXCJXZWJcIiB9KSxcbiAgXSk7XG4gIGFzc2VydC5kZWVwRXF1YWwoW3Nob3duLmRlc2NyaXB0aW9uLCBzaG93bi5wYXJ0XSwgW1wiRmlyc3RcIiwgXCJcIl0pO1xufSk7XG5cbnRlc3QoXCJhIHJlZnVzZWQgZW50cnkgaG9sZHMgYmFjayBpdHMgb3duIGZpbmRpbmcgYWxvbmVcIiwgKCkgPT4ge1xuICBjb25zdCBlbnRyaWVzID0gW3JlZnVzZWQoY2hhbmdlKFwiYVwiLCA3KSksIGNoYW5nZShcImJcIiwgNyksIHBob3RvKFwiY1wiLCA4KSwgY2hhbmdlKFwiZFwiLCA5KV07XG4gIGFzc2VydC5lcXVhbChmaXJzdFNlbmRhYmxlRmluZGluZ0VudHJ5KGVudHJpZXMpPy5rZXksIFwiZFwiKTtcbn0pO1xuXG50ZXN0KFwiYSBwaG90byB3YWl0cyBmb3IgaXRzIGZpbmRpbmcncyBpZCwgaXRzIGZvcm0gYW5kIGl0cyBmaW5kaW5nJ3MgY2hhbmdlc1wiLCAoKSA9PiB7XG4gIGNvbnN0IGVudHJpZXMgPSBbXG4gICAgY3JlYXRlKFwibmV3XCIpLFxuICAgIHBob3RvKFwib2YgYW4gdW5zZW50IGZpbmRpbmdcIiwgXCJuZXdcIiksXG4gICAgY2hhbmdlKFwic2VuZGFibGVcIiwgNyksXG4gICAgcGhvdG8oXCJiZWhpbmQgYSBjaGFuZ2VcIiwgNyksXG4gICAgcmVmdXNlZChjaGFuZ2UoXCJyZWZ1c2VkXCIsIDgpKSxcbiAgICBwaG90byhcIm9mIHRoZSByZWZ1c2VkIGZvcm1cIiwgOCwgXCJyZWZ1c2VkXCIpLFxuICAgIHBob3RvKFwiYmVzaWRlIHRoZSByZWZ1c2VkIGZvcm1cIiwgOCksXG4gICAgcmVmdXNlZChwaG90byhcInRvbyBsYXJnZVwiLCA5KSksXG4gICAgcGhvdG8oXCJhbG9uZVwiLCA5KSxcbiAgXTtcbiAgYXNzZXJ0LmRlZXBFcXVhbChrZXlzT2Yoc2VuZGFibGVVcGxvYWRzKGVudHJpZXMpKSwgW1wiYmVzaWRlIHRoZSByZWZ1c2VkIGZvcm1cIiwgXCJhbG9uZVwiXSk7XG59KTtcblxudGVzdChcImRpc2NhcmRpbmcgYSBuZXcgZmluZGluZyB0YWtlcyBpdHMgY2hhbmdlcyBhbmQgcGhvdG9zIGFsb25nXCIsICgpID0+IHtcbiAgY29uc3QgZW50cmllcyA9IFtjcmVhdGUoXCJhXCIpLCBjaGFuZ2UoXCJiXCIsIFwiYVwiKSwgcGhvdG8oXCJjXCIsIFwiYVwiKSwgY2hhbmdlKFwiZFwiLCA3KV07XG4gIGFzc2VydC5kZWVwRXF1YWwoa2V5c09mKHdpdGhEZXBlbmRlbnRzKGVudHJpZXMsIGVudHJpZXNbMF0pKSwgW1wiYVwiLCBcImJcIiwgXCJjXCJdKTtcbn0pO1xuXG50ZXN0KFwidGhlIG5leHQgY2hhbmdlIGJ1aWxkcyBvbiB0aGUgYW5zd2VyIG9ubHkgaWYgdGhhdCBob2xkcyBub2JvZHkgZWxzZSdzIHdvcmtcIiwgKCkgPT4ge1xuICBjb25zdCBlbnRyaWVzID0gW2NyZWF0ZShcImFcIiksIGNoYW5nZShcImJcIiwgXCJhXCIpLCBjaGFuZ2UoXCJjXCIsIFwiYVwiKV07XG4gIGNvbnN0IHNhdmVkID0gZmluZGluZyh7IGlkOiA0MCwgcmV2aXNpb246IDUgfSk7XG4gIGNvbnN0IHJldmlzaW9ucyA9IChpc093bldvcms6IGJvb2xlYW4pID0+XG4gICAgYWZ0ZXJEZWxpdmVyeShlbnRyaWVzLCBlbnRyaWVzWzBdLCBzYXZlZCwgaXNPd25Xb3JrKS5tYXAoKHsgYmFzZSB9KSA9PiBiYXNlLnJldmlzaW9uKTtcbiAgYXNzZXJ0LmRlZXBFcXVhbChyZXZpc2lvbnModHJ1ZSksIFs1LCAxXSk7XG4gIGFzc2VydC5kZWVwRXF1YWwocmV2aXNpb25zKGZhbHNlKSwgWzEsIDFdKTtcbn0pO1xuXG50ZXN0KFwiYW4gZW50cnkgdGhhdCBhbm90aGVyIHRhYiBoYXMgZGVsaXZlcmVkIGxlYXZlcyB0aGUgcXVldWUgYXMgaXQgaXNcIiwgKCkgPT4ge1xuICBjb25zdCBlbnRyaWVzID0gW2NoYW5nZShcImJcIiwgNyldO1xuICBhc3NlcnQuZXF1YWwoYWZ0ZXJEZWxpdmVyeShlbnRyaWVzLCBjaGFuZ2UoXCJhXCIsIDcpLCBmaW5kaW5nKHsgcmV2aXNpb246IDIgfSksIHRydWUpLCBlbnRyaWVzKTtcbn0pO1xuXG50ZXN0KFwiYW55IHF1ZXVlIGVtcHRpZXMsIHdpdGggZWFjaCBlbnRyeSBzZW50IG9uY2UsIGluIG9yZGVyLCB0byBpdHMgb3duIGZpbmRpbmdcIiwgKCkgPT4ge1xuICBjb25zdCBzdGVwID0gZmMucmVjb3JkKHsgdGFyZ2V0OiBmYy5uYXQoMyksIGlzUGhvdG86IGZjLmJvb2xlYW4oKSB9KTtcbiAgaG9sZHMoXG4gICAgZmMucHJvcGVydHkoZmMuYXJyYXkoc3RlcCwgeyBtYXhMZW5ndGg6IDI1IH0pLCBmYy5ib29sZWFuKCksIChzdGVwcywgcGhvdG9zRmlyc3QpID0+IHtcbiAgICAgIGNvbnN0IHdhbnRlZCA9IFswLCAxLCAyLCAzXS5tYXAoKHRhcmdldCkgPT4gW2BuZXcgJHt0YXJnZXR9YF0pO1xuICAgICAgbGV0IGVudHJpZXMgPSB3YW50ZWQubWFwKChba2V5XSkgPT4gY3JlYXRlKGtleSkpO1xuICAgICAgZm9yIChjb25zdCBbaW5kZXgsIHsgdGFyZ2V0LCBpc1Bob3RvIH1dIG9mIHN0ZXBzLmVudHJpZXMoKSkge1xuICAgICAgICBlbnRyaWVzLnB1c2goKGlzUGhvdG8gPyBwaG90byA6IGNoYW5nZSkoYGVudHJ5ICR7aW5kZXh9YCwgYG5ldyAke3RhcmdldH1gKSk7XG4gICAgICAgIHdhbnRlZFt0YXJnZXRdLnB1c2goYGVudHJ5ICR7aW5kZXh9YCk7XG4gICAgICB9XG4gICAgICBjb25zdCBpc1VwbG9hZCA9IG5ldyBTZXQoa2V5c09mKGVudHJpZXMuZmlsdGVyKCh7IGtpbmQgfSkgPT4ga2luZCA9PT0gXCJwaG90b1wiKSkpO1xuICAgICAgY29uc3Qgc2VydmVyOiBzdHJpbmdbXVtdID0gW107XG4gICAgICB3aGlsZSAoZW50cmllcy5sZW5ndGgpIHtcbiAgICAgICAgY29uc3QgW3VwbG9hZF0gPSBzZW5kYWJsZVVwbG9hZHMoZW50cmllcyk7XG4gICAgICAgIGNvbnN0IGZpbmRpbmdFbnRyeSA9IGZpcnN0U2VuZGFibGVGaW5kaW5nRW50cnkoZW50cmllcyk7XG4gICAgICAgIGNvbnN0IG5leHQgPSBwaG90b3NGaXJzdCA/ICh1cGxvYWQgPz8gZmluZGluZ0VudHJ5KSA6IChmaW5kaW5nRW50cnkgPz8gdXBsb2FkKTtcbiAgICAgICAgY29uc3QgaWQgPSBuZXh0LmtpbmQgPT09IFwiY3JlYXRlXCIgPyBzZXJ2ZXIucHVzaChbXSkgOiBuZXh0LmZpbmRpbmc7XG4gICAgICAgIHNlcnZlcltpZCAtIDFdLnB1c2gobmV4dC5rZXkpO1xuICAgICAgICBlbnRyaWVzID1cbiAgICAgICAgICBuZXh0LmtpbmQgPT09IFwicGhvdG9cIlxuICAgICAgICAgICAgPyBlbnRyaWVzLmZpbHRlcigoZW50cnkpID0+IGVudHJ5ICE9PSBuZXh0KVxuICAgICAgICAgICAgOiBhZnRlckRlbGl2ZXJ5KGVudHJpZXMsIG5leHQsIGZpbmRpbmcoeyBpZCB9KSwgdHJ1ZSk7XG4gICAgICB9XG4gICAgICBjb25zdCBwaG90b3NMYXN0ID0gKGE6IHN0cmluZywgYjogc3RyaW5nKSA9PlxuICAgICAgICBOdW1iZXIoaXNVcGxvYWQuaGFzKGEpKSAtIE51bWJlcihpc1VwbG9hZC5oYXMoYikpO1xuICAgICAgYXNzZXJ0LmRlZXBFcXVhbChcbiAgICAgICAgc2VydmVyLFxuICAgICAgICB3YW50ZWQubWFwKChrZXlzKSA9PiBrZXlzLnRvU29ydGVkKHBob3Rvc0xhc3QpKSxcbiAgICAgICk7XG4gICAgfSksXG4gICk7XG59KTtcbiIsICIvLyBUaGUgZW50cmllcyB0aGF0IHdhaXQgdG8gYmUgc2VudCwgYW5kIHRoZSBydWxlcyBmb3Igb3JkZXJpbmcgYW5kIG1lcmdpbmcgdGhlbS4gQWxsIGlzIHB1cmUuXG4vLyBQaG9uZXMgc3RvcmUgZW50cmllcyBhcyB0aGV5IGFyZSwgc28gYSBmaWVsZCdzIG5hbWUgbXVzdCBuZXZlciBjaGFuZ2UuXG5pbXBvcnQgdHlwZSB7IEZpbmRpbmcgfSBmcm9tIFwiLi4vcmVjb3JkL3R5cGVzXCI7XG5cbi8qKiBUaGUgcmVhc29uIHdoeSB0aGUgc2VydmVyIHJlZnVzZWQgYW4gZW50cnkuIFRoZSBlbnRyeSB0aGVuIHdhaXRzIGZvciB0aGUgdXNlcidzIGRlY2lzaW9uLiAqL1xuZXhwb3J0IGludGVyZmFjZSBQcm9ibGVtIHtcbiAgLyoqIFRoZSBBUEkncyBjb2RlLCBvciBcInJlbW92ZWRcIi4gKi9cbiAgY29kZTogc3RyaW5nO1xuICB0ZXh0OiBzdHJpbmc7XG4gIC8qKiBUaGUgZmluZGluZyBhcyBzb21lb25lIGVsc2UgaGFzIGxlZnQgaXQuICovXG4gIHRoZWlycz86IEZpbmRpbmc7XG59XG5cbmludGVyZmFjZSBFbnRyeUJhc2Uge1xuICBrZXk6IHN0cmluZztcbiAgaW5zcGVjdGlvbjogbnVtYmVyO1xuICBzY2hlbWU6IHN0cmluZztcbiAgLyoqIFRoZSBmaW5kaW5nJ3MgaWQgb3IsIHVudGlsIGl0IGhhcyBvbmUsIHRoZSBrZXkgb2YgdGhlIGVudHJ5IHRoYXQgY3JlYXRlcyBpdC4gKi9cbiAgZmluZGluZzogbnVtYmVyIHwgc3RyaW5nO1xuICBwcm9ibGVtPzogUHJvYmxlbTtcbn1cblxuLyoqIEEgbmV3IGZpbmRpbmcsIG9yIGEgY2hhbmdlIHRvIG9uZS4gKi9cbmV4cG9ydCBpbnRlcmZhY2UgRmluZGluZ0VudHJ5IGV4dGVuZHMgRW50cnlCYXNlIHtcbiAga2luZDogXCJjcmVhdGVcIiB8IFwiY2hhbmdlXCI7XG4gIC8qKiBUaGUgZmluZGluZyBhcyB0aGUgdXNlciBzYXcgaXQgd2hlbiB0aGV5IGJlZ2FuIHRoZSBjaGFuZ2UuICovXG4gIGJhc2U6IEZpbmRpbmc7XG4gIC8qKiBUaGUgZmllbGRzIHRoYXQgdGhlIHVzZXIgZW50ZXJlZCwgd2hpY2ggYmVjb21lIHRoZSByZXF1ZXN0J3MgYm9keS4gKi9cbiAgc2FpZDogUGFydGlhbDxGaW5kaW5nPjtcbiAgLyoqIFRoZSBuYW1lcyBvZiB0aGUgdHlwZSBhbmQgdGhlIGVsZW1lbnQgaW4gYHNhaWRgLCB3aGljaCBzaG93IHVudGlsIHRoZSBzZXJ2ZXIgYW5zd2Vycy4gKi9cbiAgbmFtZXM6IFBhcnRpYWw8RmluZGluZz47XG59XG5cbmV4cG9ydCBpbnRlcmZhY2UgVXBsb2FkRW50cnkgZXh0ZW5kcyBFbnRyeUJhc2Uge1xuICBraW5kOiBcInBob3RvXCI7XG4gIC8qKiBUaGUga2V5IG9mIHRoZSBmaWxlIGluIHRoZSBkZXZpY2UncyBzdG9yZS4gKi9cbiAgZmlsZTogc3RyaW5nO1xuICBuYW1lOiBzdHJpbmc7XG4gIHNpemU6IG51bWJlcjtcbiAgLyoqIFRoZSBmaW5kaW5nJ3MgbnVtYmVyLCBpZiBpdCBoYXMgb25lLiAqL1xuICBudW1iZXI6IG51bWJlcjtcbiAgLyoqIFRoZSBrZXkgb2YgdGhlIGVudHJ5IHRoYXQgd2FzIHNhdmVkIHdpdGggdGhpcyBwaG90bywgYW5kIGlzIHNlbnQgYmVmb3JlIGl0LiAqL1xuICBhZnRlcj86IHN0cmluZztcbn1cblxuZXhwb3J0IHR5cGUgUXVldWVFbnRyeSA9IEZpbmRpbmdFbnRyeSB8IFVwbG9hZEVudHJ5O1xuXG5leHBvcnQgY29uc3QgaXNGaW5kaW5nRW50cnkgPSAoZW50cnk6IFF1ZXVlRW50cnkpOiBlbnRyeSBpcyBGaW5kaW5nRW50cnkgPT4gZW50cnkua2luZCAhPT0gXCJwaG90b1wiO1xuXG4vKiogV2hhdCBhIHBlcnNvbiBjYW4gc2F5IG9mIGEgZmluZGluZy4gKi9cbmNvbnN0IEZJRUxEUyA9IFtcbiAgLi4uW1widHlwZVwiLCBcImRlc2NyaXB0aW9uXCIsIFwicGFydFwiLCBcImVsZW1lbnRcIiwgXCJwb3NpdGlvblwiLCBcIm91dGNvbWVcIiwgXCJtZXJnZWRfaW50b1wiXSxcbiAgLi4uW1wic2V2ZXJpdHlcIiwgXCJtZWFzdXJlbWVudHNcIiwgXCJwYXJ0X29mXCIsIFwiY2F1c2VzXCJdLFxuXSBhcyAoa2V5b2YgRmluZGluZylbXTtcblxuLyoqIFJlbW92ZXMgd2hhdCB0aGUgc2VydmVyIGNoYW5nZXMgYXMgaXQgc3RvcmVzIGEgdmFsdWU6IG91dGVyIHNwYWNlcywgYW5kIHRoZSBvcmRlciBvZiBrZXlzLiAqL1xuZnVuY3Rpb24gbm9ybWFsaXNlZCh2YWx1ZTogdW5rbm93bik6IHVua25vd24ge1xuICBpZiAodHlwZW9mIHZhbHVlID09PSBcInN0cmluZ1wiKSByZXR1cm4gdmFsdWUudHJpbSgpO1xuICBpZiAoQXJyYXkuaXNBcnJheSh2YWx1ZSkpIHJldHVybiB2YWx1ZS5tYXAobm9ybWFsaXNlZCk7XG4gIGlmICghdmFsdWUgfHwgdHlwZW9mIHZhbHVlICE9PSBcIm9iamVjdFwiKSByZXR1cm4gdmFsdWUgPz8gbnVsbDtcbiAgcmV0dXJuIE9iamVjdC5lbnRyaWVzKHZhbHVlKVxuICAgIC5tYXAoKFtrZXksIHBhcnRdKSA9PiBba2V5LCBub3JtYWxpc2VkKHBhcnQpXSlcbiAgICAuc29ydCgpO1xufVxuXG4vKiogUmV0dXJucyBhIHRleHQgdGhhdCBpcyBlcXVhbCBmb3IgdHdvIHZhbHVlcyBpZiB0aGUgc2VydmVyIHdvdWxkIHN0b3JlIHRoZW0gYWxpa2UuICovXG5mdW5jdGlvbiBjb21wYXJhYmxlKGZpbmRpbmc6IFBhcnRpYWw8RmluZGluZz4sIG5hbWU6IGtleW9mIEZpbmRpbmcpOiBzdHJpbmcge1xuICBjb25zdCB2YWx1ZSA9IG5hbWUgPT09IFwiY2F1c2VzXCIgPyBmaW5kaW5nLmNhdXNlcz8udG9Tb3J0ZWQoKSA6IGZpbmRpbmdbbmFtZV07XG4gIHJldHVybiBKU09OLnN0cmluZ2lmeShub3JtYWxpc2VkKHZhbHVlKSk7XG59XG5cbi8qKiBSZXR1cm5zIHRoZSBuYW1lcyBvZiB0aGUgZmllbGRzIHRoYXQgYXJlIHNldCBpbiBgZmllbGRzYCBhbmQgaGF2ZSBhbm90aGVyIHZhbHVlIGluIGBvdGhlcmAuICovXG5leHBvcnQgZnVuY3Rpb24gZGlmZmVyaW5nRmllbGRzKGZpZWxkczogUGFydGlhbDxGaW5kaW5nPiwgb3RoZXI6IEZpbmRpbmcpOiAoa2V5b2YgRmluZGluZylbXSB7XG4gIHJldHVybiBGSUVMRFMuZmlsdGVyKFxuICAgIChuYW1lKSA9PiBmaWVsZHNbbmFtZV0gIT09IHVuZGVmaW5lZCAmJiBjb21wYXJhYmxlKGZpZWxkcywgbmFtZSkgIT09IGNvbXBhcmFibGUob3RoZXIsIG5hbWUpLFxuICApO1xufVxuXG5mdW5jdGlvbiBtYXJrZWRBc1NlZW4oZmluZGluZzogRmluZGluZyk6IEZpbmRpbmcge1xuICByZXR1cm4gZmluZGluZy5vdXRjb21lID09PSBcIm5vdF9yZXZpc2l0ZWRcIiA/IHsgLi4uZmluZGluZywgb3V0Y29tZTogXCJzZWVuXCIgfSA6IGZpbmRpbmc7XG59XG5cbi8qKlxuICogVGVsbHMgd2hldGhlciBzb21lb25lIGhhcyBjaGFuZ2VkIGEgZmllbGQgb2YgdGhlIGZpbmRpbmcuIEl0cyByZXZpc2lvbiBjYW5ub3QgdGVsbCB0aGF0LCBzaW5jZSBhXG4gKiBwaG90byBvciBhIHNoYXBlIHJhaXNlcyBpdCB0b28uXG4gKi9cbmV4cG9ydCBmdW5jdGlvbiBjaGFuZ2VkU2luY2UoYmFzZTogRmluZGluZywgbm93OiBGaW5kaW5nKTogYm9vbGVhbiB7XG4gIHJldHVybiBkaWZmZXJpbmdGaWVsZHMobWFya2VkQXNTZWVuKGJhc2UpLCBtYXJrZWRBc1NlZW4obm93KSkubGVuZ3RoID4gMDtcbn1cblxuLyoqIFRlbGxzIHdoZXRoZXIgdGhlIHVzZXIgbXVzdCBkZWNpZGUgYmV0d2VlbiB0aGVpciBlbnRyeSBhbmQgYSBjb2xsZWFndWUncyB2ZXJzaW9uLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGNvbmZsaWN0c1dpdGgoZW50cnk6IEZpbmRpbmdFbnRyeSwgdGhlaXJzOiBGaW5kaW5nKTogYm9vbGVhbiB7XG4gIC8vIEEgY29sbGVhZ3VlJ3MgcGhvdG8gY2hhbmdlcyBubyBmaWVsZCwgeWV0IGl0IGNvbnRyYWRpY3RzIHdob2V2ZXIgc2F5cyB0aGF0IHRoZSBkYW1hZ2UgaXMgZ29uZS5cbiAgY29uc3Qgc2F5c0l0SXNHb25lID0gZW50cnkuc2FpZC5vdXRjb21lID09PSBcInJlcGFpcmVkXCIgfHwgZW50cnkuc2FpZC5vdXRjb21lID09PSBcIm5vdF9mb3VuZFwiO1xuICBjb25zdCB3YXNTZWVuTWVhbndoaWxlID0gZW50cnkuYmFzZS5vdXRjb21lID09PSBcIm5vdF9yZXZpc2l0ZWRcIiAmJiB0aGVpcnMub3V0Y29tZSA9PT0gXCJzZWVuXCI7XG4gIHJldHVybiBjaGFuZ2VkU2luY2UoZW50cnkuYmFzZSwgdGhlaXJzKSB8fCAoc2F5c0l0SXNHb25lICYmIHdhc1NlZW5NZWFud2hpbGUpO1xufVxuXG4vKiogUmV0dXJucyB0aGUgZmluZGluZyBhcyBpdCB3aWxsIGJlIG9uY2UgdGhlIHNlcnZlciBoYXMgdGhlIGVudHJ5LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHdpdGhFbnRyeUFwcGxpZWQoZmluZGluZzogRmluZGluZywgZW50cnk6IFF1ZXVlRW50cnkpOiBGaW5kaW5nIHtcbiAgaWYgKCFpc0ZpbmRpbmdFbnRyeShlbnRyeSkpIHJldHVybiBtYXJrZWRBc1NlZW4oZmluZGluZyk7XG4gIGNvbnN0IGNoYW5nZWQgPSBkaWZmZXJpbmdGaWVsZHMoZW50cnkuc2FpZCwgZmluZGluZyk7XG4gIGNvbnN0IGNoYW5nZXNBbnkgPSAoLi4ubmFtZXM6IChrZXlvZiBGaW5kaW5nKVtdKTogYm9vbGVhbiA9PlxuICAgIG5hbWVzLnNvbWUoKG5hbWUpID0+IGNoYW5nZWQuaW5jbHVkZXMobmFtZSkpO1xuICBjb25zdCBzaG93c0l0V2FzU2VlbiA9IGNoYW5nZXNBbnkoXCJ0eXBlXCIsIFwiZGVzY3JpcHRpb25cIiwgXCJtZWFzdXJlbWVudHNcIiwgXCJzZXZlcml0eVwiKTtcbiAgY29uc3QgYmVmb3JlID0gc2hvd3NJdFdhc1NlZW4gPyBtYXJrZWRBc1NlZW4oZmluZGluZykgOiBmaW5kaW5nO1xuICBjb25zdCBhZnRlciA9IHsgLi4uYmVmb3JlLCAuLi5lbnRyeS5zYWlkLCAuLi5lbnRyeS5uYW1lcyB9O1xuICBpZiAoYWZ0ZXIub3V0Y29tZSAhPT0gXCJtZXJnZWRcIikgYWZ0ZXIubWVyZ2VkX2ludG8gPSBudWxsO1xuICAvLyBPbmx5IHRoZSBzZXJ2ZXIgd29ya3MgdGhlc2Ugb3V0LCBhbmQgYW4gb2xkIHZhbHVlIHdvdWxkIGJlIGEgd3Jvbmcgb25lLlxuICBpZiAoY2hhbmdlc0FueShcInNldmVyaXR5XCIpKSBhZnRlci5zY29yZSA9IG51bGw7XG4gIGlmIChjaGFuZ2VzQW55KFwidHlwZVwiLCBcIm1lYXN1cmVtZW50c1wiKSkgYWZ0ZXIucHJvcG9zYWwgPSBudWxsO1xuICBpZiAoY2hhbmdlc0FueShcIm1lYXN1cmVtZW50c1wiKSkgYWZ0ZXIubWVhc3VyZWRfb24gPSBcIlwiO1xuICByZXR1cm4gYWZ0ZXI7XG59XG5cbi8qKiBMYXlzIGEgZmluZGluZydzIG93biBlbnRyaWVzIG92ZXIgaXQsIHVwIHRvIHRoZSBmaXJzdCBjaGFuZ2UgdGhhdCB0aGUgc2VydmVyIHJlZnVzZWQuICovXG5leHBvcnQgZnVuY3Rpb24gd2l0aEVudHJpZXNBcHBsaWVkKGZpbmRpbmc6IEZpbmRpbmcsIGVudHJpZXM6IFF1ZXVlRW50cnlbXSk6IEZpbmRpbmcge1xuICBsZXQgc2hvd24gPSBmaW5kaW5nO1xuICBmb3IgKGNvbnN0IGVudHJ5IG9mIGVudHJpZXMpIHtcbiAgICBpZiAoZW50cnkua2luZCA9PT0gXCJjaGFuZ2VcIiAmJiBlbnRyeS5wcm9ibGVtKSBicmVhaztcbiAgICBpZiAoZW50cnkua2luZCAhPT0gXCJjcmVhdGVcIiAmJiAhZW50cnkucHJvYmxlbSkgc2hvd24gPSB3aXRoRW50cnlBcHBsaWVkKHNob3duLCBlbnRyeSk7XG4gIH1cbiAgcmV0dXJuIHNob3duO1xufVxuXG4vKiogUmV0dXJucyB0aGUgZW50cnksIGFuZCB0aG9zZSB0aGF0IGNhbm5vdCBiZSBzZW50IHdpdGhvdXQgaXQuICovXG5leHBvcnQgZnVuY3Rpb24gd2l0aERlcGVuZGVudHMoZW50cmllczogUXVldWVFbnRyeVtdLCB7IGtleSB9OiBRdWV1ZUVudHJ5KTogUXVldWVFbnRyeVtdIHtcbiAgcmV0dXJuIGVudHJpZXMuZmlsdGVyKChlbnRyeSkgPT4gZW50cnkua2V5ID09PSBrZXkgfHwgZW50cnkuZmluZGluZyA9PT0ga2V5KTtcbn1cblxuLyoqIFJldHVybnMgdGhlIG9sZGVzdCBuZXcgZmluZGluZyBvciBjaGFuZ2UsIGxlYXZpbmcgb3V0IGVhY2ggZmluZGluZyB0aGF0IGhhcyBhIHJlZnVzZWQgb25lLiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGZpcnN0U2VuZGFibGVGaW5kaW5nRW50cnkoZW50cmllczogUXVldWVFbnRyeVtdKTogRmluZGluZ0VudHJ5IHwgdW5kZWZpbmVkIHtcbiAgY29uc3QgZmluZGluZ0VudHJpZXMgPSBlbnRyaWVzLmZpbHRlcihpc0ZpbmRpbmdFbnRyeSk7XG4gIGNvbnN0IHJlZnVzZWQgPSBmaW5kaW5nRW50cmllcy5maWx0ZXIoKGVudHJ5KSA9PiBlbnRyeS5wcm9ibGVtKTtcbiAgY29uc3QgYmxvY2tlZEZpbmRpbmdzID0gbmV3IFNldChyZWZ1c2VkLm1hcCgoZW50cnkpID0+IGVudHJ5LmZpbmRpbmcpKTtcbiAgcmV0dXJuIGZpbmRpbmdFbnRyaWVzLmZpbmQoKGVudHJ5KSA9PiAhYmxvY2tlZEZpbmRpbmdzLmhhcyhlbnRyeS5maW5kaW5nKSk7XG59XG5cbi8qKlxuICogUmV0dXJucyB0aGUgcGhvdG9zIHRoYXQgbWF5IGJlIHNlbnQgbm93LCBvbGRlc3QgZmlyc3QuIEEgcGhvdG8gd2FpdHMgZm9yIHRoZSBlbnRyeSB0aGF0IGl0IHdhc1xuICogc2F2ZWQgd2l0aCwgYW5kIGZvciBpdHMgZmluZGluZydzIG90aGVyIGVudHJpZXMgdW5sZXNzIHRob3NlIGFyZSBibG9ja2VkIGJ5IGEgcmVmdXNhbC5cbiAqL1xuZXhwb3J0IGZ1bmN0aW9uIHNlbmRhYmxlVXBsb2FkcyhlbnRyaWVzOiBRdWV1ZUVudHJ5W10pOiBVcGxvYWRFbnRyeVtdIHtcbiAgY29uc3QgZmluZGluZ0VudHJpZXMgPSBlbnRyaWVzLmZpbHRlcihpc0ZpbmRpbmdFbnRyeSk7XG4gIGNvbnN0IHVuc2VudEtleXMgPSBuZXcgU2V0KGZpbmRpbmdFbnRyaWVzLm1hcCgoZW50cnkpID0+IGVudHJ5LmtleSkpO1xuICAvLyBBIG1hcCBrZWVwcyB0aGUgbGFzdCB2YWx1ZSBmb3IgZWFjaCBrZXksIHNvIHJldmVyc2luZyBsZWF2ZXMgZWFjaCBmaW5kaW5nJ3Mgb2xkZXN0IGVudHJ5LlxuICBjb25zdCBvbGRlc3RFbnRyaWVzID0gbmV3IE1hcChmaW5kaW5nRW50cmllcy50b1JldmVyc2VkKCkubWFwKChlbnRyeSkgPT4gW2VudHJ5LmZpbmRpbmcsIGVudHJ5XSkpO1xuICByZXR1cm4gZW50cmllcy5maWx0ZXIoKGVudHJ5KTogZW50cnkgaXMgVXBsb2FkRW50cnkgPT4ge1xuICAgIGlmIChpc0ZpbmRpbmdFbnRyeShlbnRyeSkgfHwgZW50cnkucHJvYmxlbSkgcmV0dXJuIGZhbHNlO1xuICAgIGNvbnN0IGZpbmRpbmdIYXNJZCA9IHR5cGVvZiBlbnRyeS5maW5kaW5nID09PSBcIm51bWJlclwiO1xuICAgIGNvbnN0IHdhaXRzRm9ySXRzRm9ybSA9IHVuc2VudEtleXMuaGFzKGVudHJ5LmFmdGVyID8/IFwiXCIpO1xuICAgIGNvbnN0IG9sZGVzdCA9IG9sZGVzdEVudHJpZXMuZ2V0KGVudHJ5LmZpbmRpbmcpO1xuICAgIGNvbnN0IHdhaXRzRm9yQUNoYW5nZSA9IG9sZGVzdCAhPT0gdW5kZWZpbmVkICYmICFvbGRlc3QucHJvYmxlbTtcbiAgICByZXR1cm4gZmluZGluZ0hhc0lkICYmICF3YWl0c0Zvckl0c0Zvcm0gJiYgIXdhaXRzRm9yQUNoYW5nZTtcbiAgfSk7XG59XG5cbi8qKlxuICogVGFrZXMgYSBkZWxpdmVyZWQgZW50cnkgb2ZmIHRoZSBxdWV1ZSwgYW5kIHBvaW50cyB0aGUgZW50cmllcyBhZnRlciBpdCBhdCB0aGUgc2F2ZWQgZmluZGluZy5cbiAqIGBpc093bldvcmtgIHNheXMgdGhhdCBgc2F2ZWRgIGhvbGRzIG5vdGhpbmcgdGhhdCB0aGUgdXNlciBoYXMgbm90IHNlZW4uXG4gKi9cbmV4cG9ydCBmdW5jdGlvbiBhZnRlckRlbGl2ZXJ5KFxuICBlbnRyaWVzOiBRdWV1ZUVudHJ5W10sXG4gIGRlbGl2ZXJlZDogRmluZGluZ0VudHJ5LFxuICBzYXZlZDogRmluZGluZyxcbiAgaXNPd25Xb3JrOiBib29sZWFuLFxuKTogUXVldWVFbnRyeVtdIHtcbiAgY29uc3QgcmVzdCA9IGVudHJpZXMuZmlsdGVyKChlbnRyeSkgPT4gZW50cnkua2V5ICE9PSBkZWxpdmVyZWQua2V5KTtcbiAgY29uc3QgYW5vdGhlclRhYldhc0ZpcnN0ID0gcmVzdC5sZW5ndGggPT09IGVudHJpZXMubGVuZ3RoO1xuICBpZiAoYW5vdGhlclRhYldhc0ZpcnN0KSByZXR1cm4gZW50cmllcztcbiAgY29uc3QgbmV4dCA9IHJlc3QuZmluZCgoZW50cnkpID0+IGlzRmluZGluZ0VudHJ5KGVudHJ5KSAmJiBlbnRyeS5maW5kaW5nID09PSBkZWxpdmVyZWQuZmluZGluZyk7XG4gIGNvbnN0IHsgaWQsIG51bWJlciB9ID0gc2F2ZWQ7XG4gIHJldHVybiByZXN0Lm1hcCgoZW50cnkpID0+IHtcbiAgICBpZiAoZW50cnkuZmluZGluZyAhPT0gZGVsaXZlcmVkLmZpbmRpbmcpIHJldHVybiBlbnRyeTtcbiAgICBpZiAoIWlzRmluZGluZ0VudHJ5KGVudHJ5KSkgcmV0dXJuIHsgLi4uZW50cnksIGZpbmRpbmc6IGlkLCBudW1iZXIgfTtcbiAgICAvLyBJZiB0aGUgYW5zd2VyIG1heSBob2xkIHNvbWVvbmUgZWxzZSdzIGNoYW5nZSwgdGhlIG5leHQgZW50cnkgbXVzdCBzdGlsbCBydW4gaW50byB0aGF0LlxuICAgIGNvbnN0IGJhc2UgPSBpc093bldvcmsgJiYgZW50cnkgPT09IG5leHQgPyBzYXZlZCA6IHsgLi4uZW50cnkuYmFzZSwgaWQsIG51bWJlciB9O1xuICAgIHJldHVybiB7IC4uLmVudHJ5LCBmaW5kaW5nOiBpZCwgYmFzZSB9O1xuICB9KTtcbn1cbiIsICJpbXBvcnQgdHlwZSB7IEZpbmRpbmcgfSBmcm9tIFwiLi4vLi4vc3JjL3JlY29yZC90eXBlc1wiO1xuXG4vKiogUmV0dXJucyBhIHNhdmVkIGZpbmRpbmcgdGhhdCBoYXMgbm8gcGxhY2UsIHJhdGluZyBvciBwaG90bywgd2l0aCB0aGVzZSBmaWVsZHMgbGFpZCBvdmVyIGl0LiAqL1xuZXhwb3J0IGZ1bmN0aW9uIGZpbmRpbmcoZmllbGRzOiBQYXJ0aWFsPEZpbmRpbmc+ID0ge30pOiBGaW5kaW5nIHtcbiAgcmV0dXJuIHtcbiAgICBpZDogNyxcbiAgICBudW1iZXI6IDMsXG4gICAgcmV2aXNpb246IDEsXG4gICAgdHlwZTogXCIxMjAxXCIsXG4gICAgdHlwZV9uYW1lOiBcIkNyYWNrXCIsXG4gICAgZGVzY3JpcHRpb246IFwiXCIsXG4gICAgcGFydDogXCJcIixcbiAgICBwbGFjZTogXCJcIixcbiAgICBlbGVtZW50OiBudWxsLFxuICAgIGVsZW1lbnRfbmFtZTogbnVsbCxcbiAgICBlbGVtZW50X2NsYXNzOiBudWxsLFxuICAgIHBvc2l0aW9uOiBudWxsLFxuICAgIG91dGNvbWU6IFwibmV3XCIsXG4gICAgbWVyZ2VkX2ludG86IG51bGwsXG4gICAgcGFydF9vZjogbnVsbCxcbiAgICBjYXVzZXM6IFtdLFxuICAgIHNldmVyaXR5OiB7fSxcbiAgICBtZWFzdXJlbWVudHM6IFtdLFxuICAgIHNjb3JlOiBudWxsLFxuICAgIHBob3RvczogW10sXG4gICAgZG9jdW1lbnRzOiBbXSxcbiAgICAuLi5maWVsZHMsXG4gIH0gYXMgRmluZGluZztcbn1cbiIsICJpbXBvcnQgZmMgZnJvbSBcImZhc3QtY2hlY2tcIjtcblxuLyoqIENoZWNrcyBhIHByb3BlcnR5IG9uIGdlbmVyYXRlZCBpbnB1dHMuIFRoZSBzZWVkIGlzIGZpeGVkLCBzbyB0aGF0IGV2ZXJ5IHJ1biB0cmllcyB0aGUgc2FtZS4gKi9cbmV4cG9ydCBmdW5jdGlvbiBob2xkczxUPihwcm9wZXJ0eTogZmMuSVByb3BlcnR5PFQ+KTogdm9pZCB7XG4gIGZjLmFzc2VydChwcm9wZXJ0eSwgeyBzZWVkOiAxMDc2LCBudW1SdW5zOiAzMDAgfSk7XG59XG4iXSwKICAibWFwcGluZ3MiOiAiO0FBQUEsT0FBTyxZQUFZO0FBQ25CLFNBQVMsWUFBWTtBQUNyQixPQUFPQSxTQUFROzs7QUM2Q1IsSUFBTSxpQkFBaUIsQ0FBQyxVQUE2QyxNQUFNLFNBQVM7QUFHM0YsSUFBTSxTQUFTO0FBQUEsRUFDYixHQUFHLENBQUMsUUFBUSxlQUFlLFFBQVEsV0FBVyxZQUFZLFdBQVcsYUFBYTtBQUFBLEVBQ2xGLEdBQUcsQ0FBQyxZQUFZLGdCQUFnQixXQUFXLFFBQVE7QUFDckQ7QUFHQSxTQUFTLFdBQVcsT0FBeUI7QUFDM0MsTUFBSSxPQUFPLFVBQVUsU0FBVSxRQUFPLE1BQU0sS0FBSztBQUNqRCxNQUFJLE1BQU0sUUFBUSxLQUFLLEVBQUcsUUFBTyxNQUFNLElBQUksVUFBVTtBQUNyRCxNQUFJLENBQUMsU0FBUyxPQUFPLFVBQVUsU0FBVSxRQUFPLFNBQVM7QUFDekQsU0FBTyxPQUFPLFFBQVEsS0FBSyxFQUN4QixJQUFJLENBQUMsQ0FBQyxLQUFLLElBQUksTUFBTSxDQUFDLEtBQUssV0FBVyxJQUFJLENBQUMsQ0FBQyxFQUM1QyxLQUFLO0FBQ1Y7QUFHQSxTQUFTLFdBQVdDLFVBQTJCLE1BQTZCO0FBQzFFLFFBQU0sUUFBUSxTQUFTLFdBQVdBLFNBQVEsUUFBUSxTQUFTLElBQUlBLFNBQVEsSUFBSTtBQUMzRSxTQUFPLEtBQUssVUFBVSxXQUFXLEtBQUssQ0FBQztBQUN6QztBQUdPLFNBQVMsZ0JBQWdCLFFBQTBCLE9BQW1DO0FBQzNGLFNBQU8sT0FBTztBQUFBLElBQ1osQ0FBQyxTQUFTLE9BQU8sSUFBSSxNQUFNLFVBQWEsV0FBVyxRQUFRLElBQUksTUFBTSxXQUFXLE9BQU8sSUFBSTtBQUFBLEVBQzdGO0FBQ0Y7QUFFQSxTQUFTLGFBQWFBLFVBQTJCO0FBQy9DLFNBQU9BLFNBQVEsWUFBWSxrQkFBa0IsRUFBRSxHQUFHQSxVQUFTLFNBQVMsT0FBTyxJQUFJQTtBQUNqRjtBQU1PLFNBQVMsYUFBYSxNQUFlLEtBQXVCO0FBQ2pFLFNBQU8sZ0JBQWdCLGFBQWEsSUFBSSxHQUFHLGFBQWEsR0FBRyxDQUFDLEVBQUUsU0FBUztBQUN6RTtBQUdPLFNBQVMsY0FBYyxPQUFxQixRQUEwQjtBQUUzRSxRQUFNLGVBQWUsTUFBTSxLQUFLLFlBQVksY0FBYyxNQUFNLEtBQUssWUFBWTtBQUNqRixRQUFNLG1CQUFtQixNQUFNLEtBQUssWUFBWSxtQkFBbUIsT0FBTyxZQUFZO0FBQ3RGLFNBQU8sYUFBYSxNQUFNLE1BQU0sTUFBTSxLQUFNLGdCQUFnQjtBQUM5RDtBQUdPLFNBQVMsaUJBQWlCQSxVQUFrQixPQUE0QjtBQUM3RSxNQUFJLENBQUMsZUFBZSxLQUFLLEVBQUcsUUFBTyxhQUFhQSxRQUFPO0FBQ3ZELFFBQU0sVUFBVSxnQkFBZ0IsTUFBTSxNQUFNQSxRQUFPO0FBQ25ELFFBQU0sYUFBYSxJQUFJLFVBQ3JCLE1BQU0sS0FBSyxDQUFDLFNBQVMsUUFBUSxTQUFTLElBQUksQ0FBQztBQUM3QyxRQUFNLGlCQUFpQixXQUFXLFFBQVEsZUFBZSxnQkFBZ0IsVUFBVTtBQUNuRixRQUFNLFNBQVMsaUJBQWlCLGFBQWFBLFFBQU8sSUFBSUE7QUFDeEQsUUFBTSxRQUFRLEVBQUUsR0FBRyxRQUFRLEdBQUcsTUFBTSxNQUFNLEdBQUcsTUFBTSxNQUFNO0FBQ3pELE1BQUksTUFBTSxZQUFZLFNBQVUsT0FBTSxjQUFjO0FBRXBELE1BQUksV0FBVyxVQUFVLEVBQUcsT0FBTSxRQUFRO0FBQzFDLE1BQUksV0FBVyxRQUFRLGNBQWMsRUFBRyxPQUFNLFdBQVc7QUFDekQsTUFBSSxXQUFXLGNBQWMsRUFBRyxPQUFNLGNBQWM7QUFDcEQsU0FBTztBQUNUO0FBR08sU0FBUyxtQkFBbUJBLFVBQWtCLFNBQWdDO0FBQ25GLE1BQUksUUFBUUE7QUFDWixhQUFXLFNBQVMsU0FBUztBQUMzQixRQUFJLE1BQU0sU0FBUyxZQUFZLE1BQU0sUUFBUztBQUM5QyxRQUFJLE1BQU0sU0FBUyxZQUFZLENBQUMsTUFBTSxRQUFTLFNBQVEsaUJBQWlCLE9BQU8sS0FBSztBQUFBLEVBQ3RGO0FBQ0EsU0FBTztBQUNUO0FBR08sU0FBUyxlQUFlLFNBQXVCLEVBQUUsSUFBSSxHQUE2QjtBQUN2RixTQUFPLFFBQVEsT0FBTyxDQUFDLFVBQVUsTUFBTSxRQUFRLE9BQU8sTUFBTSxZQUFZLEdBQUc7QUFDN0U7QUFHTyxTQUFTLDBCQUEwQixTQUFpRDtBQUN6RixRQUFNLGlCQUFpQixRQUFRLE9BQU8sY0FBYztBQUNwRCxRQUFNQyxXQUFVLGVBQWUsT0FBTyxDQUFDLFVBQVUsTUFBTSxPQUFPO0FBQzlELFFBQU0sa0JBQWtCLElBQUksSUFBSUEsU0FBUSxJQUFJLENBQUMsVUFBVSxNQUFNLE9BQU8sQ0FBQztBQUNyRSxTQUFPLGVBQWUsS0FBSyxDQUFDLFVBQVUsQ0FBQyxnQkFBZ0IsSUFBSSxNQUFNLE9BQU8sQ0FBQztBQUMzRTtBQU1PLFNBQVMsZ0JBQWdCLFNBQXNDO0FBQ3BFLFFBQU0saUJBQWlCLFFBQVEsT0FBTyxjQUFjO0FBQ3BELFFBQU0sYUFBYSxJQUFJLElBQUksZUFBZSxJQUFJLENBQUMsVUFBVSxNQUFNLEdBQUcsQ0FBQztBQUVuRSxRQUFNLGdCQUFnQixJQUFJLElBQUksZUFBZSxXQUFXLEVBQUUsSUFBSSxDQUFDLFVBQVUsQ0FBQyxNQUFNLFNBQVMsS0FBSyxDQUFDLENBQUM7QUFDaEcsU0FBTyxRQUFRLE9BQU8sQ0FBQyxVQUFnQztBQUNyRCxRQUFJLGVBQWUsS0FBSyxLQUFLLE1BQU0sUUFBUyxRQUFPO0FBQ25ELFVBQU0sZUFBZSxPQUFPLE1BQU0sWUFBWTtBQUM5QyxVQUFNLGtCQUFrQixXQUFXLElBQUksTUFBTSxTQUFTLEVBQUU7QUFDeEQsVUFBTSxTQUFTLGNBQWMsSUFBSSxNQUFNLE9BQU87QUFDOUMsVUFBTSxrQkFBa0IsV0FBVyxVQUFhLENBQUMsT0FBTztBQUN4RCxXQUFPLGdCQUFnQixDQUFDLG1CQUFtQixDQUFDO0FBQUEsRUFDOUMsQ0FBQztBQUNIO0FBTU8sU0FBUyxjQUNkLFNBQ0EsV0FDQSxPQUNBLFdBQ2M7QUFDZCxRQUFNLE9BQU8sUUFBUSxPQUFPLENBQUMsVUFBVSxNQUFNLFFBQVEsVUFBVSxHQUFHO0FBQ2xFLFFBQU0scUJBQXFCLEtBQUssV0FBVyxRQUFRO0FBQ25ELE1BQUksbUJBQW9CLFFBQU87QUFDL0IsUUFBTSxPQUFPLEtBQUssS0FBSyxDQUFDLFVBQVUsZUFBZSxLQUFLLEtBQUssTUFBTSxZQUFZLFVBQVUsT0FBTztBQUM5RixRQUFNLEVBQUUsSUFBSSxPQUFPLElBQUk7QUFDdkIsU0FBTyxLQUFLLElBQUksQ0FBQyxVQUFVO0FBQ3pCLFFBQUksTUFBTSxZQUFZLFVBQVUsUUFBUyxRQUFPO0FBQ2hELFFBQUksQ0FBQyxlQUFlLEtBQUssRUFBRyxRQUFPLEVBQUUsR0FBRyxPQUFPLFNBQVMsSUFBSSxPQUFPO0FBRW5FLFVBQU0sT0FBTyxhQUFhLFVBQVUsT0FBTyxRQUFRLEVBQUUsR0FBRyxNQUFNLE1BQU0sSUFBSSxPQUFPO0FBQy9FLFdBQU8sRUFBRSxHQUFHLE9BQU8sU0FBUyxJQUFJLEtBQUs7QUFBQSxFQUN2QyxDQUFDO0FBQ0g7OztBQ2hMTyxTQUFTLFFBQVEsU0FBMkIsQ0FBQyxHQUFZO0FBQzlELFNBQU87QUFBQSxJQUNMLElBQUk7QUFBQSxJQUNKLFFBQVE7QUFBQSxJQUNSLFVBQVU7QUFBQSxJQUNWLE1BQU07QUFBQSxJQUNOLFdBQVc7QUFBQSxJQUNYLGFBQWE7QUFBQSxJQUNiLE1BQU07QUFBQSxJQUNOLE9BQU87QUFBQSxJQUNQLFNBQVM7QUFBQSxJQUNULGNBQWM7QUFBQSxJQUNkLGVBQWU7QUFBQSxJQUNmLFVBQVU7QUFBQSxJQUNWLFNBQVM7QUFBQSxJQUNULGFBQWE7QUFBQSxJQUNiLFNBQVM7QUFBQSxJQUNULFFBQVEsQ0FBQztBQUFBLElBQ1QsVUFBVSxDQUFDO0FBQUEsSUFDWCxjQUFjLENBQUM7QUFBQSxJQUNmLE9BQU87QUFBQSxJQUNQLFFBQVEsQ0FBQztBQUFBLElBQ1QsV0FBVyxDQUFDO0FBQUEsSUFDWixHQUFHO0FBQUEsRUFDTDtBQUNGOzs7QUM1QkEsT0FBTyxRQUFRO0FBR1IsU0FBUyxNQUFTLFVBQWlDO0FBQ3hELEtBQUcsT0FBTyxVQUFVLEVBQUUsTUFBTSxNQUFNLFNBQVMsSUFBSSxDQUFDO0FBQ2xEOzs7QUhZQSxJQUFNLFNBQVMsQ0FBQyxLQUFhLE9BQU8sQ0FBQyxPQUFPO0FBQUEsRUFDMUMsTUFBTTtBQUFBLEVBQ047QUFBQSxFQUNBLFNBQVM7QUFBQSxFQUNULE1BQU0sUUFBUSxFQUFFLElBQUksRUFBRSxDQUFDO0FBQUEsRUFDdkI7QUFBQSxFQUNBLE9BQU8sQ0FBQztBQUNWO0FBQ0EsSUFBTSxTQUFTLENBQUMsS0FBYSxRQUF5QixPQUFPLENBQUMsR0FBRyxPQUFPLFFBQVEsT0FBTztBQUFBLEVBQ3JGLE1BQU07QUFBQSxFQUNOO0FBQUEsRUFDQSxTQUFTO0FBQUEsRUFDVDtBQUFBLEVBQ0E7QUFBQSxFQUNBLE9BQU8sQ0FBQztBQUNWO0FBQ0EsSUFBTSxRQUFRLENBQUMsS0FBYSxRQUF5QixXQUFvQjtBQUFBLEVBQ3ZFLE1BQU07QUFBQSxFQUNOO0FBQUEsRUFDQSxTQUFTO0FBQUEsRUFDVDtBQUNGO0FBQ0EsSUFBTSxVQUFVLENBQUMsV0FBbUIsRUFBRSxHQUFHLE9BQU8sU0FBUyxFQUFFLE1BQU0sU0FBUyxNQUFNLEdBQUcsRUFBRTtBQUNyRixJQUFNLFNBQVMsQ0FBQyxZQUErQixRQUFRLElBQUksQ0FBQyxFQUFFLElBQUksTUFBTSxHQUFHO0FBRTNFLEtBQUssZ0RBQWdELE1BQU07QUFDekQsUUFBTSxTQUFTLFFBQVEsRUFBRSxhQUFhLE9BQU8sUUFBUSxDQUFDLEdBQUcsRUFBRSxHQUFHLFVBQVUsRUFBRSxHQUFHLEdBQUcsR0FBRyxFQUFFLEVBQUUsQ0FBQztBQUN4RixRQUFNLFFBQVEsRUFBRSxhQUFhLFVBQVUsUUFBUSxDQUFDLElBQUksQ0FBQyxHQUFHLFVBQVUsRUFBRSxHQUFHLEdBQUcsR0FBRyxFQUFFLEVBQUU7QUFDakYsU0FBTyxVQUFVLGdCQUFnQixPQUFPLE1BQU0sR0FBRyxDQUFDLENBQUM7QUFDckQsQ0FBQztBQUVELEtBQUsseUZBQXlGLE1BQU07QUFDbEcsUUFBTSxTQUFTLFFBQVEsRUFBRSxhQUFhLE9BQU8sU0FBUyxHQUFHLFVBQVUsQ0FBQyxHQUFHLEdBQUcsQ0FBQyxFQUFFLENBQUM7QUFDOUUsUUFBTSxZQUFZLGdCQUFnQixFQUFFLFNBQVMsTUFBTSxVQUFVLENBQUMsR0FBRyxHQUFHLENBQUMsRUFBRSxHQUFHLE1BQU07QUFDaEYsU0FBTyxVQUFVLFVBQVUsU0FBUyxHQUFHLENBQUMsV0FBVyxVQUFVLENBQUM7QUFDaEUsQ0FBQztBQUVELEtBQUsseURBQXlELE1BQU07QUFDbEUsUUFBTSxRQUFRLE9BQU8sS0FBSyxHQUFHLEVBQUUsYUFBYSxPQUFPLENBQUM7QUFDcEQsU0FBTyxHQUFHLENBQUMsY0FBYyxPQUFPLFFBQVEsRUFBRSxVQUFVLEdBQUcsUUFBUSxDQUFDLEVBQUUsSUFBSSxFQUFFLENBQUMsRUFBRSxDQUFDLENBQUMsQ0FBQztBQUM5RSxTQUFPLEdBQUcsY0FBYyxPQUFPLFFBQVEsRUFBRSxVQUFVLEdBQUcsYUFBYSxTQUFTLENBQUMsQ0FBQyxDQUFDO0FBQ2pGLENBQUM7QUFFRCxLQUFLLGlGQUFpRixNQUFNO0FBQzFGLFFBQU0sVUFBVSxRQUFRLEVBQUUsU0FBUyxnQkFBZ0IsQ0FBQztBQUNwRCxRQUFNLFlBQVksQ0FBQyxZQUNqQixjQUFjLE9BQU8sS0FBSyxHQUFHLEVBQUUsUUFBUSxHQUFHLE9BQU8sR0FBRyxRQUFRLEVBQUUsU0FBUyxPQUFPLENBQUMsQ0FBQztBQUNsRixTQUFPLFVBQVUsQ0FBQyxZQUFZLGFBQWEsT0FBTyxFQUFFLElBQUksU0FBUyxHQUFHLENBQUMsTUFBTSxNQUFNLEtBQUssQ0FBQztBQUN6RixDQUFDO0FBRUQsS0FBSyw4RUFBOEUsTUFBTTtBQUN2RixRQUFNLFFBQVEsUUFBUSxFQUFFLE9BQU8sS0FBSyxVQUFVLEVBQUUsUUFBUSxPQUFPLEdBQUcsYUFBYSxPQUFPLENBQUM7QUFDdkYsUUFBTSxVQUFVLENBQUMsU0FBaUI7QUFDaEMsVUFBTSxFQUFFLE9BQU8sVUFBVSxZQUFZLElBQUksaUJBQWlCLE9BQU8sT0FBTyxLQUFLLEdBQUcsSUFBSSxDQUFDO0FBQ3JGLFdBQU8sQ0FBQyxPQUFPLFVBQVUsV0FBVztBQUFBLEVBQ3RDO0FBQ0EsU0FBTyxVQUFVLFFBQVEsRUFBRSxVQUFVLEVBQUUsR0FBRyxFQUFFLEVBQUUsQ0FBQyxHQUFHLENBQUMsTUFBTSxNQUFNLFVBQVUsTUFBTSxDQUFDO0FBQ2hGLFNBQU8sVUFBVSxRQUFRLEVBQUUsY0FBYyxDQUFDLEVBQUUsTUFBTSxTQUFTLE9BQU8sRUFBRSxDQUFDLEVBQUUsQ0FBQyxHQUFHLENBQUMsS0FBSyxNQUFNLEVBQUUsQ0FBQztBQUMxRixTQUFPLFVBQVUsUUFBUSxFQUFFLGFBQWEsTUFBTSxDQUFDLEdBQUcsQ0FBQyxLQUFLLE1BQU0sVUFBVSxNQUFNLENBQUM7QUFDakYsQ0FBQztBQUVELEtBQUsseURBQXlELE1BQU07QUFDbEUsUUFBTSxTQUFTLFFBQVEsRUFBRSxTQUFTLFVBQVUsYUFBYSxFQUFFLENBQUM7QUFDNUQsU0FBTyxNQUFNLGlCQUFpQixRQUFRLE9BQU8sS0FBSyxHQUFHLEVBQUUsU0FBUyxPQUFPLENBQUMsQ0FBQyxFQUFFLGFBQWEsSUFBSTtBQUM5RixDQUFDO0FBRUQsS0FBSyxnRkFBZ0YsTUFBTTtBQUN6RixRQUFNLFFBQVEsbUJBQW1CLFFBQVEsR0FBRztBQUFBLElBQzFDLFFBQVEsTUFBTSxLQUFLLENBQUMsQ0FBQztBQUFBLElBQ3JCLE9BQU8sS0FBSyxHQUFHLEVBQUUsYUFBYSxRQUFRLENBQUM7QUFBQSxJQUN2QyxRQUFRLE9BQU8sS0FBSyxHQUFHLEVBQUUsYUFBYSxTQUFTLENBQUMsQ0FBQztBQUFBLElBQ2pELE9BQU8sS0FBSyxHQUFHLEVBQUUsTUFBTSxNQUFNLENBQUM7QUFBQSxFQUNoQyxDQUFDO0FBQ0QsU0FBTyxVQUFVLENBQUMsTUFBTSxhQUFhLE1BQU0sSUFBSSxHQUFHLENBQUMsU0FBUyxFQUFFLENBQUM7QUFDakUsQ0FBQztBQUVELEtBQUssb0RBQW9ELE1BQU07QUFDN0QsUUFBTSxVQUFVLENBQUMsUUFBUSxPQUFPLEtBQUssQ0FBQyxDQUFDLEdBQUcsT0FBTyxLQUFLLENBQUMsR0FBRyxNQUFNLEtBQUssQ0FBQyxHQUFHLE9BQU8sS0FBSyxDQUFDLENBQUM7QUFDdkYsU0FBTyxNQUFNLDBCQUEwQixPQUFPLEdBQUcsS0FBSyxHQUFHO0FBQzNELENBQUM7QUFFRCxLQUFLLDBFQUEwRSxNQUFNO0FBQ25GLFFBQU0sVUFBVTtBQUFBLElBQ2QsT0FBTyxLQUFLO0FBQUEsSUFDWixNQUFNLHdCQUF3QixLQUFLO0FBQUEsSUFDbkMsT0FBTyxZQUFZLENBQUM7QUFBQSxJQUNwQixNQUFNLG1CQUFtQixDQUFDO0FBQUEsSUFDMUIsUUFBUSxPQUFPLFdBQVcsQ0FBQyxDQUFDO0FBQUEsSUFDNUIsTUFBTSx1QkFBdUIsR0FBRyxTQUFTO0FBQUEsSUFDekMsTUFBTSwyQkFBMkIsQ0FBQztBQUFBLElBQ2xDLFFBQVEsTUFBTSxhQUFhLENBQUMsQ0FBQztBQUFBLElBQzdCLE1BQU0sU0FBUyxDQUFDO0FBQUEsRUFDbEI7QUFDQSxTQUFPLFVBQVUsT0FBTyxnQkFBZ0IsT0FBTyxDQUFDLEdBQUcsQ0FBQywyQkFBMkIsT0FBTyxDQUFDO0FBQ3pGLENBQUM7QUFFRCxLQUFLLCtEQUErRCxNQUFNO0FBQ3hFLFFBQU0sVUFBVSxDQUFDLE9BQU8sR0FBRyxHQUFHLE9BQU8sS0FBSyxHQUFHLEdBQUcsTUFBTSxLQUFLLEdBQUcsR0FBRyxPQUFPLEtBQUssQ0FBQyxDQUFDO0FBQy9FLFNBQU8sVUFBVSxPQUFPLGVBQWUsU0FBUyxRQUFRLENBQUMsQ0FBQyxDQUFDLEdBQUcsQ0FBQyxLQUFLLEtBQUssR0FBRyxDQUFDO0FBQy9FLENBQUM7QUFFRCxLQUFLLDhFQUE4RSxNQUFNO0FBQ3ZGLFFBQU0sVUFBVSxDQUFDLE9BQU8sR0FBRyxHQUFHLE9BQU8sS0FBSyxHQUFHLEdBQUcsT0FBTyxLQUFLLEdBQUcsQ0FBQztBQUNoRSxRQUFNLFFBQVEsUUFBUSxFQUFFLElBQUksSUFBSSxVQUFVLEVBQUUsQ0FBQztBQUM3QyxRQUFNLFlBQVksQ0FBQyxjQUNqQixjQUFjLFNBQVMsUUFBUSxDQUFDLEdBQUcsT0FBTyxTQUFTLEVBQUUsSUFBSSxDQUFDLEVBQUUsS0FBSyxNQUFNLEtBQUssUUFBUTtBQUN0RixTQUFPLFVBQVUsVUFBVSxJQUFJLEdBQUcsQ0FBQyxHQUFHLENBQUMsQ0FBQztBQUN4QyxTQUFPLFVBQVUsVUFBVSxLQUFLLEdBQUcsQ0FBQyxHQUFHLENBQUMsQ0FBQztBQUMzQyxDQUFDO0FBRUQsS0FBSyxxRUFBcUUsTUFBTTtBQUM5RSxRQUFNLFVBQVUsQ0FBQyxPQUFPLEtBQUssQ0FBQyxDQUFDO0FBQy9CLFNBQU8sTUFBTSxjQUFjLFNBQVMsT0FBTyxLQUFLLENBQUMsR0FBRyxRQUFRLEVBQUUsVUFBVSxFQUFFLENBQUMsR0FBRyxJQUFJLEdBQUcsT0FBTztBQUM5RixDQUFDO0FBRUQsS0FBSyw4RUFBOEUsTUFBTTtBQUN2RixRQUFNLE9BQU9DLElBQUcsT0FBTyxFQUFFLFFBQVFBLElBQUcsSUFBSSxDQUFDLEdBQUcsU0FBU0EsSUFBRyxRQUFRLEVBQUUsQ0FBQztBQUNuRTtBQUFBLElBQ0VBLElBQUcsU0FBU0EsSUFBRyxNQUFNLE1BQU0sRUFBRSxXQUFXLEdBQUcsQ0FBQyxHQUFHQSxJQUFHLFFBQVEsR0FBRyxDQUFDLE9BQU8sZ0JBQWdCO0FBQ25GLFlBQU0sU0FBUyxDQUFDLEdBQUcsR0FBRyxHQUFHLENBQUMsRUFBRSxJQUFJLENBQUMsV0FBVyxDQUFDLE9BQU8sTUFBTSxFQUFFLENBQUM7QUFDN0QsVUFBSSxVQUFVLE9BQU8sSUFBSSxDQUFDLENBQUMsR0FBRyxNQUFNLE9BQU8sR0FBRyxDQUFDO0FBQy9DLGlCQUFXLENBQUMsT0FBTyxFQUFFLFFBQVEsUUFBUSxDQUFDLEtBQUssTUFBTSxRQUFRLEdBQUc7QUFDMUQsZ0JBQVEsTUFBTSxVQUFVLFFBQVEsUUFBUSxTQUFTLEtBQUssSUFBSSxPQUFPLE1BQU0sRUFBRSxDQUFDO0FBQzFFLGVBQU8sTUFBTSxFQUFFLEtBQUssU0FBUyxLQUFLLEVBQUU7QUFBQSxNQUN0QztBQUNBLFlBQU0sV0FBVyxJQUFJLElBQUksT0FBTyxRQUFRLE9BQU8sQ0FBQyxFQUFFLEtBQUssTUFBTSxTQUFTLE9BQU8sQ0FBQyxDQUFDO0FBQy9FLFlBQU0sU0FBcUIsQ0FBQztBQUM1QixhQUFPLFFBQVEsUUFBUTtBQUNyQixjQUFNLENBQUMsTUFBTSxJQUFJLGdCQUFnQixPQUFPO0FBQ3hDLGNBQU0sZUFBZSwwQkFBMEIsT0FBTztBQUN0RCxjQUFNLE9BQU8sY0FBZSxVQUFVLGVBQWlCLGdCQUFnQjtBQUN2RSxjQUFNLEtBQUssS0FBSyxTQUFTLFdBQVcsT0FBTyxLQUFLLENBQUMsQ0FBQyxJQUFJLEtBQUs7QUFDM0QsZUFBTyxLQUFLLENBQUMsRUFBRSxLQUFLLEtBQUssR0FBRztBQUM1QixrQkFDRSxLQUFLLFNBQVMsVUFDVixRQUFRLE9BQU8sQ0FBQyxVQUFVLFVBQVUsSUFBSSxJQUN4QyxjQUFjLFNBQVMsTUFBTSxRQUFRLEVBQUUsR0FBRyxDQUFDLEdBQUcsSUFBSTtBQUFBLE1BQzFEO0FBQ0EsWUFBTSxhQUFhLENBQUMsR0FBVyxNQUM3QixPQUFPLFNBQVMsSUFBSSxDQUFDLENBQUMsSUFBSSxPQUFPLFNBQVMsSUFBSSxDQUFDLENBQUM7QUFDbEQsYUFBTztBQUFBLFFBQ0w7QUFBQSxRQUNBLE9BQU8sSUFBSSxDQUFDLFNBQVMsS0FBSyxTQUFTLFVBQVUsQ0FBQztBQUFBLE1BQ2hEO0FBQUEsSUFDRixDQUFDO0FBQUEsRUFDSDtBQUNGLENBQUM7IiwKICAibmFtZXMiOiBbImZjIiwgImZpbmRpbmciLCAicmVmdXNlZCIsICJmYyJdCn0K
