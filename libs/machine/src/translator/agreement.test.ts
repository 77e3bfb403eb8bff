import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MOST_NEG } from '#isa';
import * as random from '../testing/random-programs.js';
import { boot, newChips } from '../testing/rig.js';

const MEMORY_BYTES = 65536;
const numRuns = Number(process.env.RUNS ?? 40);
const seed = Number(process.env.SEED ?? 1991);

function stateOf(chip) {
  const { fpu, fpuFreeAt, front, sliceEnd, priority, idle } = chip.cpu;
  return {
    ...chip.registers(),
    ...chip.counters(),
    halt: chip.halt,
    processes: chip.processes(),
    fpu: { ...fpu },
    fpuBusy: Math.max(0, fpuFreeAt - chip.time),
    front: [...front],
    sliceEnd: priority === 1 && !idle ? sliceEnd : undefined,
  };
}

/** Runs to each of the stops, and gives all that can be seen of the run. */
function observe(source, stops, { nodes, speculate, ...options }) {
  const chips = newChips(nodes, {
    memoryBytes: MEMORY_BYTES,
    timeSliceMicroseconds: 20,
    ...options,
  });
  // The last node takes over the translations that the first has made.
  return chips.map((chip) => {
    boot(chip, source, options.origin);
    const events = [];
    const states = [];
    chip.observeScheduler((...event) => events.push(event.join()));
    let until = chip.time;
    for (const cycles of stops) {
      until += cycles;
      if (speculate) {
        chip.checkpoint();
        chip.run(until + cycles);
        chip.rollback();
      }
      while (chip.run(until) === 'link') chip.takeRequests();
      chip.commit();
      states.push(stateOf(chip));
    }
    return { states, events, memory: Buffer.from(chip.readMemory(MOST_NEG, MEMORY_BYTES)) };
  })[nodes - 1];
}

function agree(programs) {
  const settings = fc.record({
    nodes: fc.constantFrom(1, 2),
    waitStates: fc.constantFrom(0, 0, 0, 2, 5),
    hotness: fc.constantFrom(1, 2, 5),
    speculate: fc.boolean(),
    origin: fc.constantFrom(0x80002000 | 0, 0x80002000 | 0, 0x80000900 | 0),
  });
  const stops = fc.array(fc.integer({ min: 1, max: 6000 }), { minLength: 8, maxLength: 8 });
  const property = fc.property(programs, stops, settings, (source, cuts, options) => {
    const reference = { ...options, engine: 'interpret', nodes: 1, speculate: false };
    const expected = observe(source, cuts, reference);
    const actual = observe(source, cuts, { ...options, engine: 'translate' });
    expect(actual.states).toEqual(expected.states);
    expect(actual.events.join('\n')).toBe(expected.events.join('\n'));
    expect(actual.memory.equals(expected.memory)).toBe(true);
  });
  fc.assert(property, { seed, numRuns, endOnFailure: true });
}

describe.each(['t805', 't414', 't425'])('on a %s the engines agree to the cycle', (cpu) => {
  test('on one process', () => agree(random.sequentialProgram(cpu)));
  test('on many processes', () => agree(random.concurrentProgram(cpu)));
  test('on code that rewrites itself', () => agree(random.selfModifyingProgram(cpu)));
  test('on noise', () => agree(random.noise(cpu)));
});
