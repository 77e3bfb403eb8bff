import type { NodeCounters, Observers, PartitionSample, RunPlan } from '#network';
import type { Sample } from './analysis/window.js';
import { Profiler } from './profile/profiler.js';
import type { ProfileMode, RawNodeProfile } from './profile/types.js';
import { MOST_TRACE_EVENTS, TraceRecorder, type RawTrace } from './trace/recorder.js';

export interface WatchOptions {
  readonly profile: ProfileMode;
  readonly trace: boolean;
}

/** What one partition has seen by the end of a run. Plain JSON. */
export interface Findings {
  readonly profiles: readonly RawNodeProfile[];
  readonly trace?: RawTrace;
}

/** Watches the processes and messages of one partition, wherever it runs. */
export class PartitionWatch {
  readonly observers: Pick<Observers, 'scheduler' | 'onMessage'>;
  private readonly profiler: Profiler | undefined;
  private readonly recorder: TraceRecorder | undefined;

  constructor(plan: RunPlan, { profile, trace }: WatchOptions) {
    const room = Math.floor(MOST_TRACE_EVENTS / plan.partitions.length);
    const recorder = trace ? new TraceRecorder(room) : undefined;
    const profiler =
      profile === 'off' && !recorder
        ? undefined
        : new Profiler(plan, {
            mustBeExact: () => profile === 'exact' || recorder?.full === false,
            turnListener: recorder && ((node) => recorder.turnListener(node)),
          });
    this.profiler = profiler;
    this.recorder = recorder;
    this.observers = {
      scheduler: profiler && ((node, machine) => profiler.watch(node, machine)),
      onMessage: recorder && ((message) => recorder.addMessage(message)),
    };
  }

  enrich(sample: PartitionSample): Sample {
    return { ...sample, scheduling: this.profiler?.scheduling() };
  }

  /** The profiles of these nodes, up to the moment of their counters. */
  profiles(nodes: readonly NodeCounters[]): RawNodeProfile[] {
    return this.profiler?.snapshot(nodes) ?? [];
  }

  findings(nodes: readonly NodeCounters[]): Findings {
    return { profiles: this.profiles(nodes), trace: this.recorder?.result() };
  }

  close(): void {
    this.profiler?.close();
  }
}
