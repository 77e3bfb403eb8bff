const NANOSECONDS_PER_MILLISECOND = 1e6;
/** A run that falls further behind than this, in milliseconds, does not race to catch up. */
const MOST_LAG = 250;

/** Ties simulated time to the wall clock, for `--realtime`. */
export class Pacer {
  private origin = performance.now();

  /** The simulated time that the wall clock has reached. */
  now(): number {
    return Math.round((performance.now() - this.origin) * NANOSECONDS_PER_MILLISECOND);
  }

  millisecondsUntil(time: number): number {
    return (time - this.now()) / NANOSECONDS_PER_MILLISECOND;
  }

  /** Lets the wall clock slip if the next event, at `time`, is long overdue. */
  forgiveLag(time: number): void {
    const lag = -this.millisecondsUntil(time);
    if (lag > MOST_LAG) this.origin += lag - MOST_LAG;
  }
}
