import type { Logger } from 'pino';
import { startPartition, type LinkHub, type Partition, type RunPlan } from '#network';
import type { ControllerMessage, control } from '#protocol';
import { ExitCode, TramwayError } from '#support';
import type { Uplink } from './controller-link.js';
import { JobHost } from './job-host.js';
import { watchPartition, type PartitionTelemetry } from './run-telemetry.js';
import type { LocalAccess } from './settings.js';

export interface RunSurroundings {
  readonly workerId: string;
  readonly uplink: Uplink;
  readonly hub: LinkHub;
  readonly log: Logger;
  readonly localAccess: LocalAccess | undefined;
}

/** This worker's partition of one run. */
export class HostedRun {
  /** Resolves once the controller has been told how it ended. */
  readonly done: Promise<void>;
  private partition: Partition | undefined;
  private telemetry: PartitionTelemetry | undefined;
  private root: JobHost | undefined;

  constructor(
    private readonly start: control.Start,
    private readonly surroundings: RunSurroundings,
  ) {
    this.done = this.run().catch((error: unknown) => this.fail(error));
  }

  receive({ stop, pause, input, file, inspect, probe }: ControllerMessage): void {
    if (stop) {
      const outcome = stop.exitCode === ExitCode.limit ? 'limit' : 'failed';
      this.partition?.stop({ outcome, exitCode: stop.exitCode, message: stop.message });
    }
    if (pause) this.partition?.[pause.paused ? 'pause' : 'resume']();
    if (input) this.root?.console.receive(input.data, input.end);
    if (file) this.root?.files?.supply(file);
    if (inspect) this.inspect(inspect);
    if (probe && this.partition) this.telemetry?.probe(probe.node, this.partition.sample());
  }

  abandon(): void {
    this.partition?.stop();
  }

  private async run(): Promise<void> {
    const { runId, jobId: job, partition: index, peerUrls, host, planJson } = this.start;
    const { workerId: worker, uplink, hub, log, localAccess } = this.surroundings;
    const plan = JSON.parse(planJson) as RunPlan;
    log.info({ job, partition: index, nodes: plan.partitions[index].nodeCount }, 'run started');
    this.root = host ? new JobHost(runId, host, plan, uplink, localAccess) : undefined;
    const telemetry = watchPartition(this.start, plan, uplink);
    this.telemetry = telemetry;
    const transport = peerUrls.length > 1 ? hub.join({ runId, index, peerUrls }) : undefined;
    const setup = { ...telemetry.observers, plan, index, worker, root: this.root, transport };
    this.partition = startPartition(setup);

    const result = await this.partition.done.finally(() => telemetry.close());
    this.root?.finish();
    telemetry.finish(result);
    log.info({ job, outcome: result.ending?.outcome }, 'run ended');
    await uplink.send({ finished: { runId, resultJson: JSON.stringify(result) } });
  }

  private fail(error: unknown): Promise<void> {
    const { runId, jobId: job } = this.start;
    const { workerId, uplink, log } = this.surroundings;
    const known = error instanceof TramwayError;
    const message = known ? error.message : `worker ${workerId} failed: ${String(error)}`;
    log.warn({ job, reason: message, err: known ? undefined : error }, 'run failed');
    void this.root?.console.flush();
    const exitCode = known ? error.exitCode : ExitCode.unavailable;
    return uplink.send({ failed: { runId, message, exitCode } });
  }

  private inspect({ runId, requestId, node, address, length }: control.Inspect): void {
    let answer: { json: string } | { error: string };
    try {
      const memory = length > 0 ? { address, length } : undefined;
      answer = { json: JSON.stringify(this.partition?.inspect(node, memory)) };
    } catch (error) {
      answer = { error: (error as Error).message };
    }
    void this.surroundings.uplink.send({ inspection: { runId, requestId, ...answer } });
  }
}
