import { describe, expect, it } from 'vitest';
import { MOST_NEG } from '#isa';
import { SchedulerEvent } from '#machine';
import { boot, newChips } from '../../../machine/src/testing/rig.js';
import { sum } from '../arithmetic.js';
import { EventBudget } from './budget.js';
import { NodeProfiler } from './node-profiler.js';

const CHANNEL = 'ldlp 4';
/** Starts a low-priority process at a label, `words` above the present workspace. */
const start = (label, words) => `ldc ${label} - ${label}.at; ldlp ${words}; startp; ${label}.at:`;

function watch(source, { mayWatch = () => true, mostSites = 1000, ...config } = {}) {
  const [chip] = newChips(1, config);
  const away = new Set();
  const profiler = new NodeProfiler({
    node: 0,
    clockHz: 20e6,
    machine: chip,
    mostSites,
    mostTurns: 50,
    mayWatch,
    onGap: (gone) => away.add(gone),
  });
  chip.observeScheduler(profiler.observer);
  const { start: booted } = boot(chip, source);
  const bootBusy = booted - chip.counters().idleCycles;
  const runFor = (cycles, step = cycles) => {
    for (const end = chip.time + cycles; chip.time < end;) {
      if (away.has(profiler) && profiler.tryToReturn()) away.clear();
      if (chip.run(Math.min(end, chip.time + step)) === 'idle') break;
    }
    return { ...profiler.snapshot(chip.counters()), counters: chip.counters() };
  };
  return { runFor, bootBusy, booted, profiler };
}

const busyOf = ({ counters }) => counters.highPriorityCycles + counters.lowPriorityCycles;

describe.each(['interpret', 'translate'])('with the engine %s', (engine) => {
  const options = { engine, hotness: 1 };

  it('charges the cycles of the table to each side of a rendezvous', () => {
    const source = `mint; stl 4; ${start('other', 15)}
      ldlp 1; ${CHANNEL}; ldc 4; in; stopp
      other: ldc 1; stl 1; ldlp -11; ldc 7; outword; stopp`;
    const { runFor, bootBusy } = watch(source, options);
    const seen = runFor(1000);
    const [main, other] = seen.processes;
    // Each prefix adds a cycle: mint, stopp and ldlp -11 have one. An input takes 19 + 2w.
    const [stopp, startp, waitingInput, outword] = [12, 12, 21, 23];
    expect(main.runCycles - bootBusy).toBe(2 + 1 + 2 + startp + 3 + waitingInput + stopp);
    expect(other.runCycles).toBe(2 + 2 + 1 + outword + stopp);
    expect(other.readyCycles).toBe(3 + waitingInput);
    expect(main.waits).toMatchObject([{ event: SchedulerEvent.input, cycles: 5 + outword }]);
    expect(main.readyCycles).toBe(stopp);
    expect(main.turns).toMatchObject({ channel: 1, finished: 1, timeSlice: 0 });
    expect(seen.counters.readyCycles).toBe(main.readyCycles + other.readyCycles);
    expect(busyOf(seen)).toBe(main.runCycles + other.runCycles);
  });

  it.each([1024, 200])('gives two spinners half each, with a period of %i µs', (period) => {
    const source = `${start('spin', 15)} spin: j spin`;
    const { runFor, profiler } = watch(source, { ...options, timeSliceMicroseconds: period });
    const slice = 2 * period * 20;
    const seen = runFor(200 * slice);
    expect(seen.processes).toHaveLength(2);
    for (const { runCycles, readyCycles, turns } of seen.processes) {
      expect(runCycles / seen.cycles).toBeCloseTo(0.5, 2);
      expect(readyCycles / seen.cycles).toBeCloseTo(0.5, 2);
      expect(Math.abs(turns.timeSlice - 100)).toBeLessThanOrEqual(1);
    }
    expect(sum(seen.processes, ({ turns }) => turns.timeSlice)).toBe(seen.counters.timeSlices);
    expect(seen.turns.length).toBeLessThanOrEqual(51);
    expect(profiler.scheduling().fairness).toBeGreaterThan(0.999);
  });

  it('agrees with the counters about priorities, preemptions and timers', () => {
    const source = `ldc tick; stl 14; ldlp 15; runp; spin: j spin
      tick: ldtimer; adc 100; tin; j tick`;
    const seen = watch(source, options).runFor(1e6);
    const [low, high] = seen.processes;
    expect([low.priority, high.priority]).toEqual(['low', 'high']);
    expect(high.runCycles).toBe(seen.counters.highPriorityCycles);
    expect(low.runCycles).toBe(seen.counters.lowPriorityCycles);
    expect(low.turns.preempted).toBe(seen.counters.preemptions);
    expect(high.turns.timer).toBeGreaterThan(480);
    expect(high.waits[0].event).toBe(SchedulerEvent.timer);
    expect(high.blockedCycles / seen.cycles).toBeGreaterThan(0.95);
  });

  it('estimates from samples what it would have counted', () => {
    const source = `mint; stl 4; ${start('taker', 15)}
      giver: ${'ldl 1; stl 1; '.repeat(40)} ${CHANNEL}; ldc 1; outword; j giver
      taker: ldlp 1; ldlp -11; ldc 4; in; j taker`;
    const exact = watch(source, options).runFor(8e6);
    let asked = 0;
    const mayWatch = (_events, forSample) => forSample && ++asked % 3 === 0;
    const sampled = watch(source, { ...options, mayWatch }).runFor(8e6, 150_000);
    expect([exact.coverage, sampled.processes.length]).toEqual([1, 2]);
    expect(sampled.coverage).toBeLessThan(0.25);
    expect(sampled.counters).toEqual(exact.counters);
    sampled.processes.forEach((process, place) => {
      for (const figure of ['runCycles', 'readyCycles', 'blockedCycles']) {
        expect(Math.abs(process[figure] - exact.processes[place][figure]) / 8e6).toBeLessThan(0.01);
      }
      expect(process.turns.channel / exact.processes[place].turns.channel).toBeCloseTo(1, 1);
    });
  });
});

it('shows unfairness when one process takes long slices and another short ones', () => {
  // Without a jump a process cannot be sliced, so the block moves make its turns long.
  const move = `ldc ${MOST_NEG + 0x4000}; ldc ${MOST_NEG + 0x9000}; ldc 16000; move;`;
  const source = `${start('spin', 15)} hog: ${move.repeat(40)} j hog; spin: j spin`;
  const { runFor, profiler } = watch(source);
  runFor(4e6);
  expect(profiler.scheduling().fairness).toBeLessThan(0.7);
});

it('keeps its table within bounds, and still charges every cycle', () => {
  const starts = Array.from(
    { length: 60 },
    (_, at) => `ldc spin; stl ${8 * at + 15}; ldlp ${8 * at + 16}; adc 1; runp`,
  );
  const seen = watch(`${starts.join('\n')}\nspin: j spin`, { mostSites: 20 }).runFor(6e6);
  expect(seen.processes.length).toBeLessThanOrEqual(22);
  expect(sum(seen.processes, ({ runCycles }) => runCycles)).toBe(busyOf(seen));
});

it('the budget refills with its clock, and keeps a reserve from samples', () => {
  let now = 0;
  const budget = new EventBudget(() => now);
  expect([budget.take(24_000, true), budget.take(1, true)]).toEqual([true, false]);
  expect([budget.take(8000, false), budget.take(1, false)]).toEqual([true, false]);
  now = 3_600_000;
  expect([budget.take(32_001, false), budget.take(24_000, true)]).toEqual([false, true]);
});
