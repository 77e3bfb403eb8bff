// Checks a program that is held in memory against the ground model.
import { MemoryFileSystem, QueuedConsole } from '#host';
import type { NetworkDescription, Program } from '#isa';
import { compile, formatDiagnostics, memoryFiles } from '#lang';
import { loadFlowchart } from '#semantics';
import { checkRun } from '../../apps/cli/src/verify/check-run.js';
import type { Verdict } from '../../apps/cli/src/verify/check-run.js';
import { Choices, shrink } from './choices.js';
import { generateProgram } from './generate.js';

export interface Trial {
  /** A run is checked for each, in microseconds. */
  readonly timeSlices?: readonly number[];
  readonly input?: string;
  readonly network?: NetworkDescription;
  /** Changes the compiled program before it is run. It is given the `asm` listing too. */
  readonly plant?: (program: Program, listing: string) => Program;
}

export const NORMAL_SLICE = 1024;
export const SHORT_SLICE = 2;
const FILE = 'main.occ';
const MEMORY_BYTES = 64 * 1024;
const MOST_SECONDS = 1;

export async function verdictsOf(source: string, trial: Trial = {}): Promise<Verdict[]> {
  const { timeSlices = [NORMAL_SLICE], input = '', network, plant } = trial;
  const options = { files: memoryFiles({ [FILE]: source }), memoryBytes: MEMORY_BYTES, network };
  const emit = plant ? ['asm'] : [];
  const { program, diagnostics, listings } = await compile([FILE], { ...options, emit });
  if (!program) throw new Error(`${formatDiagnostics(diagnostics)}\n${source}`);
  const verdicts: Verdict[] = [];
  for (const timeSliceMicroseconds of timeSlices) {
    const console = new QueuedConsole(() => undefined);
    console.push(Buffer.from(input));
    console.end();
    const files = new MemoryFileSystem();
    verdicts.push(
      await checkRun({
        program: plant?.(program, listings.asm) ?? program,
        flowchart: loadFlowchart(FILE, options, program.network),
        options: { timeSliceMicroseconds, maxSeconds: MOST_SECONDS, engine: 'interpret' },
        host: { console, files, programName: FILE, args: [], environment: {} },
      }),
    );
  }
  return verdicts;
}

/** A generated program always ends, and leaves the model nothing to assume. */
export function isFailure({ ending, assumption }: Verdict): boolean {
  return ending.kind === 'mismatch' || ending.kind === 'limit' || assumption !== undefined;
}

/** A small program that fails as the one made from `choices` does. */
export async function shrinkFailure(choices: Choices, trial: Trial): Promise<string> {
  const passed = new Set<string>();
  const list = await shrink(choices.made, async (candidate, toBeat) => {
    const source = generateProgram(Choices.from(candidate));
    if (source.length >= toBeat || passed.has(source)) return undefined;
    if ((await verdictsOf(source, trial)).some(isFailure)) return source.length;
    passed.add(source);
    return undefined;
  });
  return generateProgram(Choices.from(list));
}
