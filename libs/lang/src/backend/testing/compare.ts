import type { CpuModel } from '#isa';
import type { Data, Routine } from '../../ir/index.js';
import { Unspecified } from './arithmetic.js';
import { evaluate } from './evaluate.js';
import { moduleOf, runModule } from './run.js';

/** What the evaluator and the machine each make of a program, unless the IR leaves that open. */
export async function bothResults(
  { routines, data }: { routines: Routine[]; data: Data[] },
  cpu: CpuModel,
) {
  let expected;
  try {
    expected = evaluate(routines, data);
  } catch (signal) {
    if (signal instanceof Unspecified) return undefined;
    throw signal;
  }
  const { words, report } = await runModule(moduleOf(routines, data), {
    cpu,
    memoryBytes: 256 * 1024,
  });
  const halted =
    report.outcome === 'exited' ? false : report.halt?.cause === 'error' || report.message;
  return { expected, actual: { words, halted }, report };
}
