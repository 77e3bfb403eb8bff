import type { PeerMessage } from '#protocol';
import { ExitCode, TramwayError } from '#support';
import { collectCounts, conclude, inspectNode } from './report/collect.js';
import type { NodeInspection, PartitionResult, PartitionSample } from './report/types.js';
import { Simulation } from './simulation/simulation.js';
import { toSeconds } from './simulation/time.js';
import { Pacer } from './timing/pacer.js';
import type { MemoryRange, Partition, PartitionSetup, StopReason } from './types.js';

/** How long a partition keeps the event loop, and how many cycles pass between looks at the clock. */
interface Stride {
  readonly milliseconds: number;
  readonly cycles: number;
}

const ALONE: Stride = { milliseconds: 10, cycles: 1 << 20 };
/** Another worker may be waiting for a reply that this one has not yet seen the need for. */
const AMONG_PEERS: Stride = { milliseconds: 0.25, cycles: 1 << 19 };

const DEFAULT_SAMPLE_MILLISECONDS = 250;
/** Samples of a large network come less often, to keep to this share of the wall time. */
const MOST_SHARE_FOR_SAMPLES = 0.03;
/** The shortest sleep of a paced run, and how often it tells its peers that it still waits. */
const PACE_MILLISECONDS = 10;
const LONGEST_TIMEOUT = 2 ** 31 - 1;

const STOPPED: StopReason = {
  outcome: 'failed',
  exitCode: ExitCode.unavailable,
  message: 'the run was stopped',
};

/** While this process has any, every partition takes short turns, so that none is starved. */
let partitionsWithPeers = 0;

/** Drives a simulation from the event loop: a short turn while it has work, and none otherwise. */
class RunningPartition implements Partition {
  readonly done: Promise<PartitionResult>;
  private resolve: (result: PartitionResult) => void = () => undefined;
  private reject: (error: unknown) => void = () => undefined;

  private readonly simulation: Simulation;
  private readonly alone: boolean;
  private readonly stride: Stride;
  private readonly pacer: Pacer | undefined;
  private readonly outboxes = new Map<number, PeerMessage[]>();
  private state: 'running' | 'paused' | 'over' = 'running';
  private nextTurn: NodeJS.Immediate | undefined;
  private alarm: NodeJS.Timeout | undefined;
  private nextSample: NodeJS.Timeout | undefined;

  private readonly startedAt = performance.now();
  private busyMilliseconds = 0;
  private waitMilliseconds = 0;
  private sampleCost = 0;
  private waitingSince: number | undefined;

  constructor(private readonly setup: PartitionSetup) {
    this.done = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    this.alone = setup.plan.partitions.length === 1;
    this.stride = this.alone ? ALONE : AMONG_PEERS;
    this.simulation = new Simulation(setup, {
      send: (to, message) => this.post(to, message),
      hostReady: () => this.wake(),
    });
    // Only the root can be seen from outside, and the others cannot leave it far behind.
    this.pacer = setup.plan.options.realtime && setup.root ? new Pacer() : undefined;
    if (!this.alone) partitionsWithPeers++;
    this.wake();
    this.guarded(() =>
      setup.transport?.open({
        receive: (from, messages) => this.guarded(() => this.receive(from, messages)),
        drained: () => this.wake(),
        failed: (error) => this.fail(error),
      }),
    );
  }

  pause(): void {
    if (this.state === 'running') this.state = 'paused';
  }

  resume(): void {
    if (this.state === 'paused') this.state = 'running';
    this.wake();
  }

  stop(reason = STOPPED): void {
    if (this.state === 'over') return;
    const ending = { ...reason, seconds: toSeconds(this.simulation.now) };
    const result = { ...this.sample(), ending, blocked: [], unbooted: [] };
    this.close();
    this.resolve(result);
  }

  sample(): PartitionSample {
    const now = performance.now();
    const waited = this.waitMilliseconds + now - (this.waitingSince ?? now);
    return {
      partition: this.setup.index,
      worker: this.setup.worker,
      wallSeconds: (now - this.startedAt) / 1000,
      busyWallSeconds: this.busyMilliseconds / 1000,
      waitWallSeconds: waited / 1000,
      ...collectCounts(this.simulation, this.setup),
    };
  }

  inspect(id: number, memory?: MemoryRange): NodeInspection {
    const node = this.simulation.board.nodes.get(id);
    if (!node) throw new TramwayError(`node ${id} is not in this partition`, ExitCode.usage);
    return inspectNode(node, this.simulation.now, memory);
  }

  private receive(from: number, messages: readonly PeerMessage[]): void {
    for (const message of messages) this.simulation.receive(from, message);
    this.wake();
  }

