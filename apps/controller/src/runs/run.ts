import { mergeReport } from '#network';
import type { NodeInspection, PartitionResult, RunPlan, StopReason } from '#network';
import type { WorkerMessage } from '#protocol';
import { ExitCode } from '#support';
import { Refusal } from '../http/refusal.js';
import type { JobEnding } from '../jobs/job.registry.js';
import type { RunControl, TrackedJob } from '../jobs/tracked-job.js';
import type { Demand } from '../scheduler/queue-entry.js';
import { deadline } from '../settings/deadline.js';
import { describeLimit } from '../settings/settings.js';
import type { RunTelemetry } from '../telemetry/run-telemetry.js';
import type { Worker } from '../workers/worker.js';
import { Inspections } from './inspections.js';
import type { RunContext } from './run-context.js';
import { RunHost } from './run-host.js';

/** How long workers get to hand in their results once they have been told to stop. */
const STOP_SECONDS = 3;

/** Why an attempt must be made again. A worker that gave notice is `expected` to go. */
export interface Interruption {
  readonly cause: string;
  readonly expected: boolean;
}

/** One attempt at a job, on one worker for each partition. */
export class Run implements RunControl {
  readonly id: string;
  private readonly planJson: string;
  private readonly plan: RunPlan;
  private readonly host: RunHost;
  private readonly telemetry: RunTelemetry;
  private readonly inspections = new Inspections();
  private readonly results = new Map<Worker, PartitionResult>();
  private readonly holds = new Set<string>();
  private stopping: { readonly reason: StopReason; readonly cancelled: boolean } | undefined;
  private cancelDeadline: () => void;
  private closed = false;

  constructor(
    private readonly context: RunContext,
    readonly job: TrackedJob,
    private readonly demand: Demand,
    readonly workers: readonly Worker[],
    private readonly onClose: (interruption?: Interruption) => void,
  ) {
    this.id = `${job.id}.${job.status.attempts}`;
    this.planJson = String(context.artifacts.get(job.serial, 'plan'));
    this.plan = JSON.parse(this.planJson) as RunPlan;
    this.host = new RunHost(context, job, this.id, workers[demand.rootPartition]);
    this.telemetry = context.telemetry.watch(job, this.plan, (node) =>
      workers[this.plan.nodes[node].partition].send({ probe: { runId: this.id, node } }),
    );
    this.cancelDeadline = deadline(context.settings.maxWallTime, () => {
      const limit = describeLimit(context.settings, 'maxWallTime', 'seconds of wall time');
      const message = `the job has reached ${limit}`;
      this.stop({ outcome: 'limit', exitCode: ExitCode.limit, message }, false);
    });
  }

  start(): void {
    const { job, workers, planJson } = this;
    const peerUrls = workers.map(({ identity }) => identity.linkUrl);
    const { trace, profile } = job.spec.options;
    const common = { runId: this.id, jobId: job.id, planJson, peerUrls, trace, profile };
    workers.forEach((worker, partition) => {
      const { nodeCount, memoryBytes } = this.demand.partitions[partition];
      worker.reserve(job.id, { nodes: nodeCount, memoryBytes, slots: 1 });
      const host = partition === this.demand.rootPartition ? this.host.setup() : undefined;
      worker.send({ start: { ...common, partition, host } });
    });
    this.host.sendInput();
  }

  receive(worker: Worker, message: WorkerMessage): void {
    const { telemetry, inspection, finished, failed } = message;
    if (telemetry) {
      this.telemetry.receive(telemetry.topic, JSON.parse(telemetry.json));
    } else if (inspection) {
      this.inspections.answer(inspection);
    } else if (finished) {
      this.results.set(worker, JSON.parse(finished.resultJson) as PartitionResult);
      if (this.results.size === this.workers.length) this.complete();
    } else if (failed?.exitCode === ExitCode.unavailable) {
      this.interrupt({ cause: failed.message, expected: this.workers.some((w) => w.draining) });
    } else if (failed) {
      this.fail(failed.message, failed.exitCode);
    } else {
      this.host.receive(message);
    }
  }

