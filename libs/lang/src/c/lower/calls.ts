// Calls. An aggregate result goes to an address that the caller passes first.
import { ir } from '../../ir/index.js';
import type * as IR from '../../ir/index.js';
import type { Expression, ExpressionOf, Global } from '../check/tree.js';
import { isAggregate } from '../check/types.js';
import { after, lowerValue, temporaryPlace } from './expressions.js';
import type { Frame } from './frame.js';
import { write } from './places.js';
import { irTypeOf, linkNameOf } from './representation.js';

const HIGHEST_WORD = -1;

/** An aggregate is passed as the address of a copy, which the callee may change. */
function argument(frame: Frame, node: Expression): IR.Expression {
  const value = lowerValue(frame, node);
  if (!isAggregate(node.type) || node.kind === 'call' || node.kind === 'complex') return value;
  const copy = temporaryPlace(frame, node.type);
  return after(write(frame, copy, value), copy.base);
}

function functionNamedBy(callee: Expression): Global | undefined {
  const isDirect = callee.kind === 'object' && callee.type.kind === 'function';
  return isDirect && callee.object.kind === 'global' ? callee.object : undefined;
}

/** Address 0 is ordinary memory to a transputer, which would run whatever is there. */
function refuseNull(value: IR.Expression): IR.Expression {
  const message = 'a null pointer was called';
  return { kind: 'check', type: 'i32', test: 'count', value, limit: ir.int(HIGHEST_WORD), message };
}

function callOf(frame: Frame, { callee, operands }: ExpressionOf<'call'>): IR.Call {
  const named = functionNamedBy(callee);
  return {
    callee: named ? linkNameOf(named) : refuseNull(lowerValue(frame, callee)),
    operands: operands.map((operand) => argument(frame, operand)),
  };
}

export function callValue(frame: Frame, node: ExpressionOf<'call'>): IR.Expression {
  const { type, waitsOn } = node;
  const { callee, operands } = callOf(frame, node);
  if (isAggregate(type)) {
    const { base } = temporaryPlace(frame, type);
    return after([ir.invoke(callee, [base, ...operands])], base);
  }
  if (!waitsOn) return ir.call(irTypeOf(type), callee, operands);
  const result = frame.temporary(irTypeOf(type));
  return after([{ ...ir.invoke(callee, operands, [result]), waitsOn }], ir.get(result));
}

export function callEffects(frame: Frame, node: ExpressionOf<'call'>): IR.Statement[] {
  // A result in the FPU must be taken from it, even if nobody wants it.
  if (isAggregate(node.type) || node.type.kind === 'float')
    return [ir.evaluate(callValue(frame, node))];
  const named = functionNamedBy(node.callee);
  // The halt is in the caller, so that its report has the line that matters.
  if (named?.name === 'abort' && !named.definition && node.operands.length === 0)
    return [ir.invoke('__before_abort', []), ir.halt('abort was called')];
  const { callee, operands } = callOf(frame, node);
  return [{ ...ir.invoke(callee, operands), waitsOn: node.waitsOn }];
}
