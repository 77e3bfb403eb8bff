import { CodeLabel, type Procedure } from '../lir/code.js';
import { Builder, type Grammar } from './builder.js';
import { declareParameters } from './calls.js';
import { Environment, type Names } from './environment.js';
import { lowerExpression } from './expressions.js';
import { lowerStatement } from './statements.js';

const GRAMMAR: Grammar = { expression: lowerExpression, statement: lowerStatement };

/** Leads every computed jump to every addressed label through one step that makes no code. */
function connectComputedJumps(builder: Builder): void {
  const [jumps, targets] = [builder.computedJumps.splice(0), builder.addressedLabels.splice(0)];
  if (jumps.length === 0) return;
  const hub = new CodeLabel();
  hub.pinned = true;
  for (const jump of jumps) jump.targets = [hub];
  builder.mark(hub);
  builder.apply([], [], { ends: true, targets });
}

function lowerBody(builder: Builder, procedure: Procedure, environment: Environment): void {
  builder.frame = procedure.frame;
  builder.origin = procedure.origin;
  builder.environment = environment;
  declareParameters(builder, procedure.routine);
  builder.statements(procedure.routine.body);
  builder.emit({ kind: 'return' });
  connectComputedJumps(builder);
}

/** Lowers a top-level routine. Gives it with the nested routines that it may call. */
export function lowerRoutine(procedure: Procedure, names: Names, hasFpu: boolean): Procedure[] {
  const environment = new Environment(names, procedure.routine);
  const builder = new Builder(procedure, environment, hasFpu, GRAMMAR);
  lowerBody(builder, procedure, environment);
  for (const nested of builder.pending)
    lowerBody(builder, nested.procedure, nested.environment.inner());
  // Control may come back into these frames from anywhere, so no variable's life can be cut short.
  for (const variable of [...builder.resumable].flatMap((frame) => frame.variables)) {
    if (!variable.scope) continue;
    variable.aliased = true;
    variable.scope = { start: 0, end: Infinity };
  }
  return [procedure, ...builder.pending.map((nested) => nested.procedure)];
}
