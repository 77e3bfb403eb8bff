import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Agenda, NOT_QUEUED } from './agenda.js';

test('the agenda always knows its two earliest entries', () => {
  const due = fc.oneof(fc.nat(20), fc.constant(Infinity));
  const property = fc.property(fc.array(fc.tuple(fc.nat(15), due), { size: 'large' }), (moves) => {
    const entries = Array.from({ length: 16 }, () => ({ due: Infinity, slot: NOT_QUEUED }));
    const agenda = new Agenda();
    for (const [entry, time] of moves) {
      agenda.schedule(entries[entry], time);
      const [first, second] = entries.map(({ due }) => due).sort((a, b) => a - b);
      if (agenda.firstDue !== first || agenda.secondDue !== second) return false;
    }
    return true;
  });
  expect(fc.check(property, { seed: 1, numRuns: 50 }).counterexample).toBeNull();
});
