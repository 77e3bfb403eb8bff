import { ratio } from '../arithmetic.js';
import type { Frame, Rates } from './frame.js';

/** A run's rates from its start, each over the time since the one before. */
export type History = readonly Rates[];

/** What the controller tells of a job. */
export interface JobTelemetry {
  readonly version: 1;
  readonly history: History;
  /** The latest window while the job runs, and the whole run once it has ended. */
  readonly frame?: Frame;
  /** Whether the job asked for a trace. */
  readonly traced?: boolean;
}

export const MOST_POINTS = 400;

function ratesOf(frame: Frame): Rates {
  const numbers = Object.entries(frame).filter(([, value]) => typeof value === 'number');
  return Object.fromEntries(numbers) as unknown as Rates;
}

function merged(first: Rates, second: Rates, start: number): Rates {
  const end = second.simulatedSeconds;
  const weight = ratio(first.simulatedSeconds - start, end - start);
  const names = Object.keys(second) as (keyof Rates)[];
  const means = names.map((name) => [name, first[name] * weight + second[name] * (1 - weight)]);
  return { ...(Object.fromEntries(means) as Rates), simulatedSeconds: end };
}

/** Adds a frame. A full history makes room by merging the two neighbours that cover least time. */
export function extendHistory(history: History, frame: Frame): History {
  if (frame.simulatedSeconds <= (history.at(-1)?.simulatedSeconds ?? 0)) return history;
  const points = [...history, ratesOf(frame)];
  if (points.length <= MOST_POINTS) return points;
  const startOf = (place: number): number => (place > 0 ? points[place - 1].simulatedSeconds : 0);
  const span = (place: number): number => points[place + 1].simulatedSeconds - startOf(place);
  let least = 0;
  for (let place = 1; place < points.length - 1; place++) {
    if (span(place) < span(least)) least = place;
  }
  return points.toSpliced(least, 2, merged(points[least], points[least + 1], startOf(least)));
}
