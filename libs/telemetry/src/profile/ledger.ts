/**
 * All the running totals of one node, in one array, so that what a sample added to them can be
 * added again for the time that nobody watched.
 */
export class Ledger {
  readonly totals: number[] = [];
  private marked: number[] = [];
  /** What each total gained for each cycle of the latest sample. */
  private rates: number[] | undefined;

  /** Opens `count` totals, and gives the place of the first. */
  open(count: number): number {
    const first = this.totals.length;
    for (let opened = 0; opened < count; opened++) this.totals.push(0);
    return first;
  }

  beginSample(): void {
    this.marked = this.totals.slice();
  }

  /** Ends a sample of `cycles`, and lets it stand for `unwatched` more. */
  endSample(cycles: number, unwatched: number): void {
    const { totals, marked } = this;
    const rates = totals.map((total, at) => (total - (marked.at(at) ?? 0)) / Math.max(1, cycles));
    rates.forEach((rate, at) => (totals[at] += rate * unwatched));
    this.rates = rates;
  }

  /** The totals, as they would be after `unwatched` more cycles like the latest sample. */
  projected(unwatched: number, watched: number): number[] {
    const { totals, rates } = this;
    if (!rates) return totals.map((total) => total + (total / Math.max(1, watched)) * unwatched);
    return totals.map((total, at) => total + (rates.at(at) ?? 0) * unwatched);
  }
}
