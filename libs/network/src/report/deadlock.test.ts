import { expect, test } from 'vitest';
import type { DebugInfo } from '#isa';
import { planRun } from '../plan.js';
import { bootNetwork, BUFFER, receive, send, sleep } from '../testing/programs.js';
import { pair, run, start } from '../testing/run.js';
import { parseShape } from '../topology/shapes.js';
import { describeDeadlock } from './deadlock.js';
import { mergeReport } from './merge.js';

test.each([1, 2, 3])(
  'a ring in which all output first is a cycle, on %i workers',
  async (workers) => {
    const network = parseShape('ring:3');
    const boot = bootNetwork(network, () => `${sleep(100)}; ${send(2, 4)}; ${receive(1, 4)}`);
    const { report } = await run({ network, boot, workers });
    expect(report).toMatchObject({ outcome: 'deadlock', exitCode: 71 });
    expect(report.deadlock?.processes.map(({ waitsFor }) => waitsFor)).toEqual([
      'output on link 2, to node 1',
      'output on link 2, to node 2',
      'output on link 2, to node 0',
    ]);
    expect(describeDeadlock(report.deadlock!)).toContain('node 0 -> node 1 -> node 2 -> node 0');
  },
);

test('debug information gives each process its line and its channel', async () => {
  const internal = `mint; ldc ${BUFFER}; stnl 0; ldlp 1; ldc ${BUFFER}; ldc 4; in`;
  const setup = pair(receive(2, 4), internal);
  const results = await Promise.all(start(setup).partitions.map(({ done }) => done));
  const image = (name: string, line: number, waitsOn: string) => ({
    routines: [{ name, start: 0, end: 1000 }],
    lines: [{ offset: 0, file: 'farm.occ', line, waitsOn }],
  });
  const debug: DebugInfo = {
    images: [image('farmer', 12, 'results'), image('worker', 30, 'jobs')],
    nodes: [0, 1].map((node) => ({ image: node, address: 0x80001000 })),
  };
  const { deadlock } = mergeReport(planRun(setup.network), results, debug);
  expect(describeDeadlock(deadlock!).split('\n')).toEqual([
    'farm.occ:12: node 0, farmer: waits for input on results (link 2, from node 1)',
    'farm.occ:30: node 1, worker: waits for input on jobs',
  ]);
});

test('a network whose processes have all ended has exited', async () => {
  const { report } = await run({ ...pair(send(2, 4), receive(1, 4)), workers: 2 });
  expect(report).toMatchObject({ outcome: 'exited', exitCode: 0 });
});

test('a link with no wire and a node that never booted are pointed out', async () => {
  const boot = bootNetwork(parseShape('pipeline:1'), () => send(3, 4));
  const { report } = await run({ network: parseShape('pipeline:2'), boot });
  const text = describeDeadlock(report.deadlock!);
  expect(text).toContain('output on link 3, which is not wired');
  expect(text).toContain('never booted: node 1');
});
