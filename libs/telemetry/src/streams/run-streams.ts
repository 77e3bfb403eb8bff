import {
  auditTime,
  buffer,
  filter,
  groupBy,
  map,
  mergeMap,
  pairwise,
  scan,
  share,
  startWith,
  type Observable,
  type OperatorFunction,
  type SchedulerLike,
} from 'rxjs';
import type { RunPlan } from '#network';
import { frameOf, type Frame } from '../analysis/frame.js';
import { extendHistory, type History } from '../analysis/history.js';
import { windowBetween, type Sample, type Window } from '../analysis/window.js';

/** The streams of one run. Each holds a few samples at most, however long the run. */
export interface RunStreams {
  /** What each partition did since its last sample. They add up to the whole run. */
  readonly windows: Observable<Window>;
  /** The whole network, at most once a period: rates, histogram, fairness, the busiest parts. */
  readonly frames: Observable<Frame>;
  readonly history: Observable<History>;
}

/** Samples that come within this time of one another go into one frame. */
export const FRAME_MILLISECONDS = 20;

function differences(plan: RunPlan): OperatorFunction<Sample, Window> {
  return (samples) =>
    samples.pipe(
      startWith(undefined),
      pairwise(),
      mergeMap(([before, now]) => (now ? [windowBetween(before, now, plan.host)] : [])),
    );
}

function perPartition(plan: RunPlan): OperatorFunction<Sample, Window> {
  return (samples) =>
    samples.pipe(
      groupBy(({ partition }) => partition),
      mergeMap((own) => own.pipe(differences(plan))),
    );
}

/** A frame needs news of every partition, or it would show one as it was some time ago. */
interface Round {
  /** By partition: the samples at which the last frame ended, and those that have come since. */
  readonly before: ReadonlyMap<number, Sample>;
  readonly since: ReadonlyMap<number, Sample>;
  /** Empty unless the round has just been completed. */
  readonly windows: readonly Window[];
}

const FIRST_ROUND: Round = { before: new Map(), since: new Map(), windows: [] };

function advance(plan: RunPlan, round: Round, batch: readonly Sample[]): Round {
  const { before } = round;
  const since = new Map(round.since);
  for (const sample of batch) since.set(sample.partition, sample);
  if (since.size < plan.partitions.length) return { before, since, windows: [] };
  const windows = [...since.values()]
    .sort((a, b) => a.partition - b.partition)
    .map((sample) => windowBetween(before.get(sample.partition), sample, plan.host));
  return { before: since, since: new Map(), windows };
}

export function runStreams(
  plan: RunPlan,
  samples: Observable<Sample>,
  scheduler?: SchedulerLike,
): RunStreams {
  const frames = samples.pipe(
    buffer(samples.pipe(auditTime(FRAME_MILLISECONDS, scheduler))),
    scan((round, batch) => advance(plan, round, batch), FIRST_ROUND),
    filter(({ windows }) => windows.some(({ simulatedSeconds }) => simulatedSeconds > 0)),
    map(({ windows }) => frameOf(plan, windows)),
    share(),
  );
  return {
    windows: samples.pipe(perPartition(plan)),
    frames,
    history: frames.pipe(scan(extendHistory, [] as History)),
  };
}
