import { expect, test } from 'vitest';
import { TIMINGS } from '../options.js';
import {
  bootNetwork,
  receive,
  repeat,
  send,
  sleep,
  spawn,
  tell,
  timedAlt,
} from '../testing/programs.js';
import { RACE_ROUNDS, racingProgram, randomNetwork, seededRandom } from '../testing/racing.js';
import { delay, MemoryNetwork, pair, run, simulatedPart, start, WordHost } from '../testing/run.js';
import { parseShape } from '../topology/shapes.js';

const SEEDS = Number(process.env.TRAMWAY_SEEDS ?? 6);
const TIMED_OUT = -1;
const spin = () => spawn(40, 'low', repeat(2 ** 30));
const awaitWord = (ticks: number) =>
  timedAlt(2, ticks, `${receive(2, 4)}; ${tell('ldc 1')}`, tell(`ldc ${TIMED_OUT}`));

test('a run in one process is repeatable, however the event loop cuts it up', async () => {
  const random = seededRandom(7);
  const network = randomNetwork(random);
  const boot = racingProgram(random, network);
  const plain = await run({ network, boot });
  const { partitions, report } = start({
    network,
    boot,
    onMessage: () => {
      partitions[0].pause();
      partitions[0].sample();
      setImmediate(() => partitions[0].resume());
    },
  });
  expect(simulatedPart(await report)).toEqual(simulatedPart(plain.report));
});

test.each([...Array(SEEDS).keys()])('racing network %i ends across workers', async (seed) => {
  const random = seededRandom(seed);
  const network = randomNetwork(random);
  const boot = racingProgram(random, network);
  const links = new MemoryNetwork(random);
  const { report, words } = await run({ network, boot, workers: 2 + (seed % 2), links });
  expect(report.outcome).toBe('deadlock');
  expect(words.length).toBeGreaterThan(RACE_ROUNDS / 4);
});

test.each([
  ['an idle node', '', 20],
  // It computes for about a millisecond between words, and the window is 10 ms.
  ['a busy node', spin(), 20 + 10_000 / 64],
])('stopping a worker fires no timeout in %s', async (_, background, ticks) => {
  const words = 20;
  const { partitions, host, report } = start({
    ...pair(
      `${background}; ${spawn(20, 'high', repeat(words, awaitWord(Math.ceil(ticks * 64))))}`,
      repeat(words, `${repeat(1000, '', 4)}; ${send(1, 4)}`),
    ),
    workers: 2,
    host: new WordHost(words),
    onMessage: ({ from }) => {
      if (from !== 'host' && from.node === 1 && ++sent === words / 2) void stopAWhile();
    },
  });
  let sent = 0;
  const stopAWhile = async () => {
    partitions[1].pause();
    await delay(background ? 2000 : 200);
    partitions[1].resume();
  };
  expect((await report).wallSeconds).toBeGreaterThan(0.19);
  expect(host.words).toEqual(new Array(words).fill(1));
});

test.each([1, 2])('on %i workers, lateness is reported and within the window', async (workers) => {
  const windowSeconds = 0.002;
  const pause = 'ldtimer; ldl 2; ldl 2; prod; ldc 17; prod; sum; tin';
  const { report } = await run({
    ...pair(
      `${spin()}; ${spawn(20, 'high', repeat(20, `${pause}; ${send(2, 4)}; ${receive(2, 4)}; ${tell('ldc 1')}`))}`,
      `${spin()}; ${spawn(20, 'high', repeat(20, `${receive(1, 4)}; ${pause}; ${send(1, 4)}`))}`,
    ),
    options: { windowSeconds },
    workers,
    host: new WordHost(20),
  });
  expect(report.late.transfers).toBeGreaterThan(0);
  expect(report.late.worstSeconds).toBeLessThanOrEqual(windowSeconds);
  expect(report.late.totalSeconds).toBeGreaterThanOrEqual(report.late.worstSeconds);
});

