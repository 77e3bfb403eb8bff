import { describe, expect, test } from 'vitest';
import { SchedulerEvent } from './index.js';
import { WORKSPACE, load, run } from './testing/rig.js';

const OTHER = 0x80000c00;
const PERIOD = 20480;
const spawn = (label, priority) =>
  `ldc ${label}; ldc ${OTHER}; stnl -1; ldc ${OTHER + priority}; runp`;
const CHANNEL = '.align; channel: .word #80000000';

describe.each(['interpret', 'translate'])('with the engine %s', (engine) => {
  const options = { engine, hotness: 1 };

  test('two spinning processes share the processor, each until its second period ends', () => {
    const { chip } = load(`${spawn('spin', 1)}; spin: ldl 0; adc 1; stl 0; j spin`, options);
    const slices = [];
    chip.observeScheduler((event, time) => event === SchedulerEvent.timeSlice && slices.push(time));
    chip.run(8 * PERIOD + 100);
    expect(slices.map((time) => Math.floor(time / PERIOD))).toEqual([2, 4, 6, 8]);
    expect(slices.every((time) => time % PERIOD < 8)).toBe(true);
    expect(chip.counters().readyCycles / chip.time).toBeCloseTo(1, 2);
  });

  test('a high-priority process is never sliced', () => {
    const { chip } = load(`${spawn('spin', 0)}; stopp; spin: j spin`, options);
    chip.run(10 * PERIOD);
    expect(chip.counters()).toMatchObject({ timeSlices: 0, preemptions: 1 });
    expect(chip.processes().map(({ wait }) => wait.kind)).toEqual(['running', 'ready']);
  });

  test('a timer preempts at the tick after its time, and the registers come back', () => {
    const { a, b, word, chip } = run(
      `${spawn('sleeper', 0)}; ldc 600; stl 1; ldc 42
       top: ldlp 0; ldc end - top; lend; end: ldc 5; ldc 6; stopp
       sleeper: ldc 100; tin; ldtimer; stl 0; ldc 0; ldc 0; ldc 0`,
      options,
    );
    expect(word(OTHER)).toBe(102);
    expect([a, b, chip.counters().preemptions]).toEqual([6, 5, 2]);
  });

  test('a long block move gives way to a timer, and is paid for in full', () => {
    const program = (prelude) => `${prelude}; ldc #80004000; ldc #80008000; ldc 16000; move; stopp
      sleeper: ldc 100; tin; ldtimer; stl 0`;
    const { word, chip } = run(program(spawn('sleeper', 0)), options);
    expect(word(OTHER)).toBe(102);
    expect(chip.counters().lowPriorityCycles / 8000).toBeCloseTo(1, 1);
  });

  test('a branch that has input and ended is not taken for a waiting process', () => {
    const { chip } = run(
      `ldc 2; stl 1; ldc join; stl 0; ldc child - go; ldlp -20; startp
       go: ldlp 0; stl 9; ldlp 7; ldc channel; ldc 4; in; ldlp 0; endp
       child: ldc channel; ldc 5; outword; ldlp 20; endp
       join: ldlp 0; ldc channel; stnl 0; ajw -40; stopp; ${CHANNEL}`,
      options,
    );
    expect(chip.processes()).toEqual([]);
  });

  test('a process in an ALT with no open guard is found', () => {
    const { chip } = run('alt; altwt', options);
    expect(chip.processes()).toMatchObject([{ wait: { kind: 'alt', channels: [] } }]);
  });

  test('the low-priority clock ticks every 64 microseconds, and waiting is idle time', () => {
    const { a, chip } = run('ldc 9; tin; ldtimer', options);
    expect(a).toBe(10);
    expect(chip.counters().idleCycles / (640 * 20)).toBeCloseTo(1, 1);
  });

  test('a timed ALT that a channel has won leaves the timer queue fit for the next', () => {
    const alt = (n) => `
      talt; ldc channel; ldc 1; enbc; ldc 50; ldc 1; enbt; taltwt
      ldc channel; ldc 1; ldc 0; disc; ldc 50; ldc 1; ldc late${n} - end${n}; dist; altend
      end${n}: ldlp ${n}; ldc channel; ldc 4; in; late${n}:`;
    const { local, a } = run(
      `${spawn('sender', 1)}; ${alt(1)}; ${alt(2)}; ldtimer; stopp
       sender: ldc channel; ldc 77; outword; stopp; ${CHANNEL}`,
      options,
    );
    expect([local(1), local(2), a]).toEqual([77, 0, 51]);
  });

  test('a high-priority ALT sees its caller in the save area, which then stays stopped', () => {
    const { word, local, chip } = run(
      `${spawn('kernel', 0)}; ldc channel; ldc 1; outword; ldc 1; stl 5; stopp
       kernel: alt; ldc channel; ldc 1; enbc; altwt; mint; ldnl 11; stl 1; stopp; ${CHANNEL}`,
      options,
    );
    expect([word(OTHER + 4), local(5)]).toEqual([WORKSPACE | 1, 0]);
    expect(chip.processes()).toMatchObject([{ wait: { kind: 'channel', direction: 'output' } }]);
  });
});
