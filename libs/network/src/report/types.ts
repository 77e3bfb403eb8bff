import type { LinkEnd, SourcePosition } from '#isa';
import type { Counters, Halt, ProcessInfo, Registers } from '#machine';
import type { Timing } from '../options.js';
import type { ThreadState } from './threads.js';

// Everything here is plain JSON.

export type Outcome = 'exited' | 'deadlock' | 'halted' | 'limit' | 'failed';

export interface NodeCounters extends Counters {
  readonly id: number;
}

export interface Traffic {
  readonly bytes: number;
  /** Outputs that have ended. */
  readonly messages: number;
  /** How long bytes were moving. Over the elapsed time, the utilisation. */
  readonly busySeconds: number;
  /** How long an output waited for the other side to input. */
  readonly senderWaitSeconds: number;
  /** How long an input waited for the other side to output. The wait of an ALT is not seen. */
  readonly receiverWaitSeconds: number;
}

/** One direction of a wire. */
export interface LinkCounters extends Traffic {
  readonly from: LinkEnd;
  readonly to: LinkEnd;
}

export interface HostTraffic {
  readonly toHost: Traffic;
  readonly fromHost: Traffic;
}

/** Transfers that `fast` timing let take effect after their time. */
export interface Lateness {
  readonly transfers: number;
  readonly totalSeconds: number;
  readonly worstSeconds: number;
}

/** The counters of one partition. All are totals since the start of the run. */
export interface PartitionSample {
  readonly partition: number;
  readonly worker: string;
  readonly simulatedSeconds: number;
  readonly wallSeconds: number;
  /** Wall time spent simulating. */
  readonly busyWallSeconds: number;
  /** Wall time spent waiting for other workers. */
  readonly waitWallSeconds: number;
  readonly nodes: readonly NodeCounters[];
  /** The directions that start at this partition's nodes. */
  readonly links: readonly LinkCounters[];
  readonly host?: HostTraffic;
  readonly late: Lateness;
}

/** Bytes of a node's memory. */
export interface MemoryExcerpt {
  readonly address: number;
  readonly bytes: readonly number[];
}

export interface NodeHalt extends Halt {
  readonly node: number;
  /** The code around `address`. */
  readonly code: MemoryExcerpt;
  /** What a managed program wrote to standard error, on a node that has no host. */
  readonly lastWords?: string;
}

/** Why a partition stopped. Each says its own, and the report takes the earliest. */
export interface Ending {
  readonly outcome: Outcome;
  readonly exitCode: number;
  readonly seconds: number;
  readonly message?: string;
  readonly halt?: NodeHalt;
}

export interface NodeProcess extends ProcessInfo {
  readonly node: number;
}

export interface StuckProcess extends NodeProcess {
  /** The words from its workspace pointer up, which hold its channels and its callers. */
  readonly workspace: readonly number[];
  readonly thread?: ThreadState;
}

export interface PartitionResult extends PartitionSample {
  /** Missing when another partition ended the run. */
  readonly ending?: Ending;
  /** After a deadlock: the processes left, and the nodes that never finished booting. */
  readonly blocked: readonly StuckProcess[];
  readonly unbooted: readonly number[];
}

/** The state of one node of a paused run. */
export interface NodeInspection {
  readonly node: number;
  readonly booted: boolean;
  readonly registers: Registers;
  readonly processes: readonly ProcessInfo[];
  readonly counters: Counters;
  readonly memory?: MemoryExcerpt;
}

/** Where an address is in the source, as far as the debug information says. */
export interface SourceLocation {
  readonly routine?: string;
  readonly position?: SourcePosition;
}

export interface BlockedProcess extends NodeProcess, SourceLocation {
  /** What it waits for, in words: "input on results (link 1, from node 3)". */
  readonly waitsFor: string;
  /** For a thread of a managed program, as in `thread "main"`. */
  readonly thread?: string;
  /** The nodes at the other ends of the links that it waits on. */
  readonly peers: readonly number[];
}

export interface DeadlockReport {
  readonly processes: readonly BlockedProcess[];
  /** Places in `processes`: each waits for the next, and the last for the first. May be empty. */
  readonly cycle: readonly number[];
  readonly unbooted: readonly number[];
}

export interface HaltReport extends NodeHalt, SourceLocation {
  /** The run-time check that failed, where the compiler recorded one. */
  readonly check?: string;
}

export interface NodeReport extends NodeCounters {
  readonly name?: string;
  readonly worker: string;
}

export interface WorkerReport {
  readonly id: string;
  readonly nodes: number;
  readonly busyWallSeconds: number;
  readonly waitWallSeconds: number;
}

export interface Report {
  readonly version: 1;
  readonly outcome: Outcome;
  readonly exitCode: number;
  /** One line on why the run ended, unless the program exited. */
  readonly message?: string;
  readonly timing: Timing;
  readonly simulatedSeconds: number;
  readonly wallSeconds: number;
  readonly nodes: readonly NodeReport[];
  readonly links: readonly LinkCounters[];
  readonly host?: HostTraffic;
  readonly workers: readonly WorkerReport[];
  readonly late: Lateness;
  readonly deadlock?: DeadlockReport;
  readonly halt?: HaltReport;
}
