import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { applyEvent } from "../../src/record/apply-events";
import { finding } from "../support/findings";
import { holds } from "../support/properties";

const stateWith = (parts = {}) => ({ inspection: { id: 1, seq: 0 }, findings: [], ...parts });
const event = (kind: string, data: unknown, seq = 1) => ({ seq, kind, data, summary: {} });

test("an event moves the sequence on and brings the rating, even if its subject is unknown", () => {
  const unknown = { ...event("kite.flown", {}), summary: { rating: 4 } };
  assert.deepEqual(applyEvent(stateWith(), unknown).inspection, { id: 1, seq: 1, rating: 4 });
});

test("a repeated event and one after a gap change nothing", () => {
  const state = stateWith();
  for (const seq of [0, 2])
    assert.equal(applyEvent(state, event("finding.created", finding(), seq)), state);
});

test("an event about many rows adds them in the order of their ids", () => {
  const rows = [finding({ id: 9 }), finding({ id: 2 })];
  const state = stateWith({ findings: [finding({ id: 5 })] });
  const { findings } = applyEvent(state, event("findings.imported", { rows }));
  assert.deepEqual(
    findings.map(({ id }) => id),
    [2, 5, 9],
  );
});

test("an analysis is one subject, although its name ends as a plural does", () => {
  const after = applyEvent(stateWith({ analyses: [] }), event("analysis.created", { id: 4 }));
  assert.deepEqual(after.analyses, [{ id: 4 }]);
});

test("a photo joins its own finding, and the others stay the same objects", () => {
  const state = stateWith({ findings: [finding({ id: 1 }), finding({ id: 2 })] });
  const { findings } = applyEvent(state, event("photo.added", { id: 8, finding: 2 }));
  assert.equal(findings[0], state.findings[0]);
  assert.deepEqual(findings[1].photos, [{ id: 8, finding: 2 }]);
});

test("a file that is sorted leaves the inbox", () => {
  const state = stateWith({ inbox: [{ id: 1 }, { id: 2 }] });
  const after = applyEvent(state, event("uploads.sorted", { rows: [{ id: 1 }] }));
  assert.deepEqual(after.inbox, [{ id: 2 }]);
});

test("stray events on the way lead to the state that the server has", () => {
  const write = fc.record({ id: fc.nat(4), removes: fc.boolean(), stray: fc.nat() });
  holds(
    fc.property(fc.array(write, { maxLength: 30 }), (writes) => {
      const server = new Map();
      const events = writes.map(({ id, removes }, index) => {
        const row = finding({ id, revision: index });
        if (removes) server.delete(id);
        else server.set(id, row);
        return event(removes ? "finding.removed" : "finding.updated", row, index + 1);
      });
      const arriving = events.flatMap((next, n) => [events[writes[n].stray % events.length], next]);
      const { findings, inspection } = arriving.reduce(applyEvent, stateWith());
      assert.deepEqual(
        findings,
        [...server.values()].sort((a, b) => a.id - b.id),
      );
      assert.equal(inspection.seq, events.length);
    }),
  );
});
