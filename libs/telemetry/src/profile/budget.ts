/** Events for each second of CPU time. At roughly 500 ns each, they take about 1% of it. */
const EVENTS_PER_SECOND = 20_000;
/** The most that can be saved up, which is also what a run starts with. */
const MOST_SAVED = 32_000;
/** Samples leave this much to the nodes that are still being watched in full. */
const RESERVE = MOST_SAVED / 4;

/** How many scheduler events a process can afford to watch: a token bucket. */
export class EventBudget {
  private saved = MOST_SAVED;
  private countedTo: number;

  /** `now` gives milliseconds. */
  constructor(private readonly now: () => number) {
    this.countedTo = now();
  }

  fill(): void {
    this.countedTo = this.now();
    this.saved = MOST_SAVED;
  }

  /** Reading the clock costs as much as many events, so `take` does it only when it runs short. */
  take(events: number, forSample: boolean): boolean {
    const needed = events + (forSample ? RESERVE : 0);
    if (this.saved < needed) this.earn();
    if (this.saved < needed) return false;
    this.saved -= events;
    return true;
  }

  private earn(): void {
    const now = this.now();
    const earned = ((now - this.countedTo) * EVENTS_PER_SECOND) / 1000;
    this.saved = Math.min(MOST_SAVED, this.saved + earned);
    this.countedTo = now;
  }
}

/** Asking the system for the CPU time is slow, so an answer is kept for this long. */
const STALE_MILLISECONDS = 40;

/** By the wall clock, a worker that gets little of a busy machine would spend that on watching. */
function cpuClock(): () => number {
  let askedAt = -Infinity;
  let milliseconds = 0;
  return () => {
    if (performance.now() - askedAt < STALE_MILLISECONDS) return milliseconds;
    const { user, system } = process.cpuUsage();
    askedAt = performance.now();
    milliseconds = (user + system) / 1000;
    return milliseconds;
  };
}

let shared: EventBudget | undefined;

/** The runs on a worker share its time, and so its budget. Each new one finds it full. */
export function budgetForNewRun(): EventBudget {
  shared ??= new EventBudget(cpuClock());
  shared.fill();
  return shared;
}
