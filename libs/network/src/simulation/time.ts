// Nodes may have different clocks, so the network counts nanoseconds of simulated time.

export const NANOSECONDS_PER_SECOND = 1e9;

export function toSeconds(nanoseconds: number): number {
  return nanoseconds / NANOSECONDS_PER_SECOND;
}

export function toNanoseconds(seconds: number): number {
  return Math.round(seconds * NANOSECONDS_PER_SECOND);
}

/** The first cycle that starts at or after `time`, whichever way the division rounds. */
export function firstCycleFrom(time: number, cycleTime: number): number {
  const cycle = Math.ceil(time / cycleTime);
  if (cycle * cycleTime < time) return cycle + 1;
  return (cycle - 1) * cycleTime >= time ? cycle - 1 : cycle;
}
