import type { Host } from '#host';
import type { LinkEnd } from '#isa';
import type { InstructionObserver, SchedulerObserver, Transputer } from '#machine';
import type { RunPlan } from './plan.js';
import type { NodeInspection, PartitionResult, PartitionSample } from './report/types.js';
import type { Transport } from './transport/types.js';

/** An output that has ended. */
export interface LinkMessage {
  readonly from: LinkEnd | 'host';
  readonly to: LinkEnd | 'host';
  readonly data: Uint8Array;
  /** When the process asked to output. */
  readonly startSeconds: number;
  readonly endSeconds: number;
}

/** Ways to watch a run. None of them changes it. */
export interface Observers {
  /** Asked once for each node of the partition. Times are in that node's cycles. */
  readonly scheduler?: (
    node: number,
    machine: Pick<Transputer, 'time' | 'observeScheduler' | 'readMemory'>,
  ) => SchedulerObserver | undefined;
  readonly instructions?: (
    node: number,
    memory: Pick<Transputer, 'readMemory'>,
  ) => InstructionObserver | undefined;
  /** Hears of each message in the partition of its sender. */
  readonly onMessage?: (message: LinkMessage) => void;
  /** Called at most every `sampleMilliseconds` of wall time (default 250), while things happen. */
  readonly onSample?: (sample: PartitionSample) => void;
  readonly sampleMilliseconds?: number;
}

export interface PartitionSetup extends Observers {
  readonly plan: RunPlan;
  readonly index: number;
  /** The name that the report gives to this partition's worker. */
  readonly worker: string;
  /** For `plan.rootPartition` only. The partition closes the host when it ends. */
  readonly root?: { readonly boot: Uint8Array; readonly host: Host };
  /** The way to the other partitions, if there are any. The partition closes it. */
  readonly transport?: Transport;
}

export interface MemoryRange {
  readonly address: number;
  readonly length: number;
}

/** A running share of a network. */
export interface Partition {
  /** Rejects with `PeerLostError` if another partition stays out of reach. */
  readonly done: Promise<PartitionResult>;
  /** The other partitions soon stand still too. */
  pause(): void;
  resume(): void;
  /** Ends this partition alone, at once. `done` gives the outcome `failed`, unless told another. */
  stop(reason?: StopReason): void;
  sample(): PartitionSample;
  inspect(node: number, memory?: MemoryRange): NodeInspection;
}

export interface StopReason {
  readonly outcome: 'limit' | 'failed';
  readonly exitCode: number;
  readonly message: string;
}
