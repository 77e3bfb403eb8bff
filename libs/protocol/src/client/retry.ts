import { setTimeout as sleep } from 'node:timers/promises';
import { UnreachableError } from './errors.js';

const FIRST_WAIT_MS = 100;
const LONGEST_WAIT_MS = 1000;

/** Tries again while the controller is out of reach, until `patienceMs` has passed. */
export async function whileUnreachable<T>(
  patienceMs: number,
  action: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const giveUpAt = Date.now() + patienceMs;
  for (let wait = FIRST_WAIT_MS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof UnreachableError) || Date.now() + wait > giveUpAt) throw error;
    }
    // Chance spreads out a crowd of workers that lost the controller together.
    await sleep(wait * (0.5 + Math.random() / 2), undefined, { signal });
  }
}
