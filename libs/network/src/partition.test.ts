import { describe, expect, test } from 'vitest';
import type { HostWait } from '#host';
import { BUFFER, bootNetwork, receive, repeat, send, sleep, tell } from './testing/programs.js';
import { delay, MemoryNetwork, pair, run, start, WordHost } from './testing/run.js';
import { parseShape } from './topology/shapes.js';

/** Answers the first word that it is sent only once `press` is called. */
class KeyboardHost extends WordHost {
  press = () => undefined as unknown;
  private asks = () => undefined as unknown;
  readonly asked = new Promise<void>((resolve) => (this.asks = resolve));

  override receive(bytes: Uint8Array, seconds: number): Uint8Array {
    super.receive(bytes, seconds);
    if (bytes.length === 0) {
      this.waiting = undefined;
      return Uint8Array.of(42, 0, 0, 0);
    }
    if (this.times.length === 1) {
      const ready = new Promise<void>((resolve) => (this.press = resolve));
      this.waiting = { on: 'keyboard', ready } satisfies HostWait;
      this.asks();
    }
    return new Uint8Array(0);
  }
}

const echoKey = `${tell('ldc 0')}; ${receive(0, 4)}; ${tell(`ldc ${BUFFER}; ldnl 0`)}`;
const forEver = () => repeat(2 ** 30);

describe.each([
  ['exact', 1],
  ['exact', 2],
  ['fast', 1],
  ['fast', 2],
] as const)('%s timing on %i workers', (timing, workers) => {
  const options = { timing };

  test('waiting for the keyboard is no deadlock, and costs no time of either kind', async () => {
    const [host, links] = [new KeyboardHost(2), new MemoryNetwork()];
    const ticking = repeat(2 ** 30, sleep(1));
    const { partitions, report } = start({
      ...pair(echoKey, ticking),
      options,
      workers,
      host,
      links,
    });
    await host.asked;
    await delay(50);
    const work = () => [links.batches, ...partitions.map((each) => each.sample().busyWallSeconds)];
    const before = work();
    await delay(50);
    expect(work()).toEqual(before);
    host.press();
    expect((await report).outcome).toBe('exited');
    expect(host.words).toEqual([0, 42]);
    expect(host.times[1] - host.times[0]).toBeLessThan(1e-4);
    expect(host.closed).toBe(true);
  });

  test('a pending timer is no deadlock, and idle time is skipped', async () => {
    const anHour = 3600e6 / 64;
    const { report } = await run({
      ...pair(`${receive(2, 4)}; ${tell('ldc 1')}`, `${sleep(anHour)}; ${send(1, 4)}`),
      options,
      workers,
      host: new WordHost(1),
    });
    expect(report.outcome).toBe('exited');
    expect(report.simulatedSeconds).toBeCloseTo(3600, 2);
    expect(report.nodes[0].idleCycles / report.nodes[0].cycles).toBeGreaterThan(0.999);
  });

  test('the limit in simulated time ends busy and sleeping nodes alike', async () => {
    const { report } = await run({
      ...pair(sleep(1e6), forEver()),
      options: { timing, maxSeconds: 0.05 },
      workers,
    });
    expect(report).toMatchObject({ outcome: 'limit', exitCode: 72, simulatedSeconds: 0.05 });
    for (const { cycles } of report.nodes) expect(cycles / 1e6).toBeCloseTo(1, 4);
  });

  test('a halt on any node ends the run', async () => {
    const { report } = await run({ ...pair(forEver(), 'sethalterr; seterr'), options, workers });
    expect(report).toMatchObject({ outcome: 'halted', exitCode: 70, halt: { node: 1 } });
    const { address, code } = report.halt!;
    expect(code.bytes.slice(address - code.address).slice(0, 2)).toEqual([0x21, 0xf0]);
  });

  test('a truncated boot file is named as such', async () => {
    const { network, boot } = pair('', '');
    const { report } = await run({ network, boot: boot.slice(0, -5), options, workers });
    expect(report).toMatchObject({ outcome: 'failed', exitCode: 65 });
    expect(report.message).toContain('truncated');
  });

  test('a run can be paused, inspected, resumed and stopped', async () => {
    const store = `ldc 258; ldc ${BUFFER}; stnl 0`;
    const setup = pair(`${store}; ${forEver()}`, forEver());
    const { partitions, report } = start({ ...setup, options, workers });
    const [root] = partitions;
    const cyclesNow = () => root.sample().nodes[0].cycles;
    await expect.poll(cyclesNow, { timeout: 20_000 }).toBeGreaterThan(1e5);
    root.pause();
    const paused = cyclesNow();
    const seen = root.inspect(0, { address: BUFFER, length: 4 });
    expect(seen.memory?.bytes).toEqual([2, 1, 0, 0]);
    expect(seen.processes.map(({ wait }) => wait.kind)).toContain('running');
    await delay(30);
    expect(cyclesNow()).toBe(paused);
    root.resume();
    await expect.poll(cyclesNow, { timeout: 20_000 }).toBeGreaterThan(paused);
    for (const partition of partitions) partition.stop();
    expect((await report).outcome).toBe('failed');
  });

  test('real time holds a run back to the wall clock', async () => {
    const { report } = await run({
      ...pair(`${receive(2, 4)}; ${tell('ldc 1')}`, `${sleep(2000)}; ${send(1, 4)}`),
      options: { timing, realtime: true },
      workers,
      host: new WordHost(1),
    });
    expect(report.wallSeconds).toBeGreaterThan(0.127);
  });

  test('in real time the clock runs on while a person thinks', async () => {
    const host = new KeyboardHost(2);
    const setup = { ...pair(echoKey, ''), options: { timing, realtime: true }, workers, host };
    const { report } = start(setup);
    await host.asked;
    await delay(100);
    host.press();
    expect((await report).outcome).toBe('exited');
    expect(host.times[1] - host.times[0]).toBeGreaterThan(0.09);
  });
});

test('the report has an entry for each node and each direction of each wire', async () => {
  const network = parseShape('mesh:3x2');
  const boot = bootNetwork(network, (node) =>
    node === 0 ? `${sleep(500)}; ${tell('ldc 1')}` : '',
  );
  const { report } = await run({ network, boot, workers: 3, host: new WordHost(1) });
  expect(report).toMatchObject({ version: 1, outcome: 'exited', exitCode: 0 });
  expect(report.nodes.map(({ id }) => id)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(new Set(report.nodes.map(({ worker }) => worker)).size).toBe(3);
  expect(report.links).toHaveLength(14);
  expect(report.host?.fromHost.bytes).toBe(boot.length);
});
