export function sum<T>(items: readonly T[], of: (item: T) => number): number {
  return items.reduce((total, item) => total + of(item), 0);
}

/** A quotient that is 0 where there is nothing to divide by. */
export function ratio(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}

/** The first of the items that score highest. */
export function highest<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let best: T | undefined;
  for (const item of items) if (best === undefined || score(item) > score(best)) best = item;
  return best;
}

/** Jain's index: 1 when all have had the same, and 1/n when one of n has had everything. */
export function jainIndex(shares: readonly number[]): number {
  const squares = sum(shares, (share) => share ** 2);
  return squares > 0 ? sum(shares, (share) => share) ** 2 / (shares.length * squares) : 1;
}
