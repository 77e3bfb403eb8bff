import type { Diagnostics, Location } from '../source/index.js';
import { CompileError } from '../source/index.js';

/** An error after which there is no point in going on. */
class FatalError extends CompileError {}

/** Abandons a construct whose fault has been reported already. */
class AlreadyReported extends Error {}

/** Ends the compilation, whose errors have been reported already. */
export class Stopped extends Error {}

export function stopHere(): never {
  throw new Stopped();
}

/** Gives up on the construct in hand. */
export function fail(at: Location, message: string): never {
  throw new CompileError(message, at);
}

/** Gives up on the whole program. */
export function giveUp(at: Location, message: string): never {
  throw new FatalError(message, at);
}

export function failSilently(): never {
  throw new AlreadyReported();
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Reports errors, and counts them so that a stage can tell whether it went well. */
export class Problems {
  count = 0;
  private hasBreach = false;

  constructor(private readonly diagnostics: Diagnostics) {}

  report(at: Location, message: string): void {
    this.count++;
    this.diagnostics.error(at, message);
  }

  /** Reports a breach of the alias or usage rules. The first says how to switch them off. */
  breach(at: Location, message: string): void {
    this.report(
      at,
      this.hasBreach ? message : `${message} (--no-usage-checks switches this rule off)`,
    );
    this.hasBreach = true;
  }

  warn(at: Location, message: string): void {
    this.diagnostics.warning(at, message);
  }

  /** Reports what `fail` threw, and throws anything else on. */
  absorb(error: unknown): void {
    if (error instanceof AlreadyReported) return;
    if (!(error instanceof CompileError) || error instanceof FatalError) throw error;
    this.count++;
    this.diagnostics.error(error.location, error.message);
  }

  attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.absorb(error);
      return undefined;
    }
  }

  /** Maps each item, leaving out those that fail. */
  attemptEach<T, Result>(items: readonly T[], action: (item: T) => Result): Result[] {
    const results: Result[] = [];
    for (const item of items) {
      const result = this.attempt(() => action(item));
      if (result !== undefined) results.push(result);
    }
    return results;
  }
}