  lose(worker: Worker): void {
    if (this.results.has(worker)) return;
    this.interrupt({ cause: `worker ${worker.id} was lost`, expected: worker.draining });
  }

  fail(message: string, exitCode: number): void {
    this.end(() => ({ state: 'failed', outcome: 'failed', exitCode, message }));
  }

  offerInput(): void {
    if (this.job.wantedInput) this.host.sendInput();
  }

  supplyFile(name: string, data: Uint8Array | undefined): void {
    this.host.supplyFile(name, data);
  }

  hold(reason: 'user' | 'reader', held: boolean): void {
    const wasPaused = this.holds.size > 0;
    if (held) this.holds.add(reason);
    else this.holds.delete(reason);
    const paused = this.holds.size > 0;
    if (paused === wasPaused) return;
    for (const worker of this.workers) worker.send({ pause: { runId: this.id, paused } });
  }

  inspect(node: number, address: number, length: number): Promise<NodeInspection> {
    const { nodes } = this.plan;
    if (node >= nodes.length) {
      throw new Refusal(400, `there is no node ${node}: the nodes are 0 to ${nodes.length - 1}`);
    }
    const worker = this.workers[nodes[node].partition];
    return this.inspections.ask((requestId) =>
      worker.send({ inspect: { runId: this.id, requestId, node, address, length } }),
    );
  }

  stop(reason: StopReason, cancelled: boolean): void {
    if (this.stopping) return;
    this.stopping = { reason, cancelled };
    this.tellToStop(reason);
    this.cancelDeadline();
    this.cancelDeadline = deadline(STOP_SECONDS, () => this.end(() => this.stopped(reason)));
  }

  /** Lets go of the workers, and leaves the job as it is. */
  close(interruption?: Interruption): void {
    if (this.closed) return;
    this.closed = true;
    this.cancelDeadline();
    this.tellToStop({ exitCode: ExitCode.unavailable, message: 'the run was abandoned' });
    for (const worker of this.workers) worker.release(this.job.id);
    this.inspections.abandon();
    this.telemetry.close();
    this.job.run = this.job.wantedInput = this.job.wantedFile = undefined;
    this.onClose(interruption);
  }

  private tellToStop({ exitCode, message }: Omit<StopReason, 'outcome'>): void {
    const running = this.workers.filter((worker) => !this.results.has(worker));
    for (const worker of running) worker.send({ stop: { runId: this.id, exitCode, message } });
  }

  private interrupt(interruption: Interruption): void {
    const { stopping } = this;
    if (stopping) this.end(() => this.stopped(stopping.reason));
    else this.close(interruption);
  }

  private stopped(reason: StopReason): JobEnding {
    return { ...reason, state: this.stopping?.cancelled ? 'cancelled' : 'failed' };
  }

  private complete(): void {
    const { artifacts } = this.context;
    const { serial } = this.job;
    const results = [...this.results.values()].sort((a, b) => a.partition - b.partition);
    const report = mergeReport(this.plan, results, artifacts.debug(serial));
    this.end(() => {
      artifacts.put(serial, 'report', JSON.stringify(this.telemetry.finish(report)));
      const { outcome, exitCode, message } = report;
      if (outcome === 'failed' && this.stopping) return this.stopped(this.stopping.reason);
      const state = outcome === 'exited' && exitCode === 0 ? 'succeeded' : 'failed';
      return { state, outcome, exitCode, message };
    });
  }

  /** The results and the final state are stored together, so a crash leaves both or neither. */
  private end(storeEnding: () => JobEnding): void {
    const { database, registry } = this.context;
    database.transaction(() =>
      registry.end(this.job, { ...this.host.keepResults(), ...storeEnding() }),
    );
    this.close();
  }
}
