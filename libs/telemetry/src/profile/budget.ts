/** Events a second of wall time. At some 60 ns each, they take about 1% of it. */
const EVENTS_PER_SECOND = 150_000;
/** The most that can be saved up, which is also what a run starts with. */
const MOST_SAVED = 40_000;
/** Samples leave this much to the nodes that are still being watched in full. */
const RESERVE = MOST_SAVED / 4;

/** How many scheduler events one partition can afford to watch: a token bucket. */
export class EventBudget {
  private saved = MOST_SAVED;
  private refilledAt: number;

  /** `now` gives milliseconds. */
  constructor(private readonly now: () => number) {
    this.refilledAt = now();
  }

  take(events: number, forSample: boolean): boolean {
    const now = this.now();
    const earned = ((now - this.refilledAt) * EVENTS_PER_SECOND) / 1000;
    this.saved = Math.min(MOST_SAVED, this.saved + earned);
    this.refilledAt = now;
    if (this.saved - events < (forSample ? RESERVE : 0)) return false;
    this.saved -= events;
    return true;
  }
}
