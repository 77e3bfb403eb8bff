/** The predefined routines that have a heading in `occam-core/predefined`, but no body. */
import type * as IR from '../../ir/index.js';
import { CORE, WORD_BYTES, ir } from '../../ir/index.js';
import type { Expression, Routine } from '../tree.js';
import { lowerScalar } from './expressions.js';
import type { Lowering } from './lowering.js';

const REAL_FUNCTIONS: Readonly<Record<string, IR.UnaryOperator>> = {
  ABS: 'abs',
  DABS: 'abs',
  SQRT: 'sqrt',
  DSQRT: 'sqrt',
  FPINT: 'nearest',
  DFPINT: 'nearest',
};

/** A word of the record that the loader leaves on each node. */
export function nodeWord(index: IR.Expression): IR.Expression {
  return ir.load('i32', ir.element(ir.symbol(CORE.node), index, WORD_BYTES));
}

/** The value of a FUNCTION. For a PROC it is meaningless. */
export function lowerIntrinsic(
  lowering: Lowering,
  { routine, actuals }: { readonly routine: Routine; readonly actuals: readonly Expression[] },
): IR.Expression {
  const [operand = ir.int(0)] = actuals.map((actual) => lowerScalar(lowering, actual));
  switch (routine.name) {
    case 'ASSERT':
      lowering.emit(ir.when(ir.isZero(operand), [ir.halt('an ASSERT failed')]));
      return operand;
    case 'CAUSEERROR':
      lowering.emit(ir.halt('CAUSEERROR was called'));
      return operand;
    case 'node.word':
      return nodeWord(operand);
    case 'has.extended.instructions':
      return ir.int(Number(lowering.hasExtendedInstructions));
    default:
      return ir.unary(REAL_FUNCTIONS[routine.name], operand, lowering.checksOverflow);
  }
}
