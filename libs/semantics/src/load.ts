import type { NetworkDescription } from '#isa';
import { formatDiagnostics } from '#lang';
import type { CompileOptions } from '#lang';
import { TramwayError } from '#support';
import { generateFlowchart } from './flowchart/program.js';
import type { Flowchart } from './flowchart/program.js';
import { checkProgram } from './occam.js';

/**
 * The flowchart of an occam program, with the model in its first state. It serves for one check or
 * one search. `network` is that of the compiled program, if there is one.
 */
export function loadFlowchart(
  path: string,
  options: CompileOptions,
  network?: NetworkDescription,
): Flowchart {
  const { program, diagnostics } = checkProgram(path, options);
  if (!program) throw new TramwayError(formatDiagnostics(diagnostics));
  const given = network ?? (program.configured ? undefined : options.network);
  const flowchart = generateFlowchart(program, given);
  if (options.usageChecks === false || /[AN]/.test(program.options)) {
    const subject = 'variables that processes may share, since the usage rules are off';
    flowchart.world.assume(program.entry.at, subject);
  }
  return flowchart;
}
