import type { Host } from '#host';
import type { NetworkDescription } from '#isa';
import { decodeLinkFrame, encodeLinkFrame, type PeerMessage } from '#protocol';
import type { RunOptions } from '../options.js';
import { startPartition } from '../partition.js';
import { planRun } from '../plan.js';
import { mergeReport } from '../report/merge.js';
import type { Report } from '../report/types.js';
import { parseShape } from '../topology/shapes.js';
import type { Transport, TransportListener } from '../transport/types.js';
import type { Observers } from '../types.js';
import { bootNetwork } from './programs.js';
import type { Random } from './racing.js';

/** Keeps the words that it is sent, and ends the run when it has `expected` of them. */
export class WordHost implements Host {
  waiting: Host['waiting'];
  ending: Host['ending'];
  closed = false;
  /** When each word came, in simulated seconds. */
  readonly times: number[] = [];
  private readonly bytes: number[] = [];

  constructor(private readonly expected = Infinity) {}

  get words(): number[] {
    return [...new Int32Array(Uint8Array.from(this.bytes).buffer, 0, this.bytes.length >> 2)];
  }

  receive(bytes: Uint8Array, seconds: number): Uint8Array {
    this.bytes.push(...bytes);
    while (this.times.length < this.bytes.length >> 2) this.times.push(seconds);
    if (this.times.length >= this.expected) this.ending = { outcome: 'exited', exitCode: 0 };
    return new Uint8Array(0);
  }

  close(): void {
    this.closed = true;
  }
}

/** Transports in one process. Each batch waits for a random number of turns of the event loop. */
export class MemoryNetwork {
  batches = 0;
  private readonly listeners: TransportListener[] = [];
  private readonly tails = new Map<string, Promise<void>>();

  constructor(private readonly random?: Random) {}

  transport(from: number): Transport {
    return {
      congested: false,
      open: (listener) => (this.listeners[from] = listener),
      send: (to, messages) => this.send(from, to, messages),
      close: () => undefined,
    };
  }

  private send(from: number, to: number, messages: readonly PeerMessage[]): void {
    this.batches++;
    const route = { run: '', from, to, received: 0, sequence: 0 };
    const bytes = encodeLinkFrame({ kind: 'batch', ...route, messages });
    const turns = this.random ? this.random(this.random(8) ? 3 : 20) : 0;
    const deliver = async () => {
      for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
      const frame = decodeLinkFrame(bytes);
      if (frame.kind === 'batch') this.listeners[to].receive(from, frame.messages);
    };
    const key = `${from} ${to}`;
    this.tails.set(key, (this.tails.get(key) ?? Promise.resolve()).then(deliver));
  }
}

export interface TestRun extends Observers {
  network: NetworkDescription;
  boot: Uint8Array;
  options?: Partial<RunOptions>;
  workers?: number;
  host?: WordHost;
  links?: { transport(index: number): Transport };
}

export function start(run: TestRun) {
  const { network, boot, options, workers = 1, host = new WordHost(), ...rest } = run;
  const { links = new MemoryNetwork(), ...observers } = rest;
  const plan = planRun(network, { memoryBytes: 256 * 1024, ...options }, workers);
  const partitions = plan.partitions.map((_, index) =>
    startPartition({
      ...observers,
      plan: JSON.parse(JSON.stringify(plan)),
      index,
      worker: `w${index}`,
      root: index === plan.rootPartition ? { boot, host } : undefined,
      transport: links.transport(index),
    }),
  );
  const report = Promise.all(partitions.map(({ done }) => done)).then((results) =>
    mergeReport(plan, JSON.parse(JSON.stringify(results))),
  );
  return { partitions, host, report };
}

export async function run(setup: TestRun) {
  const { host, report } = start(setup);
  return { report: await report, words: host.words, times: host.times };
}

/** All of a report that placement must not change. */
export function simulatedPart(report: Report) {
  const nodes = report.nodes.map((node) => ({ ...node, worker: '' }));
  return { ...report, nodes, wallSeconds: 0, workers: [] };
}

export const delay = (milliseconds: number) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Two nodes, link 2 of the first to link 1 of the second, with a program each. */
export function pair(first: string, second: string): Pick<TestRun, 'network' | 'boot'> {
  const network = parseShape('pipeline:2');
  return { network, boot: bootNetwork(network, (node) => (node === 0 ? first : second)) };
}
