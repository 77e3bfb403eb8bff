// The built-in functions that are single constructs of the IR.
import { WORD_BYTES, ir } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import type { ExpressionOf } from '../check/tree.js';
import type { Frame } from './frame.js';
import { irTypeOf } from './representation.js';

/** An ALT evaluates its guards twice, and a message its length, so operands are put in locals. */
function held(
  frame: Frame,
  operands: readonly IR.Expression[],
): { setup: IR.Statement[]; values: IR.Expression[] } {
  const setup: IR.Statement[] = [];
  const values = operands.map((operand) => {
    if (operand.kind === 'constant') return operand;
    const local = frame.temporary();
    setup.push(ir.set(local, operand));
    return ir.get(local);
  });
  return { setup, values };
}

function alternation(frame: Frame, operands: readonly IR.Expression[]): IR.Expression {
  const {
    setup,
    values: [channels, count, isTimed, after, skips],
  } = held(frame, operands);
  const [index, chosen] = [frame.temporary(), frame.temporary()];
  const channel = ir.load('i32', ir.element(channels, ir.get(index), WORD_BYTES));
  const ready: IR.Alternative = {
    kind: 'guarded',
    guard: { kind: 'channel', channel },
    body: [ir.set(chosen, ir.get(index))],
  };
  const otherwise = (condition: IR.Expression, guard: IR.Guard): IR.Alternative[] =>
    condition.kind === 'constant' && condition.value === 0
      ? []
      : [{ kind: 'guarded', condition, guard, body: [ir.set(chosen, ir.int(-1))] }];
  const alternatives: IR.Alternative[] = [
    { kind: 'replicated', index, base: ir.int(0), count, alternatives: [ready] },
    ...otherwise(isTimed, { kind: 'timer', after }),
    ...otherwise(skips, { kind: 'skip' }),
  ];
  return ir.sequence([], [...setup, { kind: 'alt', alternatives }], ir.get(chosen));
}

export function primitiveValue(
  frame: Frame,
  { name, type }: ExpressionOf<'primitive'>,
  operands: readonly IR.Expression[],
): IR.Expression {
  switch (name) {
    case 'timer':
    case 'priority':
    case 'processContext':
    case 'returnAddress':
    case 'callerWorkspace':
    case 'alloca':
    case 'varargs':
      return ir.intrinsic(name, ...operands);
    case 'sqrt':
    case 'abs':
    case 'nearest':
    case 'truncate':
      return ir.unary(name, operands[0]);
    case 'remainder':
      return ir.binary('rem', operands[0], operands[1]);
    case 'bitcast':
      return ir.bitcast(irTypeOf(type), operands[0]);
    case 'alt':
      return alternation(frame, operands);
    default:
      throw new Error(`the primitive ${name} has no value`);
  }
}

export function primitiveEffects(
  frame: Frame,
  { name, text = '' }: ExpressionOf<'primitive'>,
  operands: readonly IR.Expression[],
): IR.Statement[] {
  const [first, second, third] = operands;
  switch (name) {
    case 'input':
    case 'output': {
      if (third.kind === 'constant' && third.value > 0)
        return [{ kind: name, channel: first, address: second, bytes: third, waitsOn: text }];
      // What the chip does with a message of no bytes is not defined.
      const {
        setup,
        values: [channel, address, bytes],
      } = held(frame, operands);
      return [
        ...setup,
        ir.when(ir.compare('gt', bytes, ir.int(0)), [
          { kind: name, channel, address, bytes, waitsOn: text },
        ]),
      ];
    }
    case 'delay':
      return [{ kind: 'delay', time: first }];
    case 'stop':
      return [{ kind: 'stop' }];
    case 'halt':
      return [ir.halt(text)];
    case 'resume':
      return [{ kind: 'resume', workspace: first, address: second, value: third }];
    case 'move':
      return [ir.copy(first, second, third)];
    default:
      throw new Error(`the primitive ${name} has a value`);
  }
}
