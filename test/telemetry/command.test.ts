import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { packagePath } from '#support';
import { sum } from '#telemetry';
import { TRAMWAY, Workshop } from '../testing/processes.js';
import { programPath } from './programs.js';

const workshop = new Workshop();
afterAll(() => workshop.close());

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function run(file, ...flags) {
  const cwd = workshop.folder();
  const args = ['run', file, '--summary', '--report', 'report.json', ...flags];
  const { stderr } = await workshop.tramway(args, { cwd, input: '' }).result();
  expect(stderr).toContain('bottleneck');
  return { cwd, summary: stderr.replaceAll('\n', ' '), report: json(join(cwd, 'report.json')) };
}

function runPipeline(slow, ...flags) {
  const folder = workshop.folder();
  writeFileSync(join(folder, 'slow.inc'), `VAL INT slow IS ${slow} :\n`);
  return run(programPath('pipeline.occ'), '-I', folder, ...flags);
}

describe('the summary', () => {
  it.each([
    [2, []],
    [4, ['--timing', 'exact']],
    [3, ['--workers', '2']],
  ])('names stage %i of a pipeline when it is the slow one %j', async (slow, flags) => {
    const { summary, report } = await runPipeline(slow, ...flags);
    expect(report.bottleneck).toMatchObject({ kind: 'node', node: slow });
    expect(summary).toMatch(new RegExp(`The bottleneck is node ${slow}: .* in slow\\.stage \\(`));
    expect(summary).toContain(`node ${slow - 1} spent`);
    const held = report.processes.find(
      ({ node, name }) => node === slow - 1 && name === 'quick.stage',
    );
    expect(held.waits[0]).toMatchObject({
      on: expect.stringMatching(/^output on out \(link \d\)$/),
      position: { line: 21 },
    });

    for (const node of report.nodes) {
      const busy = node.highPriorityCycles + node.lowPriorityCycles;
      expect(busy + node.idleCycles).toBe(node.cycles);
      expect(node.cycles / 20e6).toBeCloseTo(report.simulatedSeconds, 4);
      const own = report.processes.filter((process) => process.node === node.id);
      expect(sum(own, ({ runCycles }) => runCycles)).toBe(busy);
    }
  });

  it('names the one link that feeds a farm', async () => {
    const { summary, report } = await run(programPath('farm.occ'));
    expect(report.bottleneck).toMatchObject({ kind: 'link', from: { node: 0 }, to: { node: 1 } });
    expect(summary).toMatch(
      /The bottleneck is the link from node 0 link \d to node 1 link \d: .* 1\.\d+ MB\/s/,
    );
  });
});

it('watching changes nothing in the simulation', async () => {
  const reports = [];
  for (const flags of [['--profile', 'off'], ['--profile', 'exact', '--trace', 't.json'], []]) {
    const { report } = await run(
      packagePath('examples', 'commstime.occ'),
      '--max-time',
      '60ms',
      ...flags,
    );
    reports.push(report);
  }
  const [off, exact, auto] = reports;
  expect([exact.nodes, auto.nodes]).toEqual([off.nodes, off.nodes]);
  expect(off.processes).toEqual([]);
  expect(exact.processes.some(({ sampled }) => sampled)).toBe(false);
  const share = ({ processes, nodes }) =>
    sum(
      processes.filter(({ name }) => name === 'successor'),
      ({ runCycles }) => runCycles / nodes[0].cycles,
    );
  expect(share(exact)).toBeGreaterThan(0.1);
  expect(share(auto)).toBeCloseTo(share(exact), 1);
});

it('a summary loads no RxJS', async () => {
  const cwd = workshop.folder();
  const refuse = `export function resolve(name, context, next) {
    if (name === 'rxjs') throw new Error('rxjs was loaded');
    return next(name, context);
  }`;
  writeFileSync(join(cwd, 'hooks.mjs'), refuse);
  writeFileSync(
    join(cwd, 'register.mjs'),
    `(await import('node:module')).register('./hooks.mjs', import.meta.url);`,
  );
  const args = ['--import', './register.mjs', TRAMWAY, 'run', programPath('farm.occ'), '--summary'];
  expect(await workshop.start(process.execPath, args, { cwd, input: '' }).ended).toBe(0);
});

describe('the trace', () => {
  it.each([[[]], [['--workers', '2']]])(
    'has a track for each process and an arrow for each message %j',
    async (flags) => {
      const { cwd, report } = await runPipeline(2, '--trace', 't.json', ...flags);
      const { traceEvents, otherData } = json(join(cwd, 't.json'));
      const phase = (ph) => traceEvents.filter((event) => event.ph === ph);
      const messages = sum(
        [...report.links, ...Object.values(report.host)],
        (link) => link.messages,
      );
      expect(otherData.truncated).toBe(false);
      expect([phase('s').length, phase('f').length]).toEqual([messages, messages]);

      const track = phase('M').find(({ args }) => args.name.startsWith('slow.stage'));
      const turns = phase('X').filter(({ tid }) => tid === track.tid);
      expect(sum(turns, ({ dur }) => dur * 20)).toBeCloseTo(report.processes[0].runCycles, 0);
      const ends = new Map();
      for (const { tid, ts, dur } of phase('X')) {
        expect(ts).toBeGreaterThanOrEqual((ends.get(tid) ?? 0) - 1e-6);
        ends.set(tid, ts + dur);
      }
    },
  );

  it('is capped in size, and says so', async () => {
    const { cwd } = await run(
      programPath('chatter.occ'),
      '--time-slice',
      '1us',
      '--max-time',
      '0.5s',
      '--trace',
      't.json',
    );
    expect(statSync(join(cwd, 't.json')).size).toBeLessThan(30e6);
    expect(json(join(cwd, 't.json')).otherData.truncated).toBe(true);
  });
});
