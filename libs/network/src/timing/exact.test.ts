import { expect, test } from 'vitest';
import type { RunOptions } from '../options.js';
import { RACE_ROUNDS, racingProgram, randomNetwork, seededRandom } from '../testing/racing.js';
import { MemoryNetwork, run, simulatedPart, WordHost, type TestRun } from '../testing/run.js';

const SEEDS = Number(process.env.TRAMWAY_SEEDS ?? 12);
const ENDINGS = ['exited', 'deadlock', 'halted', 'limit'] as const;

function race(seed: number) {
  const random = seededRandom(seed);
  const network = randomNetwork(random);
  const ending = ENDINGS[seed % ENDINGS.length];
  const halting = ending === 'halted' ? random(network.nodes.length) : undefined;
  const boot = racingProgram(random, network, halting);
  const maxSeconds = ending === 'limit' ? 0.046 : undefined;

  return async (
    workers: number,
    options: Partial<RunOptions> = {},
    more: Partial<TestRun> = {},
  ) => {
    const nodes = network.nodes.map((node) => ({ ...node, worker: random(workers) }));
    const { report, words, times } = await run({
      network: { ...network, nodes },
      boot,
      options: { timing: 'exact', maxSeconds, ...options },
      workers,
      host: new WordHost(ending === 'exited' ? RACE_ROUNDS / 2 : Infinity),
      links: new MemoryNetwork(random),
      ...more,
    });
    return { report: simulatedPart(report), words, times };
  };
}

const seeds = [...Array(SEEDS).keys()];

test.each(seeds)('racing network %i is the same on any placement and engine', async (seed) => {
  const runOn = race(seed);
  // A traced node never runs ahead, so this is plain lock step.
  const lockStep = await runOn(1, { engine: 'interpret' }, { instructions: () => () => undefined });
  expect(lockStep.report.nodes.every(({ instructions }) => instructions > 0)).toBe(true);

  expect(await runOn(1)).toEqual(lockStep);
  expect(await runOn(1, { engine: 'interpret' })).toEqual(lockStep);
  expect(await runOn(2)).toEqual(lockStep);
  expect(await runOn(3, { engine: seed % 2 ? 'interpret' : 'translate' })).toEqual(lockStep);
});

test('the racing networks end in every way, and their ALTs do race', async () => {
  const runs = await Promise.all([0, 1, 2, 3].map((seed) => race(seed)(1)));
  expect(runs.map(({ report }) => report.outcome)).toEqual(ENDINGS);
  const slower = await race(0)(1, { waitStates: 1 });
  expect(slower.words).not.toEqual(runs[0].words);
});

test('samples and scheduler events see no guesses, and change nothing', async () => {
  const observe = async (more: Partial<TestRun>, workers: number) => {
    const events: number[][] = [];
    const scheduler = (node: number) => {
      events[node] = [];
      return (event: number, time: number) => void events[node].push(event, time);
    };
    return { ...(await race(1)(workers, {}, { scheduler, ...more })), events };
  };
  const instructions: number[] = [];
  const sampled = await observe(
    {
      sampleMilliseconds: 1,
      onSample: ({ nodes }) => {
        for (const node of nodes) {
          expect(node.instructions).toBeGreaterThanOrEqual(instructions[node.id] ?? 0);
          instructions[node.id] = node.instructions;
        }
      },
    },
    2,
  );
  expect(instructions).not.toEqual([]);
  expect(sampled).toEqual(await observe({ instructions: () => () => undefined }, 1));
});

test('every node is cut at the same moment', async () => {
  const { report } = await race(0)(3);
  const { nodes } = randomNetwork(seededRandom(0));
  for (const { id, cycles } of report.nodes) {
    const overshoot = cycles - report.simulatedSeconds * nodes[id].clockHz!;
    expect(overshoot).toBeGreaterThan(-0.001);
    expect(overshoot).toBeLessThan(60);
  }
});
