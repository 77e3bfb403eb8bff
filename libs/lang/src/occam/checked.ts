/** The checked program, and what is needed to read it, for tools that do not compile it. */
import type { CompileOptions } from '../driver/front-end.js';
import type { Diagnostic } from '../source/index.js';
import { CompileError, Diagnostics, Sources, TooManyErrors } from '../source/index.js';
import type { Configured } from './configure/configure.js';
import { configure } from './configure/configure.js';
import type { Entry } from './entry.js';
import { entryOf } from './entry.js';
import { isPlacement } from './placement.js';
import { Stopped } from './problems.js';
import type { Routine } from './tree.js';
import { Units } from './units.js';
import type { OverlapChecks } from './usage/aliases.js';

export * from './constants/arithmetic.js';
export * from './constants/fold.js';
export * from './constants/reals.js';
export * from './elements.js';
export type * from './entry.js';
export type * from './operators.js';
export type * from './tree.js';
export * from './types.js';

export interface CheckedProgram {
  readonly entry: Entry;
  /** For a PLACED PAR or a CONFIG: the nodes, their processes, and the links of each channel. */
  readonly configured?: Configured;
  /** The `#OPTION` letters of the main file. */
  readonly options: string;
  /** The pairs of elements that the alias rules keep apart, and that only a run can compare. */
  readonly overlapChecks: OverlapChecks;
  /** The routine with a body that a `#PRAGMA EXTERNAL` stands for. */
  definitionOf(external: Routine): Routine | undefined;
}

export interface CheckResult {
  /** Absent if there were errors. */
  readonly program?: CheckedProgram;
  readonly diagnostics: readonly Diagnostic[];
}

export function checkProgram(path: string, options: CompileOptions): CheckResult {
  const sources = new Sources(options.files, options.includeDirs);
  const diagnostics = new Diagnostics(sources);
  const check = (): CheckedProgram | undefined => {
    const file = sources.open(path);
    if (!file) throw new CompileError(`cannot read ${path}: there is no such file`);
    const units = new Units(sources, diagnostics, options);
    const unit = units.load(file);
    if (diagnostics.hasErrors) return undefined;
    const entry = entryOf(unit, units.usage);
    const configured = isPlacement(entry.body)
      ? configure(entry, units, options.network)
      : undefined;
    return {
      entry,
      configured,
      options: unit.options,
      overlapChecks: units.usage.overlapChecks,
      definitionOf: (external) => units.definitionOf(external),
    };
  };
  try {
    return { program: diagnostics.recover(check), diagnostics: diagnostics.all };
  } catch (error) {
    if (error instanceof Stopped || error instanceof TooManyErrors)
      return { diagnostics: diagnostics.all };
    throw error;
  }
}
