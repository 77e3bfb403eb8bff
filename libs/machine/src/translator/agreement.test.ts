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
function observe(source, stops, { nodes, speculate, pause, ...options }) {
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
      if (pause) {
        chip.run(until, until, until - cycles / 2);
        states.push(stateOf(chip));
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
    pause: fc.boolean(),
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

test('the engines agree on remainders, with small quotients and near ties', () => {
  const divisor = fc.oneof(
    fc.double({ noNaN: true }),
    fc.integer({ min: 1 }).map((n) => Math.PI / n),
  );
  const share = fc.oneof(
    fc.constantFrom(0, 0.5),
    fc.integer().map((n) => n / 2 ** 32),
  );
  const pairs = fc
    .sample(fc.tuple(divisor, fc.integer({ min: -22, max: 22 }), share), { seed, numRuns: 3000 })
    .flatMap(([y, scale, part]) => [y * (Math.round(1.9 ** scale) + part), y]);
  const table = 0x80003000 | 0;
  const source = `ldc ${table}; stl 2; ldc ${pairs.length / 2}; stl 1
    top: ldl 2; fpldnldb; ldl 2; ldnlp 2; fpldnldb; fpremfirst; ldl 2; fpstnldb; ldl 2; ldnlp 2
    fpstnldb; ldl 2; ldnlp 4; stl 2; ldlp 0; ldc end - top; lend; end: stopp`;
  const [expected, actual] = ['interpret', 'translate'].map((engine) => {
    const { chip } = boot(newChips(1, { engine, hotness: 1 })[0], source);
    chip.writeMemory(table, new Uint8Array(Float64Array.from(pairs).buffer));
    chip.run(1e9);
    return Buffer.from(chip.readMemory(table, 8 * pairs.length));
  });
  expect(actual.equals(expected)).toBe(true);
});