  private post(to: number, message: PeerMessage): void {
    const outbox = this.outboxes.get(to);
    if (outbox) outbox.push(message);
    else this.outboxes.set(to, [message]);
  }

  private wake(): void {
    if (this.state !== 'running') return;
    this.nextTurn ??= setImmediate(() => {
      this.nextTurn = undefined;
      if (this.state === 'running') this.guarded(() => this.takeTurn());
    });
  }

  private takeTurn(): void {
    const { simulation } = this;
    const start = performance.now();
    this.waitMilliseconds += start - (this.waitingSince ?? start);
    this.waitingSince = undefined;
    if (this.setup.transport?.congested) return;

    const { cycles } = this.stride;
    const deadline = start + (partitionsWithPeers > 0 ? AMONG_PEERS : ALONE).milliseconds;
    const limit = this.followOutside();
    const working = this.keepOn(() => simulation.advance(limit, cycles), deadline);
    const spoke = this.speak(working);
    const guessing =
      !working && !this.alone && this.keepOn(() => simulation.lookAhead(limit, cycles), deadline);
    this.busyMilliseconds += performance.now() - start;

    if (simulation.finished) return this.finish();
    this.requestSample();
    if (working || spoke || guessing) this.wake();
    else this.rest();
  }

  /** Catches up with the host and the wall clock, and gives the time that may not be passed. */
  private followOutside(): number {
    const { simulation, pacer } = this;
    pacer?.forgiveLag(simulation.frozen ? simulation.next() : simulation.nextEvent());
    const limit = pacer?.now() ?? Infinity;
    if (pacer) this.followKeyboard(limit);
    if (simulation.host?.resumable) simulation.host.resume(pacer && !simulation.frozen ? limit : 0);
    return limit;
  }

  /** Repeats `work` while it has more to do, and says whether something else cut it short. */
  private keepOn(work: () => boolean, deadline: number): boolean {
    while (!this.simulation.finished && work()) {
      if (this.state !== 'running' || this.outboxes.size > 0) return true;
      if (performance.now() >= deadline) return true;
    }
    return false;
  }

  /** Sends what is waiting, and says whether that included a marker. */
  private speak(working: boolean): boolean {
    const { simulation, outboxes } = this;
    // A frame costs as much as a long slice, so a marker waits until it is news or has company.
    const leastProgress = working && outboxes.size === 0 ? simulation.timing.markerInterval : 0;
    const spoke = !simulation.finished && simulation.rounds.takeTurn(simulation, leastProgress);
    for (const [to, messages] of outboxes) this.setup.transport?.send(to, messages);
    outboxes.clear();
    return spoke;
  }

  /** The time moves in steps, or each turn would start another round. */
  private followKeyboard(now: number): void {
    const step = PACE_MILLISECONDS * 1e6;
    this.simulation.keyboardTime = Math.floor(now / step) * step;
  }

  /** Sleeps until a peer or the host has news, or the wall clock reaches the next event. */
  private rest(): void {
    const { simulation, pacer, alone } = this;
    if (!alone && !simulation.frozen) this.waitingSince = performance.now();
    if (!pacer || simulation.frozen) return;
    const ticks = simulation.host?.waiting && (!alone || simulation.end !== Infinity);
    const wait = ticks ? 0 : pacer.millisecondsUntil(simulation.nextEvent());
    const delay = Math.min(Math.max(wait, PACE_MILLISECONDS), LONGEST_TIMEOUT);
    clearTimeout(this.alarm);
    this.alarm = setTimeout(() => this.wake(), delay);
  }

  private requestSample(): void {
    const { onSample, sampleMilliseconds = DEFAULT_SAMPLE_MILLISECONDS } = this.setup;
    if (!onSample || this.state === 'over') return;
    this.nextSample ??= setTimeout(
      () => {
        this.nextSample = undefined;
        const start = performance.now();
        this.guarded(() => onSample(this.sample()));
        this.sampleCost = performance.now() - start;
      },
      Math.max(sampleMilliseconds, this.sampleCost / MOST_SHARE_FOR_SAMPLES),
    );
  }

  private finish(): void {
    const conclusion = conclude(this.simulation, this.setup);
    const result = { ...this.sample(), ...conclusion };
    this.close();
    this.resolve(result);
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.close();
    this.reject(error);
  }

  private close(): void {
    if (this.state === 'over') return;
    this.state = 'over';
    if (!this.alone) partitionsWithPeers--;
    clearImmediate(this.nextTurn);
    clearTimeout(this.alarm);
    clearTimeout(this.nextSample);
    this.setup.transport?.close();
    this.setup.root?.host.close();
  }
}

/** Starts one partition of a plan. A run in one process is the case of one partition. */
export function startPartition(setup: PartitionSetup): Partition {
  return new RunningPartition(setup);
}