test.each([1, 3])('on %i workers, lateness does not add up along busy nodes', async (workers) => {
  const network = parseShape('ring:8');
  const laps = repeat(10, `${send(2, 4)}; ${receive(1, 4)}`);
  const relay = repeat(10, `${receive(1, 4)}; ${send(2, 4)}`);
  const boot = bootNetwork(network, (node) =>
    node === 0
      ? `${sleep(1000)}; ${tell('ldc 0')}; ${laps}; ${tell('ldc 0')}`
      : `${spin()}; ${spawn(20, 'high', relay)}`,
  );
  const secondsUnder = async (timing: 'fast' | 'exact') => {
    const host = new WordHost(2);
    const { times } = await run({ network, boot, options: { timing }, workers, host });
    return times[1] - times[0];
  };
  expect((await secondsUnder('fast')) / (await secondsUnder('exact'))).toBeCloseTo(1, 0);
});

test('a byte that waits for a node to finish computing does not shorten its work', async () => {
  const work = repeat(2000, '', 4);
  const serve = repeat(20, `${work}; ${timedAlt(1, 1000, `${receive(1, 4)}; ${send(1, 4)}`, '')}`);
  const ask = repeat(20, `${send(2, 4)}; ${receive(2, 4)}`);
  const [fast, exact] = await Promise.all(
    TIMINGS.map((timing) => run({ ...pair(ask, serve), options: { timing } })),
  );
  expect(fast.report.links[0].senderWaitSeconds).toBeCloseTo(
    exact.report.links[0].senderWaitSeconds,
    3,
  );
});

test('a byte that waits for a busy node to ask for it is not late', async () => {
  const take = repeat(20, `${repeat(9000, '', 4)}; ${receive(1, 4)}`);
  const give = repeat(20, `${repeat(12_000, '', 4)}; ${send(2, 4)}; ${tell('ldc 1')}`);
  const { report } = await run({ ...pair(give, `${spin()}; ${take}`), host: new WordHost(20) });
  expect(report.links[0].messages).toBeGreaterThanOrEqual(20);
  expect(report.late.worstSeconds).toBeLessThan(1e-4);
});

test('a lap of ping-pong between two workers takes one frame each way', async () => {
  const [laps, links] = [500, new MemoryNetwork()];
  const setup = pair(
    repeat(laps, `${send(2, 4)}; ${receive(2, 4)}`),
    repeat(laps, `${receive(1, 4)}; ${send(1, 4)}`),
  );
  const { report } = await run({ ...setup, workers: 2, links });
  expect(report.links[1].messages).toBe(laps);
  expect(links.batches / laps).toBeLessThan(2.2);
});

test('a lone node keeps exact time', async () => {
  const network = parseShape('pipeline:1');
  const talker = repeat(50, `${repeat(100, '', 4)}; ${tell('ldtimer')}`);
  const boot = bootNetwork(network, () => `${spin()}; ${spawn(20, 'high', talker)}`);
  const [fast, exact] = await Promise.all(
    TIMINGS.map((timing) => run({ network, boot, options: { timing }, host: new WordHost(50) })),
  );
  expect(fast.times).toEqual(exact.times);
  expect(fast.report.nodes).toEqual(exact.report.nodes);
});

test.each([1, 2])(
  'on %i workers, a long exchange between busy nodes is late once',
  async (workers) => {
    const busyAnd = (exchange: string) => `${spin()}; ${spawn(20, 'high', exchange)}`;
    const mark = tell('ldc 0');
    const setup = pair(
      busyAnd(
        `${sleep(30_000)}; ${mark}; ${repeat(200, `${send(2, 4)}; ${receive(2, 4)}`)}; ${mark}`,
      ),
      busyAnd(repeat(200, `${receive(1, 4)}; ${send(1, 4)}`)),
    );
    const secondsUnder = async (timing: 'fast' | 'exact') => {
      const { times } = await run({
        ...setup,
        options: { timing },
        workers,
        host: new WordHost(2),
      });
      return times[1] - times[0];
    };
    // Each of the 400 transfers could otherwise be a window, 10 ms, late.
    expect((await secondsUnder('fast')) - (await secondsUnder('exact'))).toBeLessThan(0.025);
  },
);
