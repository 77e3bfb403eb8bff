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

interface Latest {
  readonly sample: Sample;
  readonly window: Window;
}

/** A partition whose clock has stood still keeps its last window, since rates need some time. */
function advance(plan: RunPlan, latest: Map<number, Latest>, batch: Sample[]): Map<number, Latest> {
  const newest = new Map(batch.map((sample) => [sample.partition, sample]));
  const next = new Map(latest);
  for (const [partition, sample] of newest) {
    const before = latest.get(partition)?.sample;
    if (sample.simulatedSeconds <= (before?.simulatedSeconds ?? 0)) continue;
    next.set(partition, { sample, window: windowBetween(before, sample, plan.host) });
  }
  return next;
}

export function runStreams(
  plan: RunPlan,
  samples: Observable<Sample>,
  scheduler?: SchedulerLike,
): RunStreams {
  const frames = samples.pipe(
    buffer(samples.pipe(auditTime(FRAME_MILLISECONDS, scheduler))),
    filter((batch) => batch.length > 0),
    scan((latest, batch) => advance(plan, latest, batch), new Map<number, Latest>()),
    filter((latest) => latest.size === plan.partitions.length),
    map((latest) => [...latest.values()].map(({ window }) => window)),
    map((windows) =>
      frameOf(
        plan,
        windows.toSorted((a, b) => a.partition - b.partition),
      ),
    ),
    share(),
  );
  return {
    windows: samples.pipe(perPartition(plan)),
    frames,
    history: frames.pipe(scan(extendHistory, [] as History)),
  };
}
