import type { Problems } from '../problems.js';
import type { Replicator, Routine, Variable } from '../tree.js';
import type { Access, Mode } from './access.js';
import type { OverlapChecks } from './aliases.js';

/** What a caller needs to know about a routine. */
export interface Summary {
  readonly free: readonly Access[];
  /** How it uses each formal channel. */
  readonly modes: ReadonlyMap<Variable, ReadonlySet<Mode>>;
  /** It communicates, or has a PAR or an ALT, so that a FUNCTION may not call it. */
  readonly isConcurrent: boolean;
}

/** Which rules apply, and where their findings go. */
export interface Rules {
  readonly problems: Problems;
  readonly overlapChecks: OverlapChecks;
  readonly aliases: boolean;
  readonly parallel: boolean;
}

export interface Summaries {
  of(routine: Routine): Summary;
  /** Summarises a routine where it is declared, inside these replicators. */
  declare(routine: Routine, rules: Rules, enclosing: readonly Replicator[]): void;
}
